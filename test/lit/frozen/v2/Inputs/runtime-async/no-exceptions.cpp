// Clean-ups work with no exceptions to hold pending.
#include <astream/astream.hpp>

#include <cstdio>

auto numbers() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int>;
  struct numbers_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<numbers_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
      {
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<numbers_machine, 1, as_pending_t, as_native.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_0: as_::guard as_guard{as_run, as_pending.member(as_run)};
        auto as_guard2 = as_run.on_abandon([&] { as_run.skip(); }); if (as_run.resuming()) goto as_enter_1;
        goto as_guarded;
        as_finally:;
        if (as_run.abandoning()) as_run.skip();
        else {
          co_await astream::yield_now();
          std::puts("closed");
        }
        goto as_done;
        as_guarded:;
      as_enter_1: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_2;
          {
            typedef int as_i_t;
            static constexpr as_::slot<as_i_t> as_i{as_::hoist<numbers_machine, 2, as_i_t, as_pending.end>::offset};
            as_i.in(as_run) = 1;
          as_enter_2: as_i_t& i = as_i.in(as_run); if (as_run.resuming()) goto as_yield_4;
            for (; ; ++i) {
              {
                as_run.give(i); { as_run.suspend(-4); goto as_suspended; }
              as_yield_4: if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              }
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        goto as_finally;
        as_done:;
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) co_return;
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct numbers_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<numbers_machine, 0> as_native;
      as_::member<numbers_machine, 1> as_pending;
      as_::member<numbers_machine, 2> i;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 1; }
    static const char* name() { return "numbers"; }
  };
  return as_::kick_off<as_result, numbers_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

astream::task<int> first_above(int limit) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::task<int>;
  struct first_above_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(limit)&& limit) -> as_::native_frame<as_result> {
    as_::step as_step{};
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<first_above_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      {
        using as_loop_t = as_::loop<decltype((numbers()))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<first_above_machine, 1, as_loop_t, as_native.end>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{numbers()};
        as_::guard as_guard{as_run, as_loop.member(as_run)};
        auto as_guard2 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<first_above_machine, 2, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
        as_::guard as_guard3{as_run, as_pending.member(as_run)};
        ASTREAM_TRY {
          for (;;) {
            co_await as_run.until([&] { return as_::over(as_step = as_loop.in(as_run).move(as_run)); });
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
        co_await as_run.until([&] { return as_loop.in(as_run).dispose(as_run); });
        if (as_run.abandoning()) co_return;
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) co_return;
      }
      { as_run.give(0); co_return; }
    }
  };
  struct first_above_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<first_above_machine, 0> as_native;
      as_::member<first_above_machine, 1> as_loop;
      as_::member<first_above_machine, 2> as_pending;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "first_above"; }
  };
  return as_::kick_off<as_result, first_above_machine, decltype(limit)>(as_::native(as_move_next), limit);
ASTREAM_V2_END }

int main() { std::printf("%d\n", astream::sync_wait(first_above(2))); }
