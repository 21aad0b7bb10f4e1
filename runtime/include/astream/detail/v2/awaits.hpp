// Awaits whose awaiter is called from the user's line, for the sake of a default argument such as
// `std::source_location::current()`.
#ifndef ASTREAM_DETAIL_V2_AWAITS_HPP
#define ASTREAM_DETAIL_V2_AWAITS_HPP

#include <astream/detail/v2/base.hpp>

namespace astream::detail::v2 {

/// The closure calls await_suspend if it is given a handle, and otherwise await_resume or
/// await_ready. C++17 cannot make a closure from its type, but this one is empty and is never read.
template <class Closure> struct calls_of {
  template <class A> ASTREAM_FUSE static decltype(auto) ready(A& awaiter) {
    return stand_in<Closure>.value(std::false_type(), awaiter);
  }
  template <class A> ASTREAM_FUSE static suspend_result<A> suspend(A& awaiter, handle_for<A> self) {
    return stand_in<Closure>.value(std::false_type(), awaiter, self);
  }
  template <class A>
  ASTREAM_FUSE static auto resume(A& awaiter) -> decltype(awaiter.await_resume()) {
    return stand_in<Closure>.value(std::true_type(), awaiter);
  }
};

template <class Closure, class E> using await_from = await_site<E, calls_of<bare<Closure>>>;

ASTREAM_FUSE constexpr bool over(step move) noexcept { return move != step::pending; }

/// Stands for `co_await e` where only its type is wanted. `E` is `decltype((e))`.
template <class E> await_result<E&&> awaited() { std::abort(); }
/// The same in a function that is never called, where `e` may hold a lambda.
template <class E> await_result<E&&> as_if_awaited(E&&) { std::abort(); }

} // namespace astream::detail::v2

#endif
