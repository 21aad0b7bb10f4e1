// The clock, blocking and threads: all that the runtime asks of an operating system. POSIX is used
// directly, because <chrono>, <mutex> and <thread> would multiply the cost of including astream.
#ifndef ASTREAM_DETAIL_BASE_PLATFORM_HPP
#define ASTREAM_DETAIL_BASE_PLATFORM_HPP

#include <astream/detail/base/sync.hpp>

#include <cstdint>
#include <ctime>

#if ASTREAM_HAS_THREADS
#include <pthread.h>
#endif

#if !defined(__unix__) && !defined(__APPLE__)
// On a bare target, a program that runs a run_loop defines these two. Times are in nanoseconds.
extern "C" std::int64_t astream_now();
extern "C" void astream_sleep_until(std::int64_t deadline);
#endif

namespace astream::detail {

/// Nanoseconds on a monotonic clock.
using instant = std::int64_t;
inline constexpr instant never = INT64_MAX;
/// The deadline of a timer that is too long to count.
inline constexpr instant latest_instant = never - 1;

#if defined(__unix__) || defined(__APPLE__)
inline constexpr std::int64_t nanoseconds_per_second = 1'000'000'000;

inline instant now() noexcept {
  std::timespec time{};
  ::clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * nanoseconds_per_second + time.tv_nsec;
}

inline std::timespec to_timespec(std::int64_t nanoseconds) noexcept {
  std::timespec time{};
  time.tv_sec = static_cast<std::time_t>(nanoseconds / nanoseconds_per_second);
  time.tv_nsec = static_cast<long>(nanoseconds % nanoseconds_per_second);
  return time;
}

inline std::timespec time_until(instant deadline) noexcept {
  const instant present = now();
  return to_timespec(deadline > present ? deadline - present : 0);
}

/// May return early.
inline void sleep_until(instant deadline) noexcept {
  const std::timespec time = time_until(deadline);
  ::nanosleep(&time, nullptr);
}
#else
inline instant now() noexcept { return ::astream_now(); }
inline void sleep_until(instant deadline) noexcept { ::astream_sleep_until(deadline); }
#endif

#if ASTREAM_HAS_THREADS
/// Constant-initialized and trivially destroyed, so a global one works during start-up and exit.
class mutex {
public:
  constexpr mutex() noexcept = default;
  mutex(const mutex&) = delete;
  mutex& operator=(const mutex&) = delete;

  void lock() noexcept { ::pthread_mutex_lock(&handle_); }
  void unlock() noexcept { ::pthread_mutex_unlock(&handle_); }

private:
  friend class condition;
  ::pthread_mutex_t handle_ = PTHREAD_MUTEX_INITIALIZER;
};

/// A condition variable on the clock of now(). Waits may end early.
class condition {
public:
  condition() noexcept {
    ::pthread_condattr_t attributes;
    ::pthread_condattr_init(&attributes);
#ifndef __APPLE__
    ::pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
#endif
    ::pthread_cond_init(&handle_, &attributes);
    ::pthread_condattr_destroy(&attributes);
  }
  condition(const condition&) = delete;
  condition& operator=(const condition&) = delete;
  ~condition() { ::pthread_cond_destroy(&handle_); }

  void wait_until(mutex& held, instant deadline) noexcept {
    if (deadline == never) {
      ::pthread_cond_wait(&handle_, &held.handle_);
      return;
    }
#ifdef __APPLE__
    const std::timespec time = time_until(deadline);
    ::pthread_cond_timedwait_relative_np(&handle_, &held.handle_, &time);
#else
    const std::timespec time = to_timespec(deadline);
    ::pthread_cond_timedwait(&handle_, &held.handle_, &time);
#endif
  }
  void notify_all() noexcept { ::pthread_cond_broadcast(&handle_); }

private:
  ::pthread_cond_t handle_;
};
#else
struct mutex {
  void lock() noexcept {}
  void unlock() noexcept {}
};

struct condition {
  void wait_until(mutex&, instant deadline) noexcept { sleep_until(deadline); }
  void notify_all() noexcept {}
};
#endif

} // namespace astream::detail

#endif
