// Converts web servers' access logs to JSON, a line for each request.
#include "access_log.hpp"
#include "input.hpp"
#include "output.hpp"

#include <astream/interrupt.hpp>
#include <astream/operators.hpp>
#include <astream/task_group.hpp>

using namespace std::chrono_literals;

struct totals {
  std::size_t lines = 0, malformed = 0;

  void show(const char* state) const {
    std::cerr << "log2json: " << lines << " lines, " << malformed << " malformed, " << state
              << '\n';
  }
};

[[async]] astream::task<> show_progress(const totals& done, astream::cancellation_token stop) {
  for (;;) {
    co_await astream::delay(1s, stop);
    done.show("working");
  }
}

[[async]] astream::task<totals> convert_all(std::vector<std::string> paths, std::string target,
                                            astream::cancellation_token interrupt) {
  astream::thread_pool pool;
  auto on_pool = [&pool](std::vector<std::string> lines) {
    return astream::run_on(pool, [lines = std::move(lines)] { return convert(lines); });
  };
  auto batches = input_lines(paths, interrupt) | astream::chunk_timeout(1000, 100ms) |
                 astream::transform_concurrent(2 * pool.size(), on_pool);

  totals done;
  [[await_using]] output out(target);
  [[await_using]] astream::task_group background;
  background.spawn(show_progress(done, background.token()));
  for co_await (const converted& batch : batches) {
    co_await out.write(batch.json);
    done.lines += batch.lines;
    done.malformed += batch.malformed;
  }
  co_return done;
}

int main(int argc, char** argv) try {
  std::vector<std::string> paths;
  std::string target = "-";
  for (int i = 1; i < argc; ++i) {
    const std::string word = argv[i];
    if (word == "-o" && i + 1 < argc) {
      target = argv[++i];
    } else if (word.size() < 2 || word[0] != '-') {
      paths.push_back(word);
    } else {
      std::cerr << "usage: log2json [-o FILE_TO_APPEND_TO] [LOG...]\n";
      return 2;
    }
  }
  if (paths.empty()) paths = {"-"};

  const astream::cancel_on_interrupt interrupt;
  const totals done = astream::sync_wait(convert_all(paths, target, interrupt.token()));
  const bool interrupted = interrupt.token().is_cancellation_requested();
  done.show(interrupted ? "interrupted" : "finished");
  return interrupted ? 130 : 0;
} catch (const std::exception& error) {
  std::cerr << "log2json: " << error.what() << '\n';
  return 1;
}
