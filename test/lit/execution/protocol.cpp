// The public types: runs, misuse, lending, cancellation, patterns and stack.
// RUN: %run_both --also-runtime-async
#include "trace.hpp"

#include <memory>
#include <vector>

using astream::cancellation_token;
using astream::enumerable;
using astream::task;
using t::say;

template <class F> void refused(const char* what, F call) {
  try {
    call();
  } catch (const astream::invalid_operation&) {
    say("refused: ", what);
  }
}

[[async_iterator]] enumerable<int> countdown(int n) {
  while (n > 0) co_yield co_await t::later(n--);
}

struct owner {
  std::vector<std::unique_ptr<int>> items;
};
[[async_iterator]] enumerable<int> once(owner given) {
  co_yield static_cast<int>(given.items.size());
}

[[async_iterator]] astream::inline_enumerable<int&> lend(std::vector<int>& from) {
  for (int& n : from) co_yield n;
}

[[async_iterator]] enumerable<bool>
watch([[enumerator_cancellation]] cancellation_token stop = {}) {
  for (;;) co_yield stop.is_cancellation_requested();
}

[[iterator]] astream::generator<int> squares() {
  [[defer]] { say("generator closed"); }
  for (int i = 1;; ++i) co_yield i* i;
}

namespace foreign {
struct cursor {
  int n = 0;
  t::later<bool> move_next_async() { return t::later(++n < 9); }
  std::pair<int, int> current() const { return {n, -n}; }
  t::pause dispose_async() { return say("cursor closed"), t::pause(); }
};
struct table {};
cursor get_async_enumerator(table) { return {}; }
} // namespace foreign

[[async]] astream::inline_task<int> one() { co_return 1; }
[[async]] task<int> deep(int n) { co_return n ? 1 + co_await deep(n - 1) : co_await t::later(0); }

[[async]] task<> loops() {
  std::vector<int> numbers{1, 2};
  for co_await (int& n : lend(numbers)) n *= 10;
  say(numbers[0], ' ', numbers[1]);
  for co_await (auto [up, down] : foreign::table()) {
    say(up, ' ', down);
    break;
  }
  auto borrowed = countdown(3).get_async_enumerator();
  for co_await (int n : borrowed)
    if (n == 3) break;
  say("left open at ", *co_await borrowed.next());
  int total = 0;
  for (int i = 0; i < 1'000'000; ++i) total += co_await one();
  say(total, ' ', co_await deep(100'000));
}

[[async]] task<int> falls_off(bool yes) {
  if (!yes) co_return 1;
}

int main() {
  const enumerable<int> stream = countdown(1);
  t::drain(stream);
  t::drain(stream);
  // CHECK:      item 1
  // CHECK:      item 1

  auto items = stream.get_async_enumerator();
  refused("no item", [&] { items.current(); });
  auto pending = items.move_next_async();
  refused("pending", [&] { (void)items.dispose_async(); });
  refused("early", [&] { pending.get_result(); });
  say(t::wait(pending));
  refused("twice", [&] { pending.get_result(); });
  const enumerable<int> single = once({});
  t::drain(single, 0);
  refused("second run", [&] { t::drain(single); });
  refused("no co_return", [] { t::run(falls_off(true)); });
  // CHECK:      refused: no item
  // CHECK-NEXT: refused: pending
  // CHECK-NEXT: refused: early
  // CHECK-NEXT: true
  // CHECK-NEXT: refused: twice
  // CHECK:      refused: second run
  // CHECK-NEXT: refused: no co_return

  for (bool cancel_argument : {true, false}) {
    astream::cancellation_source argument, enumerator;
    auto linked = watch(argument.token()).get_async_enumerator(enumerator.token());
    t::wait(linked.move_next_async());
    const bool before = linked.current();
    (cancel_argument ? argument : enumerator).cancel();
    t::wait(linked.move_next_async());
    say(before, " then ", linked.current());
  }
  // CHECK-COUNT-2: false then true

  for (int n : squares())
    if (n > 3) break;
  // CHECK-NEXT: generator closed

  t::run(loops());
  // CHECK-NEXT: 10 20
  // CHECK-NEXT: 1 -1
  // CHECK-NEXT: cursor closed
  // CHECK-NEXT: left open at 2
  // CHECK-NEXT: 1000000 100000
}
