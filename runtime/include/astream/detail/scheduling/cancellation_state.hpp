// What a cancellation source shares with its tokens: a flag and a list of listeners.
#ifndef ASTREAM_DETAIL_SCHEDULING_CANCELLATION_STATE_HPP
#define ASTREAM_DETAIL_SCHEDULING_CANCELLATION_STATE_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/base/heap.hpp>

#include <exception>
#include <utility>

namespace astream::detail {

/// An intrusive callback. It stays in place from subscribe until unsubscribe.
struct cancellation_listener {
  void (*notify)(cancellation_listener&) = nullptr;
  cancellation_listener* next = nullptr;
  cancellation_listener** link = nullptr; // what points here; null when not in a list
};

/// Reference-counted, starting at one. Every member may be called from any thread.
class cancellation_state {
public:
  cancellation_state() noexcept = default;
  cancellation_state(const cancellation_state&) = delete;
  cancellation_state& operator=(const cancellation_state&) = delete;

  void retain() noexcept { references_.fetch_add(1, std::memory_order_relaxed); }
  void release() noexcept {
    // Every owner's writes must be visible to the one that destroys.
    if (references_.fetch_sub(1, std::memory_order_acq_rel) == 1) destroy();
  }

  /// Acquire, so that what was written before cancel() is visible to whoever sees it.
  bool cancelled() const noexcept { return cancelled_.load(std::memory_order_acquire); }

  /// False, with nothing subscribed, if it is too late.
  bool subscribe(cancellation_listener& listener) noexcept {
    const lock_guard guard(lock_);
    if (cancelled()) return false;
    listener.next = listeners_;
    listener.link = &listeners_;
    if (listeners_) listeners_->link = &listener.next;
    listeners_ = &listener;
    return true;
  }

  /// Afterwards the listener will not be called, and is not running on another thread.
  void unsubscribe(cancellation_listener& listener) noexcept {
    {
      const lock_guard guard(lock_);
      if (listener.link) return detach(listener);
      if (canceller_ == this_thread_id()) return;
    }
    // Acquire pairs with take_next, which runs after the listener has returned.
    while (running_.load(std::memory_order_acquire) == &listener) relax();
  }

  /// Calls the listeners, newest first. If some throw, the rest still run and the first exception
  /// is rethrown. A listener may drop the caller's reference.
  void cancel() {
    retain();
    cancel_and_release();
  }

  /// A stream that holds items when it is cancelled says how many. Whoever cancelled it can then
  /// read on for that many, and no further, as it would for ever in a source that ignores its
  /// token.
  virtual void owe_items(std::size_t count) noexcept {
    items_owed_.fetch_add(count, std::memory_order_relaxed);
  }
  std::size_t items_owed() const noexcept { return items_owed_.load(std::memory_order_relaxed); }

protected:
  ~cancellation_state() = default;

  /// Sets the flag and calls no one, which is safe in a signal handler. `cancel` must follow.
  void set_flag() noexcept { cancelled_.store(true, std::memory_order_release); }

  /// Sets the flag. False if someone else calls the listeners.
  bool begin_cancelling() noexcept {
    const lock_guard guard(lock_);
    if (canceller_) return false;
    canceller_ = this_thread_id();
    set_flag();
    return true;
  }

  /// cancel, for a caller that has no reference, and that the destructor waits for.
  void cancel_unless_dying() {
    std::size_t count = references_.load(std::memory_order_relaxed);
    while (count != 0)
      if (references_.compare_exchange_weak(count, count + 1, std::memory_order_relaxed))
        return cancel_and_release();
  }

private:
  virtual void destroy() noexcept = 0;

  static void detach(cancellation_listener& listener) noexcept {
    *listener.link = listener.next;
    if (listener.next) listener.next->link = listener.link;
    listener.link = nullptr;
  }

  cancellation_listener* take_next() noexcept {
    const lock_guard guard(lock_);
    cancellation_listener* listener = listeners_;
    if (listener) detach(*listener);
    running_.store(listener, std::memory_order_release);
    return listener;
  }

  void notify_remaining() {
    while (cancellation_listener* listener = take_next()) listener->notify(*listener);
  }

  void cancel_and_release() {
    if (!begin_cancelling()) return release();
#if ASTREAM_HAS_EXCEPTIONS
    std::exception_ptr first_failure;
    for (bool finished = false; !finished;) {
      try {
        notify_remaining();
        finished = true;
      } catch (...) {
        if (!first_failure) first_failure = std::current_exception();
      }
    }
    release();
    if (first_failure) std::rethrow_exception(first_failure);
#else
    notify_remaining();
    release();
#endif
  }

  atomic<std::size_t> references_{1};
  atomic<std::size_t> items_owed_{0};
  atomic<bool> cancelled_{false};
  spin_lock lock_; // guards the list and canceller_
  cancellation_listener* listeners_ = nullptr;
  const void* canceller_ = nullptr;
  atomic<cancellation_listener*> running_{nullptr};
};

/// What a source knows of the timer of cancel_after, which delay.hpp defines.
struct source_alarm {
  virtual void stop() noexcept = 0;
  virtual void release() noexcept = 0;

protected:
  ~source_alarm() = default;
};

/// The state of a cancellation_source. Its tokens may keep it for longer than the sources do.
class source_state : public cancellation_state {
public:
  void add_source() noexcept { sources_.add(); }
  ASTREAM_NOINLINE void drop_source() noexcept {
    if (!sources_.drop()) return;
    if (alarm) alarm->stop();
    unlink();
  }
  virtual void unlink() noexcept {}

  handle<source_alarm> alarm; // set under timer_mutex, by one of the sources

protected:
  ~source_state() = default;

private:
  share_count sources_;
};

class unlinked_state final : public source_state {
  void destroy() noexcept override { detail::dispose_of(this); }
};

/// A state that is cancelled when any of `Count` others is. Those may be null.
template <std::size_t Count> class linked_state final : public source_state {
public:
  template <class... States> explicit linked_state(States*... followed) noexcept {
    parent* slot = parents_;
    (follow(*slot++, followed), ...);
  }
  ~linked_state() { unlink(); }

  /// Stops following. Only the link's one owner, or the last reference, calls it.
  void unlink() noexcept override {
    for (parent& each : parents_) {
      cancellation_state* followed = detach_from(each);
      if (!followed) continue;
      followed->unsubscribe(each);
      followed->release();
    }
  }

  void owe_items(std::size_t count) noexcept override {
    cancellation_state::owe_items(count);
    const lock_guard guard(parents_lock_);
    for (const parent& each : parents_)
      if (each.state && each.state->cancelled()) each.state->owe_items(count);
  }

private:
  struct parent : cancellation_listener {
    cancellation_state* state = nullptr;
    linked_state* child = nullptr;
  };

  cancellation_state* detach_from(parent& slot) noexcept {
    const lock_guard guard(parents_lock_);
    return detail::replace(slot.state, nullptr);
  }

  void follow(parent& slot, cancellation_state* state) noexcept {
    if (!state) return;
    slot.child = this;
    slot.notify = [](cancellation_listener& self) {
      static_cast<parent&>(self).child->cancel_unless_dying();
    };
    if (!state->subscribe(slot)) begin_cancelling();
    state->retain();
    slot.state = state;
  }

  void destroy() noexcept override { detail::dispose_of(this); }

  parent parents_[Count];
  spin_lock parents_lock_; // guards their `state` against unlink
};

} // namespace astream::detail

#endif
