// when_any, with_timeout, task_group, the locks, and linked and timed sources, on virtual time and
// with no executor.
#include "../runtime/scheduling_fakes.hpp"
#include "world.hpp"

#include <astream/async_mutex.hpp>
#include <astream/task_group.hpp>
#include <astream/virtual_time.hpp>
#include <astream/when_any.hpp>
#include <astream/with_timeout.hpp>

#include <gtest/gtest.h>

#include <numeric>

namespace {

using namespace astream;
using namespace fakes;
using namespace std::chrono_literals;
using std::chrono::seconds;
using token = const cancellation_token&;

class Structured : public testing::Test {
protected:
  ~Structured() override { set_abandon_handler(handler_); }

  /// Its clean-up takes a second, and then notes its number. A negative one fails.
  [[async]] task<int> step(int number, seconds wait, cancellation_token stop = {}) {
    [[defer]] {
      co_await delay(1s);
      ended_.push_back(number);
    }
    co_await delay(wait, stop);
    if (number < 0) throw source_error();
    co_return number;
  }
  auto call(int number, seconds wait) {
    return [=](token stop) { return step(number, wait, stop); };
  }

  [[async]] task<> hold(async_semaphore& permits, int number, cancellation_token stop = {}) {
    const auto permit = co_await permits.acquire(stop);
    ended_.push_back(number);
    if (executor::current()) co_await delay(1s);
  }

  virtual_time_loop loop_;
  executor_scope scope_{loop_};
  numbers ended_;
  abandon_handler handler_ = set_abandon_handler([](const char*) {});
};

[[async]] task<> fails_when_cancelled(cancellation_token stop) {
  [[defer]] { throw disposal_error(); }
  co_await delay(1h, stop);
}

const auto throws_at_once = [](token) -> task<> { throw callable_error(); };

TEST_F(Structured, WhenAnyWaitsForTheLosers) {
  const auto result = loop_.run(when_any(call(1, 9s), call(2, 5s), fails_when_cancelled));
  EXPECT_EQ(std::get<1>(result), 2);
  EXPECT_EQ(ended_, (numbers{2, 1}));
  EXPECT_EQ(loop_.elapsed(), 7s);
}

TEST_F(Structured, WhenAnyThrowsOnlyTheErrorOfTheWinner) {
  EXPECT_THROW(loop_.run(when_any(call(1, 9s), call(-1, 1s))), source_error);
  EXPECT_THROW(loop_.run(when_any(call(2, 9s), throws_at_once, call(3, 9s))), callable_error);
  EXPECT_EQ(ended_, (numbers{-1, 1, 2, 3}));
  EXPECT_EQ(loop_.run(when_any([](token) {}, throws_at_once)).index(), 0U);
}

TEST_F(Structured, WhenAnyGivesEveryKindOfResult) {
  int number = 0;
  const auto lends = [&] [[async]] (token) -> task<int&> { co_return number; };
  auto owns = [item = box(3)](token) mutable { return std::move(item); };
  const auto sleeps = [](cancellation_token stop = {}) { return delay(1h, std::move(stop)); };
  EXPECT_EQ(&std::get<1>(loop_.run(when_any(sleeps, lends))).get(), &number);
  EXPECT_EQ(std::get<box>(loop_.run(when_any(std::move(owns), sleeps))), 3);
  EXPECT_EQ(loop_.elapsed(), 0s);
  EXPECT_EQ(loop_.run(when_any(sleeps)), std::variant<std::monostate>());
}

TEST_F(Structured, WhenAnyLeavesTheTokenOfTheWinnerAlone) {
  const auto result = loop_.run(when_any(call(1, 9s), [](token stop) { return stop; }));
  EXPECT_FALSE(std::get<1>(result).is_cancellation_requested());
}

TEST_F(Structured, AbandonmentEndsEveryChildAtEveryWait) {
  const auto race = [this] [[async]] () -> task<> {
    [[await_using]] task_group group;
    group.spawn(when_any(call(1, 1s), call(2, 9s)));
    group.spawn(with_timeout(2s, call(3, 9s)));
    group.spawn(step(4, 9s, group.token()));
    co_await group.join();
  };
  for (seconds wait = 0s; wait < 4s; ++wait) {
    const counted_memory memory;
    {
      const auto abandoned = start(race());
      loop_.run(delay(wait));
    }
    const auto then = loop_.elapsed();
    ended_.clear();
    loop_.run_until_idle();
    EXPECT_TRUE(ended_.empty() && loop_.elapsed() == then && memory.live == 0) << wait.count();
  }
}

TEST_F(Structured, WithTimeoutCancelsAndWaits) {
  auto lazy = with_timeout(5s, call(1, 9s));
  loop_.run(delay(10s));
  EXPECT_THROW(loop_.run(lazy), timeout_error);
  EXPECT_EQ(loop_.elapsed(), 16s);
  EXPECT_EQ(ended_, numbers{1});
}

TEST_F(Structured, WithTimeoutPassesOnAnyOtherOutcome) {
  EXPECT_EQ(loop_.run(with_timeout(1h, call(1, 1s))), 1);
  loop_.run_until_idle();
  EXPECT_EQ(loop_.elapsed(), 2s);
  EXPECT_EQ(loop_.run(with_timeout(1s, [this](token) { return step(2, 9s); })), 2);
  EXPECT_EQ(loop_.run(with_timeout(seconds::max(), [](token) { return box(3); })), 3);
  EXPECT_THROW(loop_.run(with_timeout(1s, fails_when_cancelled)), disposal_error);
  EXPECT_THROW(loop_.run(with_timeout(0s, throws_at_once)), callable_error);
  const auto gives_up = [](token) { throw operation_cancelled(); };
  EXPECT_THROW(loop_.run(with_timeout(1s, gives_up)), operation_cancelled);
}

TEST_F(Structured, WithTimeoutBlamesWhatCameFirst) {
  const cancellation_source before, after;
  before.cancel_after(4900ms);
  EXPECT_THROW(loop_.run(with_timeout(5s, call(1, 9s), before.token())), operation_cancelled);
  after.cancel_after(5100ms);
  EXPECT_THROW(loop_.run(with_timeout(5s, call(1, 9s), after.token())), timeout_error);
  const auto inner = [this](token stop) { return with_timeout(1h, call(1, 9s), stop); };
  EXPECT_THROW(loop_.run(with_timeout(1s, inner)), timeout_error);
}

TEST_F(Structured, AJoinAwaitsChildrenThatAreSpawnedMeanwhile) {
  task_group group;
  loop_.run(group.join());
  const auto parent = [&] [[async]] () -> task<> {
    ended_.push_back(0);
    co_await delay(1s);
    group.spawn(step(1, 1s));
  };
  group.spawn(parent());
  EXPECT_EQ(ended_, numbers{0});
  loop_.run(group.join());
  EXPECT_EQ(ended_, (numbers{0, 1}));
  EXPECT_FALSE(group.token().is_cancellation_requested());
}

TEST_F(Structured, TheFirstErrorCancelsAndIsThrownOnce) {
  task_group group;
  group.spawn(step(1, 9s, group.token()));
  group.spawn(fails_when_cancelled(group.token()));
  group.spawn(step(-1, 1s));
  auto other = start(group.join());
  EXPECT_THROW(loop_.run(group.join()), source_error);
  EXPECT_THROW(loop_.run(other), source_error);
  EXPECT_EQ(ended_, (numbers{-1, 1}));
  loop_.run(group.dispose_async());
}

TEST_F(Structured, ADisposalThrowsAnUnseenErrorButNoCancellation) {
  task_group quiet, failed, both;
  quiet.spawn(step(1, 9s, quiet.token()));
  loop_.run(quiet.dispose_async());
  EXPECT_EQ(ended_, numbers{1});

  failed.spawn(after_turns(0, -1));
  EXPECT_TRUE(failed.token().is_cancellation_requested());
  EXPECT_THROW(loop_.run(failed.dispose_async()), callable_error);
  loop_.run(failed.dispose_async());

  both.spawn(delay(1h, both.token()));
  both.spawn(step(-1, 1s));
  both.cancel();
  EXPECT_THROW(loop_.run(both.join()), operation_cancelled);
  EXPECT_THROW(loop_.run(both.dispose_async()), source_error);
}

TEST_F(Structured, AGroupFreesEachChildAsItEnds) {
  const cancellation_source outer;
  task_group group(outer.token());
  const counted_memory memory;
  EXPECT_THROW(group.spawn(task<>()), invalid_operation);
  for (int i = 0; i < 10; ++i) group.spawn(after_turns(i, 1));
  loop_.run_until_idle();
  EXPECT_EQ(memory.live, 0);
  loop_.run(group.join());
  outer.cancel();
  EXPECT_TRUE(group.token().is_cancellation_requested());
}

TEST_F(Structured, AChildsErrorMayWakeTheBodyThatDestroysItsGroup) {
  const executor_scope none(nullptr);
  const completion_source<> trigger;
  async_semaphore never(0);
  const auto owner = [&] [[async]] () -> task<> {
    task_group group;
    group.spawn(trigger.task());
    const auto permit = co_await never.acquire(group.token());
  };
  auto running = start(owner());
  trigger.set_exception(std::make_exception_ptr(source_error()));
  EXPECT_THROW(running.get_result(), operation_cancelled);
}

TEST_F(Structured, PermitsGoInTheOrderOfArrival) {
  async_semaphore permits(2);
  task_group group;
  const auto twice = [&] [[async]] () -> task<> {
    co_await hold(permits, 0);
    co_await hold(permits, 4);
  };
  group.spawn(twice());
  for (int i = 1; i < 4; ++i) group.spawn(hold(permits, i));
  EXPECT_EQ(ended_, (numbers{0, 1}));
  loop_.run(group.join());
  EXPECT_EQ(ended_, (numbers{0, 1, 2, 3, 4}));
  EXPECT_EQ(loop_.elapsed(), 3s);
}

TEST_F(Structured, AWaiterThatLeavesTakesNoPermit) {
  async_semaphore permits(1);
  const cancellation_source early, late;
  auto held = loop_.run(permits.acquire());
  auto cancelled = start(hold(permits, 1, early.token()));
  std::optional granted = start(hold(permits, 2));
  static_cast<void>(start(hold(permits, 3)));
  auto served = start(hold(permits, 4, late.token()));
  early.cancel();
  held.release();
  granted.reset();
  late.cancel();
  EXPECT_THROW(loop_.run(cancelled), operation_cancelled);
  loop_.run(served);
  EXPECT_EQ(ended_, numbers{4});

  EXPECT_THROW(held = loop_.run(permits.acquire(early.token())), operation_cancelled);
  held = loop_.run(permits.acquire());
  EXPECT_FALSE(start(permits.acquire()).is_completed());
}

TEST_F(Structured, AGuardMayBeMoved) {
  async_mutex mutex;
  async_mutex::guard first = loop_.run(mutex.lock()), second;
  std::swap(first, second);
  first.release();
  EXPECT_TRUE(second && !first && !start(mutex.lock()).is_completed());
  second = {};
  EXPECT_TRUE(start(mutex.lock()).is_completed());
}

TEST_F(Structured, ALongChainOfHandOffsNeedsLittleStack) {
  const executor_scope none(nullptr);
  async_semaphore permits(1);
  auto held = start(permits.acquire()).get_result();
  numbers expected(100'000);
  std::iota(expected.begin(), expected.end(), 0);
  task_group group;
  for (const int number : expected) group.spawn(hold(permits, number));
  held.release();
  EXPECT_TRUE(ended_ == expected);
  EXPECT_TRUE(start(group.join()).is_completed());
}

TEST_F(Structured, ALinkedSourceFollowsAnyOfItsTokens) {
  const cancellation_source a, b;
  const auto own = cancellation_source::linked(a.token());
  const auto linked = cancellation_source::linked(a.token(), cancellation_token(), b.token());
  own.cancel();
  cancellation_source::linked().cancel();
  EXPECT_FALSE(a.is_cancellation_requested() || linked.is_cancellation_requested());
  b.cancel();
  EXPECT_TRUE(linked.is_cancellation_requested());
  EXPECT_TRUE(cancellation_source::linked(a.token(), b.token()).is_cancellation_requested());
}

TEST_F(Structured, LinksAndTimersEndWithTheLastCopyOfTheSource) {
  const cancellation_source parent;
  const counted_memory memory;
  {
    cancellation_source gone = cancellation_source::linked(parent.token());
    cancellation_source original = cancellation_source::linked(parent.token());
    const cancellation_source copy = original;
    const cancellation_token orphan = gone.token();
    gone.cancel_after(1s);
    copy.cancel_after(1s);
    gone = original = cancellation_source();
    parent.cancel();
    loop_.run_until_idle();
    EXPECT_TRUE(copy.is_cancellation_requested());
    EXPECT_FALSE(orphan.is_cancellation_requested());
    EXPECT_EQ(loop_.elapsed(), 0s);
  }
  EXPECT_EQ(memory.live, 0);
}

TEST_F(Structured, CancelAfterReplacesTheEarlierTime) {
  const cancellation_source source;
  auto first_deadline = start(delay(5s));
  source.cancel_after(5s);
  loop_.run(first_deadline); // the timer has expired, but not yet cancelled
  source.cancel_after(1s);
  source.cancel_after(3s);
  EXPECT_THROW(loop_.run(delay(1h, source.token())), operation_cancelled);
  EXPECT_EQ(loop_.elapsed(), 8s);
}

} // namespace
