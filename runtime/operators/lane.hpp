// A source that moves while its operator does something else.
//
//   job_group jobs;
//   [[await_using]] lane<S> input = lane<S>(source, stop, jobs);
//   [[defer]] { input.interrupt(); co_await jobs.join(); }
#ifndef ASTREAM_OPERATORS_LANE_HPP
#define ASTREAM_OPERATORS_LANE_HPP

#include <astream/astream.hpp>
#include <astream/detail/job_group.hpp>
#include <astream/detail/source.hpp>

namespace astream::detail {

/// A token that follows the consumer's, and that the operator can cancel too.
class inner_cancellation {
public:
  explicit inner_cancellation(const cancellation_token& outer)
      : token_(link_tokens(source_.token(), outer)) {}
  inner_cancellation(const inner_cancellation&) = delete;
  inner_cancellation& operator=(const inner_cancellation&) = delete;
  ~inner_cancellation() { unlink(token_); }

  const cancellation_token& token() const noexcept { return token_; }

  /// An error from a callback is dropped, like any other from work that is being called off.
  void cancel() const noexcept {
    ASTREAM_TRY { source_.cancel(); }
    ASTREAM_CATCH_ALL {}
  }

private:
  cancellation_source source_;
  cancellation_token token_;
};

template <class S> [[async]] inline_task<bool> move_once(reader<S>& input) {
  co_return static_cast<bool>(co_await input.move_next_async());
}
template <class S> using move_task = decltype(detail::move_once(std::declval<reader<S>&>()));

/// A reader, and the one job that may be using it. That job runs a `Task`.
template <class S, class Task = move_task<S>> class lane {
public:
  lane(S& source, const cancellation_token& stop, job_group& jobs)
      : stop_(stop), jobs_(jobs), items(source, stop_.token()) {}

  void start(Task&& task) { work.start(jobs_, std::move(task)); }
  void start_move() { start(detail::move_once(items)); }

  /// Cancels the source only if it is moving, so that a clean-up which uses its token can run.
  void interrupt() const noexcept {
    if (work.running()) stop_.cancel();
  }
  /// The job must not be running.
  decltype(auto) dispose_async() { return items.dispose_async(); }

private:
  inner_cancellation stop_;
  job_group& jobs_;

public:
  reader<S> items;
  job<Task> work; // last, so that it is abandoned first
};

} // namespace astream::detail

#endif
