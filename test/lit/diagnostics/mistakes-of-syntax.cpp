// What C# and Python write, and marks that are wrong or out of place.
// RUN: %refused
// RUN: %refused -std=c++20
#include "Inputs/declared.hpp"

// clang-format off
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'await' is not C++; write co_await
[[async]] task<int> a() { int n = await fetch(); co_return n; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'yield' is not C++; write co_yield
[[async_iterator]] enumerable<int> b() { yield 1; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'yield return' is not C++; write co_yield
[[async_iterator]] enumerable<int> c() { yield return 1; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'yield break' is not C++; write co_return
[[async_iterator]] enumerable<int> d() { co_yield 1; yield break; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'await foreach' is not C++; write for co_await
[[async]] task<> e() { await foreach (auto n in numbers()) use(n); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'async for' is not C++; write for co_await
[[async]] task<> f() { async for (int n : numbers()) use(n); co_return; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'co_await for' is not C++; write for co_await
[[async]] task<> g() { co_await for (int n : numbers()) use(n); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'for co_await' needs a declaration, a colon
[[async]] task<> h() { for co_await (int n in numbers()) use(n); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'finally' is not C++; write {{..}}defer
[[async]] task<> i() { try { co_await save(1); } finally { co_await save(2); } }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'await using' is not C++; write {{..}}await_using
[[async]] task<> j() { await using auto e = numbers().get_async_enumerator(); co_return; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} must return astream::task<T>
[[async]] void k() { co_await save(1); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} to return this type, mark it {{..}}async_iterator
[[async]] enumerable<int> l() { co_yield 1; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} must be marked {{..}}async_iterator
[[async_generator]] enumerable<int> m() { co_yield 1; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{..}}async]] goes before the return type
task<int> [[async]] n() { co_return 1; }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: a function that uses co_await must be marked{{.*}}sync_wait
int o() { return co_await fetch(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} needs a mark and a written return type
[[async]] task<> p() { auto g = [] { co_await save(1); }; co_await g(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} needs a mark and a written return type
[[async]] task<> q() { auto g = [] [[async]] () { co_await save(1); }; co_await g(); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} a constructor; move this into an {{..}}async
struct r { [[async]] r() { co_await save(1); } };
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: {{.*}} 'main' function; move this {{.*}}sync_wait
int main() { co_await save(1); }
// CHECK-DAG: :[[@LINE+1]]:{{[0-9]+}}: error: 'async' is not C++; write {{..}}async
async task<int> s() { co_return 1; }
