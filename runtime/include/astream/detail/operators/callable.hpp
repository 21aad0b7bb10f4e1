// One way to call what users give to operators:
//
//   call_frame<F, Item> frame;
//   use(co_await frame.call(f, stop, item));
//
// `f` may return a value or an awaitable. If it cannot take rvalues it gets lvalues, and if it
// needs one more argument it gets the token. An argument that has to be converted for a reference
// parameter lives in the frame, because a task, a stream or a view that `f` returns may refer to
// it.
#ifndef ASTREAM_DETAIL_OPERATORS_CALLABLE_HPP
#define ASTREAM_DETAIL_OPERATORS_CALLABLE_HPP

#include <astream/cancellation.hpp>
#include <astream/detail/operators/conversions.hpp>
#include <astream/detail/operators/defaults.hpp>
#include <astream/detail/operators/items.hpp>
#include <astream/detail/protocol/await.hpp>

namespace astream::detail {

/// An awaitable whose result is already there.
template <class T = void> struct ready {
  using astream_waits = std::false_type;

  T value;

  constexpr bool await_ready() const noexcept { return true; }
  void await_suspend(continuation) const noexcept {}
  T&& await_resume() noexcept { return static_cast<T&&>(value); }
};
template <> struct ready<void> {
  using astream_waits = std::false_type;

  constexpr bool await_ready() const noexcept { return true; }
  void await_suspend(continuation) const noexcept {}
  void await_resume() const noexcept {}
};

using token_argument = const cancellation_token&;

/// Whether the parameter after the `Count` first is a reference to a token.
template <std::size_t Count, class Parameters> inline constexpr bool refers_to_token_at = false;
template <std::size_t Count, class P, class... Ps>
inline constexpr bool refers_to_token_at<Count, types<P, Ps...>> =
    Count == 0 ? std::is_same_v<P, token_argument> : refers_to_token_at<Count - 1, types<Ps...>>;

/// Whether a generic callable, which shows no parameters, is better given the token after `Ps`.
template <class F, class... Ps> constexpr bool would_make_own_token() {
  if constexpr (std::is_void_v<parameters<F>> && default_may_dangle<F, Ps...>())
    return std::is_invocable_v<F&, Ps..., token_argument>;
  else
    return false;
}
template <class F, class... Ps>
using with_token_if_safer = std::conditional_t<would_make_own_token<F, Ps...>(),
                                               types<Ps..., token_argument>, types<Ps...>>;

/// The arguments that `f` gets. A token that it takes by reference is passed even if it has a
/// default, which would be a temporary. The result is void if nothing fits.
template <class F, class... As> auto choose_arguments() {
  constexpr bool needs_no_token = !refers_to_token_at<sizeof...(As), parameters<F>>;
  if constexpr (needs_no_token && std::is_invocable_v<F&, As...>) {
    return with_token_if_safer<F, As&&...>();
  } else if constexpr (needs_no_token && std::is_invocable_v<F&, As&...>) {
    return with_token_if_safer<F, As&...>();
  } else if constexpr (std::is_invocable_v<F&, As..., token_argument>) {
    return types<As&&..., token_argument>();
  } else if constexpr (std::is_invocable_v<F&, As&..., token_argument>) {
    return types<As&..., token_argument>();
  }
}

template <class R> inline constexpr bool needs_await = is_awaitable<R>;
template <> inline constexpr bool needs_await<void> = false;

template <std::size_t I, class Conversion> struct argument_place : Conversion {};

/// The places of a call's arguments, which it gets as `Ps`.
template <class F, class Indices, class... Ps> struct argument_places;
template <class F, std::size_t... Is, class... Ps>
struct argument_places<F, std::index_sequence<Is...>, Ps...>
    : argument_place<Is, conversion<Is, F, Ps...>>... {
  decltype(auto) invoke(F& f, Ps... arguments) {
    return std::invoke(
        f, argument_place<Is, conversion<Is, F, Ps...>>::pass(static_cast<Ps>(arguments))...);
  }
};

/// For a call whose result can refer to nothing.
template <class F, class... Ps> struct no_places {
  static decltype(auto) invoke(F& f, Ps... arguments) {
    return std::invoke(f, static_cast<Ps>(arguments)...);
  }
};

template <class F, class Passed> struct call_shape {
  static_assert(!std::is_void_v<Passed>,
                "astream: the operator's callable cannot be called with the stream's items");
};
template <class F, class... Ps> struct call_shape<F, types<Ps...>> {
  using result = std::invoke_result_t<F&, Ps...>;
  using places = std::conditional_t<std::is_void_v<result> || std::is_arithmetic_v<result>,
                                    no_places<F, Ps...>,
                                    argument_places<F, std::index_sequence_for<Ps...>, Ps...>>;

  template <class... As>
  static result invoke(places& made, F& f, [[maybe_unused]] token_argument stop, As&... arguments) {
    static_assert(!default_may_dangle<F, Ps...>(),
                  "astream: the callable's task or stream would outlive a default argument that it "
                  "takes by reference; pass that argument from a lambda, or take it by value");
    return forward_all(made, f, std::index_sequence_for<As...>(), stop, arguments...);
  }

private:
  template <std::size_t... Is, class... As>
  static result forward_all(places& made, F& f, std::index_sequence<Is...>,
                            [[maybe_unused]] token_argument stop, As&... arguments) {
    if constexpr (sizeof...(Ps) == sizeof...(As))
      return made.invoke(f, static_cast<nth<Is, Ps...>>(arguments)...);
    else
      return made.invoke(f, static_cast<nth<Is, Ps...>>(arguments)..., stop);
  }
};
template <class F, class... As>
using shape_of = call_shape<F, decltype(detail::choose_arguments<F, As...>())>;

template <class F, class... As> using direct_result = typename shape_of<F, As...>::result;

template <bool Async, class F, class... As>
using if_async_call = std::enable_if_t<needs_await<direct_result<F, As...>> == Async, int>;

/// What one call builds. It serves one call, and is empty if that converts nothing.
///
/// An `A` is `T` for an argument that the callable may move from, and `T&` for one that is lent.
template <class F, class... As> class call_frame : shape_of<F, As...>::places {
  using returned = direct_result<F, As...>;

public:
  returned call_directly(F& f, token_argument stop, std::remove_reference_t<As>&... arguments) {
    return shape_of<F, As...>::invoke(*this, f, stop, arguments...);
  }

  /// Gives an awaitable, whatever `f` returns.
  decltype(auto) call(F& f, token_argument stop, std::remove_reference_t<As>&... arguments) {
    if constexpr (needs_await<returned>) {
      return call_directly(f, stop, arguments...);
    } else if constexpr (std::is_void_v<returned>) {
      call_directly(f, stop, arguments...);
      return ready<>{};
    } else {
      return ready<item_for<returned>>{call_directly(f, stop, arguments...)};
    }
  }
};

template <class F, class... As>
using call_awaitable = decltype(std::declval<call_frame<F, As...>&>().call(std::declval<F&>(), {},
                                                                           std::declval<As&>()...));
/// What awaiting a call gives, as an item type.
template <class F, class... As>
using call_result = item_for<await_result<call_awaitable<F, As...>>>;

/// The key of an operator that was given none.
struct item_itself {
  template <class T> T& operator()(T& item) const noexcept { return item; }
};

} // namespace astream::detail

#endif
