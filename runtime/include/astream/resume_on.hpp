// Moving a body to another executor.
#ifndef ASTREAM_RESUME_ON_HPP
#define ASTREAM_RESUME_ON_HPP

#include <astream/executor.hpp>

namespace astream {

/// The result of resume_on. Movable until it is awaited.
class ASTREAM_MUST_AWAIT resume_on_awaiter {
public:
  explicit resume_on_awaiter(executor& target) noexcept : target_(&target) {}

  bool await_ready() const noexcept { return false; }
  void await_suspend(continuation next) { wakeup_.post(*target_, next); }
  void await_resume() const noexcept {}
  void astream_withdraw() noexcept { wakeup_.revoke(); }

private:
  executor* target_;
  detail::wakeup wakeup_;
};

/// Suspends, and resumes behind the work that is queued on `target`, even if that is the current
/// executor. Whoever awaits the body still resumes on its own.
inline resume_on_awaiter resume_on(executor& target) noexcept { return resume_on_awaiter(target); }

} // namespace astream

#endif
