// Operators that watch the clock.
#ifndef ASTREAM_OPERATORS_TIMED_HPP
#define ASTREAM_OPERATORS_TIMED_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>
#include <astream/timeout_error.hpp>

#include <algorithm>
#include <chrono>
#include <vector>

namespace astream {

namespace detail {

/// Any duration converts to it, and `duration::max()` does not overflow it.
using time_span = std::chrono::duration<double, std::nano>;

/// On the current executor's clock.
inline instant deadline_after(time_span wait) noexcept {
  constexpr double centuries = 4e18;
  if (wait.count() >= centuries) return never;
  return executor_now() + (wait.count() > 0 ? static_cast<instant>(wait.count()) : 0);
}

template <class S>
[[async_iterator]] inline_enumerable<item_of<S>>
timeout_items(S source, time_span limit, [[enumerator_cancellation]] cancellation_token stop = {}) {
  job_group jobs;
  [[await_using]] lane<S> input = lane<S>(source, stop, jobs);
  [[defer]] {
    input.interrupt();
    co_await jobs.join();
  }
  bool expired = false;
  do {
    input.start_move();
    // A move that is over by the time the deadline is noticed was in time.
    while (!jobs.collect()) {
      const bool in_time = co_await jobs.wait(expired ? never : deadline_after(limit));
      if (in_time || !input.running()) continue;
      expired = true;
      input.interrupt();
    }
    if (!input.has_item()) break;
    auto&& item = input.items.current();
    co_yield detail::pass<item_of<S>>(item);
  } while (!expired || input.has_late_item());
  if (expired) detail::raise<timeout_error>();
  input.rethrow_if_failed();
}

struct timeout_op : keeps_size, takes_turns {
  template <class S> static auto run(S source, time_span limit) {
    return detail::timeout_items(std::move(source), limit);
  }
};

/// Waits as `delay` does, but a cancellation only ends the wait.
struct pause_unless_cancelled : delay_awaiter {
  using delay_awaiter::delay_awaiter;
  void await_resume() const noexcept {}
};

struct throttle_op : keeps_size, takes_turns {
  template <class S>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, time_span gap, [[enumerator_cancellation]] cancellation_token stop = {}) {
    instant due = 0;
    late_items late(stop);
    for co_await (auto&& item : detail::upstream(source, stop)) {
      late.took_item();
      // Never more than the gap, even if the source has brought us to another executor's clock.
      const instant early = (std::min)(due, deadline_after(gap)) - executor_now();
      if (early > 0) co_await pause_unless_cancelled(early, stop);
      const bool cut_short = early > 0 && stop.is_cancellation_requested();
      due = deadline_after(gap);
      co_yield detail::pass<item_of<S>>(item);
      if (cut_short) late.throw_if_cancelled_and_drained();
    }
  }
};

template <class S>
[[async_iterator]] inline_enumerable<std::vector<owned<item_of<S>>>>
chunk_timeout_items(S source, std::size_t size, time_span limit,
                    [[enumerator_cancellation]] cancellation_token stop = {}) {
  job_group jobs;
  [[await_using]] lane<S> input = lane<S>(source, stop, jobs);
  [[defer]] {
    input.interrupt();
    co_await jobs.join();
  }
  late_items late(stop);
  std::vector<owned<item_of<S>>> batch;
  instant due = never;
  for (;;) {
    if (!input.busy()) input.start_move();
    if (co_await jobs.wait(due)) {
      jobs.collect();
      if (!input.has_item()) break;
      auto&& item = input.items.current();
      batch.push_back(detail::keep<item_of<S>>(item));
      if (batch.size() == 1) due = deadline_after(limit);
      if (batch.size() < size && executor_now() < due) continue;
    }
    const late_items::holding rest(late, jobs.uncollected());
    co_yield std::move(batch);
    batch.clear();
    due = never;
  }
  if (!batch.empty()) co_yield std::move(batch);
  input.rethrow_if_failed();
}

struct chunk_timeout_op : may_drop_items, takes_turns {
  template <class S> static auto run(S source, item_count size, time_span limit) {
    return detail::chunk_timeout_items(
        std::move(source), size.positive("astream: chunk_timeout needs a size above 0"), limit);
  }
};

} // namespace detail

/// `timeout(d)`: if the source keeps the consumer waiting for d, cancels it and throws
/// timeout_error. An item that the source gives all the same comes first.
inline constexpr detail::adaptor<detail::timeout_op, 1> timeout{};
/// `throttle(d)`: delays items so that they are at least d apart. None is dropped.
inline constexpr detail::adaptor<detail::throttle_op, 1> throttle{};
/// `chunk_timeout(n, d)`: vectors of n items, or of those that came within d of the first.
inline constexpr detail::adaptor<detail::chunk_timeout_op, 2> chunk_timeout{};

} // namespace astream

#endif
