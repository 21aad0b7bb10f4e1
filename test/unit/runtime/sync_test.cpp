#include <astream/detail/base/sync.hpp>

#include <gtest/gtest.h>

#include <thread>

TEST(Sync, SpinLockExcludesOtherThreads) {
  astream::detail::spin_lock lock;
  int count = 0;
  const auto add = [&] {
    for (int i = 0; i < 20000; ++i) {
      const astream::detail::lock_guard guard(lock);
      ++count;
    }
  };
  std::thread other(add);
  add();
  other.join();
  EXPECT_EQ(count, 40000);
}

TEST(Sync, ThreadsHaveDistinctIds) {
  const void* mine = astream::detail::this_thread_id();
  std::thread([mine] { EXPECT_NE(astream::detail::this_thread_id(), mine); }).join();
  EXPECT_EQ(astream::detail::this_thread_id(), mine);
}
