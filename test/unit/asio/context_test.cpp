// Contexts that are destroyed while something still refers to them.
#include "fixture.hpp"

namespace asio_test {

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

TEST(AsioContext, AnAwaitThatOutlivesItEnds) {
  auto io = std::make_unique<asio::io_context>();
  auto timer = std::make_unique<asio::steady_timer>(*io, 1h);
  auto waiting = astream::start(timer->async_wait(use_await));
  timer.reset();
  io.reset();
  EXPECT_THROW(waiting.get_result(), astream::operation_cancelled);
}

TEST_F(Asio, AnOperationMayOutliveTheContextOfItsBody) {
  {
    asio::io_context other;
    astream::spawn(asio::make_strand(other), read(use_await), asio::detached);
    other.poll();
  }
  send("abc");
  EXPECT_TRUE(runs_dry());
  EXPECT_EQ(near.available(), 3U);
}

TEST_F(Asio, ABodyMayOutliveTheContextOfItsOperation) {
  std::optional<asio::io_context> other(std::in_place);
  std::exception_ptr error;
  astream::spawn(io.get_executor(), asio::post(*other, use_await),
                 [&](std::exception_ptr e) { error = e; });
  EXPECT_FALSE(runs_dry());
  other.reset();
  EXPECT_TRUE(runs_dry());
  ASSERT_TRUE(error);
  EXPECT_THROW(std::rethrow_exception(error), astream::operation_cancelled);
}

TEST_F(Asio, DestroyingAContextAbandonsWhatItsTasksAwaitElsewhere) {
  const auto held = std::make_shared<int>();
  {
    asio::io_context other;
    astream::spawn(
        other.get_executor(),
        astream::spawn(io.get_executor(), then(astream::delay(1h), [held] {}), use_await),
        asio::detached);
    other.poll();
    EXPECT_FALSE(runs_dry());
  }
  EXPECT_EQ(held.use_count(), 1);
  EXPECT_TRUE(runs_dry());
}

TEST(AsioContext, WorkThatIsPostedAfterItIsDestroyed) {
  std::optional<asio::io_context> io(std::in_place);
  astream::asio_executor adapter(asio::make_strand(*io));
  io.reset();
  const auto held = std::make_shared<int>();
  adapter.post([held] { ADD_FAILURE(); });
  EXPECT_EQ(held.use_count(), 1);
}

TEST_F(Asio, AContextMayBeDestroyedWhileAnotherCompletesItsOperations) {
  const auto held = std::make_shared<int>();
  const runners threads(io);
  for (int i = 0; i < 300; ++i) {
    {
      asio::io_context other;
      astream::spawn(asio::make_strand(other), then(asio::post(io, use_await), [held] {}),
                     asio::detached);
      other.poll_one();
    }
    ASSERT_EQ(held.use_count(), 1);
  }
}

} // namespace asio_test
