// The platform on a POSIX system. <chrono>, <mutex> and <thread> would multiply the cost of
// including astream, so they are used only where there is nothing else.
#ifndef ASTREAM_DETAIL_BASE_POSIX_HPP
#define ASTREAM_DETAIL_BASE_POSIX_HPP

#include <astream/detail/base/config.hpp>
#include <astream/detail/base/instant.hpp>
#include <astream/errors.hpp>

#include <ctime>

#if ASTREAM_HAS_THREADS
#include <pthread.h>
#include <sched.h>
#endif

namespace astream::detail {

inline constexpr std::int64_t nanoseconds_per_second = 1'000'000'000;

inline instant now() noexcept {
  ::timespec time{};
  ::clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * nanoseconds_per_second + time.tv_nsec;
}

inline ::timespec to_timespec(std::int64_t nanoseconds) noexcept {
  ::timespec time{};
  time.tv_sec = static_cast<std::time_t>(nanoseconds / nanoseconds_per_second);
  time.tv_nsec = static_cast<long>(nanoseconds % nanoseconds_per_second);
  return time;
}

inline ::timespec time_until(instant deadline) noexcept {
  const instant present = now();
  return to_timespec(deadline > present ? deadline - present : 0);
}

inline void sleep_until(instant deadline) noexcept {
  const ::timespec time = time_until(deadline);
  ::nanosleep(&time, nullptr);
}

#if ASTREAM_HAS_THREADS
inline void relax() noexcept { ::sched_yield(); }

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

using lasting_mutex = mutex;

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
    const ::timespec time = time_until(deadline);
    ::pthread_cond_timedwait_relative_np(&handle_, &held.handle_, &time);
#else
    const ::timespec time = to_timespec(deadline);
    ::pthread_cond_timedwait(&handle_, &held.handle_, &time);
#endif
  }
  void notify_one() noexcept { ::pthread_cond_signal(&handle_); }
  void notify_all() noexcept { ::pthread_cond_broadcast(&handle_); }

private:
  ::pthread_cond_t handle_;
};

class thread {
public:
  thread(void* (*run)(void*), void* argument) {
    if (::pthread_create(&handle_, nullptr, run, argument) != 0)
      misuse("astream: cannot start a thread");
  }
  thread(const thread&) = delete;
  thread& operator=(const thread&) = delete;

  bool is_current() const noexcept { return ::pthread_equal(handle_, ::pthread_self()) != 0; }
  void join() noexcept { ::pthread_join(handle_, nullptr); }
  void detach() noexcept { ::pthread_detach(handle_); }

private:
  ::pthread_t handle_{};
};
#endif

} // namespace astream::detail

#endif
