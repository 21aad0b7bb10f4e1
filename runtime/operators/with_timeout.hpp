// A task that cancels a call at a deadline.
#ifndef ASTREAM_OPERATORS_WITH_TIMEOUT_HPP
#define ASTREAM_OPERATORS_WITH_TIMEOUT_HPP

#include <astream/operators/token_call.hpp>
#include <astream/timeout_error.hpp>

namespace astream {
namespace detail {

using deadline_timer = cancel_timer<cancellation_source>;

/// The token's callbacks run on the call's own executor, where they cannot race with it. A pool
/// promises no such thing, and may have no thread to spare.
template <class Duration>
cancellation_source source_with_deadline(Duration limit, const cancellation_token& outer) {
  executor& current = current_or_background_executor();
  const queue_executor* own = queue_executor::from(current);
  cancellation_source source = cancellation_source::linked(outer);
  deadline_timer::set(source, limit, own && own->is_parallel() ? background_executor() : current);
  return source;
}

#if ASTREAM_HAS_EXCEPTIONS

template <class Task>
[[async]] inline_task<typename Task::value_type> blame_deadline(Task call,
                                                                const cancellation_source& stop) {
  try {
    co_return co_await std::move(call);
  } catch (const operation_cancelled&) {
    if (deadline_timer::cancelled(stop)) throw timeout_error("astream: timed out");
    throw;
  }
}

#else

template <class Task> Task blame_deadline(Task call, const cancellation_source&) { return call; }

#endif

template <class Duration, class F>
[[async]] inline_task<token_call_result<F>> call_in_time(Duration limit, F function,
                                                         cancellation_token outer) {
  const cancellation_source stop = detail::source_with_deadline(limit, outer);
  co_return co_await detail::blame_deadline(detail::call_with_token(function, stop.token()), stop);
}

} // namespace detail

/// A task that awaits `function(token)`. That token is cancelled by `stop`, or once `limit` has
/// passed since the task began. If the deadline came first, operation_cancelled becomes
/// timeout_error. Any other outcome is passed on, however late it is.
template <class Duration, class F, class = typename Duration::period>
auto with_timeout(Duration limit, F function, cancellation_token stop = {}) {
  static_assert(detail::takes_token<F>,
                "astream: with_timeout takes a function of a cancellation_token, not its task");
  return detail::call_in_time(limit, std::move(function), std::move(stop));
}

} // namespace astream

#endif
