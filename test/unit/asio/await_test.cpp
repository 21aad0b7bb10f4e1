// Results, errors and cancellation of an awaited operation.
#include "fixture.hpp"

namespace asio_test {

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
  auto adapted = astream::start(read(as_tuple(use_await)));
  io.run();
  EXPECT_THROW(thrown.get_result(), system_error);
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

TEST_F(Asio, ChannelsAndCoroutinesHaveTheirOwnWordsForCancellation) {
  const auto cancelled_with = [](auto outcome) {
    const astream::cancellation_source stop;
    auto token = use_await(stop.token());
    astream::sync_wait(asio::async_initiate<decltype(token), void(decltype(outcome))>(
        [&](auto handler) {
          stop.cancel();
          handler(outcome);
        },
        token));
  };
  const auto thrown = [](error_code error) { return std::make_exception_ptr(system_error(error)); };
  EXPECT_THROW(cancelled_with(error_code(asio::experimental::error::channel_cancelled)),
               astream::operation_cancelled);
  EXPECT_THROW(cancelled_with(thrown(asio::error::operation_aborted)),
               astream::operation_cancelled);
  EXPECT_THROW(cancelled_with(thrown(asio::error::eof)), system_error);
}

TEST_F(Asio, AnAbortThatTheTokenDidNotCauseIsAnError) {
  auto size = astream::start(read(use_await(source.token())));
  near.cancel();
  io.run();
  EXPECT_THROW(size.get_result(), system_error);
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

TEST_F(Asio, ACancellationBetweenTwoWaitsIsNotLost) {
  // Like Beast's operations, it keeps no cancellation state of its own.
  auto token = use_await(source.token());
  auto size = astream::start(asio::async_initiate<decltype(token), void(error_code, std::size_t)>(
      [&](auto handler) {
        const auto home = asio::get_associated_executor(handler, io.get_executor());
        asio::post(home, [&, handler = std::move(handler)]() mutable { read(std::move(handler)); });
      },
      token));
  source.cancel();
  EXPECT_TRUE(runs_dry());
  EXPECT_THROW(size.get_result(), astream::operation_cancelled);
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
  abandon(read_line(use_await));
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

} // namespace asio_test
