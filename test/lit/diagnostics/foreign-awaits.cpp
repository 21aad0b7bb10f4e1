// A promise that refuses one of our tasks is not taken for a missing co_await.
// RUN: %refused -std=c++20
#include "Inputs/declared.hpp"

struct picky {
  struct promise_type {
    picky get_return_object();
    std::suspend_never initial_suspend();
    std::suspend_never final_suspend() noexcept;
    std::suspend_never await_transform(int);
    void return_void();
    void unhandled_exception();
  };
};

[[async]] picky awaits() {
  // CHECK: [[@LINE+1]]:12: error: no viable conversion from 'task<int>' to 'int'{{$}}
  co_await fetch();
  // CHECK: [[@LINE+1]]:12: error: {{.*}} read a stream with 'for co_await'
  co_await numbers();
}
