// Work that is dropped unawaited. -Werror promotes only what is [[nodiscard]].
// RUN: %plugin_cxx -Werror -DMARKED -fsyntax-only %s 2>&1 \
// RUN:   | FileCheck %s --check-prefixes=CHECK,MARKED --implicit-check-not=warning:
// RUN: %plugin_cxx -Wpedantic -DTASK -fsyntax-only %s 2>&1 \
// RUN:   | FileCheck %s --check-prefixes=CHECK,TASK --implicit-check-not=warning:
// RUN: not %rewrite %s -o %t.cpp -- %flags -DMARKED -Werror=unused-result
// RUN: %rewrite %s -o %t.cpp -- %flags -DMARKED -Wno-unused-result 2>&1 | count 0
#include "Inputs/declared.hpp"

void plain(enumerator<int> run) {
#ifdef TASK
  // TASK-DAG: [[@LINE+1]]:3: warning: {{.*}} until it is passed to co_await
  save(1);
#endif
  // CHECK-DAG: [[@LINE+1]]:3: warning: this operation is not awaited{{.*}}sync_wait
  run.move_next_async();
  static_cast<void>(run.dispose_async());
  run.configure_await(false);
}

#ifdef MARKED
[[async]] task<> marked(enumerator<int> run) {
  // MARKED-DAG: [[@LINE+1]]:39: warning: this operation is not awaited{{.*}}write co_await
  if (co_await run.move_next_async()) run.next();
  // MARKED-DAG: [[@LINE+1]]:15: warning: this operation is not awaited{{.*}}write co_await
  [[defer]] { run.dispose_async(); }
}
#endif
