// The first example of C#'s async streams: a number a second, and a finally block that awaits.
// The consumer leaves early, and does not go on until that block has finished.
//
//   usage: delay [MILLISECONDS]
#include <astream/astream.hpp>

#include <chrono>
#include <cstdio>
#include <cstdlib>

using std::chrono::milliseconds;

[[async_iterator]] astream::enumerable<int> numbers(milliseconds pause) {
  [[defer]] {
    co_await astream::delay(pause / 5);
    std::puts("finally");
  }
  for (int i = 0; i < 100; ++i) {
    co_await astream::delay(pause);
    co_yield i;
  }
}

[[async]] astream::task<> count_to_three(milliseconds pause) {
  for co_await (int number : numbers(pause)) {
    std::printf("%d\n", number);
    if (number == 3) break;
  }
  std::puts("after the loop");
}

int main(int argc, char** argv) {
  astream::sync_wait(count_to_three(milliseconds(argc > 1 ? std::atoi(argv[1]) : 1000)));
}
