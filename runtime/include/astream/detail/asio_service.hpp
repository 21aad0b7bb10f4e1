// Makes an Asio execution context the owner of the tasks that were spawned onto it.
#ifndef ASTREAM_DETAIL_ASIO_SERVICE_HPP
#define ASTREAM_DETAIL_ASIO_SERVICE_HPP

#include <astream/detail/config.hpp>

#include <atomic>
#include <list>
#include <memory>
#include <mutex>
#include <utility>

#include <boost/asio/execution_context.hpp>

namespace astream::detail {

/// A pending handler cannot be a task's owner, as it is in Asio's own coroutines, because a task
/// may be waiting for something that Asio knows nothing about.
class ASTREAM_SHARED asio_service final : public boost::asio::execution_context::service {
public:
  using key_type = asio_service;
  static inline boost::asio::execution_context::id id;

  class resident {
  public:
    virtual ~resident() = default;

  private:
    friend asio_service;
    std::list<std::unique_ptr<resident>>::iterator place_;
  };

  explicit asio_service(boost::asio::execution_context& owner) : service(owner) {}

  /// Whether the context is being destroyed, so that none of its handlers will run again.
  bool closing() const noexcept { return closing_; }

  /// Returns false, and destroys `task`, if the context is being destroyed.
  bool adopt(std::unique_ptr<resident> task) {
    if (closing()) return false;
    const std::lock_guard guard(mutex_);
    tasks_.push_front(std::move(task));
    tasks_.front()->place_ = tasks_.begin();
    return true;
  }

  /// Hands a task back, so that its destructors run outside the lock.
  std::unique_ptr<resident> release(resident& task) noexcept {
    const std::lock_guard guard(mutex_);
    std::unique_ptr<resident> taken = std::move(*task.place_);
    tasks_.erase(task.place_);
    return taken;
  }

private:
  // Newest first, since a task is more likely to refer to an older one. No thread runs the context.
  void shutdown() override {
    closing_ = true;
    while (!tasks_.empty()) release(*tasks_.front());
  }

  std::mutex mutex_;
  std::list<std::unique_ptr<resident>> tasks_;
  std::atomic<bool> closing_{false};
};

} // namespace astream::detail

#endif
