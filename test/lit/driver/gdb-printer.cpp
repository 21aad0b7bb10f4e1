// runtime/gdb/astream.py shows where a run waits, its live locals, and who awaits it.
//
// RUN: %plugin_cxx -std=c++17 -g %s -o %t.clang
// RUN: %rewrite %s -o %t.cpp -- -std=c++17 %flags
// RUN: %gxx -std=c++17 -g %flags %t.cpp -o %t.gcc
// RUN: sed -n 's|^// GDB: ||p' %s > %t.gdb
// RUN: %gdb -x %root/runtime/gdb/astream.py -x %t.gdb %t.clang 2>&1 | FileCheck %s
// RUN: %gdb -x %root/runtime/gdb/astream.py -x %t.gdb %t.gcc 2>&1 | FileCheck %s
#include <astream/astream.hpp>

using source = astream::completion_source<int>;

#line 100
[[async]] astream::inline_task<int> fetch(source* reply) {
  int attempts = 1;
  co_return attempts + co_await reply->task();
}

#line 200
[[async_iterator]] astream::enumerable<int> rows(source* reply, const int& count) {
  {
    int gone = 5;
    co_yield gone;
  }
  const int& limit = count;
  for (int i = 7; i < limit; ++i) {
    int row = co_await fetch(reply);
    co_yield row;
  }
}

#line 300
[[async]] astream::task<int> total(source* reply) {
  int sum = 0;
  for co_await (int row : rows(reply, 8)) sum += row;
  co_return sum;
}

#line 400
[[async]] astream::task<> skip_two(astream::enumerator<int>& items) {
  for (int skipped = 0; skipped < 2; ++skipped) co_await items.move_next_async();
}

#line 500
[[iterator]] astream::generator<const int&> squares() {
  for (int n = 3;; ++n) co_yield n* n;
}

#line 700
struct table {
  int width = 6;
  template <class... More> [[async]] astream::task<int> area(int height, More...) {
    co_return width* height;
  }
};

void look() {}

int main() {
  source first, second;
  const int count = 9;
  auto fresh = rows(nullptr, count).get_async_enumerator();
  auto yielded = rows(nullptr, count).get_async_enumerator();
  yielded.move_next_async().get_result();
  auto done = rows(nullptr, count).get_async_enumerator();
  done.dispose_async().get_result();
  auto summing = astream::start(total(&first));
  auto pulled = rows(&second, count).get_async_enumerator();
  auto skipping = astream::start(skip_two(pulled));
  auto lazy = squares();
  [[maybe_unused]] auto position = lazy.begin();
  int step = 4;
#line 600
  auto counter = [step] [[async_iterator]] () -> astream::inline_enumerable<int> { co_yield step; };
  auto inlined = counter().get_async_enumerator();
  inlined.move_next_async().get_result();
  astream::enumerator<int> empty;
  table grid;
  auto area = grid.area(2, 3, 4);
  look();
  return astream::sync_wait(area);
}

// GDB: break look
// GDB: run
// GDB: up
// GDB: set print address off

// GDB: print fresh
// CHECK: = rows (not started) = {reply = , count = 9}
// GDB: print yielded
// CHECK-NEXT: = rows (yielded at gdb-printer.cpp:203) = {reply = , count = 9, gone = 5, [current] = 5}
// GDB: print done
// CHECK-NEXT: = rows (finished)

// `gone` has ended, and `row` has not begun.
// GDB: print pulled
// CHECK-NEXT: = rows (awaiting at gdb-printer.cpp:207) = {reply = , count = 9, limit = 9, i = 7,
// CHECK-SAME: {{^}} [awaits] = fetch (awaiting at gdb-printer.cpp:102),
// CHECK-SAME: {{^}} [awaited by] = skip_two (awaiting at gdb-printer.cpp:401)}

// GDB: print summing
// CHECK-NEXT: = total (awaiting at gdb-printer.cpp:302) = {reply = , sum = 5,
// CHECK-SAME: {{^}} [awaits] = rows (awaiting at gdb-printer.cpp:207),
// CHECK-SAME: {{^}} [awaited by] = no marked function}

// GDB: print lazy
// CHECK-NEXT: = squares (yielded at gdb-printer.cpp:501) = {n = 3, [current] = 9}
// GDB: print inlined
// CHECK-NEXT: = lambda (yielded at gdb-printer.cpp:600) = {step = 4, [current] = 4}
// GDB: print area
// CHECK-NEXT: = area (not started) = {this = , height = 2, argument 2 = 3, argument 3 = 4}
// GDB: print empty
// CHECK-NEXT: = {{.*}}stream_ =

// GDB: astream-backtrace pulled
// CHECK-NEXT: #0 fetch (awaiting at gdb-printer.cpp:102)
// CHECK-NEXT: #1 rows (awaiting at gdb-printer.cpp:207)
// CHECK-NEXT: #2 skip_two (awaiting at gdb-printer.cpp:401)

// GDB: astream-backtrace full summing
// CHECK-NEXT: #0 fetch (awaiting at gdb-printer.cpp:102)
// CHECK-NEXT:    reply =
// CHECK-NEXT:    attempts = 1
// CHECK-NEXT: #1 rows (awaiting at gdb-printer.cpp:207)
// CHECK:         i = 7
// CHECK-NEXT: #2 total (awaiting at gdb-printer.cpp:302)

// GDB: python
// GDB: try: gdb.execute("astream-backtrace count")
// GDB: except gdb.error as error: print(error)
// GDB: end
// CHECK: count does not hold a run of a marked function.

// GDB: break gdb-printer.cpp:703
// GDB: continue
// GDB: print $astream_this()->width
// CHECK: = 6{{$}}
