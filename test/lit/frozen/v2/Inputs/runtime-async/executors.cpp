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
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int>;
  struct remote_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(count)&& count) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<remote_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
      {
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<remote_machine, 1, as_pending_t, as_native.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_0: as_::guard as_guard{as_run, as_pending.member(as_run)};
        auto as_guard2 = as_run.on_abandon([&] { as_run.skip(); }); if (as_run.resuming()) goto as_enter_1;
        goto as_guarded;
        as_finally:;
        if (as_run.abandoning()) as_run.skip();
        else {
          co_await to_worker();
          say("closed at ", place());
        }
        goto as_done;
        as_guarded:;
      as_enter_1: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_2;
          {
            typedef int as_n_t;
            static constexpr as_::slot<as_n_t> as_n{as_::hoist<remote_machine, 2, as_n_t, as_pending.end>::offset};
            as_n.in(as_run) = 0;
          as_enter_2: as_n_t& n = as_n.in(as_run); if (as_run.resuming()) goto as_yield_4;
            for (; n < count; ++n) {
              co_await to_worker();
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
  struct remote_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<remote_machine, 0> as_native;
      as_::member<remote_machine, 1> as_pending;
      as_::member<remote_machine, 2> n;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 1; }
    static const char* name() { return "remote"; }
  };
  return as_::kick_off<as_result, remote_machine, decltype(count)>(as_::native(as_move_next), count);
ASTREAM_V2_END }

template <class Stream> task<> count_at_home(Stream input, bool capture) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct count_at_home_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(input)&& input, decltype(capture)&& capture) -> as_::native_frame<as_result> {
    as_::step as_step{};
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<count_at_home_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      int total = 0, at_home = 0;
      {
        using as_value_t = decltype((std::move(input)));
        static constexpr as_::slot<as_value_t> as_value{as_::hoist<count_at_home_machine, 1, as_value_t, as_native.end>::offset};
        using as_loop_t = as_::loop<decltype((as_value.from(as_run).configure_await(capture)))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<count_at_home_machine, 2, as_loop_t, as_value.end>::offset};
        as_::guard as_guard{as_run, as_value.member(as_run), as_run.past(0, -4)};
        as_guard.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{std::move(input)});
        ::new (as_loop.at(as_run)) as_loop_t{as_value.from(as_run).configure_await(capture)};
        as_::guard as_guard2{as_run, as_loop.member(as_run)};
        auto as_guard3 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<count_at_home_machine, 3, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
        as_::guard as_guard4{as_run, as_pending.member(as_run)};
        ASTREAM_TRY {
          for (;;) {
            co_await as_run.until([&] { return as_::over(as_step = as_loop.in(as_run).move(as_run)); });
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
        co_await as_run.until([&] { return as_loop.in(as_run).dispose(as_run); });
        if (as_run.abandoning()) co_return;
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) co_return;
      }
      say(total, ", ", at_home, " at home");
      { as_run.fall_off(); co_return; }
    }
  };
  struct count_at_home_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<count_at_home_machine, 0> as_native;
      as_::member<count_at_home_machine, 1> as_value;
      as_::member<count_at_home_machine, 2> as_loop;
      as_::member<count_at_home_machine, 3> as_pending;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "count_at_home"; }
  };
  return as_::kick_off<as_result, count_at_home_machine, decltype(input), decltype(capture)>(as_::native(as_move_next), input, capture);
ASTREAM_V2_END }

enumerable<int> ticks( cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct ticks_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(stop)&& stop) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<ticks_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<ticks_machine, 1, as_pending_t, as_native.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_0: as_::guard as_guard{as_run, as_pending.member(as_run)};
        auto as_guard2 = as_run.on_abandon([&] { as_run.skip(); }); if (as_run.resuming()) goto as_enter_1;
        goto as_guarded;
        as_finally:;
        if (as_run.abandoning()) as_run.skip();
        else {
          co_await astream::yield_now();
          say("ticks closed at ", place());
        }
        goto as_done;
        as_guarded:;
      as_enter_1: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case -4: goto as_yield_4; case -5: default: goto as_yield_5; }
          co_await astream::delay(1ms, stop);
          {
            as_run.give(1); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
          }
          co_await astream::delay(1h, stop);
          {
            as_run.give(2); { as_run.suspend(-5); goto as_suspended; }
          as_yield_5: if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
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
  struct ticks_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<ticks_machine, 0> as_native;
      as_::member<ticks_machine, 1> as_pending;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 2; }
    static const char* name() { return "ticks"; }
  };
  return as_::kick_off<as_result, ticks_machine, as_::cancellation<decltype(stop)>>(as_::native(as_move_next), stop);
ASTREAM_V2_END }

task<> cancelled_from_afar() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct cancelled_from_afar_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    as_::step as_step{};
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<cancelled_from_afar_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      const astream::cancellation_source stop;
      {
        try {
          {
            using as_value_t = decltype((ticks()));
            static constexpr as_::slot<as_value_t> as_value{as_::hoist<cancelled_from_afar_machine, 1, as_value_t, as_native.end>::offset};
            using as_loop_t = as_::loop<decltype((as_value.from(as_run).with_cancellation(stop.token())))>;
            static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<cancelled_from_afar_machine, 2, as_loop_t, as_value.end>::offset};
            as_::guard as_guard{as_run, as_value.member(as_run), as_run.past(0, -4)};
            as_guard.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{ticks()});
            ::new (as_loop.at(as_run)) as_loop_t{as_value.from(as_run).with_cancellation(stop.token())};
            as_::guard as_guard2{as_run, as_loop.member(as_run)};
            auto as_guard3 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
            using as_pending_t = as_::pending;
            static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<cancelled_from_afar_machine, 3, as_pending_t, as_loop.end>::offset};
            ::new (as_pending.at(as_run)) as_pending_t{};
            as_::guard as_guard4{as_run, as_pending.member(as_run)};
            ASTREAM_TRY {
              for (;;) {
                co_await as_run.until([&] { return as_::over(as_step = as_loop.in(as_run).move(as_run)); });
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
            co_await as_run.until([&] { return as_loop.in(as_run).dispose(as_run); });
            if (as_run.abandoning()) co_return;
            as_pending.in(as_run).rethrow(as_run);
            if (as_pending.in(as_run).jump == 1) co_return;
          }
        }
        catch (const astream::operation_cancelled&) {
          say("cancelled at ", place());
        }
      }
      { as_run.fall_off(); co_return; }
    }
  };
  struct cancelled_from_afar_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<cancelled_from_afar_machine, 0> as_native;
      as_::member<cancelled_from_afar_machine, 1> as_value;
      as_::member<cancelled_from_afar_machine, 2> as_loop;
      as_::member<cancelled_from_afar_machine, 3> as_pending;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "cancelled_from_afar"; }
  };
  return as_::kick_off<as_result, cancelled_from_afar_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

task<int> answered_from_afar() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct answered_from_afar_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<answered_from_afar_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      const astream::completion_source<int> reply;
      worker.post([reply] { reply.set_result(7); });
      { as_run.give(co_await reply.task()); co_return; }
    }
  };
  struct answered_from_afar_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<answered_from_afar_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "answered_from_afar"; }
  };
  return as_::kick_off<as_result, answered_from_afar_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

task<> all() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct all_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<all_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      co_await count_at_home(remote(200), true);
      co_await count_at_home(remote(200), false);
      co_await count_at_home(enumerable<int>(remote(200)), true);
      co_await count_at_home(enumerable<int>(remote(200)), false);
      co_await cancelled_from_afar();
      auto started = astream::start(answered_from_afar());
      const int answer = co_await started;
      say(answer, " at ", place());
      for (int round = 0; round < 100'000; ++round) {
    co_await resumes_at_once();
    co_await declines();
  }
      say("done at ", place());
      { as_run.fall_off(); co_return; }
    }
  };
  struct all_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<all_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "all"; }
  };
  return as_::kick_off<as_result, all_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

int main() {
  std::thread thread([] { worker.run(); });
  astream::sync_wait(all());
  worker.stop();
  thread.join();
}
