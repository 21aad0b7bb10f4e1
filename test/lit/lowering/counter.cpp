// A header is lowered to one text, whatever __COUNTER__ has reached in the file that includes it.
// RUN: %rewrite %s -o %t.first.cpp -- %flags
// RUN: %rewrite %s -o %t.second.cpp -- %flags -DCOUNT_FIRST
// RUN: grep status_ %t.first.cpp > %t.first
// RUN: grep status_ %t.second.cpp | diff %t.first -
//
// A value that has been written out fails a build in which it would be another.
// RUN: %gxx -fsyntax-only %flags %t.first.cpp
// RUN: not %gxx -fsyntax-only %flags -DCOUNT_FIRST %t.first.cpp 2>&1 | FileCheck %s
// CHECK: error: {{.*}}__COUNTER__ had another value
#ifdef COUNT_FIRST
static_assert(__COUNTER__ == 0);
#endif

#include "../execution/Inputs/counted.hpp"

[[async_iterator]] astream::enumerable<int> numbered() { co_yield __COUNTER__; }
