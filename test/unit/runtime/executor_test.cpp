#include <astream/executor.hpp>
#include <astream/run_loop.hpp>

#include "scheduling_fakes.hpp"

#include <gtest/gtest.h>

#include <memory>
#include <thread>

using astream::detail::wakeup;

static_assert(sizeof(wakeup) == 4 * sizeof(void*));

TEST(Executor, ScopesNestAndBelongToOneThread) {
  fakes::manual_executor outer;
  {
    const astream::executor_scope scope(outer);
    {
      const astream::executor_scope none(nullptr);
      EXPECT_EQ(astream::executor::current(), nullptr);
    }
    EXPECT_EQ(astream::executor::current(), &outer);
    std::thread([] { EXPECT_EQ(astream::executor::current(), nullptr); }).join();
  }
  EXPECT_EQ(astream::executor::current(), nullptr);
}

TEST(Wakeup, DoesNotAllocateOnARunLoop) {
  fakes::counted_memory memory;
  astream::run_loop loop;
  fakes::body body;
  wakeup wake;
  wake.post(loop, body.continuation());
  loop.poll();
  wake.prepare(body.continuation()).post(loop);
  loop.poll();
  EXPECT_EQ(body.resumptions, 2);
  EXPECT_EQ(memory.total, 0);
  EXPECT_FALSE(wake.revoke());
}

TEST(Wakeup, CanBeRevokedAnywhereInTheQueue) {
  for (int revoked = 0; revoked < 3; ++revoked) {
    astream::run_loop loop;
    fakes::body bodies[4];
    wakeup wakes[4];
    for (int i = 0; i < 3; ++i) wakes[i].post(loop, bodies[i].continuation());
    EXPECT_TRUE(wakes[revoked].revoke());
    wakes[3].post(loop, bodies[3].continuation());
    loop.poll();
    for (int i = 0; i < 4; ++i) EXPECT_EQ(bodies[i].resumptions, i == revoked ? 0 : 1);
  }
}

TEST(Wakeup, ReachesAnyExecutorUnlessDestroyedFirst) {
  fakes::manual_executor executor;
  fakes::body body;
  wakeup().post(executor, body.continuation());
  executor.run_one();
  EXPECT_EQ(body.resumptions, 0);

  wakeup wake;
  wake.post(executor, body.continuation());
  executor.run_one();
  EXPECT_EQ(body.resumptions, 1);
  EXPECT_EQ(body.resumed_on, &executor);
}

TEST(Wakeup, ARevokedTicketCannotDeliverALaterContinuation) {
  astream::run_loop loop;
  fakes::body body;
  wakeup wake;
  wakeup::ticket stale = wake.prepare(body.continuation());
  EXPECT_TRUE(wake.revoke());
  wakeup::ticket fresh;
  fresh = wake.prepare(body.continuation());
  stale.post(loop);
  loop.poll();
  EXPECT_EQ(body.resumptions, 0);
  fresh.post(loop);
  loop.poll();
  EXPECT_EQ(body.resumptions, 1);
}

TEST(Wakeup, OutlivesItsExecutorWithoutALeak) {
  fakes::counted_memory memory;
  fakes::body body;
  wakeup wake;
  wake.post(*std::make_unique<astream::run_loop>(), body.continuation());
  EXPECT_FALSE(wake.revoke());
  wake.post(*std::make_unique<fakes::manual_executor>(), body.continuation());
  EXPECT_FALSE(wake.revoke());
  EXPECT_EQ(body.resumptions, 0);
  EXPECT_EQ(memory.live, 0);
}

TEST(Wakeup, IsEitherRevokedOrRunWhenThreadsRace) {
  for (int round = 0; round < 2000; ++round) {
    fakes::body body;
    auto wake = std::make_unique<wakeup>();
    std::atomic<bool> started{false};
    std::thread completer([&, ticket = wake->prepare(body.continuation())]() mutable {
      astream::run_loop loop;
      fakes::manual_executor manual;
      started = true;
      if (round % 2 == 0) {
        ticket.post(loop);
        loop.poll();
      } else {
        ticket.post(manual);
        manual.run_one();
      }
    });
    while (!started) std::this_thread::yield();
    const bool revoked = wake->revoke();
    wake.reset();
    completer.join();
    ASSERT_EQ(body.resumptions, revoked ? 0 : 1);
  }
}
