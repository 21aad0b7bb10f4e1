// A clean-up that awaits, in a coroutine of another library's type: as a [[defer]], and by hand.
#include "native.hpp"

#include <astream/astream.hpp>

namespace bench::native {
namespace {

task<number> work(number value) { co_return mapped(opaque(value)); }
task<number> close(number value) { co_return opaque(value); }

[[async]] task<number> with_defer(number value) {
  [[defer]] { co_await close(value); }
  co_return co_await work(value);
}

task<number> by_hand(number value) {
  std::exception_ptr error;
  number result = 0;
  try {
    result = co_await work(value);
  } catch (...) {
    error = std::current_exception();
  }
  co_await close(value);
  if (error) std::rethrow_exception(error);
  co_return result;
}

template <task<number> Call(number)> task<number> repeat(number count) {
  number total = 0;
  for (number i = 0; i < count; ++i) total += co_await Call(i);
  co_return total;
}

number plain(number count) {
  number total = 0;
  for (number i = 0; i < count; ++i) total += mapped(opaque(i));
  return total;
}

const bool added[] = {
    add("plain", "cleanup", plain),
    add("defer", "cleanup", [](number n) { return drive(repeat<with_defer>(n)); }),
    add("by_hand", "cleanup", [](number n) { return drive(repeat<by_hand>(n)); }),
};

} // namespace
} // namespace bench::native
