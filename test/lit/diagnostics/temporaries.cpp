// What source code cannot say is refused, with a way out.
// RUN: %refused -std=c++20
// RUN: %plugin_cxx -std=c++20 -fplugin-arg-astream-runtime-async -fsyntax-only -DAWAITS_ONLY %s
#include "trace.hpp"

using astream::task;

[[async]] task<> print(const std::string& text) { co_return t::say(text); }

template <class T> [[async]] task<> relay(T text) {
  co_await print(text);
  // CHECK-DAG: [[@LINE-1]]:18: error: a temporary of type {{.*}}, which only this instantiation reveals
  // CHECK-DAG: ::std::basic_string<char>(
}
auto pending = relay("text");
// CHECK-DAG: [[@LINE-1]]:16: note: in the instantiation requested here

// A destructor does not show that the result has no more use for the temporary.
struct writing : t::pause {
  const std::string& text;
  ~writing() {}
};
struct sink {
  writing write(const std::string& text) { return {{}, text}; }
};
template <class Sink> [[async]] task<> greet(Sink out) {
  co_await out.write("hello");
  // CHECK-DAG: [[@LINE-1]]:22: error: a temporary of type {{.*}}; write it out
}
auto greeting = greet(sink());

template <class Holder, class T> [[async]] task<> hold() {
  Holder held{{}, T("text")};
  // CHECK-DAG: [[@LINE-1]]:19: error: a temporary of type {{.*}}; make it a variable
  co_await held;
}
auto holding = hold<writing, std::string>();

template <class T> [[async_iterator]] astream::enumerable<int> watch(T flags) {
  const auto& copy = flags.mode;
  // CHECK-DAG: [[@LINE-1]]:22: error: a temporary of type 'int', which only this instantiation reveals
  co_yield copy;
}
struct packed {
  int mode : 3;
};
#ifndef AWAITS_ONLY
auto stream = watch(packed());
#endif

template <class Holder, class T> [[async]] task<> hold_later() {
  Holder held{{}, T("text"), co_await t::later(1)};
  // CHECK-DAG: [[@LINE-1]]:19: error: a temporary of type {{.*}}; make it a variable
  co_await t::pause();
}
struct labelled {
  int number;
  const std::string& text;
  int more;
};
auto holding_later = hold_later<labelled, std::string>();
