// The stages of pipelines.hpp. It has no include guard, so that one program can hold several
// lowerings of it, each in a namespace.
#include "trace.hpp"

struct stages {
  static const char* place() { return astream::executor::current() ? " on the loop" : ""; }

  /// Waits before every other item, and throws in place of the item `failing`.
  static auto
  source(int failing, astream::cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int>;
    struct source_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      int failing;
      astream::cancellation_token stop;
      union { t::noisy life; };
      union { as_::pending as_pending; };
      union {
        as_::await<decltype((t::pause()))> as_site; as_::await<decltype((t::fail("from the source")))> as_site3;
      };
      int n;
      source_machine(as_::given<decltype(failing)> failing, as_::given<decltype(stop)> stop)
        : failing(failing.take()), stop(stop.take()) {} ~source_machine() {}
      auto astream_parameters() { return as_::tie(failing, stop); }
      static constexpr as_::facts<decltype(as_site), decltype(as_site3)> astream_facts() { return {"source", 1}; }
      as_::step move_next(as_::run<as_result>& as_run) {
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(life)) decltype(life)("source");
      as_enter_0: as_::guard as_guard{as_run, life}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_3; }
        goto as_guarded;
        as_finally:;
        if (as_run.abandoning()) as_run.skip();
        else {
          ::new (as_::at(as_site)) decltype(as_site){t::pause()};
        as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
          else if (as_await.pending()) return as_run.suspend(0); else { as_run.skip(); return as_run.finish(); }
          t::say("source closed", place());
        }
        goto as_done;
        as_guarded:;
      as_enter_3: ASTREAM_TRY {
          switch (as_run.resume) {
            case -1: break; case 1: goto as_await_1; case 2: goto as_await_2; case -4: default: goto as_yield_4;
          }
          n = 1;
          for (; n <= 3; ++n) {
            if (n % 2) {
              ::new (as_::at(as_site)) decltype(as_site){t::pause()};
            as_await_1: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
              else if (as_await.pending()) return as_run.suspend(1); else { as_pending.jump = 1; goto as_finally; }
            }
            if (n == failing) {
              ::new (as_::at(as_site3)) decltype(as_site3){t::fail("from the source")};
            as_await_2: if (as_::awaiting as_await{as_run, as_site3}) static_cast<void>(as_site3.result());
              else if (as_await.pending()) return as_run.suspend(2); else { as_pending.jump = 1; goto as_finally; }
            }
            stop.throw_if_cancellation_requested();
            as_run.give(n); return as_run.suspend(-4);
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
    return as_::make<as_result, source_machine, decltype(failing), as_::cancellation<decltype(stop)>>(failing, stop);
  ASTREAM_V2_END }

  static auto tenfold(int n) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_task<int>;
    struct tenfold_machine {
      int state = -3;
      as_::current<as_result> current;
      int n;
      union { t::noisy life; };
      bool as_flag; union { as_::await<decltype((t::later(20)))> as_site; };
      tenfold_machine(as_::given<decltype(n)> n) : n(n.take()) {} ~tenfold_machine() {}
      static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"tenfold", 0}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        switch (state) { case -1: break; case 0: default: goto as_enter_0; }
        ::new (as_::at(life)) decltype(life)("child");
      as_enter_0: as_::guard as_guard{as_run, life};
        as_::guard as_guard2{as_run, as_site, as_run.past(0, -4) && as_flag}; if (as_run.resuming()) goto as_await_0;
        as_flag = static_cast<bool>(n == 2);
        if (as_flag) {
          as_guard2.arm(::new (as_::at(as_site)) decltype(as_site){t::later(20)});
        as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
        }
        { as_run.give(as_flag ? as_site.result() : 10 * n); return as_run.finish(); }
      }
    };
    return as_::make<as_result, tenfold_machine, decltype(n)>(n);
  ASTREAM_V2_END }

  template <class Other, class Stream>
  static auto
  relay(Stream input, astream::cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    static constexpr auto as_calls2 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct relay_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      Stream input;
      astream::cancellation_token stop;
      union { as_::pending as_pending; }; using as_value_t = decltype((std::move(input)));
      union { as_::shown<as_value_t> as_value; };
      union { as_::loop<decltype((as_::from(as_value).with_cancellation(stop)))> as_loop; };
      union { as_::pending as_pending2; };
      int n;
      union { as_::await_from<decltype(as_calls), decltype((Other::tenfold(n)))> as_site; };
      union { const as_::decay<decltype((as_site.result()))> item; };
      union { as_::await_from<decltype(as_calls2), decltype((t::now(item)))> as_site2; };
      union { as_::bare<decltype(as_::switch_value((as_site2.result())))> as_choice; };
      relay_machine(as_::given<decltype(input)> input, as_::given<decltype(stop)> stop)
        : input(input.take()), stop(stop.take()) {} ~relay_machine() {}
      auto astream_parameters() { return as_::tie(input, stop); }
      static constexpr as_::facts<decltype(as_loop), decltype(as_site), decltype(as_site2)> astream_facts() { return {"relay", 2}; }
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{};
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_0: as_::guard as_guard{as_run, as_pending}; if (as_run.resuming()) goto as_enter_1;
        goto as_guarded;
        as_finally:;
        ASTREAM_TRY {
          t::say("relay closed", place());
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        goto as_done;
        as_guarded:;
      as_enter_1: ASTREAM_TRY {
          as_::privileged_guard as_guard2{as_destroy, as_run, as_value, as_run.past(0, -4)};
          if (as_run.resuming()) goto as_enter_2;
          as_guard2.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{std::move(input)});
          ::new (as_::at(as_loop)) decltype(as_loop){as_::from(as_value).with_cancellation(stop)};
        as_enter_2: as_::guard as_guard3{as_run, as_loop}; if (as_run.resuming()) goto as_enter_3;
          ::new (as_::at(as_pending2)) decltype(as_pending2){};
        as_enter_3: as_::guard as_guard4{as_run, as_pending2};
          switch (as_run.resume) {
            case -1: break; case 0: case 1: case 2: case -4: case -5: goto as_enter_4; case 3: default: goto as_await_3;
          }
        as_enter_4: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_7; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending2.jump = 1; goto as_finally2; }
              if (as_step == as_::step::end) break;
              n = as_loop.take();
            as_enter_7: as_::privileged_guard as_guard5{as_destroy, as_run, n};
              switch (as_run.resume) { case -1: break; case 1: goto as_enter_8; default: goto as_enter_9; }
              t::say("relay has ", n, place());
              {
              as_enter_8: as_::guard as_guard6{as_run, as_site, as_run.past(1, -4)};
                if (as_run.resuming()) goto as_await_1;
                as_guard6.arm(::new (as_::at(as_site)) decltype(as_site){Other::tenfold(n)});
              as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
                if (as_run.abandoning()) { as_pending2.jump = 1; goto as_finally2; }
                ::new (as_::at(item)) as_::cell<decltype(item)>{as_site.result()};
              }
            as_enter_9: as_::privileged_guard as_guard7{as_destroy, as_run, item};
              switch (as_run.resume) {
                case -1: break; case 2: goto as_enter_11; case -4: goto as_yield_4; case -5: default: goto as_yield_5;
              }
              {
              as_enter_11: as_::guard as_guard8{as_run, as_site2, as_run.past(2, -4)};
                if (as_run.resuming()) goto as_await_2;
                as_guard8.arm(::new (as_::at(as_site2)) decltype(as_site2){t::now(item)});
              as_await_2: if (!as_site2.poll(as_run)) return as_run.suspend(2);
                if (as_run.abandoning()) { as_pending2.jump = 1; goto as_finally2; }
                ::new (as_::at(as_choice)) decltype(as_choice)(as_::switch_value((as_site2.result())));
              }
              switch (as_choice) {
                case 10:;
                as_run.give(10); return as_run.suspend(-4);
              as_yield_4: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
                break;
                default:;
                as_run.give(item); return as_run.suspend(-5);
              as_yield_5: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
          as_finally2:;
        as_await_3: if (!as_loop.dispose(as_run)) return as_run.suspend(3);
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
    return as_::make<as_result, relay_machine, decltype(input), as_::cancellation<decltype(stop)>>(input, stop);
  ASTREAM_V2_END }

  static astream::enumerable<int>
  erased_relay(astream::enumerable<int> input, astream::task<int> (*child)(int),
               astream::cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::enumerable<int>;
    using as_child_t = decltype(child);
    struct erased_relay_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      astream::enumerable<int> input;
      as_child_t child;
      astream::cancellation_token stop;
      union { as_::decay<decltype((input.get_async_enumerator(stop)))> items; };
      union { as_::pending as_pending; };
      union {
        as_::await<decltype((items.move_next_async()))> as_site;
        as_::await<decltype((child(items.current())))> as_site2;
        as_::await<decltype(as_::dispose(static_cast<decltype(items)&>(items)))> as_site3;
      };
      erased_relay_machine(as_::given<decltype(input)> input, as_::given<decltype(child)> child, as_::given<decltype(stop)> stop)
        : input(input.take()), child(child.take()), stop(stop.take()) {} ~erased_relay_machine() {}
      auto astream_parameters() { return as_::tie(input, child, stop); }
      static constexpr as_::facts<decltype(as_site), decltype(as_site2), decltype(as_site3)> astream_facts() { return {"erased_relay", 1}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        bool as_test = false;
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(items)) as_::cell<decltype(items)>{input.get_async_enumerator(stop)};
      as_enter_0: as_::guard as_guard{as_run, items}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case -4: goto as_enter_2; case 2: default: goto as_await_2;
        }
      as_enter_2: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_5; }
          for (;;) {
            ::new (as_::at(as_site)) decltype(as_site){items.move_next_async()};
          as_await_0: if (as_::awaiting as_await{as_run, as_site}) as_test = static_cast<bool>(as_site.result());
            else if (as_await.pending()) return as_run.suspend(0); else { as_pending.jump = 1; goto as_finally; }
            if (!static_cast<bool>(as_test)) break;
            t::say("relay has ", items.current(), place());
          as_enter_5: as_::guard as_guard4{as_run, as_site2, as_run.past(1, -4)};
            switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_yield_4; }
            as_guard4.arm(::new (as_::at(as_site2)) decltype(as_site2){child(items.current())});
          as_await_1: if (!as_site2.poll(as_run)) return as_run.suspend(1);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            as_run.give(as_site2.result()); return as_run.suspend(-4);
          as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
        if (as_::needs_disposal(static_cast<decltype(items)&>(items))) {
          if (as_run.abandoning()) as_run.skip();
          else {
            ::new (as_::at(as_site3)) decltype(as_site3){as_::dispose(static_cast<decltype(items)&>(items))};
          as_await_2: if (as_::awaiting as_await{as_run, as_site3}) static_cast<void>(as_site3.result());
            else if (as_await.pending()) return as_run.suspend(2); else { as_run.skip(); return as_run.finish(); }
          }
        }
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, erased_relay_machine, decltype(input), decltype(child), as_::cancellation<decltype(stop)>>(input, child, stop);
  ASTREAM_V2_END }

  template <class Stream> static auto sum(Stream input, int limit) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_task<int>;
    struct sum_machine {
      int state = -3;
      as_::current<as_result> current;
      Stream input;
      int limit;
      union { t::noisy life; };
      int total;
      union { as_::caught as_caught; };
      union { as_::loop<decltype((std::move(input)))> as_loop; as_::await<decltype((t::pause()))> as_site; };
      union { as_::pending as_pending; };
      sum_machine(as_::given<decltype(input)> input, as_::given<decltype(limit)> limit)
        : input(input.take()), limit(limit.take()) {} ~sum_machine() {}
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"sum", 0}; }
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{};
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(life)) decltype(life)("sum");
      as_enter_0: as_::guard as_guard{as_run, life}; if (as_run.resuming()) goto as_enter_1;
        total = 0;
      as_enter_1: try {
          switch (as_run.resume) { case -1: break; case 2: as_caught.reenter(); default: goto as_enter_2; }
          ::new (as_::at(as_loop)) decltype(as_loop){std::move(input)};
        as_enter_2: as_::guard as_guard2{as_run, as_loop}; if (as_run.resuming()) goto as_enter_3;
          ::new (as_::at(as_pending)) decltype(as_pending){};
        as_enter_3: as_::guard as_guard3{as_run, as_pending};
          switch (as_run.resume) { case -1: break; case 0: goto as_enter_4; case 1: default: goto as_await_1; }
        as_enter_4: ASTREAM_TRY {
            if (as_run.resuming()) goto as_await_0;
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              int n = as_loop.take();
              t::say("sum has ", n, place());
              if ((total += n) >= limit) break;
            }
          }
          ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
          as_finally:;
        as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
          as_pending.rethrow(as_run);
          if (as_pending.jump == 1) return as_run.finish();
        }
        catch (const std::runtime_error& error) {
          if (as_run.resuming()) goto as_enter_7;
          ::new (as_::at(as_caught)) decltype(as_caught){};
        as_enter_7: as_::guard as_guard4{as_run, as_caught}; if (as_run.resuming()) goto as_await_2;
          ::new (as_::at(as_site)) decltype(as_site){t::pause()};
        as_await_2: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(2);
          t::say("caught ", error.what());
        }
        { as_run.give(total); return as_run.finish(); }
      }
    };
    return as_::make<as_result, sum_machine, decltype(input), decltype(limit)>(input, limit);
  ASTREAM_V2_END }
};
