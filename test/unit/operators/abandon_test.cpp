// None of the runtime's awaiters resumes an abandoned body, however long the awaiter itself lives.
#include <astream/async_mutex.hpp>
#include <astream/channel.hpp>
#include <astream/resume_on.hpp>
#include <astream/task_group.hpp>

#include <gtest/gtest.h>

namespace {

using namespace astream;

struct yielding {
  static auto wait() { return yield_now(); }
  static void wake() {}
};
struct moving {
  static auto wait() { return resume_on(*executor::current()); }
  static void wake() {}
};
struct delaying {
  auto wait() const { return delay(std::chrono::hours(1), stop.token()); }
  void wake() const { stop.cancel(); }
  cancellation_source stop;
};
struct completing {
  auto wait() { return result.get_awaiter(); }
  void wake() const { done.set_result(); }
  completion_source<> done;
  value_task<> result = done.task();
};
struct calling {
  [[async]] static task<> child(completion_source<> done) { co_await done.task(); }
  auto wait() { return called.get_awaiter(); }
  void wake() const { done.set_result(); }
  completion_source<> done;
  task<> called = child(done);
};
struct locking {
  ~locking() { EXPECT_TRUE(start(mutex.lock()).is_completed()); }
  auto wait() { return mutex.lock(); }
  void wake() { held.release(); }
  async_mutex mutex;
  async_mutex::guard held = sync_wait(mutex.lock());
};
struct joining {
  joining() { group.spawn(done.task()); }
  auto wait() { return group.join(); }
  void wake() const { done.set_result(); }
  completion_source<> done;
  task_group group;
};
struct reading {
  ~reading() {
    EXPECT_EQ(queue.try_read(), 1);
    EXPECT_FALSE(queue.try_read());
  }
  auto wait() const { return queue.read(); }
  void wake() const { queue.try_write(1); }
  channel<int> queue{1};
};
struct writing {
  auto wait() const { return queue.write(1); }
  void wake() const { queue.try_read(); }
  channel<int> queue{0};
};

/// Runs a loop just before the awaiter in it is destroyed, as another thread could.
template <class Awaiter> struct wrapped {
  ~wrapped() {
    if (awaited_on) awaited_on->poll();
  }
  bool await_ready() { return inner.await_ready(); }
  auto await_suspend(continuation body) {
    awaited_on = static_cast<run_loop*>(executor::current());
    return inner.await_suspend(body);
  }
  static void await_resume() { ADD_FAILURE() << "resumed"; }

  Awaiter inner;
  run_loop* awaited_on = nullptr;
};

template <class Awaiter> [[async]] task<> borrow(Awaiter& awaiter) {
  static_cast<void>(co_await awaiter);
  ADD_FAILURE() << "resumed";
}

template <class Kind> class Abandonment : public testing::Test {
protected:
  /// Gives `kind` another executor than the waiter's, so that a wake-up is posted.
  static void wake(Kind& kind) {
    const executor_scope elsewhere(nullptr);
    kind.wake();
  }

  run_loop loop;
  executor_scope scope{loop};
  Kind kind;
};
using Kinds = testing::Types<yielding, moving, delaying, completing, calling, locking, joining,
                             reading, writing>;
TYPED_TEST_SUITE(Abandonment, Kinds, );

TYPED_TEST(Abandonment, ABorrowedAwaiterStopsWaiting) {
  auto awaiter = this->kind.wait();
  EXPECT_FALSE(start(borrow(awaiter)).is_completed());
  this->wake(this->kind);
  this->loop.poll();
}

TYPED_TEST(Abandonment, ABorrowedAwaiterTakesBackItsWakeUp) {
  auto awaiter = this->kind.wait();
  {
    const auto waiting = start(borrow(awaiter));
    this->wake(this->kind);
    EXPECT_FALSE(waiting.is_completed());
  }
  this->loop.poll();
}

TYPED_TEST(Abandonment, AStartedAwaiterIsNotResumedWhileItIsDestroyed) {
  struct awaitable {
    auto get_awaiter() const { return wrapped<decltype(kind->wait())>{kind->wait()}; }
    TypeParam* kind;
  };
  const auto waiting = start(awaitable{&this->kind});
  this->wake(this->kind);
  EXPECT_FALSE(waiting.is_completed());
}

} // namespace
