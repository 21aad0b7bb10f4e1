// RUN: %refused
#include <astream/astream.hpp>

astream::task<> other();

// CHECK: [[@LINE+1]]:27: error: a function marked {{..}}async{{..}} needs co_await, co_yield or co_return
[[async]] astream::task<> forwards() { return other(); }
