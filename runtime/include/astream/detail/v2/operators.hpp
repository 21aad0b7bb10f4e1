// Operators of a template, which only an instantiation shows to be built in or overloaded.
#ifndef ASTREAM_DETAIL_V2_OPERATORS_HPP
#define ASTREAM_DETAIL_V2_OPERATORS_HPP

#include <astream/detail/v2/operands.hpp>

namespace astream::detail::v2 {

/// Fits every overloaded operator that a `Class` does, and no built-in one.
template <class Class, class Scalar> struct for_overload : Class {
  operator Scalar() = delete;
  operator Scalar() const = delete;
};

template <class E> auto promoted(int) -> identity<decltype(+std::declval<E>())>;
template <class E> identity<void> promoted(long);

/// What a built-in operator would make of the operand, or void if an overloaded one binds it.
template <class Probe, class E> constexpr auto choose_built_in() {
  using plain = bare<E>;
  if constexpr (std::is_scalar_v<plain>) {
    return chosen<std::conditional_t<accepts<Probe, for_scalar_conversion<E>>, plain, void>>();
  } else if constexpr (std::is_class_v<plain>) {
    using scalar = typename decltype(v2::promoted<E>(0))::type;
    if constexpr (!std::is_scalar_v<scalar> || !std::is_convertible_v<E, scalar>) {
      return chosen<void>();
    } else if constexpr (std::is_final_v<plain>) {
      return chosen<std::conditional_t<accepts<Probe, scalar>, scalar, void>>();
    } else {
      using stand = for_overload<plain, scalar>;
      using qualified = std::conditional_t<std::is_const_v<unref<E>>, const stand, stand>;
      using passed = std::conditional_t<std::is_lvalue_reference_v<E>, qualified&, qualified&&>;
      return chosen<std::conditional_t<accepts<Probe, passed>, void, scalar>>();
    }
  } else {
    return chosen<void>();
  }
}

struct assignment_operator {
  template <class Of, class To>
  auto operator()(Of of, To to) const -> decltype(void(to() = &bare<decltype(of())>::operator=));
};

/// On the right of an assignment to a `Left`. An `operator=` that forwards its argument, as that of
/// std::variant does, may take a stand-in that converts; its signature shows that it binds.
template <class Left> struct in_assignment {
  template <class E, class All>
  static constexpr bool open =
      !v2::has_signature<assignment_operator, bare<Left>, bare<Left>&, E&&>();
  template <class Probe, class E>
  using otherwise =
      pointee<std::conditional_t<std::is_class_v<bare<E>>,
                                 decltype(v2::choose_built_in<Probe, E>()), chosen<void>>>;
};

/// On the left of any other operator. One that scales a class by any number must not be
/// instantiated with a stand-in, and an operand cannot be put in braces.
struct in_operator {
  template <class E, class All> static constexpr bool open = std::is_class_v<bare<E>>;
  template <class Probe, class E>
  using otherwise = pointee<decltype(v2::choose_built_in<Probe, E>())>;
};

namespace overloads {

struct conjunction {
  static constexpr bool goes_on_if = true;
  template <class L, class R>
  static auto find(rank<2>) -> decltype(void(std::declval<L>().operator&&(std::declval<R>())), 0);
  template <class L, class R>
  static auto find(rank<1>) -> decltype(void(operator&&(std::declval<L>(), std::declval<R>())), 0);
  template <class, class> static void find(rank<0>);
};
struct disjunction {
  static constexpr bool goes_on_if = false;
  template <class L, class R>
  static auto find(rank<2>) -> decltype(void(std::declval<L>().operator||(std::declval<R>())), 0);
  template <class L, class R>
  static auto find(rank<1>) -> decltype(void(operator||(std::declval<L>(), std::declval<R>())), 0);
  template <class, class> static void find(rank<0>);
};

} // namespace overloads

/// `&&` or `||`. An overloaded one always evaluates its right operand.
template <class Operator, class L, class R> struct logical {
  static constexpr bool overloaded =
      !std::is_void_v<decltype(Operator::template find<L, R>(rank<2>{}))>;
  using left = std::conditional_t<overloaded, operand<L>, bool>;

  template <class Kept> static bool goes_on([[maybe_unused]] const Kept& kept) noexcept {
    if constexpr (overloaded)
      return true;
    else
      return kept == Operator::goes_on_if;
  }
};

template <class L, class R> using logical_and = logical<overloads::conjunction, L, R>;
template <class L, class R> using logical_or = logical<overloads::disjunction, L, R>;

} // namespace astream::detail::v2

#endif
