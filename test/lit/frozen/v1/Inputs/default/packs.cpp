// Output of astream-rewrite for version 1 of the support layer. Never regenerate or edit it.
// clang-format off
#include <astream/astream.hpp>

#include <cstdio>
#include <utility>

struct resource {
  auto dispose_async() { return std::puts("disposed"), astream::yield_now(); }
};

template <class... Ts>
 auto numbers( astream::cancellation_token as_argument, Ts... values) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::inline_enumerable<int>;
  struct numbers_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(as_argument)&& as_argument, decltype(values)&&... values) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef  resource as_held_t;
      static constexpr as_::slot<as_held_t> as_held{as_::hoist<numbers_machine, 0, as_held_t, 0>::offset};
      ::new (as_held.at(as_run)) as_held_t;
    as_enter_0:
      as_held_t& held = as_held.in(as_run);
      if (as_run.resuming()) goto as_enter_1;
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<numbers_machine, 1, as_pending_t, as_held.end>::offset};
      ::new (as_pending.at(as_run)) as_pending_t{};
    as_enter_1:
      as_::guard<as_pending_t> as_guard{as_run, as_pending};
      switch (as_run.resume) {
      case -1: break;
      case -4: case -5: goto as_enter_2;
      default: goto as_enter_3;
      }
    as_enter_2:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_4;
        typedef as_::decomposed<decltype((std::pair(1, 2)))> as_unnamed_t;
        static constexpr as_::slot<as_unnamed_t> as_unnamed{as_::hoist<numbers_machine, 2, as_unnamed_t, as_pending.end>::offset};
        ::new (as_unnamed.at(as_run)) as_::cell<as_unnamed_t>{std::pair(1, 2)};
        using as_parts_t = as_::bindings<as_unnamed_t>;
        static constexpr as_::slot<as_parts_t> as_parts{as_::hoist<numbers_machine, 3, as_parts_t, as_unnamed.end>::offset};
        ::new (as_parts.at(as_run)) as_parts_t(static_cast<as_unnamed_t&&>(static_cast<as_unnamed_t&>(as_unnamed.in(as_run))));
      as_enter_4:
        as_::guard<as_parts_t> as_guard2{as_run, as_parts};
        auto& [first, second] = as_parts.in(as_run).view(static_cast<as_unnamed_t&>(as_unnamed.in(as_run)));
        switch (as_run.resume) {
        case -1: break;
        case -4: goto as_enter_5;
        default: goto as_enter_6;
        }
        {
          using as_range_t = as_::list<as_::decay<as_::first<decltype((first))>>>&&;
          using as_held2 = as_::bare<as_range_t>;
          using as_array_t = const typename as_::bare<as_range_t>::value_type[2];
          static constexpr as_::slot<as_array_t> as_array{as_::hoist<numbers_machine, 4, as_array_t, as_parts.end>::offset};
          static constexpr as_::slot<as_held2> as_range{as_::hoist<numbers_machine, 5, as_held2, as_array.end>::offset};
          {
            as_::guard<as_array_t> as_guard3{as_run, as_array, as_run.past(0, -4)};
            static_cast<void>(::new (as_array.at(as_run)) as_::cell<as_array_t>{{first, second}}), as_guard3.arm();
            ::new (as_range.at(as_run)) as_::cell<as_held2>{as_::list_over(as_array.in(as_run))};
            as_guard3.release();
          }
        as_enter_5:
          as_::guard<as_array_t> as_guard4{as_run, as_array};
          if (as_run.resuming()) goto as_enter_7;
          using as_begin_t = decltype(as_::begin_of(as_range.in(as_run)));
          static constexpr as_::slot<as_begin_t> as_begin{as_::hoist<numbers_machine, 6, as_begin_t, as_range.end>::offset};
          ::new (as_begin.at(as_run)) as_::cell<as_begin_t>{as_::begin_of(as_range.in(as_run))};
          using as_end_t = decltype(as_::end_of(as_range.in(as_run)));
          static constexpr as_::slot<as_end_t> as_end{as_::hoist<numbers_machine, 7, as_end_t, as_begin.end>::offset};
          ::new (as_end.at(as_run)) as_::cell<as_end_t>{as_::end_of(as_range.in(as_run))};
          for (; as_begin.in(as_run) != as_end.in(as_run); ++as_begin.in(as_run)) {
            typedef int as_n_t;
            static constexpr as_::slot<as_n_t> as_n{as_::hoist<numbers_machine, 8, as_n_t, as_end.end>::offset};
            ::new (as_n.at(as_run)) as_n_t(*as_begin.in(as_run));
          as_enter_7:
            as_n_t& n = as_n.in(as_run);
            if (as_run.resuming()) goto as_yield_4;
            {
              {
                as_run.give(n);
                return as_run.suspend(-4);
              as_yield_4:
                if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              }
            }
          }
        }
        {
          using as_fold_t = as_::fold_cleanup;
          static constexpr as_::temporary<as_fold_t> as_fold{};
          static_assert(as_::reserve<numbers_machine, 9, as_parts.end, as_fold.size, as_fold.alignment>::done);
        as_enter_6:
          as_::guard<as_fold_t> as_guard5{as_run, as_fold, as_run.past(0, -5)};
          if (as_run.resuming()) goto as_yield_5;
          static_cast<void>(::new (as_fold.at(as_run)) as_fold_t), as_guard5.arm();
          for (; as_fold.in(as_run).index != as_::count<decltype(values)...>; ++as_fold.in(as_run).index) {
            { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(as_run.give(values)) : static_cast<void>(0)), ...); }
            return as_run.suspend(-5);
          as_yield_5:
            if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
          }
        }
      }
      ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
      as_finally:;
      if (as_::needs_disposal(static_cast<as_held_t&>(as_held.in(as_run)))) {
        if (as_run.abandoning()) as_run.skip();
        else {
          using as_site_t = as_::await<decltype(as_::dispose(static_cast<as_held_t&>(as_held.in(as_run))))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          static_assert(as_::reserve<numbers_machine, 10, as_pending.end, as_site.size, as_site.alignment>::done);
        as_enter_3:
          as_::guard<as_site_t> as_guard6{as_run, as_site, as_run.past(0, -6)};
          if (as_run.resuming()) goto as_await_0;
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{as_::dispose(static_cast<as_held_t&>(as_held.in(as_run)))}), as_guard6.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) { as_run.skip(); return as_run.finish(); }
          static_cast<void>(as_site.in(as_run).result());
        }
      }
      as_pending.in(as_run).rethrow(as_run);
      if (as_pending.in(as_run).jump == 1) return as_run.finish();
    }
    return as_run.fall_off();
  };
  struct numbers_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_locals() {}
      ~as_locals() {}
      as_::member<numbers_machine, 0> held;
      as_::member<numbers_machine, 1> as_pending;
      as_::member<numbers_machine, 2> as_unnamed;
      as_::member<numbers_machine, 3> as_parts;
      as_::member<numbers_machine, 4> as_array;
      as_::member<numbers_machine, 5> as_range;
      as_::member<numbers_machine, 6> as_begin;
      as_::member<numbers_machine, 7> as_end;
      as_::member<numbers_machine, 8> n;
      as_::member<numbers_machine, 9> as_temporaries;
      as_::member<numbers_machine, 10> as_temporaries2;
    } locals;
    static const char* name() { return "numbers"; }
  };
  return as_::kick_off<as_result, numbers_machine, as_::cancellation<decltype(as_argument)>, decltype(values)...>(as_move_next, as_argument, values...);
  ASTREAM_V1_END
}

 astream::task<int> sum() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::task<int>;
  struct sum_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef int as_total_t;
      static constexpr as_::slot<as_total_t> as_total{as_::hoist<sum_machine, 0, as_total_t, 0>::offset};
      ::new (as_total.at(as_run)) as_total_t(0);
    as_enter_0:
      as_total_t& total = as_total.in(as_run);
      if (as_run.resuming()) goto as_enter_1;
      using as_caught_t = as_::caught;
      static constexpr as_::slot<as_caught_t> as_caught{as_::hoist<sum_machine, 1, as_caught_t, as_total.end>::offset};
      using as_unnamed_t = int;
    as_enter_1:
      try {
        switch (as_run.resume) {
        case -1: break;
        case 2: as_caught.in(as_run).reenter();
        default: goto as_enter_2;
        }
        {
          using as_loop_t = as_::loop<decltype((numbers({}, 3, 4)))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<sum_machine, 2, as_loop_t, as_caught.end>::offset};
          ::new (as_loop.at(as_run)) as_loop_t{numbers({}, 3, 4)};
        as_enter_2:
          as_::guard<as_loop_t> as_guard{as_run, as_loop};
          if (as_run.resuming()) goto as_enter_3;
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<sum_machine, 3, as_pending_t, as_loop.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_3:
          as_::guard<as_pending_t> as_guard2{as_run, as_pending};
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_enter_4;
          default: goto as_await_1;
          }
        as_enter_4:
          ASTREAM_TRY {
            if (as_run.resuming()) goto as_await_0;
            for (;;) {
            as_await_0:
              if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              int n = as_loop.in(as_run).take();
              {
                if ((total += n) > 5) throw total;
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
      catch (const as_unnamed_t& as_thrown) {
        if (as_run.resuming()) goto as_enter_7;
        ::new (as_caught.at(as_run)) as_caught_t{};
      as_enter_7:
        as_::guard<as_caught_t> as_guard3{as_run, as_caught};
        if (as_run.resuming()) goto as_enter_8;
        static constexpr as_::slot<as_unnamed_t> as_unnamed{as_::hoist<sum_machine, 4, as_unnamed_t, as_caught.end>::offset};
        ::new (as_unnamed.at(as_run)) as_unnamed_t(as_thrown);
      as_enter_8:
        as_::guard<as_unnamed_t> as_guard4{as_run, as_unnamed};
        if (as_run.resuming()) goto as_enter_9;
        {
          {
            using as_site_t = as_::await<decltype((astream::yield_now()))>;
            static constexpr as_::temporary<as_site_t> as_site{};
            static_assert(as_::reserve<sum_machine, 5, as_unnamed.end, as_site.size, as_site.alignment>::done);
          as_enter_9:
            as_::guard<as_site_t> as_guard5{as_run, as_site, as_run.past(2, -4)};
            if (as_run.resuming()) goto as_await_2;
            static_cast<void>(::new (as_site.at(as_run)) as_site_t{astream::yield_now()}), as_guard5.arm();
          as_await_2:
            if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(2);
            if (as_run.abandoning()) return as_run.finish();
            static_cast<void>(as_site.in(as_run).result());
          }
        }
      }
      { as_run.give(total); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct sum_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_locals() {}
      ~as_locals() {}
      as_::member<sum_machine, 0> total;
      as_::member<sum_machine, 1> as_caught;
      as_::member<sum_machine, 2> as_loop;
      as_::member<sum_machine, 3> as_pending;
      as_::member<sum_machine, 4> as_unnamed;
      as_::member<sum_machine, 5> as_temporaries;
    } locals;
    static const char* name() { return "sum"; }
  };
  return as_::kick_off<as_result, sum_machine>(as_move_next);
  ASTREAM_V1_END
}

int main() { std::printf("%d\n", astream::sync_wait(sum())); }
