// Support for tests that print a trace: objects that report their lives, awaitables with a
// scheduler of their own, and drivers for streams and tasks. It is single-threaded, so a trace is
// the same on every run. Nothing here is marked, so it needs no lowering.
#pragma once

#include <astream/astream.hpp>

#include <cstdio>
#include <cstdlib>
#include <deque>
#include <exception>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace t {

/// How say() spells a value.
inline std::string text(bool value) { return value ? "true" : "false"; }
inline std::string text(char value) { return {value}; }
template <class T> std::string text(const T& value) {
  if constexpr (std::is_arithmetic_v<T>) {
    return std::to_string(value);
  } else {
    return std::string(value);
  }
}

/// Adds one line to the trace. It is flushed, so that a crash loses nothing.
template <class... Parts> void say(const Parts&... parts) {
  std::string line;
  (line.append(t::text(parts)), ...);
  std::printf("%s\n", line.c_str());
  std::fflush(stdout);
}

/// Traces "+name" at its birth and "-name" at its death, and stays where it was built.
struct noisy {
  explicit noisy(std::string label) : name(std::move(label)) { say('+', name); }
  ~noisy() { say('-', name); }
  noisy(const noisy&) = delete;
  noisy& operator=(const noisy&) = delete;

  std::string name;
};

/// A noisy object whose moves leave no trace: the name travels, and its last holder reports.
struct movable {
  explicit movable(std::string label) : name(std::move(label)) { say('+', name); }
  movable(movable&& source) noexcept { name.swap(source.name); }
  ~movable() {
    if (!name.empty()) say('-', name);
  }

  std::string name;
};

/// The suspended bodies, oldest first.
inline std::deque<std::function<void()>> queue;

/// Resumes the oldest suspended body. With none, a wake-up was lost and the test fails.
inline void run_one() {
  if (queue.empty()) {
    say("STUCK: pending, with nothing to resume");
    std::exit(EXIT_FAILURE);
  }
  std::function<void()> oldest;
  oldest.swap(queue.front());
  queue.pop_front();
  oldest();
}

/// Suspends until run_one() gets to it.
struct pause {
  bool await_ready() const { return false; }
  template <class Continuation> void await_suspend(Continuation body) const {
    queue.emplace_back([body]() mutable { body.resume(); });
  }
  void await_resume() const {}
};

/// Suspends, then gives its value.
template <class T> struct later : pause {
  explicit later(T result) : value(std::move(result)) {}
  T await_resume() { return std::move(value); }

  T value;
};

/// Gives its value with no suspension.
template <class T> struct now : later<T> {
  explicit now(T result) : later<T>(std::move(result)) {}
  bool await_ready() const { return true; }
};

/// Suspends, then throws std::runtime_error. Its type is int, so that it can be an operand.
struct fail : pause {
  explicit fail(const char* message) : why(message) {}
  int await_resume() const { throw std::runtime_error(why); }

  const char* why;
};

/// Resumes bodies until a value_task is complete, and gives its result.
template <class ValueTask> decltype(auto) wait(ValueTask&& pending) {
  while (!pending.is_completed()) run_one();
  return pending.get_result();
}

/// Gives the result of a task.
template <class Task> auto run(Task&& task) {
  return t::wait(astream::start(std::forward<Task>(task)));
}

namespace detail {
template <class Action> void trace_exception(const char* prefix, Action action) {
  try {
    action();
  } catch (const std::exception& error) {
    say(prefix, error.what());
  }
}
} // namespace detail

/// Traces at most `limit` items of an enumerator, how they ended, and its disposal.
template <class Enumerator> void pull(Enumerator&& items, int limit = 1000) {
  detail::trace_exception("threw ", [&] {
    for (int taken = 0; taken < limit; ++taken) {
      if (!t::wait(items.move_next_async())) return say("end");
      say("item ", items.current());
    }
    say("stop");
  });
  detail::trace_exception("dispose threw ", [&] {
    t::wait(items.dispose_async());
    say("disposed");
  });
}

/// pull() for a fresh run of an enumerable.
template <class Stream> void drain(Stream&& stream, int limit = 1000) {
  t::pull(std::forward<Stream>(stream).get_async_enumerator(), limit);
}

/// Traces a stream up to its nth real suspension, counted from 1, and destroys it undisposed.
template <class Stream> void abandon_at(Stream&& stream, int nth) {
  {
    auto items = std::forward<Stream>(stream).get_async_enumerator();
    int suspensions = 0;
    const auto advance = [&] {
      auto step = items.move_next_async();
      for (; !step.is_completed(); run_one())
        if (++suspensions >= nth) return false;
      return step.get_result();
    };
    while (advance()) say("item ", items.current());
    queue.clear();
    say("abandon");
  }
  say("abandoned");
}

} // namespace t
