// astream's types on native C++20 coroutines: the reference that lowered programs are compared
// with. It shares no code with the runtime. Put this directory on the include path in place of the
// runtime's, and build with -std=c++20 -Wno-unknown-attributes.
//
// It covers what a native coroutine can say. So there is no [[defer]], [[await_using]],
// `for co_await` or suspension in a handler, an enumerable runs once, and there are no threads.
#pragma once

#include <coroutine>
#include <cstddef>
#include <exception>
#include <functional>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace astream {

struct invalid_operation : std::logic_error {
  using std::logic_error::logic_error;
};

using continuation = std::coroutine_handle<>;

namespace native {

struct nothing {};

/// Room for a T, which may be void or a reference.
template <class T>
using slot = std::optional<
    std::conditional_t<std::is_void_v<T>, nothing,
                       std::conditional_t<std::is_reference_v<T>,
                                          std::reference_wrapper<std::remove_reference_t<T>>, T>>>;

/// The outcome of one operation, and who waits for it.
template <class T> struct outcome {
  slot<T> value;
  std::exception_ptr error;
  bool complete = false;
  continuation waiter = std::noop_coroutine();
};

/// Suspends a body, completes its operation and goes on with the waiter.
template <class T> struct hand_over : std::suspend_always {
  outcome<T>& result;

  continuation await_suspend(continuation) const noexcept {
    result.complete = true;
    return std::exchange(result.waiter, std::noop_coroutine());
  }
};

/// Owns a coroutine frame through its promise.
template <class Promise> struct destroy_frame {
  void operator()(Promise* promise) const { promise->handle().destroy(); }
};
template <class Promise> using frame = std::unique_ptr<Promise, destroy_frame<Promise>>;

/// Becomes the coroutine's result. It must own nothing: Clang 22 destroys a return object that
/// needs converting a second time, with the frame.
template <class Promise> struct new_frame {
  Promise* promise;
  template <class Owner> operator Owner() const { return Owner(frame<Promise>(promise)); }
};

template <class Promise, class Result> struct promise_base {
  outcome<Result> result;

  Promise& self() { return static_cast<Promise&>(*this); }
  continuation handle() { return std::coroutine_handle<Promise>::from_promise(self()); }
  new_frame<Promise> get_return_object() { return {&self()}; }
  std::suspend_always initial_suspend() { return {}; }
  hand_over<Result> final_suspend() noexcept { return {{}, result}; }
  void unhandled_exception() { result.error = std::current_exception(); }
};

// The constructors keep promises from being aggregates, which would be built from the arguments.
template <class T> struct task_promise : promise_base<task_promise<T>, T> {
  task_promise() {}
  template <class U = T> void return_value(U&& value) {
    this->result.value.emplace(std::forward<U>(value));
  }
};

template <> struct task_promise<void> : promise_base<task_promise<void>, void> {
  task_promise() {}
  void return_void() { result.value.emplace(); }
};

template <class T> struct stream_promise : promise_base<stream_promise<T>, bool> {
  slot<T> item;

  stream_promise() {}
  template <class U = std::remove_cvref_t<T>> hand_over<bool> yield_value(U&& value) {
    if constexpr (std::is_reference_v<T>) {
      item.emplace(value);
    } else {
      item.emplace(std::forward<U>(value));
    }
    this->result.value = true;
    return {{}, this->result};
  }
  // For a braced list that holds one lvalue of the item's type.
  hand_over<bool> yield_value(const std::remove_cvref_t<T>& value) {
    return yield_value<const std::remove_cvref_t<T>&>(value);
  }
  void return_void() {}

  /// Drops the item and runs the body to its next suspension.
  void advance() {
    item.reset();
    this->result = {.value = false, .error = nullptr, .complete = this->handle().done()};
    if (!this->result.complete) this->handle().resume();
  }
};

} // namespace native

/// An operation that has begun.
template <class T = void> class value_task {
public:
  explicit value_task(native::outcome<T>& result, std::shared_ptr<void> owner = nullptr)
      : result_(&result), owner_(std::move(owner)) {}

  static value_task completed(typename native::slot<T>::value_type value) {
    auto result = std::make_shared<native::outcome<T>>();
    result->value = std::move(value);
    result->complete = true;
    return value_task(*result, result);
  }

  bool is_completed() const { return result_->complete; }
  T get_result() {
    if (!is_completed()) throw invalid_operation("the result is not there yet");
    if (result_->error) std::rethrow_exception(result_->error);
    if constexpr (!std::is_void_v<T>) return std::move(result_->value.value());
  }

  bool await_ready() const { return is_completed(); }
  void await_suspend(continuation waiter) { result_->waiter = waiter; }
  T await_resume() { return get_result(); }

private:
  native::outcome<T>* result_;
  std::shared_ptr<void> owner_;
};

template <class T = void> class task {
public:
  using promise_type = native::task_promise<T>;
  task(native::frame<promise_type> body) : body_(std::move(body)) {}

  // The task keeps its frame, so an abandoned one dies where the task does.
  value_task<T> operator co_await() {
    if (std::exchange(started_, true)) throw invalid_operation("a task is awaited once");
    body_->handle().resume();
    return value_task<T>(body_->result);
  }

  value_task<T> start() && {
    operator co_await();
    native::outcome<T>& result = body_->result;
    return value_task<T>(result, std::move(body_));
  }

private:
  native::frame<promise_type> body_;
  bool started_ = false;
};

template <class T> value_task<T> start(task<T> work) { return std::move(work).start(); }

template <class T> class enumerator {
public:
  using promise_type = native::stream_promise<T>;
  enumerator(native::frame<promise_type> body) : body_(std::move(body)) {}

  value_task<bool> move_next_async() {
    if (!body_) return value_task<bool>::completed(false);
    body_->advance();
    return value_task<bool>(body_->result);
  }

  T& current() {
    if (!body_ || !body_->item) throw invalid_operation("there is no current item");
    return *body_->item;
  }

  // With no clean-up that awaits, destroying the frame is the same as a co_return at the yield.
  value_task<void> dispose_async() {
    if (body_) body_->item.reset();
    body_.reset();
    return value_task<void>::completed({});
  }

  task<std::optional<T>> next()
    requires(!std::is_reference_v<T>)
  {
    if (co_await move_next_async()) co_return std::move(current());
    co_return std::nullopt;
  }

private:
  native::frame<promise_type> body_;
};

template <class T> class enumerable {
public:
  using promise_type = native::stream_promise<T>;
  enumerable(native::frame<promise_type> body)
      : body_(std::make_shared<native::frame<promise_type>>(std::move(body))) {}

  enumerator<T> get_async_enumerator() const {
    if (!*body_) throw invalid_operation("a native coroutine runs once");
    return std::move(*body_);
  }

private:
  std::shared_ptr<native::frame<promise_type>> body_;
};

template <class T> using inline_enumerable = enumerable<T>;
template <class T = void> using inline_task = task<T>;

template <class T> class generator {
public:
  using promise_type = native::stream_promise<T>;
  generator(native::frame<promise_type> body) : body_(std::move(body)) {}

  struct iterator {
    using value_type = std::remove_cvref_t<T>;
    using difference_type = std::ptrdiff_t;

    promise_type* body;

    T& operator*() const { return *body->item; }
    iterator& operator++() {
      body->advance();
      if (body->result.error) std::rethrow_exception(body->result.error);
      return *this;
    }
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t) const { return !body->item; }
  };

  iterator begin() { return ++iterator{body_.get()}; }
  std::default_sentinel_t end() const { return {}; }

private:
  native::frame<promise_type> body_;
};

} // namespace astream
