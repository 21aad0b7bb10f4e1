// Lambdas capture structured bindings, hoisted ones too.
// GCC 12 warns of a copy of a bit-field, unless that has been hoisted.
// RUN: %like_native --no-gcc-coroutines -std=c++20 -Wno-c++23-lambda-attributes
#include "trace.hpp"
#include <map>
#include <tuple>
using namespace astream;
using t::say;
struct point {
  int x, y;
};
template <class P> [[async]] task<> gen(P p) {
  auto [a, b] = p;
  auto by_ref = [&] { return a + b; };
  auto by_copy = [a, &b] { return a + b; };
  auto all = [=] { return a + b; };
  co_await t::pause();
  ++a;
  ++b;
  say(by_ref(), " ", by_copy(), " ", all());
  auto marked = [&] [[async]] () -> task<int> {
    co_await t::pause();
    co_return a + b;
  };
  say(co_await marked());
  auto marked2 = [a, &b] [[async]] () -> task<int> {
    co_await t::pause();
    co_return a + b;
  };
  say(co_await marked2());
}
[[async]] task<> plain() {
  auto [a, b] = std::pair(1, 2);
  auto [x, y] = point{1, 2};
  auto by_ref = [&] { return a + b + x + y; };
  auto by_copy = [a, &b, x, &y] { return a + b + x + y; };
  auto all = [=] { return a + b + x + y; };
  co_await t::pause();
  ++a;
  ++b;
  ++x;
  ++y;
  say(by_ref(), " ", by_copy(), " ", all());
  auto marked = [&] [[async]] () -> task<int> {
    co_await t::pause();
    co_return a + b + x + y;
  };
  say(co_await marked());
  auto marked2 = [a, &b, x, &y] [[async]] () -> task<int> {
    co_await t::pause();
    co_return a + b + x + y;
  };
  say(co_await marked2());
  auto marked3 = [=] [[async]] () -> task<int> {
    co_await t::pause();
    co_return a + b + x + y;
  };
  say(co_await marked3());
  std::map<int, int> m{{1, 2}};
  for (auto& [k, v] : m) {
    say(co_await t::later([&] { return k + v; }()));
    say([k] { return k; }() + co_await t::later(v));
  }
}
struct flags {
  int mode : 4;
  int more;
};
template <class Flags> [[async]] task<> bit_fields() {
  auto [mode, more] = Flags{1, 2};
  auto [known, other] = flags{3, 4};
  auto named = [mode, &more, known] { return mode + more + known; };
  auto all = [=, own = known] { return own + known + other; };
  co_await t::pause();
  ++mode, ++more;
  say(named(), " ", all());
}

int main() {
  t::run(bit_fields<flags>());
  t::run(plain());
  t::run(gen(point{1, 2}));
  t::run(gen(std::pair(1, 2)));
  auto [c, d] = point{3, 4};
  say(t::run([c, &d] [[async]] () -> task<int> {
    co_await t::pause();
    co_return c + d;
  }()));
  say(t::run([&] [[async]] () -> task<int> {
    co_await t::pause();
    co_return c + d;
  }()));
}
