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
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct dispose_async_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::pause()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<dispose_async_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site.in(as_run).result());
      }
      say("close ", life.name);
    }
    return as_run.fall_off();
  };
  struct dispose_async_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_dispose_5fasync, file_cleanup_2ecpp, await_0_line = 15,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<dispose_async_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<dispose_async_machine, 0>;
    static const char* name() { return "dispose_async"; }
  };
  return as_::kick_off<as_result, dispose_async_machine>(as_move_next);
  ASTREAM_V1_END
}
};

 enumerable<int> layered() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct layered_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef noisy as_first_t;
      static constexpr as_::slot<as_first_t> as_first{as_::hoist<layered_machine, 0, as_first_t, 0>::offset};
      ::new (as_first.at(as_run)) as_first_t("first");
    as_enter_0:
      as_first_t& first = as_first.in(as_run);
      as_::guard<as_first_t> as_guard{as_run, as_first};
      if (as_run.resuming()) goto as_enter_1;
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<layered_machine, 1, as_pending_t, as_first.end>::offset};
      ::new (as_pending.at(as_run)) as_pending_t{};
    as_enter_1:
      as_::guard<as_pending_t> as_guard2{as_run, as_pending};
      if (as_run.resuming()) goto as_enter_2;
      goto as_guarded;
      as_finally:;
      ASTREAM_TRY {
        say("plain sees ", first.name);
      }
      ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_2:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_3;
        typedef  connection as_type;
        typedef as_type as_a_t;
        static constexpr as_::slot<as_a_t> as_a{as_::hoist<layered_machine, 2, as_a_t, as_pending.end>::offset};
        ::new (as_a.at(as_run)) as_a_t{noisy("a")};
      as_enter_3:
        as_a_t& a = as_a.in(as_run);
        as_::guard<as_a_t> as_guard3{as_run, as_a};
        if (as_run.resuming()) goto as_enter_4;
        using as_pending2_t = as_::pending;
        static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<layered_machine, 3, as_pending2_t, as_a.end>::offset};
        ::new (as_pending2.at(as_run)) as_pending2_t{};
      as_enter_4:
        as_::guard<as_pending2_t> as_guard4{as_run, as_pending2};
        switch (as_run.resume) {
        case -1: break;
        case 0: case 1: case 2: case -4: case -5: case 3: case 4: goto as_enter_5;
        default: goto as_enter_6;
        }
      as_enter_5:
        ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_7;
          typedef as_type as_b_t;
          static constexpr as_::slot<as_b_t> as_b{as_::hoist<layered_machine, 4, as_b_t, as_pending2.end>::offset};
          ::new (as_b.at(as_run)) as_b_t{noisy("b")};
        as_enter_7:
          as_b_t& b = as_b.in(as_run);
          as_::guard<as_b_t> as_guard5{as_run, as_b};
          if (as_run.resuming()) goto as_enter_8;
          using as_pending3_t = as_::pending;
          static constexpr as_::slot<as_pending3_t> as_pending3{as_::hoist<layered_machine, 5, as_pending3_t, as_b.end>::offset};
          ::new (as_pending3.at(as_run)) as_pending3_t{};
        as_enter_8:
          as_::guard<as_pending3_t> as_guard6{as_run, as_pending3};
          switch (as_run.resume) {
          case -1: break;
          case 0: case 1: case 2: case -4: case -5: case 3: goto as_enter_9;
          default: goto as_enter_10;
          }
        as_enter_9:
          ASTREAM_TRY {
            if (as_run.resuming()) goto as_enter_11;
            typedef  std::unique_ptr<connection> as_none_t;
            static constexpr as_::slot<as_none_t> as_none{as_::hoist<layered_machine, 6, as_none_t, as_pending3.end>::offset};
            ::new (as_none.at(as_run)) as_none_t;
          as_enter_11:
            as_none_t& none = as_none.in(as_run);
            as_::guard<as_none_t> as_guard7{as_run, as_none};
            if (as_run.resuming()) goto as_enter_12;
            using as_pending4_t = as_::pending;
            static constexpr as_::slot<as_pending4_t> as_pending4{as_::hoist<layered_machine, 7, as_pending4_t, as_none.end>::offset};
            ::new (as_pending4.at(as_run)) as_pending4_t{};
          as_enter_12:
            as_::guard<as_pending4_t> as_guard8{as_run, as_pending4};
            switch (as_run.resume) {
            case -1: break;
            case 0: case 1: case 2: case -4: case -5: goto as_enter_13;
            default: goto as_enter_14;
            }
          as_enter_13:
            ASTREAM_TRY {
              if (as_run.resuming()) goto as_enter_15;
              using as_pending5_t = as_::pending;
              static constexpr as_::slot<as_pending5_t> as_pending5{as_::hoist<layered_machine, 8, as_pending5_t, as_pending4.end>::offset};
              ::new (as_pending5.at(as_run)) as_pending5_t{};
            as_enter_15:
              as_::guard<as_pending5_t> as_guard9{as_run, as_pending5};
              switch (as_run.resume) {
              case -1: break;
              case 0: case 1: goto as_enter_16;
              default: goto as_enter_17;
              }
              goto as_guarded2;
              as_finally5:;
              if (as_run.abandoning()) as_run.skip();
              else {
                using as_pending6_t = as_::pending;
                static constexpr as_::slot<as_pending6_t> as_pending6{as_::hoist<layered_machine, 9, as_pending6_t, as_pending5.end>::offset};
                ::new (as_pending6.at(as_run)) as_pending6_t{};
              as_enter_16:
                as_::guard<as_pending6_t> as_guard10{as_run, as_pending6};
                switch (as_run.resume) {
                case -1: break;
                case 0: goto as_enter_18;
                default: goto as_enter_19;
                }
                goto as_guarded3;
                as_finally6:;
                if (as_run.abandoning()) as_run.skip();
                else {
                  {
                    using as_site_t = as_::await<decltype((t::later(2)))>;
                    static constexpr as_::temporary<as_site_t> as_site{};
                    static_assert(as_::reserve<layered_machine, 10, as_pending6.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
                  as_enter_18:
                    as_::guard<as_site_t> as_guard11{as_run, as_site, as_run.past(0, -4)};
                    if (as_run.resuming()) goto as_await_0;
                    static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(2)}), as_guard11.arm();
                  as_await_0:
                    if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
                    if (as_run.abandoning()) { as_run.skip(); { as_pending4.in(as_run).jump = 1; goto as_finally4; } }
                    static_cast<void>(say("inner ", as_site.in(as_run).result()));
                  }
                }
                goto as_done3;
                as_guarded3:;
              as_enter_19:
                ASTREAM_TRY {
                  if (as_run.resuming()) goto as_enter_21;
                  {
                    using as_site2_t = as_::await<decltype((t::later(1)))>;
                    static constexpr as_::temporary<as_site2_t> as_site2{};
                    static_assert(as_::reserve<layered_machine, 11, as_pending6.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
                  as_enter_21:
                    as_::guard<as_site2_t> as_guard12{as_run, as_site2, as_run.past(1, -4)};
                    if (as_run.resuming()) goto as_await_1;
                    static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::later(1)}), as_guard12.arm();
                  as_await_1:
                    if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
                    if (as_run.abandoning()) { as_run.skip(); { as_pending6.in(as_run).jump = 1; goto as_finally6; } }
                    static_cast<void>(say("outer ", as_site2.in(as_run).result()));
                  }
                }
                ASTREAM_CATCH_ALL { as_pending6.in(as_run).keep_current_exception(); }
                goto as_finally6;
                as_done3:;
                as_pending6.in(as_run).rethrow(as_run);
                if (as_pending6.in(as_run).jump == 1) { as_pending4.in(as_run).jump = 1; goto as_finally4; }
              }
              goto as_done2;
              as_guarded2:;
            as_enter_17:
              ASTREAM_TRY {
                if (as_run.resuming()) goto as_enter_23;
                typedef noisy as_last_t;
                static constexpr as_::slot<as_last_t> as_last{as_::hoist<layered_machine, 12, as_last_t, as_pending5.end>::offset};
                ::new (as_last.at(as_run)) as_last_t("last");
              as_enter_23:
                as_last_t& last = as_last.in(as_run);
                as_::guard<as_last_t> as_guard13{as_run, as_last};
                switch (as_run.resume) {
                case -1: break;
                case 2: case -4: goto as_enter_24;
                default: goto as_yield_5;
                }
                {
                  using as_site3_t = as_::await<decltype((t::later(1)))>;
                  static constexpr as_::temporary<as_site3_t> as_site3{};
                  static_assert(as_::reserve<layered_machine, 13, as_last.end, as_site3.size, as_site3.alignment, as_::site_at<2, as_site3_t, as_site3.size>>::done);
                as_enter_24:
                  as_::guard<as_site3_t> as_guard14{as_run, as_site3, as_run.past(2, -4)};
                  switch (as_run.resume) {
                  case -1: break;
                  case 2: goto as_await_2;
                  default: goto as_yield_4;
                  }
                  static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{t::later(1)}), as_guard14.arm();
                as_await_2:
                  if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(2);
                  if (as_run.abandoning()) { as_pending5.in(as_run).jump = 1; goto as_finally5; }
                  as_run.give(as_site3.in(as_run).result());
                  return as_run.suspend(-4);
                as_yield_4:
                  if (as_run.stops()) { as_pending5.in(as_run).jump = 1; goto as_finally5; }
                }
                {
                  as_run.give(2);
                  return as_run.suspend(-5);
                as_yield_5:
                  if (as_run.stops()) { as_pending5.in(as_run).jump = 1; goto as_finally5; }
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
                using as_site4_t = as_::await<decltype(as_::dispose(static_cast<as_none_t&>(as_none.in(as_run))))>;
                static constexpr as_::temporary<as_site4_t> as_site4{};
                static_assert(as_::reserve<layered_machine, 14, as_pending4.end, as_site4.size, as_site4.alignment, as_::site_at<3, as_site4_t, as_site4.size>>::done);
              as_enter_14:
                as_::guard<as_site4_t> as_guard15{as_run, as_site4, as_run.past(3, -6)};
                if (as_run.resuming()) goto as_await_3;
                static_cast<void>(::new (as_site4.at(as_run)) as_site4_t{as_::dispose(static_cast<as_none_t&>(as_none.in(as_run)))}), as_guard15.arm();
              as_await_3:
                if (!as_site4.in(as_run).poll(as_run)) return as_run.suspend(3);
                if (as_run.abandoning()) { as_run.skip(); { as_pending3.in(as_run).jump = 1; goto as_finally3; } }
                static_cast<void>(as_site4.in(as_run).result());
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
              using as_site5_t = as_::await<decltype(as_::dispose(static_cast<as_b_t&>(as_b.in(as_run))))>;
              static constexpr as_::temporary<as_site5_t> as_site5{};
              static_assert(as_::reserve<layered_machine, 15, as_pending3.end, as_site5.size, as_site5.alignment, as_::site_at<4, as_site5_t, as_site5.size>>::done);
            as_enter_10:
              as_::guard<as_site5_t> as_guard16{as_run, as_site5, as_run.past(4, -6)};
              if (as_run.resuming()) goto as_await_4;
              static_cast<void>(::new (as_site5.at(as_run)) as_site5_t{as_::dispose(static_cast<as_b_t&>(as_b.in(as_run)))}), as_guard16.arm();
            as_await_4:
              if (!as_site5.in(as_run).poll(as_run)) return as_run.suspend(4);
              if (as_run.abandoning()) { as_run.skip(); { as_pending2.in(as_run).jump = 1; goto as_finally2; } }
              static_cast<void>(as_site5.in(as_run).result());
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
            using as_site6_t = as_::await<decltype(as_::dispose(static_cast<as_a_t&>(as_a.in(as_run))))>;
            static constexpr as_::temporary<as_site6_t> as_site6{};
            static_assert(as_::reserve<layered_machine, 16, as_pending2.end, as_site6.size, as_site6.alignment, as_::site_at<5, as_site6_t, as_site6.size>>::done);
          as_enter_6:
            as_::guard<as_site6_t> as_guard17{as_run, as_site6, as_run.past(5, -6)};
            if (as_run.resuming()) goto as_await_5;
            static_cast<void>(::new (as_site6.at(as_run)) as_site6_t{as_::dispose(static_cast<as_a_t&>(as_a.in(as_run)))}), as_guard17.arm();
          as_await_5:
            if (!as_site6.in(as_run).poll(as_run)) return as_run.suspend(5);
            if (as_run.abandoning()) { as_run.skip(); { as_pending.in(as_run).jump = 1; goto as_finally; } }
            static_cast<void>(as_site6.in(as_run).result());
          }
        }
        as_pending2.in(as_run).rethrow(as_run);
        if (as_pending2.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
      }
      ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.in(as_run).rethrow(as_run);
      if (as_pending.in(as_run).jump == 1) return as_run.finish();
    }
    return as_run.fall_off();
  };
  struct layered_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_layered, file_cleanup_2ecpp, local_2_outer = 0, local_4_outer = 2,
      local_6_outer = 4, await_0_line = 26, await_0_local = 6, await_1_line = 27,
      await_1_local = 6, local_12_outer = 6, await_2_line = 30, await_2_local = 12,
      yield_4_line = 30, yield_4_local = 12, yield_5_line = 31, yield_5_local = 12,
      await_3_line = 24, await_3_local = 6, await_4_line = 23, await_4_local = 4,
      await_5_line = 23, await_5_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<layered_machine, 0> first;
      as_::member<layered_machine, 1> as_pending;
      as_::member<layered_machine, 2> a;
      as_::member<layered_machine, 3> as_pending2;
      as_::member<layered_machine, 4> b;
      as_::member<layered_machine, 5> as_pending3;
      as_::member<layered_machine, 6> none;
      as_::member<layered_machine, 7> as_pending4;
      as_::member<layered_machine, 8> as_pending5;
      as_::member<layered_machine, 9> as_pending6;
      as_::member<layered_machine, 10> as_temporaries;
      as_::member<layered_machine, 11> as_temporaries2;
      as_::member<layered_machine, 12> last;
      as_::member<layered_machine, 13> as_temporaries3;
      as_::member<layered_machine, 14> as_temporaries4;
      as_::member<layered_machine, 15> as_temporaries5;
      as_::member<layered_machine, 16> as_temporaries6;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<layered_machine, 10, 11, 13, 14, 15, 16>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "layered"; }
  };
  return as_::kick_off<as_result, layered_machine>(as_move_next);
  ASTREAM_V1_END
}

 enumerable<int> jumps() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct jumps_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    case 0: case -4: goto as_enter_0;
    default: goto as_yield_5;
    }
    {
      {
        typedef int as_i_t;
        static constexpr as_::slot<as_i_t> as_i{as_::hoist<jumps_machine, 0, as_i_t, 0>::offset};
        ::new (as_i.at(as_run)) as_i_t(0);
      as_enter_0:
        as_i_t& i = as_i.in(as_run);
        if (as_run.resuming()) goto as_enter_2;
        for (; i < 5; ++i) {
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<jumps_machine, 1, as_pending_t, as_i.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_2:
          as_::guard<as_pending_t> as_guard{as_run, as_pending};
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_enter_3;
          default: goto as_enter_4;
          }
          goto as_guarded;
          as_finally:;
          if (as_run.abandoning()) as_run.skip();
          else {
            {
              using as_site_t = as_::await<decltype((t::later(i)))>;
              static constexpr as_::temporary<as_site_t> as_site{};
              static_assert(as_::reserve<jumps_machine, 2, as_pending.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
            as_enter_3:
              as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
              if (as_run.resuming()) goto as_await_0;
              static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(i)}), as_guard2.arm();
            as_await_0:
              if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
              if (as_run.abandoning()) { as_run.skip(); return as_run.finish(); }
              static_cast<void>(say("pass ", as_site.in(as_run).result()));
            }
          }
          goto as_done;
          as_guarded:;
        as_enter_4:
          ASTREAM_TRY {
            if (as_run.resuming()) goto as_yield_4;
            if (i == 0) { as_pending.in(as_run).jump = 1; goto as_finally; }
            switch (i) {
              case 1:;
              {
                using as_pending2_t = as_::pending;
                static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<jumps_machine, 3, as_pending2_t, as_pending.end>::offset};
                ::new (as_pending2.at(as_run)) as_pending2_t{};
                as_::guard<as_pending2_t> as_guard3{as_run, as_pending2};
                goto as_guarded2;
                as_finally2:;
                ASTREAM_TRY {
                  say("case");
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
              as_run.give(i);
              return as_run.suspend(-4);
            as_yield_4:
              if (as_run.stops()) { as_pending.in(as_run).jump = 3; goto as_finally; }
            }
          }
          ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
          goto as_finally;
          as_done:;
          as_pending.in(as_run).rethrow(as_run);
          if (as_pending.in(as_run).jump == 1) continue;
          if (as_pending.in(as_run).jump == 2) goto out;
          if (as_pending.in(as_run).jump == 3) return as_run.finish();
        }
      }
      out:;
      {
        as_run.give(9);
        return as_run.suspend(-5);
      as_yield_5:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct jumps_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_jumps, file_cleanup_2ecpp, await_0_line = 36, await_0_local = 0,
      yield_4_line = 45, yield_4_local = 0, yield_5_line = 48,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<jumps_machine, 0> i;
      as_::member<jumps_machine, 1> as_pending;
      as_::member<jumps_machine, 2> as_temporaries;
      as_::member<jumps_machine, 3> as_pending2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<jumps_machine, 2>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "jumps"; }
  };
  return as_::kick_off<as_result, jumps_machine>(as_move_next);
  ASTREAM_V1_END
}

 task<int> replaced() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct replaced_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_caught_t = as_::caught;
      static constexpr as_::slot<as_caught_t> as_caught{as_::hoist<replaced_machine, 0, as_caught_t, 0>::offset};
    as_enter_0:
      try {
        switch (as_run.resume) {
        case -1: break;
        case 1: as_caught.in(as_run).reenter();
        default: goto as_enter_1;
        }
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<replaced_machine, 1, as_pending_t, as_caught.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_1:
        as_::guard<as_pending_t> as_guard{as_run, as_pending};
        if (as_run.resuming()) goto as_enter_2;
        goto as_guarded;
        as_finally:;
        ASTREAM_TRY {
          say("still runs");
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        goto as_done;
        as_guarded:;
      as_enter_2:
        ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_3;
          using as_pending2_t = as_::pending;
          static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<replaced_machine, 2, as_pending2_t, as_pending.end>::offset};
          ::new (as_pending2.at(as_run)) as_pending2_t{};
        as_enter_3:
          as_::guard<as_pending2_t> as_guard2{as_run, as_pending2};
          if (as_run.resuming()) goto as_enter_4;
          goto as_guarded2;
          as_finally2:;
          if (as_run.abandoning()) as_run.skip();
          else {
            {
              using as_site_t = as_::await<decltype((t::fail("from the defer")))>;
              static constexpr as_::temporary<as_site_t> as_site{};
              static_assert(as_::reserve<replaced_machine, 3, as_pending2.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
            as_enter_4:
              as_::guard<as_site_t> as_guard3{as_run, as_site, as_run.past(0, -4)};
              if (as_run.resuming()) goto as_await_0;
              static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::fail("from the defer")}), as_guard3.arm();
            as_await_0:
              if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
              if (as_run.abandoning()) { as_run.skip(); { as_pending.in(as_run).jump = 1; goto as_finally; } }
              static_cast<void>(as_site.in(as_run).result());
            }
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
        if (as_pending.in(as_run).jump == 1) return as_run.finish();
      }
      catch (const std::exception& error) {
        if (as_run.resuming()) goto as_enter_6;
        ::new (as_caught.at(as_run)) as_caught_t{};
      as_enter_6:
        as_::guard<as_caught_t> as_guard4{as_run, as_caught};
        if (as_run.resuming()) goto as_enter_7;
        {
          {
            using as_site2_t = as_::await<decltype((t::pause()))>;
            static constexpr as_::temporary<as_site2_t> as_site2{};
            static_assert(as_::reserve<replaced_machine, 4, as_caught.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
          as_enter_7:
            as_::guard<as_site2_t> as_guard5{as_run, as_site2, as_run.past(1, -4)};
            if (as_run.resuming()) goto as_await_1;
            static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::pause()}), as_guard5.arm();
          as_await_1:
            if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
            if (as_run.abandoning()) return as_run.finish();
            static_cast<void>(as_site2.in(as_run).result());
          }
          say("caught ", error.what());
        }
      }
      { as_run.give(2); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct replaced_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_replaced, file_cleanup_2ecpp, await_0_line = 54, await_1_line = 57,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<replaced_machine, 0> as_caught;
      as_::member<replaced_machine, 1> as_pending;
      as_::member<replaced_machine, 2> as_pending2;
      as_::member<replaced_machine, 3> as_temporaries;
      as_::member<replaced_machine, 4> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<replaced_machine, 3, 4>;
    static const char* name() { return "replaced"; }
  };
  return as_::kick_off<as_result, replaced_machine>(as_move_next);
  ASTREAM_V1_END
}

 enumerable<int> in_handler() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct in_handler_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_caught_t = as_::caught;
      static constexpr as_::slot<as_caught_t> as_caught{as_::hoist<in_handler_machine, 0, as_caught_t, 0>::offset};
    as_enter_0:
      try {
        if (as_run.resuming()) as_caught.in(as_run).reenter();
        throw std::runtime_error("original");
      }
      catch (std::runtime_error& error) {
        if (as_run.resuming()) goto as_enter_1;
        ::new (as_caught.at(as_run)) as_caught_t{};
      as_enter_1:
        as_::guard<as_caught_t> as_guard{as_run, as_caught};
        if (as_run.resuming()) goto as_enter_2;
        {
          typedef const void *as_address_t;
          static constexpr as_::slot<as_address_t> as_address{as_::hoist<in_handler_machine, 1, as_address_t, as_caught.end>::offset};
          ::new (as_address.at(as_run)) as_address_t(&error);
        as_enter_2:
          as_address_t& address = as_address.in(as_run);
          switch (as_run.resume) {
          case -1: break;
          case -4: goto as_yield_4;
          default: goto as_enter_4;
          }
          {
            as_run.give(1);
            if (as_run.delivers()) return as_run.suspend(-4);
          as_yield_4:
            if (as_run.stops()) return as_run.finish();
          }
          {
            using as_loop_t = as_::loop<decltype((jumps()))>;
            static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<in_handler_machine, 2, as_loop_t, as_address.end>::offset};
            ::new (as_loop.at(as_run)) as_loop_t{jumps()};
          as_enter_4:
            as_::guard<as_loop_t> as_guard2{as_run, as_loop};
            if (as_run.resuming()) goto as_enter_5;
            using as_pending_t = as_::pending;
            static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<in_handler_machine, 3, as_pending_t, as_loop.end>::offset};
            ::new (as_pending.at(as_run)) as_pending_t{};
          as_enter_5:
            as_::guard<as_pending_t> as_guard3{as_run, as_pending};
            switch (as_run.resume) {
            case -1: break;
            case 0: case -5: goto as_enter_6;
            default: goto as_await_1;
            }
          as_enter_6:
            ASTREAM_TRY {
              switch (as_run.resume) {
              case -1: break;
              case 0: goto as_await_0;
              default: goto as_enter_9;
              }
              for (;;) {
              as_await_0:
                if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
                if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                if (as_step == as_::step::end) break;
                typedef int as_n_t;
                using as_place = as_::item_place<as_loop_t, as_loop.offset, as_n_t, as_pending.end>;
                static constexpr as_::slot<typename as_place::type> as_n{as_::hoist<in_handler_machine, 4, typename as_place::type, as_place::start>::offset};
                if constexpr (!as_place::is_the_item) ::new (as_n.at(as_run)) as_n_t(as_loop.in(as_run).take());
              as_enter_9:
                as_n_t& n = as_n.in(as_run);
                if (as_run.resuming()) goto as_yield_5;
                {
                  {
                    as_run.give(n);
                    if (as_run.delivers()) return as_run.suspend(-5);
                  as_yield_5:
                    if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                  }
                  break;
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
          say("same object ", address == &error);
          throw;
        }
      }
    }
    return as_run.fall_off();
  };
  struct in_handler_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_in_5fhandler, file_cleanup_2ecpp, yield_4_line = 68, yield_4_local = 1,
      local_2_outer = 1, await_0_line = 69, await_0_local = 2, local_4_outer = 2,
      yield_5_line = 70, yield_5_local = 4, await_1_line = 69, await_1_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<in_handler_machine, 0> as_caught;
      as_::member<in_handler_machine, 1> address;
      as_::member<in_handler_machine, 2> as_loop;
      as_::member<in_handler_machine, 3> as_pending;
      as_::member<in_handler_machine, 4> n;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<in_handler_machine, 2>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "in_handler"; }
  };
  return as_::kick_off<as_result, in_handler_machine>(as_move_next);
  ASTREAM_V1_END
}

 task<> consumer() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct consumer_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_loop_t = as_::loop<decltype((layered()))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<consumer_machine, 0, as_loop_t, 0>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{layered()};
      as_enter_0:
        as_::guard<as_loop_t> as_guard{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_1;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<consumer_machine, 1, as_pending_t, as_loop.end>::offset};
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
            const int& n = as_loop.in(as_run).current();
            {
              say("got ", n);
              { as_pending.in(as_run).jump = 1; goto as_finally; }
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
    }
    return as_run.fall_off();
  };
  struct consumer_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_consumer, file_cleanup_2ecpp, await_0_line = 79, await_0_local = 0,
      await_1_line = 79, await_1_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<consumer_machine, 0> as_loop;
      as_::member<consumer_machine, 1> as_pending;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<consumer_machine, 0>;
    static const char* name() { return "consumer"; }
  };
  return as_::kick_off<as_result, consumer_machine>(as_move_next);
  ASTREAM_V1_END
}

 enumerable<int> relay() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct relay_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<relay_machine, 0, as_pending_t, 0>::offset};
      ::new (as_pending.at(as_run)) as_pending_t{};
    as_enter_0:
      as_::guard<as_pending_t> as_guard{as_run, as_pending};
      if (as_run.resuming()) goto as_enter_1;
      goto as_guarded;
      as_finally:;
      ASTREAM_TRY {
        say("relay over");
      }
      ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_1:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_2;
        {
          using as_loop_t = as_::loop<decltype((layered()))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<relay_machine, 1, as_loop_t, as_pending.end>::offset};
          ::new (as_loop.at(as_run)) as_loop_t{layered()};
        as_enter_2:
          as_::guard<as_loop_t> as_guard2{as_run, as_loop};
          if (as_run.resuming()) goto as_enter_3;
          using as_pending2_t = as_::pending;
          static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<relay_machine, 2, as_pending2_t, as_loop.end>::offset};
          ::new (as_pending2.at(as_run)) as_pending2_t{};
        as_enter_3:
          as_::guard<as_pending2_t> as_guard3{as_run, as_pending2};
          switch (as_run.resume) {
          case -1: break;
          case 0: case 1: case -4: goto as_enter_4;
          default: goto as_await_2;
          }
        as_enter_4:
          ASTREAM_TRY {
            switch (as_run.resume) {
            case -1: break;
            case 0: goto as_await_0;
            default: goto as_enter_7;
            }
            for (;;) {
            as_await_0:
              if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
              if (as_step == as_::step::end) break;
              typedef int as_n_t;
              using as_place = as_::item_place<as_loop_t, as_loop.offset, as_n_t, as_pending2.end>;
              static constexpr as_::slot<typename as_place::type> as_n{as_::hoist<relay_machine, 3, typename as_place::type, as_place::start>::offset};
              if constexpr (!as_place::is_the_item) ::new (as_n.at(as_run)) as_n_t(as_loop.in(as_run).take());
            as_enter_7:
              as_n_t& n = as_n.in(as_run);
              if (as_run.resuming()) goto as_enter_8;
              {
                {
                  using as_site_t = as_::await<decltype((t::later(n)))>;
                  static constexpr as_::temporary<as_site_t> as_site{};
                  static_assert(as_::reserve<relay_machine, 4, as_place::end, as_site.size, as_site.alignment, as_::site_at<1, as_site_t, as_site.size>>::done);
                as_enter_8:
                  as_::guard<as_site_t> as_guard4{as_run, as_site, as_run.past(1, -4)};
                  switch (as_run.resume) {
                  case -1: break;
                  case 1: goto as_await_1;
                  default: goto as_yield_4;
                  }
                  static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(n)}), as_guard4.arm();
                as_await_1:
                  if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(1);
                  if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  as_run.give(as_site.in(as_run).result());
                  return as_run.suspend(-4);
                as_yield_4:
                  if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
          as_finally2:;
        as_await_2:
          if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(2);
          if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
          as_pending2.in(as_run).rethrow(as_run);
          if (as_pending2.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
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
  struct relay_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_relay, file_cleanup_2ecpp, await_0_line = 87, await_0_local = 1,
      local_3_outer = 1, await_1_line = 87, await_1_local = 3, yield_4_line = 87,
      yield_4_local = 3, await_2_line = 87, await_2_local = 1,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<relay_machine, 0> as_pending;
      as_::member<relay_machine, 1> as_loop;
      as_::member<relay_machine, 2> as_pending2;
      as_::member<relay_machine, 3> n;
      as_::member<relay_machine, 4> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<relay_machine, 1, 4>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "relay"; }
  };
  return as_::kick_off<as_result, relay_machine>(as_move_next);
  ASTREAM_V1_END
}

 enumerable<int> handles_its_own() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct handles_its_own_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<handles_its_own_machine, 0, as_pending_t, 0>::offset};
      ::new (as_pending.at(as_run)) as_pending_t{};
    as_enter_0:
      as_::guard<as_pending_t> as_guard{as_run, as_pending};
      if (as_run.resuming()) goto as_enter_1;
      goto as_guarded;
      as_finally:;
      ASTREAM_TRY {
        try {
          using as_pending2_t = as_::pending;
          static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<handles_its_own_machine, 1, as_pending2_t, as_pending.end>::offset};
          ::new (as_pending2.at(as_run)) as_pending2_t{};
          as_::guard<as_pending2_t> as_guard2{as_run, as_pending2};
          goto as_guarded2;
          as_finally2:;
          ASTREAM_TRY {
            throw std::runtime_error("inner");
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
      ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_1:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_2;
        {
          using as_site_t = as_::await<decltype((t::later(1)))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          static_assert(as_::reserve<handles_its_own_machine, 2, as_pending.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_2:
          as_::guard<as_site_t> as_guard3{as_run, as_site, as_run.past(0, -4)};
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_await_0;
          default: goto as_yield_4;
          }
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(1)}), as_guard3.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
          as_run.give(as_site.in(as_run).result());
          if (as_run.delivers()) return as_run.suspend(-4);
        as_yield_4:
          if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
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
  struct handles_its_own_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_handles_5fits_5fown, file_cleanup_2ecpp, await_0_line = 98,
      yield_4_line = 98,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<handles_its_own_machine, 0> as_pending;
      as_::member<handles_its_own_machine, 1> as_pending2;
      as_::member<handles_its_own_machine, 2> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<handles_its_own_machine, 2>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "handles_its_own"; }
  };
  return as_::kick_off<as_result, handles_its_own_machine>(as_move_next);
  ASTREAM_V1_END
}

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
