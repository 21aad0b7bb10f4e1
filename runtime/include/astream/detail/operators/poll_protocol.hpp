// The vocabulary of Rust's AsyncIterator. Users reach it through <astream/poll.hpp>.
#ifndef ASTREAM_DETAIL_OPERATORS_POLL_PROTOCOL_HPP
#define ASTREAM_DETAIL_OPERATORS_POLL_PROTOCOL_HPP

#include <astream/detail/base/storage.hpp>

#include <memory>
#include <optional>

namespace astream {

/// Asks for a pending source to be polled again. It may be copied, called from any thread and any
/// number of times, and kept after the poller is gone.
class waker {
public:
  /// Wakes no one.
  waker() noexcept = default;
  /// Copies share `on_wake`, which may be called from several threads at once.
  template <class F, std::enable_if_t<std::is_invocable_v<const F&>, int> = 0>
  explicit waker(F on_wake)
      : target_(std::make_shared<F>(std::move(on_wake))),
        wake_([](const void* target) { (*static_cast<const F*>(target))(); }) {}

  void wake() const {
    // A share of its own, because the poll that this may run can replace the waker.
    if (const std::shared_ptr<const void> target = target_) wake_(target.get());
  }
  /// Whether the two are copies of one waker.
  bool will_wake(const waker& other) const noexcept { return target_ == other.target_; }

private:
  std::shared_ptr<const void> target_;
  void (*wake_)(const void*) = nullptr;
};

/// What `poll_next` is given. It is valid for that call only.
class context {
public:
  explicit context(const astream::waker& to_wake) noexcept
      : argument_(const_cast<astream::waker*>(&to_wake)),
        get_([](void* given) -> const astream::waker& {
          return *static_cast<const astream::waker*>(given);
        }) {}
  explicit context(const astream::waker&&) = delete;

  const astream::waker& waker() const { return get_(argument_); }

private:
  friend detail::access;
  using getter = const astream::waker& (*)(void*);

  /// Makes the waker on demand, so that a source that is always ready costs no allocation.
  context(void* argument, getter get) noexcept : argument_(argument), get_(get) {}

  void* argument_;
  getter get_;
};

/// Nothing is ready, and the context's waker will be woken when that may have changed.
inline constexpr struct poll_pending_t {
} poll_pending{};
/// There are no more items.
inline constexpr struct poll_end_t {
} poll_end{};

/// Rust's `Poll<Option<T>>`: pending, an item, or the end. With a reference for `T` it lends.
template <class T> class [[nodiscard]] poll_result {
public:
  using value_type = T;

  poll_result(poll_pending_t) noexcept : pending_(true) {}
  poll_result(poll_end_t) noexcept {}
  template <
      class U = T,
      std::enable_if_t<std::conjunction_v<std::negation<std::is_same<detail::bare<U>, poll_result>>,
                                          std::is_convertible<U, T>>,
                       int> = 0>
  poll_result(U&& item) {
    if constexpr (std::is_reference_v<T>) {
      static_assert(
          std::is_lvalue_reference_v<U> &&
              std::is_convertible_v<std::remove_reference_t<U>*, std::remove_reference_t<T>*>,
          "astream: a poll_result cannot lend a temporary");
      item_.emplace(detail::address_of(item));
    } else {
      item_.emplace(std::forward<U>(item));
    }
  }

  bool is_pending() const noexcept { return pending_; }
  bool has_item() const noexcept { return item_.has_value(); }
  bool is_end() const noexcept { return !pending_ && !item_; }

  /// Throws invalid_operation if there is none.
  T& item() {
    if (!item_) detail::misuse("astream: item() was called on a poll_result that has none");
    if constexpr (std::is_reference_v<T>)
      return **item_;
    else
      return *item_;
  }
  const T& item() const { return const_cast<poll_result&>(*this).item(); }

private:
  std::optional<std::conditional_t<std::is_reference_v<T>, std::remove_reference_t<T>*, T>> item_;
  bool pending_ = false;
};

} // namespace astream

#endif
