// A task that calls a function with a token, and awaits what it returns.
#ifndef ASTREAM_OPERATORS_TOKEN_CALL_HPP
#define ASTREAM_OPERATORS_TOKEN_CALL_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/callable.hpp>

namespace astream::detail {

template <class F>
inline constexpr bool takes_token =
    std::is_invocable_v<F&, cancellation_token> || std::is_invocable_v<F&, cancellation_token&>;

template <class F> using token_call_result = lasting_result<call_awaitable<F, cancellation_token>>;

/// An exception from the call itself is the task's, like one from the await.
template <class F>
[[async]] inline_task<token_call_result<F>> call_with_token(F& function, cancellation_token stop) {
  call_frame<F, cancellation_token> frame;
  co_return co_await frame.call(function, stop, stop);
}

} // namespace astream::detail

#endif
