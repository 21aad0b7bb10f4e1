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

[[async_iterator]] inline_enumerable<int> inline_zeros(int count) {
  while (count-- > 0) co_yield 0;
}

/// Its stages drop every item, and note whether other work had the thread meanwhile.
class Sieve : public testing::Test {
protected:
  auto sieve() {
    return filter([this](const auto&) {
      shared_ = shared_ || other_ran_;
      return false;
    });
  }
  auto sifted() { return iota(0, 999) | sieve(); }

  template <class Task> bool shares_thread(Task task) {
    shared_ = other_ran_ = false;
    virtual_time_loop loop;
    loop.post([this] { other_ran_ = true; });
    loop.run(std::move(task));
    return shared_;
  }
  template <class Source> bool shares_under_timeout(Source&& source) {
    return shares_thread(std::forward<Source>(source) | timeout(1s) | count());
  }

private:
  bool shared_ = false, other_ran_ = false;
};

TEST_F(Sieve, TakesTurnsUnderEveryConcurrentOrTimedOperator) {
  EXPECT_TRUE(shares_under_timeout(sifted()));
  EXPECT_TRUE(shares_thread(sifted() | throttle(1s) | count()));
  EXPECT_TRUE(shares_thread(sifted() | chunk_timeout(2, 1s) | count()));
  EXPECT_TRUE(shares_thread(sifted() | prefetch(2) | count()));
  EXPECT_TRUE(shares_thread(sifted() | transform_unordered(2, nonzero) | count()));
  EXPECT_TRUE(shares_thread(merge(sifted(), empty<int>()) | count()));
  EXPECT_TRUE(shares_thread(as_pollable(sifted()) | count()));
}

TEST_F(Sieve, TakesTurnsWhenItMayBeCancelledOrIsErased) {
  const cancellation_source stop;
  const auto held = sifted();
  const numbers stored(999);
  EXPECT_TRUE(shares_thread(held | count(stop.token())));
  EXPECT_TRUE(shares_thread(held.with_cancellation(stop.token()) | count()));
  EXPECT_TRUE(shares_thread(stream(held) | count()));
  EXPECT_TRUE(shares_thread(stream(from_range(stored) | sieve()) | count()));
  EXPECT_TRUE(shares_thread(held.get_async_enumerator() | count()));
}

TEST_F(Sieve, TakesTurnsBehindEveryKindOfStage) {
  const auto later = [](int x) { return fakes::after_turns(0, x); };
  const auto same = [](int x) { return x; };
  EXPECT_TRUE(shares_under_timeout(inline_zeros(999) | sieve() | take(1) | chunk(2)));
  EXPECT_TRUE(shares_under_timeout(sifted() | transform(later)));
  EXPECT_TRUE(shares_under_timeout(sifted() | order_by(same)));
  EXPECT_TRUE(shares_under_timeout(sifted() | retry(2)));
  EXPECT_TRUE(shares_under_timeout(concat(sifted(), stream(empty<int>()))));
  EXPECT_TRUE(shares_under_timeout(concat(stream(empty<int>()), empty<int>(), sifted())));
  EXPECT_TRUE(shares_under_timeout(zip(sifted(), iota(0, 1))));
  auto borrowed = sifted() | tap([only = std::make_unique<int>()](int) {});
  EXPECT_TRUE(shares_under_timeout(borrowed));
}

TEST_F(Sieve, TakesTurnsInStreamsThatAnOperatorMakes) {
  const stream one = iota(0, 1);
  const auto fail = [](int) -> int { throw fakes::callable_error(); };
  EXPECT_TRUE(shares_under_timeout(one | flat_map([this](int) { return sifted(); })));
  EXPECT_TRUE(shares_under_timeout(one | flat_map([](int) { return numbers(999); }) | sieve()));
  EXPECT_TRUE(shares_under_timeout(one | transform(fail) |
                                   catch_error([this](std::exception_ptr) { return sifted(); })));
}

TEST_F(Sieve, TakesTurnsInTheRowsOfATable) {
  run_loop loop;
  const executor_scope scope(loop);
  auto rows = start(stream(iota(0, 999)) | order_by([](int x) { return x; }) |
                    tap([&](int) { loop.post([] {}); }) | count());
  EXPECT_FALSE(rows.is_completed());
  loop.poll();
  EXPECT_EQ(rows.get_result(), 999U);
}

TEST_F(Sieve, StaysAPlainLoopUnderSequentialOperatorsAlone) {
  EXPECT_FALSE(shares_thread(concat(sifted(), inline_zeros(9)) | chunk(2) | count()));
}

TEST(Fairness, ATimeoutFiresBehindAFilteredCount) {
  virtual_time_loop loop;
  const auto none = filter([](long long) { return false; });
  EXPECT_THROW(loop.run(iota(0, 20'000'000LL) | none | timeout(1h) | count()), timeout_error);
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
