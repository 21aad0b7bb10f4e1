// GoogleTest's fatal assertions get one error each, which names the form that works.
// RUN: %refused
#include <astream/gtest.hpp>

#define ASSERT_SMALL(x) ASSERT_LT(x, 10)

CO_TEST(Suite, Name) {
  co_await astream::yield_now();
  // CHECK: [[@LINE+1]]:3: error: ASSERT_EQ expands to 'return', which a marked function cannot use; write CO_ASSERT_EQ, from <astream/gtest.hpp>
  ASSERT_EQ(1, 2) << "why";
  // CHECK: [[@LINE+1]]:3: error: FAIL expands {{.*}} CO_FAIL,
  FAIL();
  // CHECK: [[@LINE+1]]:3: error: GTEST_SKIP expands {{.*}} CO_SKIP,
  GTEST_SKIP();
  // CHECK: [[@LINE+1]]:3: error: ASSERT_LT expands {{.*}} CO_ASSERT_LT,
  ASSERT_SMALL(3);
  // CHECK: [[@LINE+1]]:19: error: ASSERT_FALSE expands {{.*}} CO_ASSERT_FALSE,
  EXPECT_NO_THROW(ASSERT_FALSE(true));
  [] { ASSERT_TRUE(true); }();
  // CHECK: [[@LINE+1]]:17: error: cannot initialize return object of type 'int'
  []() -> int { ASSERT_TRUE(true); }();
}

[[async]] astream::task<> has_no_keyword() {
  // CHECK: [[@LINE+1]]:3: error: ASSERT_TRUE expands {{.*}} CO_ASSERT_TRUE,
  ASSERT_TRUE(true);
}

[[async]] astream::inline_task<> is_inline() {
  // CHECK: [[@LINE+1]]:3: error: ASSERT_THROW expands {{.*}} CO_ASSERT_THROW,
  ASSERT_THROW(co_await astream::yield_now(), int);
}

void has_a_marked_lambda() {
  auto body = [] [[async]] () -> astream::task<> {
    // CHECK: [[@LINE+1]]:5: error: ASSERT_NE expands {{.*}} CO_ASSERT_NE,
    ASSERT_NE(1, 2);
    co_return;
  };
}

template <class T> [[async]] astream::task<T> is_a_template(T value) {
  // CHECK: [[@LINE+1]]:3: error: ASSERT_GT expands {{.*}} CO_ASSERT_GT,
  ASSERT_GT(value, 0);
  co_return value;
}
