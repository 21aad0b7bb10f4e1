// Generated from runtime/operators/pollable.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Any stream or enumerator behind `poll_next(context&)`.
#ifndef ASTREAM_OPERATORS_POLLABLE_HPP
#define ASTREAM_OPERATORS_POLLABLE_HPP

#include <astream/detail/operators/poll_protocol.hpp>
#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

namespace astream {
namespace detail {

/// Tells the latest poller that a job has finished.
class wake_relay {
public:
  /// Returns whether the job is still running. If so, the context's waker will be woken.
  bool watch(const astream::context& polling) {
    waker latest = polling.waker();
    const lock_guard guard(lock_);
    if (running_) std::swap(waker_, latest);
    return running_;
  }
  bool running() noexcept {
    const lock_guard guard(lock_);
    return running_;
  }

  void launched(job_base&) noexcept { running_ = true; }
  bool lets_go(job_base&) noexcept { return !running(); }
  continuation finished(job_base&) {
    waker due;
    {
      const lock_guard guard(lock_);
      running_ = false;
      std::swap(waker_, due);
    }
    due.wake();
    return {};
  }

private:
  spin_lock lock_;
  bool running_ = false;
  waker waker_;
};

/// The token of a polled run. A loop that takes the run over adds its own token afterwards, and
/// must then get the late items of the run as it would those of any other source.
class polled_cancellation : public inner_cancellation {
public:
  using inner_cancellation::inner_cancellation;

  void follow(const cancellation_token& stop) {
    loop_ = stop;
    // Cancelling may run the loop to its end, so the move that counts the rest is asked for first.
    on_cancel_ = cancellation_registration(stop, [this] {
      state_of(loop_)->owe_items(1);
      cancel();
    });
  }

  /// After each item.
  void pass_on_late_items() noexcept {
    if (!loop_.is_cancellation_requested()) return;
    const std::size_t owed = state_of(token())->items_owed();
    state_of(loop_)->owe_items(owed - std::exchange(passed_on_, owed));
  }

  /// Before each move. The source may be an enumerator, which the token does not reach.
  void throw_if_drained() {
    if (!loop_.can_be_cancelled() || !called_off() || !token().is_cancellation_requested()) return;
    if (late_moves_++ >= state_of(loop_)->items_owed()) raise<operation_cancelled>();
  }

private:
  cancellation_token loop_;
  std::size_t passed_on_ = 0, late_moves_ = 0;
  cancellation_registration on_cancel_;
};

/// One move, if `wanted`. The source is disposed unless that gives an item.
template <class S> auto move_or_dispose(reader<S>& input, bool wanted) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<bool>;
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct move_or_dispose_machine {
    int state = -3;
    as_::current<as_result> current;
    reader<S>& input;
    bool wanted;
    union {  reader<S> *closing; };
    union { as_::pending as_pending; };

    union {
      as_::await_from<decltype(as_calls), decltype((input.move_next_async()))> as_site;
      as_::await<decltype(as_::dispose(static_cast<decltype(closing)&>(closing)))> as_site2;

    };
    move_or_dispose_machine(as_::given<decltype(input)> input, as_::given<decltype(wanted)> wanted)
      : input(input.take()), wanted(wanted.take()) {} ~move_or_dispose_machine() {}
    static constexpr as_::facts<decltype(as_site), decltype(as_site2)> astream_facts() { return {"move_or_dispose", 0}; }
    enum class astream_notes {
      function_move_5for_5fdispose, file_pollable_2ehpp, parameter_0_input, parameter_1_wanted, await_0_line = 84,
      await_0_local = 0, await_1_line = 82, await_1_local = 0, member_0_closing, await_0_site = 2, member_2_as_5fsite,
      await_1_site = 3, member_3_as_5fsite2,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      bool as_test = false; decltype(move_or_dispose_machine::input)& input = this->input;
      decltype(move_or_dispose_machine::wanted)& wanted = this->wanted;
      decltype(move_or_dispose_machine::closing)& closing = this->closing;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(closing)) as_::cell<decltype(move_or_dispose_machine::closing)>{[&]() -> decltype(move_or_dispose_machine::closing) { return &input; }()};
    as_enter_0: as_::guard as_guard{as_run, closing}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending};
      switch (as_run.resume) { case -1: break; case 0: goto as_enter_2; case 1: default: goto as_await_1; }
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_await_0;
        if (!wanted) { as_run.give(false); { as_pending.jump = 1; goto as_finally; } }
        ::new (as_::at(as_site)) decltype(as_site){input.move_next_async()};
      as_await_0: if (as_::awaiting as_await{as_run, as_site}) as_test = static_cast<bool>(!as_site.result());
        else if (as_await.pending()) return as_run.suspend(0); else { as_pending.jump = 1; goto as_finally; }
        if (as_test) {
          { as_run.give(false); { as_pending.jump = 1; goto as_finally; } }
        }
        closing = nullptr;
        { as_run.give(true); { as_pending.jump = 1; goto as_finally; } }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      as_finally:;
      if (as_::needs_disposal(static_cast<decltype(move_or_dispose_machine::closing)&>(closing))) {
        if (as_run.abandoning()) as_run.skip();
        else {
          ::new (as_::at(as_site2)) decltype(as_site2){as_::dispose(static_cast<decltype(move_or_dispose_machine::closing)&>(closing))};
        as_await_1: if (as_::awaiting as_await{as_run, as_site2}) static_cast<void>(as_site2.result());
          else if (as_await.pending()) return as_run.suspend(1); else { as_run.skip(); return as_run.finish(); }
        }
      }
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, move_or_dispose_machine, decltype(input), decltype(wanted)>(input, wanted);
ASTREAM_V2_END }

template <class S> class polled_run {
public:
  explicit polled_run(S&& source, const cancellation_token& stop)
      : hint_(detail::hint_of(source)), source_(std::move(source)), stop_(stop),
        input_(source_, stop_.token()) {}

  poll_result<item_of<S>> next(const astream::context& polling) {
    if (phase_ == phase::idle) {
      stop_.throw_if_drained();
      begin(phase::moving);
    }
    if (phase_ == phase::ended) return poll_end;
    if (phase_ != phase::moving)
      return dispose(polling) ? poll_result<item_of<S>>(poll_end) : poll_pending;
    if (pending(polling)) return poll_pending;
    phase_ = phase::ended;
    if (!call_.result()) return poll_end;
    phase_ = phase::idle;
    hint_ = rest_of(hint_, 1);
    stop_.pass_on_late_items();
    auto&& item = input_.current();
    return detail::pass<item_of<S>>(item);
  }

  bool dispose(const astream::context& polling) {
    if (phase_ == phase::moving) {
      phase_ = phase::cancelling;
      if (relay_.running()) stop_.cancel();
    }
    if (phase_ == phase::cancelling) {
      if (pending(polling)) return false;
      phase_ = !call_.failed() && call_.result() ? phase::idle : phase::ended;
    }
    if (phase_ == phase::idle) begin(phase::disposing);
    if (phase_ == phase::disposing) {
      if (pending(polling)) return false;
      phase_ = phase::ended;
      call_.result();
    }
    return true;
  }

  void follow(const cancellation_token& stop) { stop_.follow(stop); }

  size_bounds hint() const noexcept {
    return phase_ == phase::idle || phase_ == phase::moving ? hint_ : size_bounds::exactly(0);
  }

private:
  enum class phase : unsigned char { idle, moving, cancelling, disposing, ended };
  using step_task = decltype(detail::move_or_dispose(std::declval<reader<S>&>(), true));

  void begin(phase next) {
    phase_ = next;
    call_.start(relay_, detail::move_or_dispose(input_, next == phase::moving));
  }
  bool pending(const astream::context& polling) {
    return relay_.running() && relay_.watch(polling);
  }

  size_bounds hint_;
  S source_;
  polled_cancellation stop_;
  reader<S> input_;
  wake_relay relay_;
  job<step_task, wake_relay> call_;
  phase phase_ = phase::idle;
};

/// One run of a source. It may be moved at any time, and polled by one thread at a time. Destroying
/// it before its end or its disposal abandons the run.
template <class S> class [[nodiscard]] pollable {
public:
  pollable(S&& source, const cancellation_token& stop)
      : run_(std::make_unique<polled_run<S>>(std::move(source), stop)) {}

  /// An error comes once, as an exception. After that, the end or a disposal, it gives the end.
  poll_result<item_of<S>> poll_next(astream::context& polling) { return run().next(polling); }
  /// Cancels a move that is pending, and disposes the source. False until that is done.
  [[nodiscard]] bool poll_dispose(astream::context& polling) { return run().dispose(polling); }
  /// The bounds of what is left.
  size_bounds size_hint() const { return run().hint(); }

  /// For a loop that has taken this over.
  void astream_follow(const cancellation_token& stop) { run().follow(stop); }

private:
  polled_run<S>& run() const {
    if (!run_) misuse("astream: a pollable was used after it was moved from");
    return *run_;
  }

  std::unique_ptr<polled_run<S>> run_;
};

struct as_pollable_op : reads_hint {
  template <class S> static pollable<S> run(S source, const cancellation_token& stop = {}) {
    return {std::move(source), stop};
  }
};

} // namespace detail

/// `as_pollable(source, token = {})`: an object with `poll_next`, `poll_dispose` and `size_hint`.
inline constexpr detail::adaptor<detail::as_pollable_op, 0> as_pollable{};

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
