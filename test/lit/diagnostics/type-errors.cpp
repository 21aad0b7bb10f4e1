// Sema's errors come once, at the user's column, and name nothing of ours.
// RUN: %refused
// RUN: not %plugin_cxx -fsyntax-only %s 2>&1 | FileCheck %s --implicit-check-not=unlowered
#include <astream/astream.hpp>

#include <memory>
#include <vector>

using astream::enumerable;
using astream::task;

[[async_iterator]] enumerable<int> stream(std::vector<int> plain) {
  // CHECK-DAG: [[@LINE+1]]:7: error: cannot initialize a variable of type 'int'
  int n = "text";
  // CHECK-DAG: [[@LINE+1]]:3: error: the operand of co_await is not awaitable
  co_await 1;
  // CHECK-DAG: [[@LINE+1]]:3: error: the operand of co_await is not awaitable
  co_await plain;
  // CHECK-DAG: [[@LINE+1]]:3: error: the operand of co_yield cannot be converted
  co_yield plain;
  // CHECK-DAG: [[@LINE+1]]:3: error: co_return cannot return a value
  co_return 1;
  // CHECK-DAG: [[@LINE+1]]:7: error: 'for co_await' needs an enumerable
  for co_await (int item : plain) plain.push_back(item);
}

[[async]] task<int> result() {
  // CHECK-DAG: [[@LINE+1]]:3: error: an {{..}}async{{..}} function cannot use co_yield
  co_yield 1;
  // CHECK-DAG: [[@LINE+1]]:3: error: co_return needs a value
  co_return;
  // CHECK-DAG: [[@LINE+1]]:3: error: the operand of co_return cannot be converted
  co_return "";
}

[[async_iterator]] enumerable<std::unique_ptr<int>> owners(std::unique_ptr<int> box) {
  // CHECK-DAG: [[@LINE+1]]:3: error: co_yield copies an lvalue
  co_yield box;
}
