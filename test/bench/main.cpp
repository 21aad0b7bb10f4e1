// Times every workload that the linked columns have added, and checks their sums. Sizes go into the
// report's context, as "bytes/ROW/COLUMN".
#include "registry.hpp"

#include <benchmark/benchmark.h>

namespace bench {
namespace {

void time(benchmark::State& state, workload run, number items, number expected) {
  start_metering();
  const number sum = run(items);
  stop_metering();
  state.counters["allocations"] = static_cast<double>(allocations());
  state.counters["items"] = static_cast<double>(items);
  if (sum != expected) state.SkipWithError("its sum differs from the plain loop's");
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(run(opaque(items)));
}

} // namespace
} // namespace bench

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  for (const auto& [row, columns] : bench::table<bench::workload>()) {
    const bench::number items = bench::items_of(row), expected = columns.at("plain")(items);
    for (const auto& [column, run] : columns)
      benchmark::RegisterBenchmark((row + "/" + column).c_str(), bench::time, run, items, expected);
  }
  benchmark::AddCustomContext("compiler", __VERSION__);
  for (const auto& [row, columns] : bench::table<bench::measure>())
    for (const auto& [column, size] : columns)
      benchmark::AddCustomContext("bytes/" + row + "/" + column, std::to_string(size()));
  return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
