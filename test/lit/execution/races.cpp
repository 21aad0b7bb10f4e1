// Completion, cancellation and disposal race on three threads, in seeded rounds. There must be no
// report from ThreadSanitizer and no lost wake-up, and every clean-up must run exactly once.
// RUN: %plugin_cxx -std=c++17 -O1 -g -fsanitize=thread -pthread %s -o %t
// RUN: %t 100000 | FileCheck %s
#include <astream/astream.hpp>

#include <atomic>
#include <chrono>
#include <cstdio>
#include <deque>
#include <future>
#include <memory>
#include <random>
#include <thread>
#include <vector>

constexpr int items = 3, rounds_at_once = 50;

astream::run_loop completer, canceller;

struct race {
  explicit race(unsigned seed) {
    std::minstd_rand random(seed * 2654435761U);
    const auto below = [&](int bound) { return static_cast<int>(random() / 7 % bound); };
    cancel_at = below(items + 2);
    stop_after = 1 + below(items + 1);
    shape = below(3);
    capture = below(2);
    cancel_linked = below(2);
    sleeps = below(4) == 0;
  }

  /// At one chosen step of the run, another thread is told to cancel it.
  void reach(int step) const {
    if (step == cancel_at)
      canceller.post([source = cancel_linked ? linked : own] { source.cancel(); });
  }

  int cancel_at, stop_after, shape;
  bool capture, cancel_linked, sleeps;
  astream::cancellation_source own, linked;
  // Not atomic: the runtime must order every hand-over between threads.
  int source_cleanups = 0, relay_cleanups = 0, received = 0;
  bool cancelled = false, in_order = true;
};

/// May resume the body before await_suspend has returned.
struct hop_to {
  astream::executor& target;
  bool await_ready() const { return false; }
  void await_suspend(astream::continuation next) const { target.post(next); }
  void await_resume() const {}
};

[[async_iterator]] astream::inline_enumerable<int>
source(race& state, [[enumerator_cancellation]] astream::cancellation_token stop) {
  [[defer]] {
    state.reach(items);
    co_await hop_to{completer};
    ++state.source_cleanups;
  }
  for (int i = 0; i < items; ++i) {
    const astream::completion_source<int> reply;
    const auto settled = std::make_shared<std::atomic<bool>>(false);
    const astream::cancellation_registration on_stop(stop, [reply, settled] {
      if (!settled->exchange(true, std::memory_order_relaxed))
        reply.set_exception(std::make_exception_ptr(astream::operation_cancelled()));
    });
    state.reach(i);
    if (state.sleeps && i == state.cancel_at) co_await astream::delay(std::chrono::hours(1), stop);
    completer.post([reply, settled, i] {
      if (!settled->exchange(true, std::memory_order_relaxed)) reply.set_result(i);
    });
    co_yield co_await reply.task().configure_await(state.capture);
  }
}

template <class Stream>
[[async_iterator]] astream::inline_enumerable<int> relay(race& state, Stream input) {
  [[defer]] {
    co_await astream::yield_now();
    state.in_order &= state.source_cleanups == 1;
    ++state.relay_cleanups;
  }
  for co_await (int item :
                input.with_cancellation(state.linked.token()).configure_await(state.capture))
    co_yield item;
}

template <class Stream> [[async]] astream::task<> loop_over(race& state, Stream input) {
  for co_await (int item : std::move(input)) {
    state.in_order &= item == state.received;
    if (++state.received == state.stop_after) break;
  }
}

[[async]] astream::task<> by_hand(race& state, astream::enumerable<int> input) {
  [[await_using]] auto run = input.get_async_enumerator().configure_await(state.capture);
  while (state.received < state.stop_after && co_await run.move_next_async())
    state.in_order &= run.current() == state.received++;
}

[[async]] astream::task<> play(race& state) {
  using erased = astream::enumerable<int>;
  const auto first = source(state, state.own.token());
  try {
    if (state.shape == 0)
      co_await loop_over(state, relay(state, first));
    else if (state.shape == 1)
      co_await loop_over(state, erased(relay(state, erased(first))));
    else
      co_await by_hand(state, relay(state, erased(first)));
  } catch (const astream::operation_cancelled&) {
    state.cancelled = true;
  }
}

std::atomic<int> finished{0};
int faults = 0, cancelled = 0;

[[async]] astream::task<> play_all(int rounds) {
  for (int first = 0; first < rounds; first += rounds_at_once) {
    std::deque<race> states;
    std::vector<astream::value_task<>> running;
    for (int i = first; i < rounds && i < first + rounds_at_once; ++i)
      running.push_back(astream::start(play(states.emplace_back(i))));
    for (std::size_t i = 0; i < running.size(); ++i) {
      co_await running[i];
      const race& state = states[i];
      const bool complete = state.received == std::min(state.stop_after, items);
      if (state.source_cleanups != 1 || state.relay_cleanups != 1 || !state.in_order ||
          complete == state.cancelled) {
        std::printf("round %zu went wrong\n", first + i);
        ++faults;
      }
      cancelled += state.cancelled;
      finished.fetch_add(1, std::memory_order_relaxed);
    }
  }
}

int main(int argc, char** argv) {
  const int rounds = argc > 1 ? std::atoi(argv[1]) : 1000;
  std::thread threads[] = {std::thread([] { completer.run(); }),
                           std::thread([] { canceller.run(); })};
  auto all = std::async(std::launch::async, [&] { astream::sync_wait(play_all(rounds)); });
  for (int seen = 0; all.wait_for(std::chrono::seconds(60)) != std::future_status::ready;) {
    if (std::exchange(seen, finished.load()) != finished) continue;
    std::fprintf(stderr, "round %d lost a wake-up\n", seen);
    std::abort();
  }
  all.get();
  completer.stop();
  canceller.stop();
  for (std::thread& thread : threads) thread.join();
  std::printf("%d rounds, %d faults, %d cancelled\n", finished.load(), faults, cancelled);
}

// CHECK: 100000 rounds, 0 faults, {{[1-9][0-9][0-9][0-9]+}} cancelled
