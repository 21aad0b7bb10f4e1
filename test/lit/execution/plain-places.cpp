// The plain class in unusual functions, and with unusual members.
// RUN: %like_native
// RUN: %rewrite %s --no-line-directives -o %t.cpp -- %flags
// RUN: not grep '::kick_of[f]' %t.cpp
// RUN: %t.native > %t.expected
// RUN: %gxx -std=c++17 -O2 -Wall -Wextra -Werror %flags %t.cpp -o %t && %t | diff %t.expected -
#include "trace.hpp"

#include <memory>

using astream::enumerable;
using astream::task;
using t::later;
using t::say;

class vault {
  friend task<> open(vault& locked);
  struct key {
    int teeth = 3;
  };
  later<key> cut() const { return later(key()); }
};

[[async]] task<> open(vault& locked) {
  auto made = co_await locked.cut();
  vault::key spare;
  co_await t::pause();
  say(made.teeth, spare.teeth);
}

struct no_address {
  int value = 4;
  void operator&() const = delete;
  static void* operator new(std::size_t) = delete;
};

int twice(int n) { return 2 * n; }

[[async]] task<> odd_members(int (&function)(int), int decayed[2], int flag, no_address given,
                             const int constant, int) {
  no_address local;
  volatile int changing = flag;
  const int fixed = constant + 1;
  int (*pointer)(int) = twice;
  int no_address::* field = &no_address::value;
  std::string grid[2][2] = {{"a", "b"}, {"c", "d"}};
  using wide = int __attribute__((vector_size(16)));
  wide zeros{}, lanes = {1, 2};
  say(co_await later(function(decayed[1]) + pointer(fixed) + changing));
  say(local.*field, given.value, grid[1][0], zeros[3], lanes[1]);
}

[[async]] task<> jumps_past(int choice) {
  switch (choice) {
    int skipped;
  case 1: skipped = 5; say(co_await later(skipped), skipped);
  }
}

[[async]] task<> nests(int outer) {
  std::string text = "text";
  auto result = co_await later(outer);
  co_await t::pause();
  struct helper {
    int own = 6;
    [[async]] task<int> get() { co_return co_await later(own); }
  };
  t::drain([&result, text] [[async_iterator]] (int more) -> enumerable<int> {
    co_yield result += more;
    say(text);
  }(2));
  helper made;
  say(t::run(made.get()), result);
}

[[async]] task<int> function_try(int n) try {
  t::noisy guard("try");
  if (co_await later(n)) throw n;
  co_return 0;
} catch (int thrown) {
  co_return thrown + n;
}

template <class T> struct outer {
  struct inner {
    T value;
    enumerable<T> operator()(T step) const&;
    static task<T> make();
  };
};

template <class T> [[async_iterator]] enumerable<T> outer<T>::inner::operator()(T step) const& {
  for (T sum = value; sum < 3; sum += step) co_yield sum;
}

template <class T> [[async]] task<T> outer<T>::inner::make() {
  inner made{7};
  co_await t::pause();
  co_return made.value;
}

// A site that is ended while it waits would be used after that.
[[async]] task<> child(std::string name) {
  co_await t::pause();
  say(name);
}

[[async_iterator]] enumerable<int> keeps_its_sites() {
  co_await child("a name that is too long to be inline");
  co_await child("another name that is too long for that");
  co_yield 8;
}

int main() {
  vault locked;
  t::run(open(locked));
  int numbers[] = {1, 2};
  t::run(odd_members(twice, numbers, 1, {}, 2, 0));
  t::run(jumps_past(1));
  t::run(nests(1));
  say(t::run(function_try(2)));
  const outer<long>::inner counter{1};
  t::drain(counter(1));
  say(t::run(outer<int>::inner::make()));
  t::drain(keeps_its_sites());
  t::abandon_at(keeps_its_sites(), 2);
}
