// Running a task on an Asio executor, as an Asio operation.
#ifndef ASTREAM_ASIO_SPAWN_HPP
#define ASTREAM_ASIO_SPAWN_HPP

#include <astream/asio/detail/adapters.hpp>
#include <astream/asio/detail/step_executor.hpp>
#include <astream/asio/executor.hpp>
#include <astream/cancellation.hpp>
#include <astream/start.hpp>

#include <exception>
#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

namespace astream {
namespace detail {

/// `source` is a task, or a function that makes one from a token.
template <class Source> auto start_source(Source& source, cancellation_token stop) {
  if constexpr (is_awaitable<Source>)
    return astream::start(std::move(source));
  else
    return astream::start(source(std::move(stop)));
}

template <class Source>
using spawned_task = decltype(detail::start_source(std::declval<Source&>(), {}));
template <class Source>
using spawned_value = std::decay_t<decltype(std::declval<spawned_task<Source>&>().get_result())>;

/// What the completion handler is called with.
template <class T> struct spawn_outcome {
  static_assert(std::is_default_constructible_v<T>,
                "astream: spawn passes a default-constructed result along with an exception; "
                "return a std::optional");
  using signature = void(std::exception_ptr, T);
  std::tuple<std::exception_ptr, T> values;
};
template <> struct spawn_outcome<void> {
  using signature = void(std::exception_ptr);
  std::tuple<std::exception_ptr> values;
};

template <class Executor> auto keep_running(const Executor& target) {
  return net::prefer(asio_standard<Executor>(target), net::execution::outstanding_work.tracked);
}

/// Has `reply_to` make `call` later. One that cannot queue work is reached by way of `via`.
template <class Executor, class Allocator, class Call>
void post_reply(const Executor& reply_to, [[maybe_unused]] const net::any_io_executor& via,
                const Allocator& allocator, Call call) {
  auto target = net::prefer(reply_to, net::execution::allocator(allocator));
  if constexpr (net::can_require<decltype(target), net::execution::blocking_t::never_t>::value) {
    detail::asio_execute(net::require(target, net::execution::blocking.never), std::move(call));
  } else {
    net::post(via, [target, call = std::move(call)]() mutable {
      detail::asio_execute(target, std::move(call));
    });
  }
}

/// The awaited operation that `handler` completes, or null.
template <class Handler>
std::shared_ptr<asio_operation> operation_of(const Handler& handler,
                                             const net::any_io_executor& target) {
  return detail::operation_behind(net::get_associated_executor(handler, target));
}
/// A binder hides the executor of a type-erased handler.
template <class Handler, class Bound>
std::shared_ptr<asio_operation> operation_of(const net::executor_binder<Handler, Bound>& binder,
                                             const net::any_io_executor& target) {
  return detail::operation_of(binder.get(), target);
}

template <class Source, class Handler> class spawned final : public asio_context::resident {
public:
  static void launch(const net::any_io_executor& target, Source source, Handler handler) {
    const auto [adapter, home] = asio_adapters::book(target);
    if (!adapter) return;
    const auto awaited_in = detail::operation_of(handler, target);

    auto owner = std::make_unique<spawned>(home, std::move(source), std::move(handler));
    spawned& self = *owner;
    wakeup::ticket first_turn = self.first_turn_.prepare(
        continuation([](void* task) { static_cast<spawned*>(task)->begin(); }, &self));
    home->context().adopt(std::move(owner));
    if (awaited_in && !awaited_in->include_task(home)) return home->abandon_task();
    first_turn.post(*adapter);
  }

  spawned(std::shared_ptr<asio_home> home, Source source, Handler handler)
      : home_(std::move(home)), busy_(detail::keep_running(asio_home_executor({home_}))),
        handler_(std::move(handler)),
        reply_to_(detail::keep_running(net::get_associated_executor(handler_, home_->target()))),
        source_(std::move(source)) {
    home_->set_task(this);
    if constexpr (!is_awaitable<Source>) {
      auto slot = net::get_associated_cancellation_slot(handler_);
      if (!slot.is_connected()) return;
      const cancellation_source canceller;
      stop_ = canceller.token();
      // A task that stops part-way can promise no more than terminal cancellation does.
      slot.assign([canceller](net::cancellation_type type) {
        if (!!(type & net::cancellation_type::terminal)) canceller.cancel();
      });
    }
  }
  ~spawned() override { home_->set_task(nullptr); }

private:
  using value_type = spawned_value<Source>;
  using reply_executor = decltype(detail::keep_running(
      std::declval<net::associated_executor_t<Handler, net::any_io_executor>>()));

  void begin() {
    ASTREAM_TRY { task_.emplace(detail::start_source(source_, stop_)); }
    ASTREAM_CATCH_ALL { std::get<0>(outcome_.values) = std::current_exception(); }
    const continuation then([](void* self) { static_cast<spawned*>(self)->finish(); }, this);
    if (!task_ || !awaiter_.emplace(*task_).await_suspend(then)) finish();
  }

  void collect() noexcept {
    ASTREAM_TRY {
      if constexpr (std::is_void_v<value_type>)
        awaiter_->await_resume();
      else
        std::get<1>(outcome_.values) = awaiter_->await_resume();
    }
    ASTREAM_CATCH_ALL { std::get<0>(outcome_.values) = std::current_exception(); }
  }

  /// The task and its arguments are destroyed before the handler can run.
  void finish() {
    if (awaiter_) collect();
    const auto allocator = net::get_associated_allocator(handler_);
    auto reply = [handler = std::move(handler_), values = std::move(outcome_.values)]() mutable {
      std::apply(std::move(handler), std::move(values));
    };
    const reply_executor reply_to = std::move(reply_to_);
    const std::shared_ptr<asio_home> home = home_;
    home->context().release(*this);
    detail::post_reply(reply_to, home->target(), allocator, std::move(reply));
  }

  std::shared_ptr<asio_home> home_;
  asio_home_executor busy_;
  Handler handler_;
  reply_executor reply_to_;
  Source source_;
  cancellation_token stop_;
  spawn_outcome<value_type> outcome_;
  std::optional<spawned_task<Source>> task_;
  std::optional<typename spawned_task<Source>::awaiter> awaiter_;
  wakeup first_turn_;
};

struct initiate_spawn {
  // Where cancel_after puts its timer.
  using executor_type = net::any_io_executor;
  const executor_type& get_executor() const noexcept { return target; }

  template <class Handler, class Source> void operator()(Handler handler, Source source) const {
    spawned<Source, Handler>::launch(target, std::move(source), std::move(handler));
  }

  executor_type target;
};

} // namespace detail

/// Posts a task to `target`, which is its current executor and has work until the task ends. The
/// completion signature is `void(std::exception_ptr)`, or `void(std::exception_ptr, T)`.
///
/// `task` may instead be a function from a cancellation_token to a task. It is kept until the task
/// ends, and the completion handler's cancellation slot cancels its token.
///
/// Destroying the executor's context abandons the task, and destroys the handler uncalled. So does
/// abandoning a body that awaits this call.
template <class Task, class CompletionToken>
auto spawn(const detail::net::any_io_executor& target, Task task, CompletionToken&& token) {
  using signature = typename detail::spawn_outcome<detail::spawned_value<Task>>::signature;
  return detail::net::async_initiate<CompletionToken, signature>(detail::initiate_spawn{target},
                                                                 token, std::move(task));
}

} // namespace astream

#endif
