// The part of an asio_executor that Asio's handlers refer to.
//
// An operation may keep its handler's executor for as long as it likes: past the await, the task,
// the asio_executor, and even the context, when the operation belongs to another one. So it gets a
// share of this object, which outlives them all, and never the user's executor itself.
#ifndef ASTREAM_ASIO_DETAIL_HOME_HPP
#define ASTREAM_ASIO_DETAIL_HOME_HPP

#include <astream/asio/detail/context.hpp>
#include <astream/asio/detail/standard_executor.hpp>
#include <astream/executor.hpp>

#include <atomic>
#include <memory>
#include <mutex>
#include <utility>

namespace astream::detail {

/// An equal executor that shares no storage. Copies of a large one share a count that
/// ThreadSanitizer cannot follow, in newer versions of Asio, and hold a strand only once between
/// them.
inline net::any_io_executor unshared(const net::any_io_executor& given) {
  constexpr auto work = net::execution::outstanding_work;
  if (!given) return given;
  return net::query(given, work) == work.tracked ? net::prefer(given, work.tracked)
                                                 : net::prefer(given, work.untracked);
}

/// Any thread may call any member. Callers hold a share of the object.
class asio_home final : asio_context::borrower {
public:
  asio_home(std::shared_ptr<asio_context> context, const net::any_io_executor& target,
            executor& adapter)
      : context_(std::move(context)), target_(detail::unshared(target)), adapter_(&adapter) {
    context_->lend(*this);
  }
  ~asio_home() { context_->recall(*this); }

  asio_context& context() const noexcept { return *context_; }
  /// Empty once the context is gone.
  const net::any_io_executor& target() const noexcept { return target_; }
  /// Work that runs from now on has no current executor.
  void forget_adapter() noexcept { adapter_ = nullptr; }

  /// Has the target call `action`, or destroys it if the context is gone. It takes a share, because
  /// the turn may run on another thread, and end the caller's, before this returns.
  template <class F> static void submit(std::shared_ptr<asio_home> self, F&& action, bool queues) {
    auto turn = [self, action = std::forward<F>(action)]() mutable {
      if (!self->take_turn(action)) submit(self, std::move(action), /*queues=*/true);
    };
    const asio_gate::pass alive(self->context_->gate());
    if (!alive || !self->target_) return;
    if (queues)
      asio_execute(net::require(self->target_, net::execution::blocking.never), std::move(turn));
    else
      asio_execute(self->target_, std::move(turn));
  }

  /// The context does not run out of work while the sum of the changes is above zero.
  void count_work(int change) noexcept {
    for (long seen = work_; seen > 0 && seen + change > 0;)
      if (work_.compare_exchange_weak(seen, seen + change)) return;

    const asio_gate::pass alive(context_->gate());
    if (!alive || !target_) return;
    const std::lock_guard guard(mutex_);
    if (!busy_) busy_ = net::prefer(target_, net::execution::outstanding_work.tracked);
    if ((work_ += change) == 0) busy_ = nullptr;
  }

  /// The spawned task that runs here, or null. It is set before the first turn, or during one.
  void set_task(asio_context::resident* task) noexcept { task_ = task; }

  /// Destroys the task between two turns. Called from inside a turn, it does so when that is over.
  void abandon_task() noexcept {
    const asio_gate::pass alive(context_->gate());
    if (!alive) return;
    if (turns_.held_here() > 0) {
      abandon_after_turn_ = true;
      return;
    }
    const asio_gate::pass own(turns_);
    turns_.shut();
    if (task_) context_->release(*task_);
    turns_.open();
  }

private:
  /// False if the task is being abandoned. It must not wait for that: this thread may be inside a
  /// step of one of the task's operations, whose lock the abandonment needs.
  template <class F> bool take_turn(F& action) {
    {
      const asio_gate::pass turn(turns_);
      if (!turn) return false;
      const executor_scope scope(adapter_);
      std::move(action)();
    }
    if (abandon_after_turn_ && abandon_after_turn_.exchange(false)) abandon_task();
    return true;
  }

  void give_back() noexcept override {
    busy_ = nullptr;
    const net::any_io_executor last = std::move(target_); // it may hold the last share of this
  }

  const std::shared_ptr<asio_context> context_;
  net::any_io_executor target_;
  std::atomic<executor*> adapter_;

  std::mutex mutex_; // guards busy_, and a change of work_ to or from zero
  net::any_io_executor busy_;
  std::atomic<long> work_{0};

  asio_gate turns_;
  asio_context::resident* task_ = nullptr;
  std::atomic<bool> abandon_after_turn_{false};
};

/// For an adapter that has a home only while that is in use.
class asio_home_source {
public:
  virtual std::shared_ptr<asio_home> home() = 0;

protected:
  ~asio_home_source() = default;
};

/// A share of a home, as an executor of Asio's older kind.
struct asio_home_handle {
  std::shared_ptr<asio_home> home;

  net::execution_context& context() const noexcept { return home->context().actual(); }
  void on_work_started() const noexcept { home->count_work(1); }
  void on_work_finished() const noexcept { home->count_work(-1); }
  template <class F, class Allocator> void dispatch(F&& action, const Allocator&) const {
    asio_home::submit(home, std::forward<F>(action), /*queues=*/false);
  }
  template <class F, class Allocator> void post(F&& action, const Allocator&) const {
    asio_home::submit(home, std::forward<F>(action), /*queues=*/true);
  }
  friend bool operator==(const asio_home_handle& a, const asio_home_handle& b) noexcept {
    return a.home == b.home;
  }
};

using asio_home_executor = asio_standard_executor<asio_home_handle>;

} // namespace astream::detail

#endif
