// Operators that make new items from each item, or look at it.
#ifndef ASTREAM_OPERATORS_MAPPING_HPP
#define ASTREAM_OPERATORS_MAPPING_HPP

#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/sources.hpp>

namespace astream {
namespace detail {

/// Two functions, because only one with a single place to wait is fused into its consumer.
struct transform_op : keeps_size {
  ASTREAM_OPERATOR_NEEDS("transform needs a callable that takes the stream's item and returns a "
                         "value; for an action, use tap or for_each",
                         gives<a_value, A, item_of<S>>);

  template <class S, class F, if_async_call<false, F, item_of<S>> = 0>
  [[async_iterator]] static inline_enumerable<call_result<F, item_of<S>>>
  run(S source, F map, [[enumerator_cancellation]] cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      call_frame<F, item_of<S>> frame;
      co_yield frame.call_directly(map, stop, item);
    }
  }
  template <class S, class F, if_async_call<true, F, item_of<S>> = 0>
  [[async_iterator]] static inline_enumerable<call_result<F, item_of<S>>>
  run(S source, F map, [[enumerator_cancellation]] cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      call_frame<F, item_of<S>> frame;
      co_yield co_await frame.call(map, stop, item);
    }
  }
};

struct flat_map_op : unknown_size {
  ASTREAM_OPERATOR_NEEDS(
      "flat_map needs a callable that takes the stream's item and returns a stream or a range",
      gives<a_source, A, item_of<S>>);

  template <class S, class F, class Inner = returned_source<F, item_of<S>>>
  [[async_iterator]] static inline_enumerable<item_of<Inner>>
  run(S source, F expand, [[enumerator_cancellation]] cancellation_token stop = {}) {
    // The elements of a container are in hand, so they all come before a cancellation.
    constexpr bool in_hand = is_in_memory<Inner>;
    const cancellation_token none;
    late_items late(in_hand ? stop : none);
    for co_await (auto&& item : detail::upstream(source, stop)) {
      call_frame<F, item_of<S>> frame;
      call_awaitable<F, item_of<S>> call = frame.call(expand, stop, item); // it may lend its result
      Inner parts = detail::hold_stream_or_range(co_await std::forward<decltype(call)>(call));
      if constexpr (in_hand) {
        std::optional<std::size_t> left = parts.size_hint().upper;
        late.took_item();
        late.count_again();
        for co_await (auto&& part : detail::upstream<keeps_pace<S>>(parts, none)) {
          if (!left) late.count_again(); // with no size, it asks for one move at a time
          const late_items::holding rest(late, left ? --*left : 1);
          co_yield detail::pass<item_of<Inner>>(part);
        }
        late.throw_if_cancelled_and_drained();
      } else {
        for co_await (auto&& part : detail::upstream<keeps_pace<S>>(parts, stop))
          co_yield detail::pass<item_of<Inner>>(part);
      }
    }
  }
};

struct enumerate_op : keeps_size {
  template <class S, class Numbered = std::pair<std::size_t, item_of<S>>>
  [[async_iterator]] static inline_enumerable<Numbered>
  run(S source, [[enumerator_cancellation]] cancellation_token stop = {}) {
    std::size_t index = 0;
    for co_await (auto&& item : detail::upstream(source, stop))
      co_yield Numbered(index++, detail::pass<item_of<S>>(item));
  }
};

struct scan_op : keeps_size {
  ASTREAM_OPERATOR_NEEDS("scan needs a first total, and a callable that takes the total and the "
                         "stream's item and returns the new total",
                         gives<a_new<A>::template value, B, A, item_of<S>>);

  template <class S, class T, class F>
  [[async_iterator]] static inline_enumerable<std::conditional_t<really_copyable<T>(), T, const T&>>
  run(S source, T total, F combine, [[enumerator_cancellation]] cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      call_frame<F, T, item_of<S>> frame;
      total = co_await frame.call(combine, stop, total, item);
      co_yield total;
    }
  }
};

struct tap_op : keeps_size {
  ASTREAM_OPERATOR_NEEDS("tap needs a callable that takes the stream's item",
                         gives<anything, A, item_ref<S>>);

  template <class S, class F>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, F look, [[enumerator_cancellation]] cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      item_call<F, S> frame;
      static_cast<void>(co_await frame.call(look, stop, item));
      co_yield detail::pass<item_of<S>>(item);
    }
  }
};

} // namespace detail

/// `transform(map)`: `map(item)` for each item. If that is an lvalue reference, it is lent.
inline constexpr detail::adaptor<detail::transform_op, 1> transform{};
/// `flat_map(expand)`: the items of each `expand(item)`, a stream or a range, in turn.
inline constexpr detail::adaptor<detail::flat_map_op, 1> flat_map{};
/// `enumerate()`: pairs of an index, from 0, and an item.
inline constexpr detail::adaptor<detail::enumerate_op, 0> enumerate{};
/// `scan(total, combine)`: each `total = combine(total, item)`. One that cannot be copied is lent.
inline constexpr detail::adaptor<detail::scan_op, 2> scan{};
/// `tap(look)`: calls `look(item)`, and passes the item on.
inline constexpr detail::adaptor<detail::tap_op, 1> tap{};

} // namespace astream

#endif
