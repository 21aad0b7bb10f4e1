// Native coroutines, both lowerings and the standard's ranges work together.
#include "trace.hpp"

#include <coroutine>
#include <ranges>
#include <vector>

using astream::task;
using t::noisy;
using t::say;

struct eager {
  struct promise_type {
    eager get_return_object() { return {}; }
    std::suspend_never initial_suspend() { return {}; }
    std::suspend_never final_suspend() noexcept { return {}; }
    void return_void() {}
    void unhandled_exception() { std::abort(); }
  };
};

struct by_handle : std::suspend_always {
  void await_suspend(std::coroutine_handle<> body) const { t::queue.emplace_back(body); }
};

namespace other {
struct ticks {
  int n;
};
} // namespace other
t::later<int> operator co_await(other::ticks t) { return t::later(t.n); }

auto native_source() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::inline_enumerable<int>;
  struct native_source_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<native_source_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        typedef noisy as_life_t;
        static constexpr as_::slot<as_life_t> as_life{as_::hoist<native_source_machine, 1, as_life_t, as_native.end>::offset};
        ::new (as_life.at(as_run)) as_life_t("pinned");
      as_enter_0: as_life_t& life = as_life.in(as_run);
        as_::guard as_guard{as_run, as_life.member(as_run)}; if (as_run.resuming()) goto as_enter_1;
        typedef int as_n_t;
        static constexpr as_::slot<as_n_t> as_n{as_::hoist<native_source_machine, 2, as_n_t, as_life.end>::offset};
        as_n.in(as_run) = 0;
      as_enter_1: as_n_t& n = as_n.in(as_run);
        switch (as_run.resume) { case -1: break; case -4: goto as_yield_4; case -5: default: goto as_yield_5; }
        n += co_await operator co_await(other::ticks{1});
        co_await by_handle();
        {
          as_run.give(n); { as_run.suspend(-4); goto as_suspended; }
        as_yield_4: if (as_run.stops()) co_return;
        }
        {
          as_run.give(n + 2); { as_run.suspend(-5); goto as_suspended; }
        as_yield_5: if (as_run.stops()) co_return;
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct native_source_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<native_source_machine, 0> as_native;
      as_::member<native_source_machine, 1> life;
      as_::member<native_source_machine, 2> n;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 2; }
    static const char* name() { return "native_source"; }
  };
  return as_::kick_off<as_result, native_source_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

astream::enumerable<int>
scaled(std::integral auto factor) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::enumerable<int>;
  using as_factor_t = decltype(factor);
  struct scaled_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    as_factor_t factor;
    union { as_::loop<decltype((native_source()))> as_loop; }; union { as_::pending as_pending; };
    union { as_::decay<decltype((as_loop.take()))> n; };
    using as_item_t = as_::yielded<as_::item<as_result>, decltype((n* factor))>;
    union { as_::shown<as_item_t> as_item; };
    scaled_machine(as_::given<decltype(factor)> factor) : factor(factor.take()) {} ~scaled_machine() {}
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"scaled", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_loop)) decltype(as_loop){native_source()};
    as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending};
      switch (as_run.resume) { case -1: break; case 0: case -4: goto as_enter_2; case 1: default: goto as_await_1; }
    as_enter_2: ASTREAM_TRY {
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_5; }
        for (;;) {
        as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
          if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
          if (as_step == as_::step::end) break;
          ::new (as_::at(n)) as_::cell<decltype(n)>{as_loop.take()};
        as_enter_5: as_::guard as_guard3{as_run, n}; as_::guard as_guard4{as_run, as_item, as_run.past(1, -4)};
          if (as_run.resuming()) goto as_yield_4;
          as_guard4.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{n* factor});
          as_run.give(as_::from(as_item)); return as_run.suspend(-4);
        as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
        }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      as_finally:;
    as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, scaled_machine, decltype(factor)>(factor);
ASTREAM_V2_END }

task<int> total() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct total_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    as_::step as_step{};
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<total_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      int sum = co_await operator co_await(other::ticks{100});
      co_await by_handle();
      auto evens = std::vector{1, 2, 4} | std::views::filter([](int n) { return n % 2 == 0; });
      for (int factor : evens) {
        {
          using as_loop_t = as_::loop<decltype((scaled(factor)))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<total_machine, 1, as_loop_t, as_native.end>::offset};
          ::new (as_loop.at(as_run)) as_loop_t{scaled(factor)};
          as_::guard as_guard{as_run, as_loop.member(as_run)};
          auto as_guard2 = as_run.on_abandon([&] { as_loop.in(as_run).dispose(as_run); });
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<total_machine, 2, as_pending_t, as_loop.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
          as_::guard as_guard3{as_run, as_pending.member(as_run)};
          ASTREAM_TRY {
            for (;;) {
              co_await as_run.until([&] { return as_::over(as_step = as_loop.in(as_run).move(as_run)); });
              if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              int n = as_loop.in(as_run).take();
              {
                sum += n;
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
      { as_run.give(sum); co_return; }
    }
  };
  struct total_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<total_machine, 0> as_native;
      as_::member<total_machine, 1> as_loop;
      as_::member<total_machine, 2> as_pending;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "total"; }
  };
  return as_::kick_off<as_result, total_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

astream::generator<int> naturals() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::generator<int>;
  struct naturals_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    int i;
    naturals_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"naturals", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: default: goto as_yield_4; }
      i = 0;
      for (; ; ++i) {
        as_run.give(i); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, naturals_machine>();
ASTREAM_V2_END }
static_assert(std::ranges::input_range<astream::generator<int>> &&
              std::ranges::view<astream::generator<int>>);

eager native() { say("total ", co_await total()); }

int main() {
  native();
  while (!t::queue.empty()) t::run_one();
  for (int n : naturals() | std::views::drop(5) | std::views::take(1)) say("natural ", n);
}
