// Items that a stream still holds when it is cancelled, and that whoever cancelled it must not
// lose.
#ifndef ASTREAM_DETAIL_OPERATORS_LATE_ITEMS_HPP
#define ASTREAM_DETAIL_OPERATORS_LATE_ITEMS_HPP

#include <astream/cancellation.hpp>

#include <algorithm>

namespace astream::detail {

/// The side of an operator that holds several items. What it says is bounded, so that the canceller
/// does not read on for ever if the source ignores its token.
class late_items : cancellation_listener {
public:
  /// Lives across a yield. `others` is the number of further items that are held or on their way.
  class holding {
  public:
    holding(late_items& of, std::size_t others) noexcept : owner_(of) {
      owner_.holds_more_.store(others > 0, std::memory_order_relaxed);
      if (!owner_.state_ || !owner_.state_->cancelled()) return;
      if (!std::exchange(owner_.counted_, true)) owner_.owe(others);
    }
    holding(const holding&) = delete;
    holding& operator=(const holding&) = delete;
    ~holding() { owner_.holds_more_.store(false, std::memory_order_relaxed); }

  private:
    late_items& owner_;
  };

  /// `stop` must outlive it.
  explicit late_items(const cancellation_token& stop) noexcept : state_(state_of(stop)) {
    // Cancelled at a yield, it asks for one more move, and the next yield counts the rest.
    notify = [](cancellation_listener& listener) {
      auto& self = static_cast<late_items&>(listener);
      if (self.holds_more_.load(std::memory_order_relaxed)) self.owe(1);
    };
    if (state_) state_->subscribe(*this);
  }
  late_items(const late_items&) = delete;
  late_items& operator=(const late_items&) = delete;
  ~late_items() {
    if (state_) state_->unsubscribe(*this);
  }

  /// For an operator that has come to hold items which it did not count.
  void count_again() noexcept { counted_ = false; }

  // For an operator that notices a cancellation itself, which its source may ignore:

  /// What was announced during the move came from upstream, and at any other time from downstream.
  void took_item() noexcept {
    if (passed_ == 0) return;
    const std::size_t all = state_->items_owed();
    upstream_ += all - std::exchange(seen_, all);
  }
  /// Called when it is done with an item, this throws unless the source has late items left.
  void throw_if_cancelled_and_drained() {
    if (!state_ || !state_->cancelled()) return;
    seen_ = state_->items_owed();
    if (passed_ == 0) upstream_ = seen_ - (std::min)(seen_, own_.load(std::memory_order_relaxed));
    if (passed_++ >= upstream_) raise<operation_cancelled>();
  }

private:
  void owe(std::size_t count) noexcept {
    own_.fetch_add(count, std::memory_order_relaxed);
    state_->owe_items(count);
  }

  cancellation_state* state_;
  atomic<std::size_t> own_{0};
  std::size_t upstream_ = 0, passed_ = 0, seen_ = 0;
  atomic<bool> holds_more_{false};
  bool counted_ = false;
};

/// A token that follows the consumer's, and that the operator can cancel too.
class inner_cancellation {
public:
  explicit inner_cancellation(const cancellation_token& outer)
      : token_(link_tokens(source_.token(), outer)) {}
  inner_cancellation(const inner_cancellation&) = delete;
  inner_cancellation& operator=(const inner_cancellation&) = delete;
  ~inner_cancellation() { unlink(token_); }

  const cancellation_token& token() const noexcept { return token_; }

  /// An error from a callback is dropped, like any other from work that is being called off.
  void cancel() const noexcept {
    ASTREAM_TRY { source_.cancel(); }
    ASTREAM_CATCH_ALL {}
  }
  /// Whether `cancel` was called.
  bool called_off() const noexcept { return source_.is_cancellation_requested(); }

  /// Counts one off the late items that were announced upstream. False if none is left.
  bool claim_late_item() noexcept {
    if (claimed_ == state_of(token_)->items_owed()) return false;
    ++claimed_;
    return true;
  }

private:
  cancellation_source source_;
  cancellation_token token_;
  std::size_t claimed_ = 0;
};

} // namespace astream::detail

#endif
