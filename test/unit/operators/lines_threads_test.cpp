// Races between read_lines' thread and its consumer. This file is built with ThreadSanitizer.
#include "pipes.hpp"

#include <astream/lines.hpp>

#include <atomic>
#include <thread>

namespace {

using namespace astream;
using namespace std::chrono_literals;

constexpr int rounds = 100;

[[async]] task<> count_into(std::atomic<int>& seen, enumerable<std::string> lines,
                            cancellation_token stop = {}) {
  for co_await (const std::string& line : lines.with_cancellation(stop)) {
    EXPECT_EQ(line, "line");
    seen.fetch_add(1, std::memory_order_relaxed);
  }
}

/// Endless, slow and with no buffer. Its plain counter shows a call that overlaps its destruction.
struct dripping_buffer : std::streambuf {
  int_type underflow() override {
    std::this_thread::sleep_for(1us);
    return "line\n"[position % 5];
  }
  int_type uflow() override { return "line\n"[position++ % 5]; }

  int position = 0;
};

void dawdle(int round) { std::this_thread::sleep_for(round % 20 * 20us); }

// With no executor, the bodies resume on the background thread.

TEST(ReadLinesRaces, CancellationAgainstAWriter) {
  for (int round = 0; round < rounds; ++round) {
    const fakes::fifo pipe;
    std::ifstream file(pipe.path);
    const cancellation_source stop;
    std::atomic<int> seen{0};
    enumerable<std::string> lines = read_lines(pipe.path);
    if (round % 2 == 0) lines = read_lines(file);
    auto reading = start(count_into(seen, lines, stop.token()));
    pipe.write("line\nli");
    dawdle(round);
    pipe.write("ne\n");
    stop.cancel();
    EXPECT_THROW(sync_wait(reading), operation_cancelled);
    EXPECT_LE(seen, 2);
  }
}

TEST(ReadLinesRaces, AbandonmentAgainstAFile) {
  const fakes::scratch_folder folder;
  const auto path = folder.file("line\nline\n");
  for (int round = 0; round < rounds; ++round) {
    std::atomic<int> seen{0};
    const auto reading = start(count_into(seen, read_lines(path)));
    dawdle(round);
  }
}

TEST(ReadLinesRaces, AStreamAndAnExecutorMayGoWithTheRun) {
  for (int round = 0; round < rounds; ++round) {
    const auto buffer = std::make_unique<dripping_buffer>();
    const auto stream = std::make_unique<std::istream>(buffer.get());
    const auto loop = std::make_unique<run_loop>();
    const executor_scope scope(*loop);
    std::atomic<int> seen{0};
    const auto reading = start(count_into(seen, read_lines(*stream)));
    for (; seen < round % 3; std::this_thread::sleep_for(50us)) loop->poll();
    dawdle(round);
  }
}

} // namespace
