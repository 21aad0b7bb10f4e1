// Operators that pass some items on, unchanged.
#ifndef ASTREAM_OPERATORS_FILTERING_HPP
#define ASTREAM_OPERATORS_FILTERING_HPP

#include <astream/operators/adaptor.hpp>

namespace astream {
namespace detail {

template <class F, class T> bool test_directly(F& wanted, const cancellation_token& stop, T& item) {
  return static_cast<bool>(call_frame<F, T&>().call_directly(wanted, stop, item));
}

/// Two functions, because only one with a single place to wait is fused into its consumer.
struct filter_op : may_drop_items {
  ASTREAM_OPERATOR_NEEDS("filter needs a callable that takes the stream's item and returns bool",
                         gives<a_condition, A, item_ref<S>>);

  template <class S, class F, if_async_call<false, F, item_ref<S>> = 0>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, F wanted, [[enumerator_cancellation]] cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      if (detail::test_directly(wanted, stop, item)) co_yield detail::pass<item_of<S>>(item);
    }
  }
  template <class S, class F, if_async_call<true, F, item_ref<S>> = 0>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, F wanted, [[enumerator_cancellation]] cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      item_call<F, S> frame;
      if (co_await frame.call(wanted, stop, item)) co_yield detail::pass<item_of<S>>(item);
    }
  }
};

struct take_op {
  static size_bounds hint(size_bounds all, item_count count) {
    return shorter_of(all, size_bounds::exactly(count.value));
  }

  template <class S, std::enable_if_t<!is_single_pass<S>, int> = 0>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, item_count left, [[enumerator_cancellation]] cancellation_token stop = {}) {
    if (left.value == 0) co_return;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      co_yield detail::pass<item_of<S>>(item);
      if (--left.value == 0) break;
    }
  }
  /// A run that may have begun is disposed even if nothing is taken from it.
  template <class S, std::enable_if_t<is_single_pass<S>, int> = 0>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, item_count left, [[enumerator_cancellation]] cancellation_token stop = {}) {
    if (left.value == 0) {
      reader<S> unread(source, stop);
      co_await unread.dispose_async();
      co_return;
    }
    for co_await (auto&& item : detail::upstream(source, stop)) {
      co_yield detail::pass<item_of<S>>(item);
      if (--left.value == 0) break;
    }
  }
};

struct take_while_op : may_drop_items {
  ASTREAM_OPERATOR_NEEDS(
      "take_while needs a callable that takes the stream's item and returns bool",
      gives<a_condition, A, item_ref<S>>);

  template <class S, class F>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, F wanted, [[enumerator_cancellation]] cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      item_call<F, S> frame;
      if (!co_await frame.call(wanted, stop, item)) break;
      co_yield detail::pass<item_of<S>>(item);
    }
  }
};

struct drop_op {
  static size_bounds hint(size_bounds all, item_count count) { return rest_of(all, count.value); }

  template <class S>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, item_count left, [[enumerator_cancellation]] cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      if (left.value > 0)
        --left.value;
      else
        co_yield detail::pass<item_of<S>>(item);
    }
  }
};

struct drop_while_op : may_drop_items {
  ASTREAM_OPERATOR_NEEDS(
      "drop_while needs a callable that takes the stream's item and returns bool",
      gives<a_condition, A, item_ref<S>>);

  template <class S, class F>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, F unwanted, [[enumerator_cancellation]] cancellation_token stop = {}) {
    bool dropping = true;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      if (dropping) {
        item_call<F, S> frame;
        dropping = static_cast<bool>(co_await frame.call(unwanted, stop, item));
      }
      if (!dropping) co_yield detail::pass<item_of<S>>(item);
    }
  }
};

} // namespace detail

/// `filter(wanted)`: the items for which `wanted(item)` is true.
inline constexpr detail::adaptor<detail::filter_op, 1> filter{};
/// `take(n)`: the first n items. The source is not asked for another.
inline constexpr detail::adaptor<detail::take_op, 1> take{};
/// `take_while(wanted)`: the items before the first one that is not wanted.
inline constexpr detail::adaptor<detail::take_while_op, 1> take_while{};
/// `drop(n)`: all but the first n items.
inline constexpr detail::adaptor<detail::drop_op, 1> drop{};
/// `drop_while(unwanted)`: the items from the first one that is not unwanted.
inline constexpr detail::adaptor<detail::drop_while_op, 1> drop_while{};

} // namespace astream

#endif
