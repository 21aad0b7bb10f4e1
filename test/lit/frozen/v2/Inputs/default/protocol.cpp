// The public types: runs, misuse, lending, cancellation, patterns and stack.
#include "trace.hpp"

#include <memory>
#include <vector>

using astream::cancellation_token;
using astream::enumerable;
using astream::task;
using t::say;

template <class F> void refused(const char* what, F call) {
  try {
    call();
  } catch (const astream::invalid_operation&) {
    say("refused: ", what);
  }
}

enumerable<int> countdown(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct countdown_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    int n;
    union { as_::await<decltype((t::later(n--)))> as_site; };
    countdown_machine(as_::given<decltype(n)> n) : n(n.take()) {} ~countdown_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"countdown", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      while (n > 0) {
      as_enter_0: as_::guard as_guard{as_run, as_site, as_run.past(0, -4)};
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_yield_4; }
        as_guard.arm(::new (as_::at(as_site)) decltype(as_site){t::later(n--)});
      as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
        as_run.give(as_site.result()); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, countdown_machine, decltype(n)>(n);
ASTREAM_V2_END }

struct owner {
  std::vector<std::unique_ptr<int>> items;
};
enumerable<int> once(owner given) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct once_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    owner given;
    once_machine(as_::given<decltype(given)> given) : given(given.take()) {}
    static constexpr as_::facts<> astream_facts() { return {"once", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: default: goto as_yield_4; }
      as_run.give(static_cast<int>(given.items.size())); return as_run.suspend(-4);
    as_yield_4: if (as_run.stops()) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, once_machine, as_::once<decltype(given)>>(given);
ASTREAM_V2_END }

auto lend(std::vector<int>& from) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int&>;
  struct lend_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    std::vector<int>& from;
    using as_range_t = decltype((from))&&; union { as_::shown<as_range_t> as_range; };
    union { as_::iterators<decltype(as_::in(as_range).begin()), decltype(as_::in(as_range).end())> as_rest; };
    typedef int &as_n_t;
    union { as_::shown<as_n_t> n; };
    lend_machine(as_::given<decltype(from)> from) : from(from.take()) {} ~lend_machine() {}
    auto astream_parameters() { return as_::tie(from); }
    static constexpr as_::facts<> astream_facts() { return {"lend", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: default: goto as_enter_0; }
      ::new (as_::at(as_range)) as_::cell<as_range_t>{from};
      ::new (as_::at(as_rest)) decltype(as_rest){as_::in(as_range).begin(), as_::in(as_range).end()};
      for (; as_rest.next != as_rest.last; ++as_rest.next) {
        ::new (as_::at(this->n)) as_::cell<as_n_t>{*as_rest.next};
      as_enter_0: as_n_t& n = as_::in(this->n); if (as_run.resuming()) goto as_yield_4;
        as_run.give(n); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, lend_machine, decltype(from)>(from);
ASTREAM_V2_END }

enumerable<bool>
watch( cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<bool>;
  struct watch_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    cancellation_token stop;
    watch_machine(as_::given<decltype(stop)> stop) : stop(stop.take()) {}
    auto astream_parameters() { return as_::tie(stop); }
    static constexpr as_::facts<> astream_facts() { return {"watch", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: default: goto as_yield_4; }
      for (;;) {
        as_run.give(stop.is_cancellation_requested()); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, watch_machine, as_::cancellation<decltype(stop)>>(stop);
ASTREAM_V2_END }

astream::generator<int> squares() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::generator<int>;
  struct squares_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union { as_::pending as_pending; };
    int i;
    squares_machine() {} ~squares_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"squares", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: default: goto as_enter_0; }
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_0: as_::guard as_guard{as_run, as_pending}; if (as_run.resuming()) goto as_enter_1;
      goto as_guarded;
      as_finally:;
      ASTREAM_TRY {
        say("generator closed");
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_1: ASTREAM_TRY {
        if (as_run.resuming()) goto as_yield_4;
        i = 1;
        for (; ; ++i) {
          as_run.give(i* i); return as_run.suspend(-4);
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
  return as_::make<as_result, squares_machine>();
ASTREAM_V2_END }

namespace foreign {
struct cursor {
  int n = 0;
  t::later<bool> move_next_async() { return t::later(++n < 9); }
  std::pair<int, int> current() const { return {n, -n}; }
  t::pause dispose_async() { return say("cursor closed"), t::pause(); }
};
struct table {};
cursor get_async_enumerator(table) { return {}; }
} // namespace foreign

auto one() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_task<int>;
  struct one_machine {
    int state = -3;
    as_::current<as_result> current;
    one_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"one", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      { as_run.give(1); return as_run.finish(); }
    }
  };
  return as_::make<as_result, one_machine>();
ASTREAM_V2_END }
task<int> deep(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct deep_machine {
    int state = -3;
    as_::current<as_result> current;
    int n;
    bool as_flag; union { as_::await<decltype((deep(n - 1)))> as_site; };
    union { as_::await<decltype((t::later(0)))> as_site2; };
    deep_machine(as_::given<decltype(n)> n) : n(n.take()) {} ~deep_machine() {}
    static constexpr as_::facts<decltype(as_site), decltype(as_site2)> astream_facts() { return {"deep", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
    as_enter_0: as_::guard as_guard{as_run, as_site, as_run.past(0, -4) && as_flag};
      as_::guard as_guard2{as_run, as_site2, as_run.past(1, -4) && !as_flag};
      switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_await_1; }
      as_flag = static_cast<bool>(n);
      if (as_flag) {
        as_guard.arm(::new (as_::at(as_site)) decltype(as_site){deep(n - 1)});
      as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
      }
      if (!as_flag) {
        as_guard2.arm(::new (as_::at(as_site2)) decltype(as_site2){t::later(0)});
      as_await_1: if (!as_site2.poll(as_run) || as_run.abandoning()) return as_run.leave(1);
      }
      { as_run.give(as_flag ? 1 + as_site.result() : as_site2.result()); return as_run.finish(); }
    }
  };
  return as_::make<as_result, deep_machine, decltype(n)>(n);
ASTREAM_V2_END }

task<> loops() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct loops_machine {
    int state = -3;
    as_::current<as_result> current;
    union { std::vector<int> numbers; };
    union { as_::decay<decltype((countdown(3).get_async_enumerator()))> borrowed; };
    union {
      as_::loop<decltype((lend(numbers)))> as_loop; as_::loop<decltype((foreign::table()))> as_loop2;
      as_::loop<decltype((borrowed))> as_loop3; as_::await<decltype((borrowed.next()))> as_site;
      as_::await<decltype((one()))> as_site2; as_::await<decltype((deep(100'000)))> as_site3;
    };
    using as_value_t = decltype((' '));
    union { as_::pending as_pending; int i; as_::shown<as_value_t> as_value; };
    int total;
    loops_machine() {} ~loops_machine() {}
    static constexpr as_::facts<decltype(as_loop), decltype(as_loop2), decltype(as_loop3), decltype(as_site), decltype(as_site2), decltype(as_site3)> astream_facts() { return {"loops", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(numbers)) decltype(numbers){1, 2};
    as_enter_0: as_::guard as_guard{as_run, numbers};
      switch (as_run.resume) {
        case -1: break; case 0: case 1: goto as_enter_1; case 2: case 3: goto as_enter_2; default: goto as_enter_3;
      }
      {
        ::new (as_::at(as_loop)) decltype(as_loop){lend(numbers)};
      as_enter_1: as_::guard as_guard2{as_run, as_loop}; if (as_run.resuming()) goto as_enter_4;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_4: as_::guard as_guard3{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_5; case 1: default: goto as_await_1; }
      as_enter_5: ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_0;
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            int& n = as_loop.current();
            n *= 10;
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      say(numbers[0], ' ', numbers[1]);
      {
        ::new (as_::at(as_loop2)) decltype(as_loop2){foreign::table()};
      as_enter_2: as_::guard as_guard4{as_run, as_loop2}; if (as_run.resuming()) goto as_enter_8;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_8: as_::guard as_guard5{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 2: goto as_enter_9; case 3: default: goto as_await_3; }
      as_enter_9: ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_2;
          for (;;) {
          as_await_2: if (!as_::over(as_step = as_loop2.move(as_run))) return as_run.suspend(2);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally2; }
            if (as_step == as_::step::end) break;
            auto [up, down] = as_loop2.take();
            say(up, ' ', down);
            break;
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally2:;
      as_await_3: if (!as_loop2.dispose(as_run) || as_run.abandoning()) return as_run.leave(3);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      ::new (as_::at(borrowed)) as_::cell<decltype(borrowed)>{countdown(3).get_async_enumerator()};
    as_enter_3: as_::guard as_guard6{as_run, borrowed};
      switch (as_run.resume) {
        case -1: break; case 4: case 5: goto as_enter_12; case 6: goto as_await_6; case 7: goto as_await_7;
        case 8: default: goto as_await_8;
      }
      {
        ::new (as_::at(as_loop3)) decltype(as_loop3){borrowed};
      as_enter_12: as_::guard as_guard7{as_run, as_loop3}; if (as_run.resuming()) goto as_enter_16;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_16: as_::guard as_guard8{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 4: goto as_enter_17; case 5: default: goto as_await_5; }
      as_enter_17: ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_4;
          for (;;) {
          as_await_4: if (!as_::over(as_step = as_loop3.move(as_run))) return as_run.suspend(4);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally3; }
            if (as_step == as_::step::end) break;
            int n = as_loop3.take();
            if (n == 3) break;
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally3:;
      as_await_5: if (!as_loop3.dispose(as_run) || as_run.abandoning()) return as_run.leave(5);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      ::new (as_::at(as_site)) decltype(as_site){borrowed.next()};
    as_await_6: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(say("left open at ", *as_site.result()));
      else return as_run.leave(6);
      total = 0;
      i = 0;
      for (; i < 1'000'000; ++i) {
        ::new (as_::at(as_site2)) decltype(as_site2){one()};
      as_await_7: if (as_::awaiting as_await{as_run, as_site2}) static_cast<void>(total += as_site2.result());
        else return as_run.leave(7);
      }
      ::new (as_::at(as_value)) as_::cell<as_value_t>{' '};
      ::new (as_::at(as_site3)) decltype(as_site3){deep(100'000)};
    as_await_8: if (as_::awaiting as_await{as_run, as_site3})
        static_cast<void>(say(total, as_::from(as_value), as_site3.result()));
      else return as_run.leave(8);
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, loops_machine>();
ASTREAM_V2_END }

task<int> falls_off(bool yes) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct falls_off_machine {
    int state = -3;
    as_::current<as_result> current;
    bool yes;
    falls_off_machine(as_::given<decltype(yes)> yes) : yes(yes.take()) {}
    static constexpr as_::facts<> astream_facts() { return {"falls_off", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      if (!yes) { as_run.give(1); return as_run.finish(); }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, falls_off_machine, decltype(yes)>(yes);
ASTREAM_V2_END }

int main() {
  const enumerable<int> stream = countdown(1);
  t::drain(stream);
  t::drain(stream);

  auto items = stream.get_async_enumerator();
  refused("no item", [&] { items.current(); });
  auto pending = items.move_next_async();
  refused("pending", [&] { (void)items.dispose_async(); });
  refused("early", [&] { pending.get_result(); });
  say(t::wait(pending));
  refused("twice", [&] { pending.get_result(); });
  const enumerable<int> single = once({});
  t::drain(single, 0);
  refused("second run", [&] { t::drain(single); });
  refused("no co_return", [] { t::run(falls_off(true)); });

  for (bool cancel_argument : {true, false}) {
    astream::cancellation_source argument, enumerator;
    auto linked = watch(argument.token()).get_async_enumerator(enumerator.token());
    t::wait(linked.move_next_async());
    const bool before = linked.current();
    (cancel_argument ? argument : enumerator).cancel();
    t::wait(linked.move_next_async());
    say(before, " then ", linked.current());
  }

  for (int n : squares())
    if (n > 3) break;

  t::run(loops());
}
