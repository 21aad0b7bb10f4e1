// One run of a marked function: its own arguments, and the generated machine class.
#ifndef ASTREAM_DETAIL_PROTOCOL_MACHINE_HPP
#define ASTREAM_DETAIL_PROTOCOL_MACHINE_HPP

#include <astream/abandon.hpp>
#include <astream/detail/protocol/activation.hpp>
#include <astream/detail/protocol/run.hpp>
#include <astream/detail/protocol/waits.hpp>
#include <astream/detail/scheduling/resumable.hpp>

namespace astream::detail {

/// Null for an empty token, which then need not exist in memory.
inline const cancellation_token* unless_empty(const cancellation_token& token) noexcept {
  return token.can_be_cancelled() ? &token : nullptr;
}

template <class Recipe> class machine : activation<Recipe> {
  using activation<Recipe>::frame_;

public:
  using value_type = typename Recipe::value_type;
  using astream_waits = typename activation<Recipe>::astream_waits;
  static constexpr bool is_iterator =
      std::is_same_v<typename Recipe::run_type, iterator_run<value_type>>;

  explicit machine(Recipe&& call) : activation<Recipe>(std::move(call)) {}
  template <class R>
  machine(R&& call, const cancellation_token* token) : activation<Recipe>(std::forward<R>(call)) {
    if (token) this->link(*token);
  }
  machine(const machine&) = delete;
  machine& operator=(const machine&) = delete;

  /// Runs the body up to an item, the end or a wait. Each use is a copy of the body, from which the
  /// compiler drops what `Entry` rules out.
  template <entry Entry> ASTREAM_FUSE step move_next(context call) {
    // Made ahead of any branch, or LLVM would compute its addresses anew on each path, and then
    // could not tell that they are the same.
    run_type run(call, frame_.state, frame_);
    this->locate(run);
    run.copy = Entry;
    ASTREAM_ASSUME(run.resume < 0 || (may_wait<machine> && Entry != entry::ready));
    if constexpr (Entry == entry::woken) {
      ASTREAM_ASSUME(run.resume >= 0);
    } else if (is_iterator && ASTREAM_LIKELY(run.resume <= first_yield)) {
      if constexpr (is_iterator) frame_.current.destroy();
      if constexpr (machine::yields == 1) ASTREAM_ASSUME(run.resume == first_yield);
      if (machine::calls_start && Entry == entry::ready && optimized) run.saved = first_yield;
    } else if (run.resume < 0) {
      if (run.resume != not_started) return step::end;
      if (Entry == entry::stopping || call.why != mode::move) return end();
      frame_.state = run.resume = running;
    }
    ASTREAM_ASSUME(frame_.state == run.resume); // whatever the item's destructor does
    const finisher on_exit{*this, run};
    return this->invoke(run);
  }

  bool done() const noexcept { return frame_.state == finished; }
  bool started() const noexcept { return frame_.state != not_started; }
  auto& frame() noexcept { return frame_; }
  auto& current() noexcept { return frame_.current; }

  /// Ends a run that has not started, so that another machine can take its arguments.
  decltype(auto) give_up() {
    frame_.state = finished;
    return this->take_arguments();
  }

private:
  using run_type = typename Recipe::run_type;

  struct finisher {
    machine& self;
    const run_base& run;
    ASTREAM_FUSE ~finisher() {
      if (run.suspending) return;
      self.end();
      if (ASTREAM_UNLIKELY(run.skipped)) report_abandoned(machine::name());
    }
  };

  step end() noexcept {
    frame_.state = finished;
    this->unlink();
    return step::end;
  }
};

/// Puts a machine behind the virtual calls of `Base`, a node. A derived class builds and destroys
/// it.
template <class Recipe, class Base> class machine_node : public Base {
public:
  static constexpr bool astream_brief = is_stage<machine<Recipe>>;

  step advance(driver& by, unsigned depth) final {
    return serve<entry::ready>(by, depth, mode::move);
  }
  step wake([[maybe_unused]] driver& by) final {
    if constexpr (may_wait<machine<Recipe>>)
      return serve<entry::woken>(by, 0, mode::move);
    else
      return step::end; // it is never called
  }
  step stop(driver& by, unsigned depth, mode why) final {
    return serve<entry::stopping>(by, depth, why);
  }

protected:
  machine_node() noexcept = default;
  ~machine_node() = default;

  storage<machine<Recipe>> machine_;

private:
  template <entry Entry> ASTREAM_FUSE step serve(driver& by, unsigned depth, mode why) {
    if constexpr (is_stage<machine<Recipe>>)
      return enter<Entry>(by, depth, why);
    else
      return move_next(by, depth, why);
  }
  ASTREAM_NOINLINE step move_next(driver& by, unsigned depth, mode why) {
    return enter<entry::whole>(by, depth, why);
  }
  template <entry Entry> ASTREAM_FUSE step enter(driver& by, unsigned depth, mode why) {
    if (may_call<machine<Recipe>> && ASTREAM_UNLIKELY(depth > driver::depth_limit))
      return by.call_later(*this, why);
    return machine_.get().template move_next<Entry>({&by, this, depth, why});
  }
};

} // namespace astream::detail

#endif
