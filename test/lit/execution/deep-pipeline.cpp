// A long inline pipeline builds when optimized. If each stage took in two copies of the one below,
// the compiler would not finish.
// RUN: %run_both -O2
#include <astream/astream.hpp>

#include <cstdio>

[[async_iterator]] astream::inline_enumerable<int> source() {
  for (int n = 0; n < 3; ++n) {
    co_await astream::yield_now();
    co_yield n;
  }
}

template <class Stream> [[async_iterator]] astream::inline_enumerable<int> plus_one(Stream input) {
  for co_await (int n : std::move(input)) co_yield n + 1;
}

template <int Depth> auto stages() {
  if constexpr (Depth == 0)
    return source();
  else
    return plus_one(stages<Depth - 1>());
}

[[async]] astream::task<> show() {
  for co_await (int n : stages<10>()) std::printf("%d;", n);
}

// CHECK: 10;11;12;
int main() { astream::sync_wait(show()); }
