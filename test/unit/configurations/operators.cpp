// Exercises the operators that hold items under flags that the other tests are not built with. The
// exit status is the number of checks that failed.
#include <astream/channel.hpp>
#include <astream/operators.hpp>
#include <astream/virtual_time.hpp>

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

void a_reader_without_an_executor() {
  const channel<int> queue(0);
  auto reading = start(queue | first());
  check(queue.try_write(3) && reading.get_result() == 3, "a write wakes the reader");
}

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
  a_reader_without_an_executor();
#ifdef __cpp_lib_ranges
  standard_views();
  views_of_a_batch();
#endif
  return failures;
}
