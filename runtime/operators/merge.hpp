// Reading several sources at once.
#ifndef ASTREAM_OPERATORS_MERGE_HPP
#define ASTREAM_OPERATORS_MERGE_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <deque>
#include <vector>

namespace astream {
namespace detail {

template <class S> class merge_lanes {
public:
  /// One source. It has either a move in flight or an item waiting, and never more.
  struct input final : lane<S> {
    using lane<S>::lane;

    job<decltype(std::declval<lane<S>&>().dispose_async())> disposal;
  };

  void start(std::vector<S>& sources, const cancellation_token& stop, job_group& jobs) {
    for (S& source : sources) inputs_.emplace_back(source, stop, jobs);
    for (input& each : inputs_) each.start_move();
  }
  void interrupt() const noexcept {
    for (const input& each : inputs_) each.interrupt();
  }
  void start_disposals(job_group& jobs) {
    for (input& each : inputs_) each.disposal.start(jobs, each.dispose_async());
  }
  /// Throws the error of the first disposal that had one.
  void check_disposals() {
    for (input& each : inputs_) each.disposal.result();
  }

private:
  std::deque<input> inputs_;
};

template <class S>
[[async_iterator]] inline_enumerable<item_of<S>>
merge_items(std::vector<S> sources, [[enumerator_cancellation]] cancellation_token stop = {}) {
  job_group jobs;
  merge_lanes<S> lanes;
  [[defer]] {
    lanes.interrupt();
    co_await jobs.join();
    lanes.start_disposals(jobs);
    co_await jobs.join();
    lanes.check_disposals();
  }
  lanes.start(sources, stop, jobs);
  late_items late(stop);
  lane<S>* failed = nullptr; // the first; the moves that it cuts short may still give items
  while (jobs.busy()) {
    co_await jobs.wait();
    lane<S>& next = static_cast<lane<S>&>(*jobs.collect());
    if (next.has_item()) {
      const late_items::holding rest(late, jobs.uncollected());
      auto&& item = next.items.current();
      co_yield detail::pass<item_of<S>>(item);
      if (!failed || next.has_late_item()) next.start_move();
    } else if (!failed && next.failed()) {
      failed = &next;
      lanes.interrupt();
    }
  }
  if (failed) failed->rethrow_if_failed();
}

} // namespace detail

/// The items of all the sources, as they come. An error in one cancels the others, and follows the
/// items that they still give.
template <class T> auto merge(std::vector<enumerable<T>> sources) {
  return detail::hinted<true>({}, detail::merge_items(std::move(sources)));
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
    sources.push_back(detail::items_as<item>(detail::paced_if<true>(std::move(input))));
  };
  add(detail::hold(std::forward<S>(source)));
  (add(detail::hold(std::forward<Ss>(others))), ...);
  return detail::hinted<true>(hint, detail::merge_items(std::move(sources)));
}

} // namespace astream

#endif
