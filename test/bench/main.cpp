// Times every workload that the linked columns have added, and checks their sums. Sizes go into the
// report's context, as "bytes/ROW/COLUMN".
#include "column.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <new>
#include <random>
#include <string>
#include <vector>

namespace bench {
namespace {

constexpr number items = 64 * words_per_page;
constexpr std::size_t distinct_pages = 8;

bool metering = false;
std::size_t metered_bytes = 0, metered_blocks = 0;

template <class Function> auto& table() {
  static std::map<std::string, std::map<std::string, Function>> by_row_and_column;
  return by_row_and_column;
}

std::string make_pages() {
  std::mt19937 random(1);
  std::string text;
  for (std::size_t i = 0; i < distinct_pages; ++i) {
    std::vector<std::size_t> lengths(words_per_page, 1);
    for (std::size_t spare = page_size - 2 * words_per_page; spare > 0; --spare)
      ++lengths[random() % words_per_page];
    for (const std::size_t length : lengths)
      text.append(length, static_cast<char>('a' + random() % 26)).push_back(' ');
  }
  return text;
}

const std::string pages = make_pages();

void time(benchmark::State& state, workload run, number expected) {
  start_metering();
  const number sum = run(items);
  stop_metering();
  state.counters["allocations"] = static_cast<double>(metered_blocks);
  state.counters["items"] = items;
  if (sum != expected) state.SkipWithError("its sum differs from the plain loop's");
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(run(opaque(items)));
}

} // namespace

bool add(const char* column, const char* row, workload run) {
  return table<workload>()[row].emplace(column, run).second;
}
bool add(const char* column, const char* row, measure size) {
  return table<measure>()[row].emplace(column, size).second;
}

void start_metering() {
  metered_bytes = metered_blocks = 0;
  metering = true;
}
std::size_t stop_metering() {
  metering = false;
  return metered_bytes;
}

const char* page(number index) { return pages.data() + index % distinct_pages * page_size; }

} // namespace bench

[[gnu::noinline]] void* operator new(std::size_t size) {
  if (bench::metering) {
    bench::metered_bytes += size;
    ++bench::metered_blocks;
  }
  if (void* block = std::malloc(size)) return block;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t) noexcept { std::free(block); }

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  for (const auto& [row, columns] : bench::table<bench::workload>()) {
    const bench::number expected = columns.at("plain")(bench::items);
    for (const auto& [column, run] : columns)
      benchmark::RegisterBenchmark((row + "/" + column).c_str(), bench::time, run, expected);
  }
  benchmark::AddCustomContext("compiler", __VERSION__);
  for (const auto& [row, columns] : bench::table<bench::measure>())
    for (const auto& [column, size] : columns)
      benchmark::AddCustomContext("bytes/" + row + "/" + column, std::to_string(size()));
  return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
