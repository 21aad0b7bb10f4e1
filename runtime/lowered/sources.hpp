// Generated from runtime/operators/sources.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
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
auto
range_items(R range, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<Item>;
  struct range_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    R range;
    cancellation_token stop;
    using as_range_t = decltype((detail::range_in(range)))&&;
    using as_held = as_::variable<as_range_t, decltype((detail::range_in(range)))>;
    union { as_::shown<as_held> as_range; };
    union { as_::iterators<decltype(as_::begin_of(as_::in(as_range))), decltype(as_::end_of(as_::in(as_range)))> as_rest; };
    typedef decltype((*as_rest.next)) &&as_element_t;
    using as_held2 = as_::variable<as_element_t, decltype((*as_rest.next))>;
    union { as_::shown<as_held2> element; };

    using as_item_t = as_::yielded<as_::item<as_result>, decltype((static_cast<std::conditional_t<std::is_reference_v<Item>, Item,
                                            std::remove_reference_t<as_element_t>&&>>(as_::lvalue<as_element_t>())))>;
    union { as_::shown<as_item_t> as_item; };
    range_items_machine(as_::given<decltype(range)> range, as_::given<decltype(stop)> stop)
      : range(range.take()), stop(stop.take()) {} ~range_items_machine() {}
    auto astream_parameters() { return as_::tie(range, stop); }
    static constexpr as_::facts<> astream_facts() { return {"range_items", 1}; }
    enum class astream_notes {
      function_range_5fitems, file_sources_2ehpp, parameter_0_range, parameter_1_stop, local_2_outer = 0,
      yield_4_line = 81, yield_4_local = 2, member_0_as_5frange, member_2_element,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      decltype(range_items_machine::range)& range = this->range; decltype(range_items_machine::stop)& stop = this->stop;
      switch (state) { case -1: break; case -4: default: goto as_enter_0; }
      ::new (as_::at(as_range)) as_::cell<as_held>{detail::range_in(range)};
    as_enter_0: as_::guard as_guard{as_run, as_range}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_rest)) decltype(as_rest){as_::begin_of(as_::in(as_range)), as_::end_of(as_::in(as_range))};
    as_enter_1: as_::guard as_guard2{as_run, as_rest}; if (as_run.resuming()) goto as_enter_2;
      for (; as_rest.next != as_rest.last; ++as_rest.next) {
        ::new (as_::at(this->element)) as_::cell<as_held2>{*as_rest.next};
      as_enter_2: as_element_t& element = as_::in(this->element);
        as_::guard as_guard3{as_run, this->element}; if (as_run.resuming()) goto as_enter_3;
        stop.throw_if_cancellation_requested();
      as_enter_3: as_::guard as_guard4{as_run, as_item, as_run.past(0, -4)}; if (as_run.resuming()) goto as_yield_4;
        as_guard4.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return static_cast<std::conditional_t<std::is_reference_v<Item>, Item,
                                            std::remove_reference_t<as_element_t>&&>>(element); }()});
        as_run.give(as_::from(as_item)); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();

      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, range_items_machine, decltype(range), as_::cancellation<decltype(stop)>>(range, stop);
ASTREAM_V2_END }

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
auto
count_up(T next, T last, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<T>;
  struct count_up_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    T next;
    T last;
    cancellation_token stop;
    using as_item_t = as_::yielded<as_::item<as_result>, decltype((next))>; union { as_::shown<as_item_t> as_item; };
    count_up_machine(as_::given<decltype(next)> next, as_::given<decltype(last)> last, as_::given<decltype(stop)> stop)
      : next(next.take()), last(last.take()), stop(stop.take()) {} ~count_up_machine() {}
    auto astream_parameters() { return as_::tie(next, last, stop); }
    static constexpr as_::facts<> astream_facts() { return {"count_up", 1}; }
    enum class astream_notes {
      function_count_5fup, file_sources_2ehpp, parameter_0_next, parameter_1_last, parameter_2_stop, yield_4_line = 113,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      decltype(count_up_machine::next)& next = this->next; decltype(count_up_machine::last)& last = this->last;
      decltype(count_up_machine::stop)& stop = this->stop;
      switch (state) { case -1: break; case -4: default: goto as_enter_0; }
      for (; next < last; ++next) {
        stop.throw_if_cancellation_requested();
      as_enter_0: as_::guard as_guard{as_run, as_item, as_run.past(0, -4)}; if (as_run.resuming()) goto as_yield_4;
        as_guard.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return next; }()});
        as_run.give(as_::from(as_item)); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, count_up_machine, decltype(next), decltype(last), as_::cancellation<decltype(stop)>>(next, last, stop);
ASTREAM_V2_END }

template <class T> size_bounds distance_between(const T& first, const T& last) {
  if constexpr (std::is_integral_v<T> && sizeof(T) <= sizeof(std::size_t)) {
    const auto wide = [](T value) { return static_cast<std::size_t>(value); };
    return size_bounds::exactly(first < last ? wide(last) - wide(first) : 0);
  } else {
    return {};
  }
}

template <class T> auto no_items() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_enumerable<T>;
  struct no_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    no_items_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"no_items", 0}; }
    enum class astream_notes { function_no_5fitems, file_sources_2ehpp, };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      return as_run.finish();
    }
  };
  return as_::make<as_result, no_items_machine>();
ASTREAM_V2_END }

template <class T>
auto
copies_of(T value, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<T>;
  struct copies_of_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    T value;
    cancellation_token stop;
    union { pace turn; };

    using as_item_t = as_::yielded<as_::item<as_result>, decltype((value))>;
    union { as_::await<decltype((checkpoint{turn, stop}))> as_site; 
    as_::shown<as_item_t> as_item; 
    };
    copies_of_machine(as_::given<decltype(value)> value, as_::given<decltype(stop)> stop)
      : value(value.take()), stop(stop.take()) {} ~copies_of_machine() {}
    auto astream_parameters() { return as_::tie(value, stop); }
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"copies_of", 1}; }
    enum class astream_notes {
      function_copies_5fof, file_sources_2ehpp, parameter_0_value, parameter_1_stop, await_0_line = 132,
      await_0_local = 0, yield_4_line = 133, yield_4_local = 0, member_0_turn, await_0_site = 1, member_1_as_5fsite,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      decltype(copies_of_machine::value)& value = this->value; decltype(copies_of_machine::stop)& stop = this->stop;
      decltype(copies_of_machine::turn)& turn = this->turn;
      switch (state) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_1; }
      ::new (as_::at(turn)) decltype(copies_of_machine::turn);
      for (; ;) {
        ::new (as_::at(as_site)) decltype(as_site){checkpoint{turn, stop}};
      as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
      as_enter_1: as_::guard as_guard2{as_run, as_item, as_run.past(1, -4)}; if (as_run.resuming()) goto as_yield_4;
        as_guard2.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return value; }()});
        as_run.give(as_::from(as_item)); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, copies_of_machine, decltype(value), as_::cancellation<decltype(stop)>>(value, stop);
ASTREAM_V2_END }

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
template <class F, class A>
using returned_source = decltype(detail::hold_stream_or_range(std::declval<call_result<F, A>>()));

} // namespace detail
} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
