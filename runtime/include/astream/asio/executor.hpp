// An Asio executor or strand, as a place where bodies resume.
#ifndef ASTREAM_ASIO_EXECUTOR_HPP
#define ASTREAM_ASIO_EXECUTOR_HPP

#include <astream/detail/asio_service.hpp>
#include <astream/executor.hpp>

#include <boost/asio/any_io_executor.hpp>
#include <boost/asio/post.hpp>

#include <memory>
#include <utility>

namespace astream {

/// It must be destroyed before its context, and does not keep the context running. If a shared_ptr
/// owns it, posted work and pending Asio operations share that ownership.
class ASTREAM_SHARED asio_executor final : public executor,
                                           public std::enable_shared_from_this<asio_executor> {
public:
  explicit asio_executor(boost::asio::any_io_executor adapted)
      : adapted_(std::move(adapted)),
        service_(boost::asio::use_service<detail::asio_service>(
            boost::asio::query(adapted_, boost::asio::execution::context))) {}

  const boost::asio::any_io_executor& get_executor() const noexcept { return adapted_; }

  /// The current executor if it is one of these, or null.
  static asio_executor* current() noexcept {
    return dynamic_cast<asio_executor*>(executor::current());
  }

private:
  friend detail::asio_service& service_of(const asio_executor& self) noexcept {
    return self.service_;
  }

  void submit(work job) override {
    // A copy, because the job may run on another thread, and end this object, before post returns.
    const boost::asio::any_io_executor target = adapted_;
    boost::asio::post(
        target, [self = this, share = weak_from_this().lock(), job = std::move(job)]() mutable {
          const executor_scope scope(self);
          job();
        });
  }

  boost::asio::any_io_executor adapted_;
  detail::asio_service& service_;
};

} // namespace astream

#endif
