// Where C++ cannot say the plain class, the general form stands in, and --explain gives the reason.
// RUN: %like_native
// RUN: %rewrite %s --explain -- %flags | FileCheck %s
#include "trace.hpp"

#include <cassert>
#include <utility>

using astream::task;
using t::later;
using t::say;

// CHECK: hoisted_closure
// CHECK-NEXT: form: general, because the type of a hoisted value depends on a lambda
[[async]] task<> hoisted_closure(int n) {
  auto next = [&] { return ++n; };
  say(co_await later(next()));
}

// CHECK: names_a_binding
// CHECK-NEXT: general, because the type of a hoisted value names 'first', which cannot leave
[[async]] task<> names_a_binding() {
  auto [first, second] = std::pair(1, 'b');
  say(co_await later(first), second);
}

const char* key = "a global";

// CHECK: names_a_loops_binding
// CHECK-NEXT: general, because the type of a hoisted value names 'key', which cannot leave
[[async]] task<> names_a_loops_binding() {
  const std::pair<int, char> all[] = {{1, 'a'}, {2, 'b'}};
  for (const auto& [key, value] : all) say(co_await later(key), value);
}

// CHECK: leaves_a_binding_alone
// CHECK-NEXT: form: plain class
[[async]] task<> leaves_a_binding_alone() {
  auto [first, second] = std::pair(1, 'b');
  co_await t::pause();
  say(first, second);
}

struct count {
  int n = 1;
};

// CHECK: local_type_hides_another
// CHECK-NEXT: general, because the type of a hoisted value names 'count', which cannot leave
[[async]] task<> local_type_hides_another() {
  say(count().n);
  struct count {
    int n = 2;
  };
  count own;
  say(co_await later(own.n));
}

int current() { return 3; }

// CHECK: calls_current
// CHECK-NEXT: general, because the machine's own 'current' would hide another
[[async]] task<> calls_current() { say(co_await later(current())); }

// CHECK: redefines_a_macro
// CHECK-NEXT: general, because it holds a preprocessor directive
[[async]] task<> redefines_a_macro() {
#define KIND char
  KIND letter = 'a';
#undef KIND
  say(co_await later(letter));
}

#define DOUBLED (2 * alias)

// CHECK: macro_names_a_reference
// CHECK-NEXT: general, because a macro in the type of a hoisted value may name 'alias'
[[async]] task<> macro_names_a_reference(int n) {
  int& alias = n;
  say(co_await later(DOUBLED));
}

// CHECK: uneven_scopes
// CHECK-NEXT: general, because its locals would share too little of their room
[[async]] task<> uneven_scopes() {
  {
    char a[2000] = "a", b[2000] = "b";
    co_await t::pause();
    say(a, b);
  }
  char whole[4000] = "c";
  co_await t::pause();
  say(whole);
}

// CHECK: takes_a_pack
// CHECK-NEXT: general, because it has a parameter pack
template <class... Ts> [[async]] task<> takes_a_pack(Ts... all) {
  co_await t::pause();
  say(all...);
}

// CHECK: discards
// CHECK-NEXT: general, because an instantiation may discard a branch
template <class T> [[async]] task<> discards(T value) {
  if constexpr (std::is_class_v<T>) say(co_await later(value.n));
}

struct object {
  int size = 4;

  // CHECK: lambda_captures_this
  // CHECK-NEXT: general, because a lambda in it captures 'this'
  [[async]] task<> lambda_captures_this(std::function<int()>& kept) {
    co_await t::pause();
    kept = [&] { return size; };
  }

  // CHECK: asserts
  // CHECK-NEXT: general, because a macro names a member
  [[async]] task<> asserts() {
    co_await t::pause();
    assert(size == 4);
  }

#define DROPPED(condition)
  // CHECK: drops_an_argument
  // CHECK-NEXT: general, because a macro names a member
  [[async]] task<> drops_an_argument() {
    co_await t::pause();
    DROPPED(size == 4);
  }
};

int main() {
  t::run(hoisted_closure(1));
  t::run(names_a_binding());
  t::run(names_a_loops_binding());
  t::run(leaves_a_binding_alone());
  t::run(local_type_hides_another());
  t::run(calls_current());
  t::run(redefines_a_macro());
  t::run(macro_names_a_reference(2));
  t::run(uneven_scopes());
  t::run(takes_a_pack(1, 'b'));
  t::run(discards(1));
  t::run(discards(count()));
  object one;
  std::function<int()> kept;
  t::run(one.lambda_captures_this(kept));
  say(kept());
  t::run(one.asserts());
  t::run(one.drops_an_argument());
}
