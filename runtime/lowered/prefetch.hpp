// Generated from runtime/operators/prefetch.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Reading ahead of the consumer.
//
// A job fills the buffer. Whenever the consumer waits, the job ends after one item and is started
// again, rather than resuming the consumer itself: that may destroy the job.
#ifndef ASTREAM_OPERATORS_PREFETCH_HPP
#define ASTREAM_OPERATORS_PREFETCH_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <deque>

namespace astream {
namespace detail {

/// Shared by the filling job and the consumer, which may be on two threads.
template <class T> class read_ahead {
public:
  explicit read_ahead(std::size_t capacity) : capacity_(capacity) {}

  /// Returns whether the job is to go on.
  bool push(T&& item) {
    const lock_guard guard(lock_);
    items_.push_back(std::move(item));
    return items_.size() < capacity_ && !awaited_;
  }
  /// If it gives nothing, the job will end after its next item.
  std::optional<T> pop() {
    const lock_guard guard(lock_);
    std::optional<T> item;
    awaited_ = items_.empty();
    if (awaited_) return item;
    item.emplace(std::move(items_.front()));
    items_.pop_front();
    return item;
  }
  /// Has the job end after its next item, even if the source ignores its token.
  void close() noexcept {
    const lock_guard guard(lock_);
    awaited_ = true;
  }
  std::size_t size() noexcept {
    const lock_guard guard(lock_);
    return items_.size();
  }

private:
  spin_lock lock_;
  std::deque<T> items_;
  std::size_t capacity_;
  bool awaited_ = false;
};

/// Returns false at the end of the source.
template <class S>
auto fill(reader<S>& input, read_ahead<owned<item_of<S>>>& buffer) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<bool>;
  struct fill_machine {
    int state = -3;
    as_::current<as_result> current;
    reader<S>& input;
    read_ahead<owned<item_of<S>>>& buffer;
    union { as_::loop<decltype((input))> as_loop; }; union { as_::pending as_pending; };
    fill_machine(as_::given<decltype(input)> input, as_::given<decltype(buffer)> buffer)
      : input(input.take()), buffer(buffer.take()) {} ~fill_machine() {}
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"fill", 0}; }
    enum class astream_notes {
      function_fill, file_prefetch_2ehpp, parameter_0_input, parameter_1_buffer, await_0_line = 57, await_0_local = 0,
      await_1_line = 57, await_1_local = 0, member_0_as_5floop,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{}; decltype(fill_machine::input)& input = this->input;
      decltype(fill_machine::buffer)& buffer = this->buffer;
      switch (state) { case -1: break; default: goto as_enter_0; }
      {
        ::new (as_::at(as_loop)) decltype(as_loop){input};
      as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_2; case 1: default: goto as_await_1; }
      as_enter_2: ASTREAM_TRY {
          if (as_run.resuming()) goto as_await_0;
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            auto&& item = as_::item_in_place(as_loop);
            if (!buffer.push(detail::keep<item_of<S>>(item))) { as_run.give(true); { as_pending.jump = 1; goto as_finally; } }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      { as_run.give(false); return as_run.finish(); }
    }
  };
  return as_::make<as_result, fill_machine, decltype(input), decltype(buffer)>(input, buffer);
ASTREAM_V2_END }

template <class S, class T = owned<item_of<S>>,
          class Lane = lane<S, decltype(detail::fill(std::declval<reader<S>&>(),
                                                     std::declval<read_ahead<T>&>()))>>
auto
prefetch_items(S source, std::size_t capacity,
               cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<T>;

  struct prefetch_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    S source;
    std::size_t capacity;
    cancellation_token stop;
    union { job_group jobs; };
    union { read_ahead<T> buffer; };
    typedef  Lane as_input_t; using as_held = as_::variable<as_input_t, decltype((Lane(source, stop, jobs)))>;
    union { as_::shown<as_held> input; };
    union { as_::pending as_pending; }; 
    union { as_::pending as_pending2; };
    union {
      as_::await<decltype((jobs.join()))> as_site; 
    std::optional<T> item;
      as_::await<decltype(as_::dispose(static_cast<as_input_t&>(as_::in(input))))> as_site3;
    };

    union { late_items late; };
    bool open;
    union { const std::size_t held; };
    union { const late_items::holding rest; };
    using as_value_t = decltype((*item));
    union { as_::shown<as_value_t> as_value; 

    as_::await<decltype((jobs.wait()))> as_site2; 
    };
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((std::move(as_::from(as_value))))>;
    union { as_::shown<as_item2_t> as_item2; };
    prefetch_items_machine(as_::given<decltype(source)> source, as_::given<decltype(capacity)> capacity, as_::given<decltype(stop)> stop)
      : source(source.take()), capacity(capacity.take()), stop(stop.take()) {} ~prefetch_items_machine() {}
    auto astream_parameters() { return as_::tie(source, capacity, stop); }
    static constexpr as_::facts<decltype(as_site), decltype(as_site2), decltype(as_site3)> astream_facts() { return {"prefetch_items", 1}; }
    enum class astream_notes {
      function_prefetch_5fitems, file_prefetch_2ehpp, parameter_0_source, parameter_1_capacity, parameter_2_stop,
      local_1_outer = 0, local_2_outer = 1, await_0_line = 75, await_0_local = 2, local_6_outer = 2, local_7_outer = 6,
      local_8_outer = 7, local_9_outer = 8, local_10_outer = 9, yield_4_line = 89, yield_4_local = 10,
      await_1_line = 91, await_1_local = 9, await_2_line = 71, await_2_local = 2, member_0_jobs, member_1_buffer,
      member_2_input, await_0_site = 5, member_5_as_5fsite, member_6_late, member_7_open, member_8_item, member_9_held,
      member_10_rest, await_1_site = 13, member_13_as_5fsite2, await_2_site = 14, member_14_as_5fsite3,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      decltype(prefetch_items_machine::source)& source = this->source;
      decltype(prefetch_items_machine::capacity)& capacity = this->capacity;
      decltype(prefetch_items_machine::stop)& stop = this->stop;
      decltype(prefetch_items_machine::jobs)& jobs = this->jobs;
      decltype(prefetch_items_machine::buffer)& buffer = this->buffer;
      decltype(prefetch_items_machine::late)& late = this->late;
      decltype(prefetch_items_machine::open)& open = this->open;
      decltype(prefetch_items_machine::item)& item = this->item;
      decltype(prefetch_items_machine::held)& held = this->held;
      decltype(prefetch_items_machine::rest)& rest = this->rest;
      switch (state) { case -1: break; default: goto as_enter_0; }
      {
        ::new (as_::at(jobs)) decltype(prefetch_items_machine::jobs);
        ::new (as_::at(buffer)) decltype(prefetch_items_machine::buffer)(capacity);
      as_enter_0: as_::guard as_guard{as_run, buffer}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(this->input)) as_::cell<as_held>{[&]() -> as_held { return Lane(source, stop, jobs); }()};
      as_enter_1: as_input_t& input = as_::in(this->input);
        as_::guard as_guard2{as_run, this->input}; if (as_run.resuming()) goto as_enter_2;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_2: as_::guard as_guard3{as_run, as_pending};
        switch (as_run.resume) {
          case -1: break; case 0: case -4: case 1: goto as_enter_3; case 2: default: goto as_await_2;
        }
      as_enter_3: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_5;
          ::new (as_::at(as_pending2)) decltype(as_pending2){};
        as_enter_5: as_::guard as_guard4{as_run, as_pending2};
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_7; }
          goto as_guarded;
          as_finally2:;
          if (as_run.abandoning()) as_run.skip();
          else {
            buffer.close();
            input.interrupt();
            ::new (as_::at(as_site)) decltype(as_site){jobs.join()};
          as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
            else if (as_await.pending()) return as_run.suspend(0);
            else { as_run.skip(); { as_pending.jump = 1; goto as_finally; } }
          }
          goto as_done;
          as_guarded:;
        as_enter_7: ASTREAM_TRY {
            if (as_run.resuming()) goto as_enter_8;
            ::new (as_::at(late)) decltype(prefetch_items_machine::late)(stop);
          as_enter_8: as_::guard as_guard6{as_run, late}; if (as_run.resuming()) goto as_enter_9;
            open = true;
            for (;;) {
              // Before the pop, so that an empty buffer with no job running is known to stay empty.
              if (jobs.collect()) open = input.has_item();
              ::new (as_::at(item)) as_::cell<decltype(prefetch_items_machine::item)>{[&]() -> decltype(prefetch_items_machine::item) { return buffer.pop(); }()};
            as_enter_9: as_::guard as_guard7{as_run, item}; if (as_run.resuming()) goto as_enter_10;
              ::new (as_::at(held)) as_::cell<decltype(prefetch_items_machine::held)>{[&]() -> decltype(prefetch_items_machine::held) { return jobs.uncollected() + buffer.size(); }()};
            as_enter_10: as_::guard as_guard8{as_run, held};
              switch (as_run.resume) { case -1: break; case -4: goto as_enter_11; case 1: default: goto as_await_1; }
              if (open && !input.busy() && buffer.size() < capacity)
      input.start(detail::fill(input.items, buffer));
              if (item) {
                // The move that was just started counts, unless it was cancelled from its start.
                ::new (as_::at(rest)) decltype(prefetch_items_machine::rest)(late, held + !stop.is_cancellation_requested());
              as_enter_11: as_::guard as_guard9{as_run, rest};
                as_::guard as_guard10{as_run, as_value, as_run.past(1, -4)};
                as_::guard as_guard11{as_run, as_item2, as_run.past(1, -4)}; if (as_run.resuming()) goto as_yield_4;
                as_guard10.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{*item});
                as_guard11.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return std::move(as_::from(as_value)); }()});
                as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
              as_yield_4: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
              }
              else if (open) {
                ::new (as_::at(as_site2)) decltype(as_site2){jobs.wait()};
              as_await_1: if (as_::awaiting as_await{as_run, as_site2}) static_cast<void>(as_site2.result());
                else if (as_await.pending()) return as_run.suspend(1); else { as_pending2.jump = 1; goto as_finally2; }
              }
              else {
                break;
              }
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
        if (as_::needs_disposal(static_cast<as_input_t&>(as_::in(this->input)))) {
          if (as_run.abandoning()) as_run.skip();
          else {
            ::new (as_::at(as_site3)) decltype(as_site3){as_::dispose(static_cast<as_input_t&>(as_::in(this->input)))};
          as_await_2: if (as_::awaiting as_await{as_run, as_site3}) static_cast<void>(as_site3.result());
            else if (as_await.pending()) return as_run.suspend(2); else { as_run.skip(); return as_run.finish(); }
          }
        }
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
        return as_run.fall_off();
      }
    }
  };
  return as_::make<as_result, prefetch_items_machine, decltype(source), decltype(capacity), as_::cancellation<decltype(stop)>>(source, capacity, stop);
ASTREAM_V2_END }

struct prefetch_op : keeps_size, takes_turns {
  template <class S> static auto run(S source, item_count capacity) {
    return detail::prefetch_items(std::move(source),
                                  capacity.positive("astream: prefetch needs a size above 0"));
  }
};

} // namespace detail

/// `prefetch(n)`: reads up to n items ahead while the consumer is busy. An error keeps its place.
inline constexpr detail::adaptor<detail::prefetch_op, 1> prefetch{};

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
