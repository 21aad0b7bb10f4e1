// One run of a marked function: its own arguments, and the generated machine class.
#ifndef ASTREAM_DETAIL_PROTOCOL_MACHINE_HPP
#define ASTREAM_DETAIL_PROTOCOL_MACHINE_HPP

#include <astream/abandon.hpp>
#include <astream/detail/protocol/recipe.hpp>
#include <astream/detail/protocol/run.hpp>
#include <astream/detail/protocol/waits.hpp>

namespace astream::detail {

// Without optimization, a debugger should see the state of a running body as such.
template <class Frame, class = void> inline constexpr bool has_one_yield = false;
template <class Frame>
inline constexpr bool has_one_yield<Frame, std::enable_if_t<Frame::yields() == 1>> = optimized;

template <class Recipe> class machine {
public:
  using value_type = typename Recipe::value_type;
  using astream_waits = waits_like<typename Recipe::frame_type>;

  explicit machine(Recipe&& call) : call_(std::move(call)) {}
  template <class R>
  machine(R&& call, const cancellation_token& token) : call_(std::forward<R>(call)) {
    if (token.can_be_cancelled()) call_.link(token);
  }
  machine(const machine&) = delete;
  machine& operator=(const machine&) = delete;

  /// Runs the body up to an item, the end or a wait, from any state and for any reason.
  ASTREAM_FUSE step move_next(context call) {
    int resume = frame_.state;
    ASTREAM_ASSUME(astream_waits::value || resume < 0);
    if (resume == finished) return step::end;
    if (resume == not_started) {
      if (call.why != mode::move) return end();
      resume = running;
    } else if constexpr (is_iterator) {
      if (resume <= first_yield) frame_.current.destroy();
    }
    if constexpr (is_iterator) {
      if (call.why != mode::move) frame_.disposeMode = true;
    }
    frame_.state = running;
    run_type run(call, resume, frame_);
    return enter(run);
  }

  /// The ready path: a move of a machine that is not waiting. Knowing that, the compiler drops all
  /// that resumes an await, disposes or abandons from this copy of the body.
  ASTREAM_FUSE step advance(strand* root, unsigned depth) {
    if (favours_size) return run_apart({root, depth, mode::move});
    // Made ahead of any branch, or LLVM would compute its addresses anew on each path, and then
    // could not tell that they are the same.
    run_type run({root, depth, mode::move}, frame_.state, frame_);
    run.fuses = true;
    // A body with one yield runs in that state, so an item costs no store to the state at all.
    run.saved = has_one_yield<frame_type> ? first_yield : running;
    // The start comes first, so that LLVM takes the body's own loop head for the head of the loop.
    if (!is_iterator || ASTREAM_UNLIKELY(run.resume > first_yield)) {
      if (run.resume != not_started) return step::end;
      run.resume = running;
      frame_.state = run.saved;
    } else if constexpr (is_iterator) {
      frame_.current.destroy();
      if constexpr (has_one_yield<frame_type>)
        run.resume = first_yield;
      else
        frame_.state = running;
    }
    return enter(run);
  }

  /// Goes on after a wait. This copy of the body takes in those of the inline machines that it
  /// waits for, so a whole pipeline is resumed in one function.
  ASTREAM_FUSE step wake(context call) {
    if (favours_size) return run_apart({call.root, call.depth, mode::move});
    if constexpr (astream_waits::value) {
      run_type run({call.root, call.depth, mode::move}, frame_.state, frame_);
      run.fuses = true;
      ASTREAM_ASSUME(run.resume >= 0);
      if (!optimized) frame_.state = running;
      return enter(run);
    } else {
      return step::end; // it is never called
    }
  }

  /// move_next, kept out of line: for disposal, abandonment and whatever else is rare.
  ASTREAM_FUSE step run_apart(context call) { return done() ? step::end : move_next_apart(call); }

  bool done() const noexcept { return frame_.state == finished; }
  bool started() const noexcept { return frame_.state != not_started; }
  bool is_running() const noexcept { return frame_.state == running; }
  auto& current() noexcept { return frame_.current; }

  /// Ends a run that has not started, so that another machine can take its arguments.
  Recipe&& give_up() noexcept {
    frame_.state = finished;
    return std::move(call_);
  }

private:
  template <class, class> friend struct item_inside;

  using frame_type = typename Recipe::frame_type;
  using run_type = typename Recipe::run_type;
  static constexpr bool is_iterator = std::is_same_v<run_type, iterator_run<value_type>>;

  struct finisher {
    machine& self;
    const run_base& run;
    ASTREAM_FUSE ~finisher() {
      if (run.suspending) return;
      self.end();
      if (ASTREAM_UNLIKELY(run.skipped)) report_abandoned(frame_type::name());
    }
  };

  ASTREAM_NOINLINE step move_next_apart(context call) { return move_next(call); }

  ASTREAM_FUSE step enter(run_type& run) {
    const finisher on_exit{*this, run};
    return call_.invoke(run);
  }

  step end() noexcept {
    frame_.state = finished;
    call_.unlink();
    return step::end;
  }

  Recipe call_;
  frame_type frame_;
};

} // namespace astream::detail

#endif
