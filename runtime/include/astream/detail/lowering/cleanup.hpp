// What a clean-up that may await needs: the exit that it interrupted, and the call it awaits.
#ifndef ASTREAM_DETAIL_LOWERING_CLEANUP_HPP
#define ASTREAM_DETAIL_LOWERING_CLEANUP_HPP

#include <astream/detail/protocol/loop.hpp>

#include <cstdint>

#include <cstring>

namespace astream::detail {

template <class T, class = void> inline constexpr bool disposes_through_pointer = false;
template <class T>
inline constexpr bool
    disposes_through_pointer<T, std::void_t<decltype(std::declval<T&>()->dispose_async()),
                                            decltype(static_cast<bool>(std::declval<T&>()))>> =
        !is_disposable<T>;

namespace lowering {

/// How control left the block that a clean-up guards.
class pending {
public:
  pending() noexcept = default;
  pending(const pending&) = delete;
  pending& operator=(const pending&) = delete;
  ASTREAM_FUSE ~pending() {
    if (ASTREAM_UNLIKELY(error_)) drop(error_);
  }

  ASTREAM_FUSE void keep_current_exception() noexcept { error_ = replace(error_); }
  /// For a clean-up inside a defer that runs even on abandonment.
  ASTREAM_FUSE void rethrow() {
    if (ASTREAM_UNLIKELY(error_)) raise(std::exchange(error_, {}));
  }
  ASTREAM_FUSE void rethrow(const run_base& run) {
    if (!run.abandoning()) rethrow();
  }

private:
  // The bytes of a held_error, which passes only by address. A word passes in a register, so each
  // loop needs less code, and a machine on the stack does not escape.
  struct word {
    std::uintptr_t parts[(sizeof(held_error) - 1) / sizeof(std::uintptr_t) + 1]; // two for MSVC
    ASTREAM_FUSE explicit operator bool() const noexcept { return parts[0] != 0; }
  };

  static held_error unpack(word bytes) noexcept {
    storage<held_error> room;
    std::memcpy(room.address(), &bytes, sizeof(held_error));
    held_error error = room.get();
    room.destroy();
    return error;
  }
  ASTREAM_COLD static word replace(word earlier) noexcept {
    storage<held_error> room;
    room.emplace(std::current_exception());
    word bytes{};
    std::memcpy(&bytes, room.address(), sizeof(held_error));
    drop(earlier);
    return bytes;
  }
  ASTREAM_COLD static void drop(word bytes) noexcept { unpack(bytes); }
  [[noreturn]] ASTREAM_COLD static void raise(word bytes) { rethrow_held(unpack(bytes)); }

  word error_{};

public:
  int jump = 0; // 0 for falling off the end; the generated code numbers the others
};

/// The exception of a handler that suspends. Rethrowing it re-enters the handler.
struct caught {
  held_error error = std::current_exception();

  [[noreturn]] void reenter() const { rethrow_held(error); }
};

/// For [[await_using]]: false for an empty pointer or optional.
template <class T> bool needs_disposal([[maybe_unused]] T& resource) {
  if constexpr (disposes_through_pointer<T>)
    return static_cast<bool>(resource);
  else
    return true;
}

template <class T> decltype(auto) dispose(T& resource) {
  static_assert(is_disposable<T> || disposes_through_pointer<T>,
                "astream: an [[await_using]] variable needs a dispose_async() member");
  if constexpr (disposes_through_pointer<T>)
    return resource->dispose_async();
  else
    return resource.dispose_async();
}

} // namespace lowering
} // namespace astream::detail

#endif
