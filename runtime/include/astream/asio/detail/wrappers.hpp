// Keeps abandonment safe under those of Asio's wrappers that hide a handler's associations.
//
// Abandonment stops an operation through the handler's cancellation slot, and holds back its steps
// through the handler's executor. Most wrappers pass both on. For the others, the traits below put
// ours back in between, and keep what the wrapper asked for. They apply only where the wrapped
// handler leads to one of our awaits, so other code in the program is compiled as it always was.
#ifndef ASTREAM_ASIO_DETAIL_WRAPPERS_HPP
#define ASTREAM_ASIO_DETAIL_WRAPPERS_HPP

#include <astream/asio/detail/handler.hpp>

#include <cstddef>
#include <type_traits>

// Asio offers no public way to reach these handlers. They are declared rather than included, since
// not every version has them all.
namespace ASTREAM_ASIO_NAMESPACE {
ASTREAM_ASIO_INLINE_BEGIN
namespace detail {
template <class> class timed_cancel_timer_handler;
} // namespace detail
namespace experimental::detail {
template <std::size_t, class, class, class...> struct parallel_group_op_handler;
template <class, std::size_t, class, class, class...>
struct parallel_group_op_handler_with_executor;
template <class, class, class, class> struct ranged_parallel_group_op_handler;
template <class, class, class, class, class> struct ranged_parallel_group_op_handler_with_executor;
} // namespace experimental::detail
ASTREAM_ASIO_INLINE_END
} // namespace ASTREAM_ASIO_NAMESPACE

namespace astream::detail {

/// It is `T`, and `T` is deduced from it, but only if `Handler` leads to one of our awaits. Asio's
/// traits have no spare parameter for enable_if.
template <class T, class> using first_type = T;
template <class Handler, class T>
using if_awaited =
    first_type<T, std::enable_if_t<
                      is_step_executor<net::associated_executor_t<Handler, net::any_io_executor>>>>;

/// Steps for `inner`'s operation that run on `target`, rather than where `inner` would have them.
/// Under any_completion_handler they get the one type that `operation_behind` can recognize.
template <class Target, class Proposed> struct asio_steps_on {
  using target_type = std::conditional_t<std::is_same_v<Proposed, asio_any_executor>,
                                         asio_any_executor, asio_usable<Target>>;
  using type = asio_step_executor<target_type>;

  template <class Handler>
  static type make(const Handler& inner, const Target& target, const Proposed& proposed) noexcept {
    return {net::get_associated_executor(inner, proposed).operation(),
            target_type(detail::usable_executor(target))};
  }
};

/// bind_executor.
template <class Handler, class Bound, class Proposed>
struct asio_bound_executor : asio_steps_on<Bound, Proposed> {
  static auto get(const net::executor_binder<Handler, Bound>& binder,
                  const Proposed& proposed = Proposed()) noexcept {
    return asio_bound_executor::make(binder.get(), binder.get_executor(), proposed);
  }
};

/// bind_cancellation_slot.
template <class Handler, class Proposed> struct asio_bound_slot {
  using type = net::cancellation_slot;

  static type get(const net::cancellation_slot_binder<Handler, type>& binder,
                  const Proposed& = Proposed()) noexcept {
    if constexpr (std::is_same_v<net::associated_cancellation_slot_t<Handler>, type>) {
      return net::get_associated_executor(binder.get())
          .operation()
          ->bind_slot(binder.get_cancellation_slot(),
                      net::get_associated_cancellation_slot(binder.get()));
    } else {
      return binder.get_cancellation_slot();
    }
  }
};

/// One operation of a parallel_group, which Asio would run with no regard to the group's handler.
template <class Proposed> struct asio_group_executor : asio_steps_on<Proposed, Proposed> {
  template <class Member>
  static auto get(const Member& member, const Proposed& proposed = Proposed()) noexcept {
    return asio_group_executor::make(member.state_->handler_.handler_, proposed, proposed);
  }
};

/// The same, for an operation with an executor of its own. The group would send the cancellation
/// there, and it could arrive after the buffers and the I/O object are gone.
template <class Own, class Proposed> struct asio_group_own_executor : asio_steps_on<Own, Proposed> {
  template <class Member>
  static auto get(const Member& member, const Proposed& proposed = Proposed()) noexcept {
    return asio_group_own_executor::make(member.state_->handler_.handler_, member.get_executor(),
                                         proposed)
        .stopped_by([proxy = member.cancel_proxy_, group = member.cancel_proxy_->state_] {
          const auto alive = group.lock();
          if (!alive) return;
          proxy->signal_.emit(net::cancellation_type::terminal);
          proxy->signal_.slot().clear();
        });
  }
};

/// The timer of cancel_after and cancel_at. The step that would cancel it is never taken after an
/// abandonment, so it would keep the context running until the deadline.
template <class Timed, class Proposed> struct asio_deadline_executor {
  using type = net::associated_executor_t<typename Timed::handler_type, Proposed>;

  static type get(const net::detail::timed_cancel_timer_handler<Timed>& waiter,
                  const Proposed& proposed = Proposed()) noexcept {
    Timed* timed = waiter.op_;
    return net::get_associated_executor(timed->handler_, proposed).stopped_by([timed] {
      timed->timer_.cancel();
    });
  }
};

/// The same for the timer of Beast's basic_stream. Its handler is a private type, known by its
/// shape.
template <class Waiter> struct asio_stream_deadline_executor {
  using type = typename Waiter::executor_type;

  template <class... Proposed> static type get(const Waiter& waiter, const Proposed&...) noexcept {
    return waiter.get_executor().stopped_by([stream = waiter.wp, timer = &waiter.state.timer] {
      if (const auto alive = stream.lock()) timer->cancel();
    });
  }
};
template <class Waiter, class T>
using if_stream_deadline = first_type<T, decltype(std::declval<Waiter&>().state.timer.cancel(),
                                                  std::declval<Waiter&>().wp.lock())>;

} // namespace astream::detail

namespace ASTREAM_ASIO_NAMESPACE {
ASTREAM_ASIO_INLINE_BEGIN

// To be preferred to Asio's own, those for the binders spell out the shape of the handler's type.

template <template <class...> class H, class... A, class Bound, class Proposed>
struct associated_executor<executor_binder<H<A...>, Bound>,
                           astream::detail::if_awaited<H<A...>, Proposed>>
    : astream::detail::asio_bound_executor<H<A...>, Bound, Proposed> {};

template <template <std::size_t, class...> class H, std::size_t I, class... A, class Bound,
          class Proposed>
struct associated_executor<executor_binder<H<I, A...>, Bound>,
                           astream::detail::if_awaited<H<I, A...>, Proposed>>
    : astream::detail::asio_bound_executor<H<I, A...>, Bound, Proposed> {};

template <class Handler, class Proposed>
struct associated_cancellation_slot<cancellation_slot_binder<Handler, cancellation_slot>,
                                    astream::detail::if_awaited<Handler, Proposed>>
    : astream::detail::asio_bound_slot<Handler, Proposed> {};

template <std::size_t I, class Condition, class Handler, class... Ops, class Proposed>
struct associated_executor<
    experimental::detail::parallel_group_op_handler<I, Condition, Handler, Ops...>,
    astream::detail::if_awaited<Handler, Proposed>>
    : astream::detail::asio_group_executor<Proposed> {};

template <class Own, std::size_t I, class Condition, class Handler, class... Ops, class Proposed>
struct associated_executor<experimental::detail::parallel_group_op_handler_with_executor<
                               Own, I, Condition, Handler, Ops...>,
                           astream::detail::if_awaited<Handler, Proposed>>
    : astream::detail::asio_group_own_executor<Own, Proposed> {};

template <class Condition, class Handler, class Op, class Allocator, class Proposed>
struct associated_executor<
    experimental::detail::ranged_parallel_group_op_handler<Condition, Handler, Op, Allocator>,
    astream::detail::if_awaited<Handler, Proposed>>
    : astream::detail::asio_group_executor<Proposed> {};

template <class Own, class Condition, class Handler, class Op, class Allocator, class Proposed>
struct associated_executor<experimental::detail::ranged_parallel_group_op_handler_with_executor<
                               Own, Condition, Handler, Op, Allocator>,
                           astream::detail::if_awaited<Handler, Proposed>>
    : astream::detail::asio_group_own_executor<Own, Proposed> {};

template <class Timed, class Proposed>
struct associated_executor<detail::timed_cancel_timer_handler<Timed>,
                           astream::detail::if_awaited<typename Timed::handler_type, Proposed>>
    : astream::detail::asio_deadline_executor<Timed, Proposed> {};

template <template <class> class H, class Target, class Proposed>
struct associated_executor<
    H<astream::detail::asio_step_executor<Target>>,
    astream::detail::if_stream_deadline<H<astream::detail::asio_step_executor<Target>>, Proposed>>
    : astream::detail::asio_stream_deadline_executor<
          H<astream::detail::asio_step_executor<Target>>> {};

ASTREAM_ASIO_INLINE_END
} // namespace ASTREAM_ASIO_NAMESPACE

#endif
