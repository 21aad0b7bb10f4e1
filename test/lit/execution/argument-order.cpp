// Under either lowering, arguments before an await are built before it, also inside a co_yield.
// RUN: %like_native -std=c++20
#include "trace.hpp"

std::string line = "before";

[[async]] astream::task<int> refill() {
  line = "after";
  co_return co_await t::later(1);
}

std::string joined(std::string text, int number) { return text + std::to_string(number); }

[[async_iterator]] astream::enumerable<std::string> lines() {
  co_yield joined(line, co_await refill());
}

int main() { t::drain(lines()); }
