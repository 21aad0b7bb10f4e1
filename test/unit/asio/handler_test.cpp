// What Asio requires of a completion handler and of its associated executor.
#include "fixture.hpp"

namespace asio_test {

namespace {

/// An operation that completes soon, and leaves a copy of its handler's executor in `kept`.
auto lend_executor(asio::io_context& io, asio::any_io_executor& kept) {
  return custom(
      [&](auto handler) {
        kept = asio::get_associated_executor(handler, io.get_executor());
        asio::post(io, std::move(handler));
      },
      use_await);
}

} // namespace

TEST_F(Asio, TheHandlersExecutorOutlivesTheAwaitAndTheTask) {
  const auto strand = asio::make_strand(io);
  asio::any_io_executor kept;
  astream::spawn(strand, lend_executor(io, kept), asio::detached);
  EXPECT_TRUE(runs_dry());

  bool ran = false;
  asio::post(kept, [&] {
    astream::executor::current()->post([&] { ran = strand.running_in_this_thread(); });
  });
  EXPECT_TRUE(runs_dry());
  EXPECT_TRUE(ran);
  EXPECT_EQ(&asio::query(kept, asio::execution::context), &io);
}

TEST_F(Asio, TheHandlersExecutorOutlivesItsAdapter) {
  asio::any_io_executor kept;
  {
    astream::asio_executor adapter(io.get_executor());
    const astream::executor_scope scope(adapter);
    const auto waiting = astream::start(lend_executor(io, kept));
    io.run();
  }
  std::optional<astream::executor*> seen;
  asio::post(kept, [&] { seen = astream::executor::current(); });
  EXPECT_TRUE(runs_dry());
  EXPECT_EQ(seen, std::optional<astream::executor*>(nullptr));
}

TEST_F(Asio, TheHandlersExecutorOutlivesAnAbandonedOperation) {
  asio::any_io_executor kept;
  abandon(lend_executor(io, kept));
  bool ran = false;
  asio::post(kept, [&] { ran = true; });
  EXPECT_TRUE(runs_dry());
  EXPECT_TRUE(ran);
}

TEST_F(Asio, EachTrackedCopyOfTheHandlersExecutorCountsAsWork) {
  asio::any_io_executor kept;
  astream::spawn(io.get_executor(), lend_executor(io, kept), asio::detached);
  io.run();
  auto first = asio::prefer(kept, asio::execution::outstanding_work.tracked);
  auto second = first;
  first = nullptr;
  EXPECT_FALSE(runs_dry());
  second = nullptr;
  EXPECT_TRUE(runs_dry());
}

TEST_F(Asio, PostAndDeferNeedNoExecutor) {
  const auto strand = asio::make_strand(io);
  int on_strand = 0;
  const auto count = [&] { on_strand += strand.running_in_this_thread(); };
  astream::spawn(strand, then(asio::post(use_await), count), asio::detached);
  astream::spawn(strand, then(asio::defer(use_await), count), asio::detached);
  astream::spawn(strand, then(asio::dispatch(use_await), count), asio::detached);
  io.run();
  EXPECT_EQ(on_strand, 3);
  astream::sync_wait(asio::post(use_await));
}

TEST_F(Asio, AnOlderStrandIsAnExecutorToo) {
  asio::io_context::strand older(io);
  bool on_strand = false;
  const auto waiting = astream::start(
      then(asio::post(older, use_await), [&] { on_strand = older.running_in_this_thread(); }));
  io.run();
  EXPECT_TRUE(on_strand);
}

TEST_F(Asio, AHandlerThatTheInitiationDiscardsEndsItsAwait) {
  EXPECT_THROW(astream::sync_wait(custom([](auto) {}, use_await)), astream::operation_cancelled);
  EXPECT_THROW(astream::sync_wait(custom([](auto) {}, use_await_ec)), astream::operation_cancelled);
}

TEST_F(Asio, AHandlerThatIsDestroyedLaterEndsItsAwaitOnTheBodysExecutor) {
  std::shared_ptr<void> stored;
  const auto store = [&](auto handler) {
    stored = std::make_shared<decltype(handler)>(std::move(handler));
  };
  bool resumed = false;
  std::exception_ptr error;
  astream::spawn(io.get_executor(), then(custom(store, use_await), [&] { resumed = true; }),
                 [&](std::exception_ptr e) { error = e; });
  EXPECT_FALSE(runs_dry());
  stored.reset();
  EXPECT_FALSE(resumed);
  EXPECT_TRUE(runs_dry());
  ASSERT_TRUE(error);
  EXPECT_THROW(std::rethrow_exception(error), astream::operation_cancelled);
}

TEST_F(Asio, AStepThatThrowsEndsItsAwait) {
  const auto failing = [&](auto handler) {
    const auto home = asio::get_associated_executor(handler, io.get_executor());
    asio::post(home, [handler = std::move(handler)]() mutable {
      const auto taken = std::move(handler);
      throw std::range_error("step");
    });
  };
  bool ended = false;
  astream::spawn(io.get_executor(), custom(failing, use_await),
                 [&](std::exception_ptr e) { ended = e != nullptr; });
  EXPECT_THROW(io.run(), std::range_error);
  EXPECT_TRUE(runs_dry());
  EXPECT_TRUE(ended);
}

TEST_F(Asio, AnInitiationThatThrowsCancelsWhatItBegan) {
  auto failing = asio::async_initiate<decltype(use_await), void(error_code, std::size_t)>(
      [&](auto handler) {
        read(std::move(handler));
        throw std::range_error("too late");
      },
      use_await);
  EXPECT_THROW(astream::sync_wait(failing), std::range_error);
  EXPECT_TRUE(runs_dry());
}

} // namespace asio_test
