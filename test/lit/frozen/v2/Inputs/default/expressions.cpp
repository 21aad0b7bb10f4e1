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
  struct measure_machine {
    int state = -3;
    as_::current<as_result> current;
    const label& what;
    int scale;
    const options& how;
    const std::string& unit;
    const long& offset;
    union { as_::await<decltype((t::pause()))> as_site; };
    measure_machine(as_::given<decltype(what)> what, as_::given<decltype(scale)> scale, as_::given<decltype(how)> how, as_::given<decltype(unit)> unit, as_::given<decltype(offset)> offset)
      : what(what.take()), scale(scale.take()), how(how.take()), unit(unit.take()), offset(offset.take()) {}
    ~measure_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"measure", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(as_site)) decltype(as_site){t::pause()};
    as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
      say(what.life.name, how.life.name, unit);
      { as_run.give(scale + static_cast<int>(offset)); return as_run.finish(); }
    }
  };
  return as_::make<as_result, measure_machine, decltype(what), decltype(scale), decltype(how), decltype(unit), decltype(offset)>(what, scale, how, unit, offset);
ASTREAM_V2_END }
} // namespace app

task<int> total(std::initializer_list<app::label> labels) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct total_machine {
    int state = -3;
    as_::current<as_result> current;
    std::initializer_list<app::label> labels;
    union { as_::await<decltype((t::pause()))> as_site; };
    total_machine(as_::given<decltype(labels)> labels) : labels(labels.take()) {} ~total_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"total", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(as_site)) decltype(as_site){t::pause()};
    as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
      for (const auto& each : labels) say(each.life.name);
      { as_run.give(static_cast<int>(labels.size())); return as_run.finish(); }
    }
  };
  return as_::make<as_result, total_machine, decltype(labels)>(labels);
ASTREAM_V2_END }
task<int> size_of(const std::vector<std::string>& words) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct size_of_machine {
    int state = -3;
    as_::current<as_result> current;
    const std::vector<std::string>& words;
    union { as_::await<decltype((t::pause()))> as_site; };
    size_of_machine(as_::given<decltype(words)> words) : words(words.take()) {} ~size_of_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"size_of", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(as_site)) decltype(as_site){t::pause()};
    as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
      { as_run.give(static_cast<int>(words.size() + words.back().size())); return as_run.finish(); }
    }
  };
  return as_::make<as_result, size_of_machine, decltype(words)>(words);
ASTREAM_V2_END }
task<int> feed(const std::function<int(int)>& f, std::string_view text) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  using as_f_t = decltype(f);
  struct feed_machine {
    int state = -3;
    as_::current<as_result> current;
    as_f_t f;
    std::string_view text;
    union { as_::await<decltype((t::pause()))> as_site; };
    feed_machine(as_::given<decltype(f)> f, as_::given<decltype(text)> text) : f(f.take()), text(text.take()) {}
    ~feed_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"feed", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(as_site)) decltype(as_site){t::pause()};
    as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
      { as_run.give(f(static_cast<int>(text.size()))); return as_run.finish(); }
    }
  };
  return as_::make<as_result, feed_machine, decltype(f), decltype(text)>(f, text);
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
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
      case -1: break; case 0: goto as_enter_0; case 1: case 2: goto as_enter_1; case 3: goto as_enter_2;
      case 4: goto as_enter_3; default: goto as_enter_4;
    }
    {
      {
        using as_value_t = ::app::label;
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_value2_t = ::app::options;
        static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
        using as_value3_t = ::std::basic_string<char>;
        static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_value2)};
        using as_value4_t = long;
        static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
        using as_site_t = as_::await<decltype((app::measure(as_value.from(as_run),  ::app::usual, as_value2.from(as_run), as_value3.from(as_run), as_value4.from(as_run))))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value4)};
        static_assert(as_::reserve<temporaries_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0: as_::guard as_guard{as_run, as_value.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard2{as_run, as_value2.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard3{as_run, as_value3.member(as_run), as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        as_guard.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{"width"});
        as_guard2.arm(::new (as_value2.at(as_run)) as_value2_t{});
        as_guard3.arm(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{"cm"});
        ::new (as_value4.at(as_run)) as_value4_t( ::app::usual + 1);
        ::new (as_site.at(as_run)) as_site_t{app::measure(as_value.from(as_run),  ::app::usual, as_value2.from(as_run), as_value3.from(as_run), as_value4.from(as_run))};
      as_await_0: if (as_::awaiting as_await{as_run, as_site.member(as_run)})
          static_cast<void>(say(as_site.in(as_run).result()));
        else return as_run.leave(0);
      }
      {
        using as_value5_t = ::app::label;
        static constexpr as_::temporary<as_value5_t> as_value5{};
        using as_site2_t = as_::await<decltype((later(2)))>;
        static constexpr as_::temporary<as_site2_t> as_site2{as_::extent(as_value5)};
        using as_value6_t = decltype((as_site2.in(as_run).result()));
        static constexpr as_::temporary<as_value6_t> as_value6{as_::extent(as_site2)};
        using as_value7_t = ::app::options;
        static constexpr as_::temporary<as_value7_t> as_value7{as_::extent(as_value6)};
        using as_value8_t = ::std::basic_string<char>;
        static constexpr as_::temporary<as_value8_t> as_value8{as_::extent(as_value7)};
        using as_value9_t = long;
        static constexpr as_::temporary<as_value9_t> as_value9{as_::extent(as_value8)};
        using as_site3_t = as_::await<decltype((app::measure(as_value5.from(as_run), as_value6.from(as_run), as_value7.from(as_run), as_value8.from(as_run), as_value9.from(as_run))))>;
        static constexpr as_::temporary<as_site3_t> as_site3{as_::extent(as_value9)};
        static_assert(as_::reserve<temporaries_machine, 1, 0, as_site3.size, as_site3.alignment, as_::site_at<2, as_site3_t, as_site3.size>, as_::site_at<1, as_site2_t, as_site2.size>>::done);
      as_enter_1: as_::guard as_guard5{as_run, as_value5.member(as_run), as_run.past(1, -4)};
        as_::guard as_guard6{as_run, as_site2.member(as_run), as_run.past(1, -4)};
        as_::guard as_guard7{as_run, as_value7.member(as_run), as_run.past(2, -4)};
        as_::guard as_guard8{as_run, as_value8.member(as_run), as_run.past(2, -4)};
        switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case 2: default: goto as_await_2; }
        as_guard5.arm(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{"depth"});
        as_guard6.arm(::new (as_site2.at(as_run)) as_site2_t{later(2)});
      as_await_1: if (!as_site2.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(1);
        ::new (as_value6.at(as_run)) as_::cell<as_value6_t>{as_site2.in(as_run).result()};
        as_guard7.arm(::new (as_value7.at(as_run)) as_value7_t{});
        as_guard8.arm(::new (as_value8.at(as_run)) as_::cell<as_value8_t>{"cm"});
        ::new (as_value9.at(as_run)) as_value9_t( ::app::usual + 1);
        ::new (as_site3.at(as_run)) as_site3_t{app::measure(as_value5.from(as_run), as_value6.from(as_run), as_value7.from(as_run), as_value8.from(as_run), as_value9.from(as_run))};
      as_await_2: if (as_::awaiting as_await{as_run, as_site3.member(as_run)})
          static_cast<void>(say(as_site3.in(as_run).result()));
        else return as_run.leave(2);
      }
      {
        using as_value10_t = const app::label[2];
        static constexpr as_::temporary<as_value10_t> as_value10{};
        using as_site4_t = as_::await<decltype((total(as_::list_over(as_value10.in(as_run)))))>;
        static constexpr as_::temporary<as_site4_t> as_site4{as_::extent(as_value10)};
        static_assert(as_::reserve<temporaries_machine, 2, 0, as_site4.size, as_site4.alignment, as_::site_at<3, as_site4_t, as_site4.size>>::done);
      as_enter_2: as_::guard as_guard10{as_run, as_value10.member(as_run), as_run.past(3, -4)};
        if (as_run.resuming()) goto as_await_3;
        as_guard10.arm(::new (as_value10.at(as_run)) as_::cell<as_value10_t>{{"a", "b"}});
        ::new (as_site4.at(as_run)) as_site4_t{total(as_::list_over(as_value10.in(as_run)))};
      as_await_3: if (as_::awaiting as_await{as_run, as_site4.member(as_run)})
          static_cast<void>(say(as_site4.in(as_run).result()));
        else return as_run.leave(3);
      }
      {
        using as_value11_t = ::std::vector<std::basic_string<char>>;
        static constexpr as_::temporary<as_value11_t> as_value11{};
        using as_site5_t = as_::await<decltype((size_of(as_value11.from(as_run))))>;
        static constexpr as_::temporary<as_site5_t> as_site5{as_::extent(as_value11)};
        static_assert(as_::reserve<temporaries_machine, 3, 0, as_site5.size, as_site5.alignment, as_::site_at<4, as_site5_t, as_site5.size>>::done);
      as_enter_3: as_::guard as_guard12{as_run, as_value11.member(as_run), as_run.past(4, -4)};
        if (as_run.resuming()) goto as_await_4;
        as_guard12.arm(::new (as_value11.at(as_run)) as_value11_t{"one", std::string(40, 'x')});
        ::new (as_site5.at(as_run)) as_site5_t{size_of(as_value11.from(as_run))};
      as_await_4: if (as_::awaiting as_await{as_run, as_site5.member(as_run)})
          static_cast<void>(say(as_site5.in(as_run).result()));
        else return as_run.leave(4);
      }
      typedef int as_base_t;
      static constexpr as_::slot<as_base_t> as_base{as_::hoist<temporaries_machine, 4, as_base_t, 0>::offset};
      as_base.in(as_run) = 10;
    as_enter_4: as_base_t& base = as_base.in(as_run);
      switch (as_run.resume) {
        case -1: break; case 5: goto as_enter_10; case 6: goto as_enter_11; default: goto as_enter_12;
      }
      {
      as_enter_10: auto as_make = [&] { return [base, pad = std::string(30, 'p')](int n) { return base + n + int(pad.size()); }; };
        using as_value12_t = decltype((as_make()));
        static constexpr as_::temporary<as_value12_t> as_value12{};
        using as_value13_t = ::std::function<int (int)>;
        static constexpr as_::temporary<as_value13_t> as_value13{as_::extent(as_value12)};
        using as_value14_t = decltype((std::string(50, 's')));
        static constexpr as_::temporary<as_value14_t> as_value14{as_::extent(as_value13)};
        using as_value15_t = decltype((as_value14.from(as_run) + "!"));
        static constexpr as_::temporary<as_value15_t> as_value15{as_::extent(as_value14)};
        using as_site6_t = as_::await<decltype((feed(
      as_value13.from(as_run),
      as_value15.from(as_run))))>;
        static constexpr as_::temporary<as_site6_t> as_site6{as_::extent(as_value15)};
        static_assert(as_::reserve<temporaries_machine, 5, as_base.end, as_site6.size, as_site6.alignment, as_::site_at<5, as_site6_t, as_site6.size>>::done);
        as_::guard as_guard14{as_run, as_value12.member(as_run), as_run.past(5, -4)};
        as_::guard as_guard15{as_run, as_value13.member(as_run), as_run.past(5, -4)};
        as_::guard as_guard16{as_run, as_value14.member(as_run), as_run.past(5, -4)};
        as_::guard as_guard17{as_run, as_value15.member(as_run), as_run.past(5, -4)};
        if (as_run.resuming()) goto as_await_5;
        as_guard14.arm(::new (as_value12.at(as_run)) as_::cell<as_value12_t>{as_make()});
        as_guard15.arm(::new (as_value13.at(as_run)) as_::cell<as_value13_t>{as_value12.from(as_run)});
        as_guard16.arm(::new (as_value14.at(as_run)) as_::cell<as_value14_t>{std::string(50, 's')});
        as_guard17.arm(::new (as_value15.at(as_run)) as_::cell<as_value15_t>{as_value14.from(as_run) + "!"});
        ::new (as_site6.at(as_run)) as_site6_t{feed(
      as_value13.from(as_run),
      as_value15.from(as_run))};
      as_await_5: if (as_::awaiting as_await{as_run, as_site6.member(as_run)})
          static_cast<void>(say(as_site6.in(as_run).result()));
        else return as_run.leave(5);
      }
      {
        using as_value16_t = decltype((noisy("discarded")));
        static constexpr as_::temporary<as_value16_t> as_value16{};
        using as_value17_t = decltype((noisy("kept")));
        static constexpr as_::temporary<as_value17_t> as_value17{as_::extent(as_value16)};
        using as_site7_t = as_::await<decltype((later(1)))>;
        static constexpr as_::temporary<as_site7_t> as_site7{as_::extent(as_value17)};
        static_assert(as_::reserve<temporaries_machine, 6, as_base.end, as_site7.size, as_site7.alignment, as_::site_at<6, as_site7_t, as_site7.size>>::done);
      as_enter_11: as_::guard as_guard19{as_run, as_value16.member(as_run), as_run.past(6, -4)};
        as_::guard as_guard20{as_run, as_value17.member(as_run), as_run.past(6, -4)};
        if (as_run.resuming()) goto as_await_6;
        as_guard19.arm(::new (as_value16.at(as_run)) as_::cell<as_value16_t>{noisy("discarded")});
        as_guard20.arm(::new (as_value17.at(as_run)) as_::cell<as_value17_t>{noisy("kept")});
        ::new (as_site7.at(as_run)) as_site7_t{later(1)};
      as_await_6: if (as_::awaiting as_await{as_run, as_site7.member(as_run)})
          static_cast<void>((void)0, say(as_value17.from(as_run).name, as_site7.in(as_run).result()));
        else return as_run.leave(6);
      }
      typedef guarded as_shared_t;
      static constexpr as_::slot<as_shared_t> as_shared{as_::hoist<temporaries_machine, 7, as_shared_t, as_base.end>::offset};
      ::new (as_shared.at(as_run)) as_shared_t;
    as_enter_12: as_shared_t& shared = as_shared.in(as_run); if (as_run.resuming()) goto as_enter_15;
      {
        using as_value18_t = decltype((shared.operator->()));
        static constexpr as_::temporary<as_value18_t> as_value18{};
        using as_value19_t = decltype((as_value18.from(as_run).operator->()));
        static constexpr as_::temporary<as_value19_t> as_value19{as_::extent(as_value18)};
        using as_site8_t = as_::await<decltype((later(4)))>;
        static constexpr as_::temporary<as_site8_t> as_site8{as_::extent(as_value19)};
        using as_value20_t = decltype((as_value19.from(as_run)->add(as_site8.in(as_run).result())));
        static constexpr as_::temporary<as_value20_t> as_value20{as_::extent(as_site8)};
        using as_site9_t = as_::await<decltype((later(5)))>;
        static constexpr as_::temporary<as_site9_t> as_site9{as_::extent(as_value20)};
        static_assert(as_::reserve<temporaries_machine, 8, as_shared.end, as_site9.size, as_site9.alignment, as_::site_at<8, as_site9_t, as_site9.size>, as_::site_at<7, as_site8_t, as_site8.size>>::done);
      as_enter_15: as_::guard as_guard22{as_run, as_value18.member(as_run), as_run.past(7, -4)};
        as_::guard as_guard23{as_run, as_site8.member(as_run), as_run.past(7, -4)};
        switch (as_run.resume) { case -1: break; case 7: goto as_await_7; case 8: default: goto as_await_8; }
        as_guard22.arm(::new (as_value18.at(as_run)) as_::cell<as_value18_t>{shared.operator->()});
        ::new (as_value19.at(as_run)) as_::cell<as_value19_t>{as_value18.from(as_run).operator->()};
        as_guard23.arm(::new (as_site8.at(as_run)) as_site8_t{later(4)});
      as_await_7: if (!as_site8.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(7);
        ::new (as_value20.at(as_run)) as_::cell<as_value20_t>{as_value19.from(as_run)->add(as_site8.in(as_run).result())};
        ::new (as_site9.at(as_run)) as_site9_t{later(5)};
      as_await_8: if (as_::awaiting as_await{as_run, as_site9.member(as_run)})
          static_cast<void>(as_value20.from(as_run).add(as_site9.in(as_run).result()));
        else return as_run.leave(8);
      }
      say(shared.value.n);
      return as_run.fall_off();
    }
  };
  struct temporaries_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<temporaries_machine, 0> as_temporaries;
      as_::member<temporaries_machine, 1> as_temporaries2;
      as_::member<temporaries_machine, 2> as_temporaries3;
      as_::member<temporaries_machine, 3> as_temporaries4;
      as_::member<temporaries_machine, 4> base;
      as_::member<temporaries_machine, 5> as_temporaries5;
      as_::member<temporaries_machine, 6> as_temporaries6;
      as_::member<temporaries_machine, 7> shared;
      as_::member<temporaries_machine, 8> as_temporaries7;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<temporaries_machine, 0, 1, 2, 3, 5, 6, 8>;
    static const char* name() { return "temporaries"; }
  };
  return as_::kick_off<as_result, temporaries_machine>(as_move_next);
ASTREAM_V2_END }

task<> order() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct order_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
      typedef int as_type;
      typedef as_type as_n_t;
      static constexpr as_::slot<as_n_t> as_n{as_::hoist<order_machine, 0, as_n_t, 0>::offset};
      as_n.in(as_run) = 1;
    as_enter_0: as_n_t& n = as_n.in(as_run); if (as_run.resuming()) goto as_enter_1;
      typedef as_type as_values_t[3];
      static constexpr as_::slot<as_values_t> as_values{as_::hoist<order_machine, 1, as_values_t, as_n.end>::offset};
      ::new (as_values.at(as_run)) as_::cell<as_values_t>{{}};
    as_enter_1: as_values_t& values = as_values.in(as_run);
      switch (as_run.resume) {
        case -1: break; case 0: goto as_await_0; case 1: goto as_await_1; case 2: case 3: goto as_enter_4;
        default: goto as_enter_5;
      }
      {
        using as_value_t = as_::bare<decltype((n))>;
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_site_t = as_::await<decltype((later(step(2))))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value)};
        static_assert(as_::reserve<order_machine, 2, as_values.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        ::new (as_value.at(as_run)) as_value_t(n);
        ::new (as_site.at(as_run)) as_site_t{later(step(2))};
      as_await_0: if (as_::awaiting as_await{as_run, as_site.member(as_run)})
          static_cast<void>(n = as_value.from(as_run) + as_site.in(as_run).result());
        else return as_run.leave(0);
      }
      {
        using as_site2_t = as_::await<decltype((later(step(7))))>;
        static constexpr as_::temporary<as_site2_t> as_site2{};
        static_assert(as_::reserve<order_machine, 3, as_values.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
        ::new (as_site2.at(as_run)) as_site2_t{later(step(7))};
      as_await_1: if (as_::awaiting as_await{as_run, as_site2.member(as_run)})
          static_cast<void>(values[step(1)] = as_site2.in(as_run).result());
        else return as_run.leave(1);
      }
      {
        using as_value2_t = decltype((step(3)));
        static constexpr as_::temporary<as_value2_t> as_value2{};
        using as_site3_t = as_::await<decltype((later(4)))>;
        static constexpr as_::temporary<as_site3_t> as_site3{as_::extent(as_value2)};
        using as_value3_t = decltype((as_value2.from(as_run) * as_site3.in(as_run).result()));
        static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_site3)};
        using as_site4_t = as_::await<decltype((later(2)))>;
        static constexpr as_::temporary<as_site4_t> as_site4{as_::extent(as_value3)};
        static_assert(as_::reserve<order_machine, 4, as_values.end, as_site4.size, as_site4.alignment, as_::site_at<3, as_site4_t, as_site4.size>, as_::site_at<2, as_site3_t, as_site3.size>>::done);
      as_enter_4: as_::guard as_guard3{as_run, as_site3.member(as_run), as_run.past(2, -4)};
        switch (as_run.resume) { case -1: break; case 2: goto as_await_2; case 3: default: goto as_await_3; }
        ::new (as_value2.at(as_run)) as_::cell<as_value2_t>{step(3)};
        as_guard3.arm(::new (as_site3.at(as_run)) as_site3_t{later(4)});
      as_await_2: if (!as_site3.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(2);
        ::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_value2.from(as_run) * as_site3.in(as_run).result()};
        ::new (as_site4.at(as_run)) as_site4_t{later(2)};
      as_await_3: if (as_::awaiting as_await{as_run, as_site4.member(as_run)})
          static_cast<void>(values[as_site4.in(as_run).result()] += as_value3.from(as_run));
        else return as_run.leave(3);
      }
      typedef flags as_bits_t;
      static constexpr as_::slot<as_bits_t> as_bits{as_::hoist<order_machine, 5, as_bits_t, as_values.end>::offset};
      ::new (as_bits.at(as_run)) as_bits_t{1, 2};
    as_enter_5: as_bits_t& bits = as_bits.in(as_run);
      switch (as_run.resume) { case -1: break; case 4: goto as_await_4; default: goto as_enter_9; }
      {
        using as_value4_t = as_::bare<decltype((bits.low))>;
        static constexpr as_::temporary<as_value4_t> as_value4{};
        using as_site5_t = as_::await<decltype((later(3U)))>;
        static constexpr as_::temporary<as_site5_t> as_site5{as_::extent(as_value4)};
        static_assert(as_::reserve<order_machine, 6, as_bits.end, as_site5.size, as_site5.alignment, as_::site_at<4, as_site5_t, as_site5.size>>::done);
        ::new (as_value4.at(as_run)) as_value4_t(bits.low);
        ::new (as_site5.at(as_run)) as_site5_t{later(3U)};
      as_await_4: if (as_::awaiting as_await{as_run, as_site5.member(as_run)})
          static_cast<void>(bits.high = as_value4.from(as_run) + as_site5.in(as_run).result());
        else return as_run.leave(4);
      }
      typedef counter as_c_t;
      static constexpr as_::slot<as_c_t> as_c{as_::hoist<order_machine, 7, as_c_t, as_bits.end>::offset};
      ::new (as_c.at(as_run)) as_c_t;
    as_enter_9: as_c_t& c = as_c.in(as_run);
      switch (as_run.resume) { case -1: break; case 5: case 6: case 7: goto as_enter_10; default: goto as_enter_11; }
      {
        using as_value5_t = decltype((c.add(1)));
        static constexpr as_::temporary<as_value5_t> as_value5{};
        using as_site6_t = as_::await<decltype((later(2)))>;
        static constexpr as_::temporary<as_site6_t> as_site6{as_::extent(as_value5)};
        using as_value6_t = decltype((as_site6.in(as_run).result()));
        static constexpr as_::temporary<as_value6_t> as_value6{as_::extent(as_site6)};
        using as_site7_t = as_::await<decltype((later(3)))>;
        static constexpr as_::temporary<as_site7_t> as_site7{as_::extent(as_value6)};
        using as_value7_t = decltype((as_value5.from(as_run)(as_value6.from(as_run), as_site7.in(as_run).result())));
        static constexpr as_::temporary<as_value7_t> as_value7{as_::extent(as_site7)};
        using as_site8_t = as_::await<decltype((later(0)))>;
        static constexpr as_::temporary<as_site8_t> as_site8{as_::extent(as_value7)};
        static_assert(as_::reserve<order_machine, 8, as_c.end, as_site8.size, as_site8.alignment, as_::site_at<7, as_site8_t, as_site8.size>, as_::site_at<6, as_site7_t, as_site7.size>, as_::site_at<5, as_site6_t, as_site6.size>>::done);
      as_enter_10: as_::guard as_guard6{as_run, as_site6.member(as_run), as_run.past(5, -4)};
        as_::guard as_guard7{as_run, as_site7.member(as_run), as_run.past(6, -4)};
        switch (as_run.resume) {
          case -1: break; case 5: goto as_await_5; case 6: goto as_await_6; case 7: default: goto as_await_7;
        }
        ::new (as_value5.at(as_run)) as_::cell<as_value5_t>{c.add(1)};
        as_guard6.arm(::new (as_site6.at(as_run)) as_site6_t{later(2)});
      as_await_5: if (!as_site6.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(5);
        ::new (as_value6.at(as_run)) as_::cell<as_value6_t>{as_site6.in(as_run).result()};
        as_guard7.arm(::new (as_site7.at(as_run)) as_site7_t{later(3)});
      as_await_6: if (!as_site7.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(6);
        ::new (as_value7.at(as_run)) as_::cell<as_value7_t>{as_value5.from(as_run)(as_value6.from(as_run), as_site7.in(as_run).result())};
        ::new (as_site8.at(as_run)) as_site8_t{later(0)};
      as_await_7: if (as_::awaiting as_await{as_run, as_site8.member(as_run)})
          static_cast<void>(c[as_site8.in(as_run).result()] = as_value7.from(as_run));
        else return as_run.leave(7);
      }
      typedef as_::decay<decltype((&counter::add))> as_member_t;
      static constexpr as_::slot<as_member_t> as_member{as_::hoist<order_machine, 9, as_member_t, as_c.end>::offset};
      as_member.in(as_run) = &counter::add;
    as_enter_11: as_member_t& member = as_member.in(as_run);
      switch (as_run.resume) { case -1: break; case 8: goto as_await_8; default: goto as_enter_16; }
      {
        using as_value8_t = as_::bare<decltype((member))>;
        static constexpr as_::temporary<as_value8_t> as_value8{};
        using as_site9_t = as_::await<decltype((later(1)))>;
        static constexpr as_::temporary<as_site9_t> as_site9{as_::extent(as_value8)};
        static_assert(as_::reserve<order_machine, 10, as_member.end, as_site9.size, as_site9.alignment, as_::site_at<8, as_site9_t, as_site9.size>>::done);
        ::new (as_value8.at(as_run)) as_value8_t(member);
        ::new (as_site9.at(as_run)) as_site9_t{later(1)};
      as_await_8: if (as_::awaiting as_await{as_run, as_site9.member(as_run)})
          static_cast<void>((c.*as_value8.from(as_run))(as_site9.in(as_run).result()));
        else return as_run.leave(8);
      }
      typedef std::ostringstream as_out_t;
      static constexpr as_::slot<as_out_t> as_out{as_::hoist<order_machine, 11, as_out_t, as_member.end>::offset};
      ::new (as_out.at(as_run)) as_out_t;
    as_enter_16: as_out_t& out = as_out.in(as_run);
      as_::guard as_guard10{as_run, as_out.member(as_run)};
      switch (as_run.resume) {
        case -1: break; case 9: case 10: goto as_enter_17; case 11: goto as_await_11; default: goto as_enter_19;
      }
      {
        using as_value9_t = decltype((out << step(1) << std::hex));
        static constexpr as_::temporary<as_value9_t> as_value9{};
        using as_site10_t = as_::await<decltype((later(255)))>;
        static constexpr as_::temporary<as_site10_t> as_site10{as_::extent(as_value9)};
        using as_value10_t = decltype((as_value9.from(as_run) << as_site10.in(as_run).result() << std::endl << "x"));
        static constexpr as_::temporary<as_value10_t> as_value10{as_::extent(as_site10)};
        using as_site11_t = as_::await<decltype((later(n)))>;
        static constexpr as_::temporary<as_site11_t> as_site11{as_::extent(as_value10)};
        static_assert(as_::reserve<order_machine, 12, as_out.end, as_site11.size, as_site11.alignment, as_::site_at<10, as_site11_t, as_site11.size>, as_::site_at<9, as_site10_t, as_site10.size>>::done);
      as_enter_17: as_::guard as_guard11{as_run, as_site10.member(as_run), as_run.past(9, -4)};
        switch (as_run.resume) { case -1: break; case 9: goto as_await_9; case 10: default: goto as_await_10; }
        ::new (as_value9.at(as_run)) as_::cell<as_value9_t>{out << step(1) << std::hex};
        as_guard11.arm(::new (as_site10.at(as_run)) as_site10_t{later(255)});
      as_await_9: if (!as_site10.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(9);
        ::new (as_value10.at(as_run)) as_::cell<as_value10_t>{as_value9.from(as_run) << as_site10.in(as_run).result() << std::endl << "x"};
        ::new (as_site11.at(as_run)) as_site11_t{later(n)};
      as_await_10: if (as_::awaiting as_await{as_run, as_site11.member(as_run)})
          static_cast<void>(as_value10.from(as_run) << as_site11.in(as_run).result());
        else return as_run.leave(10);
      }
      typedef std::vector<long> as_list_t;
      using as_value11_t = decltype((step(1)));
      static constexpr as_::temporary<as_value11_t> as_value11{};
      using as_value12_t = as_::bare<decltype((n))>;
      static constexpr as_::temporary<as_value12_t> as_value12{as_::extent(as_value11)};
      using as_site12_t = as_::await<decltype((later(n = 50)))>;
      static constexpr as_::temporary<as_site12_t> as_site12{as_::extent(as_value12)};
      static constexpr as_::slot<as_list_t> as_list{as_::hoist<order_machine, 13, as_list_t, as_out.end>::offset};
      {
        static_assert(as_::reserve<order_machine, 14, as_list.end, as_site12.size, as_site12.alignment, as_::site_at<11, as_site12_t, as_site12.size>>::done);
        ::new (as_value11.at(as_run)) as_::cell<as_value11_t>{step(1)};
        ::new (as_value12.at(as_run)) as_value12_t(n);
        ::new (as_site12.at(as_run)) as_site12_t{later(n = 50)};
      as_await_11: if (as_::awaiting as_await{as_run, as_site12.member(as_run)})
          ::new (as_list.at(as_run)) as_list_t{as_value11.from(as_run), as_value12.from(as_run), as_site12.in(as_run).result(), step(2)};
        else return as_run.leave(11);
      }
    as_enter_19: as_list_t& list = as_list.in(as_run);
      as_::guard as_guard14{as_run, as_list.member(as_run)};
      switch (as_run.resume) { case -1: break; case 12: case 13: goto as_enter_22; case 14: default: goto as_enter_23; }
      typedef std::unique_ptr<int[]> as_heap_t;
      using as_site13_t = as_::await<decltype((later(2U)))>;
      static constexpr as_::temporary<as_site13_t> as_site13{};
      using as_value13_t = decltype((as_site13.in(as_run).result()));
      static constexpr as_::temporary<as_value13_t> as_value13{as_::extent(as_site13)};
      using as_value14_t = decltype((step(5)));
      static constexpr as_::temporary<as_value14_t> as_value14{as_::extent(as_value13)};
      using as_site14_t = as_::await<decltype((later(6)))>;
      static constexpr as_::temporary<as_site14_t> as_site14{as_::extent(as_value14)};
      static constexpr as_::slot<as_heap_t> as_heap{as_::hoist<order_machine, 15, as_heap_t, as_list.end>::offset};
      {
        static_assert(as_::reserve<order_machine, 16, as_heap.end, as_site14.size, as_site14.alignment, as_::site_at<13, as_site14_t, as_site14.size>, as_::site_at<12, as_site13_t, as_site13.size>>::done);
      as_enter_22: as_::guard as_guard15{as_run, as_site13.member(as_run), as_run.past(12, -4)};
        switch (as_run.resume) { case -1: break; case 12: goto as_await_12; case 13: default: goto as_await_13; }
        as_guard15.arm(::new (as_site13.at(as_run)) as_site13_t{later(2U)});
      as_await_12: if (!as_site13.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(12);
        ::new (as_value13.at(as_run)) as_::cell<as_value13_t>{as_site13.in(as_run).result()};
        ::new (as_value14.at(as_run)) as_::cell<as_value14_t>{step(5)};
        ::new (as_site14.at(as_run)) as_site14_t{later(6)};
      as_await_13: if (as_::awaiting as_await{as_run, as_site14.member(as_run)})
          ::new (as_heap.at(as_run)) as_heap_t(new int[as_value13.from(as_run)]{as_value14.from(as_run), as_site14.in(as_run).result()});
        else return as_run.leave(13);
      }
    as_enter_23: as_heap_t& heap = as_heap.in(as_run);
      as_::guard as_guard17{as_run, as_heap.member(as_run)};
      using as_site15_t = as_::await<decltype((later(8)))>;
      static constexpr as_::temporary<as_site15_t> as_site15{};
      auto as_make = [&] { return [k = as_site15.in(as_run).result(), n] { return k + n; }; };
      if (as_run.resuming()) goto as_await_14;
      typedef as_::decay<decltype((as_make()))> as_closure_t;
      static constexpr as_::slot<as_closure_t> as_closure{as_::hoist<order_machine, 17, as_closure_t, as_heap.end>::offset};
      {
        static_assert(as_::reserve<order_machine, 18, as_closure.end, as_site15.size, as_site15.alignment, as_::site_at<14, as_site15_t, as_site15.size>>::done);
        ::new (as_site15.at(as_run)) as_site15_t{later(8)};
      as_await_14: if (as_::awaiting as_await{as_run, as_site15.member(as_run)})
          ::new (as_closure.at(as_run)) as_::cell<as_closure_t>{as_make()};
        else return as_run.leave(14);
      }
      as_closure_t& closure = as_closure.in(as_run);
      say(n, values[1], values[2], unsigned{bits.high}, c.n, out.str(), list[1], list[2], heap[1],
      closure());
      return as_run.fall_off();
    }
  };
  struct order_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<order_machine, 0> n;
      as_::member<order_machine, 1> values;
      as_::member<order_machine, 2> as_temporaries;
      as_::member<order_machine, 3> as_temporaries2;
      as_::member<order_machine, 4> as_temporaries3;
      as_::member<order_machine, 5> bits;
      as_::member<order_machine, 6> as_temporaries4;
      as_::member<order_machine, 7> c;
      as_::member<order_machine, 8> as_temporaries5;
      as_::member<order_machine, 9> member;
      as_::member<order_machine, 10> as_temporaries6;
      as_::member<order_machine, 11> out;
      as_::member<order_machine, 12> as_temporaries7;
      as_::member<order_machine, 13> list;
      as_::member<order_machine, 14> as_temporaries8;
      as_::member<order_machine, 15> heap;
      as_::member<order_machine, 16> as_temporaries9;
      as_::member<order_machine, 17> closure;
      as_::member<order_machine, 18> as_temporaries10;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<order_machine, 2, 3, 4, 6, 8, 10, 12, 14, 16, 18>;
    static const char* name() { return "order"; }
  };
  return as_::kick_off<as_result, order_machine>(as_move_next);
ASTREAM_V2_END }

task<> branches(bool yes) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct branches_machine {
    int state = -3;
    as_::current<as_result> current;
    bool yes;
    using as_value2_t = decltype((noisy("then"))); using as_value9_t = decltype((noisy("switch"))); typedef int as_type;
    as_type a;
    using as_value11_t = decltype((a--));
    union {
      bool as_flag; as_::shown<as_value2_t> as_value2; as_::await<decltype((later(1)))> as_site6;
      as_::shown<as_value9_t> as_value9; int i; as_::shown<as_value11_t> as_value11;
      as_::await<decltype((t::fail("failed")))> as_site17;
    };
    using as_value_t = decltype((noisy("and")));
    union { bool as_flag2; as_::await<decltype((later(2)))> as_site8; int k; };
    as_type b;
    union {
      as_::await<decltype((later(true)))> as_site; as_::await<decltype((later(std::string("!"))))> as_site2;
      as_::await<decltype((later(yes)))> as_site3; as_::await<decltype((t::pause()))> as_site4;
      as_::await<decltype((later(std::optional<int>())))> as_site5; as_::await<decltype((later(k)))> as_site9;
      as_::await<decltype((later(0)))> as_site11; as_::await<decltype((later(i < 3)))> as_site12;
      as_::await<decltype((later(b > 7)))> as_site14;
      as_::await<decltype((later(as_flag2 ? std::optional(as_::from(as_value11)) : std::nullopt)))> as_site15;
      as_::await<decltype((later("thrown")))> as_site16;
    };
    using as_value3_t = decltype((as_site2.result()));
    using as_value10_t = decltype((as_::from(as_value9).name.size()));
    using as_value12_t = decltype((noisy("unwound")));
    union {
      as_::shown<as_value_t> as_value; as_::shown<as_value3_t> as_value3; as_::await<decltype((later(1)))> as_site7;
      as_::shown<as_value10_t> as_value10; as_::decay<decltype((as_site15.result()))> item;
      as_::shown<as_value12_t> as_value12;
    };
    using as_value4_t = decltype(((as_flag2 ? as_::from(as_value2).name + as_::from(as_value3) : "else")));
    using as_value5_t = decltype((as_site5.result()));
    union {
      as_::shown<as_value4_t> as_value4; as_::shown<as_value5_t> as_value5;
      as_::bare<decltype((as_::from(as_value10) + as_site9.result()))> as_choice;
    };
    using as_value6_t = decltype((!as_::from(as_value5))); union { as_::shown<as_value6_t> as_value6; };
    using as_value7_t = decltype((-as_site6.result())); union { as_::shown<as_value7_t> as_value7; };
    using as_value8_t = decltype((as_site7.result())); union { as_::shown<as_value8_t> as_value8; };
    branches_machine(as_::given<decltype(yes)> yes) : yes(yes.take()) {} ~branches_machine() {}
    static constexpr as_::facts<void> astream_facts() { return {"branches", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      bool as_test = false;
      switch (state) {
        case -1: break; case 0: goto as_enter_0; case 1: goto as_enter_1; case 2: goto as_await_2;
        case 3: goto as_enter_3; case 4: case 5: case 6: case 7: goto as_enter_4; case 8: goto as_enter_5;
        case 9: goto as_await_9; case 10: goto as_await_10; case 11: goto as_await_11; case 12: goto as_await_12;
        case 13: goto as_await_13; case 14: goto as_await_14; default: goto as_enter_12;
      }
      {
      as_enter_0: as_::guard as_guard{as_run, as_value, as_run.past(0, -4) && as_flag};
        as_::guard as_guard2{as_run, as_site, as_run.past(0, -4) && as_flag && !as_flag2};
        if (as_run.resuming()) goto as_await_0;
        as_flag = static_cast<bool>(yes);
        if (as_flag) {
          as_guard.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{noisy("and")});
          as_flag2 = static_cast<bool>(as_::from(as_value).name.empty());
          if (!as_flag2) {
            as_guard2.arm(::new (as_::at(as_site)) decltype(as_site){later(true)});
          as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
          }
        }
        static_cast<void>(say(as_flag && (as_flag2 || as_site.result())));
      }
      {
      as_enter_1: as_::guard as_guard3{as_run, as_value2, as_run.past(1, -4) && as_flag2};
        as_::guard as_guard4{as_run, as_site2, as_run.past(1, -4) && as_flag2};
        as_::guard as_guard5{as_run, as_value3, as_run.past(2, -4) && as_flag2};
        as_::guard as_guard6{as_run, as_value4, as_run.past(2, -4)}; if (as_run.resuming()) goto as_await_1;
        as_flag2 = static_cast<bool>(yes);
        if (as_flag2) {
          as_guard3.arm(::new (as_::at(as_value2)) as_::cell<as_value2_t>{noisy("then")});
          as_guard4.arm(::new (as_::at(as_site2)) decltype(as_site2){later(std::string("!"))});
        as_await_1: if (!as_site2.poll(as_run) || as_run.abandoning()) return as_run.leave(1);
          as_guard5.arm(::new (as_::at(as_value3)) as_::cell<as_value3_t>{as_site2.result()});
        }
        as_guard6.arm(::new (as_::at(as_value4)) as_::cell<as_value4_t>{(as_flag2 ? as_::from(as_value2).name + as_::from(as_value3) : "else")});
        static_cast<void>(say(as_::from(as_value4) + noisy("after").name));
      }
      a = 1;
      b = 2;
      ::new (as_::at(as_site3)) decltype(as_site3){later(yes)};
    as_await_2: if (as_::awaiting as_await{as_run, as_site3}) static_cast<void>((as_site3.result() ? a : b) = 9);
      else return as_run.leave(2);
      {
      as_enter_3: as_::guard as_guard8{as_run, as_site4, as_run.past(3, -4) && as_flag2};
        if (as_run.resuming()) goto as_await_3;
        as_flag2 = static_cast<bool>(yes);
        if (as_flag2) {
          as_guard8.arm(::new (as_::at(as_site4)) decltype(as_site4){t::pause()});
        as_await_3: if (!as_site4.poll(as_run) || as_run.abandoning()) return as_run.leave(3);
        }
        static_cast<void>(as_flag2 ? as_site4.result() : say("no"));
      }
      {
      as_enter_4: as_::guard as_guard9{as_run, as_site5, as_run.past(4, -4)};
        as_::guard as_guard10{as_run, as_site6, as_run.past(5, -4)};
        as_::guard as_guard11{as_run, as_site7, as_run.past(6, -4)};
        switch (as_run.resume) {
          case -1: break; case 4: goto as_await_4; case 5: goto as_await_5; case 6: goto as_await_6;
          case 7: default: goto as_await_7;
        }
        as_guard9.arm(::new (as_::at(as_site5)) decltype(as_site5){later(std::optional<int>())});
      as_await_4: if (!as_site5.poll(as_run) || as_run.abandoning()) return as_run.leave(4);
        ::new (as_::at(as_value5)) as_::cell<as_value5_t>{as_site5.result()};
        ::new (as_::at(as_value6)) as_::cell<as_value6_t>{!as_::from(as_value5)};
        as_guard10.arm(::new (as_::at(as_site6)) decltype(as_site6){later(1)});
      as_await_5: if (!as_site6.poll(as_run) || as_run.abandoning()) return as_run.leave(5);
        ::new (as_::at(as_value7)) as_::cell<as_value7_t>{-as_site6.result()};
        as_guard11.arm(::new (as_::at(as_site7)) decltype(as_site7){later(1)});
      as_await_6: if (!as_site7.poll(as_run) || as_run.abandoning()) return as_run.leave(6);
        ::new (as_::at(as_value8)) as_::cell<as_value8_t>{as_site7.result()};
        ::new (as_::at(as_site8)) decltype(as_site8){later(2)};
      as_await_7: if (as_::awaiting as_await{as_run, as_site8})
          static_cast<void>(say(a, b, as_::from(as_value6), as_::from(as_value7),
      as_::from(as_value8) < as_site8.result()));
        else return as_run.leave(7);
      }
      k = 1;
      {
      as_enter_5: as_::guard as_guard13{as_run, as_value9, as_run.past(8, -4)}; if (as_run.resuming()) goto as_await_8;
        as_guard13.arm(::new (as_::at(as_value9)) as_::cell<as_value9_t>{noisy("switch")});
        ::new (as_::at(as_value10)) as_::cell<as_value10_t>{as_::from(as_value9).name.size()};
        ::new (as_::at(as_site9)) decltype(as_site9){later(k)};
      as_await_8: if (as_::awaiting as_await{as_run, as_site9})
          ::new (as_::at(as_choice)) decltype(as_choice)((as_::from(as_value10) + as_site9.result()));
        else return as_run.leave(8);
      }
      switch (as_choice) {
        case 7: say("seven");
        ::new (as_::at(as_site4)) decltype(as_site4){t::pause()};
      as_await_9: if (!as_::await_and_drop(as_run, as_site4)) return as_run.leave(9);
      }
      ::new (as_::at(as_site11)) decltype(as_site11){later(0)};
    as_await_10: if (as_::awaiting as_await{as_run, as_site11}) i = as_site11.result(); else return as_run.leave(10);
      for (;;) {
        ::new (as_::at(as_site12)) decltype(as_site12){later(i < 3)};
      as_await_11: if (as_::awaiting as_await{as_run, as_site12}) as_test = static_cast<bool>(as_site12.result());
        else return as_run.leave(11);
        if (!static_cast<bool>(as_test)) break;
        if (i == 1) goto as_continue;
        say(i);
        as_continue:;
        ::new (as_::at(as_site7)) decltype(as_site7){later(1)};
      as_await_12: if (as_::awaiting as_await{as_run, as_site7}) static_cast<void>(i += as_site7.result(), say("inc"));
        else return as_run.leave(12);
      }
      for (;;) {
        if (--b > 0) goto as_continue2;
        as_continue2:;
        ::new (as_::at(as_site14)) decltype(as_site14){later(b > 7)};
      as_await_13: if (as_::awaiting as_await{as_run, as_site14}) as_test = static_cast<bool>(as_site14.result());
        else return as_run.leave(13);
        if (!static_cast<bool>(as_test)) break;
      }
      for (;;) {
        as_flag2 = static_cast<bool>(a > 7);
        if (as_flag2) {
          ::new (as_::at(as_value11)) as_::cell<as_value11_t>{a--};
        }
        ::new (as_::at(as_site15)) decltype(as_site15){later(as_flag2 ? std::optional(as_::from(as_value11)) : std::nullopt)};
      as_await_14: if (as_::awaiting as_await{as_run, as_site15})
          ::new (as_::at(item)) as_::cell<decltype(item)>{as_site15.result()};
        else return as_run.leave(14);
        if (!static_cast<bool>(item)) break;
        say(*item);
      }
    as_enter_12: try {
        as_::guard as_guard21{as_run, as_value12, as_run.past(15, -4)};
        as_::guard as_guard22{as_run, as_site16, as_run.past(15, -4) && as_flag2};
        as_::guard as_guard23{as_run, as_site17, as_run.past(16, -4) && !as_flag2};
        switch (as_run.resume) { case -1: break; case 15: goto as_await_15; case 16: default: goto as_await_16; }
        as_guard21.arm(::new (as_::at(as_value12)) as_::cell<as_value12_t>{noisy("unwound")});
        as_flag2 = static_cast<bool>(yes);
        if (as_flag2) {
          as_guard22.arm(::new (as_::at(as_site16)) decltype(as_site16){later("thrown")});
        as_await_15: if (!as_site16.poll(as_run) || as_run.abandoning()) return as_run.leave(15);
        }
        if (!as_flag2) {
          as_guard23.arm(::new (as_::at(as_site17)) decltype(as_site17){t::fail("failed")});
        as_await_16: if (!as_site17.poll(as_run) || as_run.abandoning()) return as_run.leave(16);
        }
        static_cast<void>(say(as_::from(as_value12).name,
        as_flag2 ? throw std::runtime_error(as_site16.result()) : as_site17.result()));
      }
      catch (const std::exception& error) {
        say(error.what());
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, branches_machine, decltype(yes)>(yes);
ASTREAM_V2_END }

enumerable<std::string_view> views(bool yes) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<std::string_view>;
  struct views_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    bool yes;
    using as_value_t = decltype((std::string(40, 'v'))); using as_value3_t = decltype((noisy("braced")));
    union {
      as_::shown<as_value_t> as_value; as_::shown<as_value3_t> as_value3;
      as_::await<decltype((later(std::string(30, 'w'))))> as_site; bool as_flag;
    };
    using as_value2_t = decltype((as_::from(as_value) + "iew")); using as_value4_t = decltype((as_site.result()));
    using as_value5_t = decltype((noisy("chosen")));
    union { as_::shown<as_value2_t> as_value2; as_::shown<as_value4_t> as_value4; as_::shown<as_value5_t> as_value5; };
    views_machine(as_::given<decltype(yes)> yes) : yes(yes.take()) {} ~views_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"views", 5}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) {
        case -1: break; case -4: goto as_enter_0; case -5: goto as_enter_1; case -6: case 0: case -7: goto as_enter_2;
        case -8: default: goto as_enter_3;
      }
      {
      as_enter_0: as_::guard as_guard{as_run, as_value, as_run.past(0, -4)};
        as_::guard as_guard2{as_run, as_value2, as_run.past(0, -4)}; if (as_run.resuming()) goto as_yield_4;
        as_guard.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{std::string(40, 'v')});
        as_guard2.arm(::new (as_::at(as_value2)) as_::cell<as_value2_t>{as_::from(as_value) + "iew"});
        as_run.give(as_::from(as_value2)); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      {
      as_enter_1: as_::guard as_guard3{as_run, as_value3, as_run.past(0, -5)}; if (as_run.resuming()) goto as_yield_5;
        as_guard3.arm(::new (as_::at(as_value3)) as_::cell<as_value3_t>{noisy("braced")});
        as_run.give({as_::from(as_value3).name.data(), 3}); return as_run.suspend(-5);
      as_yield_5: if (as_run.stops()) return as_run.finish();
      }
      {
      as_enter_2: as_::guard as_guard4{as_run, as_site, as_run.past(0, -7)};
        as_::guard as_guard5{as_run, as_value4, as_run.past(1, -7)};
        switch (as_run.resume) {
          case -1: break; case -6: goto as_yield_6; case 0: goto as_await_0; case -7: default: goto as_yield_7;
        }
        as_run.give("first"); return as_run.suspend(-6);
      as_yield_6: if (as_run.stops()) return as_run.finish();
        as_guard4.arm(::new (as_::at(as_site)) decltype(as_site){later(std::string(30, 'w'))});
      as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
        as_guard5.arm(::new (as_::at(as_value4)) as_::cell<as_value4_t>{as_site.result()});
        as_run.give(as_::from(as_value4)); return as_run.suspend(-7);
      as_yield_7: if (as_run.stops()) return as_run.finish();
      }
    as_enter_3: as_::guard as_guard6{as_run, as_value5, as_run.past(1, -8) && as_flag};
      if (as_run.resuming()) goto as_yield_8;
      as_flag = static_cast<bool>(yes);
      if (as_flag) {
        as_guard6.arm(::new (as_::at(as_value5)) as_::cell<as_value5_t>{noisy("chosen")});
        as_run.give(as_::from(as_value5).name); return as_run.suspend(-8);
      as_yield_8: if (as_run.stops()) return as_run.finish();
      }
      static_cast<void>(as_flag ? (void)0 : say("skipped"));
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, views_machine, decltype(yes)>(yes);
ASTREAM_V2_END }

int main() {
  t::run(temporaries());
  t::run(order());
  for (bool yes : {true, false}) {
    t::run(branches(yes));
    t::drain(views(yes));
  }
}
