// An await that goes on by itself while its owner does something else.
#ifndef ASTREAM_DETAIL_OPERATORS_JOB_HPP
#define ASTREAM_DETAIL_OPERATORS_JOB_HPP

#include <astream/detail/base/sync.hpp>
#include <astream/detail/operators/pace.hpp>
#include <astream/detail/protocol/rooted.hpp>

#include <optional>

namespace astream::detail {

class job_group;

/// What a job_group keeps in each of its jobs.
class job_base {
public:
  job_base() noexcept = default;
  job_base(const job_base&) = delete;
  job_base& operator=(const job_base&) = delete;

  /// From its start until the owner collects it.
  bool busy() const noexcept { return busy_; }
  /// From its start until it finishes, which may be on another thread at any time.
  bool running() const noexcept { return running_.load(std::memory_order_relaxed); }

private:
  friend job_group;

  job_base* next_ = nullptr;
  bool busy_ = false;
  atomic<bool> running_{false};
};

/// Awaits an `E` on a strand of its own. Destroying it abandons that await.
///
/// `Listener::finished(job)` is the last thing that the strand does, so the continuation it returns
/// may restart or destroy the job. `Listener::lets_go(job)` tells a job that is being destroyed
/// whether that call is over.
template <class E, class Listener = job_group> class job : public job_base {
public:
  /// Runs the await up to its first real suspension.
  void start(Listener& listener, E&& operand) {
    run_.emplace(*this, listener, static_cast<E&&>(operand));
    listener.launched(*this);
    const starting_job scope;
    if (run_->begin()) run_->finish().resume();
  }

  // Once the job has finished:

  /// Whether `result` will throw, if `E` is one of our tasks.
  bool failed() const noexcept { return run_->failed(); }
  /// It may be read once.
  await_result<E> result() { return run_->result(); }
  /// Destroys the operand and its result.
  void clear() noexcept { run_.reset(); }

  /// `clear`, at any time. If that has to wait for another thread to suspend the job, it first
  /// calls `hurry()`, which can no longer wake it.
  template <class Hurry> void abandon(Hurry hurry) noexcept {
    if (!run_) return;
    eviction notice{continuation(*run_)};
    if (notice.is_contested()) hurry();
    clear();
  }

private:
  struct run final : rooted_await<E> {
    run(job& of, Listener& to, E&& operand)
        : rooted_await<E>(static_cast<E&&>(operand)), owner(of), listener(to) {}
    ~run() {
      this->abandon_unless([this] { return listener.lets_go(owner); });
    }

    using rooted_await<E>::begin;
    using rooted_await<E>::result;
    continuation finish() override { return listener.finished(owner); }

    job& owner;
    Listener& listener;
  };

  std::optional<run> run_;
};

} // namespace astream::detail

#endif
