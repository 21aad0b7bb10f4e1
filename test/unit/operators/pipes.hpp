// Files and pipes for the tests of read_lines.
#ifndef ASTREAM_TEST_PIPES_HPP
#define ASTREAM_TEST_PIPES_HPP

#include <gtest/gtest.h>

#include <cstdlib>
#include <fcntl.h>
#include <filesystem>
#include <fstream>
#include <sys/stat.h>
#include <unistd.h>

namespace fakes {

class scratch_folder {
public:
  scratch_folder() {
    std::string pattern = testing::TempDir() + "astream-XXXXXX";
    EXPECT_NE(::mkdtemp(pattern.data()), nullptr);
    path = pattern;
  }
  scratch_folder(const scratch_folder&) = delete;
  ~scratch_folder() { std::filesystem::remove_all(path); }

  std::filesystem::path file(const std::string& text) const {
    std::ofstream(path / "file", std::ios::binary) << text;
    return path / "file";
  }

  std::filesystem::path path;
};

/// A FIFO that has a writer until `close`.
class fifo {
public:
  fifo() {
    EXPECT_EQ(::mkfifo(path.c_str(), 0600), 0);
    writer_ = ::open(path.c_str(), O_RDWR);
  }
  ~fifo() { close(); }

  void write(std::string_view text) const {
    EXPECT_EQ(::write(writer_, text.data(), text.size()), static_cast<ssize_t>(text.size()));
  }
  void close() {
    if (writer_ >= 0) ::close(std::exchange(writer_, -1));
  }

  const scratch_folder folder;
  const std::filesystem::path path = folder.path / "fifo";

private:
  int writer_;
};

} // namespace fakes

#endif
