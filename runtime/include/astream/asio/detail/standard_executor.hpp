// Asio has two kinds of executor. This gives the older kind, which has `dispatch` and `post` as
// io_context::strand does, the interface of the standard kind, which has `execute` and properties.
#ifndef ASTREAM_ASIO_DETAIL_STANDARD_EXECUTOR_HPP
#define ASTREAM_ASIO_DETAIL_STANDARD_EXECUTOR_HPP

#include <astream/asio/detail/library.hpp>

#include <memory>
#include <type_traits>
#include <utility>

namespace astream::detail {

template <class Older> class asio_standard_executor {
  using blocking = net::execution::blocking_t;
  using outstanding_work = net::execution::outstanding_work_t;

public:
  explicit asio_standard_executor(Older target, bool queues = false, bool tracks = false) noexcept
      : target_(std::move(target)), queues_(queues), tracks_(tracks) {
    if (tracks_) target_.on_work_started();
  }
  asio_standard_executor(const asio_standard_executor& other) noexcept
      : asio_standard_executor(other.target_, other.queues_, other.tracks_) {}
  asio_standard_executor(asio_standard_executor&& other) noexcept
      : target_(std::move(other.target_)), queues_(other.queues_),
        tracks_(std::exchange(other.tracks_, false)) {}
  ~asio_standard_executor() {
    if (tracks_) target_.on_work_finished();
  }

  template <class F> void execute(F&& action) const {
    if (queues_)
      target_.post(std::forward<F>(action), std::allocator<void>());
    else
      target_.dispatch(std::forward<F>(action), std::allocator<void>());
  }

  net::execution_context& query(net::execution::context_t) const noexcept {
    return target_.context();
  }
  blocking query(blocking) const noexcept {
    return queues_ ? blocking(blocking::never) : blocking(blocking::possibly);
  }
  outstanding_work query(outstanding_work) const noexcept {
    return tracks_ ? outstanding_work(outstanding_work::tracked)
                   : outstanding_work(outstanding_work::untracked);
  }

  asio_standard_executor require(blocking::never_t) const { return with(true, tracks_); }
  asio_standard_executor require(blocking::possibly_t) const { return with(false, tracks_); }
  asio_standard_executor require(outstanding_work::tracked_t) const { return with(queues_, true); }
  asio_standard_executor require(outstanding_work::untracked_t) const {
    return with(queues_, false);
  }

  friend bool operator==(const asio_standard_executor& a,
                         const asio_standard_executor& b) noexcept {
    return a.target_ == b.target_ && a.queues_ == b.queues_ && a.tracks_ == b.tracks_;
  }
  friend bool operator!=(const asio_standard_executor& a,
                         const asio_standard_executor& b) noexcept {
    return !(a == b);
  }

private:
  asio_standard_executor with(bool queues, bool tracks) const noexcept {
    return asio_standard_executor(target_, queues, tracks);
  }

  Older target_;
  bool queues_;
  bool tracks_;
};

/// An executor of the standard kind, which can be made from `Executor`.
template <class Executor>
using asio_standard = std::conditional_t<net::execution::is_executor<Executor>::value, Executor,
                                         asio_standard_executor<Executor>>;

} // namespace astream::detail

#endif
