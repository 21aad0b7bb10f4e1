// C++20 code, with the standard library in it.
// RUN: %like_native -std=c++20 -Wno-missing-field-initializers
#include "trace.hpp"
#include <algorithm>
#include <compare>
#include <map>
#include <memory>
#include <ranges>
#include <source_location>
#include <span>
#include <variant>
#include <vector>
using astream::enumerable;
using astream::task;
using t::later;
using t::noisy;
using t::say;
using namespace std::literals;
struct config {
  int a = 1;
  std::string b;
  int c = 7;
  auto operator<=>(const config&) const = default;
};
struct borrower {
  const noisy& r;
  int n;
};
struct bits {
  int x : 3;
  int y : 5;
};
struct base {
  virtual ~base() = default;
  virtual int f(int n) const { return n; }
};
struct derived : base {
  noisy l{"derived"};
  int f(int n) const override { return n + 1; }
};
template <class... F> struct overloaded : F... {
  using F::operator()...;
};
struct checked {
  consteval checked(const char* s) : p(s) {}
  const char* p;
};
[[async]] task<int> line_of(checked c,
                            const std::source_location& w = std::source_location::current()) {
  co_await t::pause();
  co_return int(w.line()) + (c.p[0] == 'a');
}
[[async]] task<int> spanned(std::span<const int> s) {
  co_await t::pause();
  co_return s[1];
}
[[async]] task<int> takes(const config& c) {
  co_await t::pause();
  co_return c.a + c.c + c.b.size();
}
[[async]] task<int> call_base(const base& b) {
  co_await t::pause();
  co_return b.f(1);
}
[[async]] task<int> second_size(const std::map<int, std::string>& m) {
  co_await t::pause();
  co_return m.at(2).size();
}
[[async]] task<int> sizes(const std::optional<std::string>& m, std::string_view v) {
  co_await t::pause();
  co_return m->size() + v.size();
}
enum class E { a, z };
template <class T> struct holder {
  struct inner {
    T v;
    int k : 4;
  };
  static constexpr int N = 3;
  static inline int counter = 0;
  [[async_iterator]] enumerable<int> go(T t) {
    inner i{t, 2};
    const int n = N;
    int arr[n] = {};
    const int id = ++counter;
    const auto k = i.k;
    typename holder::inner j = i;
    co_yield +i.k;
    co_yield k + id + arr[0] + j.k;
    std::vector<T> v = {t, co_await later(t)};
    auto it = v.begin();
    auto g = [&](auto x) { return x + *it; };
    co_yield g(1);
    switch (co_await later(t)) {
    case 1: co_yield 1; break;
    default: co_yield 2;
    }
    co_yield co_await takes(config{.a = t, .b = "xx"});
  }
};
[[async_iterator]] enumerable<int> go() {
  using enum E;
  config c{.a = co_await later(2), .b = "x"s + co_await later("y"s)};
  borrower r{noisy("ext"), co_await later(3)};
  borrower q(r.r, co_await later(4));
  bits b{1, 2};
  auto& [bx, by] = b;
  const int& copy = b.y;
  const base& poly = derived();
  std::variant<int, std::string> v = "s";
  auto vis = overloaded{[&](int n) { return n + c.a; },
                        [&](const std::string& s) { return int(s.size()) + q.n; }};
  co_yield std::visit(vis, v);
  by = 7;
  co_yield b.y + bx + copy + poly.f(co_await later(1));
  co_yield c < config{co_await later(5)};
  co_yield config{9} != co_await later(c);
  co_yield co_await line_of("abc");
  co_yield co_await spanned(std::vector{1, 2, 3});
  co_yield co_await spanned({{4, 5}});
  co_yield co_await takes({.a = 3, .c = co_await later(1)}) + co_await takes({}) +
      co_await call_base(derived());
  co_yield co_await second_size({{1, "a"}, {2, std::string(30, 'b')}}) +
      co_await sizes("abc", "de"s);
  for (auto x : std::vector{1, 2, 3} | std::views::transform([&](int n) { return n * c.a; }))
    co_yield x;
  for (E e : {a, E::z}) switch (e) {
    case a: co_yield 0; break;
    case E::z: std::string s = "z"; co_yield s.size();
    }
  auto p = std::make_unique<derived>();
  delete co_await later(p.release());
  char buf[8];
  auto* pl = new (buf) int(co_await later(4));
  co_yield *pl;
  co_yield std::source_location::current().line();
  std::string s = "abc";
  s += co_await later("d"s);
  s[co_await later(0)] = 'z';
  say(s, sizeof(s) == sizeof(std::string));
  say(std::max({1, co_await later(2), 3}), std::min(co_await later(4), 5), (co_await later(c)).b);
  static int st = [&] { return c.a; }();
  thread_local int tl = 3;
  co_yield st + tl;
}
int main() {
  t::drain(go());
  holder<int> h;
  t::drain(h.go(2));
}
