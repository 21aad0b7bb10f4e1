// Pipelines whose neighbouring stages come from two lowerings of stages.hpp. The trace does not
// depend on which they are.
#include "trace.hpp"

#include <optional>

/// Destroys a started task at its nth suspension. Returns false if it finishes before that.
template <class Task> bool abandon_task_at(Task task, int nth) {
  auto running = astream::start(std::move(task));
  for (int waits = 1; waits < nth && !running.is_completed(); ++waits) t::run_one();
  if (running.is_completed()) return false;
  t::queue.clear();
  t::say("abandon at ", nth);
  return true;
}

template <class Task> void run_on_a_loop(Task task) {
  astream::run_loop loop;
  std::optional<astream::value_task<int>> running;
  loop.post([&] { running.emplace(astream::start(std::move(task))); });
  for (loop.poll(); !running->is_completed(); loop.poll()) t::run_one();
  t::say(running->get_result());
}

template <class Stream> void cancel_after_one(Stream stream) {
  astream::cancellation_source stop;
  auto items = std::move(stream).get_async_enumerator(stop.token());
  t::wait(items.move_next_async());
  stop.cancel();
  try {
    t::wait(items.move_next_async());
  } catch (const astream::operation_cancelled&) {
    t::say("cancelled");
  }
}

/// `make(n)` gives a stream whose source throws in place of item n.
template <class Ends, class Make> void exercise(const char* title, Make make) {
  t::say("== ", title);
  const auto stream = make(0);
  t::drain(stream);
  t::drain(stream, 1);
  t::drain(make(2));
  t::abandon_at(stream, 2);
  cancel_after_one(stream);
  t::say(t::run(Ends::sum(stream, 30)));
  t::say(t::run(astream::task<int>(Ends::sum(make(2), 100))));
  run_on_a_loop(Ends::sum(stream, 100));
  for (int nth = 1; abandon_task_at(Ends::sum(stream, 100), nth);) ++nth;
}

template <class Ends, class Middle> void pipelines() {
  using erased = astream::enumerable<int>;
  astream::set_abandon_handler([](const char* function) { t::say("skipped in ", function); });
  exercise<Ends>("inline", [](int n) { return Middle::template relay<Ends>(Ends::source(n)); });
  exercise<Ends>("erased by conversion", [](int n) {
    return erased(Middle::template relay<Ends>(erased(Ends::source(n))));
  });
  exercise<Ends>("erased, by hand", [](int n) {
    return Middle::erased_relay(Ends::source(n),
                                [](int item) -> astream::task<int> { return Ends::tenfold(item); });
  });
}
