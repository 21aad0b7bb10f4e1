// The exception of `timeout` and `with_timeout`.
#ifndef ASTREAM_TIMEOUT_ERROR_HPP
#define ASTREAM_TIMEOUT_ERROR_HPP

#include <astream/errors.hpp>

namespace astream {

/// An item or a result took too long.
class ASTREAM_SHARED timeout_error : public std::exception {
public:
  timeout_error() noexcept = default;
  /// `message` must outlive the exception, as a string literal does.
  explicit timeout_error(const char* message) noexcept : message_(message) {}
  const char* what() const noexcept override { return message_; }

private:
  const char* message_ = "astream: timed out waiting for an item";
};

} // namespace astream

#endif
