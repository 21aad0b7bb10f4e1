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
  struct countdown_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(n)&& n) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<countdown_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
      {
        while (n > 0) {
          {
            using as_site_t = as_::await<decltype((t::later(n--)))>;
            static constexpr as_::temporary<as_site_t> as_site{};
            static_assert(as_::reserve<countdown_machine, 1, as_native.end, as_site.size, as_site.alignment>::done);
          as_enter_0: as_::guard as_guard{as_run, as_site.member(as_run), as_run.past(0, -4)};
            if (as_run.resuming()) goto as_yield_4;
            as_guard.arm(::new (as_site.at(as_run)) as_site_t{t::later(n--)});
            co_await as_run.until([&] { return as_site.in(as_run).poll(as_run); });
            if (as_run.abandoning()) co_return;
            as_run.give(as_site.in(as_run).result()); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct countdown_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<countdown_machine, 0> as_native;
      as_::member<countdown_machine, 1> as_temporaries;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 1; }
    static const char* name() { return "countdown"; }
  };
  return as_::kick_off<as_result, countdown_machine, decltype(n)>(as_::native(as_move_next), n);
ASTREAM_V2_END }

struct owner {
  std::vector<std::unique_ptr<int>> items;
};
enumerable<int> once(owner given) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct once_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(given)&& given) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<once_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case -4: default: goto as_yield_4; }
      {
        {
          as_run.give(static_cast<int>(given.items.size())); { as_run.suspend(-4); goto as_suspended; }
        as_yield_4: if (as_run.stops()) co_return;
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct once_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<once_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 1; }
    static const char* name() { return "once"; }
  };
  return as_::kick_off<as_result, once_machine, as_::once<decltype(given)>>(as_::native(as_move_next), given);
ASTREAM_V2_END }

auto lend(std::vector<int>& from) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int&>;
  struct lend_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(from)&& from) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<lend_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
      {
        {
          using as_range_t = decltype((from))&&;
          static constexpr as_::slot<as_range_t> as_range{as_::hoist<lend_machine, 1, as_range_t, as_native.end>::offset};
          ::new (as_range.at(as_run)) as_::cell<as_range_t>{from};
          using as_rest_t = as_::iterators<decltype(as_range.in(as_run).begin()), decltype(as_range.in(as_run).end())>;
          static constexpr as_::slot<as_rest_t> as_rest{as_::hoist<lend_machine, 2, as_rest_t, as_range.end>::offset};
          ::new (as_rest.at(as_run)) as_rest_t{as_range.in(as_run).begin(), as_range.in(as_run).end()};
          for (; as_rest.in(as_run).next != as_rest.in(as_run).last; ++as_rest.in(as_run).next) {
            typedef int &as_n_t;
            static constexpr as_::slot<as_n_t> as_n{as_::hoist<lend_machine, 3, as_n_t, as_rest.end>::offset};
            ::new (as_n.at(as_run)) as_::cell<as_n_t>{*as_rest.in(as_run).next};
          as_enter_0: as_n_t& n = as_n.in(as_run); if (as_run.resuming()) goto as_yield_4;
            {
              {
                as_run.give(n); { as_run.suspend(-4); goto as_suspended; }
              as_yield_4: if (as_run.stops()) co_return;
              }
            }
          }
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct lend_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<lend_machine, 0> as_native;
      as_::member<lend_machine, 1> as_range;
      as_::member<lend_machine, 2> as_rest;
      as_::member<lend_machine, 3> n;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 1; }
    static const char* name() { return "lend"; }
  };
  return as_::kick_off<as_result, lend_machine, decltype(from)>(as_::native(as_move_next), from);
ASTREAM_V2_END }

enumerable<bool>
watch( cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<bool>;
  struct watch_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(stop)&& stop) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<watch_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; case -4: default: goto as_yield_4; }
      {
        for (;;) {
          {
            as_run.give(stop.is_cancellation_requested()); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct watch_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<watch_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 1; }
    static const char* name() { return "watch"; }
  };
  return as_::kick_off<as_result, watch_machine, as_::cancellation<decltype(stop)>>(as_::native(as_move_next), stop);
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
  struct one_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<one_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      { as_run.give(1); co_return; }
    }
  };
  struct one_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<one_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "one"; }
  };
  return as_::kick_off<as_result, one_machine>(as_::native(as_move_next));
ASTREAM_V2_END }
task<int> deep(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct deep_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(n)&& n) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<deep_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      { as_run.give(n ? 1 + co_await deep(n - 1) : co_await t::later(0)); co_return; }
    }
  };
  struct deep_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<deep_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "deep"; }
  };
  return as_::kick_off<as_result, deep_machine, decltype(n)>(as_::native(as_move_next), n);
ASTREAM_V2_END }

task<> loops() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  struct loops_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    as_::step as_step{};
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<loops_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      std::vector<int> numbers{1, 2};
      {
        using as_loop_t = as_::loop<decltype((lend(numbers)))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<loops_machine, 1, as_loop_t, as_native.end>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{lend(numbers)};
        as_::guard as_guard{as_run, as_loop.member(as_run)};
        auto as_guard2 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<loops_machine, 2, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
        as_::guard as_guard3{as_run, as_pending.member(as_run)};
        ASTREAM_TRY {
          for (;;) {
            co_await as_run.until([&] { return as_::over(as_step = as_loop.in(as_run).move(as_run)); });
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            int& n = as_loop.in(as_run).current();
            {
              n *= 10;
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
      say(numbers[0], ' ', numbers[1]);
      {
        using as_loop2_t = as_::loop<decltype((foreign::table()))>;
        static constexpr as_::slot<as_loop2_t> as_loop2{as_::hoist<loops_machine, 3, as_loop2_t, as_native.end>::offset};
        ::new (as_loop2.at(as_run)) as_loop2_t{foreign::table()};
        as_::guard as_guard4{as_run, as_loop2.member(as_run)};
        auto as_guard5 = as_run.on_abandon([&] { as_loop2.in(as_run).dispose(as_run); });
        using as_pending2_t = as_::pending;
        static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<loops_machine, 4, as_pending2_t, as_loop2.end>::offset};
        ::new (as_pending2.at(as_run)) as_pending2_t{};
        as_::guard as_guard6{as_run, as_pending2.member(as_run)};
        ASTREAM_TRY {
          for (;;) {
            co_await as_run.until([&] { return as_::over(as_step = as_loop2.in(as_run).move(as_run)); });
            if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
            if (as_step == as_::step::end) break;
            auto [up, down] = as_loop2.in(as_run).take();
            {
              say(up, ' ', down);
              break;
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
        as_finally2:;
        co_await as_run.until([&] { return as_loop2.in(as_run).dispose(as_run); });
        if (as_run.abandoning()) co_return;
        as_pending2.in(as_run).rethrow(as_run);
        if (as_pending2.in(as_run).jump == 1) co_return;
      }
      auto borrowed = countdown(3).get_async_enumerator();
      {
        using as_loop3_t = as_::loop<decltype((borrowed))>;
        static constexpr as_::slot<as_loop3_t> as_loop3{as_::hoist<loops_machine, 5, as_loop3_t, as_native.end>::offset};
        ::new (as_loop3.at(as_run)) as_loop3_t{borrowed};
        as_::guard as_guard7{as_run, as_loop3.member(as_run)};
        auto as_guard8 = as_run.on_abandon([&] { as_loop3.in(as_run).dispose(as_run); });
        using as_pending3_t = as_::pending;
        static constexpr as_::slot<as_pending3_t> as_pending3{as_::hoist<loops_machine, 6, as_pending3_t, as_loop3.end>::offset};
        ::new (as_pending3.at(as_run)) as_pending3_t{};
        as_::guard as_guard9{as_run, as_pending3.member(as_run)};
        ASTREAM_TRY {
          for (;;) {
            co_await as_run.until([&] { return as_::over(as_step = as_loop3.in(as_run).move(as_run)); });
            if (as_run.abandoning()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
            if (as_step == as_::step::end) break;
            int n = as_loop3.in(as_run).take();
            {
              if (n == 3) break;
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending3.in(as_run).keep_current_exception(); }
        as_finally3:;
        co_await as_run.until([&] { return as_loop3.in(as_run).dispose(as_run); });
        if (as_run.abandoning()) co_return;
        as_pending3.in(as_run).rethrow(as_run);
        if (as_pending3.in(as_run).jump == 1) co_return;
      }
      say("left open at ", *co_await borrowed.next());
      int total = 0;
      for (int i = 0; i < 1'000'000; ++i) total += co_await one();
      say(total, ' ', co_await deep(100'000));
      { as_run.fall_off(); co_return; }
    }
  };
  struct loops_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<loops_machine, 0> as_native;
      as_::member<loops_machine, 1> as_loop;
      as_::member<loops_machine, 2> as_pending;
      as_::member<loops_machine, 3> as_loop2;
      as_::member<loops_machine, 4> as_pending2;
      as_::member<loops_machine, 5> as_loop3;
      as_::member<loops_machine, 6> as_pending3;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "loops"; }
  };
  return as_::kick_off<as_result, loops_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

task<int> falls_off(bool yes) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct falls_off_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(yes)&& yes) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<falls_off_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      if (!yes) { as_run.give(1); co_return; }
    }
    { as_run.fall_off(); co_return; }
  };
  struct falls_off_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<falls_off_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "falls_off"; }
  };
  return as_::kick_off<as_result, falls_off_machine, decltype(yes)>(as_::native(as_move_next), yes);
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
