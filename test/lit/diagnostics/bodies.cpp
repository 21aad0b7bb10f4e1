// RUN: %refused
#include <astream/astream.hpp>

#include <alloca.h>

using astream::enumerable;
using astream::task;
using astream::yield_now;

// CHECK-DAG: [[@LINE+1]]:23: error: inline_task can only be the return type of a marked function
void consume(astream::inline_task<int>);

// CHECK-DAG: [[@LINE+1]]:{{.*}} error: a recursive function cannot return inline_task; return astream::task
[[async]] astream::inline_task<> again() { co_await again(); }

struct base {
  // CHECK-DAG: [[@LINE+1]]:{{.*}} error: a virtual function cannot return inline_task
  [[async]] virtual astream::inline_task<> run() { co_return; }
  // CHECK-DAG: [[@LINE+1]]:{{.*}} error: a function that returns inline_task cannot be used before
  [[async]] task<> early() { co_await late(); }
  [[async]] astream::inline_task<> late() { co_return; }
};

[[iterator]] astream::generator<int> synchronous() {
  // CHECK-DAG: [[@LINE+1]]:3: error: an {{..}}iterator{{..}} cannot await
  co_await yield_now();
}

[[async_iterator]] enumerable<int> defers(bool flag) {
  // CHECK-DAG: [[@LINE+1]]:13: error: this jump skips a {{..}}defer
  if (flag) goto past;
  // CHECK-DAG: [[@LINE+1]]:{{.*}} error: {{..}}defer{{..}} belongs on a block
  while (flag) [[defer]] {
  }
  for (;;) {
    [[defer]] {
      // CHECK-DAG: [[@LINE+1]]:7: error: cannot jump out of a
      break;
      // CHECK-DAG: [[@LINE+1]]:7: error: co_yield cannot be used in a
      co_yield 1;
      // CHECK-DAG: [[@LINE+1]]:7: error: co_return cannot be used in a
      co_return;
      // CHECK-DAG: [[@LINE+1]]:7: error: 'throw;' outside a handler of its own
      throw;
    inside:;
    }
    // CHECK-DAG: [[@LINE+1]]:5: error: cannot jump into a
    goto inside;
  }
  [[defer]] {}
past:
  // CHECK-DAG: [[@LINE+1]]:23: error: {{.*}} needs a dispose_async()
  [[await_using]] int number = 0;
}

[[async]] task<int> extensions(int n) {
  // CHECK-DAG: [[@LINE+1]]:{{.*}} error: memory from alloca cannot live
  void* memory = alloca(n);
  co_await yield_now();
  co_return memory != nullptr;
}

[[async]] task<int> once() {
  // CHECK-DAG: [[@LINE+1]]:22: error: cannot suspend inside the initializer of a static
  static int first = co_await extensions(1);
  co_return first;
}

void plain() {
  // CHECK-DAG: [[@LINE+1]]:5: error: {{.*}} belongs on an ordinary local
  [[await_using]] int n = 0;
}
