// Whether a copy would compile. Containers claim to be copyable whatever they hold.
#ifndef ASTREAM_DETAIL_BASE_COPYABLE_HPP
#define ASTREAM_DETAIL_BASE_COPYABLE_HPP

#include <astream/detail/base/storage.hpp>

namespace astream::detail {

template <class T, class = void> inline constexpr bool is_tuple_like = false;
template <class T>
inline constexpr bool is_tuple_like<T, std::void_t<decltype(std::tuple_size<T>::value)>> = true;

template <class... Ts> struct types {};

template <class T> struct arguments_of {
  using type = types<>;
};
template <template <class...> class Wrapper, class... Ts> struct arguments_of<Wrapper<Ts...>> {
  using type = types<Ts...>;
};
template <template <class, std::size_t> class Array, class T, std::size_t Size>
struct arguments_of<Array<T, Size>> {
  using type = types<T>;
};

// What a copy of a T copies, as far as its interface shows.
template <class T, class = typename T::allocator_type>
types<typename T::value_type> parts_of(rank<5>);
template <class T> types<typename T::container_type> parts_of(rank<4>);
template <class T, class = std::enable_if_t<is_tuple_like<T>>>
typename arguments_of<T>::type parts_of(rank<3>);
template <class T, class = decltype(std::declval<T&>().has_value())>
typename arguments_of<T>::type parts_of(rank<2>);
template <class T, class = decltype(std::declval<T&>().valueless_by_exception())>
typename arguments_of<T>::type parts_of(rank<1>);
template <class T> types<> parts_of(rank<0>);

template <class T, int Depth = 0> constexpr bool really_copyable();

template <int Depth, class... Ts> constexpr bool all_copyable(types<Ts...>) {
  return (really_copyable<Ts, Depth>() && ...);
}

template <class T, int Depth> constexpr bool really_copyable() {
  constexpr int depth_limit = 8; // a type that holds itself, as JSON does, is taken at its word
  if constexpr (!std::is_class_v<T> || Depth == depth_limit)
    return true;
  else if constexpr (!std::is_copy_constructible_v<T>)
    return false;
  else if constexpr (std::is_trivially_copy_constructible_v<T>)
    return true;
  else
    return all_copyable<Depth + 1>(decltype(detail::parts_of<bare<T>>(rank<5>{})){});
}

} // namespace astream::detail

#endif
