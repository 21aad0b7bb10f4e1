// Atomics and spin locks that turn into plain values on a target without threads.
#ifndef ASTREAM_DETAIL_BASE_SYNC_HPP
#define ASTREAM_DETAIL_BASE_SYNC_HPP

#include <astream/detail/base/config.hpp>

#if ASTREAM_HAS_THREADS
#include <sched.h>
#endif

namespace astream::detail {

/// As std::memory_order. In C++20, <atomic> takes longer to compile than all of the runtime.
enum class memory_order : int {
  relaxed = __ATOMIC_RELAXED,
  acquire = __ATOMIC_ACQUIRE,
  release = __ATOMIC_RELEASE,
  acq_rel = __ATOMIC_ACQ_REL,
  seq_cst = __ATOMIC_SEQ_CST,
};

/// The part of std::atomic's interface that the runtime uses, for integers, enums and pointers.
template <class T> class atomic {
public:
  constexpr atomic() noexcept = default;
  constexpr atomic(T value) noexcept : value_(value) {}
  atomic(const atomic&) = delete;
  atomic& operator=(const atomic&) = delete;

  ASTREAM_FUSE T load(memory_order how = memory_order::seq_cst) const noexcept {
    if (!shared) return value_;
    T seen;
    __atomic_load(&value_, &seen, static_cast<int>(how));
    return seen;
  }
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdangling-pointer" // a ticket takes its address back as it dies
#endif
  ASTREAM_FUSE void store(T value, memory_order how = memory_order::seq_cst) noexcept {
    if (shared)
      __atomic_store(&value_, &value, static_cast<int>(how));
    else
      value_ = value;
  }
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#pragma GCC diagnostic pop
#endif
  ASTREAM_FUSE T exchange(T value, memory_order how = memory_order::seq_cst) noexcept {
    T previous = value;
    if (shared) {
      __atomic_exchange(&value_, &value, &previous, static_cast<int>(how));
    } else {
      previous = value_;
      store(value);
    }
    return previous;
  }
  /// `how` is not `release`.
  ASTREAM_FUSE bool compare_exchange_strong(T& expected, T desired, memory_order how) noexcept {
    if (shared) {
      const int failure = how == memory_order::relaxed ? __ATOMIC_RELAXED : __ATOMIC_ACQUIRE;
      return __atomic_compare_exchange(&value_, &expected, &desired, false, static_cast<int>(how),
                                       failure);
    }
    const bool equal = value_ == expected;
    expected = exchange(equal ? desired : value_);
    return equal;
  }
  ASTREAM_FUSE T fetch_add(T amount, memory_order how = memory_order::seq_cst) noexcept {
    return shared ? __atomic_fetch_add(&value_, amount, static_cast<int>(how))
                  : exchange(static_cast<T>(value_ + amount));
  }
  ASTREAM_FUSE T fetch_sub(T amount, memory_order how = memory_order::seq_cst) noexcept {
    return shared ? __atomic_fetch_sub(&value_, amount, static_cast<int>(how))
                  : exchange(static_cast<T>(value_ - amount));
  }

private:
  static constexpr bool shared = ASTREAM_HAS_THREADS;

  alignas(sizeof(T)) T value_{};
};

/// One step of a spin wait. It yields, because the thread being waited for may need this core.
inline void relax() noexcept {
#if ASTREAM_HAS_THREADS
  ::sched_yield();
#endif
}

/// A one-byte lock for sections of a few instructions. Not recursive.
class spin_lock {
public:
  void lock() noexcept {
    while (held_.exchange(true, memory_order::acquire)) relax();
  }
  void unlock() noexcept { held_.store(false, memory_order::release); }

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
