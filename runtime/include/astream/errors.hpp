// The exceptions that the runtime throws.
#ifndef ASTREAM_ERRORS_HPP
#define ASTREAM_ERRORS_HPP

#include <astream/detail/base/config.hpp>

#include <cstdio>
#include <cstdlib>
#include <exception>

namespace astream {

/// A call that the protocol forbids in the object's present state.
class ASTREAM_SHARED invalid_operation : public std::exception {
public:
  /// `message` must outlive the exception, as a string literal does.
  explicit invalid_operation(const char* message = "astream: invalid operation") noexcept
      : message_(message) {}
  const char* what() const noexcept override { return message_; }

private:
  const char* message_;
};

/// An operation stopped because its token was cancelled.
class ASTREAM_SHARED operation_cancelled : public std::exception {
public:
  const char* what() const noexcept override { return "astream: operation cancelled"; }
};

namespace detail {

/// Throws an `Error`. Without exceptions it prints the error's message and aborts.
template <class Error, class... Arguments>
[[noreturn]] ASTREAM_COLD void raise(Arguments... arguments) {
#if ASTREAM_HAS_EXCEPTIONS
  throw Error(arguments...);
#else
  std::fputs(Error(arguments...).what(), stderr);
  std::fputs("\n", stderr);
  std::abort();
#endif
}

[[noreturn]] inline void misuse(const char* message) { raise<invalid_operation>(message); }

} // namespace detail
} // namespace astream

#endif
