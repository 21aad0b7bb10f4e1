// Clean-ups work with no exceptions to hold pending.
#include <astream/astream.hpp>

#include <cstdio>

 auto numbers() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_enumerable<int>;
  struct numbers_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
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
          using as_site_t = as_::await<decltype((astream::yield_now()))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          static_assert(as_::reserve<numbers_machine, 1, as_pending.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_1:
          as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
          if (as_run.resuming()) goto as_await_0;
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{astream::yield_now()}), as_guard2.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) { as_run.skip(); return as_run.finish(); }
          static_cast<void>(as_site.in(as_run).result());
        }
        std::puts("closed");
      }
      goto as_done;
      as_guarded:;
    as_enter_2:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_4;
        {
          typedef int as_i_t;
          static constexpr as_::slot<as_i_t> as_i{as_::hoist<numbers_machine, 2, as_i_t, as_pending.end>::offset};
          ::new (as_i.at(as_run)) as_i_t(1);
        as_enter_4:
          as_i_t& i = as_i.in(as_run);
          if (as_run.resuming()) goto as_yield_4;
          for (; ; ++i) {
            {
              as_run.give(i);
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
      function_numbers, file_no_2dexceptions_2ecpp, await_0_line = 8, yield_4_line = 11,
      yield_4_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<numbers_machine, 0> as_pending;
      as_::member<numbers_machine, 1> as_temporaries;
      as_::member<numbers_machine, 2> i;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<numbers_machine, 1>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "numbers"; }
  };
  return as_::kick_off<as_result, numbers_machine>(as_move_next);
  ASTREAM_V1_END
}

 astream::task<int> first_above(int limit) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::task<int>;
  struct first_above_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(limit)&& limit) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_loop_t = as_::loop<decltype((numbers()))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<first_above_machine, 0, as_loop_t, 0>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{numbers()};
      as_enter_0:
        as_::guard<as_loop_t> as_guard{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_1;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<first_above_machine, 1, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_1:
        as_::guard<as_pending_t> as_guard2{as_run, as_pending};
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_enter_2;
        default: goto as_await_1;
        }
      as_enter_2:
        ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_0;
          for (;;) {
          as_await_0:
            if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            int n = as_loop.in(as_run).take();
            {
              if (n > limit) { as_run.give(n); { as_pending.in(as_run).jump = 1; goto as_finally; } }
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
      { as_run.give(0); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct first_above_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_first_5fabove, file_no_2dexceptions_2ecpp, parameter_0_limit,
      await_0_line = 15, await_0_local = 0, await_1_line = 15, await_1_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<first_above_machine, 0> as_loop;
      as_::member<first_above_machine, 1> as_pending;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<first_above_machine, 0>;
    static const char* name() { return "first_above"; }
  };
  return as_::kick_off<as_result, first_above_machine, decltype(limit)>(as_move_next, limit);
  ASTREAM_V1_END
}

int main() { std::printf("%d\n", astream::sync_wait(first_above(2))); }
