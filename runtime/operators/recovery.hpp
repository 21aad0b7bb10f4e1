// Operators that go on after an error.
//
// They let two errors through: any after the consumer has cancelled, and one from a disposal that
// the consumer asked for, which arrives while they stand at a yield.
#ifndef ASTREAM_OPERATORS_RECOVERY_HPP
#define ASTREAM_OPERATORS_RECOVERY_HPP

#include <astream/operators/errors.hpp>
#include <astream/operators/sources.hpp>

#if ASTREAM_HAS_EXCEPTIONS

namespace astream {
namespace detail {

template <class S, class F, class = call_result<F, std::exception_ptr&>> struct recovered {
  using fallback = returned_source<F, std::exception_ptr&>;
  using item = common_item<item_of<S>, item_of<fallback>>;
};
template <class S, class F> struct recovered<S, F, void> {
  using fallback = void;
  using item = item_of<S>;
};

struct catch_error_op : unknown_size {
  ASTREAM_OPERATOR_NEEDS("catch_error needs a callable that takes a std::exception_ptr",
                         gives<anything, A, std::exception_ptr&>);

  template <class S, class F, class Item = typename recovered<S, F>::item,
            class Fallback = typename recovered<S, F>::fallback>
  [[async_iterator]] static inline_enumerable<Item>
  run(S source, F handler, [[enumerator_cancellation]] cancellation_token stop = {}) {
    std::exception_ptr error;
    for co_await (auto&& item : detail::until_error(source, error, stop))
      co_yield detail::pass_as<Item, item_of<S>>(item);
    if (!error) co_return;
    if (stop.is_cancellation_requested()) std::rethrow_exception(error);
    call_frame<F, std::exception_ptr&> frame;
    call_awaitable<F, std::exception_ptr&> call = frame.call(handler, stop, error);
    if constexpr (std::is_void_v<Fallback>) {
      co_await std::forward<decltype(call)>(call);
    } else {
      Fallback rest = detail::hold_stream_or_range(co_await std::forward<decltype(call)>(call));
      for co_await (auto&& item : detail::upstream<keeps_pace<S>>(rest, stop))
        co_yield detail::pass_as<Item, item_of<Fallback>>(item);
    }
  }
};

template <class S, class F>
[[async_iterator]] inline_enumerable<item_of<S>>
retried(S source, std::size_t attempts, F again,
        [[enumerator_cancellation]] cancellation_token stop = {}) {
  pace runs;
  for (std::size_t made = 1;; ++made) {
    std::exception_ptr error;
    auto loan = detail::lend(source);
    for co_await (auto&& item : detail::until_error(loan, error, stop))
      co_yield detail::pass<item_of<S>>(item);
    if (!error) co_return;
    if (made == attempts || stop.is_cancellation_requested()) std::rethrow_exception(error);
    call_frame<F, std::exception_ptr&, const std::size_t&> frame;
    if (!co_await frame.call(again, stop, error, made)) std::rethrow_exception(error);
    co_await checkpoint{runs, stop};
  }
}

struct retry_op : unknown_size, takes_turns {
  struct always {
    bool operator()(const std::exception_ptr&, std::size_t) const noexcept { return true; }
  };

  ASTREAM_OPERATOR_NEEDS("retry needs a number of attempts, and may have a callable that takes a "
                         "std::exception_ptr and the attempts made, and returns bool",
                         std::is_same_v<B, item_itself> ||
                             gives<a_condition, B, std::exception_ptr&, const std::size_t&>);

  template <class S, class F = always>
  static auto run(S source, item_count attempts, F again = {}) {
    static_assert(!is_single_pass<S>, "astream: retry needs a source that can be enumerated again");
    return detail::retried(std::move(source),
                           attempts.positive("astream: retry needs at least one attempt"),
                           std::move(again));
  }
};

} // namespace detail

/// `catch_error(handler)`: after an error, goes on with `handler(exception_ptr)`, which is a stream
/// or a range, or ends if that is void.
inline constexpr detail::adaptor<detail::catch_error_op, 1> catch_error{};
/// `retry(attempts, again = always)`: runs the source afresh after an error, if
/// `again(exception_ptr, attempts_made)` is true. The first run counts as an attempt.
inline constexpr detail::adaptor<detail::retry_op, 1> retry{};

} // namespace astream

#endif

#endif
