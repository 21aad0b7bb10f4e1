// Generated from runtime/operators/deferred.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// A stage over a source that never suspends, which is built only when its reader is known.
//
// Such a pipeline compiles to a plain loop, as long as no stage's type may wait. But one that drops
// its items would then keep the thread from a timer downstream. So the stage keeps its arguments: a
// loop or a sequential operator builds the plain form, and any other reader one that takes turns.
#ifndef ASTREAM_OPERATORS_DEFERRED_HPP
#define ASTREAM_OPERATORS_DEFERRED_HPP

#include <astream/operators/pipeline.hpp>

#include <tuple>

namespace astream::detail {

/// The base of an operator that gives items out of a store, so its source's pace is not its own.
struct stores_items {};
template <class Op> inline constexpr bool passes_on_pace = !std::is_base_of_v<stores_items, Op>;

/// The base of an operator that gives the items of further sources.
struct adds_items {};

/// The base of a stream whose items are all in memory, so that it soon ends without being
/// cancelled.
struct in_memory {
  static constexpr bool astream_in_memory = true;
};
template <class S, class = void> inline constexpr bool is_in_memory = false;
template <class S>
inline constexpr bool is_in_memory<S, std::enable_if_t<S::astream_in_memory>> = true;

template <class... Ts> struct stage_arguments {
  static constexpr bool copyable = (really_copyable<Ts>() && ...);

  std::tuple<Ts...> all;
};

/// Stands for `Op::run(source, arguments...)`.
template <class Op, class S, class... As> class [[nodiscard]] deferred_stage : public deferred {
  using parts = stage_arguments<S, As...>;
  using plain = decltype(Op::run(std::declval<S>(), std::declval<As>()...));

public:
  using value_type = typename plain::value_type;
  static constexpr bool astream_in_memory =
      is_in_memory<S> && !std::is_base_of_v<adds_items, Op> && !may_wait<cursor_type<plain>>;

  explicit deferred_stage(parts&& given) : arguments_{std::move(given)} {}

  auto taking_turns() const& { return paced_form(arguments_.share()); }
  auto taking_turns() && { return paced_form(arguments_.take()); }

  auto get_async_enumerator(const cancellation_token& stop = {}) const& {
    return taking_turns().get_async_enumerator(stop);
  }
  auto get_async_enumerator(const cancellation_token& stop = {}) && {
    return std::move(*this).taking_turns().get_async_enumerator(stop);
  }

  auto with_cancellation(cancellation_token stop) const& {
    return kept().with_cancellation(std::move(stop));
  }
  auto with_cancellation(cancellation_token stop) && {
    return std::move(*this).taking_turns().with_cancellation(std::move(stop));
  }
  auto configure_await(bool capture) const& { return kept().configure_await(capture); }
  auto configure_await(bool capture) && {
    return std::move(*this).taking_turns().configure_await(capture);
  }

  operator enumerable<value_type>() const& { return taking_turns(); }
  operator enumerable<value_type>() && { return std::move(*this).taking_turns(); }

private:
  friend access;
  using positions = std::index_sequence_for<As...>;

  template <bool Paced, std::size_t... Is>
  ASTREAM_FUSE static auto build(parts given, std::index_sequence<Is...>) {
    return Op::run(detail::paced_if<Paced>(std::get<0>(std::move(given.all))),
                   std::get<Is + 1>(std::move(given.all))...);
  }
  static auto paced_form(parts given) {
    auto made = build<true>(std::move(given), positions());
    return stage<decltype(made), passes_on_pace<Op>>(std::move(made));
  }

  /// Arguments that serve only one run stay here until that begins.
  auto kept() const {
    if constexpr (parts::copyable)
      return taking_turns();
    else
      return detail::items_as<value_type>(with_pace<borrowed<const deferred_stage>>{{this}});
  }

  ASTREAM_FUSE cursor_type<plain> open(const cancellation_token& stop) const& {
    return access::open(build<false>(arguments_.share(), positions()), stop);
  }
  ASTREAM_FUSE cursor_type<plain> open(const cancellation_token& stop) && {
    return access::open(build<false>(arguments_.take(), positions()), stop);
  }

  inline_arguments<parts> arguments_;
};

template <class Op, class S, class... As> auto defer(S&& source, As&&... arguments) {
  using made = deferred_stage<Op, S, std::decay_t<As>...>;
  return made({std::tuple<S, std::decay_t<As>...>(std::forward<S>(source),
                                                  std::forward<As>(arguments)...)});
}

} // namespace astream::detail

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
