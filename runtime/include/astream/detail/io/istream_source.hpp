// The bytes of a caller's std::istream.
#ifndef ASTREAM_DETAIL_IO_ISTREAM_SOURCE_HPP
#define ASTREAM_DETAIL_IO_ISTREAM_SOURCE_HPP

#include <astream/detail/io/stream_internals.hpp>

#include <algorithm>
#include <istream>
#include <ostream>

namespace astream::detail {

/// A read stops with the first piece of the streambuf's own buffer in which a line ends. So what
/// follows that line is still in that buffer, and can be put back even into a pipe's. A regular
/// file can seek instead, and so is read in whole blocks.
class istream_source final : public byte_source {
public:
  /// A stream that is at its end has no lines, and one that has failed otherwise cannot be read.
  explicit istream_source(std::istream& stream) : stream_(stream) {
    if (stream.bad() || (stream.fail() && !stream.eof()))
      detail::raise<std::ios_base::failure>("astream: the std::istream is not open, or has failed");
  }

  std::size_t read(char* buffer, std::size_t capacity, input_wait& wait) override {
    ASTREAM_TRY { return stream_.eof() ? 0 : gather(buffer, capacity, wait); }
    ASTREAM_CATCH_ALL {
      note(std::ios_base::badbit);
      ASTREAM_RETHROW;
    }
    return 0;
  }

  bool is_borrowed() const noexcept override { return true; }

  /// Shows a prompt, as std::getline would.
  void prepare() override {
    if (std::ostream* tied = stream_.tie()) tied->flush();
  }

  void unread(std::string_view bytes) noexcept override {
    ASTREAM_TRY {
      if (seeks_ && !bytes.empty()) {
        const auto size = static_cast<std::streamoff>(bytes.size());
        stream_.rdbuf()->pubseekoff(-size, std::ios_base::cur, std::ios_base::in);
        return;
      }
      for (std::size_t left = (std::min)(bytes.size(), last_piece_); left > 0; --left) {
        if (stream_.rdbuf()->sputbackc(bytes.back()) == traits::eof()) return;
        bytes.remove_suffix(1);
      }
    }
    ASTREAM_CATCH_ALL {}
  }

private:
  using traits = std::istream::traits_type;

  std::size_t gather(char* buffer, std::size_t capacity, input_wait& wait) {
    std::streambuf& from = *stream_.rdbuf();
    const stream_internals inside(from);
    seeks_ = inside.is_regular_file();
    std::size_t size = 0;
    while (size < capacity && !wait.interrupted()) {
#if ASTREAM_HAS_POLL
      if (inside.descriptor() >= 0 && inside.available() == 0 &&
          !wait.until_readable(inside.descriptor()))
        break;
#endif
      if (from.sgetc() == traits::eof()) {
        if (inside.has_failed()) raise_system_error(errno, "standard input");
        note(std::ios_base::eofbit);
        last_piece_ = 0;
        seeks_ = false;
        break;
      }
      const auto room = static_cast<std::streamsize>(capacity - size);
      const std::streamsize wanted =
          seeks_ ? room : std::clamp<std::streamsize>(inside.available(), 1, room);
      last_piece_ = static_cast<std::size_t>(from.sgetn(buffer + size, wanted));
      const bool ends_line = std::memchr(buffer + size, '\n', last_piece_) != nullptr;
      size += last_piece_;
      if (ends_line) break;
    }
    return size;
  }

  /// Whatever the stream's `exceptions()` say, an end is no error, and an error keeps its own type.
  void note(std::ios_base::iostate bits) noexcept {
    ASTREAM_TRY { stream_.setstate(bits); }
    ASTREAM_CATCH_ALL {}
  }

  std::istream& stream_;
  std::size_t last_piece_ = 0;
  bool seeks_ = false;
};

} // namespace astream::detail

#endif
