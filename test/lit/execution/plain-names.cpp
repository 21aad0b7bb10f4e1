// In the plain class, locals and parameters are members. Every name must still mean what it did.
// RUN: %like_native
//
// With no line directives, the body has no references for debuggers, and names the members itself.
// RUN: %rewrite %s --no-line-directives -o %t.cpp -- %flags
// RUN: not grep '::kick_of[f]' %t.cpp
// RUN: %t.native > %t.expected
// RUN: %gxx -std=c++17 -Wall -Wextra -Werror %flags %t.cpp -o %t && %t | diff %t.expected -
// RUN: %clangxx -std=c++17 -Wall -Wextra -Werror %flags %t.cpp -o %t && %t | diff %t.expected -
#include "trace.hpp"

#include <cassert>
#include <chrono>
#include <memory>
#include <vector>

using astream::enumerable;
using astream::task;
using t::later;
using t::say;

int level = 100;
struct row {
  int id;
};

const char* category(int&) { return "lvalue"; }
const char* category(const int&) { return "const"; }
later<const char*> category_later(int& n) { return later(category(n)); }
later<long> category_later(const int&) { return later(-1L); }

[[async]] task<> hides_a_global() {
  say(level);
  int level = 1;
  say(co_await later(level));
  row row{level};
  say(co_await later(row.id));
}

[[async]] task<> hides_a_return_type() {
  say([]() -> row { return {1}; }().id);
  const long row = level;
  say(co_await later(row));
}

[[async]] task<> hides_its_own(int n) {
  for (int i = 0; i < 2; ++i) {
    std::string n = "inner";
    for (long i = 10; i < 12; ++i) say(co_await later(i), co_await later(n));
    say(co_await later(i));
  }
  for (int i = 5; i < 6; ++i) say(co_await later(i + n));
  for (double i = 0.5; i < 1; ++i) say(co_await later(i));
}

[[async_iterator]] enumerable<int> named_like_the_machine(int state, const std::string current) {
  int disposeMode = co_await later(state + 1);
  std::string move_next = co_await later(current + "!");
  int name = 3, locals = 4;
  co_yield state + disposeMode + name + locals;
  say(current, move_next);
}

[[async]] task<> references(std::vector<int>& values, std::unique_ptr<int>&& owned) {
  for (int& value : values) say(co_await category_later(value));
  for (const int& value : values) say(co_await category_later(value));
  const auto& extended = std::string("extended");
  say(co_await later(extended));
  say(*co_await later(std::forward<decltype(owned)>(owned)));
}

std::function<int()> kept;

[[async]] task<> captured(int& outside, int parameter) {
  int local = 1;
  co_await t::pause();
  kept = [=] { return local + parameter; };
  local = parameter = 50;
  say(kept());
  kept = [&] { return outside; };
  co_await t::pause();
}

[[async]] task<> own_declarations() {
  using namespace std::chrono_literals;
  constexpr int size = 3;
  struct point {
    int x[size];
    int last() const { return this->x[size - 1]; }
  };
  say((co_await later(2s)).count());
  enum { first = 7 };
  using pair = std::pair<point, int>;
  pair both{{{1, 2, 3}}, first};
  say(co_await later(both.first.last() + first));
}

#define DOUBLED (2 * implied)
[[async]] task<> through_a_macro() {
  short implied = 4;
  assert(implied == 4);
  say(co_await later(DOUBLED));
}

struct base {
  int inherited = 2;

protected:
  int guarded() const { return 3; }
};

struct account : base {
  int state = 1;
  union {
    int balance = 40;
  };
  int current() const { return 5; }
  static int shared() { return 6; }

  [[async]] task<> members() {
    say(state, inherited, base::inherited, guarded(), balance, current(), shared());
    say(co_await category_later(state), co_await later(this) == this, sizeof(balance));
    say(std::is_same_v<decltype((this)), account*>);
  }
  [[async]] task<> in_a_const_member(int n) const;
};

[[async]] task<> account::in_a_const_member(int n) const {
  int local = n;
  const int& base = local;
  say(co_await later(base::inherited + base));
  say(co_await category_later(local), co_await category_later(n), co_await category_later(state));
}

struct converter {
  template <class To> To as() const { return 9; }
};

template <class T> struct holder {
  template <int N> int times() const { return N * factor; }
  int factor = 2;
  converter tool;

  [[async]] task<> member_templates(T given) {
    std::pair<account, int> plain{};
    auto deduced = std::make_shared<T>(given);
    T copy = *deduced;
    say(co_await later(times<2>()), this->times<3>(), copy, plain.first.current());
    say(tool.as<int>());
  }
};

template <class T> [[async]] task<> known_types_in_a_template(converter given) {
  converter local;
  std::vector<int> numbers{1};
  decltype(numbers)::value_type number = numbers[0];
  co_await t::pause();
  say(local.as<int>(), given.as<T>(), number);
  say(co_await later(local.as<long>()));
}

void lambdas() {
  int by_copy = 1, by_reference = 2;
  const std::string text = "text";
  auto constant = [by_copy, &by_reference, text, sum = by_copy + 5] [[async]] () -> task<> {
    say(co_await category_later(by_copy), co_await category_later(by_reference), text, sum);
  };
  t::run(constant());
  auto changing = [=] [[async]] (int more) mutable -> task<> {
    say(co_await category_later(by_copy), text, by_reference += more);
  };
  t::run(changing(3));
  auto generic = [&by_copy] [[async_iterator]] (auto step) -> enumerable<int> {
    co_yield by_copy += step;
  };
  t::drain(generic(4));
}

int main() {
  t::run(hides_a_global());
  t::run(hides_a_return_type());
  t::run(hides_its_own(1));
  t::drain(named_like_the_machine(1, "current"));
  std::vector<int> values{1};
  t::run(references(values, std::make_unique<int>(8)));
  int outside = 9;
  t::run(captured(outside, 2));
  say(kept());
  t::run(own_declarations());
  t::run(through_a_macro());
  account object;
  t::run(object.members());
  t::run(object.in_a_const_member(1));
  holder<long> templated;
  t::run(templated.member_templates(4));
  t::run(known_types_in_a_template<short>({}));
  lambdas();
}
