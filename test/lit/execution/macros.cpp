// Macros and directives in a body keep their meaning.
// RUN: %like_native
// RUN: %like_native -DVERBOSE -DNDEBUG
#include "trace.hpp"

#include <cassert>
#include <cerrno>
#include <optional>

using astream::enumerable;
using astream::task;
using t::later;
using t::say;

#define STREAM [[async_iterator]] enumerable<int>
#define JOIN_(a, b) a##b
#define JOIN(a, b) JOIN_(a, b)
#define SCOPE(name) t::noisy JOIN(scope, __LINE__)(name)
#define SHOW(e) say(#e " = ", e, " at ", __LINE__, " in ", __func__)
#define EMIT(e)                                                                                    \
  do {                                                                                             \
    int item = (e);                                                                                \
    co_yield item;                                                                                 \
    co_yield -item;                                                                                \
  } while (false)
#define REPEAT(n) for (int pass = 0; pass < (n); ++pass)
#define BAIL_IF(condition)                                                                         \
  if (condition) co_return
#define NOTHING(...)
#define DEFINE_CONSTANT(name, value)                                                               \
  STREAM name() { co_yield value; }
#define TRY(e)                                                                                     \
  __extension__({                                                                                  \
    auto tried = (e);                                                                              \
    if (!tried) co_return -1;                                                                      \
    *tried;                                                                                        \
  })

int bias = 1;
#define bias (bias + 100)

DEFINE_CONSTANT(seven, 7)

STREAM busy(int n) {
  SCOPE("outer");
  SCOPE("inner");
  REPEAT(2) EMIT(n + pass);
  SHOW(co_await later(n) + bias);
  NOTHING(co_yield 1);
  assert(co_await later(n) > 0 && errno >= 0);
  auto nested = [] { SHOW(1); };
  nested();
#define LOCAL 1
  co_yield LOCAL;
#undef LOCAL
#define LOCAL 2
  int kept = LOCAL +
#ifdef VERBOSE
             10;
#else
             20;
#endif
#undef LOCAL
#ifdef VERBOSE
  say("verbose at ", __LINE__);
  co_yield 0;
#elif 0
  this is not code
#endif
#include "Inputs/statements.def"
  const char* raw = R"(two
#lines)";
  co_yield __LINE__;
  BAIL_IF(n == 1);
  say(raw, kept, __LINE__);
}

[[async]] task<int> tries(std::optional<int> value) {
  int first = TRY(value);
  co_await t::pause();
  co_return first + TRY(value);
}

int main() {
  t::drain(seven());
  t::drain(busy(1));
  t::drain(busy(2));
  say(t::run(tries(2)), t::run(tries(std::nullopt)), __LINE__);
}
