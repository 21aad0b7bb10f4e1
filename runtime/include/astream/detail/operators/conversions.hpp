// Finds the arguments of a call that C++ would convert into temporaries, so that the caller can
// make those objects itself, in a place that outlasts the call's full-expression.
//
// `conversion<I, F, As...>` is the place for argument I. Its `pass(argument)` is what to call with.
#ifndef ASTREAM_DETAIL_OPERATORS_CONVERSIONS_HPP
#define ASTREAM_DETAIL_OPERATORS_CONVERSIONS_HPP

#include <astream/detail/base/copyable.hpp>
#include <astream/detail/operators/members.hpp>
#include <astream/memory.hpp>

#include <functional>
#include <tuple>

namespace astream::detail {

/// Whether a `const T&` that is initialized from an `A` refers to a new object.
template <class T, class A>
inline constexpr bool makes_temporary = std::conjunction_v<
    std::negation<std::is_same<T, bare<A>>>, std::negation<std::is_base_of<T, bare<A>>>,
    std::negation<std::is_convertible<A, const volatile T&>>, std::is_convertible<A, T>>;

template <class T, class A> T convert_implicitly(A&& argument) {
  if constexpr (std::is_arithmetic_v<T> && std::is_arithmetic_v<bare<A>>)
    return static_cast<T>(argument); // the same value, with no warning
  else
    return std::forward<A>(argument);
}

struct no_conversion {
  template <class A> static A&& pass(A&& argument) noexcept { return std::forward<A>(argument); }
};

/// For a parameter whose type is known.
template <class T> class conversion_to {
public:
  conversion_to() noexcept = default;
  ~conversion_to() {
    if (built_) room_.destroy();
  }

  template <class A> T&& pass(A&& argument) {
    ::new (room_.address()) T(detail::convert_implicitly<T>(std::forward<A>(argument)));
    built_ = true;
    return std::move(room_.get());
  }

private:
  storage<T> room_;
  bool built_ = false;
};

/// For a parameter of an overloaded or generic callable, which only the call itself can name.
class conversion_on_demand {
public:
  template <class A> struct stand_in {
    template <class T, std::enable_if_t<makes_temporary<std::remove_cv_t<T>, A>, int> = 0>
    operator T&&() const {
      return place.build<std::remove_cv_t<T>>(static_cast<A&&>(argument));
    }
    /// An overload for a base class gets the argument itself, so no other may get a stand-in.
    template <class T, std::enable_if_t<std::is_base_of_v<T, bare<A>>, long> = 0>
    operator T&() const = delete;

    conversion_on_demand& place;
    A&& argument;
  };

  conversion_on_demand() noexcept = default;
  conversion_on_demand(const conversion_on_demand&) = delete;
  conversion_on_demand& operator=(const conversion_on_demand&) = delete;
  ~conversion_on_demand() {
    if (destroy_) destroy_(built_);
  }

  template <class A> stand_in<A> pass(A&& argument) noexcept {
    return {*this, std::forward<A>(argument)};
  }

private:
  template <class T, class A> T&& build(A&& argument) {
    using held = conversion_to<T>;
    if constexpr (sizeof(held) <= sizeof room_ && alignof(held) <= alignof(std::max_align_t)) {
      built_ = ::new (static_cast<void*>(room_)) held;
      destroy_ = [](void* built) noexcept { static_cast<held*>(built)->~held(); };
    } else {
      built_ = detail::create<held>();
      destroy_ = [](void* built) noexcept { detail::dispose_of(static_cast<held*>(built)); };
    }
    return static_cast<held*>(built_)->pass(std::forward<A>(argument));
  }

  alignas(std::max_align_t) unsigned char room_[80];
  void* built_ = nullptr;
  void (*destroy_)(void*) noexcept = nullptr;
};

// The parameters of a callable that has just one list of them. A member's object comes first.
template <class R, class... Ps> types<Ps...> parameters_in(R (*)(Ps...));
template <class R, class C, class... Ps> types<C, Ps...> parameters_in(R (C::*)(Ps...));
template <class R, class C, class... Ps> types<C, Ps...> parameters_in(R (C::*)(Ps...) const);
template <class R, class C, class... Ps> types<C, Ps...> parameters_in(R (C::*)(Ps...) &);
template <class R, class C, class... Ps> types<C, Ps...> parameters_in(R (C::*)(Ps...) const&);
template <class R, class C, class... Ps> types<C, Ps...> parameters_in(R (C::*)(Ps...) &&);
template <class C, class... Ps> types<Ps...> without_object(types<C, Ps...>);

template <class F> auto parameters_of(rank<3>) -> decltype(parameters_in(std::declval<F>()));
template <class F, class = std::enable_if_t<std::is_member_pointer_v<decltype(&F::operator())>>>
auto parameters_of(rank<2>) -> decltype(without_object(parameters_in(&F::operator())));
template <class F> auto parameters_of(rank<1>) -> decltype(parameters_in(&F::operator()));
template <class F> void parameters_of(rank<0>);

template <class F> struct callee_of {
  using type = F;
};
template <class F> struct callee_of<std::reference_wrapper<F>> {
  using type = std::decay_t<F>;
};
template <class F> using callee = typename callee_of<std::decay_t<F>>::type;
/// `void` if `F` is overloaded or generic.
template <class F> using parameters = decltype(detail::parameters_of<callee<F>>(rank<3>{}));

// A generic callable must not be tried with a stand_in, because that would instantiate its body.
// These two tests call it with its real arguments only.

/// Braces deduce nothing, so they fit only a parameter whose type is written out.
template <class F, class Before, class A, class After, class = void>
inline constexpr bool takes_braced = false;
template <class F, class... Bs, class A, class... Cs>
inline constexpr bool
    takes_braced<F, types<Bs...>, A, types<Cs...>,
                 std::void_t<decltype(std::declval<F&>()(std::declval<Bs>()..., {std::declval<A>()},
                                                         std::declval<Cs>()...))>> = true;
template <class F, class Before, class After, class = void>
inline constexpr bool takes_empty_braces = false;
template <class F, class... Bs, class... Cs>
inline constexpr bool takes_empty_braces<
    F, types<Bs...>, types<Cs...>,
    std::void_t<decltype(std::declval<F&>()(std::declval<Bs>()..., {}, std::declval<Cs>()...))>> =
    true;

/// It adds an overload that loses only to one which converts nothing.
template <class F> struct with_rival : F {
  using F::operator();
  template <class... As> rival_won operator()(const As&...) const;
};
template <class F, class Arguments, class = void> inline constexpr bool matches_exactly = false;
template <class F, class... As>
inline constexpr bool matches_exactly<
    F, types<As...>,
    std::enable_if_t<!std::is_same_v<std::invoke_result_t<with_rival<F>&, As...>, rival_won>>> =
    true;

/// A second call operator makes the name ambiguous only if `F` has one.
struct some_call_operator {
  void operator()();
};
template <class F> struct with_call_operator : F, some_call_operator {};
template <class F, class = void> inline constexpr bool has_call_operator = true;
template <class F>
inline constexpr bool
    has_call_operator<F, std::void_t<decltype(&with_call_operator<F>::operator())>> = false;

template <class Probe, class O, class A> constexpr bool final_class_converts() {
  if constexpr (!member_takes<Probe, O, types<A>>)
    return false;
  else if constexpr (!lacks_exact_overload<Probe, O, A>())
    return false;
  else
    return member_takes<Probe, O, types<conversion_on_demand::stand_in<A>>>;
}

/// Whether an overloaded or generic `F` converts `A`, which stands between `Bs` and `Cs`.
template <class F, class Before, class A, class After> struct converts_unnamed;
template <class F, class... Bs, class A, class... Cs>
struct converts_unnamed<F, types<Bs...>, A, types<Cs...>> {
  static constexpr bool test() {
    if constexpr (!std::is_class_v<F>)
      return false;
    else if constexpr (!takes_braced<F, types<Bs...>, A, types<Cs...>> &&
                       !takes_empty_braces<F, types<Bs...>, types<Cs...>>)
      return false;
    else if constexpr (std::is_final_v<F> && sizeof...(Bs) + sizeof...(Cs) > 0)
      return false;
    else if constexpr (std::is_final_v<F>)
      return final_class_converts<call_operator_probe, F, A>();
    else if constexpr (!has_call_operator<F>)
      return false;
    else if constexpr (matches_exactly<F, types<Bs..., A, Cs...>>)
      return false;
    else
      return std::is_invocable_v<F&, Bs..., conversion_on_demand::stand_in<A>, Cs...>;
  }
};

template <std::size_t I, class... Ts> using nth = std::tuple_element_t<I, std::tuple<Ts...>>;
template <std::size_t From, class... Ts, std::size_t... Is>
types<nth<From + Is, Ts...>...> slice(types<Ts...>, std::index_sequence<Is...>);

template <std::size_t I, class F, class Parameters, class... As> struct conversion_of {
  using before = decltype(detail::slice<0>(types<As...>(), std::make_index_sequence<I>()));
  using after = decltype(detail::slice<I + 1>(types<As...>(),
                                              std::make_index_sequence<sizeof...(As) - I - 1>()));
  using type = std::conditional_t<converts_unnamed<F, before, nth<I, As...>, after>::test(),
                                  conversion_on_demand, no_conversion>;
};
template <std::size_t I, class F, class... Ps, class... As>
struct conversion_of<I, F, types<Ps...>, As...> {
  using parameter = nth<I, Ps...>;
  using type = std::conditional_t<std::is_reference_v<parameter> &&
                                      makes_temporary<bare<parameter>, nth<I, As...>>,
                                  conversion_to<bare<parameter>>, no_conversion>;
};
template <std::size_t I, class F, class... As>
using conversion = typename conversion_of<I, callee<F>, parameters<F>, As...>::type;

} // namespace astream::detail

#endif
