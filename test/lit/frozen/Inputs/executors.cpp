// Where bodies resume, with real threads, timers and cancellation.
#include "trace.hpp"

#include <chrono>
#include <thread>

using namespace std::chrono_literals;
using astream::cancellation_token;
using astream::enumerable;
using astream::task;
using t::say;

astream::run_loop worker;

const char* place() { return astream::executor::current() == &worker ? "worker" : "home"; }

/// May resume the body before await_suspend has returned.
struct to_worker {
  bool await_ready() const { return false; }
  void await_suspend(astream::continuation next) const { worker.post(next); }
  void await_resume() const {}
};

struct resumes_at_once : to_worker {
  void await_suspend(astream::continuation next) const { next.resume(); }
};

struct declines : to_worker {
  bool await_suspend(astream::continuation) const { return false; }
};

[[async_iterator]] astream::inline_enumerable<int> remote(int count) {
  [[defer]] {
    co_await to_worker();
    say("closed at ", place());
  }
  for (int n = 0; n < count; ++n) {
    co_await to_worker();
    co_yield n;
  }
}

template <class Stream> [[async]] task<> count_at_home(Stream input, bool capture) {
  int total = 0, at_home = 0;
  for co_await (int n : std::move(input).configure_await(capture)) {
    total += n;
    at_home += astream::executor::current() != &worker;
  }
  say(total, ", ", at_home, " at home");
}

[[async_iterator]] enumerable<int> ticks([[enumerator_cancellation]] cancellation_token stop = {}) {
  [[defer]] {
    co_await astream::yield_now();
    say("ticks closed at ", place());
  }
  co_await astream::delay(1ms, stop);
  co_yield 1;
  co_await astream::delay(1h, stop);
  co_yield 2;
}

[[async]] task<> cancelled_from_afar() {
  const astream::cancellation_source stop;
  try {
    for co_await (int n : ticks().with_cancellation(stop.token())) {
      say("tick ", n);
      worker.post([stop] { stop.cancel(); });
    }
  } catch (const astream::operation_cancelled&) {
    say("cancelled at ", place());
  }
}

[[async]] task<int> answered_from_afar() {
  const astream::completion_source<int> reply;
  worker.post([reply] { reply.set_result(7); });
  co_return co_await reply.task();
}

[[async]] task<> all() {
  co_await count_at_home(remote(200), true);
  co_await count_at_home(remote(200), false);
  co_await count_at_home(enumerable<int>(remote(200)), true);
  co_await count_at_home(enumerable<int>(remote(200)), false);
  co_await cancelled_from_afar();
  auto started = astream::start(answered_from_afar());
  const int answer = co_await started;
  say(answer, " at ", place());
  for (int round = 0; round < 100'000; ++round) {
    co_await resumes_at_once();
    co_await declines();
  }
  say("done at ", place());
}

int main() {
  std::thread thread([] { worker.run(); });
  astream::sync_wait(all());
  worker.stop();
  thread.join();
}
