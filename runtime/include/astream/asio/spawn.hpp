// Running a task on an Asio executor, as an Asio operation.
#ifndef ASTREAM_ASIO_SPAWN_HPP
#define ASTREAM_ASIO_SPAWN_HPP

#include <astream/asio/executor.hpp>
#include <astream/cancellation.hpp>
#include <astream/start.hpp>

#include <boost/asio/associated_cancellation_slot.hpp>
#include <boost/asio/associated_executor.hpp>
#include <boost/asio/async_result.hpp>
#include <boost/asio/post.hpp>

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
  return boost::asio::prefer(target, boost::asio::execution::outstanding_work.tracked);
}

template <class Source, class Handler> class spawned final : public asio_service::resident {
public:
  static void launch(const boost::asio::any_io_executor& target, Source source, Handler handler) {
    const auto home = std::make_shared<asio_executor>(target);
    auto owner = std::make_unique<spawned>(home, std::move(source), std::move(handler));
    spawned* self = owner.get();
    if (service_of(*home).adopt(std::move(owner))) home->post([self] { self->begin(); });
  }

  spawned(std::shared_ptr<asio_executor> home, Source source, Handler handler)
      : home_(std::move(home)), busy_(detail::keep_running(home_->get_executor())),
        handler_(std::move(handler)),
        reply_to_(detail::keep_running(
            boost::asio::get_associated_executor(handler_, home_->get_executor()))),
        source_(std::move(source)) {
    if constexpr (!is_awaitable<Source>) {
      auto slot = boost::asio::get_associated_cancellation_slot(handler_);
      if (!slot.is_connected()) return;
      const cancellation_source canceller;
      stop_ = canceller.token();
      // A task that stops part-way can promise no more than terminal cancellation does.
      slot.assign([canceller](boost::asio::cancellation_type type) {
        if (!!(type & boost::asio::cancellation_type::terminal)) canceller.cancel();
      });
    }
  }

private:
  using value_type = spawned_value<Source>;
  using reply_executor = decltype(detail::keep_running(
      std::declval<boost::asio::associated_executor_t<Handler, boost::asio::any_io_executor>>()));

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
    auto reply = [handler = std::move(handler_), values = std::move(outcome_.values)]() mutable {
      std::apply(std::move(handler), std::move(values));
    };
    const reply_executor reply_to = std::move(reply_to_);
    service_of(*home_).release(*this);
    boost::asio::post(reply_to, std::move(reply));
  }

  std::shared_ptr<asio_executor> home_;
  boost::asio::any_io_executor busy_;
  Handler handler_;
  reply_executor reply_to_;
  Source source_;
  cancellation_token stop_;
  spawn_outcome<value_type> outcome_;
  std::optional<spawned_task<Source>> task_;
  std::optional<typename spawned_task<Source>::awaiter> awaiter_;
};

struct initiate_spawn {
  template <class Handler, class Source>
  void operator()(Handler handler, const boost::asio::any_io_executor& target,
                  Source source) const {
    spawned<Source, Handler>::launch(target, std::move(source), std::move(handler));
  }
};

} // namespace detail

/// Posts a task to `target`, which is its current executor and has work until the task ends. The
/// completion signature is `void(std::exception_ptr)`, or `void(std::exception_ptr, T)`.
///
/// `task` may instead be a function from a cancellation_token to a task. It is kept until the task
/// ends, and the completion handler's cancellation slot cancels its token.
///
/// Destroying the executor's context abandons the task, and destroys the handler uncalled.
template <class Task, class CompletionToken>
auto spawn(const boost::asio::any_io_executor& target, Task task, CompletionToken&& token) {
  using signature = typename detail::spawn_outcome<detail::spawned_value<Task>>::signature;
  return boost::asio::async_initiate<CompletionToken, signature>(detail::initiate_spawn{}, token,
                                                                 target, std::move(task));
}

} // namespace astream

#endif
