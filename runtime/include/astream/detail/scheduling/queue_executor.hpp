// The base of the runtime's own executors. They keep their work in a run_queue, so that waking a
// body on them needs no allocation.
#ifndef ASTREAM_DETAIL_SCHEDULING_QUEUE_EXECUTOR_HPP
#define ASTREAM_DETAIL_SCHEDULING_QUEUE_EXECUTOR_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/executor.hpp>

namespace astream::detail {

class ASTREAM_SHARED queue_executor : public executor {
public:
  /// Null for an executor of another kind.
  static queue_executor* from(executor& target) noexcept {
    return queues_of(target).ready ? static_cast<queue_executor*>(&target) : nullptr;
  }

  /// Asked by a body that has kept its thread for a while: whether work or a timer is waiting.
  virtual bool wants_thread() noexcept = 0;
  /// Whether work that is posted here must expect to run beside other work.
  virtual bool is_parallel() const noexcept { return false; }

protected:
  explicit queue_executor(timer_queue* timers) noexcept { queues_ = {&ready_, timers}; }
  ~queue_executor() override { wakeup_lock_table.wait_for_revocations(); }

  /// Destroys queued callables without running them, and forgets queued bodies.
  void discard_work() noexcept {
    while (queue_entry* entry = ready_.drain_to_owned()) {
      work unrun;
      unrun.node_ = static_cast<work::node*>(entry);
    }
  }

  run_queue ready_;

private:
  void submit(work job) final {
    if (job) ready_.push_owned(*detail::replace(job.node_, nullptr));
  }
};

} // namespace astream::detail

#endif
