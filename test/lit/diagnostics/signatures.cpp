// RUN: %refused
#include <astream/astream.hpp>

#include <memory>

using astream::enumerable;
using astream::task;
using token = astream::cancellation_token;

// CHECK: [[@LINE+1]]:11: error: a function marked {{..}}async{{..}} must return astream::task<T>
[[async]] int wrong() { co_return 1; }

// CHECK: [[@LINE+1]]:10: error: a function cannot be both
[[async, iterator]] task<> both() { co_return; }

[[async]] task<> declared();
// CHECK: [[@LINE+1]]:8: error: the definition of a {{..}}async{{..}} function must carry the mark
task<> declared() { co_return; }

// CHECK: [[@LINE+1]]:21: error: a coroutine that returns 'task<>' must be marked {{..}}async
task<> unmarked() { co_return; }

[[async_iterator]] enumerable<int> two([[enumerator_cancellation]] token a,
                                       [[enumerator_cancellation]] token b) {
  // CHECK: [[@LINE-1]]:74: error: only one parameter
  co_yield a == b;
}

// CHECK: [[@LINE+1]]:77: error: an {{.*}} parameter must be an astream::cancellation_token
[[async_iterator]] enumerable<int> mistyped([[enumerator_cancellation]] int n) { co_yield n; }

// CHECK: [[@LINE+1]]:17: error: capture 'box' cannot be copied
auto closure = [box = std::make_unique<int>()] [[async]] () -> task<int> { co_return *box; };

// CHECK: [[@LINE+1]]:10: error: runtime async needs C++20
[[async, runtime_async]] task<> native() { co_return; }
