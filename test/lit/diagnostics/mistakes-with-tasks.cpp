// A task in place of its result, a result in place of its task, and copies.
// RUN: %refused
#include "Inputs/declared.hpp"

// clang-format off
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}}; a task is not its result: get that with (co_await
[[async]] task<int> a() { int n = fetch(); co_return n; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}}; a task is not its result: get that with (co_await
[[async]] task<> b() { use(fetch()); co_return; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}}; a task is not its result: get that with (co_await
[[async]] task<> c(enumerator<int> e) { while (e.move_next_async()) use(1); co_return; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}}; a task is not its result: get that with (co_await
[[async]] task<int> d() { co_return co_await text().size(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}}; a task is not its result: get that with (co_await
[[async]] task<int> e() { co_return fetch(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}}; a task is not its result: get that with astream::sync_wait
int f() { return fetch().get(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'return' cannot give this function's result; write co_return{{$}}
[[async]] task<int> g() { int n = co_await fetch(); return n; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'return' cannot give this function's result; write co_return{{$}}
[[async]] task<int> h() { return 1; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: a function is not awaitable; call it
[[async]] task<int> i() { co_return co_await fetch; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} it is void; remove co_await
[[async]] task<> j() { co_await use(1); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: delay takes a duration
[[async]] task<> k() { co_await astream::delay(100); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} this is a task; write co_await
[[async]] task<> l() { for co_await (int n : open_numbers()) use(n); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'task<int>' is move-only{{.*}}std::move
void m(task<int> t) { auto copy = t; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'generator<int>' is move-only
void n(generator<int> from, generator<int>& to) { to = from; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'enumerator<int>' is move-only
void o(enumerator<int> e) { o(e); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'return' cannot {{.*}}, and mark the function {{..}}async
task<int> p() { return 1; }
