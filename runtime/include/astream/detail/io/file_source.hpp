// The bytes of a file, a FIFO or a device, by its path.
#ifndef ASTREAM_DETAIL_IO_FILE_SOURCE_HPP
#define ASTREAM_DETAIL_IO_FILE_SOURCE_HPP

#include <astream/detail/io/byte_source.hpp>

#include <string>
#include <utility>

// Before version 9, libstdc++ lacks std::filesystem, or keeps it in a library of its own.
#if ASTREAM_HAS_POLL && defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE < 9
#define ASTREAM_HAS_FILESYSTEM 0
#else
#define ASTREAM_HAS_FILESYSTEM 1
#include <filesystem>
#endif

#if ASTREAM_HAS_POLL
#include <sys/stat.h>
#else
#include <fcntl.h>
#include <io.h>
#endif

namespace astream::detail {

#if ASTREAM_HAS_FILESYSTEM
using file_path = std::filesystem::path;

/// `string()` throws on Windows if the code page lacks a character.
inline std::string name_of(const file_path& path) {
  const auto text = path.u8string();
  return {text.begin(), text.end()};
}
#else
using file_path = std::string;

inline std::string name_of(const file_path& path) { return path; }
#endif

/// The first read opens the file, since that may block too.
class file_source final : public byte_source {
public:
  explicit file_source(file_path path) : path_(std::move(path)) {}

  std::size_t read(char* buffer, std::size_t capacity, input_wait& wait) override {
    if (descriptor_ < 0) open();
#if ASTREAM_HAS_POLL
    while (regular_ || wait.until_readable(descriptor_)) {
      const auto size = ::read(descriptor_, buffer, capacity);
      if (size >= 0) return static_cast<std::size_t>(size);
      if (errno == EAGAIN)
        regular_ = false; // some of the kernel's files only look like regular ones
      else if (errno != EINTR)
        fail(errno);
      if (wait.interrupted()) break;
    }
    return 0;
#else
    if (!regular_) wait.may_take_long();
    const int size = ::_read(descriptor_, buffer, static_cast<unsigned>(capacity));
    if (size < 0) fail(errno);
    return static_cast<std::size_t>(size);
#endif
  }

  void close() noexcept override {
    if (descriptor_ < 0) return;
#if ASTREAM_HAS_POLL
    ::close(descriptor_);
#else
    ::_close(descriptor_);
#endif
  }

  bool may_read_ahead() const noexcept override { return regular_; }

private:
  void open() {
    // The system would open the file that the part before it names.
    if (name_of(path_).find('\0') != std::string::npos) fail(EINVAL);
#if ASTREAM_HAS_POLL
    struct stat status{};
    static_cast<void>(::stat(path_.c_str(), &status)); // its error is left to `open`
    if (S_ISDIR(status.st_mode)) fail(EISDIR);
    regular_ = S_ISREG(status.st_mode);
    // Without O_NONBLOCK, nothing could interrupt the wait for a FIFO's first writer.
    const int flags = O_RDONLY | O_CLOEXEC | O_NOCTTY | (regular_ ? 0 : O_NONBLOCK);
    do descriptor_ = ::open(path_.c_str(), flags);
    while (descriptor_ < 0 && errno == EINTR);
#else
    std::error_code left_to_open;
    const auto status = std::filesystem::status(path_, left_to_open);
    if (std::filesystem::is_directory(status)) fail(EISDIR);
    regular_ = std::filesystem::is_regular_file(status) && path_.native().rfind(LR"(\\.\)", 0) != 0;
    descriptor_ = ::_wopen(path_.c_str(), _O_RDONLY | _O_BINARY | _O_NOINHERIT);
#endif
    if (descriptor_ < 0) fail(errno);
  }

  [[noreturn]] void fail(int code) const { raise_system_error(code, name_of(path_)); }

  file_path path_;
  int descriptor_ = -1;
  bool regular_ = false;
};

} // namespace astream::detail

#endif
