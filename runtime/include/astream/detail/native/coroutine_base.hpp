// Runtime async: one run of a body that is a native coroutine, behind the protocol of any machine.
//
// An await polls the same site as a lowered await would. While that is pending the frame is
// suspended, and the call returns `pending`. The next call polls again, and resumes the frame only
// when the result is due. Abandonment destroys the frame.
//
// A loop whose source is such a body links the two at its second move. From then on it resumes the
// source by symmetric transfer, and each yield transfers back. The body that was called, the host,
// stands for all those below it, as a machine does for the inline ones in it: when one of them
// waits or ends, it returns to the host's `serve`.
#ifndef ASTREAM_DETAIL_NATIVE_COROUTINE_BASE_HPP
#define ASTREAM_DETAIL_NATIVE_COROUTINE_BASE_HPP

#include <astream/abandon.hpp>
#include <astream/detail/protocol/await.hpp>

#if ASTREAM_HAS_COROUTINES
#include <coroutine>

namespace astream::detail {

/// Whether a transfer is sure to be a tail call. Otherwise a long stream would use up the stack.
#if defined(__clang__) && !defined(_WIN32) && (defined(__x86_64__) || defined(__aarch64__))
inline constexpr bool has_tail_transfers = true;
#else
inline constexpr bool has_tail_transfers = false;
#endif

/// In an iterator's promise, where a yield reaches it with a single load.
struct yield_link {
  std::coroutine_handle<> after_yield = std::noop_coroutine();
};

class coroutine_base {
public:
  /// The states at an await. The second is for a site that only holds an awaiter.
  static constexpr int at_site = 0, at_awaiter = 1;

  coroutine_base() noexcept {} // NOLINT(modernize-use-equals-default): it must not be zeroed

  /// Serves one call of the machine. `begin()` makes the frame.
  template <bool Yields, class Begin> ASTREAM_FUSE step serve(run_base& caller, Begin begin) {
    // One by one: a wide load would have to wait for the narrow stores that have just made them.
    call_.by = caller.call.by;
    call_.self = caller.call.self;
    call_.depth = caller.call.depth;
    if (caller.resume >= 0) return finish(caller, wake(caller.call));
    if (!Yields || caller.resume == running) {
      adopt<Yields>(begin());
    } else if (ASTREAM_UNLIKELY(caller.call.why != mode::move)) {
      if (caller.call.why == mode::abandon) return destroy_frames(host_ = this);
      become_host();
      disposeMode = true;
    }
    if constexpr (Yields) {
      run(*this);
      return finish(caller, settle());
    } else { // small enough to be inlined where the task is awaited
      resume_native(frame_);
      return finish(caller, ASTREAM_LIKELY(state == finished) ? step::end : settle_apart());
    }
  }

  // For the body's awaiters:

  /// Calls `poll_site(run)` for an await that has just been reached, or for one that has waited.
  template <entry Entry, class Poll> ASTREAM_FUSE bool poll(Poll poll_site) {
    constexpr bool first = Entry == entry::ready;
    const context& call = host_->call_;
    int unwatched = running;
    run_base run({call.by, call.self, call.depth, first ? mode::move : call.why},
                 first ? running : at_site, unwatched);
    run.copy = Entry;
    return poll_site(run);
  }
  /// `again` will be asked whether the await is over.
  ASTREAM_FUSE void wait_at(int where, void* site, bool (*again)(coroutine_base&, void*)) noexcept {
    site_ = site;
    again_ = again;
    return_in(where);
  }
  /// For a frame that waits or ends.
  ASTREAM_FUSE void return_in(int reached) noexcept {
    state = reached;
    host_->top_ = this;
  }

  /// Has this body's yields transfer to `consumer`. Returns the frame for that to transfer to.
  std::coroutine_handle<> link_to(coroutine_base& consumer) noexcept {
    consumer_ = &consumer;
    promise_->after_yield = std::coroutine_handle<>::from_address(consumer.frame_);
    return std::coroutine_handle<>::from_address(frame_);
  }
  /// Due before each transfer to a linked source.
  ASTREAM_FUSE void share_host(coroutine_base& source) const noexcept { source.host_ = host_; }

  /// Has the loop that is waiting for an item end, or throw.
  void deny_item(bool denied = true) noexcept { denied_ = denied; }
  ASTREAM_FUSE bool has_item() {
    if (ASTREAM_LIKELY(!denied_)) return true;
    denied_ = false;
    rethrow_if_failed();
    return false;
  }

  ASTREAM_FUSE void rethrow_if_failed() {
    if (ASTREAM_UNLIKELY(error_)) rethrow();
  }
  void keep_current_exception() noexcept { error_ = std::current_exception(); }

  // For generated code:

  template <class Loop> void abandon(Loop& loop) {
    run_base run(host_->call_, running, state);
    run.abandoned = true;
    loop.dispose(run);
  }
  /// Notes that abandonment left out a clean-up.
  void skip(const char* function) noexcept { skipped_in_ = function; }

  int state = not_started;
  bool disposeMode = false;

private:
  template <bool Yields, class Handle> ASTREAM_FUSE void adopt(Handle made) noexcept {
    frame_ = made.address();
    made.promise().body = host_ = returner_ = this;
    if constexpr (Yields) promise_ = &made.promise();
  }
  /// For a source that may have been linked, and that its loop now calls again.
  void become_host() noexcept {
    host_ = returner_ = this;
    promise_->after_yield = std::noop_coroutine();
  }

  ASTREAM_FUSE step wake(const context& call) {
    coroutine_base& waiting = *top_;
    if (ASTREAM_UNLIKELY(waited_on_ != current_executor)) divert();
    if (!waiting.is_due(call)) return waited_on_ = current_executor, step::pending;
    if (ASTREAM_UNLIKELY(call.why == mode::abandon)) return destroy_frames(&waiting);
    run(waiting);
    return settle();
  }
  ASTREAM_FUSE void run(coroutine_base& body) {
    if (!optimized) state = running; // only a debugger looks
    top_ = returner_;
    resume_native(body.frame_);
  }
  /// What the call gives, once a frame has returned.
  ASTREAM_FUSE step settle() {
    if (top_ != this && (top_->state >= 0 || pass_up())) state = at_site;
    if (state >= 0) return waited_on_ = current_executor, step::pending;
    return state == finished ? step::end : step::item;
  }
  ASTREAM_NOINLINE step settle_apart() { return settle(); }
  ASTREAM_FUSE step finish(run_base& caller, step outcome) {
    if (outcome == step::end)
      rethrow_if_failed();
    else
      caller.suspending = true;
    return outcome;
  }

  ASTREAM_FUSE bool is_due(const context& call) noexcept {
    if (state == at_awaiter && ASTREAM_LIKELY(call.why == mode::move && !call.by->error))
      return true;
    host_->call_.why = call.why;
    ASTREAM_TRY { return again_(*this, site_); }
    ASTREAM_CATCH_ALL { keep_current_exception(); }
    return true;
  }

  /// The wait has ended on another executor. The moves that are under way have to end on the one
  /// where they began, so their yields must come back here.
  ASTREAM_COLD void divert() noexcept {
    for (coroutine_base* body = top_; body != returner_; body = body->consumer_) {
      body->home_ = waited_on_;
      body->promise_->after_yield = std::noop_coroutine();
    }
    returner_ = top_;
  }

  /// Resumes the consumer of each body below that has ended, or whose yield was diverted. Returns
  /// true if one of those bodies waits.
  ASTREAM_NOINLINE bool pass_up() {
    while (top_ != this && top_->state < 0) {
      coroutine_base& source = *top_;
      coroutine_base& consumer = *source.consumer_;
      if (source.state == finished) {
        consumer.error_ = std::exchange(source.error_, nullptr);
        consumer.deny_item();
      } else {
        source.link_to(consumer);
      }
      const bool diverted = &source == returner_;
      if (diverted) returner_ = &consumer;
      if (diverted && source.home_ && source.home_ != current_executor)
        consumer.go_to(*source.home_);
      else
        run(consumer);
    }
    return top_ != this;
  }
  ASTREAM_COLD void go_to(executor& target) noexcept {
    strand::move_to(target, *host_->call_.by, *host_->call_.self);
    wait_at(at_site, nullptr, [](coroutine_base& body, void*) {
      if (held_error& failed_post = body.host_->call_.by->error) {
        body.error_ = std::exchange(failed_post, nullptr);
        body.deny_item();
      }
      return true;
    });
  }

  /// From the innermost up to this one.
  ASTREAM_COLD step destroy_frames(coroutine_base* body) {
    for (;; body = body->consumer_) {
      body->error_ = nullptr;
      destroy_native(body->frame_);
      body->state = finished;
      if (body->skipped_in_) report_abandoned(body->skipped_in_);
      if (body == this) return step::end;
    }
  }

  [[noreturn]] ASTREAM_COLD void rethrow() { rethrow_held(std::exchange(error_, nullptr)); }

  bool denied_ = false;
  void* frame_;
  held_error error_; // from a poll, for its await to throw; or else the body's
  const char* skipped_in_ = nullptr;
  bool (*again_)(coroutine_base&, void*);
  void* site_;
  coroutine_base* host_;

  // Of a source that may be linked:
  yield_link* promise_;
  coroutine_base* consumer_;
  executor* home_; // of its consumer, while its yield is diverted

  // Of a host:
  context call_;
  coroutine_base* top_;      // the body that has returned to `serve`
  coroutine_base* returner_; // the innermost whose yield would: a diverted one, or the host
  executor* waited_on_;
};

} // namespace astream::detail
#endif

#endif
