// An executor with threads of its own.
//
//   astream::thread_pool pool;
//   int sum = co_await astream::run_on(pool, [&] { return add_up(table); });
#ifndef ASTREAM_THREAD_POOL_HPP
#define ASTREAM_THREAD_POOL_HPP

#include <astream/run_loop.hpp>

#if !ASTREAM_HAS_THREADS
#error "astream: thread_pool needs threads"
#endif

#include <thread>
#include <vector>

namespace astream {

/// Starts posted work in order, each piece on whichever thread is free. An exception that leaves a
/// posted callable ends the process, as one that leaves a std::thread does.
class ASTREAM_SHARED thread_pool final : public detail::queue_executor {
public:
  /// One thread for each core.
  thread_pool() : thread_pool(cores()) {}
  explicit thread_pool(std::size_t threads) : thread_pool(unstarted()) {
    if (threads == 0) detail::misuse("astream: a thread_pool needs at least one thread");
    threads_.reserve(threads);
    while (threads_.size() < threads) threads_.emplace_back([this] { serve(); });
    ready_.set_workers(static_cast<unsigned>(threads), /*dismissed=*/false);
  }

  /// Runs what is queued, and whatever that posts, and then joins the threads. A body that still
  /// waits here, as in a delay, is never resumed. The pool's own work may destroy it.
  ~thread_pool() override {
    ready_.set_workers(static_cast<unsigned>(threads_.size()), /*dismissed=*/true);
    if (served() == this) {
      serve();
      served() = nullptr;
      if (current() == this) detail::current_executor = nullptr;
    }
    for (std::thread& each : threads_)
      each.get_id() == std::this_thread::get_id() ? each.detach() : each.join();
    {
      const detail::lock_guard guard(detail::timer_mutex);
      timers_.clear();
    }
    discard_work();
  }

  std::size_t size() const noexcept { return threads_.size(); }

private:
  /// After this constructor, the destructor joins the threads that a failed start leaves.
  struct unstarted {};
  explicit thread_pool(unstarted) noexcept : queue_executor(&timers_) {}

  static std::size_t cores() noexcept {
    const unsigned known = std::thread::hardware_concurrency();
    return known != 0 ? known : 1;
  }

  /// The pool that this thread belongs to, until that is destroyed.
  static thread_pool*& served() noexcept {
    static thread_local thread_pool* pool = nullptr;
    return pool;
  }

  bool wants_thread() noexcept override { return ready_.has_work(); }
  bool is_parallel() const noexcept override { return true; }

  void serve() noexcept {
    detail::wake_chain::flush();
    const detail::wake_chain::restart fresh;
    const executor_scope scope(*this);
    detail::is_pool_thread = true;
    for (served() = this; served();) {
      const detail::resumption turn;
      const detail::run_queue::step next = ready_.take(false, detail::run_queue::patience::endless);
      if (next.action) {
        next.action.resume();
      } else if (next.timers_due) {
        const detail::lock_guard guard(detail::timer_mutex);
        timers_.expire_until(detail::now());
      } else {
        break;
      }
    }
    detail::is_pool_thread = false;
  }

  detail::timer_queue timers_{ready_};
  std::vector<std::thread> threads_;
};

} // namespace astream

#endif
