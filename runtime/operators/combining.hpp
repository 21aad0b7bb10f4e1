// Operators that read several sources, one move at a time.
#ifndef ASTREAM_OPERATORS_COMBINING_HPP
#define ASTREAM_OPERATORS_COMBINING_HPP

#include <astream/operators/sources.hpp>

namespace astream {
namespace detail {

template <class A, class B, class Item = common_item<item_of<A>, item_of<B>>>
[[async_iterator]] inline_enumerable<Item>
concat_items(A first, B second, [[enumerator_cancellation]] cancellation_token stop = {}) {
  if constexpr (is_single_pass<B>) {
    // It may have begun, so it is disposed even if it is never reached.
    [[await_using]] reader<B> rest = reader<B>(second, stop);
    for co_await (auto&& item : detail::upstream(first, stop))
      co_yield detail::pass_as<Item, item_of<A>>(item);
    for co_await (auto&& item : rest) co_yield detail::pass_as<Item, item_of<B>>(item);
  } else {
    for co_await (auto&& item : detail::upstream(first, stop))
      co_yield detail::pass_as<Item, item_of<A>>(item);
    for co_await (auto&& item : detail::upstream<keeps_pace<A>>(second, stop))
      co_yield detail::pass_as<Item, item_of<B>>(item);
  }
}

struct concat_op : adds_items {
  template <class B> static size_bounds hint(size_bounds first, B& second) {
    return total_of(first, detail::hint_of(second));
  }
  template <class A, class B> static auto run(A first, B second) {
    return detail::concat_items(std::move(first), std::move(second));
  }
};

template <class A> auto concat_all(A&& only) { return astream::as_stream(std::forward<A>(only)); }
template <class A, class B, class... Rest> auto concat_all(A&& first, B&& second, Rest&&... rest) {
  auto both = detail::apply_operator<concat_op>(std::forward<A>(first),
                                                detail::hold(std::forward<B>(second)));
  if constexpr (sizeof...(Rest) == 0)
    return both;
  else
    return detail::concat_all(std::move(both), std::forward<Rest>(rest)...);
}

/// Adds an item of `source` to each tuple of `rows`.
template <class Row, class Rows, class S>
[[async_iterator]] inline_enumerable<Row>
zip_items(Rows rows, S source, [[enumerator_cancellation]] cancellation_token stop = {}) {
  [[await_using]] reader<S> column = reader<S>(source, stop);
  for co_await (auto&& row : detail::upstream(rows, stop)) {
    if (!co_await column.move_next_async()) break;
    co_yield std::tuple_cat(std::move(row), std::tuple<item_of<S>>(column.current()));
  }
}

template <class Rows> auto zip_all(Rows rows) { return rows; }
template <class Rows, class S, class... Rest> auto zip_all(Rows rows, S source, Rest... rest) {
  using row = decltype(std::tuple_cat(std::declval<item_of<Rows>>(),
                                      std::declval<std::tuple<item_of<S>>>()));
  const size_bounds hint = shorter_of(rows.size_hint(), detail::hint_of(source));
  return detail::zip_all(
      detail::hinted(hint, detail::zip_items<row>(std::move(rows), std::move(source))),
      std::move(rest)...);
}

} // namespace detail

/// The items of each source in turn, in their common type.
template <class... Ss> auto concat(Ss&&... sources) {
  detail::require_streams<Ss...>();
  return detail::concat_all(std::forward<Ss>(sources)...);
}

/// Tuples of an item from each source, read from left to right, until one of them ends.
template <class S, class... Ss> auto zip(S&& source, Ss&&... others) {
  detail::require_streams<S, Ss...>();
  using row = std::tuple<detail::item_of<detail::held<S>>>;
  auto column = detail::hold(std::forward<S>(source));
  const size_bounds hint = detail::hint_of(column);
  auto rows = detail::items_as<row>(detail::paced_if<true>(std::move(column)));
  return detail::zip_all(detail::hinted<true>(hint, std::move(rows)),
                         detail::hold(std::forward<Ss>(others))...);
}

} // namespace astream

#endif
