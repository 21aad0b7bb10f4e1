// Calling a function for several items at once.
#ifndef ASTREAM_OPERATORS_CONCURRENT_HPP
#define ASTREAM_OPERATORS_CONCURRENT_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <cstdint>
#include <deque>
#include <vector>

namespace astream {
namespace detail {

/// What a call refers to. It lives until the consumer is done with the result, which may refer to
/// it too.
template <class F, class T> struct call_input {
  explicit call_input(T&& taken) : item(std::move(taken)) {}

  T item;
  call_frame<F, T> frame;
};

template <class F, class T>
[[async]] inline_task<owned<call_result<F, T>>> call_once(F& map, call_input<F, T>& input,
                                                          const cancellation_token& stop) {
  co_return co_await input.frame.call(map, stop, input.item);
}

/// The calls that were started and whose results are not delivered yet.
///
/// A call that fails cancels those that began after it. Those before it go on, because their items
/// come before the error.
template <class F, class T, bool Ordered> class call_window {
  using call_task =
      decltype(detail::call_once(std::declval<F&>(), std::declval<call_input<F, T>&>(), {}));

public:
  struct slot final : job<call_task> {
    explicit slot(const cancellation_token& outer) : stop(outer) {}
    ~slot() { this->clear(); }

    inner_cancellation stop;
    std::optional<call_input<F, T>> input;
    std::uint64_t number = 0; // in the order of starting
  };

  call_window(F& map, const cancellation_token& stop, job_group& jobs)
      : map_(map), stop_(stop), jobs_(jobs) {}

  std::size_t size() const noexcept { return slots_.size() - idle_.size(); }
  bool has_failed() const noexcept { return failed_ != nullptr; }

  /// After a failure, the call is cancelled from its start.
  void start(T&& item) {
    if (idle_.empty()) idle_.push_back(&slots_.emplace_back(stop_));
    slot& call = *idle_.back();
    idle_.pop_back();
    call.number = started_++;
    call.input.emplace(std::move(item));
    if (failed_) call.stop.cancel();
    if constexpr (Ordered) queue_.push_back(&call);
    call.start(jobs_, detail::call_once(map_, *call.input, call.stop.token()));
  }

  /// Takes note of a call that the group has collected.
  void collected(job_base& done) {
    auto& call = static_cast<slot&>(done);
    if (!call.failed()) {
      if constexpr (!Ordered) queue_.push_back(&call);
      return;
    }
    if (!failed_ || (Ordered && call.number < failed_->number)) failed_ = &call;
    if (call.number < interrupted_from_) interrupt(call.number);
  }

  bool has_result() const noexcept {
    return !queue_.empty() && !queue_.front()->busy() && !queue_.front()->failed();
  }
  decltype(auto) result() { return queue_.front()->result(); }
  void drop_result() {
    slot& call = *queue_.front();
    queue_.pop_front();
    call.clear();
    call.input.reset();
    idle_.push_back(&call);
  }
  void rethrow_if_failed() {
    if (failed_) static_cast<void>(failed_->result());
  }

  /// Cancels the running calls from number `from` on.
  void interrupt(std::uint64_t from = 0) noexcept {
    interrupted_from_ = from;
    for (const slot& call : slots_)
      if (call.number >= from && call.running()) call.stop.cancel();
  }

private:
  F& map_;
  const cancellation_token& stop_;
  job_group& jobs_;
  std::deque<slot> slots_;
  std::vector<slot*> idle_;
  std::deque<slot*> queue_; // in the order of delivery
  slot* failed_ = nullptr;  // the call whose error is to be thrown
  std::uint64_t started_ = 0;
  std::uint64_t interrupted_from_ = UINT64_MAX;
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

  late_items late(stop);
  for (bool open = true;;) {
    if (open && !input.busy() && calls.size() < limit &&
        (!calls.has_failed() || (!Ordered && input.has_late_item())))
      input.start_move();
    job_base* done = jobs.collect();
    if (done == &input) {
      open = input.has_item();
      if (!open || (Ordered && calls.has_failed())) continue; // such an item follows the error
      auto&& item = input.items.current();
      calls.start(detail::keep<item_of<S>>(item));
    } else if (done) {
      calls.collected(*done);
      if (calls.has_failed()) input.interrupt();
    } else if (calls.has_result()) {
      const late_items::holding rest(late, calls.size() - 1 + input.busy());
      co_yield calls.result();
      calls.drop_result();
    } else if (jobs.busy()) {
      co_await jobs.wait();
    } else {
      break;
    }
  }
  calls.rethrow_if_failed();
  input.rethrow_if_failed();
}

template <bool Ordered> struct concurrent_op : keeps_size, takes_turns {
  ASTREAM_OPERATOR_NEEDS("transform_concurrent and transform_unordered need a limit, and a "
                         "callable that takes the stream's item and returns a value",
                         gives<a_value, B, owned<item_of<S>>>);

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
