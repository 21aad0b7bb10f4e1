// How often machines allocate, even with no optimization, and how large they are.
// RUN: %run_both -O0
#include "Inputs/counted-new.hpp"

#include <astream/astream.hpp>

#include <cstdio>
#include <cstring>

[[async]] astream::inline_task<int> twice(int value) { co_return 2 * value; }

[[async_iterator]] astream::inline_enumerable<int> numbers(int count) {
  [[defer]] { co_await astream::yield_now(); }
  for (int i = 0; i < count; ++i) {
    if (i % 10 == 0) co_await astream::yield_now();
    co_yield i;
  }
}

template <class Stream> [[async_iterator]] astream::inline_enumerable<int> doubled(Stream input) {
  for co_await (int item : std::move(input)) co_yield co_await twice(item);
}

template <class Stream> [[async]] astream::inline_task<int> sum_below(int limit, Stream input) {
  int total = 0;
  for co_await (int item : std::move(input)) {
    if (item >= limit) break;
    total += item;
  }
  co_return total;
}

[[async]] astream::inline_task<int> by_hand() {
  auto items = numbers(100).get_async_enumerator();
  int total = 0;
  while (auto item = co_await items.next()) total += *item;
  co_return total;
}

using erased = astream::enumerable<int>;

[[async]] astream::task<int> erased_pipeline(int count) {
  co_return co_await sum_below(2 * count, erased(doubled(erased(numbers(count)))));
}

template <class Make> void count(const char* what, Make make) {
  const long before = heap::calls;
  const int result = astream::sync_wait(make());
  std::printf("%s: %d, %ld allocations\n", what, result, heap::calls - before);
}

struct page {
  page() { std::memset(bytes, 1, sizeof bytes); }
  char bytes[4096];
};

// clang-format off
[[async_iterator]] astream::enumerable<int> ten_scopes() {
  { page a; co_yield 0; co_yield a.bytes[0]; }
  { page b; co_yield 0; co_yield b.bytes[1]; }
  { page c; co_yield 0; co_yield c.bytes[2]; }
  { page d; co_yield 0; co_yield d.bytes[3]; }
  { page e; co_yield 0; co_yield e.bytes[4]; }
  { page f; co_yield 0; co_yield f.bytes[5]; }
  { page g; co_yield 0; co_yield g.bytes[6]; }
  { page h; co_yield 0; co_yield h.bytes[7]; }
  { page i; co_yield 0; co_yield i.bytes[8]; }
  { page j; co_yield 0; co_yield j.bytes[9]; }
}
// clang-format on

[[async_iterator]] astream::enumerable<int> between_suspensions() {
  int kept = 0;
  co_yield kept;
  {
    const page scratch;
    kept = scratch.bytes[0];
  }
  co_yield kept;
}

void weigh(const char* what, erased (*call)()) {
  astream::release_spare_memory();
  const erased stream = call();
  const std::size_t size = heap::last_size;
  std::printf("%s: %d, %zu pages and %s\n", what, astream::sync_wait(sum_below(9, stream)),
              size / sizeof(page), size % sizeof(page) <= 256 ? "a little" : "too much");
}

int main() {
  count("inline", [] { return sum_below(1000, doubled(numbers(100))); });
  // CHECK: inline: 9900, 0 allocations
  count("stopped early", [] { return sum_below(10, doubled(numbers(100))); });
  // CHECK-NEXT: stopped early: 20, 0 allocations
  count("by hand", by_hand);
  // CHECK-NEXT: by hand: 4950, 0 allocations

  count("erased", [] { return erased_pipeline(1000); });
  // CHECK-NEXT: erased: 999000, 3 allocations
  count("recycled", [] { return erased_pipeline(1000); });
  // CHECK-NEXT: recycled: 999000, 0 allocations

  weigh("ten scopes", ten_scopes);
  // CHECK-NEXT: ten scopes: 10, 1 pages and a little
  weigh("on the stack", between_suspensions);
  // CHECK-NEXT: on the stack: 1, 0 pages and a little
}
