// What an awaiter shares with the Asio operation that it started. Either may go first.
//
// The operation's buffers are usually locals of the awaiting body, which can be abandoned at any
// suspension. Cancelling is not enough then: a composed operation, such as async_read_until, would
// still take one more step and touch them. So the handler's associated executor passes every step
// through here, and the steps of an abandoned operation are destroyed instead of run.
#ifndef ASTREAM_DETAIL_ASIO_OPERATION_HPP
#define ASTREAM_DETAIL_ASIO_OPERATION_HPP

#include <astream/asio/executor.hpp>

#include <boost/asio/associated_executor.hpp>
#include <boost/asio/cancellation_signal.hpp>

#include <memory>
#include <mutex>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

namespace astream::detail {

/// One lock orders the initiation, the steps, cancellation and abandonment, on whichever threads
/// they happen. It is recursive because Asio may dispatch a step from inside another. The body is
/// resumed outside it. Callers hold a share of the object.
class asio_operation : public std::enable_shared_from_this<asio_operation> {
public:
  explicit asio_operation(wakeup::ticket waiting) noexcept : waiting_(std::move(waiting)) {
    if (adapter_) adapter_share_ = adapter_->weak_from_this().lock();
  }

  /// Calls `initiate()`. Returns true if that completed the operation, and nothing will be resumed.
  template <class F> bool begin(F&& initiate) {
    const section inside(*this);
    initiate();
    return std::exchange(completed_, false);
  }

  /// Calls `action()` unless the await was abandoned, and resumes the body if that completed it.
  template <class F> void step(F&& action) {
    std::shared_ptr<asio_executor> adapter;
    wakeup::ticket waiting;
    {
      const section inside(*this);
      if (abandoned_) return;
      action();
      if (depth_ > 1 || !std::exchange(completed_, false)) return;
      // Under the lock, because the executor need not outlive an abandonment.
      if (home_ && home_ != executor::current()) return waiting_.post(*home_);
      adapter = adapter_share_;
      waiting = std::move(waiting_);
    }
    waiting();
  }

  /// For the handler, inside a step.
  void complete() noexcept { completed_ = over_ = true; }
  /// For a handler that is destroyed without being called.
  void drop() noexcept {
    const section inside(*this);
    over_ = true;
  }

  /// Any thread may call it. The signal is emitted where the body runs, since that is where the
  /// I/O object may be touched.
  void request_cancellation() {
    if (!home_) return cancel();
    home_->post([self = shared_from_this()] { self->cancel(); });
  }
  void emit() {
    if (!over_) signal_.emit(boost::asio::cancellation_type::terminal);
  }

  void abandon() noexcept {
    const section inside(*this);
    abandoned_ = true;
    // While a context is destroyed, its I/O objects may be gone already, and nothing will run.
    if (!over_ && !(adapter_ && service_of(*adapter_).closing())) emit();
  }

  boost::asio::cancellation_slot slot() noexcept { return signal_.slot(); }
  /// Only an address once the operation is abandoned.
  asio_executor* adapter() const noexcept { return adapter_; }

private:
  class section {
  public:
    explicit section(asio_operation& owner) : owner_(owner), guard_(owner.mutex_) {
      ++owner_.depth_;
    }
    ~section() {
      if (owner_.depth_ == 1 && owner_.over_) {
        // Both may hold executors, which must not outlive their context as the awaiter may.
        owner_.signal_.slot().clear();
        owner_.adapter_share_.reset();
      }
      --owner_.depth_;
    }

  private:
    asio_operation& owner_;
    std::lock_guard<std::recursive_mutex> guard_;
  };

  void cancel() {
    step([this] { emit(); });
  }

  executor* const home_ = executor::current();
  asio_executor* const adapter_ = asio_executor::current();
  std::recursive_mutex mutex_; // guards the rest
  std::shared_ptr<asio_executor> adapter_share_;
  boost::asio::cancellation_signal signal_;
  wakeup::ticket waiting_;
  unsigned depth_ = 0;
  bool completed_ = false; // there is a result that the body has not been told of
  bool over_ = false;      // the handler was called or destroyed
  bool abandoned_ = false;
};

/// The executor that Asio runs an operation's steps on.
class asio_step_executor {
  using inner = boost::asio::any_io_executor;

public:
  asio_step_executor(std::shared_ptr<asio_operation> operation, inner target) noexcept
      : operation_(std::move(operation)), target_(std::move(target)) {}

  template <class F> void execute(F&& action) const {
    target_.execute([operation = operation_, action = std::forward<F>(action)]() mutable {
      const executor_scope scope(operation->adapter() ? operation->adapter() : executor::current());
      operation->step(std::move(action));
    });
  }

  template <class P, std::enable_if_t<boost::asio::can_query_v<const inner&, P>, int> = 0>
  decltype(auto) query(const P& property) const {
    return boost::asio::query(target_, property);
  }
  template <class P, std::enable_if_t<boost::asio::can_require_v<const inner&, P>, int> = 0>
  asio_step_executor require(const P& property) const {
    return {operation_, boost::asio::require(target_, property)};
  }
  template <class P, std::enable_if_t<boost::asio::can_prefer_v<const inner&, P>, int> = 0>
  asio_step_executor prefer(const P& property) const {
    return {operation_, boost::asio::prefer(target_, property)};
  }

  friend bool operator==(const asio_step_executor& a, const asio_step_executor& b) noexcept {
    return a.operation_ == b.operation_ && a.target_ == b.target_;
  }
  friend bool operator!=(const asio_step_executor& a, const asio_step_executor& b) noexcept {
    return !(a == b);
  }

private:
  std::shared_ptr<asio_operation> operation_;
  inner target_;
};

template <class... Values> struct asio_operation_of final : asio_operation {
  using asio_operation::asio_operation;

  std::optional<std::tuple<Values...>> values;
};

template <class... Values> class asio_handler {
public:
  using cancellation_slot_type = boost::asio::cancellation_slot;

  explicit asio_handler(std::shared_ptr<asio_operation_of<Values...>> operation)
      : operation_(std::move(operation)) {
    if (asio_executor* adapter = operation_->adapter()) home_ = adapter->get_executor();
  }
  asio_handler(asio_handler&&) noexcept = default;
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
  template <class Proposed> asio_step_executor executor_given(const Proposed& proposed) const {
    return {operation_, home_ ? home_ : boost::asio::any_io_executor(proposed)};
  }

private:
  std::shared_ptr<asio_operation_of<Values...>> operation_;
  boost::asio::any_io_executor home_;
};

} // namespace astream::detail

template <class Proposed, class... Values>
struct boost::asio::associated_executor<astream::detail::asio_handler<Values...>, Proposed> {
  using type = astream::detail::asio_step_executor;

  static type get(const astream::detail::asio_handler<Values...>& handler,
                  const Proposed& proposed = Proposed()) noexcept {
    return handler.executor_given(proposed);
  }
};

#endif
