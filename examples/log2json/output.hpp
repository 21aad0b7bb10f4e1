// A file that is written on a thread of its own, with retries.
#ifndef LOG2JSON_OUTPUT_HPP
#define LOG2JSON_OUTPUT_HPP

#include <astream/run_on.hpp>
#include <astream/thread_pool.hpp>

#include <chrono>
#include <fcntl.h>
#include <iostream>
#include <system_error>
#include <unistd.h>

class output {
public:
  /// It appends to `path`, or writes to standard output for "-".
  explicit output(const std::string& path)
      : name_(path == "-" ? "standard output" : path),
        file_(path == "-" ? ::dup(1) : ::open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND, 0666)) {
    if (file_ < 0) throw failure();
  }

  /// A full disk may get room again. Each attempt goes on where the last one stopped.
  [[async]] astream::task<> write(std::string_view text) {
    for (int failures = 0; !text.empty();) {
      try {
        text.remove_prefix(co_await astream::run_on(thread_, [&] { return write_some(text); }));
        failures = 0;
      } catch (const std::system_error& error) {
        if (++failures == 6) throw;
        std::cerr << "log2json: " << error.what() << "; trying again\n";
        co_await astream::delay(std::chrono::milliseconds(50 << failures));
      }
    }
  }

  [[async]] astream::task<> dispose_async() {
    co_await astream::run_on(thread_, [this] {
      // A pipe or a terminal has nothing to flush.
      if (::fsync(file_) != 0 && errno != EINVAL && errno != ENOTSUP) throw failure();
      if (::close(file_) != 0) throw failure();
    });
  }

private:
  std::size_t write_some(std::string_view text) const {
    const auto written = ::write(file_, text.data(), text.size());
    if (written < 0 && errno != EINTR) throw failure();
    return written < 0 ? 0 : static_cast<std::size_t>(written);
  }
  std::system_error failure() const { return {errno, std::generic_category(), name_}; }

  std::string name_;
  int file_;
  astream::thread_pool thread_{1};
};

#endif
