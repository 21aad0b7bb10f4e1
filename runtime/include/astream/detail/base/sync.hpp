// Atomics and spin locks that turn into plain values on a target without threads.
#ifndef ASTREAM_DETAIL_BASE_SYNC_HPP
#define ASTREAM_DETAIL_BASE_SYNC_HPP

#include <astream/detail/base/platform.hpp>

#include <atomic>

namespace astream::detail {

#if ASTREAM_HAS_THREADS
template <class T> using atomic = std::atomic<T>;
#else
/// The part of std::atomic's interface that the runtime uses.
template <class T> class atomic {
  using order = std::memory_order;

public:
  constexpr atomic() noexcept = default;
  constexpr atomic(T value) noexcept : value_(value) {}
  atomic(const atomic&) = delete;
  atomic& operator=(const atomic&) = delete;

  T load(order = {}) const noexcept { return value_; }
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdangling-pointer" // a ticket takes its address back as it dies
#endif
  void store(T value, order = {}) noexcept { value_ = value; }
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#pragma GCC diagnostic pop
#endif
  T exchange(T value, order = {}) noexcept {
    T previous = value_;
    value_ = value;
    return previous;
  }
  bool compare_exchange_strong(T& expected, T desired, order = {}, order = {}) noexcept {
    const bool equal = value_ == expected;
    if (equal)
      value_ = desired;
    else
      expected = value_;
    return equal;
  }
  bool compare_exchange_weak(T& expected, T desired, order = {}, order = {}) noexcept {
    return compare_exchange_strong(expected, desired);
  }
  T fetch_add(T amount, order = {}) noexcept { return exchange(static_cast<T>(value_ + amount)); }
  T fetch_sub(T amount, order = {}) noexcept { return exchange(static_cast<T>(value_ - amount)); }

private:
  T value_{};
};
#endif

/// A one-byte lock for sections of a few instructions. Not recursive.
class spin_lock {
public:
  void lock() noexcept {
    while (held_.exchange(true, std::memory_order_acquire)) relax();
  }
  void unlock() noexcept { held_.store(false, std::memory_order_release); }

private:
  atomic<bool> held_{false};
};

/// std::lock_guard, without the weight of <mutex>.
template <class Lock> class lock_guard {
public:
  explicit lock_guard(Lock& lock) noexcept : lock_(lock) { lock_.lock(); }
  lock_guard(const lock_guard&) = delete;
  lock_guard& operator=(const lock_guard&) = delete;
  ~lock_guard() { lock_.unlock(); }

private:
  Lock& lock_;
};

ASTREAM_SHARED inline ASTREAM_THREAD_LOCAL char thread_marker = 0;

/// An address that no other living thread has.
inline const void* this_thread_id() noexcept { return &thread_marker; }

} // namespace astream::detail

#endif
