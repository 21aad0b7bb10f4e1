// In either form, a body has its function's access, code attributes and name.
// RUN: %run_both -std=c++20 -O1
// RUN: %rewrite %s --no-line-directives -- %flags -std=c++20 | FileCheck %s --check-prefix=TEXT
#include "trace.hpp"

#include <source_location>
#include <string_view>

using astream::task;
using t::say;

class lease {
  friend struct pool;
  explicit lease(int number = 0) : number_(number) { say("+", number_); }
  ~lease() { say("-", number_); }
  int number_;
};

struct pool {
  static lease make(int number) { return lease(number); }
  static t::later<int> inspect(const lease& held) { return t::later(held.number_); }

  [[async]] task<> plain() {
    lease one(1), row[2]{lease(2), lease(3)};
    say(co_await inspect(make(4)));
  }
  template <class Lease> [[async]] task<> general() {
    Lease one(5);
    auto number = [&] { return one.number_; };
    say(co_await t::later(number()));
  }
};

#if defined(__x86_64__)
#include <nmmintrin.h>
#define CODE __attribute__((target("sse4.2")))
#define CHECKSUM(byte) _mm_crc32_u8(0, byte)
#else
#define CODE
#define CHECKSUM(byte) 4067132163U
#endif

[[async]] CODE task<unsigned> plain_checksum() {
  co_await t::pause();
  co_return CHECKSUM(1);
}

CODE task<unsigned> general_checksum();
[[async]] task<unsigned> general_checksum() {
  auto one = [] { return 1; };
  co_await t::pause();
  co_return CHECKSUM(one());
}

// TEXT: __attribute__((cold, no_sanitize("undefined"))) as_::step move_next(
[[async, gnu::cold, nodiscard]] __attribute__((no_sanitize("undefined"), used)) task<> rare() {
  co_await t::pause();
}

[[async]] task<bool> knows_its_name() {
  co_await t::pause();
  const std::string_view name = std::source_location::current().function_name();
  co_return name.find("knows_its_name") != name.npos&& name.find("lambda") == name.npos;
}

[[async]] task<> names_what_it_caught() {
  try {
    co_await t::fail("caught");
  } catch (const std::exception& error) {
    say(co_await t::later(std::string(error.what())));
  }
}

// A native frame would not align it.
[[async]] task<> aligned() {
  char before = 'a';
  alignas(64) char buffer[3] = "bc";
  co_await t::pause();
  say(before, buffer, reinterpret_cast<std::uintptr_t>(buffer) % 64);
}

int main() {
  pool leases;
  t::run(leases.plain());
  // CHECK:      +1
  // CHECK-NEXT: +2
  // CHECK-NEXT: +3
  // CHECK-NEXT: +4
  // CHECK-NEXT: 4
  // CHECK-NEXT: -4
  // CHECK-NEXT: -3
  // CHECK-NEXT: -2
  // CHECK-NEXT: -1
  t::run(leases.general<lease>());
  // CHECK-NEXT: +5
  // CHECK-NEXT: 5
  // CHECK-NEXT: -5
  say(t::run(plain_checksum()), " ", t::run(general_checksum()));
  // CHECK-NEXT: 4067132163 4067132163
  t::run(rare());
  say(t::run(knows_its_name()));
  // CHECK-NEXT: true
  t::run(names_what_it_caught());
  // CHECK-NEXT: caught
  t::run(aligned());
  // CHECK-NEXT: abc0{{$}}
}
