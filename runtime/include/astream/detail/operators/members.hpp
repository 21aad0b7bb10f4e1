// Asks an overloaded or template member function what it takes. A `Probe` names the member.
#ifndef ASTREAM_DETAIL_OPERATORS_MEMBERS_HPP
#define ASTREAM_DETAIL_OPERATORS_MEMBERS_HPP

#include <astream/detail/base/copyable.hpp>
#include <astream/detail/base/storage.hpp>

#include <type_traits>

namespace astream::detail {

/// In braces, it fits a class that has no default constructor.
struct any_original {
  template <class T, std::enable_if_t<std::is_const_v<T>, int> = 0> operator T&() &&;
};
/// The result of an overload that was added to compete with the class's own.
struct rival_won {};

// Neither a member's name nor braces can be passed through a template.
#define ASTREAM_DETAIL_MEMBER_PROBE(probe, member)                                                 \
  struct probe {                                                                                   \
    template <class O> using pointer = decltype(&O::member);                                       \
    template <class O, class P> using as = decltype(static_cast<P>(&O::member));                   \
    template <class O, class... As>                                                                \
    using call = decltype(std::declval<O&>().member(std::declval<As>()...));                       \
    template <class O, class... As>                                                                \
    using call_and_braces = decltype(std::declval<O&>().member(std::declval<As>()..., {}));        \
    template <class O, class... As>                                                                \
    using call_and_copy = decltype(std::declval<O&>().member(std::declval<As>()...,                \
                                                             {std::declval<any_original>()}));     \
    template <class O, class... Ps> struct replacing : O {                                         \
      using O::member;                                                                             \
      rival_won member(Ps...);                                                                     \
    };                                                                                             \
  }

ASTREAM_DETAIL_MEMBER_PROBE(call_operator_probe, operator());
ASTREAM_DETAIL_MEMBER_PROBE(on_next_probe, on_next);
ASTREAM_DETAIL_MEMBER_PROBE(on_error_probe, on_error);
ASTREAM_DETAIL_MEMBER_PROBE(on_completed_probe, on_completed);
#undef ASTREAM_DETAIL_MEMBER_PROBE

template <class Probe, class O, class Arguments, class = void>
inline constexpr bool member_takes = false;
template <class Probe, class O, class... As>
inline constexpr bool
    member_takes<Probe, O, types<As...>, std::void_t<typename Probe::template call<O, As...>>> =
        true;

template <class Probe, class O, class... As>
auto braces_after(rank<2>)
    -> decltype(std::void_t<typename Probe::template call_and_braces<O, As...>>(),
                std::true_type());
template <class Probe, class O, class... As>
auto braces_after(rank<1>)
    -> decltype(std::void_t<typename Probe::template call_and_copy<O, As...>>(), std::true_type());
template <class Probe, class O, class... As> std::false_type braces_after(rank<0>);
/// Whether there may be a parameter after `As`, whose type is written out.
template <class Probe, class O, class... As>
inline constexpr bool takes_more = decltype(braces_after<Probe, O, As...>(rank<2>{}))::value;

template <class Probe, class O, class = void> inline constexpr bool has_one_member = false;
template <class Probe, class O>
inline constexpr bool has_one_member<Probe, O, std::void_t<typename Probe::template pointer<O>>> =
    true;

template <class Probe, class O, class Pointer, class = void>
inline constexpr bool has_member_as = false;
template <class Probe, class O, class Pointer>
inline constexpr bool
    has_member_as<Probe, O, Pointer, std::void_t<typename Probe::template as<O, Pointer>>> = true;

template <class Probe, class O, class R, class... Ps>
inline constexpr bool has_overload =
    has_member_as<Probe, O, R (O::*)(Ps...)> || has_member_as<Probe, O, R (O::*)(Ps...) const> ||
    has_member_as<Probe, O, R (O::*)(Ps...)&> || has_member_as<Probe, O, R (O::*)(Ps...) const&> ||
    has_member_as<Probe, O, R (*)(Ps...)>;

/// Whether a call with `A` certainly has no overload that takes it as it is. A final class cannot
/// be given a rival to find that out.
template <class Probe, class O, class A> constexpr bool lacks_exact_overload() {
  using R = typename Probe::template call<O, A>;
  using C = std::remove_const_t<O>;
  if constexpr (has_overload<Probe, C, R, std::decay_t<A>>)
    return false;
  else if constexpr (has_overload<Probe, C, R, A&&>)
    return false;
  else
    return !has_overload<Probe, C, R, const bare<A>&> && !takes_more<Probe, O, A>;
}

} // namespace astream::detail

#endif
