// How operators hand items on, and keep them.
//
// A stream's item type is `T` if the consumer may move from the item, and `T&` if it is only lent.
#ifndef ASTREAM_DETAIL_OPERATORS_ITEMS_HPP
#define ASTREAM_DETAIL_OPERATORS_ITEMS_HPP

#include <astream/detail/base/copyable.hpp>

#include <tuple>

namespace astream::detail {

/// The item type for an expression's `decltype`: an lvalue is lent, and an rvalue is owned.
template <class E>
using item_for = std::conditional_t<std::is_lvalue_reference_v<E>, E, std::remove_reference_t<E>>;

template <class T> struct owned_of {
  using type = T;
};
/// An item in a form that outlives the stream's next move. The pairs and tuples of `enumerate` and
/// `zip` may hold lent parts.
template <class Item> using owned = typename owned_of<bare<Item>>::type;
template <class A, class B> struct owned_of<std::pair<A, B>> {
  using type = std::pair<owned<A>, owned<B>>;
};
template <class... Ts> struct owned_of<std::tuple<Ts...>> {
  using type = std::tuple<owned<Ts>...>;
};

template <class Item, class... Others> struct common_item_of {
  using type = std::conditional_t<(std::is_same_v<Item, Others> && ...), Item,
                                  std::common_type_t<owned<Item>, owned<Others>...>>;
};
/// The item type of a stream that joins several.
template <class... Items> using common_item = typename common_item_of<Items...>::type;

/// An rvalue for an owned item, and an lvalue for a lent one.
template <class Item> Item&& pass(std::remove_reference_t<Item>& item) noexcept {
  return static_cast<Item&&>(item);
}

/// Moves an owned item, and copies a lent one.
template <class Item> owned<Item> keep(std::remove_reference_t<Item>& item) {
  static_assert(std::is_constructible_v<owned<Item>, Item&&>,
                "astream: this operator keeps items, and a lent one that cannot be copied cannot "
                "be kept; move it out first with transform([](auto& x) { return std::move(x); })");
  return static_cast<Item&&>(item);
}

/// `pass`, with a conversion if the item types differ.
template <class To, class From> decltype(auto) pass_as(std::remove_reference_t<From>& item) {
  if constexpr (std::is_same_v<To, From>)
    return detail::pass<From>(item);
  else
    return static_cast<To>(detail::pass<From>(item));
}

} // namespace astream::detail

#endif
