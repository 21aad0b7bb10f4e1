// The root of a chain of machines that wait for one another.
#ifndef ASTREAM_DETAIL_PROTOCOL_STRAND_HPP
#define ASTREAM_DETAIL_PROTOCOL_STRAND_HPP

#include <astream/continuation.hpp>
#include <astream/detail/base/held_error.hpp>
#include <astream/detail/protocol/protocol.hpp>
#include <astream/executor.hpp>

namespace astream::detail {

/// Runs the innermost waiting node, and hands each outcome to the node above it, in one loop. One
/// thread at a time owns a strand; await_suspend passes it on.
class strand : public resumable {
public:
  /// Calls await_suspend. Returns the strand itself if its body goes on at once. Otherwise the
  /// strand was handed over and may be gone, and the result is what runs next, if anything.
  using arm_function = resumable* (*)(void* leaf, strand& root);

  /// Erased machines call each other directly up to this depth, and through the strand below it.
  static constexpr unsigned depth_limit = 48;

  // For a machine that is about to return `pending`:

  void wait_for(void* leaf, arm_function arm) noexcept {
    leaf_ = leaf;
    arm_ = arm;
  }
  /// Records that `child` returned `pending`. Calls come innermost first.
  void link(node& child) noexcept {
    *link_ = &child;
    link_ = &child.parent;
  }
  /// Has the strand make a call that would be too deep.
  void call_later(node& child, mode why) noexcept {
    link(child);
    next_call_ = why;
    calls_later_ = true;
  }
  void move_to(executor& target) noexcept {
    wait_for(&target, [](void* leaf, strand& root) {
      return root.suspend([&](continuation&) {
        root.hop_.post(*static_cast<executor*>(leaf), continuation(root));
        return true;
      });
    });
  }
  void keep_current_exception() noexcept { error_ = std::current_exception(); }

  /// The body of an arm_function. `hand_over(then)` returns false if it declines to suspend, and
  /// may name what runs next. As a template it costs a simple awaiter next to nothing.
  template <class HandOver> resumable* suspend(HandOver hand_over) {
    const arming_scope scope(*this);
    continuation then;
    ASTREAM_TRY {
      if (!hand_over(then)) return this;
    }
    ASTREAM_CATCH_ALL {
      keep_current_exception();
      return this;
    }
    // A native coroutine runs inside the scope, so that resuming us at once costs no stack.
    resumable* other = then ? transfer(then) : nullptr;
    if (other == this || !scope.resumed()) return other;
    if (other) other->resume();
    return this;
  }

  // For a machine that was resumed:

  step delivered() const noexcept { return delivered_; }
  bool failed() const noexcept { return static_cast<bool>(error_); }
  void rethrow_if_failed() {
    if (ASTREAM_UNLIKELY(error_)) rethrow();
  }

protected:
  strand() noexcept = default;
  ~strand() = default;

  /// Returns true if `root` gave its step on this call. Otherwise `finish` tells of it, perhaps on
  /// another thread before this returns, so the caller must no longer touch the strand.
  template <class Node> bool start(Node& root, mode why) {
    return !call(root, why) || continue_start();
  }

  /// Ends every waiting node, innermost first.
  void abandon() noexcept {
    if (!top_) return;
    hop_.revoke();
    error_ = nullptr;
    while (node* waiting = top_) {
      top_ = waiting->parent;
      abandon(*waiting);
    }
  }
  /// The same for a strand that another thread may be running, in which case it first waits for
  /// that to suspend or finish. `over()` tells whether `finish` is done with the strand.
  template <class Over> void abandon_unless(Over over) noexcept {
    if (!over()) evict(over);
  }
  void abandon(node& suspended) noexcept {
    ASTREAM_TRY { suspended.resume({this, 0, mode::abandon}); }
    ASTREAM_CATCH_ALL {} // from a destructor, with no one left to tell
  }

  held_error take_exception() noexcept { return std::exchange(error_, nullptr); }

private:
  /// Told that the root gave its step after a real suspension. Returns who waited for that.
  virtual continuation finish() = 0;

  resumable* proceed() final {
    resumable* next = nullptr;
    return run(next) ? conclude() : next;
  }

  ASTREAM_NOINLINE resumable* conclude() {
    const continuation self(*this), waiter = finish();
    resumption::release(self);
    return transfer(waiter);
  }

  template <class Over> ASTREAM_COLD void evict(Over over) noexcept {
    eviction notice{continuation(*this)};
    while (notice.is_contested() && !over()) relax();
    if (!over()) abandon();
  }

  ASTREAM_NOINLINE bool continue_start() {
    resumable* next = nullptr;
    if (!hand_over(next) && run(next)) return true;
    if (next) next->resume();
    return false;
  }

  /// Returns whether `callee` is pending.
  template <class Node> bool call(Node& callee, mode why) {
    return enter(callee, [&] {
      return why == mode::move ? callee.advance(this, 0) : callee.resume({this, 0, why});
    });
  }
  /// Likewise. Its outcome or exception is kept for the node above it.
  template <class Call> ASTREAM_FUSE bool enter(node& callee, Call make_call) {
    link_ = &top_;
    step outcome = step::end;
    ASTREAM_TRY { outcome = make_call(); }
    ASTREAM_CATCH_ALL { keep_current_exception(); }
    if (outcome == step::pending) {
      *link_ = &callee;
      return true;
    }
    delivered_ = outcome;
    top_ = callee.parent;
    return false;
  }

  /// Returns true when the root has given its step, and false at a real suspension.
  ASTREAM_FUSE bool run(resumable*& next) {
    while (node* waiting = top_) {
      if (enter(*waiting, [&] { return waiting->wake(*this); }) && hand_over(next)) return false;
    }
    return true;
  }
  /// Makes the calls that were too deep, and suspends. Returns false if there is more to run.
  ASTREAM_FUSE bool hand_over(resumable*& next) {
    while (ASTREAM_UNLIKELY(calls_later_)) {
      calls_later_ = false;
      if (!call(*top_, next_call_)) return false;
    }
    return (next = arm_(leaf_, *this)) != this;
  }

  [[noreturn]] ASTREAM_COLD void rethrow() { rethrow_held(take_exception()); }

  node* top_ = nullptr;
  node** link_ = nullptr;
  arm_function arm_ = nullptr;
  void* leaf_ = nullptr;
  held_error error_;
  wakeup hop_;
  step delivered_ = step::end;
  mode next_call_ = mode::move;
  bool calls_later_ = false;
};

} // namespace astream::detail

#endif
