// Marked functions as the sources, the callables and the consumers of the library's operators.
#include "trace.hpp"

#include <astream/operators.hpp>

using t::say;

auto numbers(int first, int last) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int>;
  struct numbers_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    int first;
    int last;
    union { as_::pending as_pending; };
    int n;
    union { as_::await<decltype((t::later(first)))> as_site; as_::await<decltype((t::later(n)))> as_site2; };
    numbers_machine(as_::given<decltype(first)> first, as_::given<decltype(last)> last)
      : first(first.take()), last(last.take()) {} ~numbers_machine() {}
    auto astream_parameters() { return as_::tie(first, last); }
    static constexpr as_::facts<decltype(as_site), decltype(as_site2)> astream_facts() { return {"numbers", 1}; }
    as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_0: as_::guard as_guard{as_run, as_pending};
      switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_2; }
      goto as_guarded;
      as_finally:;
      if (as_run.abandoning()) as_run.skip();
      else {
        ::new (as_::at(as_site)) decltype(as_site){t::later(first)};
      as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(say("closed ", as_site.result()));
        else if (as_await.pending()) return as_run.suspend(0); else { as_run.skip(); return as_run.finish(); }
      }
      goto as_done;
      as_guarded:;
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_3;
        n = first;
        for (; n <= last; ++n) {
        as_enter_3: as_::guard as_guard3{as_run, as_site2, as_run.past(1, -4)};
          switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_yield_4; }
          as_guard3.arm(::new (as_::at(as_site2)) decltype(as_site2){t::later(n)});
        as_await_1: if (!as_site2.poll(as_run)) return as_run.suspend(1);
          if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
          as_run.give(as_site2.result()); return as_run.suspend(-4);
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
  return as_::make<as_result, numbers_machine, decltype(first), decltype(last)>(first, last);
ASTREAM_V2_END }

astream::task<bool> odd(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::task<bool>;
  struct odd_machine {
    int state = -3;
    as_::current<as_result> current;
    int n;
    union { as_::await<decltype((t::later(n % 2 != 0)))> as_site; };
    odd_machine(as_::given<decltype(n)> n) : n(n.take()) {} ~odd_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"odd", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(as_site)) decltype(as_site){t::later(n % 2 != 0)};
    as_await_0: if (as_::awaiting as_await{as_run, as_site}) { as_run.give(as_site.result()); return as_run.finish(); }
      else return as_run.leave(0);
    }
  };
  return as_::make<as_result, odd_machine, decltype(n)>(n);
ASTREAM_V2_END }

astream::task<> consume() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::task<>;
  struct consume_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
    as_enter_0: auto as_make = [&] { return []  (int n) -> auto {
    ASTREAM_V2_BEGIN namespace as1_ = ::astream::detail::v2; using as1_result = astream::inline_task<int>;
    struct lambda_machine {
      int state = -3;
      as1_::current<as1_result> current;
      int n;
      lambda_machine(as1_::given<decltype(n)> n) : n(n.take()) {}
      static constexpr as1_::facts<> astream_facts() { return {"operator()", 0}; }
      ASTREAM_FUSE as1_::step move_next(as1_::run<as1_result>& as1_run) {
        { as1_run.give(n* n); return as1_run.finish(); }
      }
    };
    return as1_::make<as1_result, lambda_machine, decltype(n)>(n);
  ASTREAM_V2_END }; };
      if (as_run.resuming()) goto as_enter_1;
      typedef const as_::decay<decltype((as_make()))> as_square_t;
      static constexpr as_::slot<as_square_t> as_square{as_::hoist<consume_machine, 0, as_square_t, 0>::offset};
      ::new (as_square.at(as_run)) as_::cell<as_square_t>{as_make()};
    as_enter_1: as_square_t& square = as_square.in(as_run);
      switch (as_run.resume) { case -1: break; case 0: case 1: goto as_enter_2; default: goto as_enter_3; }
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
      as_enter_2: as_::guard as_guard{as_run, as_value.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard2{as_run, as_value3.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard3{as_run, as_value5.member(as_run), as_run.past(0, -4)};
        if (as_run.resuming()) goto as_enter_4;
        as_guard.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{numbers(1, 9)});
        ::new (as_value2.at(as_run)) as_::cell<as_value2_t>{astream::filter(odd)};
        as_guard2.arm(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_value.from(as_run) | as_value2.from(as_run)});
        ::new (as_value4.at(as_run)) as_::cell<as_value4_t>{astream::transform(square)};
        as_guard3.arm(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{as_value3.from(as_run) | as_value4.from(as_run)});
        ::new (as_value6.at(as_run)) as_::cell<as_value6_t>{3};
        ::new (as_value7.at(as_run)) as_::cell<as_value7_t>{astream::take(as_value6.from(as_run))};
        ::new (as_loop.at(as_run)) as_loop_t{as_value5.from(as_run) |
                            as_value7.from(as_run)};
      as_enter_4: as_::guard as_guard4{as_run, as_loop.member(as_run)}; if (as_run.resuming()) goto as_enter_5;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<consume_machine, 9, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_5: as_::guard as_guard5{as_run, as_pending.member(as_run)};
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_6; case 1: default: goto as_await_1; }
      as_enter_6: ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_0;
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.in(as_run).move(as_run))) return as_run.suspend(0);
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
      as_await_1: if (!as_loop.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) return as_run.finish();
      }
      typedef const astream::enumerable<int> as_erased_t;
      static constexpr as_::slot<as_erased_t> as_erased{as_::hoist<consume_machine, 10, as_erased_t, as_square.end>::offset};
      ::new (as_erased.at(as_run)) as_::cell<as_erased_t>{numbers(10, 12)};
    as_enter_3: as_erased_t& erased = as_erased.in(as_run);
      as_::guard as_guard6{as_run, as_erased.member(as_run)};
      switch (as_run.resume) { case -1: break; case 2: case 3: goto as_enter_9; case 4: default: goto as_enter_10; }
      {
        using as_value8_t = decltype((numbers(20, 21)));
        static constexpr as_::slot<as_value8_t> as_value8{as_::hoist<consume_machine, 11, as_value8_t, as_erased.end>::offset};
        using as_loop2_t = as_::loop<decltype((astream::zip(erased, as_value8.from(as_run))))>;
        static constexpr as_::slot<as_loop2_t> as_loop2{as_::hoist<consume_machine, 12, as_loop2_t, as_value8.end>::offset};
      as_enter_9: as_::guard as_guard7{as_run, as_value8.member(as_run), as_run.past(2, -4)};
        if (as_run.resuming()) goto as_enter_11;
        as_guard7.arm(::new (as_value8.at(as_run)) as_::cell<as_value8_t>{numbers(20, 21)});
        ::new (as_loop2.at(as_run)) as_loop2_t{astream::zip(erased, as_value8.from(as_run))};
      as_enter_11: as_::guard as_guard8{as_run, as_loop2.member(as_run)}; if (as_run.resuming()) goto as_enter_12;
        using as_pending2_t = as_::pending;
        static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<consume_machine, 13, as_pending2_t, as_loop2.end>::offset};
        ::new (as_pending2.at(as_run)) as_pending2_t{};
      as_enter_12: as_::guard as_guard9{as_run, as_pending2.member(as_run)};
        switch (as_run.resume) { case -1: break; case 2: goto as_enter_13; case 3: default: goto as_await_3; }
      as_enter_13: ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_2;
          for (;;) {
          as_await_2: if (!as_::over(as_step = as_loop2.in(as_run).move(as_run))) return as_run.suspend(2);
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
      as_await_3: if (!as_loop2.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(3);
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
      as_enter_10: as_::guard as_guard10{as_run, as_value9.member(as_run), as_run.past(4, -4)};
        if (as_run.resuming()) goto as_await_4;
        as_guard10.arm(::new (as_value9.at(as_run)) as_::cell<as_value9_t>{astream::merge(erased, erased)});
        ::new (as_value10.at(as_run)) as_::cell<as_value10_t>{astream::sum()};
        ::new (as_site.at(as_run)) as_site_t{(as_value9.from(as_run) | as_value10.from(as_run))};
      as_await_4: if (as_::awaiting as_await{as_run, as_site.member(as_run)})
          static_cast<void>(say(as_site.in(as_run).result()));
        else return as_run.leave(4);
      }
      return as_run.fall_off();
    }
  };
  struct consume_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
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
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<consume_machine, 8, 12, 14>;
    static const char* name() { return "consume"; }
  };
  return as_::kick_off<as_result, consume_machine>(as_move_next);
ASTREAM_V2_END }

int main() { t::run(consume()); }
