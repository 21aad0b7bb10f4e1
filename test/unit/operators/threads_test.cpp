// The concurrent operators and channels on a thread pool, and with no executor. This file is built
// with ThreadSanitizer. The timed operators meet real threads in test/simulation.
#include <astream/channel.hpp>
#include <astream/operators.hpp>
#include <astream/poll.hpp>

#include <gtest/gtest.h>

#include <atomic>
#include <climits>
#include <thread>

namespace {

using namespace astream;
using namespace std::chrono_literals;

constexpr int length = 60, total = length * (length - 1) / 2;
constexpr int rounds = 30;

struct failure : std::exception {};

class Threads : public testing::Test {
protected:
  Threads() {
    for (std::thread& each : threads_) each = std::thread([this] { pool_.run(); });
  }
  ~Threads() override {
    pool_.stop();
    for (std::thread& each : threads_) each.join();
  }

  /// Resumes on some thread of the pool.
  struct hop {
    run_loop& pool;
    bool await_ready() const noexcept { return false; }
    void await_suspend(continuation body) const { pool.post(body); }
    void await_resume() const noexcept {}
  };

  [[async_iterator]] enumerable<int>
  source(int fails_at, [[enumerator_cancellation]] cancellation_token stop = {}) {
    ++open_;
    [[defer]] {
      co_await hop{pool_};
      --open_;
    }
    for (int i = 0; i < length; ++i) {
      if (i % 3 != 0) co_await hop{pool_};
      if (i % 16 == 7) co_await delay(30us, stop);
      if (i == fails_at) throw failure();
      co_yield i;
    }
  }

  [[async]] task<int> work(int item, cancellation_token stop) {
    ++open_;
    [[defer]] { --open_; }
    co_await hop{pool_};
    if (item % 8 == 3) co_await delay(20us, stop);
    co_return item;
  }
  auto worker() {
    return [this](int item, const cancellation_token& stop) { return work(item, stop); };
  }

  [[async]] task<int> add_up(enumerable<int> items, int limit, cancellation_token stop) {
    int all = 0;
    for co_await (int item : items.with_cancellation(stop)) {
      all += item;
      if (--limit == 0) break;
      if (item % 4 == 0) co_await hop{pool_};
    }
    co_return all;
  }

  /// Begins a task with the pool as its executor, or with none, and waits for it.
  template <class T> T run(int round, task<T> job) {
    const executor_scope scope(round % 2 == 0 ? &pool_ : nullptr);
    return sync_wait(start(std::move(job)));
  }

  /// Runs an operator to its end, to an early exit, to an error and into a cancellation.
  void exercise(const std::function<enumerable<int>(enumerable<int>)>& apply, int expected) {
    for (int round = 0; round < rounds; ++round) {
      EXPECT_EQ(run(round, add_up(apply(source(-1)), -1, {})), expected);
      EXPECT_LT(run(round, add_up(apply(source(-1)), 1 + round, {})), expected);
      EXPECT_THROW(run(round, add_up(apply(source(round)), -1, {})), failure);
      const cancellation_source stop;
      pool_.post([stop] { stop.cancel(); });
      try {
        EXPECT_EQ(run(round, add_up(apply(source(-1)), -1, stop.token())), expected);
      } catch (const operation_cancelled&) {
      }
      ASSERT_EQ(open_, 0);
    }
  }

  run_loop pool_;
  std::thread threads_[3];
  std::atomic<int> open_{0};
};

TEST_F(Threads, Merge) {
  exercise([](enumerable<int> items) { return merge(items, items, items); }, 3 * total);
}

TEST_F(Threads, TransformConcurrent) {
  exercise([this](enumerable<int> items) { return items | transform_concurrent(4, worker()); },
           total);
}

TEST_F(Threads, TransformUnordered) {
  exercise([this](enumerable<int> items) { return items | transform_unordered(4, worker()); },
           total);
}

TEST_F(Threads, Prefetch) {
  exercise([](enumerable<int> items) { return items | prefetch(3); }, total);
}

TEST_F(Threads, PollingRoundTrip) {
  exercise([](enumerable<int> items) { return as_stream(as_pollable(items)); }, total);
}

[[async_iterator]] enumerable<int> restless(int rests_after) {
  const auto alive = std::make_unique<int>(0);
  for (;; ++*alive) {
    if (*alive < rests_after) co_await yield_now();
    co_yield *alive;
  }
}

TEST_F(Threads, AnOperatorMayBeAbandonedWhileItsSourcesRun) {
  const abandon_handler before = set_abandon_handler([](const char*) {});
  for (int round = 0; round < 3 * rounds; ++round) {
    const enumerable<int> never_suspends = restless(1) | filter([](int) { return false; });
    const executor_scope scope(pool_);
    enumerator<int> items =
        (merge(restless(INT_MAX), restless(INT_MAX), never_suspends) | prefetch(round % 50 + 1))
            .get_async_enumerator();
    EXPECT_TRUE(sync_wait(items.move_next_async()));
    if (round % 2 == 0) static_cast<void>(items.move_next_async());
  }
  set_abandon_handler(before);
}

TEST_F(Threads, AChannelDeliversEachItemOnce) {
  for (int round = 0; round < rounds; ++round) {
    const channel<int> queue(static_cast<std::size_t>(round % 3));
    const auto produce = [this, queue] [[async]] () -> task<> {
      [[defer]] { queue.complete(); }
      const auto send = for_each([&](int item) { return queue.write(item); });
      co_await when_all(source(-1) | send, source(-1) | send, source(-1) | send);
    };
    const auto [nothing, one, other] = run<std::tuple<std::monostate, int, int>>(
        round, when_all(produce(), add_up(queue, -1, {}), add_up(queue, -1, {})));
    EXPECT_EQ(one + other, 3 * total);
  }
}

TEST_F(Threads, ACancelledChannelReadLosesNoItem) {
  const channel<int> queue(1);
  for (int round = 0; round < 20 * rounds; ++round) {
    const cancellation_source stop;
    auto reading = start(queue.read(stop.token()));
    pool_.post([stop] { stop.cancel(); });
    pool_.post([queue, round] { queue.try_write(round); });
    try {
      EXPECT_EQ(sync_wait(reading), round);
    } catch (const operation_cancelled&) {
      EXPECT_EQ(sync_wait(queue.read()), round);
    }
  }
}

} // namespace
