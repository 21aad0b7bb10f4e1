// How an operand of a template waits for a later suspension in its expression.
//
// One that its parent takes by value is copied or converted before the suspension, and one that it
// takes by reference is not. `taken` decides this for each instantiation. Where C++ cannot tell, it
// gives a reference; the lowering refuses an instantiation for which that is wrong and could show.
#ifndef ASTREAM_DETAIL_V2_OPERANDS_HPP
#define ASTREAM_DETAIL_V2_OPERANDS_HPP

#include <astream/detail/v2/probes.hpp>

namespace astream::detail::v2 {

using known_by_value = std::true_type;
using not_known = std::false_type;

template <class T> using chosen = identity<T>*;
template <class E> using as_it_is = chosen<E&&>;

/// A `T` that is made from the operand, if it can be moved into its place later.
template <class T, class E> constexpr auto choose_copy() {
  if constexpr (std::is_void_v<T>)
    return as_it_is<E>();
  else if constexpr (std::is_scalar_v<T> && !std::is_scalar_v<unref<E>> &&
                     !std::is_class_v<bare<E>>)
    return as_it_is<E>(); // an array or a function only decays
  else if constexpr (std::is_same_v<T, std::remove_cv_t<E>> || !std::is_move_constructible_v<T>)
    return as_it_is<E>();
  else
    return chosen<T>();
}

// Where the operand stands. `open` says whether stand-ins may be tried there, and `otherwise` is
// the type that it is converted to if they have told nothing.

struct in_list {
  template <class E, class All> static constexpr bool open = true;
  template <class Probe, class E> using otherwise = identity<void>;
};

/// A function whose return type is deduced would be instantiated with a stand-in. `Braced` has the
/// operand in braces, from which nothing is deduced.
template <class Braced> struct in_call : in_list {
  template <class E, class All>
  static constexpr bool open =
      accepts_for<Braced, E, E, All> || accepts_for<Braced, for_scalar, E, All>;
};

/// In a list whose own type is not written. `Whole` has a hole for that list. A pair's constructors
/// bind their arguments, so one that is `Complete` before the suspension needs them copied.
template <class Whole, std::size_t Index, bool Complete> struct in_inner_list {
  using tuple = typename target_of<Whole, accepts<Whole, for_tuple<Whole>>>::type;

  template <class E> static constexpr auto choose_part() {
    if constexpr (Complete && !std::is_void_v<tuple>) {
      using part = std::tuple_element_t<Index, tuple>;
      constexpr bool copied = !std::is_reference_v<part> && std::is_convertible_v<E, part>;
      return chosen<std::conditional_t<copied, bare<part>, void>>();
    } else {
      return chosen<void>();
    }
  }

  template <class E, class All> static constexpr bool open = std::is_void_v<tuple>;
  template <class Probe, class E> using otherwise = pointee<decltype(choose_part<E>())>;
};

/// A compiler that resolves the stand-ins in another way must not decide anything by them.
template <class> struct sample_probes {
  struct object {
    ~object();
  };
  template <class P> struct taking {
    static void take(P);
    template <class Make> auto operator()(Make it) const -> decltype(take(it()));
  };
  template <class P, class Stand> static constexpr bool fits = accepts<taking<P>, Stand>;
  using noting = for_conversion<object, object&>;

  static constexpr bool work =
      fits<const object&, for_const_reference<object&>> &&
      !fits<object, for_const_reference<object&>> && fits<object, for_value<object&>> &&
      !fits<object&&, for_value<object&>> && !fits<object, for_deduced<object&>> &&
      !fits<const int&, for_scalar_conversion<int&>> &&
      std::is_same_v<typename target_of<object, fits<object, noting>>::type, object>;
};

template <class Probe, class Place, class ByValue, class E, class All> struct operand_inquiry {
  static_assert(sample_probes<std::void_t<E>>::work,
                "astream: this compiler cannot tell how a template takes an operand before a "
                "suspension; await into a variable first");

  template <class Stand> static constexpr bool takes = accepts_for<Probe, Stand, E, All>;
  using plain = bare<E>;
  using key_type = types<Probe, E>;

  static constexpr auto choose() {
    if constexpr (!Place::template open<E, All>)
      return choose_otherwise();
    else if constexpr (takes<for_deduced<E>>)
      return choose_otherwise();
    else if constexpr (std::is_array_v<plain> || std::is_function_v<plain>)
      return choose_conversion();
    else if constexpr (takes<for_const_reference<E>>)
      return as_it_is<E>();
    else if constexpr (takes<for_value<E>> && (!std::is_scalar_v<plain> || takes<for_lvalue<E>>))
      return v2::choose_copy<plain, E>();
    else if constexpr (takes<for_lvalue<E>>)
      return as_it_is<E>();
    else
      return choose_conversion();
  }

  static constexpr auto choose_conversion() {
    using target = typename target_of<key_type, takes<for_conversion<key_type, E>>>::type;
    // A scalar's value serves every scalar target, and the elements of a pack may have several.
    if constexpr (std::is_void_v<target> || (std::is_scalar_v<target> && takes_scalar())) {
      if constexpr (takes_scalar())
        return v2::choose_copy<plain, E>();
      else
        return choose_otherwise();
    } else if constexpr (std::is_same_v<target, plain>) {
      return as_it_is<E>(); // an rvalue reference
    } else if constexpr (std::is_base_of_v<target, plain>) {
      return v2::choose_copy<std::conditional_t<takes<for_value<target>>, target, void>, E>();
    } else if constexpr (!std::is_move_constructible_v<target>) {
      return std::conditional_t<takes<for_const_reference<target>>, chosen<target>, as_it_is<E>>();
    } else {
      return v2::choose_copy<target, E>();
    }
  }

  static constexpr bool takes_scalar() {
    if constexpr (std::is_scalar_v<plain> && std::is_reference_v<E>)
      return takes<for_scalar_conversion<E>>;
    else
      return false;
  }

  static constexpr auto choose_otherwise() {
    using target = typename Place::template otherwise<Probe, E>::type;
    if constexpr (!std::is_void_v<target>)
      return v2::choose_copy<target, E>();
    else if constexpr (!std::is_reference_v<E> || !std::is_same_v<decay<E>, plain>)
      return as_it_is<E>();
    else
      return v2::choose_copy<std::conditional_t<ByValue::value, decay<E>, void>, E>();
  }
};

/// The lowering reads the specializations of this template, to check what was decided.
template <int Site, class Probe, class E, class Kept> struct decided : identity<Kept> {};

/// What keeps an operand whose `decltype` is `E`. `All` has those of its pack, if it is in one.
template <int Site, class Probe, class Place, class ByValue, class E, class All = types<E>>
using taken =
    typename decided<Site, bare<Probe>, E,
                     typename pointee<decltype(operand_inquiry<bare<Probe>, Place, ByValue, E,
                                                               All>::choose())>::type>::type;

/// Copy-initializes a `Kept`.
template <class Kept, class E> ASTREAM_FUSE inline Kept convert(E&& operand) {
  if constexpr (std::is_scalar_v<Kept> && std::is_scalar_v<unref<E>>)
    return static_cast<Kept>(operand);
  else
    return static_cast<E&&>(operand);
}

/// The `decltype` of a member access, as a value if it names a bit-field. `Size` takes its size.
template <class Size, class Object, class E>
using field = std::conditional_t<(std::is_integral_v<unref<E>> || std::is_enum_v<bare<E>>) &&
                                     !accepts<bare<Size>, Object>,
                                 bare<E>, E>;

/// A literal `0`, which once it is kept would no longer convert to a pointer.
template <class Probe, class E>
using zero = std::conditional_t<accepts<bare<Probe>, E>, E, std::nullptr_t>;

/// What keeps a string literal: an object that is made from it, unless that needs no destructor, as
/// a format string does not. Its constructor may need the literal as a constant.
template <class Kept, class E>
using from_literal = std::conditional_t<std::is_trivially_destructible_v<Kept>, E, Kept>;

template <class Kept, class Get, class E>
constexpr decltype(auto) kept_or([[maybe_unused]] const Get& get, [[maybe_unused]] E& literal) {
  if constexpr (std::is_reference_v<Kept>)
    return literal;
  else
    return get();
}

template <std::size_t Index, class Kept> struct kept_element {
  template <class E>
  kept_element(std::in_place_t, E&& element)
      : source(detail::address_of(element)), value(v2::convert<Kept>(static_cast<E&&>(element))) {}

  template <class Wanted> void find(Wanted*& found, const volatile void* element) noexcept {
    if constexpr (std::is_same_v<Wanted, Kept>) {
      if (found || source != element) return;
      source = nullptr; // one object may be passed twice
      found = detail::address_of(value);
    }
  }

  const volatile void* source;
  Kept value;
};
struct nothing_kept {
  template <class E> nothing_kept(std::in_place_t, E&&) noexcept {}
  template <class Wanted> void find(Wanted*&, const volatile void*) noexcept {}
};
template <std::size_t Index, class T> struct kept_element<Index, T&> : nothing_kept {
  using nothing_kept::nothing_kept;
};
template <std::size_t Index, class T> struct kept_element<Index, T&&> : nothing_kept {
  using nothing_kept::nothing_kept;
};

template <class Indices, class... Kept> struct kept_elements;
template <std::size_t... Is, class... Kept>
struct kept_elements<std::index_sequence<Is...>, Kept...> : kept_element<Is, Kept>... {
  template <class... Es>
  explicit kept_elements(std::in_place_t, Es&&... elements)
      : kept_element<Is, Kept>(std::in_place, static_cast<Es&&>(elements))... {}

  /// A call's arguments are evaluated in any order, so an element is known by its address.
  template <class Wanted, class E> Wanted&& take(E&& element) noexcept {
    if constexpr (std::is_reference_v<Wanted>) {
      return static_cast<E&&>(element);
    } else {
      Wanted* found = nullptr;
      (static_cast<kept_element<Is, Kept>&>(*this).find(found, detail::address_of(element)), ...);
      return std::move(*found);
    }
  }
};

/// The copies of those elements of a pack of variables that are taken by value.
template <class... Kept> using kept_pack = kept_elements<std::index_sequence_for<Kept...>, Kept...>;
inline constexpr std::in_place_t from_elements{};

} // namespace astream::detail::v2

#endif
