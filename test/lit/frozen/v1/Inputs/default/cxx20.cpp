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
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_enumerable<int>;
  struct native_source_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    for (;;) {
      switch (as_run.resume) {
      case -1: break;
      default: goto as_enter_0;
      }
      using as_native_t = as_::native_run<as_result>;
      static constexpr as_::slot<as_native_t> as_native{as_::hoist<native_source_machine, 0, as_native_t, 0>::offset};
      {
        typedef noisy as_life_t;
        static constexpr as_::slot<as_life_t> as_life{as_::hoist<native_source_machine, 1, as_life_t, as_native.end>::offset};
        ::new (as_life.at(as_run)) as_life_t("pinned");
      as_enter_0:
        as_life_t& life = as_life.in(as_run);
        as_::guard<as_life_t> as_guard{as_run, as_life};
        if (as_run.resuming()) goto as_enter_1;
        typedef int as_n_t;
        static constexpr as_::slot<as_n_t> as_n{as_::hoist<native_source_machine, 2, as_n_t, as_life.end>::offset};
        ::new (as_n.at(as_run)) as_n_t(0);
      as_enter_1:
        as_n_t& n = as_n.in(as_run);
        switch (as_run.resume) {
        case -1: break;
        case -4: goto as_yield_4;
        default: goto as_yield_5;
        }
        n += co_await operator co_await(other::ticks{1});
        co_await by_handle();
        {
          as_run.give(n);
          { as_run.suspend(-4); goto as_suspended; }
        as_yield_4:
          if (as_run.stops()) co_return;
        }
        {
          as_run.give(n + 2);
          { as_run.suspend(-5); goto as_suspended; }
        as_yield_5:
          if (as_run.stops()) co_return;
        }
      }
      { as_run.fall_off(); co_return; }
    as_suspended: co_await as_run.next_call(); }
  };
  struct native_source_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_native_5fsource, file_cxx20_2ecpp, local_2_outer = 1, yield_4_line = 38,
      yield_4_local = 2, yield_5_line = 39, yield_5_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<native_source_machine, 0> as_native;
      as_::member<native_source_machine, 1> life;
      as_::member<native_source_machine, 2> n;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    static constexpr int yields() { return 2; }
    static const char* name() { return "native_source"; }
  };
  return as_::kick_off<as_result, native_source_machine>(as_::native(as_move_next));
  ASTREAM_V1_END
}

  astream::enumerable<int>
scaled(std::integral auto factor) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::enumerable<int>;
  struct scaled_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(factor)&& factor) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_loop_t = as_::loop<decltype((native_source()))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<scaled_machine, 0, as_loop_t, 0>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{native_source()};
      as_enter_0:
        as_::guard<as_loop_t> as_guard{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_1;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<scaled_machine, 1, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_1:
        as_::guard<as_pending_t> as_guard2{as_run, as_pending};
        switch (as_run.resume) {
        case -1: break;
        case 0: case -4: goto as_enter_2;
        default: goto as_await_1;
        }
      as_enter_2:
        ASTREAM_TRY {
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_await_0;
          default: goto as_enter_5;
          }
          for (;;) {
          as_await_0:
            if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            typedef as_::decay<decltype((as_loop.in(as_run).take()))> as_n_t;
            using as_place = as_::item_place<as_loop_t, as_loop.offset, as_n_t, as_pending.end>;
            static constexpr as_::slot<typename as_place::type> as_n{as_::hoist<scaled_machine, 2, typename as_place::type, as_place::start>::offset};
            if constexpr (!as_place::is_the_item) ::new (as_n.at(as_run)) as_::cell<as_n_t>{as_loop.in(as_run).take()};
          as_enter_5:
            as_n_t& n = as_n.in(as_run);
            as_::guard<as_n_t> as_guard3{as_run, as_n};
            if (as_run.resuming()) goto as_enter_6;
            {
              {
                using as_item_t = as_::yielded<as_::item<as_result>, decltype((n* factor))>;
                static constexpr as_::temporary<as_item_t> as_item{};
                as_::brief<as_item_t, as_item.size, as_::item<as_result>> as_brief;
                static_assert(as_::reserve<scaled_machine, 3, as_place::end, as_item.size, as_item.alignment>::done);
              as_enter_6:
                as_::guard<as_item_t> as_guard4{as_run, as_brief, as_run.past(1, -4)};
                if (as_run.resuming()) goto as_yield_4;
                static_cast<void>(::new (as_brief.at(as_run)) as_::cell<as_item_t>{n* factor}), as_guard4.arm();
                as_run.give(as_brief.from(as_run));
                return as_run.suspend(-4);
              as_yield_4:
                if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              }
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
  struct scaled_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_scaled, file_cxx20_2ecpp, parameter_0_factor, await_0_line = 44,
      await_0_local = 0, local_2_outer = 0, yield_4_line = 44, yield_4_local = 2,
      await_1_line = 44, await_1_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<scaled_machine, 0> as_loop;
      as_::member<scaled_machine, 1> as_pending;
      as_::member<scaled_machine, 2> n;
      as_::member<scaled_machine, 3> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<scaled_machine, 0>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "scaled"; }
  };
  return as_::kick_off<as_result, scaled_machine, decltype(factor)>(as_move_next, factor);
  ASTREAM_V1_END
}

 task<int> total() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct total_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    case 0: goto as_enter_0;
    default: goto as_enter_1;
    }
    {
      typedef int as_sum_t;
      using as_value_t = decltype((other::ticks{100}));
      static constexpr as_::temporary<as_value_t> as_value{};
      using as_site_t = as_::await<decltype((operator co_await(as_value.from(as_run))))>;
      static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value)};
      static constexpr as_::slot<as_sum_t> as_sum{as_::hoist<total_machine, 0, as_sum_t, 0>::offset};
      {
        static_assert(as_::reserve<total_machine, 1, as_sum.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        ::new (as_value.at(as_run)) as_::cell<as_value_t>{other::ticks{100}};
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{operator co_await(as_value.from(as_run))}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_sum.at(as_run)) as_sum_t(as_site.in(as_run).result());
      }
    as_enter_1:
      as_sum_t& sum = as_sum.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 1: goto as_enter_3;
      default: goto as_enter_4;
      }
      {
        using as_site2_t = as_::await<decltype((by_handle()))>;
        static constexpr as_::temporary<as_site2_t> as_site2{};
        static_assert(as_::reserve<total_machine, 2, as_sum.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
      as_enter_3:
        as_::guard<as_site2_t> as_guard2{as_run, as_site2, as_run.past(1, -4)};
        if (as_run.resuming()) goto as_await_1;
        static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{by_handle()}), as_guard2.arm();
      as_await_1:
        if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site2.in(as_run).result());
      }
    as_enter_4:
      auto as_make = [&] { return [](int n) { return n % 2 == 0; }; };
      if (as_run.resuming()) goto as_enter_6;
      typedef as_::decay<decltype((std::vector{1, 2, 4} | std::views::filter(as_make())))> as_evens_t;
      static constexpr as_::slot<as_evens_t> as_evens{as_::hoist<total_machine, 3, as_evens_t, as_sum.end>::offset};
      ::new (as_evens.at(as_run)) as_::cell<as_evens_t>{std::vector{1, 2, 4} | std::views::filter(as_make())};
    as_enter_6:
      as_evens_t& evens = as_evens.in(as_run);
      as_::guard<as_evens_t> as_guard3{as_run, as_evens};
      if (as_run.resuming()) goto as_enter_7;
      {
        using as_range_t = decltype((evens))&&;
        static constexpr as_::slot<as_range_t> as_range{as_::hoist<total_machine, 4, as_range_t, as_evens.end>::offset};
        ::new (as_range.at(as_run)) as_::cell<as_range_t>{evens};
        using as_begin_t = as_::decay<decltype(as_range.in(as_run).begin())>;
        static constexpr as_::slot<as_begin_t> as_begin{as_::hoist<total_machine, 5, as_begin_t, as_range.end>::offset};
        ::new (as_begin.at(as_run)) as_::cell<as_begin_t>{as_range.in(as_run).begin()};
        using as_end_t = as_::decay<decltype(as_range.in(as_run).end())>;
        static constexpr as_::slot<as_end_t> as_end{as_::hoist<total_machine, 6, as_end_t, as_begin.end>::offset};
        ::new (as_end.at(as_run)) as_::cell<as_end_t>{as_range.in(as_run).end()};
        for (; as_begin.in(as_run) != as_end.in(as_run); ++as_begin.in(as_run)) {
          typedef int as_factor_t;
          static constexpr as_::slot<as_factor_t> as_factor{as_::hoist<total_machine, 7, as_factor_t, as_end.end>::offset};
          ::new (as_factor.at(as_run)) as_factor_t(*as_begin.in(as_run));
        as_enter_7:
          as_factor_t& factor = as_factor.in(as_run);
          if (as_run.resuming()) goto as_enter_8;
          {
            {
              using as_loop_t = as_::loop<decltype((scaled(factor)))>;
              static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<total_machine, 8, as_loop_t, as_factor.end>::offset};
              ::new (as_loop.at(as_run)) as_loop_t{scaled(factor)};
            as_enter_8:
              as_::guard<as_loop_t> as_guard4{as_run, as_loop};
              if (as_run.resuming()) goto as_enter_9;
              using as_pending_t = as_::pending;
              static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<total_machine, 9, as_pending_t, as_loop.end>::offset};
              ::new (as_pending.at(as_run)) as_pending_t{};
            as_enter_9:
              as_::guard<as_pending_t> as_guard5{as_run, as_pending};
              switch (as_run.resume) {
              case -1: break;
              case 2: goto as_enter_10;
              default: goto as_await_3;
              }
            as_enter_10:
              ASTREAM_TRY {
                if (as_run.resuming()) goto as_await_2;
                for (;;) {
                as_await_2:
                  if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(2);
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
            as_await_3:
              if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(3);
              if (as_run.abandoning()) return as_run.finish();
              as_pending.in(as_run).rethrow(as_run);
              if (as_pending.in(as_run).jump == 1) return as_run.finish();
            }
          }
        }
      }
      { as_run.give(sum); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct total_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_total, file_cxx20_2ecpp, await_0_line = 48, await_1_line = 49,
      await_1_local = 0, local_3_outer = 0, local_4_outer = 3, local_7_outer = 4,
      local_8_outer = 7, await_2_line = 52, await_2_local = 8, await_3_line = 52,
      await_3_local = 8,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<total_machine, 0> sum;
      as_::member<total_machine, 1> as_temporaries;
      as_::member<total_machine, 2> as_temporaries2;
      as_::member<total_machine, 3> evens;
      as_::member<total_machine, 4> as_range;
      as_::member<total_machine, 5> as_begin;
      as_::member<total_machine, 6> as_end;
      as_::member<total_machine, 7> factor;
      as_::member<total_machine, 8> as_loop;
      as_::member<total_machine, 9> as_pending;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<total_machine, 1, 2, 8>;
    static const char* name() { return "total"; }
  };
  return as_::kick_off<as_result, total_machine>(as_move_next);
  ASTREAM_V1_END
}

 astream::generator<int> naturals() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::generator<int>;
  struct naturals_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        typedef int as_i_t;
        static constexpr as_::slot<as_i_t> as_i{as_::hoist<naturals_machine, 0, as_i_t, 0>::offset};
        ::new (as_i.at(as_run)) as_i_t(0);
      as_enter_0:
        as_i_t& i = as_i.in(as_run);
        if (as_run.resuming()) goto as_yield_4;
        for (; ; ++i) {
          {
            as_run.give(i);
            return as_run.suspend(-4);
          as_yield_4:
            if (as_run.stops()) return as_run.finish();
          }
        }
      }
    }
    return as_run.fall_off();
  };
  struct naturals_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_naturals, file_cxx20_2ecpp, yield_4_line = 57, yield_4_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<naturals_machine, 0> i;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<naturals_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "naturals"; }
  };
  return as_::kick_off<as_result, naturals_machine>(as_move_next);
  ASTREAM_V1_END
}
static_assert(std::ranges::input_range<astream::generator<int>> &&
              std::ranges::view<astream::generator<int>>);

eager native() { say("total ", co_await total()); }

int main() {
  native();
  while (!t::queue.empty()) t::run_one();
  for (int n : naturals() | std::views::drop(5) | std::views::take(1)) say("natural ", n);
}
