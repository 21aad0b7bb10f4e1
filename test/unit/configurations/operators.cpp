// Exercises the operators that hold items under flags that the other tests are not built with. The
// exit status is the number of checks that failed.
#include <astream/async_mutex.hpp>
#include <astream/channel.hpp>
#include <astream/lines.hpp>
#include <astream/operators.hpp>
#include <astream/run_on.hpp>
#include <astream/task_group.hpp>
#include <astream/virtual_time.hpp>
#include <astream/when_any.hpp>
#include <astream/with_timeout.hpp>

#include <cstdio>
#include <string>

#ifdef __cpp_lib_ranges
#include <ranges>
#endif

namespace {

using namespace astream;
using namespace std::chrono_literals;

int failures = 0;

void check(bool passed, const char* what) {
  if (passed) return;
  std::printf("failed: %s\n", what);
  ++failures;
}

void operators_on_virtual_time() {
  const auto same = [](const long& x) { return x; };
  const auto flatten = flat_map([](std::vector<int> batch) { return batch; });
  const enumerable<int> merged = merge(iota(0, 3), repeat(1) | take(2));
  const enumerable<int> timed = merged | throttle(1s) | chunk_timeout(2, 5s) | flatten;
  const enumerable<int> sorted = timed | timeout(1h) | order_by(same) | chunk(2) | flatten;
  virtual_time_loop loop;
  check(loop.run(sorted | prefetch(2) | transform_concurrent(2, same) | sum()) == 5, "the sum");
  check(loop.elapsed() == 4s, "the time");
}

void lines_of_chunks() {
  check(sync_wait(from_range({"a\nb", "c"}) | split_lines() | last()) == "bc", "the last line");
}

void a_reader_without_an_executor() {
  const channel<int> queue(0);
  auto reading = start(queue | first());
  check(queue.try_write(3) && reading.get_result() == 3, "a write wakes the reader");
}

void several_tasks() {
  virtual_time_loop loop;
  const auto slow = [](const cancellation_token&) { return delay(2s); };
  const auto late = [&](const cancellation_token& stop) { return with_timeout(1s, slow, stop); };
  const auto quick = [&](const cancellation_token&) { return run_on(loop, [] { return 7; }); };
  check(std::get<1>(loop.run(when_any(late, quick))) == 7, "the quicker call wins");
  check(loop.elapsed() == 2s, "the loser is awaited");

  async_mutex mutex;
  async_mutex::guard held = loop.run(mutex.lock());
  task_group group;
  group.spawn(mutex.lock());
  auto joined = start(group.join());
  check(!joined.is_completed(), "a child waits for the mutex");
  held.release();
  check(joined.is_completed(), "its end ends the join");
}

#if ASTREAM_HAS_COROUTINES
/// The least that a native coroutine needs. It starts at once.
struct eager {
  struct promise_type {
    eager get_return_object() { return {}; }
    std::suspend_never initial_suspend() { return {}; }
    std::suspend_never final_suspend() noexcept { return {}; }
    void return_void() {}
    void unhandled_exception() { std::abort(); }
  };
};

eager await_each(virtual_time_loop& loop, async_mutex& mutex, int& finished) {
  const auto endless = [](const cancellation_token& stop) { return delay(1h, stop); };
  const auto one = [](const cancellation_token&) { return 1; };
  co_await resume_on(loop);
  const auto held = co_await mutex.lock();
  task_group group;
  group.spawn(delay(1s));
  co_await group.join();
  group.spawn(endless(group.token()));
  co_await group.dispose_async();
  co_await run_on(loop, [] {});
  try {
    co_await with_timeout(1s, endless);
  } catch (const timeout_error&) {
    ++finished;
  }
  finished += std::get<1>(co_await when_any(endless, one));
}

void from_native_coroutines() {
  virtual_time_loop loop;
  async_mutex mutex;
  int finished = 0;
  for (int i = 0; i < 2; ++i) await_each(loop, mutex, finished);
  loop.run_until_idle();
  check(finished == 4 && loop.elapsed() == 4s, "native coroutines take turns at the mutex");
}
#endif

#ifdef __cpp_lib_ranges
void standard_views() {
  using texts = std::vector<std::string>;
  using owner = decltype(from_range(std::views::all(texts())));
  using borrower = decltype(from_range(std::views::all(std::declval<texts&>())));
  static_assert(std::is_same_v<owner::value_type, std::string>);
  static_assert(std::is_same_v<borrower::value_type, std::string&>);

  texts names = {std::string(100, 'x')};
  check(sync_wait(from_range(names | std::views::reverse) | first()) == names[0],
        "a view leaves its container whole");
}

template <class F> std::size_t items_before_a_timeout(F expand) {
  const channel<int> queue(4);
  while (queue.try_write(1)) {
  }
  const auto ignore = catch_error([](std::exception_ptr) {});
  return virtual_time_loop().run(queue | chunk(9) | flat_map(expand) | throttle(1s) | timeout(5s) |
                                 ignore | count());
}

void views_of_a_batch() {
  using batch = std::vector<int>;
  const auto kept = std::views::filter([](int) { return true; });
  const auto doubled = std::views::transform([](int x) { return 2 * x; });
  check(items_before_a_timeout([&](batch& all) { return all | kept | doubled; }) == 4,
        "a view of a batch is finished");
  check(items_before_a_timeout([&](batch&) { return std::views::iota(0) | doubled; }) == 0,
        "a view that makes its elements is cancelled");
}
#endif

} // namespace

int main() {
  operators_on_virtual_time();
  lines_of_chunks();
  a_reader_without_an_executor();
  several_tasks();
#if ASTREAM_HAS_COROUTINES
  from_native_coroutines();
#endif
#ifdef __cpp_lib_ranges
  standard_views();
  views_of_a_batch();
#endif
  return failures;
}
