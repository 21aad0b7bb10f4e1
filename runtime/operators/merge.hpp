// Reading several sources at once.
#ifndef ASTREAM_OPERATORS_MERGE_HPP
#define ASTREAM_OPERATORS_MERGE_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <deque>
#include <vector>

namespace astream {
namespace detail {

template <class T> class merge_lanes {
public:
  /// One source. It has either a move in flight or an item waiting, and never more.
  struct input final : job<value_task<bool>> {
    input(enumerable<T>&& source, const cancellation_token& outer)
        : stop(outer), items(std::move(source).get_async_enumerator(stop.token())) {}
    ~input() { this->clear(); } // a pending move must not outlive its enumerator

    void start_move(job_group& jobs) { this->start(jobs, items.move_next_async()); }

    inner_cancellation stop;
    enumerator<T> items;
    job<value_task<void>> disposal;
  };

  void start(std::vector<enumerable<T>>& sources, const cancellation_token& stop, job_group& jobs) {
    for (enumerable<T>& source : sources) inputs_.emplace_back(std::move(source), stop);
    for (input& each : inputs_) each.start_move(jobs);
  }
  void interrupt() const noexcept {
    for (const input& each : inputs_)
      if (each.running()) each.stop.cancel();
  }
  void start_disposals(job_group& jobs) {
    for (input& each : inputs_) each.disposal.start(jobs, each.items.dispose_async());
  }
  /// Throws the error of the first disposal that had one.
  void check_disposals() {
    for (input& each : inputs_) each.disposal.result();
  }

private:
  std::deque<input> inputs_;
};

template <class T>
[[async_iterator]] inline_enumerable<T>
merge_items(std::vector<enumerable<T>> sources,
            [[enumerator_cancellation]] cancellation_token stop = {}) {
  job_group jobs;
  merge_lanes<T> lanes;
  [[defer]] {
    lanes.interrupt();
    co_await jobs.join();
    lanes.start_disposals(jobs);
    co_await jobs.join();
    lanes.check_disposals();
  }
  lanes.start(sources, stop, jobs);
  while (jobs.busy()) {
    co_await jobs.wait();
    auto* next = static_cast<typename merge_lanes<T>::input*>(jobs.collect());
    if (!next->result()) continue;
    co_yield detail::pass<T>(next->items.current());
    next->start_move(jobs);
  }
}

} // namespace detail

/// The items of all the sources, as they come. An error in one cancels the others.
template <class T> auto merge(std::vector<enumerable<T>> sources) {
  return detail::hinted({}, detail::merge_items(std::move(sources)));
}

/// The same, for sources of any kinds, in their common item type.
template <class S, class... Ss, std::enable_if_t<detail::is_stream<S>, int> = 0>
auto merge(S&& source, Ss&&... others) {
  detail::require_streams<Ss...>();
  using item =
      detail::common_item<detail::item_of<detail::held<S>>, detail::item_of<detail::held<Ss>>...>;
  size_bounds hint = size_bounds::exactly(0);
  std::vector<enumerable<item>> sources;
  const auto add = [&](auto input) {
    hint = detail::total_of(hint, detail::hint_of(input));
    sources.push_back(detail::items_as<item>(std::move(input)));
  };
  add(detail::hold(std::forward<S>(source)));
  (add(detail::hold(std::forward<Ss>(others))), ...);
  return detail::hinted(hint, detail::merge_items(std::move(sources)));
}

} // namespace astream

#endif
