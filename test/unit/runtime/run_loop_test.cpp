#include <astream/run_loop.hpp>

#include "scheduling_fakes.hpp"

#include <gtest/gtest.h>

#include <memory>
#include <string>
#include <thread>

using astream::detail::blocking_wait;

TEST(RunLoop, RunsWorkInOrderAsTheCurrentExecutor) {
  astream::run_loop loop;
  std::string order;
  loop.post([&] {
    order += 'a';
    astream::executor::current()->post([&] { order += 'c'; });
  });
  loop.post([&] { order += 'b'; });
  EXPECT_EQ(order, "");
  loop.run_until_idle();
  EXPECT_EQ(order, "abc");
  EXPECT_EQ(astream::executor::current(), nullptr);
}

TEST(RunLoop, StaysStoppedUntilRestarted) {
  astream::run_loop loop;
  bool ran = false;
  loop.post([&] { loop.stop(); });
  loop.post([&] { ran = true; });
  loop.run();
  loop.run();
  EXPECT_FALSE(ran);
  loop.restart();
  loop.poll();
  EXPECT_TRUE(ran);
}

TEST(RunLoop, AnExceptionLeavesTheRestQueued) {
  astream::run_loop loop;
  bool ran = false;
  loop.post([] { throw 1; });
  loop.post([&] { ran = true; });
  EXPECT_THROW(loop.run(), int);
  EXPECT_EQ(astream::executor::current(), nullptr);
  loop.poll();
  EXPECT_TRUE(ran);
}

TEST(RunLoop, DestroysQueuedWorkAndTheWakeupsThatItOwns) {
  fakes::counted_memory memory;
  fakes::body body;
  {
    astream::run_loop loop;
    auto wake = std::make_shared<astream::detail::wakeup>();
    loop.post([wake] { ADD_FAILURE(); });
    wake->post(loop, body.continuation());
    wake.reset();
  }
  EXPECT_EQ(memory.live, 0);
  EXPECT_EQ(body.resumptions, 0);
}

TEST(RunLoop, SeveralThreadsShareTheWork) {
  astream::run_loop loop;
  std::thread first([&] { loop.run(); });
  std::thread second([&] { loop.run(); });
  std::atomic<int> count{0};
  for (int i = 0; i < 5000; ++i)
    loop.post([&] {
      if (++count == 5000) loop.stop();
    });
  first.join();
  second.join();
  EXPECT_EQ(count, 5000);
}

TEST(BlockingWait, MayBeSignalledBeforeItWaits) {
  bool ran = false;
  {
    blocking_wait first;
    astream::executor::current()->post([&] { ran = true; });
    first.signal();
    first.wait();
  }
  EXPECT_FALSE(ran);

  blocking_wait second;
  astream::executor::current()->post([&] { second.signal(); });
  second.wait();
  EXPECT_TRUE(ran);
}

TEST(BlockingWait, AnInnerWaitIgnoresTheOuterSignal) {
  std::string order;
  blocking_wait outer;
  astream::executor& loop = *astream::executor::current();
  loop.post([&] {
    blocking_wait inner;
    loop.post([&] { outer.signal(); });
    loop.post([&] {
      order += "signalled ";
      inner.signal();
    });
    inner.wait();
    order += "inner ";
  });
  outer.wait();
  EXPECT_EQ(order, "signalled inner ");
}

TEST(BlockingWait, ItsThreadMayExitAsSoonAsItIsSignalled) {
  int rounds = 0;
  for (int i = 0; i < 300; ++i)
    std::thread([&] {
      blocking_wait wait;
      astream::background_executor().post([&] {
        ++rounds;
        wait.signal();
      });
      wait.wait();
    }).join();
  EXPECT_EQ(rounds, 300);
}

TEST(BlockingWait, WorkLeftBehindIsDestroyedWithTheThread) {
  const auto captured = std::make_shared<int>();
  std::thread([&] {
    const blocking_wait wait;
    astream::executor::current()->post([captured] {});
  }).join();
  EXPECT_EQ(captured.use_count(), 1);
}
