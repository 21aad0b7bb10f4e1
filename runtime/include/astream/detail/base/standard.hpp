// The platform on any system whose standard library has threads, such as Windows.
#ifndef ASTREAM_DETAIL_BASE_STANDARD_HPP
#define ASTREAM_DETAIL_BASE_STANDARD_HPP

#include <astream/detail/base/config.hpp>
#include <astream/detail/base/instant.hpp>

#include <chrono>
#include <thread>

#if ASTREAM_HAS_THREADS
#include <condition_variable>
#include <mutex>
#include <new>
#endif

namespace astream::detail {

inline instant now() noexcept {
  const auto elapsed = std::chrono::steady_clock::now().time_since_epoch();
  return std::chrono::duration_cast<std::chrono::nanoseconds>(elapsed).count();
}

/// A day at most, since a library adds it to the time of a clock, which must not overflow.
inline std::chrono::nanoseconds time_until(instant deadline) noexcept {
  constexpr std::chrono::nanoseconds day = std::chrono::hours(24);
  const instant present = now();
  const std::chrono::nanoseconds left(deadline > present ? deadline - present : 0);
  return left < day ? left : day;
}

inline void sleep_until(instant deadline) noexcept {
  std::this_thread::sleep_for(time_until(deadline));
}

#if ASTREAM_HAS_THREADS
inline void relax() noexcept { std::this_thread::yield(); }

using mutex = std::mutex;

/// Built at its first use, as not every std::mutex has a constant initializer, and never destroyed.
class lasting_mutex {
public:
  void lock() noexcept {
    std::call_once(built_, [this] { handle_ = ::new (room_) mutex; });
    handle_->lock();
  }
  void unlock() noexcept { handle_->unlock(); }

private:
  std::once_flag built_;
  mutex* handle_ = nullptr;
  alignas(mutex) unsigned char room_[sizeof(mutex)] = {};
};

class condition {
public:
  void wait_until(mutex& held, instant deadline) noexcept {
    std::unique_lock lock(held, std::adopt_lock);
    handle_.wait_for(lock, time_until(deadline));
    lock.release();
  }
  void notify_one() noexcept { handle_.notify_one(); }
  void notify_all() noexcept { handle_.notify_all(); }

private:
  std::condition_variable handle_;
};

class thread {
public:
  thread(void* (*run)(void*), void* argument) : handle_(run, argument) {}

  bool is_current() const noexcept { return handle_.get_id() == std::this_thread::get_id(); }
  void join() noexcept { handle_.join(); }
  void detach() noexcept { handle_.detach(); }

private:
  std::thread handle_;
};
#endif

} // namespace astream::detail

#endif
