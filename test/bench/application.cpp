// A file of ordinary streams and their consumers, for compile time and code size. `run` repeats
// the namespace `copy`, and derives the native form as it does for the workloads.
#include "column.hpp"
#include "lowered.hpp"

#include <string>
#include <vector>

namespace bench::COLUMN {

astream::task<std::vector<std::string>> fetch(int page);
astream::task<bool> store(const std::string& line);

namespace copy {

[[async_iterator]] astream::enumerable<std::string> lines(std::string prefix, int pages) {
  for (int page = 0; page < pages; ++page) {
    const std::vector<std::string> batch = co_await fetch(page);
    for (const std::string& line : batch) {
      if (!line.empty()) co_yield prefix + line;
    }
    co_await suspension{};
  }
}

[[async]] astream::task<number> copy_lines(int pages) {
  number total = 0;
  for co_await (const std::string& line : lines("> ", pages)) {
    const bool stored = co_await store(line);
    if (!stored) break;
    total += line.size();
  }
  co_return total;
}

} // namespace copy

} // namespace bench::COLUMN
