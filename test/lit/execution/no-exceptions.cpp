// Clean-ups work with no exceptions to hold pending.
// RUN: %run_both --also-runtime-async -fno-exceptions -fno-rtti
#include <astream/astream.hpp>

#include <cstdio>

[[async_iterator]] astream::inline_enumerable<int> numbers() {
  [[defer]] {
    co_await astream::yield_now();
    std::puts("closed");
  }
  for (int i = 1;; ++i) co_yield i;
}

[[async]] astream::task<int> first_above(int limit) {
  for co_await (int n : numbers())
    if (n > limit) co_return n;
  co_return 0;
}

int main() { std::printf("%d\n", astream::sync_wait(first_above(2))); }
// CHECK:      closed
// CHECK-NEXT: 3
