// Calls from one machine into another that it awaits.
#ifndef ASTREAM_DETAIL_PROTOCOL_CHILD_HPP
#define ASTREAM_DETAIL_PROTOCOL_CHILD_HPP

#include <astream/detail/protocol/run.hpp>
#include <astream/detail/protocol/strand.hpp>
#include <astream/detail/protocol/waits.hpp>

namespace astream::detail {

/// Clang expands forced inlining before it optimizes anything, so each stage of a pipeline would
/// carry the dead paths of all the stages below. Called through this, a stage is simplified first.
#if defined(__clang__) && defined(__OPTIMIZE__)
template <auto Function> auto fused_late() noexcept { return Function; }
#define ASTREAM_FUSE_LATE(function) fused_late<function>()
#else
#define ASTREAM_FUSE_LATE(function) function
#endif

/// Brings a caller back to the executor that was current when its call first had to wait. The ready
/// path neither reads nor writes it.
class child_call {
public:
  child_call() noexcept {} // NOLINT(modernize-use-equals-default): it must not be zeroed

  /// Moves an inline stream, whose body becomes a part of the caller's if that fuses. Disposal and
  /// whatever else is rare share one more copy, which does not: or code would double at each stage.
  template <class Machine>
  ASTREAM_FUSE step move_inline(Machine& child, run_base& run, bool capture) {
    return poll_inline<apart<Machine>>(
        child, run, mode::move, capture, [&](context call) ASTREAM_FUSE {
          return run.fuses ? ASTREAM_FUSE_LATE(fused<Machine>)(child, call)
                           : apart<Machine>(&child, call.by, call.self, call.depth, call.why);
        });
  }
  template <class Machine>
  ASTREAM_FUSE step dispose_inline(Machine& child, run_base& run, bool capture) {
    return poll_inline<apart<Machine>>(
        child, run, mode::dispose, capture, [&](context call) ASTREAM_FUSE {
          return child.done() ? step::end
                              : apart<Machine>(&child, call.by, call.self, call.depth, call.why);
        });
  }
  /// Runs an inline task. The compiler decides whether to make a copy of its body.
  template <class Machine>
  ASTREAM_FUSE step run_inline(Machine& child, run_base& run, bool capture) {
    return poll_inline<whole<Machine>>(
        child, run, mode::move, capture, [&](context call) ASTREAM_FUSE {
          return whole<Machine>(&child, call.by, call.self, call.depth, call.why);
        });
  }

private:
  /// It takes a context's members, which can then be passed in registers.
  using body = step (*)(void* machine, driver* by, node* self, unsigned depth, mode why);

  template <class Machine> ASTREAM_FUSE static step fused(Machine& child, context call) {
    return child.move_next({call.by, call.self, call.depth, mode::move}, true);
  }
  template <class Machine>
  ASTREAM_NOINLINE static step apart(void* child, driver* by, node* self, unsigned depth,
                                     mode why) {
    return static_cast<Machine*>(child)->move_next({by, self, depth, why}, false);
  }
  template <class Machine>
  static step whole(void* child, driver* by, node* self, unsigned depth, mode why) {
    return static_cast<Machine*>(child)->move_next({by, self, depth, why}, true);
  }

  template <body Rarely, class Machine, class Usually>
  ASTREAM_FUSE step poll_inline(Machine& child, run_base& run, mode why, bool capture,
                                Usually usually) {
    const context& call = run.call;
    [[maybe_unused]] const bool resumed = run.arrive();
    if (run.abandoning()) {
      if (!child.done()) Rarely(&child, call.by, call.self, call.depth, mode::abandon);
      return step::end;
    }
    if constexpr (may_wait<Machine>) {
      if (resumed && ASTREAM_UNLIKELY(home_ != home_if(capture)))
        return resume_away(Rarely, &child, *call.by, *call.self, call.depth, why);
    }
    const step outcome = usually({call.by, call.self, call.depth, why});
    ASTREAM_ASSUME(may_wait<Machine> || outcome != step::pending);
    if (ASTREAM_UNLIKELY(outcome == step::pending)) home_ = home_if(capture);
    return outcome;
  }

  /// On another executor, an outcome or an exception has to be taken home first.
  ASTREAM_COLD step resume_away(body go_on, void* child, driver& by, node& self, unsigned depth,
                                mode why) {
    if (home_ == this) return by.receive();
    if (!home_ || home_ == current_executor) return go_on(child, &by, &self, depth, why);
    step outcome = step::end;
    ASTREAM_TRY { outcome = go_on(child, &by, &self, depth, why); }
    ASTREAM_CATCH_ALL { by.keep_current_exception(); }
    if (outcome != step::pending)
      strand::move_to(*static_cast<executor*>(std::exchange(home_, this)), by, self, outcome);
    return step::pending;
  }

  void* home_; // an executor, null for anywhere, or this object while the caller is on its way
};

// An erased machine that waits is resumed by the driver, which then brings its caller home and
// delivers the outcome. Abandonment likewise ends the callee first.

/// Moves a stream or runs a task, which most often gives the step `usual`.
template <class Handle>
ASTREAM_FUSE inline step move_erased(const Handle& child, run_base& run, bool capture, step usual) {
  const context& call = run.call;
  if (run.arrive()) return call.by->receive();
  if (run.abandoning()) return step::end;
  const step outcome = child->resume(*call.by, call.depth + 1, mode::move);
  if (ASTREAM_LIKELY(outcome == usual)) return usual;
  if (outcome != step::pending) return step::end;
  child->parent = call.self;
  child->home = home_if(capture);
  return step::pending;
}

ASTREAM_NOINLINE inline bool stop_erased(node& child, driver& by, node& self, unsigned depth,
                                         bool abandoning, bool capture) {
  if (child.resume(by, abandoning ? 0 : depth + 1, abandoning ? mode::abandon : mode::dispose) !=
      step::pending)
    return true;
  child.parent = &self;
  child.home = home_if(capture);
  return false;
}

ASTREAM_FUSE inline step dispose_erased(node& child, run_base& run, bool capture) {
  const context& call = run.call;
  if (run.arrive())
    call.by->rethrow_if_failed();
  else if (!stop_erased(child, *call.by, *call.self, call.depth, run.abandoning(), capture))
    return step::pending;
  return step::end;
}

} // namespace astream::detail

#endif
