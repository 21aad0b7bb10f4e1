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
  struct remote_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    int count;
    union { as_::pending as_pending; }; union { as_::await<decltype((to_worker()))> as_site; };
    int n;
    remote_machine(as_::given<decltype(count)> count) : count(count.take()) {} ~remote_machine() {}
    auto astream_parameters() { return as_::tie(count); }
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"remote", 1}; }
    as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_0: as_::guard as_guard{as_run, as_pending};
      switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_2; }
      goto as_guarded;
      as_finally:;
      if (as_run.abandoning()) as_run.skip();
      else {
        ::new (as_::at(as_site)) decltype(as_site){to_worker()};
      as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
        else if (as_await.pending()) return as_run.suspend(0); else { as_run.skip(); return as_run.finish(); }
        say("closed at ", place());
      }
      goto as_done;
      as_guarded:;
    as_enter_2: ASTREAM_TRY {
        switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_yield_4; }
        n = 0;
        for (; n < count; ++n) {
          ::new (as_::at(as_site)) decltype(as_site){to_worker()};
        as_await_1: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
          else if (as_await.pending()) return as_run.suspend(1); else { as_pending.jump = 1; goto as_finally; }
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
  return as_::make<as_result, remote_machine, decltype(count)>(count);
ASTREAM_V2_END }

template <class Stream> task<> count_at_home(Stream input, bool capture) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct count_at_home_machine {
    int state = -3;
    as_::current<as_result> current;
    Stream input;
    bool capture;
    typedef int as_type;
    as_type total;
    as_type at_home;
    using as_value_t = decltype((std::move(input))); union { as_::shown<as_value_t> as_value; };
    union { as_::loop<decltype((as_::from(as_value).configure_await(capture)))> as_loop; };
    union { as_::pending as_pending; };
    count_at_home_machine(as_::given<decltype(input)> input, as_::given<decltype(capture)> capture)
      : input(input.take()), capture(capture.take()) {} ~count_at_home_machine() {}
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"count_at_home", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      total = 0;
      at_home = 0;
      {
      as_enter_0: as_::guard as_guard{as_run, as_value, as_run.past(0, -4)}; if (as_run.resuming()) goto as_enter_1;
        as_guard.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{std::move(input)});
        ::new (as_::at(as_loop)) decltype(as_loop){as_::from(as_value).configure_await(capture)};
      as_enter_1: as_::guard as_guard2{as_run, as_loop}; if (as_run.resuming()) goto as_enter_2;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_2: as_::guard as_guard3{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_3; case 1: default: goto as_await_1; }
      as_enter_3: ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_0;
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            int n = as_loop.take();
            total += n;
            at_home += astream::executor::current() != &worker;
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      say(total, ", ", at_home, " at home");
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, count_at_home_machine, decltype(input), decltype(capture)>(input, capture);
ASTREAM_V2_END }

enumerable<int> ticks( cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct ticks_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    cancellation_token stop;
    union { as_::pending as_pending; };
    union {
      as_::await<decltype((astream::yield_now()))> as_site; as_::await<decltype((astream::delay(1ms, stop)))> as_site2;
      as_::await<decltype((astream::delay(1h, stop)))> as_site3;
    };
    ticks_machine(as_::given<decltype(stop)> stop) : stop(stop.take()) {} ~ticks_machine() {}
    auto astream_parameters() { return as_::tie(stop); }
    static constexpr as_::facts<decltype(as_site), decltype(as_site2), decltype(as_site3)> astream_facts() { return {"ticks", 2}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_0: as_::guard as_guard{as_run, as_pending};
      switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_2; }
      goto as_guarded;
      as_finally:;
      if (as_run.abandoning()) as_run.skip();
      else {
        ::new (as_::at(as_site)) decltype(as_site){astream::yield_now()};
      as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
        else if (as_await.pending()) return as_run.suspend(0); else { as_run.skip(); return as_run.finish(); }
        say("ticks closed at ", place());
      }
      goto as_done;
      as_guarded:;
    as_enter_2: ASTREAM_TRY {
        switch (as_run.resume) {
          case -1: break; case 1: goto as_await_1; case -4: goto as_yield_4; case 2: goto as_await_2;
          case -5: default: goto as_yield_5;
        }
        ::new (as_::at(as_site2)) decltype(as_site2){astream::delay(1ms, stop)};
      as_await_1: if (as_::awaiting as_await{as_run, as_site2}) static_cast<void>(as_site2.result());
        else if (as_await.pending()) return as_run.suspend(1); else { as_pending.jump = 1; goto as_finally; }
        as_run.give(1); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
        ::new (as_::at(as_site3)) decltype(as_site3){astream::delay(1h, stop)};
      as_await_2: if (as_::awaiting as_await{as_run, as_site3}) static_cast<void>(as_site3.result());
        else if (as_await.pending()) return as_run.suspend(2); else { as_pending.jump = 1; goto as_finally; }
        as_run.give(2); return as_run.suspend(-5);
      as_yield_5: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, ticks_machine, as_::cancellation<decltype(stop)>>(stop);
ASTREAM_V2_END }

task<> cancelled_from_afar() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct cancelled_from_afar_machine {
    int state = -3;
    as_::current<as_result> current;
    typedef const astream::cancellation_source as_stop_t;
    union { as_stop_t stop; };
    using as_value_t = decltype((ticks())); union { as_::shown<as_value_t> as_value; };
    union { as_::loop<decltype((as_::from(as_value).with_cancellation(stop.token())))> as_loop; };
    union { as_::pending as_pending; };
    cancelled_from_afar_machine() {} ~cancelled_from_afar_machine() {}
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"cancelled_from_afar", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(this->stop)) as_stop_t;
    as_enter_0: as_stop_t& stop = this->stop;
      as_::guard as_guard{as_run, this->stop}; if (as_run.resuming()) goto as_enter_1;
    as_enter_1: try {
        as_::guard as_guard2{as_run, as_value, as_run.past(0, -4)}; if (as_run.resuming()) goto as_enter_2;
        as_guard2.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{ticks()});
        ::new (as_::at(as_loop)) decltype(as_loop){as_::from(as_value).with_cancellation(stop.token())};
      as_enter_2: as_::guard as_guard3{as_run, as_loop}; if (as_run.resuming()) goto as_enter_3;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_3: as_::guard as_guard4{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_4; case 1: default: goto as_await_1; }
      as_enter_4: ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_0;
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            int n = as_loop.take();
            say("tick ", n);
            worker.post([stop] { stop.cancel(); });
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      catch (const astream::operation_cancelled&) {
        say("cancelled at ", place());
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, cancelled_from_afar_machine>();
ASTREAM_V2_END }

task<int> answered_from_afar() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct answered_from_afar_machine {
    int state = -3;
    as_::current<as_result> current;
    typedef const astream::completion_source<int> as_reply_t;
    union { as_reply_t reply; };
    union { as_::await<decltype((reply.task()))> as_site; };
    answered_from_afar_machine() {} ~answered_from_afar_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"answered_from_afar", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_enter_0; }
      ::new (as_::at(this->reply)) as_reply_t;
    as_enter_0: as_reply_t& reply = this->reply;
      as_::guard as_guard{as_run, this->reply}; if (as_run.resuming()) goto as_await_0;
      worker.post([reply] { reply.set_result(7); });
      ::new (as_::at(as_site)) decltype(as_site){reply.task()};
    as_await_0: if (as_::awaiting as_await{as_run, as_site}) { as_run.give(as_site.result()); return as_run.finish(); }
      else return as_run.leave(0);
    }
  };
  return as_::make<as_result, answered_from_afar_machine>();
ASTREAM_V2_END }

task<> all() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct all_machine {
    int state = -3;
    as_::current<as_result> current;
    using as_value_t = decltype((remote(200))); using as_value2_t = decltype((remote(200)));
    union {
      as_::shown<as_value_t> as_value; as_::shown<as_value2_t> as_value2;
      as_::decay<decltype((astream::start(answered_from_afar())))> started;
    };
    union {
      as_::await<decltype((count_at_home(remote(200), true)))> as_site;
      as_::await<decltype((count_at_home(remote(200), false)))> as_site2;
      as_::await<decltype((count_at_home(enumerable<int>(as_::from(as_value)), true)))> as_site3;
      as_::await<decltype((count_at_home(enumerable<int>(as_::from(as_value2)), false)))> as_site4;
      as_::await<decltype((cancelled_from_afar()))> as_site5; as_::await<decltype((started))> as_site6;
      as_::await<decltype((resumes_at_once()))> as_site7; as_::await<decltype((declines()))> as_site8;
    };
    union { const int answer; };
    int round;
    all_machine() {} ~all_machine() {}
    static constexpr as_::facts<decltype(as_site), decltype(as_site2), decltype(as_site3), decltype(as_site4), decltype(as_site5), decltype(as_site6), decltype(as_site7), decltype(as_site8)> astream_facts() { return {"all", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) {
        case -1: break; case 0: goto as_await_0; case 1: goto as_await_1; case 2: goto as_enter_2;
        case 3: goto as_enter_3; case 4: goto as_await_4; default: goto as_enter_5;
      }
      ::new (as_::at(as_site)) decltype(as_site){count_at_home(remote(200), true)};
    as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
      ::new (as_::at(as_site2)) decltype(as_site2){count_at_home(remote(200), false)};
    as_await_1: if (!as_::await_and_drop(as_run, as_site2)) return as_run.leave(1);
      {
      as_enter_2: as_::guard as_guard3{as_run, as_value, as_run.past(2, -4)}; if (as_run.resuming()) goto as_await_2;
        as_guard3.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{remote(200)});
        ::new (as_::at(as_site3)) decltype(as_site3){count_at_home(enumerable<int>(as_::from(as_value)), true)};
      as_await_2: if (!as_::await_and_drop(as_run, as_site3)) return as_run.leave(2);
      }
      {
      as_enter_3: as_::guard as_guard5{as_run, as_value2, as_run.past(3, -4)}; if (as_run.resuming()) goto as_await_3;
        as_guard5.arm(::new (as_::at(as_value2)) as_::cell<as_value2_t>{remote(200)});
        ::new (as_::at(as_site4)) decltype(as_site4){count_at_home(enumerable<int>(as_::from(as_value2)), false)};
      as_await_3: if (!as_::await_and_drop(as_run, as_site4)) return as_run.leave(3);
      }
      ::new (as_::at(as_site5)) decltype(as_site5){cancelled_from_afar()};
    as_await_4: if (!as_::await_and_drop(as_run, as_site5)) return as_run.leave(4);
      ::new (as_::at(started)) as_::cell<decltype(started)>{astream::start(answered_from_afar())};
    as_enter_5: as_::guard as_guard8{as_run, started};
      switch (as_run.resume) {
        case -1: break; case 5: goto as_await_5; case 6: goto as_await_6; case 7: default: goto as_await_7;
      }
      ::new (as_::at(as_site6)) decltype(as_site6){started};
    as_await_5: if (as_::awaiting as_await{as_run, as_site6})
        ::new (as_::at(answer)) decltype(answer)(as_site6.result());
      else return as_run.leave(5);
      say(answer, " at ", place());
      round = 0;
      for (; round < 100'000; ++round) {
        ::new (as_::at(as_site7)) decltype(as_site7){resumes_at_once()};
      as_await_6: if (!as_::await_and_drop(as_run, as_site7)) return as_run.leave(6);
        ::new (as_::at(as_site8)) decltype(as_site8){declines()};
      as_await_7: if (!as_::await_and_drop(as_run, as_site8)) return as_run.leave(7);
      }
      say("done at ", place());
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, all_machine>();
ASTREAM_V2_END }

int main() {
  std::thread thread([] { worker.run(); });
  astream::sync_wait(all());
  worker.stop();
  thread.join();
}
