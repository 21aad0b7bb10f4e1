// What a clean-up that may await needs: the exit that it interrupted, and the call it awaits.
#ifndef ASTREAM_DETAIL_LOWERING_CLEANUP_HPP
#define ASTREAM_DETAIL_LOWERING_CLEANUP_HPP

#include <astream/detail/protocol/loop.hpp>

namespace astream::detail {

template <class T, class = void> inline constexpr bool disposes_through_pointer = false;
template <class T>
inline constexpr bool
    disposes_through_pointer<T, std::void_t<decltype(std::declval<T&>()->dispose_async()),
                                            decltype(static_cast<bool>(std::declval<T&>()))>> =
        !is_disposable<T>;

namespace v1 {

/// How control left the block that a clean-up guards.
struct pending {
  held_error error;
  int jump = 0; // 0 for falling off the end; the generated code numbers the others

  ASTREAM_COLD void keep_current_exception() noexcept { error = std::current_exception(); }
  /// For a clean-up inside a defer that runs even on abandonment.
  ASTREAM_COLD void rethrow() {
    if (error) rethrow_held(std::exchange(error, nullptr));
  }
  ASTREAM_FUSE void rethrow(const run_base& run) {
    if (ASTREAM_UNLIKELY(error) && !run.abandoning()) rethrow();
  }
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

} // namespace v1
} // namespace astream::detail

#endif
