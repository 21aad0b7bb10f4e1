// The descriptor behind a std::streambuf, where the standard library lets on.
//
// Nothing can interrupt a streambuf that is waiting for input. So a reader waits for the descriptor
// instead, and calls the streambuf only when that will not block.
#ifndef ASTREAM_DETAIL_IO_STREAM_INTERNALS_HPP
#define ASTREAM_DETAIL_IO_STREAM_INTERNALS_HPP

#include <astream/detail/io/byte_source.hpp>

#include <cstdio>
#include <cstring>
#include <fstream>
#include <locale>
#include <typeinfo>

#if ASTREAM_HAS_POLL
#include <sys/stat.h>
#endif
#if ASTREAM_HAS_POLL && defined(__GLIBCXX__)
#include <ext/stdio_sync_filebuf.h>
#endif

namespace astream::detail {

class stream_internals {
public:
  explicit stream_internals(std::streambuf& buffer) noexcept : buffer_(buffer) {
#if ASTREAM_HAS_POLL && defined(__cpp_rtti)
#if defined(__GLIBCXX__)
    if (auto* file = dynamic_cast<std::filebuf*>(&buffer); file && file->is_open())
      descriptor_ = file_access::descriptor_of(*file);
    if (auto* synced = dynamic_cast<__gnu_cxx::stdio_sync_filebuf<char>*>(&buffer))
      stdio_ = synced->file();
#elif defined(_LIBCPP_VERSION)
    if (std::strstr(typeid(buffer).name(), "__stdinbuf")) stdio_ = stdin;
#endif
    if (stdio_ && held_by(*stdio_) >= 0) descriptor_ = ::fileno(stdio_);
#endif
  }

  /// Negative if it is not known.
  int descriptor() const noexcept { return descriptor_; }

  /// Whether it never waits for a writer, and can seek by a number of characters.
  bool is_regular_file() const {
#if ASTREAM_HAS_POLL
    using conversion = std::codecvt<char, char, std::mbstate_t>;
    struct ::stat status = {};
    return descriptor_ >= 0 && ::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode) &&
           std::use_facet<conversion>(buffer_.getloc()).always_noconv();
#else
    return false;
#endif
  }

  /// How many bytes can be taken without a wait, at least.
  std::streamsize available() const { return stdio_ ? held_by(*stdio_) : buffer_.in_avail(); }

  /// A streambuf over C's stdio reports an error as the end of the file.
  bool has_failed() const noexcept { return stdio_ && std::ferror(stdio_) && !std::feof(stdio_); }

private:
#if ASTREAM_HAS_POLL && defined(__GLIBCXX__)
  /// C++26 has this as `native_handle`.
  struct file_access : std::filebuf {
    static int descriptor_of(std::filebuf& file) noexcept {
      return (file.*&file_access::_M_file).fd();
    }
  };
#endif

  /// The bytes that stdio has read ahead. Negative if there is no way to ask.
  static std::streamsize held_by([[maybe_unused]] const std::FILE& file) noexcept {
#if defined(__GLIBC__)
    constexpr int is_in_pushed_back_bytes = 0x100;
    return file._IO_read_end - file._IO_read_ptr +
           (file._flags & is_in_pushed_back_bytes ? file._IO_save_end - file._IO_save_base : 0);
#elif defined(__APPLE__) || defined(__FreeBSD__)
    return file._r + (file._ub._base ? file._ur : 0);
#else
    return -1;
#endif
  }

  std::streambuf& buffer_;
  std::FILE* stdio_ = nullptr;
  int descriptor_ = -1;
};

} // namespace astream::detail

#endif
