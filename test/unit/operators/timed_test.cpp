// The timed operators. All but the last test run on virtual time.
#include "world.hpp"

#include <astream/channel.hpp>
#include <astream/observer.hpp>
#include <astream/operators.hpp>
#include <astream/virtual_time.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <forward_list>

namespace {

using namespace astream;
using namespace std::chrono_literals;
using fakes::numbers;

/// Each number after that many seconds.
enumerable<int> spaced(numbers waits, bool obeys_token = true) {
  return from_range(std::move(waits)) | transform([obeys_token](int wait, cancellation_token stop) {
           return fakes::after(1s * wait, wait, obeys_token ? stop : cancellation_token());
         });
}
enumerable<int> sizes(enumerable<numbers> batches) {
  return std::move(batches) |
         transform([](const numbers& batch) { return static_cast<int>(batch.size()); });
}
enumerable<int> limited(enumerable<int> items, std::chrono::nanoseconds limit) {
  return std::move(items) | timeout(limit);
}

class Timed : public testing::Test {
protected:
  /// Reads into `seen`, and notes the second at which each item came.
  void read(enumerable<int> items, const cancellation_token& stop = {}) {
    const auto note = [this](int) { times.push_back(static_cast<int>(loop.elapsed() / 1s)); };
    loop.run(fakes::read_into(seen, std::move(items) | tap(note), SIZE_MAX, stop));
  }
  /// The action runs at that time, before the timers that are armed later.
  void at(std::chrono::seconds time, std::function<void()> action) {
    const executor_scope scope(loop);
    actions.push_back(
        start(spaced({static_cast<int>(time.count())}) | for_each([action](int) { action(); })));
  }

  virtual_time_loop loop;
  std::vector<value_task<>> actions;
  numbers seen, times;
};

TEST_F(Timed, TimeoutCancelsAndAwaitsASourceThatStalls) {
  int ended = 0;
  const auto stall = [&](int, cancellation_token stop) {
    return fakes::until_cancelled(ended, std::move(stop));
  };
  EXPECT_THROW(read(limited(concat(spaced({2, 2}), repeat(0) | transform(stall)), 3s)),
               timeout_error);
  EXPECT_EQ(times, (numbers{2, 4}));
  EXPECT_EQ(loop.elapsed(), 7s);
  EXPECT_EQ(ended, 1);
}

TEST_F(Timed, TimeoutDoesNotCountTheConsumersTime) {
  read(limited(spaced({1, 1}), 2s) | tap([](int) { return delay(5s); }));
  EXPECT_EQ(times, (numbers{6, 12}));
  read(spaced({100'000}) | timeout(std::chrono::hours::max()));
  EXPECT_EQ(seen, (numbers{1, 1, 100'000}));
}

TEST_F(Timed, TimeoutDeliversALateItemAndThenThrows) {
  EXPECT_THROW(read(limited(spaced({1, 5, 1}, /*obeys_token=*/false), 2s)), timeout_error);
  EXPECT_EQ(seen, (numbers{1, 5}));
}

TEST_F(Timed, TimeoutIsNotReplacedByACleanUpThatUsesTheCancelledToken) {
  struct deaf_run {
    task<int> move_next_async() { return fakes::after(5s, 1); }
    int current() const { return 7; }
    task<int> dispose_async() { return fakes::after(1s, 0, stop); }
    cancellation_token stop;
  };
  struct source {
    deaf_run get_async_enumerator(cancellation_token stop = {}) const { return {std::move(stop)}; }
  };
  EXPECT_THROW(read(source() | timeout(2s)), timeout_error);
  EXPECT_EQ(seen, numbers{7});
}

TEST_F(Timed, FlatMapFinishesAStreamOverABatchBeforeATimeout) {
  const auto check = [this](auto expand) {
    const auto batches = spaced({1, 1, 1, 1, 9}) | chunk(9);
    const auto pairs = flat_map([](int x) { return numbers{x, x}; });
    seen.clear();
    EXPECT_THROW(read(limited(batches | flat_map(expand) | pairs, 5s)), timeout_error);
    EXPECT_EQ(seen, numbers(8, 1));
  };
  check([](numbers batch) { return from_range(std::move(batch)); });
  check([](numbers& batch) { return from_range(batch) | filter([](int) { return true; }); });
  check([](numbers& batch) { return std::forward_list<int>(batch.begin(), batch.end()); });
}

TEST_F(Timed, FlatMapCancelsAStreamThatMakesItsItems) {
  const auto endless = [](numbers& batch) { return concat(from_range(batch), iota(0, 9999)); };
  EXPECT_THROW(read(limited(spaced({1, 9}) | chunk(9) | flat_map(endless), 5s)), timeout_error);
  EXPECT_LE(seen.size(), 1U);
}

/// Writes fall on the very instant of the deadline, in every order, and the reader reads on.
TEST(TimeoutOfChannels, LosesNoItemBehindAnyOperator) {
  using reader = std::function<enumerable<int>(channel<int>, channel<int>)>;
  const auto flatten = flat_map([](numbers batch) { return batch; });
  const auto slowly = [](int x) { return fakes::after(1s, x); };
  const auto both = [](channel<int> a, channel<int> b) -> enumerable<int> { return merge(a, b); };
  const reader readers[] = {
      both,
      [&](auto a, auto b) {
        return both(a, b).with_cancellation(cancellation_source().token()) | as_stream;
      },
      [&](auto a, auto b) { return both(a, b) | prefetch(2); },
      [&](auto a, auto b) { return both(a, b) | chunk(3) | flatten; },
      [&](auto a, auto b) { return both(a, b) | chunk_timeout(3, 1s) | flatten; },
      [&](auto a, auto b) { return both(a, b) | prefetch(4) | transform(slowly); },
      [&](auto a, auto b) { return both(a, b) | throttle(2s); },
      [&](auto a, auto b) { return both(a, b) | transform_concurrent(3, slowly); },
      [&](auto a, auto b) { return both(a, b) | order_by(std::negate<>()); },
      [&](auto a, auto b) { return merge(both(a, b), both(b, a)); },
  };
  constexpr int each = 10;
  for (std::size_t which = 0; which < std::size(readers); ++which)
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      virtual_time_loop loop(seed);
      const executor_scope scope(loop);
      const channel<int> a(0), b(0);
      const auto feed = [](channel<int> out, int from) {
        return start(enumerable<int>(iota(from, from + each)) | tap([](int) { return delay(1s); }) |
                     for_each([out](int x) { return out.write(x); }));
      };
      const value_task<> feeders[] = {feed(a, 0), feed(b, each)};
      numbers seen;
      while (loop.elapsed() < 60s)
        EXPECT_THROW(loop.run(fakes::read_into(seen, limited(readers[which](a, b), 1s))),
                     timeout_error);
      std::sort(seen.begin(), seen.end());
      ASSERT_EQ(seen, fakes::read(iota(0, 2 * each))) << "reader " << which << ", seed " << seed;
    }
}

TEST_F(Timed, ThrottleSpacesItemsAndDoesNotDelayTheEnd) {
  read(spaced({0, 0, 1, 5, 0}) | throttle(3s));
  EXPECT_EQ(times, (numbers{0, 3, 6, 11, 14}));
  EXPECT_EQ(loop.elapsed(), 14s);
}

TEST_F(Timed, ThrottleGivesUpTheItemInHandWhenItIsCancelled) {
  const cancellation_source stop;
  at(1s, [stop] { stop.cancel(); });
  EXPECT_THROW(read(enumerable<int>(iota(0, 9)) | throttle(1h), stop.token()), operation_cancelled);
  EXPECT_EQ(seen, (numbers{0, 1}));
  EXPECT_EQ(loop.elapsed(), 1s);
}

TEST_F(Timed, ChunkTimeoutEndsAChunkBySizeOrByTime) {
  read(sizes(spaced({1, 1, 1, 1, 1, 9, 1}) | chunk_timeout(3, 5s)));
  EXPECT_EQ(seen, (numbers{3, 2, 2}));
  EXPECT_EQ(times, (numbers{3, 9, 15}));
}

TEST_F(Timed, WhatIsInHandComesBeforeAnError) {
  const auto broken = [] {
    const channel<int> queue(8);
    for (const int item : {3, 1, 2}) queue.try_write(item);
    queue.complete(std::make_exception_ptr(fakes::source_error()));
    return enumerable<int>(queue);
  };
  const auto members = transform([](auto group) { return group.second; });
  EXPECT_THROW(read(sizes(broken() | chunk_timeout(9, 1s))), fakes::source_error);
  EXPECT_THROW(read(sizes(broken() | chunk(2))), fakes::source_error);
  EXPECT_THROW(read(sizes(broken() | group_by([](int x) { return x % 2; }) | members)),
               fakes::source_error);
  EXPECT_THROW(read(broken() | order_by(std::negate<>())), fakes::source_error);
  EXPECT_EQ(seen, (numbers{3, /**/ 2, 1, /**/ 2, 1, /**/ 3, 2, 1}));

  // The first of a part of the source must not pass for the first of all.
  EXPECT_THROW(loop.run(broken() | order_by(std::negate<>()) | first()), fakes::source_error);
}

TEST_F(Timed, WhatWasPushedComesBeforeACancellation) {
  const cancellation_source stop;
  const auto subscribe = [&](const channel_observer<int>& observer) {
    at(1s, [observer, stop] {
      for (const int item : {1, 2, 3}) observer.on_next(item);
      stop.cancel();
    });
  };
  EXPECT_THROW(read(from_observable<int>(subscribe, 8, overflow::fail), stop.token()),
               operation_cancelled);
  EXPECT_EQ(seen, (numbers{1, 2, 3}));
}

TEST(RealClock, DrivesTheTimedOperatorsToo) {
  const auto begin = std::chrono::steady_clock::now();
  const channel<int> silent(1);
  const enumerable<int> two = enumerable<int>(iota(0, 2)) | throttle(1ms);
  numbers seen;
  sync_wait(fakes::read_into(
      seen, sizes(enumerable<int>(concat(iota(0, 1), silent)) | chunk_timeout(5, 1ms)), 1));
  sync_wait(fakes::read_into(seen, two));
  EXPECT_THROW(sync_wait(fakes::read_into(seen, limited(silent, 1ms))), timeout_error);
  EXPECT_EQ(seen, (numbers{1, 0, 1}));
  EXPECT_GE(std::chrono::steady_clock::now() - begin, 3ms);
}

} // namespace
