// The promise types of marked functions that are not lowered yet.
//
// They let the analysis, and editors, check a marked body as a C++20 coroutine. They are never run:
// code generation stops at `not_lowered`.
#ifndef ASTREAM_DETAIL_LOWERING_UNLOWERED_HPP
#define ASTREAM_DETAIL_LOWERING_UNLOWERED_HPP

#include <astream/detail/protocol/await.hpp>
#include <astream/elements_of.hpp>

#if defined(__has_attribute)
#if __has_attribute(error)
#define ASTREAM_ERROR_IF_CALLED(message) __attribute__((error(message)))
#endif
#endif
#ifndef ASTREAM_ERROR_IF_CALLED
#define ASTREAM_ERROR_IF_CALLED(message) // the link fails instead
#endif

namespace astream::detail::unlowered {

ASTREAM_ERROR_IF_CALLED("astream: this function was not lowered. Mark it [[async_iterator]], "
                        "[[async]] or [[iterator]], and compile it with "
                        "-fplugin=astream-plugin.so or pass it through astream-rewrite")
void not_lowered() noexcept;

template <class Result> struct awaited {
  bool await_ready() const noexcept { return false; }
  template <class Handle> void await_suspend(Handle) const noexcept {}
  Result await_resume() const noexcept { std::abort(); }
};

template <class R> struct promise_base {
  R get_return_object() noexcept {
    not_lowered();
    std::abort();
  }
  awaited<void> initial_suspend() const noexcept { return {}; }
  awaited<void> final_suspend() const noexcept { return {}; }
  void unhandled_exception() const noexcept {}

  template <class E> awaited<await_result<E>> await_transform(E&&) const noexcept { return {}; }
  /// Leaves it to the compiler to find an operator co_await that only the caller can see.
  template <class E, std::enable_if_t<!is_awaitable<E>, int> = 0>
  E&& await_transform(E&& operand) const noexcept {
    return std::forward<E>(operand);
  }
};

/// Completing it says why an `R` cannot yield those elements.
template <class R, class E> struct elements_check;

template <class R> struct yields_elements : promise_base<R> {
  template <class E> auto yield_value(elements<E>&&) const noexcept {
    static_cast<void>(sizeof(elements_check<R, E>));
    return awaited<void>();
  }
};

template <class R, class T> struct iterator_promise : yields_elements<R> {
  using yields_elements<R>::yield_value;
  awaited<void> yield_value(std::remove_const_t<T>&&) const noexcept { return {}; }
  awaited<void> yield_value(const T&) const noexcept {
    static_assert(
        std::is_copy_constructible_v<T>,
        "astream: co_yield copies an lvalue, and this one cannot be copied; use std::move");
    return {};
  }
  void return_void() const noexcept {}
};
template <class R, class T> struct iterator_promise<R, T&> : yields_elements<R> {
  using yields_elements<R>::yield_value;
  awaited<void> yield_value(T&) const noexcept { return {}; }
  void return_void() const noexcept {}
};
/// As with std::generator, an lvalue is copied, and the copy is lent.
template <class R, class T> struct iterator_promise<R, T&&> : iterator_promise<R, T> {};

template <class R, class T> struct task_promise : promise_base<R> {
  void return_value(std::remove_const_t<T>&&) const noexcept {}
  void return_value(const T&) const noexcept {
    static_assert(std::is_copy_constructible_v<T>,
                  "astream: co_return copies this lvalue, which cannot be copied; use std::move");
  }
};
template <class R, class T> struct task_promise<R, T&> : promise_base<R> {
  void return_value(T&) const noexcept {}
};
template <class R, class T> struct task_promise<R, T&&> : promise_base<R> {
  void return_value(T&&) const noexcept {}
};
template <class R> struct task_promise<R, void> : promise_base<R> {
  void return_void() const noexcept {}
};

} // namespace astream::detail::unlowered

#endif
