// A chain of nodes that wait for one another, and the loop that runs it without growing the stack.
#ifndef ASTREAM_DETAIL_SCHEDULING_RESUMABLE_HPP
#define ASTREAM_DETAIL_SCHEDULING_RESUMABLE_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/base/held_error.hpp>
#include <astream/detail/scheduling/node.hpp>

namespace astream::detail {

class resumable;

/// Marks this thread as being inside the await_suspend that suspends `target`.
class arming_scope {
public:
  explicit arming_scope(const resumable& target) noexcept : target_(&target), outer_(innermost()) {
    innermost() = this;
  }
  arming_scope(const arming_scope&) = delete;
  arming_scope& operator=(const arming_scope&) = delete;
  ~arming_scope() { innermost() = outer_; }

  bool resumed() const noexcept { return resumed_; }

  /// Notes a resumption if this thread is arming `target`, and says whether it did.
  static bool note(const resumable& target) noexcept {
    for (arming_scope* scope = innermost(); ASTREAM_UNLIKELY(scope); scope = scope->outer_)
      if (scope->target_ == &target) return scope->resumed_ = true;
    return false;
  }

private:
  ASTREAM_SHARED static arming_scope*& innermost() noexcept {
    static ASTREAM_THREAD_LOCAL arming_scope* scope = nullptr;
    return scope;
  }

  const resumable* target_; // only an address: another thread may have destroyed the object
  arming_scope* outer_;
  bool resumed_ = false;
};

/// The native coroutine that stands for a resumable, seen from code that may be C++17.
struct native_bridge {
  void* frame = nullptr;
  void (*destroy)(void* frame) = nullptr;
};

/// The outermost node of a chain, and what a continuation refers to. One thread at a time owns the
/// chain; await_suspend passes it on.
class resumable : public node {
public:
  /// Runs the chain, and then whatever it hands over to, in one loop.
  void go_on() {
    if (arming_scope::note(*this)) return;
    if (resumable* next = proceed(); ASTREAM_UNLIKELY(next)) go_on_with(next);
  }

protected:
  resumable() noexcept = default;
  ~resumable() = default;

  /// Due once the chain has been abandoned or has finished.
  void drop_bridge() noexcept {
    if (native_bridge* made = detail::replace(bridge, nullptr)) made->destroy(made->frame);
  }

private:
  friend driver;

  /// Runs up to a real suspension or the end. Returns what to run next, if anything.
  resumable* proceed();
  ASTREAM_NOINLINE static void go_on_with(resumable* next) {
    while (next && !arming_scope::note(*next)) next = next->proceed();
  }
  /// Told that this node gave its step after a real suspension. Returns what to run next.
  virtual resumable* conclude(driver& by) = 0;
  /// Has `by` take the outcome of `child` to that node's `home`.
  virtual void go_home(driver& by, node& child) noexcept = 0;
};

/// Runs a chain on this thread: its innermost node, and then each caller in turn with the outcome
/// of the one below. It lives on the stack, so what only a running chain needs takes no room in one
/// that waits.
class driver {
public:
  /// Calls await_suspend. Returns the chain's own root if it goes on at once. Otherwise the chain
  /// was handed over and may be gone, and the result is what runs next, if anything.
  using arm_function = resumable* (*)(void* awaiter, driver& by);

  /// Nodes call each other directly up to this depth, and through the driver below it.
  static constexpr unsigned depth_limit = 48;

  explicit driver(resumable& chain) noexcept : root(chain) {}

  /// Calls a root that is not waiting. Returns true if it gave its step. Otherwise `conclude` will
  /// tell of that, perhaps on another thread before this returns.
  template <class Root> ASTREAM_FUSE bool start(Root& outermost, mode why) {
    return call(outermost, why) != step::pending || go_on_starting();
  }

  // For a body that is about to return `pending`:

  void wait_for(node& waiting, void* awaiter, arm_function arm) noexcept {
    top_ = &waiting;
    awaiter_ = awaiter;
    arm_ = arm;
  }
  step call_later(node& callee, mode why) noexcept {
    top_ = &callee;
    arm_ = nullptr;
    why_ = why;
    return step::pending;
  }

  // For a body that was resumed:

  void rethrow_if_failed() {
    if (ASTREAM_UNLIKELY(error)) rethrow();
  }
  /// The outcome of the node that it waited for.
  ASTREAM_FUSE step receive() {
    if (ASTREAM_LIKELY(delivered == step::item)) return step::item;
    rethrow_if_failed();
    return step::end;
  }
  ASTREAM_COLD void keep_current_exception() noexcept {
    error = std::current_exception();
    delivered = step::end;
  }

  resumable& root;
  held_error error;           // of the node that ran last, or of await_suspend
  step delivered = step::end; // by that node

private:
  friend resumable;

  template <class Node> ASTREAM_FUSE step call(Node& callee, mode why) {
    return attempt([&]() ASTREAM_FUSE {
      return why == mode::move ? callee.advance(*this, 0) : callee.stop(*this, 0, why);
    });
  }
  template <class Call> ASTREAM_FUSE step attempt(Call make_call) {
    ASTREAM_TRY { return delivered = make_call(); }
    ASTREAM_CATCH_ALL { keep_current_exception(); }
    return step::end;
  }

  ASTREAM_NOINLINE bool go_on_starting() {
    resumable* next = hand_over();
    if (next == &root) next = go_round();
    if (next == &root) return true;
    if (next) next->go_on();
    return false;
  }
  /// For a chain that goes on at once. Returns its root if that gave its step, or else what to run.
  ASTREAM_NOINLINE resumable* go_round() {
    while (!climb(*root.parent))
      if (resumable* next = hand_over(); next != &root) return next;
    return &root;
  }

  /// Makes the calls that were too deep, and suspends. Returns what an arm_function does.
  ASTREAM_FUSE resumable* hand_over() {
    if (ASTREAM_UNLIKELY(!arm_) && descend()) return &root;
    root.parent = top_;
    return arm_(awaiter_, *this);
  }
  /// Returns true if one of those calls gave its step.
  ASTREAM_NOINLINE bool descend() {
    while (!arm_) {
      node& child = *top_;
      if (call(child, why_) == step::pending) continue;
      root.parent = child.parent;
      return true;
    }
    return false;
  }

  /// Goes on from the innermost node, and returns whether the root gave its step. The loop is
  /// unrolled so that each call has one usual target: by hand, since a pragma that fails warns.
  ASTREAM_FUSE bool climb(node& innermost) {
    node* waiting = &innermost;
    bool stepped = false;
    for (;;) {
      if (!wake_and_rise(waiting, stepped)) return stepped;
      if (!wake_and_rise(waiting, stepped)) return stepped;
      if (!wake_and_rise(waiting, stepped)) return stepped;
    }
  }
  /// Returns whether `waiting` is now the parent, which is to be woken next.
  ASTREAM_FUSE bool wake_and_rise(node*& waiting, bool& root_stepped) {
    if (attempt([&]() ASTREAM_FUSE { return waiting->wake(*this); }) == step::pending) return false;
    if (ASTREAM_UNLIKELY(waiting == &root)) {
      root.parent = nullptr;
      root_stepped = true;
      return false;
    }
    if (ASTREAM_UNLIKELY(waiting->home != current_executor) && waiting->home) {
      root.go_home(*this, *waiting);
      return false;
    }
    waiting = waiting->parent;
    return true;
  }

  [[noreturn]] ASTREAM_COLD void rethrow() { rethrow_held(std::exchange(error, nullptr)); }

  mode why_;
  node* top_; // the innermost node that waits
  arm_function arm_;
  void* awaiter_;
};

ASTREAM_NOINLINE inline resumable* resumable::proceed() {
  driver by(*this);
  if (ASTREAM_LIKELY(!by.climb(*parent))) {
    resumable* next = by.hand_over();
    if (ASTREAM_UNLIKELY(next == &by.root)) next = by.go_round();
    if (ASTREAM_LIKELY(next != &by.root)) return ASTREAM_ASSUME(!by.error), next;
  }
  return by.root.conclude(by);
}

} // namespace astream::detail

#endif
