// Runtime async: a body that is a native coroutine, behind the same protocol as any other.
//
// The coroutine is made at the first call and serves every later one. An await in it polls the same
// site as a lowered await would. While that is pending, the frame is suspended and the call returns
// `pending`; the next call polls again, and resumes the frame only when the result is due.
#ifndef ASTREAM_DETAIL_NATIVE_NATIVE_BODY_HPP
#define ASTREAM_DETAIL_NATIVE_NATIVE_BODY_HPP

#include <astream/detail/protocol/await.hpp>
#include <astream/memory.hpp>

#if ASTREAM_HAS_COROUTINES
#include <coroutine>
#include <exception>

namespace astream::detail {

/// An await that generated code makes, and that needs no site.
template <class Awaiter> struct own_await {
  Awaiter awaiter;
};

/// Unlike a plain run it lives in the machine, as the first local, because the frame refers to it.
template <class Run> class native_run : public Run {
public:
  explicit native_run(const Run& first) noexcept : Run(first) {}

  step suspend(int state) noexcept { return outcome_ = Run::suspend(state); }
  own_await<std::suspend_always> next_call() const noexcept { return {}; }

  /// Awaits a site of the machine's own. If abandonment ends the wait, the body must leave.
  template <class Poll> struct condition {
    native_run& run;
    Poll poll;

    bool await_ready() { return poll(); }
    void await_suspend(std::coroutine_handle<>) noexcept { run.wait_for(*this, false); }
    void await_resume() { run.rethrow_if_failed(); }
  };
  template <class Poll> own_await<condition<Poll>> until(Poll poll) noexcept {
    return {{*this, poll}};
  }

  /// An await as the user wrote it. Nothing follows it that could leave, so abandonment destroys
  /// the frame instead.
  template <class E> struct written_await {
    native_run& run;
    await_site<E> site;

    bool poll() { return site.poll(run); }
    bool await_ready() { return poll() && !run.abandoning(); }
    void await_suspend(std::coroutine_handle<>) noexcept { run.wait_for(*this, true); }
    await_result<E> await_resume() {
      run.rethrow_if_failed();
      return site.result();
    }
  };

  /// Does a clean-up's share of abandonment, in its turn among the destructors of such a frame.
  template <class F> class abandon_guard {
  public:
    abandon_guard(const native_run& run, F action) noexcept
        : run_(run), action_(action), armed_(!run.destroying_) {}
    abandon_guard(const abandon_guard&) = delete;
    abandon_guard& operator=(const abandon_guard&) = delete;
    ~abandon_guard() {
      ASTREAM_TRY {
        if (armed_ && run_.destroying_) action_();
      }
      ASTREAM_CATCH_ALL {} // there is no one left to tell
    }

  private:
    const native_run& run_;
    F action_;
    bool armed_;
  };
  template <class F> abandon_guard<F> on_abandon(F action) const noexcept {
    return {*this, action};
  }

  void adopt(std::coroutine_handle<> frame) noexcept { frame_ = frame; }

  step serve(run_base& caller) {
    this->call = caller.call;
    this->resume = caller.resume;
    this->copy = caller.copy;
    this->suspending = false;
    const leaving on_exit{*this, caller};
    if (poll_ && !poll_again()) return suspend(0);
    if (!must_destroy()) {
      poll_ = nullptr;
      outcome_ = step::end;
      frame_.resume();
      if (!must_destroy()) return outcome_;
    }
    destroying_ = true;
    this->suspending = false;
    return step::end;
  }

private:
  struct leaving {
    native_run& run;
    run_base& caller;
    ~leaving() {
      caller.suspending = run.suspending;
      if (run.suspending) return;
      run.frame_.destroy();
      caller.skipped = run.skipped;
      run.~native_run();
    }
  };

  template <class Awaiter> void wait_for(Awaiter& awaiter, bool written) noexcept {
    awaiter_ = &awaiter;
    poll_ = [](void* waiting) -> bool { return static_cast<Awaiter*>(waiting)->poll(); };
    written_ = written;
    suspend(0);
  }

  bool poll_again() noexcept {
    ASTREAM_TRY { return poll_(awaiter_); }
    ASTREAM_CATCH_ALL { error_ = std::current_exception(); }
    return true;
  }
  bool must_destroy() const noexcept { return this->abandoning() && poll_ && written_; }
  void rethrow_if_failed() {
    if (ASTREAM_UNLIKELY(error_)) std::rethrow_exception(std::exchange(error_, nullptr));
  }

  std::coroutine_handle<> frame_;
  bool (*poll_)(void*) = nullptr;
  void* awaiter_ = nullptr;
  std::exception_ptr error_; // from a poll, for the await to throw
  step outcome_ = step::end;
  bool written_ = false;
  bool destroying_ = false;
};

/// What the body returns.
template <class Run> struct native_frame {
  struct promise_type {
    using run_type = native_run<Run>;

    static void* operator new(std::size_t size) {
      return detail::allocate(size, alignof(std::max_align_t));
    }
    static void operator delete(void* frame, std::size_t size) noexcept {
      detail::deallocate(frame, size, alignof(std::max_align_t));
    }

    native_frame get_return_object() noexcept {
      return {std::coroutine_handle<promise_type>::from_promise(*this)};
    }
    std::suspend_always initial_suspend() const noexcept { return {}; }
    std::suspend_always final_suspend() const noexcept { return {}; }
    void return_void() const noexcept {}
    void unhandled_exception() const { ASTREAM_RETHROW; }

    template <class E> auto await_transform(E&& operand) {
      return typename run_type::template written_await<E&&>{*run, {std::forward<E>(operand)}};
    }
    template <class Awaiter> Awaiter await_transform(own_await<Awaiter> own) noexcept {
      return own.awaiter;
    }

    run_type* run = nullptr;
  };

  std::coroutine_handle<promise_type> handle;
};

/// Stands in a recipe where the closure of a plain move_next would.
template <class Body> struct native_body {
  Body body;

  template <class Run, class... Arguments> step operator()(Run& caller, Arguments&&... arguments) {
    if (caller.resuming()) return reinterpret_cast<native_run<Run>*>(caller.front)->serve(caller);
    auto& run = *::new (caller.front) native_run<Run>(caller);
    const auto frame = body(run, std::forward<Arguments>(arguments)...).handle;
    frame.promise().run = &run;
    run.adopt(frame);
    return run.serve(caller);
  }
};

} // namespace astream::detail
#endif

#endif
