// Lets one body wait for any, or all, of the jobs that it started.
//
// Only that body calls the group; jobs finish on any thread. It must join the group before its jobs
// are destroyed, unless it is being abandoned.
#ifndef ASTREAM_DETAIL_OPERATORS_JOB_GROUP_HPP
#define ASTREAM_DETAIL_OPERATORS_JOB_GROUP_HPP

#include <astream/detail/operators/job.hpp>
#include <astream/detail/operators/sleeper.hpp>
#include <astream/run_loop.hpp>

namespace astream::detail {

class job_group {
public:
  /// Gives false if the deadline came first. Its timer is disarmed when it is destroyed, so unlike
  /// a delay it leaves nothing to cancel and await.
  class [[nodiscard]] awaiter : private timer {
  public:
    awaiter(job_group& group, bool for_all, instant until) noexcept
        : group_(group), until_(until), for_all_(for_all) {}
    awaiter(const awaiter&) = delete;
    awaiter& operator=(const awaiter&) = delete;
    ~awaiter() {
      if (timer_target_) {
        const lock_guard guard(timer_mutex);
        if (queue) queue->disarm(*this);
      }
      const lock_guard guard(group_.lock_);
      if (group_.waiter_ == this) group_.waiter_ = nullptr;
    }

    bool await_ready() const noexcept {
      const lock_guard guard(group_.lock_);
      return satisfied();
    }
    bool await_suspend(continuation body) {
      sleeper_.prepare(body);
      if (until_ == never) return park();
      executor& target = current_or_background_executor();
      timer_queue& timers = timers_of(target);
      timer_target_ = &target;
      expire = [](timer& self) noexcept { static_cast<awaiter&>(self).give_up(); };
      const lock_guard guard(timer_mutex);
      timers.arm(*this, until_);
      return park();
    }
    bool await_resume() const noexcept { return !expired_; }

  private:
    friend job_group;

    bool satisfied() const noexcept { return for_all_ ? group_.running_ == 0 : !!group_.first_; }

    bool park() noexcept {
      const lock_guard guard(group_.lock_);
      if (satisfied()) return false;
      group_.waiter_ = this;
      return true;
    }

    void give_up() noexcept {
      wake_call woken;
      {
        const lock_guard guard(group_.lock_);
        if (group_.waiter_ != this) return;
        group_.waiter_ = nullptr;
        expired_ = true;
        woken = sleeper_.wake_on(*timer_target_);
      }
      static_cast<void>(woken.send());
    }

    job_group& group_;
    instant until_;
    executor* timer_target_ = nullptr;
    sleeper sleeper_;
    bool for_all_;
    bool expired_ = false;
  };

  job_group() noexcept = default;
  job_group(const job_group&) = delete;
  job_group& operator=(const job_group&) = delete;

  /// Whether some job has yet to be collected.
  bool busy() const noexcept { return busy_ != 0; }
  /// How many have.
  std::size_t uncollected() const noexcept { return busy_; }

  /// Waits until there is a job to collect. The deadline is on the current executor's clock.
  awaiter wait(instant deadline = never) noexcept { return {*this, false, deadline}; }
  /// Waits until no job is running.
  awaiter join() noexcept { return {*this, true, never}; }

  /// The next job in the order of finishing, or null.
  job_base* collect() noexcept {
    const lock_guard guard(lock_);
    job_base* done = first_;
    if (!done) return nullptr;
    first_ = done->next_;
    if (!first_) last_ = &first_;
    done->busy_ = false;
    --busy_;
    return done;
  }

  // For jobs:

  void launched(job_base& begun) noexcept {
    begun.busy_ = true;
    begun.running_.store(true, std::memory_order_relaxed);
    ++busy_;
    const lock_guard guard(lock_);
    ++running_;
  }
  bool lets_go(job_base& leaving) noexcept {
    if (!leaving.busy_) return true;
    const lock_guard guard(lock_);
    collects_ = false; // the list may run through that job
    return !leaving.running();
  }
  continuation finished(job_base& done) {
    wake_call woken;
    {
      const lock_guard guard(lock_);
      done.running_.store(false, std::memory_order_relaxed);
      --running_;
      if (!collects_) return {};
      done.next_ = nullptr;
      *std::exchange(last_, &done.next_) = &done;
      if (waiter_ && waiter_->satisfied())
        woken = std::exchange(waiter_, nullptr)->sleeper_.hand_over();
    }
    return woken.send();
  }

private:
  std::size_t busy_ = 0;
  spin_lock lock_; // guards the rest, and publishes the jobs' results; taken after timer_mutex
  std::size_t running_ = 0;
  job_base* first_ = nullptr;
  job_base** last_ = &first_;
  awaiter* waiter_ = nullptr;
  bool collects_ = true;
};

} // namespace astream::detail

#endif
