// The shape of a machine under each lowering.
// RUN: %rewrite %s --no-line-directives -- %flags | grep -v '^ *//' | FileCheck %s
// RUN: %rewrite %s --no-line-directives --runtime-async -o %t.cpp -- %flags -std=c++20
// RUN: grep -v '^ *//' %t.cpp > %t.code
// RUN: FileCheck %s < %t.code --check-prefix=NATIVE --implicit-check-not='{{struct|_machine|switch}}'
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
// CHECK:        struct numbers_machine {
// CHECK-NEXT:     int state = -3;
// CHECK-NEXT:     bool disposeMode = false;
// CHECK-NEXT:     as_::current<as_result> current;
// CHECK-NEXT:     int limit;
// CHECK-NEXT:     int i;
// CHECK-NOT:      passing
// CHECK:          as_::step move_next(
// CHECK-NEXT:       switch (state) {
// CHECK-NOT:        {{switch|guard|resuming}}
// CHECK:            int passing = TWICE(limit);
// CHECK-NOT:        {{switch|guard|resuming}}
// CHECK:            for (; i < limit; ++i) {
// CHECK-NEXT:         /* kept */
// CHECK-NEXT:         t::pause()
// CHECK-NEXT:       as_await_0: {{.*}} return as_run.leave(0);
// CHECK-NEXT:         as_run.give(TWICE(i)); return as_run.suspend(-4);
// CHECK-NOT:        {{switch|guard|resuming}}
// CHECK:            return as_run.suspend(-5);

// NATIVE:      for (int i = 0; i < limit; ++i) {
// NATIVE-NEXT:   /* kept */
// NATIVE-NEXT:   co_await t::pause();
// NATIVE:        co_await as_::yield_at<-4>();
// NATIVE:      co_await as_::yield_at<-5>();

[[async]] astream::inline_task<int> answer() {
  int local = co_await t::later(40);
  co_return local + co_await t::later(2);
}
// CHECK:      auto answer() {
// CHECK:        struct answer_machine {
// CHECK-NOT:      disposeMode
// CHECK:          int local;

// NATIVE:     auto answer() {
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
