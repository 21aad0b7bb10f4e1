// Runs random pipelines and trees of tasks, on virtual time or on real threads, and audits each.
//
//   simulation [--seed FIRST] [--count N] [--threads N]
#include "stages.hpp"

#include "../unit/runtime/scheduling_fakes.hpp"

#include <astream/operators.hpp>
#include <astream/resume_on.hpp>
#include <astream/thread_pool.hpp>
#include <astream/virtual_time.hpp>

#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace simulation {
namespace {

using namespace std::chrono_literals;

[[async]] astream::task<> consume(ledger& books, const plan& pipeline, token stop) {
  int seen = 0;
  try {
    for co_await (item & next : run_stage(books, pipeline.root, nullptr).with_cancellation(stop)) {
      if (pipeline.exit == exit_kind::breaks && ++seen == pipeline.exit_at) break;
      const int pause = pipeline.root.draw(next.first_id(), 6, 8);
      if (pause < 3) co_await astream::delay(books.ticks(pause));
      next.first_id(); // it must still be there
    }
  } catch (const planned_error&) {
  } catch (const astream::timeout_error&) {
  } catch (const astream::operation_cancelled&) {
    if (!stop.is_cancellation_requested()) complain("an operator's own cancellation came out");
  } catch (const astream::invalid_operation& error) {
    if (std::string_view(error.what()).find("of an empty stream") == std::string_view::npos) throw;
  }
}

[[async]] astream::task<> supervise(ledger& books, const plan& pipeline, astream::executor& other) {
  const astream::cancellation_source stop;
  astream::value_task<> consumer = astream::start(consume(books, pipeline, stop.token()));
  astream::value_task<> tasks =
      astream::start(run_tasks(books, pipeline.root, other, stop.token()));
  if (pipeline.exit == exit_kind::cancels || pipeline.exit == exit_kind::abandons)
    co_await astream::delay(books.ticks(pipeline.exit_at));
  if (pipeline.exit == exit_kind::cancels) stop.cancel();
  if (pipeline.exit != exit_kind::abandons) co_await astream::when_all(consumer, tasks);
}

void run_on_virtual_time(ledger& books, const plan& pipeline, std::uint64_t seed) {
  astream::virtual_time_loop loop(seed);
  loop.run(supervise(books, pipeline, loop));
  const auto end = loop.elapsed();
  loop.run_until_idle();
  if (loop.elapsed() != end) complain("a timer was left behind");
}

void run_on_threads(ledger& books, const plan& pipeline, unsigned count) {
  {
    astream::thread_pool pool(count);
    const astream::executor_scope scope(pool);
    astream::sync_wait(astream::start(supervise(books, pipeline, astream::background_executor())));
  }
  // A timer's work may still hold its token.
  astream::sync_wait(astream::resume_on(astream::background_executor()));
}

struct options {
  std::uint64_t seed = 1, count = 1000;
  unsigned threads = 0; // none means virtual time
};

/// Returns how many items the pipeline's sources made.
std::size_t simulate(const plan& pipeline, std::uint64_t seed, unsigned threads) {
  const fakes::counted_memory memory;
  const int alive = vital_sign::alive.get(), copies = item::copies.get();
  ledger books(threads == 0 ? 1000us : 30us);
  try {
    if (threads == 0)
      run_on_virtual_time(books, pipeline, seed);
    else
      run_on_threads(books, pipeline, threads);
  } catch (const std::exception& error) {
    complain(std::string("the pipeline threw: ") + error.what());
  }
  books.audit(pipeline.exit == exit_kind::abandons);
  if (vital_sign::alive.get() != alive) complain("an object was left alive");
  if (memory.live != 0) complain("a block of the runtime's memory was left");
  if (item::copies.get() - copies != books.copies_allowed.get()) complain("an item was copied");
  return books.ids_taken();
}

int run(const options& chosen) {
  constexpr std::uint64_t most_reports = 5;
  astream::set_abandon_handler([](const char*) {});
  std::uint64_t failed = 0;
  std::size_t items = 0;
  for (std::uint64_t seed = chosen.seed; seed - chosen.seed < chosen.count; ++seed) {
    const plan pipeline = make_plan(seed);
    items += simulate(pipeline, seed, chosen.threads);
    const std::vector<std::string> complaints = take_complaints();
    if (complaints.empty() || ++failed > most_reports) continue;
    std::printf("seed %s: %s", std::to_string(seed).c_str(), describe(pipeline).c_str());
    for (const std::string& complaint : complaints) std::printf("  ! %s\n", complaint.c_str());
  }
  std::printf("%s pipelines, %zu items, %s failed\n", std::to_string(chosen.count).c_str(), items,
              std::to_string(failed).c_str());
  return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

bool parse(int count, char** words, options& chosen) {
  for (int i = 1; i < count; i += 2) {
    if (i + 1 == count) return false;
    char* end = nullptr;
    const std::uint64_t value = std::strtoull(words[i + 1], &end, 10);
    if (end == words[i + 1] || *end != '\0') return false;
    const std::string_view name = words[i];
    if (name == "--seed")
      chosen.seed = value;
    else if (name == "--count")
      chosen.count = value;
    else if (name == "--threads")
      chosen.threads = static_cast<unsigned>(value);
    else
      return false;
  }
  return true;
}

} // namespace
} // namespace simulation

int main(int count, char** words) {
  simulation::options chosen;
  if (simulation::parse(count, words, chosen)) return simulation::run(chosen);
  std::fputs("usage: simulation [--seed FIRST] [--count N] [--threads N]\n", stderr);
  return 2;
}
