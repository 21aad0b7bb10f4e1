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
template <class S> [[async]] inline_task<bool> move_or_dispose(reader<S>& input, bool wanted) {
  [[await_using]] reader<S>* closing = &input;
  if (!wanted) co_return false;
  if (!co_await input.move_next_async()) co_return false;
  closing = nullptr;
  co_return true;
}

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
