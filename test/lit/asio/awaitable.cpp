// An asio::awaitable awaits our tasks and streams on its own executor. Asio's cancellation reaches a
// loop's token, and clean-ups and handlers still get to await after it.
// RUN: %run_both -std=c++20 -fsanitize=address
#include <astream/asio.hpp>
#include <astream/astream.hpp>

#include <boost/asio/co_spawn.hpp>
#include <boost/asio/steady_timer.hpp>

#include <chrono>
#include <cstdio>
#include <memory>
#include <thread>

namespace asio = boost::asio;
using namespace std::chrono_literals;
using strand = asio::strand<asio::io_context::executor_type>;

const strand* home;
void say(const char* what) {
  std::printf("%s%s\n", what, home->running_in_this_thread() ? "" : "*");
}

asio::awaitable<void> step(const char* name) {
  const auto executor = co_await asio::this_coro::executor;
  co_await asio::post(executor, asio::use_awaitable);
  say(name);
}

[[async]] astream::task<std::unique_ptr<int>> make(int n) {
  co_await astream::delay(1ms);
  say("made");
  co_return std::make_unique<int>(n);
}
[[async]] astream::task<int&> lend(int& n) { co_return n; }
[[async]] astream::inline_task<int> twice(int n) { co_return 2 * n; }

[[async_iterator]] astream::enumerable<int>
ticks(int ready, [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
  [[defer]] {
    co_await astream::yield_now();
    say("ticks closed");
  }
  for (int n = 0; n < ready; ++n) {
    co_await astream::yield_now();
    say("tick");
    co_yield n;
  }
  co_await astream::delay(1h, stop);
}

struct connection {
  asio::awaitable<void> dispose_async() const { return step("connection closed"); }
};

asio::awaitable<void> unmarked() {
  const std::unique_ptr<int> made = co_await make(1);
  const int& lent = co_await lend(*made);
  say(&lent == made.get() ? "lent" : "copied");

  astream::completion_source<int> elsewhere;
  const std::jthread worker([&] { elsewhere.set_result(2); });
  const int result = co_await elsewhere.task();
  say(result == 2 ? "back" : "wrong");
}

[[async]] asio::awaitable<void> by_hand() {
  [[await_using]] auto items = ticks(2).get_async_enumerator();
  const auto first = co_await items.next();
  const int doubled = co_await twice(*first + 1);
  say(doubled == 2 ? "first" : "wrong");
}

[[async]] asio::awaitable<void> endless(asio::cancellation_signal* signal) {
  [[defer]] { say("plain"); }
  [[await_using]] const connection open;
  [[defer]] { co_await step("goodbye"); }
  const auto executor = co_await asio::this_coro::executor;
  try {
    for co_await (int n : ticks(1)) {
      if (signal && n == 0)
        asio::post(executor, [signal] { signal->emit(asio::cancellation_type::terminal); });
    }
  } catch (const astream::operation_cancelled&) {
    co_await step("rolled back");
  }
  co_await step("not cancelled");
}

template <class Make> void run(const char* title, Make make) {
  std::puts(title);
  asio::io_context io;
  asio::cancellation_signal signal;
  const strand serial(io.get_executor());
  home = &serial;
  const auto done = [](std::exception_ptr error) { std::puts(error ? "failed" : "done"); };
  asio::co_spawn(serial, make(signal), asio::bind_cancellation_slot(signal.slot(), done));
  const std::jthread second([&] { io.run(); });
  io.run();
}

int main() {
  // CHECK: unmarked
  run("unmarked", [](auto&) { return unmarked(); });
  // CHECK-NEXT: made{{$}}
  // CHECK-NEXT: lent{{$}}
  // CHECK-NEXT: back{{$}}
  // CHECK-NEXT: done

  // CHECK-NEXT: by hand
  run("by hand", [](auto&) { return by_hand(); });
  // CHECK-NEXT: tick{{$}}
  // CHECK-NEXT: first{{$}}
  // CHECK-NEXT: ticks closed{{$}}
  // CHECK-NEXT: done

  // CHECK-NEXT: cancelled
  run("cancelled", [](auto& signal) { return endless(&signal); });
  // CHECK-NEXT: tick{{$}}
  // CHECK-NEXT: ticks closed{{$}}
  // CHECK-NEXT: rolled back{{$}}
  // CHECK-NEXT: goodbye{{$}}
  // CHECK-NEXT: connection closed{{$}}
  // CHECK-NEXT: plain{{$}}
  // CHECK-NEXT: failed

  // CHECK-NEXT: destroyed
  std::puts("destroyed");
  astream::set_abandon_handler([](const char* function) { std::puts(function); });
  asio::io_context other;
  const strand unused(other.get_executor());
  home = &unused;
  {
    asio::io_context io;
    asio::co_spawn(io, endless(nullptr), [](std::exception_ptr) { std::puts("called"); });
    io.poll();
  }
  // CHECK-NEXT: tick
  // CHECK-NEXT: ticks{{$}}
  // CHECK-NEXT: plain
  // CHECK-NEXT: endless
  std::puts("end");
  // CHECK-NEXT: end
}
