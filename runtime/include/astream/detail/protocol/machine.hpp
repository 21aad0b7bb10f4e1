// One run of a marked function: its own arguments, and the generated machine class.
#ifndef ASTREAM_DETAIL_PROTOCOL_MACHINE_HPP
#define ASTREAM_DETAIL_PROTOCOL_MACHINE_HPP

#include <astream/abandon.hpp>
#include <astream/detail/protocol/recipe.hpp>
#include <astream/detail/protocol/run.hpp>
#include <astream/detail/protocol/waits.hpp>
#include <astream/detail/scheduling/resumable.hpp>

namespace astream::detail {

template <class Frame, class = void> inline constexpr bool has_one_yield = false;
template <class Frame>
inline constexpr bool has_one_yield<Frame, std::enable_if_t<Frame::yields() == 1>> = true;

/// Null for an empty token, which then need not exist in memory.
inline const cancellation_token* unless_empty(const cancellation_token& token) noexcept {
  return token.can_be_cancelled() ? &token : nullptr;
}

template <class Recipe> class machine {
public:
  using value_type = typename Recipe::value_type;
  using astream_waits = waits_for<typename Recipe::frame_type>;

  explicit machine(Recipe&& call) : call_(std::move(call)) {}
  template <class R>
  machine(R&& call, const cancellation_token* token) : call_(std::forward<R>(call)) {
    if (token) call_.link(*token);
  }
  machine(const machine&) = delete;
  machine& operator=(const machine&) = delete;

  /// Runs the body up to an item, the end or a wait, from any state and for any reason. Each use is
  /// a copy of the body. One that `fuses` takes in those of the inline streams that it loops over.
  ASTREAM_FUSE step move_next(context call, bool fuses) {
    // Made ahead of any branch, or LLVM would compute its addresses anew on each path, and then
    // could not tell that they are the same.
    run_type run(call, frame_.state, frame_);
    run.fuses = fuses && !favours_size;
    ASTREAM_ASSUME(may_wait<machine> || run.resume < 0);
    if (is_iterator && ASTREAM_LIKELY(run.resume <= first_yield)) {
      if constexpr (is_iterator) frame_.current.destroy();
      if constexpr (has_one_yield<frame_type>) ASTREAM_ASSUME(run.resume == first_yield);
    } else if (run.resume < 0) {
      if (run.resume != not_started) return step::end;
      if (call.why != mode::move) return end();
      frame_.state = run.resume = running;
    }
    const finisher on_exit{*this, run};
    return call_.invoke(run);
  }

  /// The same as a node's `resume`.
  ASTREAM_FUSE step resume(node& self, driver& by, unsigned depth, mode why) {
    if (may_call<machine> && ASTREAM_UNLIKELY(depth > driver::depth_limit))
      return by.call_later(self, why);
    return move_next({&by, &self, depth, why}, true);
  }

  bool done() const noexcept { return frame_.state == finished; }
  bool started() const noexcept { return frame_.state != not_started; }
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

  step end() noexcept {
    frame_.state = finished;
    call_.unlink();
    return step::end;
  }

  frame_type frame_;
  Recipe call_;
};

} // namespace astream::detail

#endif
