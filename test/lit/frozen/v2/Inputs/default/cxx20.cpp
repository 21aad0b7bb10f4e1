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
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_1; }
    {
      typedef int as_sum_t;
      using as_value_t = decltype((other::ticks{100}));
      static constexpr as_::temporary<as_value_t> as_value{};
      static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
      using as_site_t = as_::await_from<decltype(as_calls), decltype((operator co_await(as_value.from(as_run))))>;
      static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value)};
      static constexpr as_::slot<as_sum_t> as_sum{as_::hoist<total_machine, 0, as_sum_t, 0>::offset};
      {
        static_assert(as_::reserve<total_machine, 1, as_sum.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        ::new (as_value.at(as_run)) as_::cell<as_value_t>{other::ticks{100}};
        ::new (as_site.at(as_run)) as_site_t{operator co_await(as_value.from(as_run))};
      as_await_0: if (as_::awaiting as_await{as_run, as_site.member(as_run)})
          as_sum.in(as_run) = as_site.in(as_run).result();
        else return as_run.leave(0);
      }
    as_enter_1: as_sum_t& sum = as_sum.in(as_run);
      switch (as_run.resume) { case -1: break; case 1: goto as_await_1; default: goto as_enter_3; }
      {
        using as_site2_t = as_::await<decltype((by_handle()))>;
        static constexpr as_::temporary<as_site2_t> as_site2{};
        static_assert(as_::reserve<total_machine, 2, as_sum.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
        ::new (as_site2.at(as_run)) as_site2_t{by_handle()};
      as_await_1: if (!as_::await_and_drop(as_run, as_site2.member(as_run))) return as_run.leave(1);
      }
    as_enter_3: auto as_make = [&] { return [](int n) { return n % 2 == 0; }; }; if (as_run.resuming()) goto as_enter_4;
      typedef as_::decay<decltype((std::vector{1, 2, 4} | std::views::filter(as_make())))> as_evens_t;
      static constexpr as_::slot<as_evens_t> as_evens{as_::hoist<total_machine, 3, as_evens_t, as_sum.end>::offset};
      ::new (as_evens.at(as_run)) as_::cell<as_evens_t>{std::vector{1, 2, 4} | std::views::filter(as_make())};
    as_enter_4: as_evens_t& evens = as_evens.in(as_run);
      as_::guard as_guard3{as_run, as_evens.member(as_run)}; if (as_run.resuming()) goto as_enter_5;
      {
        using as_range_t = decltype((evens))&&;
        static constexpr as_::slot<as_range_t> as_range{as_::hoist<total_machine, 4, as_range_t, as_evens.end>::offset};
        ::new (as_range.at(as_run)) as_::cell<as_range_t>{evens};
        using as_rest_t = as_::iterators<decltype(as_range.in(as_run).begin()), decltype(as_range.in(as_run).end())>;
        static constexpr as_::slot<as_rest_t> as_rest{as_::hoist<total_machine, 5, as_rest_t, as_range.end>::offset};
        ::new (as_rest.at(as_run)) as_rest_t{as_range.in(as_run).begin(), as_range.in(as_run).end()};
        for (; as_rest.in(as_run).next != as_rest.in(as_run).last; ++as_rest.in(as_run).next) {
          typedef int as_factor_t;
          static constexpr as_::slot<as_factor_t> as_factor{as_::hoist<total_machine, 6, as_factor_t, as_rest.end>::offset};
          as_factor.in(as_run) = *as_rest.in(as_run).next;
        as_enter_5: as_factor_t& factor = as_factor.in(as_run); if (as_run.resuming()) goto as_enter_6;
          {
            {
              using as_loop_t = as_::loop<decltype((scaled(factor)))>;
              static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<total_machine, 7, as_loop_t, as_factor.end>::offset};
              ::new (as_loop.at(as_run)) as_loop_t{scaled(factor)};
            as_enter_6: as_::guard as_guard4{as_run, as_loop.member(as_run)}; if (as_run.resuming()) goto as_enter_7;
              using as_pending_t = as_::pending;
              static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<total_machine, 8, as_pending_t, as_loop.end>::offset};
              ::new (as_pending.at(as_run)) as_pending_t{};
            as_enter_7: as_::guard as_guard5{as_run, as_pending.member(as_run)};
              switch (as_run.resume) { case -1: break; case 2: goto as_enter_8; case 3: default: goto as_await_3; }
            as_enter_8: ASTREAM_TRY {
                if (as_run.resuming()) goto as_await_2;
                for (;;) {
                as_await_2: if (!as_::over(as_step = as_loop.in(as_run).move(as_run))) return as_run.suspend(2);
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
            as_await_3: if (!as_loop.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(3);
              as_pending.in(as_run).rethrow(as_run);
              if (as_pending.in(as_run).jump == 1) return as_run.finish();
            }
          }
        }
      }
      { as_run.give(sum); return as_run.finish(); }
    }
  };
  struct total_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<total_machine, 0> sum;
      as_::member<total_machine, 1> as_temporaries;
      as_::member<total_machine, 2> as_temporaries2;
      as_::member<total_machine, 3> evens;
      as_::member<total_machine, 4> as_range;
      as_::member<total_machine, 5> as_rest;
      as_::member<total_machine, 6> factor;
      as_::member<total_machine, 7> as_loop;
      as_::member<total_machine, 8> as_pending;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<total_machine, 1, 2, 7>;
    static const char* name() { return "total"; }
  };
  return as_::kick_off<as_result, total_machine>(as_move_next);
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
