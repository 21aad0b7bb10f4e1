// What an awaiter shares with the Asio operation that it started. Either may go first.
//
// The operation's buffers are usually locals of the awaiting body, which can be abandoned at any
// suspension. Cancelling is not enough then: a composed operation, such as async_read_until, would
// still take one more step and touch them. So the handler's associated executor passes every step
// through here, and the steps of an abandoned operation are destroyed instead of run.
//
// An operation is over once its handler has been called or destroyed. What reaches the executor
// after that is not a step but work that was left behind, such as a keep-alive timer, and it runs.
#ifndef ASTREAM_ASIO_DETAIL_OPERATION_HPP
#define ASTREAM_ASIO_DETAIL_OPERATION_HPP

#include <astream/asio/detail/canceller.hpp>
#include <astream/asio/executor.hpp>

#include <atomic>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace astream::detail {

/// One lock orders the initiation, the steps, cancellation and abandonment, on whichever threads
/// they happen. It is recursive because Asio may dispatch a step from inside another. The body is
/// resumed outside it. Callers hold a share of the object.
class asio_operation : public std::enable_shared_from_this<asio_operation> {
public:
  explicit asio_operation(wakeup::ticket waiting) : waiting_(std::move(waiting)) {
    if (asio_executor* adapter = asio_executor::current()) home_ = home_of(*adapter);
  }

  /// Null unless the body runs on an Asio executor.
  const std::shared_ptr<asio_home>& home() const noexcept { return home_; }

  // For the awaiter:

  /// Calls `initiate()`. Returns true if that ended the operation, and nothing will be resumed.
  template <class F> bool begin(F&& initiate) {
    std::unique_lock lock(mutex_);
    ASTREAM_TRY {
      const section inside(*this);
      initiate();
    }
    ASTREAM_CATCH_ALL {
      wake_due_ = false;
      lock.unlock();
      abandon();
      ASTREAM_RETHROW;
    }
    return std::exchange(wake_due_, false);
  }

  /// Any thread may call it. The signal is emitted where the body runs, since that is where the
  /// I/O object may be touched.
  void request_cancellation() {
    if (!executor_) return cancel();
    send([self = shared_from_this()] { self->cancel(); });
  }
  void cancel() {
    step([this] { canceller_.request(); }, /*even_if_over=*/false);
  }

  void abandon() noexcept {
    std::vector<std::weak_ptr<asio_home>> tasks;
    {
      const std::lock_guard guard(mutex_);
      if (std::exchange(abandoned_, true) || over_) return;
      const section inside(*this);
      tasks.swap(tasks_);
      // While a context is destroyed, its I/O objects may be gone already, and nothing will run.
      if (!home_ || !home_->context().closed() || elsewhere_) canceller_.stop_everything();
    }
    // Outside the lock, which a task may need in order to finish its turn.
    for (auto each = tasks.rbegin(); each != tasks.rend(); ++each)
      if (const auto task = each->lock()) task->abandon_task();
  }

  // For the handler and its executor:

  /// Calls `action()` unless it may belong to an abandoned operation, and resumes the body if that
  /// ended the operation.
  template <class F> void step(F&& action, bool even_if_over = true) {
    std::unique_lock lock(mutex_);
    if (over_) {
      lock.unlock();
      if (even_if_over) action();
      return;
    }
    if (abandoned_) return;
    ASTREAM_TRY {
      const section inside(*this);
      action();
      if (depth_ == 1 && !over_ && !abandoned_) canceller_.repeat_request();
    }
    ASTREAM_CATCH_ALL {
      wake(lock, /*may_run_here=*/false);
      ASTREAM_RETHROW;
    }
    wake(lock, /*may_run_here=*/true);
  }

  /// Inside the step that calls the handler.
  void complete() noexcept { wake_due_ = over_ = true; }

  /// For a handler that is destroyed without being called.
  void drop() noexcept {
    std::unique_lock lock(mutex_);
    {
      const section inside(*this);
      complete();
    }
    wake(lock, /*may_run_here=*/false);
  }

  net::cancellation_slot slot() noexcept { return canceller_.slot(); }

  /// Told of the context of each I/O object that the operation turns to.
  void note_context(const net::execution_context& context) noexcept {
    if (home_ && &context != &asio_system_context())
      elsewhere_ = &context != &home_->context().actual();
  }

  // For what wraps the handler:

  /// The slot for a handler that has `bound` in front of `hidden`. It follows `bound`, and unlike
  /// that, can be reached by abandonment.
  net::cancellation_slot bind_slot(net::cancellation_slot bound,
                                   const net::cancellation_slot& hidden) {
    const std::lock_guard guard(mutex_);
    if (over_ || !canceller_.owns(hidden)) return bound;
    if (bound.is_connected()) {
      bound.assign([weak = weak_from_this()](net::cancellation_type type) {
        if (const auto self = weak.lock())
          self->step([&] { self->canceller_.forward(type); }, /*even_if_over=*/false);
      });
    }
    return canceller_.stand_in_for(bound);
  }

  /// Abandonment calls `stopper`, for as long as the caller keeps it.
  void stop_with(const std::shared_ptr<asio_stopper>& stopper) {
    const std::lock_guard guard(mutex_);
    canceller_.add(stopper);
  }
  void forget(asio_stopper& stopper) noexcept {
    const std::lock_guard guard(mutex_);
    stopper = nullptr;
  }

  /// Abandonment extends to the task that runs at `home`. Returns false if it has come already.
  bool include_task(const std::shared_ptr<asio_home>& home) {
    const std::lock_guard guard(mutex_);
    if (over_) return true;
    detail::remember(tasks_, home);
    return !abandoned_;
  }

private:
  /// A stretch of the operation's own code, under the lock.
  class section {
  public:
    explicit section(asio_operation& owner) noexcept : owner_(owner) { ++owner_.depth_; }
    ~section() {
      if (owner_.depth_ == 1 && owner_.over_) owner_.canceller_.clear();
      --owner_.depth_;
    }

  private:
    asio_operation& owner_;
  };

  template <class F> void send(F action) {
    if (home_)
      asio_home::submit(home_, std::move(action), /*queues=*/true);
    else
      executor_->post(std::move(action));
  }

  /// Resumes the body if that is due, unless an outer section is there to do it. A body that has no
  /// executor runs here in any case.
  void wake(std::unique_lock<std::recursive_mutex>& lock, bool may_run_here) {
    if (depth_ > 0 || !std::exchange(wake_due_, false) || abandoned_) return;
    // Under the lock, because the executor need not outlive an abandonment.
    if (executor_ && !(may_run_here && executor_ == executor::current()))
      return home_ ? send(std::move(waiting_)) : waiting_.post(*executor_);
    wakeup::ticket waiting = std::move(waiting_);
    lock.unlock();
    waiting();
  }

  executor* const executor_ = executor::current();
  std::shared_ptr<asio_home> home_;
  std::atomic<bool> elsewhere_{false}; // the I/O object's context is not the home's

  std::recursive_mutex mutex_; // guards the rest
  asio_canceller canceller_;
  std::vector<std::weak_ptr<asio_home>> tasks_;
  wakeup::ticket waiting_;
  unsigned depth_ = 0;
  bool over_ = false;
  bool wake_due_ = false; // it is over, and the body has not been told
  bool abandoned_ = false;
};

} // namespace astream::detail

#endif
