// One way to call what users give to operators: `co_await call(f, stop, arguments...)`.
//
// `f` may return a value or an awaitable. If it cannot take rvalues it gets lvalues, and if it
// needs one more argument it gets the token.
#ifndef ASTREAM_DETAIL_CALLABLE_HPP
#define ASTREAM_DETAIL_CALLABLE_HPP

#include <astream/cancellation.hpp>
#include <astream/detail/await.hpp>
#include <astream/detail/items.hpp>

#include <functional>

namespace astream::detail {

/// An awaitable whose result is already there.
template <class T = void> struct ready {
  using astream_waits = std::false_type;

  T value;

  constexpr bool await_ready() const noexcept { return true; }
  void await_suspend(continuation) const noexcept {}
  T&& await_resume() noexcept { return static_cast<T&&>(value); }
};
template <> struct ready<void> {
  using astream_waits = std::false_type;

  constexpr bool await_ready() const noexcept { return true; }
  void await_suspend(continuation) const noexcept {}
  void await_resume() const noexcept {}
};

template <class F, class... As>
decltype(auto) call_directly(F& f, [[maybe_unused]] const cancellation_token& stop,
                             As&&... arguments) {
  if constexpr (std::is_invocable_v<F&, As...>) {
    return std::invoke(f, std::forward<As>(arguments)...);
  } else if constexpr (std::is_invocable_v<F&, As&...>) {
    return std::invoke(f, arguments...);
  } else if constexpr (std::is_invocable_v<F&, As..., const cancellation_token&>) {
    return std::invoke(f, std::forward<As>(arguments)..., stop);
  } else {
    static_assert(std::is_invocable_v<F&, As&..., const cancellation_token&>,
                  "astream: the operator's callable cannot be called with the stream's items");
    return std::invoke(f, arguments..., stop);
  }
}

template <class F, class... As>
using direct_result =
    decltype(detail::call_directly(std::declval<F&>(), {}, std::declval<As>()...));

template <class R> inline constexpr bool needs_await = is_awaitable<R>;
template <> inline constexpr bool needs_await<void> = false;

template <bool Async, class F, class... As>
using if_async_call = std::enable_if_t<needs_await<direct_result<F, As...>> == Async, int>;

template <class F, class... As>
decltype(auto) call(F& f, const cancellation_token& stop, As&&... arguments) {
  using returned = direct_result<F, As...>;
  if constexpr (needs_await<returned>) {
    return detail::call_directly(f, stop, std::forward<As>(arguments)...);
  } else if constexpr (std::is_void_v<returned>) {
    detail::call_directly(f, stop, std::forward<As>(arguments)...);
    return ready<>{};
  } else {
    return ready<item_for<returned>>{
        detail::call_directly(f, stop, std::forward<As>(arguments)...)};
  }
}

/// What awaiting `call` gives, as an item type.
template <class F, class... As>
using call_result =
    item_for<await_result<decltype(detail::call(std::declval<F&>(), {}, std::declval<As>()...))>>;

/// The key of an operator that was given none.
struct item_itself {
  template <class T> T& operator()(T& item) const noexcept { return item; }
};

} // namespace astream::detail

#endif
