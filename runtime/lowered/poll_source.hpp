// Generated from runtime/operators/poll_source.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Lets `for co_await` and the operators read a type that has `poll_next(context&)`.
#ifndef ASTREAM_OPERATORS_POLL_SOURCE_HPP
#define ASTREAM_OPERATORS_POLL_SOURCE_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/channel_state.hpp>
#include <astream/detail/operators/poll_protocol.hpp>
#include <astream/detail/operators/source.hpp>

namespace astream::detail {

template <class P>
using poll_of = decltype(std::declval<P&>().poll_next(std::declval<astream::context&>()));

template <class P, class = poll_of<P>> P& polled_in(P& source, rank<1>) noexcept { return source; }
template <class P, class Target = decltype(*std::declval<P&>()), class = poll_of<Target>>
Target polled_in(P& pointer, rank<0>) {
  if (!pointer) misuse("astream: a null pointer was polled");
  return *pointer;
}
/// The object behind a source, which may be a pointer to it.
template <class E>
using polled_type =
    std::remove_reference_t<decltype(detail::polled_in(std::declval<E&>(), rank<1>{}))>;

template <class P, class = void> inline constexpr bool has_poll_dispose = false;
template <class P>
inline constexpr bool has_poll_dispose<
    P, std::void_t<decltype(std::declval<P&>().poll_dispose(std::declval<astream::context&>()))>> =
    true;

/// Whether the source is a stream in disguise, which can be told to cancel its move.
template <class P, class = void> inline constexpr bool follows_token = false;
template <class P>
inline constexpr bool follows_token<P, std::void_t<decltype(&P::astream_follow)>> = true;

/// The waiting side of a waker. Wakes that come before the wait count as one.
class wake_signal {
public:
  astream::context context() noexcept {
    return access::make<astream::context>(
        static_cast<void*>(this), +[](void* self) -> const waker& {
          static_cast<wake_signal*>(self)->state();
          return static_cast<wake_signal*>(self)->waker_;
        });
  }

  bool take() { return state()->try_read().has_value(); }
  channel_state<bool>::read_awaiter wait(cancellation_token stop) {
    return {state(), std::move(stop)};
  }

private:
  const std::shared_ptr<channel_state<bool>>& state() {
    if (state_) return state_;
    auto wakes = std::make_shared<channel_state<bool>>(1);
    waker_ = waker([wakes] {
      bool woken = true;
      wakes->try_write(woken);
    });
    return state_ = std::move(wakes);
  }

  std::shared_ptr<channel_state<bool>> state_;
  waker waker_;
};

/// Calls `attempt(context)` until it gives an optional that is not empty, and sleeps in between.
template <class F>
auto poll_until(F attempt, wake_signal& signal,
                                       const cancellation_token& stop) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_task<bool>;
  struct poll_until_machine {
    int state = -3;
    as_::current<as_result> current;
    F attempt;
    wake_signal& signal;
    const cancellation_token& stop;
    union { astream::context polling; };
    union { as_::await<decltype((signal.wait(stop)))> as_site; 

    as_::await<decltype((yield_now()))> as_site2; 
    };
    poll_until_machine(as_::given<decltype(attempt)> attempt, as_::given<decltype(signal)> signal, as_::given<decltype(stop)> stop)
      : attempt(attempt.take()), signal(signal.take()), stop(stop.take()) {} ~poll_until_machine() {}
    static constexpr as_::facts<decltype(as_site), decltype(as_site2)> astream_facts() { return {"poll_until", 0}; }
    enum class astream_notes {
      function_poll_5funtil, file_poll_5fsource_2ehpp, parameter_0_attempt, parameter_1_signal, parameter_2_stop,
      await_0_line = 77, await_0_local = 0, await_1_line = 79, await_1_local = 0, member_0_polling, await_0_site = 1,
      member_1_as_5fsite, await_1_site = 2, member_2_as_5fsite2,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      decltype(poll_until_machine::attempt)& attempt = this->attempt;
      decltype(poll_until_machine::signal)& signal = this->signal;
      decltype(poll_until_machine::stop)& stop = this->stop;
      decltype(poll_until_machine::polling)& polling = this->polling;
      switch (state) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_await_1; }
      ::new (as_::at(polling)) as_::cell<decltype(poll_until_machine::polling)>{signal.context()};
      for (;;) {
        stop.throw_if_cancellation_requested();
        if (const std::optional<bool> answer = attempt(polling)) { as_run.give(*answer); return as_run.finish(); }
        if (!signal.take()) {
          ::new (as_::at(as_site)) decltype(as_site){signal.wait(stop)};
        as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
        }
        else if (executor::current()) {
          ::new (as_::at(as_site2)) decltype(as_site2){yield_now()};
        as_await_1: if (!as_::await_and_drop(as_run, as_site2)) return as_run.leave(1);
        }
        // a source that wakes itself is giving others a turn
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, poll_until_machine, decltype(attempt), decltype(signal), decltype(stop)>(attempt, signal, stop);
ASTREAM_V2_END }

/// `E` is the source's `decltype((source))`.
template <class E> class poll_enumerator {
  using source_type = polled_type<E>;
  using result_type = poll_of<source_type>;

  /// Like an enumerator, an rvalue is disposed. A pointer that can be copied does not own.
  static constexpr bool owns_source =
      !std::is_lvalue_reference_v<E> &&
      (std::is_same_v<bare<E>, bare<source_type>> || !std::is_copy_constructible_v<bare<E>>);

public:
  static constexpr bool astream_owns_items = !std::is_reference_v<typename result_type::value_type>;

  poll_enumerator(source_type& source, cancellation_token stop)
      : source_(source), stop_(std::move(stop)) {
    // Just to stop waiting would leave the item of a pending move to the disposal, which drops it.
    if constexpr (owns_source && follows_token<source_type>)
      source_.astream_follow(std::exchange(stop_, {}));
  }

  auto move_next_async() {
    const auto attempt = [this](astream::context& polling) -> std::optional<bool> {
      last_.reset();
      if (last_.emplace(source_.poll_next(polling)).is_pending()) return std::nullopt;
      return last_->has_item();
    };
    return detail::poll_until(attempt, signal_, stop_);
  }
  auto& current() { return last_->item(); }

  decltype(auto) dispose_async() {
    last_.reset();
    if constexpr (owns_source && is_disposable<source_type>) {
      return source_.dispose_async();
    } else if constexpr (owns_source && has_poll_dispose<source_type>) {
      const auto attempt = [this](astream::context& polling) -> std::optional<bool> {
        if (!source_.poll_dispose(polling)) return std::nullopt;
        return true;
      };
      stop_ = {}; // a disposal is not cancelled
      return detail::poll_until(attempt, signal_, stop_);
    } else {
      return ready<>{};
    }
  }

private:
  source_type& source_;
  cancellation_token stop_;
  wake_signal signal_;
  std::optional<result_type> last_;
};

template <class E> struct source_adapter<E, std::void_t<polled_type<E>>> {
  static poll_enumerator<E> get_async_enumerator(E&& source, cancellation_token stop = {}) {
    return {detail::polled_in(source, rank<1>{}), std::move(stop)};
  }
};

} // namespace astream::detail

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
