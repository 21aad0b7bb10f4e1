// GoogleTest's macros work in a body, and so does every form of loop variable.
// RUN: %plugin_cxx -std=c++17 -Wall -Wextra -Werror -Wno-c++20-extensions %s -lgtest -lgtest_main -o %t
// RUN: %t > %t.out && FileCheck %s < %t.out
#include "trace.hpp"
#include <gtest/gtest.h>
#include <map>
using astream::enumerable;
using astream::task;
using t::later;
using t::say;
[[async_iterator]] enumerable<std::pair<int, std::string>> pairs() {
  co_yield {1, "a"};
  co_yield {2, "b"};
}
template <class... Ts> [[async]] task<int> unnamed(Ts..., int = 0) { co_return sizeof...(Ts); }
template <class... Ts> [[async]] task<int> unnamed_references(const Ts&...) {
  co_return sizeof...(Ts);
}
template <class S> [[async]] task<int> sum_twice(S s) {
  int n = 0;
  for co_await (auto [a, b] : s) {
    co_await t::pause();
    n += a + b.size();
  }
  for co_await (const auto& [a, b] : s) {
    co_await t::pause();
    n += a + b.size();
  }
  co_return n;
}
struct connection {
  int id;
  t::pause dispose_async() {
    say("close ", id);
    return {};
  }
};
[[async_iterator]] enumerable<connection> connections() {
  co_yield connection{1};
  co_yield connection{2};
}
[[async]] task<> body() {
  SCOPED_TRACE("x");
  EXPECT_EQ(co_await later(1), 1) << "no";
  EXPECT_TRUE(co_await later(true));
  EXPECT_THROW(co_await t::fail("x"), std::runtime_error);
  EXPECT_NO_THROW(co_await t::pause());
  EXPECT_STREQ((co_await later(std::string("a"))).c_str(), "a");
  for co_await (auto [a, b] : pairs()) {
    co_await t::pause();
    say(a, b);
  }
  for co_await (int k = 5; auto&& [a, b] : pairs()) {
    co_await t::pause();
    say(a, b, k);
  }
  for co_await ([[await_using]] auto c : connections()) say("use ", c.id);
  if ([[await_using]] connection c{3}; c.id) say("in if");
  while ([[await_using]] auto c = std::optional<connection>(connection{4})) break;
  EXPECT_EQ(co_await sum_twice(pairs()), 10);
  EXPECT_EQ(co_await unnamed_references(1, 2) + co_await unnamed<int>(1), 3);
}
TEST(marked, body) {
  t::run(body());
  EXPECT_EQ(t::run([] [[async]] () -> task<int> { co_return __LINE__; }()), __LINE__);
}
// CHECK: 1a
// CHECK: 2b
// CHECK: 1a5
// CHECK: 2b5
// CHECK: use 1
// CHECK: close 1
// CHECK: use 2
// CHECK: close 2
// CHECK: in if
// CHECK: close 3
// CHECK: close 4
// CHECK: PASSED
