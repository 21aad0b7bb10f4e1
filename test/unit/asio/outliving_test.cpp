// Bodies that began to wait inside a spawned task, and outlive it.
#include "fixture.hpp"

#include <set>

namespace asio_test {

namespace {

/// Spawns a task that calls `action`, and ends.
template <class F> void in_a_task(const asio::any_io_executor& target, F action) {
  astream::spawn(target, then(astream::yield_now(), action), asio::detached);
}

/// An await that a task leaves behind. It calls `after` where it resumes.
struct leftover {
  void begin(const asio::any_io_executor& target, std::function<void()> after) {
    in_a_task(target,
              [this, after] { waiting = astream::start(then(signalled.get_awaiter(), after)); });
  }

  astream::completion_source<void> signal;
  astream::value_task<> signalled = signal.task();
  std::optional<astream::value_task<>> waiting;
};

} // namespace

TEST_F(Asio, WorkThatOutlivesItsTaskResumesOnTheSameStrand) {
  const auto strand = asio::make_strand(io);
  bool on_strand = false;
  leftover work;
  work.begin(strand, [&] { on_strand = strand.running_in_this_thread(); });
  EXPECT_TRUE(runs_dry());
  for (int i = 0; i < 100; ++i) {
    in_a_task(asio::make_strand(io), [] {});
    EXPECT_TRUE(runs_dry());
  }
  work.signal.set_result();
  EXPECT_TRUE(runs_dry());
  EXPECT_TRUE(on_strand);
}

TEST_F(Asio, WorkThatOutlivesItsStrandTooStaysTogetherOnAnother) {
  std::vector<asio::any_io_executor> seen;
  const auto note = [&] { seen.push_back(astream::asio_executor::current()->get_executor()); };
  leftover one, other;
  {
    const auto strand = asio::make_strand(io);
    one.begin(strand, note);
    other.begin(strand, note);
  }
  for (int i = 0; i < 100; ++i) {
    EXPECT_TRUE(runs_dry());
    in_a_task(asio::make_strand(io), [] {});
  }
  one.signal.set_result();
  other.signal.set_result();
  EXPECT_TRUE(runs_dry());
  ASSERT_EQ(seen.size(), 2U);
  EXPECT_TRUE(seen[0] == seen[1]);
  EXPECT_TRUE(seen[0] != asio::any_io_executor(io.get_executor()));
}

TEST_F(Asio, AStrandThatOnlyAnIoObjectHoldsKeepsItsWork) {
  std::optional<asio::steady_timer> timer;
  bool same = false;
  leftover work;
  const auto current = [] { return astream::asio_executor::current()->get_executor(); };
  {
    const auto strand = asio::make_strand(near.get_executor());
    in_a_task(strand, [&] { timer.emplace(current()); });
    work.begin(strand, [&] { same = current() == timer->get_executor(); });
  }
  for (int i = 0; i < 100; ++i) {
    EXPECT_TRUE(runs_dry());
    in_a_task(asio::make_strand(near.get_executor()), [] {});
  }
  work.signal.set_result();
  EXPECT_TRUE(runs_dry());
  EXPECT_TRUE(same);
}

TEST_F(Asio, AStrandThatHidesItsStateIsNotRecognized) {
  class hiding {
    std::shared_ptr<int> impl_ = std::make_shared<int>();
  };
  constexpr astream::detail::rank<1> best;
  EXPECT_EQ(astream::detail::shared_state_of(hiding(), best), nullptr);
  EXPECT_EQ(astream::detail::shared_state_of(io.get_executor(), best), nullptr);
}

TEST_F(Asio, AdaptersDoNotPileUpWithTasksOrStrands) {
  std::set<astream::executor*> adapters;
  const auto note = [&] { adapters.insert(astream::executor::current()); };
  const auto lasting = asio::make_strand(io);
  for (int i = 0; i < 300; ++i) {
    in_a_task(io.get_executor(), note);
    in_a_task(lasting, note);
    in_a_task(asio::make_strand(io), note);
    in_a_task(asio::make_strand(near.get_executor()), note);
    EXPECT_TRUE(runs_dry());
  }
  EXPECT_LE(adapters.size(), 8U);
}

TEST_F(Asio, ATrackedExecutorCountsWorkOnlyUntilItsTaskEnds) {
  const auto tracked = asio::execution::outstanding_work.tracked;
  in_a_task(asio::require(io.get_executor(), tracked), [] {});
  in_a_task(asio::require(asio::make_strand(io), tracked), [] {});
  EXPECT_TRUE(runs_dry());
}

TEST_F(Asio, WorkThatOutlivesItsTaskMayWakeWhileOtherTasksComeAndGo) {
  std::vector<leftover> work(300);
  std::atomic<std::size_t> woken{0};
  for (leftover& each : work) each.begin(asio::make_strand(io), [&] { ++woken; });
  EXPECT_TRUE(runs_dry());
  io.restart();
  {
    const runners threads(io);
    for (leftover& each : work) {
      in_a_task(asio::make_strand(io), [&each] { each.signal.set_result(); });
      in_a_task(asio::make_strand(io), [] {});
    }
  }
  EXPECT_EQ(woken, work.size());
}

} // namespace asio_test
