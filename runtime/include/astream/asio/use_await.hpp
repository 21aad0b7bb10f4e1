// Completion tokens that turn an Asio operation into an awaitable.
//
//   std::size_t size = co_await socket.async_read_some(buffer, astream::use_await);
//   auto [error, size] = co_await socket.async_read_some(buffer, astream::use_await_ec(stop));
#ifndef ASTREAM_ASIO_USE_AWAIT_HPP
#define ASTREAM_ASIO_USE_AWAIT_HPP

#include <astream/asio/detail/handler.hpp>
#include <astream/asio/detail/wrappers.hpp>
#include <astream/cancellation.hpp>

#include <exception>
#include <memory>
#include <tuple>
#include <type_traits>
#include <utility>

namespace astream {

/// The type of use_await, and with `Throws` false, of use_await_ec.
template <bool Throws> struct asio_token {
  /// The same token, for an operation that `token` cancels.
  asio_token operator()(cancellation_token token) const noexcept { return {std::move(token)}; }

  cancellation_token stop;
};

/// The await throws a leading error_code or exception_ptr, and gives the handler's other arguments.
inline const asio_token<true> use_await{};
/// The await gives all of the handler's arguments, the error_code included.
inline const asio_token<false> use_await_ec{};

namespace detail {

template <class Wanted, class... Values> inline constexpr bool starts_with = false;
template <class Wanted, class... Rest>
inline constexpr bool starts_with<Wanted, Wanted, Rest...> = true;

/// Whether this is how an operation says that it was cancelled.
inline bool tells_of_cancellation(asio_error_code error) noexcept {
  return error == net::error::operation_aborted ||
         error == net::experimental::error::channel_cancelled;
}
inline bool tells_of_cancellation([[maybe_unused]] const std::exception_ptr& failure) noexcept {
#if ASTREAM_HAS_EXCEPTIONS
  try {
    if (failure) std::rethrow_exception(failure);
  } catch (const asio_system_error& error) {
    return tells_of_cancellation(error.code());
  } catch (...) {
  }
#endif
  return false;
}

/// Nothing, the one value, or a tuple.
template <class... Values> auto asio_result(Values&&... values) {
  if constexpr (sizeof...(Values) == 1)
    return (std::forward<Values>(values), ...);
  else if constexpr (sizeof...(Values) > 1)
    return std::tuple<Values...>(std::forward<Values>(values)...);
}

/// Starts its operation when it is awaited, once. Movable until then.
template <bool Throws, class Launch, class... Values>
class [[nodiscard]] asio_awaiter : private cancellation_listener {
  using error_code = asio_error_code;

public:
  asio_awaiter(Launch launch, cancellation_token stop)
      : launch_(std::move(launch)), stop_(std::move(stop)) {}
  asio_awaiter(asio_awaiter&& other) noexcept(std::is_nothrow_move_constructible_v<Launch>)
      : launch_(std::move(other.launch_)), stop_(std::move(other.stop_)) {}
  template <class Other>
  asio_awaiter(asio_awaiter<Throws, Other, Values...>&& other)
      : launch_(std::move(other.launch_)), stop_(std::move(other.stop_)) {}
  ~asio_awaiter() { astream_withdraw(); }
  void astream_withdraw() noexcept {
    if (!operation_) return;
    stop_listening();
    operation_->abandon();
    wakeup_.revoke();
  }

  bool await_ready() const noexcept { return false; }

  bool await_suspend(continuation body) {
    if (operation_) misuse("astream: an Asio operation can be awaited only once");
    // The body may be resumed, and this object destroyed, as soon as `begin` lets go of its lock.
    const auto operation = std::make_shared<asio_operation_of<Values...>>(wakeup_.prepare(body));
    operation_ = operation;
    if (stop_.is_cancellation_requested() && refuse()) return false;
    return !operation->begin([&] {
      std::move(launch_)(asio_handler<Values...>(operation));
      if (!listen()) operation->cancel();
    });
  }

  auto await_resume() {
    stop_listening();
    if (!operation_->values) raise<operation_cancelled>(); // the handler was destroyed uncalled
    return std::apply([this](Values&... values) { return this->unpack(std::move(values)...); },
                      *operation_->values);
  }

private:
  template <bool, class, class...> friend class asio_awaiter;

  /// Fails without starting, if there is a way to say so. An operation that was started might
  /// succeed at once, and a loop of such operations would never notice its token.
  bool refuse() {
    if constexpr (Throws) {
      raise<operation_cancelled>();
    } else if constexpr (starts_with<error_code, Values...> &&
                         (std::is_default_constructible_v<Values> && ...)) {
      std::get<0>(operation_->values.emplace()) = net::error::operation_aborted;
      return true;
    } else {
      return false;
    }
  }

  /// False if the token is already cancelled.
  bool listen() noexcept {
    notify = [](cancellation_listener& self) {
      const auto operation = static_cast<asio_awaiter&>(self).operation_;
      operation->request_cancellation();
    };
    cancellation_state* state = state_of(stop_);
    listening_ = state && state->subscribe(*this);
    return listening_ || !state;
  }
  void stop_listening() noexcept {
    if (std::exchange(listening_, false)) state_of(stop_)->unsubscribe(*this);
  }

  void unpack() const noexcept {}
  template <class First, class... Rest> auto unpack(First first, Rest... rest) const {
    if constexpr (Throws && std::is_same_v<First, error_code>) {
      if (tells_of_cancellation(first)) stop_.throw_if_cancellation_requested();
      if (first) throw_asio_error(first);
      return detail::asio_result(std::move(rest)...);
    } else if constexpr (Throws && std::is_same_v<First, std::exception_ptr>) {
      if (tells_of_cancellation(first)) stop_.throw_if_cancellation_requested();
      if (first) std::rethrow_exception(std::move(first));
      return detail::asio_result(std::move(rest)...);
    } else {
      return detail::asio_result(std::move(first), std::move(rest)...);
    }
  }

  Launch launch_;
  cancellation_token stop_;
  wakeup wakeup_;
  std::shared_ptr<asio_operation_of<Values...>> operation_;
  bool listening_ = false;
};

/// An initiation with its arguments, waiting for a handler.
template <class Initiation, class... Arguments> struct asio_launch {
  Initiation initiation;
  std::tuple<Arguments...> arguments;

  template <class Handler> void operator()(Handler handler) && {
    std::apply(
        [&](Arguments&... each) { std::move(initiation)(std::move(handler), std::move(each)...); },
        arguments);
  }
};

/// The same, with a type that does not depend on the initiation.
template <class... Values> class asio_any_launch {
public:
  template <class Initiation, class... Arguments>
  explicit asio_any_launch(asio_launch<Initiation, Arguments...> launch)
      : held_(std::make_unique<holder<decltype(launch)>>(std::move(launch))) {}

  void operator()(asio_handler<Values...> handler) && { held_->run(std::move(handler)); }

private:
  struct base {
    virtual ~base() = default;
    virtual void run(asio_handler<Values...> handler) = 0;
  };
  template <class Launch> struct holder final : base {
    explicit holder(Launch given) : launch(std::move(given)) {}
    void run(asio_handler<Values...> handler) override { std::move(launch)(std::move(handler)); }
    Launch launch;
  };

  std::unique_ptr<base> held_;
};

} // namespace detail
} // namespace astream

template <bool Throws, class R, class... Values>
class ASTREAM_ASIO_NAMESPACE::async_result<astream::asio_token<Throws>, R(Values...)> {
public:
  /// For functions that name their result before they know the initiation, as redirect_error does
  /// in Boost 1.81. What `initiate` returns converts to it.
  using return_type = astream::detail::asio_awaiter<
      Throws, astream::detail::asio_any_launch<std::decay_t<Values>...>, std::decay_t<Values>...>;

  template <class Initiation, class... Arguments>
  static auto initiate(Initiation initiation, astream::asio_token<Throws> token,
                       Arguments... arguments) {
    using launch = astream::detail::asio_launch<Initiation, Arguments...>;
    return astream::detail::asio_awaiter<Throws, launch, std::decay_t<Values>...>(
        launch{std::move(initiation), std::tuple<Arguments...>(std::move(arguments)...)},
        std::move(token.stop));
  }
};

#endif
