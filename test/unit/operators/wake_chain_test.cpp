// Long chains of bodies that each wake the next, through each of the runtime's awaitables.
#include <astream/channel.hpp>
#include <astream/operators.hpp>
#include <astream/poll.hpp>

#include <gtest/gtest.h>

namespace {

using namespace astream;

struct by_completion {
  value_task<> wait() const { return done.task(); }
  void wake() const { done.set_result(); }
  completion_source<> done;
};
struct by_error {
  [[async]] task<> wait() const {
    try {
      co_await done.task();
    } catch (int) {
    }
  }
  void wake() const { done.set_exception(std::make_exception_ptr(0)); }
  completion_source<> done;
};
struct by_item {
  auto wait() const { return queue.read(); }
  void wake() const { queue.try_write(1); }
  channel<int> queue{0};
};
struct by_room {
  auto wait() const { return queue.write(1); }
  void wake() const { queue.try_read(); }
  channel<int> queue{0};
};
struct by_closing {
  auto wait() const { return when_all(queue.read()); }
  void wake() const { queue.complete(); }
  channel<int> queue{0};
};
struct by_cancellation {
  [[async]] task<> wait() const {
    try {
      co_await queue.read(stop.token());
    } catch (const operation_cancelled&) {
    }
  }
  void wake() const { stop.cancel(); }
  channel<int> queue{0};
  cancellation_source stop;
};
struct by_waker {
  poll_result<int> poll_next(context& polling) {
    if (woken) return poll_end;
    sleeper = polling.waker();
    return poll_pending;
  }
  [[async]] task<> wait() {
    for co_await ([[maybe_unused]] int item : *this) {
    }
  }
  void wake() {
    woken = true;
    sleeper.wake();
  }
  waker sleeper;
  bool woken = false;
};

/// How far apart the frames of a chain's bodies were.
struct stack_gauge {
  void note() {
    const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    low = std::min(low, here);
    high = std::max(high, here);
    ++bodies;
  }
  std::uintptr_t low = UINTPTR_MAX, high = 0;
  std::size_t bodies = 0;
};

template <class Baton> [[async]] task<> relay(Baton& mine, Baton& next, stack_gauge& gauge) {
  executor* home = executor::current();
  co_await mine.wait();
  EXPECT_EQ(executor::current(), home);
  gauge.note();
  next.wake();
}

template <class Baton> void check_chain(std::size_t length) {
  run_loop loop;
  for (executor* current : {static_cast<executor*>(nullptr), static_cast<executor*>(&loop)}) {
    const executor_scope scope(current);
    std::vector<Baton> batons(length + 1);
    stack_gauge gauge;
    std::vector<value_task<>> runners;
    runners.reserve(length);
    for (std::size_t i = 0; i < length; ++i)
      runners.push_back(start(relay(batons[i], batons[i + 1], gauge)));
    batons[0].wake();
    loop.poll();
    EXPECT_EQ(gauge.bodies, length);
    EXPECT_LT(gauge.high - gauge.low, 200'000U);
  }
}

TEST(WakeChain, OfAHundredThousandUsesLittleStack) { check_chain<by_completion>(100'000); }

TEST(WakeChain, UsesLittleStackThroughEveryAwaitable) {
  constexpr std::size_t length = 3000;
  check_chain<by_error>(length);
  check_chain<by_item>(length);
  check_chain<by_room>(length);
  check_chain<by_closing>(length);
  check_chain<by_cancellation>(length);
  check_chain<by_waker>(length);
}

[[async]] task<> then(completion_source<> cue, std::function<void()> action) {
  co_await cue.task();
  action();
}

/// Calls `action` at the end of a chain that is long enough for wake-ups to be queued.
void deep_in_a_chain(const std::function<void()>& action) {
  std::vector<completion_source<>> cues(100);
  std::vector<value_task<>> runners;
  for (std::size_t i = 0; i + 1 < cues.size(); ++i)
    runners.push_back(start(then(cues[i], [next = cues[i + 1]] { next.set_result(); })));
  runners.push_back(start(then(cues.back(), action)));
  cues.front().set_result();
  runners.back().get_result();
}

TEST(WakeChain, AQueuedBodyMayBeAbandoned) {
  bool ran = false;
  deep_in_a_chain([&] {
    const completion_source<> cue;
    const value_task<> waiter = start(then(cue, [&] { ran = true; }));
    cue.set_result();
  });
  EXPECT_FALSE(ran);
}

TEST(WakeChain, AQueuedBodyRunsBeforeItsWakerBlocks) {
  deep_in_a_chain([] {
    const completion_source<> cue;
    const completion_source<int> answer;
    const value_task<> waiter = start(then(cue, [&] { answer.set_result(4); }));
    cue.set_result();
    EXPECT_EQ(sync_wait(answer.task()), 4);
  });
}

} // namespace
