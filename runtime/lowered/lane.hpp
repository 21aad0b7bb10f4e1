// Generated from runtime/operators/lane.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// A source that moves while its operator does something else.
//
//   job_group jobs;
//   [[await_using]] lane<S> input = lane<S>(source, stop, jobs);
//   [[defer]] { input.interrupt(); co_await jobs.join(); }
#ifndef ASTREAM_OPERATORS_LANE_HPP
#define ASTREAM_OPERATORS_LANE_HPP

#include <astream/detail/operators/job_group.hpp>
#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/errors.hpp>

namespace astream::detail {

template <class S> auto move_once(reader<S>& input) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<bool>;
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct move_once_machine {
    int state = -3;
    as_::current<as_result> current;
    reader<S>& input;
    union { as_::await_from<decltype(as_calls), decltype((input.move_next_async()))> as_site; };
    move_once_machine(as_::given<decltype(input)> input) : input(input.take()) {} ~move_once_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"move_once", 0}; }
    enum class astream_notes {
      function_move_5fonce, file_lane_2ehpp, parameter_0_input, await_0_line = 16, await_0_site = 0, member_0_as_5fsite,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      decltype(move_once_machine::input)& input = this->input;
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(as_site)) decltype(as_site){input.move_next_async()};
    as_await_0: if (as_::awaiting as_await{as_run, as_site})
        { as_run.give(static_cast<bool>(as_site.result())); return as_run.finish(); }
      else return as_run.leave(0);
    }
  };
  return as_::make<as_result, move_once_machine, decltype(input)>(input);

ASTREAM_V2_END }
template <class S> using move_task = decltype(detail::move_once(std::declval<reader<S>&>()));

/// A reader, and the one job that may be using it. That job runs a `Task`.
template <class S, class Task = move_task<S>> class lane : public job<Task> {
public:
  lane(S& source, const cancellation_token& stop, job_group& jobs)
      : stop_(stop), jobs_(jobs), items(source, stop_.token()) {}
  ~lane() { this->clear(); } // the job is abandoned before its reader

  void start(Task&& task) { job<Task>::start(jobs_, std::move(task)); }
  void start_move() { start(detail::move_once(items)); }

  /// Whether a move that was collected gave an item. If not, `rethrow_if_failed` tells why.
  bool has_item() { return !this->failed() && this->result(); }
  void rethrow_if_failed() {
    if (this->failed()) this->result();
  }

  /// Cancels the source only if it is moving, so that a clean-up which uses its token can run.
  void interrupt() const noexcept {
    if (this->running()) stop_.cancel();
  }
  /// After an interrupted move gave an item: whether the source holds more, for one more move.
  bool has_late_item() noexcept { return stop_.claim_late_item(); }

  /// The job must not be running.
  decltype(auto) dispose_async() { return detail::dispose_reader(items, stop_.called_off()); }

private:
  inner_cancellation stop_;
  job_group& jobs_;

public:
  reader<S> items;
};

} // namespace astream::detail

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
