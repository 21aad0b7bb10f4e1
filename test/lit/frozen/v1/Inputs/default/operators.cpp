// Marked functions as the sources, the callables and the consumers of the library's operators.
#include "trace.hpp"

#include <astream/operators.hpp>

using t::say;

 auto numbers(int first, int last) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_enumerable<int>;
  struct numbers_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(first)&& first, decltype(last)&& last) -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<numbers_machine, 0, as_pending_t, 0>::offset};
      ::new (as_pending.at(as_run)) as_pending_t{};
    as_enter_0:
      as_::guard<as_pending_t> as_guard{as_run, as_pending};
      switch (as_run.resume) {
      case -1: break;
      case 0: goto as_enter_1;
      default: goto as_enter_2;
      }
      goto as_guarded;
      as_finally:;
      if (as_run.abandoning()) as_run.skip();
      else {
        {
          using as_site_t = as_::await<decltype((t::later(first)))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          static_assert(as_::reserve<numbers_machine, 1, as_pending.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_1:
          as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
          if (as_run.resuming()) goto as_await_0;
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(first)}), as_guard2.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) { as_run.skip(); return as_run.finish(); }
          static_cast<void>(say("closed ", as_site.in(as_run).result()));
        }
      }
      goto as_done;
      as_guarded:;
    as_enter_2:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_4;
        {
          typedef int as_n_t;
          static constexpr as_::slot<as_n_t> as_n{as_::hoist<numbers_machine, 2, as_n_t, as_pending.end>::offset};
          ::new (as_n.at(as_run)) as_n_t(first);
        as_enter_4:
          as_n_t& n = as_n.in(as_run);
          if (as_run.resuming()) goto as_enter_5;
          for (; n <= last; ++n) {
            {
              using as_site2_t = as_::await<decltype((t::later(n)))>;
              static constexpr as_::temporary<as_site2_t> as_site2{};
              static_assert(as_::reserve<numbers_machine, 3, as_n.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
            as_enter_5:
              as_::guard<as_site2_t> as_guard3{as_run, as_site2, as_run.past(1, -4)};
              switch (as_run.resume) {
              case -1: break;
              case 1: goto as_await_1;
              default: goto as_yield_4;
              }
              static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::later(n)}), as_guard3.arm();
            as_await_1:
              if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              as_run.give(as_site2.in(as_run).result());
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
  struct numbers_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_numbers, file_operators_2ecpp, parameter_0_first, parameter_1_last,
      await_0_line = 9, await_1_line = 10, await_1_local = 2, yield_4_line = 10,
      yield_4_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<numbers_machine, 0> as_pending;
      as_::member<numbers_machine, 1> as_temporaries;
      as_::member<numbers_machine, 2> n;
      as_::member<numbers_machine, 3> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<numbers_machine, 1, 3>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "numbers"; }
  };
  return as_::kick_off<as_result, numbers_machine, decltype(first), decltype(last)>(as_move_next, first, last);
  ASTREAM_V1_END
}

 astream::task<bool> odd(int n) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::task<bool>;
  struct odd_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::later(n % 2 != 0)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<odd_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(n % 2 != 0)}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.give(as_site.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct odd_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_odd, file_operators_2ecpp, parameter_0_n, await_0_line = 13,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<odd_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<odd_machine, 0>;
    static const char* name() { return "odd"; }
  };
  return as_::kick_off<as_result, odd_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}

 astream::task<> consume() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::task<>;
  struct consume_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
    as_enter_0:
      auto as_make = [&] { return []  (int n) -> auto {
  ASTREAM_V1_BEGIN
  namespace as1_ = ::astream::detail::v1;
  using as1_result = astream::inline_task<int>;
  struct lambda_machine;
  auto as1_move_next = [](as1_::run<as1_result>& as1_run, decltype(n)&& n) ASTREAM_FUSE -> as1_::step {
    {
      { as1_run.give(n* n); return as1_run.finish(); }
    }
    return as1_run.fall_off();
  };
  struct lambda_machine {
    int state = -3;
    as1_::current<as1_result> current;
    enum class as1_for_debuggers {
      function_lambda, file_operators_2ecpp, parameter_0_n,
    };
    union as1_locals {
      as1_locals() {} ~as1_locals() {}
      as1_::notes<as1_for_debuggers> as1_for_gdb;
    } locals;
    using astream_waits = as1_::waits<lambda_machine>;
    static const char* name() { return "operator()"; }
  };
  return as1_::kick_off<as1_result, lambda_machine, decltype(n)>(as1_move_next, n);
  ASTREAM_V1_END
}; };
      if (as_run.resuming()) goto as_enter_1;
      typedef const as_::decay<decltype((as_make()))> as_square_t;
      static constexpr as_::slot<as_square_t> as_square{as_::hoist<consume_machine, 0, as_square_t, 0>::offset};
      ::new (as_square.at(as_run)) as_::cell<as_square_t>{as_make()};
    as_enter_1:
      as_square_t& square = as_square.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 0: case 1: goto as_enter_2;
      default: goto as_enter_3;
      }
      {
        using as_value_t = decltype((numbers(1, 9)));
        static constexpr as_::slot<as_value_t> as_value{as_::hoist<consume_machine, 1, as_value_t, as_square.end>::offset};
        using as_value2_t = decltype((astream::filter(odd)));
        static constexpr as_::slot<as_value2_t> as_value2{as_::hoist<consume_machine, 2, as_value2_t, as_value.end>::offset};
        using as_value3_t = decltype((as_value.from(as_run) | as_value2.from(as_run)));
        static constexpr as_::slot<as_value3_t> as_value3{as_::hoist<consume_machine, 3, as_value3_t, as_value2.end>::offset};
        using as_value4_t = decltype((astream::transform(square)));
        static constexpr as_::slot<as_value4_t> as_value4{as_::hoist<consume_machine, 4, as_value4_t, as_value3.end>::offset};
        using as_value5_t = decltype((as_value3.from(as_run) | as_value4.from(as_run)));
        static constexpr as_::slot<as_value5_t> as_value5{as_::hoist<consume_machine, 5, as_value5_t, as_value4.end>::offset};
        using as_value6_t = decltype((3));
        static constexpr as_::slot<as_value6_t> as_value6{as_::hoist<consume_machine, 6, as_value6_t, as_value5.end>::offset};
        using as_value7_t = decltype((astream::take(as_value6.from(as_run))));
        static constexpr as_::slot<as_value7_t> as_value7{as_::hoist<consume_machine, 7, as_value7_t, as_value6.end>::offset};
        using as_loop_t = as_::loop<decltype((as_value5.from(as_run) |
                            as_value7.from(as_run)))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<consume_machine, 8, as_loop_t, as_value7.end>::offset};
      as_enter_2:
        as_::guard<as_value_t> as_guard{as_run, as_value, as_run.past(0, -4)};
        as_::guard<as_value3_t> as_guard2{as_run, as_value3, as_run.past(0, -4)};
        as_::guard<as_value5_t> as_guard3{as_run, as_value5, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_enter_4;
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{numbers(1, 9)}), as_guard.arm();
        ::new (as_value2.at(as_run)) as_::cell<as_value2_t>{astream::filter(odd)};
        static_cast<void>(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_value.from(as_run) | as_value2.from(as_run)}), as_guard2.arm();
        ::new (as_value4.at(as_run)) as_::cell<as_value4_t>{astream::transform(square)};
        static_cast<void>(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{as_value3.from(as_run) | as_value4.from(as_run)}), as_guard3.arm();
        ::new (as_value6.at(as_run)) as_::cell<as_value6_t>{3};
        ::new (as_value7.at(as_run)) as_::cell<as_value7_t>{astream::take(as_value6.from(as_run))};
        ::new (as_loop.at(as_run)) as_loop_t{as_value5.from(as_run) |
                            as_value7.from(as_run)};
      as_enter_4:
        as_::guard<as_loop_t> as_guard4{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_5;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<consume_machine, 9, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_5:
        as_::guard<as_pending_t> as_guard5{as_run, as_pending};
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_enter_6;
        default: goto as_await_1;
        }
      as_enter_6:
        ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_0;
          for (;;) {
          as_await_0:
            if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            int n = as_loop.in(as_run).take();
            {
              say(n);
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
      typedef const astream::enumerable<int> as_erased_t;
      static constexpr as_::slot<as_erased_t> as_erased{as_::hoist<consume_machine, 10, as_erased_t, as_square.end>::offset};
      ::new (as_erased.at(as_run)) as_::cell<as_erased_t>{numbers(10, 12)};
    as_enter_3:
      as_erased_t& erased = as_erased.in(as_run);
      as_::guard<as_erased_t> as_guard6{as_run, as_erased};
      switch (as_run.resume) {
      case -1: break;
      case 2: case 3: goto as_enter_9;
      default: goto as_enter_10;
      }
      {
        using as_value8_t = decltype((numbers(20, 21)));
        static constexpr as_::slot<as_value8_t> as_value8{as_::hoist<consume_machine, 11, as_value8_t, as_erased.end>::offset};
        using as_loop2_t = as_::loop<decltype((astream::zip(erased, as_value8.from(as_run))))>;
        static constexpr as_::slot<as_loop2_t> as_loop2{as_::hoist<consume_machine, 12, as_loop2_t, as_value8.end>::offset};
      as_enter_9:
        as_::guard<as_value8_t> as_guard7{as_run, as_value8, as_run.past(2, -4)};
        if (as_run.resuming()) goto as_enter_11;
        static_cast<void>(::new (as_value8.at(as_run)) as_::cell<as_value8_t>{numbers(20, 21)}), as_guard7.arm();
        ::new (as_loop2.at(as_run)) as_loop2_t{astream::zip(erased, as_value8.from(as_run))};
      as_enter_11:
        as_::guard<as_loop2_t> as_guard8{as_run, as_loop2};
        if (as_run.resuming()) goto as_enter_12;
        using as_pending2_t = as_::pending;
        static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<consume_machine, 13, as_pending2_t, as_loop2.end>::offset};
        ::new (as_pending2.at(as_run)) as_pending2_t{};
      as_enter_12:
        as_::guard<as_pending2_t> as_guard9{as_run, as_pending2};
        switch (as_run.resume) {
        case -1: break;
        case 2: goto as_enter_13;
        default: goto as_await_3;
        }
      as_enter_13:
        ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_2;
          for (;;) {
          as_await_2:
            if (!((as_step = as_loop2.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(2);
            if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
            if (as_step == as_::step::end) break;
            auto [left, right] = as_loop2.in(as_run).take();
            {
              say(left, ' ', right);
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
      {
        using as_value9_t = decltype((astream::merge(erased, erased)));
        static constexpr as_::temporary<as_value9_t> as_value9{};
        using as_value10_t = decltype((astream::sum()));
        static constexpr as_::temporary<as_value10_t> as_value10{as_::extent(as_value9)};
        using as_site_t = as_::await<decltype(((as_value9.from(as_run) | as_value10.from(as_run))))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value10)};
        static_assert(as_::reserve<consume_machine, 14, as_erased.end, as_site.size, as_site.alignment, as_::site_at<4, as_site_t, as_site.size>>::done);
      as_enter_10:
        as_::guard<as_value9_t> as_guard10{as_run, as_value9, as_run.past(4, -4)};
        as_::guard<as_site_t> as_guard11{as_run, as_site, as_run.past(4, -4)};
        if (as_run.resuming()) goto as_await_4;
        static_cast<void>(::new (as_value9.at(as_run)) as_::cell<as_value9_t>{astream::merge(erased, erased)}), as_guard10.arm();
        ::new (as_value10.at(as_run)) as_::cell<as_value10_t>{astream::sum()};
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{(as_value9.from(as_run) | as_value10.from(as_run))}), as_guard11.arm();
      as_await_4:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(4);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(say(as_site.in(as_run).result()));
      }
    }
    return as_run.fall_off();
  };
  struct consume_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_consume, file_operators_2ecpp, local_8_outer = 0, await_0_line = 17,
      await_0_local = 8, await_1_line = 17, await_1_local = 8, local_10_outer = 0,
      local_12_outer = 10, await_2_line = 21, await_2_local = 12, await_3_line = 21,
      await_3_local = 12, await_4_line = 22, await_4_local = 10,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<consume_machine, 0> square;
      as_::member<consume_machine, 1> as_value;
      as_::member<consume_machine, 2> as_value2;
      as_::member<consume_machine, 3> as_value3;
      as_::member<consume_machine, 4> as_value4;
      as_::member<consume_machine, 5> as_value5;
      as_::member<consume_machine, 6> as_value6;
      as_::member<consume_machine, 7> as_value7;
      as_::member<consume_machine, 8> as_loop;
      as_::member<consume_machine, 9> as_pending;
      as_::member<consume_machine, 10> erased;
      as_::member<consume_machine, 11> as_value8;
      as_::member<consume_machine, 12> as_loop2;
      as_::member<consume_machine, 13> as_pending2;
      as_::member<consume_machine, 14> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<consume_machine, 8, 12, 14>;
    static const char* name() { return "consume"; }
  };
  return as_::kick_off<as_result, consume_machine>(as_move_next);
  ASTREAM_V1_END
}

int main() { t::run(consume()); }
