// What every benchmark program has: the columns' workloads, their input and a metered heap.
#include "registry.hpp"

#include <astream/memory.hpp>

#include <cstdlib>
#include <new>
#include <random>
#include <vector>

namespace bench {
namespace {

constexpr std::size_t distinct_pages = 8;

bool metering = false;
std::size_t metered_bytes = 0, metered_blocks = 0;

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

} // namespace

bool add(const char* column, const char* row, workload run) {
  return table<workload>()[row].emplace(column, run).second;
}
bool add(const char* column, const char* row, measure size) {
  return table<measure>()[row].emplace(column, size).second;
}

void start_metering() {
  astream::release_spare_memory();
  metered_bytes = metered_blocks = 0;
  metering = true;
}
std::size_t stop_metering() {
  metering = false;
  return metered_bytes;
}

std::size_t allocations() { return metered_blocks; }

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
