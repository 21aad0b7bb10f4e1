// Streams that are made from values and ranges. They check their token before each item.
//
// Those with an end never suspend, so that a pipeline over one can become a plain loop. Where
// turns are needed, the first operator over them takes them.
#ifndef ASTREAM_OPERATORS_SOURCES_HPP
#define ASTREAM_OPERATORS_SOURCES_HPP

#include <astream/operators/adaptor.hpp>

#include <array>
#include <iterator>
#include <vector>

namespace astream {
namespace detail {

template <class R> R& range_in(R& range) noexcept { return range; }
template <class R> R& range_in(borrowed<R>& loan) noexcept { return *loan.source; }

template <class R> using iterator_of = decltype(lowering::begin_of(std::declval<R&>()));
template <class R> using element_of = decltype(*std::declval<iterator_of<R>&>());

template <class R, class = void> inline constexpr bool has_allocator = false;
template <class R>
inline constexpr bool has_allocator<R, std::void_t<typename R::allocator_type>> = true;

template <class R, class = void> inline constexpr bool passes_on_const = false;
template <class R>
inline constexpr bool passes_on_const<R, std::void_t<decltype(*std::declval<const R&>().begin())>> =
    !std::is_same_v<element_of<R>, element_of<const R>>;

/// Such elements could not be kept unless they were moved, and a view has nothing to destroy.
template <class R>
inline constexpr bool holds_move_only =
    !std::is_trivially_destructible_v<R> && !std::is_copy_constructible_v<bare<element_of<R>>>;

/// A view can look like a container in every other way.
template <class R, class = void> inline constexpr bool is_container = false;
template <class R>
inline constexpr bool is_container<R, std::enable_if_t<passes_on_const<R>>> =
    has_allocator<R> || holds_move_only<R>;

/// Whether a range's elements are known to die with it.
template <class R, class = void> inline constexpr bool owns_elements = is_container<R>;
template <class T, std::size_t Size>
inline constexpr bool owns_elements<std::array<T, Size>> = !std::is_const_v<T>;
template <class T>
inline constexpr bool owns_elements<generator<T>> = !std::is_lvalue_reference_v<T>;
#ifdef __cpp_lib_ranges
/// std::ranges::owning_view, known without <ranges>: of all views, only it gives up its base.
template <template <class> class View, class R>
inline constexpr bool owns_elements<
    View<R>, std::enable_if_t<std::is_same_v<decltype(std::declval<View<R>>().base()), R&&>>> =
    owns_elements<R> && std::is_same_v<element_of<View<R>>, element_of<R>>;
#endif

/// An element that is made on demand may be a proxy, as vector<bool>'s is.
template <class R> typename iterator_of<R>::value_type made_element(rank<1>);
template <class R> element_of<R> made_element(rank<0>);

template <class Held> struct range_item {
  using range = std::remove_reference_t<decltype(detail::range_in(std::declval<Held&>()))>;
  using element = element_of<range>;
  using type =
      std::conditional_t<!std::is_reference_v<element>,
                         decltype(detail::made_element<range>(rank<1>{})),
                         std::conditional_t<owns_elements<Held>, bare<element>, item_for<element>>>;
};

template <class R>
auto size_of(R& range, rank<1>) -> decltype(size_bounds::exactly(std::size(range))) {
  return size_bounds::exactly(static_cast<std::size_t>(std::size(range)));
}
template <class R> size_bounds size_of(R&, rank<0>) noexcept { return {}; }

template <class R, class Item = typename range_item<R>::type>
[[async_iterator]] inline_enumerable<Item>
range_items(R range, [[enumerator_cancellation]] cancellation_token stop = {}) {
  for (auto&& element : detail::range_in(range)) {
    stop.throw_if_cancellation_requested();
    co_yield static_cast<std::conditional_t<std::is_reference_v<Item>, Item,
                                            std::remove_reference_t<decltype(element)>&&>>(element);
  }
}

template <class R, class = void> inline constexpr bool has_stored_size = false;
template <class R>
inline constexpr bool has_stored_size<R, decltype(void(std::size(std::declval<R&>())))> =
    std::is_reference_v<element_of<R>>;

/// Whether a range's elements are already in memory, or it is a view of such elements.
template <class R, class = void>
inline constexpr bool is_stored = has_stored_size<R> || has_allocator<R>;
#ifdef __cpp_lib_ranges
template <class R>
inline constexpr bool is_stored<R, decltype(void(std::declval<R>().base()))> =
    has_stored_size<R> ||
    (std::forward_iterator<iterator_of<R>> && is_stored<bare<decltype(std::declval<R>().base())>>);
#endif

template <class R, class S> auto over_range(size_bounds hint, S&& items) {
  if constexpr (is_stored<bare<R>>)
    return detail::hinted(hint, tagged<S, in_memory>(std::forward<S>(items)));
  else
    return detail::hinted(hint, std::forward<S>(items));
}

template <class T>
[[async_iterator]] inline_enumerable<T>
count_up(T next, T last, [[enumerator_cancellation]] cancellation_token stop = {}) {
  for (; next < last; ++next) {
    stop.throw_if_cancellation_requested();
    co_yield next;
  }
}

template <class T> size_bounds distance_between(const T& first, const T& last) {
  if constexpr (std::is_integral_v<T> && sizeof(T) <= sizeof(std::size_t)) {
    const auto wide = [](T value) { return static_cast<std::size_t>(value); };
    return size_bounds::exactly(first < last ? wide(last) - wide(first) : 0);
  } else {
    return {};
  }
}

template <class T> [[async_iterator]] inline_enumerable<T> no_items() { co_return; }

template <class T>
[[async_iterator]] inline_enumerable<T>
copies_of(T value, [[enumerator_cancellation]] cancellation_token stop = {}) {
  for (pace turn;;) {
    co_await checkpoint{turn, stop};
    co_yield value;
  }
}

struct as_stream_op : keeps_size {
  template <class S> static auto run(S source) {
    return detail::items_as<item_of<S>>(std::move(source));
  }
};

} // namespace detail

/// The elements of a range. An lvalue is borrowed and an rvalue is taken over. The elements
/// of an rvalue container are moved out, and all others are lent.
template <class R> auto from_range(R&& range) {
  const size_bounds hint = detail::size_of(range, detail::rank<1>{});
  if constexpr (std::is_lvalue_reference_v<R>) {
    const detail::borrowed<std::remove_reference_t<R>> loan{detail::address_of(range)};
    return detail::over_range<R>(hint, detail::range_items(loan));
  } else {
    return detail::over_range<R>(hint, detail::range_items(std::forward<R>(range)));
  }
}
template <class T> auto from_range(std::initializer_list<T> elements) {
  return astream::from_range(std::vector<T>(elements));
}

/// Counts from `start` up to, but not including, `bound`, in their common type.
template <class A, class B> auto iota(A start, B bound) {
  using number = std::common_type_t<A, B>;
  const auto low = static_cast<number>(start), high = static_cast<number>(bound);
  return detail::hinted(detail::distance_between(low, high), detail::count_up(low, high));
}

template <class T> auto empty() {
  return detail::hinted(size_bounds::exactly(0), detail::no_items<T>());
}

/// Copies of `value`, without end.
template <class T> auto repeat(T value) {
  return detail::hinted<true>(size_bounds::endless(), detail::copies_of(std::move(value)));
}

/// Any source as one of our streams, which converts to `enumerable` and has `with_cancellation`.
inline constexpr detail::adaptor<detail::as_stream_op, 0> as_stream{};

namespace detail {

/// Holds what a callable gave in place of a stream, which may be a range.
template <class S> auto hold_stream_or_range(S&& source) {
  if constexpr (is_stream<S>)
    return detail::hold(std::forward<S>(source));
  else
    return astream::from_range(std::forward<S>(source));
}
template <class R, class = void> inline constexpr bool is_range = false;
template <class R>
inline constexpr bool
    is_range<R, std::void_t<decltype(lowering::range_begin(std::declval<R&>(), rank<2>{}))>> = true;
template <class R> using a_source = std::enable_if_t<is_stream<item_for<R>> || is_range<R>>;

template <class F, class A>
using returned_source = decltype(detail::hold_stream_or_range(std::declval<call_result<F, A>>()));

} // namespace detail
} // namespace astream

#endif
