// Runtime async takes what the default lowering refuses.
// RUN: %refused -std=c++20
// RUN: %plugin_cxx -std=c++20 -fplugin-arg-astream-runtime-async %s -o %t
// RUN: %t | FileCheck %s --check-prefix=OUTPUT
#include "trace.hpp"

struct pair {
  t::noisy first;
  int second;
};

[[async]] astream::task<> build() {
  pair both{t::noisy("first"), co_await t::later(1)};
  // CHECK: [[@LINE-1]]:13: error: this 't::noisy' is built before a later suspension
  // CHECK: [[@LINE-2]]:32: note: the suspension is here
  // CHECK: note: mark the function {{..}}runtime_async{{..}}
  t::say(both.first.name, both.second);
}

int main() { t::run(build()); } // OUTPUT: first1
