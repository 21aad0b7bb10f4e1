// Lets any number of threads use something, until one of them has to take it apart.
#ifndef ASTREAM_ASIO_DETAIL_GATE_HPP
#define ASTREAM_ASIO_DETAIL_GATE_HPP

#include <astream/detail/base/sync.hpp>

#include <atomic>
#include <utility>

namespace astream::detail {

/// A pass is counted before it looks at `shut_`, and `shut` sets that before it looks at the count.
/// Both are sequentially consistent, so at least one of them sees the other.
class asio_gate {
public:
  /// Converts to false if it was refused. A thread that already holds a pass is never refused.
  class pass {
  public:
    explicit pass(asio_gate& gate) noexcept : gate_(&gate), outer_(innermost()) {
      ++gate.passes_;
      if (!gate.shut_ || gate.held_here() > 0)
        innermost() = this;
      else
        --std::exchange(gate_, nullptr)->passes_;
    }
    pass(const pass&) = delete;
    pass& operator=(const pass&) = delete;
    ~pass() {
      if (!gate_) return;
      innermost() = outer_;
      --gate_->passes_;
    }

    explicit operator bool() const noexcept { return gate_ != nullptr; }

  private:
    friend asio_gate;

    asio_gate* gate_;
    const pass* outer_;
  };

  /// Refuses new passes, and waits until other threads have given theirs up.
  void shut() noexcept {
    shut_ = true;
    for (const unsigned own = held_here(); passes_ > own;) relax();
  }
  void open() noexcept { shut_ = false; }
  bool is_shut() const noexcept { return shut_; }

  /// How many passes this thread holds.
  unsigned held_here() const noexcept {
    unsigned count = 0;
    for (const pass* each = innermost(); each; each = each->outer_) count += each->gate_ == this;
    return count;
  }

private:
  ASTREAM_SHARED static const pass*& innermost() noexcept {
    static ASTREAM_THREAD_LOCAL const pass* held = nullptr;
    return held;
  }

  std::atomic<unsigned> passes_{0};
  std::atomic<bool> shut_{false};
};

} // namespace astream::detail

#endif
