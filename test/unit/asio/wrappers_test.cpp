// Each of Asio's token wrappers keeps results, cancellation and abandonment working.
#include "fixture.hpp"

namespace asio_test {

namespace {

using asio::experimental::make_parallel_group;
using asio::experimental::wait_for_one;

template <class T> struct counting_allocator {
  using value_type = T;

  explicit counting_allocator(int& counter) noexcept : live(&counter) {}
  template <class U>
  counting_allocator(const counting_allocator<U>& other) noexcept : live(other.live) {}

  T* allocate(std::size_t count) {
    ++*live;
    return std::allocator<T>().allocate(count);
  }
  void deallocate(T* block, std::size_t count) {
    --*live;
    std::allocator<T>().deallocate(block, count);
  }
  bool operator==(const counting_allocator& other) const noexcept { return live == other.live; }
  bool operator!=(const counting_allocator& other) const noexcept { return live != other.live; }

  int* live;
};

} // namespace

class AsioWrapper : public Asio {
protected:
  /// `make(token)` gives an awaitable that reads a line.
  template <class Make> void check(Make make) {
    check_result(make);
    check_cancellation(make);
    for (const char* arrived : {"", "half"}) check_abandonment(make, arrived);
  }

  error_code redirected;
  asio::cancellation_signal signal;

private:
  template <class Make> void check_result(Make make) {
    auto result = astream::start(make(use_await({})));
    send("whole\n");
    ASSERT_TRUE(runs_dry());
    EXPECT_NO_THROW(result.get_result());
    EXPECT_EQ(std::exchange(line, ""), "whole\n");
  }

  template <class Make> void check_cancellation(Make make) {
    const auto result = astream::start(make(use_await(source.token())));
    EXPECT_FALSE(runs_dry());
    source.cancel();
    EXPECT_TRUE(runs_dry());
    EXPECT_TRUE(result.is_completed());
  }

  /// With text that has arrived, a step is already queued, and cancellation comes too late for it.
  template <class Make> void check_abandonment(Make make, const std::string& arrived) {
    line.clear();
    send(arrived);
    abandon(make(use_await({})));
    line.assign(2000, 'x');
    redirected = asio::error::fault;
    send("late\n");
    EXPECT_TRUE(runs_dry());
    EXPECT_EQ(line, std::string(2000, 'x'));
    EXPECT_EQ(redirected, asio::error::fault);
    ASSERT_EQ(near.available(), 5U);
    near.read_some(asio::buffer(data));
  }
};

TEST_F(AsioWrapper, RedirectError) {
  check([&](auto token) { return read_line(asio::redirect_error(token, redirected)); });
  near.close();
  auto size = astream::start(read(asio::redirect_error(use_await, redirected)));
  EXPECT_TRUE(runs_dry());
  EXPECT_EQ(size.get_result(), 0U);
  EXPECT_EQ(redirected, asio::error::bad_descriptor);
}

TEST_F(AsioWrapper, BindExecutor) {
  check([&](auto token) { return read_line(asio::bind_executor(asio::make_strand(io), token)); });
}

TEST_F(AsioWrapper, BindExecutorWithAnOlderStrandOverAnotherWrapper) {
  const asio::io_context::strand older(io);
  check([&](auto token) { return read_line(asio::bind_executor(older, as_tuple(token))); });
}

TEST_F(AsioWrapper, BindExecutorUnderDeferred) {
  check([&](auto token) {
    return read_line(asio::bind_executor(io, deferred))(asio::redirect_error(token, redirected));
  });
}

TEST_F(AsioWrapper, StepsRunOnTheBoundExecutorAndTheBodyOnItsOwn) {
  const auto bound = asio::make_strand(io), own = asio::make_strand(io);
  bool step_on_bound = false, body_on_own = false;
  const auto stepping = [&](auto handler) {
    const auto home = asio::get_associated_executor(handler);
    asio::post(home, [&, handler = std::move(handler)]() mutable {
      step_on_bound = bound.running_in_this_thread();
      handler();
    });
  };
  astream::spawn(own,
                 then(custom(stepping, asio::bind_executor(bound, use_await)),
                      [&] { body_on_own = own.running_in_this_thread(); }),
                 asio::detached);
  io.run();
  EXPECT_TRUE(step_on_bound);
  EXPECT_TRUE(body_on_own);
}

TEST_F(AsioWrapper, BindCancellationSlot) {
  const auto make = [&](auto token) {
    return read_line(asio::bind_cancellation_slot(signal.slot(), token));
  };
  check(make);
  line.clear();
  auto result = astream::start(make(use_await({})));
  signal.emit(asio::cancellation_type::partial);
  EXPECT_TRUE(runs_dry());
  EXPECT_THROW(result.get_result(), system_error);
  signal.emit(asio::cancellation_type::terminal); // there is no operation left to hear it
}

TEST_F(AsioWrapper, AnUnconnectedSlotKeepsOutTheTokenButNotAbandonment) {
  {
    const auto result = astream::start(
        read(asio::bind_cancellation_slot(asio::cancellation_slot(), use_await(source.token()))));
    source.cancel();
    EXPECT_FALSE(runs_dry());
  }
  EXPECT_TRUE(runs_dry());
}

TEST_F(AsioWrapper, TheAllocatorPassesThroughOtherWrappers) {
  int live = 0;
  auto result = astream::start(read(asio::bind_executor(
      io, as_tuple(asio::bind_allocator(counting_allocator<char>(live), use_await)))));
  EXPECT_EQ(live, 1);
  send("a");
  io.run();
  EXPECT_EQ(std::get<1>(result.get_result()), 1U);
  EXPECT_EQ(live, 0);
}

TEST_F(AsioWrapper, ParallelGroup) {
  asio::steady_timer timer(io, 1h);
  check([&](auto token) {
    return make_parallel_group(read_line(deferred), timer.async_wait(deferred))
        .async_wait(wait_for_one(), token);
  });
}

TEST_F(AsioWrapper, ParallelGroupOfOperationsWithTheirOwnExecutors) {
  const auto strand = asio::make_strand(io);
  check([&](auto token) {
    return make_parallel_group(
               asio::bind_executor(strand, [&](auto t) { return read_line(std::move(t)); }))
        .async_wait(wait_for_one(), token);
  });
}

#if HAS_ERASED_HANDLERS
TEST_F(AsioWrapper, RangedParallelGroup) {
  check([&](auto token) {
    std::vector<decltype(read_line(deferred))> operations;
    operations.push_back(read_line(deferred));
    return make_parallel_group(std::move(operations)).async_wait(wait_for_one(), token);
  });
}

TEST_F(AsioWrapper, AnyCompletionHandler) {
  using signature = void(error_code, std::size_t);
  const auto erased = [&](auto token) {
    return asio::async_initiate<decltype(token), signature>(
        [&](asio::any_completion_handler<signature> handler) { read_line(std::move(handler)); },
        token);
  };
  check(erased);
  source = {};
  line.clear();
  check([&](auto token) { return erased(asio::bind_executor(asio::make_strand(io), token)); });
}

TEST_F(AsioWrapper, AForwardingWrapperOverAnErasedHandler) {
  using signature = void(error_code, std::size_t);
  check([&](auto token) {
    return asio::async_initiate<decltype(token), signature>(
        [&](asio::any_completion_handler<signature> handler) {
          read_line(asio::consign(std::move(handler), 0));
        },
        token);
  });
}

TEST_F(AsioWrapper, WhatIsConsignedOutlivesStepsThatAbandonmentCannotHoldBack) {
  using signature = void(error_code, std::size_t);
  struct state {
    std::string text;
    int blocks = 0;
    ~state() { EXPECT_EQ(blocks, 0); }
  };
  std::weak_ptr<state> watched;
  {
    const auto owned = std::make_shared<state>();
    watched = owned;
    auto token = asio::bind_allocator(counting_allocator<char>(owned->blocks),
                                      asio::consign(use_await, owned));
    send("half");
    abandon(asio::async_initiate<decltype(token), signature>(
        [&](asio::any_completion_handler<signature> handler) {
          asio::async_read_until(near, asio::dynamic_buffer(owned->text), '\n',
                                 asio::bind_executor(io, std::move(handler)));
        },
        token));
  }
  EXPECT_FALSE(watched.expired());
  EXPECT_TRUE(runs_dry());
  EXPECT_TRUE(watched.expired());
}
#endif

#if HAS_CANCEL_AFTER
TEST_F(AsioWrapper, CancelAfter) {
  check([&](auto token) {
    return read_line(asio::cancel_after(1h, asio::redirect_error(token, redirected)));
  });
  auto late = astream::start(read(asio::cancel_after(0ms, use_await_ec)));
  io.restart();
  io.run();
  EXPECT_EQ(std::get<0>(late.get_result()), asio::error::operation_aborted);
}

TEST_F(AsioWrapper, CancelAfterOverAnErasedHandlerTakesNoStepOnceAbandoned) {
  using signature = void(error_code, std::size_t);
  asio::steady_timer deadline(io);
  auto token = use_await;
  send("half");
  abandon(asio::async_initiate<decltype(token), signature>(
      [&](asio::any_completion_handler<signature> handler) {
        read_line(asio::cancel_after(deadline, 1h, std::move(handler)));
      },
      token));
  line.assign(2000, 'x');
  send("late\n");
  io.poll();
  deadline.cancel();
  EXPECT_TRUE(runs_dry());
  EXPECT_EQ(line, std::string(2000, 'x'));
  EXPECT_EQ(near.available(), 5U);
}

TEST_F(AsioWrapper, CancelAtWithABorrowedTimerUnderABoundExecutor) {
  asio::steady_timer timer(io);
  const auto deadline = std::chrono::steady_clock::now() + 1h;
  check([&](auto token) {
    return read_line(asio::cancel_at(timer, deadline, asio::bind_executor(io, token)));
  });
}
#endif

} // namespace asio_test
