// An await that only a native coroutine can keep stays as it is written. Only the rewriter, whose
// output GCC may get, warns of it.
// RUN: %rewrite %s -o %t.cpp -- -std=c++20 -Werror %flags 2>&1 | FileCheck %s
// RUN: FileCheck %s --check-prefix=OUT < %t.cpp
// RUN: %clangxx -std=c++20 %flags %t.cpp -o %t && %t
// RUN: %plugin_cxx -std=c++20 -fsyntax-only %s 2>&1 | count 0
// RUN: %rewrite --compile -- %clangxx -std=c++20 %flags -c %s -o %t.o 2>&1 | count 0
#include "trace.hpp"

#include <mutex>

struct entry {
  std::mutex lock;
  int id;
};

[[async, runtime_async]] astream::task<int> make_entry() {
  // CHECK: left-to-gcc.cpp:[[@LINE+2]]:14: warning: GCC may miscompile this coroutine, {{.*}}mutex
  // OUT: {{^ *}}entry made{std::mutex(), co_await t::later(1)};
  entry made{std::mutex(), co_await t::later(1)};
  // OUT: co_await as_run.wait(
  co_return co_await t::later(made.id) + co_await t::later(2);
}

int main() { return t::run(make_entry()) == 3 ? 0 : 1; }
