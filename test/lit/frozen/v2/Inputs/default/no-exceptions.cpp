// Clean-ups work with no exceptions to hold pending.
#include <astream/astream.hpp>

#include <cstdio>

auto numbers() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int>;
  struct numbers_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union { as_::pending as_pending; };
    union { as_::await<decltype((astream::yield_now()))> as_site; int i; };
    numbers_machine() {} ~numbers_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"numbers", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_0: as_::guard as_guard{as_run, as_pending};
      switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_2; }
      goto as_guarded;
      as_finally:;
      if (as_run.abandoning()) as_run.skip();
      else {
        ::new (as_::at(as_site)) decltype(as_site){astream::yield_now()};
      as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
        else if (as_await.pending()) return as_run.suspend(0); else { as_run.skip(); return as_run.finish(); }
        std::puts("closed");
      }
      goto as_done;
      as_guarded:;
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_yield_4;
        i = 1;
        for (; ; ++i) {
          as_run.give(i); return as_run.suspend(-4);
        as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
        }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, numbers_machine>();
ASTREAM_V2_END }

astream::task<int> first_above(int limit) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::task<int>;
  struct first_above_machine {
    int state = -3;
    as_::current<as_result> current;
    int limit;
    union { as_::loop<decltype((numbers()))> as_loop; }; union { as_::pending as_pending; };
    first_above_machine(as_::given<decltype(limit)> limit) : limit(limit.take()) {} ~first_above_machine() {}
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"first_above", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      {
        ::new (as_::at(as_loop)) decltype(as_loop){numbers()};
      as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_2; case 1: default: goto as_await_1; }
      as_enter_2: ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_0;
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            int n = as_loop.take();
            if (n > limit) { as_run.give(n); { as_pending.jump = 1; goto as_finally; } }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      { as_run.give(0); return as_run.finish(); }
    }
  };
  return as_::make<as_result, first_above_machine, decltype(limit)>(limit);
ASTREAM_V2_END }

int main() { std::printf("%d\n", astream::sync_wait(first_above(2))); }
