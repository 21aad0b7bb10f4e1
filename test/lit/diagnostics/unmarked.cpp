// A file with no mark at all is told which one it lacks.
// RUN: %refused -DFORGOTTEN --check-prefix=FORGOTTEN
// RUN: %refused -DFORGOTTEN --check-prefix=FORGOTTEN -std=c++20
// RUN: not %rewrite --compile -- %gxx %flags -std=c++17 -DFORGOTTEN -c %s -o %t.o 2>&1 \
// RUN:   | FileCheck %s --check-prefix=FORGOTTEN
// RUN: %refused -DLOOP --check-prefix=LOOP -std=c++20
// RUN: not %plugin_cxx -DTYPO -fsyntax-only %s 2>&1 | FileCheck %s --check-prefix=TYPO
// RUN: %plugin_cxx -std=c++20 -Wall -Werror -fsyntax-only %s
#include "Inputs/declared.hpp"

#if defined(FORGOTTEN)
enumerable<int> one() {
  // FORGOTTEN: [[@LINE+2]]:3: error: {{.*}} must be marked {{..}}async_iterator
  // FORGOTTEN: [[@LINE-2]]:1: note: the mark goes here
  co_yield 1;
}
#elif defined(TYPO)
// TYPO: [[@LINE+2]]:13: error: use of undeclared identifier
// TYPO: 1 error generated
int wrong = nowhere;
#else
struct theirs {
  struct promise_type {
    theirs get_return_object();
    std::suspend_never initial_suspend();
    std::suspend_never final_suspend() noexcept;
    void return_void();
    void unhandled_exception();
  };
};

theirs native() {
  use(co_await fetch());
#ifdef LOOP
  // LOOP: [[@LINE+1]]:3: error: 'for co_await' belongs in a marked function
  for co_await (int n : numbers()) use(n);
#endif
}
#endif
