// Adapters between streams and observers: objects with `on_next(item)`, `on_error(exception_ptr)`
// and `on_completed()`.
#ifndef ASTREAM_OPERATORS_OBSERVER_HPP
#define ASTREAM_OPERATORS_OBSERVER_HPP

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

template <class T, class F>
[[async_iterator]] inline_enumerable<T>
observed_items(F subscribe, std::size_t capacity, overflow policy,
               [[enumerator_cancellation]] cancellation_token stop = {}) {
  using subscription = call_result<F, channel_observer<T>>;
  constexpr bool has_subscription = !std::is_void_v<subscription>;
  using token = std::conditional_t<has_subscription, bare<subscription>, nothing_to_await>;

  const channel<T> buffer(capacity);
  [[defer]] { buffer.complete(); }
  std::optional<token> subscribed;
  if constexpr (has_subscription)
    subscribed.emplace(co_await detail::call(subscribe, stop, channel_observer<T>(buffer, policy)));
  else
    co_await detail::call(subscribe, stop, channel_observer<T>(buffer, policy));

  if constexpr (is_disposable<token> || disposes_through_pointer<token>) {
    [[await_using]] token closing = std::move(*subscribed);
    for co_await (T & item : buffer.with_cancellation(stop)) co_yield std::move(item);
  } else {
    for co_await (T & item : buffer.with_cancellation(stop)) co_yield std::move(item);
  }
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
struct tell_end {
  template <class O> decltype(auto) operator()(O& observer) const {
    return observer.on_completed();
  }
  template <class O> decltype(auto) operator()(O& observer, std::exception_ptr& error) const {
    return observer.on_error(error);
  }
};

#if ASTREAM_HAS_EXCEPTIONS
struct forward_to_op : ends_stream {
  template <class S, class O>
  [[async]] static inline_task<> run(S source, O held, cancellation_token stop) {
    auto& observer = detail::observer_in(held);
    tell_next next;
    tell_end end;
    std::exception_ptr error;
    for co_await (auto&& item : detail::until_error(std::move(source), error, stop))
      static_cast<void>(
          co_await detail::call(next, stop, observer, detail::pass<item_of<S>>(item)));
    if (error)
      static_cast<void>(co_await detail::call(end, stop, observer, error));
    else
      static_cast<void>(co_await detail::call(end, stop, observer));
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
