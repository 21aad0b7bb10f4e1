// Asks overload resolution how a call, a list or an operator takes one operand.
//
// A probe is a closure that is never called. Its return type repeats the user's expression, with a
// hole for the operand:
//
//     [](auto it) -> decltype(void(sink.put(it(), 1))) {}
//
// Each stand-in below fits only one kind of parameter, so the ones that a probe accepts tell the
// kind. A deduced parameter takes any of them, and so tells nothing.
#ifndef ASTREAM_DETAIL_V2_PROBES_HPP
#define ASTREAM_DETAIL_V2_PROBES_HPP

#include <astream/detail/v2/base.hpp>

namespace astream::detail::v2 {

template <class E> using maker = E (*)();

template <class... Es, class Probe>
auto try_probe(const Probe* probe) -> decltype((*probe)(maker<Es>()...), std::true_type());
template <class...> std::false_type try_probe(const void*);

/// Whether the expression is valid when its holes have these `decltype`s.
template <class Probe, class... Es>
inline constexpr bool accepts = decltype(v2::try_probe<Es...>(static_cast<Probe*>(nullptr)))::value;

/// The same, with `Stand` in the place of each `E` among the elements of a pack.
template <class Probe, class Stand, class E, class All> inline constexpr bool accepts_for = false;
template <class Probe, class Stand, class E, class... Es>
inline constexpr bool accepts_for<Probe, Stand, E, types<Es...>> =
    accepts<Probe, std::conditional_t<std::is_same_v<Es, E>, Stand, Es>...>;

/// Keeps a stand-in out of std::any, std::function and their like.
struct uncopyable {
  uncopyable(const uncopyable&) = delete;
};

template <bool Condition> using only_if = std::enable_if_t<Condition, int>;

template <class T, class E>
inline constexpr bool may_refer_to = std::is_convertible_v<bare<E>*, const volatile T*>;

/// Fits only a deduced parameter, even one that asks what it can be converted to.
template <class E> struct for_deduced : uncopyable {
  template <class T, only_if<std::is_convertible_v<E, T>> = 0> explicit operator T() const;
};

template <class E> struct for_const_reference : uncopyable {
  template <class T, only_if<std::is_const_v<T> && may_refer_to<T, E>> = 0> operator T&() const;
};

/// Fits a `T&` and a `T`.
template <class E> struct for_lvalue : uncopyable {
  template <class T, only_if<std::is_same_v<T, bare<E>>> = 0> operator T&() const;
};

/// Fits a `T` and a `const T&`, and for a scalar, which sheds the const, a `T&&`.
template <class E> struct for_value : uncopyable {
  template <class T, only_if<std::is_same_v<bare<T>, bare<E>>> = 0> operator const T() const;
};

/// Fits any scalar, and in braces never narrows.
struct for_scalar : uncopyable {
  template <class T, only_if<std::is_scalar_v<T>> = 0> operator T() const;
};

/// Fits a parameter that the operand is converted for, and not one that it is bound to.
template <class E> using for_scalar_conversion = volatile bare<E>&&;

// A conversion's exception specification is instantiated only once overload resolution has chosen
// it. So it can note the type that was asked for.

template <class Key, class T>
constexpr auto note_target(int) -> decltype(void(recorded(key<Key, 0>{})), true) {
  return true;
}
template <class Key, class T> constexpr bool note_target(long) {
  return std::is_empty_v<record<Key, 0, T>>;
}

template <class Key> auto noted_target(int) -> decltype(recorded(key<Key, 0>{}));
template <class Key> identity<void> noted_target(long);

template <class Key, class E> struct for_conversion : uncopyable {
  template <class T, only_if<std::is_convertible_v<E, T>> = 0>
  operator T() const noexcept(v2::note_target<Key, bare<T>>(0));
};

/// Fits a std::pair or a std::tuple.
template <class Key> struct for_tuple : uncopyable {
  template <class T, only_if<is_tuple_like<bare<T>> && !std::is_aggregate_v<bare<T>>> = 0>
  operator T() const noexcept(v2::note_target<Key, bare<T>>(0));
};

/// What such a stand-in was converted to, or void.
template <class Key, bool Accepted> struct target_of : identity<void> {};
template <class Key> struct target_of<Key, true> : decltype(v2::noted_target<Key>(0)) {};

// A deduced parameter shows in the type of the function's address. `Address` is a probe that
// assigns that address to its second hole. Its first is the object.

template <class Address, class Object, class R, class... Ps> constexpr bool has_signature() {
  if constexpr (accepts<Address, Object&, R (*&)(Ps...)>)
    return true;
  else if constexpr (std::is_class_v<Object>)
    return accepts<Address, Object&, R (Object::*&)(Ps...)> ||
           accepts<Address, Object&, R (Object::*&)(Ps...) const>;
  else
    return false;
}

/// Tries each way to take the other arguments, values first: a reference would also match a
/// parameter that is deduced by value, but in a specialization that the program does not use.
template <class Address, class Object, class R, std::size_t Index, class Chosen, class... Es>
struct signature_search;
template <class Address, class Object, class R, std::size_t Index, class... Ps>
struct signature_search<Address, Object, R, Index, types<Ps...>>
    : std::bool_constant<v2::has_signature<Address, Object, R, Ps...>()> {};
template <class Address, class Object, class R, std::size_t Index, class... Ps, class E,
          class... Es>
struct signature_search<Address, Object, R, Index, types<Ps...>, E, Es...> {
  template <class P>
  using with = signature_search<Address, Object, R, Index, types<Ps..., P>, Es...>;
  using by_value = std::conjunction<std::negation<std::is_abstract<bare<E>>>, with<decay<E>>>;

  static constexpr bool value = std::conditional_t < Index == sizeof...(Ps), by_value,
                        std::disjunction < by_value, with<E&&>, with < const unref<E>& >>> ::value;
};

/// Whether a function that gives an `R` takes the argument `Index` of these by value.
template <class Address, class Object, class R, std::size_t Index, class... Es>
using by_signature = signature_search<bare<Address>, bare<Object>, R, Index, types<>, Es...>;

/// The `Address` of a function object.
struct call_operator {
  template <class Of, class To>
  auto operator()(Of of, To to) const -> decltype(void(to() = &bare<decltype(of())>::operator()));
};

} // namespace astream::detail::v2

#endif
