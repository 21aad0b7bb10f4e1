// What a macro does besides giving tokens happens once, in its place, however it is lowered.
// RUN: %like_native -fopenmp-simd
#include "Inputs/counted.hpp"

using astream::enumerable;
using t::later;

#define TRACE(name) t::noisy JOIN(trace_, __COUNTER__)(name)
#define YIELD_ID() co_yield __COUNTER__
#define SAY_ID() t::say(__COUNTER__)
#define QUIETLY(...)                                                                               \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wdeprecated-declarations\"")   \
      __VA_ARGS__;                                                                                 \
  _Pragma("GCC diagnostic pop")
#define VECTORIZED(...) _Pragma("omp simd") for (__VA_ARGS__)
#define UNROLLED _Pragma("GCC unroll 2") for

[[deprecated]] int old_scale(int v) { return v * 2; }

[[async_iterator]] enumerable<int> counted() {
  TRACE("outer");
  auto first = __COUNTER__;
  SAY_ID();
  for (int i = __COUNTER__, end = i + 2; i < end; i += __COUNTER__ > 0) YIELD_ID();
  t::say(__COUNTER__, " ", co_await later(first), " ", __COUNTER__);
#if __COUNTER__ > 0
  SAY_ID();
#endif
  co_yield co_await from_header(1);
}

[[async_iterator]] enumerable<int> quiet() {
  QUIETLY(co_yield old_scale(1))
  QUIETLY(auto kept = old_scale(co_await later(2)); co_yield old_scale(kept))
  QUIETLY(kept = old_scale(kept))
  UNROLLED(int i = 0; i < 2; ++i) co_yield kept + i;
}

template <class T> [[async_iterator]] enumerable<T> parallel() {
  T cells[4] = {}, total = co_await later(1);
  VECTORIZED(int i = 0; i < 4; ++i) cells[i] = total + i;
  co_yield cells[3];
#pragma omp simd reduction(+ : total)
  for (int i = 0; i < 4; ++i) total += cells[i];
  if (co_await later(true))
#pragma omp simd
    for (int i = 0; i < 4; ++i) cells[i] = total;
  co_yield ({
    T sum = co_await later(0);
    _Pragma("omp simd reduction(+ : sum)") for (int i = 0; i < 4; ++i) sum += cells[i];
    sum;
  });
}

int main() {
  t::drain(counted());
  t::say("after ", __COUNTER__);
  t::drain(quiet());
  t::drain(parallel<int>());
}
