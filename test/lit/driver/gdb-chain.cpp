// With the script, `backtrace` shows the marked functions that await this one and none of the
// runtime's frames, and `next` stays on the lines of one run.
//
// RUN: %plugin_cxx -std=c++17 -g %s -o %t.clang
// RUN: %rewrite %s -o %t.cpp -- -std=c++17 %flags
// RUN: %gxx -std=c++17 -g %flags %t.cpp -o %t.gcc
// RUN: sed -n 's|^// GDB: ||p' %s > %t.gdb
// RUN: %gdb -x %root/runtime/gdb/astream.py -x %t.gdb %t.clang > %t.out 2>&1
// RUN: FileCheck %s --check-prefixes=CHECK,CLANG < %t.out
// RUN: %gdb -x %root/runtime/gdb/astream.py -x %t.gdb %t.gcc 2>&1 | FileCheck %s
#include <astream/astream.hpp>

struct guard {
  ~guard() {}
};

#line 100
[[async]] astream::task<int> fetch(int key) {
  const guard held;
  co_await astream::yield_now();
  int value = 10 * key;
  co_return value;
}

#line 200
[[async_iterator]] astream::enumerable<int> rows(int depth) {
  if (depth < 2) co_yield astream::elements_of(rows(depth + 1));
  for (int key = 1; key <= 2; ++key) {
    int row = co_await fetch(key);
    co_yield row;
  }
}

#line 300
template <class... More> [[async]] astream::inline_task<int> total(More...) {
  int sum = 0;
  for co_await (int row : rows(0)) sum += row;
  co_return sum;
}

#line 400
[[async_iterator]] astream::enumerable<int> totals() { co_yield co_await total(); }

#line 500
[[async]] astream::task<int> report(int base) {
  auto items = totals().get_async_enumerator();
  auto move = items.move_next_async();
  co_await move;
  co_return base + items.current();
}

#line 600
int main() { return astream::sync_wait(report(7)) != 97; }

// GCC 12 gives no line to a call that initializes an aggregate in a new-expression, as on line 502.

// GDB: set print address off
// GDB: tbreak gdb-chain.cpp:102
// GDB: run
// GDB: echo called\n
// GDB: backtrace
// CHECK: called
// CHECK-NEXT: #0 {{.*}}fetch (key=1) at {{.*}}:102
// CHECK-NEXT: #{{.*}} rows (depth=2) at {{.*}}:203
// CHECK-NEXT: [awaited by] rows (depth=1) at gdb-chain.cpp:201
// CHECK-NEXT: #{{.*}} rows (depth=0) at {{.*}}:201
// CHECK-NEXT: #{{.*}} total () at {{.*}}:302
// CHECK-NEXT: #{{.*}} totals () at {{.*}}:400
// CHECK-NEXT: #{{.*}} report (base=7) at
// CLANG-SAME: :502
// CHECK-NEXT: #{{.*}} main () at {{.*}}:600

// GDB: python
// GDB: def step(times):
// GDB:     lines = []
// GDB:     for _ in range(times):
// GDB:         gdb.execute("next", to_string=True)
// GDB:         lines.append(gdb.selected_frame().find_sal().line)
// GDB:     print("stepped:", *lines)
// GDB: end
// GDB: python step(2)
// CHECK: stepped: 103 104

// GDB: backtrace full
// CHECK-NEXT: #0 {{.*}}fetch (key=1) at {{.*}}:104
// CHECK:      value = 10
// CHECK-NOT:  as_
// CHECK:      [awaited by] rows (depth=2) at gdb-chain.cpp:203
// CHECK-NEXT:   key = 1
// CHECK-NEXT: [awaited by] rows (depth=1) at gdb-chain.cpp:201
// CHECK-NEXT: [awaited by] rows (depth=0) at gdb-chain.cpp:201
// CHECK-NEXT: [awaited by] total () at gdb-chain.cpp:302
// CHECK-NEXT:   sum = 0
// CHECK-NEXT: [awaited by] totals () at gdb-chain.cpp:400
// CHECK-NEXT: [awaited by] report (base=7) at gdb-chain.cpp:503
// CHECK-NEXT:   items = totals
// CHECK-NOT:  #{{.*}} astream::
// CHECK:      #{{.*}} main () at {{.*}}:600

// Out of the task into the stream that awaits it, and there over a yield and an await.
// GDB: python
// GDB: while gdb.selected_frame().find_sal().line < 200: gdb.execute("next", to_string=True)
// GDB: end
// GDB: python print("returned:", gdb.selected_frame().find_sal().line)
// CHECK: returned: 204
// GDB: python
// GDB: gdb.execute("next", to_string=True)
// GDB: while gdb.selected_frame().find_sal().line != 203: gdb.execute("next", to_string=True)
// GDB: end
// GDB: python step(1)
// CHECK: stepped: 204
// GDB: printf "%d %d %d\n", depth + 0, key + 0, row + 0
// CHECK: 2 2 20

// A breakpoint on the way still stops.
// GDB: break gdb-chain.cpp:103
// GDB: python
// GDB: while 200 <= gdb.selected_frame().find_sal().line < 300: gdb.execute("next")
// GDB: end
// GDB: python print("stopped:", gdb.selected_frame().find_sal().line)
// CHECK: stopped: 103
