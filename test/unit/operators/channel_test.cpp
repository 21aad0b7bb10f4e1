#include "world.hpp"

#include <astream/channel.hpp>
#include <astream/observer.hpp>
#include <astream/operators.hpp>

#include <gtest/gtest.h>

#include <string>

namespace {

using namespace astream;
using fakes::numbers;
using fakes::read;

// With no executor, whoever a call wakes has run by the time it returns.

TEST(Channel, HoldsWritersBackAndServesThemInOrder) {
  const channel<int> queue(1);
  auto first = start(queue.write(1)), second = start(queue.write(2)), third = start(queue.write(3));
  EXPECT_TRUE(first.is_completed());
  EXPECT_FALSE(second.is_completed());
  EXPECT_FALSE(queue.try_write(4));
  EXPECT_EQ(queue.try_read(), 1);
  EXPECT_TRUE(second.is_completed());
  EXPECT_FALSE(third.is_completed());
  EXPECT_EQ(read(queue, 2), (numbers{2, 3}));
  EXPECT_EQ(queue.try_read(), std::nullopt);
}

TEST(Channel, WithNoCapacityAWriteMeetsARead) {
  const channel<fakes::box> queue(0);
  fakes::box refused(1);
  EXPECT_FALSE(queue.try_write(std::move(refused)));
  auto written = start(queue.write(std::move(refused))); // NOLINT(bugprone-use-after-move)
  EXPECT_FALSE(written.is_completed());
  EXPECT_EQ(sync_wait(queue.read())->value(), 1);
  EXPECT_TRUE(written.is_completed());
  auto awaited = start(queue.read());
  EXPECT_TRUE(queue.try_write(fakes::box(2)));
  EXPECT_EQ(awaited.get_result()->value(), 2);
}

TEST(Channel, CompletionRefusesWritersAndLetsReadersFinish) {
  const channel<int> queue(1);
  EXPECT_TRUE(queue.try_write(1));
  auto waiting = start(queue.write(2));
  EXPECT_TRUE(queue.complete());
  EXPECT_FALSE(queue.complete(std::make_exception_ptr(fakes::source_error())));
  EXPECT_THROW(waiting.get_result(), channel_closed);
  EXPECT_THROW(sync_wait(queue.write(3)), channel_closed);
  EXPECT_EQ(read(queue), numbers{1});
}

TEST(Channel, AnErrorReachesEveryReaderAfterTheItems) {
  const channel<int> queue(2);
  numbers one, other;
  auto first = start(fakes::read_into(one, queue)), second = start(fakes::read_into(other, queue));
  for (const int item : {1, 2, 3}) EXPECT_TRUE(queue.try_write(item));
  queue.complete(std::make_exception_ptr(fakes::source_error()));
  EXPECT_THROW(first.get_result(), fakes::source_error);
  EXPECT_THROW(second.get_result(), fakes::source_error);
  EXPECT_EQ(one, (numbers{1, 3}));
  EXPECT_EQ(other, numbers{2});
}

TEST(Channel, ACancelledOrAbandonedWaitTakesAndLeavesNothing) {
  const channel<int> queue(0);
  const cancellation_source stop_reading, stop_writing;
  auto reading = start(queue.with_cancellation(stop_reading.token()) | count());
  static_cast<void>(start(queue.read()));
  stop_reading.cancel();
  EXPECT_THROW(reading.get_result(), operation_cancelled);
  EXPECT_FALSE(queue.try_write(1));

  auto writing = start(queue.write(2, stop_writing.token()));
  static_cast<void>(start(queue.write(3)));
  stop_writing.cancel();
  EXPECT_THROW(writing.get_result(), operation_cancelled);
  EXPECT_THROW(sync_wait(queue.write(4, stop_writing.token())), operation_cancelled);
  EXPECT_EQ(queue.try_read(), std::nullopt);
}

TEST(Channel, AReaderResumesOnItsExecutor) {
  const channel<int> queue(1);
  run_loop loop;
  const executor_scope scope(loop);
  auto reading = start(queue.read());
  EXPECT_TRUE(queue.try_write(1));
  EXPECT_FALSE(reading.is_completed());
  loop.poll();
  EXPECT_EQ(reading.get_result(), 1);
}

/// An observable that pushes 1 to 5 as soon as it is subscribed to.
enumerable<int> burst(overflow policy) {
  const auto subscribe = [](const channel_observer<int>& observer) {
    for (int i = 1; i <= 5; ++i) observer.on_next(i);
    observer.on_completed();
  };
  return from_observable<int>(subscribe, 2, policy);
}

TEST(FromObservable, FollowsItsOverflowPolicy) {
  EXPECT_EQ(read(burst(overflow::drop_oldest)), (numbers{4, 5}));
  EXPECT_EQ(read(burst(overflow::drop_newest)), (numbers{1, 2}));
  numbers seen;
  EXPECT_THROW(sync_wait(fakes::read_into(seen, burst(overflow::fail))), channel_overflow);
  EXPECT_EQ(seen, (numbers{1, 2}));
}

TEST(FromObservable, SubscribesForEachRunAndUnsubscribesOnEveryExit) {
  fakes::world w;
  std::optional<channel_observer<int>> observer;
  const auto subscribe = [&](const channel_observer<int>& given) {
    observer = given;
    return std::make_unique<fakes::scripted_run>(w, cancellation_token());
  };
  const enumerable<int> events = from_observable<int>(subscribe, 1, overflow::fail);
  EXPECT_EQ(w.opened, 0);

  run_loop loop;
  const executor_scope scope(loop);
  numbers seen;
  const auto run_until = [&](const std::function<void()>& action) {
    auto reading = start(fakes::read_into(seen, events, 1, w.stop.token()));
    action();
    loop.run_until_idle();
    observer->on_next(9);
    reading.get_result();
  };
  const std::exception_ptr error = std::make_exception_ptr(fakes::source_error());
  run_until([&] { observer->on_completed(); });
  run_until([&] { observer->on_next(1); });
  EXPECT_THROW(run_until([&] { observer->on_error(error); }), fakes::source_error);
  EXPECT_THROW(run_until([&] { w.stop.cancel(); }), operation_cancelled);
  EXPECT_EQ(seen, numbers{1});
  EXPECT_EQ(w.disposed, 4);
  EXPECT_EQ(w.alive, 0);
}

struct recorder {
  task<int> on_next(int item) {
    log += std::to_string(item);
    return fakes::after_turns(1, item);
  }
  void on_error(const std::exception_ptr&) { log += "!"; }
  void on_completed() { log += "."; }

  std::string log;
};

TEST(ForwardTo, TellsTheItemsAndThenOneEnding) {
  fakes::world w;
  w.input = {1, 2};
  recorder observer;
  sync_wait(fakes::lent(w) | forward_to(observer));
  w.source_fails_at = 1;
  sync_wait(fakes::lent(w) | forward_to(&observer));
  w.source_blocks_at = 0;
  sync_wait(fakes::lent(w) | forward_to(observer, w.stop.token()));
  EXPECT_EQ(observer.log, "12.1!!");
  EXPECT_EQ(w.disposed, 3);
}

TEST(ForwardTo, AnErrorOfTheObserverIsNotToldToIt) {
  fakes::world w;
  w.input = {1, -2, 3};
  recorder observer;
  EXPECT_THROW(sync_wait(fakes::lent(w) | forward_to(observer)), fakes::callable_error);
  EXPECT_EQ(observer.log, "1-2");
  EXPECT_EQ(w.disposed, 1);
}

} // namespace
