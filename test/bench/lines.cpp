// Reads a file by one method, and prints its lines, their bytes, the seconds and the peak of memory
// in KiB.
#include <astream/lines.hpp>

#include <chrono>
#include <cstdio>
#include <fstream>

namespace {

struct totals {
  std::size_t lines = 0, bytes = 0;

  void add(const std::string& line) {
    ++lines;
    bytes += line.size();
  }
};

totals by_getline(const char* path) {
  totals all;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) all.add(line);
  return all;
}

[[async]] astream::task<totals> by_read_lines(const char* path) {
  totals all;
  for co_await (const std::string& line : astream::read_lines(path)) all.add(line);
  co_return all;
}

/// The peak that getrusage gives would include that of the parent process.
long peak_memory() {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;)
    if (long size = 0; word == "VmHWM:" && status >> size) return size;
  return 0;
}

} // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const auto start = std::chrono::steady_clock::now();
  const totals all = argv[1] == std::string_view("getline")
                         ? by_getline(argv[2])
                         : astream::sync_wait(by_read_lines(argv[2]));
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::printf("%zu %zu %f %ld\n", all.lines, all.bytes, taken.count(), peak_memory());
}
