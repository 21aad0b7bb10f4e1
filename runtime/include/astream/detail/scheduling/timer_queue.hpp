// An executor's timers: an intrusive pairing heap, so that arming and disarming never allocate.
#ifndef ASTREAM_DETAIL_SCHEDULING_TIMER_QUEUE_HPP
#define ASTREAM_DETAIL_SCHEDULING_TIMER_QUEUE_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/scheduling/run_queue.hpp>

#include <utility>

namespace astream::detail {

/// Guards every timer and timer_queue. It is global so that a timer can be disarmed on one thread
/// while its loop is being destroyed on another.
ASTREAM_SHARED inline lasting_mutex timer_mutex;

class timer_queue;

struct timer {
  /// Called with timer_mutex held, after the timer has left its queue.
  void (*expire)(timer&) noexcept = nullptr;
  timer_queue* queue = nullptr; // null unless armed
  instant deadline = 0;
  std::uint64_t sequence = 0; // orders equal deadlines
  timer* child = nullptr;
  timer* sibling = nullptr;
  timer* previous = nullptr; // the parent of a first child, else the sibling before
};

/// The timers of one clock. The caller of every member but `now` holds timer_mutex.
class timer_queue {
public:
  /// On the real clock. It keeps the deadline of `ready` equal to that of its earliest timer.
  explicit timer_queue(run_queue& ready) noexcept : ready_(&ready) {}
  /// On a clock that its owner moves.
  explicit timer_queue(const atomic<instant>& clock) noexcept : clock_(&clock) {}

  instant now() const noexcept {
    return clock_ ? clock_->load(std::memory_order_relaxed) : detail::now();
  }
  bool is_virtual() const noexcept { return clock_ != nullptr; }
  instant earliest() const noexcept { return root_ ? root_->deadline : never; }

  void arm(timer& entry, instant deadline) noexcept {
    entry.queue = this;
    entry.deadline = deadline;
    entry.sequence = armed_++;
    entry.child = entry.sibling = entry.previous = nullptr;
    root_ = meld(root_, &entry);
    if (root_ == &entry) publish();
  }

  void arm_after(timer& entry, std::int64_t nanoseconds) noexcept {
    const instant present = now(), longest = latest_instant - present;
    arm(entry, present + (nanoseconds < longest ? nanoseconds : longest));
  }

  void disarm(timer& entry) noexcept {
    const bool was_first = root_ == &entry;
    remove(entry);
    if (was_first) publish();
  }

  /// The deadline is published last, so that the loop never looks idle before the timer's work.
  void expire_early(timer& entry) noexcept {
    remove(entry);
    entry.expire(entry);
    publish();
  }

  void expire_until(instant present) noexcept {
    while (root_ && root_->deadline <= present) {
      timer& due = *root_;
      remove(due);
      due.expire(due);
    }
    publish();
  }

  /// Disarms every timer.
  void clear() noexcept {
    while (root_) remove(*root_);
    publish();
  }

private:
  void publish() noexcept {
    if (ready_) ready_->set_deadline(earliest());
  }

  void remove(timer& entry) noexcept {
    entry.queue = nullptr;
    timer* children = meld_siblings(entry.child);
    if (root_ == &entry) {
      root_ = children;
      return;
    }
    timer& before = *entry.previous;
    (before.child == &entry ? before.child : before.sibling) = entry.sibling;
    if (entry.sibling) entry.sibling->previous = &before;
    root_ = meld(root_, children);
  }

  static bool earlier(const timer& a, const timer& b) noexcept {
    return a.deadline != b.deadline ? a.deadline < b.deadline : a.sequence < b.sequence;
  }

  /// Joins two heaps. A root's `sibling` and `previous` mean nothing.
  static timer* meld(timer* a, timer* b) noexcept {
    if (!a || !b) return a ? a : b;
    if (earlier(*b, *a)) detail::trade(a, b);
    b->previous = a;
    b->sibling = a->child;
    if (a->child) a->child->previous = b;
    a->child = b;
    return a;
  }

  /// Melds in pairs from the left, then the pairs from the right: amortized logarithmic time.
  static timer* meld_siblings(timer* first) noexcept {
    timer* pairs = nullptr;
    while (first) {
      timer* second = first->sibling;
      timer* rest = second ? second->sibling : nullptr;
      timer* pair = meld(first, second);
      pair->sibling = pairs;
      pairs = pair;
      first = rest;
    }
    timer* root = nullptr;
    while (pairs) root = meld(root, detail::replace(pairs, pairs->sibling));
    return root;
  }

  run_queue* ready_ = nullptr;
  const atomic<instant>* clock_ = nullptr;
  timer* root_ = nullptr;
  std::uint64_t armed_ = 0;
};

} // namespace astream::detail

#endif
