// Calls from one machine into another that it awaits.
#ifndef ASTREAM_DETAIL_PROTOCOL_CHILD_HPP
#define ASTREAM_DETAIL_PROTOCOL_CHILD_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/protocol/run.hpp>
#include <astream/detail/protocol/strand.hpp>
#include <astream/detail/protocol/waits.hpp>

#include <cstdint>

namespace astream::detail {

/// Clang expands forced inlining before it optimizes anything, so each stage of a pipeline would
/// carry the dead paths of all the stages below. Called through this, a stage is simplified first.
#if defined(__clang__) && defined(__OPTIMIZE__)
/// It is no template: with internal linkage, constant propagation would see through it too early.
inline void* fused_late(void* function) noexcept { return function; }
#define ASTREAM_FUSE_LATE(...)                                                                     \
  reinterpret_cast<decltype(&__VA_ARGS__)>(fused_late(reinterpret_cast<void*>(&__VA_ARGS__)))
#define ASTREAM_FUSE_IF_LATE ASTREAM_FUSE
#else
#define ASTREAM_FUSE_IF_LATE
#define ASTREAM_FUSE_LATE(...) __VA_ARGS__
#endif

/// Tells the compiler that a stage is seldom woken in a disposal. The branch is generated code's,
/// so it can take no hint, and LLVM heeds a cold call only if that cannot throw.
ASTREAM_COLD inline void seldom() noexcept {
#if defined(__GNUC__)
  __asm__ volatile("");
#endif
}

/// Brings a caller back to the executor that was current when its call first had to wait. The ready
/// path neither reads nor writes it.
class child_call {
public:
  child_call() noexcept {} // NOLINT(modernize-use-equals-default): it must not be zeroed

  /// Calls, or goes on calling, a machine that lives inside the caller's. `Why` is a template
  /// argument so that a loop holds one copy of its source: two would double at every stage.
  template <mode Why, class Machine>
  ASTREAM_FUSE step poll_inline(Machine& child, run_base& run, bool capture) {
    const context call{run.call.by, run.call.self, run.call.depth, Why};
    const bool resumed = run.arrive() && may_wait<Machine>;
    if (run.abandoning()) {
      if (!child.done()) rarely<Machine>(&child, call.by, call.self, 0, mode::abandon);
      return step::end;
    }
    if (resumed) {
      if (Why != mode::move && run.copy == entry::woken) seldom();
      if (Why != mode::move || ASTREAM_UNLIKELY(!at_home()))
        return resume_rarely(rarely<Machine>, &child, *call.by, *call.self, call.depth, Why);
      if constexpr (Why == mode::move && is_stage<Machine> && may_wait<Machine>) {
        if (takes_in<Machine>(run.copy)) return ASTREAM_FUSE_LATE(woken<Machine>)(child, call);
      }
    }
    step outcome = step::end;
    if constexpr (Why == mode::move)
      outcome = move(child, call, run.copy);
    else if constexpr (is_stage<Machine> && !may_wait<Machine>)
      ASTREAM_FUSE_LATE(dispose_at_once<Machine>)(child);
    else if (!child.done())
      outcome = rarely<Machine>(&child, call.by, call.self, call.depth, Why);
    ASTREAM_ASSUME(may_wait<Machine> || outcome != step::pending);
    if (ASTREAM_UNLIKELY(outcome == step::pending) && !resumed) home_ = word(home_if(capture));
    return outcome;
  }

private:
  /// It takes a context's members, which can then be passed in registers.
  using body = step (*)(void* machine, driver* by, node* self, unsigned depth, mode why);

  template <entry Entry, class Machine>
  ASTREAM_FUSE static step fused(Machine& child, context call) {
    return child.template move_next<Entry>({call.by, call.self, call.depth, mode::move});
  }
  /// Forced where that comes early, it would double the work at every stage.
  template <class Machine> ASTREAM_FUSE_IF_LATE static step woken(Machine& child, context call) {
    return child.template move_next<entry::woken>({call.by, call.self, call.depth, mode::move});
  }
  template <class Machine>
  ASTREAM_COLD static step apart(void* child, driver* by, node* self, unsigned depth, mode why) {
    return static_cast<Machine*>(child)->template move_next<entry::apart>({by, self, depth, why});
  }
  /// A task may be awaited in many places, so the compiler decides whether to copy its body.
  template <class Machine>
  static step whole(void* child, driver* by, node* self, unsigned depth, mode why) {
    return static_cast<Machine*>(child)->template move_next<entry::whole>({by, self, depth, why});
  }
  /// Often this is next to nothing, and then the machine's address never escapes.
  template <class Machine> ASTREAM_FUSE_IF_LATE static void dispose_at_once(Machine& child) {
    child.template move_next<entry::stopping>({nullptr, nullptr, 0, mode::dispose});
  }
  template <class Machine> static constexpr body choose_rare() {
    if constexpr (Machine::is_iterator || !optimized || favours_size ||
                  (is_stage<Machine> && may_wait<Machine>))
      return apart<Machine>;
    else
      return whole<Machine>;
  }
  template <class Machine> static constexpr body rarely = choose_rare<Machine>();

  template <class Machine> ASTREAM_FUSE static bool takes_in(entry caller) noexcept {
    return caller == entry::ready || caller == entry::woken ||
           (Machine::is_iterator && caller == entry::whole);
  }

  /// It names one forced copy of a machine, since GCC expands even those that it will drop.
  template <class Machine>
  ASTREAM_FUSE static step move(Machine& child, context call, [[maybe_unused]] entry caller) {
    if constexpr (is_stage<Machine> && (Machine::is_iterator || may_wait<Machine>)) {
      if (takes_in<Machine>(caller))
        return ASTREAM_FUSE_LATE(fused<entry::ready, Machine>)(child, call);
    } else if constexpr (Machine::is_iterator && optimized && !favours_size) {
      if (takes_in<Machine>(caller))
        return ASTREAM_FUSE_LATE(fused<entry::whole, Machine>)(child, call);
    }
    if constexpr (!Machine::is_iterator && optimized && !favours_size) {
      if (caller == entry::whole)
        return whole<Machine>(&child, call.by, call.self, call.depth, mode::move);
    }
    return rarely<Machine>(&child, call.by, call.self, call.depth, mode::move);
  }

  /// For a disposal, or for a caller on another executor. There an outcome or an exception has to
  /// be taken home first.
  ASTREAM_COLD step resume_rarely(body go_on, void* child, driver& by, node& self, unsigned depth,
                                  mode why) {
    if (home_ == on_the_way) return by.receive();
    if (at_home()) return go_on(child, &by, &self, depth, why);
    step outcome = step::end;
    ASTREAM_TRY { outcome = go_on(child, &by, &self, depth, why); }
    ASTREAM_CATCH_ALL { by.keep_current_exception(); }
    if (outcome == step::pending) return outcome;
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    strand::move_to(*reinterpret_cast<executor*>(detail::replace(home_, on_the_way)), by, self,
                    outcome);
    return step::pending;
  }

  static std::uintptr_t word(executor* place) noexcept {
    return reinterpret_cast<std::uintptr_t>(place);
  }
  bool at_home() const noexcept {
    return ASTREAM_LIKELY(home_ == word(current_executor)) || home_ == anywhere;
  }

  static constexpr std::uintptr_t anywhere = 0, on_the_way = 1;
  std::uintptr_t home_; // or else an executor
};

// An erased machine that waits is resumed by the driver, which then brings its caller home and
// delivers the outcome. Abandonment likewise ends the callee first.

/// Moves a stream or runs a task, which most often gives the step `usual`.
template <class Handle>
ASTREAM_FUSE inline step move_erased(const Handle& child, run_base& run, bool capture, step usual) {
  const context& call = run.call;
  if (run.arrive()) {
    if (usual == step::item) return call.by->receive();
    call.by->rethrow_if_failed();
    return step::end;
  }
  if (run.abandoning()) return step::end;
  const step outcome = child->advance(*call.by, call.depth + 1);
  if (ASTREAM_LIKELY(outcome == usual)) return usual;
  if (outcome != step::pending) return step::end;
  child->parent = call.self;
  child->home = home_if(capture);
  return step::pending;
}

ASTREAM_NOINLINE inline bool stop_erased(node& child, driver& by, node& self, unsigned depth,
                                         bool abandoning, bool capture) {
  if (child.stop(by, abandoning ? 0 : depth + 1, abandoning ? mode::abandon : mode::dispose) !=
      step::pending)
    return true;
  child.parent = &self;
  child.home = home_if(capture);
  return false;
}

ASTREAM_FUSE inline step dispose_erased(node& child, run_base& run, bool capture) {
  const context& call = run.call;
  if (run.arrive()) {
    if (run.copy == entry::woken) seldom();
    call.by->rethrow_if_failed();
  } else if (!stop_erased(child, *call.by, *call.self, call.depth, run.abandoning(), capture)) {
    return step::pending;
  }
  return step::end;
}

} // namespace astream::detail

#endif
