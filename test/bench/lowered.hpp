// How the lowered columns suspend, run and measure a workload. native.hpp is its counterpart.
#ifndef ASTREAM_BENCH_LOWERED_HPP
#define ASTREAM_BENCH_LOWERED_HPP

#include "column.hpp"

#include <astream/astream.hpp>

namespace bench::COLUMN {

inline astream::continuation waiting;

/// Really suspends, until `drive` resumes it. No event loop's cost dilutes the comparison.
struct suspension {
  bool await_ready() const noexcept { return false; }
  void await_suspend(astream::continuation next) const noexcept { waiting = next; }
  void await_resume() const noexcept {}
};

template <class Task> number drive(Task task) {
  auto running = astream::start(std::move(task));
  while (waiting) std::exchange(waiting, {}).resume();
  return running.get_result();
}

template <class Stream> auto run_of(Stream stream) -> decltype(stream.get_async_enumerator());
template <class Task> auto run_of(Task task) -> decltype(task.get_awaiter());

/// The blocks that a call allocates, or with none, the enumerator or awaiter that holds it all.
template <class Call> std::size_t size_of(Call call) {
  start_metering();
  [[maybe_unused]] const auto made = call();
  const std::size_t blocks = stop_metering();
  return blocks ? blocks : sizeof(decltype(run_of(call())));
}

/// The memory of `count` enumerators that are each suspended at an await, handles included.
template <class Call> std::size_t size_of_suspended(std::size_t count, Call call) {
  struct suspended {
    decltype(call().get_async_enumerator()) run;
  };
  start_metering();
  auto* all = static_cast<suspended*>(::operator new(count * sizeof(suspended)));
  for (std::size_t i = 0; i < count; ++i)
    (void)(::new (all + i) suspended{call().get_async_enumerator()})->run.move_next_async();
  const std::size_t bytes = stop_metering();
  waiting = {};
  for (std::size_t i = 0; i < count; ++i) all[i].~suspended();
  ::operator delete(all);
  return bytes;
}

} // namespace bench::COLUMN

#endif
