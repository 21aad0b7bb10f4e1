// The stages of pipelines.hpp. It has no include guard, so that one program can hold several
// lowerings of it, each in a namespace.
#include "trace.hpp"

struct stages {
  static const char* place() { return astream::executor::current() ? " on the loop" : ""; }

  /// Waits before every other item, and throws in place of the item `failing`.
   static auto
  source(int failing,  astream::cancellation_token stop = {}) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_enumerable<int>;
  struct source_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(failing)&& failing, decltype(stop)&& stop) -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef t::noisy as_life_t;
      static constexpr as_::slot<as_life_t> as_life{as_::hoist<source_machine, 0, as_life_t, 0>::offset};
      ::new (as_life.at(as_run)) as_life_t("source");
    as_enter_0:
      as_life_t& life = as_life.in(as_run);
      as_::guard<as_life_t> as_guard{as_run, as_life};
      if (as_run.resuming()) goto as_enter_1;
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<source_machine, 1, as_pending_t, as_life.end>::offset};
      ::new (as_pending.at(as_run)) as_pending_t{};
    as_enter_1:
      as_::guard<as_pending_t> as_guard2{as_run, as_pending};
      switch (as_run.resume) {
      case -1: break;
      case 0: goto as_enter_2;
      default: goto as_enter_3;
      }
      goto as_guarded;
      as_finally:;
      if (as_run.abandoning()) as_run.skip();
      else {
        {
          using as_site_t = as_::await<decltype((t::pause()))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          static_assert(as_::reserve<source_machine, 2, as_pending.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_2:
          as_::guard<as_site_t> as_guard3{as_run, as_site, as_run.past(0, -4)};
          if (as_run.resuming()) goto as_await_0;
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard3.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) { as_run.skip(); return as_run.finish(); }
          static_cast<void>(as_site.in(as_run).result());
        }
        t::say("source closed", place());
      }
      goto as_done;
      as_guarded:;
    as_enter_3:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_5;
        {
          typedef int as_n_t;
          static constexpr as_::slot<as_n_t> as_n{as_::hoist<source_machine, 3, as_n_t, as_pending.end>::offset};
          ::new (as_n.at(as_run)) as_n_t(1);
        as_enter_5:
          as_n_t& n = as_n.in(as_run);
          switch (as_run.resume) {
          case -1: break;
          case 1: goto as_enter_6;
          case 2: goto as_enter_7;
          default: goto as_yield_4;
          }
          for (; n <= 3; ++n) {
            if (n % 2) {
              {
                using as_site2_t = as_::await<decltype((t::pause()))>;
                static constexpr as_::temporary<as_site2_t> as_site2{};
                static_assert(as_::reserve<source_machine, 4, as_n.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
              as_enter_6:
                as_::guard<as_site2_t> as_guard4{as_run, as_site2, as_run.past(1, -4)};
                if (as_run.resuming()) goto as_await_1;
                static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::pause()}), as_guard4.arm();
              as_await_1:
                if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
                if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                static_cast<void>(as_site2.in(as_run).result());
              }
            }
            if (n == failing) {
              {
                using as_site3_t = as_::await<decltype((t::fail("from the source")))>;
                static constexpr as_::temporary<as_site3_t> as_site3{};
                static_assert(as_::reserve<source_machine, 5, as_n.end, as_site3.size, as_site3.alignment, as_::site_at<2, as_site3_t, as_site3.size>>::done);
              as_enter_7:
                as_::guard<as_site3_t> as_guard5{as_run, as_site3, as_run.past(2, -4)};
                if (as_run.resuming()) goto as_await_2;
                static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{t::fail("from the source")}), as_guard5.arm();
              as_await_2:
                if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(2);
                if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                static_cast<void>(as_site3.in(as_run).result());
              }
            }
            stop.throw_if_cancellation_requested();
            {
              as_run.give(n);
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
  struct source_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_source, file_stages_2ehpp, parameter_0_failing, parameter_1_stop,
      await_0_line = 13, await_0_local = 0, local_3_outer = 0, await_1_line = 17,
      await_1_local = 3, await_2_line = 18, await_2_local = 3, yield_4_line = 20,
      yield_4_local = 3,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<source_machine, 0> life;
      as_::member<source_machine, 1> as_pending;
      as_::member<source_machine, 2> as_temporaries;
      as_::member<source_machine, 3> n;
      as_::member<source_machine, 4> as_temporaries2;
      as_::member<source_machine, 5> as_temporaries3;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<source_machine, 2, 4, 5>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "source"; }
  };
  return as_::kick_off<as_result, source_machine, decltype(failing), as_::cancellation<decltype(stop)>>(as_move_next, failing, stop);
  ASTREAM_V1_END
}

   static auto tenfold(int n) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_task<int>;
  struct tenfold_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef t::noisy as_life_t;
      static constexpr as_::slot<as_life_t> as_life{as_::hoist<tenfold_machine, 0, as_life_t, 0>::offset};
      ::new (as_life.at(as_run)) as_life_t("child");
    as_enter_0:
      as_life_t& life = as_life.in(as_run);
      as_::guard<as_life_t> as_guard{as_run, as_life};
      if (as_run.resuming()) goto as_enter_1;
      {
        using as_flag_t = bool;
        static constexpr as_::temporary<as_flag_t> as_flag{};
        using as_site_t = as_::await<decltype((t::later(20)))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_flag)};
        static_assert(as_::reserve<tenfold_machine, 1, as_life.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_1:
        as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4) && as_flag.in(as_run)};
        if (as_run.resuming()) goto as_await_0;
        ::new (as_flag.at(as_run)) bool(static_cast<bool>(n == 2));
        if (as_flag.in(as_run)) {
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(20)}), as_guard2.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) return as_run.finish();
        }
        { as_run.give(as_flag.in(as_run) ? as_site.in(as_run).result() : 10 * n); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct tenfold_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_tenfold, file_stages_2ehpp, parameter_0_n, await_0_line = 26,
      await_0_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<tenfold_machine, 0> life;
      as_::member<tenfold_machine, 1> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<tenfold_machine, 1>;
    static const char* name() { return "tenfold"; }
  };
  return as_::kick_off<as_result, tenfold_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}

  template <class Other, class Stream>
   static auto
  relay(Stream input,  astream::cancellation_token stop = {}) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_enumerable<int>;
  struct relay_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(input)&& input, decltype(stop)&& stop) -> as_::step {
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
        t::say("relay closed", place());
      }
      ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_1:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_2;
        {
          using as_value_t = decltype((std::move(input)));
          static constexpr as_::slot<as_value_t> as_value{as_::hoist<relay_machine, 1, as_value_t, as_pending.end>::offset};
          using as_loop_t = as_::loop<decltype((as_value.from(as_run).with_cancellation(stop)))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<relay_machine, 2, as_loop_t, as_value.end>::offset};
        as_enter_2:
          as_::guard<as_value_t> as_guard2{as_run, as_value, as_run.past(0, -4)};
          if (as_run.resuming()) goto as_enter_3;
          static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{std::move(input)}), as_guard2.arm();
          ::new (as_loop.at(as_run)) as_loop_t{as_value.from(as_run).with_cancellation(stop)};
        as_enter_3:
          as_::guard<as_loop_t> as_guard3{as_run, as_loop};
          if (as_run.resuming()) goto as_enter_4;
          using as_pending2_t = as_::pending;
          static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<relay_machine, 3, as_pending2_t, as_loop.end>::offset};
          ::new (as_pending2.at(as_run)) as_pending2_t{};
        as_enter_4:
          as_::guard<as_pending2_t> as_guard4{as_run, as_pending2};
          switch (as_run.resume) {
          case -1: break;
          case 0: case 1: case 2: case -4: case -5: goto as_enter_5;
          default: goto as_await_3;
          }
        as_enter_5:
          ASTREAM_TRY {
            switch (as_run.resume) {
            case -1: break;
            case 0: goto as_await_0;
            default: goto as_enter_8;
            }
            for (;;) {
            as_await_0:
              if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
              if (as_step == as_::step::end) break;
              typedef int as_n_t;
              using as_place = as_::item_place<as_loop_t, as_loop.offset, as_n_t, as_pending2.end>;
              static constexpr as_::slot<typename as_place::type> as_n{as_::hoist<relay_machine, 4, typename as_place::type, as_place::start>::offset};
              if constexpr (!as_place::is_the_item) ::new (as_n.at(as_run)) as_::cell<as_n_t>{[&]() -> as_n_t { return as_loop.in(as_run).take(); }()};
            as_enter_8:
              as_n_t& n = as_n.in(as_run);
              as_::guard<as_n_t> as_guard5{as_run, as_n};
              switch (as_run.resume) {
              case -1: break;
              case 1: goto as_enter_9;
              default: goto as_enter_10;
              }
              {
                t::say("relay has ", n, place());
                using as_site_t = as_::await<decltype((Other::tenfold(n)))>;
                static constexpr as_::temporary<as_site_t> as_site{};
                typedef const as_::decay<decltype((as_site.in(as_run).result()))> as_item_t;
                static constexpr as_::slot<as_item_t> as_item{as_::hoist<relay_machine, 5, as_item_t, as_place::end>::offset};
                {
                  static_assert(as_::reserve<relay_machine, 6, as_item.end, as_site.size, as_site.alignment, as_::site_at<1, as_site_t, as_site.size>>::done);
                as_enter_9:
                  as_::guard<as_site_t> as_guard6{as_run, as_site, as_run.past(1, -4)};
                  if (as_run.resuming()) goto as_await_1;
                  static_cast<void>(::new (as_site.at(as_run)) as_site_t{Other::tenfold(n)}), as_guard6.arm();
                as_await_1:
                  if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(1);
                  if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  ::new (as_item.at(as_run)) as_::cell<as_item_t>{as_site.in(as_run).result()};
                }
              as_enter_10:
                as_item_t& item = as_item.in(as_run);
                as_::guard<as_item_t> as_guard7{as_run, as_item};
                switch (as_run.resume) {
                case -1: break;
                case 2: goto as_enter_12;
                case -4: goto as_yield_4;
                default: goto as_yield_5;
                }
                {
                  using as_site2_t = as_::await<decltype((t::now(item)))>;
                  static constexpr as_::temporary<as_site2_t> as_site2{};
                  using as_choice_t = as_::bare<decltype(as_::switch_value((as_site2.in(as_run).result())))>;
                  static constexpr as_::slot<as_choice_t> as_choice{as_::hoist<relay_machine, 7, as_choice_t, as_item.end>::offset};
                  {
                    static_assert(as_::reserve<relay_machine, 8, as_choice.end, as_site2.size, as_site2.alignment, as_::site_at<2, as_site2_t, as_site2.size>>::done);
                  as_enter_12:
                    as_::guard<as_site2_t> as_guard8{as_run, as_site2, as_run.past(2, -4)};
                    if (as_run.resuming()) goto as_await_2;
                    static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::now(item)}), as_guard8.arm();
                  as_await_2:
                    if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(2);
                    if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                    ::new (as_choice.at(as_run)) as_choice_t(as_::switch_value((as_site2.in(as_run).result())));
                  }
                  switch (as_choice.in(as_run)) {
                    case 10:;
                    {
                      as_run.give(10);
                      return as_run.suspend(-4);
                    as_yield_4:
                      if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                    }
                    break;
                    default:;
                    {
                      as_run.give(item);
                      return as_run.suspend(-5);
                    as_yield_5:
                      if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                    }
                  }
                }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
          as_finally2:;
        as_await_3:
          if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(3);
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
      function_relay, file_stages_2ehpp, parameter_0_input, parameter_1_stop,
      await_0_line = 33, await_0_local = 2, local_4_outer = 2, await_1_line = 35,
      await_1_local = 4, local_5_outer = 4, await_2_line = 36, await_2_local = 5,
      yield_4_line = 37, yield_4_local = 5, yield_5_line = 38, yield_5_local = 5,
      await_3_line = 33, await_3_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<relay_machine, 0> as_pending;
      as_::member<relay_machine, 1> as_value;
      as_::member<relay_machine, 2> as_loop;
      as_::member<relay_machine, 3> as_pending2;
      as_::member<relay_machine, 4> n;
      as_::member<relay_machine, 5> item;
      as_::member<relay_machine, 6> as_temporaries;
      as_::member<relay_machine, 7> as_choice;
      as_::member<relay_machine, 8> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<relay_machine, 2, 6, 8>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "relay"; }
  };
  return as_::kick_off<as_result, relay_machine, decltype(input), as_::cancellation<decltype(stop)>>(as_move_next, input, stop);
  ASTREAM_V1_END
}

   static astream::enumerable<int>
  erased_relay(astream::enumerable<int> input, astream::task<int> (*child)(int),
                astream::cancellation_token stop = {}) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::enumerable<int>;
  struct erased_relay_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(input)&& input, decltype(child)&& child, decltype(stop)&& stop) ASTREAM_FUSE -> as_::step {
    bool as_test = false;
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef as_::decay<decltype((input.get_async_enumerator(stop)))> as_items_t;
      static constexpr as_::slot<as_items_t> as_items{as_::hoist<erased_relay_machine, 0, as_items_t, 0>::offset};
      ::new (as_items.at(as_run)) as_::cell<as_items_t>{input.get_async_enumerator(stop)};
    as_enter_0:
      as_items_t& items = as_items.in(as_run);
      as_::guard<as_items_t> as_guard{as_run, as_items};
      if (as_run.resuming()) goto as_enter_1;
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<erased_relay_machine, 1, as_pending_t, as_items.end>::offset};
      ::new (as_pending.at(as_run)) as_pending_t{};
    as_enter_1:
      as_::guard<as_pending_t> as_guard2{as_run, as_pending};
      switch (as_run.resume) {
      case -1: break;
      case 0: case 1: case -4: goto as_enter_2;
      default: goto as_enter_3;
      }
    as_enter_2:
      ASTREAM_TRY {
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_enter_4;
        default: goto as_enter_5;
        }
        for (;;) {
          {
            using as_site_t = as_::await<decltype((items.move_next_async()))>;
            static constexpr as_::temporary<as_site_t> as_site{};
            static_assert(as_::reserve<erased_relay_machine, 2, as_pending.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
          as_enter_4:
            as_::guard<as_site_t> as_guard3{as_run, as_site, as_run.past(0, -4)};
            if (as_run.resuming()) goto as_await_0;
            static_cast<void>(::new (as_site.at(as_run)) as_site_t{items.move_next_async()}), as_guard3.arm();
          as_await_0:
            if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            as_test = static_cast<bool>(as_site.in(as_run).result());
          }
          if (!static_cast<bool>(as_test)) break;
          {
            t::say("relay has ", items.current(), place());
            {
              using as_site2_t = as_::await<decltype((child(items.current())))>;
              static constexpr as_::temporary<as_site2_t> as_site2{};
              static_assert(as_::reserve<erased_relay_machine, 3, as_pending.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
            as_enter_5:
              as_::guard<as_site2_t> as_guard4{as_run, as_site2, as_run.past(1, -4)};
              switch (as_run.resume) {
              case -1: break;
              case 1: goto as_await_1;
              default: goto as_yield_4;
              }
              static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{child(items.current())}), as_guard4.arm();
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
      as_finally:;
      if (as_::needs_disposal(static_cast<as_items_t&>(as_items.in(as_run)))) {
        if (as_run.abandoning()) as_run.skip();
        else {
          using as_site3_t = as_::await<decltype(as_::dispose(static_cast<as_items_t&>(as_items.in(as_run))))>;
          static constexpr as_::temporary<as_site3_t> as_site3{};
          static_assert(as_::reserve<erased_relay_machine, 4, as_pending.end, as_site3.size, as_site3.alignment, as_::site_at<2, as_site3_t, as_site3.size>>::done);
        as_enter_3:
          as_::guard<as_site3_t> as_guard5{as_run, as_site3, as_run.past(2, -5)};
          if (as_run.resuming()) goto as_await_2;
          static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{as_::dispose(static_cast<as_items_t&>(as_items.in(as_run)))}), as_guard5.arm();
        as_await_2:
          if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(2);
          if (as_run.abandoning()) { as_run.skip(); return as_run.finish(); }
          static_cast<void>(as_site3.in(as_run).result());
        }
      }
      as_pending.in(as_run).rethrow(as_run);
      if (as_pending.in(as_run).jump == 1) return as_run.finish();
    }
    return as_run.fall_off();
  };
  struct erased_relay_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_erased_5frelay, file_stages_2ehpp, parameter_0_input, parameter_1_child,
      parameter_2_stop, await_0_line = 47, await_0_local = 0, await_1_line = 49,
      await_1_local = 0, yield_4_line = 49, yield_4_local = 0, await_2_line = 46,
      await_2_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<erased_relay_machine, 0> items;
      as_::member<erased_relay_machine, 1> as_pending;
      as_::member<erased_relay_machine, 2> as_temporaries;
      as_::member<erased_relay_machine, 3> as_temporaries2;
      as_::member<erased_relay_machine, 4> as_temporaries3;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<erased_relay_machine, 2, 3, 4>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "erased_relay"; }
  };
  return as_::kick_off<as_result, erased_relay_machine, decltype(input), decltype(child), as_::cancellation<decltype(stop)>>(as_move_next, input, child, stop);
  ASTREAM_V1_END
}

  template <class Stream>  static auto sum(Stream input, int limit) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_task<int>;
  struct sum_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(input)&& input, decltype(limit)&& limit) -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef t::noisy as_life_t;
      static constexpr as_::slot<as_life_t> as_life{as_::hoist<sum_machine, 0, as_life_t, 0>::offset};
      ::new (as_life.at(as_run)) as_life_t("sum");
    as_enter_0:
      as_life_t& life = as_life.in(as_run);
      as_::guard<as_life_t> as_guard{as_run, as_life};
      if (as_run.resuming()) goto as_enter_1;
      typedef int as_total_t;
      static constexpr as_::slot<as_total_t> as_total{as_::hoist<sum_machine, 1, as_total_t, as_life.end>::offset};
      ::new (as_total.at(as_run)) as_total_t(0);
    as_enter_1:
      as_total_t& total = as_total.in(as_run);
      if (as_run.resuming()) goto as_enter_2;
      using as_caught_t = as_::caught;
      static constexpr as_::slot<as_caught_t> as_caught{as_::hoist<sum_machine, 2, as_caught_t, as_total.end>::offset};
    as_enter_2:
      try {
        switch (as_run.resume) {
        case -1: break;
        case 2: as_caught.in(as_run).reenter();
        default: goto as_enter_3;
        }
        {
          using as_loop_t = as_::loop<decltype((std::move(input)))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<sum_machine, 3, as_loop_t, as_caught.end>::offset};
          ::new (as_loop.at(as_run)) as_loop_t{std::move(input)};
        as_enter_3:
          as_::guard<as_loop_t> as_guard2{as_run, as_loop};
          if (as_run.resuming()) goto as_enter_4;
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<sum_machine, 4, as_pending_t, as_loop.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_4:
          as_::guard<as_pending_t> as_guard3{as_run, as_pending};
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_enter_5;
          default: goto as_await_1;
          }
        as_enter_5:
          ASTREAM_TRY {
            if (as_run.resuming()) goto as_await_0;
            for (;;) {
            as_await_0:
              if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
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
        as_await_1:
          if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(1);
          if (as_run.abandoning()) return as_run.finish();
          as_pending.in(as_run).rethrow(as_run);
          if (as_pending.in(as_run).jump == 1) return as_run.finish();
        }
      }
      catch (const std::runtime_error& error) {
        if (as_run.resuming()) goto as_enter_8;
        ::new (as_caught.at(as_run)) as_caught_t{};
      as_enter_8:
        as_::guard<as_caught_t> as_guard4{as_run, as_caught};
        if (as_run.resuming()) goto as_enter_9;
        {
          {
            using as_site_t = as_::await<decltype((t::pause()))>;
            static constexpr as_::temporary<as_site_t> as_site{};
            static_assert(as_::reserve<sum_machine, 5, as_caught.end, as_site.size, as_site.alignment, as_::site_at<2, as_site_t, as_site.size>>::done);
          as_enter_9:
            as_::guard<as_site_t> as_guard5{as_run, as_site, as_run.past(2, -4)};
            if (as_run.resuming()) goto as_await_2;
            static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard5.arm();
          as_await_2:
            if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(2);
            if (as_run.abandoning()) return as_run.finish();
            static_cast<void>(as_site.in(as_run).result());
          }
          t::say("caught ", error.what());
        }
      }
      { as_run.give(total); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct sum_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_sum, file_stages_2ehpp, parameter_0_input, parameter_1_limit,
      local_1_outer = 0, local_3_outer = 1, await_0_line = 57, await_0_local = 3,
      await_1_line = 57, await_1_local = 3, await_2_line = 62, await_2_local = 1,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<sum_machine, 0> life;
      as_::member<sum_machine, 1> total;
      as_::member<sum_machine, 2> as_caught;
      as_::member<sum_machine, 3> as_loop;
      as_::member<sum_machine, 4> as_pending;
      as_::member<sum_machine, 5> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<sum_machine, 3, 5>;
    static const char* name() { return "sum"; }
  };
  return as_::kick_off<as_result, sum_machine, decltype(input), decltype(limit)>(as_move_next, input, limit);
  ASTREAM_V1_END
}
};
