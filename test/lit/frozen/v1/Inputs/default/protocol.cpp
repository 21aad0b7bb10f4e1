// The public types: runs, misuse, lending, cancellation, patterns and stack.
#include "trace.hpp"

#include <memory>
#include <vector>

using astream::cancellation_token;
using astream::enumerable;
using astream::task;
using t::say;

template <class F> void refused(const char* what, F call) {
  try {
    call();
  } catch (const astream::invalid_operation&) {
    say("refused: ", what);
  }
}

 enumerable<int> countdown(int n) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct countdown_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      while (n > 0) {
        {
          using as_site_t = as_::await<decltype((t::later(n--)))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          static_assert(as_::reserve<countdown_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_0:
          as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_await_0;
          default: goto as_yield_4;
          }
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(n--)}), as_guard.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) return as_run.finish();
          as_run.give(as_site.in(as_run).result());
          return as_run.suspend(-4);
        as_yield_4:
          if (as_run.stops()) return as_run.finish();
        }
      }
    }
    return as_run.fall_off();
  };
  struct countdown_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_countdown, file_protocol_2ecpp, parameter_0_n, await_0_line = 21,
      yield_4_line = 21,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<countdown_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<countdown_machine, 0>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "countdown"; }
  };
  return as_::kick_off<as_result, countdown_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}

struct owner {
  std::vector<std::unique_ptr<int>> items;
};
 enumerable<int> once(owner given) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct once_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(given)&& given) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_yield_4;
    }
    {
      {
        as_run.give(static_cast<int>(given.items.size()));
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct once_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_once, file_protocol_2ecpp, parameter_0_given, yield_4_line = 28,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<once_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "once"; }
  };
  return as_::kick_off<as_result, once_machine, as_::once<decltype(given)>>(as_move_next, given);
  ASTREAM_V1_END
}

 auto lend(std::vector<int>& from) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_enumerable<int&>;
  struct lend_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(from)&& from) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_range_t = decltype((from))&&;
        static constexpr as_::slot<as_range_t> as_range{as_::hoist<lend_machine, 0, as_range_t, 0>::offset};
        ::new (as_range.at(as_run)) as_::cell<as_range_t>{from};
        using as_begin_t = as_::decay<decltype(as_range.in(as_run).begin())>;
        static constexpr as_::slot<as_begin_t> as_begin{as_::hoist<lend_machine, 1, as_begin_t, as_range.end>::offset};
        ::new (as_begin.at(as_run)) as_::cell<as_begin_t>{as_range.in(as_run).begin()};
        using as_end_t = as_::decay<decltype(as_range.in(as_run).end())>;
        static constexpr as_::slot<as_end_t> as_end{as_::hoist<lend_machine, 2, as_end_t, as_begin.end>::offset};
        ::new (as_end.at(as_run)) as_::cell<as_end_t>{as_range.in(as_run).end()};
        for (; as_begin.in(as_run) != as_end.in(as_run); ++as_begin.in(as_run)) {
          typedef int &as_n_t;
          static constexpr as_::slot<as_n_t> as_n{as_::hoist<lend_machine, 3, as_n_t, as_end.end>::offset};
          ::new (as_n.at(as_run)) as_::cell<as_n_t>{*as_begin.in(as_run)};
        as_enter_0:
          as_n_t& n = as_n.in(as_run);
          if (as_run.resuming()) goto as_yield_4;
          {
            {
              as_run.give(n);
              return as_run.suspend(-4);
            as_yield_4:
              if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
    }
    return as_run.fall_off();
  };
  struct lend_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_lend, file_protocol_2ecpp, parameter_0_from, local_3_outer = 0,
      yield_4_line = 32, yield_4_local = 3,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<lend_machine, 0> as_range;
      as_::member<lend_machine, 1> as_begin;
      as_::member<lend_machine, 2> as_end;
      as_::member<lend_machine, 3> n;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<lend_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "lend"; }
  };
  return as_::kick_off<as_result, lend_machine, decltype(from)>(as_move_next, from);
  ASTREAM_V1_END
}

 enumerable<bool>
watch( cancellation_token stop = {}) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<bool>;
  struct watch_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(stop)&& stop) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_yield_4;
    }
    {
      for (;;) {
        {
          as_run.give(stop.is_cancellation_requested());
          return as_run.suspend(-4);
        as_yield_4:
          if (as_run.stops()) return as_run.finish();
        }
      }
    }
    return as_run.fall_off();
  };
  struct watch_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_watch, file_protocol_2ecpp, parameter_0_stop, yield_4_line = 37,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<watch_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "watch"; }
  };
  return as_::kick_off<as_result, watch_machine, as_::cancellation<decltype(stop)>>(as_move_next, stop);
  ASTREAM_V1_END
}

 astream::generator<int> squares() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::generator<int>;
  struct squares_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<squares_machine, 0, as_pending_t, 0>::offset};
      ::new (as_pending.at(as_run)) as_pending_t{};
    as_enter_0:
      as_::guard<as_pending_t> as_guard{as_run, as_pending};
      if (as_run.resuming()) goto as_enter_1;
      goto as_guarded;
      as_finally:;
      ASTREAM_TRY {
        say("generator closed");
      }
      ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_1:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_2;
        {
          typedef int as_i_t;
          static constexpr as_::slot<as_i_t> as_i{as_::hoist<squares_machine, 1, as_i_t, as_pending.end>::offset};
          ::new (as_i.at(as_run)) as_i_t(1);
        as_enter_2:
          as_i_t& i = as_i.in(as_run);
          if (as_run.resuming()) goto as_yield_4;
          for (; ; ++i) {
            {
              as_run.give(i* i);
              return as_run.suspend(-4);
            as_yield_4:
              if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            }
          }
        }
      }
      ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.in(as_run).rethrow(as_run);
      if (as_pending.in(as_run).jump == 1) return as_run.finish();
    }
    return as_run.fall_off();
  };
  struct squares_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_squares, file_protocol_2ecpp, yield_4_line = 42, yield_4_local = 1,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<squares_machine, 0> as_pending;
      as_::member<squares_machine, 1> i;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<squares_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "squares"; }
  };
  return as_::kick_off<as_result, squares_machine>(as_move_next);
  ASTREAM_V1_END
}

namespace foreign {
struct cursor {
  int n = 0;
  t::later<bool> move_next_async() { return t::later(++n < 9); }
  std::pair<int, int> current() const { return {n, -n}; }
  t::pause dispose_async() { return say("cursor closed"), t::pause(); }
};
struct table {};
cursor get_async_enumerator(table) { return {}; }
} // namespace foreign

 auto one() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_task<int>;
  struct one_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    {
      { as_run.give(1); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct one_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_one, file_protocol_2ecpp,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<one_machine>;
    static const char* name() { return "one"; }
  };
  return as_::kick_off<as_result, one_machine>(as_move_next);
  ASTREAM_V1_END
}
 task<int> deep(int n) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct deep_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_flag_t = bool;
        static constexpr as_::temporary<as_flag_t> as_flag{};
        using as_site_t = as_::await<decltype((deep(n - 1)))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_flag)};
        using as_site2_t = as_::await<decltype((t::later(0)))>;
        static constexpr as_::temporary<as_site2_t> as_site2{as_::extent(as_site)};
        static_assert(as_::reserve<deep_machine, 0, 0, as_site2.size, as_site2.alignment, as_::site_at<0, as_site_t, as_site.size>, as_::site_at<1, as_site2_t, as_site2.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4) && as_flag.in(as_run)};
        as_::guard<as_site2_t> as_guard2{as_run, as_site2, as_run.past(1, -4) && !as_flag.in(as_run)};
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_await_0;
        default: goto as_await_1;
        }
        ::new (as_flag.at(as_run)) bool(static_cast<bool>(n));
        if (as_flag.in(as_run)) {
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{deep(n - 1)}), as_guard.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) return as_run.finish();
        }
        if (!as_flag.in(as_run)) {
          static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::later(0)}), as_guard2.arm();
        as_await_1:
          if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
          if (as_run.abandoning()) return as_run.finish();
        }
        { as_run.give(as_flag.in(as_run) ? 1 + as_site.in(as_run).result() : as_site2.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct deep_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_deep, file_protocol_2ecpp, parameter_0_n, await_0_line = 57,
      await_1_line = 57,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<deep_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<deep_machine, 0>;
    static const char* name() { return "deep"; }
  };
  return as_::kick_off<as_result, deep_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}

 task<> loops() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct loops_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef std::vector<int> as_numbers_t;
      static constexpr as_::slot<as_numbers_t> as_numbers{as_::hoist<loops_machine, 0, as_numbers_t, 0>::offset};
      ::new (as_numbers.at(as_run)) as_numbers_t{1, 2};
    as_enter_0:
      as_numbers_t& numbers = as_numbers.in(as_run);
      as_::guard<as_numbers_t> as_guard{as_run, as_numbers};
      switch (as_run.resume) {
      case -1: break;
      case 0: case 1: goto as_enter_1;
      case 2: case 3: goto as_enter_2;
      default: goto as_enter_3;
      }
      {
        using as_loop_t = as_::loop<decltype((lend(numbers)))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<loops_machine, 1, as_loop_t, as_numbers.end>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{lend(numbers)};
      as_enter_1:
        as_::guard<as_loop_t> as_guard2{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_4;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<loops_machine, 2, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_4:
        as_::guard<as_pending_t> as_guard3{as_run, as_pending};
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_enter_5;
        default: goto as_await_1;
        }
      as_enter_5:
        ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_0;
          for (;;) {
          as_await_0:
            if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            int& n = as_loop.in(as_run).current();
            {
              n *= 10;
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        as_finally:;
      as_await_1:
        if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(1);
        if (as_run.abandoning()) return as_run.finish();
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) return as_run.finish();
      }
      say(numbers[0], ' ', numbers[1]);
      {
        using as_loop2_t = as_::loop<decltype((foreign::table()))>;
        static constexpr as_::slot<as_loop2_t> as_loop2{as_::hoist<loops_machine, 3, as_loop2_t, as_numbers.end>::offset};
        ::new (as_loop2.at(as_run)) as_loop2_t{foreign::table()};
      as_enter_2:
        as_::guard<as_loop2_t> as_guard4{as_run, as_loop2};
        if (as_run.resuming()) goto as_enter_8;
        using as_pending2_t = as_::pending;
        static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<loops_machine, 4, as_pending2_t, as_loop2.end>::offset};
        ::new (as_pending2.at(as_run)) as_pending2_t{};
      as_enter_8:
        as_::guard<as_pending2_t> as_guard5{as_run, as_pending2};
        switch (as_run.resume) {
        case -1: break;
        case 2: goto as_enter_9;
        default: goto as_await_3;
        }
      as_enter_9:
        ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_2;
          for (;;) {
          as_await_2:
            if (!((as_step = as_loop2.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(2);
            if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
            if (as_step == as_::step::end) break;
            auto [up, down] = as_loop2.in(as_run).take();
            {
              say(up, ' ', down);
              break;
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
        as_finally2:;
      as_await_3:
        if (!as_loop2.in(as_run).dispose(as_run)) return as_run.suspend(3);
        if (as_run.abandoning()) return as_run.finish();
        as_pending2.in(as_run).rethrow(as_run);
        if (as_pending2.in(as_run).jump == 1) return as_run.finish();
      }
      typedef as_::decay<decltype((countdown(3).get_async_enumerator()))> as_borrowed_t;
      static constexpr as_::slot<as_borrowed_t> as_borrowed{as_::hoist<loops_machine, 5, as_borrowed_t, as_numbers.end>::offset};
      ::new (as_borrowed.at(as_run)) as_::cell<as_borrowed_t>{countdown(3).get_async_enumerator()};
    as_enter_3:
      as_borrowed_t& borrowed = as_borrowed.in(as_run);
      as_::guard<as_borrowed_t> as_guard6{as_run, as_borrowed};
      switch (as_run.resume) {
      case -1: break;
      case 4: case 5: goto as_enter_12;
      case 6: goto as_enter_13;
      default: goto as_enter_14;
      }
      {
        using as_loop3_t = as_::loop<decltype((borrowed))>;
        static constexpr as_::slot<as_loop3_t> as_loop3{as_::hoist<loops_machine, 6, as_loop3_t, as_borrowed.end>::offset};
        ::new (as_loop3.at(as_run)) as_loop3_t{borrowed};
      as_enter_12:
        as_::guard<as_loop3_t> as_guard7{as_run, as_loop3};
        if (as_run.resuming()) goto as_enter_15;
        using as_pending3_t = as_::pending;
        static constexpr as_::slot<as_pending3_t> as_pending3{as_::hoist<loops_machine, 7, as_pending3_t, as_loop3.end>::offset};
        ::new (as_pending3.at(as_run)) as_pending3_t{};
      as_enter_15:
        as_::guard<as_pending3_t> as_guard8{as_run, as_pending3};
        switch (as_run.resume) {
        case -1: break;
        case 4: goto as_enter_16;
        default: goto as_await_5;
        }
      as_enter_16:
        ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_4;
          for (;;) {
          as_await_4:
            if (!((as_step = as_loop3.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(4);
            if (as_run.abandoning()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
            if (as_step == as_::step::end) break;
            int n = as_loop3.in(as_run).take();
            {
              if (n == 3) break;
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending3.in(as_run).keep_current_exception(); }
        as_finally3:;
      as_await_5:
        if (!as_loop3.in(as_run).dispose(as_run)) return as_run.suspend(5);
        if (as_run.abandoning()) return as_run.finish();
        as_pending3.in(as_run).rethrow(as_run);
        if (as_pending3.in(as_run).jump == 1) return as_run.finish();
      }
      {
        using as_site_t = as_::await<decltype((borrowed.next()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<loops_machine, 8, as_borrowed.end, as_site.size, as_site.alignment, as_::site_at<6, as_site_t, as_site.size>>::done);
      as_enter_13:
        as_::guard<as_site_t> as_guard9{as_run, as_site, as_run.past(6, -4)};
        if (as_run.resuming()) goto as_await_6;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{borrowed.next()}), as_guard9.arm();
      as_await_6:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(6);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(say("left open at ", *as_site.in(as_run).result()));
      }
      typedef int as_total_t;
      static constexpr as_::slot<as_total_t> as_total{as_::hoist<loops_machine, 9, as_total_t, as_borrowed.end>::offset};
      ::new (as_total.at(as_run)) as_total_t(0);
    as_enter_14:
      as_total_t& total = as_total.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 7: goto as_enter_20;
      default: goto as_enter_21;
      }
      {
        typedef int as_i_t;
        static constexpr as_::slot<as_i_t> as_i{as_::hoist<loops_machine, 10, as_i_t, as_total.end>::offset};
        ::new (as_i.at(as_run)) as_i_t(0);
      as_enter_20:
        as_i_t& i = as_i.in(as_run);
        if (as_run.resuming()) goto as_enter_22;
        for (; i < 1'000'000; ++i) {
          {
            using as_site2_t = as_::await<decltype((one()))>;
            static constexpr as_::temporary<as_site2_t> as_site2{};
            static_assert(as_::reserve<loops_machine, 11, as_i.end, as_site2.size, as_site2.alignment, as_::site_at<7, as_site2_t, as_site2.size>>::done);
          as_enter_22:
            as_::guard<as_site2_t> as_guard10{as_run, as_site2, as_run.past(7, -4)};
            if (as_run.resuming()) goto as_await_7;
            static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{one()}), as_guard10.arm();
          as_await_7:
            if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(7);
            if (as_run.abandoning()) return as_run.finish();
            static_cast<void>(total += as_site2.in(as_run).result());
          }
        }
      }
      {
        using as_value_t = decltype((' '));
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_site3_t = as_::await<decltype((deep(100'000)))>;
        static constexpr as_::temporary<as_site3_t> as_site3{as_::extent(as_value)};
        static_assert(as_::reserve<loops_machine, 12, as_total.end, as_site3.size, as_site3.alignment, as_::site_at<8, as_site3_t, as_site3.size>>::done);
      as_enter_21:
        as_::guard<as_site3_t> as_guard11{as_run, as_site3, as_run.past(8, -4)};
        if (as_run.resuming()) goto as_await_8;
        ::new (as_value.at(as_run)) as_::cell<as_value_t>{' '};
        static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{deep(100'000)}), as_guard11.arm();
      as_await_8:
        if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(8);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(say(total, as_value.from(as_run), as_site3.in(as_run).result()));
      }
    }
    return as_run.fall_off();
  };
  struct loops_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_loops, file_protocol_2ecpp, local_1_outer = 0, await_0_line = 61,
      await_0_local = 1, await_1_line = 61, await_1_local = 1, local_3_outer = 0,
      await_2_line = 63, await_2_local = 3, await_3_line = 63, await_3_local = 3,
      local_5_outer = 0, local_6_outer = 5, await_4_line = 68, await_4_local = 6,
      await_5_line = 68, await_5_local = 6, await_6_line = 70, await_6_local = 5,
      local_9_outer = 5, local_10_outer = 9, await_7_line = 72, await_7_local = 10,
      await_8_line = 73, await_8_local = 9,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<loops_machine, 0> numbers;
      as_::member<loops_machine, 1> as_loop;
      as_::member<loops_machine, 2> as_pending;
      as_::member<loops_machine, 3> as_loop2;
      as_::member<loops_machine, 4> as_pending2;
      as_::member<loops_machine, 5> borrowed;
      as_::member<loops_machine, 6> as_loop3;
      as_::member<loops_machine, 7> as_pending3;
      as_::member<loops_machine, 8> as_temporaries;
      as_::member<loops_machine, 9> total;
      as_::member<loops_machine, 10> i;
      as_::member<loops_machine, 11> as_temporaries2;
      as_::member<loops_machine, 12> as_temporaries3;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<loops_machine, 1, 3, 6, 8, 11, 12>;
    static const char* name() { return "loops"; }
  };
  return as_::kick_off<as_result, loops_machine>(as_move_next);
  ASTREAM_V1_END
}

 task<int> falls_off(bool yes) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct falls_off_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(yes)&& yes) ASTREAM_FUSE -> as_::step {
    {
      if (!yes) { as_run.give(1); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct falls_off_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_falls_5foff, file_protocol_2ecpp, parameter_0_yes,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<falls_off_machine>;
    static const char* name() { return "falls_off"; }
  };
  return as_::kick_off<as_result, falls_off_machine, decltype(yes)>(as_move_next, yes);
  ASTREAM_V1_END
}

int main() {
  const enumerable<int> stream = countdown(1);
  t::drain(stream);
  t::drain(stream);

  auto items = stream.get_async_enumerator();
  refused("no item", [&] { items.current(); });
  auto pending = items.move_next_async();
  refused("pending", [&] { (void)items.dispose_async(); });
  refused("early", [&] { pending.get_result(); });
  say(t::wait(pending));
  refused("twice", [&] { pending.get_result(); });
  const enumerable<int> single = once({});
  t::drain(single, 0);
  refused("second run", [&] { t::drain(single); });
  refused("no co_return", [] { t::run(falls_off(true)); });

  for (bool cancel_argument : {true, false}) {
    astream::cancellation_source argument, enumerator;
    auto linked = watch(argument.token()).get_async_enumerator(enumerator.token());
    t::wait(linked.move_next_async());
    const bool before = linked.current();
    (cancel_argument ? argument : enumerator).cancel();
    t::wait(linked.move_next_async());
    say(before, " then ", linked.current());
  }

  for (int n : squares())
    if (n > 3) break;

  t::run(loops());
}
