// The peer: the least that an async generator and a task need on C++20 coroutines. They use
// symmetric transfer, pass items by pointer and have no atomics, executors or misuse checks.
#ifndef ASTREAM_BENCH_NATIVE_HPP
#define ASTREAM_BENCH_NATIVE_HPP

#include "column.hpp"

#include <coroutine>
#include <exception>
#include <utility>

#define FOR_CO_AWAIT(declaration, stream)                                                          \
  for (auto items = stream; auto* pointer = co_await items.next();)                                \
    if (declaration = *pointer; true)

namespace bench::native {

struct promise_base {
  struct to_consumer : std::suspend_always {
    template <class Promise>
    std::coroutine_handle<> await_suspend(std::coroutine_handle<Promise> self) const noexcept {
      return self.promise().consumer;
    }
  };

  std::suspend_always initial_suspend() const noexcept { return {}; }
  to_consumer final_suspend() const noexcept { return {}; }
  void unhandled_exception() noexcept { error = std::current_exception(); }
  void rethrow_if_failed() const {
    if (error) std::rethrow_exception(error);
  }

  std::coroutine_handle<> consumer;
  std::exception_ptr error;
};

template <class Promise> struct to_producer : std::suspend_always {
  std::coroutine_handle<> await_suspend(std::coroutine_handle<> consumer) const noexcept {
    frame.promise().consumer = consumer;
    return frame;
  }
  auto await_resume() const { return frame.promise().result(); }

  std::coroutine_handle<Promise> frame;
};

template <class Promise> class coroutine {
public:
  using promise_type = Promise;

  coroutine(Promise& promise) noexcept : frame_(decltype(frame_)::from_promise(promise)) {}
  coroutine(coroutine&& other) noexcept : frame_(std::exchange(other.frame_, {})) {}
  ~coroutine() {
    if (frame_) frame_.destroy();
  }

  to_producer<Promise> next() const noexcept { return {{}, frame_}; }
  to_producer<Promise> operator co_await() const noexcept { return next(); }

private:
  std::coroutine_handle<Promise> frame_;
};

template <class T> struct generator_promise : promise_base {
  using item_type = const std::remove_reference_t<T>;

  coroutine<generator_promise> get_return_object() noexcept { return *this; }
  to_consumer yield_value(item_type& value) noexcept {
    item = &value;
    return {};
  }
  void return_void() noexcept { item = nullptr; }
  void unhandled_exception() noexcept {
    item = nullptr;
    promise_base::unhandled_exception();
  }
  item_type* result() const {
    if (!item) rethrow_if_failed();
    return item;
  }

  item_type* item = nullptr;
};

template <class T> struct task_promise : promise_base {
  coroutine<task_promise> get_return_object() noexcept { return *this; }
  void return_value(T given) noexcept { value = std::move(given); }
  T result() {
    rethrow_if_failed();
    return std::move(value);
  }

  T value;
};

template <class T> using generator = coroutine<generator_promise<T>>;
template <class T> using task = coroutine<task_promise<T>>;

inline std::coroutine_handle<> waiting;

struct suspension : std::suspend_always {
  void await_suspend(std::coroutine_handle<> next) const noexcept { waiting = next; }
};

inline number drive(task<number> work) {
  const auto awaiter = work.next();
  awaiter.await_suspend(std::noop_coroutine()).resume();
  while (waiting) std::exchange(waiting, {}).resume();
  return awaiter.await_resume();
}

template <class Call> std::size_t size_of(Call call) {
  start_metering();
  const auto made = call();
  asm volatile("" : : "r"(&made) : "memory"); // or the frame is optimized away
  return stop_metering();
}

template <class Call> std::size_t size_of_suspended(std::size_t count, Call call) {
  using stream = decltype(call());
  start_metering();
  auto* all = static_cast<stream*>(::operator new(count * sizeof(stream)));
  for (std::size_t i = 0; i < count; ++i)
    (::new (all + i) stream(call()))->next().await_suspend(std::noop_coroutine()).resume();
  const std::size_t bytes = stop_metering();
  waiting = {};
  for (std::size_t i = 0; i < count; ++i) all[i].~stream();
  ::operator delete(all);
  return bytes;
}

} // namespace bench::native

#endif
