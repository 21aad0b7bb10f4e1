// Runtime async: one run of a body that is a native coroutine, behind the protocol of any machine.
//
// An await polls the same site as a lowered await would. While that is pending the frame is
// suspended, and the call returns `pending`. The next call polls again, and resumes the frame only
// when the result is due. Abandonment destroys the frame.
#ifndef ASTREAM_DETAIL_NATIVE_COROUTINE_RUN_HPP
#define ASTREAM_DETAIL_NATIVE_COROUTINE_RUN_HPP

#include <astream/abandon.hpp>
#include <astream/detail/protocol/await.hpp>

#if ASTREAM_HAS_COROUTINES
#include <coroutine>

namespace astream::detail {

/// The base of an awaiter that generated code makes, and that needs no site.
struct generated_awaiter {};

class coroutine_base {
public:
  coroutine_base() noexcept {} // NOLINT(modernize-use-equals-default): it must not be zeroed

  /// Awaits until `Step::poll(run)` is true, and gives `Step::result()`.
  template <class Step> struct polled : generated_awaiter {
    coroutine_base& body;
    Step awaited;

    ASTREAM_FUSE bool await_ready() { return body.poll<entry::ready>(awaited); }
    void await_suspend(std::coroutine_handle<>) noexcept {
      body.state = 0;
      body.waiting_ = &awaited;
      body.poll_ = [](coroutine_base& self) {
        return self.poll<entry::woken>(*static_cast<Step*>(self.waiting_));
      };
    }
    ASTREAM_FUSE auto await_resume() -> decltype(awaited.result()) {
      body.rethrow_if_failed();
      return awaited.result();
    }
  };

  template <class Site> ASTREAM_FUSE auto wait(Site& site) noexcept {
    return polled<waiting_for<Site>>{{}, *this, {site}};
  }
  template <class Loop> ASTREAM_FUSE auto move(Loop& loop) noexcept {
    return polled<moving<Loop>>{{}, *this, {loop}};
  }
  template <class Loop> ASTREAM_FUSE auto dispose(Loop& loop) noexcept {
    return polled<disposing<Loop>>{{}, *this, {loop}};
  }
  template <class Loop> void abandon(Loop& loop) {
    run_base run(call_, running, state);
    run.abandoned = true;
    loop.dispose(run);
  }
  /// Notes that abandonment left out a clean-up.
  void skip(const char* function) noexcept { skipped_in_ = function; }

  /// Serves one call of the machine. `begin()` makes the frame.
  template <class Begin> ASTREAM_FUSE step serve(run_base& caller, Begin begin) {
    // One by one: a wide load would have to wait for the narrow stores that have just made them.
    call_.by = caller.call.by;
    call_.self = caller.call.self;
    call_.depth = caller.call.depth;
    if (ASTREAM_LIKELY(caller.resume <= first_yield)) {
      if (ASTREAM_UNLIKELY(caller.call.why == mode::dispose)) disposeMode = true;
    } else if (caller.resume == running) {
      frame_ = begin().address();
    } else if (!poll_again(caller.call.why)) {
      caller.suspending = true;
      return step::pending;
    }
    if (ASTREAM_UNLIKELY(caller.call.why == mode::abandon)) return destroy_frame();

    state = running;
    resume_native(frame_);
    if (state == running) {
      rethrow_if_failed();
      return step::end;
    }
    caller.suspending = true;
    return state <= first_yield ? step::item : step::pending;
  }

  void keep_current_exception() noexcept { error_ = std::current_exception(); }

  int state = not_started; // 0 at any await
  bool disposeMode = false;

private:
  template <class Site> struct waiting_for {
    Site& site;
    ASTREAM_FUSE bool poll(run_base& run) { return site.poll(run); }
    void result() const noexcept {}
  };
  template <class Loop> struct moving {
    Loop& loop;
    step outcome = step::end;
    ASTREAM_FUSE bool poll(run_base& run) { return (outcome = loop.move(run)) != step::pending; }
    bool result() const noexcept { return outcome == step::item; }
  };
  template <class Loop> struct disposing {
    Loop& loop;
    ASTREAM_FUSE bool poll(run_base& run) { return loop.dispose(run); }
    void result() const noexcept {}
  };

  template <entry Entry, class Step> ASTREAM_FUSE bool poll(Step& awaited) {
    constexpr bool first = Entry == entry::ready;
    int unwatched = running;
    run_base run({call_.by, call_.self, call_.depth, first ? mode::move : call_.why},
                 first ? running : 0, unwatched);
    run.copy = Entry;
    return awaited.poll(run);
  }
  bool poll_again(mode why) noexcept {
    call_.why = why;
    ASTREAM_TRY { return poll_(*this); }
    ASTREAM_CATCH_ALL { keep_current_exception(); }
    return true;
  }

  ASTREAM_COLD step destroy_frame() {
    error_ = nullptr;
    destroy_native(frame_);
    if (skipped_in_) report_abandoned(skipped_in_);
    return step::end;
  }

  ASTREAM_FUSE void rethrow_if_failed() {
    if (ASTREAM_UNLIKELY(error_)) rethrow();
  }
  [[noreturn]] ASTREAM_COLD void rethrow() { rethrow_held(std::exchange(error_, nullptr)); }

  context call_;
  void* frame_;
  held_error error_; // from a poll, for its await to throw; or else the body's
  const char* skipped_in_ = nullptr;
  bool (*poll_)(coroutine_base&);
  void* waiting_;
};

/// `Run` is what a lowered body with the same return type would get.
template <class Run> class coroutine_run;

template <class T>
class coroutine_run<iterator_run<T>> : public coroutine_base,
                                       public value_sink<T, coroutine_run<iterator_run<T>>> {
public:
  template <class U> ASTREAM_FUSE void store(U&& value) { current.emplace(std::forward<U>(value)); }

  /// False, with the item dropped, for a yield that a handler let a disposal reach.
  bool delivers() {
    if (disposeMode) current.destroy();
    return !disposeMode;
  }
  bool stops() const noexcept { return disposeMode; }
  void fall_off() const noexcept {}
  outlet<T> items() noexcept { return {current, disposeMode}; }

  storage<T> current;
};

template <class T>
class coroutine_run<task_run<T>> : public coroutine_base,
                                   public value_sink<T, coroutine_run<task_run<T>>> {
public:
  template <class U> ASTREAM_FUSE void store(U&& value) { current.set(std::forward<U>(value)); }
  giving<coroutine_run> returning() noexcept { return {*this}; }
  void fall_off() const { detail::fall_off_task<T>(); }

  result<T> current;
  void* frame_room = nullptr; // of an erased task. Without it, a call only tells the frame's size.
  std::size_t frame_size;
};

/// Suspends at the yield of that state.
template <int State> struct yield_at : generated_awaiter {
  bool await_ready() const noexcept { return false; }
  template <class Promise> void await_suspend(std::coroutine_handle<Promise> self) const noexcept {
    self.promise().body->state = State;
  }
  void await_resume() const noexcept {}
};

} // namespace astream::detail
#endif

#endif
