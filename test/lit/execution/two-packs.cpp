// Two pack expansions in one call, both evaluated before a later suspension.
// RUN: %like_native
#include "trace.hpp"

template <class... Ts> [[async]] astream::task<> both(Ts... values) {
  t::say((values + 1)..., (values * 10)..., co_await t::later(0));
  t::say(co_await t::later(values)..., co_await t::later(-values)...);
}

int main() { t::run(both(1, 2, 3)); }
