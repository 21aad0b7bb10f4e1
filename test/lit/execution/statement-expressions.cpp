// GNU statement expressions may suspend and may jump out.
// RUN: %like_native -std=gnu++20
#include "trace.hpp"

#include <optional>
#include <vector>

using astream::enumerable;
using astream::task;
using t::later;
using t::movable;
using t::noisy;
using t::say;

#define TRY(e)                                                                                     \
  ({                                                                                               \
    noisy inside("inside");                                                                        \
    auto&& outcome = (e);                                                                          \
    if (!outcome) co_return -1;                                                                    \
    *static_cast<decltype(outcome)&&>(outcome);                                                    \
  })

later<std::optional<int>> parse(int v) { return later(v > 0 ? std::optional(v) : std::nullopt); }
int sum(const noisy&, int a, const noisy&, int b) { return a + b; }

[[async]] task<int> add(int a, int b) {
  noisy scope("scope");
  int outcome = TRY(co_await parse(a));
  auto nested = TRY(co_await parse(TRY(co_await parse(a)) - 1));
  const int& extended = TRY(std::optional(b + 1));
  if (TRY(co_await parse(a)) > 9 && TRY(co_await parse(-1))) say("never");
  TRY(co_await parse(extended));
  for (int i = 0; i < TRY(std::optional(1)); ++i) co_await t::pause();
  co_return sum(noisy("first"), outcome + nested, noisy("second"), TRY(co_await parse(b)));
}

template <class T> [[async]] task<int> generic(T a, T b) {
  auto left = TRY(co_await later(a));
  typename T::value_type right = TRY(co_await later(b));
  say(left + (right == left ? TRY(co_await later(a)) : TRY(b)));
  ({ co_await later(a), void(); });
  co_return int((left + TRY(co_await later(b))).size());
}

[[async]] task<> in_place() {
  const noisy pinned = ({
    noisy helper("helper");
    co_await t::pause();
    noisy("pinned");
  });
  for (const std::string& each : ({
         auto make = [](int n) { return std::vector<std::string>(n, std::string(30, 'x')); };
         make(co_await later(2));
       })) {
    co_await t::pause();
    say(each);
  }
}

void take(movable, int) {}

[[async_iterator]] enumerable<int> jumps() {
  for (int i = 0; i < 5; ++i) {
    noisy pass("pass");
    take(movable("argument"), ({
           noisy inner("inner");
           if (co_await later(i == 1)) continue;
           if (i == 3) break;
           co_yield i;
           i;
         }));
  }
  for (int i = 0; i < 2; ++i)
    co_yield noisy("half built").name.size() + ({
      if (co_await later(i)) goto done;
      10;
    });
done:
  try {
    say(noisy("thrown past").name, ({
          noisy inner("inner");
          co_await t::fail("failed");
        }));
  } catch (const std::runtime_error& error) {
    say(error.what());
  }
}

void release(const char** name) { say("released ", *name); }

[[async_iterator]] enumerable<int> other_extensions(int n) {
  noisy before("before");
  __attribute__((cleanup(release))) const char* name = "name";
  co_yield n ?: co_await later(7);
  co_yield (co_await later(n)) ?: 8;
  co_yield (co_await later(n)) ?: co_await later(9);
}

int main() {
  for (int a : {0, 1, 2, 10})
    for (int b : {-1, 0, 3}) say(t::run(add(a, b)));
  using maybe = std::optional<std::string>;
  say(t::run(generic(maybe("a"), maybe("a"))));
  say(t::run(generic(maybe("a"), maybe("b"))));
  say(t::run(generic(maybe("a"), maybe())));
  t::run(in_place());
  for (int limit = 0; limit < 5; ++limit) t::drain(jumps(), limit);
  for (int nth = 1; nth < 8; ++nth) t::abandon_at(jumps(), nth);
  t::drain(other_extensions(0));
  t::drain(other_extensions(1), 2);
}
