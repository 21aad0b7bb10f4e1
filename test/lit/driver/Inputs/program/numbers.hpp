#pragma once

#include <astream/astream.hpp>

[[async_iterator]] inline astream::enumerable<int> numbers(int count) {
  for (int i = 1; i <= count; ++i) {
    co_await astream::yield_now();
    co_yield i;
  }
}

[[async]] inline astream::inline_task<int> ten() { co_return 10; }
