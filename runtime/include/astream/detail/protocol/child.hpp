// Calls from one machine into another that it awaits.
#ifndef ASTREAM_DETAIL_PROTOCOL_CHILD_HPP
#define ASTREAM_DETAIL_PROTOCOL_CHILD_HPP

#include <astream/detail/protocol/run.hpp>
#include <astream/detail/protocol/strand.hpp>
#include <astream/detail/protocol/waits.hpp>

#include <cstdint>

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
  /// For an initializer that does something first. Returning a child_call would copy its unset
  /// word.
  struct begun {};
  child_call(begun) noexcept {}

  /// Calls, or goes on calling, a machine that lives inside the caller's. `Why` is a template
  /// argument so that a loop holds one fused copy of its source: two would double at every stage.
  template <mode Why, class Machine>
  ASTREAM_FUSE step poll_inline(Machine& child, run_base& run, bool capture) {
    const context call{run.call.root, run.call.depth, Why};
    [[maybe_unused]] const bool resumed = run.arrive();
    if (ASTREAM_UNLIKELY(run.abandoning())) return abandon(child, run.call);
    const bool fuses = Why == mode::move && run.fuses;
    if constexpr (may_wait<Machine>) {
      if (resumed) return resume_inline(child, call, fuses);
    }
    const step outcome =
        fuses ? ASTREAM_FUSE_LATE(advance<Machine>)(child, call) : child.run_apart(call);
    ASTREAM_ASSUME(may_wait<Machine> || outcome != step::pending);
    if (ASTREAM_UNLIKELY(outcome == step::pending)) remember(capture);
    return outcome;
  }

  /// Calls an erased machine. The strand resumes that itself, and then delivers its outcome here.
  template <class Node>
  ASTREAM_FUSE step poll_erased(Node& child, run_base& run, mode why, bool capture) {
    strand& root = *run.call.root;
    const bool resumed = run.arrive();
    if (ASTREAM_UNLIKELY(run.abandoning())) return child.resume(run.call);
    if (resumed) {
      if (ASTREAM_UNLIKELY(!at_home()))
        return travelling() ? land(root) : travel(root, root.delivered());
      root.rethrow_if_failed();
      return root.delivered() == step::item ? step::item : step::end;
    }
    if (ASTREAM_UNLIKELY(run.call.depth >= strand::depth_limit)) {
      root.call_later(child, why);
    } else {
      const step outcome = why == mode::move ? child.advance(&root, run.call.depth + 1)
                                             : child.resume({&root, run.call.depth + 1, why});
      if (ASTREAM_LIKELY(outcome != step::pending)) return outcome;
      root.link(child);
    }
    remember(capture);
    return step::pending;
  }

private:
  // While the caller is on its way home, `home_` holds the outcome instead of an executor.
  static constexpr std::uintptr_t nowhere = 0, carrying_item = 1, carrying_end = 2;

  template <class Machine> ASTREAM_FUSE static step advance(Machine& child, context call) {
    return child.advance(call.root, call.depth);
  }

  template <class Machine> ASTREAM_FUSE static step wake(Machine& child, context call) {
    return child.wake(call);
  }

  template <class Machine>
  ASTREAM_FUSE step resume_inline(Machine& child, context call, bool fuses) {
    if (ASTREAM_UNLIKELY(!at_home())) return resume_away(child, call);
    return fuses ? ASTREAM_FUSE_LATE(wake<Machine>)(child, call) : child.run_apart(call);
  }

  /// On another executor, an outcome or an exception has to be taken home first.
  template <class Machine> ASTREAM_COLD step resume_away(Machine& child, context call) {
    strand& root = *call.root;
    if (travelling()) return land(root);
    step outcome = step::end;
    ASTREAM_TRY { outcome = child.run_apart(call); }
    ASTREAM_CATCH_ALL { root.keep_current_exception(); }
    return outcome == step::pending ? outcome : travel(root, outcome);
  }

  template <class Machine> ASTREAM_FUSE static step abandon(Machine& child, context call) {
    child.run_apart(call);
    return step::end;
  }

  static std::uintptr_t here() noexcept {
    return reinterpret_cast<std::uintptr_t>(executor::current());
  }
  void remember(bool capture) noexcept { home_ = capture ? here() : nowhere; }
  bool travelling() const noexcept { return home_ == carrying_item || home_ == carrying_end; }
  bool at_home() const noexcept { return ASTREAM_LIKELY(home_ == here()) || home_ == nowhere; }

  step travel(strand& root, step outcome) noexcept {
    root.move_to(*reinterpret_cast<executor*>(home_)); // NOLINT(performance-no-int-to-ptr)
    home_ = outcome == step::item ? carrying_item : carrying_end;
    return step::pending;
  }
  step land(strand& root) const {
    root.rethrow_if_failed();
    return home_ == carrying_item ? step::item : step::end;
  }

  std::uintptr_t home_;
};

} // namespace astream::detail

#endif
