// The state of a `for co_await` loop, held in the machine.
//
// A loop is an aggregate whose first member is the source. `move(run)` and `dispose(run)` are
// called as an await site's `poll` is: when they are reached, and each time the body is resumed
// there.
#ifndef ASTREAM_DETAIL_PROTOCOL_LOOP_HPP
#define ASTREAM_DETAIL_PROTOCOL_LOOP_HPP

#include <astream/cancellation.hpp>
#include <astream/detail/protocol/await.hpp>

namespace astream::detail {

template <class S> auto captures(const S& source, rank<1>) -> decltype(source.astream_captures()) {
  return source.astream_captures();
}
template <class S> constexpr bool captures(const S&, rank<0>) { return true; }

template <class E>
using cursor_type = decltype(access::open(std::declval<E>(), cancellation_token()));

/// Whether a source only refers to a stream, so that its cursor does not need it.
template <class E> inline constexpr bool is_stream_view = false;

template <class E, class = void>
inline constexpr bool keeps_source = !std::is_reference_v<E> && !is_stream_view<E>;
template <class E>
inline constexpr bool
    keeps_source<E, std::void_t<decltype(std::declval<E&>().astream_captures())>> = true;

/// Over one of our enumerables: its machine is called directly.
template <class E, bool = keeps_source<E>> struct direct_loop {
  using item_type = typename cursor_type<E>::value_type;
  using astream_waits = waits_like<cursor_type<E>>;

  E source;
  cursor_type<E> cursor = access::open(static_cast<E&&>(source), cancellation_token());

  bool captures() const noexcept { return detail::captures(source, rank<1>{}); }
  ASTREAM_FUSE step move(run_base& run) { return cursor.move(run, captures()); }
  ASTREAM_FUSE bool dispose(run_base& run) {
    return cursor.dispose(run, captures()) != step::pending;
  }
  item_type& current() noexcept { return cursor.current(); }
  item_type&& take() noexcept { return static_cast<item_type&&>(cursor.current()); }
};

/// It drops a reference that is of no further use: a machine that points into itself cannot be kept
/// in registers.
template <class E> struct direct_loop<E, false> {
  using item_type = typename cursor_type<E>::value_type;
  using astream_waits = waits_like<cursor_type<E>>;

  ASTREAM_FUSE explicit direct_loop(E source)
      : cursor(access::open(static_cast<E&&>(source), cancellation_token())) {}

  static bool captures() noexcept { return true; }
  ASTREAM_FUSE step move(run_base& run) { return cursor.move(run, true); }
  ASTREAM_FUSE bool dispose(run_base& run) { return cursor.dispose(run, true) != step::pending; }
  item_type& current() noexcept { return cursor.current(); }
  item_type&& take() noexcept { return static_cast<item_type&&>(cursor.current()); }

  cursor_type<E> cursor;
};

/// Specialize it, with `static Enumerator get_async_enumerator(E&&)`, to let loops take a further
/// kind of source. `E` is `decltype((source))`.
template <class E, class = void> struct source_adapter {};

template <class E>
auto enumerator_of(E&& source, rank<3>)
    -> decltype(std::forward<E>(source).get_async_enumerator()) {
  return std::forward<E>(source).get_async_enumerator();
}
template <class E>
auto enumerator_of(E&& source, rank<2>) -> decltype(get_async_enumerator(std::forward<E>(source))) {
  return get_async_enumerator(std::forward<E>(source));
}
template <class E, class = decltype(std::declval<E&>().move_next_async())>
E&& enumerator_of(E&& source, rank<1>) noexcept {
  return std::forward<E>(source);
}
template <class E>
auto enumerator_of(E&& source, rank<0>)
    -> decltype(source_adapter<E>::get_async_enumerator(std::forward<E>(source))) {
  return source_adapter<E>::get_async_enumerator(std::forward<E>(source));
}

template <class E>
using enumerator_type = decltype(detail::enumerator_of(std::declval<E>(), rank<3>{}));

template <class E, class = void> inline constexpr bool is_its_own_enumerator = true;
template <class E>
inline constexpr bool
    is_its_own_enumerator<E, std::void_t<decltype(std::declval<E>().get_async_enumerator())>> =
        false;

template <class E>
inline constexpr bool borrows_enumerator =
    std::is_lvalue_reference_v<E> && std::is_same_v<enumerator_type<E>, E> &&
    is_its_own_enumerator<E>;

template <class N> using move_operand = decltype(std::declval<N&>().move_next_async());
template <class N> using dispose_operand = decltype(std::declval<N&>().dispose_async());

template <class N, class = void> inline constexpr bool is_disposable = false;
template <class N> inline constexpr bool is_disposable<N, std::void_t<dispose_operand<N>>> = true;

template <class N, class = void> inline constexpr bool owns_items = false;
template <class N>
inline constexpr bool owns_items<N, std::enable_if_t<bare<N>::astream_owns_items>> = true;

template <class N> decltype(auto) take_item(N& enumerator) {
  if constexpr (owns_items<N>)
    return std::move(enumerator.current());
  else
    return enumerator.current();
}

/// An await whose operand and awaiter are built when it is reached and destroyed when it is over.
template <class Site> class passing_await {
public:
  /// Calls `operand()` on the first pass, and `then(site)` when the result is due.
  template <class Operand, class Then>
  ASTREAM_FUSE bool poll(run_base& run, Operand operand, Then then) {
    if (!run.resuming()) ::new (site_.address()) Site{operand()};
    ending end{site_};
    if (!site_.get().poll(run)) return end.due = false;
    if (!run.abandoning()) then(site_.get());
    return true;
  }

private:
  struct ending {
    storage<Site>& site;
    bool due = true;
    ~ending() noexcept(std::is_nothrow_destructible_v<Site>) {
      if (due) site.destroy();
    }
  };

  storage<Site> site_;
};

struct nothing_to_await {};

template <class N, bool Disposes> struct disposal_of {
  using type = nothing_to_await;
};
template <class N> struct disposal_of<N, true> {
  using type = passing_await<await_site<dispose_operand<N>>>;
};

/// Over anything else, through its public members.
template <class E> struct pattern_loop {
  using held_type = enumerator_type<E>;
  static constexpr bool disposes = !borrows_enumerator<E> && is_disposable<held_type>;

  union awaits {
    awaits() noexcept {}
    ~awaits() {}
    passing_await<await_site<move_operand<held_type>>> move;
    typename disposal_of<held_type, disposes>::type dispose;
  };

  E source;
  held_type enumerator = detail::enumerator_of(static_cast<E&&>(source), rank<3>{});
  awaits waiting = {};

  ASTREAM_FUSE step move(run_base& run) {
    step outcome = step::end;
    const auto operand = [this]() -> decltype(auto) { return enumerator.move_next_async(); };
    const auto then = [&outcome](auto& site) { outcome = site.result() ? step::item : step::end; };
    return waiting.move.poll(run, operand, then) ? outcome : step::pending;
  }
  ASTREAM_FUSE bool dispose([[maybe_unused]] run_base& run) {
    if constexpr (disposes) {
      if (run.abandoning() && !run.resuming()) return true;
      const auto operand = [this]() -> decltype(auto) { return enumerator.dispose_async(); };
      return waiting.dispose.poll(run, operand, [](auto& site) { (void)site.result(); });
    } else {
      return true;
    }
  }
  decltype(auto) current() { return enumerator.current(); }
  decltype(auto) take() { return detail::take_item(enumerator); }
};

template <class E, class = cursor_type<E>> direct_loop<E>* choose_loop(rank<1>);
template <class E, class N = enumerator_type<E>, class = await_site<move_operand<N>>,
          class = decltype(std::declval<N&>().current())>
pattern_loop<E>* choose_loop(rank<0>);

/// `E` is `decltype((source))`.
template <class E> using loop = std::remove_pointer_t<decltype(detail::choose_loop<E>(rank<1>{}))>;

template <class E, class = void> inline constexpr bool is_stream = false;
template <class E> inline constexpr bool is_stream<E, std::void_t<loop<E>>> = true;

} // namespace astream::detail

#endif
