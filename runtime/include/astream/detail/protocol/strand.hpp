// The root of a chain of machines, and how such a chain suspends, changes executor and is
// abandoned.
#ifndef ASTREAM_DETAIL_PROTOCOL_STRAND_HPP
#define ASTREAM_DETAIL_PROTOCOL_STRAND_HPP

#include <astream/continuation.hpp>
#include <astream/detail/base/exchange.hpp>
#include <astream/detail/base/storage.hpp>
#include <astream/executor.hpp>

namespace astream::detail {

/// The body of an arm_function. `hand_over(then)` returns false if it declines to suspend, and may
/// name what runs next. As a template it costs a simple awaiter next to nothing.
template <class HandOver> resumable* suspend_chain(driver& by, HandOver hand_over) {
  resumable& root = by.root;
  const arming_scope scope(root);
  continuation then;
  ASTREAM_TRY {
    if (!hand_over(continuation(root), then)) return &root;
  }
  ASTREAM_CATCH_ALL {
    by.keep_current_exception();
    return &root;
  }
  // A native coroutine runs inside the scope, so that resuming us at once costs no stack.
  resumable* other = then ? transfer(then) : nullptr;
  if (other == &root || !scope.resumed()) return other;
  if (other) other->go_on();
  return &root;
}

/// Takes a chain to an executor. Meanwhile it is the chain's innermost node, and on arrival it
/// gives the outcome that it took along.
class journey final : public node {
public:
  void begin(driver& by, node& waiting, executor& target, step outcome) noexcept {
    parent = &waiting;
    home = nullptr;
    outcome_ = outcome;
    error_ = std::exchange(by.error, nullptr);
    target_ = &target;
    by.wait_for(*this, this, [](void* self, driver& current) {
      return suspend_chain(current, [self](continuation chain, continuation&) {
        auto& away = *static_cast<journey*>(self);
        away.post_.post(*away.target_, chain);
        return true;
      });
    });
  }

  step wake(driver& by) override {
    if (!by.error) by.error = error_; // unless the post failed
    error_ = nullptr;
    return by.error ? step::end : outcome_;
  }
  step stop(driver&, unsigned, mode) override {
    post_.revoke();
    error_ = nullptr;
    return step::end;
  }
  step advance(driver&, unsigned) override { return step::end; } // it is never called

private:
  wakeup post_;
  executor* target_ = nullptr;
  held_error error_;
  step outcome_ = step::end;
};

class strand : public resumable {
public:
  /// For a body that is about to return `pending`: it goes on from `target`'s queue, and then
  /// receives `outcome`, or the driver's error.
  ASTREAM_COLD static void move_to(executor& target, driver& by, node& waiting,
                                   step outcome = step::end) noexcept {
    static_cast<strand&>(by.root).room_for_journey()->begin(by, waiting, target, outcome);
  }

protected:
  strand() noexcept = default;
  ~strand() = default;

  /// Null if the root's types show that no body in its chain will call move_to.
  virtual journey* room_for_journey() noexcept = 0;

  /// Ends every waiting node, innermost first.
  void abandon() noexcept {
    if (parent) abandon_from(detail::replace(parent, nullptr));
  }
  /// The same for a strand that another thread may be running, in which case it first waits for
  /// that to suspend or finish. `over()` tells whether `conclude` is done with the strand.
  /// `clear()` follows while nothing can resume the strand yet.
  template <class Over, class Clear> void abandon_unless(Over over, Clear clear) noexcept {
    if (!over()) evict(over, clear);
  }
  ASTREAM_COLD void abandon_from(node* waiting) noexcept {
    driver by(*this);
    while (node* ending = waiting) {
      waiting = ending == this ? nullptr : ending->parent;
      ASTREAM_TRY { ending->stop(by, 0, mode::abandon); }
      ASTREAM_CATCH_ALL {} // from a destructor, with no one left to tell
    }
  }

  /// The body of `conclude`. `finish()` publishes the outcome, and returns who waited for it.
  template <class Finish> resumable* hand_back(Finish finish) {
    const continuation self(*this), waiter = finish();
    resumption::release(self);
    return transfer(waiter);
  }

private:
  void go_home(driver& by, node& child) noexcept final {
    move_to(*child.home, by, *child.parent, by.delivered);
  }

  template <class Over, class Clear> ASTREAM_COLD void evict(Over over, Clear clear) noexcept {
    eviction notice{continuation(*this)};
    while (notice.is_contested() && !over()) relax();
    if (over()) return;
    abandon();
    clear();
  }
};

} // namespace astream::detail

#endif
