#include "world.hpp"

#include <astream/channel.hpp>
#include <astream/operators.hpp>
#include <astream/poll.hpp>
#include <astream/virtual_time.hpp>

#include <gtest/gtest.h>

namespace {

using namespace astream;
using namespace std::chrono_literals;
using fakes::numbers;
using fakes::read;

/// Counts from 1 to 5, as in the RFC that introduced AsyncIterator.
struct counter {
  poll_result<int> poll_next(context&) {
    if (count == 5) return poll_end;
    return ++count;
  }
  size_bounds size_hint() const {
    return size_bounds::exactly(static_cast<std::size_t>(5 - count));
  }

  int count = 0;
};

/// Pending until it is given an item, which it lends.
struct mailbox {
  poll_result<const int&> poll_next(context& polling) {
    ++polls;
    if (std::exchange(full, false)) return item;
    sleeper = polling.waker();
    if (restless) sleeper.wake();
    return poll_pending;
  }
  void put(int given) {
    item = given;
    full = true;
    sleeper.wake();
  }

  int item = 0, polls = 0;
  bool full = false, restless = false;
  waker sleeper;
};

TEST(PollSource, WorksInALoopByValueByReferenceAndBehindAPointer) {
  const auto digits = [] [[async]] () -> task<int> {
    int all = 0;
    for co_await (int x : counter()) all = all * 10 + x;
    counter shared;
    for co_await (int x : shared)
      if (x == 3) break;
    for co_await (int x : std::make_unique<counter>(shared)) all = all * 10 + x;
    co_return all;
  };
  EXPECT_EQ(sync_wait(digits()), 1234545);
}

TEST(PollSource, WorksWithOperatorsAndKeepsItsHint) {
  counter shared;
  EXPECT_EQ(read(shared | take(2)), (numbers{1, 2}));
  EXPECT_EQ(sync_wait(&shared | to<numbers>()).capacity(), 3U);
  EXPECT_EQ((std::make_unique<counter>() | drop(1)).size_hint(), size_bounds::exactly(4));
  EXPECT_EQ(sync_wait(std::make_unique<counter>() | sum()), 15);
  EXPECT_THROW(sync_wait(std::unique_ptr<counter>() | sum()), invalid_operation);
}

TEST(PollSource, IsPolledAgainOnlyWhenWoken) {
  mailbox mail;
  auto item = start(mail | first());
  EXPECT_EQ(mail.polls, 1);
  mail.sleeper.wake();
  EXPECT_EQ(mail.polls, 2);
  mail.put(7);
  EXPECT_EQ(item.get_result(), 7);
  mail.sleeper.wake(); // the loop is gone
  EXPECT_EQ(mail.polls, 3);
}

TEST(PollSource, OneThatWakesItselfLetsOtherWorkRun) {
  mailbox mail;
  mail.restless = true;
  auto both = when_all(mail | first(), fakes::after_a_turn([&] { mail.put(3); }));
  EXPECT_EQ(std::get<0>(sync_wait(std::move(both))), 3);
}

TEST(PollSource, AWaitCanBeCancelledOrAbandoned) {
  mailbox mail;
  const cancellation_source stop;
  auto item = start(mail | first(stop.token()));
  stop.cancel();
  EXPECT_THROW(item.get_result(), operation_cancelled);
  static_cast<void>(start(mail | first()));
  mail.put(1);
  EXPECT_EQ(mail.polls, 2);
}

class Pollable : public testing::Test {
protected:
  Pollable() { w.input = {1, 2}; }

  auto polled() { return as_pollable(enumerable<int>(as_stream(fakes::lent(w)))); }

  fakes::world w;
  run_loop loop;
  const executor_scope scope{loop};
  int wakes = 0;
  const waker counting{[this] { ++wakes; }};
  context polling{counting};
};

TEST_F(Pollable, GivesPendingItemsAndAnEndThatLasts) {
  w.pauses = 2;
  auto items = as_pollable(enumerable<int>(as_stream(fakes::lent(w))).get_async_enumerator());
  EXPECT_EQ(items.poll_next(polling).item(), 1);
  const waker replaced([] { ADD_FAILURE() << "only the latest waker is due"; });
  context earlier(replaced);
  EXPECT_TRUE(items.poll_next(earlier).is_pending());
  EXPECT_TRUE(items.poll_next(polling).is_pending());
  loop.poll();
  EXPECT_EQ(wakes, 1);
  EXPECT_EQ(items.poll_next(polling).item(), 2);
  EXPECT_TRUE(items.poll_next(polling).is_pending()); // for the disposal
  loop.poll();
  for (int i = 0; i < 3; ++i) EXPECT_TRUE(items.poll_next(polling).is_end());
  EXPECT_THROW(items.poll_next(polling).item(), invalid_operation);
  EXPECT_EQ(w.moves, 3);
  EXPECT_EQ(w.disposed, 1);
}

TEST_F(Pollable, AnErrorComesOnceAndIsFollowedByTheEnd) {
  w.source_fails_at = 0;
  auto items = polled();
  EXPECT_TRUE(items.poll_next(polling).is_pending());
  loop.poll();
  EXPECT_THROW(static_cast<void>(items.poll_next(polling)), fakes::source_error);
  EXPECT_TRUE(items.poll_next(polling).is_end());
  EXPECT_EQ(w.disposed, 1);
}

TEST_F(Pollable, DisposalCancelsAPendingMove) {
  w.source_blocks_at = 0;
  auto items = polled();
  EXPECT_TRUE(items.poll_next(polling).is_pending());
  while (!items.poll_dispose(polling)) loop.poll();
  EXPECT_TRUE(items.poll_next(polling).is_end());
  EXPECT_EQ(w.disposed, 1);
}

TEST_F(Pollable, LendsAndCountsDown) {
  auto items = as_pollable(from_range(w.input));
  EXPECT_EQ(&items.poll_next(polling).item(), w.input.data());
  EXPECT_EQ(items.size_hint(), size_bounds::exactly(1));
  EXPECT_TRUE(items.poll_dispose(polling));
  EXPECT_EQ(items.size_hint(), size_bounds::exactly(0));
}

TEST_F(Pollable, ALoopOverItDisposesTheStreamBehind) {
  w.pauses = ~0U;
  EXPECT_EQ(read(as_stream(polled()), 1), numbers{1});
  EXPECT_EQ(w.disposed, 1);
  EXPECT_FALSE(w.misused);
}

template <class Source> numbers read_until_timeout(Source source) {
  numbers seen;
  EXPECT_THROW(virtual_time_loop().run(fakes::read_into(seen, std::move(source) | timeout(1s))),
               timeout_error);
  return seen;
}

TEST(CancelledPollable, GivesTheItemOfItsPendingMove) {
  const auto slow = iota(1, 9) | transform([](int x) { return fakes::after(2s, x); });
  EXPECT_EQ(read_until_timeout(as_pollable(slow)), numbers{1});
  auto polled = as_pollable(slow);
  EXPECT_EQ(read_until_timeout(std::make_unique<decltype(polled)>(std::move(polled))), numbers{1});
}

TEST(CancelledPollable, GivesAllThatItsOperatorsHold) {
  const channel<int> queue(4);
  for (const int x : {3, 1, 4, 2}) ASSERT_TRUE(queue.try_write(x));
  EXPECT_EQ(read_until_timeout(as_pollable(queue | order_by([](int x) { return x; }))),
            (numbers{1, 2, 3, 4}));
}

TEST(CancelledPollable, GivesWhatWasReadAheadOfAConsumerThatCancels) {
  const auto check = [](auto open) {
    const cancellation_source stop;
    numbers seen;
    int made = 0;
    auto ahead = open(iota(0, 99) | tap([&](int) { ++made; }) | prefetch(4), stop.token());
    const auto note = [&](int x) {
      seen.push_back(x);
      stop.cancel();
    };
    EXPECT_THROW(sync_wait(std::move(ahead) | for_each(note, stop.token())), operation_cancelled);
    EXPECT_GT(made, 1);
    EXPECT_EQ(seen, read(iota(0, made)));
  };
  using stream = enumerable<int>;
  check([](const stream& items, const cancellation_token&) { return as_pollable(items); });
  check([](const stream& items, const cancellation_token& stop) {
    return as_pollable(items.get_async_enumerator(stop));
  });
}

TEST(CancelledPollable, EndsEvenIfItsStreamHasNoToken) {
  const cancellation_source stop;
  auto deaf = as_pollable(iota(0, 99).get_async_enumerator());
  EXPECT_THROW(sync_wait(std::move(deaf) | for_each([&](int) { stop.cancel(); }, stop.token())),
               operation_cancelled);
}

TEST_F(Pollable, OneThatIsBorrowedKeepsItsMoveForTheNextLoop) {
  auto items = as_pollable(iota(1, 3) | transform([](int x) { return fakes::after_turns(1, x); }));
  const cancellation_source stop;
  auto cut_short = start(items | first(stop.token()));
  stop.cancel();
  loop.poll();
  EXPECT_THROW(cut_short.get_result(), operation_cancelled);
  auto rest = start(items | to<numbers>());
  loop.poll();
  EXPECT_EQ(rest.get_result(), (numbers{1, 2}));
}

} // namespace
