// An Asio executor or strand, as a place where bodies resume.
#ifndef ASTREAM_ASIO_EXECUTOR_HPP
#define ASTREAM_ASIO_EXECUTOR_HPP

#include <astream/asio/detail/home.hpp>
#include <astream/executor.hpp>

#include <memory>
#include <utility>

namespace astream {

/// It does not keep its context running, and destroys what is posted once the context is gone. If a
/// shared_ptr owns it, posted work and pending Asio operations share that ownership.
class ASTREAM_SHARED asio_executor final : public executor,
                                           public std::enable_shared_from_this<asio_executor> {
public:
  explicit asio_executor(const detail::net::any_io_executor& adapted)
      : home_(std::make_shared<detail::asio_home>(
            detail::asio_context::of(detail::net::query(adapted, detail::net::execution::context)),
            adapted, *this)) {}
  explicit asio_executor(detail::asio_home_source& source) noexcept : source_(&source) {}
  ~asio_executor() override {
    if (home_) home_->forget_adapter();
  }

  /// Empty once the context is gone.
  detail::net::any_io_executor get_executor() const {
    return (source_ ? source_->home() : home_)->target();
  }

  /// The current executor if it is one of these, or null.
  static asio_executor* current() noexcept {
    return dynamic_cast<asio_executor*>(executor::current());
  }

private:
  /// The share covers the adapter too, if that is shared.
  friend std::shared_ptr<detail::asio_home> home_of(asio_executor& self) {
    if (self.source_) return self.source_->home();
    if (const auto owner = self.weak_from_this().lock()) return {owner, self.home_.get()};
    return self.home_;
  }

  void submit(work job) override {
    detail::asio_home::submit(home_of(*this), std::move(job), /*queues=*/true);
  }

  work keep_running() override {
    const detail::asio_home_executor own({home_of(*this)});
    return work(
        [busy = detail::net::prefer(own, detail::net::execution::outstanding_work.tracked)] {});
  }

  const std::shared_ptr<detail::asio_home> home_; // null if there is a source
  detail::asio_home_source* const source_ = nullptr;
};

} // namespace astream

#endif
