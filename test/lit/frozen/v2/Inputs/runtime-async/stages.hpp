// The stages of pipelines.hpp. It has no include guard, so that one program can hold several
// lowerings of it, each in a namespace.
#include "trace.hpp"

struct stages {
  static const char* place() { return astream::executor::current() ? " on the loop" : ""; }

  /// Waits before every other item, and throws in place of the item `failing`.
  static auto
  source(int failing, astream::cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int>;
    struct source_machine;
    auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(failing)&& failing, decltype(stop)&& stop) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<source_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
        {
          typedef t::noisy as_life_t;
          static constexpr as_::slot<as_life_t> as_life{as_::hoist<source_machine, 1, as_life_t, as_native.end>::offset};
          ::new (as_life.at(as_run)) as_life_t("source");
        as_enter_0: as_life_t& life = as_life.in(as_run);
          as_::guard as_guard{as_run, as_life.member(as_run)}; if (as_run.resuming()) goto as_enter_1;
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<source_machine, 2, as_pending_t, as_life.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_1: as_::guard as_guard2{as_run, as_pending.member(as_run)};
          auto as_guard3 = as_run.on_abandon([&] { as_run.skip(); }); if (as_run.resuming()) goto as_enter_2;
          goto as_guarded;
          as_finally:;
          if (as_run.abandoning()) as_run.skip();
          else {
            co_await t::pause();
            t::say("source closed", place());
          }
          goto as_done;
          as_guarded:;
        as_enter_2: ASTREAM_TRY {
            if (as_run.resuming()) goto as_enter_3;
            {
              typedef int as_n_t;
              static constexpr as_::slot<as_n_t> as_n{as_::hoist<source_machine, 3, as_n_t, as_pending.end>::offset};
              as_n.in(as_run) = 1;
            as_enter_3: as_n_t& n = as_n.in(as_run); if (as_run.resuming()) goto as_yield_4;
              for (; n <= 3; ++n) {
                if (n % 2) co_await t::pause();
                if (n == failing) co_await t::fail("from the source");
                stop.throw_if_cancellation_requested();
                {
                  as_run.give(n); { as_run.suspend(-4); goto as_suspended; }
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
    struct source_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<source_machine, 0> as_native;
        as_::member<source_machine, 1> life;
        as_::member<source_machine, 2> as_pending;
        as_::member<source_machine, 3> n;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 1; }
      static const char* name() { return "source"; }
    };
    return as_::kick_off<as_result, source_machine, decltype(failing), as_::cancellation<decltype(stop)>>(as_::native(as_move_next), failing, stop);
  ASTREAM_V2_END }

  static auto tenfold(int n) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_task<int>;
    struct tenfold_machine;
    auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(n)&& n) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<tenfold_machine, 0, as_::native_run<as_result>, 0>::offset};
      {
        t::noisy life("child");
        { as_run.give(n == 2 ? co_await t::later(20) : 10 * n); co_return; }
      }
    };
    struct tenfold_machine {
      int state = -3;
      as_::current<as_result> current;
      union as_locals {
        as_::member<tenfold_machine, 0> as_native;
      };
      as_::unbuilt<as_locals> locals;
      static const char* name() { return "tenfold"; }
    };
    return as_::kick_off<as_result, tenfold_machine, decltype(n)>(as_::native(as_move_next), n);
  ASTREAM_V2_END }

  template <class Other, class Stream>
  static auto
  relay(Stream input, astream::cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct relay_machine;
    auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(input)&& input, decltype(stop)&& stop) -> as_::native_frame<as_result> {
      as_::step as_step{};
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<relay_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
        {
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<relay_machine, 1, as_pending_t, as_native.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_0: as_::guard as_guard{as_run, as_pending.member(as_run)};
          auto as_deferred = [&] {
            t::say("relay closed", place());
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
              using as_value_t = decltype((std::move(input)));
              static constexpr as_::slot<as_value_t> as_value{as_::hoist<relay_machine, 2, as_value_t, as_pending.end>::offset};
              using as_loop_t = as_::loop<decltype((as_value.from(as_run).with_cancellation(stop)))>;
              static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<relay_machine, 3, as_loop_t, as_value.end>::offset};
            as_enter_2: as_::privileged_guard as_guard3{as_destroy, as_run, as_value.member(as_run), as_run.past(0, -4)};
              if (as_run.resuming()) goto as_enter_3;
              as_guard3.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{std::move(input)});
              ::new (as_loop.at(as_run)) as_loop_t{as_value.from(as_run).with_cancellation(stop)};
            as_enter_3: as_::guard as_guard4{as_run, as_loop.member(as_run)};
              auto as_guard5 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
              if (as_run.resuming()) goto as_enter_4;
              using as_pending2_t = as_::pending;
              static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<relay_machine, 4, as_pending2_t, as_loop.end>::offset};
              ::new (as_pending2.at(as_run)) as_pending2_t{};
            as_enter_4: as_::guard as_guard6{as_run, as_pending2.member(as_run)};
              if (as_run.resuming()) goto as_enter_5;
            as_enter_5: ASTREAM_TRY {
                if (as_run.resuming()) goto as_enter_6;
                for (;;) {
                  co_await as_run.until([&] { return as_::over(as_step = as_loop.in(as_run).move(as_run)); });
                  if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  if (as_step == as_::step::end) break;
                  typedef int as_n_t;
                  static constexpr as_::slot<as_n_t> as_n{as_::hoist<relay_machine, 5, as_n_t, as_pending2.end>::offset};
                  as_n.in(as_run) = as_loop.in(as_run).take();
                as_enter_6: as_n_t& n = as_n.in(as_run);
                  as_::privileged_guard as_guard7{as_destroy, as_run, as_n.member(as_run)};
                  if (as_run.resuming()) goto as_enter_7;
                  {
                    t::say("relay has ", n, place());
                    typedef const as_::decay<decltype((as_::awaited<decltype((Other::tenfold(n)))>()))> as_item_t;
                    static constexpr as_::slot<as_item_t> as_item{as_::hoist<relay_machine, 6, as_item_t, as_n.end>::offset};
                    ::new (as_item.at(as_run)) as_::cell<as_item_t>{co_await Other::tenfold(n)};
                  as_enter_7: as_item_t& item = as_item.in(as_run);
                    as_::privileged_guard as_guard8{as_destroy, as_run, as_item.member(as_run)};
                    switch (as_run.resume) {
                      case -1: break; case -4: goto as_yield_4; case -5: default: goto as_yield_5;
                    }
                    switch (co_await t::now(item)) {
                      case 10:;
                      {
                        as_run.give(10); { as_run.suspend(-4); goto as_suspended; }
                      as_yield_4: if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                      }
                      break;
                      default:;
                      {
                        as_run.give(item); { as_run.suspend(-5); goto as_suspended; }
                      as_yield_5: if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                      }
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
        as_::member<relay_machine, 2> as_value;
        as_::member<relay_machine, 3> as_loop;
        as_::member<relay_machine, 4> as_pending2;
        as_::member<relay_machine, 5> n;
        as_::member<relay_machine, 6> item;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 2; }
      static const char* name() { return "relay"; }
    };
    return as_::kick_off<as_result, relay_machine, decltype(input), as_::cancellation<decltype(stop)>>(as_::native(as_move_next), input, stop);
  ASTREAM_V2_END }

  static astream::enumerable<int>
  erased_relay(astream::enumerable<int> input, astream::task<int> (*child)(int),
               astream::cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::enumerable<int>;
    struct erased_relay_machine;
    auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(input)&& input, decltype(child)&& child, decltype(stop)&& stop) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<erased_relay_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
        {
          typedef as_::decay<decltype((input.get_async_enumerator(stop)))> as_items_t;
          static constexpr as_::slot<as_items_t> as_items{as_::hoist<erased_relay_machine, 1, as_items_t, as_native.end>::offset};
          ::new (as_items.at(as_run)) as_::cell<as_items_t>{input.get_async_enumerator(stop)};
        as_enter_0: as_items_t& items = as_items.in(as_run);
          as_::guard as_guard{as_run, as_items.member(as_run)};
          auto as_guard2 = as_run.on_abandon([&] { if (as_::needs_disposal(static_cast<as_items_t&>(as_items.in(as_run)))) as_run.skip(); });
          if (as_run.resuming()) goto as_enter_1;
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<erased_relay_machine, 2, as_pending_t, as_items.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_1: as_::guard as_guard3{as_run, as_pending.member(as_run)}; if (as_run.resuming()) goto as_enter_2;
        as_enter_2: ASTREAM_TRY {
            if (as_run.resuming()) goto as_enter_3;
            while (co_await items.move_next_async()) {
              t::say("relay has ", items.current(), place());
              {
                using as_site_t = as_::await<decltype((child(items.current())))>;
                static constexpr as_::temporary<as_site_t> as_site{};
                static_assert(as_::reserve<erased_relay_machine, 3, as_pending.end, as_site.size, as_site.alignment>::done);
              as_enter_3: as_::guard as_guard4{as_run, as_site.member(as_run), as_run.past(0, -4)};
                if (as_run.resuming()) goto as_yield_4;
                as_guard4.arm(::new (as_site.at(as_run)) as_site_t{child(items.current())});
                co_await as_run.until([&] { return as_site.in(as_run).poll(as_run); });
                if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                as_run.give(as_site.in(as_run).result()); { as_run.suspend(-4); goto as_suspended; }
              as_yield_4: if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
          as_finally:;
          if (as_::needs_disposal(static_cast<as_items_t&>(as_items.in(as_run)))) {
            if (as_run.abandoning()) as_run.skip();
            else {
              using as_site2_t = as_::await<decltype(as_::dispose(static_cast<as_items_t&>(as_items.in(as_run))))>;
              static constexpr as_::temporary<as_site2_t> as_site2{};
              static_assert(as_::reserve<erased_relay_machine, 4, as_pending.end, as_site2.size, as_site2.alignment>::done);
              as_::guard as_guard5{as_run, as_site2.member(as_run), as_run.past(0, -5)};
              as_guard5.arm(::new (as_site2.at(as_run)) as_site2_t{as_::dispose(static_cast<as_items_t&>(as_items.in(as_run)))});
              co_await as_run.until([&] { return as_site2.in(as_run).poll(as_run); });
              if (as_run.abandoning()) { as_run.skip(); co_return; }
              static_cast<void>(as_site2.in(as_run).result());
            }
          }
          as_pending.in(as_run).rethrow(as_run);
          if (as_pending.in(as_run).jump == 1) co_return;
          { as_run.fall_off(); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
    struct erased_relay_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<erased_relay_machine, 0> as_native;
        as_::member<erased_relay_machine, 1> items;
        as_::member<erased_relay_machine, 2> as_pending;
        as_::member<erased_relay_machine, 3> as_temporaries;
        as_::member<erased_relay_machine, 4> as_temporaries2;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 1; }
      static const char* name() { return "erased_relay"; }
    };
    return as_::kick_off<as_result, erased_relay_machine, decltype(input), decltype(child), as_::cancellation<decltype(stop)>>(as_::native(as_move_next), input, child, stop);
  ASTREAM_V2_END }

  template <class Stream> static auto sum(Stream input, int limit) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_task<int>;
    struct sum_machine;
    auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(input)&& input, decltype(limit)&& limit) -> as_::native_frame<as_result> {
      as_::step as_step{};
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<sum_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; case 0: default: goto as_enter_0; }
        {
          typedef t::noisy as_life_t;
          static constexpr as_::slot<as_life_t> as_life{as_::hoist<sum_machine, 1, as_life_t, as_native.end>::offset};
          ::new (as_life.at(as_run)) as_life_t("sum");
        as_enter_0: as_life_t& life = as_life.in(as_run);
          as_::guard as_guard{as_run, as_life.member(as_run)}; if (as_run.resuming()) goto as_enter_1;
          typedef int as_total_t;
          static constexpr as_::slot<as_total_t> as_total{as_::hoist<sum_machine, 2, as_total_t, as_life.end>::offset};
          as_total.in(as_run) = 0;
        as_enter_1: as_total_t& total = as_total.in(as_run); if (as_run.resuming()) goto as_enter_2;
          {
            using as_caught_t = as_::caught;
            static constexpr as_::slot<as_caught_t> as_caught{as_::hoist<sum_machine, 3, as_caught_t, as_total.end>::offset};
          as_enter_2: try {
              if (as_run.resuming()) as_caught.in(as_run).reenter();
              {
                using as_loop_t = as_::loop<decltype((std::move(input)))>;
                static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<sum_machine, 4, as_loop_t, as_caught.end>::offset};
                ::new (as_loop.at(as_run)) as_loop_t{std::move(input)};
                as_::guard as_guard2{as_run, as_loop.member(as_run)};
                auto as_guard3 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
                using as_pending_t = as_::pending;
                static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<sum_machine, 5, as_pending_t, as_loop.end>::offset};
                ::new (as_pending.at(as_run)) as_pending_t{};
                as_::guard as_guard4{as_run, as_pending.member(as_run)};
                ASTREAM_TRY {
                  for (;;) {
                    co_await as_run.until([&] { return as_::over(as_step = as_loop.in(as_run).move(as_run)); });
                    if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                    if (as_step == as_::step::end) break;
                    int n = as_loop.in(as_run).take();
                    {
                      t::say("sum has ", n, place());
                      if ((total += n) >= limit) break;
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
            }
            catch (const std::runtime_error& error) {
              if (as_run.resuming()) goto as_enter_3;
              ::new (as_caught.at(as_run)) as_caught_t{};
            as_enter_3: as_::guard as_guard5{as_run, as_caught.member(as_run)}; if (as_run.resuming()) goto as_await_0;
              {
                {
                  using as_site_t = as_::await<decltype((t::pause()))>;
                  static constexpr as_::temporary<as_site_t> as_site{};
                  static_assert(as_::reserve<sum_machine, 6, as_caught.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
                  ::new (as_site.at(as_run)) as_site_t{t::pause()};
                as_await_0: if (as_::awaiting as_await{as_run, as_site.member(as_run)})
                    static_cast<void>(as_site.in(as_run).result());
                  else if (as_await.pending()) { as_run.suspend(0); goto as_suspended; } else co_return;
                }
                t::say("caught ", error.what());
              }
            }
          }
          { as_run.give(total); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
    struct sum_machine {
      int state = -3;
      as_::current<as_result> current;
      union as_locals {
        as_::member<sum_machine, 0> as_native;
        as_::member<sum_machine, 1> life;
        as_::member<sum_machine, 2> total;
        as_::member<sum_machine, 3> as_caught;
        as_::member<sum_machine, 4> as_loop;
        as_::member<sum_machine, 5> as_pending;
        as_::member<sum_machine, 6> as_temporaries;
      };
      as_::unbuilt<as_locals> locals;
      static const char* name() { return "sum"; }
    };
    return as_::kick_off<as_result, sum_machine, decltype(input), decltype(limit)>(as_::native(as_move_next), input, limit);
  ASTREAM_V2_END }
};
