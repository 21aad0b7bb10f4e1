// How items are yielded and bound, streams of rvalue references included.
#ifndef ASTREAM_DETAIL_V2_ITEMS_HPP
#define ASTREAM_DETAIL_V2_ITEMS_HPP

#include <astream/detail/v2/plain.hpp>

namespace astream::detail {
namespace v2 {

/// What must outlive `co_yield e`. A stream of `T&&` lends a copy of an lvalue.
template <class Item, class E>
using yielded =
    std::conditional_t<std::is_rvalue_reference_v<Item> && !std::is_convertible_v<E, Item>,
                       bare<Item>, lowering::yielded<Item, E>>;

template <class N, class = void> inline constexpr bool gives_rvalues = false;
template <class N>
inline constexpr bool gives_rvalues<N, std::void_t<typename bare<N>::value_type>> =
    std::is_rvalue_reference_v<typename bare<N>::value_type>;

template <class Loop> inline constexpr bool lends_rvalues = false;
template <class E>
inline constexpr bool lends_rvalues<direct_loop<E>> =
    std::is_rvalue_reference_v<typename direct_loop<E>::item_type>;
template <class E>
inline constexpr bool lends_rvalues<pattern_loop<E>> = gives_rvalues<enumerator_type<E>>;

/// What initializes a loop's `auto&&` variable.
template <class Loop> ASTREAM_FUSE inline decltype(auto) item_in_place(Loop& source) {
  if constexpr (lends_rvalues<Loop>)
    return source.take();
  else
    return source.current();
}

/// What initializes a loop's variable of the type `T`.
template <class T, class Loop> ASTREAM_FUSE inline decltype(auto) item_for_a(Loop& source) {
  if constexpr (std::is_lvalue_reference_v<T>)
    return source.current();
  else
    return source.take();
}

// A reference to the item of a source that cannot wait is found again, and not stored: a machine
// that points into itself cannot be kept in registers. A debugger still gets to see it.

template <class Loop> constexpr bool must_keep_item(const Loop&) noexcept {
  return may_wait<Loop> || !optimized;
}
template <class Loop, class Kept>
ASTREAM_FUSE inline auto& lent([[maybe_unused]] Loop& source, [[maybe_unused]] Kept& kept) {
  if constexpr (may_wait<Loop>)
    return v2::in(kept);
  else
    return source.current();
}

} // namespace v2

namespace unlowered {

/// The analysis reads `for co_await (T x : e)` as `for (T x : loop_source<T>(e))`. For a
/// type that it cannot repeat it writes `int` or `int&`, and for `auto&&`, `void`.
template <class Item> struct loop_range {
  const loop_range& begin() const noexcept { return *this; }
  const loop_range& end() const noexcept { return *this; }
  bool operator!=(const loop_range&) const noexcept { return false; }
  void operator++() const noexcept {}
  Item operator*() const noexcept { std::abort(); }
};

/// Only the promise of another library's coroutine knows what it can await, so any class may do.
template <class E, class N = enumerator_type<E>,
          class = std::enable_if_t<std::is_class_v<bare<move_operand<N>>>>,
          class = decltype(std::declval<N&>().current())>
struct foreign_items {
  N& enumerator;
  decltype(auto) current() { return enumerator.current(); }
  decltype(auto) take() { return detail::take_item(enumerator); }
};

template <class E> loop<E>& any_loop(rank<2>);
template <class E> foreign_items<E>& any_loop(rank<1>);
template <class E> void any_loop(rank<0>);

template <class T, class E> auto loop_source(E&&) {
  constexpr bool fits = !std::is_void_v<decltype(any_loop<E>(rank<2>()))>;
  constexpr bool is_task = !fits && is_awaitable<E>;
  static_assert(!is_task, "astream: 'for co_await' needs an enumerable or an enumerator, and this "
                          "is a task; write co_await before it to get its result");
  static_assert(fits || is_task,
                "astream: 'for co_await' needs an enumerable or an enumerator: a type "
                "with get_async_enumerator(), or with an awaitable move_next_async() "
                "and current(); for a container or a generator, use a plain 'for'");
  if constexpr (!fits)
    return loop_range<int>();
  else if constexpr (std::is_void_v<T>)
    return loop_range<decltype(v2::item_in_place(any_loop<E>(rank<2>())))>();
  else
    return loop_range<decltype(v2::item_for_a<T>(any_loop<E>(rank<2>())))>();
}

} // namespace unlowered
} // namespace astream::detail

#endif
