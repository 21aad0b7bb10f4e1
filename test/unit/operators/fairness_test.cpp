// A source that is always ready keeps no timer and no other source waiting.
#include "world.hpp"

#include "../runtime/scheduling_fakes.hpp"

#include <astream/channel.hpp>
#include <astream/operators.hpp>
#include <astream/poll.hpp>
#include <astream/virtual_time.hpp>

#include <gtest/gtest.h>

namespace {

using namespace astream;
using namespace std::chrono_literals;
using fakes::numbers;
using stream = enumerable<int>;

[[async_iterator]] stream zeros([[enumerator_cancellation]] cancellation_token stop = {}) {
  for (;;) {
    stop.throw_if_cancellation_requested();
    co_yield 0;
  }
}
[[async_iterator]] stream one_after_a_turn() {
  co_await yield_now();
  co_yield 1;
}
struct zero_poller {
  poll_result<int> poll_next(context&) { return 0; }
};
bool nonzero(int x) { return x != 0; }

/// Reads until other work has had the thread, and gives up after far more items than a turn has.
[[async]] task<bool> lets_others_run(stream items) {
  bool ran = false;
  const value_task<> other = start(one_after_a_turn() | for_each([&](int) { ran = true; }));
  int read = 0;
  for co_await ([[maybe_unused]] int item : items)
    if (ran || ++read == 1000) break;
  co_return ran;
}

std::vector<stream> busy_pipelines() {
  const channel<int> full(2000);
  while (full.try_write(0)) {
  }
  const auto same = [](int x) { return x; };
  return {repeat(0),
          full,
          as_stream(zero_poller()),
          as_stream(zeros().get_async_enumerator()),
          zeros() | transform(same),
          concat(zeros(), zeros()),
          merge(iota(0, 9999), iota(0, 9999)),
          merge(std::vector{zeros()}),
          iota(0, 9999) | prefetch(8),
          iota(0, 9999) | timeout(1s),
          iota(0, 9999) | throttle(0s) | transform(same),
          zeros() | transform_concurrent(2, same),
          zeros() | transform_unordered(2, same),
          zeros() | chunk_timeout(1, 1s) | transform([](const numbers& one) { return one[0]; })};
}

TEST(Fairness, EveryKindOfPipelineLetsOtherWorkRun) {
  int position = 0;
  for (const stream& items : busy_pipelines())
    EXPECT_TRUE(virtual_time_loop().run(lets_others_run(items))) << position++;
}

TEST(Fairness, AlsoOnAnExecutorThatCannotBeAskedWhoWaits) {
  fakes::manual_executor executor;
  const executor_scope scope(executor);
  for (const stream& items : busy_pipelines()) {
    auto reading = start(lets_others_run(items));
    while (!reading.is_completed()) executor.run_one();
    EXPECT_TRUE(reading.get_result());
  }
}

TEST(Fairness, APipelineDoesNotSuspendWhenNoOneWaits) {
  run_loop loop;
  for (executor* current : {static_cast<executor*>(&loop), static_cast<executor*>(nullptr)}) {
    const executor_scope scope(current);
    EXPECT_EQ(start(merge(zeros(), zeros()) | take(5000) | count()).get_result(), 5000U);
  }
}

TEST(Fairness, ASourceWhoseItemsAreAllDroppedLetsTheOthersStart) {
  EXPECT_EQ(fakes::read(merge(zeros() | filter(nonzero), one_after_a_turn()), 1), numbers{1});
}

TEST(Fairness, AnEndLetsItsSiblingCancelIt) {
  const auto expect_cancellation = [](auto source) {
    const cancellation_source stop;
    auto both = when_all(std::move(source) | count(stop.token()),
                         one_after_a_turn() | for_each([&](int) { stop.cancel(); }));
    EXPECT_THROW(virtual_time_loop().run(std::move(both)), operation_cancelled);
  };
  expect_cancellation(repeat(0));
  expect_cancellation(iota(0, 9999) | filter(nonzero));
}

TEST(Fairness, ATimeoutFiresBehindASourceThatNeverSuspendsEvenOnVirtualTime) {
  virtual_time_loop loop;
  EXPECT_THROW(loop.run(zeros() | filter(nonzero) | timeout(1h) | count()), timeout_error);
  EXPECT_EQ(loop.elapsed(), 1h);
}

TEST(Fairness, APipelineMayBeAbandonedWhileItWaitsForItsTurn) {
  const abandon_handler before = set_abandon_handler([](const char*) {});
  for (const stream& items : busy_pipelines()) {
    run_loop loop;
    const executor_scope scope(loop);
    loop.post([] {});
    numbers seen;
    EXPECT_FALSE(start(fakes::read_into(seen, items)).is_completed());
    const std::size_t read = seen.size();
    loop.poll();
    EXPECT_EQ(seen.size(), read);
  }
  set_abandon_handler(before);
}

} // namespace
