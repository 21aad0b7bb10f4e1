// What a coroutine of another library's type cannot do, and what an unmarked one has to.
// RUN: %refused -std=c++20 -DUNMARKED --check-prefix=UNMARKED
// RUN: %refused -std=c++20 -DMIXED --check-prefix=MIXED
// RUN: %refused -std=c++20 -DHIDDEN --check-prefix=HIDDEN
// RUN: %refused -std=c++17 --check-prefix=OLD
// RUN: %refused -std=c++20 -DNO_RUNTIME --check-prefix=NO-RUNTIME
// RUN: not %plugin_cxx -std=c++20 -DCLOSED -fsyntax-only %s 2>&1 | FileCheck %s --check-prefix=CLOSED
#ifdef NO_RUNTIME
#include <coroutine>
#else
#include <astream/astream.hpp>
astream::enumerable<int> numbers();
#endif

struct never {
  bool await_ready() const noexcept;
  template <class Handle> void await_suspend(Handle) const noexcept {}
  void await_resume() const noexcept;
};

template <class T> struct job {
  struct promise_type {
    job get_return_object();
    never initial_suspend();
    never final_suspend() noexcept;
    never yield_value(int);
    never await_transform(never);
    void return_value(T);
    void return_value(const char*);
    void unhandled_exception();
  };
};

// OLD: [[@LINE+2]]:11: error: {{.*}} returns 'job<int>' stays a C++20 coroutine; compile with -std=c++20
// NO-RUNTIME: [[@LINE+1]]:3: error: {{.*}} include <astream/astream.hpp>
[[async]] job<int> marked() { co_return 1; }

#ifdef UNMARKED
[[async]] job<int> yields() {
  try {
    co_yield 1;
  } catch (...) {
    // UNMARKED: [[@LINE+1]]:5: error: another library's coroutine cannot use co_yield in a handler
    co_yield 2;
  }
  co_return 0;
}

job<int> unmarked() {
  // UNMARKED: [[@LINE+1]]:3: error: 'for co_await' belongs in a marked function; mark this one
  for co_await (int n : numbers()) co_return n;
  // UNMARKED: [[@LINE+1]]:5: error: {{.*}} of a marked function, such as an {{..}}async{{..}} coroutine
  [[defer]] { co_await never(); }
  co_return 0;
}
#endif

#ifdef MIXED
// MIXED: [[@LINE+1]]:38: error: this template returns astream's tasks and another library's
template <class Task> [[async]] Task either() { co_return 1; }
const auto ours = either<astream::task<int>>();
const auto theirs = either<job<int>>();
#endif

#ifdef HIDDEN
template <class T> [[async]] job<bool> hidden(T value) {
  [[defer]] { co_await never(); }
  // HIDDEN: [[@LINE+1]]:3: error: this result waits for a clean-up, {{.*}} as 'const char *'
  co_return value;
}
const auto fine = hidden(true);
const auto text = hidden("text");
#endif

#ifdef CLOSED
[[async]] job<int> closed() {
  // CLOSED: error: {{.*}} include <astream/asio.hpp> for Asio's, or specialize astream::coroutine_adapter
  for co_await (int n : numbers()) co_return n;
  co_return 0;
}
#endif
