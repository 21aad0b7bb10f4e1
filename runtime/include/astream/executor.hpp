// A place where work runs, and the way a suspended body is sent back to one.
#ifndef ASTREAM_EXECUTOR_HPP
#define ASTREAM_EXECUTOR_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/work.hpp>

namespace astream {

class executor;
class run_loop;

namespace detail {

class expected_work;
class timer_queue;

/// What a queue_executor opens to the runtime, so that waking a body needs no allocation. Both are
/// null in any other executor.
struct executor_queues {
  run_queue* ready = nullptr;
  timer_queue* timers = nullptr;
};
inline const executor_queues& queues_of(const executor& target) noexcept;

} // namespace detail

/// Derive from it and override submit to adapt an event loop or a thread pool. An executor must
/// outlive the awaits that were begun on it, unless they are abandoned first.
class ASTREAM_SHARED executor {
public:
  executor(const executor&) = delete;
  executor& operator=(const executor&) = delete;
  virtual ~executor() = default;

  /// Arranges for `callable()` to run on this executor, later. Any thread may call it.
  template <class F> void post(F&& callable) { submit(work(std::forward<F>(callable))); }

  /// The executor that this thread is running work for, or null.
  static executor* current() noexcept { return detail::current_executor; }

protected:
  executor() noexcept = default;

  /// Queues `job`, to be called inside an executor_scope for this executor, or else destroyed. It
  /// is called from any thread, and must not run `job` itself.
  virtual void submit(work job) = 0;

  /// Called when one of the runtime's threads is going to post here. A loop that ends when it is
  /// out of work should go on until the result is destroyed. The result is never run.
  virtual work keep_running() { return {}; }

private:
  friend class detail::expected_work;
  friend class detail::queue_executor;
  friend const detail::executor_queues& detail::queues_of(const executor& target) noexcept;

  detail::executor_queues queues_;
};

/// Makes an executor, or none, this thread's current one until the end of the scope.
class executor_scope {
public:
  explicit executor_scope(executor* current) noexcept
      : previous_(detail::replace(detail::current_executor, current)) {}
  explicit executor_scope(executor& current) noexcept : executor_scope(&current) {}
  executor_scope(const executor_scope&) = delete;
  executor_scope& operator=(const executor_scope&) = delete;
  ~executor_scope() { detail::current_executor = previous_; }

private:
  executor* previous_;
};

namespace detail {

inline const executor_queues& queues_of(const executor& target) noexcept { return target.queues_; }

/// Locks that tie a wakeup to its holder, chosen by the wakeup's address. They are global because
/// either side may be destroyed while the other is looking at it.
struct wakeup_locks {
  struct alignas(ASTREAM_HAS_THREADS ? 64 : 1) stripe : spin_lock {};
  static constexpr std::size_t count = ASTREAM_HAS_THREADS ? 13 : 1;
  stripe stripes[count];

  spin_lock& of(const void* address) noexcept {
    return stripes[reinterpret_cast<std::uintptr_t>(address) % count];
  }
  /// Returns once every revocation that had already begun is over.
  void wait_for_revocations() noexcept {
    for (stripe& each : stripes) const lock_guard<spin_lock> guard(each);
  }
};
ASTREAM_SHARED inline wakeup_locks wakeup_lock_table{};

/// Posts a continuation in a way that can be taken back. It lives in whatever is suspended, and
/// carries one continuation at a time. On a run_loop it neither allocates nor throws.
///
/// A pending wakeup is held either by a run_queue or by a ticket. On another kind of executor, the
/// ticket itself is the posted callable.
class wakeup {
public:
  /// The right to deliver a prepared wakeup. It may outlive the wakeup, and then does nothing.
  class ticket {
  public:
    ticket() noexcept = default;
    ticket(ticket&& other) noexcept { adopt(other); }
    ticket& operator=(ticket&& other) noexcept {
      if (this != &other) {
        claim();
        adopt(other);
      }
      return *this;
    }
    ~ticket() { claim(); }

    /// Sends the continuation to `target`. Any thread may call it, once.
    void post(executor& target) {
      run_queue* ready = queues_of(target).ready;
      if (!ready) return target.post(std::move(*this));
      if (!owner_) return;
      wakeup* owner = detail::replace(owner_, nullptr);
      const lock_guard guard(wakeup_lock_table.of(owner));
      if (detail::replace(valid_, false)) ready->push_borrowed(owner->entry_);
    }

    /// Resumes the continuation on this thread instead.
    void operator()() {
      const resumption turn;
      claim(/*to_resume=*/true).resume();
    }

  private:
    friend class wakeup;

    explicit ticket(wakeup& owner) noexcept : owner_(&owner), valid_(true) {
      // Release: a revoking thread follows this pointer to the fields above.
      owner.entry_.holder.store(as_holder(), std::memory_order_release);
    }

    // A holder's lowest bit tells a ticket from a queue.
    void* as_holder() noexcept { return reinterpret_cast<char*>(this) + 1; }
    static ticket* from_holder(void* holder) noexcept {
      if (reinterpret_cast<std::uintptr_t>(holder) % 2 == 0) return nullptr;
      return static_cast<ticket*>(static_cast<void*>(static_cast<char*>(holder) - 1));
    }

    void adopt(ticket& other) noexcept {
      owner_ = detail::replace(other.owner_, nullptr);
      if (!owner_) return;
      const lock_guard guard(wakeup_lock_table.of(owner_));
      valid_ = detail::replace(other.valid_, false);
      if (valid_) owner_->entry_.holder.store(as_holder(), std::memory_order_relaxed);
    }

    continuation claim(bool to_resume = false) noexcept {
      if (!owner_) return {};
      wakeup* owner = detail::replace(owner_, nullptr);
      const lock_guard guard(wakeup_lock_table.of(owner));
      if (!detail::replace(valid_, false)) return {};
      const continuation action =
          to_resume ? resumption::claim(owner->entry_.action) : continuation();
      owner->entry_.holder.store(nullptr, std::memory_order_release);
      return action;
    }

    wakeup* owner_ = nullptr; // only an address, unless valid_
    bool valid_ = false;      // guarded by the owner's lock
  };

  wakeup() noexcept = default;
  /// Only an idle wakeup may be moved, so there is nothing to carry over.
  wakeup(wakeup&&) noexcept {}
  wakeup& operator=(wakeup&&) = delete;
  ~wakeup() { revoke(); }

  /// `next` may run, and destroy this wakeup, before the call returns.
  void post(executor& target, continuation next) {
    if (run_queue* ready = queues_of(target).ready) {
      entry_.action = next;
      ready->push_borrowed(entry_);
    } else {
      post_ticket(target, next);
    }
  }

  /// The first half of post. It takes no lock and calls nothing, so a completer can do it under its
  /// own lock, and post the ticket outside.
  [[nodiscard]] ticket prepare(continuation next) noexcept {
    entry_.action = next;
    return ticket(*this);
  }

  /// True if a continuation was pending; it will now never run. False if there was none, or if an
  /// executor has already taken it, in which case it may be running on that executor's thread.
  bool revoke() noexcept {
    // Acquire pairs with the holder's last access, which stored null.
    return entry_.holder.load(std::memory_order_acquire) && take_back();
  }

private:
  ASTREAM_NOINLINE void post_ticket(executor& target, continuation next) {
    target.post(prepare(next));
  }

  ASTREAM_COLD bool take_back() noexcept {
    const lock_guard guard(wakeup_lock_table.of(this));
    void* holder = entry_.holder.load(std::memory_order_acquire);
    if (!holder) return false;
    ticket* issued = ticket::from_holder(holder);
    if (!issued) return static_cast<run_queue*>(holder)->remove(entry_);
    issued->valid_ = false;
    entry_.holder.store(nullptr, std::memory_order_relaxed);
    return true;
  }

  queue_entry entry_;
};

} // namespace detail
} // namespace astream

#endif
