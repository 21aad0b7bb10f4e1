// Runtime async keeps from GCC's coroutines what they would miscompile.
// RUN: %like_native -std=c++20
// RUN: %rewrite --runtime-async --no-line-directives %s -- -std=c++20 %flags | FileCheck %s
// RUN: %rewrite --runtime-async --explain %s -- -std=c++20 %flags | FileCheck %s -check-prefix=WHY
#include "trace.hpp"

#include <memory>
#include <string>

using astream::task;
using t::later;
using t::noisy;
using t::say;

struct labelled {
  noisy label;
  int number;
};
later<int> number_of(const labelled& given) { return later(given.number); }
template <class F> later<int> call(F f) { return later(f()); }

// CHECK:      {{^}}task<int> simple(
// CHECK:      co_await t::pause();
// CHECK-NEXT: int first = co_await later(n);
// CHECK-NEXT: n = co_await later(first + 1);
// CHECK-NEXT: if (!co_await later(n)) say("never");
// CHECK-NEXT: n += std::abs(first - co_await later(n));
// CHECK:      give(co_await later(n))
// WHY:        {{.*}}simple{{$}}
// WHY-NEXT:   form: native coroutine
[[async]] task<int> simple(int n) {
  co_await t::pause();
  int first = co_await later(n);
  n = co_await later(first + 1);
  if (!co_await later(n)) say("never");
  n += std::abs(first - co_await later(n));
  co_return co_await later(n);
}

// WHY:      {{.*}}split{{$}}
// WHY-NEXT: form: native coroutine
[[async]] task<int> split(int n) {
  const std::string captured(40, 'c');
  say(co_await number_of({noisy("aggregate"), n}));
  say(co_await call([captured] { return int(captured.size()); }));
  say(*std::unique_ptr<int>(new int{co_await later(3)}));
  for (int each : {co_await later(4), 5}) say(each);
  do {
    if (++n == 4) continue;
    say("pass ", n);
  } while (co_await later(n < 4));
  for (; co_await later(n < 7); n = co_await later(n + 1))
    if (n == 5) continue;
  while (co_await later(n < 9))
    if (n += 1; n == 9) continue;
  say(n);
  n += co_await later(n = 10);
  const auto& extended = co_await later(std::string(40, 'x'));
  co_await t::pause();
  co_return n > 0 && co_await later(true) ? co_await later(n + int(extended.size())) : 0;
}

// WHY: not used, because GCC miscompiles a coroutine with an anonymous union
[[async]] task<int> with_union(int n) {
  union {
    int whole;
    char part;
  };
  whole = co_await later(n);
  co_return whole;
}

// WHY: not used, because GCC miscompiles a coroutine with a 'for' whose condition declares
[[async]] task<int> with_condition(int n) {
  for (; std::unique_ptr<noisy> pass{n > 0 ? new noisy("pass") : nullptr}; say("step"), --n)
    co_await t::pause();
  co_return n;
}

// WHY: not used, because GCC miscompiles a coroutine with a reference that a conditional may bind
[[async_iterator]] astream::enumerable<int> with_extension(int n) {
  const noisy kept("kept");
  const noisy& either = n > 0 ? static_cast<const noisy&>(noisy("fresh")) : kept;
  co_await t::pause();
  co_yield int(either.name.size());
}

// WHY: not used, because GCC miscompiles a coroutine with a function or an extern variable
[[async]] task<int> with_declaration(int n) {
  int twice(int);
  co_return twice(co_await later(n));
}
int twice(int n) { return 2 * n; }

// WHY: not used, because GCC miscompiles a coroutine with attributes for its code
[[async]] __attribute__((cold)) task<int> with_attribute(int n) { co_return co_await later(n); }

int main() {
  for (auto* body : {simple, split, with_union, with_condition, with_declaration, with_attribute})
    say(t::run(body(2)));
  t::abandon_at(with_extension(1), 1);
}
