// Operators that watch the clock.
#ifndef ASTREAM_OPERATORS_TIMED_HPP
#define ASTREAM_OPERATORS_TIMED_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <chrono>
#include <vector>

namespace astream {

/// The source of a `timeout` took too long.
class ASTREAM_SHARED timeout_error : public std::exception {
public:
  const char* what() const noexcept override { return "astream: timed out waiting for an item"; }
};

namespace detail {

/// Any duration converts to it, and `duration::max()` does not overflow it.
using time_span = std::chrono::duration<double, std::nano>;

inline instant deadline_after(time_span wait) noexcept {
  constexpr double centuries = 4e18;
  if (wait.count() >= centuries) return never;
  return now() + (wait.count() > 0 ? static_cast<instant>(wait.count()) : 0);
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
  for (;;) {
    input.start_move();
    if (!jobs.collect()) {
      if (!co_await jobs.wait(deadline_after(limit))) detail::raise<timeout_error>();
      jobs.collect();
    }
    if (!input.work.result()) break;
    co_yield input.items.current();
  }
}

struct timeout_op : keeps_size {
  template <class S> static auto run(S source, time_span limit) {
    return detail::timeout_items(std::move(source), limit);
  }
};

struct throttle_op : keeps_size {
  template <class S>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, time_span gap, [[enumerator_cancellation]] cancellation_token stop = {}) {
    instant due = 0;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      const std::chrono::nanoseconds early(due - detail::now());
      if (early.count() > 0) co_await astream::delay(early, stop);
      due = deadline_after(gap);
      co_yield detail::pass<item_of<S>>(item);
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
  std::vector<owned<item_of<S>>> batch;
  instant due = never;
  for (;;) {
    if (!input.work.busy()) input.start_move();
    if (co_await jobs.wait(due)) {
      jobs.collect();
      if (!input.work.result()) break;
      auto&& item = input.items.current();
      batch.push_back(detail::keep<item_of<S>>(item));
      if (batch.size() == 1) due = deadline_after(limit);
      if (batch.size() < size && detail::now() < due) continue;
    }
    co_yield std::move(batch);
    batch.clear();
    due = never;
  }
  if (!batch.empty()) co_yield std::move(batch);
}

struct chunk_timeout_op : may_drop_items {
  template <class S> static auto run(S source, item_count size, time_span limit) {
    return detail::chunk_timeout_items(
        std::move(source), size.positive("astream: chunk_timeout needs a size above 0"), limit);
  }
};

} // namespace detail

/// `timeout(d)`: if the source keeps the consumer waiting for d, cancels it and throws
/// timeout_error.
inline constexpr detail::adaptor<detail::timeout_op, 1> timeout{};
/// `throttle(d)`: delays items so that they are at least d apart. None is dropped.
inline constexpr detail::adaptor<detail::throttle_op, 1> throttle{};
/// `chunk_timeout(n, d)`: vectors of n items, or of those that came within d of the first.
inline constexpr detail::adaptor<detail::chunk_timeout_op, 2> chunk_timeout{};

} // namespace astream

#endif
