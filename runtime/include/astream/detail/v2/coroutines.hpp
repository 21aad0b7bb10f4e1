// What a body that is a native coroutine names: with runtime async, or with another library's type.
#ifndef ASTREAM_DETAIL_V2_COROUTINES_HPP
#define ASTREAM_DETAIL_V2_COROUTINES_HPP

#include <astream/detail/native/coroutine_frame.hpp>
#include <astream/detail/native/foreign_result.hpp>
#include <astream/detail/native/foreign_run.hpp>
#include <astream/detail/v2/frames.hpp>
#include <astream/detail/v2/items.hpp>

#if ASTREAM_HAS_COROUTINES

namespace astream::detail::v2 {

// Runtime async. `R` is the marked function's return type.

using detail::yield_at;

template <class R>
inline constexpr bool is_erased_task = std::is_same_v<std::remove_cv_t<R>, task<item<R>>>;

template <class R> using coroutine_run = detail::coroutine_run<run<R>>;
template <class R> using coroutine = coroutine_frame<run<R>, is_erased_task<R>>;

/// Stands for a closure where the body is a static member function.
template <class Body> struct calling {
  template <class... Arguments> auto operator()(Arguments&&... arguments) const {
    return Body::move_next(std::forward<Arguments>(arguments)...);
  }
};

/// Takes over a call's body and arguments, and runs nothing.
template <class R, class Notes, class... Ps, class Body>
auto make_coroutine(Body& body, unref<typename parameter<Ps>::declared>&... arguments) {
  if constexpr (is_erased_task<R>) {
    using call = recipe<in_coroutine<Notes>, run<R>, Body, std::index_sequence_for<Ps...>, Ps...>;
    task_node<item<R>>* work = coroutine_task<call>::create(call(body, arguments...));
    return access::make<task<item<R>>>(work);
  } else {
    return lowering::kick_off<R, in_coroutine<Notes>, Ps...>(body, arguments...);
  }
}

// Another library's coroutine. `Run` is its foreign_run.

using detail::converted_result;
using detail::foreign_run;
using detail::held_result;
using detail::result_as;
using detail::result_value;

/// Stands for the closure, whose type has no name in its own body.
struct closure {};

template <class Run, class E> using site_in = foreign_site<typename Run::promise_type, E>;
template <class Run, class E> using loop_in = foreign_loop<typename Run::return_type, E>;
template <class Run>
using any_result_in = any_result<typename Run::return_type, typename Run::promise_type>;

template <class R, class E>
inline constexpr bool lends_rvalues<foreign_loop<R, E>> = gives_rvalues<enumerator_type<E>>;

/// Stands for `co_await e` where only its type is wanted. `E` is `decltype((e))`.
template <class Run, class E> decltype(std::declval<site_in<Run, E&&>&>().result()) awaited_in() {
  std::abort();
}
template <class Run, class E> decltype(auto) as_if_awaited_in(E&&) { return awaited_in<Run, E>(); }

/// How `co_return x;` passes a local that is declared as a `T`.
template <class R, class T>
using returned_from = std::conditional_t<std::is_lvalue_reference_v<result_value<R>>, T&, T&&>;

} // namespace astream::detail::v2
#endif

#endif
