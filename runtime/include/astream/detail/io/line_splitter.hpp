// Cuts text that comes in chunks into lines.
#ifndef ASTREAM_DETAIL_IO_LINE_SPLITTER_HPP
#define ASTREAM_DETAIL_IO_LINE_SPLITTER_HPP

#include <astream/detail/io/newline_finder.hpp>
#include <astream/errors.hpp>

#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace astream {

/// The most bytes that a line may have, without its ending, unless another limit is given.
inline constexpr std::size_t default_line_limit = std::size_t{64} << 20;

/// A line has more bytes than its limit.
class ASTREAM_SHARED line_too_long : public std::length_error {
public:
  using std::length_error::length_error;
};

namespace detail {

class line_splitter {
public:
  /// `origin` names the text in errors.
  line_splitter(std::size_t limit, std::string origin)
      : limit_(limit), origin_(std::move(origin)) {}

  /// `chunk` must last until `next` has returned false.
  void add(std::string_view chunk) noexcept {
    rest_ = chunk;
    newlines_.start_on(chunk);
  }
  /// The part of the chunk that comes after the current line.
  const std::string_view& rest() const noexcept { return rest_; }

  /// Moves to the next line that ends in the chunk. If there is none, it keeps what is left.
  bool next() {
    const std::size_t end = newlines_.next_in(rest_);
    if (end == std::string_view::npos) {
      keep(std::exchange(rest_, {}));
      return false;
    }
    std::string_view text = rest_.substr(0, end);
    if (ASTREAM_UNLIKELY(!begun_.empty())) {
      keep(text);
      text = take_begun();
    }
    if (!text.empty() && text.back() == '\r') text.remove_suffix(1);
    accept(text);
    rest_.remove_prefix(end + 1);
    return true;
  }

  /// At the end of the text, moves to a last line that has no ending.
  bool finish() {
    accept(take_begun());
    return !line_.empty();
  }

  std::string_view line() const noexcept { return line_; }

private:
  static constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

  void keep(std::string_view part) {
    // Only a whole line shows whether it has a mark and a carriage return, which do not count.
    constexpr std::size_t slack = byte_order_mark.size() + 1;
    const std::size_t size = begun_.size() + part.size();
    if (size > slack && size - slack > limit_) refuse();
    begun_.append(part);
  }

  std::string_view take_begun() noexcept {
    joined_.swap(begun_);
    begun_.clear();
    return joined_;
  }

  void accept(std::string_view text) {
    if (ASTREAM_UNLIKELY(count_ == 0) && text.substr(0, byte_order_mark.size()) == byte_order_mark)
      text.remove_prefix(byte_order_mark.size());
    if (text.size() > limit_) refuse();
    line_ = text;
    ++count_;
  }

  [[noreturn]] ASTREAM_COLD void refuse() const {
    detail::raise<line_too_long>((origin_.empty() ? "astream" : origin_) + ": line " +
                                 std::to_string(count_ + 1) + " is longer than the limit of " +
                                 std::to_string(limit_) + " bytes");
  }

  std::size_t limit_;
  std::string origin_;
  std::string_view rest_, line_;
  newline_finder newlines_;
  std::string begun_;  // the start of a line, from earlier chunks
  std::string joined_; // the current line, if it had such a start
  unsigned long long count_ = 0;
};

} // namespace detail
} // namespace astream

#endif
