// Keeps a source that is always ready from holding its thread for ever.
//
// Every so many items, the body that reads it goes to the back of its executor's queue, if anything
// else is waiting for the thread. With no executor there is no queue, and it just goes on.
#ifndef ASTREAM_DETAIL_OPERATORS_PACE_HPP
#define ASTREAM_DETAIL_OPERATORS_PACE_HPP

#include <astream/cancellation.hpp>
#include <astream/detail/protocol/await.hpp>
#include <astream/detail/scheduling/queue_executor.hpp>

namespace astream::detail {

/// Marks this thread as running the first part of a job. The job's owner waits further up the
/// stack, where no executor can see it, perhaps with timers to arm and other jobs to start.
class starting_job {
public:
  starting_job() noexcept : outermost_(offers() == 0) {
    if (outermost_) offers() = 1;
  }
  starting_job(const starting_job&) = delete;
  starting_job& operator=(const starting_job&) = delete;
  ~starting_job() {
    if (outermost_) offers() = 0;
  }

  /// Notes an offer of the thread. A job that makes several has kept its owner long enough.
  static bool owner_wants_thread() noexcept {
    constexpr unsigned patience = 4;
    unsigned& made = offers();
    if (made == 0) return false;
    if (made < patience) ++made;
    return made == patience;
  }

private:
  /// Zero outside a job, and else one more than the offers so far.
  ASTREAM_SHARED static unsigned& offers() noexcept {
    static ASTREAM_THREAD_LOCAL unsigned count = 0;
    return count;
  }

  bool outermost_;
};

/// Counts one body's items.
class pace {
public:
  static constexpr unsigned char items_per_turn = 64;

  /// Polled before each item, as an await site is. True while the body has to return `pending`.
  ASTREAM_FUSE bool rests(run_base& run) {
    if (run.resuming()) {
      if (ASTREAM_UNLIKELY(left_ == 0)) end_rest(run);
      return false;
    }
    return ASTREAM_UNLIKELY(--left_ == 0) && !run.abandoning() &&
           offer_thread(*run.call.by, *run.call.self);
  }

private:
  ASTREAM_COLD bool offer_thread(driver& by, node& self) noexcept {
    executor* current = executor::current();
    if (current && is_wanted(*current)) {
      strand::move_to(*current, by, self);
      return true;
    }
    left_ = items_per_turn;
    return false;
  }

  /// An executor that is not the runtime's own cannot be asked, so it always gets its turn.
  static bool is_wanted(executor& current) noexcept {
    queue_executor* own = queue_executor::from(current);
    return !own || starting_job::owner_wants_thread() || resumption::is_waited_for() ||
           own->wants_thread();
  }

  ASTREAM_FUSE void end_rest(run_base& run) {
    left_ = items_per_turn;
    run.arrive();
    if (!run.abandoning()) run.call.by->rethrow_if_failed(); // from the executor's post
  }

  unsigned char left_ = items_per_turn; // zero during a rest
};

/// For a body that makes its items itself: `co_await checkpoint{turn, stop}` before each one rests
/// if that is due, and throws if the token is cancelled.
struct checkpoint {
  template <class E> struct astream_site {
    E operand;

    ASTREAM_FUSE bool poll(run_base& run) { return !operand.turn.rests(run); }
    void result() const { operand.stop.throw_if_cancellation_requested(); }
  };

  pace& turn;
  const cancellation_token& stop;
};

/// One of our cursors, with a pace.
template <class Cursor> class paced_cursor {
public:
  using value_type = typename Cursor::value_type;

  template <class S>
  paced_cursor(S&& stream, const cancellation_token& stop)
      : cursor_(access::open(std::forward<S>(stream), stop)) {}

  ASTREAM_FUSE step move(run_base& run, bool capture) {
    return pace_.rests(run) ? step::pending : cursor_.move(run, capture);
  }
  ASTREAM_FUSE step dispose(run_base& run, bool capture) { return cursor_.dispose(run, capture); }
  auto& current() noexcept { return cursor_.current(); }

private:
  Cursor cursor_;
  pace pace_;
};

} // namespace astream::detail

#endif
