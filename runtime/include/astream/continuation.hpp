// What an awaiter receives in await_suspend, and resumes when its result is there.
#ifndef ASTREAM_CONTINUATION_HPP
#define ASTREAM_CONTINUATION_HPP

#include <astream/detail/scheduling/native_bridge.hpp>
#include <astream/detail/scheduling/resumable.hpp>

namespace astream {

class continuation;

namespace detail {
/// Returns the machine behind `next`, for the caller's loop to run. Anything else is resumed here.
inline resumable* transfer(continuation next);
} // namespace detail

/// The rest of a suspended body, or of a native coroutine. Copies are interchangeable; exactly one
/// of them may be resumed, once, from any thread.
class continuation {
public:
  /// Resumes nothing.
  continuation() noexcept = default;
  continuation(std::nullptr_t) noexcept {}
  explicit continuation(detail::resumable& suspended) noexcept : target_(&suspended) {}
  /// A continuation that calls `callback(argument)`. It cannot become a coroutine handle.
  continuation(void (*callback)(void*), void* argument) noexcept
      : callback_(callback), target_(argument) {}

  /// Runs the body on this thread, up to its next real suspension. From inside the await_suspend
  /// that received this continuation it only takes note, and the body goes on when that returns.
  void resume() const {
    if (ASTREAM_UNLIKELY(callback_))
      callback_(target_);
    else if (ASTREAM_LIKELY(target_))
      static_cast<detail::resumable*>(target_)->go_on();
  }
  void operator()() const { resume(); }
  explicit operator bool() const noexcept { return callback_ || target_; }

  friend bool operator==(continuation a, continuation b) noexcept {
    return a.target_ == b.target_ && a.callback_ == b.callback_;
  }
  friend bool operator!=(continuation a, continuation b) noexcept { return !(a == b); }

#if ASTREAM_HAS_COROUTINES
  template <class Promise>
  continuation(std::coroutine_handle<Promise> handle) noexcept
      : callback_(handle ? detail::resume_native : nullptr), target_(handle.address()) {}

  /// The first conversion for a run allocates a small coroutine, which later ones reuse.
  operator std::coroutine_handle<>() const {
    if (detail::resumable* suspended = machine()) return detail::bridge_to(*suspended);
    return target_ ? std::coroutine_handle<>::from_address(target_) : std::noop_coroutine();
  }

  // What every coroutine handle has, for awaiters that take `auto`.
  void* address() const { return *this ? handle().address() : nullptr; }
  static continuation from_address(void* frame) noexcept {
    return std::coroutine_handle<>::from_address(frame);
  }
  bool done() const { return callback_ == detail::resume_native && handle().done(); }

  template <class Promise>
  friend bool operator==(continuation a, std::coroutine_handle<Promise> b) {
    return a.address() == b.address();
  }
#endif

private:
  friend detail::resumable* detail::transfer(continuation next);

  detail::resumable* machine() const noexcept {
    return callback_ ? nullptr : static_cast<detail::resumable*>(target_);
  }
#if ASTREAM_HAS_COROUTINES
  std::coroutine_handle<> handle() const { return *this; }
#endif

  void (*callback_)(void*) = nullptr;
  void* target_ = nullptr; // a resumable, unless there is a callback
};

inline detail::resumable* detail::transfer(continuation next) {
  if (resumable* suspended = next.machine()) return suspended;
  next.resume();
  return nullptr;
}

} // namespace astream

#endif
