// What each way of writing the workloads offers to the benchmark program.
#ifndef ASTREAM_BENCH_COLUMN_HPP
#define ASTREAM_BENCH_COLUMN_HPP

#include <cstddef>
#include <string_view>

namespace bench {

using number = unsigned long;

/// Handles `items` items, and returns a sum that every column must agree on.
using workload = number (*)(number items);
/// Returns a number of bytes.
using measure = std::size_t (*)();

bool add(const char* column, const char* row, workload run);
bool add(const char* column, const char* row, measure size);

/// `stop_metering` returns the bytes asked of operator new since `start_metering`.
void start_metering();
std::size_t stop_metering();

/// Stands for the work of real code, at no cost: it has a side effect and an unknown result.
inline number opaque(number value) {
  asm volatile("" : "+r"(value));
  return value;
}

inline bool wanted(number value) { return value % 4 != 0; }
inline number mapped(number value) { return value * 3 + 1; }

inline constexpr number short_stream = 4;
inline constexpr std::size_t page_size = 4096;
inline constexpr number words_per_page = 640;
inline constexpr std::size_t million = 1'000'000;

/// `page_size` bytes that hold `words_per_page` words, each followed by a space.
const char* page(number index);

inline std::string_view word_at(const char* start) {
  const char* end = start;
  while (*end != ' ') ++end;
  return {start, static_cast<std::size_t>(end - start)};
}
inline number weight(std::string_view word) {
  return word.size() + static_cast<unsigned char>(word.front());
}

} // namespace bench

#endif
