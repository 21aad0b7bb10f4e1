// Something suspended that a continuation can resume, without growing the stack.
#ifndef ASTREAM_DETAIL_SCHEDULING_RESUMABLE_HPP
#define ASTREAM_DETAIL_SCHEDULING_RESUMABLE_HPP

#include <astream/detail/base/config.hpp>

namespace astream::detail {

class resumable;

/// Marks this thread as being inside the await_suspend that suspends `target`.
class arming_scope {
public:
  explicit arming_scope(const resumable& target) noexcept : target_(&target), outer_(innermost()) {
    innermost() = this;
  }
  arming_scope(const arming_scope&) = delete;
  arming_scope& operator=(const arming_scope&) = delete;
  ~arming_scope() { innermost() = outer_; }

  bool resumed() const noexcept { return resumed_; }

  /// Notes a resumption if this thread is arming `target`, and says whether it did.
  static bool note(const resumable& target) noexcept {
    for (arming_scope* scope = innermost(); scope; scope = scope->outer_)
      if (scope->target_ == &target) return scope->resumed_ = true;
    return false;
  }

private:
  ASTREAM_SHARED static arming_scope*& innermost() noexcept {
    static ASTREAM_THREAD_LOCAL arming_scope* scope = nullptr;
    return scope;
  }

  const resumable* target_; // only an address: another thread may have destroyed the object
  arming_scope* outer_;
  bool resumed_ = false;
};

/// The native coroutine that stands for a resumable, seen from code that may be C++17.
struct native_bridge {
  void* frame = nullptr;
  void (*destroy)(void* frame) = nullptr;
};

class resumable {
public:
  resumable(const resumable&) = delete;
  resumable& operator=(const resumable&) = delete;

  /// Runs this, and then whatever it hands over to, in one loop.
  void resume() {
    for (resumable* next = this; next && !arming_scope::note(*next);) next = next->proceed();
  }

  native_bridge*& bridge() noexcept { return bridge_; }

protected:
  resumable() noexcept = default;
  ~resumable() {
    if (bridge_) bridge_->destroy(bridge_->frame);
  }

private:
  /// Runs up to a real suspension or the end. Returns what to run next, if anything.
  virtual resumable* proceed() = 0;

  native_bridge* bridge_ = nullptr;
};

} // namespace astream::detail

#endif
