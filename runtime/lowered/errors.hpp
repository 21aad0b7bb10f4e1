// Generated from runtime/operators/errors.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// One way to put an error off until the items in hand have been delivered:
//
//   held_error error;
//   for co_await (auto&& item : until_error(source, error, stop)) ...
//   ... yield what is left ...
//   rethrow_if_set(error);
#ifndef ASTREAM_OPERATORS_ERRORS_HPP
#define ASTREAM_OPERATORS_ERRORS_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/source.hpp>

namespace astream::detail {

inline void rethrow_if_set(const held_error& error) {
  if (error) rethrow_held(error);
}

template <class S>
auto
lent_items(S& source, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_ref<S>>;
  struct lent_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    S& source;
    cancellation_token stop;
    union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
    typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
    using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
    union { as_::shown<as_held> item; };
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((as_::lvalue<as_item_t>()))>;
    union { as_::shown<as_item2_t> as_item2; };
    lent_items_machine(as_::given<decltype(source)> source, as_::given<decltype(stop)> stop)
      : source(source.take()), stop(stop.take()) {} ~lent_items_machine() {}
    auto astream_parameters() { return as_::tie(source, stop); }
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"lent_items", 1}; }
    enum class astream_notes {
      function_lent_5fitems, file_errors_2ehpp, parameter_0_source, parameter_1_stop, await_0_line = 22,
      await_0_local = 0, local_2_outer = 0, yield_4_line = 22, yield_4_local = 2, await_1_line = 22, await_1_local = 0,
      member_0_as_5floop, member_2_item,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{}; decltype(lent_items_machine::source)& source = this->source;
      decltype(lent_items_machine::stop)& stop = this->stop;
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
          as_::guard as_guard3{as_run, this->item}; as_::guard as_guard4{as_run, as_item2, as_run.past(1, -4)};
          if (as_run.resuming()) goto as_yield_4;
          as_guard4.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return item; }()});
          as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
        as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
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
  return as_::make<as_result, lent_items_machine, decltype(source), as_::cancellation<decltype(stop)>>(source, stop);

ASTREAM_V2_END }

template <class S> auto cursor_over(S& source, const cancellation_token& stop) {
  if constexpr (is_direct<unheld<S>>)
    return detail::upstream(source, stop).open({});
  else
    return access::open(detail::lent_items(source), stop);
}

/// Reads a source, and turns an error into an end that is noted. One from a disposal that the
/// consumer asked for goes through. As a cursor and not a stream, it costs an item nothing.
template <class S> class catching_cursor {
  using cursor = decltype(detail::cursor_over(std::declval<S&>(), {}));

public:
  using value_type = std::remove_reference_t<decltype(std::declval<cursor&>().current())>&;
  using astream_waits = waits_like<cursor>;

  catching_cursor(S& source, held_error& error, const cancellation_token& stop) : error_(error) {
    ASTREAM_TRY {
      ::new (cursor_.address()) cursor(detail::cursor_over(source, stop));
      opened_ = true;
    }
    ASTREAM_CATCH_ALL { error_ = std::current_exception(); }
  }
  ~catching_cursor() {
    if (opened_) cursor_.destroy();
  }

  ASTREAM_FUSE step move(run_base& run, bool capture) {
    ASTREAM_TRY {
      if (ASTREAM_LIKELY(opened_)) return cursor_.get().move(run, capture);
    }
    ASTREAM_CATCH_ALL { error_ = std::current_exception(); }
    return step::end;
  }
  ASTREAM_FUSE step dispose(run_base& run, bool capture) {
    return opened_ ? cursor_.get().dispose(run, capture) : step::end;
  }
  value_type current() noexcept { return cursor_.get().current(); }

private:
  storage<cursor> cursor_;
  held_error& error_;
  bool opened_ = false;
};

template <class S> struct catching_upstream {
  S& source;
  held_error& error;
  const cancellation_token& stop;

  catching_cursor<S> open(const cancellation_token&) const { return {source, error, stop}; }
  bool astream_captures() const noexcept {
    if constexpr (is_direct<unheld<S>>)
      return detail::upstream(source, stop).astream_captures();
    else
      return true;
  }
};

/// `upstream`, for a loop that is to end at an error and find it in `error`. It lends the items.
template <class S>
catching_upstream<S> until_error(S& source, held_error& error, const cancellation_token& stop) {
  return {source, error, stop};
}

#if ASTREAM_HAS_EXCEPTIONS

/// Awaits `work`, and notes its error instead of throwing it.
template <class Task> auto note_error(Task work, held_error& error) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<>;

  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct note_error_machine {
    int state = -3;
    as_::current<as_result> current;
    Task work;
    held_error& error;
    union { as_::await_from<decltype(as_calls), decltype((std::move(work)))> as_site; };
    note_error_machine(as_::given<decltype(work)> work, as_::given<decltype(error)> error)
      : work(work.take()), error(error.take()) {} ~note_error_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"note_error", 0}; }
    enum class astream_notes {
      function_note_5ferror, file_errors_2ehpp, parameter_0_work, parameter_1_error, await_0_line = 95,
      await_0_site = 0, member_0_as_5fsite,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      decltype(note_error_machine::work)& work = this->work; decltype(note_error_machine::error)& error = this->error;
      switch (state) { case -1: break; case 0: default: goto as_enter_0; }
    as_enter_0: try {
        as_::guard as_guard{as_run, as_site, as_run.past(0, -4)}; if (as_run.resuming()) goto as_await_0;
        as_guard.arm(::new (as_::at(as_site)) decltype(as_site){std::move(work)});
      as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
        static_cast<void>(as_site.result());
      }
      catch (...) {
        error = std::current_exception();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, note_error_machine, decltype(work), decltype(error)>(work, error);
ASTREAM_V2_END }

/// A clean-up may use the token that its operator cancelled. That is no error of the stream's.
template <class S> auto dispose_reader(reader<S>& input, bool called_off) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<>;

  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct dispose_reader_machine {
    int state = -3;
    as_::current<as_result> current;
    reader<S>& input;
    bool called_off;
    union { as_::await_from<decltype(as_calls), decltype((input.dispose_async()))> as_site; };
    dispose_reader_machine(as_::given<decltype(input)> input, as_::given<decltype(called_off)> called_off)
      : input(input.take()), called_off(called_off.take()) {} ~dispose_reader_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"dispose_reader", 0}; }
    enum class astream_notes {
      function_dispose_5freader, file_errors_2ehpp, parameter_0_input, parameter_1_called_5foff, await_0_line = 104,
      await_0_site = 0, member_0_as_5fsite,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      decltype(dispose_reader_machine::input)& input = this->input;
      decltype(dispose_reader_machine::called_off)& called_off = this->called_off;
      switch (state) { case -1: break; case 0: default: goto as_enter_0; }
    as_enter_0: try {
        if (as_run.resuming()) goto as_await_0;
        ::new (as_::at(as_site)) decltype(as_site){input.dispose_async()};
      as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(static_cast<void>(as_site.result()));
        else return as_run.leave(0);
      }
      catch (const operation_cancelled&) {
        if (!called_off) throw;
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, dispose_reader_machine, decltype(input), decltype(called_off)>(input, called_off);
ASTREAM_V2_END }

#else

template <class Task> Task note_error(Task work, held_error&) { return work; }
template <class S> decltype(auto) dispose_reader(reader<S>& input, bool) {
  return input.dispose_async();
}

#endif

} // namespace astream::detail

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
