// An exception on its way from one machine to another.
#ifndef ASTREAM_DETAIL_BASE_HELD_ERROR_HPP
#define ASTREAM_DETAIL_BASE_HELD_ERROR_HPP

#include <astream/errors.hpp>

#include <utility>

namespace astream::detail {

#if ASTREAM_HAS_EXCEPTIONS || ASTREAM_HAS_THREADS
using held_error = std::exception_ptr;

[[noreturn]] inline void rethrow_held(held_error error) {
  std::rethrow_exception(std::move(error));
}
#else
/// On a bare target, any use of std::exception_ptr would link the unwinder and malloc.
class held_error {
public:
  held_error(std::nullptr_t = nullptr) noexcept {}
  held_error(const std::exception_ptr& error) noexcept : failed_(static_cast<bool>(error)) {}
  explicit operator bool() const noexcept { return failed_; }

private:
  bool failed_ = false;
};

[[noreturn]] inline void rethrow_held(held_error) {
  misuse("astream: an operation failed with an exception, and exceptions are disabled");
}
#endif

} // namespace astream::detail

#endif
