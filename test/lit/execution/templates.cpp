// A template is lowered once, and that text serves every instantiation.
// RUN: %like_native
#include "trace.hpp"

#include <array>
#include <list>
#include <map>
#include <tuple>
#include <vector>

using astream::enumerable;
using astream::task;
using t::later;
using t::noisy;
using t::say;

template <class T> struct box {
  noisy life{"box"};
  T value;
};
template <class T> box<T> boxed(T value) { return {noisy("box"), value}; }

template <class T, std::size_t N> [[async_iterator]] enumerable<T> locals(T seed) {
  T plain{}, copy = seed, direct(seed), many[] = {seed, seed};
  const std::size_t size = N + 1;
  const auto width = sizeof(T);
  std::array<T, size> room{};
  const T& extended = seed + seed;
  auto&& part = boxed(seed).value;
  std::initializer_list<T> list = {seed, copy};
  auto [first, second] = std::pair(seed, 1);
  typename std::vector<T>::size_type count = 1.5 * N;
  co_yield plain + copy + direct + many[1];
  for (auto each : {seed, extended}) co_yield each;
  if constexpr (std::is_arithmetic_v<T>) {
    T half = co_await later(seed / 2);
    co_yield half;
  } else {
    auto length = seed.size();
    co_yield seed.substr(length - 1);
  }
  say(room.size(), width > 0, part, list.size(), first, second, count);
}

template <class Reference> [[async_iterator]] enumerable<int> maybe_reference(int& source) {
  Reference held = source;
  co_yield ++source;
  co_yield held;
}

template <class Range, class F>
[[async_iterator]] enumerable<std::string> describe(Range&& range, F f) {
  for (auto&& element : range)
    if (f(element) && co_await later(true)) co_yield t::text(element) + t::text(co_await later(1));
}

template <class F> [[async]] task<std::invoke_result_t<F>> call(F f) {
  co_await t::pause();
  co_return f();
}

[[async]] task<int> length(const std::string& text, const int& extra) {
  co_await t::pause();
  co_return static_cast<int>(text.size()) + extra;
}

template <class T> [[async]] task<int> parenthesized(T text) {
  co_return co_await length((co_await later(text)).append("!"), (co_await later(1)));
}

struct sample {
  int before, after;
};

template <class T> struct account {
  T balance;
  [[async]] task<T> add(T more) { co_return balance += co_await later(more); }
  template <class U> [[async]] task<int> weigh(U item) const& {
    co_return co_await length(std::string(item) + item, 0) + co_await this->fee();
  }
  [[async]] task<int> fee() const;
  [[async]] task<sample> change() { co_return sample{balance, co_await add(1)}; }
  [[async]] friend task<T> peek(const account& a) { co_return a.balance; }
};
template <class T> [[async]] task<int> account<T>::fee() const { co_return 1; }

int sum3(int a, int b, int c) { return 100 * a + 10 * b + c; }

template <class... Ts> [[async_iterator]] enumerable<std::string> packs(Ts... values) {
  ((co_yield t::text(values)), ...);
  ((void)noisy("pass"), ..., say(co_await later(values)));
  co_yield t::text((0 + ... + co_await later(values)));
  co_yield t::text((co_await later(values > 1) || ...));
  co_yield t::text((... && (say("test"), co_await later(values < 2))));
  int list[] = {7, co_await later(values)...};
  std::tuple<decltype(values)...> copies{values...};
  if constexpr (sizeof...(Ts) == 3) co_yield t::text(sum3(co_await later(values)...));
  co_yield t::text(std::size(list) + std::tuple_size_v<decltype(copies)>);
}

template <std::size_t... Is> [[async]] task<> indices(std::index_sequence<Is...>) {
  (say(co_await later(Is)), ...);
}

t::movable made_from(const noisy& source, int) { return t::movable(source.name + " element"); }
t::later<t::movable> refused() { throw std::runtime_error("refused"); }

// As in Clang's coroutines, an element is destroyed after the temporaries that it was made from.
template <class T> [[async_iterator]] enumerable<int> half_built(T n) {
  t::movable both[] = {n > 0 ? made_from(noisy("first"), 1) : t::movable(""), co_await refused()};
  co_yield static_cast<int>(std::size(both));
}

int main() {
  t::drain(half_built(1));
  t::drain(locals<int, 1>(4));
  t::drain(locals<std::string, 2>("ab"));
  int source = 1;
  t::drain(maybe_reference<int>(source));
  t::drain(maybe_reference<const int&>(source));
  std::list<int> numbers{1, 2, 3};
  t::drain(describe(numbers, [](int n) { return n != 2; }));
  t::run(call([] { say("void"); }));
  say(t::run(call([] { return std::string("value"); })));

  say(t::run(parenthesized(std::string(30, 'p'))));

  account<int> savings{1};
  say(t::run(savings.add(2)), t::run(savings.weigh("abc")));
  say(t::run(peek(savings)));
  const sample changed = t::run(savings.change());
  say(changed.before, changed.after);

  t::drain(packs());
  t::drain(packs(1, 2, 3));
  t::run(indices(std::make_index_sequence<2>()));

  auto generic = [] [[async_iterator]] (auto first, auto... rest) -> enumerable<int> {
    auto kept = first;
    ((co_yield kept + rest), ...);
  };
  t::drain(generic(1, 2, 3));
}
