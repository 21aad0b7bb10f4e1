// An executor for tests, on which waiting takes no real time.
//
//   astream::virtual_time_loop loop;
//   loop.run(astream::delay(std::chrono::hours(1)));   // returns at once; elapsed() is an hour
#ifndef ASTREAM_VIRTUAL_TIME_HPP
#define ASTREAM_VIRTUAL_TIME_HPP

#include <astream/delay.hpp>
#include <astream/start.hpp>

#include <chrono>

namespace astream {

/// Its clock stands still while work is ready, and then jumps to the next timer. Any thread may
/// post to it, but it waits only for the runtime's own. One thread at a time may run it.
class ASTREAM_SHARED virtual_time_loop final : public detail::queue_executor {
public:
  /// Runs ready work in the order posted.
  virtual_time_loop() noexcept : queue_executor(&timers_) {}
  /// Runs ready work in a random order, which is the same for the same seed.
  explicit virtual_time_loop(std::uint64_t seed) noexcept
      : queue_executor(&timers_), random_(seed), shuffles_(true) {}
  ~virtual_time_loop() override {
    {
      const detail::lock_guard guard(detail::timer_mutex);
      timers_.clear();
    }
    discard_work();
  }

  /// Runs the loop until `awaitable` has its result. If no work and no timer is left before that,
  /// here or in any thread_pool, it abandons the await and throws invalid_operation.
  template <class Awaitable> decltype(auto) run(Awaitable&& awaitable) {
    static_assert(detail::is_awaitable<Awaitable&&>, "astream: run takes an awaitable");
    const executor_scope scope(*this);
    result_wait wait{*this};
    return detail::blocking_await<Awaitable&&, result_wait>(std::forward<Awaitable>(awaitable),
                                                            wait)
        .get();
  }

  /// Runs until no work and no timer is left.
  void run_until_idle() {
    drive([] { return false; });
  }

  /// How far the clock has moved since the loop was made.
  std::chrono::nanoseconds elapsed() const noexcept {
    return std::chrono::nanoseconds(timers_.now());
  }

private:
  /// A stream that is always ready would stop the clock for good. It jumps all the same once
  /// streams have offered the thread this often, which takes millions of items.
  static constexpr unsigned offers_per_instant = 1U << 16;
  static constexpr detail::instant pool_polling_interval = 50'000;

  struct result_wait {
    virtual_time_loop& loop;
    detail::atomic<bool> signalled{false};

    void wait() {
      const auto done = [this] { return signalled.load(std::memory_order_acquire); };
      loop.drive(done);
      for (bool last_look = false; !done() && !last_look;) {
        last_look = !pools_are_busy();
        if (!last_look) detail::sleep_until(detail::now() + pool_polling_interval);
        if (loop.drive(done)) last_look = false;
      }
      if (!done()) detail::misuse("astream: nothing on the virtual_time_loop can end this await");
    }
    void signal() noexcept { signalled.store(true, std::memory_order_release); }
  };

  static bool pools_are_busy() noexcept {
    return detail::busy_pools.load() > (detail::is_pool_thread ? 1U : 0U);
  }

  /// Returns whether it ran anything.
  template <class Done> bool drive(Done done) {
    detail::wake_chain::flush();
    const detail::wake_chain::restart fresh;
    const executor_scope scope(*this);
    bool ran = false;
    for (; !done(); ran = true) {
      expire_timers();
      const detail::resumption turn;
      if (const continuation action = ready_.take_one_of(shuffles_ ? next_random() : 0))
        action.resume();
      else if (!ready_.wait_for_expected(/*only_if_soon=*/true) && !jump() &&
               !ready_.wait_for_expected(/*only_if_soon=*/false))
        break;
    }
    return ran;
  }

  bool wants_thread() noexcept override {
    if (++offers_ >= offers_per_instant) jump();
    expire_timers();
    return ready_.has_work();
  }

  void expire_timers() noexcept {
    const detail::lock_guard guard(detail::timer_mutex);
    timers_.expire_until(timers_.now());
  }

  /// False if there is no timer to jump to.
  bool jump() noexcept {
    offers_ = 0;
    const detail::lock_guard guard(detail::timer_mutex);
    const detail::instant next = timers_.earliest();
    if (next >= detail::latest_instant) return false;
    clock_.store(next, std::memory_order_relaxed);
    return true;
  }

  /// SplitMix64.
  std::uint64_t next_random() noexcept {
    std::uint64_t bits = random_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
  }

  detail::atomic<detail::instant> clock_{0};
  detail::timer_queue timers_{clock_};
  std::uint64_t random_ = 0;
  unsigned offers_ = 0;
  bool shuffles_ = false;
};

} // namespace astream

#endif
