// Firmware for a Cortex-M3 with no heap, threads, exceptions or RTTI. It reads lines from the
// serial port, and answers each with the sum of its numbers. An empty line ends it.
#include "board.hpp"

#include <astream/astream.hpp>

namespace {

/// The body that waits for the serial port, if any.
astream::continuation reader;

struct next_byte {
  bool await_ready() const { return board::has_input(); }
  void await_suspend(astream::continuation body) const { reader = body; }
  char await_resume() const { return board::read(); }
};

/// The numbers of one line.
[[async_iterator]] astream::inline_enumerable<unsigned> numbers() {
  char byte = co_await next_byte();
  while (byte != '\n') {
    unsigned number = 0;
    bool found = false;
    for (; byte >= '0' && byte <= '9'; byte = co_await next_byte()) {
      number = number * 10 + static_cast<unsigned>(byte - '0');
      found = true;
    }
    if (found)
      co_yield number;
    else
      byte = co_await next_byte();
  }
}

[[async]] astream::inline_task<> serve() {
  board::write("ready\n");
  [[defer]] { board::write("bye\n"); }
  for (;;) {
    unsigned sum = 0, count = 0;
    for co_await (unsigned number : numbers()) {
      sum += number;
      ++count;
    }
    if (count == 0) co_return;
    board::write(sum);
    board::write("\n");
  }
}

} // namespace

void board::run() {
  // astream::start would allocate, so the task is awaited by hand, on the stack.
  auto task = serve();
  auto awaiter = task.get_awaiter();
  bool done = awaiter.await_ready();
  const astream::continuation on_end([](void* flag) { *static_cast<bool*>(flag) = true; }, &done);
  if (!done && !awaiter.await_suspend(on_end)) done = true;
  while (!done)
    if (has_input()) std::exchange(reader, {}).resume();
  awaiter.await_resume();
}
