// What a pool gains for work that computes, and what its queue costs beside asio::thread_pool's.
// Other threads do the work, so these are timed by the wall clock.
#include "column.hpp"

#include <astream/operators.hpp>
#include <astream/run_on.hpp>
#include <astream/thread_pool.hpp>

#include <benchmark/benchmark.h>
#include <boost/asio/post.hpp>
#include <boost/asio/thread_pool.hpp>

#include <atomic>

namespace bench {
namespace {

const unsigned cores = std::thread::hardware_concurrency();
const number calls = number{64} * cores;
constexpr number posts = 100'000;

/// About a millisecond.
number compute(number value) {
  for (int i = 0; i < 1'000'000; ++i) value = opaque(value * 6364136223846793005 + 1);
  return value;
}

number on_one_thread() {
  number total = 0;
  for (number i = 0; i < calls; ++i) total += compute(i);
  return total;
}

/// The most that the machine allows: each thread has its share from the start.
number on_plain_threads() {
  std::atomic<number> total{0};
  std::vector<std::thread> threads;
  threads.reserve(cores);
  for (unsigned first = 0; first < cores; ++first)
    threads.emplace_back([&total, first] {
      for (number i = first; i < calls; i += cores) total += compute(i);
    });
  for (std::thread& each : threads) each.join();
  return total;
}

number on_a_pool() {
  static astream::thread_pool pool;
  const auto map = [](number i) { return astream::run_on(pool, [i] { return compute(i); }); };
  return astream::sync_wait(astream::iota(number{0}, calls) |
                            astream::transform_concurrent(4 * cores, map) | astream::sum());
}

template <class F> void post(astream::thread_pool& pool, F job) { pool.post(job); }
template <class F> void post(boost::asio::thread_pool& pool, F job) {
  boost::asio::post(pool, job);
}

/// Each job posts the next of its chain. `Chains` of them are posted from outside.
template <class Pool, number Chains> number chains() {
  static Pool pool(cores);
  static std::atomic<number> running;
  struct link {
    number left;
    void operator()() const {
      if (left > 1)
        bench::post(pool, link{left - 1});
      else if (--running == 0)
        running.notify_one();
    }
  };
  running = Chains;
  for (number i = 0; i < Chains; ++i) bench::post(pool, link{posts / Chains});
  for (number seen = running; seen != 0; seen = running) running.wait(seen);
  return posts;
}

void add_row(const char* name, number (*run)(), number items, number expected) {
  benchmark::RegisterBenchmark(name, [=](benchmark::State& state) {
    state.counters["items"] = static_cast<double>(items);
    for ([[maybe_unused]] auto round : state)
      if (run() != expected) return state.SkipWithError("its sum differs from the plain loop's");
  })->UseRealTime();
}

} // namespace
} // namespace bench

int main(int argc, char** argv) {
  using namespace bench;
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  const number sum = on_one_thread();
  add_row("compute/serial", on_one_thread, calls, sum);
  add_row("compute/threads", on_plain_threads, calls, sum);
  add_row("compute/pool", on_a_pool, calls, sum);
  add_row("outside/pool", chains<astream::thread_pool, posts>, posts, posts);
  add_row("outside/asio", chains<boost::asio::thread_pool, posts>, posts, posts);
  add_row("chains/pool", chains<astream::thread_pool, 100>, posts, posts);
  add_row("chains/asio", chains<boost::asio::thread_pool, 100>, posts, posts);
  add_row("chain/pool", chains<astream::thread_pool, 1>, posts, posts);
  add_row("chain/asio", chains<boost::asio::thread_pool, 1>, posts, posts);
  benchmark::AddCustomContext("compiler", __VERSION__);
  benchmark::AddCustomContext("cores", std::to_string(cores));
  return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
