// `co_yield elements_of(s)` behaves as a loop that yields each item does, on a bounded stack.
// RUN: %run_both --also-runtime-async -fsanitize=address,undefined
// RUN: %plugin_cxx -std=c++17 -O2 %s -o %t && %t | FileCheck %s
#include "trace.hpp"

#include <memory>
#include <vector>

using astream::elements_of;

std::string trace;
void note(char what, int depth) { trace += what + std::to_string(depth) + " "; }

/// What each level of a tree does. A bit stands for a level.
struct script {
  unsigned waits, fails, fails_closing, catches;
  static bool at(unsigned levels, int depth) { return (levels >> depth & 1) != 0; }
};

template <bool Nested>
[[async_iterator]] astream::enumerable<std::string> tree(int depth, script plan) {
  [[defer]] { note('-', depth); }
  [[defer]] {
    if (plan.at(plan.waits, depth)) co_await t::pause();
    note('d', depth);
    if (plan.at(plan.fails_closing, depth)) throw std::runtime_error("closing");
  }
  for (int child = 0; child < 2 && depth < 2; ++child) {
    if (plan.at(plan.waits, depth)) co_await t::pause();
    try {
      if constexpr (Nested) {
        co_yield elements_of(tree<Nested>(depth + 1, plan));
      } else {
        for co_await (std::string item : tree<Nested>(depth + 1, plan)) co_yield std::move(item);
      }
    } catch (const std::runtime_error&) {
      note('c', depth);
      if (!plan.at(plan.catches, depth)) throw;
    }
    co_yield "after " + std::to_string(depth);
  }
  co_yield "in " + std::to_string(depth);
  if (plan.at(plan.fails, depth)) throw std::runtime_error("failed");
}

/// Takes `steps` items or suspensions, and then disposes the stream or abandons it.
std::string play(const astream::enumerable<std::string>& stream, int steps, bool abandons) {
  trace.clear();
  try {
    auto items = stream.get_async_enumerator();
    for (; steps > 0; --steps) {
      auto move = items.move_next_async();
      for (; !move.is_completed(); t::run_one())
        if (abandons && --steps == 0) throw 0;
      if (!move.get_result()) break;
      trace += items.current() + ", ";
    }
    if (!abandons) t::wait(items.dispose_async());
  } catch (const std::runtime_error& error) {
    trace += error.what();
  } catch (int) {
    t::queue.clear();
  }
  return trace;
}

int compare_with_loops() {
  int same = 0;
  for (const unsigned waits : {0, 2, 7})
    for (const unsigned fails : {0, 2, 4})
      for (const unsigned fails_closing : {0, 2, 4})
        for (const unsigned catches : {0, 1, 2})
          for (int steps = 0; steps < 28; ++steps) {
            const script plan{waits, fails, fails_closing, catches};
            const std::string looped = play(tree<false>(0, plan), steps / 2, steps % 2);
            const std::string nested = play(tree<true>(0, plan), steps / 2, steps % 2);
            if (nested == looped)
              ++same;
            else
              t::say(looped, "\n", nested);
          }
  return same;
}

constexpr int deep = 20'000;
int left = 0;

[[async_iterator]] astream::enumerable<int> chain(int depth, bool waits) {
  [[defer]] { left += left == deep - depth; }
  if (waits) co_await t::pause();
  if (depth < deep) co_yield elements_of(chain(depth + 1, waits));
  co_yield depth;
}
[[iterator]] astream::generator<const int&> sync_chain(int depth) {
  [[defer]] { left += left == deep - depth; }
  if (depth < deep) co_yield elements_of(sync_chain(depth + 1));
  co_yield depth;
}

// Each level is woken by its nest, and then loops over the next level's nest.
[[async_iterator]] astream::enumerable<int> nothing() { co_return; }
astream::enumerable<int> mixed(int depth);
[[async_iterator]] astream::enumerable<int> below(int depth) {
  co_yield elements_of(nothing());
  if (depth == deep / 2) co_yield depth;
  for co_await (int n : mixed(depth + 1)) co_yield n;
}
[[async_iterator]] astream::enumerable<int> mixed(int depth) {
  if (depth <= deep / 2) co_yield elements_of(below(depth));
}

[[async]] astream::task<long> sum(astream::enumerable<int> stream, int most) {
  long total = 0;
  for co_await (int n : stream) {
    total += n;
    if (--most == 0) break;
  }
  co_return total;
}

[[iterator]] astream::generator<std::string> letters() {
  [[defer]] { t::say("letters closed"); }
  co_yield "g";
  co_yield elements_of(astream::generator<std::string>());
  co_yield elements_of(std::vector<const char*>{"h", "i"});
}
[[async_iterator]] astream::inline_enumerable<const char*> words() {
  [[defer]] {
    co_await t::pause();
    t::say("words closed");
  }
  co_yield "v";
  co_yield "w";
}
template <class... Sources>
[[async_iterator]] astream::enumerable<const std::string&> joined(Sources... sources) {
  (co_yield elements_of(std::move(sources)), ...);
}
[[async_iterator]] astream::enumerable<std::string> kinds(std::vector<std::string>& kept) {
  co_yield elements_of(kept);
  co_yield elements_of(joined(letters(), words().get_async_enumerator(), words()));
}
[[iterator]] astream::generator<std::unique_ptr<int>> owners() {
  std::vector<std::unique_ptr<int>> made(2);
  co_yield elements_of(std::move(made));
}

int main() {
  astream::set_abandon_handler([](const char*) { trace += "! "; });
  // CHECK: begin
  t::say("begin");
  // CHECK-NEXT: 2268
  t::say(compare_with_loops());

  for (const bool waits : {false, true})
    for (const int most : {-1, 1}) {
      left = 0;
      const long total = t::run(sum(chain(0, waits), most));
      t::say(total, " ", left);
    }
  // CHECK-NEXT: 200010000 20001
  // CHECK-NEXT: 20000 20001
  // CHECK-NEXT: 200010000 20001
  // CHECK-NEXT: 20000 20001
  left = 0;
  t::wait(chain(0, false).get_async_enumerator().move_next_async());
  t::say("abandoned ", left);
  // CHECK-NEXT: abandoned 20001
  for (const int last : {0, deep - 1}) {
    left = 0;
    long total = 0;
    for (const int n : sync_chain(0))
      if (total += n; n == last) break;
    t::say(total, " ", left);
  }
  // CHECK-NEXT: 200010000 20001
  // CHECK-NEXT: 39999 20001
  t::say(t::run(sum(mixed(0), 1)));
  // CHECK-NEXT: 10000

  std::vector<std::string> kept{"k"};
  t::drain(kinds(kept), 7);
  t::say(kept[0]);
  // CHECK-NEXT: item k
  // CHECK-NEXT: item g
  // CHECK-NEXT: item h
  // CHECK-NEXT: item i
  // CHECK-NEXT: letters closed
  // CHECK-NEXT: item v
  // CHECK-NEXT: item w
  // CHECK-NEXT: words closed
  // CHECK-NEXT: item v
  // CHECK-NEXT: stop
  // CHECK-NEXT: words closed
  // CHECK-NEXT: disposed
  // CHECK-NEXT: {{^k$}}
  int count = 0;
  for (const auto& owner : owners()) count += !owner;
  t::say(count);
  // CHECK-NEXT: 2
}
