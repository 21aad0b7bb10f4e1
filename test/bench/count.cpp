// `count ROW COLUMN` runs one workload inside `counted`, for callgrind, and prints its number of
// items. It prints nothing if the column lacks the row.
#include "registry.hpp"

#include <cstdio>

extern "C" [[gnu::noinline]] bench::number counted(bench::workload run, bench::number items) {
  return bench::opaque(run(items));
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  auto& columns = bench::table<bench::workload>()[argv[1]];
  if (!columns.contains(argv[2])) return 0;
  const bench::workload run = columns.at(argv[2]);
  const bench::number items = bench::items_of(argv[1]);
  run(items); // leaves the costs of a first call behind
  if (counted(run, items) != columns.at("plain")(items)) {
    std::fputs("its sum differs from the plain loop's\n", stderr);
    return 1;
  }
  std::printf("%lu\n", items);
}
