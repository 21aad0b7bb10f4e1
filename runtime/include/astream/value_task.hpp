// The result of an operation that has already begun.
#ifndef ASTREAM_VALUE_TASK_HPP
#define ASTREAM_VALUE_TASK_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/scheduling/promise.hpp>

namespace astream {

/// Await it, or poll it and read its result, once. It must not be used after the enumerator that
/// made it is gone. One that `start` returned owns its task, and abandons it when destroyed.
template <class T = void> class value_task {
public:
  class awaiter {
  public:
    explicit awaiter(value_task& operation) noexcept : operation_(operation) {}
    /// Only before it is awaited.
    awaiter(awaiter&& other) noexcept : operation_(other.operation_) {}
    ~awaiter() {
      if (waiter_.promise) waiter_.promise->stop_waiting();
    }
    void astream_withdraw() noexcept {
      if (waiter_.promise) waiter_.promise->stop_waiting();
      waiter_.hop.revoke();
    }

    bool await_ready() const noexcept { return operation_.is_completed(); }
    bool await_suspend(continuation next) {
      waiter_.next = next;
      waiter_.home = operation_.capture_ ? executor::current() : nullptr;
      return operation_.promise_->wait(waiter_);
    }
    T await_resume() {
      if (waiter_.promise) waiter_.promise->forget_waiter();
      return operation_.get_result();
    }

  private:
    value_task& operation_;
    detail::waiter waiter_;
  };

  value_task(value_task&& other) noexcept
      : promise_(detail::replace(other.promise_, nullptr)), version_(other.version_),
        owner_(detail::replace(other.owner_, false)), capture_(other.capture_) {}
  value_task& operator=(value_task&& other) noexcept {
    value_task taken(std::move(other));
    detail::trade(promise_, taken.promise_);
    detail::trade(owner_, taken.owner_);
    version_ = taken.version_;
    capture_ = taken.capture_;
    return *this;
  }
  ~value_task() {
    if (owner_) static_cast<detail::shared_promise<T>*>(promise_)->release();
  }

  /// Whether get_result would not be early.
  bool is_completed() const noexcept {
    return !promise_ || promise_->version() != version_ || promise_->done();
  }

  /// The result, or the operation's exception. Throws invalid_operation if it is early or stale.
  T get_result() {
    if (!promise_) detail::misuse("astream: a value_task was used after it was moved from");
    promise_->claim(version_);
    if constexpr (!std::is_void_v<T>)
      return static_cast<detail::promise<T>*>(promise_)->value.take();
  }

  /// With false, an await resumes wherever the operation completes.
  value_task& configure_await(bool resume_on_captured_executor) & noexcept {
    capture_ = resume_on_captured_executor;
    return *this;
  }
  value_task configure_await(bool resume_on_captured_executor) && noexcept {
    return std::move(configure_await(resume_on_captured_executor));
  }

  awaiter get_awaiter() noexcept { return awaiter(*this); }
#if ASTREAM_HAS_COROUTINES
  awaiter operator co_await() noexcept { return awaiter(*this); }
#endif

private:
  friend detail::access;

  value_task(detail::promise_base& promise, unsigned version, bool owner, bool capture) noexcept
      : promise_(&promise), version_(version), owner_(owner), capture_(capture) {}

  detail::promise_base* promise_;
  unsigned version_;
  bool owner_;
  bool capture_;
};

} // namespace astream

#endif
