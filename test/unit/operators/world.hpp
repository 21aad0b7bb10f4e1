// Scripted sources and callables that keep account of what an operator does to them.
#ifndef ASTREAM_TEST_WORLD_HPP
#define ASTREAM_TEST_WORLD_HPP

#include <astream/astream.hpp>

#include <chrono>
#include <functional>
#include <memory>
#include <stdexcept>
#include <vector>

namespace fakes {

using numbers = std::vector<int>;

struct source_error : std::exception {};
struct callable_error : std::exception {};
struct disposal_error : std::exception {};

/// An item that cannot be copied, and has no default constructor.
class box {
public:
  explicit box(int number) : number_(std::make_unique<int>(number)) {}
  int value() const { return *number_; }

  friend bool operator<(const box& a, const box& b) { return a.value() < b.value(); }
  friend bool operator==(const box& a, int b) { return a.value() == b; }

private:
  std::unique_ptr<int> number_;
};

inline int value(int item) { return item; }
inline int value(const box& item) { return item.value(); }

/// The script of a test's sources and callables, and what they saw. Positions count from 0.
struct world {
  numbers input;
  unsigned pauses = 0; // a source suspends at position n if bit n % 32 is set
  int source_fails_at = -1;
  int source_blocks_at = -1; // it then has `stop` cancelled, and waits for its own token
  int callable_fails_at = -1;
  bool disposal_fails = false;
  astream::cancellation_source stop;

  int opened = 0, disposed = 0, alive = 0, moves = 0, calls = 0;
  bool source_threw = false, source_blocked = false;
  bool misused = false; // a call overlapped another, or followed the disposal

  void count_call() {
    if (calls++ == callable_fails_at) throw callable_error();
  }
};

/// One run of a source that is none of the runtime's own.
class scripted_run {
public:
  scripted_run(world& script, astream::cancellation_token stop);
  scripted_run(scripted_run&& other) noexcept;
  ~scripted_run();

  astream::task<bool> move_next_async();
  /// It suspends, so it counts only if it is awaited.
  astream::task<> dispose_async();

protected:
  int item_ = 0; // overwritten by each move, so that a reference that was kept shows

private:
  world& world_;
  astream::cancellation_token stop_;
  int position_ = 0;
  bool usable_ = true;
};

struct owning_run : scripted_run {
  using scripted_run::scripted_run;
  box current() const { return box(item_); }
};
struct lending_run : scripted_run {
  using scripted_run::scripted_run;
  const int& current() const { return item_; }
};

template <class Run> struct scripted_source {
  world& script;
  Run get_async_enumerator(astream::cancellation_token stop = {}) const {
    return Run(script, std::move(stop));
  }
};
inline scripted_source<owning_run> boxes(world& script) { return {script}; }
inline scripted_source<lending_run> lent(world& script) { return {script}; }

/// Suspends for one turn, and then gives `compute()`.
template <class F> struct after_a_turn : astream::yield_awaiter {
  explicit after_a_turn(F function) : compute(std::move(function)) {}
  auto await_resume() { return compute(); }
  F compute;
};

/// Appends up to `limit` items to `seen`, and leaves the loop.
astream::task<> read_into(numbers& seen, astream::enumerable<int> items, std::size_t limit = 1000,
                          astream::cancellation_token stop = {});
/// The same, on a virtual_time_loop of its own.
numbers read(astream::enumerable<int> items, std::size_t limit = 1000);

using task_maker = std::function<astream::task<int>(const astream::cancellation_token&)>;
/// A task's result, as a stream of one item.
astream::enumerable<int> one_item(task_maker make, astream::cancellation_token stop = {});

/// Awaits `work`, and gives what it left in `result`.
astream::task<int> then_read(astream::task<> work, std::shared_ptr<int> result);

/// Gives `result` after so many turns of the executor, or throws callable_error if it is negative.
astream::task<int> after_turns(int turns, int result);
astream::task<int> after(std::chrono::nanoseconds wait, int result,
                         astream::cancellation_token stop = {});
/// Waits for the token, suspends once more, adds one to `ended` and throws operation_cancelled.
astream::task<int> until_cancelled(int& ended, astream::cancellation_token stop);

} // namespace fakes

#endif
