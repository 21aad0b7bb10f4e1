// Bounds the stack when a body wakes another on its own thread, which wakes a third, and so on.
//
// Each is run inside the call that wakes it, up to `depth_limit`. The call at that depth then acts
// as a loop: whoever is woken below it is queued, and runs when its waker suspends or ends.
#ifndef ASTREAM_DETAIL_SCHEDULING_WAKE_CHAIN_HPP
#define ASTREAM_DETAIL_SCHEDULING_WAKE_CHAIN_HPP

#include <astream/detail/base/held_error.hpp>
#include <astream/detail/scheduling/queue_executor.hpp>

namespace astream::detail {

class wake_chain {
public:
  static constexpr unsigned depth_limit = 32;

  /// Where to post a body that is due on this thread. If null, pass the body to `resume`.
  static executor* overflow() noexcept {
    backlog* waiting = state().waiting;
    return waiting && waiting->context == executor::current() ? waiting : nullptr;
  }

  static void resume(continuation body) {
    if (!body) return;
    const link deeper;
    if (ASTREAM_LIKELY(state().depth < depth_limit))
      body.resume();
    else
      resume_as_loop(body);
  }

  /// For a thread that is about to block: runs the bodies that were queued behind it.
  static void flush() {
    for (backlog* waiting = state().waiting; waiting; waiting = waiting->outer) waiting->run({});
  }

  /// While it lives, this thread's wake-ups begin a new chain.
  class restart;

private:
  class backlog final : public queue_executor {
  public:
    backlog() noexcept : queue_executor(nullptr) {}

    /// If some bodies throw, the rest still run, and the first exception is rethrown.
    void run(continuation first) {
      const executor_scope scope(context);
      held_error failure;
      attempt(first, failure);
      for (;;) {
        const resumption turn;
        const continuation body = ready_.take_one_of(0);
        if (!body) break;
        attempt(body, failure);
      }
      if (failure) rethrow_held(failure);
    }

    executor* const context = executor::current();
    backlog* const outer = state().waiting;

  private:
    bool wants_thread() noexcept override { return false; } // it is never the current executor

    static void attempt(continuation body, held_error& failure) noexcept {
      ASTREAM_TRY { body.resume(); }
      ASTREAM_CATCH_ALL {
        if (!failure) failure = std::current_exception();
      }
    }
  };

  struct position {
    unsigned depth;
    backlog* waiting;
  };
  ASTREAM_SHARED static position& state() noexcept {
    static ASTREAM_THREAD_LOCAL position here{0, nullptr};
    return here;
  }

  struct link {
    link() noexcept { ++state().depth; }
    ~link() { state() = outer; }
    const position outer = state();
  };

  ASTREAM_COLD static void resume_as_loop(continuation body) {
    backlog waiting;
    state().waiting = &waiting;
    waiting.run(body);
  }
};

class wake_chain::restart : link {
public:
  restart() noexcept { state() = {0, nullptr}; }
};

} // namespace astream::detail

#endif
