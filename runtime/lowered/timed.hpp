// Generated from runtime/operators/timed.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Operators that watch the clock.
#ifndef ASTREAM_OPERATORS_TIMED_HPP
#define ASTREAM_OPERATORS_TIMED_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <algorithm>
#include <chrono>
#include <vector>

namespace astream {

/// The source of a `timeout` took too long.
class ASTREAM_SHARED timeout_error : public std::exception {
public:
  const char* what() const noexcept override { return "astream: timed out waiting for an item"; }
};

namespace detail {

/// Any duration converts to it, and `duration::max()` does not overflow it.
using time_span = std::chrono::duration<double, std::nano>;

/// On the current executor's clock.
inline instant deadline_after(time_span wait) noexcept {
  constexpr double centuries = 4e18;
  if (wait.count() >= centuries) return never;
  return executor_now() + (wait.count() > 0 ? static_cast<instant>(wait.count()) : 0);
}

template <class S>
auto
timeout_items(S source, time_span limit, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
  struct timeout_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    S source;
    time_span limit;
    cancellation_token stop;
    union { job_group jobs; };
    union {  lane<S> input; };
    union { as_::pending as_pending; }; 
    union { as_::pending as_pending2; };
    typedef decltype((input.items.current())) &&as_item_t;
    using as_held = as_::variable<as_item_t, decltype((input.items.current()))>;
    bool expired;
    union {
      as_::await<decltype((jobs.join()))> as_site;
      as_::await<decltype((jobs.wait(expired ? never : deadline_after(limit))))> as_site2; 
    as_::shown<as_held> item;
      as_::await<decltype(as_::dispose(static_cast<decltype(input)&>(input)))> as_site3;
    };
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
    union { const bool in_time; 
    as_::shown<as_item2_t> as_item2; 
    };
    timeout_items_machine(as_::given<decltype(source)> source, as_::given<decltype(limit)> limit, as_::given<decltype(stop)> stop)
      : source(source.take()), limit(limit.take()), stop(stop.take()) {} ~timeout_items_machine() {}
    auto astream_parameters() { return as_::tie(source, limit, stop); }
    static constexpr as_::facts<decltype(as_site), decltype(as_site2), decltype(as_site3)> astream_facts() { return {"timeout_items", 1}; }
    enum class astream_notes {
      function_timeout_5fitems, file_timed_2ehpp, parameter_0_source, parameter_1_limit, parameter_2_stop,
      local_1_outer = 0, await_0_line = 39, await_0_local = 1, local_5_outer = 1, await_1_line = 46, await_1_local = 5,
      local_7_outer = 5, local_8_outer = 5, yield_4_line = 53, yield_4_local = 8, await_2_line = 36, await_2_local = 1,
      member_0_jobs, member_1_input, await_0_site = 4, member_4_as_5fsite, member_5_expired, await_1_site = 6,
      member_6_as_5fsite2, member_7_in_5ftime, member_8_item, await_2_site = 10, member_10_as_5fsite3,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      decltype(timeout_items_machine::source)& source = this->source;
      decltype(timeout_items_machine::limit)& limit = this->limit;
      decltype(timeout_items_machine::stop)& stop = this->stop;
      decltype(timeout_items_machine::jobs)& jobs = this->jobs;
      decltype(timeout_items_machine::input)& input = this->input;
      decltype(timeout_items_machine::expired)& expired = this->expired;
      decltype(timeout_items_machine::in_time)& in_time = this->in_time;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(jobs)) decltype(timeout_items_machine::jobs);
      ::new (as_::at(input)) as_::cell<decltype(timeout_items_machine::input)>{[&]() -> decltype(timeout_items_machine::input) { return lane<S>(source, stop, jobs); }()};
    as_enter_0: as_::guard as_guard{as_run, input}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending};
      switch (as_run.resume) {
        case -1: break; case 0: case 1: case -4: goto as_enter_2; case 2: default: goto as_await_2;
      }
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_4;
        ::new (as_::at(as_pending2)) decltype(as_pending2){};
      as_enter_4: as_::guard as_guard3{as_run, as_pending2};
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_6; }
        goto as_guarded;
        as_finally2:;
        if (as_run.abandoning()) as_run.skip();
        else {
          input.interrupt();
          ::new (as_::at(as_site)) decltype(as_site){jobs.join()};
        as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
          else if (as_await.pending()) return as_run.suspend(0);
          else { as_run.skip(); { as_pending.jump = 1; goto as_finally; } }
        }
        goto as_done;
        as_guarded:;
      as_enter_6: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_enter_8; }
          expired = false;
          do {
            input.start_move();
            // A move that is over by the time the deadline is noticed was in time.
            while (!jobs.collect()) {
              ::new (as_::at(as_site2)) decltype(as_site2){jobs.wait(expired ? never : deadline_after(limit))};
            as_await_1: if (as_::awaiting as_await{as_run, as_site2})
                ::new (as_::at(in_time)) as_::cell<decltype(timeout_items_machine::in_time)>{[&]() -> decltype(timeout_items_machine::in_time) { return as_site2.result(); }()};
              else if (as_await.pending()) return as_run.suspend(1); else { as_pending2.jump = 1; goto as_finally2; }
              as_::guard as_guard6{as_run, in_time};
              if (in_time || !input.running()) continue;
              expired = true;
              input.interrupt();
            }
            if (!input.has_item()) break;
            ::new (as_::at(this->item)) as_::cell<as_held>{input.items.current()};
          as_enter_8: as_item_t& item = as_::in(this->item);
            as_::guard as_guard7{as_run, this->item}; 
    as_::guard as_guard8{as_run, as_item2, as_run.past(2, -4)};
            if (as_run.resuming()) goto as_yield_4;
            as_guard8.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
            as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
          as_yield_4: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
          }
          while (!expired || input.has_late_item());
          if (expired) detail::raise<timeout_error>();
          input.rethrow_if_failed();
        }
        ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
        goto as_finally2;
        as_done:;
        as_pending2.rethrow(as_run);
        if (as_pending2.jump == 1) { as_pending.jump = 1; goto as_finally; }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      as_finally:;
      if (as_::needs_disposal(static_cast<decltype(timeout_items_machine::input)&>(input))) {
        if (as_run.abandoning()) as_run.skip();
        else {
          ::new (as_::at(as_site3)) decltype(as_site3){as_::dispose(static_cast<decltype(timeout_items_machine::input)&>(input))};
        as_await_2: if (as_::awaiting as_await{as_run, as_site3}) static_cast<void>(as_site3.result());
          else if (as_await.pending()) return as_run.suspend(2); else { as_run.skip(); return as_run.finish(); }
        }
      }
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, timeout_items_machine, decltype(source), decltype(limit), as_::cancellation<decltype(stop)>>(source, limit, stop);
ASTREAM_V2_END }

struct timeout_op : keeps_size, takes_turns {
  template <class S> static auto run(S source, time_span limit) {
    return detail::timeout_items(std::move(source), limit);
  }
};

/// Waits as `delay` does, but a cancellation only ends the wait.
struct pause_unless_cancelled : delay_awaiter {
  using delay_awaiter::delay_awaiter;
  void await_resume() const noexcept {}
};

struct throttle_op : keeps_size, takes_turns {
  template <class S>
  static auto
  run(S source, time_span gap, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      time_span gap;
      cancellation_token stop;
      instant due;
      union { late_items late; };
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { const instant early; };
      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
      union { as_::await<decltype((pause_unless_cancelled(early, stop)))> as_site; 
    as_::shown<as_item2_t> as_item2; 
    };
      union { const bool cut_short; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(gap)> gap, as_::given<decltype(stop)> stop)
        : source(source.take()), gap(gap.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, gap, stop); }
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_timed_2ehpp, parameter_0_source, parameter_1_gap, parameter_2_stop, local_1_outer = 0,
        local_2_outer = 1, await_0_line = 77, await_0_local = 2, local_4_outer = 2, local_5_outer = 4,
        await_1_line = 81, await_1_local = 5, local_7_outer = 5, yield_4_line = 84, yield_4_local = 7,
        await_2_line = 77, await_2_local = 2, member_0_due, member_1_late, member_2_as_5floop, member_4_item,
        member_5_early, await_1_site = 6, member_6_as_5fsite, member_7_cut_5fshort,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::gap)& gap = this->gap; decltype(run_machine::stop)& stop = this->stop;
        decltype(run_machine::due)& due = this->due; decltype(run_machine::late)& late = this->late;
        decltype(run_machine::early)& early = this->early;
        decltype(run_machine::cut_short)& cut_short = this->cut_short;
        switch (state) { case -1: break; default: goto as_enter_0; }
        due = 0;
        ::new (as_::at(late)) decltype(run_machine::late)(stop);
      as_enter_0: as_::privileged_guard as_guard{as_destroy, as_run, late}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
      as_enter_1: as_::guard as_guard2{as_run, as_loop}; if (as_run.resuming()) goto as_enter_2;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_2: as_::guard as_guard3{as_run, as_pending};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case -4: goto as_enter_3; case 2: default: goto as_await_2;
        }
      as_enter_3: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_6; }
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
          as_enter_6: as_item_t& item = as_::in(this->item);
            as_::privileged_guard as_guard4{as_destroy, as_run, this->item};
            switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_enter_8; }
            late.took_item();
            // Never more than the gap, even if the source has brought us to another executor's clock.
            ::new (as_::at(early)) decltype(run_machine::early)((std::min)(due, deadline_after(gap)) - executor_now());
            if (early > 0) {
              ::new (as_::at(as_site)) decltype(as_site){pause_unless_cancelled(early, stop)};
            as_await_1: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
              else if (as_await.pending()) return as_run.suspend(1); else { as_pending.jump = 1; goto as_finally; }
            }
            ::new (as_::at(cut_short)) decltype(run_machine::cut_short)(early > 0 && stop.is_cancellation_requested());
            due = deadline_after(gap);
            {
            as_enter_8: as_::privileged_guard as_guard6{as_destroy, as_run, as_item2, as_run.past(2, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard6.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
              as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
            }
            if (cut_short) late.throw_if_cancelled_and_drained();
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
    return as_::make<as_result, run_machine, decltype(source), decltype(gap), as_::cancellation<decltype(stop)>>(source, gap, stop);
  ASTREAM_V2_END }
};

template <class S>
auto
chunk_timeout_items(S source, std::size_t size, time_span limit,
                    cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2;
  using as_result = 
    inline_enumerable<std::vector<owned<item_of<S>>>>;

  struct chunk_timeout_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    S source;
    std::size_t size;
    time_span limit;
    cancellation_token stop;
    union { job_group jobs; };
    union {  lane<S> input; };
    union { as_::pending as_pending; }; 
    union { as_::pending as_pending2; };

    union {
      as_::await<decltype((jobs.join()))> as_site; 
    std::vector<owned<item_of<S>>> batch;
      as_::await<decltype(as_::dispose(static_cast<decltype(input)&>(input)))> as_site3;
    };

    union { late_items late; };

    instant due;
    using as_item_t = as_::yielded<as_::item<as_result>, decltype((std::move(batch)))>;
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((std::move(batch)))>;
    union {
      as_::await<decltype((jobs.wait(due)))> as_site2; 
    as_::shown<as_item_t> as_item; 
    as_::shown<as_item2_t> as_item2;
    };
    union { const late_items::holding rest; };
    chunk_timeout_items_machine(as_::given<decltype(source)> source, as_::given<decltype(size)> size, as_::given<decltype(limit)> limit, as_::given<decltype(stop)> stop)
      : source(source.take()), size(size.take()), limit(limit.take()), stop(stop.take()) {}
    ~chunk_timeout_items_machine() {}
    auto astream_parameters() { return as_::tie(source, size, limit, stop); }
    static constexpr as_::facts<decltype(as_site), decltype(as_site2), decltype(as_site3)> astream_facts() { return {"chunk_timeout_items", 2}; }
    enum class astream_notes {
      function_chunk_5ftimeout_5fitems, file_timed_2ehpp, parameter_0_source, parameter_1_size, parameter_2_limit,
      parameter_3_stop, local_1_outer = 0, await_0_line = 98, await_0_local = 1, local_5_outer = 1, local_6_outer = 5,
      local_7_outer = 6, await_1_line = 105, await_1_local = 7, local_9_outer = 7, yield_4_line = 114,
      yield_4_local = 9, yield_5_line = 118, yield_5_local = 7, await_2_line = 95, await_2_local = 1, member_0_jobs,
      member_1_input, await_0_site = 4, member_4_as_5fsite, member_5_late, member_6_batch, member_7_due,
      await_1_site = 8, member_8_as_5fsite2, member_9_rest, await_2_site = 12, member_12_as_5fsite3,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      bool as_test = false; decltype(chunk_timeout_items_machine::source)& source = this->source;
      decltype(chunk_timeout_items_machine::size)& size = this->size;
      decltype(chunk_timeout_items_machine::limit)& limit = this->limit;
      decltype(chunk_timeout_items_machine::stop)& stop = this->stop;
      decltype(chunk_timeout_items_machine::jobs)& jobs = this->jobs;
      decltype(chunk_timeout_items_machine::input)& input = this->input;
      decltype(chunk_timeout_items_machine::late)& late = this->late;
      decltype(chunk_timeout_items_machine::batch)& batch = this->batch;
      decltype(chunk_timeout_items_machine::due)& due = this->due;
      decltype(chunk_timeout_items_machine::rest)& rest = this->rest;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(jobs)) decltype(chunk_timeout_items_machine::jobs);
      ::new (as_::at(input)) as_::cell<decltype(chunk_timeout_items_machine::input)>{[&]() -> decltype(chunk_timeout_items_machine::input) { return lane<S>(source, stop, jobs); }()};
    as_enter_0: as_::guard as_guard{as_run, input}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending};
      switch (as_run.resume) {
        case -1: break; case 0: case 1: case -4: case -5: goto as_enter_2; case 2: default: goto as_await_2;
      }
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_4;
        ::new (as_::at(as_pending2)) decltype(as_pending2){};
      as_enter_4: as_::guard as_guard3{as_run, as_pending2};
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_6; }
        goto as_guarded;
        as_finally2:;
        if (as_run.abandoning()) as_run.skip();
        else {
          input.interrupt();
          ::new (as_::at(as_site)) decltype(as_site){jobs.join()};
        as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
          else if (as_await.pending()) return as_run.suspend(0);
          else { as_run.skip(); { as_pending.jump = 1; goto as_finally; } }
        }
        goto as_done;
        as_guarded:;
      as_enter_6: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_7;
          ::new (as_::at(late)) decltype(chunk_timeout_items_machine::late)(stop);
        as_enter_7: as_::guard as_guard5{as_run, late}; if (as_run.resuming()) goto as_enter_8;
          ::new (as_::at(batch)) decltype(chunk_timeout_items_machine::batch);
        as_enter_8: as_::guard as_guard6{as_run, batch};
          switch (as_run.resume) {
            case -1: break; case 1: goto as_await_1; case -4: goto as_enter_10; case -5: default: goto as_enter_11;
          }
          due = never;
          for (;;) {
            if (!input.busy()) input.start_move();
            ::new (as_::at(as_site2)) decltype(as_site2){jobs.wait(due)};
          as_await_1: if (as_::awaiting as_await{as_run, as_site2}) as_test = static_cast<bool>(as_site2.result());
            else if (as_await.pending()) return as_run.suspend(1); else { as_pending2.jump = 1; goto as_finally2; }
            if (as_test) {
              jobs.collect();
              if (!input.has_item()) break;
              auto&& item = input.items.current();
              batch.push_back(detail::keep<item_of<S>>(item));
              if (batch.size() == 1) due = deadline_after(limit);
              if (batch.size() < size && executor_now() < due) continue;
            }
            ::new (as_::at(rest)) decltype(chunk_timeout_items_machine::rest)(late, jobs.uncollected());
          as_enter_10: as_::guard as_guard8{as_run, rest}; if (as_run.resuming()) goto as_enter_12;
            {
            as_enter_12: as_::guard as_guard9{as_run, as_item, as_run.past(2, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard9.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{std::move(batch)});
              as_run.give(as_::from(as_item)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
            }
            batch.clear();
            due = never;
          }
          if (!batch.empty()) {
          as_enter_11: as_::guard as_guard10{as_run, as_item2, as_run.past(2, -5)};
            if (as_run.resuming()) goto as_yield_5;
            as_guard10.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{std::move(batch)});
            as_run.give(as_::from(as_item2)); return as_run.suspend(-5);
          as_yield_5: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
          }
          input.rethrow_if_failed();
        }
        ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
        goto as_finally2;
        as_done:;
        as_pending2.rethrow(as_run);
        if (as_pending2.jump == 1) { as_pending.jump = 1; goto as_finally; }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      as_finally:;
      if (as_::needs_disposal(static_cast<decltype(chunk_timeout_items_machine::input)&>(input))) {
        if (as_run.abandoning()) as_run.skip();
        else {
          ::new (as_::at(as_site3)) decltype(as_site3){as_::dispose(static_cast<decltype(chunk_timeout_items_machine::input)&>(input))};
        as_await_2: if (as_::awaiting as_await{as_run, as_site3}) static_cast<void>(as_site3.result());
          else if (as_await.pending()) return as_run.suspend(2); else { as_run.skip(); return as_run.finish(); }
        }
      }
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, chunk_timeout_items_machine, decltype(source), decltype(size), decltype(limit), as_::cancellation<decltype(stop)>>(source, size, limit, stop);
ASTREAM_V2_END }

struct chunk_timeout_op : may_drop_items, takes_turns {
  template <class S> static auto run(S source, item_count size, time_span limit) {
    return detail::chunk_timeout_items(
        std::move(source), size.positive("astream: chunk_timeout needs a size above 0"), limit);
  }
};

} // namespace detail

/// `timeout(d)`: if the source keeps the consumer waiting for d, cancels it and throws
/// timeout_error. An item that the source gives all the same comes first.
inline constexpr detail::adaptor<detail::timeout_op, 1> timeout{};
/// `throttle(d)`: delays items so that they are at least d apart. None is dropped.
inline constexpr detail::adaptor<detail::throttle_op, 1> throttle{};
/// `chunk_timeout(n, d)`: vectors of n items, or of those that came within d of the first.
inline constexpr detail::adaptor<detail::chunk_timeout_op, 2> chunk_timeout{};

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
