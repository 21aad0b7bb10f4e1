// A loop's variable and a template's yielded operand last across suspensions, under fusion too.
// RUN: %run_both -O0
// RUN: %run_both -O2 -std=c++20 --also-runtime-async
#include "trace.hpp"

using astream::inline_enumerable;
using astream::inline_task;
using t::say;

template <class T> [[async_iterator]] inline_enumerable<T> twice(T value) {
  [[defer]] {
    co_await t::pause();
    say("source had ", value);
  }
  for (int i = 0; i < 2; ++i) co_yield value;
}

[[async_iterator]] inline_enumerable<int&> lend(int& number) { co_yield number; }

template <class T> [[async]] inline_task<> change_copy(T first, T more) {
  for co_await (T item : twice(first)) {
    [[defer]] { say("left with ", item); }
    T* address = &item;
    co_await t::pause();
    *address += more;
    int other[8] = {};
    co_await t::pause();
    say(item, ' ', other[7]);
  }
}

[[async]] inline_task<> change_item(std::string first) {
  for co_await (auto& item : twice(first)) {
    co_await t::pause();
    item += 'b';
    co_await t::pause();
    say(item);
  }
}

[[async]] inline_task<int> copies() {
  int number = 1;
  for co_await (int copy : lend(number)) {
    co_await t::pause();
    say(++copy);
  }
  for co_await (const long& widened : twice(number)) {
    for co_await (const int inner : twice(number + 1)) {
      for co_await (alignas(64) int aligned : twice(3)) {
        co_await t::pause();
        say(widened, inner, aligned, reinterpret_cast<std::uintptr_t>(&aligned) % 64);
        co_return inner;
      }
    }
  }
  co_return 0;
}

template <class T> const T& same(const T& value) { return value; }

template <class Item, class T> [[async_iterator]] inline_enumerable<Item> sums(T a, T b) {
  co_yield a + b;
  co_yield same(a + a);
  co_yield same(same(b) + co_await t::later(a));
}

template <class Item, class T> [[async]] inline_task<> show(T a, T b) {
  for co_await (const auto& item : sums<Item>(a, b)) {
    co_await t::pause();
    say("sum ", item);
  }
}

// The rewriter checks this against the type that stands for a machine until it is lowered.
[[async]] inline_task<char> letter() { co_return 'z'; }
char awaited_by_hand() {
  auto work = letter();
  auto awaiter = work.get_awaiter();
  return awaiter.await_suspend({}) ? '?' : awaiter.await_resume();
}

int main() {
  t::run(change_copy(1, 10));
  // CHECK: 11 0
  // CHECK-NEXT: left with 11
  // CHECK-NEXT: 11 0
  // CHECK-NEXT: left with 11
  // CHECK-NEXT: source had 1
  t::run(change_item("a string that is too long to be inline"));
  // CHECK-NEXT: to be inlineb{{$}}
  // CHECK-NEXT: to be inlineb{{$}}
  // CHECK-NEXT: source had a string that is too long to be inline{{$}}
  say(t::run(copies()));
  // CHECK-NEXT: 2
  // CHECK-NEXT: 1230
  // CHECK-NEXT: source had 3
  // CHECK-NEXT: source had 2
  // CHECK-NEXT: source had 1
  // CHECK-NEXT: 2
  t::run(show<int>(1, 4));
  t::run(show<const int&>(2, 5));
  // CHECK-NEXT: sum 5
  // CHECK-NEXT: sum 2
  // CHECK-NEXT: sum 5
  // CHECK-NEXT: sum 7
  // CHECK-NEXT: sum 4
  // CHECK-NEXT: sum 7
  t::run(show<const std::string&>(std::string("x"), std::string("y")));
  // CHECK-NEXT: sum xy
  // CHECK-NEXT: sum xx
  // CHECK-NEXT: sum yx
  say(awaited_by_hand());
  // CHECK-NEXT: z
}
