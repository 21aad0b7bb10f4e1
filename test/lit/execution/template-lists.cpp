// In a template, an operand before a suspension is read, copied or referred to as its target asks.
// RUN: %like_native -std=c++20 -Wno-missing-braces
#include "trace.hpp"

#include <array>
#include <tuple>
#include <vector>

using astream::enumerable;
using astream::task;
using t::later;
using t::say;

template <class T> [[async]] task<T> doubled(T& value) {
  co_await later(0);
  co_return value += value;
}

template <class A, class B> struct both {
  A first;
  B second;
};
struct row {
  std::string name;
  std::string_view view;
  std::string other;
};
template <class T> struct watcher {
  watcher(T& watched, T other) : watched(&watched), other(other) {}
  T* watched;
  T other;
};

template <class T> [[async]] task<both<T, T>> returned(T x) { co_return {x, co_await doubled(x)}; }

template <class T> [[async]] task<> by_value(T x) {
  both<T, T> declared{x, co_await doubled(x)};
  say(declared.first, declared.second);
  const both<T, T>& designated = {.first = x, .second = co_await doubled(x)};
  say(designated.first, designated.second);
  say(std::vector<T>{x, co_await doubled(x)}[0]);
  say(std::array<T, 2>{x, co_await doubled(x)}[0]);
  say((co_await returned(x)).first);
  auto moved = both<T, T>{std::move(x), co_await doubled(x = T())};
  say(moved.first, moved.second);
}

template <class T> [[async]] task<> by_reference(T x) {
  both<T&, T> member{x, co_await doubled(x)};
  std::pair<T&, T> pair{x, co_await doubled(x)};
  auto tuple = std::tuple<T, T>{x, co_await doubled(x)};
  watcher<T> built{x, co_await doubled(x)};
  say(&member.first == &x, &pair.first == &x, built.watched == &x, std::get<0>(tuple));
}

template <class T> [[async_iterator]] enumerable<row> rows(T seed) {
  std::string name = "name", fixed = "fixed";
  co_yield {name, fixed, co_await doubled(name) + seed};
}

struct nested {
  row inner;
  std::string last = {}, spare = {};
};
template <class T> [[async]] task<> without_braces(T text) {
  const nested made{text, text, co_await later(text)};
  say(made.inner.view.data() == text.data());
}

template <class T> struct increment : t::pause {
  T& target;
  T by;
  void await_resume() const { target += by; }
};
struct counter {};
template <class T> increment<T> operator<<(counter, T& target) { return {{}, target, 1}; }

template <class Awaiter, class Counter, class T> [[async]] task<> awaited(Counter c, T* x) {
  co_await Awaiter{{}, *x, *x + 1};
  co_await (c << *x);
  say(*x);
}

template <class T> [[async_iterator]] enumerable<std::pair<std::size_t, T&>> numbered(T& item) {
  for (std::size_t i = 0; i < 2;) co_yield {i++, item};
}
template <class... Ts> [[async_iterator]] enumerable<const int&> sum(Ts... parts) {
  co_yield (parts + ...);
}

template <class Stream, class Use> void each_of(Stream stream, Use use) {
  auto items = stream.get_async_enumerator();
  while (t::wait(items.move_next_async())) use(items.current());
}

int main() {
  t::run(by_value(1));
  t::run(by_value(std::string("a")));
  t::run(by_reference(1));
  t::run(by_reference(std::string("a")));
  each_of(rows("!"), [](const row& each) { say(each.name, each.view, each.other); });
  t::run(without_braces(std::string("a")));
  int number = 1;
  t::run(awaited<increment<int>>(counter(), &number));
  each_of(numbered(number), [&](auto each) { say(each.first, &each.second == &number); });
  t::drain(sum(1, 2, 3));
}
