// Suspensions inside expressions keep the order of evaluation and the lives of temporaries.
// RUN: %like_native
#include "trace.hpp"

#include <chrono>
#include <iostream>
#include <map>
#include <memory>
#include <optional>
#include <sstream>
#include <vector>

using astream::enumerable;
using astream::task;
using t::later;
using t::noisy;
using t::say;

int step(int n) {
  say("step ", n);
  return n;
}

namespace app {
struct label {
  label(const char* text) : life(text) {}
  noisy life;
};
enum class level { low, high };
struct options {
  level loudness = level::low;
  noisy life{"options"};
};
constexpr int usual = 3;

[[async]] task<int> measure(const label& what, int scale = usual, const options& how = {},
                            const std::string& unit = "cm", const long& offset = usual + 1) {
  co_await t::pause();
  say(what.life.name, how.life.name, unit);
  co_return scale + static_cast<int>(offset);
}
} // namespace app

[[async]] task<int> total(std::initializer_list<app::label> labels) {
  co_await t::pause();
  for (const auto& each : labels) say(each.life.name);
  co_return static_cast<int>(labels.size());
}
[[async]] task<int> size_of(const std::vector<std::string>& words) {
  co_await t::pause();
  co_return static_cast<int>(words.size() + words.back().size());
}
[[async]] task<int> feed(const std::function<int(int)>& f, std::string_view text) {
  co_await t::pause();
  co_return f(static_cast<int>(text.size()));
}

struct flags {
  unsigned low : 4, high : 4;
};
struct counter {
  int n = 0;
  counter& add(int more) { return n += more, *this; }
  int operator()(int a, int b) const { return n + a * b; }
  int& operator[](int) { return n; }
};
struct locked {
  counter* target;
  noisy life{"lock"};
  counter* operator->() const { return target; }
};
struct guarded {
  counter value;
  locked operator->() { return {&value}; }
};

[[async]] task<> temporaries() {
  say(co_await app::measure("width"));
  say(co_await app::measure("depth", co_await later(2)));
  say(co_await total({"a", "b"}));
  say(co_await size_of({"one", std::string(40, 'x')}));
  int base = 10;
  say(co_await feed(
      [base, pad = std::string(30, 'p')](int n) { return base + n + int(pad.size()); },
      std::string(50, 's') + "!"));
  (void)noisy("discarded"), say(noisy("kept").name, co_await later(1));
  guarded shared;
  shared->add(co_await later(4)).add(co_await later(5));
  say(shared.value.n);
}

[[async]] task<> order() {
  int n = 1, values[3] = {};
  n = n + co_await later(step(2));
  values[step(1)] = co_await later(step(7));
  values[co_await later(2)] += step(3) * co_await later(4);
  flags bits{1, 2};
  bits.high = bits.low + co_await later(3U);
  counter c;
  c[co_await later(0)] = c.add(1)(co_await later(2), co_await later(3));
  auto member = &counter::add;
  (c.*member)(co_await later(1));
  std::ostringstream out;
  out << step(1) << std::hex << co_await later(255) << std::endl << "x" << co_await later(n);
  std::vector<long> list{step(1), n, co_await later(n = 50), step(2)};
  std::unique_ptr<int[]> heap(new int[co_await later(2U)]{step(5), co_await later(6)});
  auto closure = [k = co_await later(8), n] { return k + n; };
  say(n, values[1], values[2], unsigned{bits.high}, c.n, out.str(), list[1], list[2], heap[1],
      closure());
}

[[async]] task<> branches(bool yes) {
  say(yes && (noisy("and").name.empty() || co_await later(true)));
  say((yes ? noisy("then").name + co_await later(std::string("!")) : "else") + noisy("after").name);
  int a = 1, b = 2;
  (co_await later(yes) ? a : b) = 9;
  yes ? co_await t::pause() : say("no");
  say(a, b, !co_await later(std::optional<int>()), -co_await later(1),
      co_await later(1) < co_await later(2));
  switch (int k = 1; noisy("switch").name.size() + co_await later(k)) {
  case 7: say("seven"); co_await t::pause();
  }
  for (int i = co_await later(0); co_await later(i < 3); i += co_await later(1), say("inc")) {
    if (i == 1) continue;
    say(i);
  }
  do
    if (--b > 0) continue;
  while (co_await later(b > 7));
  while (auto item = co_await later(a > 7 ? std::optional(a--) : std::nullopt)) say(*item);
  try {
    say(noisy("unwound").name,
        yes ? throw std::runtime_error(co_await later("thrown")) : co_await t::fail("failed"));
  } catch (const std::exception& error) {
    say(error.what());
  }
}

[[async_iterator]] enumerable<std::string_view> views(bool yes) {
  co_yield std::string(40, 'v') + "iew";
  co_yield {noisy("braced").name.data(), 3};
  (co_yield "first"), (co_yield co_await later(std::string(30, 'w')));
  yes ? co_yield noisy("chosen").name : say("skipped");
}

int main() {
  t::run(temporaries());
  t::run(order());
  for (bool yes : {true, false}) {
    t::run(branches(yes));
    t::drain(views(yes));
  }
}
