// Pools, races, time limits, groups and locks on Asio executors.
#include "fixture.hpp"

#include <astream/async_mutex.hpp>
#include <astream/run_on.hpp>
#include <astream/task_group.hpp>
#include <astream/thread_pool.hpp>
#include <astream/when_any.hpp>
#include <astream/with_timeout.hpp>

namespace asio_test {

TEST_F(Asio, ADeadlineOrAWinnerCancelsAnOperation) {
  asio::steady_timer limited(io, 1h), beaten(io, 1h);
  const auto waits_for = [](asio::steady_timer& timer) {
    return [&timer](const astream::cancellation_token& stop) {
      return timer.async_wait(use_await(stop));
    };
  };
  astream::thread_pool pool(1);
  const auto computes = [&](const astream::cancellation_token&) {
    return astream::run_on(pool, [] { return 5; });
  };
  auto timed = astream::start(
      astream::spawn(io.get_executor(), astream::with_timeout(1ms, waits_for(limited)), use_await));
  auto raced = astream::start(
      astream::spawn(io.get_executor(), astream::when_any(waits_for(beaten), computes), use_await));
  io.run();
  EXPECT_THROW(timed.get_result(), astream::timeout_error);
  EXPECT_EQ(std::get<1>(raced.get_result()), 5);
}

TEST_F(Asio, ChildrenGetAMutexOnTheirOwnExecutor) {
  astream::asio_executor adapter(io.get_executor());
  astream::async_mutex mutex;
  astream::async_mutex::guard held = astream::sync_wait(mutex.lock());
  astream::task_group group;
  adapter.post([&] {
    for (int i = 0; i < 3; ++i) group.spawn(mutex.lock());
  });
  io.run();
  auto joined = astream::start(group.join());
  held.release();
  EXPECT_FALSE(joined.is_completed());
  io.restart();
  io.run();
  EXPECT_TRUE(joined.is_completed());
}

} // namespace asio_test
