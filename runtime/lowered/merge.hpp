// Generated from runtime/operators/merge.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Reading several sources at once.
#ifndef ASTREAM_OPERATORS_MERGE_HPP
#define ASTREAM_OPERATORS_MERGE_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <deque>
#include <vector>

namespace astream {
namespace detail {

template <class S> class merge_lanes {
public:
  /// One source. It has either a move in flight or an item waiting, and never more.
  struct input final : lane<S> {
    using lane<S>::lane;

    job<decltype(std::declval<lane<S>&>().dispose_async())> disposal;
  };

  void start(std::vector<S>& sources, const cancellation_token& stop, job_group& jobs) {
    for (S& source : sources) inputs_.emplace_back(source, stop, jobs);
    for (input& each : inputs_) each.start_move();
  }
  void interrupt() const noexcept {
    for (const input& each : inputs_) each.interrupt();
  }
  void start_disposals(job_group& jobs) {
    for (input& each : inputs_) each.disposal.start(jobs, each.dispose_async());
  }
  /// Throws the error of the first disposal that had one.
  void check_disposals() {
    for (input& each : inputs_) each.disposal.result();
  }

private:
  std::deque<input> inputs_;
};

template <class S>
auto
merge_items(std::vector<S> sources, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
  struct merge_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    std::vector<S> sources;
    cancellation_token stop;
    union { job_group jobs; };
    union { merge_lanes<S> lanes; };
    union { as_::pending as_pending; }; 
    typedef lane<S> &as_next_t;
    using as_held = as_::variable<as_next_t, decltype((static_cast<lane<S>&>(*jobs.collect())))>;
    union {
      as_::await<decltype((jobs.join()))> as_site; 
    as_::await<decltype((jobs.wait()))> as_site3;
      as_::shown<as_held> next;
    };
    union { late_items late; };
    union { lane<S> *failed; };
    union { const late_items::holding rest; };
    typedef decltype((as_::lvalue<as_next_t>().items.current())) &&as_item_t;
    using as_held2 = as_::variable<as_item_t, decltype((as_::lvalue<as_next_t>().items.current()))>;
    union { as_::shown<as_held2> item; };
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
    union { as_::shown<as_item2_t> as_item2; };
    merge_items_machine(as_::given<decltype(sources)> sources, as_::given<decltype(stop)> stop)
      : sources(sources.take()), stop(stop.take()) {} ~merge_items_machine() {}
    auto astream_parameters() { return as_::tie(sources, stop); }
    static constexpr as_::facts<decltype(as_site), decltype(as_site3)> astream_facts() { return {"merge_items", 1}; }
    enum class astream_notes {
      function_merge_5fitems, file_merge_2ehpp, parameter_0_sources, parameter_1_stop, local_1_outer = 0,
      await_0_line = 49, await_0_local = 1, await_1_line = 51, await_1_local = 1, local_5_outer = 1, local_6_outer = 5,
      await_2_line = 58, await_2_local = 6, local_8_outer = 6, local_9_outer = 8, local_10_outer = 9, yield_4_line = 63,
      yield_4_local = 10, member_0_jobs, member_1_lanes, await_0_site = 3, member_3_as_5fsite, await_1_site = 4,
      member_4_as_5fsite, member_5_late, member_6_failed, await_2_site = 7, member_7_as_5fsite3, member_8_next,
      member_9_rest, member_10_item,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      decltype(merge_items_machine::sources)& sources = this->sources;
      decltype(merge_items_machine::stop)& stop = this->stop; decltype(merge_items_machine::jobs)& jobs = this->jobs;
      decltype(merge_items_machine::lanes)& lanes = this->lanes; decltype(merge_items_machine::late)& late = this->late;
      decltype(merge_items_machine::failed)& failed = this->failed;
      decltype(merge_items_machine::rest)& rest = this->rest;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(jobs)) decltype(merge_items_machine::jobs);
      ::new (as_::at(lanes)) decltype(merge_items_machine::lanes);
    as_enter_0: as_::guard as_guard{as_run, lanes}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending};
      switch (as_run.resume) {
        case -1: break; case 0: goto as_await_0; case 1: goto as_await_1; default: goto as_enter_4;
      }
      goto as_guarded;
      as_finally:;
      if (as_run.abandoning()) as_run.skip();
      else {
        lanes.interrupt();
        ::new (as_::at(as_site)) decltype(as_site){jobs.join()};
      as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
        else if (as_await.pending()) return as_run.suspend(0); else { as_run.skip(); return as_run.finish(); }
        lanes.start_disposals(jobs);
        ::new (as_::at(as_site)) decltype(as_site){jobs.join()};
      as_await_1: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
        else if (as_await.pending()) return as_run.suspend(1); else { as_run.skip(); return as_run.finish(); }
        lanes.check_disposals();
      }
      goto as_done;
      as_guarded:;
    as_enter_4: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_5;
        lanes.start(sources, stop, jobs);
        ::new (as_::at(late)) decltype(merge_items_machine::late)(stop);
      as_enter_5: as_::guard as_guard5{as_run, late}; if (as_run.resuming()) goto as_enter_6;
        ::new (as_::at(failed)) as_::cell<decltype(merge_items_machine::failed)>{[&]() -> decltype(merge_items_machine::failed) { return nullptr; }()};
      as_enter_6: as_::guard as_guard6{as_run, failed};
        switch (as_run.resume) { case -1: break; case 2: goto as_await_2; case -4: default: goto as_enter_8; }
        // the first; the moves that it cuts short may still give items
        while (jobs.busy()) {
          ::new (as_::at(as_site3)) decltype(as_site3){jobs.wait()};
        as_await_2: if (as_::awaiting as_await{as_run, as_site3}) static_cast<void>(as_site3.result());
          else if (as_await.pending()) return as_run.suspend(2); else { as_pending.jump = 1; goto as_finally; }
          ::new (as_::at(this->next)) as_::cell<as_held>{[&]() -> as_held { return static_cast<lane<S>&>(*jobs.collect()); }()};
        as_enter_8: as_next_t& next = as_::in(this->next);
          as_::guard as_guard8{as_run, this->next}; if (as_run.resuming()) goto as_enter_9;
          if (next.has_item()) {
            ::new (as_::at(rest)) decltype(merge_items_machine::rest)(late, jobs.uncollected());
          as_enter_9: as_::guard as_guard9{as_run, rest}; if (as_run.resuming()) goto as_enter_10;
            ::new (as_::at(this->item)) as_::cell<as_held2>{next.items.current()};
          as_enter_10: as_item_t& item = as_::in(this->item);
            as_::guard as_guard10{as_run, this->item}; if (as_run.resuming()) goto as_enter_11;
            {
            as_enter_11: as_::guard as_guard11{as_run, as_item2, as_run.past(3, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard11.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
              as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
            }
            if (!failed || next.has_late_item()) next.start_move();
          }
          else if (!failed && next.failed()) {
            failed = &next;
            lanes.interrupt();
          }
        }
        if (failed) failed->rethrow_if_failed();
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, merge_items_machine, decltype(sources), as_::cancellation<decltype(stop)>>(sources, stop);
ASTREAM_V2_END }

} // namespace detail

/// The items of all the sources, as they come. An error in one cancels the others, and follows the
/// items that they still give.
template <class T> auto merge(std::vector<enumerable<T>> sources) {
  return detail::hinted<true>({}, detail::merge_items(std::move(sources)));
}

/// The same, for sources of any kinds, in their common item type.
template <class S, class... Ss, std::enable_if_t<detail::is_stream<S>, int> = 0>
auto merge(S&& source, Ss&&... others) {
  detail::require_streams<Ss...>();
  using item =
      detail::common_item<detail::item_of<detail::held<S>>, detail::item_of<detail::held<Ss>>...>;
  size_bounds hint = size_bounds::exactly(0);
  std::vector<enumerable<item>> sources;
  const auto add = [&](auto input) {
    hint = detail::total_of(hint, detail::hint_of(input));
    sources.push_back(detail::items_as<item>(detail::paced_if<true>(std::move(input))));
  };
  add(detail::hold(std::forward<S>(source)));
  (add(detail::hold(std::forward<Ss>(others))), ...);
  return detail::hinted<true>(hint, detail::merge_items(std::move(sources)));
}

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
