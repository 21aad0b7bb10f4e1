// Each allocation of a pipeline fails in turn. The caller gets std::bad_alloc, whatever was opened
// is closed, and nothing leaks.
// RUN: %run_both -fsanitize=address
#include "Inputs/counted-new.hpp"

#include <astream/astream.hpp>

#include <chrono>
#include <cstdio>
#include <string>

int opened = 0, closed = 0;

struct connection {
  connection() { ++opened; }
  [[async]] astream::inline_task<> dispose_async() {
    co_await astream::yield_now();
    ++closed;
  }
};

[[async]] astream::task<std::string> fetch(std::string prefix, int number) {
  astream::completion_source<int> reply;
  astream::executor::current()->post([reply, number] { reply.set_result(number); });
  co_return prefix + std::to_string(co_await reply.task());
}

[[async_iterator]] astream::enumerable<std::string>
rows(std::string prefix, [[enumerator_cancellation]] astream::cancellation_token stop) {
  [[await_using]] connection link;
  const astream::cancellation_registration on_stop(stop, [] {});
  for (int i = 0; i < 3; ++i) {
    co_await astream::delay(std::chrono::microseconds(1), stop);
    co_yield co_await fetch(prefix, i);
  }
}

[[async_iterator]] astream::inline_enumerable<std::string>
doubled(astream::enumerable<std::string> input,
        [[enumerator_cancellation]] astream::cancellation_token stop) {
  [[await_using]] connection link;
  for co_await (const std::string& row : input.with_cancellation(stop)) co_yield row + row;
}

[[async]] astream::task<std::size_t> first_two(astream::enumerable<std::string> input) {
  std::size_t size = 0, seen = 0;
  for co_await (std::string row : input) {
    size += row.size();
    if (++seen == 2) break;
  }
  co_return size;
}

[[async]] astream::task<std::size_t> everything() {
  const astream::cancellation_source first, second;
  const auto stream = rows(std::string(40, 'x'), first.token());
  std::size_t size = co_await astream::start(first_two(doubled(stream, second.token())));
  [[await_using]] auto again = stream.get_async_enumerator(second.token());
  while (auto row = co_await again.next()) size += row->size();
  co_return size;
}

int main() {
  astream::set_abandon_handler(
      [](const char* name) { std::printf("FAULT: %s abandoned\n", name); });
  for (long failing = 0;; ++failing) {
    const long alive = heap::alive;
    heap::failing_call = heap::calls + failing;
    std::size_t size = 0;
    try {
      size = astream::sync_wait(everything());
    } catch (const std::bad_alloc&) {
    }
    if (heap::alive != alive) std::printf("FAULT: failure %ld leaks\n", failing);
    if (opened != closed) std::printf("FAULT: failure %ld leaves a connection open\n", failing);
    if (heap::calls <= heap::failing_call) {
      heap::failing_call = -1;
      std::printf("result %zu after %ld failures\n", size, failing);
      return 0;
    }
    if (size != 0) std::printf("FAULT: failure %ld was swallowed\n", failing);
  }
}

// CHECK-NOT: FAULT
// CHECK: result 287 after {{[3-9][0-9]}} failures
