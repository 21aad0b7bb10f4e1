// One call of a body. Generated code knows its machine only through this object, which lives on
// the stack and so stays ours when the machine has passed to another thread.
#ifndef ASTREAM_DETAIL_PROTOCOL_RUN_HPP
#define ASTREAM_DETAIL_PROTOCOL_RUN_HPP

#include <astream/detail/protocol/protocol.hpp>

namespace astream::detail {

struct run_base {
  run_base(context from, int resume_state) noexcept : call(from), resume(resume_state) {}

  run_base& operator=(const run_base&) = delete;

  bool resuming() const noexcept { return resume != running; }
  /// Ends the dispatch at an await. Returns false if the await is being reached for the first time.
  bool arrive() noexcept { return std::exchange(resume, running) != running; }
  /// Whether the dispatch is heading for the given await or yield, or for a later one.
  bool past(int await_state, int yield_state) const noexcept {
    return resume >= await_state || resume <= yield_state;
  }

  /// Names the await that is about to be polled.
  run_base& at(int state) noexcept {
    awaiting = state;
    return *this;
  }

  bool abandoning() const noexcept { return call.why == mode::abandon; }
  /// Notes that abandonment left out a clean-up.
  void skip() noexcept { skipped = true; }

  context call;
  int resume;              // the state to dispatch to
  int saved = running;     // what the machine's state holds meanwhile
  int awaiting = running;  // the state of the last poll
  bool suspending = false; // the body is being left, but its locals live on
  bool skipped = false;
  bool fuses = false; // this copy of the body is a fast one, and takes in its inline callees
  unsigned char* front = nullptr; // locals are laid out upward from here,
  unsigned char* back = nullptr;  // and temporaries downward from here

protected:
  run_base(const run_base&) = default; // for a native body, which keeps one between calls
};

template <class Current> class machine_run : public run_base {
public:
  template <class Frame>
  machine_run(context from, int resume_state, Frame& frame) noexcept
      : run_base(from, resume_state), state_(frame.state), current_(frame.current) {
    front = reinterpret_cast<unsigned char*>(&frame.locals);
    back = front + sizeof frame.locals;
  }

  step suspend(int state) noexcept {
    if (state != saved) state_ = state;
    suspending = true;
    return state <= first_yield ? step::item : step::pending;
  }
  step wait() noexcept { return suspend(awaiting); }
  step finish() const noexcept { return step::end; }

protected:
  int& state_;
  Current& current_;
};

/// What `co_yield` and `co_return` take: an lvalue to copy or an rvalue to move, or for a reference
/// the object itself. Plain overloads, so that braced lists and conversions work.
template <class T, class Derived> struct value_sink {
  void give(const T& value) { static_cast<Derived*>(this)->store(value); }
  void give(std::remove_const_t<T>&& value) {
    static_cast<Derived*>(this)->store(std::move(value));
  }
};
template <class T, class Derived> struct value_sink<T&, Derived> {
  void give(T& value) { static_cast<Derived*>(this)->store(value); }
};
template <class T, class Derived> struct value_sink<T&&, Derived> {
  void give(T&& value) { static_cast<Derived*>(this)->store(std::move(value)); }
};
template <class Derived> struct value_sink<void, Derived> {};

template <class T>
class iterator_run : public machine_run<storage<T>>, public value_sink<T, iterator_run<T>> {
public:
  using current_type = storage<T>;
  using value_type = T;

  template <class Frame>
  iterator_run(context from, int resume_state, Frame& frame) noexcept
      : machine_run<storage<T>>(from, resume_state, frame), dispose_mode_(frame.disposeMode) {}

  template <class U> void store(U&& value) { this->current_.emplace(std::forward<U>(value)); }

  /// False, with the item dropped, for a yield that a handler let a disposal reach.
  bool delivers() {
    if (!dispose_mode_) return true;
    this->current_.destroy();
    if (this->call.why == mode::move) this->call.why = mode::dispose;
    return false;
  }
  /// Ends the dispatch at a yield. Returns whether the yield now acts as `co_return;`.
  bool stops() noexcept {
    this->resume = running;
    return this->call.why != mode::move;
  }
  step fall_off() const noexcept { return step::end; }

private:
  bool& dispose_mode_;
};

template <class T>
class task_run : public machine_run<result<T>>, public value_sink<T, task_run<T>> {
public:
  using current_type = result<T>;
  using value_type = T;
  using machine_run<result<T>>::machine_run;

  template <class U> void store(U&& value) { this->current_.set(std::forward<U>(value)); }

  /// `run.returning(), e` gives `e` unless it is void, which only an instantiation may tell.
  struct comma {
    task_run& run;
    template <class U> void operator,(U&& value) const { run.give(std::forward<U>(value)); }
  };
  comma returning() noexcept { return {*this}; }

  step fall_off() const {
    if constexpr (!std::is_void_v<T>) misuse("astream: a task ended without a co_return");
    return step::end;
  }
};

} // namespace astream::detail

#endif
