// What source code cannot say is refused, with a way out.
// RUN: %refused -std=c++20
// RUN: %plugin_cxx -std=c++20 -fplugin-arg-astream-runtime-async -fsyntax-only %s
#include "trace.hpp"

using astream::task;

[[async]] task<> print(const std::string& text) { co_return t::say(text); }

template <class T> [[async]] task<> relay(T text) {
  co_await print(text);
  // CHECK: [[@LINE-1]]:18: error: a temporary of type {{.*}}, which only this instantiation reveals
  // CHECK: ::std::basic_string<char>(
}
auto pending = relay("text");
// CHECK: [[@LINE-1]]:16: note: in the instantiation requested here
