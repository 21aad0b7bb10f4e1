// The rules that hold for every operator. Each test ends by checking that every source which was
// opened was disposed exactly once, awaited, and destroyed.
#include "contract.hpp"

#include <astream/virtual_time.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace contract {

void PrintTo(const entry& tested, std::ostream* out) { *out << tested.name; }

namespace {

using fakes::numbers;
using fakes::world;

constexpr unsigned never = 0, always = ~0U, sometimes = 0x6666'6666;

class Operator : public testing::TestWithParam<entry> {
protected:
  static bool is(unsigned trait) { return (GetParam().traits & trait) != 0; }

  static world usual_world(unsigned pauses) {
    world w;
    w.input = {1, 2, 4, 4, 8, 6, 9, 3, 5, 7, 0, 2};
    w.pauses = pauses;
    return w;
  }

  static numbers run(world& w, std::size_t limit = 1000) {
    struct audit {
      world& seen;
      ~audit() {
        EXPECT_GT(seen.opened, 0);
        EXPECT_EQ(seen.disposed, seen.opened);
        EXPECT_EQ(seen.alive, 0);
        EXPECT_FALSE(seen.misused);
      }
    } const at_exit{w};
    numbers items;
    astream::virtual_time_loop().run(
        fakes::read_into(items, GetParam().build(w), limit, w.stop.token()));
    return items;
  }

  static void expect_model(world& w) {
    numbers actual = run(w), expected = GetParam().model(w.input);
    if (is(unordered)) {
      std::sort(actual.begin(), actual.end());
      std::sort(expected.begin(), expected.end());
    }
    EXPECT_EQ(actual, expected) << "for " << testing::PrintToString(w.input);
  }

  /// Whether a run ends with an `Error`. Any other fails the test.
  template <class Error> static bool throws(world& w, std::size_t limit = 1000) {
    try {
      run(w, limit);
      return false;
    } catch (const Error&) {
      return true;
    }
  }
};

TEST_P(Operator, IsLazy) {
  world w = usual_world(never);
  astream::enumerator<int> items = GetParam().build(w).get_async_enumerator();
  items.dispose_async().get_result();
  EXPECT_EQ(w.opened + w.calls, 0);
}

TEST_P(Operator, EmptySource) {
  world w;
  if (is(needs_an_item))
    EXPECT_TRUE(throws<astream::invalid_operation>(w));
  else
    expect_model(w);
}

TEST_P(Operator, MatchesAPlainLoop) {
  std::mt19937 random(20240607);
  for (int round = 0; round < 100; ++round) {
    world w;
    w.input.resize(1 + random() % 20);
    for (int& item : w.input) item = static_cast<int>(random() % 10);
    w.pauses = round % 4 == 0 ? never : static_cast<unsigned>(random());
    expect_model(w);
  }
}

TEST_P(Operator, EarlyExit) {
  for (const unsigned pauses : {never, always, sometimes})
    for (std::size_t limit = 1; limit <= 4; ++limit) {
      world w = usual_world(pauses);
      numbers expected = GetParam().model(w.input);
      expected.resize(std::min(limit, expected.size()));
      const numbers actual = run(w, limit);
      EXPECT_EQ(actual.size(), expected.size());
      if (!is(unordered)) {
        EXPECT_EQ(actual, expected);
      }
    }
}

TEST_P(Operator, ErrorUpstream) {
  for (const unsigned pauses : {never, always, sometimes})
    for (const int position : {0, 1, 3, 12}) {
      world w = usual_world(pauses);
      w.source_fails_at = position;
      const bool threw = throws<fakes::source_error>(w);
      EXPECT_TRUE(w.source_threw || position > 0);
      EXPECT_EQ(threw, w.source_threw && !is(recovers));
    }
}

TEST_P(Operator, ErrorInTheCallable) {
  for (const unsigned pauses : {never, always, sometimes})
    for (const int call : {0, is(calls_on_error) ? 0 : 2}) {
      world w = usual_world(pauses);
      w.callable_fails_at = call;
      if (is(calls_on_error)) w.source_fails_at = 2;
      EXPECT_EQ(throws<fakes::callable_error>(w), is(calls | calls_on_error));
    }
}

TEST_P(Operator, ErrorInADisposalThatTheConsumerAskedFor) {
  world w = usual_world(never);
  w.disposal_fails = true;
  EXPECT_TRUE(throws<fakes::disposal_error>(w, 1));
}

TEST_P(Operator, Cancellation) {
  for (const unsigned pauses : {never, always, sometimes})
    for (const int position : {0, 3}) {
      world w = usual_world(pauses);
      w.source_blocks_at = position;
      const bool threw = throws<astream::operation_cancelled>(w);
      EXPECT_TRUE(w.source_blocked || position > 0);
      EXPECT_EQ(threw, w.source_blocked);
    }
}

TEST_P(Operator, AbandonmentDestroysEverySource) {
  const astream::abandon_handler before = astream::set_abandon_handler([](const char*) {});
  for (int turns = 0; turns < 8; ++turns) {
    world w = usual_world(always);
    astream::run_loop loop;
    const astream::executor_scope scope(loop);
    {
      numbers items;
      const auto reading = astream::start(fakes::read_into(items, GetParam().build(w)));
      int left = turns;
      std::function<void()> count_down = [&] { left-- > 0 ? loop.post(count_down) : loop.stop(); };
      loop.post(count_down);
      loop.run();
    }
    EXPECT_EQ(w.alive, 0);
    const int activity = w.moves + w.calls + w.disposed;
    loop.restart();
    loop.run_until_idle();
    EXPECT_EQ(w.moves + w.calls + w.disposed, activity);
  }
  astream::set_abandon_handler(before);
}

INSTANTIATE_TEST_SUITE_P(MoveOnly, Operator, testing::ValuesIn(owned_entries()),
                         testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Lent, Operator, testing::ValuesIn(lent_entries()),
                         testing::PrintToStringParamName());

} // namespace
} // namespace contract
