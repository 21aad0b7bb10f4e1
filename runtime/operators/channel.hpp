// A bounded queue that tasks write to, and that is read as a stream.
#ifndef ASTREAM_OPERATORS_CHANNEL_HPP
#define ASTREAM_OPERATORS_CHANNEL_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/channel_state.hpp>
#include <astream/detail/operators/pace.hpp>

namespace astream {

/// What `push` does when the channel is full.
enum class overflow {
  drop_oldest, ///< The oldest item in the channel makes room.
  drop_newest, ///< The item that is being pushed is dropped.
  fail         ///< It is dropped, and the channel is completed with channel_overflow.
};

class ASTREAM_SHARED channel_overflow : public std::exception {
public:
  const char* what() const noexcept override {
    return "astream: items were pushed faster than they were read";
  }
};

namespace detail {

template <class T>
[[async_iterator]] inline_enumerable<T>
channel_items(std::shared_ptr<channel_state<T>> state,
              [[enumerator_cancellation]] cancellation_token stop = {}) {
  for (pace turn;;) {
    co_await checkpoint{turn, stop};
    std::optional<T> item = co_await typename channel_state<T>::read_awaiter(state, stop);
    if (!item) break;
    co_yield std::move(*item);
  }
}

} // namespace detail

/// Copies share one queue, and any thread may use them. Each item goes to one reader; readers and
/// writers that wait are served in order.
template <class T> class channel : public detail::configurable<channel<T>> {
  static_assert(std::is_same_v<T, std::decay_t<T>>,
                "astream: a channel owns its items, so they cannot be references or const");
  using state = detail::channel_state<T>;

public:
  using value_type = T;

  /// With a capacity of 0, each write waits for a reader.
  explicit channel(std::size_t capacity) : state_(std::make_shared<state>(capacity)) {}
  // There is no move, so that no channel is ever without a queue.
  channel(const channel&) noexcept = default;
  channel& operator=(const channel&) noexcept = default;

  /// Await it to add an item when there is room. It throws channel_closed or operation_cancelled.
  typename state::write_awaiter write(T item, cancellation_token stop = {}) const {
    return {state_, std::move(item), std::move(stop)};
  }
  /// False, with `item` untouched, if the channel is full or completed.
  bool try_write(T&& item) const { return state_->try_write(item) == state::offer::taken; }
  bool try_write(const T& item) const { return try_write(T(item)); }

  /// Writes without waiting. False if the channel is completed, so that the producer can stop.
  bool push(T item, overflow policy) const {
    const auto answer = state_->try_write(item, policy == overflow::drop_oldest);
    if (answer != state::offer::full || policy != overflow::fail)
      return answer != state::offer::closed;
    ASTREAM_TRY { detail::raise<channel_overflow>(); }
    ASTREAM_CATCH_ALL { complete(std::current_exception()); }
    return false;
  }

  /// Refuses further writes, and those that wait. Readers get the items that are left, and then the
  /// end or `error`. False if the channel was completed already.
  bool complete(std::exception_ptr error = nullptr) const {
    return std::shared_ptr<state>(state_)->close(std::move(error));
  }

  /// Await it for an optional item, which is empty at the end.
  typename state::read_awaiter read(cancellation_token stop = {}) const {
    return {state_, std::move(stop)};
  }
  /// Empty if no item is there now.
  std::optional<T> try_read() const { return state_->try_read(); }

  /// Disposing a reader leaves the channel open.
  auto get_async_enumerator(const cancellation_token& stop = {}) const {
    return detail::channel_items(state_).get_async_enumerator(stop);
  }
  operator enumerable<T>() const { return detail::channel_items(state_); }

private:
  friend detail::access;

  auto open(const cancellation_token& stop) const {
    return detail::access::open(detail::channel_items(state_), stop);
  }

  std::shared_ptr<state> state_;
};

} // namespace astream

#endif
