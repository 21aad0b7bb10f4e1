// Something that is read with blocking calls, and a wait for its input that can be interrupted.
#ifndef ASTREAM_DETAIL_IO_BYTE_SOURCE_HPP
#define ASTREAM_DETAIL_IO_BYTE_SOURCE_HPP

#include <astream/detail/base/sync.hpp>

#include <cerrno>
#include <string>
#include <string_view>
#include <system_error>

#if defined(__unix__) || defined(__APPLE__)
#define ASTREAM_HAS_POLL 1
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>
#else
#define ASTREAM_HAS_POLL 0
#endif

namespace astream::detail {

[[noreturn]] inline void raise_system_error(int code, const std::string& subject) {
  detail::raise<std::system_error>(std::error_code(code, std::generic_category()), subject);
}

/// What a read waits on. One thread reads, and any other may interrupt it.
class input_wait {
public:
  input_wait(const input_wait&) = delete;
  input_wait& operator=(const input_wait&) = delete;

  /// Ends this wait, and all later ones.
  void interrupt() noexcept {
    const lock_guard guard(mutex_);
    if (interrupted_.exchange(true, std::memory_order_relaxed)) return;
#if ASTREAM_HAS_POLL
    // A byte, and not the end of the pipe, which a child process may hold open.
    if (alarm_[1] >= 0) {
      [[maybe_unused]] const auto written = ::write(alarm_[1], "", 1);
    }
#endif
  }
  bool interrupted() const noexcept { return interrupted_.load(std::memory_order_relaxed); }

  /// Says that the read depends on someone else, such as the writer of a pipe.
  virtual void may_take_long() noexcept = 0;

#if ASTREAM_HAS_POLL
  /// Returns true once a read of `descriptor` would not block, or false if it is interrupted.
  bool until_readable(int descriptor) {
    ::pollfd watched[2] = {{descriptor, POLLIN, 0}, {-1, POLLIN, 0}};
    if (::poll(watched, 1, 0) > 0) return true;
    watched[1].fd = alarm();
    may_take_long();
    while (!interrupted()) {
      if (::poll(watched, 2, -1) < 0 && errno != EINTR) raise_system_error(errno, "poll");
      if (watched[0].revents != 0) return true;
    }
    return false;
  }
#endif

protected:
  input_wait() noexcept = default;
  ~input_wait() {
#if ASTREAM_HAS_POLL
    for (const int end : alarm_)
      if (end >= 0) ::close(end);
#endif
  }

private:
#if ASTREAM_HAS_POLL
  /// Made on first use, as a regular file never needs one.
  int alarm() {
    const lock_guard guard(mutex_);
    if (alarm_[0] >= 0) return alarm_[0];
    if (::pipe(alarm_) != 0) raise_system_error(errno, "pipe");
    for (const int end : alarm_) ::fcntl(end, F_SETFD, FD_CLOEXEC);
    return alarm_[0];
  }

  int alarm_[2] = {-1, -1};
#endif
  mutex mutex_;
  atomic<bool> interrupted_{false};
};

/// One thread at a time calls it. `read` and `close` may block, so they have a thread of their own.
class byte_source {
public:
  byte_source() = default;
  byte_source(const byte_source&) = delete;
  byte_source& operator=(const byte_source&) = delete;
  virtual ~byte_source() = default;

  /// Never waits while it holds the end of a line. Gives 0 at the end, or if it is interrupted.
  virtual std::size_t read(char* buffer, std::size_t capacity, input_wait& wait) = 0;
  virtual void close() noexcept {}

  /// Whether a read that no one has asked for yet would soon end, and take nothing from anyone.
  virtual bool may_read_ahead() const noexcept { return false; }
  /// Whether it uses an object of the caller's, so that a read must never be left behind.
  virtual bool is_borrowed() const noexcept { return false; }
  /// Called before each read that was asked for, on the thread that asks.
  virtual void prepare() {}
  /// Takes back the end of what the last read gave.
  virtual void unread(std::string_view) noexcept {}
};

} // namespace astream::detail

#endif
