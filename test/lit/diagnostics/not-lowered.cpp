// Without the plugin a marked function fails the build, and never runs as a native coroutine.
// RUN: not %clangxx -std=c++20 -Wno-unknown-attributes %flags -c %s -o %t.o 2>&1 | FileCheck %s
// RUN: not %gxx -std=c++20 -Wno-attributes %flags -c %s -o %t.o 2>&1 | FileCheck %s
// RUN: not %plugin_cxx -std=c++17 -fplugin-arg-astream-runtime-async -c %s -o %t.o 2>&1 \
// RUN:   | FileCheck %s --check-prefix=OLD
#include <astream/astream.hpp>

[[async]] astream::task<> work() { co_return; }

// CHECK: this function was not lowered.{{.*}} -fplugin=astream-plugin.so
// OLD: error: runtime async needs C++20
