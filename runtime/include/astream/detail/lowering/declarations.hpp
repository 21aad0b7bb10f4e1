// What C++ does for a declaration, spelled out for one that is hoisted.
#ifndef ASTREAM_DETAIL_LOWERING_DECLARATIONS_HPP
#define ASTREAM_DETAIL_LOWERING_DECLARATIONS_HPP

#include <astream/detail/lowering/slots.hpp>
#include <astream/detail/protocol/await.hpp>
#include <astream/detail/protocol/recipe.hpp>

#include <cstring>
#include <initializer_list>

namespace astream::detail::lowering {

// Generated code names these through lowering, so that a user's own `std` cannot get in the way.
using detail::bare;
template <class T> using decay = std::decay_t<T>;
template <class T> using unref = std::remove_reference_t<T>;
template <class T> using unqualified = std::remove_cv_t<T>;
template <class T> using pointee = std::remove_pointer_t<T>;
template <class T> using element = std::remove_extent_t<T>;
template <class T> using same = T;
template <class T> inline constexpr std::size_t bound_of = std::extent_v<unref<T>>;
template <class T> using list = std::initializer_list<T>;
template <class T, class...> struct first_of : identity<T> {};
template <class... Ts> using first = typename first_of<Ts...>::type;

/// The hidden variable of `auto [a, b] = e;`, which unlike any other may be an array.
template <class E>
using decomposed = std::conditional_t<std::is_array_v<unref<E>>, unref<E>, decay<E>>;

/// The declared type of a by-value parameter, from the rvalue reference that the body sees.
template <class T>
using by_value = std::conditional_t<std::is_rvalue_reference_v<T>, std::remove_reference_t<T>, T>;

template <class T, bool = std::is_trivially_destructible_v<T>> union unbuilt {
  constexpr unbuilt() noexcept : nothing() {}
  char nothing;
  T value;
};
template <class T> union unbuilt<T, false> {
  constexpr unbuilt() noexcept : nothing() {}
  ~unbuilt() {}
  char nothing;
  T value;
};
/// A constant expression such as `array.size()` may name a variable that it does not read, but not
/// the reference that a body has in the variable's place. It is given `stand_in<T>.value` instead.
template <class T> inline unbuilt<unref<T>> stand_in;

template <class Reference, class E> constexpr auto* choose_bound() {
  using target = unref<Reference>;
  if constexpr (std::is_function_v<target> || std::is_convertible_v<E, const volatile target&>)
    return static_cast<identity<Reference>*>(nullptr);
  else if constexpr (!std::is_convertible_v<unref<E>*, const volatile target*>)
    return static_cast<identity<unqualified<target>>*>(nullptr);
  else
    return static_cast<identity<std::conditional_t<std::is_reference_v<E>, Reference, E>>*>(
        nullptr);
}

/// What keeps `Reference r = e;` valid, where `E` is `decltype((e))`: the reference itself, or the
/// temporary whose life it extends.
template <class Reference, class E>
using bound = typename pointee<decltype(lowering::choose_bound<Reference, E>())>::type;

/// What holds `T x = e;` when only an instantiation tells whether T is a reference.
template <class T, class E, bool = std::is_reference_v<T>> struct variable_of {
  using type = T;
};
template <class T, class E> struct variable_of<T, E, true> {
  using type = bound<T, E>;
};
template <class T, class E> using variable = typename variable_of<T, E>::type;

/// What holds an operator's operand. A built-in operator reads a scalar before a later suspension.
template <class E> using operand = std::conditional_t<std::is_scalar_v<unref<E>>, bare<E>, E>;

/// What holds an element of a braced list that initializes a `Target` before a later suspension.
template <class Target, class E>
using initial = std::conditional_t<
    std::is_reference_v<Target> || !std::is_reference_v<E>, E,
    std::conditional_t<std::conjunction_v<std::is_class<Target>, std::is_convertible<E, Target>,
                                          std::is_move_constructible<unqualified<Target>>>,
                       unqualified<Target>, operand<E>>>;

/// What must outlive `co_yield e`: for a lending stream, the object that is lent.
template <class Item, class E>
using yielded =
    std::conditional_t<std::is_scalar_v<Item>, operand<E>,
                       variable<std::conditional_t<std::is_reference_v<Item>, Item, E>, E>>;

/// The same for `0` or `NULL`, which once it is kept would no longer convert to a pointer.
template <class Item, class E>
using yielded_zero =
    yielded<Item, std::conditional_t<std::is_convertible_v<E, Item>, E, bare<Item>>>;

/// Holds the value of a discarded expression, which may turn out to be void.
template <class E> struct discarded_value {
  template <class F> explicit discarded_value(F evaluate) : value(evaluate()) {}
  E value;
};
template <> struct discarded_value<void> {
  template <class F> explicit discarded_value(F evaluate) { evaluate(); }
};

/// An initializer_list over a hoisted array. Its constructor is private, and every implementation
/// holds a pointer and then either a size or an end; a list of one element tells which.
template <class T, std::size_t Size> list<bare<T>> list_over(T (&array)[Size]) noexcept {
  struct layout {
    const void* begin;
    std::size_t size_or_end;
  } fields{array, Size};
  static_assert(sizeof(layout) == sizeof(list<bare<T>>));
  const list<char> sample = {'\0'};
  layout sampled{};
  std::memcpy(&sampled, &sample, sizeof sampled);
  if (sampled.size_or_end != 1) fields.size_or_end = reinterpret_cast<std::size_t>(array + Size);
  cell<list<bare<T>>> forged;
  std::memcpy(static_cast<void*>(&forged), &fields, sizeof fields);
  return forged.value;
}

/// Copies or moves an array into uninitialized room, for `auto [a, b] = array;`.
template <class T, class From> void copy_array(void* address, From&& from) {
  if constexpr (std::is_array_v<T>) {
    using part = std::conditional_t<std::is_lvalue_reference_v<From>, element<unref<From>>&,
                                    element<unref<From>>&&>;
    auto* parts = static_cast<unqualified<element<T>>*>(address);
    std::size_t built = 0;
    ASTREAM_TRY {
      for (; built < std::extent_v<T>; ++built)
        lowering::copy_array<element<T>>(parts + built, static_cast<part>(from[built]));
    }
    ASTREAM_CATCH_ALL {
      while (built > 0) lowering::destroy(parts[--built]);
      ASTREAM_RETHROW;
    }
  } else {
    ::new (address) T(std::forward<From>(from));
  }
}

template <class T, std::size_t Size> T* range_begin(T (&array)[Size], rank<2>) { return array; }
template <class T, std::size_t Size> T* range_end(T (&array)[Size], rank<2>) {
  return array + Size;
}
template <class R, class = decltype(std::declval<R&>().end())>
auto range_begin(R& range, rank<1>) -> decltype(range.begin()) {
  return range.begin();
}
template <class R, class = decltype(std::declval<R&>().begin())>
auto range_end(R& range, rank<1>) -> decltype(range.end()) {
  return range.end();
}
template <class R> auto range_begin(R& range, rank<0>) -> decltype(begin(range)) {
  return begin(range);
}
template <class R> auto range_end(R& range, rank<0>) -> decltype(end(range)) { return end(range); }

/// A range-for's begin and end.
template <class R> auto begin_of(R& range) { return lowering::range_begin(range, rank<2>{}); }
template <class R> auto end_of(R& range) { return lowering::range_end(range, rank<2>{}); }

/// A switch's condition after its conversion to an integer or an enumeration.
template <class T> auto switch_value(T&& value) {
  if constexpr (std::is_class_v<bare<T>>)
    return +std::forward<T>(value);
  else
    return value;
}

template <class> void get() = delete; // makes `get<I>(e)` parse as a template before C++20

template <std::size_t I, class E>
auto get_part(E&& whole, rank<1>) -> decltype(std::forward<E>(whole).template get<I>()) {
  return std::forward<E>(whole).template get<I>();
}
template <std::size_t I, class E>
auto get_part(E&& whole, rank<0>) -> decltype(get<I>(std::forward<E>(whole))) {
  return get<I>(std::forward<E>(whole));
}

template <std::size_t I, class E> struct binding {
  using declared = std::tuple_element_t<I, unref<E>>;
  using got = decltype(lowering::get_part<I>(std::declval<E>(), rank<1>{}));
  using reference = std::conditional_t<std::is_lvalue_reference_v<got>, declared&, declared&&>;

  explicit binding(E whole) : value(lowering::get_part<I>(static_cast<E>(whole), rank<1>{})) {}

  bound<reference, got> value;
};

template <class E, class Indices> struct tuple_bindings;
template <class E, std::size_t... Is>
struct tuple_bindings<E, std::index_sequence<Is...>> : binding<Is, E>... {
  explicit tuple_bindings(E whole [[maybe_unused]]) : binding<Is, E>(static_cast<E>(whole))... {}

  tuple_bindings& view(unref<E>&) noexcept { return *this; }
  template <std::size_t I> typename binding<I, E>::declared& get() noexcept {
    return static_cast<binding<I, E>&>(*this).value;
  }
};

/// In a lambda, GCC 7 crashes on a `decltype` that names a binding of an array.
template <class T, std::size_t Size> struct array_bindings {
  explicit array_bindings(const volatile void*) noexcept {}

  array_bindings& view(T (&whole)[Size]) noexcept {
    elements = whole;
    return *this;
  }
  template <std::size_t I> T& get() const noexcept { return elements[I]; }

  T* elements = nullptr;
};

template <class E, bool = is_tuple_like<unref<E>>, class = unref<E>> struct bindings_of {
  struct type {
    explicit type(E) noexcept {}
    unref<E>& view(unref<E>& whole) const noexcept { return whole; }
  };
};
template <class E, class T, std::size_t Size> struct bindings_of<E, false, T[Size]> {
  using type = array_bindings<T, Size>;
};
template <class E, class Whole> struct bindings_of<E, true, Whole> {
  using type = tuple_bindings<E, std::make_index_sequence<std::tuple_size<unref<E>>::value>>;
};

/// The results of a structured binding's calls of `get`, which are made once. `view(object)` can be
/// decomposed again at each resumption. `T` is the type of the hidden variable.
template <class T> using bindings = typename bindings_of<T&&>::type;

} // namespace astream::detail::lowering

template <class E, std::size_t... Is>
struct std::tuple_size<astream::detail::lowering::tuple_bindings<E, std::index_sequence<Is...>>>
    : std::integral_constant<std::size_t, sizeof...(Is)> {};

template <std::size_t I, class E, class Indices>
struct std::tuple_element<I, astream::detail::lowering::tuple_bindings<E, Indices>> {
  using type = typename astream::detail::lowering::binding<I, E>::declared;
};

template <class T, std::size_t Size>
struct std::tuple_size<astream::detail::lowering::array_bindings<T, Size>>
    : std::integral_constant<std::size_t, Size> {};

template <std::size_t I, class T, std::size_t Size>
struct std::tuple_element<I, astream::detail::lowering::array_bindings<T, Size>> {
  using type = T;
};

#endif
