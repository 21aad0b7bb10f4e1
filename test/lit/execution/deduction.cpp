// What the lowering must leave for the compiler to work out: bounds, constants, overloads, access.
// RUN: %like_native
#include "trace.hpp"

#include <array>
#include <vector>

using astream::enumerable;
using astream::task;
using t::later;
using t::say;

template <class T> struct point {
  T x, y;
};

template <class T, class Char> [[async]] task<> bounds(T seed) {
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-braces"
  T grid[][2] = {seed, 2, 3, 4};
  point<T> path[] = {1, 2, co_await later(seed), 4, 5, 6};
#pragma GCC diagnostic pop
  point<T> corners[] = {{1, 2}, {3, 4}};
  Char word[] = "hello", braced[] = {"abc"};
  const T computed[] = {[&] { return seed; }(), seed};
  co_await t::pause();
  say(std::size(grid), std::size(path), std::size(corners), sizeof word, sizeof braced,
      std::size(computed), ' ', grid[1][1], path[1].x, word, braced, computed[0]);
}

template <class Tag, std::size_t N>
[[async_iterator]] enumerable<std::size_t> constants(Tag tag, std::array<std::string, N> names) {
  int plain[N + 1] = {};
  if constexpr (tag) co_yield 100;
  constexpr auto count = names.size();
  const auto more = std::size(plain);
  co_yield std::array<char, count + more>().size();
  {
    const auto inner = names.size();
    say(std::array<char, inner>().size(), names[0]);
  }
  struct local {
    constexpr std::size_t size() const { return 7; }
    std::string text;
  } own;
  static_assert(own.size() == 7);
  co_yield std::integral_constant<std::size_t, own.size()>::value;
}

struct header {
  int size, doubled, value;
};
template <class T> [[async]] task<int> narrowing() {
  header made{sizeof(T), 2 * alignof(T) + 1, co_await later(3)};
  co_return made.size + made.doubled + made.value;
}

struct person {
  std::string name() const { return "temporary"; }
};
template <class T, class P> [[async]] task<> same_name(P from) {
  T name = from.name();
  co_await t::pause();
  say(name);
}

int twice(int n) { return 2 * n; }
double twice(double n) { return 2 * n; }
template <class F> [[async]] task<int> overloaded() {
  F plain = twice;
  F address = &twice;
  co_return plain(co_await later(1)) + address(2);
}

[[async]] task<int> unnamed(int(int), int (*)(int), int (&)[2], int[], void (person::*)()) {
  co_return co_await later(5);
}

template <class T> class ring {
public:
  [[async_iterator]] enumerable<T> items() const {
    for (const T& item : *this) co_yield item;
  }

private:
  const T* begin() const { return held; }
  const T* end() const { return held + 2; }
  T held[2] = {1, 2};
};
struct protected_range {
protected:
  auto begin() { return held.begin(); }
  auto end() { return held.end(); }
  std::vector<int> held{3, 4};
};
struct heir : protected_range {
  [[async_iterator]] enumerable<int> items() {
    for (int item : *this) co_yield item;
  }
};

using row = std::string;
struct table {
  using row = int;
  enumerable<::row> rows();
};
[[async_iterator]] enumerable<row> table::rows() { co_yield std::to_string(row(1.5)); }

struct pair_of {
  int v[2] = {8, 9};
};
template <class P> [[async]] task<> element() {
  int picked[] = {P().v[0], co_await later(3)};
  say(picked[0], picked[1]);
}

int main() {
  t::run(bounds<int, char>(7));
  t::drain(constants(std::true_type(), std::array<std::string, 2>{"a", "b"}));
  t::drain(constants(std::false_type(), std::array<std::string, 1>{"c"}));
  say(t::run(narrowing<short>()));
  t::run(same_name<std::string>(person()));
  t::run(same_name<const std::string&>(person()));
  say(t::run(overloaded<int (*)(int)>()));
  int two[2] = {};
  say(t::run(unnamed(twice, twice, two, two, nullptr)));
  const ring<int> round;
  t::drain(round.items());
  heir derived;
  t::drain(derived.items());
  table all;
  t::drain(all.rows());
  t::run(element<pair_of>());
}
