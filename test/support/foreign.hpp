// Two task types with promises of their own, as another library would have them. C++20.
#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <type_traits>
#include <utility>

namespace other {

template <class T> struct result_slot {
  template <class U = T> void return_value(U&& given) { value.emplace(std::forward<U>(given)); }
  T take() { return std::move(*value); }

  std::optional<T> value;
};
template <class T> struct result_slot<T&> {
  void return_value(T& given) noexcept { value = &given; }
  T& take() const noexcept { return *value; }

  T* value = nullptr;
};
template <> struct result_slot<void> {
  void return_void() const noexcept {}
  void take() const noexcept {}
};

/// Takes any awaitable, but as a library's await_transform does: in a wrapper.
struct wraps_awaits {
  template <class A> struct wrapper {
    A awaiter;

    bool await_ready() { return awaiter.await_ready(); }
    decltype(auto) await_suspend(std::coroutine_handle<> self) {
      return awaiter.await_suspend(self);
    }
    decltype(auto) await_resume() { return awaiter.await_resume(); }
  };

  template <class E> auto await_transform(E&& operand) {
    if constexpr (requires { operand.operator co_await(); })
      return wrapper<decltype(operand.operator co_await())>{operand.operator co_await()};
    else
      return wrapper<E&>{operand};
  }
};

/// `Start` is what its initial_suspend gives, and `Awaits` a base of its promise.
template <class T, class Start, class Awaits> class [[nodiscard]] basic_task {
public:
  struct promise_type : result_slot<T>, Awaits {
    struct hand_back : std::suspend_always {
      std::coroutine_handle<> await_suspend(std::coroutine_handle<promise_type> self) noexcept {
        return self.promise().waiter;
      }
    };

    promise_type() noexcept {} // NOLINT(modernize-use-equals-default): it must be no aggregate
    basic_task get_return_object() noexcept { return basic_task(*this); }
    Start initial_suspend() const noexcept { return {}; }
    hand_back final_suspend() const noexcept { return {}; }
    void unhandled_exception() noexcept { error = std::current_exception(); }

    std::coroutine_handle<> waiter = std::noop_coroutine();
    std::exception_ptr error;
  };

  basic_task(basic_task&& source) noexcept : frame_(std::exchange(source.frame_, {})) {}
  ~basic_task() {
    if (frame_) frame_.destroy();
  }

  bool await_ready() const noexcept { return frame_.done(); }
  bool await_suspend(std::coroutine_handle<> waiter) const {
    if constexpr (std::is_same_v<Start, std::suspend_always>) frame_.resume();
    frame_.promise().waiter = waiter;
    return !frame_.done();
  }
  T await_resume() const {
    if (frame_.promise().error) std::rethrow_exception(frame_.promise().error);
    return frame_.promise().take();
  }

private:
  explicit basic_task(promise_type& promise) noexcept
      : frame_(std::coroutine_handle<promise_type>::from_promise(promise)) {}

  std::coroutine_handle<promise_type> frame_;
};

struct takes_awaits_as_they_are {};

template <class T = void> using lazy = basic_task<T, std::suspend_always, wraps_awaits>;
template <class T = void> using eager = basic_task<T, std::suspend_never, takes_awaits_as_they_are>;

} // namespace other
