// A marked coroutine that keeps another library's promise: its loops, and its calls of the adapter.
#ifndef ASTREAM_DETAIL_NATIVE_FOREIGN_RUN_HPP
#define ASTREAM_DETAIL_NATIVE_FOREIGN_RUN_HPP

#include <astream/abandon.hpp>
#include <astream/coroutine_adapter.hpp>
#include <astream/detail/native/foreign_awaits.hpp>
#include <astream/detail/protocol/loop.hpp>

#if ASTREAM_HAS_COROUTINES
#include <coroutine>

namespace astream::detail {

template <class R, class... Arguments>
concept adapts = requires { coroutine_adapter<R>::adapt(std::declval<Arguments>()...); };

// Calls of an enumerator that an adapter makes when it is ready for them.
template <class N> struct call_move {
  N& enumerator;
  decltype(auto) operator()() const { return enumerator.move_next_async(); }
};
template <class N> struct call_dispose {
  N& enumerator;
  decltype(auto) operator()() const { return enumerator.dispose_async(); }
};
template <class N> struct call_next {
  N& enumerator;
  decltype(auto) operator()() const { return enumerator.next(); }
};

/// The state of a `for co_await`. Destroying the enumerator abandons it.
template <class R, class E> struct foreign_loop {
  using held_type = enumerator_type<E>;
  using mover = call_move<std::remove_reference_t<held_type>>;
  static constexpr bool disposes = !borrows_enumerator<E> && is_disposable<held_type>;
  static constexpr bool cancels = adapts<R, mover, const cancellation_source&> && requires {
    requires std::is_same_v<held_type, decltype(std::declval<E>().get_async_enumerator(
                                           std::declval<cancellation_token>()))>;
  };

  E source;
  std::conditional_t<cancels, cancellation_source, nothing_to_await> stop = {};
  held_type enumerator = open();

  decltype(auto) current() { return enumerator.current(); }
  decltype(auto) take() { return detail::take_item(enumerator); }

  held_type open() {
    if constexpr (cancels)
      return static_cast<E&&>(source).get_async_enumerator(stop.token());
    else
      return detail::enumerator_of(static_cast<E&&>(source), rank<3>{});
  }
};

/// The first local of such a coroutine. `Parameters` are as std::coroutine_traits takes them.
template <class R, class... Parameters> class foreign_run {
public:
  using return_type = R;
  using promise_type =
      typename std::coroutine_traits<R, std::remove_cv_t<Parameters>...>::promise_type;
  static constexpr bool shields = requires { coroutine_adapter<R>::interruptible(false); };

  foreign_run() noexcept = default;
  foreign_run(const foreign_run&) = delete;
  foreign_run& operator=(const foreign_run&) = delete;
  ~foreign_run() {
    if (ASTREAM_UNLIKELY(skipped_in_)) report_abandoned(skipped_in_);
  }

  /// Notes that the frame's destruction left out a clean-up.
  void skip(const char* function) noexcept { skipped_in_ = function; }

  /// What to await for the awaitable that `make()` gives.
  template <class Make> static decltype(auto) call(Make make) {
    if constexpr (adapts<R, Make>) {
      return coroutine_adapter<R>::adapt(std::move(make));
    } else {
      static_assert(!has_await_transform<promise_type> ||
                        transforms<promise_type, decltype(make())>,
                    "astream: this coroutine's await_transform does not take a loop's move or a "
                    "disposal; include <astream/asio.hpp> for Asio's, or specialize "
                    "astream::coroutine_adapter");
      return make();
    }
  }
  template <class N> static decltype(auto) move_next_async(N& of) { return call(call_move<N>{of}); }
  template <class N> static decltype(auto) dispose_async(N& of) {
    return call(call_dispose<N>{of});
  }
  template <class N> static decltype(auto) next(N& of) { return call(call_next<N>{of}); }

  template <class Loop> static decltype(auto) move(Loop& loop) {
    if constexpr (Loop::cancels)
      return coroutine_adapter<R>::adapt(typename Loop::mover{loop.enumerator}, loop.stop);
    else
      return move_next_async(loop.enumerator);
  }
  /// For a loop that disposes nothing it is never called, but must give something to await.
  template <class Loop> static decltype(auto) dispose(Loop& loop) {
    if constexpr (Loop::disposes)
      return dispose_async(loop.enumerator);
    else
      return move(loop);
  }
  template <class Loop> static void abandon(Loop&) noexcept {}

  template <class... On> static auto interruptible(On... on) {
    return coroutine_adapter<R>::interruptible(on...);
  }

  template <class P = promise_type>
  static auto fall_off() noexcept -> decltype(void(std::declval<P&>().return_void())) {}
  template <class... None>
  [[noreturn]] static void fall_off(None...)
    requires(!requires(promise_type& promise) { promise.return_void(); })
  {
    misuse("astream: a task ended without a co_return");
  }

private:
  const char* skipped_in_ = nullptr;
};

} // namespace astream::detail
#endif

#endif
