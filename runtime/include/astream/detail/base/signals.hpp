// What cancel_on_interrupt asks of an operating system:
//
//     signal_action    replaces the action for one signal, and puts it back
//     doorbell         wakes a thread from a signal handler; a wait may end early
#ifndef ASTREAM_DETAIL_BASE_SIGNALS_HPP
#define ASTREAM_DETAIL_BASE_SIGNALS_HPP

#include <astream/errors.hpp>

#include <csignal>

#ifdef _WIN32
#include <condition_variable>
#include <mutex>
#include <utility>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

namespace astream::detail {

#ifdef _WIN32

class signal_action {
public:
  void replace(int number, void (*handler)(int)) noexcept {
    previous_ = std::signal(number, handler);
  }
  void restore(int number) const noexcept { std::signal(number, previous_); }

private:
  void (*previous_)(int) = nullptr;
};

/// Windows calls a handler on an ordinary thread, which may take a lock.
class doorbell {
public:
  void ring() noexcept {
    const std::lock_guard guard(mutex_);
    rung_ = true;
    changed_.notify_one();
  }
  void wait() noexcept {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return std::exchange(rung_, false); });
  }

private:
  std::mutex mutex_;
  std::condition_variable changed_;
  bool rung_ = false;
};

#else

class signal_action {
public:
  void replace(int number, void (*handler)(int)) noexcept {
    struct sigaction action = {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    sigemptyset(&action.sa_mask);
    ::sigaction(number, &action, &previous_);
  }
  void restore(int number) const noexcept { ::sigaction(number, &previous_, nullptr); }

private:
  struct sigaction previous_ = {};
};

class doorbell {
public:
  doorbell() {
    if (::pipe(ends_) != 0) misuse("astream: cannot open a pipe to wait for signals");
    for (const int end : ends_) ::fcntl(end, F_SETFD, FD_CLOEXEC);
  }
  doorbell(const doorbell&) = delete;
  doorbell& operator=(const doorbell&) = delete;
  ~doorbell() {
    for (const int end : ends_) ::close(end);
  }

  void ring() noexcept { [[maybe_unused]] const auto written = ::write(ends_[1], "", 1); }
  void wait() noexcept {
    char byte = 0;
    [[maybe_unused]] const auto received = ::read(ends_[0], &byte, 1);
  }

private:
  int ends_[2] = {};
};

#endif

} // namespace astream::detail

#endif
