// Retries any operation with exponential back-off, and reports the last error when it gives up.
#include "trace.hpp"

#include <algorithm>
#include <chrono>
#include <system_error>

using namespace std::chrono_literals;

struct policy {
  int attempts = 4;
  std::chrono::milliseconds first = 100ms, longest = 300ms;
};

[[iterator]] astream::generator<std::chrono::milliseconds> back_off(policy rules) {
  for (auto wait = rules.first; --rules.attempts > 0; wait *= 2)
    co_yield std::min(wait, rules.longest);
}

[[async]] astream::inline_task<> sleep_for(std::chrono::milliseconds time) {
  t::say("sleeping ", time.count(), " ms");
  co_await t::pause();
}

template <class Result, class Operation, class... Arguments>
[[async]] astream::task<Result> with_retries(policy rules, Operation operation,
                                             Arguments... arguments) {
  auto waits = back_off(rules);
  std::exception_ptr last;
  for (auto wait = waits.begin();; ++wait) {
    try {
      t::noisy span("attempt");
      co_return co_await std::invoke(operation, arguments...);
    } catch (const std::system_error& error) {
      if (error.code() != std::errc::timed_out) throw;
      last = std::current_exception();
    }
    if (wait == waits.end()) std::rethrow_exception(last);
    co_await sleep_for(*wait);
  }
}

struct service {
  int timeouts;

  [[async]] astream::task<std::string> fetch(std::string key) {
    co_await t::pause();
    if (key.empty()) throw std::system_error(std::make_error_code(std::errc::invalid_argument));
    if (timeouts-- > 0) throw std::system_error(std::make_error_code(std::errc::timed_out));
    co_return "value of " + key;
  }
};

[[async]] astream::task<> demonstrate(int timeouts, const char* key) try {
  service flaky{timeouts};
  t::say(co_await with_retries<std::string>(policy{}, &service::fetch, &flaky, key));
} catch (const std::system_error& error) {
  t::say(error.code() == std::errc::timed_out ? "gave up" : "not worth retrying");
}

int main() {
  t::run(demonstrate(2, "answer"));
  t::run(demonstrate(9, "answer"));
  t::run(demonstrate(0, ""));
}
