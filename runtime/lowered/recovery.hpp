// Generated from runtime/operators/recovery.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Operators that go on after an error.
//
// They let two errors through: any after the consumer has cancelled, and one from a disposal that
// the consumer asked for, which arrives while they stand at a yield.
#ifndef ASTREAM_OPERATORS_RECOVERY_HPP
#define ASTREAM_OPERATORS_RECOVERY_HPP

#include <astream/operators/errors.hpp>
#include <astream/operators/sources.hpp>

#if ASTREAM_HAS_EXCEPTIONS

namespace astream {
namespace detail {

template <class S, class F, class = call_result<F, std::exception_ptr&>> struct recovered {
  using fallback = returned_source<F, std::exception_ptr&>;
  using item = common_item<item_of<S>, item_of<fallback>>;
};
template <class S, class F> struct recovered<S, F, void> {
  using fallback = void;
  using item = item_of<S>;
};

struct catch_error_op : unknown_size {
  template <class S, class F, class Item = typename recovered<S, F>::item,
            class Fallback = typename recovered<S, F>::fallback>
  static auto
  run(S source, F handler, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<Item>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine;
    auto as_move_next = [](as_::run<as_result>& as_run, decltype(source)&& source, decltype(handler)&& handler, decltype(stop)&& stop) -> as_::step {
      as_::step as_step{};
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        typedef std::exception_ptr as_error_t;
        static constexpr as_::slot<as_error_t> as_error{as_::hoist<run_machine, 0, as_error_t, 0>::offset};
        ::new (as_error.at(as_run)) as_error_t;
      as_enter_0: as_error_t& error = as_error.in(as_run);
        as_::privileged_guard as_guard{as_destroy, as_run, as_error.member(as_run)};
        switch (as_run.resume) { case -1: break; case 0: case -4: case 1: goto as_enter_1; default: goto as_enter_2; }
        {
          using as_loop_t = as_::loop<decltype((detail::until_error(source, error, stop)))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<run_machine, 1, as_loop_t, as_error.end>::offset};
          ::new (as_loop.at(as_run)) as_loop_t{detail::until_error(source, error, stop)};
        as_enter_1: as_::guard as_guard2{as_run, as_loop.member(as_run)}; if (as_run.resuming()) goto as_enter_3;
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<run_machine, 2, as_pending_t, as_loop.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_3: as_::guard as_guard3{as_run, as_pending.member(as_run)};
          switch (as_run.resume) { case -1: break; case 0: case -4: goto as_enter_4; case 1: default: goto as_await_1; }
        as_enter_4: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_7; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.in(as_run).move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              typedef decltype((as_::item_in_place(as_loop.in(as_run)))) &&as_item_t;
              using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop.in(as_run))))>;
              static constexpr as_::slot<as_held> as_item{as_::hoist<run_machine, 3, as_held, as_pending.end>::offset};
              ::new (as_item.at(as_run)) as_::cell<as_held>{as_::item_in_place(as_loop.in(as_run))};
            as_enter_7: as_item_t& item = as_item.in(as_run);
              as_::privileged_guard as_guard4{as_destroy, as_run, as_item.member(as_run)};
              if (as_run.resuming()) goto as_enter_8;
              {
                {
                  using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass_as<Item, item_of<S>>(item)))>;
                  static constexpr as_::temporary<as_item2_t> as_item2{};
                  static_assert(as_::reserve<run_machine, 4, as_item.end, as_item2.size, as_item2.alignment>::done);
                as_enter_8: as_::privileged_guard as_guard5{as_destroy, as_run, as_item2.member(as_run), as_run.past(1, -4)};
                  if (as_run.resuming()) goto as_yield_4;
                  as_guard5.arm(::new (as_item2.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass_as<Item, item_of<S>>(item); }()});
                  as_run.give(as_item2.from(as_run)); return as_run.suspend(-4);
                as_yield_4: if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
          as_finally:;
        as_await_1: if (!as_loop.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
          as_pending.in(as_run).rethrow(as_run);
          if (as_pending.in(as_run).jump == 1) return as_run.finish();
        }

        if (!error) return as_run.finish();
        if (stop.is_cancellation_requested()) std::rethrow_exception(error);
        typedef call_frame<F, std::exception_ptr&> as_frame_t;
        static constexpr as_::slot<as_frame_t> as_frame{as_::hoist<run_machine, 5, as_frame_t, as_error.end>::offset};
        ::new (as_frame.at(as_run)) as_frame_t;
      as_enter_2: as_frame_t& frame = as_frame.in(as_run);
        as_::privileged_guard as_guard6{as_destroy, as_run, as_frame.member(as_run)};
        if (as_run.resuming()) goto as_enter_10;
        typedef call_awaitable<F, std::exception_ptr&> as_call_t;
        using as_held2 = as_::variable<as_call_t, decltype((frame.call(handler, stop, error)))>;
        static constexpr as_::slot<as_held2> as_call{as_::hoist<run_machine, 6, as_held2, as_frame.end>::offset};
        ::new (as_call.at(as_run)) as_::cell<as_held2>{[&]() -> as_held2 { return frame.call(handler, stop, error); }()};
      as_enter_10: as_call_t& call = as_call.in(as_run);
        as_::privileged_guard as_guard7{as_destroy, as_run, as_call.member(as_run)};
        if (as_run.resuming()) goto as_enter_11;
      as_enter_11: if constexpr (std::is_void_v<Fallback>) {
          if (as_run.resuming()) goto as_enter_12;
          {
            static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
            using as_site_t = as_::await_from<decltype(as_calls), decltype((std::forward<as_call_t>(call)))>;
            static constexpr as_::temporary<as_site_t> as_site{};
            static_assert(as_::reserve<run_machine, 7, as_call.end, as_site.size, as_site.alignment, as_::site_at<2, as_site_t, as_site.size>>::done);
          as_enter_12: as_::guard as_guard8{as_run, as_site.member(as_run), as_run.past(2, -5)};
            if (as_run.resuming()) goto as_await_2;
            as_guard8.arm(::new (as_site.at(as_run)) as_site_t{std::forward<as_call_t>(call)});
          as_await_2: if (!as_site.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(2);
            static_cast<void>(as_site.in(as_run).result());
          }
        }
        else {
          switch (as_run.resume) { case -1: break; case 3: goto as_enter_14; default: goto as_enter_15; }
          typedef Fallback as_rest_t;
          static constexpr auto as_calls2 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
          using as_site2_t = as_::await_from<decltype(as_calls2), decltype((std::forward<as_call_t>(call)))>;
          static constexpr as_::temporary<as_site2_t> as_site2{};
          using as_value_t = decltype((as_site2.in(as_run).result()));
          static constexpr as_::temporary<as_value_t> as_value{as_::extent(as_site2)};
          using as_held3 = as_::variable<as_rest_t, decltype((detail::hold_stream_or_range(as_value.from(as_run))))>;
          static constexpr as_::slot<as_held3> as_rest{as_::hoist<run_machine, 8, as_held3, as_call.end>::offset};
          {
            static_assert(as_::reserve<run_machine, 9, as_rest.end, as_value.size, as_value.alignment, as_::site_at<3, as_site2_t, as_site2.size>>::done);
          as_enter_14: as_::guard as_guard9{as_run, as_site2.member(as_run), as_run.past(3, -5)};
            as_::privileged_guard as_guard10{as_destroy, as_run, as_value.member(as_run), as_run.past(4, -5)};
            if (as_run.resuming()) goto as_await_3;
            as_guard9.arm(::new (as_site2.at(as_run)) as_site2_t{std::forward<as_call_t>(call)});
          as_await_3: if (!as_site2.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(3);
            as_guard10.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{as_site2.in(as_run).result()});
            ::new (as_rest.at(as_run)) as_::cell<as_held3>{[&]() -> as_held3 { return detail::hold_stream_or_range(as_value.from(as_run)); }()};
          }
        as_enter_15: as_rest_t& rest = as_rest.in(as_run);
          as_::privileged_guard as_guard11{as_destroy, as_run, as_rest.member(as_run)};
          if (as_run.resuming()) goto as_enter_17;
          {
            using as_loop2_t = as_::loop<decltype((detail::upstream<keeps_pace<S>>(rest, stop)))>;
            static constexpr as_::slot<as_loop2_t> as_loop2{as_::hoist<run_machine, 10, as_loop2_t, as_rest.end>::offset};
            ::new (as_loop2.at(as_run)) as_loop2_t{detail::upstream<keeps_pace<S>>(rest, stop)};
          as_enter_17: as_::guard as_guard12{as_run, as_loop2.member(as_run)}; if (as_run.resuming()) goto as_enter_18;
            using as_pending2_t = as_::pending;
            static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<run_machine, 11, as_pending2_t, as_loop2.end>::offset};
            ::new (as_pending2.at(as_run)) as_pending2_t{};
          as_enter_18: as_::guard as_guard13{as_run, as_pending2.member(as_run)};
            switch (as_run.resume) {
              case -1: break; case 4: case -5: goto as_enter_19; case 5: default: goto as_await_5;
            }
          as_enter_19: ASTREAM_TRY {
              switch (as_run.resume) { case -1: break; case 4: goto as_await_4; case -5: default: goto as_enter_22; }
              for (;;) {
              as_await_4: if (!as_::over(as_step = as_loop2.in(as_run).move(as_run))) return as_run.suspend(4);
                if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                if (as_step == as_::step::end) break;
                typedef decltype((as_::item_in_place(as_loop2.in(as_run)))) &&as_item3_t;
                using as_held4 = as_::variable<as_item3_t, decltype((as_::item_in_place(as_loop2.in(as_run))))>;
                static constexpr as_::slot<as_held4> as_item3{as_::hoist<run_machine, 12, as_held4, as_pending2.end>::offset};
                ::new (as_item3.at(as_run)) as_::cell<as_held4>{as_::item_in_place(as_loop2.in(as_run))};
              as_enter_22: as_item3_t& item = as_item3.in(as_run);
                as_::privileged_guard as_guard14{as_destroy, as_run, as_item3.member(as_run)};
                if (as_run.resuming()) goto as_enter_23;
                {
                  {
                    using as_item4_t = as_::yielded<as_::item<as_result>, decltype((detail::pass_as<Item, item_of<Fallback>>(item)))>;
                    static constexpr as_::temporary<as_item4_t> as_item4{};
                    static_assert(as_::reserve<run_machine, 13, as_item3.end, as_item4.size, as_item4.alignment>::done);
                  as_enter_23: as_::privileged_guard as_guard15{as_destroy, as_run, as_item4.member(as_run), as_run.past(5, -5)};
                    if (as_run.resuming()) goto as_yield_5;
                    as_guard15.arm(::new (as_item4.at(as_run)) as_::cell<as_item4_t>{[&]() -> as_item4_t { return detail::pass_as<Item, item_of<Fallback>>(item); }()});
                    as_run.give(as_item4.from(as_run)); return as_run.suspend(-5);
                  as_yield_5: if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  }
                }
              }
            }
            ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
            as_finally2:;
          as_await_5: if (!as_loop2.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(5);
            as_pending2.in(as_run).rethrow(as_run);
            if (as_pending2.in(as_run).jump == 1) return as_run.finish();
          }

        }
        return as_run.fall_off();
      }
    };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      enum class astream_notes {
        function_run, file_recovery_2ehpp, parameter_0_source, parameter_1_handler, parameter_2_stop, local_1_outer = 0,
        await_0_line = 31, await_0_local = 1, local_3_outer = 1, yield_4_line = 32, yield_4_local = 3,
        await_1_line = 31, await_1_local = 1, local_5_outer = 0, local_6_outer = 5, await_2_line = 38,
        await_2_local = 6, await_3_line = 40, await_3_local = 6, local_10_outer = 6, local_11_outer = 10,
        await_4_line = 41, await_4_local = 11, local_13_outer = 11, yield_5_line = 42, yield_5_local = 13,
        await_5_line = 41, await_5_local = 11, member_0_error, member_1_as_5floop, member_3_item, member_5_frame,
        member_6_call, member_10_rest, member_11_as_5floop2, member_13_item_5f12, variable_13_item,
      };
      union as_locals {
        as_::member<run_machine, 0> error;
        as_::member<run_machine, 1> as_loop;
        as_::member<run_machine, 2> as_pending;
        as_::member<run_machine, 3> item;
        as_::member<run_machine, 4> as_temporaries;
        as_::member<run_machine, 5> frame;
        as_::member<run_machine, 6> call;
        as_::member<run_machine, 7> as_temporaries2;
        as_::member<run_machine, 8> rest;
        as_::member<run_machine, 9> as_temporaries3;
        as_::member<run_machine, 10> as_loop2;
        as_::member<run_machine, 11> as_pending2;
        as_::member<run_machine, 12> item_12;
        as_::member<run_machine, 13> as_temporaries4;
        as_::notes<astream_notes> as_for_gdb;
      };
      as_::unbuilt<as_locals> locals;
      using astream_waits = as_::waits<run_machine, 1, 7, 9, 10>;
      static constexpr int yields() { return 2; }
      static const char* name() { return "run"; }
    };
    return as_::kick_off<as_result, run_machine, decltype(source), decltype(handler), as_::cancellation<decltype(stop)>>(as_move_next, source, handler, stop);
  ASTREAM_V2_END }
};

template <class S, class F>
auto
retried(S source, std::size_t attempts, F again,
        cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct retried_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    S source;
    std::size_t attempts;
    F again;
    cancellation_token stop;
    union { pace runs; };
    std::size_t made;
    union { std::exception_ptr error; };
    union { as_::decay<decltype((detail::lend(source)))> loan; };
    union {
      as_::loop<decltype((detail::until_error(loan, error, stop)))> as_loop;
      call_frame<F, std::exception_ptr&, const std::size_t&> frame;
    };
    union { as_::pending as_pending; }; typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
    using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
    union {
      as_::shown<as_held> item;
      as_::await_from<decltype(as_calls), decltype((frame.call(again, stop, error, made)))> as_site;
      as_::await<decltype((checkpoint{runs, stop}))> as_site2;
    };
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
    union { as_::shown<as_item2_t> as_item2; };
    retried_machine(as_::given<decltype(source)> source, as_::given<decltype(attempts)> attempts, as_::given<decltype(again)> again, as_::given<decltype(stop)> stop)
      : source(source.take()), attempts(attempts.take()), again(again.take()), stop(stop.take()) {}
    ~retried_machine() {}
    auto astream_parameters() { return as_::tie(source, attempts, again, stop); }
    static constexpr as_::facts<decltype(as_loop), decltype(as_site), decltype(as_site2)> astream_facts() { return {"retried", 1}; }
    enum class astream_notes {
      function_retried, file_recovery_2ehpp, parameter_0_source, parameter_1_attempts, parameter_2_again,
      parameter_3_stop, local_1_outer = 0, local_2_outer = 1, local_3_outer = 2, local_4_outer = 3, await_0_line = 55,
      await_0_local = 4, local_6_outer = 4, yield_4_line = 56, yield_4_local = 6, await_1_line = 55, await_1_local = 4,
      local_8_outer = 3, await_2_line = 60, await_2_local = 8, await_3_line = 61, await_3_local = 8, member_0_runs,
      member_1_made, member_2_error, member_3_loan, member_4_as_5floop, member_6_item, member_8_frame, await_2_site = 9,
      member_9_as_5fsite, await_3_site = 10, member_10_as_5fsite2,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      bool as_test = false; as_::step as_step{}; decltype(retried_machine::source)& source = this->source;
      decltype(retried_machine::attempts)& attempts = this->attempts;
      decltype(retried_machine::again)& again = this->again; decltype(retried_machine::stop)& stop = this->stop;
      decltype(retried_machine::runs)& runs = this->runs; decltype(retried_machine::made)& made = this->made;
      decltype(retried_machine::error)& error = this->error; decltype(retried_machine::loan)& loan = this->loan;
      decltype(retried_machine::frame)& frame = this->frame;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(runs)) decltype(retried_machine::runs);
      made = 1;
      for (; ; ++made) {
        ::new (as_::at(error)) decltype(retried_machine::error);
      as_enter_0: as_::guard as_guard{as_run, error}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(loan)) as_::cell<decltype(retried_machine::loan)>{detail::lend(source)};
      as_enter_1: as_::guard as_guard2{as_run, loan};
        switch (as_run.resume) { case -1: break; case 0: case -4: case 1: goto as_enter_2; default: goto as_enter_3; }
        {
          ::new (as_::at(as_loop)) decltype(as_loop){detail::until_error(loan, error, stop)};
        as_enter_2: as_::guard as_guard3{as_run, as_loop}; if (as_run.resuming()) goto as_enter_4;
          ::new (as_::at(as_pending)) decltype(as_pending){};
        as_enter_4: as_::guard as_guard4{as_run, as_pending};
          switch (as_run.resume) { case -1: break; case 0: case -4: goto as_enter_5; case 1: default: goto as_await_1; }
        as_enter_5: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_8; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
            as_enter_8: as_item_t& item = as_::in(this->item);
              as_::guard as_guard5{as_run, this->item}; 
    as_::guard as_guard6{as_run, as_item2, as_run.past(1, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard6.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
              as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
            }
          }
          ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
          as_finally:;
        as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
          as_pending.rethrow(as_run);
          if (as_pending.jump == 1) return as_run.finish();
        }

        if (!error) return as_run.finish();
        if (made == attempts || stop.is_cancellation_requested()) std::rethrow_exception(error);
        ::new (as_::at(frame)) decltype(retried_machine::frame);
      as_enter_3: as_::guard as_guard7{as_run, frame};
        switch (as_run.resume) { case -1: break; case 2: goto as_enter_10; case 3: default: goto as_await_3; }
        {
        as_enter_10: as_::guard as_guard8{as_run, as_site, as_run.past(2, -5)}; if (as_run.resuming()) goto as_await_2;
          as_guard8.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(again, stop, error, made)});
        as_await_2: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(2);
          as_test = static_cast<bool>(!as_site.result());
        }
        if (as_test) {
          std::rethrow_exception(error);
        }
        ::new (as_::at(as_site2)) decltype(as_site2){checkpoint{runs, stop}};
      as_await_3: if (!as_::await_and_drop(as_run, as_site2)) return as_run.leave(3);
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, retried_machine, decltype(source), decltype(attempts), decltype(again), as_::cancellation<decltype(stop)>>(source, attempts, again, stop);
ASTREAM_V2_END }

struct retry_op : unknown_size, takes_turns {
  struct always {
    bool operator()(const std::exception_ptr&, std::size_t) const noexcept { return true; }
  };

  template <class S, class F = always>
  static auto run(S source, item_count attempts, F again = {}) {
    static_assert(!is_single_pass<S>, "astream: retry needs a source that can be enumerated again");
    return detail::retried(std::move(source),
                           attempts.positive("astream: retry needs at least one attempt"),
                           std::move(again));
  }
};

} // namespace detail

/// `catch_error(handler)`: after an error, goes on with `handler(exception_ptr)`, which is a stream
/// or a range, or ends if that is void.
inline constexpr detail::adaptor<detail::catch_error_op, 1> catch_error{};
/// `retry(attempts, again = always)`: runs the source afresh after an error, if
/// `again(exception_ptr, attempts_made)` is true. The first run counts as an attempt.
inline constexpr detail::adaptor<detail::retry_op, 1> retry{};

} // namespace astream

#endif

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
