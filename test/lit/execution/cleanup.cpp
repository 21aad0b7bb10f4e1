// Defers, disposals and destructors run once, in one reverse order, on every way out.
// RUN: %run_both --also-runtime-async
#include "trace.hpp"

#include <memory>
#include <optional>

using astream::enumerable;
using astream::task;
using t::noisy;
using t::say;

struct connection {
  noisy life;
  [[async]] task<> dispose_async() {
    co_await t::pause();
    say("close ", life.name);
  }
};

[[async_iterator]] enumerable<int> layered() {
  noisy first("first");
  [[defer]] { say("plain sees ", first.name); }
  [[await_using]] connection a{noisy("a")}, b{noisy("b")};
  [[await_using]] std::unique_ptr<connection> none;
  [[defer]] {
    [[defer]] { say("inner ", co_await t::later(2)); }
    say("outer ", co_await t::later(1));
  }
  noisy last("last");
  co_yield co_await t::later(1);
  co_yield 2;
}

[[async_iterator]] enumerable<int> jumps() {
  for (int i = 0; i < 5; ++i) {
    [[defer]] { say("pass ", co_await t::later(i)); }
    if (i == 0) continue;
    switch (i) {
    case 1: {
      [[defer]] { say("case"); }
      break;
    }
    default: goto out;
    }
    co_yield i;
  }
out:
  co_yield 9;
}

[[async]] task<int> replaced() {
  try {
    [[defer]] { say("still runs"); }
    [[defer]] { co_await t::fail("from the defer"); }
    co_return 1;
  } catch (const std::exception& error) {
    co_await t::pause();
    say("caught ", error.what());
  }
  co_return 2;
}

[[async_iterator]] enumerable<int> in_handler() {
  try {
    throw std::runtime_error("original");
  } catch (std::runtime_error& error) {
    const void* address = &error;
    co_yield 1;
    for co_await (int n : jumps()) {
      co_yield n;
      break;
    }
    say("same object ", address == &error);
    throw;
  }
}

[[async]] task<> consumer() {
  for co_await (const int& n : layered()) {
    say("got ", n);
    co_return;
  }
}

[[async_iterator]] enumerable<int> relay() {
  [[defer]] { say("relay over"); }
  for co_await (int n : layered()) co_yield co_await t::later(n);
}

[[async_iterator]] enumerable<int> handles_its_own() {
  [[defer]] {
    try {
      [[defer]] { throw std::runtime_error("inner"); }
    } catch (const std::exception& error) {
      say("handled ", error.what());
    }
  }
  co_yield co_await t::later(1);
}

int main() {
  t::abandon_at(handles_its_own(), 1);
  // CHECK: handled inner

  t::run(consumer());
  // CHECK:      +last
  // CHECK-NEXT: got 1
  // CHECK-NEXT: -last
  // CHECK-NEXT: outer 1
  // CHECK-NEXT: inner 2
  // CHECK-NEXT: close b
  // CHECK-NEXT: -b
  // CHECK-NEXT: close a
  // CHECK-NEXT: -a
  // CHECK-NEXT: plain sees first
  // CHECK-NEXT: -first

  t::drain(jumps());
  // CHECK-NEXT: pass 0
  // CHECK-NEXT: case
  // CHECK-NEXT: item 1
  // CHECK-NEXT: pass 1
  // CHECK-NEXT: pass 2
  // CHECK-NEXT: item 9
  // CHECK-NEXT: end
  // CHECK-NEXT: disposed

  say(t::run(replaced()));
  // CHECK-NEXT: still runs
  // CHECK-NEXT: caught from the defer
  // CHECK-NEXT: 2

  t::drain(in_handler());
  // CHECK-NEXT: item 1
  // CHECK-NEXT: pass 0
  // CHECK-NEXT: case
  // CHECK-NEXT: item 1
  // CHECK-NEXT: pass 1
  // CHECK-NEXT: same object true
  // CHECK-NEXT: threw original
  // CHECK-NEXT: disposed

  astream::set_abandon_handler([](const char* function) { say("skipped in ", function); });
  for (int wait : {1, 2}) // in the source, and then in the loop's body
    t::abandon_at(relay(), wait);
  // CHECK:      abandon
  // CHECK-NEXT: -last
  // CHECK-NEXT: -b
  // CHECK-NEXT: -a
  // CHECK-NEXT: plain sees first
  // CHECK-NEXT: -first
  // CHECK-NEXT: skipped in layered
  // CHECK-NEXT: relay over
  // CHECK-NEXT: abandoned
  // CHECK:      abandon
  // CHECK-NEXT: -last
  // CHECK-NEXT: -b
  // CHECK-NEXT: -a
  // CHECK-NEXT: plain sees first
  // CHECK-NEXT: -first
  // CHECK-NEXT: skipped in layered
  // CHECK-NEXT: relay over
  // CHECK-NEXT: abandoned
}
