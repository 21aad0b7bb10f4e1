// The shape of a machine under each lowering.
// RUN: %rewrite %s --no-line-directives -- %flags | grep -v '^ *//' | FileCheck %s
// RUN: %rewrite %s --no-line-directives --runtime-async -o %t.cpp -- %flags -std=c++20
// RUN: grep -v '^ *//' %t.cpp | FileCheck %s --check-prefix=NATIVE --implicit-check-not=as_await_
// RUN: %run_both --also-runtime-async --check-prefix=OUTPUT
#include "trace.hpp"

#define TWICE(n) (2 * (n))

[[async_iterator]] astream::enumerable<int> numbers(int limit) {
  {
    int passing = TWICE(limit);
    t::say(passing);
  }
  for (int i = 0; i < limit; ++i) {
    /* kept */
    co_await t::pause();
    co_yield TWICE(i);
  }
  co_yield -1;
}
// CHECK:      astream::enumerable<int> numbers(int limit) {
// CHECK:        namespace as_ = ::astream::detail::v2;
// CHECK:        switch (as_run.resume) {
// CHECK:          int passing = TWICE(limit);
// CHECK:          as_i_t& i = as_i.in(as_run);
// CHECK:            /* kept */
// CHECK:            return as_run.suspend(0);
// CHECK:            as_run.give(TWICE(i));
// CHECK-NEXT:       return as_run.suspend(-4);
// CHECK:          return as_run.suspend(-5);
// CHECK:        struct numbers_machine {
// CHECK-NEXT:     int state = -3;
// CHECK-NEXT:     bool disposeMode = false;
// CHECK-NOT:      passing
// CHECK:          as_::member<numbers_machine, 0> i;

// NATIVE:       switch (as_run.resume) {
// NATIVE-NOT:     suspend(
// NATIVE:         co_await t::pause();
// NATIVE-NOT:     suspend(
// NATIVE:         as_run.suspend(-4);
// NATIVE-NOT:     suspend(
// NATIVE:         as_run.suspend(-5);
// NATIVE:       bool disposeMode = false;

[[async]] astream::inline_task<int> answer() {
  int local = co_await t::later(40);
  co_return local + co_await t::later(2);
}
// CHECK:      auto answer() {
// CHECK:        struct answer_machine {
// CHECK-NOT:      disposeMode
// CHECK:          as_::member<answer_machine, 0> local;

// NATIVE:     auto answer() {
// NATIVE-NOT:   switch
// NATIVE:       int local = co_await t::later(40);
// NATIVE-NEXT:  as_run.give(local + co_await t::later(2));

int main() {
  t::drain(numbers(2));
  t::say(t::run(answer()));
}
// OUTPUT:      item 0
// OUTPUT-NEXT: item 2
// OUTPUT-NEXT: item -1
// OUTPUT:      42
