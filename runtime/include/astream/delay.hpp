// Awaitables that give the thread back to its executor: for one turn, or for a time.
#ifndef ASTREAM_DELAY_HPP
#define ASTREAM_DELAY_HPP

#include <astream/cancellation.hpp>
#include <astream/run_loop.hpp>

namespace astream {

/// The result of yield_now. Movable until it is awaited.
class [[nodiscard]] yield_awaiter {
public:
  bool await_ready() const noexcept { return false; }
  void await_suspend(continuation next) {
    wakeup_.post(detail::current_or_background_executor(), next);
  }
  void await_resume() const noexcept {}

private:
  detail::wakeup wakeup_;
};

/// The result of delay. Movable until it is awaited, and awaited once.
///
/// The timer and the cancellation race under timer_mutex; whichever disarms the timer posts the
/// continuation.
class [[nodiscard]] delay_awaiter : private detail::timer, private detail::cancellation_listener {
public:
  delay_awaiter(std::int64_t nanoseconds, cancellation_token token) noexcept
      : nanoseconds_(nanoseconds), token_(std::move(token)) {}
  delay_awaiter(delay_awaiter&& other) noexcept
      : delay_awaiter(other.nanoseconds_, std::move(other.token_)) {}
  ~delay_awaiter() {
    if (!target_) return;
    if (detail::cancellation_state* state = detail::state_of(token_)) state->unsubscribe(*this);
    const detail::lock_guard guard(detail::timer_mutex);
    if (queue) queue->disarm(*this);
  }

  bool await_ready() noexcept { return cancelled_ = token_.is_cancellation_requested(); }

  bool await_suspend(continuation suspended) {
    executor& target = detail::current_or_background_executor();
    detail::timer_queue& timers = detail::timers_of(target);
    // Allocated now, while a failure can still reach the awaiting body.
    if (!detail::queues_of(target).ready) delivery_ = work(wakeup_.prepare(suspended));
    target_ = &target;
    suspended_ = suspended;
    expire = [](timer& self) noexcept { static_cast<delay_awaiter&>(self).deliver(); };
    notify = [](cancellation_listener& self) { static_cast<delay_awaiter&>(self).cancel(); };
    if (detail::cancellation_state* state = detail::state_of(token_)) state->subscribe(*this);

    const detail::lock_guard guard(detail::timer_mutex);
    // A cancellation that came before this point found no timer to disarm.
    cancelled_ = token_.is_cancellation_requested();
    if (cancelled_) return false;
    const detail::instant present = timers.now();
    const std::int64_t longest = detail::latest_instant - present;
    timers.arm(*this, present + (nanoseconds_ < longest ? nanoseconds_ : longest));
    return true;
  }

  void await_resume() const {
    if (cancelled_) detail::raise<operation_cancelled>();
  }

private:
  void cancel() noexcept {
    const detail::lock_guard guard(detail::timer_mutex);
    if (!queue) return;
    cancelled_ = true;
    queue->expire_early(*this);
  }

  void deliver() noexcept {
    if (delivery_)
      target_->post(std::move(delivery_));
    else
      wakeup_.post(*target_, suspended_);
  }

  std::int64_t nanoseconds_;
  cancellation_token token_;
  executor* target_ = nullptr; // set once awaited
  continuation suspended_;
  detail::wakeup wakeup_;
  work delivery_; // only for an executor that is not one of the runtime's
  bool cancelled_ = false;
};

/// Suspends, and resumes behind the work that is queued on the current executor.
inline yield_awaiter yield_now() noexcept { return {}; }

/// Suspends for at least a std::chrono::duration, counted from the await, and resumes through the
/// current executor. Throws operation_cancelled as soon as `token` is cancelled.
template <class Duration, class Period = typename Duration::period>
delay_awaiter delay(Duration duration, cancellation_token token = {}) noexcept {
  // In floating point, so that duration::max() saturates instead of overflowing.
  const double exact = static_cast<double>(duration.count()) * 1e9 *
                       static_cast<double>(Period::num) / static_cast<double>(Period::den);
  std::int64_t nanoseconds = 0;
  if (exact >= 9e18) {
    nanoseconds = detail::never;
  } else if (exact > 0) {
    nanoseconds = static_cast<std::int64_t>(exact);
    if (static_cast<double>(nanoseconds) < exact) ++nanoseconds;
  }
  return {nanoseconds, std::move(token)};
}

} // namespace astream

#endif
