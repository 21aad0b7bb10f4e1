// The user's own warnings come once, and generated code adds none.
// RUN: %plugin_cxx -Wall -Wextra -Wshadow -Wconversion -Wpedantic -c %s -o %t.o 2>&1 \
// RUN:   | grep ': warning:' | FileCheck %s --implicit-check-not=warning:
// RUN: not %plugin_cxx -Wall -Werror -c %s -o %t.o
#include <astream/astream.hpp>

using astream::cancellation_token;
using astream::enumerable;

// CHECK-DAG: [[@LINE+2]]:57: warning: unused parameter 'ignored'
// CHECK-DAG: [[@LINE+1]]:66: warning: this iterator takes a cancellation token
[[async_iterator]] enumerable<int> noisy(long wide, int ignored, cancellation_token stop) {
  // CHECK-DAG: [[@LINE+1]]:7: warning: unused variable 'unused'
  int unused = 0;
  // CHECK-DAG: [[@LINE+1]]:16: warning: implicit conversion
  int narrow = wide;
  if (stop.is_cancellation_requested()) co_return;
  [[defer]] { co_await astream::yield_now(); }
  co_yield narrow;
  // CHECK-DAG: [[@LINE+1]]:12: warning: declaration shadows
  for (int narrow = 0; narrow < 2; ++narrow) co_yield narrow;
}

void outside() {
  // CHECK-DAG: [[@LINE+1]]:7: warning: unused variable 'spare'
  int spare;
}
