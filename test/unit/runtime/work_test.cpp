#include <astream/work.hpp>

#include <gtest/gtest.h>

#include <memory>

TEST(Work, RunsAMoveOnlyCallableOnce) {
  int total = 0;
  astream::work job([&total, amount = std::make_unique<int>(5)] { total += *amount; });
  job();
  job();
  EXPECT_EQ(total, 5);
  EXPECT_FALSE(job);
}

TEST(Work, DestroysACallableThatNeverRan) {
  const auto runs = std::make_shared<int>(0);
  astream::work job([runs] { ++*runs; });
  EXPECT_EQ(runs.use_count(), 2);
  job = astream::work();
  EXPECT_EQ(runs.use_count(), 1);
  EXPECT_EQ(*runs, 0);
}

TEST(Work, DestroysACallableThatThrows) {
  const auto captured = std::make_shared<int>(0);
  astream::work job([captured] { throw 1; });
  EXPECT_THROW(job(), int);
  EXPECT_EQ(captured.use_count(), 1);
}
