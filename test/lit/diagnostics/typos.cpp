// The first error may suggest a name. Later ones do not, since Clang 19 would never finish this file.
// RUN: %refused
#include "trace.hpp"

int counter;
int first = countr;
// CHECK: [[@LINE-1]]:13: error: use of undeclared identifier 'countr'; did you mean 'counter'?

template <class T> struct holder {
  holder(const char*, T);
  int plus(T other) const;
  T value;
};
using pin = holder<int>;

[[async]] astream::task<int> doubled(const char* name) {
  pin local(name, value);
  // CHECK: [[@LINE-1]]:19: error: use of undeclared identifier 'value'
  co_return local.plus(value) % 100;
  // CHECK: [[@LINE-1]]:24: error: use of undeclared identifier 'value'
}
