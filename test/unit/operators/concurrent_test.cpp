// Bounds, order and winding down of the concurrent operators, on one thread.
#include "world.hpp"

#include <astream/operators.hpp>
#include <astream/virtual_time.hpp>

#include <gtest/gtest.h>

namespace {

using namespace astream;
using namespace std::chrono_literals;
using fakes::after_turns;
using fakes::numbers;
using fakes::read;
using fakes::world;

using async_map = std::function<task<int>(int, cancellation_token)>;
enumerable<int> ordered(enumerable<int> items, int limit, async_map map) {
  return std::move(items) | transform_concurrent(limit, std::move(map));
}
enumerable<int> unordered(enumerable<int> items, int limit, async_map map) {
  return std::move(items) | transform_unordered(limit, std::move(map));
}
enumerable<int> mapped(enumerable<int> items, async_map map) {
  return std::move(items) | transform(std::move(map));
}

class Concurrent : public testing::Test {
protected:
  Concurrent() { w.input = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}; }

  enumerable<int> counted() { return as_stream(fakes::lent(w)); }
  /// Passes on the items below `limit`, and waits for cancellation at the others.
  async_map stall_from(int limit) {
    return [this, limit](int x, cancellation_token stop) {
      return x < limit ? after_turns(0, x) : fakes::until_cancelled(ended, std::move(stop));
    };
  }
  enumerable<int> stalls_at(int limit) { return mapped(counted(), stall_from(limit)); }

  /// Takes one item, and lets the operator do what it will meanwhile.
  int moves_after_one_item(enumerable<int> stream) {
    w.moves = 0;
    w.pauses = ~0U;
    enumerator<int> items = std::move(stream).get_async_enumerator();
    auto moved = items.move_next_async();
    loop.run_until_idle();
    EXPECT_TRUE(moved.get_result());
    auto disposed = items.dispose_async();
    loop.run_until_idle();
    disposed.get_result();
    return w.moves;
  }

  virtual_time_loop loop;
  const executor_scope scope{loop};
  world w;
  int ended = 0;
};

const async_map later_is_faster = [](int x, const cancellation_token&) {
  return after_turns(10 - 2 * x, x);
};

TEST_F(Concurrent, TransformsDeliverInSourceOrderOrAsCallsFinish) {
  EXPECT_EQ(read(ordered(iota(0, 4), 4, later_is_faster)), (numbers{0, 1, 2, 3}));
  EXPECT_EQ(read(unordered(iota(0, 4), 4, later_is_faster)), (numbers{3, 2, 1, 0}));
  EXPECT_EQ(read(unordered(iota(0, 4), 1, later_is_faster)), (numbers{0, 1, 2, 3}));
}

TEST_F(Concurrent, ASlowConsumerBoundsWhatIsReadAhead) {
  EXPECT_EQ(moves_after_one_item(ordered(counted(), 3, later_is_faster)), 3);
  EXPECT_EQ(moves_after_one_item(unordered(counted(), 3, later_is_faster)), 3);
  EXPECT_EQ(moves_after_one_item(counted() | prefetch(4)), 1 + 4);
  EXPECT_EQ(moves_after_one_item(merge(counted(), counted())), 2);
}

TEST_F(Concurrent, AnEarlyExitCancelsAndAwaitsTheCalls) {
  EXPECT_EQ(read(ordered(counted(), 4, stall_from(1)), 1), numbers{0});
  EXPECT_EQ(ended, 3);
  EXPECT_EQ(read(unordered(counted(), 3, stall_from(1)), 1), numbers{0});
  EXPECT_EQ(ended, 3 + 2);
}

TEST_F(Concurrent, AnEarlyExitCancelsAndAwaitsTheMoves) {
  EXPECT_EQ(read(stalls_at(2) | prefetch(5), 1), numbers{0});
  EXPECT_EQ(read(merge(stalls_at(0), stalls_at(0), counted()), 2), (numbers{0, 1}));
  EXPECT_EQ(read(ordered(stalls_at(1), 2, later_is_faster), 1), numbers{0});
  EXPECT_EQ(ended, 4);
  EXPECT_EQ(w.disposed, w.opened);
}

TEST_F(Concurrent, AFailedCallCancelsLaterOnesAndFollowsTheResultsOfEarlierOnes) {
  const async_map third_fails = [this](int x, cancellation_token stop) {
    if (x < 2) return fakes::after(1s * (x + 1), x, std::move(stop));
    return x == 2 ? after_turns(2, -1) : fakes::until_cancelled(ended, std::move(stop));
  };
  for (const auto transform_with : {ordered, unordered}) {
    numbers seen;
    ended = 0;
    EXPECT_THROW(loop.run(fakes::read_into(seen, transform_with(iota(0, 5), 5, third_fails))),
                 fakes::callable_error);
    EXPECT_EQ(seen, (numbers{0, 1}));
    EXPECT_EQ(ended, 2);
  }
  EXPECT_EQ(loop.elapsed(), 2 * 2s);
}

TEST_F(Concurrent, InOrderTheErrorIsThatOfTheEarliestItem) {
  const async_map both_fail = [](int x, cancellation_token) -> task<int> {
    return x == 0 ? after_turns(5, -1) : task<int>(); // awaiting that throws invalid_operation
  };
  EXPECT_THROW(read(ordered(iota(0, 2), 2, both_fail)), fakes::callable_error);
  EXPECT_THROW(read(unordered(iota(0, 2), 2, both_fail)), invalid_operation);
}

TEST_F(Concurrent, AnErrorUpstreamCancelsNoCall) {
  w.source_fails_at = 3;
  const async_map slow = [](int x, cancellation_token stop) {
    return fakes::after(1s, x, std::move(stop));
  };
  for (const auto transform_with : {ordered, unordered}) {
    numbers seen;
    EXPECT_THROW(loop.run(fakes::read_into(seen, transform_with(counted(), 8, slow))),
                 fakes::source_error);
    EXPECT_EQ(seen, (numbers{0, 1, 2}));
  }
}

TEST_F(Concurrent, MergeDeliversTheItemsOfOtherSourcesBeforeAnError) {
  const async_map deaf = [](int x, const cancellation_token&) { return fakes::after(1s, x); };
  const async_map fails = [](int, const cancellation_token&) { return after_turns(0, -1); };
  numbers seen;
  EXPECT_THROW(loop.run(fakes::read_into(
                   seen, merge(mapped(iota(0, 1), fails), repeat(5), mapped(repeat(7), deaf)))),
               fakes::callable_error);
  EXPECT_EQ(seen, (numbers{5, 7}));
}

TEST_F(Concurrent, AnErrorUpstreamFollowsTheItemsBeforeIt) {
  w.source_fails_at = 3;
  const enumerable<int> all[] = {counted() | prefetch(8), ordered(counted(), 8, later_is_faster)};
  for (const enumerable<int>& items : all) {
    numbers seen;
    EXPECT_THROW(loop.run(fakes::read_into(seen, items)), fakes::source_error);
    EXPECT_EQ(seen, (numbers{0, 1, 2}));
    EXPECT_EQ(read(items, 2), (numbers{0, 1})); // no one asked for the item that fails
  }
}

TEST_F(Concurrent, CancellationReachesTheCalls) {
  const cancellation_source stop;
  numbers seen;
  auto reading =
      start(fakes::read_into(seen, ordered(counted(), 2, stall_from(0)), 9, stop.token()));
  stop.cancel();
  loop.run_until_idle();
  EXPECT_THROW(reading.get_result(), operation_cancelled);
  EXPECT_EQ(ended, 2);
}

TEST_F(Concurrent, MergeTakesTurnsAndAnErrorCancelsTheRest) {
  EXPECT_EQ(read(merge(repeat(1), repeat(2)), 5), (numbers{1, 2, 1, 2, 1}));
  EXPECT_EQ(read(merge(std::vector<enumerable<int>>())), numbers{});
  w.source_fails_at = 2;
  EXPECT_THROW(read(merge(std::vector{stalls_at(1), counted()})), fakes::source_error);
  EXPECT_EQ(ended, 1);
  EXPECT_EQ(w.disposed, 2);
}

TEST_F(Concurrent, ZeroLimitsAreRefused) {
  EXPECT_THROW(static_cast<void>(ordered(counted(), 0, later_is_faster)), invalid_operation);
  EXPECT_THROW(static_cast<void>(counted() | prefetch(0)), invalid_operation);
  EXPECT_THROW(static_cast<void>(counted() | chunk_timeout(0, 1s)), invalid_operation);
}

TEST(WhenAll, RunsTasksTogetherAndKeepsTheirOrder) {
  const completion_source<> opened;
  auto opens = fakes::after_a_turn([&] { return opened.set_result(), fakes::box(4); });
  auto [slow, nothing, boxed] = sync_wait(when_all(after_turns(5, 1), opened.task(), opens));
  EXPECT_EQ(slow, 1);
  EXPECT_EQ(nothing, std::monostate());
  EXPECT_EQ(boxed.value(), 4);
  static_assert(std::is_void_v<decltype(sync_wait(when_all(yield_now(), yield_now())))>);
}

TEST(WhenAll, TakesAVector) {
  std::vector<task<int>> tasks;
  EXPECT_EQ(sync_wait(when_all(std::vector<task<int>>())), numbers{});
  for (const int i : {0, 1, 2}) tasks.push_back(after_turns(2 - i, i));
  EXPECT_EQ(sync_wait(when_all(std::move(tasks))), (numbers{0, 1, 2}));
}

TEST(WhenAll, AwaitsEveryTaskAndThrowsTheLeftmostError) {
  world w;
  w.source_fails_at = 0;
  numbers none, late;
  EXPECT_THROW(
      sync_wait(when_all(after_turns(3, -1), fakes::read_into(none, as_stream(fakes::lent(w))),
                         fakes::read_into(late, mapped(iota(0, 1), later_is_faster)))),
      fakes::callable_error);
  EXPECT_EQ(late, numbers{0});
}

TEST(WhenAll, AnEmptyTaskFailsLikeAnyOther) {
  numbers seen;
  EXPECT_THROW(sync_wait(when_all(task<>(), fakes::read_into(seen, iota(0, 1)))),
               invalid_operation);
  EXPECT_EQ(seen, numbers{0});
}

} // namespace
