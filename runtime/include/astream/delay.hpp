// Awaitables that give the thread back to its executor, for one turn or for a time, and the timer
// of cancel_after.
#ifndef ASTREAM_DELAY_HPP
#define ASTREAM_DELAY_HPP

#include <astream/cancellation.hpp>
#include <astream/run_loop.hpp>

namespace astream {

/// The result of yield_now. Movable until it is awaited.
class ASTREAM_MUST_AWAIT yield_awaiter {
public:
  bool await_ready() const noexcept { return false; }
  void await_suspend(continuation next) {
    wakeup_.post(detail::current_or_background_executor(), next);
  }
  void await_resume() const noexcept {}
  void astream_withdraw() noexcept { wakeup_.revoke(); }

private:
  detail::wakeup wakeup_;
};

/// The result of delay. Movable until it is awaited, and awaited once.
///
/// The timer and the cancellation race under timer_mutex; whichever disarms the timer posts the
/// continuation.
class ASTREAM_MUST_AWAIT delay_awaiter : private detail::timer,
                                         private detail::cancellation_listener {
public:
  delay_awaiter(std::int64_t nanoseconds, cancellation_token token) noexcept
      : nanoseconds_(nanoseconds), token_(std::move(token)) {}
  delay_awaiter(delay_awaiter&& other) noexcept
      : delay_awaiter(other.nanoseconds_, std::move(other.token_)) {}
  ~delay_awaiter() { astream_withdraw(); }
  void astream_withdraw() noexcept {
    if (!target_) return;
    if (detail::cancellation_state* state = detail::state_of(token_)) state->unsubscribe(*this);
    {
      const detail::lock_guard guard(detail::timer_mutex);
      if (queue) queue->disarm(*this);
    }
    target_ = nullptr;
    wakeup_.revoke();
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
    timers.arm_after(*this, nanoseconds_);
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
  return {detail::nanoseconds_in(duration), std::move(token)};
}
template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
auto delay(Number, cancellation_token token = {}) noexcept {
  static_assert(
      !std::is_arithmetic_v<Number>,
      "astream: delay takes a duration with its unit, such as std::chrono::milliseconds(100)");
  return delay_awaiter(0, std::move(token));
}

namespace detail {

/// The state of a source owns it, and timer_mutex guards its members. It is a template so that only
/// those who use it compile it.
///
/// Callbacks must not run under that mutex, so the timer only posts work. By the time that runs,
/// the timer may have been stopped or set again, which the number of its setting shows.
template <class Source>
class cancel_timer final : public source_alarm, timer, cancellation_listener {
public:
  /// The background thread, as .NET's timers do not depend on the thread that set them. A virtual
  /// clock has only its own loop.
  static executor& default_executor() {
    executor* current = executor::current();
    const timer_queue* timers = current ? queues_of(*current).timers : nullptr;
    return timers && (timers->is_virtual() || !ASTREAM_HAS_THREADS) ? *current
                                                                    : background_executor();
  }

  /// Has `target` cancel `source` after a time on its clock.
  template <class Duration>
  static void set(const Source& source, Duration duration, executor& target) {
    if (!source.state() || source.is_cancellation_requested()) return;
    timer_queue& timers = timers_of(target);
    cancel_timer& self = of(*source.state());
    const std::size_t setting = self.settings_.fetch_add(1, std::memory_order_relaxed) + 1;
    work firing([&self, setting, token = source.token()] { self.fire(setting, token); });

    const lock_guard guard(timer_mutex);
    if (self.queue) self.queue->disarm(self);
    // A cancellation that came before this point found no timer to stop.
    if (source.is_cancellation_requested()) return;
    std::swap(self.firing_, firing);
    self.setting_ = setting;
    self.target_ = &target;
    timers.arm_after(self, detail::nanoseconds_in(duration));
  }

  /// Whether the timer came before any other cancellation of `source`.
  static bool cancelled(const Source& source) noexcept {
    const lock_guard guard(timer_mutex);
    const source_alarm* alarm = source.state()->alarm.get();
    return alarm && static_cast<const cancel_timer*>(alarm)->came_first_;
  }

  cancel_timer() noexcept {
    expire = [](timer& due) noexcept {
      auto& self = static_cast<cancel_timer&>(due);
      self.target_->post(std::move(self.firing_));
    };
    notify = [](cancellation_listener& self) { static_cast<cancel_timer&>(self).stop(); };
  }

  void stop() noexcept override {
    work unneeded;
    const lock_guard guard(timer_mutex);
    if (queue) queue->disarm(*this);
    unneeded = std::move(firing_);
    setting_ = 0;
  }
  void release() noexcept override { detail::dispose_of(this); }

private:
  static cancel_timer& of(source_state& state) {
    const lock_guard guard(timer_mutex);
    if (!state.alarm) {
      auto* made = detail::create<cancel_timer>();
      state.alarm = handle<source_alarm>(made);
      state.subscribe(*made);
    }
    return static_cast<cancel_timer&>(*state.alarm);
  }

  void fire(std::size_t setting, const cancellation_token& token) noexcept {
    {
      const lock_guard guard(timer_mutex);
      if (setting != setting_ || token.is_cancellation_requested()) return;
      came_first_ = true;
    }
    ASTREAM_TRY { state_of(token)->cancel(); }
    ASTREAM_CATCH_ALL {} // from a callback, with no one to tell
  }

  atomic<std::size_t> settings_{0};
  std::size_t setting_ = 0; // the one in force, if any
  executor* target_ = nullptr;
  work firing_; // it keeps the state, and so this object, alive
  bool came_first_ = false;
};

} // namespace detail

template <class Duration, class Source>
auto cancellation_source::cancel_after(Duration duration) const {
  using timer = detail::cancel_timer<Source>;
  timer::set(*this, duration, timer::default_executor());
}

} // namespace astream

#endif
