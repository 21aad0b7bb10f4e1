// In a template, 0 and NULL convert to an item that turns out to be a pointer.
// RUN: %run_both
#include "trace.hpp"

template <class T> [[async_iterator]] astream::enumerable<T> nothing() {
  co_yield NULL;
  co_yield 0;
}
template <class T> [[async_iterator]] astream::enumerable<T> zero() { co_yield 0; }

template <class T> void count_nulls() {
  int nulls = 0;
  auto items = nothing<T>().get_async_enumerator();
  while (t::wait(items.move_next_async())) nulls += items.current() == nullptr;
  t::say("nulls: ", nulls);
}

int main() {
  count_nulls<int*>();        // CHECK: nulls: 2
  count_nulls<int* const&>(); // CHECK-NEXT: nulls: 2
  t::drain(zero<const double&>());
  // CHECK-NEXT: 0.0
}
