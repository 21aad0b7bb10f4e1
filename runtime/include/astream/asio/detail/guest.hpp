// An await of one of our awaitables, made by an asio::awaitable.
#ifndef ASTREAM_ASIO_DETAIL_GUEST_HPP
#define ASTREAM_ASIO_DETAIL_GUEST_HPP

#include <astream/asio/detail/adapters.hpp>
#include <astream/cancellation.hpp>
#include <astream/detail/protocol/rooted.hpp>

#if ASTREAM_ASIO_HAS_AWAITABLE
#include <atomic>
#include <memory>
#include <optional>

namespace astream::detail {

/// The handler of a waiting coroutine. That owns the frame, and with it what the coroutine waits
/// for, so it belongs to the context, which can then end both.
class parked_coroutine : public asio_context::resident {
public:
  virtual void resume() = 0;
};

template <class Handler> class parked_handler final : public parked_coroutine {
public:
  explicit parked_handler(Handler handler) : handler_(std::move(handler)) {}
  void resume() override { net::post(std::move(handler_)); }

private:
  Handler handler_;
};

// GCC warns of each frame that holds a closure, unless its coroutine is in the main file.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsubobject-linkage"
#endif

/// `E` is the operand's type, and a reference if someone else holds the operand.
template <class E> class asio_guest {
public:
  /// Awaits what `make()` gives, with the coroutine's executor as the current one. Terminal
  /// cancellation cancels `stop`. It ends only when that await has.
  template <class Executor, class Make>
  net::awaitable<void, Executor> run(Make make, const cancellation_source* stop = nullptr) {
    const Executor target = co_await net::this_coro::executor;
    const net::cancellation_state state = co_await net::this_coro::cancellation_state;
    const bool was_cancelled = !!state.cancelled();
    if (begin(target, make)) co_return;
    if (stop && !was_cancelled && !!state.cancelled()) stop->cancel();

    const bool interruptible = co_await net::this_coro::throw_if_cancelled();
    co_await net::this_coro::throw_if_cancelled(false);
    const net::use_awaitable_t<Executor> token;
    const parking initiation{&*visit_, stop};
    co_await net::async_initiate<const net::use_awaitable_t<Executor>&, void()>(initiation, token);
    co_await net::this_coro::throw_if_cancelled(interruptible);
  }

  await_result<E&&> result() { return visit_->result(); }

private:
  class visit final : cell<E>, rooted_await<E&&> {
  public:
    template <class Make>
    visit(std::shared_ptr<asio_home> home, Make& make)
        : cell<E>{make()}, rooted_await<E&&>(static_cast<E&&>(this->value)),
          home_(std::move(home)) {}
    ~visit() {
      this->abandon_unless([this] { return waiting_ == this; });
    }

    bool begin() {
      if (!rooted_await<E&&>::begin()) return false;
      waiting_ = this;
      return true;
    }
    void park(std::unique_ptr<parked_coroutine> coroutine) {
      asio_context& context = home_->context();
      parked_coroutine& parked = *coroutine;
      context.adopt(std::move(coroutine));
      void* none = nullptr;
      if (!waiting_.compare_exchange_strong(none, &parked)) resume(context, parked);
    }
    using rooted_await<E&&>::result;

  private:
    continuation finish() override {
      const std::shared_ptr<asio_home> home = home_; // this object may end after the exchange
      const asio_gate::pass alive(home->context().gate());
      void* const parked = waiting_.exchange(this);
      if (parked && alive) resume(home->context(), *static_cast<parked_coroutine*>(parked));
      return {};
    }
    static void resume(asio_context& context, parked_coroutine& parked) {
      const auto owner = context.release(parked);
      parked.resume();
    }

    const std::shared_ptr<asio_home> home_;
    std::atomic<void*> waiting_{nullptr}; // the parked coroutine, or this once the await is over
  };

  struct parking {
    visit* awaited;
    const cancellation_source* stop;

    template <class Handler> void operator()(Handler handler) const {
      auto slot = net::get_associated_cancellation_slot(handler);
      if (stop && slot.is_connected())
        slot.assign([source = *stop](net::cancellation_type type) {
          if (!!(type & net::cancellation_type::terminal)) source.cancel();
        });
      awaited->park(std::make_unique<parked_handler<Handler>>(std::move(handler)));
    }
  };

  template <class Make> bool begin(const net::any_io_executor& target, Make& make) {
    auto [adapter, home] = asio_adapters::book(target);
    if (!adapter) raise<operation_cancelled>();
    const executor_scope scope(*adapter);
    return visit_.emplace(std::move(home), make).begin();
  }

  std::optional<visit> visit_;
};

/// For coroutine_adapter. `stop` is one source or none.
template <class Executor, class E, class Make, class... Stop>
net::awaitable<bare<await_result<E&&>>, Executor> await_as_guest(Make make, const Stop&... stop) {
  asio_guest<E> guest;
  co_await guest.template run<Executor>(make, &stop...);
  co_return guest.result();
}

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

} // namespace astream::detail
#endif

#endif
