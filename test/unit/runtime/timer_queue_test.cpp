#include <astream/detail/scheduling/timer_queue.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <vector>

TEST(TimerQueue, ExpiresByDeadlineThenByArmingAroundRemovals) {
  struct recorded : astream::detail::timer {
    std::vector<const recorded*>* log = nullptr;
  };
  astream::detail::run_queue ready;
  astream::detail::timer_queue queue(ready);
  std::vector<recorded> timers(3000);
  std::vector<const recorded*> expired;
  std::mt19937 random(1);

  const astream::detail::lock_guard guard(astream::detail::timer_mutex);
  for (recorded& each : timers) {
    each.log = &expired;
    each.expire = [](astream::detail::timer& self) noexcept {
      auto& entry = static_cast<recorded&>(self);
      entry.log->push_back(&entry);
    };
    queue.arm(each, static_cast<astream::detail::instant>(random() % 200));
  }
  std::vector<bool> disarmed(timers.size());
  for (astream::detail::instant present = 0; present < 200; ++present) {
    for (int i = 0; i < 10; ++i) {
      const std::size_t victim = random() % timers.size();
      if (!timers[victim].queue) continue;
      queue.disarm(timers[victim]);
      disarmed[victim] = true;
    }
    queue.expire_until(present);
    ASSERT_TRUE(expired.empty() || expired.back()->deadline <= present);
  }

  std::vector<const recorded*> expected;
  for (std::size_t i = 0; i < timers.size(); ++i)
    if (!disarmed[i]) expected.push_back(&timers[i]);
  std::sort(expected.begin(), expected.end(), [](const recorded* a, const recorded* b) {
    return std::pair(a->deadline, a) < std::pair(b->deadline, b);
  });
  EXPECT_EQ(expired, expected);
}
