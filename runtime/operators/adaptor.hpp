// The call syntax of operators: `op(source, arguments...)`, `source | op(arguments...)` and
// `op(...) | op(...)`.
//
// An operator is a class with `run(held_source, arguments...)`. If that gives a stream, the class
// also has `hint(bounds_of_source, arguments...)`. Unless it `takes_turns`, `run` may be put off,
// so `hint` is the place to refuse an argument. ASTREAM_OPERATOR_NEEDS refuses an argument's type.
#ifndef ASTREAM_OPERATORS_ADAPTOR_HPP
#define ASTREAM_OPERATORS_ADAPTOR_HPP

#include <astream/detail/operators/requirements.hpp>
#include <astream/operators/deferred.hpp>

namespace astream::detail {

// Bases that give an operator its `hint`.
struct keeps_size {
  template <class... As> static size_bounds hint(size_bounds all, const As&...) { return all; }
};
struct may_drop_items {
  template <class... As> static size_bounds hint(size_bounds all, const As&...) {
    return {0, all.upper};
  }
};
struct unknown_size : adds_items {
  template <class... As> static size_bounds hint(size_bounds, const As&...) { return {}; }
};
/// The base of an operator that may wait whatever its source does, and so always keeps a pace.
struct takes_turns {};
/// The base of an operator that gives a task.
struct ends_stream {};
/// The base of such an operator that is to see its source's hint.
struct reads_hint {};

/// A number of items. A negative one counts as zero.
struct item_count {
  template <class N, std::enable_if_t<std::is_integral_v<N>, int> = 0>
  constexpr item_count(N count) noexcept : value(count > 0 ? static_cast<std::size_t>(count) : 0) {}

  std::size_t positive(const char* complaint) const {
    if (value == 0) misuse(complaint);
    return value;
  }

  std::size_t value;
};

template <class... Ss> constexpr void require_streams() {
  static_assert((is_stream<Ss> && ...),
                "astream: an operator needs a source that 'for co_await' takes; for a container "
                "or another range, use from_range");
}

template <class Op, class S, class... As> auto apply_operator(S&& source, As&&... arguments) {
  detail::require_streams<S>();
  auto input = detail::hold(std::forward<S>(source));
  // An end that is given a token keeps a pace, or whoever is to cancel it might never run.
  [[maybe_unused]] constexpr bool has_token =
      (std::is_convertible_v<As, cancellation_token> || ...);
  if constexpr (!detail::meets_requirements<Op, decltype(input), std::decay_t<As>...>()) {
    return;
  } else if constexpr (std::is_base_of_v<reads_hint, Op>) {
    return Op::run(detail::paced_if<has_token>(std::move(input)), std::forward<As>(arguments)...);
  } else if constexpr (std::is_base_of_v<ends_stream, Op>) {
    return Op::run(detail::paced_if<has_token>(detail::without_hint(input)),
                   std::forward<As>(arguments)...);
  } else {
    const size_bounds hint = Op::hint(detail::hint_of(input), arguments...);
    if constexpr (keeps_pace<decltype(input)> || std::is_base_of_v<takes_turns, Op>)
      return detail::hinted<passes_on_pace<Op>>(
          hint, Op::run(detail::paced_if<true>(detail::without_hint(input)),
                        std::forward<As>(arguments)...));
    else
      return detail::hinted(
          hint, detail::defer<Op>(detail::without_hint(input), std::forward<As>(arguments)...));
  }
}

/// The base of what may stand to the right of `|`. Its `pipe(self, source)` applies it.
struct pipeable {};
template <class T> inline constexpr bool is_pipeable = std::is_base_of_v<pipeable, bare<T>>;

/// An operator with all its arguments but the source.
template <class Op, class... As> struct [[nodiscard]] closure : pipeable {
  std::tuple<As...> arguments;

  template <class Self, class S> static auto pipe(Self&& self, S&& source) {
    return unpack(std::forward<Self>(self).arguments, std::forward<S>(source),
                  std::index_sequence_for<As...>{});
  }
  template <class Tuple, class S, std::size_t... Is>
  static auto unpack([[maybe_unused]] Tuple&& all, S&& source, std::index_sequence<Is...>) {
    return detail::apply_operator<Op>(std::forward<S>(source),
                                      std::get<Is>(static_cast<Tuple&&>(all))...);
  }
};

template <class First, class Second> struct [[nodiscard]] composition : pipeable {
  First first;
  Second second;

  template <class Self, class S> static auto pipe(Self&& self, S&& source) {
    return Second::pipe(static_cast<Self&&>(self).second,
                        First::pipe(static_cast<Self&&>(self).first, std::forward<S>(source)));
  }
};

template <class L, class R, std::enable_if_t<is_pipeable<R>, int> = 0>
auto operator|(L&& left, R&& right) {
  if constexpr (is_pipeable<L>)
    return composition<bare<L>, bare<R>>{{}, std::forward<L>(left), std::forward<R>(right)};
  else
    return bare<R>::pipe(std::forward<R>(right), std::forward<L>(left));
}

template <class... As> inline constexpr bool starts_with_stream = false;
template <class A, class... As> inline constexpr bool starts_with_stream<A, As...> = is_stream<A>;

/// The public object of an operator that takes at least `Required` arguments after its source.
template <class Op, std::size_t Required> struct adaptor : pipeable {
  template <class... As> auto operator()(As&&... arguments) const {
    static_assert(sizeof...(As) + 1 > Required, "astream: this operator needs more arguments");
    if constexpr (sizeof...(As) > Required && starts_with_stream<As...>)
      return detail::apply_operator<Op>(std::forward<As>(arguments)...);
    else
      return closure<Op, std::decay_t<As>...>{{}, {std::forward<As>(arguments)...}};
  }

  /// `source | op`, with no parentheses.
  template <class S> static auto pipe(const adaptor&, S&& source) {
    static_assert(Required == 0, "astream: this operator needs more arguments");
    return detail::apply_operator<Op>(std::forward<S>(source));
  }
};

} // namespace astream::detail

#endif
