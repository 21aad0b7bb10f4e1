// Tells an executor that another thread is going to post to it, so that it does not take itself
// for idle or deadlocked meanwhile.
#ifndef ASTREAM_DETAIL_SCHEDULING_EXPECTED_WORK_HPP
#define ASTREAM_DETAIL_SCHEDULING_EXPECTED_WORK_HPP

#include <astream/executor.hpp>

namespace astream::detail {

/// It lives in the awaiter, until the body has resumed. It also stops a virtual clock.
class expected_work {
public:
  explicit expected_work(executor& target)
      : queue_(queues_of(target).ready), keeper_(target.keep_running()) {
    if (queue_) queue_->expect(1, 1);
  }
  expected_work(const expected_work&) = delete;
  expected_work& operator=(const expected_work&) = delete;
  ~expected_work() {
    if (queue_) queue_->expect(-1, soon_ ? -1 : 0);
  }

  /// Lets a virtual clock go on, since the work may be waiting for something that a timer does.
  void may_take_long() noexcept {
    if (queue_ && std::exchange(soon_, false)) queue_->expect(0, -1);
  }

private:
  run_queue* queue_;
  work keeper_;
  bool soon_ = true;
};

} // namespace astream::detail

#endif
