// Ownership of objects in the runtime's own memory.
#ifndef ASTREAM_DETAIL_BASE_HEAP_HPP
#define ASTREAM_DETAIL_BASE_HEAP_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/base/sync.hpp>
#include <astream/memory.hpp>

#include <utility>

namespace astream::detail {

/// Counts the owners of an object. A sole owner pays for no read-modify-write.
class share_count {
public:
  // Acquire: the other owners' last uses come before whatever the sole one does next.
  bool unique() const noexcept { return count_.load(std::memory_order_acquire) == 1; }
  void add() noexcept { count_.fetch_add(1, std::memory_order_relaxed); }
  /// Returns true for the last owner.
  bool drop() noexcept { return unique() || count_.fetch_sub(1, std::memory_order_acq_rel) == 1; }

private:
  atomic<unsigned> count_{1};
};

/// Owns an object that frees itself in `release()`.
template <class T> class handle {
public:
  explicit handle(T* object = nullptr) noexcept : object_(object) {}
  handle(handle&& other) noexcept : object_(other.take()) {}
  handle& operator=(handle&& other) noexcept {
    handle taken(std::move(other));
    detail::trade(object_, taken.object_);
    return *this;
  }
  ~handle() {
    if (object_) object_->release();
  }

  T* get() const noexcept { return object_; }
  T* operator->() const noexcept { return object_; }
  T& operator*() const noexcept { return *object_; }
  explicit operator bool() const noexcept { return object_ != nullptr; }
  T* take() noexcept { return detail::replace(object_, nullptr); }

private:
  T* object_;
};

} // namespace astream::detail

#endif
