// A suspended body that is chosen for waking under a lock, and woken outside it.
#ifndef ASTREAM_DETAIL_OPERATORS_SLEEPER_HPP
#define ASTREAM_DETAIL_OPERATORS_SLEEPER_HPP

#include <astream/detail/scheduling/wake_chain.hpp>

namespace astream::detail {

/// The right to wake a sleeper. An empty one wakes no one.
class wake_call {
public:
  wake_call() noexcept = default;
  explicit wake_call(continuation here) noexcept : here_(resumption::claim(here)) {}
  wake_call(wakeup::ticket ticket, executor& target) noexcept
      : ticket_(std::move(ticket)), target_(&target) {}

  /// Posts the body, or returns it if it is to run on this thread.
  [[nodiscard]] continuation send() {
    if (target_) ticket_.post(*target_);
    return here_;
  }
  /// Posts the body, or runs it.
  void deliver() { wake_chain::resume(send()); }

private:
  continuation here_;
  wakeup::ticket ticket_;
  executor* target_ = nullptr;
};

/// It lives in the awaiter. Destroying it takes back a wake-up that was posted.
class sleeper {
public:
  void prepare(continuation body) noexcept {
    body_ = body;
    home_ = executor::current();
  }

  wake_call wake_on(executor& target) noexcept { return {hop_.prepare(body_), target}; }
  /// Through the executor that was current at the await, if there was one.
  wake_call wake() noexcept {
    executor* target = home_ ? home_ : wake_chain::overflow();
    return target ? wake_on(*target) : wake_call(body_);
  }
  /// For a waker that has nothing else left to do. It skips the queue of this thread's executor.
  wake_call hand_over() noexcept {
    return !home_ || home_ == executor::current() ? wake_call(body_) : wake_on(*home_);
  }
  /// What its destructor does.
  void revoke() noexcept { hop_.revoke(); }

private:
  continuation body_;
  executor* home_ = nullptr;
  wakeup hop_;
};

} // namespace astream::detail

#endif
