// A limit on how many bodies are in a section at once.
//
//   astream::async_semaphore connections(8);
//   auto permit = co_await connections.acquire(stop);   // given back when it is destroyed
#ifndef ASTREAM_ASYNC_SEMAPHORE_HPP
#define ASTREAM_ASYNC_SEMAPHORE_HPP

#include <astream/cancellation.hpp>
#include <astream/detail/operators/sleeper.hpp>
#include <astream/detail/operators/wait_link.hpp>

namespace astream {

/// First come, first served: a permit that is given back goes straight to the longest waiter. Any
/// thread may use it. It must outlive its guards and its waiters.
class async_semaphore {
public:
  /// Holds one permit, unless it is empty.
  class [[nodiscard]] guard {
  public:
    guard() noexcept = default;
    guard(guard&& other) noexcept : owner_(std::exchange(other.owner_, nullptr)) {}
    guard& operator=(guard other) noexcept {
      std::swap(owner_, other.owner_);
      return *this;
    }
    ~guard() { release(); }

    explicit operator bool() const noexcept { return owner_ != nullptr; }
    /// Gives the permit back early. A waiter with no executor may run inside this call.
    void release() noexcept {
      if (owner_) std::exchange(owner_, nullptr)->give_back();
    }

  private:
    friend async_semaphore;

    explicit guard(async_semaphore& owner) noexcept : owner_(&owner) {}

    async_semaphore* owner_ = nullptr;
  };

  /// It takes its place in the queue when it is awaited, and may be moved until then.
  class ASTREAM_MUST_AWAIT awaiter : detail::wait_link, detail::cancellation_listener {
  public:
    awaiter(async_semaphore& owner, cancellation_token stop) noexcept
        : owner_(owner), stop_(std::move(stop)) {}
    awaiter(awaiter&& other) noexcept : awaiter(other.owner_, std::move(other.stop_)) {}
    ~awaiter() { astream_withdraw(); }
    /// A permit that came too late for an abandoned body goes on to the next waiter.
    void astream_withdraw() noexcept {
      withdraw();
      sleeper_.revoke();
      if (std::exchange(granted_, false)) owner_.give_back();
    }

    bool await_ready() noexcept { return attempt(/*queues=*/false); }
    bool await_suspend(continuation body) noexcept {
      sleeper_.prepare(body);
      notify = [](cancellation_listener& self) { static_cast<awaiter&>(self).cancel(); };
      if (detail::cancellation_state* state = detail::state_of(stop_)) state->subscribe(*this);
      return !attempt(/*queues=*/true);
    }
    guard await_resume() {
      withdraw();
      if (!std::exchange(granted_, false)) detail::raise<operation_cancelled>();
      return guard(owner_);
    }

  private:
    friend async_semaphore;

    /// Returns whether the await is over.
    bool attempt(bool queues) noexcept {
      const detail::lock_guard locked(owner_.lock_);
      // Under the lock, because a cancellation that came earlier found no one in the queue.
      if (stop_.is_cancellation_requested()) return true;
      if (owner_.free_ > 0) {
        --owner_.free_;
        return granted_ = true;
      }
      if (queues) join(owner_.waiters_);
      return false;
    }

    void cancel() {
      owner_.wake([this] { return linked() ? this : nullptr; });
    }

    /// After this, no one else touches the awaiter.
    void withdraw() noexcept {
      if (!notify) return;
      if (detail::cancellation_state* state = detail::state_of(stop_)) state->unsubscribe(*this);
      notify = nullptr;
      const detail::lock_guard locked(owner_.lock_);
      leave();
    }

    async_semaphore& owner_;
    cancellation_token stop_;
    detail::sleeper sleeper_;
    bool granted_ = false;
  };

  explicit async_semaphore(std::size_t permits) noexcept : free_(permits) {}

  /// Gives a guard. If `stop` is cancelled before the permit is granted, it throws
  /// operation_cancelled and takes none.
  awaiter acquire(cancellation_token stop = {}) noexcept { return {*this, std::move(stop)}; }

private:
  /// Takes the waiter that `choose` gives under the lock, if any, out of the queue and wakes it.
  /// The semaphore may be gone by then.
  template <class Choose> void wake(Choose choose) {
    const detail::resumption turn;
    detail::wake_call woken;
    {
      const detail::lock_guard locked(lock_);
      awaiter* chosen = choose();
      if (!chosen) return;
      chosen->leave();
      woken = chosen->sleeper_.wake();
    }
    woken.deliver();
  }

  void give_back() noexcept {
    wake([this] {
      auto* next = waiters_.linked() ? static_cast<awaiter*>(waiters_.after) : nullptr;
      if (next)
        next->granted_ = true;
      else
        ++free_;
      return next;
    });
  }

  detail::spin_lock lock_; // guards the rest, and the awaiters in the queue
  std::size_t free_;       // zero while anyone waits
  detail::wait_link waiters_;
};

} // namespace astream

#endif
