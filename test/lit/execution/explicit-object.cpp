// Lambdas with an explicit object parameter. GCC 12 has none.
// RUN: %plugin_cxx -std=c++23 -Wall -Wextra -Werror %s -o %t
// RUN: %t | FileCheck %s
// RUN: not %plugin_cxx -std=c++23 -DCOPIES_AN_ARRAY -c %s -o %t.o 2>&1 | FileCheck --check-prefix=ARRAY %s
#include "trace.hpp"

using astream::task;

template <class T> int in_template(T step) {
  auto down = [=] [[async]] (this auto self, int n) -> task<int> {
    co_return n <= 0 ? 0 : n + co_await self(n - step);
  };
  return t::run(down(9));
}

template <class... Ts> int with_a_pack(Ts... steps) {
  return t::run([steps...] [[async]] (this auto self, int n) -> task<int> {
    co_return n <= 0 ? 0 : n + co_await self(n - (steps + ...));
  }(4));
}

void around_marked_lambdas() {
  const auto [first, second] = std::pair(2, 1);
  int step = second;
  const auto outer = [step](this auto, int n) {
    const int copied =
        t::run([=] [[async]] () -> task<int> { co_return co_await t::later(n - step); }());
    return copied +
           t::run([&] [[async]] () -> task<int> { co_return co_await t::later(n - step); }());
  };
  const auto binding = [first] [[async]] (this auto self, int n) -> task<int> {
    co_return n <= 0 ? 0 : n + co_await self(n - first);
  };
  t::say(outer(5), " ", t::run(binding(4)), " ", with_a_pack(1, 1));
}

int main() {
  int step = 3, calls = 0, steps[] = {1, 2};
  const std::string name = "name";
  auto named = [step, &calls, name] [[async]] (this const auto& self, int n) -> task<int> {
    ++calls;
    co_await t::later(name + "!");
    co_return n <= 0 ? 0 : n + co_await self(n - step);
  };
  auto own = [by = step] [[async]] (this auto self, int n) -> task<int> {
    co_return n <= 0 ? 0 : n + co_await self(n - by);
  };
#ifdef COPIES_AN_ARRAY
  [steps] [[async]] (this auto self) -> task<int> { co_return co_await t::later(steps[0]); }();
  // ARRAY: [[@LINE-1]]:3: error: a copy of an array or of
#endif
  auto array = [&steps] [[async]] (this auto self, int n) -> task<int> {
    co_return n <= 0 ? 0 : n + co_await self(n - steps[1]);
  };
  t::say(t::run(named(9)), " ", t::run(own(9)), " ", in_template(3), " ", t::run(array(4)));
  t::say(calls);
  // CHECK: 18 18 18 6
  // CHECK-NEXT: 4
  around_marked_lambdas();
  // CHECK-NEXT: 8 6 6
}
