// The ways in which an operation can be told to stop.
#ifndef ASTREAM_ASIO_DETAIL_CANCELLER_HPP
#define ASTREAM_ASIO_DETAIL_CANCELLER_HPP

#include <astream/asio/detail/library.hpp>

#include <algorithm>
#include <atomic>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace astream::detail {

/// Adds to a list, and forgets the entries that have expired.
template <class T>
void remember(std::vector<std::weak_ptr<T>>& list, const std::shared_ptr<T>& entry) {
  const auto expired = [](const std::weak_ptr<T>& each) { return each.expired(); };
  list.erase(std::remove_if(list.begin(), list.end(), expired), list.end());
  list.push_back(entry);
}

/// Stops a part of an operation that its cancellation slot does not reach. It may be emptied.
using asio_stopper = std::function<void()>;

/// The operation's lock guards it.
class asio_canceller {
public:
  /// The handler's own slot. Asio may ask for it without the lock.
  net::cancellation_slot slot() noexcept {
    asked_for_slot_ = true;
    return own_.slot();
  }

  /// Whether `slot` is one of this object's two.
  bool owns(const net::cancellation_slot& slot) noexcept {
    return slot == own_.slot() || slot == bound_.slot();
  }
  /// What the operation gets in place of a slot that was bound over the handler's own.
  net::cancellation_slot stand_in_for(const net::cancellation_slot& bound) noexcept {
    shielded_ = !bound.is_connected();
    return bound_.slot();
  }

  void add(const std::shared_ptr<asio_stopper>& stopper) { detail::remember(stoppers_, stopper); }

  /// For the await's token. Whoever listens to the handler's own slot decides what to pass on.
  void request() {
    requested_ = true;
    asked_for_slot_ = false;
    const bool heard = shielded_ || own_.slot().has_handler();
    (heard ? own_ : bound_).emit(net::cancellation_type::terminal);
  }
  /// After each step. A signal that comes between two waits is lost on an operation that keeps no
  /// cancellation state, as Beast's do not. Such an operation asks for the slot anew for each wait.
  void repeat_request() {
    if (requested_ && asked_for_slot_) request();
  }
  /// For the slot that was bound.
  void forward(net::cancellation_type type) { bound_.emit(type); }
  /// For abandonment.
  void stop_everything() {
    for (const auto& each : std::exchange(stoppers_, {}))
      if (const auto stopper = each.lock(); stopper && *stopper) (*stopper)();
    own_.emit(net::cancellation_type::terminal);
    bound_.emit(net::cancellation_type::terminal);
  }

  /// What the slots hold may hold executors, which must not outlive their context as we may.
  void clear() noexcept {
    bound_.slot().clear();
    own_.slot().clear();
  }

private:
  net::cancellation_signal own_;
  net::cancellation_signal bound_;
  std::vector<std::weak_ptr<asio_stopper>> stoppers_;
  std::atomic<bool> asked_for_slot_{false}; // since the last request
  bool requested_ = false;
  bool shielded_ = false; // an unconnected slot was bound, which asks not to be cancelled
};

} // namespace astream::detail

#endif
