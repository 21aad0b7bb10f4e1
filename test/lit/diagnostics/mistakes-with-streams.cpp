// A stream in place of a task or a container, and arguments that do not fit an operator.
// RUN: %refused
#include "Inputs/declared.hpp"

#include <astream/operators.hpp>

// clang-format off
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: a range-for cannot read an async stream; write 'for co_await'{{$}}
[[async]] task<> a() { for (int n : numbers()) use(n); co_return; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} 'for co_await', in a function marked
void b() { for (int n : numbers() | astream::take(2)) use(n); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: a stream is not awaitable; loop over it
[[async]] task<> c() { for (int n : co_await numbers()) use(n); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} put parentheses around the pipeline
[[async]] task<int> d() { co_return co_await numbers() | astream::take(2) | astream::sum(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} write co_yield astream::elements_of
[[async_iterator]] enumerable<int> e() { co_yield numbers(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} use a plain 'for'
[[async]] task<> f() { for co_await (int n : digits()) use(n); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: no member named 'begin'{{.*}} 'for co_await'
[[async]] task<> g() { auto at = co_await numbers().begin(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: no member named 'filter'{{.*}} stream | astream::filter
void h() { auto s = numbers().filter([](int n) { return n > 0; }); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} stream | astream::to<std::vector>
void i() { std::vector<int> all = numbers(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: sync_wait takes an awaitable{{.*}}for_each
void j() { astream::sync_wait(numbers()); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} use from_range
[[async]] task<int> k(std::vector<int> v) { co_return co_await (v | astream::sum()); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}}; a task is not its result: get that with 
void l() { std::vector<int> all = numbers() | astream::to<std::vector>(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: filter needs a callable
auto m() { return names() | astream::filter([](int n) { return n > 0; }); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: take_while needs {{.*}} returns bool
auto n() { return numbers() | astream::take_while([](int) {}); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: transform needs {{.*}} use tap or for_each
auto o() { return numbers() | astream::transform([](int) {}); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: flat_map needs {{.*}} a stream or a range
auto p() { return astream::flat_map(numbers(), [](int n) { return n; }); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: fold needs a first total
[[async]] task<> q() { co_await (numbers() | astream::fold(0, [](int n) { return n; })); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: for_each needs a callable
[[async]] task<> r() { co_await (names() | astream::for_each([](int) {})); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: member reference base type 'int'
auto s() { return numbers() | astream::transform([](auto n) { return n.size(); }); }
