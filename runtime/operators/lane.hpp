// A source that moves while its operator does something else.
//
//   job_group jobs;
//   [[await_using]] lane<S> input = lane<S>(source, stop, jobs);
//   [[defer]] { input.interrupt(); co_await jobs.join(); }
#ifndef ASTREAM_OPERATORS_LANE_HPP
#define ASTREAM_OPERATORS_LANE_HPP

#include <astream/detail/operators/job_group.hpp>
#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/errors.hpp>

namespace astream::detail {

template <class S> [[async]] inline_task<bool> move_once(reader<S>& input) {
  co_return static_cast<bool>(co_await input.move_next_async());
}
template <class S> using move_task = decltype(detail::move_once(std::declval<reader<S>&>()));

/// A reader, and the one job that may be using it. That job runs a `Task`.
template <class S, class Task = move_task<S>> class lane : public job<Task> {
public:
  lane(S& source, const cancellation_token& stop, job_group& jobs)
      : stop_(stop), jobs_(jobs), items(source, stop_.token()) {}
  ~lane() { this->clear(); } // the job is abandoned before its reader

  void start(Task&& task) { job<Task>::start(jobs_, std::move(task)); }
  void start_move() { start(detail::move_once(items)); }

  /// Whether a move that was collected gave an item. If not, `rethrow_if_failed` tells why.
  bool has_item() { return !this->failed() && this->result(); }
  void rethrow_if_failed() {
    if (this->failed()) this->result();
  }

  /// Cancels the source only if it is moving, so that a clean-up which uses its token can run.
  void interrupt() const noexcept {
    if (this->running()) stop_.cancel();
  }
  /// After an interrupted move gave an item: whether the source holds more, for one more move.
  bool has_late_item() noexcept { return stop_.claim_late_item(); }

  /// The job must not be running.
  decltype(auto) dispose_async() { return detail::dispose_reader(items, stop_.called_off()); }

private:
  inner_cancellation stop_;
  job_group& jobs_;

public:
  reader<S> items;
};

} // namespace astream::detail

#endif
