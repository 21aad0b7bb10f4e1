// The executor that Asio runs an awaited operation's steps on.
#ifndef ASTREAM_ASIO_DETAIL_STEP_EXECUTOR_HPP
#define ASTREAM_ASIO_DETAIL_STEP_EXECUTOR_HPP

#include <astream/asio/detail/operation.hpp>

#include <memory>
#include <type_traits>
#include <typeinfo>
#include <utility>

namespace astream::detail {

/// It is `Target`, with all its properties, but passes each function through the operation.
template <class Target> class asio_step_executor {
public:
  /// `stopper` is for the one wait that this executor is made for. It is emptied when that ends.
  asio_step_executor(std::shared_ptr<asio_operation> operation, Target target,
                     std::shared_ptr<asio_stopper> stopper = nullptr) noexcept
      : operation_(std::move(operation)), stopper_(std::move(stopper)), target_(std::move(target)) {
  }

  const std::shared_ptr<asio_operation>& operation() const noexcept { return operation_; }

  /// A copy for one wait, which abandonment ends by calling `stop`.
  asio_step_executor stopped_by(asio_stopper stop) const {
    auto stopper = std::make_shared<asio_stopper>(std::move(stop));
    operation_->stop_with(stopper);
    return {operation_, target_, std::move(stopper)};
  }

  template <class F> void execute(F&& action) const {
    detail::asio_execute(target_, [operation = operation_, stopper = stopper_,
                                   action = std::forward<F>(action)]() mutable {
      operation->step([&] {
        if (stopper) operation->forget(*stopper);
        std::move(action)();
      });
    });
  }

  template <class P, std::enable_if_t<net::can_query<const Target&, P>::value, int> = 0>
  decltype(auto) query(const P& property) const {
    return net::query(target_, property);
  }
  template <class P, std::enable_if_t<net::can_require<const Target&, P>::value, int> = 0>
  auto require(const P& property) const {
    return retarget(net::require(target_, property));
  }
  template <class P, std::enable_if_t<net::can_prefer<const Target&, P>::value, int> = 0>
  auto prefer(const P& property) const {
    return retarget(net::prefer(target_, property));
  }

  friend bool operator==(const asio_step_executor& a, const asio_step_executor& b) noexcept {
    return a.operation_ == b.operation_ && a.target_ == b.target_;
  }
  friend bool operator!=(const asio_step_executor& a, const asio_step_executor& b) noexcept {
    return !(a == b);
  }

private:
  template <class Other> asio_step_executor<Other> retarget(Other target) const noexcept {
    return {operation_, std::move(target), stopper_};
  }

  std::shared_ptr<asio_operation> operation_;
  std::shared_ptr<asio_stopper> stopper_;
  Target target_;
};

template <class Executor> inline constexpr bool is_step_executor = false;
template <class Target> inline constexpr bool is_step_executor<asio_step_executor<Target>> = true;

/// The awaited operation that a handler with this executor belongs to, or null.
template <class Executor>
std::shared_ptr<asio_operation> operation_behind([[maybe_unused]] const Executor& associated) {
  if constexpr (is_step_executor<Executor>) {
    return associated.operation();
  } else if constexpr (std::is_same_v<Executor, asio_any_executor>) {
    // Boost 1.81's `target` does not check the type.
    using erased = asio_step_executor<asio_any_executor>;
    if (associated.target_type() != typeid(erased)) return nullptr;
    return associated.template target<erased>()->operation();
  } else {
    return nullptr;
  }
}

} // namespace astream::detail

#endif
