// Generated from runtime/operators/combining.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Operators that read several sources, one move at a time.
#ifndef ASTREAM_OPERATORS_COMBINING_HPP
#define ASTREAM_OPERATORS_COMBINING_HPP

#include <astream/operators/sources.hpp>

namespace astream {
namespace detail {

template <class A, class B, class Item = common_item<item_of<A>, item_of<B>>>
auto
concat_items(A first, B second, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<Item>;
  struct concat_items_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(first)&& first, decltype(second)&& second, decltype(stop)&& stop) -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
    as_enter_0: if constexpr (is_single_pass<B>) {
        if (as_run.resuming()) goto as_enter_1;
        // It may have begun, so it is disposed even if it is never reached.
        typedef  reader<B> as_rest_t;
        static constexpr as_::slot<as_rest_t> as_rest{as_::hoist<concat_items_machine, 0, as_rest_t, 0>::offset};
        ::new (as_rest.at(as_run)) as_::cell<as_rest_t>{[&]() -> as_rest_t { return reader<B>(second, stop); }()};
      as_enter_1: as_rest_t& rest = as_rest.in(as_run);
        as_::guard as_guard{as_run, as_rest.member(as_run)}; if (as_run.resuming()) goto as_enter_2;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<concat_items_machine, 1, as_pending_t, as_rest.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_2: as_::guard as_guard2{as_run, as_pending.member(as_run)};
        switch (as_run.resume) {
          case -1: break; case 0: case -4: case 1: case 2: case -5: case 3: goto as_enter_3;
          case 4: default: goto as_await_4;
        }
      as_enter_3: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: case -4: case 1: goto as_enter_5; default: goto as_enter_6; }
          {
            using as_loop_t = as_::loop<decltype((detail::upstream(first, stop)))>;
            static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<concat_items_machine, 2, as_loop_t, as_pending.end>::offset};
            ::new (as_loop.at(as_run)) as_loop_t{detail::upstream(first, stop)};
          as_enter_5: as_::guard as_guard3{as_run, as_loop.member(as_run)}; if (as_run.resuming()) goto as_enter_7;
            using as_pending2_t = as_::pending;
            static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<concat_items_machine, 3, as_pending2_t, as_loop.end>::offset};
            ::new (as_pending2.at(as_run)) as_pending2_t{};
          as_enter_7: as_::guard as_guard4{as_run, as_pending2.member(as_run)};
            switch (as_run.resume) {
              case -1: break; case 0: case -4: goto as_enter_8; case 1: default: goto as_await_1;
            }
          as_enter_8: ASTREAM_TRY {
              switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_11; }
              for (;;) {
              as_await_0: if (!as_::over(as_step = as_loop.in(as_run).move(as_run))) return as_run.suspend(0);
                if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                if (as_step == as_::step::end) break;
                typedef decltype((as_::item_in_place(as_loop.in(as_run)))) &&as_item_t;
                using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop.in(as_run))))>;
                static constexpr as_::slot<as_held> as_item{as_::hoist<concat_items_machine, 4, as_held, as_pending2.end>::offset};
                ::new (as_item.at(as_run)) as_::cell<as_held>{as_::item_in_place(as_loop.in(as_run))};
              as_enter_11: as_item_t& item = as_item.in(as_run);
                as_::guard as_guard5{as_run, as_item.member(as_run)}; if (as_run.resuming()) goto as_enter_12;
                {
                  {
                    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass_as<Item, item_of<A>>(item)))>;
                    static constexpr as_::temporary<as_item2_t> as_item2{};
                    static_assert(as_::reserve<concat_items_machine, 5, as_item.end, as_item2.size, as_item2.alignment>::done);
                  as_enter_12: as_::guard as_guard6{as_run, as_item2.member(as_run), as_run.past(1, -4)};
                    if (as_run.resuming()) goto as_yield_4;
                    as_guard6.arm(::new (as_item2.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass_as<Item, item_of<A>>(item); }()});
                    as_run.give(as_item2.from(as_run)); return as_run.suspend(-4);
                  as_yield_4: if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  }
                }
              }
            }
            ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
            as_finally2:;
          as_await_1: if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(1);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            as_pending2.in(as_run).rethrow(as_run);
            if (as_pending2.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
          }

          {
            using as_loop2_t = as_::loop<decltype((rest))>;
            static constexpr as_::slot<as_loop2_t> as_loop2{as_::hoist<concat_items_machine, 6, as_loop2_t, as_pending.end>::offset};
            ::new (as_loop2.at(as_run)) as_loop2_t{rest};
          as_enter_6: as_::guard as_guard7{as_run, as_loop2.member(as_run)}; if (as_run.resuming()) goto as_enter_14;
            using as_pending3_t = as_::pending;
            static constexpr as_::slot<as_pending3_t> as_pending3{as_::hoist<concat_items_machine, 7, as_pending3_t, as_loop2.end>::offset};
            ::new (as_pending3.at(as_run)) as_pending3_t{};
          as_enter_14: as_::guard as_guard8{as_run, as_pending3.member(as_run)};
            switch (as_run.resume) {
              case -1: break; case 2: case -5: goto as_enter_15; case 3: default: goto as_await_3;
            }
          as_enter_15: ASTREAM_TRY {
              switch (as_run.resume) { case -1: break; case 2: goto as_await_2; case -5: default: goto as_enter_18; }
              for (;;) {
              as_await_2: if (!as_::over(as_step = as_loop2.in(as_run).move(as_run))) return as_run.suspend(2);
                if (as_run.abandoning()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
                if (as_step == as_::step::end) break;
                typedef decltype((as_::item_in_place(as_loop2.in(as_run)))) &&as_item3_t;
                using as_held2 = as_::variable<as_item3_t, decltype((as_::item_in_place(as_loop2.in(as_run))))>;
                static constexpr as_::slot<as_held2> as_item3{as_::hoist<concat_items_machine, 8, as_held2, as_pending3.end>::offset};
                ::new (as_item3.at(as_run)) as_::cell<as_held2>{as_::item_in_place(as_loop2.in(as_run))};
              as_enter_18: as_item3_t& item = as_item3.in(as_run);
                as_::guard as_guard9{as_run, as_item3.member(as_run)}; if (as_run.resuming()) goto as_enter_19;
                {
                  {
                    using as_item4_t = as_::yielded<as_::item<as_result>, decltype((detail::pass_as<Item, item_of<B>>(item)))>;
                    static constexpr as_::temporary<as_item4_t> as_item4{};
                    static_assert(as_::reserve<concat_items_machine, 9, as_item3.end, as_item4.size, as_item4.alignment>::done);
                  as_enter_19: as_::guard as_guard10{as_run, as_item4.member(as_run), as_run.past(3, -5)};
                    if (as_run.resuming()) goto as_yield_5;
                    as_guard10.arm(::new (as_item4.at(as_run)) as_::cell<as_item4_t>{[&]() -> as_item4_t { return detail::pass_as<Item, item_of<B>>(item); }()});
                    as_run.give(as_item4.from(as_run)); return as_run.suspend(-5);
                  as_yield_5: if (as_run.stops()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
                  }
                }
              }
            }
            ASTREAM_CATCH_ALL { as_pending3.in(as_run).keep_current_exception(); }
            as_finally3:;
          as_await_3: if (!as_loop2.in(as_run).dispose(as_run)) return as_run.suspend(3);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            as_pending3.in(as_run).rethrow(as_run);
            if (as_pending3.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        as_finally:;
        if (as_::needs_disposal(static_cast<as_rest_t&>(as_rest.in(as_run)))) {
          if (as_run.abandoning()) as_run.skip();
          else {
            using as_site_t = as_::await<decltype(as_::dispose(static_cast<as_rest_t&>(as_rest.in(as_run))))>;
            static constexpr as_::temporary<as_site_t> as_site{};
            static_assert(as_::reserve<concat_items_machine, 10, as_pending.end, as_site.size, as_site.alignment, as_::site_at<4, as_site_t, as_site.size>>::done);
            ::new (as_site.at(as_run)) as_site_t{as_::dispose(static_cast<as_rest_t&>(as_rest.in(as_run)))};
          as_await_4: if (as_::awaiting as_await{as_run, as_site.member(as_run)})
              static_cast<void>(as_site.in(as_run).result());
            else if (as_await.pending()) return as_run.suspend(4); else { as_run.skip(); return as_run.finish(); }
          }
        }
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) return as_run.finish();
      }
      else {
        switch (as_run.resume) { case -1: break; case 5: case -6: case 6: goto as_enter_21; default: goto as_enter_22; }
        {
          using as_loop3_t = as_::loop<decltype((detail::upstream(first, stop)))>;
          static constexpr as_::slot<as_loop3_t> as_loop3{as_::hoist<concat_items_machine, 11, as_loop3_t, 0>::offset};
          ::new (as_loop3.at(as_run)) as_loop3_t{detail::upstream(first, stop)};
        as_enter_21: as_::guard as_guard12{as_run, as_loop3.member(as_run)}; if (as_run.resuming()) goto as_enter_23;
          using as_pending4_t = as_::pending;
          static constexpr as_::slot<as_pending4_t> as_pending4{as_::hoist<concat_items_machine, 12, as_pending4_t, as_loop3.end>::offset};
          ::new (as_pending4.at(as_run)) as_pending4_t{};
        as_enter_23: as_::guard as_guard13{as_run, as_pending4.member(as_run)};
          switch (as_run.resume) {
            case -1: break; case 5: case -6: goto as_enter_24; case 6: default: goto as_await_6;
          }
        as_enter_24: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 5: goto as_await_5; case -6: default: goto as_enter_27; }
            for (;;) {
            as_await_5: if (!as_::over(as_step = as_loop3.in(as_run).move(as_run))) return as_run.suspend(5);
              if (as_run.abandoning()) { as_pending4.in(as_run).jump = 1; goto as_finally4; }
              if (as_step == as_::step::end) break;
              typedef decltype((as_::item_in_place(as_loop3.in(as_run)))) &&as_item5_t;
              using as_held3 = as_::variable<as_item5_t, decltype((as_::item_in_place(as_loop3.in(as_run))))>;
              static constexpr as_::slot<as_held3> as_item5{as_::hoist<concat_items_machine, 13, as_held3, as_pending4.end>::offset};
              ::new (as_item5.at(as_run)) as_::cell<as_held3>{as_::item_in_place(as_loop3.in(as_run))};
            as_enter_27: as_item5_t& item = as_item5.in(as_run);
              as_::guard as_guard14{as_run, as_item5.member(as_run)}; if (as_run.resuming()) goto as_enter_28;
              {
                {
                  using as_item6_t = as_::yielded<as_::item<as_result>, decltype((detail::pass_as<Item, item_of<A>>(item)))>;
                  static constexpr as_::temporary<as_item6_t> as_item6{};
                  static_assert(as_::reserve<concat_items_machine, 14, as_item5.end, as_item6.size, as_item6.alignment>::done);
                as_enter_28: as_::guard as_guard15{as_run, as_item6.member(as_run), as_run.past(6, -6)};
                  if (as_run.resuming()) goto as_yield_6;
                  as_guard15.arm(::new (as_item6.at(as_run)) as_::cell<as_item6_t>{[&]() -> as_item6_t { return detail::pass_as<Item, item_of<A>>(item); }()});
                  as_run.give(as_item6.from(as_run)); return as_run.suspend(-6);
                as_yield_6: if (as_run.stops()) { as_pending4.in(as_run).jump = 1; goto as_finally4; }
                }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending4.in(as_run).keep_current_exception(); }
          as_finally4:;
        as_await_6: if (!as_loop3.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(6);
          as_pending4.in(as_run).rethrow(as_run);
          if (as_pending4.in(as_run).jump == 1) return as_run.finish();
        }

        {
          using as_loop4_t = as_::loop<decltype((detail::upstream<keeps_pace<A>>(second, stop)))>;
          static constexpr as_::slot<as_loop4_t> as_loop4{as_::hoist<concat_items_machine, 15, as_loop4_t, 0>::offset};
          ::new (as_loop4.at(as_run)) as_loop4_t{detail::upstream<keeps_pace<A>>(second, stop)};
        as_enter_22: as_::guard as_guard16{as_run, as_loop4.member(as_run)}; if (as_run.resuming()) goto as_enter_30;
          using as_pending5_t = as_::pending;
          static constexpr as_::slot<as_pending5_t> as_pending5{as_::hoist<concat_items_machine, 16, as_pending5_t, as_loop4.end>::offset};
          ::new (as_pending5.at(as_run)) as_pending5_t{};
        as_enter_30: as_::guard as_guard17{as_run, as_pending5.member(as_run)};
          switch (as_run.resume) {
            case -1: break; case 7: case -7: goto as_enter_31; case 8: default: goto as_await_8;
          }
        as_enter_31: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 7: goto as_await_7; case -7: default: goto as_enter_34; }
            for (;;) {
            as_await_7: if (!as_::over(as_step = as_loop4.in(as_run).move(as_run))) return as_run.suspend(7);
              if (as_run.abandoning()) { as_pending5.in(as_run).jump = 1; goto as_finally5; }
              if (as_step == as_::step::end) break;
              typedef decltype((as_::item_in_place(as_loop4.in(as_run)))) &&as_item7_t;
              using as_held4 = as_::variable<as_item7_t, decltype((as_::item_in_place(as_loop4.in(as_run))))>;
              static constexpr as_::slot<as_held4> as_item7{as_::hoist<concat_items_machine, 17, as_held4, as_pending5.end>::offset};
              ::new (as_item7.at(as_run)) as_::cell<as_held4>{as_::item_in_place(as_loop4.in(as_run))};
            as_enter_34: as_item7_t& item = as_item7.in(as_run);
              as_::guard as_guard18{as_run, as_item7.member(as_run)}; if (as_run.resuming()) goto as_enter_35;
              {
                {
                  using as_item8_t = as_::yielded<as_::item<as_result>, decltype((detail::pass_as<Item, item_of<B>>(item)))>;
                  static constexpr as_::temporary<as_item8_t> as_item8{};
                  static_assert(as_::reserve<concat_items_machine, 18, as_item7.end, as_item8.size, as_item8.alignment>::done);
                as_enter_35: as_::guard as_guard19{as_run, as_item8.member(as_run), as_run.past(8, -7)};
                  if (as_run.resuming()) goto as_yield_7;
                  as_guard19.arm(::new (as_item8.at(as_run)) as_::cell<as_item8_t>{[&]() -> as_item8_t { return detail::pass_as<Item, item_of<B>>(item); }()});
                  as_run.give(as_item8.from(as_run)); return as_run.suspend(-7);
                as_yield_7: if (as_run.stops()) { as_pending5.in(as_run).jump = 1; goto as_finally5; }
                }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending5.in(as_run).keep_current_exception(); }
          as_finally5:;
        as_await_8: if (!as_loop4.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(8);
          as_pending5.in(as_run).rethrow(as_run);
          if (as_pending5.in(as_run).jump == 1) return as_run.finish();
        }

      }
      return as_run.fall_off();
    }
  };
  struct concat_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class astream_notes {
      function_concat_5fitems, file_combining_2ehpp, parameter_0_first, parameter_1_second, parameter_2_stop,
      local_2_outer = 0, await_0_line = 16, await_0_local = 2, local_4_outer = 2, yield_4_line = 17, yield_4_local = 4,
      await_1_line = 16, await_1_local = 2, local_6_outer = 0, await_2_line = 18, await_2_local = 6, local_8_outer = 6,
      yield_5_line = 18, yield_5_local = 8, await_3_line = 18, await_3_local = 6, await_4_line = 15, await_4_local = 0,
      await_5_line = 20, await_5_local = 11, local_13_outer = 11, yield_6_line = 21, yield_6_local = 13,
      await_6_line = 20, await_6_local = 11, await_7_line = 22, await_7_local = 15, local_17_outer = 15,
      yield_7_line = 23, yield_7_local = 17, await_8_line = 22, await_8_local = 15, member_0_rest, member_2_as_5floop,
      member_4_item, member_6_as_5floop2, member_8_item_5f8, variable_8_item, member_11_as_5floop3, member_13_item_5f13,
      variable_13_item, member_15_as_5floop4, member_17_item_5f17, variable_17_item,
    };
    union as_locals {
      as_::member<concat_items_machine, 0> rest;
      as_::member<concat_items_machine, 1> as_pending;
      as_::member<concat_items_machine, 2> as_loop;
      as_::member<concat_items_machine, 3> as_pending2;
      as_::member<concat_items_machine, 4> item;
      as_::member<concat_items_machine, 5> as_temporaries;
      as_::member<concat_items_machine, 6> as_loop2;
      as_::member<concat_items_machine, 7> as_pending3;
      as_::member<concat_items_machine, 8> item_8;
      as_::member<concat_items_machine, 9> as_temporaries2;
      as_::member<concat_items_machine, 10> as_temporaries3;
      as_::member<concat_items_machine, 11> as_loop3;
      as_::member<concat_items_machine, 12> as_pending4;
      as_::member<concat_items_machine, 13> item_13;
      as_::member<concat_items_machine, 14> as_temporaries4;
      as_::member<concat_items_machine, 15> as_loop4;
      as_::member<concat_items_machine, 16> as_pending5;
      as_::member<concat_items_machine, 17> item_17;
      as_::member<concat_items_machine, 18> as_temporaries5;
      as_::notes<astream_notes> as_for_gdb;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<concat_items_machine, 2, 6, 10, 11, 15>;
    static constexpr int yields() { return 4; }
    static const char* name() { return "concat_items"; }
  };
  return as_::kick_off<as_result, concat_items_machine, decltype(first), decltype(second), as_::cancellation<decltype(stop)>>(as_move_next, first, second, stop);
ASTREAM_V2_END }

struct concat_op : adds_items {
  template <class B> static size_bounds hint(size_bounds first, B& second) {
    return total_of(first, detail::hint_of(second));
  }
  template <class A, class B> static auto run(A first, B second) {
    return detail::concat_items(std::move(first), std::move(second));
  }
};

template <class A> auto concat_all(A&& only) { return astream::as_stream(std::forward<A>(only)); }
template <class A, class B, class... Rest> auto concat_all(A&& first, B&& second, Rest&&... rest) {
  auto both = detail::apply_operator<concat_op>(std::forward<A>(first),
                                                detail::hold(std::forward<B>(second)));
  if constexpr (sizeof...(Rest) == 0)
    return both;
  else
    return detail::concat_all(std::move(both), std::forward<Rest>(rest)...);
}

/// Adds an item of `source` to each tuple of `rows`.
template <class Row, class Rows, class S>
auto
zip_items(Rows rows, S source, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<Row>;
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct zip_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    Rows rows;
    S source;
    cancellation_token stop;
    union {  reader<S> column; };
    union { as_::pending as_pending; };
    union {
      as_::loop<decltype((detail::upstream(rows, stop)))> as_loop;
      as_::await<decltype(as_::dispose(static_cast<decltype(column)&>(column)))> as_site2;
    };
    union { as_::pending as_pending2; }; typedef decltype((as_::item_in_place(as_loop))) &&as_row_t;
    using as_held = as_::variable<as_row_t, decltype((as_::item_in_place(as_loop)))>;
    union { as_::shown<as_held> row; };

    using as_value_t = decltype((std::move(as_::lvalue<as_row_t>())));
    union {
      as_::await_from<decltype(as_calls), decltype((column.move_next_async()))> as_site;
      as_::shown<as_value_t> as_value;
    };
    using as_value2_t = decltype((column.current())); union { as_::shown<as_value2_t> as_value2; };
    using as_value3_t = decltype((std::tuple<item_of<S>>(as_::from(as_value2))));
    union { as_::shown<as_value3_t> as_value3; };
    using as_item_t = as_::yielded<as_::item<as_result>, decltype((std::tuple_cat(as_::from(as_value), as_::from(as_value3))))>;
    union { as_::shown<as_item_t> as_item; };
    zip_items_machine(as_::given<decltype(rows)> rows, as_::given<decltype(source)> source, as_::given<decltype(stop)> stop)
      : rows(rows.take()), source(source.take()), stop(stop.take()) {} ~zip_items_machine() {}
    auto astream_parameters() { return as_::tie(rows, source, stop); }
    static constexpr as_::facts<decltype(as_loop), decltype(as_site), decltype(as_site2)> astream_facts() { return {"zip_items", 1}; }
    enum class astream_notes {
      function_zip_5fitems, file_combining_2ehpp, parameter_0_rows, parameter_1_source, parameter_2_stop,
      local_2_outer = 0, await_0_line = 51, await_0_local = 2, local_4_outer = 2, await_1_line = 52, await_1_local = 4,
      yield_4_line = 53, yield_4_local = 4, await_2_line = 51, await_2_local = 2, await_3_line = 50, await_3_local = 0,
      member_0_column, member_2_as_5floop, member_4_row, await_1_site = 5, member_5_as_5fsite, await_3_site = 10,
      member_10_as_5fsite2,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      bool as_test = false; as_::step as_step{}; decltype(zip_items_machine::rows)& rows = this->rows;
      decltype(zip_items_machine::source)& source = this->source; decltype(zip_items_machine::stop)& stop = this->stop;
      decltype(zip_items_machine::column)& column = this->column;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(column)) as_::cell<decltype(zip_items_machine::column)>{[&]() -> decltype(zip_items_machine::column) { return reader<S>(source, stop); }()};
    as_enter_0: as_::guard as_guard{as_run, column}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending};
      switch (as_run.resume) {
        case -1: break; case 0: case 1: case -4: case 2: goto as_enter_2; case 3: default: goto as_await_3;
      }
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_4;
        ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(rows, stop)};
      as_enter_4: as_::guard as_guard3{as_run, as_loop}; if (as_run.resuming()) goto as_enter_5;
        ::new (as_::at(as_pending2)) decltype(as_pending2){};
      as_enter_5: as_::guard as_guard4{as_run, as_pending2};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case -4: goto as_enter_6; case 2: default: goto as_await_2;
        }
      as_enter_6: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_9; }
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending2.jump = 1; goto as_finally2; }
            if (as_step == as_::step::end) break;
            ::new (as_::at(this->row)) as_::cell<as_held>{as_::item_in_place(as_loop)};
          as_enter_9: as_row_t& row = as_::in(this->row);
            as_::guard as_guard5{as_run, this->row};
            switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_enter_11; }
            ::new (as_::at(as_site)) decltype(as_site){column.move_next_async()};
          as_await_1: if (as_::awaiting as_await{as_run, as_site}) as_test = static_cast<bool>(!as_site.result());
            else if (as_await.pending()) return as_run.suspend(1); else { as_pending2.jump = 1; goto as_finally2; }
            if (as_test) {
              break;
            }
          as_enter_11: as_::guard as_guard7{as_run, as_value, as_run.past(2, -4)};
            as_::guard as_guard8{as_run, as_value2, as_run.past(2, -4)};
            as_::guard as_guard9{as_run, as_value3, as_run.past(2, -4)};
            as_::guard as_guard10{as_run, as_item, as_run.past(2, -4)}; if (as_run.resuming()) goto as_yield_4;
            as_guard7.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{std::move(row)});
            as_guard8.arm(::new (as_::at(as_value2)) as_::cell<as_value2_t>{column.current()});
            as_guard9.arm(::new (as_::at(as_value3)) as_::cell<as_value3_t>{std::tuple<item_of<S>>(as_::from(as_value2))});
            as_guard10.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return std::tuple_cat(as_::from(as_value), as_::from(as_value3)); }()});
            as_run.give(as_::from(as_item)); return as_run.suspend(-4);
          as_yield_4: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
        as_finally2:;
      as_await_2: if (!as_loop.dispose(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
        as_pending2.rethrow(as_run);
        if (as_pending2.jump == 1) { as_pending.jump = 1; goto as_finally; }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      as_finally:;
      if (as_::needs_disposal(static_cast<decltype(zip_items_machine::column)&>(column))) {
        if (as_run.abandoning()) as_run.skip();
        else {
          ::new (as_::at(as_site2)) decltype(as_site2){as_::dispose(static_cast<decltype(zip_items_machine::column)&>(column))};
        as_await_3: if (as_::awaiting as_await{as_run, as_site2}) static_cast<void>(as_site2.result());
          else if (as_await.pending()) return as_run.suspend(3); else { as_run.skip(); return as_run.finish(); }
        }
      }
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, zip_items_machine, decltype(rows), decltype(source), as_::cancellation<decltype(stop)>>(rows, source, stop);
ASTREAM_V2_END }

template <class Rows> auto zip_all(Rows rows) { return rows; }
template <class Rows, class S, class... Rest> auto zip_all(Rows rows, S source, Rest... rest) {
  using row = decltype(std::tuple_cat(std::declval<item_of<Rows>>(),
                                      std::declval<std::tuple<item_of<S>>>()));
  const size_bounds hint = shorter_of(rows.size_hint(), detail::hint_of(source));
  return detail::zip_all(
      detail::hinted(hint, detail::zip_items<row>(std::move(rows), std::move(source))),
      std::move(rest)...);
}

} // namespace detail

/// The items of each source in turn, in their common type.
template <class... Ss> auto concat(Ss&&... sources) {
  detail::require_streams<Ss...>();
  return detail::concat_all(std::forward<Ss>(sources)...);
}

/// Tuples of an item from each source, read from left to right, until one of them ends.
template <class S, class... Ss> auto zip(S&& source, Ss&&... others) {
  detail::require_streams<S, Ss...>();
  using row = std::tuple<detail::item_of<detail::held<S>>>;
  auto column = detail::hold(std::forward<S>(source));
  const size_bounds hint = detail::hint_of(column);
  auto rows = detail::items_as<row>(detail::paced_if<true>(std::move(column)));
  return detail::zip_all(detail::hinted<true>(hint, std::move(rows)),
                         detail::hold(std::forward<Ss>(others))...);
}

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
