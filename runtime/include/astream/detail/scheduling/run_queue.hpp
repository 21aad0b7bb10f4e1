// The intrusive first-in, first-out queue behind a run_loop. Every member may be called from any
// thread. Nothing is called while its lock is held. A runner takes each entry inside a
// `resumption`.
#ifndef ASTREAM_DETAIL_SCHEDULING_RUN_QUEUE_HPP
#define ASTREAM_DETAIL_SCHEDULING_RUN_QUEUE_HPP

#include <astream/detail/base/platform.hpp>
#include <astream/detail/scheduling/resumption.hpp>

namespace astream::detail {

/// A place in a queue: the head of a posted callable, or of a wakeup.
struct queue_entry {
  queue_entry* next = nullptr;
  continuation action;
  /// Where a wakeup is waiting, or null. Null in a posted callable, which the queue owns instead.
  atomic<void*> holder{nullptr};
};

/// How many thread pools have work that is queued, running, or behind a timer.
ASTREAM_SHARED inline atomic<unsigned> busy_pools{0};
ASTREAM_SHARED inline ASTREAM_THREAD_LOCAL bool is_pool_thread = false;

class run_queue {
public:
  /// What a runner should do next. With neither member set, it should return.
  struct step {
    continuation action;
    bool timers_due = false;
  };
  enum class patience { none, while_timers_remain, endless };

  void push_owned(queue_entry& entry) noexcept {
    const lock_guard guard(mutex_);
    append(entry);
  }

  void push_borrowed(queue_entry& entry) noexcept {
    const lock_guard guard(mutex_);
    entry.holder.store(this, std::memory_order_relaxed);
    append(entry);
  }

  /// Takes back a borrowed entry, in time linear in its position. False if it has just left.
  bool remove(queue_entry& entry) noexcept {
    const lock_guard guard(mutex_);
    if (entry.holder.load(std::memory_order_relaxed) != this) return false;
    queue_entry** link = &head_;
    while (*link != &entry) link = &(*link)->next;
    unlink(link);
    return true;
  }

  /// Forgets borrowed entries up to the first owned one, and hands that over. Null when empty.
  queue_entry* drain_to_owned() noexcept {
    const lock_guard guard(mutex_);
    while (queue_entry* entry = head_) {
      const bool owned = !entry->holder.load(std::memory_order_relaxed);
      unlink(&head_);
      if (owned) return entry;
    }
    return nullptr;
  }

  /// Waits, as long as `wait` allows, for an entry or the deadline. A set `done` ends the wait.
  step take(const bool& done, patience wait) noexcept {
    const lock_guard guard(mutex_);
    while (!done) {
      if (timers_due()) return {{}, true};
      if (head_) {
        if (const continuation action = take_at(&head_)) return {action, false};
        continue;
      }
      if (wait == patience::none) break;
      if (wait == patience::while_timers_remain && deadline_ == never && expected_ == 0) break;
      if (dismissed_ && sleepers_ + 1 == workers_) {
        --workers_;
        update_busy();
        changed_.notify_one();
        break;
      }
      ++sleepers_;
      update_busy();
      changed_.wait_until(mutex_, deadline_);
      --sleepers_;
    }
    return {};
  }

  /// Takes one of the first entries, chosen by `choice`: the very first for 0. It never waits.
  continuation take_one_of(std::uint64_t choice) noexcept {
    constexpr unsigned most_candidates = 64;
    const lock_guard guard(mutex_);
    while (head_) {
      unsigned candidates = 1;
      for (queue_entry* entry = head_->next; choice != 0 && entry && candidates < most_candidates;
           entry = entry->next)
        ++candidates;
      queue_entry** link = &head_;
      for (std::uint64_t skipped = choice % candidates; skipped > 0; --skipped)
        link = &(*link)->next;
      if (const continuation action = take_at(link)) return action;
    }
    return {};
  }

  /// Changes how many entries other threads are expected to push, and how many of those soon.
  void expect(int all, int soon) noexcept {
    const lock_guard guard(mutex_);
    expected_ += all;
    expected_soon_ += soon;
    notify();
  }

  /// Waits for an entry for as long as one is expected. False if none has come.
  bool wait_for_expected(bool only_if_soon) noexcept {
    const lock_guard guard(mutex_);
    while (!head_ && (only_if_soon ? expected_soon_ : expected_) != 0) {
      ++sleepers_;
      changed_.wait_until(mutex_, never);
      --sleepers_;
    }
    return head_ != nullptr;
  }

  /// Whether take would not have to wait.
  bool has_work() noexcept {
    const lock_guard guard(mutex_);
    return head_ || timers_due();
  }

  /// Writes a flag that is passed to take(). The queue's lock guards all such flags.
  void set_flag(bool& flag, bool value) noexcept {
    const lock_guard guard(mutex_);
    flag = value;
    notify();
  }

  /// The time of the earliest timer, or `never`.
  void set_deadline(instant deadline) noexcept {
    const lock_guard guard(mutex_);
    deadline_ = deadline;
    update_busy();
    notify();
  }

  /// For a pool: how many threads call take. Once they are dismissed, it lets them return when
  /// nothing is queued and none of them is working, as that one could still post more.
  void set_workers(unsigned count, bool dismissed) noexcept {
    const lock_guard guard(mutex_);
    workers_ = count;
    dismissed_ = dismissed;
    update_busy();
    notify();
  }

private:
  bool timers_due() const noexcept { return deadline_ != never && deadline_ <= now(); }

  void append(queue_entry& entry) noexcept {
    entry.next = nullptr;
    *tail_ = &entry;
    tail_ = &entry.next;
    if (sleepers_ == 0) return;
    update_busy();
    changed_.notify_one();
  }

  void update_busy() noexcept {
    const bool busy =
        workers_ != 0 && (head_ || sleepers_ < workers_ || deadline_ < latest_instant);
    if (busy == busy_) return;
    busy_ = busy;
    busy ? busy_pools.fetch_add(1) : busy_pools.fetch_sub(1);
  }

  continuation take_at(queue_entry** link) noexcept {
    const queue_entry& entry = **link;
    const bool borrowed = entry.holder.load(std::memory_order_relaxed);
    const continuation action = borrowed ? resumption::claim(entry.action) : entry.action;
    unlink(link);
    return action;
  }

  void unlink(queue_entry** link) noexcept {
    queue_entry& entry = **link;
    *link = entry.next;
    if (!entry.next) tail_ = link;
    // Release: an owner that sees null may free the entry without taking the lock.
    entry.holder.store(nullptr, std::memory_order_release);
  }

  // Called with the lock held, because a runner may destroy the queue as soon as it is released.
  void notify() noexcept {
    if (sleepers_ != 0) changed_.notify_all();
  }

  mutex mutex_;
  condition changed_;
  queue_entry* head_ = nullptr;
  queue_entry** tail_ = &head_;
  instant deadline_ = never;
  unsigned sleepers_ = 0;
  unsigned workers_ = 0;
  bool dismissed_ = false;
  bool busy_ = false;
  int expected_ = 0, expected_soon_ = 0;
};

} // namespace astream::detail

#endif
