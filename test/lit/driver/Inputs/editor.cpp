// Every construct that clangd would misread without the shipped .clangd.
#include <astream/astream.hpp>

#include <memory>
#include <string>

namespace db {
struct cursor {
  astream::task<bool> move_next_async();
  std::string& current();
  astream::task<> dispose_async();
};
astream::task<cursor> open(astream::cancellation_token stop);
astream::task<int> log(std::string text);
} // namespace db

[[async_iterator]] astream::enumerable<std::string>
rows([[enumerator_cancellation]] astream::cancellation_token stop = {}) {
  [[await_using]] auto cursor = co_await db::open(stop);
  [[defer]] { co_await db::log("over"); }
  try {
    for co_await (auto& row : cursor) co_yield row;
  } catch (const std::exception& error) {
    const int written = co_await db::log(error.what());
    auto more = co_await db::log(std::to_string(written));
    co_yield std::to_string(more);
  }
}

[[async_iterator]] astream::inline_enumerable<std::unique_ptr<int>> boxes() {
  co_yield std::make_unique<int>(1);
}

[[iterator]] astream::generator<std::pair<int, int>> pairs() { co_yield {1, 2}; }

template <class Stream> [[async]] astream::inline_task<int> count(Stream stream) {
  int seen = 0;
  for co_await ([[maybe_unused]] auto&& item : stream) ++seen;
  co_return seen;
}

[[async, runtime_async]] astream::task<std::size_t> total(astream::cancellation_token stop) {
  std::size_t sum = co_await count(rows());
  for co_await (std::string row : rows()) sum += row.size();
  for co_await (auto& row : rows().with_cancellation(stop)) sum += row.size();
  for co_await (const auto& row : rows().get_async_enumerator()) sum += row.size();
  for co_await (std::unique_ptr<int> box : boxes()) sum += *box;
  for co_await (auto& box : boxes()) sum += *box;
  for (auto [first, second] : pairs()) sum += first + second;
  auto twice = [sum] [[async]] (int times) -> astream::task<std::size_t> { co_return times* sum; };
  co_return co_await twice(2);
}

#ifdef MISTAKES
[[async]] astream::task<> mistakes() {
  for co_await (auto row : rows()) row.no_such_member();
  [[defer]] { co_await db::log(1, 2); }
}
#endif
