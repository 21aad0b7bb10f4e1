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
  any_reference(any_reference&&) = delete; // nor does it fit a value of a deduced type
  template <class T, std::enable_if_t<std::is_const_v<T>, int> = 0> operator T&() &&;
  template <class T, std::enable_if_t<!std::is_const_v<T>, long> = 0> operator T&() && = delete;
};
/// The same for an rvalue reference.
struct any_rvalue_reference {
  any_rvalue_reference(any_rvalue_reference&&) = delete;
  template <class T, std::enable_if_t<!std::is_const_v<T>, int> = 0> operator T&&() &&;
  template <class T, std::enable_if_t<!std::is_const_v<T>, long> = 0> operator T&() && = delete;
};
struct any_value {
  template <class T> operator T() &&;
};

inline constexpr unsigned parameters_tried = 8;

/// Tries the parameters after `As`. Braces go first, so that no body is instantiated for a
/// stand-in.
template <class Probe, class O, unsigned Left, class... As>
constexpr bool takes_further_reference() {
  if constexpr (Left == 0)
    return false;
  else if constexpr (!takes_more<Probe, O, As...>)
    return false;
  else if constexpr (member_takes<Probe, O, types<As..., any_reference>>)
    return true;
  else if constexpr (member_takes<Probe, O, types<As..., any_rvalue_reference>>)
    return true;
  else
    return takes_further_reference<Probe, O, Left - 1, As..., any_value>();
}

template <class Probe, class O, class Arguments, class = void>
inline constexpr bool calls_rival = false;
template <class Probe, class O, class... As>
inline constexpr bool calls_rival<
    Probe, O, types<As...>,
    std::enable_if_t<std::is_same_v<typename Probe::template call<O, As...>, rival_won>>> = true;

/// Whether a call with `As` goes to an overload whose parameters are just `Ps`.
template <class Probe, class O, class... Ps, class... As>
constexpr bool chooses(types<Ps...>, types<As...>) {
  using C = std::remove_const_t<O>;
  if constexpr (!has_overload<Probe, C, typename Probe::template call<O, As...>, Ps...>)
    return false;
  else if constexpr (std::is_final_v<C>)
    return true;
  else
    return calls_rival<Probe, typename Probe::template replacing<C, Ps...>, types<As...>>;
}

template <class F, class... As> constexpr bool has_further_reference(types<As...>);
template <class M, class C> M member_type(M C::*);

/// Whether a call with `As` leaves a reference to its default, in the member that `Probe` names.
template <class Probe, class O, class... As> constexpr bool member_leaves_reference() {
  using given = types<As...>;
  if constexpr (has_one_member<Probe, O>) {
    using pointer = typename Probe::template pointer<O>;
    if constexpr (std::is_member_function_pointer_v<pointer>)
      return refers_from<1 + sizeof...(As), parameters<pointer>>;
    else if constexpr (std::is_member_object_pointer_v<pointer>)
      return detail::has_further_reference<decltype(detail::member_type(pointer()))>(given());
    else
      return detail::has_further_reference<std::remove_pointer_t<pointer>>(given());
  } else if constexpr (!takes_further_reference<Probe, O, parameters_tried, As...>()) {
    return false;
  } else if constexpr (detail::chooses<Probe, O>(types<bare<As>...>(), given())) {
    return false; // the further parameter belongs to another overload
  } else if constexpr (detail::chooses<Probe, O>(types<As&&...>(), given())) {
    return false;
  } else {
    return !detail::chooses<Probe, O>(types<const bare<As>&...>(), given());
  }
}

template <class F, class... As> constexpr bool has_further_reference(types<As...>) {
  if constexpr (std::is_void_v<parameters<F>>)
    return member_leaves_reference<call_operator_probe, callee<F>, As...>();
  else
    return refers_from<sizeof...(As), parameters<F>>;
}
template <class F, class Arguments>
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
