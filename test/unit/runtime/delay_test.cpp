#include <astream/delay.hpp>

#include "scheduling_fakes.hpp"

#include <gtest/gtest.h>

#include <chrono>
#include <thread>

using namespace std::chrono_literals;

namespace {

/// Begins an await with `executor` current. True if it suspended.
bool begin_delay(astream::delay_awaiter& awaiter, fakes::body& body, astream::executor& executor) {
  const astream::executor_scope scope(executor);
  return !awaiter.await_ready() && awaiter.await_suspend(body.continuation());
}

} // namespace

TEST(YieldNow, ResumesBehindQueuedWorkWithoutAllocating) {
  astream::run_loop loop;
  fakes::body body;
  loop.post([&] { EXPECT_EQ(body.resumptions, 0); });
  const astream::executor_scope scope(loop);
  fakes::counted_memory memory;
  auto awaiter = astream::yield_now();
  awaiter.await_suspend(body.continuation());
  astream::yield_now().await_suspend(body.continuation()); // abandoned
  loop.poll();
  EXPECT_EQ(body.resumptions, 1);
  EXPECT_EQ(memory.total, 0);
}

TEST(YieldNow, UsesTheBackgroundExecutorWhenNoneIsCurrent) {
  astream::detail::blocking_wait wait;
  const astream::executor_scope none(nullptr);
  fakes::body body{[&] { wait.signal(); }};
  auto awaiter = astream::yield_now();
  awaiter.await_suspend(body.continuation());
  wait.wait();
  EXPECT_EQ(body.resumed_on, &astream::background_executor());
}

TEST(Delay, KeepsARunLoopBusyAndNeverEndsEarly) {
  astream::run_loop loop;
  fakes::body body;
  auto made = astream::delay(2.5ms);
  auto awaiter = std::move(made);
  const auto start = std::chrono::steady_clock::now();
  ASSERT_TRUE(begin_delay(awaiter, body, loop));
  loop.run_until_idle();
  EXPECT_GE(std::chrono::steady_clock::now() - start, 2.5ms);
  EXPECT_EQ(body.resumed_on, &loop);
  EXPECT_NO_THROW(awaiter.await_resume());
}

TEST(Delay, IsNotStarvedByReadyWork) {
  astream::run_loop loop;
  fakes::body body{[&] { loop.stop(); }};
  const std::function<void()> spin = [&] { loop.post(spin); };
  spin();
  auto awaiter = astream::delay(1ms);
  ASSERT_TRUE(begin_delay(awaiter, body, loop));
  loop.run();
  EXPECT_EQ(body.resumptions, 1);
}

TEST(Delay, WorksOnAnExecutorWithoutTimers) {
  fakes::manual_executor executor;
  fakes::body body;
  auto awaiter = astream::delay(-1s);
  ASSERT_TRUE(begin_delay(awaiter, body, executor));
  executor.run_one();
  EXPECT_EQ(body.resumed_on, &executor);
}

TEST(Delay, AnAllocationFailureReachesTheAwaiter) {
  fakes::manual_executor executor;
  fakes::body body;
  fakes::counted_memory memory;
  memory.exhausted = true;
  auto awaiter = astream::delay(1ms);
  EXPECT_THROW(begin_delay(awaiter, body, executor), std::bad_alloc);
  EXPECT_EQ(executor.queued(), 0U);
}

TEST(Delay, ACancelledTokenThrowsWithoutSuspending) {
  astream::run_loop loop;
  fakes::body body;
  const astream::cancellation_source source;
  source.cancel();
  auto awaiter = astream::delay(1h, source.token());
  EXPECT_FALSE(begin_delay(awaiter, body, loop));
  EXPECT_THROW(awaiter.await_resume(), astream::operation_cancelled);
}

TEST(Delay, CancellationEndsTheLongestDelayThroughTheExecutor) {
  astream::run_loop loop;
  fakes::body body;
  const astream::cancellation_source source;
  auto awaiter = astream::delay(std::chrono::hours::max(), source.token());
  ASSERT_TRUE(begin_delay(awaiter, body, loop));
  loop.poll();
  source.cancel();
  EXPECT_EQ(body.resumptions, 0);
  loop.run_until_idle();
  EXPECT_EQ(body.resumptions, 1);
  EXPECT_THROW(awaiter.await_resume(), astream::operation_cancelled);
}

TEST(Delay, UnregistersWhenAbandoned) {
  astream::run_loop loop;
  fakes::body body;
  const astream::cancellation_source source;
  {
    auto awaiter = astream::delay(1h, source.token());
    ASSERT_TRUE(begin_delay(awaiter, body, loop));
  }
  source.cancel();
  loop.run_until_idle();
  EXPECT_EQ(body.resumptions, 0);
}

TEST(Delay, MayOutliveItsRunLoop) {
  fakes::body body;
  const astream::cancellation_source source;
  auto awaiter = astream::delay(1h, source.token());
  {
    astream::run_loop loop;
    ASSERT_TRUE(begin_delay(awaiter, body, loop));
  }
  source.cancel();
  EXPECT_EQ(body.resumptions, 0);
}

TEST(Delay, ResumesOnceWhenExpiryRacesCancellation) {
  for (int round = 0; round < 1000; ++round) {
    astream::run_loop loop;
    fakes::body body;
    const astream::cancellation_source source;
    auto awaiter = astream::delay(std::chrono::microseconds(round % 50), source.token());
    std::thread canceller([&] { source.cancel(); });
    const bool suspended = begin_delay(awaiter, body, loop);
    loop.run_until_idle();
    canceller.join();
    EXPECT_EQ(body.resumptions, suspended ? 1 : 0);
    loop.poll();
    ASSERT_EQ(body.resumptions, suspended ? 1 : 0);
  }
}

TEST(Delay, MayBeAbandonedWhileTheBackgroundTimerFires) {
  fakes::body body;
  for (int round = 0; round < 1000; ++round) {
    fakes::manual_executor executor;
    {
      auto awaiter = astream::delay(0s);
      ASSERT_TRUE(begin_delay(awaiter, body, executor));
      for (int i = 0; i < round % 20; ++i) std::this_thread::yield();
    }
    if (executor.queued() != 0) executor.run_one();
  }
  EXPECT_EQ(body.resumptions, 0);
}
