// A call of a marked function that has not begun: its body and its arguments.
#ifndef ASTREAM_DETAIL_PROTOCOL_RECIPE_HPP
#define ASTREAM_DETAIL_PROTOCOL_RECIPE_HPP

#include <astream/cancellation.hpp>
#include <astream/detail/base/copyable.hpp>
#include <astream/detail/base/storage.hpp>

namespace astream::detail {

/// Stand for a parameter's type in kick_off: the [[enumerator_cancellation]] parameter, and one
/// that the analysis found not to be copyable.
template <class T> struct cancellation;
template <class T> struct once;

template <class P> struct parameter {
  using declared = P;
  using stored = std::conditional_t<std::is_reference_v<P>, std::remove_reference_t<P>&,
                                    std::remove_const_t<P>>;
  static constexpr bool copyable() { return really_copyable<stored>(); }
};
template <class P> struct parameter<once<P>> : parameter<P> {
  static constexpr bool copyable() { return false; }
};
template <class P> struct parameter<cancellation<P>> {
  using declared = P;
  using stored = cancellation_token;
  static constexpr bool copyable() { return true; }
};

template <std::size_t Index, class P> struct argument {
  using declared = typename parameter<P>::declared;
  using stored = typename parameter<P>::stored;
  static constexpr bool is_token = std::is_same_v<P, cancellation<declared>>;

  explicit argument(std::remove_reference_t<declared>& given) : value(take(given)) {}
  // Written out, or neighbouring arguments are copied as one block. Such a wide load has to wait
  // for the narrow stores that have just built them.
  argument(const argument& other) noexcept(std::is_nothrow_copy_constructible_v<stored>)
      : value(other.value) {}
  argument(argument&& other) noexcept(std::is_nothrow_move_constructible_v<stored>)
      : value(static_cast<stored&&>(other.value)) {
#if defined(__clang__) && defined(__OPTIMIZE__)
    // Or LLVM's vectorizer pairs the copies up again.
    if constexpr (Index % 2 == 1 && std::is_integral_v<stored> && sizeof(stored) == sizeof(void*)) {
      stored alone = other.value;
      asm("" : "+r"(alone));
      value = alone;
    }
#endif
  }

  declared&& pass() noexcept { return static_cast<declared&&>(value); }
  void link([[maybe_unused]] const cancellation_token& given) {
    if constexpr (is_token) value = link_tokens(std::move(value), given);
  }
  void unlink() noexcept {
    if constexpr (is_token) detail::unlink(value);
  }

  stored value;

private:
  static decltype(auto) take(std::remove_reference_t<declared>& given) noexcept {
    if constexpr (std::is_reference_v<declared>)
      return given;
    else
      return std::move(given);
  }
};

template <bool Copyable> struct copy_permit {};
template <> struct copy_permit<false> {
  copy_permit() = default;
  copy_permit(copy_permit&&) = default;
};

template <class Frame, class Run, class Body, class Indices, class... Ps> struct recipe;

/// `Frame` is the generated machine class, and `Body` the closure of its move_next.
template <class Frame, class Run, class Body, std::size_t... Is, class... Ps>
struct recipe<Frame, Run, Body, std::index_sequence<Is...>, Ps...>
    : copy_permit<(parameter<Ps>::copyable() && ...)>, Body, argument<Is, Ps>... {
  using frame_type = Frame;
  using run_type = Run;
  using value_type = typename Run::value_type;
  static constexpr bool copyable = (parameter<Ps>::copyable() && ...);

  explicit recipe(Body& body, std::remove_reference_t<typename parameter<Ps>::declared>&... given)
      : Body(std::move(body)), argument<Is, Ps>(given)... {}

  template <class AnyRun> ASTREAM_FUSE auto invoke(AnyRun& run) {
    return static_cast<Body&>(*this)(run, static_cast<argument<Is, Ps>&>(*this).pass()...);
  }
  void link([[maybe_unused]] const cancellation_token& given) {
    (static_cast<argument<Is, Ps>&>(*this).link(given), ...);
  }
  void unlink() noexcept { (static_cast<argument<Is, Ps>&>(*this).unlink(), ...); }
};

[[noreturn]] inline void refuse_second_run() {
  misuse("astream: a stream whose arguments cannot be copied can be enumerated only once");
}

} // namespace astream::detail

#endif
