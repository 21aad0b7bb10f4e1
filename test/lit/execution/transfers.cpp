// Under runtime async, optimized loops reach their sources by symmetric transfer. Random pipelines
// that change executor, throw, stop early or are abandoned have the default lowering's trace.
// RUN: %plugin_cxx -std=c++20 %s -o %t.machines && %t.machines > %t.expected
// RUN: FileCheck %s < %t.expected
// RUN: %plugin_cxx -std=c++20 -O1 -fsanitize=address -Wall -Wextra -Werror \
// RUN:   -fplugin-arg-astream-runtime-async %s -o %t
// RUN: %t > %t.got && diff %t.expected %t.got
#include "trace.hpp"

#include <memory>
#include <random>

using astream::enumerable;
using astream::inline_enumerable;
using t::noisy;
using t::say;
using stream = enumerable<std::string>;

std::mt19937 dice;
unsigned roll(unsigned sides) { return dice() % sides; }

/// Its work runs one piece at a time, and now and then it refuses a piece.
struct lane final : astream::executor {
  void submit(astream::work job) override {
    if (roll(40) == 0) throw std::runtime_error("no room");
    auto shared = std::make_shared<astream::work>(std::move(job));
    t::queue.emplace_back([this, shared] {
      const astream::executor_scope scope(*this);
      (*shared)();
    });
  }
} lanes[2];

const char* place() {
  const astream::executor* here = astream::executor::current();
  return here == &lanes[0] ? " on 0" : here == &lanes[1] ? " on 1" : " on none";
}

/// Resumes on any lane, or on none, or at once, or throws.
struct wander {
  bool await_ready() const { return false; }
  bool await_suspend(astream::continuation body) const {
    const unsigned way = roll(40);
    if (way == 0) throw std::runtime_error("cannot wait");
    if (way < 5) return false;
    t::queue.emplace_back([body, way] {
      const astream::executor_scope scope(way < 12 ? nullptr : &lanes[way < 20]);
      body.resume();
    });
    return true;
  }
  void await_resume() const {}
};

[[async]] astream::task<> errand() { co_await wander(); }

[[async_iterator]] stream source(unsigned count) {
  const noisy alive("source");
  for (unsigned i = 0; i < count; ++i) {
    if (roll(2) == 0) co_await wander();
    if (roll(6) == 0) co_await errand();
    if (roll(30) == 0) throw std::runtime_error("broken");
    co_yield std::string(20, '.') + t::text(i);
  }
}

template <class Input> [[async_iterator]] inline_enumerable<std::string> relay(Input input) {
  [[defer]] { say("relay ends", place()); }
  for co_await (std::string item : std::move(input)) {
    say("relay", place());
    if (roll(4) != 0) co_yield item;
    if (roll(20) == 0) break;
  }
}

[[async_iterator]] stream closing(stream input) {
  [[defer]] {
    co_await wander();
    say("closed", place());
  }
  for co_await (const std::string& item : input) {
    if (roll(3) == 0) co_await wander();
    for co_await (const std::string& inner : source(roll(4))) co_yield item + inner;
    say("closing", place());
  }
}

/// Its handler lets it go on with its source after it was told to stop.
[[async_iterator]] stream stubborn(stream input) {
  for co_await (std::string item : input) {
    try {
      [[defer]] {
        if (roll(2) == 0) throw std::logic_error("stay");
      }
      co_yield item;
    } catch (const std::logic_error&) {
      say("stays", place());
    }
  }
}

[[async_iterator]] stream nesting(stream input) {
  co_yield "first";
  co_yield "second";
  co_yield astream::elements_of(std::move(input));
  co_yield "last";
}

[[async_iterator, runtime_async(false)]] stream machine(stream input) {
  for co_await (std::string item : input) co_yield item;
}

stream pipeline(unsigned stages) {
  if (stages == 0) return source(roll(12));
  stream input = pipeline(stages - 1);
  switch (roll(8)) {
  case 0: return closing(input);
  case 1: return stubborn(input);
  case 2: return nesting(input);
  case 3: return machine(input);
  case 4: return relay(input.configure_await(false));
  case 5: return relay(relay(input));
  default: return relay(input);
  }
}

[[async]] astream::task<> consume(stream input, unsigned limit) {
  try {
    for co_await (const std::string& item : input) {
      say(item, place());
      if (--limit == 0) break;
    }
  } catch (const std::exception& error) {
    say("threw ", error.what());
  }
  say("done", place());
}

void scenario(unsigned seed) {
  say("== ", seed);
  dice.seed(seed);
  const astream::executor_scope scope(seed % 4 != 0 ? &lanes[0] : nullptr);
  const stream input = pipeline(roll(6));
  const auto running = astream::start(consume(input, 1 + roll(16)));
  for (unsigned turns = roll(60); turns > 0 && !running.is_completed(); --turns) t::run_one();
  if (!running.is_completed()) say("abandon");
  t::queue.clear();
}

[[async_iterator]] enumerable<int> deep(int levels) {
  if (levels > 0) {
    for co_await (int item : deep(levels - 1)) co_yield item;
    co_return;
  }
  for (int i = 0; i < 2'000'000; ++i) {
    if (i >= 3) co_await t::pause();
    co_yield i;
  }
}

[[async]] astream::task<long> add_up(enumerable<int> input, int count) {
  long sum = 0;
  for co_await (int item : input) {
    sum += item;
    if (--count == 0) break;
  }
  co_return sum;
}

int main() {
  astream::set_abandon_handler([](const char* function) { say("skipped in ", function); });
  // CHECK-DAG: threw no room
  // CHECK-DAG: threw cannot wait
  // CHECK-DAG: relay on 1
  // CHECK-DAG: skipped in closing
  // CHECK-DAG: stays on
  for (unsigned seed = 0; seed < 3000; ++seed) scenario(seed);

  // CHECK: deep: 10 499999500000
  const long through_levels = t::run(add_up(deep(100'000), 5));
  say("deep: ", through_levels, " ", t::run(add_up(deep(2), 1'000'000)));
  // CHECK-NEXT: abandoned deep: false
  say("abandoned deep: ", astream::start(add_up(deep(100'000), 5)).is_completed());
}
