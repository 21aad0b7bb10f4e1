// A lock that a body may hold across its awaits.
//
//   auto guard = co_await mutex.lock(stop);   // unlocks when it is destroyed
#ifndef ASTREAM_ASYNC_MUTEX_HPP
#define ASTREAM_ASYNC_MUTEX_HPP

#include <astream/async_semaphore.hpp>

namespace astream {

/// An async_semaphore with one permit. It is not recursive, and belongs to no thread.
class async_mutex {
public:
  using guard = async_semaphore::guard;

  async_semaphore::awaiter lock(cancellation_token stop = {}) noexcept {
    return permit_.acquire(std::move(stop));
  }

private:
  async_semaphore permit_{1};
};

} // namespace astream

#endif
