// A branch that was inactive can be switched on in the output, unless it needed lowering.
// RUN: %rewrite %s -o %t.cpp -- %flags
// RUN: %gxx -std=c++17 %flags %t.cpp -DLOGGING -o %t && %t | FileCheck %s
// RUN: not %gxx -std=c++17 %flags %t.cpp -DEXTRA_ITEM -E 2>&1 >%t.ii | FileCheck %s --check-prefix=STALE
// RUN: not %gxx -std=c++17 %flags %t.cpp -DNO_PAUSE -E 2>&1 >%t.ii | FileCheck %s --check-prefix=STALE
// RUN: not %gxx -std=c++17 %flags %t.cpp -DDECLARES -E 2>&1 >%t.ii | FileCheck %s --check-prefix=STALE
#include <astream/astream.hpp>

#include <cstdio>

[[iterator]] astream::generator<int> numbers() {
  int n = 1;
#ifdef LOGGING
  std::printf("log %d at %d\n", n, __LINE__); // CHECK: log 1 at [[@LINE]]
#endif
#ifdef DECLARES
  int unhoisted;
#endif
  co_yield n;
#ifdef EXTRA_ITEM
  co_yield 0;
#endif
#ifndef NO_PAUSE
  co_yield __LINE__; // CHECK: item [[@LINE]]
#endif
}

int main() {
  for (int n : numbers()) std::printf("item %d\n", n);
}
// STALE: inactive-branches.cpp:{{[0-9]+}}:{{.*}} run astream-rewrite again with these flags
