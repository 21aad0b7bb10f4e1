// GoogleTest tests whose bodies await, on virtual time. It needs GoogleTest 1.11 or later.
//
//   CO_TEST(Delay, WaitsItsTime) {
//     co_await astream::delay(1h);
//     CO_ASSERT_EQ(loop.elapsed(), 1h);
//   }
#ifndef ASTREAM_GTEST_HPP
#define ASTREAM_GTEST_HPP

#include <astream/astream.hpp>
#include <astream/virtual_time.hpp>

#include <gtest/gtest.h>

namespace astream::detail {

/// It derives from the fixture to see a protected member.
template <class Fixture> struct loop_probe : Fixture {
  template <class Self>
  static auto has_loop(Self* self) -> decltype(void(self->loop), std::true_type());
  static std::false_type has_loop(...);
};

struct test_loop {
  virtual_time_loop loop;
};
/// The loop comes first, so that it outlives whatever the fixture has started on it.
template <class Fixture> struct fixture_and_loop : test_loop, Fixture {
  using test_loop::loop;
};

template <class Fixture>
using with_loop = std::conditional_t<decltype(loop_probe<Fixture>::has_loop(
                                         static_cast<loop_probe<Fixture>*>(nullptr)))::value,
                                     Fixture, fixture_and_loop<Fixture>>;

template <class Loop> void run_test(Loop& loop, task<> body) {
  static_assert(std::is_same_v<Loop, virtual_time_loop>,
                "astream: a fixture's member named 'loop' has to be a virtual_time_loop");
  loop.run(std::move(body));
}

/// What TEST_P does, for a class of our own.
template <class Fixture, class Test>
int add_test_pattern(const char* suite, const char* name, const char* file, int line) {
  const ::testing::internal::CodeLocation where(file, line);
  ::testing::UnitTest::GetInstance()
      ->parameterized_test_registry()
      .GetTestSuitePatternHolder<Fixture>(suite, where)
      ->AddTestPattern(suite, name, new ::testing::internal::TestMetaFactory<Test>(), where);
  return 0;
}

} // namespace astream::detail

#define ASTREAM_TEST_CLASS(suite, name) suite##_##name##_CoTest
#define ASTREAM_TEST_BODY(suite, name)                                                             \
  [[async]] ::astream::task<> ASTREAM_TEST_CLASS(suite, name)::CoTestBody()

#define ASTREAM_TEST(suite, name, fixture, id)                                                     \
  struct ASTREAM_TEST_CLASS(suite, name) : ::astream::detail::with_loop<fixture> {                 \
    ::astream::task<> CoTestBody();                                                                \
  };                                                                                               \
  GTEST_TEST_(suite, name, ASTREAM_TEST_CLASS(suite, name), id) {                                  \
    ::astream::detail::run_test(loop, CoTestBody());                                               \
  }                                                                                                \
  ASTREAM_TEST_BODY(suite, name)

/// As TEST, TEST_F and TEST_P. The body is an [[async]] function, which runs on `loop`: the
/// fixture's virtual_time_loop of that name, or else a new one.
#define CO_TEST(suite, name)                                                                       \
  ASTREAM_TEST(suite, name, ::testing::Test, ::testing::internal::GetTestTypeId())
#define CO_TEST_F(fixture, name)                                                                   \
  ASTREAM_TEST(fixture, name, fixture, ::testing::internal::GetTypeId<fixture>())
#define CO_TEST_P(fixture, name)                                                                   \
  struct ASTREAM_TEST_CLASS(fixture, name) : ::astream::detail::with_loop<fixture> {               \
    ::astream::task<> CoTestBody();                                                                \
    void TestBody() override { ::astream::detail::run_test(loop, CoTestBody()); }                  \
    static const int astream_added;                                                                \
  };                                                                                               \
  [[maybe_unused]] const int ASTREAM_TEST_CLASS(fixture, name)::astream_added =                    \
      ::astream::detail::add_test_pattern<fixture, ASTREAM_TEST_CLASS(fixture, name)>(             \
          #fixture, #name, __FILE__, __LINE__);                                                    \
  ASTREAM_TEST_BODY(fixture, name)

// Each of these is GoogleTest's macro without the CO_, but leaves the body by co_return.

#define ASTREAM_FATAL_FAILURE(message)                                                             \
  co_return GTEST_MESSAGE_(message, ::testing::TestPartResult::kFatalFailure)

#define CO_FAIL() ASTREAM_FATAL_FAILURE("Failed")
#define CO_SKIP() co_return GTEST_MESSAGE_("", ::testing::TestPartResult::kSkip)

#define CO_ASSERT_TRUE(condition)                                                                  \
  GTEST_TEST_BOOLEAN_(condition, #condition, false, true, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_FALSE(condition)                                                                 \
  GTEST_TEST_BOOLEAN_(!(condition), #condition, true, false, ASTREAM_FATAL_FAILURE)

#define CO_ASSERT_PRED1(predicate, a) GTEST_PRED1_(predicate, a, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_PRED2(predicate, a, b) GTEST_PRED2_(predicate, a, b, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_PRED3(predicate, a, b, c) GTEST_PRED3_(predicate, a, b, c, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_PRED4(predicate, a, b, c, d)                                                     \
  GTEST_PRED4_(predicate, a, b, c, d, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_PRED5(predicate, a, b, c, d, e)                                                  \
  GTEST_PRED5_(predicate, a, b, c, d, e, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_PRED_FORMAT1(format, a) GTEST_PRED_FORMAT1_(format, a, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_PRED_FORMAT2(format, a, b)                                                       \
  GTEST_PRED_FORMAT2_(format, a, b, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_PRED_FORMAT3(format, a, b, c)                                                    \
  GTEST_PRED_FORMAT3_(format, a, b, c, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_PRED_FORMAT4(format, a, b, c, d)                                                 \
  GTEST_PRED_FORMAT4_(format, a, b, c, d, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_PRED_FORMAT5(format, a, b, c, d, e)                                              \
  GTEST_PRED_FORMAT5_(format, a, b, c, d, e, ASTREAM_FATAL_FAILURE)

#define ASTREAM_COMPARE(helper, a, b) CO_ASSERT_PRED_FORMAT2(::testing::internal::helper, a, b)
#define CO_ASSERT_EQ(a, b) ASTREAM_COMPARE(EqHelper::Compare, a, b)
#define CO_ASSERT_NE(a, b) ASTREAM_COMPARE(CmpHelperNE, a, b)
#define CO_ASSERT_LT(a, b) ASTREAM_COMPARE(CmpHelperLT, a, b)
#define CO_ASSERT_LE(a, b) ASTREAM_COMPARE(CmpHelperLE, a, b)
#define CO_ASSERT_GT(a, b) ASTREAM_COMPARE(CmpHelperGT, a, b)
#define CO_ASSERT_GE(a, b) ASTREAM_COMPARE(CmpHelperGE, a, b)
#define CO_ASSERT_STREQ(a, b) ASTREAM_COMPARE(CmpHelperSTREQ, a, b)
#define CO_ASSERT_STRNE(a, b) ASTREAM_COMPARE(CmpHelperSTRNE, a, b)
#define CO_ASSERT_STRCASEEQ(a, b) ASTREAM_COMPARE(CmpHelperSTRCASEEQ, a, b)
#define CO_ASSERT_STRCASENE(a, b) ASTREAM_COMPARE(CmpHelperSTRCASENE, a, b)
#define CO_ASSERT_FLOAT_EQ(a, b) ASTREAM_COMPARE(CmpHelperFloatingPointEQ<float>, a, b)
#define CO_ASSERT_DOUBLE_EQ(a, b) ASTREAM_COMPARE(CmpHelperFloatingPointEQ<double>, a, b)
#define CO_ASSERT_NEAR(a, b, error)                                                                \
  CO_ASSERT_PRED_FORMAT3(::testing::internal::DoubleNearPredFormat, a, b, error)
/// It needs <gmock/gmock.h>.
#define CO_ASSERT_THAT(value, matcher)                                                             \
  CO_ASSERT_PRED_FORMAT1(::testing::internal::MakePredicateFormatterFromMatcher(matcher), value)

#define CO_ASSERT_THROW(statement, type) GTEST_TEST_THROW_(statement, type, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_ANY_THROW(statement) GTEST_TEST_ANY_THROW_(statement, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_NO_THROW(statement) GTEST_TEST_NO_THROW_(statement, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_NO_FATAL_FAILURE(statement)                                                      \
  GTEST_TEST_NO_FATAL_FAILURE_(statement, ASTREAM_FATAL_FAILURE)

#define CO_ASSERT_EXIT(statement, predicate, matcher)                                              \
  GTEST_DEATH_TEST_(statement, predicate, matcher, ASTREAM_FATAL_FAILURE)
#define CO_ASSERT_DEATH(statement, matcher)                                                        \
  CO_ASSERT_EXIT(statement, ::testing::internal::ExitedUnsuccessfully, matcher)
#define CO_ASSERT_DEATH_IF_SUPPORTED(statement, matcher)                                           \
  CO_ASSERT_NO_FATAL_FAILURE([&] { ASSERT_DEATH_IF_SUPPORTED(statement, matcher); }())
#define CO_ASSERT_DEBUG_DEATH(statement, matcher)                                                  \
  CO_ASSERT_NO_FATAL_FAILURE([&] { ASSERT_DEBUG_DEATH(statement, matcher); }())

#define CO_ASSERT_HRESULT_SUCCEEDED(result)                                                        \
  CO_ASSERT_PRED_FORMAT1(::testing::internal::IsHRESULTSuccess, (result))
#define CO_ASSERT_HRESULT_FAILED(result)                                                           \
  CO_ASSERT_PRED_FORMAT1(::testing::internal::IsHRESULTFailure, (result))

#endif
