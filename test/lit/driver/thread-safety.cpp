// -Wthread-safety sees the user's locks, and says nothing of generated code.
// RUN: %plugin_cxx -fsyntax-only -Wthread-safety %s 2>&1 | FileCheck %s --implicit-check-not=warning:
#include <astream/astream.hpp>

struct __attribute__((capability("mutex"))) mutex {
  void lock() __attribute__((acquire_capability()));
  void unlock() __attribute__((release_capability()));
};
struct __attribute__((scoped_lockable)) holder {
  explicit holder(mutex& m) __attribute__((acquire_capability(m)));
  ~holder() __attribute__((release_capability()));
};

struct box {
  mutex m;
  int value __attribute__((guarded_by(m))) = 0;

  [[async]] astream::task<> held_across_a_suspension() {
    holder h(m);
    co_await astream::yield_now();
    ++value;
  }
  [[async]] astream::task<> in_the_general_form() {
    auto nothing = [] {};
    holder h(m);
    co_await astream::yield_now();
    nothing();
    ++value;
  }
  [[async]] astream::inline_task<> enter() __attribute__((acquire_capability(m))) {
    co_await astream::yield_now();
    m.lock();
  }
  astream::task<> leave() __attribute__((release_capability(m)));

  [[async]] astream::task<> careless() {
    co_await astream::yield_now();
    // CHECK: thread-safety.cpp:[[@LINE+1]]:{{.*}} warning: writing variable 'value' requires
    value = 1;
  }
};

[[async]] astream::task<> box::leave() {
  co_await astream::yield_now();
  m.unlock();
}
