// Generated from runtime/operators/filtering.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Operators that pass some items on, unchanged.
#ifndef ASTREAM_OPERATORS_FILTERING_HPP
#define ASTREAM_OPERATORS_FILTERING_HPP

#include <astream/operators/adaptor.hpp>

namespace astream {
namespace detail {

template <class F, class T> bool test_directly(F& wanted, const cancellation_token& stop, T& item) {
  return static_cast<bool>(call_frame<F, T&>().call_directly(wanted, stop, item));
}

/// Two functions, because only one with a single place to wait is fused into its consumer.
struct filter_op : may_drop_items {
  template <class S, class F, if_async_call<false, F, item_ref<S>> = 0>
  static auto
  run(S source, F wanted, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      F wanted;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
      union { as_::shown<as_item2_t> as_item2; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(wanted)> wanted, as_::given<decltype(stop)> stop)
        : source(source.take()), wanted(wanted.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, wanted, stop); }
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_filtering_2ehpp, parameter_0_source, parameter_1_wanted, parameter_2_stop, await_0_line = 19,
        await_0_local = 0, local_2_outer = 0, yield_4_line = 20, yield_4_local = 2, await_1_line = 19,
        await_1_local = 0, member_0_as_5floop, member_2_item,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::wanted)& wanted = this->wanted; decltype(run_machine::stop)& stop = this->stop;
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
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
            ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
          as_enter_5: as_item_t& item = as_::in(this->item);
            as_::privileged_guard as_guard3{as_destroy, as_run, this->item}; if (as_run.resuming()) goto as_enter_6;
            if (detail::test_directly(wanted, stop, item)) {
            as_enter_6: as_::privileged_guard as_guard4{as_destroy, as_run, as_item2, as_run.past(1, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard4.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
              as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
            }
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
    return as_::make<as_result, run_machine, decltype(source), decltype(wanted), as_::cancellation<decltype(stop)>>(source, wanted, stop);
  ASTREAM_V2_END }
  template <class S, class F, if_async_call<true, F, item_ref<S>> = 0>
  static auto
  run(S source, F wanted, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      F wanted;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { item_call<F, S> frame; };
      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
      union {
        as_::await_from<decltype(as_calls), decltype((frame.call(wanted, stop, as_::lvalue<as_item_t>())))> as_site;
        as_::shown<as_item2_t> as_item2;
      };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(wanted)> wanted, as_::given<decltype(stop)> stop)
        : source(source.take()), wanted(wanted.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, wanted, stop); }
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_filtering_2ehpp, parameter_0_source, parameter_1_wanted, parameter_2_stop, await_0_line = 26,
        await_0_local = 0, local_2_outer = 0, local_3_outer = 2, await_1_line = 28, await_1_local = 3,
        yield_4_line = 28, yield_4_local = 3, await_2_line = 26, await_2_local = 0, member_0_as_5floop, member_2_item,
        member_3_frame, await_1_site = 4, member_4_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        bool as_test = false; as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::wanted)& wanted = this->wanted; decltype(run_machine::stop)& stop = this->stop;
        decltype(run_machine::frame)& frame = this->frame;
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
      as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case -4: goto as_enter_2; case 2: default: goto as_await_2;
        }
      as_enter_2: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_5; }
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
          as_enter_5: as_item_t& item = as_::in(this->item);
            as_::privileged_guard as_guard3{as_destroy, as_run, this->item}; if (as_run.resuming()) goto as_enter_6;
            ::new (as_::at(frame)) decltype(run_machine::frame);
          as_enter_6: as_::privileged_guard as_guard4{as_destroy, as_run, frame};
            switch (as_run.resume) { case -1: break; case 1: goto as_enter_7; case -4: default: goto as_enter_8; }
            {
            as_enter_7: as_::guard as_guard5{as_run, as_site, as_run.past(1, -4)};
              if (as_run.resuming()) goto as_await_1;
              as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(wanted, stop, item)});
            as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              as_test = static_cast<bool>(as_site.result());
            }
            if (as_test) {
            as_enter_8: as_::privileged_guard as_guard6{as_destroy, as_run, as_item2, as_run.past(2, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard6.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
              as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_2: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(2);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(wanted), as_::cancellation<decltype(stop)>>(source, wanted, stop);
  ASTREAM_V2_END }
};

struct take_op {
  static size_bounds hint(size_bounds all, item_count count) {
    return shorter_of(all, size_bounds::exactly(count.value));
  }

  template <class S>
  static auto
  run(S source, item_count left, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine;
    auto as_move_next = [](as_::run<as_result>& as_run, decltype(source)&& source, decltype(left)&& left, decltype(stop)&& stop) -> as_::step {
      as_::step as_step{};
      switch (as_run.resume) { case -1: break; case 0: goto as_enter_0; default: goto as_enter_1; }
      {
        if (left.value == 0) {
        as_enter_0: if constexpr (is_single_pass<S>) {
            if (as_run.resuming()) goto as_enter_2;
            typedef reader<S> as_unread_t;
            static constexpr as_::slot<as_unread_t> as_unread{as_::hoist<run_machine, 0, as_unread_t, 0>::offset};
            ::new (as_unread.at(as_run)) as_unread_t(source, stop);
          as_enter_2: as_unread_t& unread = as_unread.in(as_run);
            as_::privileged_guard as_guard{as_destroy, as_run, as_unread.member(as_run)};
            if (as_run.resuming()) goto as_await_0;
            {
              static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
              using as_site_t = as_::await_from<decltype(as_calls), decltype((unread.dispose_async()))>;
              static constexpr as_::temporary<as_site_t> as_site{};
              static_assert(as_::reserve<run_machine, 1, as_unread.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
              ::new (as_site.at(as_run)) as_site_t{unread.dispose_async()};
            as_await_0: if (!as_::await_and_drop(as_run, as_site.member(as_run))) return as_run.leave(0);
            }
          }
          return as_run.finish();
        }
        {
          using as_loop_t = as_::loop<decltype((detail::upstream(source, stop)))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<run_machine, 2, as_loop_t, 0>::offset};
          ::new (as_loop.at(as_run)) as_loop_t{detail::upstream(source, stop)};
        as_enter_1: as_::guard as_guard3{as_run, as_loop.member(as_run)}; if (as_run.resuming()) goto as_enter_4;
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<run_machine, 3, as_pending_t, as_loop.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_4: as_::guard as_guard4{as_run, as_pending.member(as_run)};
          switch (as_run.resume) { case -1: break; case 1: case -4: goto as_enter_5; case 2: default: goto as_await_2; }
        as_enter_5: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_enter_8; }
            for (;;) {
            as_await_1: if (!as_::over(as_step = as_loop.in(as_run).move(as_run))) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              typedef decltype((as_::item_in_place(as_loop.in(as_run)))) &&as_item_t;
              using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop.in(as_run))))>;
              static constexpr as_::slot<as_held> as_item{as_::hoist<run_machine, 4, as_held, as_pending.end>::offset};
              ::new (as_item.at(as_run)) as_::cell<as_held>{as_::item_in_place(as_loop.in(as_run))};
            as_enter_8: as_item_t& item = as_item.in(as_run);
              as_::privileged_guard as_guard5{as_destroy, as_run, as_item.member(as_run)};
              if (as_run.resuming()) goto as_enter_9;
              {
                {
                  using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(item)))>;
                  static constexpr as_::temporary<as_item2_t> as_item2{};
                  static_assert(as_::reserve<run_machine, 5, as_item.end, as_item2.size, as_item2.alignment>::done);
                as_enter_9: as_::privileged_guard as_guard6{as_destroy, as_run, as_item2.member(as_run), as_run.past(2, -4)};
                  if (as_run.resuming()) goto as_yield_4;
                  as_guard6.arm(::new (as_item2.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
                  as_run.give(as_item2.from(as_run)); return as_run.suspend(-4);
                as_yield_4: if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                }
                if (--left.value == 0) break;
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
          as_finally:;
        as_await_2: if (!as_loop.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(2);
          as_pending.in(as_run).rethrow(as_run);
          if (as_pending.in(as_run).jump == 1) return as_run.finish();
        }
        return as_run.fall_off();
      }
    };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      enum class astream_notes {
        function_run, file_filtering_2ehpp, parameter_0_source, parameter_1_left, parameter_2_stop, await_0_line = 44,
        await_0_local = 0, await_1_line = 48, await_1_local = 2, local_4_outer = 2, yield_4_line = 49,
        yield_4_local = 4, await_2_line = 48, await_2_local = 2, member_0_unread, member_2_as_5floop, member_4_item,
      };
      union as_locals {
        as_::member<run_machine, 0> unread;
        as_::member<run_machine, 1> as_temporaries;
        as_::member<run_machine, 2> as_loop;
        as_::member<run_machine, 3> as_pending;
        as_::member<run_machine, 4> item;
        as_::member<run_machine, 5> as_temporaries2;
        as_::notes<astream_notes> as_for_gdb;
      };
      as_::unbuilt<as_locals> locals;
      using astream_waits = as_::waits<run_machine, 1, 2>;
      static constexpr int yields() { return 1; }
      static const char* name() { return "run"; }
    };
    return as_::kick_off<as_result, run_machine, decltype(source), decltype(left), as_::cancellation<decltype(stop)>>(as_move_next, source, left, stop);
  ASTREAM_V2_END }
};

struct take_while_op : may_drop_items {
  template <class S, class F>
  static auto
  run(S source, F wanted, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      F wanted;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { item_call<F, S> frame; };

      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
      union {
        as_::await_from<decltype(as_calls), decltype((frame.call(wanted, stop, as_::lvalue<as_item_t>())))> as_site;
        as_::shown<as_item2_t> as_item2;
      };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(wanted)> wanted, as_::given<decltype(stop)> stop)
        : source(source.take()), wanted(wanted.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, wanted, stop); }
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_filtering_2ehpp, parameter_0_source, parameter_1_wanted, parameter_2_stop, await_0_line = 59,
        await_0_local = 0, local_2_outer = 0, local_3_outer = 2, await_1_line = 61, await_1_local = 3,
        yield_4_line = 62, yield_4_local = 3, await_2_line = 59, await_2_local = 0, member_0_as_5floop, member_2_item,
        member_3_frame, await_1_site = 4, member_4_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        bool as_test = false; as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::wanted)& wanted = this->wanted; decltype(run_machine::stop)& stop = this->stop;
        decltype(run_machine::frame)& frame = this->frame;
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
      as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case -4: goto as_enter_2; case 2: default: goto as_await_2;
        }
      as_enter_2: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_5; }
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
          as_enter_5: as_item_t& item = as_::in(this->item);
            as_::privileged_guard as_guard3{as_destroy, as_run, this->item}; if (as_run.resuming()) goto as_enter_6;
            ::new (as_::at(frame)) decltype(run_machine::frame);
          as_enter_6: as_::privileged_guard as_guard4{as_destroy, as_run, frame};
            switch (as_run.resume) { case -1: break; case 1: goto as_enter_7; case -4: default: goto as_enter_8; }
            {
            as_enter_7: as_::guard as_guard5{as_run, as_site, as_run.past(1, -4)};
              if (as_run.resuming()) goto as_await_1;
              as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(wanted, stop, item)});
            as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              as_test = static_cast<bool>(!as_site.result());
            }
            if (as_test) {
              break;
            }
          as_enter_8: as_::privileged_guard as_guard6{as_destroy, as_run, as_item2, as_run.past(2, -4)};
            if (as_run.resuming()) goto as_yield_4;
            as_guard6.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
            as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
          as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_2: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(2);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(wanted), as_::cancellation<decltype(stop)>>(source, wanted, stop);
  ASTREAM_V2_END }
};

struct drop_op {
  static size_bounds hint(size_bounds all, item_count count) { return rest_of(all, count.value); }

  template <class S>
  static auto
  run(S source, item_count left, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      item_count left;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
      union { as_::shown<as_item2_t> as_item2; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(left)> left, as_::given<decltype(stop)> stop)
        : source(source.take()), left(left.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, left, stop); }
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_filtering_2ehpp, parameter_0_source, parameter_1_left, parameter_2_stop, await_0_line = 73,
        await_0_local = 0, local_2_outer = 0, yield_4_line = 77, yield_4_local = 2, await_1_line = 73,
        await_1_local = 0, member_0_as_5floop, member_2_item,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::left)& left = this->left; decltype(run_machine::stop)& stop = this->stop;
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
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
            ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
          as_enter_5: as_item_t& item = as_::in(this->item);
            as_::privileged_guard as_guard3{as_destroy, as_run, this->item}; if (as_run.resuming()) goto as_enter_6;
            if (left.value > 0) {
              --left.value;
            }

            else {
            as_enter_6: as_::privileged_guard as_guard4{as_destroy, as_run, as_item2, as_run.past(1, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard4.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
              as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
            }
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
    return as_::make<as_result, run_machine, decltype(source), decltype(left), as_::cancellation<decltype(stop)>>(source, left, stop);
  ASTREAM_V2_END }
};

struct drop_while_op : may_drop_items {
  template <class S, class F>
  static auto
  run(S source, F unwanted, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      F unwanted;
      cancellation_token stop;
      bool dropping;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
      union { item_call<F, S> frame; 
    as_::shown<as_item2_t> as_item2; 
    };
      union { as_::await_from<decltype(as_calls), decltype((frame.call(unwanted, stop, as_::lvalue<as_item_t>())))> as_site; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(unwanted)> unwanted, as_::given<decltype(stop)> stop)
        : source(source.take()), unwanted(unwanted.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, unwanted, stop); }
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_filtering_2ehpp, parameter_0_source, parameter_1_unwanted, parameter_2_stop,
        local_1_outer = 0, await_0_line = 87, await_0_local = 1, local_3_outer = 1, local_4_outer = 3,
        await_1_line = 90, await_1_local = 4, yield_4_line = 92, yield_4_local = 3, await_2_line = 87,
        await_2_local = 1, member_0_dropping, member_1_as_5floop, member_3_item, member_4_frame, await_1_site = 5,
        member_5_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::unwanted)& unwanted = this->unwanted; decltype(run_machine::stop)& stop = this->stop;
        decltype(run_machine::dropping)& dropping = this->dropping; decltype(run_machine::frame)& frame = this->frame;
        switch (state) { case -1: break; default: goto as_enter_0; }
        dropping = true;
        ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
      as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case -4: goto as_enter_2; case 2: default: goto as_await_2;
        }
      as_enter_2: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_5; }
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
          as_enter_5: as_item_t& item = as_::in(this->item);
            as_::privileged_guard as_guard3{as_destroy, as_run, this->item};
            switch (as_run.resume) { case -1: break; case 1: goto as_enter_6; case -4: default: goto as_enter_7; }
            if (dropping) {
              ::new (as_::at(frame)) decltype(run_machine::frame);
            as_enter_6: as_::privileged_guard as_guard4{as_destroy, as_run, frame};
              as_::guard as_guard5{as_run, as_site, as_run.past(1, -4)}; if (as_run.resuming()) goto as_await_1;
              as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(unwanted, stop, item)});
            as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              static_cast<void>(dropping = static_cast<bool>(as_site.result()));
            }
            if (!dropping) {
            as_enter_7: as_::privileged_guard as_guard6{as_destroy, as_run, as_item2, as_run.past(2, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard6.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
              as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_2: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(2);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(unwanted), as_::cancellation<decltype(stop)>>(source, unwanted, stop);
  ASTREAM_V2_END }
};

} // namespace detail

/// `filter(wanted)`: the items for which `wanted(item)` is true.
inline constexpr detail::adaptor<detail::filter_op, 1> filter{};
/// `take(n)`: the first n items. The source is not asked for another.
inline constexpr detail::adaptor<detail::take_op, 1> take{};
/// `take_while(wanted)`: the items before the first one that is not wanted.
inline constexpr detail::adaptor<detail::take_while_op, 1> take_while{};
/// `drop(n)`: all but the first n items.
inline constexpr detail::adaptor<detail::drop_op, 1> drop{};
/// `drop_while(unwanted)`: the items from the first one that is not unwanted.
inline constexpr detail::adaptor<detail::drop_while_op, 1> drop_while{};

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
