// Operators that consume a stream, and give a task. Each takes a token as its last argument.
#ifndef ASTREAM_OPERATORS_ENDS_HPP
#define ASTREAM_OPERATORS_ENDS_HPP

#include <astream/operators/adaptor.hpp>

namespace astream {
namespace detail {

/// A hint may be wrong, and the stream may fail long before its end.
inline constexpr std::size_t most_bytes_reserved = std::size_t{256} << 20;

template <class C>
auto make_room(C& items, size_bounds hint, rank<1>) -> decltype(void(items.reserve(0))) {
  constexpr std::size_t most = most_bytes_reserved / sizeof(typename C::value_type);
  if (hint != size_bounds::endless()) items.reserve(hint.lower < most ? hint.lower : most);
}
template <class C> void make_room(C&, size_bounds, rank<0>) noexcept {}

template <class C, class T>
auto append(C& items, T&& item, rank<1>) -> decltype(void(items.push_back(std::forward<T>(item)))) {
  items.push_back(std::forward<T>(item));
}
template <class C, class T> void append(C& items, T&& item, rank<0>) {
  items.insert(items.end(), std::forward<T>(item));
}

template <class C> struct to_op : reads_hint {
  template <class S> [[async]] static inline_task<C> run(S source, cancellation_token stop = {}) {
    C items;
    detail::make_room(items, detail::hint_of(source), rank<1>{});
    for co_await (auto&& item : detail::upstream(source, stop))
      detail::append(items, detail::keep<item_of<S>>(item), rank<1>{});
    co_return std::move(items);
  }
};

template <template <class...> class C> struct to_deduced_op : reads_hint {
  template <class S> static auto run(S source, cancellation_token stop = {}) {
    return to_op<C<owned<item_of<S>>>>::run(std::move(source), std::move(stop));
  }
};

struct for_each_op : ends_stream {
  ASTREAM_OPERATOR_NEEDS("for_each needs a callable that takes the stream's item",
                         gives<anything, A, item_of<S>>);

  template <class S, class F>
  [[async]] static inline_task<> run(S source, F action, cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      call_frame<F, item_of<S>> frame;
      static_cast<void>(co_await frame.call(action, stop, item));
    }
  }
};

struct fold_op : ends_stream {
  ASTREAM_OPERATOR_NEEDS("fold needs a first total, and a callable that takes the total and the "
                         "stream's item and returns the new total",
                         gives<a_new<A>::template value, B, A, item_of<S>>);

  template <class S, class T, class F>
  [[async]] static inline_task<T> run(S source, T total, F combine, cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      call_frame<F, T, item_of<S>> frame;
      total = co_await frame.call(combine, stop, total, item);
    }
    co_return std::move(total);
  }
};

struct count_op : ends_stream {
  template <class S>
  [[async]] static inline_task<std::size_t> run(S source, cancellation_token stop = {}) {
    std::size_t seen = 0;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      static_cast<void>(item);
      ++seen;
    }
    co_return seen;
  }
};

struct sum_op : ends_stream {
  template <class S, class T = owned<item_of<S>>>
  [[async]] static inline_task<T> run(S source, cancellation_token stop = {}) {
    T total = T();
    for co_await (auto&& item : detail::upstream(source, stop))
      total += detail::pass<item_of<S>>(item);
    co_return std::move(total);
  }
};

/// Gives one item. `Rule::replaces(chosen, item)` says whether a later one takes its place.
template <class Rule> struct choose_op : ends_stream {
  template <class S, class T = owned<item_of<S>>>
  [[async]] static inline_task<T> run(S source, cancellation_token stop = {}) {
    std::optional<T> chosen;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      if (!chosen || Rule::replaces(*chosen, item)) chosen.emplace(detail::keep<item_of<S>>(item));
    }
    if (!chosen) detail::misuse(Rule::complaint);
    co_return std::move(*chosen);
  }
};
struct least {
  static constexpr const char* complaint = "astream: min() of an empty stream";
  template <class T, class U> static bool replaces(T& chosen, U& item) { return item < chosen; }
};
struct greatest {
  static constexpr const char* complaint = "astream: max() of an empty stream";
  template <class T, class U> static bool replaces(T& chosen, U& item) { return chosen < item; }
};
struct latest {
  static constexpr const char* complaint = "astream: last() of an empty stream";
  template <class T, class U> static bool replaces(T&, U&) { return true; }
};

struct first_op : ends_stream {
  template <class S>
  [[async]] static inline_task<owned<item_of<S>>> run(S source, cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop))
      co_return detail::keep<item_of<S>>(item);
    detail::misuse("astream: first() of an empty stream");
  }
};

/// Gives `Decisive` as soon as the test does, and else its opposite.
template <bool Decisive> struct search_op : ends_stream {
  ASTREAM_OPERATOR_NEEDS(
      "any_of and all_of need a callable that takes the stream's item and returns bool",
      gives<a_condition, A, item_ref<S>>);

  template <class S, class F>
  [[async]] static inline_task<bool> run(S source, F test, cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      item_call<F, S> frame;
      if (static_cast<bool>(co_await frame.call(test, stop, item)) == Decisive) co_return Decisive;
    }
    co_return !Decisive;
  }
};

struct contains_op : ends_stream {
  template <class S, class T>
  [[async]] static inline_task<bool> run(S source, T wanted, cancellation_token stop = {}) {
    for co_await (auto&& item : detail::upstream(source, stop)) {
      if (item == wanted) co_return true;
    }
    co_return false;
  }
};

} // namespace detail

/// `to<Container>()`: the items in a container, which reserves room from the source's size_hint.
template <class Container, class... As> auto to(As&&... arguments) {
  return detail::adaptor<detail::to_op<Container>, 0>()(std::forward<As>(arguments)...);
}
/// `to<std::vector>()`: the same, with the element type deduced.
template <template <class...> class Container, class... As> auto to(As&&... arguments) {
  return detail::adaptor<detail::to_deduced_op<Container>, 0>()(std::forward<As>(arguments)...);
}

/// `for_each(action)`: calls `action(item)` for each item.
inline constexpr detail::adaptor<detail::for_each_op, 1> for_each{};
/// `fold(total, combine)`: the last `total = combine(total, item)`.
inline constexpr detail::adaptor<detail::fold_op, 2> fold{};
inline constexpr detail::adaptor<detail::count_op, 0> count{};
/// `sum()`: adds the items to a value-initialized one, with `+=`.
inline constexpr detail::adaptor<detail::sum_op, 0> sum{};

// These four throw invalid_operation for an empty stream. Of equal items, the first is chosen.
inline constexpr detail::adaptor<detail::choose_op<detail::least>, 0> min{};
inline constexpr detail::adaptor<detail::choose_op<detail::greatest>, 0> max{};
inline constexpr detail::adaptor<detail::first_op, 0> first{};
inline constexpr detail::adaptor<detail::choose_op<detail::latest>, 0> last{};

// These three stop reading as soon as they know the answer.
inline constexpr detail::adaptor<detail::search_op<true>, 1> any_of{};
inline constexpr detail::adaptor<detail::search_op<false>, 1> all_of{};
inline constexpr detail::adaptor<detail::contains_op, 1> contains{};

} // namespace astream

#endif
