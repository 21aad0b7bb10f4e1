// In a native coroutine a handler that awaits leaves its `try`. Whatever it calls must still find the
// current exception, as in a machine.
// RUN: %run_both -std=c++20 -DTASK=astream::task --also-runtime-async
// RUN: %run_both -std=c++20 -DTASK=other::lazy -fsanitize=address,undefined
// RUN: %plugin_cxx -std=c++20 -DTASK=other::eager -O2 %s -o %t && %t | FileCheck %s
#include "foreign.hpp"
#include "trace.hpp"

std::string what() {
  if (!std::current_exception()) return "nothing";
  try {
    throw;
  } catch (const std::exception& error) {
    return error.what();
  } catch (...) {
    return "other";
  }
}

struct witness {
  ~witness() { t::say("ended in ", what()); }
};

[[async_iterator]] astream::enumerable<std::string> twice(std::string word) {
  co_yield word;
  co_yield co_await t::later(word);
}

[[async]] TASK<int> everywhere() {
  try {
    co_await t::fail("first");
  } catch (const std::runtime_error& error) {
    const witness last;
    const std::string before = what();
    const auto echoed = co_await t::later(what() + "!");
    t::say(before, " ", echoed, " ", co_await t::later(1), what(), " ", error.what());
    if (what() == "first") co_await t::pause();
    for (int i = 0; i < int(what().size()) - 3; ++i) t::say(co_await t::later(i));
    switch (what().size()) {
    case 5: co_await t::pause(); [[fallthrough]];
    case 6: t::say("case of ", what()); break;
    default: t::say("default");
    }
    for co_await (const char* sign = "="; const std::string& word : twice(what()))
      t::say(word, sign, what());
    try {
      co_await t::fail("second");
    } catch (const std::logic_error&) {
      t::say("wrong handler");
    } catch (...) {
      [[defer]] { t::say("deferred in ", what()); }
      co_await t::pause();
      t::say("inner ", what());
    }
    const std::string after = what();
    co_return int(after.size());
  }
  co_return 0;
}

struct base {
  int count = 0;
};
struct derived : std::string, base {};

[[async]] TASK<> variables() {
  derived object;
  try {
    try {
      throw 1;
    } catch (int copy) {
      co_await t::later(++copy);
      try {
        throw;
      } catch (int& original) {
        co_await t::pause();
        original += 10 * copy;
        throw;
      }
    }
  } catch (const int n) {
    t::say(n);
  }
  try {
    throw &object;
  } catch (base* const& converted) {
    co_await t::pause();
    t::say(converted == &object);
  }
  try {
    try {
      co_await t::fail("cause");
    } catch (const std::exception&) {
      co_await t::pause();
      std::throw_with_nested(std::logic_error("effect"));
    }
  } catch (const std::nested_exception& nested) {
    t::say(nested.nested_ptr() != nullptr);
  }
  t::say(what());
}

[[async]] TASK<int> retried(int failures) try {
  for (;;) {
    try {
      if (failures-- > 0) co_await t::fail("again");
      break;
    } catch (...) {
      co_await t::pause();
      if (failures > 1) throw;
      continue;
    }
  }
  co_return 1;
} catch (const std::exception& error) {
  co_return co_await t::later(int(std::string(error.what()).size()));
}

int main() {
  t::say(t::run(everywhere()));
  // CHECK: first first! 1first first
  // CHECK-NEXT: 0
  // CHECK-NEXT: 1
  // CHECK-NEXT: case of first
  // CHECK-NEXT: first=first
  // CHECK-NEXT: first=first
  // CHECK-NEXT: inner second
  // CHECK-NEXT: deferred in second
  // CHECK-NEXT: ended in first
  // CHECK-NEXT: 5
  t::run(variables());
  // CHECK-NEXT: 21
  // CHECK-NEXT: true
  // CHECK-NEXT: true
  // CHECK-NEXT: nothing
  t::say(t::run(retried(2)), t::run(retried(3)));
  // CHECK-NEXT: 15
}
