// A marked function means the same wherever it stands.
// RUN: %like_native -std=c++20
#include "trace.hpp"

#include <cstdint>

using astream::enumerable;
using t::say;

#pragma pack(push, 1)
[[async_iterator]] enumerable<int> packed(char first) {
  struct header {
    char kind;
    int size;
  };
  char kind = first;
  long double wide = 1;
  co_yield sizeof(header);
  co_yield reinterpret_cast<std::uintptr_t>(&wide) % alignof(long double) + kind;
}
struct record {
  char kind;
  int size;
  [[async_iterator]] enumerable<int> fields() const {
    double wide = size;
    co_yield sizeof(record);
    co_yield reinterpret_cast<std::uintptr_t>(&wide) % alignof(double);
  }
};
#pragma pack(pop)

template <class T> void generic_in_template(T first) {
  auto pair = [&] [[async_iterator]] (auto second) -> enumerable<int> {
    std::string kept = "kept";
    co_yield first;
    co_yield second + kept.size();
  };
  t::drain(pair(2));
  auto outer = [](auto only) {
    auto inner = [] [[async_iterator]] (int given) -> enumerable<int> { co_yield given; };
    t::drain(inner(only));
  };
  outer(3);
}

template <class... Ts> void one_of_a_pack(Ts... all) {
  (t::drain([all] [[async_iterator]] () -> enumerable<int> { co_yield all; }()), ...);
}

struct defaults {
  std::function<enumerable<int>()> member = [] [[async_iterator]] () -> enumerable<int> {
    co_yield 4;
  };
  static void use(enumerable<int> (*make)() = [] [[async_iterator]] () -> enumerable<int> {
    co_yield 5;
  }) {
    t::drain(make());
  }
};

int main() {
  t::drain(packed(0));
  const record first{};
  t::drain(first.fields());
  generic_in_template(1);
  [](auto first) {
    auto inner = [] [[async_iterator]] (auto given) -> enumerable<int> { co_yield given; };
    t::drain(inner(first));
  }(6);
  one_of_a_pack(7, 8);
  t::drain(defaults().member());
  defaults::use();
}
