// Lets an awaiter that wants a std::coroutine_handle<> resume a machine. C++20 only.
#ifndef ASTREAM_DETAIL_SCHEDULING_NATIVE_BRIDGE_HPP
#define ASTREAM_DETAIL_SCHEDULING_NATIVE_BRIDGE_HPP

#include <astream/detail/scheduling/resumable.hpp>

#if ASTREAM_HAS_COROUTINES
#include <coroutine>
#include <exception>

namespace astream::detail {

inline void resume_native(void* frame) { std::coroutine_handle<>::from_address(frame).resume(); }
inline void destroy_native(void* frame) { std::coroutine_handle<>::from_address(frame).destroy(); }

struct bridge_coroutine {
  struct promise_type : native_bridge {
    bridge_coroutine get_return_object() noexcept {
      frame = std::coroutine_handle<promise_type>::from_promise(*this).address();
      destroy = destroy_native;
      return {this};
    }
    std::suspend_always initial_suspend() const noexcept { return {}; }
    std::suspend_always final_suspend() const noexcept { return {}; }
    void return_void() const noexcept {}
    void unhandled_exception() const noexcept { std::terminate(); }
  };
  native_bridge* bridge;
};

/// Resumes the target only once the bridge is suspended again, so that the target may hand the
/// bridge out anew, or destroy it.
struct pass_on : std::suspend_always {
  resumable* target;
  void await_suspend(std::coroutine_handle<>) const noexcept { target->go_on(); }
};

inline bridge_coroutine run_bridge(resumable* target) {
  for (;;) co_await pass_on{{}, target};
}

inline std::coroutine_handle<> bridge_to(resumable& target) {
  if (!target.bridge) target.bridge = run_bridge(&target).bridge;
  return std::coroutine_handle<>::from_address(target.bridge->frame);
}

} // namespace astream::detail
#endif

#endif
