// What a body that is a native coroutine keeps in its frame, for its clean-ups and handlers.
#ifndef ASTREAM_DETAIL_V2_FRAMES_HPP
#define ASTREAM_DETAIL_V2_FRAMES_HPP

#include <astream/detail/v2/guards.hpp>

#if ASTREAM_HAS_COROUTINES

namespace astream::detail::v2 {

/// Room for an object or a reference that is built in a later statement. A jump may pass it. A
/// frame is only as aligned as `operator new` makes it, so a stricter type finds its own place.
template <class T, std::size_t Alignment = alignof(cell<T>)> struct room {
  static constexpr std::size_t given =
      Alignment < alignof(std::max_align_t) ? Alignment : alignof(std::max_align_t);

  ASTREAM_FUSE void* at() noexcept {
    if constexpr (given == Alignment)
      return bytes;
    else
      return bytes + (0 - reinterpret_cast<std::uintptr_t>(bytes)) % Alignment;
  }
  ASTREAM_FUSE unref<T>& in() noexcept { return stored<T>::get(at()); }
  ASTREAM_FUSE T&& from() noexcept { return static_cast<T&&>(in()); }
  ASTREAM_FUSE shown<T>& member() noexcept { return *static_cast<shown<T>*>(at()); }

  alignas(given) unsigned char bytes[sizeof(cell<T>) + Alignment - given];
};

struct destructor {
  template <class T> void operator()(T& object) const { object.~T(); }
};

/// Has `Destroy` end the object in a room.
template <class T, class Destroy, bool = std::is_trivially_destructible_v<T>> class room_guard {
public:
  room_guard(Destroy destroy, T& object, bool armed = true) noexcept
      : destroy_(destroy), object_(object), armed_(armed) {}
  room_guard(const room_guard&) = delete;
  room_guard& operator=(const room_guard&) = delete;
  ~room_guard() noexcept(std::is_nothrow_destructible_v<T>) {
    if (armed_) v2::destroy_with(destroy_, object_);
  }

  void arm(built) noexcept { armed_ = true; }
  void release() noexcept { armed_ = false; }

private:
  Destroy destroy_;
  T& object_;
  bool armed_;
};

template <class T, class Destroy> class room_guard<T, Destroy, true> {
public:
  ASTREAM_FUSE room_guard(Destroy, T&, bool = true) noexcept {}
  ASTREAM_FUSE void arm(built) const noexcept {}
  void release() const noexcept {}
};

template <class T, class Destroy> room_guard(Destroy, T&, bool = true) -> room_guard<T, Destroy>;

template <class F> struct on_exit {
  F action;
  ~on_exit() noexcept(false) { action(); }
};
template <class F> on_exit(F) -> on_exit<F>;

/// The way out that a clean-up holds up. Every jump and exception leads to the clean-up, so if this
/// ends before that has, the frame is being destroyed, and `F` does what abandonment asks for.
template <class F> class cleanup : public pending {
public:
  explicit cleanup(F if_destroyed) noexcept : if_destroyed_(if_destroyed) {}
  ASTREAM_FUSE ~cleanup() {
    if (ASTREAM_UNLIKELY(armed_)) abandon();
  }

  void release() noexcept { armed_ = false; }
  ASTREAM_FUSE void finish() {
    release();
    rethrow();
  }

  bool interruptible = true; // as the clean-up found its coroutine

private:
  void abandon() noexcept {
    ASTREAM_TRY { if_destroyed_(); }
    ASTREAM_CATCH_ALL {} // there is no one left to tell
  }

  bool armed_ = true;
  F if_destroyed_;
};

/// The exception of a handler that awaits. C++ has no await in a handler, so its statements follow
/// the `try`, and those between two awaits run inside a rethrow.
class handling {
public:
  void keep() noexcept { error_ = std::current_exception(); }
  [[noreturn]] void reenter() const { rethrow_held(error_); }

  /// `action`, with this as its current exception.
  template <class F> auto during(F action) const noexcept {
    return [this, action](auto&... arguments) {
      ASTREAM_TRY { reenter(); }
      ASTREAM_CATCH_ALL { action(arguments...); }
    };
  }

private:
  held_error error_;
};

/// What initializes such a handler's variable, of the type `T`. A pointer that had to be converted
/// is a temporary, and is copied.
template <class T> class thrown {
  using object = std::conditional_t<std::is_reference_v<T>, unref<T>, decay<T>>;
  static constexpr bool copied = (std::is_pointer_v<object> || std::is_member_pointer_v<object>) &&
                                 (!std::is_reference_v<T> || std::is_const_v<object>);

public:
  using caught_as = std::conditional_t<copied, const object&, object&>;

  void keep(caught_as caught) noexcept {
    if constexpr (copied)
      kept_ = caught;
    else
      kept_ = detail::address_of(caught);
  }
  caught_as get() const noexcept {
    if constexpr (copied)
      return kept_;
    else
      return *kept_;
  }

private:
  std::conditional_t<copied, std::remove_cv_t<object>, object*> kept_ = nullptr;
};

} // namespace astream::detail::v2
#endif

#endif
