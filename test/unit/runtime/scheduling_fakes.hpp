// Stand-ins for a suspended body and for an executor that is not a run_loop.
#ifndef ASTREAM_TEST_SCHEDULING_FAKES_HPP
#define ASTREAM_TEST_SCHEDULING_FAKES_HPP

#include <astream/executor.hpp>

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>

namespace fakes {

/// Counts its resumptions, and notes the executor of the last one.
struct body {
  std::function<void()> then = [] {};
  std::atomic<int> resumptions{0};
  astream::executor* resumed_on = nullptr;

  astream::continuation continuation() {
    return {[](void* address) {
              auto& self = *static_cast<body*>(address);
              self.resumed_on = astream::executor::current();
              ++self.resumptions;
              // A copy, because what it does may let another thread destroy this body.
              const std::function<void()> next = self.then;
              next();
            },
            this};
  }
};

/// Runs a job only when told to.
class manual_executor final : public astream::executor {
public:
  /// Waits for a job if there is none.
  void run_one() {
    std::unique_lock lock(mutex_);
    posted_.wait(lock, [this] { return !jobs_.empty(); });
    astream::work job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    const astream::executor_scope scope(*this);
    job();
  }

  std::size_t queued() {
    const std::lock_guard lock(mutex_);
    return jobs_.size();
  }

private:
  void submit(astream::work job) override {
    const std::lock_guard lock(mutex_);
    jobs_.push_back(std::move(job));
    posted_.notify_one();
  }

  std::mutex mutex_;
  std::condition_variable posted_;
  std::deque<astream::work> jobs_;
};

/// Supplies, and counts, the runtime's memory for as long as it lives.
class counted_memory final : public astream::memory_source {
public:
  counted_memory() : previous_(astream::set_memory_source(this)) {}
  ~counted_memory() { astream::set_memory_source(previous_); }

  void* allocate(std::size_t size, std::size_t alignment) override {
    if (exhausted) throw std::bad_alloc();
    ++total;
    ++live;
    return ::operator new(size, std::align_val_t{alignment});
  }
  void deallocate(void* block, std::size_t, std::size_t alignment) noexcept override {
    --live;
    ::operator delete(block, std::align_val_t{alignment});
  }

  std::atomic<int> total{0};
  std::atomic<int> live{0};
  bool exhausted = false;

private:
  astream::memory_source* previous_;
};

} // namespace fakes

#endif
