// Breakpoints and stepping follow the user's lines, and locals print under their own names.
//
// RUN: %plugin_cxx -std=c++17 -g %s -o %t.clang
// RUN: %rewrite %s -o %t.cpp -- -std=c++17 %flags
// RUN: %gxx -std=c++17 -g %flags %t.cpp -o %t.gcc
// RUN: sed -n 's|^// GDB: ||p' %s > %t.gdb
// RUN: %gdb -x %t.gdb %t.clang 2>&1 | FileCheck %s
// RUN: %gdb -x %t.gdb %t.gcc 2>&1 | FileCheck %s
#include <astream/astream.hpp>

#line 100
[[async_iterator]] astream::enumerable<int> squares(int count) {
  int base = 40;
  for (int i = 0; i < count; ++i) {
    co_await astream::yield_now();
    int square = i * i;
    square += base;
    co_yield square;
  }
}
[[async]] astream::task<int> total() {
  int sum = 0;
  for co_await (int n : squares(3)) {
    int twice = 2 * n;
    sum += twice;
  }
  co_return sum;
}

int main() { return astream::sync_wait(total()) != 250; }

// GDB: python
// GDB: def step(times):
// GDB:     lines = [gdb.selected_frame().find_sal().line]
// GDB:     for _ in range(times):
// GDB:         gdb.execute("next", to_string=True)
// GDB:         lines.append(gdb.selected_frame().find_sal().line)
// GDB:     print("stepped:", *lines)
// GDB: end

// GDB: tbreak gdb-stepping.cpp:104 if i == 2
// GDB: run
// GDB: python step(2)
// CHECK: stepped: 104 105 106
// GDB: printf "%d %d %d %d\n", count + 0, base + 0, i + 0, square + 0
// CHECK: 3 40 2 44
// GDB: print *this
// CHECK: state = -1, disposeMode = false, {{.*}} count = 3, base = 40, i = 2, {{.*}} square = 44

// GDB: tbreak gdb-stepping.cpp:112
// GDB: continue
// GDB: python step(1)
// CHECK: stepped: 112 113
// GDB: printf "%d %d %d\n", n, twice, sum + 0
// CHECK: 44 88 162

// A line stops as often as it runs, however often its function is resumed.
// GDB: python
// GDB: lines = 101, 104, 105, 106, 110, 112, 113, 115
// GDB: points = [gdb.Breakpoint(f"gdb-stepping.cpp:{line}") for line in lines]
// GDB: for point in points: point.ignore_count = 1000
// GDB: gdb.execute("run")
// GDB: print("hits:", *(point.hit_count for point in points))
// GDB: end
// CHECK: exited normally
// CHECK: hits: 1 3 3 3 1 3 3 1
