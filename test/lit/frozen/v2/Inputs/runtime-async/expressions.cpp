// Suspensions inside expressions keep the order of evaluation and the lives of temporaries.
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

task<int> measure(const label& what, int scale = usual, const options& how = {},
                            const std::string& unit = "cm", const long& offset = usual + 1) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct measure_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(what)&& what, decltype(scale)&& scale, decltype(how)&& how, decltype(unit)&& unit, decltype(offset)&& offset) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<measure_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      co_await t::pause();
      say(what.life.name, how.life.name, unit);
      { as_run.give(scale + static_cast<int>(offset)); co_return; }
    }
  };
  struct measure_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<measure_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "measure"; }
  };
  return as_::kick_off<as_result, measure_machine, decltype(what), decltype(scale), decltype(how), decltype(unit), decltype(offset)>(as_::native(as_move_next), what, scale, how, unit, offset);
ASTREAM_V2_END }
} // namespace app

task<int> total(std::initializer_list<app::label> labels) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct total_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(labels)&& labels) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<total_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      co_await t::pause();
      for (const auto& each : labels) say(each.life.name);
      { as_run.give(static_cast<int>(labels.size())); co_return; }
    }
  };
  struct total_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<total_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "total"; }
  };
  return as_::kick_off<as_result, total_machine, decltype(labels)>(as_::native(as_move_next), labels);
ASTREAM_V2_END }
task<int> size_of(const std::vector<std::string>& words) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct size_of_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(words)&& words) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<size_of_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      co_await t::pause();
      { as_run.give(static_cast<int>(words.size() + words.back().size())); co_return; }
    }
  };
  struct size_of_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<size_of_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "size_of"; }
  };
  return as_::kick_off<as_result, size_of_machine, decltype(words)>(as_::native(as_move_next), words);
ASTREAM_V2_END }
task<int> feed(const std::function<int(int)>& f, std::string_view text) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct feed_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(f)&& f, decltype(text)&& text) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<feed_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      co_await t::pause();
      { as_run.give(f(static_cast<int>(text.size()))); co_return; }
    }
  };
  struct feed_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<feed_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "feed"; }
  };
  return as_::kick_off<as_result, feed_machine, decltype(f), decltype(text)>(as_::native(as_move_next), f, text);
ASTREAM_V2_END }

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

task<> temporaries() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct temporaries_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<temporaries_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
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
      { as_run.fall_off(); co_return; }
    }
  };
  struct temporaries_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<temporaries_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "temporaries"; }
  };
  return as_::kick_off<as_result, temporaries_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

task<> order() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct order_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<order_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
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
      { as_run.fall_off(); co_return; }
    }
  };
  struct order_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<order_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "order"; }
  };
  return as_::kick_off<as_result, order_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

task<> branches(bool yes) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct branches_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(yes)&& yes) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<branches_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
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
      { as_run.fall_off(); co_return; }
    }
  };
  struct branches_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<branches_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "branches"; }
  };
  return as_::kick_off<as_result, branches_machine, decltype(yes)>(as_::native(as_move_next), yes);
ASTREAM_V2_END }

enumerable<std::string_view> views(bool yes) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<std::string_view>;
  struct views_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(yes)&& yes) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<views_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) {
        case -1: break; case -4: goto as_enter_0; case -5: goto as_enter_1; case -6: case -7: goto as_enter_2;
        case -8: default: goto as_enter_3;
      }
      {
        {
          using as_value_t = decltype((std::string(40, 'v')));
          static constexpr as_::temporary<as_value_t> as_value{};
          using as_value2_t = decltype((as_value.from(as_run) + "iew"));
          static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
          static_assert(as_::reserve<views_machine, 1, as_native.end, as_value2.size, as_value2.alignment>::done);
        as_enter_0: as_::guard as_guard{as_run, as_value.member(as_run), as_run.past(0, -4)};
          as_::guard as_guard2{as_run, as_value2.member(as_run), as_run.past(0, -4)};
          if (as_run.resuming()) goto as_yield_4;
          as_guard.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{std::string(40, 'v')});
          as_guard2.arm(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{as_value.from(as_run) + "iew"});
          as_run.give(as_value2.from(as_run)); { as_run.suspend(-4); goto as_suspended; }
        as_yield_4: if (as_run.stops()) co_return;
        }
        {
          using as_value3_t = decltype((noisy("braced")));
          static constexpr as_::temporary<as_value3_t> as_value3{};
          static_assert(as_::reserve<views_machine, 2, as_native.end, as_value3.size, as_value3.alignment>::done);
        as_enter_1: as_::guard as_guard3{as_run, as_value3.member(as_run), as_run.past(0, -5)};
          if (as_run.resuming()) goto as_yield_5;
          as_guard3.arm(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{noisy("braced")});
          as_run.give({as_value3.from(as_run).name.data(), 3}); { as_run.suspend(-5); goto as_suspended; }
        as_yield_5: if (as_run.stops()) co_return;
        }
        {
          using as_site_t = as_::await<decltype((later(std::string(30, 'w'))))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          using as_value4_t = decltype((as_site.in(as_run).result()));
          static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_site)};
          static_assert(as_::reserve<views_machine, 3, as_native.end, as_value4.size, as_value4.alignment>::done);
        as_enter_2: as_::guard as_guard4{as_run, as_site.member(as_run), as_run.past(0, -7)};
          as_::guard as_guard5{as_run, as_value4.member(as_run), as_run.past(0, -7)};
          switch (as_run.resume) { case -1: break; case -6: goto as_yield_6; case -7: default: goto as_yield_7; }
          as_run.give("first"); { as_run.suspend(-6); goto as_suspended; }
        as_yield_6: if (as_run.stops()) co_return;
          as_guard4.arm(::new (as_site.at(as_run)) as_site_t{later(std::string(30, 'w'))});
          co_await as_run.until([&] { return as_site.in(as_run).poll(as_run); });
          if (as_run.abandoning()) co_return;
          as_guard5.arm(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_site.in(as_run).result()});
          as_run.give(as_value4.from(as_run)); { as_run.suspend(-7); goto as_suspended; }
        as_yield_7: if (as_run.stops()) co_return;
        }
        {
          using as_flag_t = bool;
          static constexpr as_::temporary<as_flag_t> as_flag{};
          using as_value5_t = decltype((noisy("chosen")));
          static constexpr as_::temporary<as_value5_t> as_value5{as_::extent(as_flag)};
          static_assert(as_::reserve<views_machine, 4, as_native.end, as_value5.size, as_value5.alignment>::done);
        as_enter_3: as_::guard as_guard6{as_run, as_value5.member(as_run), as_run.past(0, -8) && as_flag.in(as_run)};
          if (as_run.resuming()) goto as_yield_8;
          as_flag.in(as_run) = static_cast<bool>(yes);
          if (as_flag.in(as_run)) {
            as_guard6.arm(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{noisy("chosen")});
            as_run.give(as_value5.from(as_run).name); { as_run.suspend(-8); goto as_suspended; }
          as_yield_8: if (as_run.stops()) co_return;
          }
          static_cast<void>(as_flag.in(as_run) ? (void)0 : say("skipped"));
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct views_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<views_machine, 0> as_native;
      as_::member<views_machine, 1> as_temporaries;
      as_::member<views_machine, 2> as_temporaries2;
      as_::member<views_machine, 3> as_temporaries3;
      as_::member<views_machine, 4> as_temporaries4;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 5; }
    static const char* name() { return "views"; }
  };
  return as_::kick_off<as_result, views_machine, decltype(yes)>(as_::native(as_move_next), yes);
ASTREAM_V2_END }

int main() {
  t::run(temporaries());
  t::run(order());
  for (bool yes : {true, false}) {
    t::run(branches(yes));
    t::drain(views(yes));
  }
}
