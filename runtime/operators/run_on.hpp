// A task that calls a function on another executor.
#ifndef ASTREAM_OPERATORS_RUN_ON_HPP
#define ASTREAM_OPERATORS_RUN_ON_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/callable.hpp>
#include <astream/resume_on.hpp>

namespace astream {

/// A task that calls `function()` on `target`, and awaits the result there if it is an awaitable.
/// The function lives until then.
template <class F>
[[async]] inline_task<detail::lasting_result<detail::call_awaitable<F>>> run_on(executor& target,
                                                                                F function) {
  co_await astream::resume_on(target);
  const cancellation_token none;
  detail::call_frame<F> frame;
  co_return co_await frame.call(function, none);
}

} // namespace astream

#endif
