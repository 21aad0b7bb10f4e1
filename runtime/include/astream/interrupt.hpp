// Ctrl-C as a cancellation token.
//
//   astream::cancel_on_interrupt interrupt;
//   astream::sync_wait(serve(interrupt.token()));
#ifndef ASTREAM_INTERRUPT_HPP
#define ASTREAM_INTERRUPT_HPP

#include <astream/cancellation.hpp>
#include <astream/detail/base/signals.hpp>
#include <astream/detail/base/storage.hpp>

#if !ASTREAM_HAS_THREADS
#error "astream: cancel_on_interrupt needs threads"
#endif

#include <cerrno>
#include <thread>

namespace astream {

/// While it lives, SIGINT or SIGTERM cancels its token, whose callbacks run on a thread that it
/// keeps. A second signal ends the process. Several may live at once, and the last one to go puts
/// back the signals' earlier actions.
class ASTREAM_SHARED cancel_on_interrupt {
public:
  cancel_on_interrupt() {
    const detail::lock_guard guard(mutex_);
    next_ = first_.load();
    first_ = this;
    if (!next_.load()) {
      interrupted_ = false;
      on_interrupt_.replace(SIGINT, &handle);
      on_terminate_.replace(SIGTERM, &handle);
    } else if (interrupted_) {
      fire();
    }
  }
  cancel_on_interrupt(const cancel_on_interrupt&) = delete;
  cancel_on_interrupt& operator=(const cancel_on_interrupt&) = delete;
  ~cancel_on_interrupt() {
    leave_list();
    leaving_ = true;
    bell_.ring();
    // A callback may be what destroys this object.
    watcher_.get_id() == std::this_thread::get_id() ? watcher_.detach() : watcher_.join();
  }

  cancellation_token token() const noexcept { return token_; }

private:
  struct state final : detail::cancellation_state {
    using cancellation_state::set_flag;
    void destroy() noexcept override { detail::dispose_of(this); }
  };

  /// It only uses atomics and calls that are safe in a signal handler.
  static void handle(int number) noexcept {
    const int saved = errno;
    ++handlers_;
    const bool second = interrupted_.exchange(true);
    if (cancel_on_interrupt* each = first_) {
      std::signal(SIGINT, SIG_DFL);
      std::signal(SIGTERM, SIG_DFL);
      for (; each; each = each->next_) each->fire();
    }
    --handlers_;
    if (second) std::raise(number); // it came before the first had reset the actions
    errno = saved;
  }

  void fire() noexcept {
    static_cast<state*>(detail::state_of(token_))->set_flag();
    bell_.ring();
  }

  void watch() noexcept {
    while (!leaving_ && !token_.is_cancellation_requested()) bell_.wait();
    if (!token_.is_cancellation_requested()) return;
    ASTREAM_TRY { detail::state_of(token_)->cancel(); }
    ASTREAM_CATCH_ALL {} // from a callback, with no one to tell
  }

  void leave_list() noexcept {
    const detail::lock_guard guard(mutex_);
    std::atomic<cancel_on_interrupt*>* link = &first_;
    while (*link != this) link = &link->load()->next_;
    *link = next_.load();
    while (handlers_ != 0) detail::relax();
    if (first_.load()) return;
    on_interrupt_.restore(SIGINT);
    on_terminate_.restore(SIGTERM);
  }

  static inline detail::lasting_mutex mutex_; // guards the actions, and changes to the list
  static inline detail::signal_action on_interrupt_, on_terminate_;
  static inline std::atomic<cancel_on_interrupt*> first_{nullptr};
  static inline std::atomic<int> handlers_{0}; // that are running
  static inline std::atomic<bool> interrupted_{false};

  const cancellation_token token_ =
      detail::access::make<cancellation_token>(detail::create<state>());
  std::atomic<cancel_on_interrupt*> next_{nullptr};
  std::atomic<bool> leaving_{false};
  detail::doorbell bell_;
  std::thread watcher_{[this] { watch(); }};
};

} // namespace astream

#endif
