// Where C++ cannot tell how an instantiation takes an operand, one that would differ is refused.
// RUN: %refused -std=c++20
// RUN: %plugin_cxx -std=c++20 -fplugin-arg-astream-runtime-async -fsyntax-only %s
#include "trace.hpp"

using astream::task;
using t::later;

int global = 0;

// A deduced parameter shows only in a signature, and the other argument's conversion hides that.
constexpr auto widening = [](auto first, long second) { return first + second; };

template <class F, class T> [[async]] task<> shared(F f, T& value) {
  f(value, co_await later(1));
  // CHECK: [[@LINE-1]]:5: error: only this instantiation reveals that this operand is taken by value
  // CHECK: int( {{ *}})
}
auto refused = shared(widening, global);
// CHECK: [[@LINE-1]]:16: note: in the instantiation requested here

template <class F, class T> [[async]] task<> lent(F f, T value) {
  const auto bump = [&] { ++value; };
  f(value, co_await later((bump(), 1)));
  // CHECK: [[@LINE-1]]:5: error: only this instantiation reveals that this operand is taken by value
}
auto refused_too = lent(widening, 1);

// No one else can change these, so it does not matter when they are read.
template <class F, class T> [[async]] task<> own(F f, T value, const T fixed) {
  for (T count = 0; count < 3; ++count) value += f(count, co_await later(1));
  value = f(value, co_await later(1)) + f(fixed, co_await later(1));
}
auto accepted = own(widening, 1L, 2L);

template <class F, class... Ts> [[async]] task<> same_types(F f, Ts&... values) {
  f(values..., co_await later(1));
  // CHECK: [[@LINE-1]]:5: error: only this instantiation reveals that this operand is taken by value
}
auto mixed = same_types([](int, const int&, int) {}, global, global);

struct sequence {
  sequence operator,(int) const { return *this; }
};
template <class T> [[async]] task<> comma(T first) {
  first, co_await later(1);
  // CHECK: [[@LINE-1]]:8: error: this instantiation overloads operator,
}
auto overloading = comma(sequence());
