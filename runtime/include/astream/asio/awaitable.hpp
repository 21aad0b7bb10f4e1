// Lets an asio::awaitable await our tasks, moves and disposals, on its own executor. C++20 only.
//
//   [[async]] asio::awaitable<int> first(database& db) {
//     for co_await (row r : query(db)) co_return co_await weigh(r);
//     co_return 0;
//   }
#ifndef ASTREAM_ASIO_AWAITABLE_HPP
#define ASTREAM_ASIO_AWAITABLE_HPP

#include <astream/asio/detail/guest.hpp>
#include <astream/coroutine_adapter.hpp>

#if ASTREAM_ASIO_HAS_AWAITABLE

namespace astream {
namespace detail {

template <class T> void is_in_astream(const T&);

namespace asio_probe {
void is_in_astream() = delete; // so that only argument-dependent lookup finds the other

/// One of the runtime's awaitables, or one that is made from them.
template <class E>
concept own_awaitable = requires { is_in_astream(std::declval<E>()); } && is_awaitable<E&&>;
} // namespace asio_probe

/// Stands for a completion signature, and leads to the awaiter below.
template <class E> struct guest_signature {};

} // namespace detail

using detail::is_in_astream;

template <class T, class Executor> struct coroutine_adapter<detail::net::awaitable<T, Executor>> {
  template <class Make, class... Stop, class E = std::invoke_result_t<Make&>,
            class = detail::await_site<E&&>>
  static auto adapt(Make make, const Stop&... stop) {
    return detail::await_as_guest<Executor, E>(make, stop...);
  }

  static auto interruptible() { return detail::net::this_coro::throw_if_cancelled(); }
  static auto interruptible(bool on) { return detail::net::this_coro::throw_if_cancelled(on); }
};

} // namespace astream

#if !ASTREAM_ASIO_STANDALONE || ASIO_VERSION >= 102400
// Besides its own type, an asio::awaitable awaits only asynchronous operations. As such, a result
// would have to pass through a handler's arguments, so ours get an awaiter of their own.

template <astream::detail::asio_probe::own_awaitable E>
struct ASTREAM_ASIO_NAMESPACE::is_async_operation<E> : std::true_type {};

template <astream::detail::asio_probe::own_awaitable E>
struct ASTREAM_ASIO_NAMESPACE::completion_signature_of<E> {
  using type = astream::detail::guest_signature<E>;
};

template <class E, class Operation, class Executor>
class ASTREAM_ASIO_NAMESPACE::detail::awaitable_async_op<astream::detail::guest_signature<E>,
                                                         Operation, Executor> {
public:
  template <class... Rest>
  explicit awaitable_async_op(E&& operand, const Rest&...) noexcept : operand_(operand) {}
  /// Only before it is awaited.
  awaitable_async_op(awaitable_async_op&& other) noexcept : operand_(other.operand_) {}

  bool await_ready() {
    run_.emplace(
        guest_.template run<Executor>([this]() -> E&& { return static_cast<E&&>(operand_); }));
    return false;
  }
  template <class Handle> void await_suspend(Handle self) { run_->await_suspend(self); }
  astream::detail::await_result<E&&> await_resume() {
    run_->await_resume();
    return guest_.result();
  }

private:
  E& operand_;
  astream::detail::asio_guest<E&&> guest_;
  std::optional<awaitable<void, Executor>> run_;
};
#endif

#endif

#endif
