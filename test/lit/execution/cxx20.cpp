// Native coroutines, both lowerings and the standard's ranges work together.
// RUN: %run_both -std=c++20
#include "trace.hpp"

#include <coroutine>
#include <ranges>
#include <vector>

using astream::task;
using t::noisy;
using t::say;

struct eager {
  struct promise_type {
    eager get_return_object() { return {}; }
    std::suspend_never initial_suspend() { return {}; }
    std::suspend_never final_suspend() noexcept { return {}; }
    void return_void() {}
    void unhandled_exception() { std::abort(); }
  };
};

struct by_handle : std::suspend_always {
  void await_suspend(std::coroutine_handle<> body) const { t::queue.emplace_back(body); }
};

namespace other {
struct ticks {
  int n;
};
} // namespace other
t::later<int> operator co_await(other::ticks t) { return t::later(t.n); }

[[async_iterator, runtime_async]] astream::inline_enumerable<int> native_source() {
  noisy life("pinned");
  int n = 0;
  n += co_await other::ticks{1};
  co_await by_handle();
  co_yield n;
  co_yield n + 2;
}

[[async_iterator]] [[runtime_async(false)]] astream::enumerable<int>
scaled(std::integral auto factor) {
  for co_await (std::integral auto n : native_source()) co_yield n* factor;
}

[[async]] task<int> total() {
  int sum = co_await other::ticks{100};
  co_await by_handle();
  auto evens = std::vector{1, 2, 4} | std::views::filter([](int n) { return n % 2 == 0; });
  for (int factor : evens)
    for co_await (int n : scaled(factor)) sum += n;
  co_return sum;
}

[[iterator]] astream::generator<int> naturals() {
  for (int i = 0;; ++i) co_yield i;
}
static_assert(std::ranges::input_range<astream::generator<int>> &&
              std::ranges::view<astream::generator<int>>);

eager native() { say("total ", co_await total()); }

int main() {
  native();
  while (!t::queue.empty()) t::run_one();
  for (int n : naturals() | std::views::drop(5) | std::views::take(1)) say("natural ", n);
  // CHECK:      +pinned
  // CHECK-NEXT: -pinned
  // CHECK-NEXT: +pinned
  // CHECK-NEXT: -pinned
  // CHECK-NEXT: total 124
  // CHECK-NEXT: natural 5
}
