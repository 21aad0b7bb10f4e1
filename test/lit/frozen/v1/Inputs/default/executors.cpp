// Where bodies resume, with real threads, timers and cancellation.
#include "trace.hpp"

#include <chrono>
#include <thread>

using namespace std::chrono_literals;
using astream::cancellation_token;
using astream::enumerable;
using astream::task;
using t::say;

astream::run_loop worker;

const char* place() { return astream::executor::current() == &worker ? "worker" : "home"; }

/// May resume the body before await_suspend has returned.
struct to_worker {
  bool await_ready() const { return false; }
  void await_suspend(astream::continuation next) const { worker.post(next); }
  void await_resume() const {}
};

struct resumes_at_once : to_worker {
  void await_suspend(astream::continuation next) const { next.resume(); }
};

struct declines : to_worker {
  bool await_suspend(astream::continuation) const { return false; }
};

 auto remote(int count) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_enumerable<int>;
  struct remote_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(count)&& count) -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<remote_machine, 0, as_pending_t, 0>::offset};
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
          using as_site_t = as_::await<decltype((to_worker()))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          static_assert(as_::reserve<remote_machine, 1, as_pending.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_1:
          as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
          if (as_run.resuming()) goto as_await_0;
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{to_worker()}), as_guard2.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) { as_run.skip(); return as_run.finish(); }
          static_cast<void>(as_site.in(as_run).result());
        }
        say("closed at ", place());
      }
      goto as_done;
      as_guarded:;
    as_enter_2:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_4;
        {
          typedef int as_n_t;
          static constexpr as_::slot<as_n_t> as_n{as_::hoist<remote_machine, 2, as_n_t, as_pending.end>::offset};
          ::new (as_n.at(as_run)) as_n_t(0);
        as_enter_4:
          as_n_t& n = as_n.in(as_run);
          switch (as_run.resume) {
          case -1: break;
          case 1: goto as_enter_5;
          default: goto as_yield_4;
          }
          for (; n < count; ++n) {
            {
              using as_site2_t = as_::await<decltype((to_worker()))>;
              static constexpr as_::temporary<as_site2_t> as_site2{};
              static_assert(as_::reserve<remote_machine, 3, as_n.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
            as_enter_5:
              as_::guard<as_site2_t> as_guard3{as_run, as_site2, as_run.past(1, -4)};
              if (as_run.resuming()) goto as_await_1;
              static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{to_worker()}), as_guard3.arm();
            as_await_1:
              if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              static_cast<void>(as_site2.in(as_run).result());
            }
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
  struct remote_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_remote, file_executors_2ecpp, parameter_0_count, await_0_line = 34,
      await_1_line = 38, await_1_local = 2, yield_4_line = 39, yield_4_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<remote_machine, 0> as_pending;
      as_::member<remote_machine, 1> as_temporaries;
      as_::member<remote_machine, 2> n;
      as_::member<remote_machine, 3> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<remote_machine, 1, 3>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "remote"; }
  };
  return as_::kick_off<as_result, remote_machine, decltype(count)>(as_move_next, count);
  ASTREAM_V1_END
}

template <class Stream>  task<> count_at_home(Stream input, bool capture) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct count_at_home_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(input)&& input, decltype(capture)&& capture) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef int as_type;
      typedef as_type as_total_t;
      static constexpr as_::slot<as_total_t> as_total{as_::hoist<count_at_home_machine, 0, as_total_t, 0>::offset};
      ::new (as_total.at(as_run)) as_total_t(0);
    as_enter_0:
      as_total_t& total = as_total.in(as_run);
      if (as_run.resuming()) goto as_enter_1;
      typedef as_type as_at_home_t;
      static constexpr as_::slot<as_at_home_t> as_at_home{as_::hoist<count_at_home_machine, 1, as_at_home_t, as_total.end>::offset};
      ::new (as_at_home.at(as_run)) as_at_home_t(0);
    as_enter_1:
      as_at_home_t& at_home = as_at_home.in(as_run);
      if (as_run.resuming()) goto as_enter_2;
      {
        using as_value_t = decltype((std::move(input)));
        static constexpr as_::slot<as_value_t> as_value{as_::hoist<count_at_home_machine, 2, as_value_t, as_at_home.end>::offset};
        using as_loop_t = as_::loop<decltype((as_value.from(as_run).configure_await(capture)))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<count_at_home_machine, 3, as_loop_t, as_value.end>::offset};
      as_enter_2:
        as_::guard<as_value_t> as_guard{as_run, as_value, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_enter_3;
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{std::move(input)}), as_guard.arm();
        ::new (as_loop.at(as_run)) as_loop_t{as_value.from(as_run).configure_await(capture)};
      as_enter_3:
        as_::guard<as_loop_t> as_guard2{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_4;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<count_at_home_machine, 4, as_pending_t, as_loop.end>::offset};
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
              total += n;
              at_home += astream::executor::current() != &worker;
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
      say(total, ", ", at_home, " at home");
    }
    return as_run.fall_off();
  };
  struct count_at_home_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_count_5fat_5fhome, file_executors_2ecpp, parameter_0_input,
      parameter_1_capture, local_1_outer = 0, local_3_outer = 1, await_0_line = 45,
      await_0_local = 3, await_1_line = 45, await_1_local = 3,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<count_at_home_machine, 0> total;
      as_::member<count_at_home_machine, 1> at_home;
      as_::member<count_at_home_machine, 2> as_value;
      as_::member<count_at_home_machine, 3> as_loop;
      as_::member<count_at_home_machine, 4> as_pending;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<count_at_home_machine, 3>;
    static const char* name() { return "count_at_home"; }
  };
  return as_::kick_off<as_result, count_at_home_machine, decltype(input), decltype(capture)>(as_move_next, input, capture);
  ASTREAM_V1_END
}

 enumerable<int> ticks( cancellation_token stop = {}) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct ticks_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(stop)&& stop) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<ticks_machine, 0, as_pending_t, 0>::offset};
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
          static_assert(as_::reserve<ticks_machine, 1, as_pending.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_1:
          as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
          if (as_run.resuming()) goto as_await_0;
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{astream::yield_now()}), as_guard2.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) { as_run.skip(); return as_run.finish(); }
          static_cast<void>(as_site.in(as_run).result());
        }
        say("ticks closed at ", place());
      }
      goto as_done;
      as_guarded:;
    as_enter_2:
      ASTREAM_TRY {
        switch (as_run.resume) {
        case -1: break;
        case 1: goto as_enter_4;
        case -4: goto as_yield_4;
        case 2: goto as_enter_6;
        default: goto as_yield_5;
        }
        {
          using as_site2_t = as_::await<decltype((astream::delay(1ms, stop)))>;
          static constexpr as_::temporary<as_site2_t> as_site2{};
          static_assert(as_::reserve<ticks_machine, 2, as_pending.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
        as_enter_4:
          as_::guard<as_site2_t> as_guard3{as_run, as_site2, as_run.past(1, -4)};
          if (as_run.resuming()) goto as_await_1;
          static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{astream::delay(1ms, stop)}), as_guard3.arm();
        as_await_1:
          if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
          if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
          static_cast<void>(as_site2.in(as_run).result());
        }
        {
          as_run.give(1);
          return as_run.suspend(-4);
        as_yield_4:
          if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
        }
        {
          using as_site3_t = as_::await<decltype((astream::delay(1h, stop)))>;
          static constexpr as_::temporary<as_site3_t> as_site3{};
          static_assert(as_::reserve<ticks_machine, 3, as_pending.end, as_site3.size, as_site3.alignment, as_::site_at<2, as_site3_t, as_site3.size>>::done);
        as_enter_6:
          as_::guard<as_site3_t> as_guard4{as_run, as_site3, as_run.past(2, -5)};
          if (as_run.resuming()) goto as_await_2;
          static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{astream::delay(1h, stop)}), as_guard4.arm();
        as_await_2:
          if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(2);
          if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
          static_cast<void>(as_site3.in(as_run).result());
        }
        {
          as_run.give(2);
          return as_run.suspend(-5);
        as_yield_5:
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
  struct ticks_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_ticks, file_executors_2ecpp, parameter_0_stop, await_0_line = 54,
      await_1_line = 57, yield_4_line = 58, await_2_line = 59, yield_5_line = 60,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<ticks_machine, 0> as_pending;
      as_::member<ticks_machine, 1> as_temporaries;
      as_::member<ticks_machine, 2> as_temporaries2;
      as_::member<ticks_machine, 3> as_temporaries3;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<ticks_machine, 1, 2, 3>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "ticks"; }
  };
  return as_::kick_off<as_result, ticks_machine, as_::cancellation<decltype(stop)>>(as_move_next, stop);
  ASTREAM_V1_END
}

 task<> cancelled_from_afar() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct cancelled_from_afar_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef const astream::cancellation_source as_stop_t;
      static constexpr as_::slot<as_stop_t> as_stop{as_::hoist<cancelled_from_afar_machine, 0, as_stop_t, 0>::offset};
      ::new (as_stop.at(as_run)) as_stop_t;
    as_enter_0:
      as_stop_t& stop = as_stop.in(as_run);
      as_::guard<as_stop_t> as_guard{as_run, as_stop};
      if (as_run.resuming()) goto as_enter_1;
    as_enter_1:
      try {
        if (as_run.resuming()) goto as_enter_2;
        {
          using as_value_t = decltype((ticks()));
          static constexpr as_::slot<as_value_t> as_value{as_::hoist<cancelled_from_afar_machine, 1, as_value_t, as_stop.end>::offset};
          using as_loop_t = as_::loop<decltype((as_value.from(as_run).with_cancellation(stop.token())))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<cancelled_from_afar_machine, 2, as_loop_t, as_value.end>::offset};
        as_enter_2:
          as_::guard<as_value_t> as_guard2{as_run, as_value, as_run.past(0, -4)};
          if (as_run.resuming()) goto as_enter_3;
          static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{ticks()}), as_guard2.arm();
          ::new (as_loop.at(as_run)) as_loop_t{as_value.from(as_run).with_cancellation(stop.token())};
        as_enter_3:
          as_::guard<as_loop_t> as_guard3{as_run, as_loop};
          if (as_run.resuming()) goto as_enter_4;
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<cancelled_from_afar_machine, 3, as_pending_t, as_loop.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_4:
          as_::guard<as_pending_t> as_guard4{as_run, as_pending};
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
                say("tick ", n);
                worker.post([stop] { stop.cancel(); });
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
      catch (const astream::operation_cancelled&) {
        say("cancelled at ", place());
      }
    }
    return as_run.fall_off();
  };
  struct cancelled_from_afar_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_cancelled_5ffrom_5fafar, file_executors_2ecpp, local_2_outer = 0,
      await_0_line = 66, await_0_local = 2, await_1_line = 66, await_1_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<cancelled_from_afar_machine, 0> stop;
      as_::member<cancelled_from_afar_machine, 1> as_value;
      as_::member<cancelled_from_afar_machine, 2> as_loop;
      as_::member<cancelled_from_afar_machine, 3> as_pending;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<cancelled_from_afar_machine, 2>;
    static const char* name() { return "cancelled_from_afar"; }
  };
  return as_::kick_off<as_result, cancelled_from_afar_machine>(as_move_next);
  ASTREAM_V1_END
}

 task<int> answered_from_afar() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct answered_from_afar_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef const astream::completion_source<int> as_reply_t;
      static constexpr as_::slot<as_reply_t> as_reply{as_::hoist<answered_from_afar_machine, 0, as_reply_t, 0>::offset};
      ::new (as_reply.at(as_run)) as_reply_t;
    as_enter_0:
      as_reply_t& reply = as_reply.in(as_run);
      as_::guard<as_reply_t> as_guard{as_run, as_reply};
      if (as_run.resuming()) goto as_enter_1;
      worker.post([reply] { reply.set_result(7); });
      {
        using as_site_t = as_::await<decltype((reply.task()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<answered_from_afar_machine, 1, as_reply.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_1:
        as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{reply.task()}), as_guard2.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.give(as_site.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct answered_from_afar_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_answered_5ffrom_5fafar, file_executors_2ecpp, await_0_line = 78,
      await_0_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<answered_from_afar_machine, 0> reply;
      as_::member<answered_from_afar_machine, 1> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<answered_from_afar_machine, 1>;
    static const char* name() { return "answered_from_afar"; }
  };
  return as_::kick_off<as_result, answered_from_afar_machine>(as_move_next);
  ASTREAM_V1_END
}

 task<> all() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct all_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    case 0: goto as_enter_0;
    case 1: goto as_enter_1;
    case 2: goto as_enter_2;
    case 3: goto as_enter_3;
    case 4: goto as_enter_4;
    default: goto as_enter_5;
    }
    {
      {
        using as_site_t = as_::await<decltype((count_at_home(remote(200), true)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<all_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{count_at_home(remote(200), true)}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site.in(as_run).result());
      }
      {
        using as_site2_t = as_::await<decltype((count_at_home(remote(200), false)))>;
        static constexpr as_::temporary<as_site2_t> as_site2{};
        static_assert(as_::reserve<all_machine, 1, 0, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
      as_enter_1:
        as_::guard<as_site2_t> as_guard2{as_run, as_site2, as_run.past(1, -4)};
        if (as_run.resuming()) goto as_await_1;
        static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{count_at_home(remote(200), false)}), as_guard2.arm();
      as_await_1:
        if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site2.in(as_run).result());
      }
      {
        using as_value_t = decltype((remote(200)));
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_site3_t = as_::await<decltype((count_at_home(enumerable<int>(as_value.from(as_run)), true)))>;
        static constexpr as_::temporary<as_site3_t> as_site3{as_::extent(as_value)};
        static_assert(as_::reserve<all_machine, 2, 0, as_site3.size, as_site3.alignment, as_::site_at<2, as_site3_t, as_site3.size>>::done);
      as_enter_2:
        as_::guard<as_value_t> as_guard3{as_run, as_value, as_run.past(2, -4)};
        as_::guard<as_site3_t> as_guard4{as_run, as_site3, as_run.past(2, -4)};
        if (as_run.resuming()) goto as_await_2;
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{remote(200)}), as_guard3.arm();
        static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{count_at_home(enumerable<int>(as_value.from(as_run)), true)}), as_guard4.arm();
      as_await_2:
        if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site3.in(as_run).result());
      }
      {
        using as_value2_t = decltype((remote(200)));
        static constexpr as_::temporary<as_value2_t> as_value2{};
        using as_site4_t = as_::await<decltype((count_at_home(enumerable<int>(as_value2.from(as_run)), false)))>;
        static constexpr as_::temporary<as_site4_t> as_site4{as_::extent(as_value2)};
        static_assert(as_::reserve<all_machine, 3, 0, as_site4.size, as_site4.alignment, as_::site_at<3, as_site4_t, as_site4.size>>::done);
      as_enter_3:
        as_::guard<as_value2_t> as_guard5{as_run, as_value2, as_run.past(3, -4)};
        as_::guard<as_site4_t> as_guard6{as_run, as_site4, as_run.past(3, -4)};
        if (as_run.resuming()) goto as_await_3;
        static_cast<void>(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{remote(200)}), as_guard5.arm();
        static_cast<void>(::new (as_site4.at(as_run)) as_site4_t{count_at_home(enumerable<int>(as_value2.from(as_run)), false)}), as_guard6.arm();
      as_await_3:
        if (!as_site4.in(as_run).poll(as_run)) return as_run.suspend(3);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site4.in(as_run).result());
      }
      {
        using as_site5_t = as_::await<decltype((cancelled_from_afar()))>;
        static constexpr as_::temporary<as_site5_t> as_site5{};
        static_assert(as_::reserve<all_machine, 4, 0, as_site5.size, as_site5.alignment, as_::site_at<4, as_site5_t, as_site5.size>>::done);
      as_enter_4:
        as_::guard<as_site5_t> as_guard7{as_run, as_site5, as_run.past(4, -4)};
        if (as_run.resuming()) goto as_await_4;
        static_cast<void>(::new (as_site5.at(as_run)) as_site5_t{cancelled_from_afar()}), as_guard7.arm();
      as_await_4:
        if (!as_site5.in(as_run).poll(as_run)) return as_run.suspend(4);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site5.in(as_run).result());
      }
      typedef as_::decay<decltype((astream::start(answered_from_afar())))> as_started_t;
      static constexpr as_::slot<as_started_t> as_started{as_::hoist<all_machine, 5, as_started_t, 0>::offset};
      ::new (as_started.at(as_run)) as_::cell<as_started_t>{astream::start(answered_from_afar())};
    as_enter_5:
      as_started_t& started = as_started.in(as_run);
      as_::guard<as_started_t> as_guard8{as_run, as_started};
      switch (as_run.resume) {
      case -1: break;
      case 5: goto as_enter_11;
      default: goto as_enter_12;
      }
      typedef const int as_answer_t;
      using as_site6_t = as_::await<decltype((started))>;
      static constexpr as_::temporary<as_site6_t> as_site6{};
      static constexpr as_::slot<as_answer_t> as_answer{as_::hoist<all_machine, 6, as_answer_t, as_started.end>::offset};
      {
        static_assert(as_::reserve<all_machine, 7, as_answer.end, as_site6.size, as_site6.alignment, as_::site_at<5, as_site6_t, as_site6.size>>::done);
      as_enter_11:
        as_::guard<as_site6_t> as_guard9{as_run, as_site6, as_run.past(5, -4)};
        if (as_run.resuming()) goto as_await_5;
        static_cast<void>(::new (as_site6.at(as_run)) as_site6_t{started}), as_guard9.arm();
      as_await_5:
        if (!as_site6.in(as_run).poll(as_run)) return as_run.suspend(5);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_answer.at(as_run)) as_answer_t(as_site6.in(as_run).result());
      }
    as_enter_12:
      as_answer_t& answer = as_answer.in(as_run);
      if (as_run.resuming()) goto as_enter_14;
      say(answer, " at ", place());
      {
        typedef int as_round_t;
        static constexpr as_::slot<as_round_t> as_round{as_::hoist<all_machine, 8, as_round_t, as_answer.end>::offset};
        ::new (as_round.at(as_run)) as_round_t(0);
      as_enter_14:
        as_round_t& round = as_round.in(as_run);
        switch (as_run.resume) {
        case -1: break;
        case 6: goto as_enter_15;
        default: goto as_enter_16;
        }
        for (; round < 100'000; ++round) {
          {
            using as_site7_t = as_::await<decltype((resumes_at_once()))>;
            static constexpr as_::temporary<as_site7_t> as_site7{};
            static_assert(as_::reserve<all_machine, 9, as_round.end, as_site7.size, as_site7.alignment, as_::site_at<6, as_site7_t, as_site7.size>>::done);
          as_enter_15:
            as_::guard<as_site7_t> as_guard10{as_run, as_site7, as_run.past(6, -4)};
            if (as_run.resuming()) goto as_await_6;
            static_cast<void>(::new (as_site7.at(as_run)) as_site7_t{resumes_at_once()}), as_guard10.arm();
          as_await_6:
            if (!as_site7.in(as_run).poll(as_run)) return as_run.suspend(6);
            if (as_run.abandoning()) return as_run.finish();
            static_cast<void>(as_site7.in(as_run).result());
          }
          {
            using as_site8_t = as_::await<decltype((declines()))>;
            static constexpr as_::temporary<as_site8_t> as_site8{};
            static_assert(as_::reserve<all_machine, 10, as_round.end, as_site8.size, as_site8.alignment, as_::site_at<7, as_site8_t, as_site8.size>>::done);
          as_enter_16:
            as_::guard<as_site8_t> as_guard11{as_run, as_site8, as_run.past(7, -4)};
            if (as_run.resuming()) goto as_await_7;
            static_cast<void>(::new (as_site8.at(as_run)) as_site8_t{declines()}), as_guard11.arm();
          as_await_7:
            if (!as_site8.in(as_run).poll(as_run)) return as_run.suspend(7);
            if (as_run.abandoning()) return as_run.finish();
            static_cast<void>(as_site8.in(as_run).result());
          }
        }
      }
      say("done at ", place());
    }
    return as_run.fall_off();
  };
  struct all_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_all, file_executors_2ecpp, await_0_line = 82, await_1_line = 83,
      await_2_line = 84, await_3_line = 85, await_4_line = 86, await_5_line = 88,
      await_5_local = 5, local_6_outer = 5, local_8_outer = 6, await_6_line = 91,
      await_6_local = 8, await_7_line = 92, await_7_local = 8,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<all_machine, 0> as_temporaries;
      as_::member<all_machine, 1> as_temporaries2;
      as_::member<all_machine, 2> as_temporaries3;
      as_::member<all_machine, 3> as_temporaries4;
      as_::member<all_machine, 4> as_temporaries5;
      as_::member<all_machine, 5> started;
      as_::member<all_machine, 6> answer;
      as_::member<all_machine, 7> as_temporaries6;
      as_::member<all_machine, 8> round;
      as_::member<all_machine, 9> as_temporaries7;
      as_::member<all_machine, 10> as_temporaries8;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<all_machine, 0, 1, 2, 3, 4, 7, 9, 10>;
    static const char* name() { return "all"; }
  };
  return as_::kick_off<as_result, all_machine>(as_move_next);
  ASTREAM_V1_END
}

int main() {
  std::thread thread([] { worker.run(); });
  astream::sync_wait(all());
  worker.stop();
  thread.join();
}
