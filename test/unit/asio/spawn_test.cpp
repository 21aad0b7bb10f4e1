// Tasks on Asio executors.
#include "fixture.hpp"

namespace asio_test {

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

TEST_F(Asio, SpawnRepliesOnTheHandlersExecutor) {
  const auto strand = asio::make_strand(io);
  const asio::io_context::strand older(io);
  int replies = 0;
  astream::spawn(io.get_executor(), astream::yield_now(),
                 asio::bind_executor(strand, [&](std::exception_ptr) {
                   replies += strand.running_in_this_thread();
                 }));
  astream::spawn(io.get_executor(), astream::yield_now(),
                 asio::bind_executor(older, [&](std::exception_ptr) {
                   replies += older.running_in_this_thread();
                 }));
  io.run();
  EXPECT_EQ(replies, 2);
}

TEST_F(Asio, AbandoningAnAwaitedSpawnAbandonsItsTask) {
  for (const bool begun : {false, true}) {
    const auto held = std::make_shared<int>();
    {
      const auto parent = astream::start(astream::spawn(
          asio::make_strand(io), then(read(use_await), [held] { ADD_FAILURE(); }), use_await));
      if (begun) {
        EXPECT_FALSE(runs_dry());
      }
    }
    EXPECT_EQ(held.use_count(), 1);
    send("a");
    EXPECT_TRUE(runs_dry());
    EXPECT_EQ(near.read_some(asio::buffer(data)), 1U);
  }
}

TEST_F(Asio, AbandonmentReachesTasksThroughEveryLevel) {
  const auto held = std::make_shared<int>();
  const auto nest = [&](auto task, auto token) {
    return astream::spawn(io.get_executor(), std::move(task), token);
  };
  const auto sleeper = [&] { return then(astream::delay(1h), [held] {}); };
  {
    const auto nested = astream::start(nest(nest(sleeper(), use_await), as_tuple(use_await)));
    const auto grouped =
        astream::start(asio::experimental::make_parallel_group(nest(sleeper(), deferred),
                                                               nest(sleeper(), deferred))
                           .async_wait(asio::experimental::wait_for_all(), use_await));
    EXPECT_FALSE(runs_dry());
    EXPECT_EQ(held.use_count(), 4);
  }
  EXPECT_EQ(held.use_count(), 1);
  EXPECT_TRUE(runs_dry());
}

TEST_F(Asio, ATaskMayAbandonTheBodyThatAwaitsIt) {
  std::optional<astream::value_task<>> parent;
  const auto held = std::make_shared<int>();
  long owners_meanwhile = 0;
  parent = astream::start(astream::spawn(
      io.get_executor(),
      [&, held](astream::cancellation_token) {
        parent.reset();
        owners_meanwhile = held.use_count();
        return astream::delay(1h);
      },
      use_await));
  EXPECT_TRUE(runs_dry());
  EXPECT_EQ(owners_meanwhile, 2);
  EXPECT_EQ(held.use_count(), 1);
}

TEST_F(Asio, ATaskOnAnotherThreadTakesNoTurnAfterItsAbandonment) {
  astream::run_loop never_run; // so that no other thread resumes the parent
  const astream::executor_scope scope(never_run);
  std::vector<int> turns(500), at_abandonment;
  {
    const runners threads(io);
    for (int& count : turns) {
      {
        const auto parent = astream::start(astream::spawn(
            io.get_executor(), then(asio::post(io, use_await), [&count] { ++count; }), use_await));
        if (at_abandonment.size() % 2) std::this_thread::yield();
      }
      at_abandonment.push_back(count);
    }
  }
  EXPECT_EQ(turns, at_abandonment);
}

TEST_F(Asio, AStepOnAnotherThreadMayTurnToATaskThatIsBeingAbandoned) {
  astream::run_loop never_run;
  const astream::executor_scope scope(never_run);
  std::atomic<bool> stepping{false}, abandoning{false}, ran{false};
  const auto stepper = [&](auto handler) {
    const auto home = asio::get_associated_executor(handler.get());
    const auto bound = asio::get_associated_executor(handler);
    asio::post(bound, [&, home, handler = std::move(handler)]() mutable {
      const auto last_owner = std::move(handler); // the operation is over with this step
      stepping = true;
      while (!abandoning) std::this_thread::yield();
      asio::dispatch(home, [&] { ran = true; });
    });
  };
  struct announced {
    decltype(custom(stepper, asio::bind_executor(io, use_await))) operation;
    std::shared_ptr<void> announce; // destroyed first
    bool await_ready() const { return false; }
    bool await_suspend(astream::continuation body) { return operation.await_suspend(body); }
    auto await_resume() { return operation.await_resume(); }
  };
  {
    const runners threads(io);
    const auto parent =
        astream::start(astream::spawn(io.get_executor(),
                                      announced{custom(stepper, asio::bind_executor(io, use_await)),
                                                {nullptr, [&](void*) { abandoning = true; }}},
                                      use_await));
    while (!stepping) std::this_thread::yield();
  }
  EXPECT_TRUE(ran);
}

TEST_F(Asio, AnAdapterKeepsTheExecutorAsItWasGiven) {
  const asio::any_io_executor plain = asio::make_strand(io);
  const auto tracked = asio::prefer(plain, asio::execution::outstanding_work.tracked);
  EXPECT_TRUE(astream::asio_executor(plain).get_executor() == plain);
  EXPECT_TRUE(astream::asio_executor(tracked).get_executor() == tracked);
}

#if HAS_ERASED_HANDLERS
TEST_F(Asio, SpawnTakesAnErasedHandler) {
  using signature = void(std::exception_ptr);
  const auto held = std::make_shared<int>();
  const auto nap = [&](std::chrono::hours time) {
    return asio::async_initiate<decltype(use_await), signature>(
        [&, time](asio::any_completion_handler<signature> handler) {
          astream::spawn(io.get_executor(), then(astream::delay(time), [held] {}),
                         std::move(handler));
        },
        use_await);
  };
  auto finished = astream::start(nap(0h));
  abandon(nap(1h));
  ASSERT_EQ(held.use_count(), 2);
  io.run();
  EXPECT_NO_THROW(finished.get_result());
}

TEST_F(Asio, AbandonmentReachesATaskWhoseErasedHandlerIsBound) {
  using signature = void(std::exception_ptr);
  const auto held = std::make_shared<int>();
  abandon(asio::async_initiate<decltype(use_await), signature>(
      [&](asio::any_completion_handler<signature> handler) {
        astream::spawn(io.get_executor(), then(astream::delay(1h), [held] {}),
                       asio::bind_executor(io, std::move(handler)));
      },
      use_await));
  EXPECT_EQ(held.use_count(), 1);
}
#endif

#if HAS_CANCEL_AFTER
TEST_F(Asio, CancelAfterCancelsASpawnedTask) {
  auto result = astream::start(astream::spawn(
      io.get_executor(), [](astream::cancellation_token stop) { return astream::delay(1h, stop); },
      asio::cancel_after(0ms, use_await)));
  io.run();
  EXPECT_THROW(result.get_result(), astream::operation_cancelled);
}
#endif

} // namespace asio_test
