// The completion handler of an awaited operation, and its associated executor.
#ifndef ASTREAM_ASIO_DETAIL_HANDLER_HPP
#define ASTREAM_ASIO_DETAIL_HANDLER_HPP

#include <astream/asio/detail/step_executor.hpp>

#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

namespace astream::detail {

template <class... Values> struct asio_operation_of final : asio_operation {
  using asio_operation::asio_operation;

  /// Still empty at the end if the handler was never called.
  std::optional<std::tuple<Values...>> values;
};

template <class Executor>
inline constexpr bool is_io_executor =
    std::conjunction_v<net::can_query<const Executor&, net::execution::context_t>,
                       net::can_require<const Executor&, net::execution::blocking_t::never_t>>;

/// What a handler falls back on when Asio has no I/O object in mind: the system executor, or in
/// newer versions an inline one, which `post` cannot use.
using asio_default_executor = net::associated_executor<void (*)()>::type;

/// The executor that Asio proposes for a handler, in the form that we use it.
template <class Proposed> auto usable_executor([[maybe_unused]] const Proposed& proposed) noexcept {
  if constexpr (std::is_same_v<Proposed, asio_default_executor>)
    return net::system_executor();
  else
    return asio_standard<Proposed>(proposed);
}
template <class Proposed>
using asio_usable = decltype(detail::usable_executor(std::declval<const Proposed&>()));

template <class... Values> class asio_handler {
public:
  using cancellation_slot_type = net::cancellation_slot;

  /// Holds either the body's executor or the proposed one.
  template <class Proposed>
  using target_given = std::conditional_t<is_io_executor<asio_usable<Proposed>>,
                                          net::any_io_executor, asio_any_executor>;

  explicit asio_handler(std::shared_ptr<asio_operation_of<Values...>> operation) noexcept
      : operation_(std::move(operation)) {}
  asio_handler(asio_handler&&) noexcept = default;
  asio_handler& operator=(asio_handler&& other) noexcept {
    asio_handler taken(std::move(other));
    operation_.swap(taken.operation_);
    return *this;
  }
  ~asio_handler() {
    if (operation_) operation_->drop();
  }

  template <class... Given> void operator()(Given&&... values) {
    const auto operation = operation_;
    operation->step([&] {
      operation->values.emplace(std::forward<Given>(values)...);
      operation->complete();
      operation_.reset();
    });
  }

  cancellation_slot_type get_cancellation_slot() const noexcept { return operation_->slot(); }

  /// Steps run on the awaiting body's Asio executor, or else on the one that Asio proposes.
  template <class Proposed>
  asio_step_executor<target_given<Proposed>> executor_given(const Proposed& proposed) const {
    using target = target_given<Proposed>;
    if (!operation_->home()) return {operation_, target(detail::usable_executor(proposed))};
    if constexpr (net::can_query<const asio_usable<Proposed>&, net::execution::context_t>::value)
      operation_->note_context(
          net::query(detail::usable_executor(proposed), net::execution::context));
    return {operation_, target(asio_home_executor({operation_->home()}))};
  }

private:
  std::shared_ptr<asio_operation_of<Values...>> operation_;
};

} // namespace astream::detail

template <class Proposed, class... Values>
struct ASTREAM_ASIO_NAMESPACE::associated_executor<astream::detail::asio_handler<Values...>,
                                                   Proposed> {
  using handler = astream::detail::asio_handler<Values...>;
  using type =
      astream::detail::asio_step_executor<typename handler::template target_given<Proposed>>;

  static type get(const handler& self, const Proposed& proposed = Proposed()) noexcept {
    return self.executor_given(proposed);
  }
};

#endif
