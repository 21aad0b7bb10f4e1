// A CO_TEST runs on virtual time, and a CO_ASSERT_* that fails ends it, through its clean-ups.
// RUN: %run_both -lgtest
//
// The marks are in a header's macros, which the plugin must find in the toolchain's own folders too.
// RUN: %clangxx -fplugin=%prefix/lib/astream-plugin.so -Xclang -internal-isystem -Xclang %prefix/include -c %S/Inputs/co-test-alone.cpp -o %t.o
#include <astream/gtest.hpp>

#include <gmock/gmock.h>

#include <cstdio>

using namespace std::chrono_literals;

template <class T> [[async]] astream::task<T> later(T value) {
  co_await astream::delay(1h);
  co_return value;
}
[[async]] astream::task<> fail() {
  co_await astream::yield_now();
  throw std::runtime_error("on purpose");
}
[[async]] astream::task<> expect_one(int value) { CO_ASSERT_EQ(value, 1); }
bool is_sum(int a, int b, int total) { return a + b == total; }

// CHECK: OK ] Plain.Passes
CO_TEST(Plain, Passes) {
  CO_ASSERT_EQ(co_await later(1), 1) << "not " << co_await later("evaluated");
  CO_ASSERT_EQ(loop.elapsed(), 1h);
  CO_ASSERT_TRUE(co_await later(true));
  CO_ASSERT_FALSE(co_await later(false));
  CO_ASSERT_NE(1, 2);
  CO_ASSERT_LT(1, 2);
  CO_ASSERT_LE(2, 2);
  CO_ASSERT_GT(2, 1);
  CO_ASSERT_GE(2, 2);
  CO_ASSERT_STREQ(co_await later("a"), "a");
  CO_ASSERT_STRNE("a", "A");
  CO_ASSERT_STRCASEEQ("a", "A");
  CO_ASSERT_STRCASENE("a", "b");
  CO_ASSERT_FLOAT_EQ(0.1F + 0.2F, 0.3F);
  CO_ASSERT_DOUBLE_EQ(0.1 + 0.2, 0.3);
  CO_ASSERT_NEAR(co_await later(1.0), 1.1, 0.2);
  CO_ASSERT_PRED3(is_sum, 1, 2, 3);
  CO_ASSERT_THAT(co_await later(std::vector<int>(2, 7)), testing::ElementsAre(7, 7));
  CO_ASSERT_THROW(co_await fail(), std::runtime_error);
  CO_ASSERT_ANY_THROW(co_await fail());
  CO_ASSERT_NO_THROW(co_await later(0));
  CO_ASSERT_NO_FATAL_FAILURE(co_await expect_one(1));
  CO_ASSERT_DEATH(std::abort(), "");
  CO_ASSERT_DEATH_IF_SUPPORTED(std::abort(), "");
  CO_ASSERT_DEBUG_DEATH(std::abort(), "");
}

// CHECK: OK ] Plain.SharesItsSuite
TEST(Plain, SharesItsSuite) { SUCCEED(); }

CO_TEST(Plain, Fails) {
  [[defer]] {
    co_await astream::yield_now();
    std::puts("cleaned up");
  }
  // CHECK: co-test.cpp:[[@LINE+6]]: Failure
  // CHECK: co_await later(1)
  // CHECK: because 7
  // CHECK-NOT: went on
  // CHECK: cleaned up
  // CHECK: FAILED  ] Plain.Fails
  CO_ASSERT_EQ(co_await later(1), 2) << "because " << co_await later(7);
  std::puts("went on");
}

// CHECK-NOT: went on
// CHECK: FAILED  ] Plain.FailsInAHelper
CO_TEST(Plain, FailsInAHelper) {
  CO_ASSERT_NO_FATAL_FAILURE(co_await expect_one(2));
  std::puts("went on");
}

// CHECK: it throws nothing
// CHECK-NOT: went on
// CHECK: FAILED  ] Plain.LacksAnException
CO_TEST(Plain, LacksAnException) {
  CO_ASSERT_THROW(co_await later(0), std::exception);
  std::puts("went on");
}

// CHECK: gave up
// CHECK: FAILED  ] Plain.GivesUp
CO_TEST(Plain, GivesUp) { CO_FAIL() << "gave up"; }

// CHECK: on purpose
// CHECK: FAILED  ] Plain.Throws
CO_TEST(Plain, Throws) { co_await fail(); }

// CHECK: nothing on the virtual_time_loop can end this await
// CHECK: FAILED  ] Plain.Deadlocks
CO_TEST(Plain, Deadlocks) {
  const astream::completion_source<> never;
  co_await never.task();
}

// CHECK: SKIPPED ] Plain.Skips
CO_TEST(Plain, Skips) { CO_SKIP() << "not today"; }

namespace {

class Ordinary : public testing::Test {
protected:
  static void SetUpTestSuite() { shared = 2; }
  void SetUp() override { number = 3; }

  static inline int shared = 0;
  int number = 0;
};

// CHECK: OK ] Ordinary.SeesItsFixture
CO_TEST_F(Ordinary, SeesItsFixture) { CO_ASSERT_EQ(co_await later(number) + shared, 5); }
// CHECK: OK ] Ordinary.SharesItsSuite
TEST_F(Ordinary, SharesItsSuite) { EXPECT_EQ(number, 3); }

class Seeded : public testing::TestWithParam<unsigned> {
protected:
  void SetUp() override { loop.run(later(0)); }

  astream::virtual_time_loop loop{GetParam()};
};

// CHECK: OK ] Seeds/Seeded.RunsOnTheFixturesLoop/0
// CHECK: OK ] Seeds/Seeded.RunsOnTheFixturesLoop/1
CO_TEST_P(Seeded, RunsOnTheFixturesLoop) {
  CO_ASSERT_GE(co_await later(GetParam()), 8U);
  CO_ASSERT_EQ(loop.elapsed(), 2h);
}
INSTANTIATE_TEST_SUITE_P(Seeds, Seeded, testing::Values(8U, 9U));

} // namespace

// CHECK: 6 FAILED TESTS
int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS() == 1 ? 0 : 1;
}
