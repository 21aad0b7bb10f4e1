// Adapters between streams and observers: objects with `on_next(item)`, `on_error(exception_ptr)`
// and `on_completed()`.
#ifndef ASTREAM_OPERATORS_OBSERVER_HPP
#define ASTREAM_OPERATORS_OBSERVER_HPP

#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/channel.hpp>
#include <astream/operators/recovery.hpp>

namespace astream {

/// An observer that writes to a channel. It may be copied and called from any thread. Calls after
/// the channel is completed do nothing.
template <class T> class channel_observer {
public:
  channel_observer(const channel<T>& target, overflow policy) noexcept
      : target_(target), policy_(policy) {}

  void on_next(T item) const { target_.push(std::move(item), policy_); }
  void on_error(std::exception_ptr error) const {
    if (!error) detail::misuse("astream: on_error needs an exception");
    target_.complete(std::move(error));
  }
  void on_completed() const { target_.complete(); }

private:
  channel<T> target_;
  overflow policy_;
};

namespace detail {

/// Subscribes, and passes the buffer's items on.
template <class T, class F>
[[async_iterator]] inline_enumerable<T>
subscribed_items(F& subscribe, const channel<T>& buffer, overflow policy,
                 [[enumerator_cancellation]] cancellation_token stop = {}) {
  using subscription = call_result<F, channel_observer<T>>;
  constexpr bool has_subscription = !std::is_void_v<subscription>;
  using token = std::conditional_t<has_subscription, bare<subscription>, nothing_to_await>;

  channel_observer<T> observer(buffer, policy);
  call_frame<F, channel_observer<T>> frame;
  std::optional<token> subscribed;
  if constexpr (has_subscription)
    subscribed.emplace(co_await frame.call(subscribe, stop, observer));
  else
    co_await frame.call(subscribe, stop, observer);

  if constexpr (is_disposable<token> || disposes_through_pointer<token>) {
    [[await_using]] token closing = std::move(*subscribed);
    for co_await (T & item : buffer.with_cancellation(stop)) co_yield std::move(item);
  } else {
    for co_await (T & item : buffer.with_cancellation(stop)) co_yield std::move(item);
  }
}

template <class T, class F>
[[async_iterator]] inline_enumerable<T>
observed_items(F subscribe, std::size_t capacity, overflow policy,
               [[enumerator_cancellation]] cancellation_token stop = {}) {
  const channel<T> buffer(capacity);
  [[defer]] { buffer.complete(); }
  late_items late(stop);
  held_error error;
  auto events = detail::subscribed_items(subscribe, buffer, policy);
  for co_await (T & item : detail::until_error(events, error, stop)) {
    const late_items::holding rest(late, capacity);
    co_yield std::move(item);
  }
  // No one else can read what a cancellation, or a subscription that failed, has left behind.
  buffer.complete();
  while (std::optional<T> item = buffer.try_read()) {
    const late_items::holding rest(late, capacity);
    co_yield std::move(*item);
  }
  detail::rethrow_if_set(error);
}

template <class O>
auto observer_in(O& observer, rank<1>) -> decltype(observer->on_completed(), *observer) {
  return *observer;
}
template <class O> O& observer_in(O& observer, rank<0>) noexcept { return observer; }
template <class O> auto& observer_in(O& held) {
  auto&& observer = detail::unhold(held);
  return detail::observer_in(observer, rank<1>{});
}

// An observer's members, as callables.
struct tell_next {
  template <class O, class T>
  auto operator()(O& observer, T&& item) const
      -> decltype(observer.on_next(std::forward<T>(item))) {
    return observer.on_next(std::forward<T>(item));
  }
};
struct tell_error {
  template <class O> decltype(auto) operator()(O& observer, std::exception_ptr& error) const {
    return observer.on_error(error);
  }
};
struct tell_end {
  template <class O> decltype(auto) operator()(O& observer) const {
    return observer.on_completed();
  }
};

// tell_next hides what on_next converts, so the tests of conversions.hpp are made by that name.
template <class O, class = void> inline constexpr bool has_one_on_next = false;
template <class O>
inline constexpr bool has_one_on_next<O, std::void_t<decltype(&O::on_next)>> = true;

template <class O, class A>
auto on_next_with_braces(rank<2>)
    -> decltype(void(std::declval<O&>().on_next({})), std::true_type());
template <class O, class A>
auto on_next_with_braces(rank<1>)
    -> decltype(void(std::declval<O&>().on_next({std::declval<A>()})), std::true_type());
template <class O, class A> std::false_type on_next_with_braces(rank<0>);
template <class O, class A>
inline constexpr bool on_next_takes_braced = decltype(on_next_with_braces<O, A>(rank<2>{}))::value;

template <class O> struct with_rival_on_next : O {
  using O::on_next;
  template <class... As> rival_won on_next(const As&...) const;
};
template <class O, class A, class = void> inline constexpr bool on_next_matches_exactly = false;
template <class O, class A>
inline constexpr bool on_next_matches_exactly<
    O, A,
    std::enable_if_t<!std::is_same_v<
        decltype(std::declval<with_rival_on_next<O>&>().on_next(std::declval<A>())), rival_won>>> =
    true;

template <class O, class A> struct converts_unnamed<tell_next, types<O&>, A, types<>> {
  static constexpr bool takes_stand_in() {
    return std::is_invocable_v<tell_next, O&, conversion_on_demand::stand_in<A>>;
  }
  static constexpr bool test() {
    if constexpr (has_one_on_next<O>)
      return takes_stand_in();
    else if constexpr (!on_next_takes_braced<O, A>)
      return false;
    else if constexpr (std::is_final_v<O>)
      return final_class_converts<on_next_probe, O, A>();
    else if constexpr (on_next_matches_exactly<O, A>)
      return false;
    else
      return takes_stand_in();
  }
};

// Nor do they show the members' default arguments.
template <class O, class A>
inline constexpr bool leaves_reference<tell_next, types<O&, A>> =
    member_leaves_reference<on_next_probe, O, A>();
template <class O, class A>
inline constexpr bool leaves_reference<tell_error, types<O&, A>> =
    member_leaves_reference<on_error_probe, O, std::exception_ptr&>();
template <class O>
inline constexpr bool leaves_reference<tell_end, types<O&>> =
    member_leaves_reference<on_completed_probe, O>();

#if ASTREAM_HAS_EXCEPTIONS
struct forward_to_op : ends_stream {
  template <class S, class O>
  [[async]] static inline_task<> run(S source, O held, cancellation_token stop) {
    using target = decltype(detail::observer_in(held));
    target observer = detail::observer_in(held);
    std::exception_ptr error;
    for co_await (auto&& item : detail::until_error(source, error, stop)) {
      tell_next tell;
      call_frame<tell_next, target, item_of<S>> frame;
      static_cast<void>(co_await frame.call(tell, stop, observer, item));
    }
    if (error) {
      tell_error tell;
      call_frame<tell_error, target, std::exception_ptr&> frame;
      static_cast<void>(co_await frame.call(tell, stop, observer, error));
    } else {
      tell_end tell;
      call_frame<tell_end, target> frame;
      static_cast<void>(co_await frame.call(tell, stop, observer));
    }
  }
};
#endif

} // namespace detail

/// A stream of what an observable pushes, through a buffer of `capacity` items. Each run calls
/// `subscribe(channel_observer<T>)`. What that returns is kept until the run ends, and is then
/// disposed, if it has `dispose_async`, and destroyed.
template <class T, class F>
auto from_observable(F subscribe, std::size_t capacity, overflow policy) {
  return detail::hinted({}, detail::observed_items<T>(std::move(subscribe), capacity, policy));
}

#if ASTREAM_HAS_EXCEPTIONS
/// `source | forward_to(observer)` is a task that pushes the items to an observer, or a pointer to
/// one, and then the source's end or error. An lvalue is borrowed. An error from the observer
/// itself disposes the source, and comes out of the task.
template <class O> auto forward_to(O&& observer, cancellation_token stop = {}) {
  return detail::closure<detail::forward_to_op, detail::held<O>, cancellation_token>{
      {}, {detail::hold(std::forward<O>(observer)), std::move(stop)}};
}
#endif

} // namespace astream

#endif
