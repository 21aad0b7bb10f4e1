#include <astream/virtual_time.hpp>

#include <astream/completion_source.hpp>

#include <gtest/gtest.h>

#include <memory>
#include <set>
#include <string>

using namespace std::chrono_literals;

TEST(VirtualTime, JumpsToEachTimerInTurn) {
  astream::virtual_time_loop loop;
  const astream::executor_scope scope(loop);
  const auto later = astream::start(astream::delay(48h));
  loop.run(astream::delay(1h));
  loop.run(astream::delay(1ns));
  EXPECT_EQ(loop.elapsed(), 1h + 1ns);
  EXPECT_FALSE(later.is_completed());
  loop.run_until_idle();
  EXPECT_EQ(loop.elapsed(), 48h);
  EXPECT_TRUE(later.is_completed());
}

TEST(VirtualTime, StandsStillWhileWorkIsReady) {
  astream::virtual_time_loop loop;
  const astream::cancellation_source stop;
  loop.post([&] { loop.post([&] { stop.cancel(); }); });
  EXPECT_THROW(loop.run(astream::delay(1s, stop.token())), astream::operation_cancelled);
  EXPECT_EQ(loop.elapsed(), 0s);
}

TEST(VirtualTime, GivesTheResultAndIsTheCurrentExecutor) {
  astream::virtual_time_loop loop;
  const astream::completion_source<astream::executor*> answer;
  loop.post([&] { answer.set_result(astream::executor::current()); });
  EXPECT_EQ(loop.run(answer.task()), &loop);
  EXPECT_EQ(astream::executor::current(), nullptr);
}

TEST(VirtualTime, ThrowsIfNothingCanEndTheAwait) {
  astream::virtual_time_loop loop;
  const astream::completion_source<> silent;
  EXPECT_THROW(loop.run(silent.task()), astream::invalid_operation);
  EXPECT_THROW(loop.run(astream::delay(std::chrono::hours::max())), astream::invalid_operation);
  silent.set_result(); // no one waits any more
  loop.run(astream::delay(1s));
  EXPECT_EQ(loop.elapsed(), 1s);
}

TEST(VirtualTime, DestroysWorkThatItNeverRan) {
  const auto owned = std::make_shared<int>();
  astream::virtual_time_loop().post([owned] { ADD_FAILURE(); });
  EXPECT_EQ(owned.use_count(), 1);
}

TEST(VirtualTime, ASeedFixesARandomOrder) {
  const auto order = [](astream::virtual_time_loop&& loop) {
    std::string ran;
    for (const char name : {'a', 'b', 'c'}) loop.post([&ran, name] { ran += name; });
    loop.run_until_idle();
    return ran;
  };
  EXPECT_EQ(order(astream::virtual_time_loop()), "abc");
  std::set<std::string> orders;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    orders.insert(order(astream::virtual_time_loop(seed)));
    EXPECT_EQ(order(astream::virtual_time_loop(seed)), order(astream::virtual_time_loop(seed)));
  }
  EXPECT_EQ(orders.size(), 6U);
}
