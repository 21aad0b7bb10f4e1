// What is built to call a callable outlives its result, and no item is moved through a view.
#include "world.hpp"

#include <astream/channel.hpp>
#include <astream/observer.hpp>
#include <astream/operators.hpp>

#include <gtest/gtest.h>

#include <any>
#include <array>
#include <set>
#include <string>

namespace {

using namespace astream;
using fakes::box;
using fakes::numbers;
using fakes::read;

/// An int converts to it. Whether one is alive is known without touching it.
template <std::size_t Size> struct padded {
  static inline std::set<const padded*> alive;

  padded(int given) : value(given) { alive.insert(this); }
  padded(const padded&) = delete;
  ~padded() { alive.erase(this); }

  friend int value_of(const padded& argument) {
    return alive.count(&argument) != 0 ? argument.value : -1;
  }

  int value;
  char padding[Size] = {};
};
using converted = padded<1>;

[[async]] task<int> echo(const converted& argument) {
  co_await yield_now();
  co_return value_of(argument);
}
[[async]] task<bool> is_alive(const converted& argument) { co_return co_await echo(argument) >= 0; }
[[async_iterator]] enumerable<int> twice(const converted& argument) {
  co_yield co_await echo(argument);
  co_yield co_await echo(argument);
}

class Converted : public testing::Test {
protected:
  ~Converted() override { EXPECT_TRUE(converted::alive.empty()); }

  const enumerable<int> source = iota(1, 3);
  const numbers all = {1, 2};
};

TEST_F(Converted, ArgumentsLiveInEveryOperator) {
  EXPECT_EQ(read(source | transform(echo)), all);
  EXPECT_EQ(read(source | filter(is_alive) | take_while(is_alive)), all);
  EXPECT_EQ(read(source | drop_while(is_alive)), numbers{});
  EXPECT_EQ(read(source | distinct(echo) | distinct_until_changed(echo)), all);
  EXPECT_EQ(read(source | flat_map(twice)), (numbers{1, 1, 2, 2}));
  EXPECT_EQ(read(source | transform_concurrent(2, echo)), all);
  EXPECT_TRUE(sync_wait(source | all_of(is_alive)));
}

TEST_F(Converted, ArgumentsLiveWhileTheConsumerUsesAResultThatRefersToThem) {
  const auto flatten = flat_map([](enumerable<int> inner) { return inner; });
  EXPECT_EQ(read(source | transform(twice) | flatten), (numbers{1, 1, 2, 2}));
  EXPECT_EQ(read(source | transform_unordered(2, twice) | flatten), (numbers{1, 1, 2, 2}));
}

struct overloaded {
  task<int> operator()(const converted& argument) const { return echo(argument); }
  task<int> operator()(const std::string&) const { return {}; }
};
struct exact_or_converted {
  task<int> operator()(const converted&) const { return {}; }
  template <class T> auto operator()(T item) { return fakes::after_turns(1, item + 0); }
};

TEST_F(Converted, ArgumentsLiveForEveryKindOfCallable) {
  const auto lambda = [](converted&& argument, cancellation_token) { return echo(argument); };
  const auto generic = [](const converted& argument, auto) { return echo(argument); };
  const auto large = [] [[async]] (const padded<200>& argument, auto) -> task<int> {
    co_await yield_now();
    co_return value_of(argument);
  };
  EXPECT_EQ(read(source | transform(std::ref(lambda))), all);
  EXPECT_EQ(read(source | transform(std::function<task<int>(const converted&)>(echo))), all);
  EXPECT_EQ(read(source | transform(generic)), all);
  EXPECT_EQ(read(source | transform(large)), all);
  EXPECT_EQ(read(source | transform(overloaded())), all);
  EXPECT_EQ(read(source | transform(exact_or_converted())), all);
}

struct final_overloaded final : overloaded {};
struct final_exact_or_converted final : exact_or_converted {};

TEST_F(Converted, ArgumentsLiveForAFinalClass) {
  EXPECT_EQ(read(source | transform(final_overloaded())), all);
  EXPECT_EQ(read(source | transform(final_exact_or_converted())), all);
}

TEST_F(Converted, AnOverloadForABaseClassIsStillPreferred) {
  struct base {};
  struct derived : base {};
  struct other {
    other(const derived&) {}
  };
  struct chooser {
    task<int> operator()(const base&) const { return fakes::after_turns(1, 1); }
    task<int> operator()(const other&) const { return fakes::after_turns(1, 2); }
  };
  struct final_chooser final : chooser {};
  EXPECT_EQ(sync_wait(repeat(derived()) | transform(chooser()) | first()), 1);
  EXPECT_EQ(sync_wait(repeat(derived()) | transform(final_chooser()) | first()), 1);
}

TEST_F(Converted, ATotalAScalarAndADefaultTokenLiveToo) {
  const auto add = [] [[async]] (const converted& total, const long& item,
                                 const cancellation_token& stop = {}) -> task<int> {
    const int before = co_await echo(total);
    co_return stop.can_be_cancelled() ? before + static_cast<int>(item) : -1;
  };
  EXPECT_EQ(sync_wait(source | fold(10, add, cancellation_source().token())), 13);
}

TEST_F(Converted, AGenericCallableGetsTheTokenInPlaceOfItsDefault) {
  const auto has_token = [] [[async]] (auto, const cancellation_token& stop = {}) -> task<bool> {
    co_return stop.can_be_cancelled();
  };
  EXPECT_TRUE(sync_wait(source | all_of(has_token, cancellation_source().token())));
}

TEST_F(Converted, DefaultsThatCannotDangleAreAccepted) {
  const auto by_value = [](int x, std::string = "a") { return fakes::after_turns(1, x); };
  const auto generic = [](auto x, std::optional<std::string> = {}, std::any = {}, int = 0) {
    return fakes::after_turns(1, x);
  };
  const auto variadic = [](auto... x) { return fakes::after_turns(1, x + 0 ...); };
  const auto at_once = [](int x, const std::string& = "a") { return x; };
  EXPECT_EQ(read(source | transform(by_value) | transform(generic) | transform(variadic) |
                 transform(at_once)),
            all);
}

TEST_F(Converted, AnItemThatConvertsToAReferenceIsNotCopied) {
  int target = 0;
  const auto address = [](const int& item) { return &item; };
  EXPECT_EQ(sync_wait(repeat(std::ref(target)) | transform(address) | first()), &target);
}

struct observer {
  [[async]] task<> on_next(const converted& item) { seen.push_back(co_await echo(item)); }
  void on_error(const std::exception_ptr&) {}
  void on_completed() {}
  numbers seen;
};
struct overloaded_observer : observer {
  using observer::on_next;
  void on_next(const std::string&) {}
};
struct final_observer final : overloaded_observer {};

TEST_F(Converted, ArgumentsLiveForAnObserver) {
  observer one;
  overloaded_observer other;
  final_observer last;
  sync_wait(
      when_all(source | forward_to(one), source | forward_to(other), source | forward_to(last)));
  EXPECT_EQ(one.seen, all);
  EXPECT_EQ(other.seen, all);
  EXPECT_EQ(last.seen, all);
}

TEST(Awaiter, LivesWhileFlatMapReadsTheRangeThatItLends) {
  struct lender : yield_awaiter {
    lender() = default;
    lender(const lender&) = delete;
    ~lender() { items.assign(2, -1); }
    numbers& await_resume() { return items; }
    numbers items = {4, 5};
  };
  EXPECT_EQ(read(iota(0, 1) | flat_map([](int) { return lender(); })), (numbers{4, 5}));
}

/// A view that passes its constness on, as a container does.
struct window {
  using value_type = std::string;
  auto begin() { return all->begin(); }
  auto end() { return all->end(); }
  auto begin() const { return all->cbegin(); }
  auto end() const { return all->cend(); }
  std::size_t size() const { return all->size(); }

  std::vector<std::string>* all;
};

TEST(TemporaryView, LeavesItsContainerWhole) {
  const std::vector<std::string> original = {std::string(100, 'x')};
  std::vector<std::string> names = original;
  const auto look = [&](int) { return window{&names}; };
  EXPECT_EQ(sync_wait(from_range(look(0)) | to<std::vector>()), original);
  EXPECT_EQ(sync_wait(iota(0, 1) | flat_map(look) | to<std::vector>()), original);
  EXPECT_EQ(names, original);
}

TEST(TemporaryContainer, IsMovedFrom) {
  EXPECT_EQ(sync_wait(from_range(std::array<box, 1>{box(3)}) | first()).value(), 3);
  const auto wrap = [](int x) { return std::array<box, 1>{box(x)}; };
  EXPECT_EQ(sync_wait(iota(4, 5) | flat_map(wrap) | first()).value(), 4);
}

/// A container with nothing that shows it, but for its elements.
struct shelf {
  auto begin() { return boxes.begin(); }
  auto end() { return boxes.end(); }
  auto begin() const { return boxes.begin(); }
  auto end() const { return boxes.end(); }

  std::array<std::unique_ptr<int>, 1> boxes;
};

TEST(TemporaryContainer, GivesUpElementsThatCannotBeCopied) {
  const auto all = sync_wait(from_range(shelf{{std::make_unique<int>(7)}}) | to<std::vector>());
  EXPECT_EQ(*all.at(0), 7);
}

TEST(AbandonedReader, GivesItsItemBackToTheChannel) {
  run_loop loop;
  const executor_scope scope(loop);
  const channel<int> queue(1);
  {
    const auto reading = start(queue.read());
    EXPECT_TRUE(queue.try_write(1));
    EXPECT_TRUE(queue.try_write(2));
  }
  EXPECT_EQ(queue.try_read(), 1);
  EXPECT_EQ(queue.try_read(), 2);
}

} // namespace
