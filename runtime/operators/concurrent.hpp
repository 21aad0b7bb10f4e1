// Calling a function for several items at once.
#ifndef ASTREAM_OPERATORS_CONCURRENT_HPP
#define ASTREAM_OPERATORS_CONCURRENT_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <deque>
#include <vector>

namespace astream {
namespace detail {

/// One call. It owns its item, because the source moves on.
template <class F, class T>
[[async]] inline_task<owned<call_result<F, T>>> call_once(F& map, T item,
                                                          const cancellation_token& stop) {
  co_return co_await detail::call(map, stop, std::move(item));
}

/// The calls that were started and whose results are not delivered yet.
template <class F, class T, bool Ordered> class call_window {
public:
  using call_job = job<decltype(detail::call_once(std::declval<F&>(), std::declval<T>(), {}))>;

  call_window(F& map, const cancellation_token& stop, job_group& jobs)
      : map_(map), jobs_(jobs), stop_(stop) {}

  std::size_t size() const noexcept { return slots_.size() - idle_.size(); }

  void start(T&& item) {
    if (idle_.empty()) idle_.push_back(&slots_.emplace_back());
    call_job& slot = *idle_.back();
    idle_.pop_back();
    if constexpr (Ordered) queue_.push_back(&slot);
    slot.start(jobs_, detail::call_once(map_, std::move(item), stop_.token()));
  }

  /// Takes note of a call that the group has collected.
  call_job& collected(job_base& done) {
    auto& slot = static_cast<call_job&>(done);
    if constexpr (!Ordered) queue_.push_back(&slot);
    return slot;
  }

  bool has_result() const noexcept {
    return !queue_.empty() && !queue_.front()->busy() && !queue_.front()->failed();
  }
  auto take_result() {
    call_job& slot = *queue_.front();
    queue_.pop_front();
    auto value = slot.result();
    slot.clear();
    idle_.push_back(&slot);
    return value;
  }

  void interrupt() const noexcept {
    for (const call_job& slot : slots_)
      if (slot.running()) return stop_.cancel();
  }

private:
  F& map_;
  job_group& jobs_;
  inner_cancellation stop_;
  std::deque<call_job> slots_;
  std::vector<call_job*> idle_;
  std::deque<call_job*> queue_; // in the order of delivery
};

template <bool Ordered, class S, class F, class T = owned<item_of<S>>>
[[async_iterator]] inline_enumerable<owned<call_result<F, T>>>
concurrent_results(S source, std::size_t limit, F map,
                   [[enumerator_cancellation]] cancellation_token stop = {}) {
  job_group jobs;
  [[await_using]] lane<S> input = lane<S>(source, stop, jobs);
  call_window<F, T, Ordered> calls(map, stop, jobs);
  [[defer]] {
    input.interrupt();
    calls.interrupt();
    co_await jobs.join();
  }

  job_base* failed = nullptr;
  for (bool open = true; !failed;) {
    if (open && !input.work.busy() && calls.size() < limit) input.start_move();
    job_base* done = jobs.collect();
    if (!done) {
      if (calls.has_result())
        co_yield calls.take_result();
      else if (jobs.busy())
        co_await jobs.wait();
      else
        co_return;
    } else if (done != &input.work) {
      if (calls.collected(*done).failed()) failed = done;
    } else if (input.work.failed()) {
      failed = done;
    } else if ((open = input.work.result())) {
      auto&& item = input.items.current();
      calls.start(detail::keep<item_of<S>>(item));
    }
  }

  // Results that come before the error, and that cancellation did not stop, are still delivered.
  input.interrupt();
  calls.interrupt();
  co_await jobs.join();
  while (job_base* done = jobs.collect())
    if (done != &input.work) calls.collected(*done);
  while (calls.has_result()) co_yield calls.take_result();
  if (failed == &input.work) input.work.result();
  static_cast<void>(calls.collected(*failed).result());
}

template <bool Ordered> struct concurrent_op : keeps_size {
  template <class S, class F> static auto run(S source, item_count limit, F map) {
    return detail::concurrent_results<Ordered>(
        std::move(source), limit.positive("astream: a concurrent transform needs a limit above 0"),
        std::move(map));
  }
};

} // namespace detail

/// `transform_concurrent(n, map)`: `transform` with up to n calls under way, in the source's order.
inline constexpr detail::adaptor<detail::concurrent_op<true>, 2> transform_concurrent{};
/// `transform_unordered(n, map)`: the same, in the order that the calls finish.
inline constexpr detail::adaptor<detail::concurrent_op<false>, 2> transform_unordered{};

} // namespace astream

#endif
