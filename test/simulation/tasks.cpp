// Random trees of races, time limits, groups and moves between executors, over leaves that take
// locks. Every node checks that its children have ended before it does.
#include "stages.hpp"

#include <astream/async_mutex.hpp>
#include <astream/run_on.hpp>
#include <astream/task_group.hpp>
#include <astream/when_any.hpp>
#include <astream/with_timeout.hpp>

namespace simulation {
namespace {

using astream::task;

constexpr int permit_count = 2;

struct shared_by_tasks {
  const ledger& books;
  const stage_plan& dice;
  astream::executor& other;
  astream::async_mutex mutex{};
  astream::async_semaphore semaphore{permit_count};
  counter in_mutex{}, in_semaphore{};
  int guarded = 0; // by the mutex, as ThreadSanitizer checks

  ~shared_by_tasks() {
    const auto lock = astream::start(mutex.lock());
    const auto one = astream::start(semaphore.acquire()), two = astream::start(semaphore.acquire());
    if (!lock.is_completed() || !two.is_completed()) complain("a permit was lost");
    if (astream::start(semaphore.acquire()).is_completed()) complain("a permit was invented");
  }
};

/// Counts its scope in.
class presence {
public:
  presence(counter& in, int most) : in_(in) {
    if (in_.add() >= most) complain("too many tasks got past a lock");
  }
  presence(const presence&) = delete;
  presence& operator=(const presence&) = delete;
  ~presence() { in_.add(-1); }

private:
  counter& in_;
};

struct family {
  counter living, failed;

  ~family() {
    if (living.get() != 0) complain("a child outlived its parent");
  }
};

[[async]] task<> leaf(shared_by_tasks& all, int key, token stop) {
  const auto pause = all.books.ticks(all.dice.draw(key, 11, 4));
  if (all.dice.draw(key, 12, 4) == 0) stop = token();
  const auto permit = co_await all.semaphore.acquire(stop);
  const presence admitted(all.in_semaphore, permit_count);
  if (all.dice.draw(key, 13, 2) == 0) {
    const auto lock = co_await all.mutex.lock(stop);
    const presence alone(all.in_mutex, 1);
    ++all.guarded;
    co_await astream::yield_now();
  }
  if (pause.count() > 0) co_await astream::delay(pause, stop);
  if (all.dice.draw(key, 14, 8) == 0) throw planned_error();
}

/// Gives its key. Those of its children are 4 * key + 1 and up.
[[async]] task<int> node(shared_by_tasks& all, int key, family& parent, token stop) {
  constexpr int first_leaf = 64, most_children = 3;
  const presence living(parent.living, most_children);
  [[defer]] {
    if (all.dice.draw(key, 15, 3) == 0) co_await astream::yield_now();
  }
  family own;
  const auto child = [&all, &own, key](int index) {
    return [&all, &own, key = 4 * key + index](token given) { return node(all, key, own, given); };
  };
  const auto wait = all.books.ticks(all.dice.draw(key, 16, 6));

  try {
    switch (key >= first_leaf ? 0 : all.dice.draw(key, 10, 8)) {
    case 1: {
      const auto cancelled = [&stop] [[async]] (token given) -> task<> {
        const auto either = astream::cancellation_source::linked(stop, given);
        co_await astream::delay(std::chrono::hours::max(), either.token());
      };
      const auto won = co_await astream::when_any(cancelled, child(1), child(2));
      if ((won.index() == 1 ? std::get<1>(won) : std::get<2>(won)) !=
          4 * key + static_cast<int>(won.index()))
        complain("when_any mixed up its results");
      break;
    }
    case 2: try { co_await astream::with_timeout(wait, child(1), stop);
      } catch (const astream::timeout_error&) {
      }
      break;
    case 3:
    case 4: {
      [[await_using]] astream::task_group group(stop);
      for (int i = 1; i <= most_children; ++i) group.spawn(child(i)(group.token()));
      if (all.dice.draw(key, 17, 3) == 0)
        co_await astream::delay(wait, stop);
      else
        co_await group.join();
      break;
    }
    case 5: {
      const astream::executor* home = astream::executor::current();
      co_await astream::run_on(all.other, [&] { return child(1)(stop); });
      if (astream::executor::current() != home) complain("run_on did not come home");
      break;
    }
    case 6: {
      const auto limited = astream::cancellation_source::linked(stop);
      limited.cancel_after(wait);
      co_await astream::resume_on(all.other);
      try {
        co_await child(1)(limited.token());
      } catch (const astream::operation_cancelled&) {
        if (!limited.is_cancellation_requested()) throw;
      }
      break;
    }
    default: co_await leaf(all, key, stop);
    }
  } catch (const planned_error&) {
    parent.failed.add();
    throw;
  } catch (const astream::operation_cancelled&) {
    if (!stop.is_cancellation_requested()) complain("a cancellation came from nowhere");
    throw;
  }
  const int kind = all.dice.draw(key, 10, 8);
  if (kind != 1 && own.failed.get() != 0) complain("a child's error was lost");
  co_return key;
}

} // namespace

[[async]] task<> run_tasks(const ledger& books, const stage_plan& dice, astream::executor& other,
                           token stop) {
  shared_by_tasks all{books, dice, other};
  family root;
  try {
    co_await node(all, 1, root, stop);
  } catch (const planned_error&) {
  } catch (const astream::operation_cancelled&) {
  }
}

} // namespace simulation
