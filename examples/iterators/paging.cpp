// A server that answers in pages, seen as one flat stream. A page is asked for only when the
// consumer has used up the one before.
//
//   usage: paging [LAST_VALUE]
#include <astream/astream.hpp>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <vector>

/// Stands in for a remote service that holds the numbers from 1 to 8.
class server {
public:
  [[async]] astream::task<std::optional<std::vector<int>>> next_page() {
    std::puts("asking for a page");
    co_await astream::delay(std::chrono::milliseconds(20));
    if (next_ > last) co_return std::nullopt;
    std::vector<int> page;
    while (page.size() < page_size && next_ <= last) page.push_back(next_++);
    co_return page;
  }

private:
  static constexpr int last = 8;
  static constexpr std::size_t page_size = 3;
  int next_ = 1;
};

[[async_iterator]] astream::enumerable<int> values_from(server& source) {
  for (;;) {
    const auto page = co_await source.next_page();
    if (!page) co_return;
    for (int value : *page) co_yield value;
  }
}

[[async]] astream::task<> print_values(std::optional<int> last) {
  server source;
  for co_await (int value : values_from(source)) {
    std::printf("%d\n", value);
    if (value == last) break;
  }
}

int main(int argc, char** argv) {
  std::optional<int> last;
  if (argc > 1) last = std::atoi(argv[1]);
  astream::sync_wait(print_values(last));
}
