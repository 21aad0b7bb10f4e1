// One file, because each one that includes Asio is slow to compile. It has no marked functions:
// `start` awaits an operation just as a body does.
#include <astream/asio.hpp>
#include <astream/astream.hpp>

#include <boost/asio/as_tuple.hpp>
#include <boost/asio/bind_cancellation_slot.hpp>
#include <boost/asio/detached.hpp>
#include <boost/asio/dispatch.hpp>
#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/local/connect_pair.hpp>
#include <boost/asio/local/stream_protocol.hpp>
#include <boost/asio/read_until.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/strand.hpp>
#include <boost/asio/write.hpp>
#include <gtest/gtest.h>

#include <chrono>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <thread>

namespace {

namespace asio = boost::asio;
using namespace std::chrono_literals;
using astream::use_await;
using astream::use_await_ec;
using boost::system::error_code;
using local_socket = asio::local::stream_protocol::socket;

/// Awaits `inner`, and then calls `after` where a body would go on.
template <class Awaiter> struct followed {
  Awaiter inner;
  std::function<void()> after;

  bool await_ready() { return inner.await_ready(); }
  auto await_suspend(astream::continuation next) { return inner.await_suspend(next); }
  auto await_resume() {
    after();
    return inner.await_resume();
  }
};
template <class Awaiter> followed<Awaiter> then(Awaiter inner, std::function<void()> after) {
  return {std::move(inner), std::move(after)};
}

/// An operation that calls its handler directly with `values`, before its initiation returns.
template <class Token, class... Values> auto completes_with(Token token, Values... values) {
  return asio::async_initiate<Token, void(Values...)>(
      [](auto handler, Values... given) { handler(std::move(given)...); }, token,
      std::move(values)...);
}

/// Runs a context on other threads until it is destroyed.
class runners {
public:
  explicit runners(asio::io_context& io) : busy_(io.get_executor()) {
    for (std::thread& each : threads_) each = std::thread([&io] { io.run(); });
  }
  ~runners() {
    busy_.reset();
    for (std::thread& each : threads_) each.join();
  }

private:
  asio::executor_work_guard<asio::io_context::executor_type> busy_;
  std::thread threads_[3];
};

class Asio : public testing::Test {
protected:
  Asio() { asio::local::connect_pair(near, far); }

  template <class Token> auto read(Token token) {
    return near.async_read_some(asio::buffer(data), std::move(token));
  }
  void send(const std::string& text) { asio::write(far, asio::buffer(text)); }

  asio::io_context io;
  local_socket near{io}, far{io};
  astream::cancellation_source source;
  char data[8] = {};
};

TEST_F(Asio, AnOperationStartsWhenAwaitedAndGivesItsValue) {
  auto operation = read(use_await);
  send("abc");
  EXPECT_EQ(io.run(), 0U);
  io.restart();
  auto size = astream::start(std::move(operation));
  io.run();
  EXPECT_EQ(std::string(data, size.get_result()), "abc");
}

TEST_F(Asio, AnErrorIsThrownOrReturned) {
  near.close();
  auto thrown = astream::start(read(use_await));
  auto returned = astream::start(read(use_await_ec));
  auto adapted = astream::start(read(asio::as_tuple(use_await)));
  io.run();
  EXPECT_THROW(thrown.get_result(), boost::system::system_error);
  EXPECT_EQ(std::get<0>(returned.get_result()), asio::error::bad_descriptor);
  EXPECT_EQ(std::get<0>(adapted.get_result()), asio::error::bad_descriptor);
}

TEST_F(Asio, TheResultFollowsTheSignature) {
  using astream::sync_wait;
  EXPECT_EQ(sync_wait(completes_with(use_await, error_code(), 1, 'x')), std::tuple(1, 'x'));
  EXPECT_EQ(*sync_wait(completes_with(use_await, std::make_unique<int>(7))), 7);
  EXPECT_EQ(sync_wait(completes_with(use_await_ec, error_code(asio::error::eof))),
            asio::error::eof);
  EXPECT_THROW(sync_wait(completes_with(use_await, std::make_exception_ptr(std::range_error("")))),
               std::range_error);
}

TEST_F(Asio, AnOperationThatCompletesAtOnceDoesNotSuspend) {
  bool completed = false;
  asio::post(io, [&] {
    completed = astream::start(asio::dispatch(io.get_executor(), use_await)).is_completed();
  });
  io.run();
  EXPECT_TRUE(completed);
}

TEST_F(Asio, AFailedInitiationThrowsFromTheAwait) {
  auto failing = asio::async_initiate<decltype(use_await), void()>(
      [](auto) { throw std::range_error("cannot start"); }, use_await);
  EXPECT_THROW(astream::sync_wait(failing), std::range_error);
}

TEST_F(Asio, ASecondAwaitThrows) {
  auto operation = completes_with(use_await, 1);
  EXPECT_EQ(astream::sync_wait(operation), 1);
  EXPECT_THROW(astream::sync_wait(operation), astream::invalid_operation);
}

TEST_F(Asio, ATokenCancelsOnlyItsOwnOperation) {
  auto thrown = astream::start(read(use_await(source.token())));
  auto returned = astream::start(read(use_await_ec(source.token())));
  auto other = astream::start(read(use_await));
  source.cancel();
  send("a");
  io.run();
  EXPECT_THROW(thrown.get_result(), astream::operation_cancelled);
  EXPECT_EQ(std::get<0>(returned.get_result()), asio::error::operation_aborted);
  EXPECT_EQ(other.get_result(), 1U);
}

TEST_F(Asio, AnAbortThatTheTokenDidNotCauseIsAnError) {
  auto size = astream::start(read(use_await(source.token())));
  near.cancel();
  io.run();
  EXPECT_THROW(size.get_result(), boost::system::system_error);
}

TEST_F(Asio, ACancelledTokenStartsNothing) {
  send("abc");
  source.cancel();
  EXPECT_THROW(astream::sync_wait(read(use_await(source.token()))), astream::operation_cancelled);
  EXPECT_EQ(std::get<0>(astream::sync_wait(read(use_await_ec(source.token())))),
            asio::error::operation_aborted);
  EXPECT_EQ(near.available(), 3U);
}

TEST_F(Asio, AResultThatBeatTheCancellationIsKept) {
  send("abc");
  auto size = astream::start(read(use_await(source.token())));
  source.cancel();
  io.run();
  EXPECT_EQ(size.get_result(), 3U);
}

TEST_F(Asio, CancellationMayRaceWithCompletion) {
  const runners threads(io);
  for (int i = 0; i < 500; ++i) {
    const astream::cancellation_source racing;
    asio::steady_timer timer(io, i % 2 ? 1h : 0h);
    asio::post(io, [racing] { racing.cancel(); });
    const error_code error = astream::sync_wait(timer.async_wait(use_await_ec(racing.token())));
    ASSERT_TRUE(error == asio::error::operation_aborted || (!error && i % 2 == 0)) << error;
  }
}

TEST_F(Asio, AnAbandonedReadLeavesItsBufferAlone) {
  static_cast<void>(astream::start(read(use_await)));
  send("abc");
  io.run();
  EXPECT_STREQ(data, "");
  EXPECT_EQ(near.available(), 3U);
}

TEST_F(Asio, AnAbandonedComposedOperationTakesNoFurtherStep) {
  std::string line;
  static_cast<void>(
      astream::start(asio::async_read_until(near, asio::dynamic_buffer(line), '\n', use_await)));
  line.assign(2000, 'x'); // another step would cut this down to what was read
  io.run();
  EXPECT_EQ(line.size(), 2000U);
}

TEST_F(Asio, ABodyOnAnotherExecutorResumesThere) {
  const runners threads(io);
  std::thread::id resumed_on;
  send("a");
  astream::sync_wait(then(read(use_await), [&] { resumed_on = std::this_thread::get_id(); }));
  EXPECT_EQ(resumed_on, std::this_thread::get_id());
}

TEST_F(Asio, AnAdaptedExecutorIsCurrentInItsWork) {
  astream::asio_executor adapter(io.get_executor());
  astream::executor* seen = nullptr;
  adapter.post([&] { seen = astream::executor::current(); });
  EXPECT_EQ(seen, nullptr);
  io.run();
  EXPECT_EQ(seen, &adapter);
  EXPECT_EQ(astream::executor::current(), nullptr);
}

TEST_F(Asio, SpawnedTasksStayOnTheirStrand) {
  const auto strand = asio::make_strand(io);
  int on_strand = 0;
  const auto count = [&] {
    on_strand += strand.running_in_this_thread() && astream::asio_executor::current();
  };
  {
    const runners threads(io);
    for (int i = 0; i < 100; ++i) {
      astream::spawn(strand, then(asio::post(io, use_await), count), asio::detached);
      astream::spawn(strand, then(astream::delay(1ms), count), asio::detached);
    }
  }
  EXPECT_EQ(on_strand, 200);
}

TEST_F(Asio, SpawnDeliversAResultOrAnException) {
  const auto spawned = [&](auto task) {
    return astream::start(astream::spawn(io.get_executor(), std::move(task), use_await));
  };
  auto value = spawned(completes_with(use_await, 5));
  auto failure = spawned(then(astream::yield_now(), [] { throw std::range_error("task"); }));
  auto unmade = spawned(
      [](astream::cancellation_token) -> astream::task<> { throw std::range_error("maker"); });
  io.run();
  EXPECT_EQ(value.get_result(), 5);
  EXPECT_THROW(failure.get_result(), std::range_error);
  EXPECT_THROW(unmade.get_result(), std::range_error);
}

TEST_F(Asio, ASpawnedTaskIsDestroyedBeforeItsHandlerRuns) {
  const auto held = std::make_shared<int>();
  long owners = 0;
  astream::spawn(io.get_executor(), then(astream::yield_now(), [held] {}),
                 [&](std::exception_ptr) { owners = held.use_count(); });
  io.run();
  EXPECT_EQ(owners, 1);
}

TEST_F(Asio, ASlotCancelsASpawnedTask) {
  asio::cancellation_signal signal;
  std::exception_ptr error;
  astream::spawn(
      io.get_executor(), [](astream::cancellation_token stop) { return astream::delay(1h, stop); },
      asio::bind_cancellation_slot(signal.slot(), [&](std::exception_ptr e) { error = e; }));
  io.poll();
  signal.emit(asio::cancellation_type::terminal);
  io.run();
  ASSERT_TRUE(error);
  EXPECT_THROW(std::rethrow_exception(error), astream::operation_cancelled);
}

TEST(AsioContext, DestroyingItAbandonsEverySpawnedTask) {
  const auto held = std::make_shared<int>();
  const auto never = [held] { ADD_FAILURE() << "resumed"; };
  const long owners = held.use_count();
  {
    asio::io_context io;
    const auto timer = std::make_unique<asio::steady_timer>(io, 1h); // gone before the tasks
    const auto strand = asio::make_strand(io);
    astream::spawn(strand, then(timer->async_wait(use_await), never), asio::detached);
    astream::spawn(strand, then(astream::delay(1h), never), asio::detached);
    io.poll();
    astream::spawn(strand, then(astream::yield_now(), never), asio::detached);
    io.stop();
    EXPECT_EQ(held.use_count(), owners + 3);
  }
  EXPECT_EQ(held.use_count(), owners);
}

TEST(AsioContext, AnAwaitMayOutliveIt) {
  auto io = std::make_unique<asio::io_context>();
  auto timer = std::make_unique<asio::steady_timer>(*io, 1h);
  const auto waiting = astream::start(timer->async_wait(use_await));
  timer.reset();
  io.reset();
  EXPECT_FALSE(waiting.is_completed());
}

} // namespace
