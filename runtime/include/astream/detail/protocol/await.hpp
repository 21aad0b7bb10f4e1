// The state of one co_await, held in the machine.
//
// A site is an aggregate whose first member is the operand. `poll(run)` is called when the await is
// reached and again each time the body is resumed there; once it returns true, `result()` is due.
#ifndef ASTREAM_DETAIL_PROTOCOL_AWAIT_HPP
#define ASTREAM_DETAIL_PROTOCOL_AWAIT_HPP

#include <astream/detail/protocol/run.hpp>
#include <astream/detail/protocol/strand.hpp>
#include <astream/detail/protocol/waits.hpp>

namespace astream::detail {

#if ASTREAM_HAS_COROUTINES
template <class E>
auto awaiter_of(E&& operand, rank<3>) -> decltype(std::forward<E>(operand).operator co_await()) {
  return std::forward<E>(operand).operator co_await();
}
template <class E>
auto awaiter_of(E&& operand, rank<2>) -> decltype(operator co_await(std::forward<E>(operand))) {
  return operator co_await(std::forward<E>(operand));
}
#endif
template <class E>
auto awaiter_of(E&& operand, rank<1>) -> decltype(std::forward<E>(operand).get_awaiter()) {
  return std::forward<E>(operand).get_awaiter();
}

template <class E> using awaiter_type = decltype(detail::awaiter_of(std::declval<E>(), rank<3>{}));

/// What an awaiter is given: a continuation, unless it deduces a handle's promise type.
template <class A,
          class = decltype(std::declval<A&>().await_suspend(std::declval<continuation&>()))>
continuation choose_handle(rank<1>);
#if ASTREAM_HAS_COROUTINES
template <class A> std::coroutine_handle<> choose_handle(rank<0>);
#endif
template <class A> using handle_for = decltype(detail::choose_handle<A>(rank<1>{}));

template <class A>
using suspend_result = decltype(std::declval<A&>().await_suspend(std::declval<handle_for<A>&>()));

/// Calls an awaiter's members. Generated code brings its own if their default arguments may ask
/// where they are called from.
struct awaiter_calls {
  template <class A> ASTREAM_FUSE static decltype(auto) ready(A& awaiter) {
    return awaiter.await_ready();
  }
  template <class A> ASTREAM_FUSE static suspend_result<A> suspend(A& awaiter, handle_for<A> self) {
    return awaiter.await_suspend(self);
  }
  template <class A>
  ASTREAM_FUSE static auto resume(A& awaiter) -> decltype(awaiter.await_resume()) {
    return awaiter.await_resume();
  }
};

template <class Calls, class A> resumable* arm_awaiter(void* address, driver& by) {
  return suspend_chain(by, [&](continuation self, [[maybe_unused]] continuation& next) -> bool {
    A& awaiter = *static_cast<A*>(address);
    if constexpr (std::is_same_v<bare<suspend_result<A>>, bool>) {
      return Calls::suspend(awaiter, self);
    } else {
      if constexpr (std::is_void_v<suspend_result<A>>)
        Calls::suspend(awaiter, self);
      else
        next = Calls::suspend(awaiter, self);
      return true;
    }
  });
}

/// The runtime's awaiters end a wait in `astream_withdraw`, as their destructors do.
template <class A> auto withdraw(A& awaiter, rank<1>) -> decltype(awaiter.astream_withdraw()) {
  awaiter.astream_withdraw();
}
template <class A> void withdraw(A&, rank<0>) {}

/// `Held` is how the site holds the awaiter. One that it only refers to outlives an abandonment.
template <class Calls, class Held>
ASTREAM_FUSE inline bool poll_awaiter(std::remove_reference_t<Held>& awaiter, run_base& run) {
  using A = std::remove_reference_t<Held>;
  if (run.arrive()) {
    if (!run.abandoning())
      run.call.by->rethrow_if_failed(); // from await_suspend
    else if constexpr (std::is_reference_v<Held>)
      detail::withdraw(awaiter, rank<1>{});
    return true;
  }
  if (Calls::ready(awaiter)) return true;
  if (run.abandoning()) return true;
  run.call.by->wait_for(*run.call.self, const_cast<bare<A>*>(detail::address_of(awaiter)),
                        arm_awaiter<Calls, A>);
  return false;
}

/// The operand is the awaiter.
template <class E, class Calls> struct direct_site {
  using astream_waits = wait_kinds<may_wait<E> ? for_awaiters : 0>;

  E operand;

  ASTREAM_FUSE bool poll(run_base& run) { return detail::poll_awaiter<Calls, E>(operand, run); }
  auto result() -> decltype(operand.await_resume()) { return Calls::resume(operand); }
};

/// The operand makes the awaiter.
template <class E, class Calls> struct indirect_site {
  using astream_waits = wait_kinds<for_awaiters>;

  E operand;
  awaiter_type<E> awaiter = detail::awaiter_of(static_cast<E&&>(operand), rank<3>{});

  ASTREAM_FUSE bool poll(run_base& run) {
    return detail::poll_awaiter<Calls, awaiter_type<E>>(awaiter, run);
  }
  auto result() -> decltype(awaiter.await_resume()) { return Calls::resume(awaiter); }
};

template <class A>
using if_awaiter = std::void_t<decltype(std::declval<A&>().await_ready()), suspend_result<A>,
                               decltype(std::declval<A&>().await_resume())>;

/// Our tasks name a site of their own, which calls their machine directly.
template <class E> using own_site = typename bare<E>::template astream_site<E>;
template <class E, class = void> inline constexpr bool has_own_site = false;
template <class E> inline constexpr bool has_own_site<E, std::void_t<own_site<E>>> = true;

template <class E, class> own_site<E>* choose_site(rank<2>);
// A task's awaiter is built on that site, so the question must not reach it.
template <class E, class Calls, class = std::enable_if_t<!has_own_site<E>>,
          class = if_awaiter<awaiter_type<E>>>
indirect_site<E, Calls>* choose_site(rank<1>);
template <class E, class Calls, class = if_awaiter<E>> direct_site<E, Calls>* choose_site(rank<0>);

/// `E` is `decltype((operand))`: an object type if the site is to hold the operand itself.
template <class E, class Calls = awaiter_calls>
using await_site = std::remove_pointer_t<decltype(detail::choose_site<E, Calls>(rank<2>{}))>;

template <class E> using await_result = decltype(std::declval<await_site<E>&>().result());

template <class E, class = void> inline constexpr bool is_awaitable = false;
template <class E> inline constexpr bool is_awaitable<E, std::void_t<await_site<E>>> = true;

} // namespace astream::detail

#endif
