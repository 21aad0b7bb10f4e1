// Where the cure is certain, it comes as a fix-it.
// RUN: not %plugin_cxx -fdiagnostics-parseable-fixits -fsyntax-only %s 2>&1 | FileCheck %s
#include "Inputs/declared.hpp"

#include <astream/operators.hpp>

[[async]] task<int> total() {
  // CHECK: {[[@LINE+1]]:6-[[@LINE+1]]:6}:" co_await"
  for (int n : numbers()) use(n);
  // CHECK: {[[@LINE+2]]:21-[[@LINE+2]]:21}:"("
  // CHECK: {[[@LINE+1]]:64-[[@LINE+1]]:64}:")"
  auto v = co_await numbers() | astream::to<std::vector<int>>();
  // CHECK: {[[@LINE+1]]:3-[[@LINE+1]]:9}:"co_return"
  return 1;
}

// CHECK: {[[@LINE+1]]:1-[[@LINE+1]]:1}:"{{..}}async{{..}} "
static task<> unmarked() { co_return; }
// CHECK: {[[@LINE+1]]:17-[[@LINE+1]]:17}:" {{..}}async{{..}} "
auto lambda = []() -> task<> { co_return; };
// CHECK: {[[@LINE+1]]:3-[[@LINE+1]]:8}:"async_iterator"
[[async]] enumerable<int> mismarked() { co_yield 1; }
