// Exercises scheduling and cancellation under flags that GoogleTest itself cannot be built with.
// The exit status is the number of checks that failed.
#include <astream/delay.hpp>

#include <chrono>
#include <cstdio>

#if ASTREAM_HAS_THREADS
#include <astream/interrupt.hpp>
#include <astream/thread_pool.hpp>
#endif
#if ASTREAM_HAS_STOP_TOKEN
#include <stop_token>
#endif

namespace {

int failures = 0;

void check(bool passed, const char* what) {
  if (passed) return;
  std::printf("failed: %s\n", what);
  ++failures;
}

void delay_without_an_executor() {
  struct waiter {
    astream::detail::blocking_wait wait;
    astream::executor* resumed_on = nullptr;
  } body;
  const astream::executor_scope none(nullptr);
  auto awaiter = astream::delay(std::chrono::milliseconds(1));
  awaiter.await_suspend(astream::continuation(
      [](void* address) {
        auto& self = *static_cast<waiter*>(address);
        self.resumed_on = astream::executor::current();
        self.wait.signal();
      },
      &body));
  body.wait.wait();
  check(body.resumed_on == &astream::background_executor(), "a delay resumes in the background");
}

void linked_cancellation() {
  const astream::cancellation_source first;
  const astream::cancellation_source second;
  int calls = 0;
  const astream::cancellation_registration registration(
      astream::detail::link_tokens(first.token(), second.token()), [&] { ++calls; });
  second.cancel();
  first.cancel();
  check(calls == 1, "a linked token calls back once");
}

void wait_for(const astream::cancellation_token& stop) {
  astream::detail::blocking_wait wait;
  const astream::cancellation_registration registration(stop, [&] { wait.signal(); });
  wait.wait();
}

void timed_cancellation() {
  const astream::cancellation_source source;
  source.cancel_after(std::chrono::milliseconds(1));
  const auto linked = astream::cancellation_source::linked(source.token());
  wait_for(linked.token());
  check(source.is_cancellation_requested(), "a timer cancels its source");
}

#if ASTREAM_HAS_THREADS
void a_signal_on_a_pool() {
  const astream::cancel_on_interrupt interrupt;
  astream::thread_pool(2).post([] { std::raise(SIGINT); });
  check(interrupt.token().is_cancellation_requested(), "a pool's work interrupts");
}
#endif

#if ASTREAM_HAS_STOP_TOKEN
void stop_token_conversion() {
  check(!astream::cancellation_token(std::stop_token()).can_be_cancelled(), "empty stays empty");
  std::stop_source source;
  bool called = false;
  astream::cancellation_registration registration;
  registration = {source.get_token(), [&] {
                    registration = {}; // the last reference to the converted token
                    called = true;
                  }};
  source.request_stop();
  check(called, "a stop request runs callbacks");
  check(astream::cancellation_source::linked(source.get_token()).is_cancellation_requested(),
        "a source may be linked to it");
  const astream::cancellation_token late = source.get_token();
  check(late.is_cancellation_requested(), "a stopped token converts to a cancelled one");
}
#endif

} // namespace

int main() {
  delay_without_an_executor();
  linked_cancellation();
  timed_cancellation();
#if ASTREAM_HAS_THREADS
  a_signal_on_a_pool();
#endif
#if ASTREAM_HAS_STOP_TOKEN
  stop_token_conversion();
#endif
  return failures;
}
