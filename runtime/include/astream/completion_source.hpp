// A value_task that is completed by hand.
#ifndef ASTREAM_COMPLETION_SOURCE_HPP
#define ASTREAM_COMPLETION_SOURCE_HPP

#include <astream/detail/base/heap.hpp>
#include <astream/value_task.hpp>

namespace astream {

/// Copies share one result, which any thread may set, once. The source and its task may be
/// destroyed in either order.
template <class T = void> class completion_source {
public:
  completion_source() : state_(detail::create<state>()) {}
  completion_source(const completion_source& other) noexcept : state_(other.state_->share()) {}
  completion_source& operator=(const completion_source& other) noexcept {
    if (this != &other) state_ = detail::handle<state>(other.state_->share());
    return *this;
  }

  value_task<T> task() const noexcept {
    return detail::access::make<value_task<T>>(*state_->share(), 0U, true, true);
  }

  /// A waiter with no executor, or on this thread's, runs before these return, unless the
  /// caller is itself deep in a chain of such calls.
  template <class U = T, class = std::enable_if_t<std::is_convertible_v<U, T>>>
  void set_result(U&& value) const {
    begin_completion();
    ASTREAM_TRY { state_->value.set(std::forward<U>(value)); }
    ASTREAM_CATCH_ALL {
      state_->taken.store(false, std::memory_order_release);
      ASTREAM_RETHROW;
    }
    state_->complete_and_wake();
  }
  template <class U = T, class = std::enable_if_t<std::is_void_v<U>>> void set_result() const {
    begin_completion();
    state_->complete_and_wake();
  }
  void set_exception(std::exception_ptr error) const {
    if (!error) detail::misuse("astream: set_exception needs an exception");
    begin_completion();
    state_->fail(std::move(error));
    state_->complete_and_wake();
  }

private:
  struct state final : detail::shared_promise<T> {
    state* share() noexcept {
      owners.add();
      return this;
    }
    void release() noexcept override {
      if (owners.drop()) detail::dispose_of(this);
    }

    detail::share_count owners;
    detail::atomic<bool> taken{false};
  };

  void begin_completion() const {
    if (state_->taken.exchange(true, std::memory_order_acquire))
      detail::misuse("astream: a completion_source was completed twice");
  }

  detail::handle<state> state_;
};

} // namespace astream

#endif
