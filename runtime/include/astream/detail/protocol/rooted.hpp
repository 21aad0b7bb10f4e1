// An await made by code that is not one of our machines.
#ifndef ASTREAM_DETAIL_PROTOCOL_ROOTED_HPP
#define ASTREAM_DETAIL_PROTOCOL_ROOTED_HPP

#include <astream/detail/protocol/await.hpp>

namespace astream::detail {

/// A strand whose root does nothing but await one operand.
template <class E> class rooted_await : public strand {
protected:
  template <class Operand>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): it is never copied or moved
  explicit rooted_await(Operand&& operand) : root_(std::forward<Operand>(operand)) {}
  ~rooted_await() { abandon(); }

  /// Returns true if the await is over, and false if `finish` will tell of that.
  bool begin() { return start(root_, mode::move); }
  await_result<E> result() {
    rethrow_if_failed();
    return root_.site.result();
  }

private:
  struct root final : node {
    template <class Operand>
    // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): it is never copied or moved
    explicit root(Operand&& operand) : site{std::forward<Operand>(operand)} {}

    step resume(context call) override { return poll(call, 0, /*fuses=*/false); } // to abandon it
    step advance(strand* from, unsigned depth) override {
      return poll({from, depth, mode::move}, running, /*fuses=*/true);
    }
    step wake(strand& from) override { return poll({&from, 0, mode::move}, 0, /*fuses=*/true); }

    ASTREAM_FUSE step poll(context call, int state, bool fuses) {
      run_base run(call, state);
      run.fuses = fuses;
      return site.poll(run) ? step::end : step::pending;
    }

    await_site<E> site;
  };

  root root_;
};

/// How a native coroutine, or any other awaiter-based code, awaits one of our tasks.
template <class Task> class task_awaiter final : rooted_await<Task&> {
public:
  explicit task_awaiter(Task& task) : rooted_await<Task&>(task) {}
  ~task_awaiter() {
    this->abandon_unless([this] { return !pending_; });
  }

  bool await_ready() const noexcept { return false; }
  bool await_suspend(continuation next) {
    next_ = next;
    pending_ = true;
    return !this->begin();
  }
  await_result<Task&> await_resume() {
    pending_ = false;
    return this->result();
  }

private:
  continuation finish() override { return next_; }

  continuation next_;
  bool pending_ = false;
};

} // namespace astream::detail

#endif
