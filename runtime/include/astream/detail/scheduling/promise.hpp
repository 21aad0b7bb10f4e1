// The state behind a value_task. One side completes it, from any thread; the other reads or awaits
// it.
#ifndef ASTREAM_DETAIL_SCHEDULING_PROMISE_HPP
#define ASTREAM_DETAIL_SCHEDULING_PROMISE_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/base/held_error.hpp>
#include <astream/detail/base/storage.hpp>
#include <astream/detail/base/sync.hpp>
#include <astream/detail/scheduling/wake_chain.hpp>

namespace astream::detail {

class promise_base;

/// Who waits for a promise. It lives in the awaiter.
struct waiter {
  promise_base* promise = nullptr; // null unless registered
  continuation next;
  executor* home = nullptr;
  wakeup hop;
};

class promise_base {
public:
  promise_base(const promise_base&) = delete;
  promise_base& operator=(const promise_base&) = delete;

  // Acquire pairs with the release that publishes the result.
  bool done() const noexcept { return state_.load(std::memory_order_acquire) == state::done; }
  unsigned version() const noexcept { return version_; }

  /// Takes the right to read the result, and throws if that is an exception.
  void claim(unsigned expected) {
    if (expected != version_)
      misuse("astream: this result was already read, or a later call has replaced it");
    if (!done()) misuse("astream: a result was read before the operation completed");
    ++version_;
    if (ASTREAM_UNLIKELY(error_)) rethrow_held(std::exchange(error_, nullptr));
  }

  /// Returns false if the result is already there.
  bool wait(waiter& who) {
    state seen = state::pending;
    if (!state_.compare_exchange_strong(seen, state::registering, std::memory_order_acquire)) {
      if (seen == state::done) return false;
      misuse("astream: an operation was awaited twice");
    }
    who.promise = this;
    waiter_ = &who;
    state_.store(state::waiting, std::memory_order_release);
    return true;
  }

  /// After this, the promise will not touch the waiter.
  void stop_waiting() noexcept {
    for (;; relax()) {
      state seen = state::waiting;
      if (state_.compare_exchange_strong(seen, state::pending, std::memory_order_acq_rel)) break;
      if (seen != state::completing) break;
    }
    forget_waiter();
  }
  void forget_waiter() noexcept {
    if (waiter_) detail::replace(waiter_, nullptr)->promise = nullptr;
  }

  void fail(held_error error) noexcept { error_ = std::move(error); }

  /// Publishes a result that no one can be waiting for yet.
  void complete_at_once() noexcept { state_.store(state::done, std::memory_order_release); }

  /// Publishes the result, after which this object may be gone. Returns the waiter's continuation
  /// if it is to run on this thread, for a caller that has nothing else left to do.
  continuation complete() { return publish(nullptr); }
  /// The same, for a caller that goes on afterwards. It runs such a waiter itself.
  void complete_and_wake() {
    const resumption turn;
    wake_chain::resume(publish(wake_chain::overflow()));
  }

protected:
  promise_base() noexcept = default;
  ~promise_base() { forget_waiter(); }

  /// Makes the promise pending again, and every earlier value_task stale.
  void restart() noexcept {
    ++version_;
    if (ASTREAM_UNLIKELY(error_)) error_ = nullptr;
    state_.store(state::pending, std::memory_order_relaxed);
  }

private:
  /// `registering` and `completing` are locks, held for a few instructions.
  enum class state : unsigned char { pending, registering, waiting, completing, done };

  /// A waiter that is due on this thread is posted to `detour`, if there is one.
  continuation publish(executor* detour) {
    for (;; relax()) {
      state seen = state::pending;
      if (state_.compare_exchange_strong(seen, state::done, std::memory_order_acq_rel)) return {};
      if (seen == state::waiting &&
          state_.compare_exchange_strong(seen, state::completing, std::memory_order_acquire))
        return wake(*waiter_, detour);
    }
  }

  continuation wake(waiter& who, executor* detour) {
    executor* target = who.home && who.home != executor::current() ? who.home : detour;
    if (!target) {
      const continuation next = resumption::claim(who.next);
      complete_at_once();
      return next;
    }
    wakeup::ticket ticket = who.hop.prepare(who.next);
    complete_at_once();
    ticket.post(*target);
    return {};
  }

  waiter* waiter_ = nullptr;
  held_error error_;
  unsigned version_ = 0;
  atomic<state> state_{state::pending};
};

template <class T> class promise : public promise_base {
public:
  result<T> value;

protected:
  promise() noexcept = default;
  ~promise() = default;
};

/// One that value_tasks may own.
template <class T> class shared_promise : public promise<T> {
public:
  /// Called when such a value_task is destroyed.
  virtual void release() noexcept = 0;

protected:
  shared_promise() noexcept = default;
  ~shared_promise() = default;
};

} // namespace astream::detail

#endif
