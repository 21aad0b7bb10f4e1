// What the contract table leaves out: sources, call syntax, ownership, recovery and size hints.
#include "world.hpp"

#include "../runtime/scheduling_fakes.hpp"

#include <astream/operators.hpp>

#include <gtest/gtest.h>

#include <list>
#include <map>
#include <string>
#include <string_view>

namespace {

using namespace astream;
using fakes::box;
using fakes::numbers;
using fakes::read;
using fakes::world;

bool odd(int x) { return x % 2 != 0; }
int square(int x) { return x * x; }

world world_of(numbers input) {
  world w;
  w.input = std::move(input);
  return w;
}

TEST(Sources, GiveTheirItems) {
  EXPECT_EQ(read(iota(-1, 2)), (numbers{-1, 0, 1}));
  EXPECT_EQ(read(iota(3, 1)), numbers{});
  EXPECT_EQ(read(iota(INT32_MAX - 1, INT32_MAX)), numbers{INT32_MAX - 1});
  EXPECT_EQ(read(empty<int>()), numbers{});
  EXPECT_EQ(read(repeat(7), 3), (numbers{7, 7, 7}));
  EXPECT_EQ(read(from_range({4, 5, 6}), 2), (numbers{4, 5}));
  EXPECT_EQ(read(from_range(numbers{})), numbers{});
}

TEST(Sources, StopWhenCancelled) {
  const cancellation_source stop;
  stop.cancel();
  numbers seen;
  const enumerable<int> all[] = {iota(0, 3), repeat(1), from_range({1})};
  for (const enumerable<int>& items : all)
    EXPECT_THROW(sync_wait(fakes::read_into(seen, items, 9, stop.token())), operation_cancelled);
  EXPECT_EQ(seen, numbers{});
}

TEST(FromRange, LendsTheElementsOfAnLvalue) {
  int values[] = {1, 2};
  sync_wait(from_range(values) | for_each([](int& x) { x *= 10; }));
  EXPECT_EQ(read(from_range(values)), (numbers{10, 20}));
}

TEST(FromRange, MovesFromAContainerButNotThroughAView) {
  std::vector<box> owned;
  owned.emplace_back(3);
  EXPECT_EQ(sync_wait(from_range(std::move(owned)) | first()).value(), 3);

  struct view {
    std::string* begin() const { return text; }
    std::string* end() const { return text + 1; }
    std::string* text;
  };
  std::string text(100, 'x');
  EXPECT_EQ(sync_wait(from_range(view{&text}) | first()).size(), 100U);
  EXPECT_EQ(text.size(), 100U);
}

TEST(FromRange, TurnsProxiesIntoValues) {
  static_assert(std::is_same_v<decltype(from_range(std::vector<bool>()))::value_type, bool>);
  EXPECT_TRUE(sync_wait(from_range(std::vector<bool>{false, true}) | last()));
}

TEST(Syntax, OperatorsCanBeCalledComposedAndReused) {
  const auto odd_squares = filter(odd) | transform(square);
  const auto pipeline = iota(0, 6) | odd_squares;
  EXPECT_EQ(read(pipeline), (numbers{1, 9, 25}));
  EXPECT_EQ(sync_wait(pipeline | sum), 35);
  EXPECT_EQ(sync_wait(sum(transform(filter(iota(0, 4), odd), square))), 10);
}

TEST(Syntax, ACallableThatCannotBeCopiedServesOneRun) {
  auto shifted = iota(0, 2) | transform([by = box(5)](int x) { return x + by.value(); });
  EXPECT_EQ(sync_wait(shifted | sum()), 11);
  EXPECT_THROW(sync_wait(shifted | sum()), invalid_operation);
}

TEST(Syntax, BadCountsAreRefusedOrClamped) {
  EXPECT_THROW(static_cast<void>(iota(0, 3) | chunk(0)), invalid_operation);
  EXPECT_THROW(static_cast<void>(iota(0, 3) | retry(0)), invalid_operation);
  EXPECT_EQ(read(iota(0, 2) | take(-1)), numbers{});
  EXPECT_EQ(read(iota(0, 2) | drop(-1)), (numbers{0, 1}));
}

TEST(Pipeline, TakesNoMemoryFromTheRuntime) {
  const fakes::counted_memory memory;
  auto pairs = zip(iota(0, 6) | filter(odd) | transform(square), concat(iota(0, 1), repeat(2)));
  const auto product = [](std::tuple<int, int> both) {
    return std::get<0>(both) * std::get<1>(both);
  };
  EXPECT_EQ(sync_wait(std::move(pairs) | transform(product) | sum()), 68);
  EXPECT_EQ(memory.total, 0);
}

TEST(Enumerators, AnLvalueIsLeftOpen) {
  world w = world_of({1, 2, 3});
  auto items = fakes::lent(w).get_async_enumerator();
  EXPECT_EQ(read(items | take(2)), (numbers{1, 2}));
  EXPECT_EQ(w.moves, 2);
  EXPECT_EQ(read(items | take(2)), numbers{3});
  EXPECT_EQ(w.disposed, 0);
}

TEST(Enumerators, AnRvalueIsDisposedEvenIfItIsNeverRead) {
  world w = world_of({1});
  const auto open = [&w] { return fakes::lent(w).get_async_enumerator(); };
  EXPECT_EQ(read(open() | take(0)), numbers{});
  EXPECT_EQ(read(concat(iota(0, 5), open(), open()), 1), numbers{0});
  EXPECT_EQ(sync_wait(zip(empty<int>(), open()) | count()), 0U);
  EXPECT_EQ(w.moves, 0);
  EXPECT_EQ(w.disposed, 4);
}

TEST(LentItems, KeepTheirAddressUntilTheyAreKept) {
  std::vector<std::string> words = {"a", "b"};
  const auto address = [](auto numbered) { return &numbered.second; };
  EXPECT_EQ(sync_wait(from_range(words) | drop(1) | enumerate | transform(address) | first()),
            &words[1]);
  const auto rows = sync_wait(zip(from_range(words), iota(0, 9), repeat('x')) | to<std::vector>());
  words.clear();
  EXPECT_EQ(rows, (std::vector<std::tuple<std::string, int, char>>{{"a", 0, 'x'}, {"b", 1, 'x'}}));
}

TEST(FlatMap, DisposesTheInnerStreamAndPassesItTheToken) {
  world w = world_of({1, 2, 3});
  const enumerable<int> items = iota(0, 2) | flat_map([&w](int) { return fakes::lent(w); });
  EXPECT_EQ(read(items, 4), (numbers{1, 2, 3, 1}));
  w.source_blocks_at = 1;
  numbers seen;
  EXPECT_THROW(sync_wait(fakes::read_into(seen, items, 9, w.stop.token())), operation_cancelled);
  EXPECT_EQ(w.disposed, 3);
}

TEST(FlatMap, FinishesAContainerBeforeACancellationThatItsSourceIgnores) {
  world w = world_of({1, 2, 3});
  const auto pair_of = [&w](int x) {
    if (x == 2) w.stop.cancel();
    return numbers{x, x};
  };
  numbers seen;
  EXPECT_THROW(
      sync_wait(fakes::read_into(seen, fakes::lent(w) | flat_map(pair_of), 9, w.stop.token())),
      operation_cancelled);
  EXPECT_EQ(seen, (numbers{1, 1, 2, 2}));
}

TEST(Scan, LendsATotalThatCannotBeCopied) {
  const auto add = [](box total, int x) { return box(total.value() + x); };
  EXPECT_EQ(read(iota(1, 4) | scan(box(0), add) | transform(&box::value)), (numbers{1, 3, 6}));
}

TEST(Keys, DefaultToTheItemAndNeedNoHash) {
  EXPECT_EQ(read(from_range({1, 1, 2, 1}) | distinct()), (numbers{1, 2}));
  EXPECT_EQ(read(from_range({1, 1, 2, 1}) | distinct_until_changed()), (numbers{1, 2, 1}));
  const auto unhashable = [](int x) { return std::pair(x % 2, 0); };
  EXPECT_EQ(read(iota(0, 5) | distinct(unhashable)), (numbers{0, 1}));
  EXPECT_EQ(read(iota(0, 4) | order_by(odd, std::greater<>())), (numbers{1, 3, 0, 2}));
}

TEST(CatchError, GoesOnWithTheFallbackOnceTheSourceIsDisposed) {
  world w = world_of({1, 2, 3});
  w.source_fails_at = 2;
  const auto fallback = [&w](const std::exception_ptr& error) {
    EXPECT_THROW(std::rethrow_exception(error), fakes::source_error);
    EXPECT_EQ(w.disposed, 1);
    return iota(8, 10);
  };
  EXPECT_EQ(read(fakes::lent(w) | catch_error(fallback)), (numbers{1, 2, 8, 9}));
}

TEST(Retry, StartsAgainUntilARunSucceedsOrItMustGiveUp) {
  world w = world_of({1, 2});
  w.source_fails_at = 1;
  EXPECT_THROW(read(fakes::lent(w) | retry(3)), fakes::source_error);
  EXPECT_EQ(w.opened, 3);

  std::size_t heals_after = 0;
  const auto again = [&](const std::exception_ptr&, std::size_t made) {
    if (made == heals_after) w.source_fails_at = -1;
    return heals_after > 0;
  };
  EXPECT_THROW(read(fakes::lent(w) | retry(9, again)), fakes::source_error);
  EXPECT_EQ(w.opened, 4);
  heals_after = 2;
  EXPECT_EQ(read(fakes::lent(w) | retry(9, again)), (numbers{1, 1, 1, 2}));
}

TEST(To, FillsOtherContainers) {
  EXPECT_EQ(sync_wait(from_range(std::string_view("ab")) | to<std::string>()), "ab");
  using table = std::map<std::size_t, int>;
  EXPECT_EQ(sync_wait(to<table>(iota(5, 7) | enumerate)), (table{{0, 5}, {1, 6}}));
}

TEST(SizeHint, PassesThroughTheOperatorsThatKnowIt) {
  const auto ten = iota(0, 10);
  EXPECT_EQ((ten | transform(square) | enumerate).size_hint(), size_bounds::exactly(10));
  EXPECT_EQ((ten | filter(odd)).size_hint(), (size_bounds{0, 10}));
  EXPECT_EQ((ten | drop(3) | chunk(3)).size_hint(), size_bounds::exactly(3));
  EXPECT_EQ((ten | distinct()).size_hint(), (size_bounds{1, 10}));
  EXPECT_EQ((repeat(1) | drop(1)).size_hint(), size_bounds::endless());
  EXPECT_EQ((repeat(1) | take(4)).size_hint(), size_bounds::exactly(4));
  EXPECT_EQ(concat(ten, from_range(std::list{1, 2})).size_hint(), size_bounds::exactly(12));
  EXPECT_EQ(concat(ten, repeat(1)).size_hint(), size_bounds::endless());
  EXPECT_EQ(zip(ten, repeat(1)).size_hint(), size_bounds::exactly(10));
  EXPECT_EQ(as_stream(enumerable<int>(ten)).size_hint(), size_bounds{});
  EXPECT_EQ(iota(INT32_MIN, INT32_MAX).size_hint(), size_bounds::exactly(UINT32_MAX));
}

TEST(SizeHint, IsWhatToReserves) {
  const auto items = (iota(0, 1000) | transform(square)).with_cancellation({});
  EXPECT_EQ(sync_wait(items | to<numbers>()).capacity(), 1000U);
}

TEST(SizeHint, DoesNotHideTheErrorOfAnEndlessStream) {
  const auto fail = [](int) -> int { throw fakes::callable_error(); };
  EXPECT_THROW(sync_wait(repeat(1) | transform(fail) | to<numbers>()), fakes::callable_error);
}

} // namespace
