// Awaiters that were written for any coroutine.
// RUN: %like_native -std=c++20
#include "trace.hpp"

#include <coroutine>

using astream::task;
using t::say;

struct through_address {
  bool await_ready() const { return false; }
  void await_suspend(auto h) const {
    const std::coroutine_handle<> erased = h;
    say(bool(h), h.done(), h != nullptr, erased == h, erased.address() == h.address());
    t::queue.push_back([frame = h.address()] { decltype(h)::from_address(frame)(); });
  }
  void await_resume() const {}
};

struct located {
  bool await_ready(int line = __builtin_LINE()) const {
    say("ready ", line);
    return false;
  }
  void await_suspend(auto h, int line = __builtin_LINE()) const {
    say("suspend ", line);
    t::queue.push_back(h);
  }
  int await_resume(int line = __builtin_LINE()) const { return line; }
};
struct makes_located {
  located operator co_await() const { return {}; }
};

[[async]] task<> plain() {
  co_await through_address();
  say(co_await located());
  say("made ", co_await makes_located());
}

template <class Awaitable> [[async, runtime_async(false)]] task<> generic(Awaitable awaitable) {
  say(co_await awaitable);
}

int main() {
  t::run(plain());
  t::run(generic(located()));
  t::run(generic(makes_located()));
}
