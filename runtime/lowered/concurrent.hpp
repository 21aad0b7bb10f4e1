// Generated from runtime/operators/concurrent.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Calling a function for several items at once.
#ifndef ASTREAM_OPERATORS_CONCURRENT_HPP
#define ASTREAM_OPERATORS_CONCURRENT_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <cstdint>
#include <deque>
#include <vector>

namespace astream {
namespace detail {

/// What a call refers to. It lives until the consumer is done with the result, which may refer to
/// it too.
template <class F, class T> struct call_input {
  explicit call_input(T&& taken) : item(std::move(taken)) {}

  T item;
  call_frame<F, T> frame;
};

template <class F, class T>
auto call_once(F& map, call_input<F, T>& input,
                                                          const cancellation_token& stop) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_task<owned<call_result<F, T>>>;

  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct call_once_machine {
    int state = -3;
    as_::current<as_result> current;
    F& map;
    call_input<F, T>& input;
    const cancellation_token& stop;
    union { as_::await_from<decltype(as_calls), decltype((input.frame.call(map, stop, input.item)))> as_site; };
    call_once_machine(as_::given<decltype(map)> map, as_::given<decltype(input)> input, as_::given<decltype(stop)> stop)
      : map(map.take()), input(input.take()), stop(stop.take()) {} ~call_once_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"call_once", 0}; }
    enum class astream_notes {
      function_call_5fonce, file_concurrent_2ehpp, parameter_0_map, parameter_1_input, parameter_2_stop,
      await_0_line = 27, await_0_site = 0, member_0_as_5fsite,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      decltype(call_once_machine::map)& map = this->map; decltype(call_once_machine::input)& input = this->input;
      decltype(call_once_machine::stop)& stop = this->stop;
      switch (state) { case -1: break; case 0: default: goto as_enter_0; }
    as_enter_0: as_::guard as_guard{as_run, as_site, as_run.past(0, -4)}; if (as_run.resuming()) goto as_await_0;
      as_guard.arm(::new (as_::at(as_site)) decltype(as_site){input.frame.call(map, stop, input.item)});
    as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
      { as_run.returning(), (as_site.result()); return as_run.finish(); }
    }
  };
  return as_::make<as_result, call_once_machine, decltype(map), decltype(input), decltype(stop)>(map, input, stop);

ASTREAM_V2_END }

/// The calls that were started and whose results are not delivered yet.
///
/// A call that fails cancels those that began after it. Those before it go on, because their items
/// come before the error.
template <class F, class T, bool Ordered> class call_window {
  using call_task =
      decltype(detail::call_once(std::declval<F&>(), std::declval<call_input<F, T>&>(), {}));

public:
  struct slot final : job<call_task> {
    explicit slot(const cancellation_token& outer) : stop(outer) {}
    ~slot() { this->clear(); }

    inner_cancellation stop;
    std::optional<call_input<F, T>> input;
    std::uint64_t number = 0; // in the order of starting
  };

  call_window(F& map, const cancellation_token& stop, job_group& jobs)
      : map_(map), stop_(stop), jobs_(jobs) {}

  std::size_t size() const noexcept { return slots_.size() - idle_.size(); }
  bool has_failed() const noexcept { return failed_ != nullptr; }

  /// After a failure, the call is cancelled from its start.
  void start(T&& item) {
    if (idle_.empty()) idle_.push_back(&slots_.emplace_back(stop_));
    slot& call = *idle_.back();
    idle_.pop_back();
    call.number = started_++;
    call.input.emplace(std::move(item));
    if (failed_) call.stop.cancel();
    if constexpr (Ordered) queue_.push_back(&call);
    call.start(jobs_, detail::call_once(map_, *call.input, call.stop.token()));
  }

  /// Takes note of a call that the group has collected.
  void collected(job_base& done) {
    auto& call = static_cast<slot&>(done);
    if (!call.failed()) {
      if constexpr (!Ordered) queue_.push_back(&call);
      return;
    }
    if (!failed_ || (Ordered && call.number < failed_->number)) failed_ = &call;
    if (call.number < interrupted_from_) interrupt(call.number);
  }

  bool has_result() const noexcept {
    return !queue_.empty() && !queue_.front()->busy() && !queue_.front()->failed();
  }
  decltype(auto) result() { return queue_.front()->result(); }
  void drop_result() {
    slot& call = *queue_.front();
    queue_.pop_front();
    call.clear();
    call.input.reset();
    idle_.push_back(&call);
  }
  void rethrow_if_failed() {
    if (failed_) static_cast<void>(failed_->result());
  }

  /// Cancels the running calls from number `from` on.
  void interrupt(std::uint64_t from = 0) noexcept {
    interrupted_from_ = from;
    for (const slot& call : slots_)
      if (call.number >= from && call.running()) call.stop.cancel();
  }

private:
  F& map_;
  const cancellation_token& stop_;
  job_group& jobs_;
  std::deque<slot> slots_;
  std::vector<slot*> idle_;
  std::deque<slot*> queue_; // in the order of delivery
  slot* failed_ = nullptr;  // the call whose error is to be thrown
  std::uint64_t started_ = 0;
  std::uint64_t interrupted_from_ = UINT64_MAX;
};

template <bool Ordered, class S, class F, class T = owned<item_of<S>>>
auto
concurrent_results(S source, std::size_t limit, F map,
                   cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<owned<call_result<F, T>>>;

  struct concurrent_results_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    S source;
    std::size_t limit;
    F map;
    cancellation_token stop;
    union { job_group jobs; };
    union {  lane<S> input; };
    union { as_::pending as_pending; };
    union {
      call_window<F, T, Ordered> calls;
      as_::await<decltype(as_::dispose(static_cast<decltype(input)&>(input)))> as_site3;
    };
    union { as_::pending as_pending2; };
    union { as_::await<decltype((jobs.join()))> as_site; 
    late_items late; 
    };
    bool open;
    job_base *done;
    union { const late_items::holding rest; };
    using as_item_t = as_::yielded<as_::item<as_result>, decltype((calls.result()))>;
    union { as_::shown<as_item_t> as_item; 
    as_::await<decltype((jobs.wait()))> as_site2; 
    };
    concurrent_results_machine(as_::given<decltype(source)> source, as_::given<decltype(limit)> limit, as_::given<decltype(map)> map, as_::given<decltype(stop)> stop)
      : source(source.take()), limit(limit.take()), map(map.take()), stop(stop.take()) {}
    ~concurrent_results_machine() {}
    auto astream_parameters() { return as_::tie(source, limit, map, stop); }
    static constexpr as_::facts<decltype(as_site), decltype(as_site2), decltype(as_site3)> astream_facts() { return {"concurrent_results", 1}; }
    enum class astream_notes {
      function_concurrent_5fresults, file_concurrent_2ehpp, parameter_0_source, parameter_1_limit, parameter_2_map,
      parameter_3_stop, local_1_outer = 0, local_3_outer = 1, await_0_line = 121, await_0_local = 3, local_6_outer = 3,
      local_7_outer = 6, local_8_outer = 7, local_9_outer = 8, yield_4_line = 140, yield_4_local = 9,
      await_1_line = 143, await_1_local = 8, await_2_line = 116, await_2_local = 1, member_0_jobs, member_1_input,
      member_3_calls, await_0_site = 5, member_5_as_5fsite, member_6_late, member_7_open, member_8_done, member_9_rest,
      await_1_site = 11, member_11_as_5fsite2, await_2_site = 12, member_12_as_5fsite3,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      decltype(concurrent_results_machine::source)& source = this->source;
      decltype(concurrent_results_machine::limit)& limit = this->limit;
      decltype(concurrent_results_machine::map)& map = this->map;
      decltype(concurrent_results_machine::stop)& stop = this->stop;
      decltype(concurrent_results_machine::jobs)& jobs = this->jobs;
      decltype(concurrent_results_machine::input)& input = this->input;
      decltype(concurrent_results_machine::calls)& calls = this->calls;
      decltype(concurrent_results_machine::late)& late = this->late;
      decltype(concurrent_results_machine::open)& open = this->open;
      decltype(concurrent_results_machine::done)& done = this->done;
      decltype(concurrent_results_machine::rest)& rest = this->rest;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(jobs)) decltype(concurrent_results_machine::jobs);
      ::new (as_::at(input)) as_::cell<decltype(concurrent_results_machine::input)>{[&]() -> decltype(concurrent_results_machine::input) { return lane<S>(source, stop, jobs); }()};
    as_enter_0: as_::guard as_guard{as_run, input}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending};
      switch (as_run.resume) {
        case -1: break; case 0: case -4: case 1: goto as_enter_2; case 2: default: goto as_await_2;
      }
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_4;
        ::new (as_::at(calls)) decltype(concurrent_results_machine::calls)(map, stop, jobs);
      as_enter_4: as_::guard as_guard3{as_run, calls}; if (as_run.resuming()) goto as_enter_5;
        ::new (as_::at(as_pending2)) decltype(as_pending2){};
      as_enter_5: as_::guard as_guard4{as_run, as_pending2};
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_7; }
        goto as_guarded;
        as_finally2:;
        if (as_run.abandoning()) as_run.skip();
        else {
          input.interrupt();
          calls.interrupt();
          ::new (as_::at(as_site)) decltype(as_site){jobs.join()};
        as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
          else if (as_await.pending()) return as_run.suspend(0);
          else { as_run.skip(); { as_pending.jump = 1; goto as_finally; } }
        }
        goto as_done;
        as_guarded:;
      as_enter_7: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_8;

          ::new (as_::at(late)) decltype(concurrent_results_machine::late)(stop);
        as_enter_8: as_::guard as_guard6{as_run, late};
          switch (as_run.resume) { case -1: break; case -4: goto as_enter_9; case 1: default: goto as_await_1; }
          open = true;
          for (; ;) {
            if (open && !input.busy() && calls.size() < limit &&
        (!calls.has_failed() || (!Ordered && input.has_late_item())))
      input.start_move();
            done = jobs.collect();
            if (done == &input) {
              open = input.has_item();
              if (!open || (Ordered && calls.has_failed())) continue;
              // such an item follows the error
              auto&& item = input.items.current();
              calls.start(detail::keep<item_of<S>>(item));
            }
            else if (done) {
              calls.collected(*done);
              if (calls.has_failed()) input.interrupt();
            }
            else if (calls.has_result()) {
              ::new (as_::at(rest)) decltype(concurrent_results_machine::rest)(late, calls.size() - 1 + input.busy());
            as_enter_9: as_::guard as_guard7{as_run, rest}; if (as_run.resuming()) goto as_enter_11;
              {
              as_enter_11: as_::guard as_guard8{as_run, as_item, as_run.past(1, -4)};
                if (as_run.resuming()) goto as_yield_4;
                as_guard8.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return calls.result(); }()});
                as_run.give(as_::from(as_item)); return as_run.suspend(-4);
              as_yield_4: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
              }
              calls.drop_result();
            }
            else if (jobs.busy()) {
              ::new (as_::at(as_site2)) decltype(as_site2){jobs.wait()};
            as_await_1: if (as_::awaiting as_await{as_run, as_site2}) static_cast<void>(as_site2.result());
              else if (as_await.pending()) return as_run.suspend(1); else { as_pending2.jump = 1; goto as_finally2; }
            }
            else {
              break;
            }
          }
          calls.rethrow_if_failed();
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
      if (as_::needs_disposal(static_cast<decltype(concurrent_results_machine::input)&>(input))) {
        if (as_run.abandoning()) as_run.skip();
        else {
          ::new (as_::at(as_site3)) decltype(as_site3){as_::dispose(static_cast<decltype(concurrent_results_machine::input)&>(input))};
        as_await_2: if (as_::awaiting as_await{as_run, as_site3}) static_cast<void>(as_site3.result());
          else if (as_await.pending()) return as_run.suspend(2); else { as_run.skip(); return as_run.finish(); }
        }
      }
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, concurrent_results_machine, decltype(source), decltype(limit), decltype(map), as_::cancellation<decltype(stop)>>(source, limit, map, stop);
ASTREAM_V2_END }

template <bool Ordered> struct concurrent_op : keeps_size, takes_turns {
  template <class S, class F> static auto run(S source, item_count limit, F map) {
    return detail::concurrent_results<Ordered>(
        std::move(source), limit.positive("astream: a concurrent transform needs a limit above 0"),
        std::move(map));
  }
};

} // namespace detail

/// `transform_concurrent(n, map)`: `transform` with up to n calls under way, in the source's order.
inline constexpr detail::adaptor<detail::concurrent_op<true>, 2> transform_concurrent{};
/// `transform_unordered(n, map)`: the same, in the order that the calls finish.
inline constexpr detail::adaptor<detail::concurrent_op<false>, 2> transform_unordered{};

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
