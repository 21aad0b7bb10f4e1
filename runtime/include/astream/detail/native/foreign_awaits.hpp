// What `co_await` means in a coroutine with another library's promise, and an await there that is
// split from the rest of its expression.
#ifndef ASTREAM_DETAIL_NATIVE_FOREIGN_AWAITS_HPP
#define ASTREAM_DETAIL_NATIVE_FOREIGN_AWAITS_HPP

#include <astream/detail/base/storage.hpp>

#if ASTREAM_HAS_COROUTINES
#include <optional>

namespace astream::detail {

template <class E> decltype(auto) native_awaiter_of(E&& operand) {
  if constexpr (requires { std::forward<E>(operand).operator co_await(); })
    return std::forward<E>(operand).operator co_await();
  else if constexpr (requires { operator co_await(std::forward<E>(operand)); })
    return operator co_await(std::forward<E>(operand));
  else
    return std::forward<E>(operand);
}
template <class E> using native_awaiter = decltype(detail::native_awaiter_of(std::declval<E>()));

template <class Promise, class E>
concept transforms = requires(Promise& promise) { promise.await_transform(std::declval<E>()); };

struct names_await_transform {
  void await_transform();
};
template <class Promise> struct beside_a_transform : Promise, names_await_transform {};
/// A final class cannot be asked, and counts as having none.
template <class Promise>
concept has_await_transform =
    !std::is_final_v<Promise> && !requires { &beside_a_transform<Promise>::await_transform; };

/// Holds the awaiter, so the result is taken where the user wrote the await.
template <class E> struct open_site {
  struct waiting {
    std::remove_reference_t<native_awaiter<E>>& awaiter;

    bool await_ready() const { return static_cast<bool>(awaiter.await_ready()); }
    template <class Handle> decltype(auto) await_suspend(Handle self) const {
      return awaiter.await_suspend(self);
    }
    void await_resume() const noexcept {}
  };

  E operand;
  native_awaiter<E> awaiter = detail::native_awaiter_of(static_cast<E&&>(operand));

  void keep() const noexcept {}
  waiting wait() noexcept { return {awaiter}; }
  auto result() -> decltype(awaiter.await_resume()) { return awaiter.await_resume(); }
};

/// Only the promise can make the awaiter, so the await runs whole, and its result is kept:
///
///     site.keep(), co_await site.wait();
template <class Promise, class E> struct transformed_site {
  using awaitable = decltype(std::declval<Promise&>().await_transform(std::declval<E>()));
  using awaiter = bare<native_awaiter<awaitable>>;
  using result_type = decltype(std::declval<awaiter&>().await_resume());
  static constexpr bool lent = std::is_lvalue_reference_v<result_type>;
  using kept_type =
      std::conditional_t<lent, std::remove_reference_t<result_type>*,
                         std::conditional_t<std::is_void_v<result_type>, bool, bare<result_type>>>;

  struct keeper {
    std::optional<kept_type>& kept;

    template <class U> void operator,(U&& value) const {
      static_assert(std::is_move_constructible_v<kept_type>,
                    "astream: this coroutine moves the result of an await in a handler, and this "
                    "one cannot be moved; await it in a coroutine of its own");
      static_assert(
          !lent ||
              (std::is_reference_v<awaitable> && std::is_reference_v<native_awaiter<awaitable>>) ||
              (std::is_trivially_destructible_v<awaiter> && sizeof(awaiter) <= 2 * sizeof(void*)),
          "astream: this await in a handler gives a reference, which may end with its "
          "awaiter; await it in a coroutine of its own");
      if constexpr (lent)
        kept = detail::address_of(value);
      else
        kept.emplace(std::forward<U>(value));
    }
  };

  E operand;
  std::optional<kept_type> kept = {};

  keeper keep() noexcept { return {kept}; }
  E&& wait() noexcept { return static_cast<E&&>(operand); }
  result_type result() {
    if constexpr (lent)
      return **kept;
    else if constexpr (!std::is_void_v<result_type>)
      return std::move(*kept);
  }
};

/// `E` is `decltype((operand))`.
template <class Promise, class E>
using foreign_site =
    std::conditional_t<transforms<Promise, E>, transformed_site<Promise, E>, open_site<E>>;

} // namespace astream::detail
#endif

#endif
