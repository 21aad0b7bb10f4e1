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
    struct dispose_async_machine;
    auto as_move_next = [this](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<dispose_async_machine, 0, as_::native_run<as_result>, 0>::offset};
      {
        co_await t::pause();
        say("close ", life.name);
        { as_run.fall_off(); co_return; }
      }
    };
    struct dispose_async_machine {
      int state = -3;
      as_::current<as_result> current;
      union as_locals {
        as_::member<dispose_async_machine, 0> as_native;
      };
      as_::unbuilt<as_locals> locals;
      static const char* name() { return "dispose_async"; }
    };
    return as_::kick_off<as_result, dispose_async_machine>(as_::native(as_move_next));
  ASTREAM_V2_END }
};

enumerable<int> layered() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct layered_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<layered_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        typedef noisy as_first_t;
        static constexpr as_::slot<as_first_t> as_first{as_::hoist<layered_machine, 1, as_first_t, as_native.end>::offset};
        ::new (as_first.at(as_run)) as_first_t("first");
      as_enter_0: as_first_t& first = as_first.in(as_run);
        as_::guard as_guard{as_run, as_first.member(as_run)}; if (as_run.resuming()) goto as_enter_1;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<layered_machine, 2, as_pending_t, as_first.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_1: as_::guard as_guard2{as_run, as_pending.member(as_run)};
        auto as_deferred = [&] {
          say("plain sees ", first.name);
        };
        auto as_guard3 = as_run.on_abandon(as_deferred); if (as_run.resuming()) goto as_enter_2;
        goto as_guarded;
        as_finally:;
        ASTREAM_TRY {
          as_deferred();
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        goto as_done;
        as_guarded:;
      as_enter_2: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_3;
          typedef  connection as_type;
          typedef as_type as_a_t;
          static constexpr as_::slot<as_a_t> as_a{as_::hoist<layered_machine, 3, as_a_t, as_pending.end>::offset};
          ::new (as_a.at(as_run)) as_a_t{noisy("a")};
        as_enter_3: as_a_t& a = as_a.in(as_run);
          as_::guard as_guard4{as_run, as_a.member(as_run)};
          auto as_guard5 = as_run.on_abandon([&] { if (as_::needs_disposal(static_cast<as_a_t&>(as_a.in(as_run)))) as_run.skip(); });
          if (as_run.resuming()) goto as_enter_4;
          using as_pending2_t = as_::pending;
          static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<layered_machine, 4, as_pending2_t, as_a.end>::offset};
          ::new (as_pending2.at(as_run)) as_pending2_t{};
        as_enter_4: as_::guard as_guard6{as_run, as_pending2.member(as_run)}; if (as_run.resuming()) goto as_enter_5;
        as_enter_5: ASTREAM_TRY {
            if (as_run.resuming()) goto as_enter_6;
            typedef as_type as_b_t;
            static constexpr as_::slot<as_b_t> as_b{as_::hoist<layered_machine, 5, as_b_t, as_pending2.end>::offset};
            ::new (as_b.at(as_run)) as_b_t{noisy("b")};
          as_enter_6: as_b_t& b = as_b.in(as_run);
            as_::guard as_guard7{as_run, as_b.member(as_run)};
            auto as_guard8 = as_run.on_abandon([&] { if (as_::needs_disposal(static_cast<as_b_t&>(as_b.in(as_run)))) as_run.skip(); });
            if (as_run.resuming()) goto as_enter_7;
            using as_pending3_t = as_::pending;
            static constexpr as_::slot<as_pending3_t> as_pending3{as_::hoist<layered_machine, 6, as_pending3_t, as_b.end>::offset};
            ::new (as_pending3.at(as_run)) as_pending3_t{};
          as_enter_7: as_::guard as_guard9{as_run, as_pending3.member(as_run)}; if (as_run.resuming()) goto as_enter_8;
          as_enter_8: ASTREAM_TRY {
              if (as_run.resuming()) goto as_enter_9;
              typedef  std::unique_ptr<connection> as_none_t;
              static constexpr as_::slot<as_none_t> as_none{as_::hoist<layered_machine, 7, as_none_t, as_pending3.end>::offset};
              ::new (as_none.at(as_run)) as_none_t;
            as_enter_9: as_none_t& none = as_none.in(as_run);
              as_::guard as_guard10{as_run, as_none.member(as_run)};
              auto as_guard11 = as_run.on_abandon([&] { if (as_::needs_disposal(static_cast<as_none_t&>(as_none.in(as_run)))) as_run.skip(); });
              if (as_run.resuming()) goto as_enter_10;
              using as_pending4_t = as_::pending;
              static constexpr as_::slot<as_pending4_t> as_pending4{as_::hoist<layered_machine, 8, as_pending4_t, as_none.end>::offset};
              ::new (as_pending4.at(as_run)) as_pending4_t{};
            as_enter_10: as_::guard as_guard12{as_run, as_pending4.member(as_run)};
              if (as_run.resuming()) goto as_enter_11;
            as_enter_11: ASTREAM_TRY {
                if (as_run.resuming()) goto as_enter_12;
                using as_pending5_t = as_::pending;
                static constexpr as_::slot<as_pending5_t> as_pending5{as_::hoist<layered_machine, 9, as_pending5_t, as_pending4.end>::offset};
                ::new (as_pending5.at(as_run)) as_pending5_t{};
              as_enter_12: as_::guard as_guard13{as_run, as_pending5.member(as_run)};
                auto as_guard14 = as_run.on_abandon([&] { as_run.skip(); }); if (as_run.resuming()) goto as_enter_13;
                goto as_guarded2;
                as_finally5:;
                if (as_run.abandoning()) as_run.skip();
                else {
                  using as_pending6_t = as_::pending;
                  static constexpr as_::slot<as_pending6_t> as_pending6{as_::hoist<layered_machine, 10, as_pending6_t, as_pending5.end>::offset};
                  ::new (as_pending6.at(as_run)) as_pending6_t{};
                  as_::guard as_guard15{as_run, as_pending6.member(as_run)};
                  auto as_guard16 = as_run.on_abandon([&] { as_run.skip(); });
                  goto as_guarded3;
                  as_finally6:;
                  if (as_run.abandoning()) as_run.skip();
                  else {
                    say("inner ", co_await t::later(2));
                  }
                  goto as_done3;
                  as_guarded3:;
                  ASTREAM_TRY {
                    say("outer ", co_await t::later(1));
                  }
                  ASTREAM_CATCH_ALL { as_pending6.in(as_run).keep_current_exception(); }
                  goto as_finally6;
                  as_done3:;
                  as_pending6.in(as_run).rethrow(as_run);
                }
                goto as_done2;
                as_guarded2:;
              as_enter_13: ASTREAM_TRY {
                  if (as_run.resuming()) goto as_enter_14;
                  typedef noisy as_last_t;
                  static constexpr as_::slot<as_last_t> as_last{as_::hoist<layered_machine, 11, as_last_t, as_pending5.end>::offset};
                  ::new (as_last.at(as_run)) as_last_t("last");
                as_enter_14: as_last_t& last = as_last.in(as_run);
                  as_::guard as_guard17{as_run, as_last.member(as_run)};
                  switch (as_run.resume) {
                    case -1: break; case -4: goto as_enter_15; case -5: default: goto as_yield_5;
                  }
                  {
                    using as_site_t = as_::await<decltype((t::later(1)))>;
                    static constexpr as_::temporary<as_site_t> as_site{};
                    static_assert(as_::reserve<layered_machine, 12, as_last.end, as_site.size, as_site.alignment>::done);
                  as_enter_15: as_::guard as_guard18{as_run, as_site.member(as_run), as_run.past(0, -4)};
                    if (as_run.resuming()) goto as_yield_4;
                    as_guard18.arm(::new (as_site.at(as_run)) as_site_t{t::later(1)});
                    co_await as_run.until([&] { return as_site.in(as_run).poll(as_run); });
                    if (as_run.abandoning()) { as_pending5.in(as_run).jump = 1; goto as_finally5; }
                    as_run.give(as_site.in(as_run).result()); { as_run.suspend(-4); goto as_suspended; }
                  as_yield_4: if (as_run.stops()) { as_pending5.in(as_run).jump = 1; goto as_finally5; }
                  }
                  {
                    as_run.give(2); { as_run.suspend(-5); goto as_suspended; }
                  as_yield_5: if (as_run.stops()) { as_pending5.in(as_run).jump = 1; goto as_finally5; }
                  }
                }
                ASTREAM_CATCH_ALL { as_pending5.in(as_run).keep_current_exception(); }
                goto as_finally5;
                as_done2:;
                as_pending5.in(as_run).rethrow(as_run);
                if (as_pending5.in(as_run).jump == 1) { as_pending4.in(as_run).jump = 1; goto as_finally4; }
              }
              ASTREAM_CATCH_ALL { as_pending4.in(as_run).keep_current_exception(); }
              as_finally4:;
              if (as_::needs_disposal(static_cast<as_none_t&>(as_none.in(as_run)))) {
                if (as_run.abandoning()) as_run.skip();
                else {
                  using as_site2_t = as_::await<decltype(as_::dispose(static_cast<as_none_t&>(as_none.in(as_run))))>;
                  static constexpr as_::temporary<as_site2_t> as_site2{};
                  static_assert(as_::reserve<layered_machine, 13, as_pending4.end, as_site2.size, as_site2.alignment>::done);
                  as_::guard as_guard19{as_run, as_site2.member(as_run), as_run.past(0, -6)};
                  as_guard19.arm(::new (as_site2.at(as_run)) as_site2_t{as_::dispose(static_cast<as_none_t&>(as_none.in(as_run)))});
                  co_await as_run.until([&] { return as_site2.in(as_run).poll(as_run); });
                  if (as_run.abandoning()) { as_run.skip(); { as_pending3.in(as_run).jump = 1; goto as_finally3; } }
                  static_cast<void>(as_site2.in(as_run).result());
                }
              }
              as_pending4.in(as_run).rethrow(as_run);
              if (as_pending4.in(as_run).jump == 1) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
            }
            ASTREAM_CATCH_ALL { as_pending3.in(as_run).keep_current_exception(); }
            as_finally3:;
            if (as_::needs_disposal(static_cast<as_b_t&>(as_b.in(as_run)))) {
              if (as_run.abandoning()) as_run.skip();
              else {
                using as_site3_t = as_::await<decltype(as_::dispose(static_cast<as_b_t&>(as_b.in(as_run))))>;
                static constexpr as_::temporary<as_site3_t> as_site3{};
                static_assert(as_::reserve<layered_machine, 14, as_pending3.end, as_site3.size, as_site3.alignment>::done);
                as_::guard as_guard20{as_run, as_site3.member(as_run), as_run.past(0, -6)};
                as_guard20.arm(::new (as_site3.at(as_run)) as_site3_t{as_::dispose(static_cast<as_b_t&>(as_b.in(as_run)))});
                co_await as_run.until([&] { return as_site3.in(as_run).poll(as_run); });
                if (as_run.abandoning()) { as_run.skip(); { as_pending2.in(as_run).jump = 1; goto as_finally2; } }
                static_cast<void>(as_site3.in(as_run).result());
              }
            }
            as_pending3.in(as_run).rethrow(as_run);
            if (as_pending3.in(as_run).jump == 1) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
          }
          ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
          as_finally2:;
          if (as_::needs_disposal(static_cast<as_a_t&>(as_a.in(as_run)))) {
            if (as_run.abandoning()) as_run.skip();
            else {
              using as_site4_t = as_::await<decltype(as_::dispose(static_cast<as_a_t&>(as_a.in(as_run))))>;
              static constexpr as_::temporary<as_site4_t> as_site4{};
              static_assert(as_::reserve<layered_machine, 15, as_pending2.end, as_site4.size, as_site4.alignment>::done);
              as_::guard as_guard21{as_run, as_site4.member(as_run), as_run.past(0, -6)};
              as_guard21.arm(::new (as_site4.at(as_run)) as_site4_t{as_::dispose(static_cast<as_a_t&>(as_a.in(as_run)))});
              co_await as_run.until([&] { return as_site4.in(as_run).poll(as_run); });
              if (as_run.abandoning()) { as_run.skip(); { as_pending.in(as_run).jump = 1; goto as_finally; } }
              static_cast<void>(as_site4.in(as_run).result());
            }
          }
          as_pending2.in(as_run).rethrow(as_run);
          if (as_pending2.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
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
  struct layered_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<layered_machine, 0> as_native;
      as_::member<layered_machine, 1> first;
      as_::member<layered_machine, 2> as_pending;
      as_::member<layered_machine, 3> a;
      as_::member<layered_machine, 4> as_pending2;
      as_::member<layered_machine, 5> b;
      as_::member<layered_machine, 6> as_pending3;
      as_::member<layered_machine, 7> none;
      as_::member<layered_machine, 8> as_pending4;
      as_::member<layered_machine, 9> as_pending5;
      as_::member<layered_machine, 10> as_pending6;
      as_::member<layered_machine, 11> last;
      as_::member<layered_machine, 12> as_temporaries;
      as_::member<layered_machine, 13> as_temporaries2;
      as_::member<layered_machine, 14> as_temporaries3;
      as_::member<layered_machine, 15> as_temporaries4;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 2; }
    static const char* name() { return "layered"; }
  };
  return as_::kick_off<as_result, layered_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

enumerable<int> jumps() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct jumps_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<jumps_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case -4: goto as_enter_0; case -5: default: goto as_yield_5; }
      {
        {
          typedef int as_i_t;
          static constexpr as_::slot<as_i_t> as_i{as_::hoist<jumps_machine, 1, as_i_t, as_native.end>::offset};
          as_i.in(as_run) = 0;
        as_enter_0: as_i_t& i = as_i.in(as_run); if (as_run.resuming()) goto as_enter_2;
          for (; i < 5; ++i) {
            using as_pending_t = as_::pending;
            static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<jumps_machine, 2, as_pending_t, as_i.end>::offset};
            ::new (as_pending.at(as_run)) as_pending_t{};
          as_enter_2: as_::guard as_guard{as_run, as_pending.member(as_run)};
            auto as_guard2 = as_run.on_abandon([&] { as_run.skip(); }); if (as_run.resuming()) goto as_enter_3;
            goto as_guarded;
            as_finally:;
            if (as_run.abandoning()) as_run.skip();
            else {
              say("pass ", co_await t::later(i));
            }
            goto as_done;
            as_guarded:;
          as_enter_3: ASTREAM_TRY {
              if (as_run.resuming()) goto as_yield_4;
              if (i == 0) { as_pending.in(as_run).jump = 1; goto as_finally; }
              switch (i) {
                case 1:;
                {
                  using as_pending2_t = as_::pending;
                  static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<jumps_machine, 3, as_pending2_t, as_pending.end>::offset};
                  ::new (as_pending2.at(as_run)) as_pending2_t{};
                  as_::guard as_guard3{as_run, as_pending2.member(as_run)};
                  auto as_deferred = [&] {
                    say("case");
                  };
                  auto as_guard4 = as_run.on_abandon(as_deferred);
                  goto as_guarded2;
                  as_finally2:;
                  ASTREAM_TRY {
                    as_deferred();
                  }
                  ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
                  goto as_done2;
                  as_guarded2:;
                  ASTREAM_TRY {
                    { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  }
                  ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
                  goto as_finally2;
                  as_done2:;
                  as_pending2.in(as_run).rethrow(as_run);
                  if (as_pending2.in(as_run).jump == 1) break;
                }
                default: { as_pending.in(as_run).jump = 2; goto as_finally; }
              }
              {
                as_run.give(i); { as_run.suspend(-4); goto as_suspended; }
              as_yield_4: if (as_run.stops()) { as_pending.in(as_run).jump = 3; goto as_finally; }
              }
            }
            ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
            goto as_finally;
            as_done:;
            as_pending.in(as_run).rethrow(as_run);
            if (as_pending.in(as_run).jump == 1) continue;
            if (as_pending.in(as_run).jump == 2) goto out;
            if (as_pending.in(as_run).jump == 3) co_return;
          }
        }
        out:;
        {
          as_run.give(9); { as_run.suspend(-5); goto as_suspended; }
        as_yield_5: if (as_run.stops()) co_return;
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct jumps_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<jumps_machine, 0> as_native;
      as_::member<jumps_machine, 1> i;
      as_::member<jumps_machine, 2> as_pending;
      as_::member<jumps_machine, 3> as_pending2;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 2; }
    static const char* name() { return "jumps"; }
  };
  return as_::kick_off<as_result, jumps_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

task<int> replaced() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct replaced_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<replaced_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case 0: default: goto as_enter_0; }
      {
        {
          using as_caught_t = as_::caught;
          static constexpr as_::slot<as_caught_t> as_caught{as_::hoist<replaced_machine, 1, as_caught_t, as_native.end>::offset};
        as_enter_0: try {
            if (as_run.resuming()) as_caught.in(as_run).reenter();
            using as_pending_t = as_::pending;
            static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<replaced_machine, 2, as_pending_t, as_caught.end>::offset};
            ::new (as_pending.at(as_run)) as_pending_t{};
            as_::guard as_guard{as_run, as_pending.member(as_run)};
            auto as_deferred = [&] {
              say("still runs");
            };
            auto as_guard2 = as_run.on_abandon(as_deferred);
            goto as_guarded;
            as_finally:;
            ASTREAM_TRY {
              as_deferred();
            }
            ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
            goto as_done;
            as_guarded:;
            ASTREAM_TRY {
              using as_pending2_t = as_::pending;
              static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<replaced_machine, 3, as_pending2_t, as_pending.end>::offset};
              ::new (as_pending2.at(as_run)) as_pending2_t{};
              as_::guard as_guard3{as_run, as_pending2.member(as_run)};
              auto as_guard4 = as_run.on_abandon([&] { as_run.skip(); });
              goto as_guarded2;
              as_finally2:;
              if (as_run.abandoning()) as_run.skip();
              else {
                co_await t::fail("from the defer");
              }
              goto as_done2;
              as_guarded2:;
              ASTREAM_TRY {
                { as_run.give(1); { as_pending2.in(as_run).jump = 1; goto as_finally2; } }
              }
              ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
              goto as_finally2;
              as_done2:;
              as_pending2.in(as_run).rethrow(as_run);
              if (as_pending2.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
            }
            ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
            goto as_finally;
            as_done:;
            as_pending.in(as_run).rethrow(as_run);
            if (as_pending.in(as_run).jump == 1) co_return;
          }
          catch (const std::exception& error) {
            if (as_run.resuming()) goto as_enter_1;
            ::new (as_caught.at(as_run)) as_caught_t{};
          as_enter_1: as_::guard as_guard5{as_run, as_caught.member(as_run)}; if (as_run.resuming()) goto as_await_0;
            {
              {
                using as_site_t = as_::await<decltype((t::pause()))>;
                static constexpr as_::temporary<as_site_t> as_site{};
                static_assert(as_::reserve<replaced_machine, 4, as_caught.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
                ::new (as_site.at(as_run)) as_site_t{t::pause()};
              as_await_0: if (as_::awaiting as_await{as_run, as_site.member(as_run)})
                  static_cast<void>(as_site.in(as_run).result());
                else if (as_await.pending()) { as_run.suspend(0); goto as_suspended; } else co_return;
              }
              say("caught ", error.what());
            }
          }
        }
        { as_run.give(2); co_return; }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct replaced_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<replaced_machine, 0> as_native;
      as_::member<replaced_machine, 1> as_caught;
      as_::member<replaced_machine, 2> as_pending;
      as_::member<replaced_machine, 3> as_pending2;
      as_::member<replaced_machine, 4> as_temporaries;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "replaced"; }
  };
  return as_::kick_off<as_result, replaced_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

enumerable<int> in_handler() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct in_handler_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    as_::step as_step{};
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<in_handler_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        {
          using as_caught_t = as_::caught;
          static constexpr as_::slot<as_caught_t> as_caught{as_::hoist<in_handler_machine, 1, as_caught_t, as_native.end>::offset};
        as_enter_0: try {
            if (as_run.resuming()) as_caught.in(as_run).reenter();
            throw std::runtime_error("original");
          }
          catch (std::runtime_error& error) {
            if (as_run.resuming()) goto as_enter_1;
            ::new (as_caught.at(as_run)) as_caught_t{};
          as_enter_1: as_::guard as_guard{as_run, as_caught.member(as_run)}; if (as_run.resuming()) goto as_enter_2;
            {
              typedef const void *as_address_t;
              static constexpr as_::slot<as_address_t> as_address{as_::hoist<in_handler_machine, 2, as_address_t, as_caught.end>::offset};
              as_address.in(as_run) = &error;
            as_enter_2: as_address_t& address = as_address.in(as_run);
              switch (as_run.resume) { case -1: break; case -4: goto as_yield_4; default: goto as_enter_4; }
              {
                as_run.give(1); if (as_run.delivers()) { as_run.suspend(-4); goto as_suspended; }
              as_yield_4: if (as_run.stops()) co_return;
              }
              {
                using as_loop_t = as_::loop<decltype((jumps()))>;
                static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<in_handler_machine, 3, as_loop_t, as_address.end>::offset};
                ::new (as_loop.at(as_run)) as_loop_t{jumps()};
              as_enter_4: as_::guard as_guard2{as_run, as_loop.member(as_run)};
                auto as_guard3 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
                if (as_run.resuming()) goto as_enter_5;
                using as_pending_t = as_::pending;
                static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<in_handler_machine, 4, as_pending_t, as_loop.end>::offset};
                ::new (as_pending.at(as_run)) as_pending_t{};
              as_enter_5: as_::guard as_guard4{as_run, as_pending.member(as_run)};
                switch (as_run.resume) {
                  case -1: break; case 0: case -5: goto as_enter_6; case 1: default: goto as_await_1;
                }
              as_enter_6: ASTREAM_TRY {
                  switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -5: default: goto as_enter_9; }
                  for (;;) {
                  as_await_0: if (!as_::over(as_step = as_loop.in(as_run).move(as_run)))
                      { as_run.suspend(0); goto as_suspended; }
                    if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                    if (as_step == as_::step::end) break;
                    typedef int as_n_t;
                    static constexpr as_::slot<as_n_t> as_n{as_::hoist<in_handler_machine, 5, as_n_t, as_pending.end>::offset};
                    as_n.in(as_run) = as_loop.in(as_run).take();
                  as_enter_9: as_n_t& n = as_n.in(as_run); if (as_run.resuming()) goto as_yield_5;
                    {
                      {
                        as_run.give(n); if (as_run.delivers()) { as_run.suspend(-5); goto as_suspended; }
                      as_yield_5: if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                      }
                      break;
                    }
                  }
                }
                ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
                as_finally:;
              as_await_1: if (!as_loop.in(as_run).dispose(as_run)) { as_run.suspend(1); goto as_suspended; }
                if (as_run.abandoning()) co_return;
                as_pending.in(as_run).rethrow(as_run);
                if (as_pending.in(as_run).jump == 1) co_return;
              }
              say("same object ", address == &error);
              throw;
            }
          }
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct in_handler_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<in_handler_machine, 0> as_native;
      as_::member<in_handler_machine, 1> as_caught;
      as_::member<in_handler_machine, 2> address;
      as_::member<in_handler_machine, 3> as_loop;
      as_::member<in_handler_machine, 4> as_pending;
      as_::member<in_handler_machine, 5> n;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 2; }
    static const char* name() { return "in_handler"; }
  };
  return as_::kick_off<as_result, in_handler_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

task<> consumer() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct consumer_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    as_::step as_step{};
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<consumer_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      {
        using as_loop_t = as_::loop<decltype((layered()))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<consumer_machine, 1, as_loop_t, as_native.end>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{layered()};
        as_::guard as_guard{as_run, as_loop.member(as_run)};
        auto as_guard2 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<consumer_machine, 2, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
        as_::guard as_guard3{as_run, as_pending.member(as_run)};
        ASTREAM_TRY {
          for (;;) {
            co_await as_run.until([&] { return as_::over(as_step = as_loop.in(as_run).move(as_run)); });
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            const int& n = as_loop.in(as_run).current();
            {
              say("got ", n);
              { as_pending.in(as_run).jump = 1; goto as_finally; }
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
      { as_run.fall_off(); co_return; }
    }
  };
  struct consumer_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<consumer_machine, 0> as_native;
      as_::member<consumer_machine, 1> as_loop;
      as_::member<consumer_machine, 2> as_pending;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "consumer"; }
  };
  return as_::kick_off<as_result, consumer_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

enumerable<int> relay() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct relay_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    as_::step as_step{};
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<relay_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
      {
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<relay_machine, 1, as_pending_t, as_native.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_0: as_::guard as_guard{as_run, as_pending.member(as_run)};
        auto as_deferred = [&] {
          say("relay over");
        };
        auto as_guard2 = as_run.on_abandon(as_deferred); if (as_run.resuming()) goto as_enter_1;
        goto as_guarded;
        as_finally:;
        ASTREAM_TRY {
          as_deferred();
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        goto as_done;
        as_guarded:;
      as_enter_1: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_2;
          {
            using as_loop_t = as_::loop<decltype((layered()))>;
            static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<relay_machine, 2, as_loop_t, as_pending.end>::offset};
            ::new (as_loop.at(as_run)) as_loop_t{layered()};
          as_enter_2: as_::guard as_guard3{as_run, as_loop.member(as_run)};
            auto as_guard4 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
            if (as_run.resuming()) goto as_enter_3;
            using as_pending2_t = as_::pending;
            static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<relay_machine, 3, as_pending2_t, as_loop.end>::offset};
            ::new (as_pending2.at(as_run)) as_pending2_t{};
          as_enter_3: as_::guard as_guard5{as_run, as_pending2.member(as_run)}; if (as_run.resuming()) goto as_enter_4;
          as_enter_4: ASTREAM_TRY {
              if (as_run.resuming()) goto as_enter_5;
              for (;;) {
                co_await as_run.until([&] { return as_::over(as_step = as_loop.in(as_run).move(as_run)); });
                if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                if (as_step == as_::step::end) break;
                typedef int as_n_t;
                static constexpr as_::slot<as_n_t> as_n{as_::hoist<relay_machine, 4, as_n_t, as_pending2.end>::offset};
                as_n.in(as_run) = as_loop.in(as_run).take();
              as_enter_5: as_n_t& n = as_n.in(as_run); if (as_run.resuming()) goto as_enter_6;
                {
                  {
                    using as_site_t = as_::await<decltype((t::later(n)))>;
                    static constexpr as_::temporary<as_site_t> as_site{};
                    static_assert(as_::reserve<relay_machine, 5, as_n.end, as_site.size, as_site.alignment>::done);
                  as_enter_6: as_::guard as_guard6{as_run, as_site.member(as_run), as_run.past(0, -4)};
                    if (as_run.resuming()) goto as_yield_4;
                    as_guard6.arm(::new (as_site.at(as_run)) as_site_t{t::later(n)});
                    co_await as_run.until([&] { return as_site.in(as_run).poll(as_run); });
                    if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                    as_run.give(as_site.in(as_run).result()); { as_run.suspend(-4); goto as_suspended; }
                  as_yield_4: if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  }
                }
              }
            }
            ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
            as_finally2:;
            co_await as_run.until([&] { return as_loop.in(as_run).dispose(as_run); });
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            as_pending2.in(as_run).rethrow(as_run);
            if (as_pending2.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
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
  struct relay_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<relay_machine, 0> as_native;
      as_::member<relay_machine, 1> as_pending;
      as_::member<relay_machine, 2> as_loop;
      as_::member<relay_machine, 3> as_pending2;
      as_::member<relay_machine, 4> n;
      as_::member<relay_machine, 5> as_temporaries;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 1; }
    static const char* name() { return "relay"; }
  };
  return as_::kick_off<as_result, relay_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

enumerable<int> handles_its_own() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct handles_its_own_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<handles_its_own_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
      {
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<handles_its_own_machine, 1, as_pending_t, as_native.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_0: as_::guard as_guard{as_run, as_pending.member(as_run)};
        auto as_deferred = [&] {
          {
            try {
              using as_pending2_t = as_::pending;
              static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<handles_its_own_machine, 2, as_pending2_t, as_pending.end>::offset};
              ::new (as_pending2.at(as_run)) as_pending2_t{};
              as_::guard as_guard2{as_run, as_pending2.member(as_run)};
              auto as_deferred2 = [&] {
                throw std::runtime_error("inner");
              };
              auto as_guard3 = as_run.on_abandon(as_deferred2);
              goto as_guarded2;
              as_finally2:;
              ASTREAM_TRY {
                as_deferred2();
              }
              ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
              goto as_done2;
              as_guarded2:;
              ASTREAM_TRY {
              }
              ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
              goto as_finally2;
              as_done2:;
              as_pending2.in(as_run).rethrow();
            }
            catch (const std::exception& error) {
              say("handled ", error.what());
            }
          }
        };
        auto as_guard4 = as_run.on_abandon(as_deferred); if (as_run.resuming()) goto as_enter_1;
        goto as_guarded;
        as_finally:;
        ASTREAM_TRY {
          as_deferred();
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        goto as_done;
        as_guarded:;
      as_enter_1: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_2;
          {
            using as_site_t = as_::await<decltype((t::later(1)))>;
            static constexpr as_::temporary<as_site_t> as_site{};
            static_assert(as_::reserve<handles_its_own_machine, 3, as_pending.end, as_site.size, as_site.alignment>::done);
          as_enter_2: as_::guard as_guard5{as_run, as_site.member(as_run), as_run.past(0, -4)};
            if (as_run.resuming()) goto as_yield_4;
            as_guard5.arm(::new (as_site.at(as_run)) as_site_t{t::later(1)});
            co_await as_run.until([&] { return as_site.in(as_run).poll(as_run); });
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            as_run.give(as_site.in(as_run).result()); if (as_run.delivers()) { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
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
  struct handles_its_own_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<handles_its_own_machine, 0> as_native;
      as_::member<handles_its_own_machine, 1> as_pending;
      as_::member<handles_its_own_machine, 2> as_pending2;
      as_::member<handles_its_own_machine, 3> as_temporaries;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 1; }
    static const char* name() { return "handles_its_own"; }
  };
  return as_::kick_off<as_result, handles_its_own_machine>(as_::native(as_move_next));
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
