// What the adapter knows of an Asio execution context. It may outlive the context.
#ifndef ASTREAM_ASIO_DETAIL_CONTEXT_HPP
#define ASTREAM_ASIO_DETAIL_CONTEXT_HPP

#include <astream/asio/detail/gate.hpp>
#include <astream/asio/detail/library.hpp>

#include <list>
#include <memory>
#include <mutex>
#include <utility>

namespace astream::detail {

/// It owns the tasks that were spawned onto the context. A pending handler cannot be a task's
/// owner, as it is in Asio's own coroutines, because a task may be waiting for something that Asio
/// knows nothing about.
class asio_context {
public:
  /// A task, which is destroyed with the context.
  class resident {
  public:
    virtual ~resident() = default;

  private:
    friend asio_context;
    std::list<std::unique_ptr<resident>>::iterator place_;
  };

  /// A holder of the context's executors, which cannot even be destroyed once it is gone.
  class borrower {
  protected:
    ~borrower() = default;

  private:
    friend asio_context;
    virtual void give_back() noexcept = 0;

    std::list<borrower*>::iterator place_;
    bool listed_ = false;
  };

  explicit asio_context(net::execution_context& actual) noexcept : actual_(actual) {}

  static std::shared_ptr<asio_context> of(net::execution_context& actual) {
    return net::use_service<service>(actual).shared;
  }

  /// The context is not destroyed while a pass is held.
  asio_gate& gate() noexcept { return gate_; }
  /// Whether its destruction has begun, so that none of its handlers will run again.
  bool closed() const noexcept { return gate_.is_shut(); }
  net::execution_context& actual() const noexcept {
    return closed() ? asio_system_context() : actual_;
  }

  void adopt(std::unique_ptr<resident> task) {
    const std::lock_guard guard(mutex_);
    tasks_.push_front(std::move(task));
    tasks_.front()->place_ = tasks_.begin();
  }

  /// Hands a task back, so that its destructors run outside the lock.
  std::unique_ptr<resident> release(resident& task) noexcept {
    const std::lock_guard guard(mutex_);
    std::unique_ptr<resident> taken = std::move(*task.place_);
    tasks_.erase(task.place_);
    return taken;
  }

  void lend(borrower& holder) {
    const std::lock_guard guard(mutex_);
    holder.place_ = borrowers_.insert(borrowers_.end(), &holder);
    holder.listed_ = true;
  }

  /// Under the lock, so that the context waits for a holder that another thread is destroying.
  void recall(borrower& holder) noexcept {
    const std::lock_guard guard(mutex_);
    if (!std::exchange(holder.listed_, false)) return;
    borrowers_.erase(holder.place_);
    holder.give_back();
  }

private:
  struct ASTREAM_SHARED service final : net::execution_context::service {
    using key_type = service;
    static inline net::execution_context::id id;

    explicit service(net::execution_context& owner)
        : net::execution_context::service(owner), shared(std::make_shared<asio_context>(owner)) {}
    // A service that is first used while its context shuts down gets no call of shutdown.
    ~service() override { shared->close(); }
    void shutdown() override { shared->close(); }

    const std::shared_ptr<asio_context> shared;
  };

  void close() noexcept {
    gate_.shut();
    // Newest first, since a task is more likely to refer to an older one.
    while (!tasks_.empty()) release(*tasks_.front());
    const std::lock_guard guard(mutex_);
    while (!borrowers_.empty()) recall(*borrowers_.front());
  }

  net::execution_context& actual_;
  asio_gate gate_;
  std::recursive_mutex mutex_; // an executor that is given back may own another borrower
  std::list<std::unique_ptr<resident>> tasks_;
  std::list<borrower*> borrowers_;
};

} // namespace astream::detail

#endif
