// One call of a body. Generated code reaches the runtime through this object, which lives on the
// stack, and in registers once the body is optimized.
#ifndef ASTREAM_DETAIL_PROTOCOL_RUN_HPP
#define ASTREAM_DETAIL_PROTOCOL_RUN_HPP

#include <astream/detail/base/storage.hpp>
#include <astream/detail/scheduling/node.hpp>

namespace astream::detail {

/// Roslyn's state numbers. Awaits count up from 0, and yields down from `first_yield`.
inline constexpr int running = -1, finished = -2, not_started = -3, first_yield = -4;

/// What one copy of a body serves.
enum class entry : unsigned char {
  ready,    // a move of a stage that is not waiting
  woken,    // a stage whose wait is over
  stopping, // a disposal of a stage at a yield, or its abandonment
  whole,    // any call
  apart,    // any call that is rare, so the copy does not take in the inline streams that it moves
};

struct run_base {
  ASTREAM_FUSE run_base(context from, int resume_state, int& machine_state) noexcept
      : call(from), resume(resume_state), state_(machine_state) {}

  run_base& operator=(const run_base&) = delete;

  ASTREAM_FUSE bool resuming() const noexcept { return resume != running; }
  /// Ends the dispatch at an await. Returns false if the await is being reached for the first time.
  ASTREAM_FUSE bool arrive() noexcept {
    if (!resuming()) return false;
    end_dispatch(copy == entry::stopping || call.why == mode::abandon);
    return true;
  }
  /// Whether the dispatch is heading for the given await or yield, or for a later one.
  ASTREAM_FUSE bool past(int await_state, int yield_state) const noexcept {
    return resume >= await_state || resume <= yield_state;
  }

  /// The reason for the call is read only where the dispatch ends. The compiler then sees that the
  /// body's loops never meet abandonment, and keeps no register for it.
  ASTREAM_FUSE bool abandoning() const noexcept {
    return ASTREAM_UNLIKELY(resuming() ? call.why == mode::abandon : abandoned);
  }
  /// Called on the way from the dispatch to the top of a body that has one yield. Such a body runs
  /// in the state of that yield, so that an item costs no store to the state.
  ASTREAM_FUSE void start() noexcept {
    if (copy == entry::ready && optimized) saved = state_ = first_yield;
  }
  /// Notes that abandonment left out a clean-up.
  ASTREAM_FUSE void skip() noexcept { skipped = true; }

  context call;
  int resume;              // the state to dispatch to
  int saved = running;     // the state that the machine is known to hold
  bool suspending = false; // the body is being left, but its locals live on
  bool abandoned = false;
  bool skipped = false;
  entry copy = entry::apart;
  unsigned char* front = nullptr; // locals are laid out upward from here,
  unsigned char* back = nullptr;  // and temporaries downward from here

protected:
  run_base(const run_base&) = default; // for a native body, which keeps one between calls

  ASTREAM_FUSE void end_dispatch(bool to_abandon) noexcept {
    if (!optimized) state_ = running; // only a debugger looks
    resume = running;
    abandoned = to_abandon;
  }

  int& state_;
};

template <class Current> class machine_run : public run_base {
public:
  template <class Frame>
  ASTREAM_FUSE machine_run(context from, int resume_state, Frame& frame) noexcept
      : run_base(from, resume_state, frame.state), current_(frame.current) {}

  ASTREAM_FUSE step suspend(int state) noexcept {
    if (state != saved) state_ = state;
    suspending = true;
    return state <= first_yield ? step::item : step::pending;
  }
  /// After a poll that gave no result: the body waits, or else is being abandoned.
  ASTREAM_FUSE step leave(int state) noexcept { return abandoning() ? step::end : suspend(state); }
  step finish() const noexcept { return step::end; }

protected:
  Current& current_;
};

/// What `co_yield` and `co_return` take: an lvalue to copy or an rvalue to move, or for a reference
/// the object itself. Plain overloads, so that braced lists and conversions work.
template <class T, class Derived> struct value_sink {
  ASTREAM_FUSE void give(const T& value) { static_cast<Derived*>(this)->store(value); }
  ASTREAM_FUSE void give(std::remove_const_t<T>&& value) {
    static_cast<Derived*>(this)->store(std::move(value));
  }
};
template <class T, class Derived> struct value_sink<T&, Derived> {
  ASTREAM_FUSE void give(T& value) { static_cast<Derived*>(this)->store(value); }
};
template <class T, class Derived> struct value_sink<T&&, Derived> {
  ASTREAM_FUSE void give(T&& value) { static_cast<Derived*>(this)->store(std::move(value)); }
};
template <class Derived> struct value_sink<void, Derived> {};

/// `sink.returning(), e` gives `e` unless it is void, which only an instantiation may tell.
template <class Sink> struct giving {
  Sink& sink;
  template <class U> void operator,(U&& value) const { sink.give(std::forward<U>(value)); }
};

template <class T> void fall_off_task() {
  if constexpr (!std::is_void_v<T>) misuse("astream: a task ended without a co_return");
}

/// What `co_yield elements_of(s)` needs of its machine.
template <class T> struct outlet {
  storage<T>& current;
  bool& dispose_mode;
};

template <class T>
class iterator_run : public machine_run<storage<T>>, public value_sink<T, iterator_run<T>> {
public:
  using current_type = storage<T>;
  using value_type = T;

  template <class Frame>
  ASTREAM_FUSE iterator_run(context from, int resume_state, Frame& frame) noexcept
      : machine_run<storage<T>>(from, resume_state, frame), dispose_mode_(frame.disposeMode) {}

  template <class U> ASTREAM_FUSE void store(U&& value) {
    this->current_.emplace(std::forward<U>(value));
  }

  /// False, with the item dropped, for a yield that a handler let a disposal reach.
  ASTREAM_FUSE bool delivers() {
    if (!dispose_mode_ && !this->abandoned) return true;
    this->current_.destroy();
    return false;
  }
  /// Ends the dispatch at a yield. Returns whether the yield now acts as `co_return;`.
  ASTREAM_FUSE bool stops() noexcept {
    ASTREAM_ASSUME(this->resume < 0);
    if (this->resuming()) {
      this->end_dispatch(this->call.why == mode::abandon);
      if (this->copy != entry::stopping && ASTREAM_LIKELY(this->call.why == mode::move))
        return false;
    }
    return dispose_mode_ = true;
  }
  step fall_off() const noexcept { return step::end; }
  outlet<T> items() const noexcept { return {this->current_, dispose_mode_}; }

private:
  bool& dispose_mode_;
};

template <class T>
class task_run : public machine_run<result<T>>, public value_sink<T, task_run<T>> {
public:
  using current_type = result<T>;
  using value_type = T;

  template <class Frame>
  ASTREAM_FUSE task_run(context from, int resume_state, Frame& frame) noexcept
      : machine_run<result<T>>(from, resume_state, frame) {}

  template <class U> ASTREAM_FUSE void store(U&& value) {
    this->current_.set(std::forward<U>(value));
  }

  giving<task_run> returning() noexcept { return {*this}; }

  step fall_off() const {
    detail::fall_off_task<T>();
    return step::end;
  }
};

} // namespace astream::detail

#endif
