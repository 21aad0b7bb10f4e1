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
  auto awaiter = task.get_awaiter();
  if (awaiter.await_suspend({})) {
    while (waiting) std::exchange(waiting, {}).resume();
  }
  return awaiter.await_resume();
}

template <class Erased> constexpr std::size_t inline_size(const Erased&) { return 0; }
template <class Recipe>
constexpr std::size_t inline_size(const astream::detail::inline_enumerable_of<Recipe>&) {
  return sizeof(astream::detail::machine<Recipe>);
}
template <class Recipe>
constexpr std::size_t inline_size(const astream::detail::inline_task_of<Recipe>&) {
  return sizeof(astream::detail::machine<Recipe>);
}

/// The machines of a call, wherever they live.
template <class Call> std::size_t size_of(Call call) {
  astream::release_spare_memory();
  start_metering();
  const auto made = call();
  return stop_metering() + inline_size(made);
}

/// The memory of `count` enumerators that are each suspended at an await, handles included.
template <class Call> std::size_t size_of_suspended(std::size_t count, Call call) {
  struct suspended {
    decltype(call().get_async_enumerator()) run;
  };
  astream::release_spare_memory();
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
