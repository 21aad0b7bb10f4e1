// Defers, disposals and destructors run once, in one reverse order, on every way out.
#include "trace.hpp"

#include <memory>
#include <optional>

using astream::enumerable;
using astream::task;
using t::noisy;
using t::say;

struct connection {
  noisy life;
  task<> dispose_async() {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
    struct dispose_async_machine {
      int state = -3;
      as_::current<as_result> current;
      connection* as_this;
      union { as_::await<decltype((t::pause()))> as_site; };
      dispose_async_machine(as_::given<decltype(as_this)> as_this) : as_this(as_this.take()) {}
      ~dispose_async_machine() {}
      static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"dispose_async", 0}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        switch (state) { case -1: break; case 0: default: goto as_await_0; }
        ::new (as_::at(as_site)) decltype(as_site){t::pause()};
      as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
        say("close ", as_this->life.name);
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, dispose_async_machine, decltype(this)>(this);
  ASTREAM_V2_END }
};

enumerable<int> layered() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct layered_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union { noisy first; };
    union { as_::pending as_pending; }; typedef  connection as_type;
    union { as_type a; };
    union { as_::pending as_pending2; };
    union { as_type b; };
    union { as_::pending as_pending3; };
    union {  std::unique_ptr<connection> none; };
    union { as_::pending as_pending4; }; union { as_::pending as_pending5; };
    union { as_::pending as_pending6; noisy last; };
    union {
      as_::await<decltype((t::later(2)))> as_site; as_::await<decltype((t::later(1)))> as_site2;
      as_::await<decltype(as_::dispose(static_cast<decltype(none)&>(none)))> as_site4;
      as_::await<decltype(as_::dispose(static_cast<decltype(b)&>(b)))> as_site5;
      as_::await<decltype(as_::dispose(static_cast<decltype(a)&>(a)))> as_site6;
    };
    layered_machine() {} ~layered_machine() {}
    static constexpr as_::facts<decltype(as_site), decltype(as_site2), decltype(as_site4), decltype(as_site5), decltype(as_site6)> astream_facts() { return {"layered", 2}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(first)) decltype(first)("first");
    as_enter_0: as_::guard as_guard{as_run, first}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending}; if (as_run.resuming()) goto as_enter_2;
      goto as_guarded;
      as_finally:;
      ASTREAM_TRY {
        say("plain sees ", first.name);
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_3;
        ::new (as_::at(a)) decltype(a){noisy("a")};
      as_enter_3: as_::guard as_guard3{as_run, a}; if (as_run.resuming()) goto as_enter_4;
        ::new (as_::at(as_pending2)) decltype(as_pending2){};
      as_enter_4: as_::guard as_guard4{as_run, as_pending2};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case 2: case -4: case -5: case 3: case 4: goto as_enter_5;
          case 5: default: goto as_await_5;
        }
      as_enter_5: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_7;
          ::new (as_::at(b)) decltype(b){noisy("b")};
        as_enter_7: as_::guard as_guard5{as_run, b}; if (as_run.resuming()) goto as_enter_8;
          ::new (as_::at(as_pending3)) decltype(as_pending3){};
        as_enter_8: as_::guard as_guard6{as_run, as_pending3};
          switch (as_run.resume) {
            case -1: break; case 0: case 1: case 2: case -4: case -5: case 3: goto as_enter_9;
            case 4: default: goto as_await_4;
          }
        as_enter_9: ASTREAM_TRY {
            if (as_run.resuming()) goto as_enter_11;
            ::new (as_::at(none)) decltype(none);
          as_enter_11: as_::guard as_guard7{as_run, none}; if (as_run.resuming()) goto as_enter_12;
            ::new (as_::at(as_pending4)) decltype(as_pending4){};
          as_enter_12: as_::guard as_guard8{as_run, as_pending4};
            switch (as_run.resume) {
              case -1: break; case 0: case 1: case 2: case -4: case -5: goto as_enter_13;
              case 3: default: goto as_await_3;
            }
          as_enter_13: ASTREAM_TRY {
              if (as_run.resuming()) goto as_enter_15;
              ::new (as_::at(as_pending5)) decltype(as_pending5){};
            as_enter_15: as_::guard as_guard9{as_run, as_pending5};
              switch (as_run.resume) { case -1: break; case 0: case 1: goto as_enter_16; default: goto as_enter_17; }
              goto as_guarded2;
              as_finally5:;
              if (as_run.abandoning()) as_run.skip();
              else {
                ::new (as_::at(as_pending6)) decltype(as_pending6){};
              as_enter_16: as_::guard as_guard10{as_run, as_pending6};
                switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_enter_19; }
                goto as_guarded3;
                as_finally6:;
                if (as_run.abandoning()) as_run.skip();
                else {
                  ::new (as_::at(as_site)) decltype(as_site){t::later(2)};
                as_await_0: if (as_::awaiting as_await{as_run, as_site})
                    static_cast<void>(say("inner ", as_site.result()));
                  else if (as_await.pending()) return as_run.suspend(0);
                  else { as_run.skip(); { as_pending4.jump = 1; goto as_finally4; } }
                }
                goto as_done3;
                as_guarded3:;
              as_enter_19: ASTREAM_TRY {
                  if (as_run.resuming()) goto as_await_1;
                  ::new (as_::at(as_site2)) decltype(as_site2){t::later(1)};
                as_await_1: if (as_::awaiting as_await{as_run, as_site2})
                    static_cast<void>(say("outer ", as_site2.result()));
                  else if (as_await.pending()) return as_run.suspend(1);
                  else { as_run.skip(); { as_pending6.jump = 1; goto as_finally6; } }
                }
                ASTREAM_CATCH_ALL { as_pending6.keep_current_exception(); }
                goto as_finally6;
                as_done3:;
                as_pending6.rethrow(as_run);
                if (as_pending6.jump == 1) { as_pending4.jump = 1; goto as_finally4; }
              }
              goto as_done2;
              as_guarded2:;
            as_enter_17: ASTREAM_TRY {
                if (as_run.resuming()) goto as_enter_21;
                ::new (as_::at(last)) decltype(last)("last");
              as_enter_21: as_::guard as_guard13{as_run, last};
                switch (as_run.resume) {
                  case -1: break; case 2: case -4: goto as_enter_22; case -5: default: goto as_yield_5;
                }
                {
                as_enter_22: as_::guard as_guard14{as_run, as_site2, as_run.past(2, -4)};
                  switch (as_run.resume) { case -1: break; case 2: goto as_await_2; case -4: default: goto as_yield_4; }
                  as_guard14.arm(::new (as_::at(as_site2)) decltype(as_site2){t::later(1)});
                as_await_2: if (!as_site2.poll(as_run)) return as_run.suspend(2);
                  if (as_run.abandoning()) { as_pending5.jump = 1; goto as_finally5; }
                  as_run.give(as_site2.result()); return as_run.suspend(-4);
                as_yield_4: if (as_run.stops()) { as_pending5.jump = 1; goto as_finally5; }
                }
                as_run.give(2); return as_run.suspend(-5);
              as_yield_5: if (as_run.stops()) { as_pending5.jump = 1; goto as_finally5; }
              }
              ASTREAM_CATCH_ALL { as_pending5.keep_current_exception(); }
              goto as_finally5;
              as_done2:;
              as_pending5.rethrow(as_run);
              if (as_pending5.jump == 1) { as_pending4.jump = 1; goto as_finally4; }
            }
            ASTREAM_CATCH_ALL { as_pending4.keep_current_exception(); }
            as_finally4:;
            if (as_::needs_disposal(static_cast<decltype(none)&>(none))) {
              if (as_run.abandoning()) as_run.skip();
              else {
                ::new (as_::at(as_site4)) decltype(as_site4){as_::dispose(static_cast<decltype(none)&>(none))};
              as_await_3: if (as_::awaiting as_await{as_run, as_site4}) static_cast<void>(as_site4.result());
                else if (as_await.pending()) return as_run.suspend(3);
                else { as_run.skip(); { as_pending3.jump = 1; goto as_finally3; } }
              }
            }
            as_pending4.rethrow(as_run);
            if (as_pending4.jump == 1) { as_pending3.jump = 1; goto as_finally3; }
          }
          ASTREAM_CATCH_ALL { as_pending3.keep_current_exception(); }
          as_finally3:;
          if (as_::needs_disposal(static_cast<decltype(b)&>(b))) {
            if (as_run.abandoning()) as_run.skip();
            else {
              ::new (as_::at(as_site5)) decltype(as_site5){as_::dispose(static_cast<decltype(b)&>(b))};
            as_await_4: if (as_::awaiting as_await{as_run, as_site5}) static_cast<void>(as_site5.result());
              else if (as_await.pending()) return as_run.suspend(4);
              else { as_run.skip(); { as_pending2.jump = 1; goto as_finally2; } }
            }
          }
          as_pending3.rethrow(as_run);
          if (as_pending3.jump == 1) { as_pending2.jump = 1; goto as_finally2; }
        }
        ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
        as_finally2:;
        if (as_::needs_disposal(static_cast<decltype(a)&>(a))) {
          if (as_run.abandoning()) as_run.skip();
          else {
            ::new (as_::at(as_site6)) decltype(as_site6){as_::dispose(static_cast<decltype(a)&>(a))};
          as_await_5: if (as_::awaiting as_await{as_run, as_site6}) static_cast<void>(as_site6.result());
            else if (as_await.pending()) return as_run.suspend(5);
            else { as_run.skip(); { as_pending.jump = 1; goto as_finally; } }
          }
        }
        as_pending2.rethrow(as_run);
        if (as_pending2.jump == 1) { as_pending.jump = 1; goto as_finally; }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, layered_machine>();
ASTREAM_V2_END }

enumerable<int> jumps() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct jumps_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    int i;
    union { as_::pending as_pending; };
    union { as_::await<decltype((t::later(i)))> as_site; as_::pending as_pending2; };
    jumps_machine() {} ~jumps_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"jumps", 2}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: case -4: goto as_enter_0; case -5: default: goto as_yield_5; }
      i = 0;
      for (; i < 5; ++i) {
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_0: as_::guard as_guard{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_3; }
        goto as_guarded;
        as_finally:;
        if (as_run.abandoning()) as_run.skip();
        else {
          ::new (as_::at(as_site)) decltype(as_site){t::later(i)};
        as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(say("pass ", as_site.result()));
          else if (as_await.pending()) return as_run.suspend(0); else { as_run.skip(); return as_run.finish(); }
        }
        goto as_done;
        as_guarded:;
      as_enter_3: ASTREAM_TRY {
          if (as_run.resuming()) goto as_yield_4;
          if (i == 0) { as_pending.jump = 1; goto as_finally; }
          switch (i) {
            case 1:;
            {
              ::new (as_::at(as_pending2)) decltype(as_pending2){};
              as_::guard as_guard3{as_run, as_pending2};
              goto as_guarded2;
              as_finally2:;
              ASTREAM_TRY {
                say("case");
              }
              ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
              goto as_done2;
              as_guarded2:;
              ASTREAM_TRY {
                { as_pending2.jump = 1; goto as_finally2; }
              }
              ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
              goto as_finally2;
              as_done2:;
              as_pending2.rethrow(as_run);
              if (as_pending2.jump == 1) break;
            }
            default: { as_pending.jump = 2; goto as_finally; }
          }
          as_run.give(i); return as_run.suspend(-4);
        as_yield_4: if (as_run.stops()) { as_pending.jump = 3; goto as_finally; }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        goto as_finally;
        as_done:;
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) continue;
        if (as_pending.jump == 2) goto out;
        if (as_pending.jump == 3) return as_run.finish();
      }
      out:;
      as_run.give(9); return as_run.suspend(-5);
    as_yield_5: if (as_run.stops()) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, jumps_machine>();
ASTREAM_V2_END }

task<int> replaced() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct replaced_machine {
    int state = -3;
    as_::current<as_result> current;
    union { as_::caught as_caught; }; union { as_::pending as_pending; }; union { as_::pending as_pending2; };
    union { as_::await<decltype((t::fail("from the defer")))> as_site; as_::await<decltype((t::pause()))> as_site2; };
    replaced_machine() {} ~replaced_machine() {}
    static constexpr as_::facts<decltype(as_site), decltype(as_site2)> astream_facts() { return {"replaced", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
    as_enter_0: try {
        switch (as_run.resume) { case -1: break; case 1: as_caught.reenter(); case 0: default: goto as_enter_1; }
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard{as_run, as_pending}; if (as_run.resuming()) goto as_enter_2;
        goto as_guarded;
        as_finally:;
        ASTREAM_TRY {
          say("still runs");
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        goto as_done;
        as_guarded:;
      as_enter_2: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_3;
          ::new (as_::at(as_pending2)) decltype(as_pending2){};
        as_enter_3: as_::guard as_guard2{as_run, as_pending2}; if (as_run.resuming()) goto as_await_0;
          goto as_guarded2;
          as_finally2:;
          if (as_run.abandoning()) as_run.skip();
          else {
            ::new (as_::at(as_site)) decltype(as_site){t::fail("from the defer")};
          as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
            else if (as_await.pending()) return as_run.suspend(0);
            else { as_run.skip(); { as_pending.jump = 1; goto as_finally; } }
          }
          goto as_done2;
          as_guarded2:;
          ASTREAM_TRY {
            { as_run.give(1); { as_pending2.jump = 1; goto as_finally2; } }
          }
          ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
          goto as_finally2;
          as_done2:;
          as_pending2.rethrow(as_run);
          if (as_pending2.jump == 1) { as_pending.jump = 1; goto as_finally; }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        goto as_finally;
        as_done:;
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      catch (const std::exception& error) {
        if (as_run.resuming()) goto as_enter_5;
        ::new (as_::at(as_caught)) decltype(as_caught){};
      as_enter_5: as_::guard as_guard4{as_run, as_caught}; if (as_run.resuming()) goto as_await_1;
        ::new (as_::at(as_site2)) decltype(as_site2){t::pause()};
      as_await_1: if (!as_::await_and_drop(as_run, as_site2)) return as_run.leave(1);
        say("caught ", error.what());
      }
      { as_run.give(2); return as_run.finish(); }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, replaced_machine>();
ASTREAM_V2_END }

enumerable<int> in_handler() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct in_handler_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union { as_::caught as_caught; };
    const void *address;
    union { as_::loop<decltype((jumps()))> as_loop; }; union { as_::pending as_pending; };
    int n;
    in_handler_machine() {} ~in_handler_machine() {}
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"in_handler", 2}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
    as_enter_0: try {
        if (as_run.resuming()) as_caught.reenter();
        throw std::runtime_error("original");
      }
      catch (std::runtime_error& error) {
        if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_caught)) decltype(as_caught){};
      as_enter_1: as_::guard as_guard{as_run, as_caught};
        switch (as_run.resume) { case -1: break; case -4: goto as_yield_4; default: goto as_enter_3; }
        address = &error;
        as_run.give(1); if (as_run.delivers()) return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
        {
          ::new (as_::at(as_loop)) decltype(as_loop){jumps()};
        as_enter_3: as_::guard as_guard2{as_run, as_loop}; if (as_run.resuming()) goto as_enter_4;
          ::new (as_::at(as_pending)) decltype(as_pending){};
        as_enter_4: as_::guard as_guard3{as_run, as_pending};
          switch (as_run.resume) { case -1: break; case 0: case -5: goto as_enter_5; case 1: default: goto as_await_1; }
        as_enter_5: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -5: default: goto as_yield_5; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              n = as_loop.take();
              as_run.give(n); if (as_run.delivers()) return as_run.suspend(-5);
            as_yield_5: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
              break;
            }
          }
          ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
          as_finally:;
        as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
          as_pending.rethrow(as_run);
          if (as_pending.jump == 1) return as_run.finish();
        }
        say("same object ", address == &error);
        throw;
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, in_handler_machine>();
ASTREAM_V2_END }

task<> consumer() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct consumer_machine {
    int state = -3;
    as_::current<as_result> current;
    union { as_::loop<decltype((layered()))> as_loop; }; union { as_::pending as_pending; };
    consumer_machine() {} ~consumer_machine() {}
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"consumer", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      {
        ::new (as_::at(as_loop)) decltype(as_loop){layered()};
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
            const int& n = as_loop.current();
            say("got ", n);
            { as_pending.jump = 1; goto as_finally; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, consumer_machine>();
ASTREAM_V2_END }

enumerable<int> relay() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct relay_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union { as_::pending as_pending; }; union { as_::loop<decltype((layered()))> as_loop; };
    union { as_::pending as_pending2; };
    int n;
    union { as_::await<decltype((t::later(n)))> as_site; };
    relay_machine() {} ~relay_machine() {}
    static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"relay", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_0: as_::guard as_guard{as_run, as_pending}; if (as_run.resuming()) goto as_enter_1;
      goto as_guarded;
      as_finally:;
      ASTREAM_TRY {
        say("relay over");
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_1: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_2;
        ::new (as_::at(as_loop)) decltype(as_loop){layered()};
      as_enter_2: as_::guard as_guard2{as_run, as_loop}; if (as_run.resuming()) goto as_enter_3;
        ::new (as_::at(as_pending2)) decltype(as_pending2){};
      as_enter_3: as_::guard as_guard3{as_run, as_pending2};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case -4: goto as_enter_4; case 2: default: goto as_await_2;
        }
      as_enter_4: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_7; }
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending2.jump = 1; goto as_finally2; }
            if (as_step == as_::step::end) break;
            n = as_loop.take();
          as_enter_7: as_::guard as_guard4{as_run, as_site, as_run.past(1, -4)};
            switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_yield_4; }
            as_guard4.arm(::new (as_::at(as_site)) decltype(as_site){t::later(n)});
          as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
            if (as_run.abandoning()) { as_pending2.jump = 1; goto as_finally2; }
            as_run.give(as_site.result()); return as_run.suspend(-4);
          as_yield_4: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
        as_finally2:;
      as_await_2: if (!as_loop.dispose(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
        as_pending2.rethrow(as_run);
        if (as_pending2.jump == 1) { as_pending.jump = 1; goto as_finally; }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, relay_machine>();
ASTREAM_V2_END }

enumerable<int> handles_its_own() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct handles_its_own_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union { as_::pending as_pending; };
    union { as_::pending as_pending2; as_::await<decltype((t::later(1)))> as_site; };
    handles_its_own_machine() {} ~handles_its_own_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"handles_its_own", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_0: as_::guard as_guard{as_run, as_pending}; if (as_run.resuming()) goto as_enter_1;
      goto as_guarded;
      as_finally:;
      ASTREAM_TRY {
        try {
          ::new (as_::at(as_pending2)) decltype(as_pending2){};
          as_::guard as_guard2{as_run, as_pending2};
          goto as_guarded2;
          as_finally2:;
          ASTREAM_TRY {
            throw std::runtime_error("inner");
          }
          ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
          goto as_done2;
          as_guarded2:;
          ASTREAM_TRY {
          }
          ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
          goto as_finally2;
          as_done2:;
          as_pending2.rethrow();
        }
        catch (const std::exception& error) {
          say("handled ", error.what());
        }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_1: ASTREAM_TRY {
        as_::guard as_guard3{as_run, as_site, as_run.past(0, -4)};
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_yield_4; }
        as_guard3.arm(::new (as_::at(as_site)) decltype(as_site){t::later(1)});
      as_await_0: if (!as_site.poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
        as_run.give(as_site.result()); if (as_run.delivers()) return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, handles_its_own_machine>();
ASTREAM_V2_END }

int main() {
  t::abandon_at(handles_its_own(), 1);

  t::run(consumer());

  t::drain(jumps());

  say(t::run(replaced()));

  t::drain(in_handler());

  astream::set_abandon_handler([](const char* function) { say("skipped in ", function); });
  for (int wait : {1, 2}) // in the source, and then in the loop's body
    t::abandon_at(relay(), wait);
}
