// Finds a default argument that a callable's task or stream might refer to.
//
// Its temporary dies with the call's full-expression. Unlike a converted argument it cannot be
// built anywhere else, because C++ gives no way to name a default.
#ifndef ASTREAM_DETAIL_OPERATORS_DEFAULTS_HPP
#define ASTREAM_DETAIL_OPERATORS_DEFAULTS_HPP

#include <astream/detail/operators/conversions.hpp>
#include <astream/detail/protocol/loop.hpp>

#include <initializer_list>

namespace astream::detail {

template <class P> inline constexpr bool may_bind_temporary = false;
template <class T> inline constexpr bool may_bind_temporary<const T&> = true;
template <class T> inline constexpr bool may_bind_temporary<T&&> = true;
template <class T> inline constexpr bool may_bind_temporary<std::initializer_list<T>> = true;

/// Whether there is such a parameter after the `Count` first.
template <std::size_t Count, class Parameters> inline constexpr bool refers_from = false;
template <std::size_t Count, class P, class... Ps>
inline constexpr bool refers_from<Count, types<P, Ps...>> =
    (Count == 0 && may_bind_temporary<P>) || refers_from < Count == 0 ? 0 : Count - 1,
                                                  types < Ps... >>
    ;

/// It fits a const reference. For a parameter that is a value, the deleted conversion is a rival.
struct any_reference {
  template <class T, std::enable_if_t<std::is_const_v<T>, int> = 0> operator T&() &&;
  template <class T, std::enable_if_t<!std::is_const_v<T>, long> = 0> operator T&() && = delete;
};
/// In braces, it fits a class that has no default constructor.
struct any_original {
  template <class T, std::enable_if_t<std::is_const_v<T>, int> = 0> operator T&() &&;
};
struct any_value {
  template <class T> operator T() &&;
};

/// Tries the parameters after `As` of a generic or overloaded callable. Braces go first, so that no
/// body is instantiated for a stand-in.
template <class F, unsigned Left, class... As> constexpr bool takes_further_reference() {
  if constexpr (Left == 0)
    return false;
  else if constexpr (!takes_empty_braces<F, types<As...>, types<>> &&
                     !takes_braced<F, types<As...>, any_original, types<>>)
    return false;
  else if constexpr (std::is_invocable_v<F&, As..., any_reference>)
    return true;
  else
    return takes_further_reference<F, Left - 1, As..., any_value>();
}

template <class F, class... As> constexpr bool has_further_reference(types<As...>) {
  constexpr unsigned parameters_tried = 8;
  if constexpr (std::is_void_v<parameters<F>>)
    return takes_further_reference<callee<F>, parameters_tried, As...>();
  else
    return refers_from<sizeof...(As), parameters<F>>;
}
template <class F, class Arguments, class = void>
inline constexpr bool leaves_reference = detail::has_further_reference<F>(Arguments());

template <class F, class... As> constexpr bool default_may_dangle() {
  using result = std::invoke_result_t<F&, As...>;
  if constexpr (!std::is_class_v<bare<result>>)
    return false;
  else if constexpr (is_awaitable<result> || is_stream<result>)
    return leaves_reference<F, types<As...>>;
  else
    return false;
}

} // namespace astream::detail

#endif
