// What an operator asks of its callable, checked before anything is built from it, so that a
// mistake gives one message that names the operator.
#ifndef ASTREAM_DETAIL_OPERATORS_REQUIREMENTS_HPP
#define ASTREAM_DETAIL_OPERATORS_REQUIREMENTS_HPP

#include <astream/detail/operators/source.hpp>

/// Declares the member `accepts` of an operator's class. The condition is about the held source
/// `S`, and about `A` and `B`, the first two arguments after it.
#define ASTREAM_OPERATOR_NEEDS(message, ...)                                                       \
  template <class S, class A = item_itself, class B = item_itself, class...>                       \
  struct accepts : std::bool_constant<(__VA_ARGS__)> {                                             \
    static_assert(accepts::value, "astream: " message);                                            \
  }

namespace astream::detail {

template <class T> struct call_outcome {
  using type = T;
};

/// What a call gives once it is awaited, as a `call_outcome`. It is void if there can be no such
/// call.
template <class F, class... As> auto find_outcome() {
  if constexpr (!std::is_void_v<decltype(detail::choose_arguments<F, As...>())>) {
    if constexpr (needs_await<direct_result<F, As...>>)
      return call_outcome<await_result<direct_result<F, As...>>>();
    else
      return call_outcome<direct_result<F, As...>>();
  }
}

template <class Void, template <class> class Use, class F, class... As>
inline constexpr bool result_fits = false;
template <template <class> class Use, class F, class... As>
inline constexpr bool result_fits<
    std::void_t<Use<typename decltype(detail::find_outcome<F, As...>())::type>>, Use, F, As...> =
    true;

/// Whether `F` takes `As`, and gives an `R` for which `Use<R>` is valid.
template <template <class> class Use, class F, class... As>
inline constexpr bool gives = result_fits<void, Use, F, As...>;

template <class R> using anything = R;
template <class R> using a_value = R&;
template <class R> using a_condition = decltype(static_cast<bool>(std::declval<R>()));
template <class T> struct a_new {
  template <class R> using value = decltype(std::declval<T&>() = std::declval<R>());
};

template <class Op, class Void, class... Ts> inline constexpr bool has_requirements = false;
template <class Op, class... Ts>
inline constexpr bool
    has_requirements<Op, std::void_t<typename Op::template accepts<Ts...>>, Ts...> = true;

/// Stops the build if it is false.
template <class Op, class... Ts> constexpr bool meets_requirements() {
  if constexpr (has_requirements<Op, void, Ts...>)
    return Op::template accepts<Ts...>::value;
  else
    return true;
}

} // namespace astream::detail

#endif
