// How an operator holds its source, and reads it with a cancellation token.
//
//   for co_await (auto&& item : upstream(source, stop)) co_yield pass<item_of<S>>(item);
#ifndef ASTREAM_DETAIL_OPERATORS_SOURCE_HPP
#define ASTREAM_DETAIL_OPERATORS_SOURCE_HPP

#include <astream/detail/operators/callable.hpp>
#include <astream/detail/operators/pace.hpp>
#include <astream/detail/protocol/loop.hpp>
#include <astream/size_bounds.hpp>

namespace astream::detail {

/// Whether a loop calls the source's machine directly, as it does for our enumerables.
template <class E, class = void> inline constexpr bool is_direct = false;
template <class E> inline constexpr bool is_direct<E, std::void_t<cursor_type<E>>> = true;

/// A source that stays its owner's.
template <class S> struct borrowed {
  S* source;
};

/// A held source that is to be read with a pace, even though it can never suspend.
template <class S> struct with_pace {
  S source;
};

/// Takes over an rvalue, copies one of our enumerables if it can, and borrows anything else.
template <class S> auto hold(S&& source) {
  if constexpr (!std::is_lvalue_reference_v<S> ||
                (is_direct<S> && std::is_copy_constructible_v<bare<S>>))
    return bare<S>(std::forward<S>(source));
  else
    return borrowed<std::remove_reference_t<S>>{detail::address_of(source)};
}
template <class S> using held = decltype(detail::hold(std::declval<S>()));

/// A held source, in the value category that a loop is to see.
template <class S> S&& unhold(S& source) noexcept { return std::move(source); }
template <class S> S& unhold(borrowed<S>& loan) noexcept { return *loan.source; }
template <class S> decltype(auto) unhold(with_pace<S>& slowed) noexcept {
  return detail::unhold(slowed.source);
}
template <class S> using unheld = decltype(detail::unhold(std::declval<S&>()));

template <class E>
auto enumerator_with(E&& source, const cancellation_token& stop, rank<3>)
    -> decltype(std::forward<E>(source).get_async_enumerator(stop)) {
  return std::forward<E>(source).get_async_enumerator(stop);
}
template <class E>
auto enumerator_with(E&& source, const cancellation_token& stop, rank<2>)
    -> decltype(get_async_enumerator(std::forward<E>(source), stop)) {
  return get_async_enumerator(std::forward<E>(source), stop);
}
template <class E>
auto enumerator_with(E&& source, const cancellation_token& stop, rank<1>)
    -> decltype(source_adapter<E>::get_async_enumerator(std::forward<E>(source), stop)) {
  return source_adapter<E>::get_async_enumerator(std::forward<E>(source), stop);
}
template <class E> decltype(auto) enumerator_with(E&& source, const cancellation_token&, rank<0>) {
  return detail::enumerator_of(std::forward<E>(source), rank<3>{});
}

template <class E, class = void> inline constexpr bool is_adapted = false;
template <class E>
inline constexpr bool is_adapted<
    E, std::void_t<decltype(source_adapter<E>::get_async_enumerator(std::declval<E>()))>> = true;

/// Whether a held source is a run in itself, which may have begun, and not a recipe for runs.
template <class S>
inline constexpr bool is_single_pass =
    std::is_reference_v<enumerator_type<unheld<S>>> || is_adapted<item_for<unheld<S>>>;

template <class S> struct item_of_source {
  using type = item_for<decltype(std::declval<loop<unheld<S>>&>().take())>;
};
template <class S> using item_of = typename item_of_source<S>::type;
/// What a predicate or a key is given.
template <class S> using item_ref = std::remove_reference_t<item_of<S>>&;
/// The call of such a callable.
template <class F, class S> using item_call = call_frame<F, item_ref<S>>;

/// The base of a stream that keeps a pace, or reads a source that does.
struct paced {};
template <class E> inline constexpr bool is_paced = std::is_base_of_v<paced, bare<E>>;

/// The base of a stream that keeps no pace, but whose `taking_turns()` is the same stream with one
/// at its far end.
struct deferred {};

/// Whether a loop over a source keeps a pace. Over one that can never suspend it does so only if it
/// is asked to, and otherwise stays a plain loop.
template <class E, bool = is_direct<E>> inline constexpr bool loop_is_paced = true;
template <class E>
inline constexpr bool loop_is_paced<E, true> = is_paced<E> || may_wait<cursor_type<E>>;

/// The same, for a held source.
template <class S> inline constexpr bool keeps_pace = loop_is_paced<unheld<S>>;
template <class S> inline constexpr bool keeps_pace<with_pace<S>> = true;

/// Takes a held source, as an rvalue.
template <bool Paced, class S> decltype(auto) paced_if(S&& source) {
  if constexpr (Paced && !keeps_pace<S>)
    return with_pace<S>{std::forward<S>(source)};
  else
    return std::forward<S>(source);
}

/// The same source, to be enumerated without using it up.
template <class S> auto lend(S& source) noexcept {
  auto&& target = detail::unhold(source);
  using loan = borrowed<std::remove_reference_t<decltype(target)>>;
  return detail::paced_if<keeps_pace<S>>(loan{detail::address_of(target)});
}

/// An enumerator of a held source, whatever its kind. It leaves a borrowed enumerator open.
template <class S> class reader {
  using enumerator = decltype(detail::enumerator_with(std::declval<unheld<S>>(), {}, rank<3>{}));

  /// A move, after a rest if one is due.
  struct paced_move {
    template <class E> struct astream_site {
      E operand;
      passing_await<await_site<move_operand<enumerator>>> call = {};
      bool moved = false;

      ASTREAM_FUSE bool poll(run_base& run) {
        reader& self = operand.input;
        if (self.pace_.rests(run)) return false;
        if (run.abandoning() && !run.resuming()) return true;
        return call.poll(
            run, [&self]() -> decltype(auto) { return self.enumerator_.move_next_async(); },
            [this](auto& site) { moved = static_cast<bool>(site.result()); });
      }
      bool result() const noexcept { return moved; }
    };

    reader& input;
  };

public:
  reader(S& source, const cancellation_token& stop)
      : enumerator_(detail::enumerator_with(detail::unhold(source), stop, rank<3>{})) {}

  decltype(auto) move_next_async() {
    if constexpr (!is_paced<unheld<S>>)
      return paced_move{*this};
    else
      return enumerator_.move_next_async();
  }
  decltype(auto) current() {
    if constexpr (owns_items<enumerator>)
      return std::move(enumerator_.current());
    else
      return enumerator_.current();
  }
  decltype(auto) dispose_async() {
    if constexpr (pattern_loop<unheld<S>>::disposes)
      return enumerator_.dispose_async();
    else
      return ready<>{};
  }

private:
  enumerator enumerator_;
  pace pace_;
};

template <class E> auto open_with_pace(E&& source, const cancellation_token& stop) {
  if constexpr (is_paced<E>)
    return access::open(std::forward<E>(source), stop);
  else if constexpr (std::is_base_of_v<deferred, bare<E>>)
    return detail::open_with_pace(std::forward<E>(source).taking_turns(), stop);
  else
    return paced_cursor<cursor_type<E>>(std::forward<E>(source), stop);
}

/// `with_cancellation` that neither copies the source nor links tokens.
template <class E, bool Paced> struct direct_upstream {
  E source;
  const cancellation_token& stop;

  auto open(const cancellation_token&) const {
    if constexpr (Paced)
      return detail::open_with_pace(static_cast<E>(source), stop);
    else
      return access::open(static_cast<E>(source), stop);
  }
  template <class S = E>
  auto astream_captures() const noexcept -> decltype(std::declval<S>().astream_captures()) {
    return source.astream_captures();
  }
};
template <class E, bool Paced>
inline constexpr bool is_stream_view<direct_upstream<E, Paced>> = true;

/// What an operator loops over. It uses up a source that is not borrowed. An operator that keeps
/// the pace of its first source asks for one from its others, with `Paced`.
template <bool Paced = false, class S> auto upstream(S& source, const cancellation_token& stop) {
  if constexpr (is_direct<unheld<S>>) {
    constexpr bool takes_turns = Paced || keeps_pace<S>;
    return direct_upstream<unheld<S>, takes_turns>{detail::unhold(source), stop};
  } else {
    return reader<S>(source, stop);
  }
}

template <class S>
auto hint_in(S& source, rank<2>) -> decltype(static_cast<size_bounds>(source.size_hint())) {
  return source.size_hint();
}
template <class S>
auto hint_in(S& source, rank<1>) -> decltype(static_cast<size_bounds>(source->size_hint())) {
  return source ? source->size_hint() : size_bounds{};
}
template <class S> constexpr size_bounds hint_in(S&, rank<0>) noexcept { return {}; }

/// A source's `size_hint()`, or bounds that say nothing.
template <class S> size_bounds hint_of(S& source) {
  auto&& target = detail::unhold(source);
  return detail::hint_in(target, rank<2>{});
}

} // namespace astream::detail

#endif
