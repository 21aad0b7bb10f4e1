// thread_pool and cancel_on_interrupt, and the races of groups, locks and timers on a pool. This
// file is built with ThreadSanitizer.
#include <astream/async_mutex.hpp>
#include <astream/interrupt.hpp>
#include <astream/run_on.hpp>
#include <astream/task_group.hpp>
#include <astream/thread_pool.hpp>
#include <astream/virtual_time.hpp>
#include <astream/when_any.hpp>
#include <astream/with_timeout.hpp>

#include <gtest/gtest.h>

#include <memory>

namespace {

using namespace astream;
using namespace std::chrono_literals;
using token = const cancellation_token&;

constexpr int rounds = 200;

template <class F> void spin_until(F done) {
  while (!done()) std::this_thread::yield();
}
void spin(token stop) {
  spin_until([&] { return stop.is_cancellation_requested(); });
  throw operation_cancelled();
}

TEST(Pool, HasAThreadForEachCore) {
  EXPECT_EQ(thread_pool().size(), std::thread::hardware_concurrency());
  EXPECT_THROW(thread_pool(0), invalid_operation);
}

TEST(Pool, ItsDestructorRunsWhatIsPostedMeanwhileOnEveryThread) {
  for (int round = 0; round < rounds / 4; ++round) {
    std::atomic<int> arrived{0};
    std::function<void(int)> relay;
    {
      thread_pool pool(3);
      relay = [&](int left) {
        if (left > 0) return pool.post([&, left] { relay(left - 1); });
        if (++arrived < 3) pool.post([&] { relay(0); });
        spin_until([&] { return arrived == 3; });
      };
      relay(round + 1);
    }
    EXPECT_EQ(arrived, 3);
  }
}

TEST(Pool, ABodyMayDestroyThePoolThatItRunsOn) {
  std::atomic<int> ran{0};
  const auto body = [&] [[async]] (std::size_t threads) -> task<> {
    thread_pool pool(threads);
    co_await resume_on(pool);
    pool.post([&] { ++ran; });
  };
  sync_wait(body(1));
  sync_wait(body(3));
  EXPECT_EQ(ran, 2);
}

TEST(Pool, ADelayMayOutliveIt) {
  const cancellation_source stop;
  std::optional<thread_pool> pool(2);
  const auto waiting = start(run_on(*pool, [&] { return delay(1h, stop.token()); }));
  pool.reset();
  stop.cancel();
  EXPECT_FALSE(waiting.is_completed());
}

TEST(Pool, OnlyTheBodyThatMovesGoesOnThere) {
  thread_pool pool(2);
  const auto mover = [&] [[async]] () -> inline_task<executor*> {
    co_await resume_on(pool);
    co_await delay(1ms);
    co_return executor::current();
  };
  const auto caller = [&] [[async]] () -> task<bool> {
    const executor* home = executor::current();
    const executor* there = co_await mover();
    co_return there == &pool&& executor::current() == home;
  };
  EXPECT_TRUE(sync_wait(caller()));
  virtual_time_loop loop;
  EXPECT_TRUE(loop.run(caller()));
  EXPECT_THROW(loop.run(completion_source<>().task()), invalid_operation);
  const auto stuck = [] { virtual_time_loop().run(completion_source<>().task()); };
  EXPECT_THROW(sync_wait(run_on(pool, stuck)), invalid_operation);
}

TEST(Pool, RunOnIsLazyAndGivesEveryKindOfResult) {
  thread_pool pool(1);
  int calls = 0;
  task<> lazy = run_on(pool, [&] { ++calls; });
  EXPECT_EQ(sync_wait(run_on(pool, &executor::current)), &pool);
  EXPECT_EQ(calls, 0);
  sync_wait(lazy);
  EXPECT_EQ(calls, 1);
  EXPECT_EQ(&sync_wait(run_on(pool, [&]() -> int& { return calls; })), &calls);
  auto owner = [item = std::make_unique<int>(4)]() mutable { return std::move(item); };
  EXPECT_EQ(*sync_wait(run_on(pool, [&] { return run_on(pool, std::move(owner)); })), 4);
  EXPECT_THROW(sync_wait(run_on(pool, []() -> task<> { throw timeout_error(); })), timeout_error);
}

TEST(Pool, AbandonedWorkIsNotStarted) {
  run_loop loop;
  static_cast<void>(start(run_on(loop, [] { FAIL(); })));
  loop.poll();
}

TEST(Races, ATimerCancelsWorkThatKeepsItsThread) {
  thread_pool pool(1);
  EXPECT_THROW(sync_wait(run_on(pool, [] { return with_timeout(1ms, spin); })), timeout_error);
  run_loop idle;
  const executor_scope scope(idle);
  const cancellation_source source;
  source.cancel_after(1ms);
  EXPECT_THROW(spin(source.token()), operation_cancelled);
}

TEST(Races, ASourceEndsWhileItsLinkAndTimerFire) {
  thread_pool pool(2);
  for (int round = 0; round < rounds; ++round) {
    const cancellation_source parent;
    const auto linked = cancellation_source::linked(parent.token());
    const auto calls = std::make_unique<int>(0);
    {
      const cancellation_registration counts(linked.token(), [&] { ++*calls; });
      pool.post([parent] { parent.cancel(); });
      pool.post([linked] { linked.cancel_after(0s); });
      linked.cancel_after(1us * round);
      if (round % 2 == 0) spin_until([&] { return linked.is_cancellation_requested(); });
    }
    EXPECT_LE(*calls, 1);
  }
}

TEST(Races, ACancellationOrAnAbandonmentLosesNoPermit) {
  async_mutex mutex;
  thread_pool pool(2);
  for (int round = 0; round < 3 * rounds; ++round) {
    auto held = sync_wait(mutex.lock());
    const cancellation_source stop;
    const executor_scope scope(round % 2 == 0 ? &pool : nullptr);
    auto waiting = start(mutex.lock(stop.token()));
    pool.post([stop] { stop.cancel(); });
    pool.post([guard = std::move(held)] {});
    if (round % 3 == 0) continue;
    try {
      EXPECT_TRUE(sync_wait(waiting));
    } catch (const operation_cancelled&) {
    }
  }
}

[[async]] task<> branch(task_group& group, executor& pool, async_mutex& mutex, int& count,
                        int depth) {
  co_await resume_on(pool);
  for (int i = 0; depth > 0 && i < 2; ++i)
    group.spawn(branch(group, pool, mutex, count, depth - 1));
  const auto held = co_await mutex.lock();
  const int seen = count;
  co_await yield_now();
  count = seen + 1;
}

TEST(Races, ChildrenSpawnAndLockWhileTheirGroupIsJoinedOrDestroyed) {
  async_mutex mutex;
  thread_pool pool(3);
  for (int round = 0; round < rounds; ++round) {
    const auto count = std::make_unique<int>(0);
    task_group group;
    group.spawn(branch(group, pool, mutex, *count, 4));
    if (round % 2 == 0) {
      sync_wait(group.join());
      EXPECT_EQ(*count, 31);
    } else {
      std::this_thread::sleep_for(1us * round);
    }
  }
  EXPECT_TRUE(sync_wait(mutex.lock()));
}

TEST(Races, LosersAndOrphansThatKeepAThreadAreCancelled) {
  thread_pool pool(3);
  std::atomic<int> running{0};
  const auto spins = [&](token stop) {
    return run_on(pool, [&, stop] {
      ++running;
      spin_until([&] { return stop.is_cancellation_requested(); });
      --running;
    });
  };
  const auto answers = [&](token) { return run_on(pool, [] { return 1; }); };
  for (int round = 0; round < rounds; ++round) {
    const executor_scope scope(round % 2 == 0 ? &pool : nullptr);
    EXPECT_EQ(sync_wait(start(when_any(spins, answers, spins))).index(), 1U);
    {
      const auto abandoned = start(when_any(spins, spins));
      task_group group;
      group.spawn(spins(group.token()));
      spin_until([&] { return running >= round % 4; });
    }
    ASSERT_EQ(running, 0);
  }
}

TEST(Interrupt, EitherSignalCancelsThoseThatLive) {
  static std::atomic<int> earlier_calls{0};
  for (const int number : {SIGINT, SIGTERM}) {
    const auto before = std::signal(number, [](int) { ++earlier_calls; });
    {
      const cancel_on_interrupt outer, inner;
      const cancellation_token orphan = cancel_on_interrupt().token();
      auto waiting = start(delay(1h, outer.token()));
      EXPECT_FALSE(inner.token().is_cancellation_requested());
      std::raise(number);
      EXPECT_TRUE(inner.token().is_cancellation_requested());
      EXPECT_TRUE(cancel_on_interrupt().token().is_cancellation_requested());
      EXPECT_FALSE(orphan.is_cancellation_requested());
      EXPECT_THROW(sync_wait(waiting), operation_cancelled);
    }
    std::raise(number);
    EXPECT_EQ(earlier_calls.exchange(0), 1);
    std::signal(number, before);
  }
}

TEST(Interrupt, ACallbackMayDestroyIt) {
  auto interrupt = std::make_unique<cancel_on_interrupt>();
  const completion_source<> raised, destroyed;
  const cancellation_registration registration(interrupt->token(), [&] {
    sync_wait(raised.task());
    interrupt.reset();
    destroyed.set_result();
  });
  std::raise(SIGTERM);
  raised.set_result();
  sync_wait(destroyed.task());
  EXPECT_FALSE(interrupt);
}

TEST(Interrupt, ASecondSignalEndsTheProcess) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  const auto twice = [] {
    const cancel_on_interrupt interrupt;
    std::raise(SIGINT);
    std::fputs("survived one", stderr);
    std::raise(SIGTERM);
  };
  EXPECT_EXIT(twice(), testing::KilledBySignal(SIGTERM), "survived one");
}

} // namespace
