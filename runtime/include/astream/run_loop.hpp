// The runtime's own executor, and the two instances of it that the runtime keeps: one for each
// thread that blocks on a result, and one in the background for awaits that have no executor.
#ifndef ASTREAM_RUN_LOOP_HPP
#define ASTREAM_RUN_LOOP_HPP

#include <astream/detail/scheduling/timer_queue.hpp>
#include <astream/detail/scheduling/wake_chain.hpp>
#include <astream/errors.hpp>

namespace astream {

namespace detail {
class blocking_wait;
} // namespace detail

/// Runs posted work in order, and timers, on the threads that call run. Every member may be called
/// from any thread. An exception from work leaves through the call that ran it; the rest stays
/// queued.
class ASTREAM_SHARED run_loop final : public detail::queue_executor {
public:
  run_loop() noexcept : queue_executor(&timers_) {}
  ~run_loop() override { clear(); }

  /// Runs work, and waits for more, until stop is called.
  void run() { drive(stopped_, patience::endless); }
  /// Runs until no work is queued and no delay or read is pending, or until stop is called.
  void run_until_idle() { drive(stopped_, patience::while_timers_remain); }
  /// Runs until no work is ready, or until stop is called. It never waits.
  void poll() { drive(stopped_, patience::none); }

  /// Makes the calls above return after the work in hand, and later ones at once, until restart.
  void stop() noexcept { ready_.set_flag(stopped_, true); }
  void restart() noexcept { ready_.set_flag(stopped_, false); }

  /// Destroys queued callables without running them. Bodies that wait here are never resumed.
  void clear() noexcept {
    {
      const detail::lock_guard guard(detail::timer_mutex);
      timers_.clear();
    }
    discard_work();
  }

private:
  friend class detail::blocking_wait;
  using patience = detail::run_queue::patience;

  bool wants_thread() noexcept override { return ready_.has_work(); }

  void drive(const bool& done, patience wait) {
    detail::wake_chain::flush();
    const detail::wake_chain::restart fresh;
    const executor_scope scope(*this);
    for (;;) {
      const detail::resumption turn;
      const detail::run_queue::step next = ready_.take(done, wait);
      if (next.action)
        next.action.resume();
      else if (next.timers_due)
        expire_timers();
      else
        return;
    }
  }

  void expire_timers() noexcept {
    const detail::lock_guard guard(detail::timer_mutex);
    timers_.expire_until(detail::now());
  }

  detail::timer_queue timers_{ready_};
  bool stopped_ = false; // guarded by ready_
};

namespace detail {

/// Room for a loop that is built on first use and never destroyed, so that destructors which run
/// late in the exit of a thread or of the process can still reach it.
struct lasting_loop {
  alignas(run_loop) unsigned char storage[sizeof(run_loop)];
  run_loop* loop;

  run_loop& build() noexcept { return *(loop = ::new (storage) run_loop); }
};

ASTREAM_SHARED inline ASTREAM_THREAD_LOCAL lasting_loop thread_loop_storage{};

ASTREAM_COLD inline run_loop& build_thread_loop() noexcept {
  struct closer {
    ~closer() {
      thread_loop_storage.loop->clear();
      wakeup_lock_table.wait_for_revocations();
    }
  };
  static ASTREAM_THREAD_LOCAL closer at_exit;
  return thread_loop_storage.build();
}

/// The loop that this thread's blocking waits share. Work that one leaves behind runs in the next.
inline run_loop& thread_loop() noexcept {
  run_loop* loop = thread_loop_storage.loop;
  return loop ? *loop : build_thread_loop();
}

/// Blocks a thread on one result, running the thread's loop meanwhile. That loop is the current
/// executor for as long as this object lives. Waits may nest.
class blocking_wait {
public:
  blocking_wait() noexcept : loop_(thread_loop()), scope_(loop_) {}

  /// Returns once signal has been called. This object may be destroyed at once afterwards.
  void wait() { loop_.drive(signalled_, run_loop::patience::endless); }
  /// Any thread may call it, before or during wait.
  void signal() noexcept { loop_.ready_.set_flag(signalled_, true); }

private:
  run_loop& loop_;
  executor_scope scope_;
  bool signalled_ = false; // guarded by the loop's queue
};

#if ASTREAM_HAS_THREADS
/// Runs a loop on a thread of its own, until the process exits.
class background_thread {
public:
  explicit background_thread(lasting_loop& storage)
      : loop_(storage.build()), thread_(&run, &loop_) {}
  background_thread(const background_thread&) = delete;
  background_thread& operator=(const background_thread&) = delete;
  ~background_thread() {
    loop_.stop();
    // Work on the background thread may be what called exit.
    if (thread_.is_current())
      thread_.detach();
    else
      thread_.join();
    loop_.clear();
  }

private:
  static void* run(void* loop) noexcept {
    static_cast<run_loop*>(loop)->run();
    return nullptr;
  }

  run_loop& loop_;
  thread thread_;
};
#endif

} // namespace detail

/// Where yield_now and delay resume when no executor is current. Its one thread starts on first use
/// and is joined at exit. Without threads, its work runs during the next sync_wait.
ASTREAM_SHARED ASTREAM_NOINLINE inline executor& background_executor() {
#if ASTREAM_HAS_THREADS
  static detail::lasting_loop storage;
  static const detail::background_thread thread(storage);
  return *storage.loop;
#else
  return detail::thread_loop();
#endif
}

namespace detail {

inline executor& current_or_background_executor() {
  executor* current = executor::current();
  return current ? *current : background_executor();
}

/// An executor with no timers of its own borrows those of the background executor.
inline timer_queue& timers_of(executor& target) {
  timer_queue* own = queues_of(target).timers;
  return own ? *own : *queues_of(background_executor()).timers;
}

/// The time on the current executor's clock.
inline instant executor_now() noexcept {
  const executor* current = executor::current();
  const timer_queue* timers = current ? queues_of(*current).timers : nullptr;
  return timers ? timers->now() : now();
}

} // namespace detail
} // namespace astream

#endif
