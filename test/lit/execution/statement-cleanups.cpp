// A jump out of a statement expression ends its locals, the half-built temporaries around it and the
// clean-ups that it passes, in one reverse order.
// RUN: %run_both --also-runtime-async -std=gnu++20
#include "trace.hpp"

using t::later;
using t::noisy;
using t::say;

void use(const noisy&, const t::movable& value) { say("use ", value.name); }

[[async]] astream::task<int> work(bool leaves) {
  [[defer]] {
    co_await t::pause();
    say("outer defer");
  }
  use(noisy("half built"), ({
        noisy local("local");
        [[defer]] {
          co_await t::pause();
          say("inner defer");
        }
        if (co_await later(leaves)) co_return 1;
        t::movable("value");
      }));
  co_return ({
    [[defer]] { say("plain defer"); }
    2;
  });
}

int main() {
  say(t::run(work(true)));
  // CHECK: +half built
  // CHECK-NEXT: +local
  // CHECK-NEXT: inner defer
  // CHECK-NEXT: -local
  // CHECK-NEXT: -half built
  // CHECK-NEXT: outer defer
  // CHECK-NEXT: 1
  say(t::run(work(false)));
  // CHECK-NEXT: +half built
  // CHECK-NEXT: +local
  // CHECK-NEXT: +value
  // CHECK-NEXT: inner defer
  // CHECK-NEXT: -local
  // CHECK-NEXT: use value
  // CHECK-NEXT: -value
  // CHECK-NEXT: -half built
  // CHECK-NEXT: plain defer
  // CHECK-NEXT: outer defer
  // CHECK-NEXT: 2
}
