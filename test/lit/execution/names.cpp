// Macros and template parameters may be named like the words of generated code.
// RUN: %like_native
#include "trace.hpp"

#include <stdexcept>
#include <vector>

using astream::enumerable;
using astream::task;
using t::say;

template <int state> [[async_iterator]] enumerable<int> in_function() {
  const t::noisy kept("function");
  co_yield co_await t::later(state);
}

template <class current> struct outer {
  [[async]] task<current> inside() { co_return co_await t::later(current(2)); }
  [[async]] task<int> outside();
};
template <class name> [[async]] task<int> outer<name>::outside() { co_return sizeof(name); }

template <int locals>
constexpr auto in_variable = [] [[async]] () -> task<int> { co_return co_await t::later(locals); };

template <int yields> int in_lambda() {
  return t::run([] [[async]] () -> task<int> { co_return co_await t::later(yields); }());
}

void templates() {
  t::drain(in_function<1>());
  outer<short> object;
  say(t::run(object.inside()), t::run(object.outside()), t::run(in_variable<3>()), in_lambda<4>());
}

#define await co_await
#define loop for (;;)
#define in :
#define size 3
#define end -1
#define offset(n) ((n) + 10)
#define arm() say("armed at ", __LINE__)
#define state 5
#define current 6
#define name "macro"
#define result 7
#define resume 8
#define step 9
#define new new (std::nothrow)

[[async_iterator]] enumerable<int> with_macros(std::vector<int> numbers) {
  const t::noisy kept(name);
  for (const int number in numbers) co_yield offset(number) + await t::later(size);
  loop {
    arm();
    if (await t::later(state) > end) break;
  }
#ifdef size
  t::noisy("temporary"), say(await t::later(current), " at ", __LINE__);
#endif
#define poll 11
  co_yield await t::later(poll + result + resume + step);
#undef poll
}

int main() {
  templates();
  t::drain(with_macros({1, 2}));
}
