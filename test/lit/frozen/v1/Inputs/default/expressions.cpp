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
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct measure_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(what)&& what, decltype(scale)&& scale, decltype(how)&& how, decltype(unit)&& unit, decltype(offset)&& offset) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::pause()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<measure_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site.in(as_run).result());
      }
      say(what.life.name, how.life.name, unit);
      { as_run.give(scale + static_cast<int>(offset)); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct measure_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_measure, file_expressions_2ecpp, parameter_0_what, parameter_1_scale,
      parameter_2_how, parameter_3_unit, parameter_4_offset, await_0_line = 37,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<measure_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<measure_machine, 0>;
    static const char* name() { return "measure"; }
  };
  return as_::kick_off<as_result, measure_machine, decltype(what), decltype(scale), decltype(how), decltype(unit), decltype(offset)>(as_move_next, what, scale, how, unit, offset);
  ASTREAM_V1_END
}
} // namespace app

 task<int> total(std::initializer_list<app::label> labels) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct total_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(labels)&& labels) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::pause()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<total_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site.in(as_run).result());
      }
      for (const auto& each : labels) say(each.life.name);
      { as_run.give(static_cast<int>(labels.size())); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct total_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_total, file_expressions_2ecpp, parameter_0_labels, await_0_line = 44,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<total_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<total_machine, 0>;
    static const char* name() { return "total"; }
  };
  return as_::kick_off<as_result, total_machine, decltype(labels)>(as_move_next, labels);
  ASTREAM_V1_END
}
 task<int> size_of(const std::vector<std::string>& words) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct size_of_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(words)&& words) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::pause()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<size_of_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site.in(as_run).result());
      }
      { as_run.give(static_cast<int>(words.size() + words.back().size())); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct size_of_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_size_5fof, file_expressions_2ecpp, parameter_0_words, await_0_line = 49,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<size_of_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<size_of_machine, 0>;
    static const char* name() { return "size_of"; }
  };
  return as_::kick_off<as_result, size_of_machine, decltype(words)>(as_move_next, words);
  ASTREAM_V1_END
}
 task<int> feed(const std::function<int(int)>& f, std::string_view text) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct feed_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(f)&& f, decltype(text)&& text) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::pause()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<feed_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site.in(as_run).result());
      }
      { as_run.give(f(static_cast<int>(text.size()))); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct feed_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_feed, file_expressions_2ecpp, parameter_0_f, parameter_1_text,
      await_0_line = 53,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<feed_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<feed_machine, 0>;
    static const char* name() { return "feed"; }
  };
  return as_::kick_off<as_result, feed_machine, decltype(f), decltype(text)>(as_move_next, f, text);
  ASTREAM_V1_END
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

 task<> temporaries() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct temporaries_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    case 0: goto as_enter_0;
    case 1: case 2: goto as_enter_1;
    case 3: goto as_enter_2;
    case 4: goto as_enter_3;
    default: goto as_enter_4;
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
      as_enter_0:
        as_::guard<as_value_t> as_guard{as_run, as_value, as_run.past(0, -4)};
        as_::guard<as_value2_t> as_guard2{as_run, as_value2, as_run.past(0, -4)};
        as_::guard<as_value3_t> as_guard3{as_run, as_value3, as_run.past(0, -4)};
        as_::guard<as_site_t> as_guard4{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{"width"}), as_guard.arm();
        static_cast<void>(::new (as_value2.at(as_run)) as_value2_t{}), as_guard2.arm();
        static_cast<void>(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{"cm"}), as_guard3.arm();
        ::new (as_value4.at(as_run)) as_value4_t( ::app::usual + 1);
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{app::measure(as_value.from(as_run),  ::app::usual, as_value2.from(as_run), as_value3.from(as_run), as_value4.from(as_run))}), as_guard4.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(say(as_site.in(as_run).result()));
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
        static_assert(as_::reserve<temporaries_machine, 1, 0, as_site3.size, as_site3.alignment, as_::site_at<1, as_site2_t, as_site2.size>, as_::site_at<2, as_site3_t, as_site3.size>>::done);
      as_enter_1:
        as_::guard<as_value5_t> as_guard5{as_run, as_value5, as_run.past(1, -4)};
        as_::guard<as_site2_t> as_guard6{as_run, as_site2, as_run.past(1, -4)};
        as_::guard<as_value7_t> as_guard7{as_run, as_value7, as_run.past(2, -4)};
        as_::guard<as_value8_t> as_guard8{as_run, as_value8, as_run.past(2, -4)};
        as_::guard<as_site3_t> as_guard9{as_run, as_site3, as_run.past(2, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 1: goto as_await_1;
        default: goto as_await_2;
        }
        static_cast<void>(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{"depth"}), as_guard5.arm();
        static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{later(2)}), as_guard6.arm();
      as_await_1:
        if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value6.at(as_run)) as_::cell<as_value6_t>{as_site2.in(as_run).result()};
        static_cast<void>(::new (as_value7.at(as_run)) as_value7_t{}), as_guard7.arm();
        static_cast<void>(::new (as_value8.at(as_run)) as_::cell<as_value8_t>{"cm"}), as_guard8.arm();
        ::new (as_value9.at(as_run)) as_value9_t( ::app::usual + 1);
        static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{app::measure(as_value5.from(as_run), as_value6.from(as_run), as_value7.from(as_run), as_value8.from(as_run), as_value9.from(as_run))}), as_guard9.arm();
      as_await_2:
        if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(say(as_site3.in(as_run).result()));
      }
      {
        using as_value10_t = const app::label[2];
        static constexpr as_::temporary<as_value10_t> as_value10{};
        using as_site4_t = as_::await<decltype((total(as_::list_over(as_value10.in(as_run)))))>;
        static constexpr as_::temporary<as_site4_t> as_site4{as_::extent(as_value10)};
        static_assert(as_::reserve<temporaries_machine, 2, 0, as_site4.size, as_site4.alignment, as_::site_at<3, as_site4_t, as_site4.size>>::done);
      as_enter_2:
        as_::guard<as_value10_t> as_guard10{as_run, as_value10, as_run.past(3, -4)};
        as_::guard<as_site4_t> as_guard11{as_run, as_site4, as_run.past(3, -4)};
        if (as_run.resuming()) goto as_await_3;
        static_cast<void>(::new (as_value10.at(as_run)) as_::cell<as_value10_t>{{"a", "b"}}), as_guard10.arm();
        static_cast<void>(::new (as_site4.at(as_run)) as_site4_t{total(as_::list_over(as_value10.in(as_run)))}), as_guard11.arm();
      as_await_3:
        if (!as_site4.in(as_run).poll(as_run)) return as_run.suspend(3);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(say(as_site4.in(as_run).result()));
      }
      {
        using as_value11_t = ::std::vector<std::basic_string<char>>;
        static constexpr as_::temporary<as_value11_t> as_value11{};
        using as_site5_t = as_::await<decltype((size_of(as_value11.from(as_run))))>;
        static constexpr as_::temporary<as_site5_t> as_site5{as_::extent(as_value11)};
        static_assert(as_::reserve<temporaries_machine, 3, 0, as_site5.size, as_site5.alignment, as_::site_at<4, as_site5_t, as_site5.size>>::done);
      as_enter_3:
        as_::guard<as_value11_t> as_guard12{as_run, as_value11, as_run.past(4, -4)};
        as_::guard<as_site5_t> as_guard13{as_run, as_site5, as_run.past(4, -4)};
        if (as_run.resuming()) goto as_await_4;
        static_cast<void>(::new (as_value11.at(as_run)) as_value11_t{"one", std::string(40, 'x')}), as_guard12.arm();
        static_cast<void>(::new (as_site5.at(as_run)) as_site5_t{size_of(as_value11.from(as_run))}), as_guard13.arm();
      as_await_4:
        if (!as_site5.in(as_run).poll(as_run)) return as_run.suspend(4);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(say(as_site5.in(as_run).result()));
      }
      typedef int as_base_t;
      static constexpr as_::slot<as_base_t> as_base{as_::hoist<temporaries_machine, 4, as_base_t, 0>::offset};
      ::new (as_base.at(as_run)) as_base_t(10);
    as_enter_4:
      as_base_t& base = as_base.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 5: goto as_enter_10;
      case 6: goto as_enter_11;
      default: goto as_enter_12;
      }
      {
      as_enter_10:
        auto as_make = [&] { return [base, pad = std::string(30, 'p')](int n) { return base + n + int(pad.size()); }; };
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
        as_::guard<as_value12_t> as_guard14{as_run, as_value12, as_run.past(5, -4)};
        as_::guard<as_value13_t> as_guard15{as_run, as_value13, as_run.past(5, -4)};
        as_::guard<as_value14_t> as_guard16{as_run, as_value14, as_run.past(5, -4)};
        as_::guard<as_value15_t> as_guard17{as_run, as_value15, as_run.past(5, -4)};
        as_::guard<as_site6_t> as_guard18{as_run, as_site6, as_run.past(5, -4)};
        if (as_run.resuming()) goto as_await_5;
        static_cast<void>(::new (as_value12.at(as_run)) as_::cell<as_value12_t>{as_make()}), as_guard14.arm();
        static_cast<void>(::new (as_value13.at(as_run)) as_::cell<as_value13_t>{as_value12.from(as_run)}), as_guard15.arm();
        static_cast<void>(::new (as_value14.at(as_run)) as_::cell<as_value14_t>{std::string(50, 's')}), as_guard16.arm();
        static_cast<void>(::new (as_value15.at(as_run)) as_::cell<as_value15_t>{as_value14.from(as_run) + "!"}), as_guard17.arm();
        static_cast<void>(::new (as_site6.at(as_run)) as_site6_t{feed(
      as_value13.from(as_run),
      as_value15.from(as_run))}), as_guard18.arm();
      as_await_5:
        if (!as_site6.in(as_run).poll(as_run)) return as_run.suspend(5);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(say(as_site6.in(as_run).result()));
      }
      {
        using as_value16_t = decltype((noisy("discarded")));
        static constexpr as_::temporary<as_value16_t> as_value16{};
        using as_value17_t = decltype((noisy("kept")));
        static constexpr as_::temporary<as_value17_t> as_value17{as_::extent(as_value16)};
        using as_site7_t = as_::await<decltype((later(1)))>;
        static constexpr as_::temporary<as_site7_t> as_site7{as_::extent(as_value17)};
        static_assert(as_::reserve<temporaries_machine, 6, as_base.end, as_site7.size, as_site7.alignment, as_::site_at<6, as_site7_t, as_site7.size>>::done);
      as_enter_11:
        as_::guard<as_value16_t> as_guard19{as_run, as_value16, as_run.past(6, -4)};
        as_::guard<as_value17_t> as_guard20{as_run, as_value17, as_run.past(6, -4)};
        as_::guard<as_site7_t> as_guard21{as_run, as_site7, as_run.past(6, -4)};
        if (as_run.resuming()) goto as_await_6;
        static_cast<void>(::new (as_value16.at(as_run)) as_::cell<as_value16_t>{noisy("discarded")}), as_guard19.arm();
        static_cast<void>(::new (as_value17.at(as_run)) as_::cell<as_value17_t>{noisy("kept")}), as_guard20.arm();
        static_cast<void>(::new (as_site7.at(as_run)) as_site7_t{later(1)}), as_guard21.arm();
      as_await_6:
        if (!as_site7.in(as_run).poll(as_run)) return as_run.suspend(6);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>((void)0, say(as_value17.from(as_run).name, as_site7.in(as_run).result()));
      }
      typedef guarded as_shared_t;
      static constexpr as_::slot<as_shared_t> as_shared{as_::hoist<temporaries_machine, 7, as_shared_t, as_base.end>::offset};
      ::new (as_shared.at(as_run)) as_shared_t;
    as_enter_12:
      as_shared_t& shared = as_shared.in(as_run);
      if (as_run.resuming()) goto as_enter_15;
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
        static_assert(as_::reserve<temporaries_machine, 8, as_shared.end, as_site9.size, as_site9.alignment, as_::site_at<7, as_site8_t, as_site8.size>, as_::site_at<8, as_site9_t, as_site9.size>>::done);
      as_enter_15:
        as_::guard<as_value18_t> as_guard22{as_run, as_value18, as_run.past(7, -4)};
        as_::guard<as_site8_t> as_guard23{as_run, as_site8, as_run.past(7, -4)};
        as_::guard<as_site9_t> as_guard24{as_run, as_site9, as_run.past(8, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 7: goto as_await_7;
        default: goto as_await_8;
        }
        static_cast<void>(::new (as_value18.at(as_run)) as_::cell<as_value18_t>{shared.operator->()}), as_guard22.arm();
        ::new (as_value19.at(as_run)) as_::cell<as_value19_t>{as_value18.from(as_run).operator->()};
        static_cast<void>(::new (as_site8.at(as_run)) as_site8_t{later(4)}), as_guard23.arm();
      as_await_7:
        if (!as_site8.in(as_run).poll(as_run)) return as_run.suspend(7);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value20.at(as_run)) as_::cell<as_value20_t>{as_value19.from(as_run)->add(as_site8.in(as_run).result())};
        static_cast<void>(::new (as_site9.at(as_run)) as_site9_t{later(5)}), as_guard24.arm();
      as_await_8:
        if (!as_site9.in(as_run).poll(as_run)) return as_run.suspend(8);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_value20.from(as_run).add(as_site9.in(as_run).result()));
      }
      say(shared.value.n);
    }
    return as_run.fall_off();
  };
  struct temporaries_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_temporaries, file_expressions_2ecpp, await_0_line = 77,
      await_1_line = 78, await_2_line = 78, await_3_line = 79, await_4_line = 80,
      await_5_line = 82, await_5_local = 4, await_6_line = 85, await_6_local = 4,
      local_7_outer = 4, await_7_line = 87, await_7_local = 7, await_8_line = 87,
      await_8_local = 7,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<temporaries_machine, 0> as_temporaries;
      as_::member<temporaries_machine, 1> as_temporaries2;
      as_::member<temporaries_machine, 2> as_temporaries3;
      as_::member<temporaries_machine, 3> as_temporaries4;
      as_::member<temporaries_machine, 4> base;
      as_::member<temporaries_machine, 5> as_temporaries5;
      as_::member<temporaries_machine, 6> as_temporaries6;
      as_::member<temporaries_machine, 7> shared;
      as_::member<temporaries_machine, 8> as_temporaries7;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<temporaries_machine, 0, 1, 2, 3, 5, 6, 8>;
    static const char* name() { return "temporaries"; }
  };
  return as_::kick_off<as_result, temporaries_machine>(as_move_next);
  ASTREAM_V1_END
}

 task<> order() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct order_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef int as_type;
      typedef as_type as_n_t;
      static constexpr as_::slot<as_n_t> as_n{as_::hoist<order_machine, 0, as_n_t, 0>::offset};
      ::new (as_n.at(as_run)) as_n_t(1);
    as_enter_0:
      as_n_t& n = as_n.in(as_run);
      if (as_run.resuming()) goto as_enter_1;
      typedef as_type as_values_t[3];
      static constexpr as_::slot<as_values_t> as_values{as_::hoist<order_machine, 1, as_values_t, as_n.end>::offset};
      ::new (as_values.at(as_run)) as_::cell<as_values_t>{{}};
    as_enter_1:
      as_values_t& values = as_values.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 0: goto as_enter_2;
      case 1: goto as_enter_3;
      case 2: case 3: goto as_enter_4;
      default: goto as_enter_5;
      }
      {
        using as_value_t = as_::bare<decltype((n))>;
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_site_t = as_::await<decltype((later(step(2))))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value)};
        static_assert(as_::reserve<order_machine, 2, as_values.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_2:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        ::new (as_value.at(as_run)) as_value_t(n);
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{later(step(2))}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(n = as_value.from(as_run) + as_site.in(as_run).result());
      }
      {
        using as_site2_t = as_::await<decltype((later(step(7))))>;
        static constexpr as_::temporary<as_site2_t> as_site2{};
        static_assert(as_::reserve<order_machine, 3, as_values.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
      as_enter_3:
        as_::guard<as_site2_t> as_guard2{as_run, as_site2, as_run.past(1, -4)};
        if (as_run.resuming()) goto as_await_1;
        static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{later(step(7))}), as_guard2.arm();
      as_await_1:
        if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(values[step(1)] = as_site2.in(as_run).result());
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
        static_assert(as_::reserve<order_machine, 4, as_values.end, as_site4.size, as_site4.alignment, as_::site_at<2, as_site3_t, as_site3.size>, as_::site_at<3, as_site4_t, as_site4.size>>::done);
      as_enter_4:
        as_::guard<as_site3_t> as_guard3{as_run, as_site3, as_run.past(2, -4)};
        as_::guard<as_site4_t> as_guard4{as_run, as_site4, as_run.past(3, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 2: goto as_await_2;
        default: goto as_await_3;
        }
        ::new (as_value2.at(as_run)) as_::cell<as_value2_t>{step(3)};
        static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{later(4)}), as_guard3.arm();
      as_await_2:
        if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_value2.from(as_run) * as_site3.in(as_run).result()};
        static_cast<void>(::new (as_site4.at(as_run)) as_site4_t{later(2)}), as_guard4.arm();
      as_await_3:
        if (!as_site4.in(as_run).poll(as_run)) return as_run.suspend(3);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(values[as_site4.in(as_run).result()] += as_value3.from(as_run));
      }
      typedef flags as_bits_t;
      static constexpr as_::slot<as_bits_t> as_bits{as_::hoist<order_machine, 5, as_bits_t, as_values.end>::offset};
      ::new (as_bits.at(as_run)) as_bits_t{1, 2};
    as_enter_5:
      as_bits_t& bits = as_bits.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 4: goto as_enter_10;
      default: goto as_enter_11;
      }
      {
        using as_value4_t = as_::bare<decltype((bits.low))>;
        static constexpr as_::temporary<as_value4_t> as_value4{};
        using as_site5_t = as_::await<decltype((later(3U)))>;
        static constexpr as_::temporary<as_site5_t> as_site5{as_::extent(as_value4)};
        static_assert(as_::reserve<order_machine, 6, as_bits.end, as_site5.size, as_site5.alignment, as_::site_at<4, as_site5_t, as_site5.size>>::done);
      as_enter_10:
        as_::guard<as_site5_t> as_guard5{as_run, as_site5, as_run.past(4, -4)};
        if (as_run.resuming()) goto as_await_4;
        ::new (as_value4.at(as_run)) as_value4_t(bits.low);
        static_cast<void>(::new (as_site5.at(as_run)) as_site5_t{later(3U)}), as_guard5.arm();
      as_await_4:
        if (!as_site5.in(as_run).poll(as_run)) return as_run.suspend(4);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(bits.high = as_value4.from(as_run) + as_site5.in(as_run).result());
      }
      typedef counter as_c_t;
      static constexpr as_::slot<as_c_t> as_c{as_::hoist<order_machine, 7, as_c_t, as_bits.end>::offset};
      ::new (as_c.at(as_run)) as_c_t;
    as_enter_11:
      as_c_t& c = as_c.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 5: case 6: case 7: goto as_enter_13;
      default: goto as_enter_14;
      }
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
        static_assert(as_::reserve<order_machine, 8, as_c.end, as_site8.size, as_site8.alignment, as_::site_at<5, as_site6_t, as_site6.size>, as_::site_at<6, as_site7_t, as_site7.size>, as_::site_at<7, as_site8_t, as_site8.size>>::done);
      as_enter_13:
        as_::guard<as_site6_t> as_guard6{as_run, as_site6, as_run.past(5, -4)};
        as_::guard<as_site7_t> as_guard7{as_run, as_site7, as_run.past(6, -4)};
        as_::guard<as_site8_t> as_guard8{as_run, as_site8, as_run.past(7, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 5: goto as_await_5;
        case 6: goto as_await_6;
        default: goto as_await_7;
        }
        ::new (as_value5.at(as_run)) as_::cell<as_value5_t>{c.add(1)};
        static_cast<void>(::new (as_site6.at(as_run)) as_site6_t{later(2)}), as_guard6.arm();
      as_await_5:
        if (!as_site6.in(as_run).poll(as_run)) return as_run.suspend(5);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value6.at(as_run)) as_::cell<as_value6_t>{as_site6.in(as_run).result()};
        static_cast<void>(::new (as_site7.at(as_run)) as_site7_t{later(3)}), as_guard7.arm();
      as_await_6:
        if (!as_site7.in(as_run).poll(as_run)) return as_run.suspend(6);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value7.at(as_run)) as_::cell<as_value7_t>{as_value5.from(as_run)(as_value6.from(as_run), as_site7.in(as_run).result())};
        static_cast<void>(::new (as_site8.at(as_run)) as_site8_t{later(0)}), as_guard8.arm();
      as_await_7:
        if (!as_site8.in(as_run).poll(as_run)) return as_run.suspend(7);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(c[as_site8.in(as_run).result()] = as_value7.from(as_run));
      }
      typedef as_::decay<decltype((&counter::add))> as_member_t;
      static constexpr as_::slot<as_member_t> as_member{as_::hoist<order_machine, 9, as_member_t, as_c.end>::offset};
      ::new (as_member.at(as_run)) as_::cell<as_member_t>{&counter::add};
    as_enter_14:
      as_member_t& member = as_member.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 8: goto as_enter_18;
      default: goto as_enter_19;
      }
      {
        using as_value8_t = as_::bare<decltype((member))>;
        static constexpr as_::temporary<as_value8_t> as_value8{};
        using as_site9_t = as_::await<decltype((later(1)))>;
        static constexpr as_::temporary<as_site9_t> as_site9{as_::extent(as_value8)};
        static_assert(as_::reserve<order_machine, 10, as_member.end, as_site9.size, as_site9.alignment, as_::site_at<8, as_site9_t, as_site9.size>>::done);
      as_enter_18:
        as_::guard<as_site9_t> as_guard9{as_run, as_site9, as_run.past(8, -4)};
        if (as_run.resuming()) goto as_await_8;
        ::new (as_value8.at(as_run)) as_value8_t(member);
        static_cast<void>(::new (as_site9.at(as_run)) as_site9_t{later(1)}), as_guard9.arm();
      as_await_8:
        if (!as_site9.in(as_run).poll(as_run)) return as_run.suspend(8);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>((c.*as_value8.from(as_run))(as_site9.in(as_run).result()));
      }
      typedef std::ostringstream as_out_t;
      static constexpr as_::slot<as_out_t> as_out{as_::hoist<order_machine, 11, as_out_t, as_member.end>::offset};
      ::new (as_out.at(as_run)) as_out_t;
    as_enter_19:
      as_out_t& out = as_out.in(as_run);
      as_::guard<as_out_t> as_guard10{as_run, as_out};
      switch (as_run.resume) {
      case -1: break;
      case 9: case 10: goto as_enter_21;
      case 11: goto as_enter_22;
      default: goto as_enter_23;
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
        static_assert(as_::reserve<order_machine, 12, as_out.end, as_site11.size, as_site11.alignment, as_::site_at<9, as_site10_t, as_site10.size>, as_::site_at<10, as_site11_t, as_site11.size>>::done);
      as_enter_21:
        as_::guard<as_site10_t> as_guard11{as_run, as_site10, as_run.past(9, -4)};
        as_::guard<as_site11_t> as_guard12{as_run, as_site11, as_run.past(10, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 9: goto as_await_9;
        default: goto as_await_10;
        }
        ::new (as_value9.at(as_run)) as_::cell<as_value9_t>{out << step(1) << std::hex};
        static_cast<void>(::new (as_site10.at(as_run)) as_site10_t{later(255)}), as_guard11.arm();
      as_await_9:
        if (!as_site10.in(as_run).poll(as_run)) return as_run.suspend(9);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value10.at(as_run)) as_::cell<as_value10_t>{as_value9.from(as_run) << as_site10.in(as_run).result() << std::endl << "x"};
        static_cast<void>(::new (as_site11.at(as_run)) as_site11_t{later(n)}), as_guard12.arm();
      as_await_10:
        if (!as_site11.in(as_run).poll(as_run)) return as_run.suspend(10);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_value10.from(as_run) << as_site11.in(as_run).result());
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
      as_enter_22:
        as_::guard<as_site12_t> as_guard13{as_run, as_site12, as_run.past(11, -4)};
        if (as_run.resuming()) goto as_await_11;
        ::new (as_value11.at(as_run)) as_::cell<as_value11_t>{step(1)};
        ::new (as_value12.at(as_run)) as_value12_t(n);
        static_cast<void>(::new (as_site12.at(as_run)) as_site12_t{later(n = 50)}), as_guard13.arm();
      as_await_11:
        if (!as_site12.in(as_run).poll(as_run)) return as_run.suspend(11);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_list.at(as_run)) as_list_t{as_value11.from(as_run), as_value12.from(as_run), as_site12.in(as_run).result(), step(2)};
      }
    as_enter_23:
      as_list_t& list = as_list.in(as_run);
      as_::guard<as_list_t> as_guard14{as_run, as_list};
      switch (as_run.resume) {
      case -1: break;
      case 12: case 13: goto as_enter_27;
      default: goto as_enter_28;
      }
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
        static_assert(as_::reserve<order_machine, 16, as_heap.end, as_site14.size, as_site14.alignment, as_::site_at<12, as_site13_t, as_site13.size>, as_::site_at<13, as_site14_t, as_site14.size>>::done);
      as_enter_27:
        as_::guard<as_site13_t> as_guard15{as_run, as_site13, as_run.past(12, -4)};
        as_::guard<as_site14_t> as_guard16{as_run, as_site14, as_run.past(13, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 12: goto as_await_12;
        default: goto as_await_13;
        }
        static_cast<void>(::new (as_site13.at(as_run)) as_site13_t{later(2U)}), as_guard15.arm();
      as_await_12:
        if (!as_site13.in(as_run).poll(as_run)) return as_run.suspend(12);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value13.at(as_run)) as_::cell<as_value13_t>{as_site13.in(as_run).result()};
        ::new (as_value14.at(as_run)) as_::cell<as_value14_t>{step(5)};
        static_cast<void>(::new (as_site14.at(as_run)) as_site14_t{later(6)}), as_guard16.arm();
      as_await_13:
        if (!as_site14.in(as_run).poll(as_run)) return as_run.suspend(13);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_heap.at(as_run)) as_heap_t(new int[as_value13.from(as_run)]{as_value14.from(as_run), as_site14.in(as_run).result()});
      }
    as_enter_28:
      as_heap_t& heap = as_heap.in(as_run);
      as_::guard<as_heap_t> as_guard17{as_run, as_heap};
      using as_site15_t = as_::await<decltype((later(8)))>;
      static constexpr as_::temporary<as_site15_t> as_site15{};
      auto as_make = [&] { return [k = as_site15.in(as_run).result(), n] { return k + n; }; };
      if (as_run.resuming()) goto as_enter_31;
      typedef as_::decay<decltype((as_make()))> as_closure_t;
      static constexpr as_::slot<as_closure_t> as_closure{as_::hoist<order_machine, 17, as_closure_t, as_heap.end>::offset};
      {
        static_assert(as_::reserve<order_machine, 18, as_closure.end, as_site15.size, as_site15.alignment, as_::site_at<14, as_site15_t, as_site15.size>>::done);
      as_enter_31:
        as_::guard<as_site15_t> as_guard18{as_run, as_site15, as_run.past(14, -4)};
        if (as_run.resuming()) goto as_await_14;
        static_cast<void>(::new (as_site15.at(as_run)) as_site15_t{later(8)}), as_guard18.arm();
      as_await_14:
        if (!as_site15.in(as_run).poll(as_run)) return as_run.suspend(14);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_closure.at(as_run)) as_::cell<as_closure_t>{as_make()};
      }
      as_closure_t& closure = as_closure.in(as_run);
      say(n, values[1], values[2], unsigned{bits.high}, c.n, out.str(), list[1], list[2], heap[1],
      closure());
    }
    return as_run.fall_off();
  };
  struct order_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_order, file_expressions_2ecpp, local_1_outer = 0, await_0_line = 93,
      await_0_local = 1, await_1_line = 94, await_1_local = 1, await_2_line = 95,
      await_2_local = 1, await_3_line = 95, await_3_local = 1, local_5_outer = 1,
      await_4_line = 97, await_4_local = 5, local_7_outer = 5, await_5_line = 99,
      await_5_local = 7, await_6_line = 99, await_6_local = 7, await_7_line = 99,
      await_7_local = 7, local_9_outer = 7, await_8_line = 101, await_8_local = 9,
      local_11_outer = 9, await_9_line = 103, await_9_local = 11, await_10_line = 103,
      await_10_local = 11, await_11_line = 104, await_11_local = 11,
      local_13_outer = 11, await_12_line = 105, await_12_local = 13,
      await_13_line = 105, await_13_local = 13, local_15_outer = 13,
      await_14_line = 106, await_14_local = 15, local_17_outer = 15,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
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
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<order_machine, 2, 3, 4, 6, 8, 10, 12, 14, 16, 18>;
    static const char* name() { return "order"; }
  };
  return as_::kick_off<as_result, order_machine>(as_move_next);
  ASTREAM_V1_END
}

 task<> branches(bool yes) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct branches_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(yes)&& yes) ASTREAM_FUSE -> as_::step {
    bool as_test = false;
    switch (as_run.resume) {
    case -1: break;
    case 0: goto as_enter_0;
    case 1: goto as_enter_1;
    default: goto as_enter_2;
    }
    {
      {
        using as_flag_t = bool;
        static constexpr as_::temporary<as_flag_t> as_flag{};
        using as_value_t = decltype((noisy("and")));
        static constexpr as_::temporary<as_value_t> as_value{as_::extent(as_flag)};
        using as_flag2_t = bool;
        static constexpr as_::temporary<as_flag2_t> as_flag2{as_::extent(as_value)};
        using as_site_t = as_::await<decltype((later(true)))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_flag2)};
        static_assert(as_::reserve<branches_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_value_t> as_guard{as_run, as_value, as_run.past(0, -4) && as_flag.in(as_run)};
        as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4) && as_flag.in(as_run) && !as_flag2.in(as_run)};
        if (as_run.resuming()) goto as_await_0;
        ::new (as_flag.at(as_run)) bool(static_cast<bool>(yes));
        if (as_flag.in(as_run)) {
          static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{noisy("and")}), as_guard.arm();
          ::new (as_flag2.at(as_run)) bool(static_cast<bool>(as_value.from(as_run).name.empty()));
          if (!as_flag2.in(as_run)) {
            static_cast<void>(::new (as_site.at(as_run)) as_site_t{later(true)}), as_guard2.arm();
          as_await_0:
            if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
            if (as_run.abandoning()) return as_run.finish();
          }
        }
        static_cast<void>(say(as_flag.in(as_run) && (as_flag2.in(as_run) || as_site.in(as_run).result())));
      }
      {
        using as_flag3_t = bool;
        static constexpr as_::temporary<as_flag3_t> as_flag3{};
        using as_value2_t = decltype((noisy("then")));
        static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_flag3)};
        using as_site2_t = as_::await<decltype((later(std::string("!"))))>;
        static constexpr as_::temporary<as_site2_t> as_site2{as_::extent(as_value2)};
        using as_value3_t = decltype((as_site2.in(as_run).result()));
        static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_site2)};
        using as_value4_t = decltype(((as_flag3.in(as_run) ? as_value2.from(as_run).name + as_value3.from(as_run) : "else")));
        static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
        static_assert(as_::reserve<branches_machine, 1, 0, as_value4.size, as_value4.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
      as_enter_1:
        as_::guard<as_value2_t> as_guard3{as_run, as_value2, as_run.past(1, -4) && as_flag3.in(as_run)};
        as_::guard<as_site2_t> as_guard4{as_run, as_site2, as_run.past(1, -4) && as_flag3.in(as_run)};
        as_::guard<as_value3_t> as_guard5{as_run, as_value3, as_run.past(2, -4) && as_flag3.in(as_run)};
        as_::guard<as_value4_t> as_guard6{as_run, as_value4, as_run.past(2, -4)};
        if (as_run.resuming()) goto as_await_1;
        ::new (as_flag3.at(as_run)) bool(static_cast<bool>(yes));
        if (as_flag3.in(as_run)) {
          static_cast<void>(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{noisy("then")}), as_guard3.arm();
          static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{later(std::string("!"))}), as_guard4.arm();
        as_await_1:
          if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
          if (as_run.abandoning()) return as_run.finish();
          static_cast<void>(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_site2.in(as_run).result()}), as_guard5.arm();
        }
        static_cast<void>(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{(as_flag3.in(as_run) ? as_value2.from(as_run).name + as_value3.from(as_run) : "else")}), as_guard6.arm();
        static_cast<void>(say(as_value4.from(as_run) + noisy("after").name));
      }
      typedef int as_type;
      typedef as_type as_a_t;
      static constexpr as_::slot<as_a_t> as_a{as_::hoist<branches_machine, 2, as_a_t, 0>::offset};
      ::new (as_a.at(as_run)) as_a_t(1);
    as_enter_2:
      as_a_t& a = as_a.in(as_run);
      if (as_run.resuming()) goto as_enter_5;
      typedef as_type as_b_t;
      static constexpr as_::slot<as_b_t> as_b{as_::hoist<branches_machine, 3, as_b_t, as_a.end>::offset};
      ::new (as_b.at(as_run)) as_b_t(2);
    as_enter_5:
      as_b_t& b = as_b.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 2: goto as_enter_6;
      case 3: goto as_enter_7;
      case 4: case 5: case 6: case 7: goto as_enter_8;
      case 8: case 9: goto as_enter_9;
      case 10: goto as_enter_10;
      case 11: case 12: goto as_enter_11;
      case 13: goto as_enter_12;
      case 14: goto as_enter_13;
      default: goto as_enter_14;
      }
      {
        using as_site3_t = as_::await<decltype((later(yes)))>;
        static constexpr as_::temporary<as_site3_t> as_site3{};
        static_assert(as_::reserve<branches_machine, 4, as_b.end, as_site3.size, as_site3.alignment, as_::site_at<2, as_site3_t, as_site3.size>>::done);
      as_enter_6:
        as_::guard<as_site3_t> as_guard7{as_run, as_site3, as_run.past(2, -4)};
        if (as_run.resuming()) goto as_await_2;
        static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{later(yes)}), as_guard7.arm();
      as_await_2:
        if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>((as_site3.in(as_run).result() ? a : b) = 9);
      }
      {
        using as_flag4_t = bool;
        static constexpr as_::temporary<as_flag4_t> as_flag4{};
        using as_site4_t = as_::await<decltype((t::pause()))>;
        static constexpr as_::temporary<as_site4_t> as_site4{as_::extent(as_flag4)};
        static_assert(as_::reserve<branches_machine, 5, as_b.end, as_site4.size, as_site4.alignment, as_::site_at<3, as_site4_t, as_site4.size>>::done);
      as_enter_7:
        as_::guard<as_site4_t> as_guard8{as_run, as_site4, as_run.past(3, -4) && as_flag4.in(as_run)};
        if (as_run.resuming()) goto as_await_3;
        ::new (as_flag4.at(as_run)) bool(static_cast<bool>(yes));
        if (as_flag4.in(as_run)) {
          static_cast<void>(::new (as_site4.at(as_run)) as_site4_t{t::pause()}), as_guard8.arm();
        as_await_3:
          if (!as_site4.in(as_run).poll(as_run)) return as_run.suspend(3);
          if (as_run.abandoning()) return as_run.finish();
        }
        static_cast<void>(as_flag4.in(as_run) ? as_site4.in(as_run).result() : say("no"));
      }
      {
        using as_site5_t = as_::await<decltype((later(std::optional<int>())))>;
        static constexpr as_::temporary<as_site5_t> as_site5{};
        using as_value5_t = decltype((as_site5.in(as_run).result()));
        static constexpr as_::temporary<as_value5_t> as_value5{as_::extent(as_site5)};
        using as_value6_t = decltype((!as_value5.from(as_run)));
        static constexpr as_::temporary<as_value6_t> as_value6{as_::extent(as_value5)};
        using as_site6_t = as_::await<decltype((later(1)))>;
        static constexpr as_::temporary<as_site6_t> as_site6{as_::extent(as_value6)};
        using as_value7_t = decltype((-as_site6.in(as_run).result()));
        static constexpr as_::temporary<as_value7_t> as_value7{as_::extent(as_site6)};
        using as_site7_t = as_::await<decltype((later(1)))>;
        static constexpr as_::temporary<as_site7_t> as_site7{as_::extent(as_value7)};
        using as_value8_t = decltype((as_site7.in(as_run).result()));
        static constexpr as_::temporary<as_value8_t> as_value8{as_::extent(as_site7)};
        using as_site8_t = as_::await<decltype((later(2)))>;
        static constexpr as_::temporary<as_site8_t> as_site8{as_::extent(as_value8)};
        static_assert(as_::reserve<branches_machine, 6, as_b.end, as_site8.size, as_site8.alignment, as_::site_at<4, as_site5_t, as_site5.size>, as_::site_at<5, as_site6_t, as_site6.size>, as_::site_at<6, as_site7_t, as_site7.size>, as_::site_at<7, as_site8_t, as_site8.size>>::done);
      as_enter_8:
        as_::guard<as_site5_t> as_guard9{as_run, as_site5, as_run.past(4, -4)};
        as_::guard<as_site6_t> as_guard10{as_run, as_site6, as_run.past(5, -4)};
        as_::guard<as_site7_t> as_guard11{as_run, as_site7, as_run.past(6, -4)};
        as_::guard<as_site8_t> as_guard12{as_run, as_site8, as_run.past(7, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 4: goto as_await_4;
        case 5: goto as_await_5;
        case 6: goto as_await_6;
        default: goto as_await_7;
        }
        static_cast<void>(::new (as_site5.at(as_run)) as_site5_t{later(std::optional<int>())}), as_guard9.arm();
      as_await_4:
        if (!as_site5.in(as_run).poll(as_run)) return as_run.suspend(4);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value5.at(as_run)) as_::cell<as_value5_t>{as_site5.in(as_run).result()};
        ::new (as_value6.at(as_run)) as_::cell<as_value6_t>{!as_value5.from(as_run)};
        static_cast<void>(::new (as_site6.at(as_run)) as_site6_t{later(1)}), as_guard10.arm();
      as_await_5:
        if (!as_site6.in(as_run).poll(as_run)) return as_run.suspend(5);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value7.at(as_run)) as_::cell<as_value7_t>{-as_site6.in(as_run).result()};
        static_cast<void>(::new (as_site7.at(as_run)) as_site7_t{later(1)}), as_guard11.arm();
      as_await_6:
        if (!as_site7.in(as_run).poll(as_run)) return as_run.suspend(6);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_value8.at(as_run)) as_::cell<as_value8_t>{as_site7.in(as_run).result()};
        static_cast<void>(::new (as_site8.at(as_run)) as_site8_t{later(2)}), as_guard12.arm();
      as_await_7:
        if (!as_site8.in(as_run).poll(as_run)) return as_run.suspend(7);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(say(a, b, as_value6.from(as_run), as_value7.from(as_run),
      as_value8.from(as_run) < as_site8.in(as_run).result()));
      }
      {
        typedef int as_k_t;
        static constexpr as_::slot<as_k_t> as_k{as_::hoist<branches_machine, 7, as_k_t, as_b.end>::offset};
        ::new (as_k.at(as_run)) as_k_t(1);
      as_enter_9:
        as_k_t& k = as_k.in(as_run);
        switch (as_run.resume) {
        case -1: break;
        case 8: goto as_enter_21;
        default: goto as_enter_22;
        }
        using as_value9_t = decltype((noisy("switch")));
        static constexpr as_::temporary<as_value9_t> as_value9{};
        using as_value10_t = decltype((as_value9.from(as_run).name.size()));
        static constexpr as_::temporary<as_value10_t> as_value10{as_::extent(as_value9)};
        using as_site9_t = as_::await<decltype((later(k)))>;
        static constexpr as_::temporary<as_site9_t> as_site9{as_::extent(as_value10)};
        using as_choice_t = as_::bare<decltype((as_value10.from(as_run) + as_site9.in(as_run).result()))>;
        static constexpr as_::slot<as_choice_t> as_choice{as_::hoist<branches_machine, 8, as_choice_t, as_k.end>::offset};
        {
          static_assert(as_::reserve<branches_machine, 9, as_choice.end, as_site9.size, as_site9.alignment, as_::site_at<8, as_site9_t, as_site9.size>>::done);
        as_enter_21:
          as_::guard<as_value9_t> as_guard13{as_run, as_value9, as_run.past(8, -4)};
          as_::guard<as_site9_t> as_guard14{as_run, as_site9, as_run.past(8, -4)};
          if (as_run.resuming()) goto as_await_8;
          static_cast<void>(::new (as_value9.at(as_run)) as_::cell<as_value9_t>{noisy("switch")}), as_guard13.arm();
          ::new (as_value10.at(as_run)) as_::cell<as_value10_t>{as_value9.from(as_run).name.size()};
          static_cast<void>(::new (as_site9.at(as_run)) as_site9_t{later(k)}), as_guard14.arm();
        as_await_8:
          if (!as_site9.in(as_run).poll(as_run)) return as_run.suspend(8);
          if (as_run.abandoning()) return as_run.finish();
          ::new (as_choice.at(as_run)) as_choice_t((as_value10.from(as_run) + as_site9.in(as_run).result()));
        }
        switch (as_choice.in(as_run)) {
          case 7: say("seven");
          {
            using as_site10_t = as_::await<decltype((t::pause()))>;
            static constexpr as_::temporary<as_site10_t> as_site10{};
            static_assert(as_::reserve<branches_machine, 10, as_choice.end, as_site10.size, as_site10.alignment, as_::site_at<9, as_site10_t, as_site10.size>>::done);
          as_enter_22:
            as_::guard<as_site10_t> as_guard15{as_run, as_site10, as_run.past(9, -4)};
            if (as_run.resuming()) goto as_await_9;
            static_cast<void>(::new (as_site10.at(as_run)) as_site10_t{t::pause()}), as_guard15.arm();
          as_await_9:
            if (!as_site10.in(as_run).poll(as_run)) return as_run.suspend(9);
            if (as_run.abandoning()) return as_run.finish();
            static_cast<void>(as_site10.in(as_run).result());
          }
        }
      }
      {
        typedef int as_i_t;
        using as_site11_t = as_::await<decltype((later(0)))>;
        static constexpr as_::temporary<as_site11_t> as_site11{};
        static constexpr as_::slot<as_i_t> as_i{as_::hoist<branches_machine, 11, as_i_t, as_b.end>::offset};
        {
          static_assert(as_::reserve<branches_machine, 12, as_i.end, as_site11.size, as_site11.alignment, as_::site_at<10, as_site11_t, as_site11.size>>::done);
        as_enter_10:
          as_::guard<as_site11_t> as_guard16{as_run, as_site11, as_run.past(10, -4)};
          if (as_run.resuming()) goto as_await_10;
          static_cast<void>(::new (as_site11.at(as_run)) as_site11_t{later(0)}), as_guard16.arm();
        as_await_10:
          if (!as_site11.in(as_run).poll(as_run)) return as_run.suspend(10);
          if (as_run.abandoning()) return as_run.finish();
          ::new (as_i.at(as_run)) as_i_t(as_site11.in(as_run).result());
        }
      as_enter_11:
        as_i_t& i = as_i.in(as_run);
        switch (as_run.resume) {
        case -1: break;
        case 11: goto as_enter_26;
        default: goto as_enter_27;
        }
        for (;;) {
          {
            using as_site12_t = as_::await<decltype((later(i < 3)))>;
            static constexpr as_::temporary<as_site12_t> as_site12{};
            static_assert(as_::reserve<branches_machine, 13, as_i.end, as_site12.size, as_site12.alignment, as_::site_at<11, as_site12_t, as_site12.size>>::done);
          as_enter_26:
            as_::guard<as_site12_t> as_guard17{as_run, as_site12, as_run.past(11, -4)};
            if (as_run.resuming()) goto as_await_11;
            static_cast<void>(::new (as_site12.at(as_run)) as_site12_t{later(i < 3)}), as_guard17.arm();
          as_await_11:
            if (!as_site12.in(as_run).poll(as_run)) return as_run.suspend(11);
            if (as_run.abandoning()) return as_run.finish();
            as_test = static_cast<bool>(as_site12.in(as_run).result());
          }
          if (!static_cast<bool>(as_test)) break;
          {
            if (i == 1) goto as_continue;
            say(i);
          }
          as_continue:;
          {
            using as_site13_t = as_::await<decltype((later(1)))>;
            static constexpr as_::temporary<as_site13_t> as_site13{};
            static_assert(as_::reserve<branches_machine, 14, as_i.end, as_site13.size, as_site13.alignment, as_::site_at<12, as_site13_t, as_site13.size>>::done);
          as_enter_27:
            as_::guard<as_site13_t> as_guard18{as_run, as_site13, as_run.past(12, -4)};
            if (as_run.resuming()) goto as_await_12;
            static_cast<void>(::new (as_site13.at(as_run)) as_site13_t{later(1)}), as_guard18.arm();
          as_await_12:
            if (!as_site13.in(as_run).poll(as_run)) return as_run.suspend(12);
            if (as_run.abandoning()) return as_run.finish();
            static_cast<void>(i += as_site13.in(as_run).result(), say("inc"));
          }
        }
      }
      for (;;) {
        {
          if (--b > 0) goto as_continue2;
        }
        as_continue2:;
        {
          using as_site14_t = as_::await<decltype((later(b > 7)))>;
          static constexpr as_::temporary<as_site14_t> as_site14{};
          static_assert(as_::reserve<branches_machine, 15, as_b.end, as_site14.size, as_site14.alignment, as_::site_at<13, as_site14_t, as_site14.size>>::done);
        as_enter_12:
          as_::guard<as_site14_t> as_guard19{as_run, as_site14, as_run.past(13, -4)};
          if (as_run.resuming()) goto as_await_13;
          static_cast<void>(::new (as_site14.at(as_run)) as_site14_t{later(b > 7)}), as_guard19.arm();
        as_await_13:
          if (!as_site14.in(as_run).poll(as_run)) return as_run.suspend(13);
          if (as_run.abandoning()) return as_run.finish();
          as_test = static_cast<bool>(as_site14.in(as_run).result());
        }
        if (!static_cast<bool>(as_test)) break;
      }
      for (;;) {
        using as_flag5_t = bool;
        static constexpr as_::temporary<as_flag5_t> as_flag5{};
        using as_value11_t = decltype((a--));
        static constexpr as_::temporary<as_value11_t> as_value11{as_::extent(as_flag5)};
        using as_site15_t = as_::await<decltype((later(as_flag5.in(as_run) ? std::optional(as_value11.from(as_run)) : std::nullopt)))>;
        static constexpr as_::temporary<as_site15_t> as_site15{as_::extent(as_value11)};
        typedef as_::decay<decltype((as_site15.in(as_run).result()))> as_item_t;
        static constexpr as_::slot<as_item_t> as_item{as_::hoist<branches_machine, 16, as_item_t, as_b.end>::offset};
        {
          static_assert(as_::reserve<branches_machine, 17, as_item.end, as_site15.size, as_site15.alignment, as_::site_at<14, as_site15_t, as_site15.size>>::done);
        as_enter_13:
          as_::guard<as_site15_t> as_guard20{as_run, as_site15, as_run.past(14, -4)};
          if (as_run.resuming()) goto as_await_14;
          ::new (as_flag5.at(as_run)) bool(static_cast<bool>(a > 7));
          if (as_flag5.in(as_run)) {
            ::new (as_value11.at(as_run)) as_::cell<as_value11_t>{a--};
          }
          static_cast<void>(::new (as_site15.at(as_run)) as_site15_t{later(as_flag5.in(as_run) ? std::optional(as_value11.from(as_run)) : std::nullopt)}), as_guard20.arm();
        as_await_14:
          if (!as_site15.in(as_run).poll(as_run)) return as_run.suspend(14);
          if (as_run.abandoning()) return as_run.finish();
          ::new (as_item.at(as_run)) as_::cell<as_item_t>{as_site15.in(as_run).result()};
        }
        as_item_t& item = as_item.in(as_run);
        if (!static_cast<bool>(item)) break;
        {
          say(*item);
        }
      }
    as_enter_14:
      try {
        if (as_run.resuming()) goto as_enter_32;
        {
          using as_value12_t = decltype((noisy("unwound")));
          static constexpr as_::temporary<as_value12_t> as_value12{};
          using as_flag6_t = bool;
          static constexpr as_::temporary<as_flag6_t> as_flag6{as_::extent(as_value12)};
          using as_site16_t = as_::await<decltype((later("thrown")))>;
          static constexpr as_::temporary<as_site16_t> as_site16{as_::extent(as_flag6)};
          using as_site17_t = as_::await<decltype((t::fail("failed")))>;
          static constexpr as_::temporary<as_site17_t> as_site17{as_::extent(as_site16)};
          static_assert(as_::reserve<branches_machine, 18, as_b.end, as_site17.size, as_site17.alignment, as_::site_at<15, as_site16_t, as_site16.size>, as_::site_at<16, as_site17_t, as_site17.size>>::done);
        as_enter_32:
          as_::guard<as_value12_t> as_guard21{as_run, as_value12, as_run.past(15, -4)};
          as_::guard<as_site16_t> as_guard22{as_run, as_site16, as_run.past(15, -4) && as_flag6.in(as_run)};
          as_::guard<as_site17_t> as_guard23{as_run, as_site17, as_run.past(16, -4) && !as_flag6.in(as_run)};
          switch (as_run.resume) {
          case -1: break;
          case 15: goto as_await_15;
          default: goto as_await_16;
          }
          static_cast<void>(::new (as_value12.at(as_run)) as_::cell<as_value12_t>{noisy("unwound")}), as_guard21.arm();
          ::new (as_flag6.at(as_run)) bool(static_cast<bool>(yes));
          if (as_flag6.in(as_run)) {
            static_cast<void>(::new (as_site16.at(as_run)) as_site16_t{later("thrown")}), as_guard22.arm();
          as_await_15:
            if (!as_site16.in(as_run).poll(as_run)) return as_run.suspend(15);
            if (as_run.abandoning()) return as_run.finish();
          }
          if (!as_flag6.in(as_run)) {
            static_cast<void>(::new (as_site17.at(as_run)) as_site17_t{t::fail("failed")}), as_guard23.arm();
          as_await_16:
            if (!as_site17.in(as_run).poll(as_run)) return as_run.suspend(16);
            if (as_run.abandoning()) return as_run.finish();
          }
          static_cast<void>(say(as_value12.from(as_run).name,
        as_flag6.in(as_run) ? throw std::runtime_error(as_site16.in(as_run).result()) : as_site17.in(as_run).result()));
        }
      }
      catch (const std::exception& error) {
        say(error.what());
      }
    }
    return as_run.fall_off();
  };
  struct branches_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_branches, file_expressions_2ecpp, parameter_0_yes, await_0_line = 112,
      await_1_line = 113, local_3_outer = 2, await_2_line = 115, await_2_local = 3,
      await_3_line = 116, await_3_local = 3, await_4_line = 117, await_4_local = 3,
      await_5_line = 117, await_5_local = 3, await_6_line = 118, await_6_local = 3,
      await_7_line = 118, await_7_local = 3, local_7_outer = 3, await_8_line = 119,
      await_8_local = 7, await_9_line = 120, await_9_local = 7, await_10_line = 122,
      await_10_local = 3, local_11_outer = 3, await_11_line = 122, await_11_local = 11,
      await_12_line = 122, await_12_local = 11, await_13_line = 128, await_13_local = 3,
      await_14_line = 129, await_14_local = 3, local_16_outer = 3, await_15_line = 132,
      await_15_local = 3, await_16_line = 132, await_16_local = 3,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<branches_machine, 0> as_temporaries;
      as_::member<branches_machine, 1> as_temporaries2;
      as_::member<branches_machine, 2> a;
      as_::member<branches_machine, 3> b;
      as_::member<branches_machine, 4> as_temporaries3;
      as_::member<branches_machine, 5> as_temporaries4;
      as_::member<branches_machine, 6> as_temporaries5;
      as_::member<branches_machine, 7> k;
      as_::member<branches_machine, 8> as_choice;
      as_::member<branches_machine, 9> as_temporaries6;
      as_::member<branches_machine, 10> as_temporaries7;
      as_::member<branches_machine, 11> i;
      as_::member<branches_machine, 12> as_temporaries8;
      as_::member<branches_machine, 13> as_temporaries9;
      as_::member<branches_machine, 14> as_temporaries10;
      as_::member<branches_machine, 15> as_temporaries11;
      as_::member<branches_machine, 16> item;
      as_::member<branches_machine, 17> as_temporaries12;
      as_::member<branches_machine, 18> as_temporaries13;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<branches_machine, 0, 1, 4, 5, 6, 9, 10, 12, 13, 14, 15, 17, 18>;
    static const char* name() { return "branches"; }
  };
  return as_::kick_off<as_result, branches_machine, decltype(yes)>(as_move_next, yes);
  ASTREAM_V1_END
}

 enumerable<std::string_view> views(bool yes) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<std::string_view>;
  struct views_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(yes)&& yes) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    case -4: goto as_enter_0;
    case -5: goto as_enter_1;
    case -6: case 0: case -7: goto as_enter_2;
    default: goto as_enter_3;
    }
    {
      {
        using as_value_t = decltype((std::string(40, 'v')));
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_value2_t = decltype((as_value.from(as_run) + "iew"));
        static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
        static_assert(as_::reserve<views_machine, 0, 0, as_value2.size, as_value2.alignment>::done);
      as_enter_0:
        as_::guard<as_value_t> as_guard{as_run, as_value, as_run.past(0, -4)};
        as_::guard<as_value2_t> as_guard2{as_run, as_value2, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_yield_4;
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{std::string(40, 'v')}), as_guard.arm();
        static_cast<void>(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{as_value.from(as_run) + "iew"}), as_guard2.arm();
        as_run.give(as_value2.from(as_run));
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_value3_t = decltype((noisy("braced")));
        static constexpr as_::temporary<as_value3_t> as_value3{};
        static_assert(as_::reserve<views_machine, 1, 0, as_value3.size, as_value3.alignment>::done);
      as_enter_1:
        as_::guard<as_value3_t> as_guard3{as_run, as_value3, as_run.past(0, -5)};
        if (as_run.resuming()) goto as_yield_5;
        static_cast<void>(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{noisy("braced")}), as_guard3.arm();
        as_run.give({as_value3.from(as_run).name.data(), 3});
        return as_run.suspend(-5);
      as_yield_5:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_site_t = as_::await<decltype((later(std::string(30, 'w'))))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        using as_value4_t = decltype((as_site.in(as_run).result()));
        static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_site)};
        static_assert(as_::reserve<views_machine, 2, 0, as_value4.size, as_value4.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_2:
        as_::guard<as_site_t> as_guard4{as_run, as_site, as_run.past(0, -7)};
        as_::guard<as_value4_t> as_guard5{as_run, as_value4, as_run.past(1, -7)};
        switch (as_run.resume) {
        case -1: break;
        case -6: goto as_yield_6;
        case 0: goto as_await_0;
        default: goto as_yield_7;
        }
        as_run.give("first");
        return as_run.suspend(-6);
      as_yield_6:
        if (as_run.stops()) return as_run.finish();
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{later(std::string(30, 'w'))}), as_guard4.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_site.in(as_run).result()}), as_guard5.arm();
        as_run.give(as_value4.from(as_run));
        return as_run.suspend(-7);
      as_yield_7:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_flag_t = bool;
        static constexpr as_::temporary<as_flag_t> as_flag{};
        using as_value5_t = decltype((noisy("chosen")));
        static constexpr as_::temporary<as_value5_t> as_value5{as_::extent(as_flag)};
        static_assert(as_::reserve<views_machine, 3, 0, as_value5.size, as_value5.alignment>::done);
      as_enter_3:
        as_::guard<as_value5_t> as_guard6{as_run, as_value5, as_run.past(1, -8) && as_flag.in(as_run)};
        if (as_run.resuming()) goto as_yield_8;
        ::new (as_flag.at(as_run)) bool(static_cast<bool>(yes));
        if (as_flag.in(as_run)) {
          static_cast<void>(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{noisy("chosen")}), as_guard6.arm();
          as_run.give(as_value5.from(as_run).name);
          return as_run.suspend(-8);
        as_yield_8:
          if (as_run.stops()) return as_run.finish();
        }
        static_cast<void>(as_flag.in(as_run) ? (void)0 : say("skipped"));
      }
    }
    return as_run.fall_off();
  };
  struct views_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_views, file_expressions_2ecpp, parameter_0_yes, yield_4_line = 139,
      yield_5_line = 140, yield_6_line = 141, await_0_line = 141, yield_7_line = 141,
      yield_8_line = 142,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<views_machine, 0> as_temporaries;
      as_::member<views_machine, 1> as_temporaries2;
      as_::member<views_machine, 2> as_temporaries3;
      as_::member<views_machine, 3> as_temporaries4;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<views_machine, 2>;
    static constexpr int yields() { return 5; }
    static const char* name() { return "views"; }
  };
  return as_::kick_off<as_result, views_machine, decltype(yes)>(as_move_next, yes);
  ASTREAM_V1_END
}

int main() {
  t::run(temporaries());
  t::run(order());
  for (bool yes : {true, false}) {
    t::run(branches(yes));
    t::drain(views(yes));
  }
}
