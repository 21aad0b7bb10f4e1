// Generated from runtime/operators/ends.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Operators that consume a stream, and give a task. Each takes a token as its last argument.
#ifndef ASTREAM_OPERATORS_ENDS_HPP
#define ASTREAM_OPERATORS_ENDS_HPP

#include <astream/operators/adaptor.hpp>

namespace astream {
namespace detail {

/// A hint may be wrong, and the stream may fail long before its end.
inline constexpr std::size_t most_bytes_reserved = std::size_t{256} << 20;

template <class C>
auto make_room(C& items, size_bounds hint, rank<1>) -> decltype(void(items.reserve(0))) {
  constexpr std::size_t most = most_bytes_reserved / sizeof(typename C::value_type);
  if (hint != size_bounds::endless()) items.reserve(hint.lower < most ? hint.lower : most);
}
template <class C> void make_room(C&, size_bounds, rank<0>) noexcept {}

template <class C, class T>
auto append(C& items, T&& item, rank<1>) -> decltype(void(items.push_back(std::forward<T>(item)))) {
  items.push_back(std::forward<T>(item));
}
template <class C, class T> void append(C& items, T&& item, rank<0>) {
  items.insert(items.end(), std::forward<T>(item));
}

template <class C> struct to_op : reads_hint {
  template <class S> static auto run(S source, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<C>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      cancellation_token stop;
      typedef C as_items_t;
      union { as_::shown<as_items_t> items; };

      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(stop)> stop)
        : source(source.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_ends_2ehpp, parameter_0_source, parameter_1_stop, local_1_outer = 0, await_0_line = 32,
        await_0_local = 1, await_1_line = 32, await_1_local = 1, member_0_items, member_1_as_5floop,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::stop)& stop = this->stop;
        switch (state) { case -1: break; default: goto as_enter_0; }
        {
          ::new (as_::at(this->items)) as_items_t;
        as_enter_0: as_items_t& items = as_::in(this->items);
          as_::privileged_guard as_guard{as_destroy, as_run, this->items}; if (as_run.resuming()) goto as_enter_1;
          detail::make_room(items, detail::hint_of(source), rank<1>{});
          {
            ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
          as_enter_1: as_::guard as_guard2{as_run, as_loop}; if (as_run.resuming()) goto as_enter_2;
            ::new (as_::at(as_pending)) decltype(as_pending){};
          as_enter_2: as_::guard as_guard3{as_run, as_pending};
            switch (as_run.resume) { case -1: break; case 0: goto as_enter_3; case 1: default: goto as_await_1; }
          as_enter_3: ASTREAM_TRY {
              if (as_run.resuming()) goto as_await_0;
              for (;;) {
              as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
                if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
                if (as_step == as_::step::end) break;
                auto&& item = as_::item_in_place(as_loop);
                detail::append(items, detail::keep<item_of<S>>(item), rank<1>{});
              }
            }
            ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
            as_finally:;
          as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
            as_pending.rethrow(as_run);
            if (as_pending.jump == 1) return as_run.finish();
          }

          { as_run.returning(), (std::move(items)); return as_run.finish(); }
        }
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(stop)>(source, stop);
  ASTREAM_V2_END }
};

template <template <class...> class C> struct to_deduced_op : reads_hint {
  template <class S> static auto run(S source, cancellation_token stop = {}) {
    return to_op<C<owned<item_of<S>>>>::run(std::move(source), std::move(stop));
  }
};

struct for_each_op : ends_stream {
  template <class S, class F>
  static auto run(S source, F action, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };

    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      F action;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { call_frame<F, item_of<S>> frame; };
      union { as_::await_from<decltype(as_calls), decltype((frame.call(action, stop, as_::lvalue<as_item_t>())))> as_site; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(action)> action, as_::given<decltype(stop)> stop)
        : source(source.take()), action(action.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_ends_2ehpp, parameter_0_source, parameter_1_action, parameter_2_stop, await_0_line = 47,
        await_0_local = 0, local_2_outer = 0, local_3_outer = 2, await_1_line = 49, await_1_local = 3,
        await_2_line = 47, await_2_local = 0, member_0_as_5floop, member_2_item, member_3_frame, await_1_site = 4,
        member_4_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::action)& action = this->action; decltype(run_machine::stop)& stop = this->stop;
        decltype(run_machine::frame)& frame = this->frame;
        switch (state) { case -1: break; default: goto as_enter_0; }
        {
          ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
        as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
          ::new (as_::at(as_pending)) decltype(as_pending){};
        as_enter_1: as_::guard as_guard2{as_run, as_pending};
          switch (as_run.resume) { case -1: break; case 0: case 1: goto as_enter_2; case 2: default: goto as_await_2; }
        as_enter_2: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_enter_5; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
            as_enter_5: as_item_t& item = as_::in(this->item);
              as_::privileged_guard as_guard3{as_destroy, as_run, this->item}; if (as_run.resuming()) goto as_enter_6;
              ::new (as_::at(frame)) decltype(run_machine::frame);
            as_enter_6: as_::privileged_guard as_guard4{as_destroy, as_run, frame};
              as_::guard as_guard5{as_run, as_site, as_run.past(1, -4)}; if (as_run.resuming()) goto as_await_1;
              as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(action, stop, item)});
            as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              static_cast<void>(static_cast<void>(as_site.result()));
            }
          }
          ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
          as_finally:;
        as_await_2: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(2);
          as_pending.rethrow(as_run);
          if (as_pending.jump == 1) return as_run.finish();
        }
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(action), decltype(stop)>(source, action, stop);
  ASTREAM_V2_END }
};

struct fold_op : ends_stream {
  template <class S, class T, class F>
  static auto run(S source, T total, F combine, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<T>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };

    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      T total;
      F combine;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { call_frame<F, T, item_of<S>> frame; };
      union { as_::await_from<decltype(as_calls), decltype((frame.call(combine, stop, total, as_::lvalue<as_item_t>())))> as_site; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(total)> total, as_::given<decltype(combine)> combine, as_::given<decltype(stop)> stop)
        : source(source.take()), total(total.take()), combine(combine.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_ends_2ehpp, parameter_0_source, parameter_1_total, parameter_2_combine, parameter_3_stop,
        await_0_line = 57, await_0_local = 0, local_2_outer = 0, local_3_outer = 2, await_1_line = 59,
        await_1_local = 3, await_2_line = 57, await_2_local = 0, member_0_as_5floop, member_2_item, member_3_frame,
        await_1_site = 4, member_4_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::total)& total = this->total; decltype(run_machine::combine)& combine = this->combine;
        decltype(run_machine::stop)& stop = this->stop; decltype(run_machine::frame)& frame = this->frame;
        switch (state) { case -1: break; default: goto as_enter_0; }
        {
          ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
        as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
          ::new (as_::at(as_pending)) decltype(as_pending){};
        as_enter_1: as_::guard as_guard2{as_run, as_pending};
          switch (as_run.resume) { case -1: break; case 0: case 1: goto as_enter_2; case 2: default: goto as_await_2; }
        as_enter_2: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_enter_5; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
            as_enter_5: as_item_t& item = as_::in(this->item);
              as_::privileged_guard as_guard3{as_destroy, as_run, this->item}; if (as_run.resuming()) goto as_enter_6;
              ::new (as_::at(frame)) decltype(run_machine::frame);
            as_enter_6: as_::privileged_guard as_guard4{as_destroy, as_run, frame};
              as_::guard as_guard5{as_run, as_site, as_run.past(1, -4)}; if (as_run.resuming()) goto as_await_1;
              as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(combine, stop, total, item)});
            as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              static_cast<void>(total = as_site.result());
            }
          }
          ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
          as_finally:;
        as_await_2: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(2);
          as_pending.rethrow(as_run);
          if (as_pending.jump == 1) return as_run.finish();
        }
        { as_run.returning(), (std::move(total)); return as_run.finish(); }
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(total), decltype(combine), decltype(stop)>(source, total, combine, stop);
  ASTREAM_V2_END }
};

struct count_op : ends_stream {
  template <class S>
  static auto run(S source, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<std::size_t>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      cancellation_token stop;
      std::size_t seen;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(stop)> stop)
        : source(source.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_ends_2ehpp, parameter_0_source, parameter_1_stop, local_1_outer = 0, await_0_line = 69,
        await_0_local = 1, await_1_line = 69, await_1_local = 1, member_0_seen, member_1_as_5floop,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::stop)& stop = this->stop; decltype(run_machine::seen)& seen = this->seen;
        switch (state) { case -1: break; default: goto as_enter_0; }
        seen = 0;
        {
          ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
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
              static_cast<void>(item);
              ++seen;
            }
          }
          ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
          as_finally:;
        as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
          as_pending.rethrow(as_run);
          if (as_pending.jump == 1) return as_run.finish();
        }
        { as_run.give(seen); return as_run.finish(); }
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(stop)>(source, stop);
  ASTREAM_V2_END }
};

struct sum_op : ends_stream {
  template <class S, class T = owned<item_of<S>>>
  static auto run(S source, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<T>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      cancellation_token stop;
      typedef T as_total_t; using as_held = as_::variable<as_total_t, decltype((T()))>;
      union { as_::shown<as_held> total; };
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(stop)> stop)
        : source(source.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_ends_2ehpp, parameter_0_source, parameter_1_stop, local_1_outer = 0, await_0_line = 81,
        await_0_local = 1, await_1_line = 81, await_1_local = 1, member_0_total, member_1_as_5floop,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::stop)& stop = this->stop;
        switch (state) { case -1: break; default: goto as_enter_0; }
        {
          ::new (as_::at(this->total)) as_::cell<as_held>{[&]() -> as_held { return T(); }()};
        as_enter_0: as_total_t& total = as_::in(this->total);
          as_::privileged_guard as_guard{as_destroy, as_run, this->total}; if (as_run.resuming()) goto as_enter_1;
          {
            ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
          as_enter_1: as_::guard as_guard2{as_run, as_loop}; if (as_run.resuming()) goto as_enter_2;
            ::new (as_::at(as_pending)) decltype(as_pending){};
          as_enter_2: as_::guard as_guard3{as_run, as_pending};
            switch (as_run.resume) { case -1: break; case 0: goto as_enter_3; case 1: default: goto as_await_1; }
          as_enter_3: ASTREAM_TRY {
              if (as_run.resuming()) goto as_await_0;
              for (;;) {
              as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
                if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
                if (as_step == as_::step::end) break;
                auto&& item = as_::item_in_place(as_loop);
                total += detail::pass<item_of<S>>(item);
              }
            }
            ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
            as_finally:;
          as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
            as_pending.rethrow(as_run);
            if (as_pending.jump == 1) return as_run.finish();
          }

          { as_run.returning(), (std::move(total)); return as_run.finish(); }
        }
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(stop)>(source, stop);
  ASTREAM_V2_END }
};

/// Gives one item. `Rule::replaces(chosen, item)` says whether a later one takes its place.
template <class Rule> struct choose_op : ends_stream {
  template <class S, class T = owned<item_of<S>>>
  static auto run(S source, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<T>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      cancellation_token stop;
      union { std::optional<T> chosen; };
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(stop)> stop)
        : source(source.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_ends_2ehpp, parameter_0_source, parameter_1_stop, local_1_outer = 0, await_0_line = 92,
        await_0_local = 1, await_1_line = 92, await_1_local = 1, member_0_chosen, member_1_as_5floop,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::stop)& stop = this->stop; decltype(run_machine::chosen)& chosen = this->chosen;
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(chosen)) decltype(run_machine::chosen);
      as_enter_0: as_::privileged_guard as_guard{as_destroy, as_run, chosen}; if (as_run.resuming()) goto as_enter_1;
        {
          ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
        as_enter_1: as_::guard as_guard2{as_run, as_loop}; if (as_run.resuming()) goto as_enter_2;
          ::new (as_::at(as_pending)) decltype(as_pending){};
        as_enter_2: as_::guard as_guard3{as_run, as_pending};
          switch (as_run.resume) { case -1: break; case 0: goto as_enter_3; case 1: default: goto as_await_1; }
        as_enter_3: ASTREAM_TRY {
            if (as_run.resuming()) goto as_await_0;
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              auto&& item = as_::item_in_place(as_loop);
              if (!chosen || Rule::replaces(*chosen, item)) chosen.emplace(detail::keep<item_of<S>>(item));
            }
          }
          ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
          as_finally:;
        as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
          as_pending.rethrow(as_run);
          if (as_pending.jump == 1) return as_run.finish();
        }
        if (!chosen) detail::misuse(Rule::complaint);
        { as_run.returning(), (std::move(*chosen)); return as_run.finish(); }
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(stop)>(source, stop);
  ASTREAM_V2_END }
};
struct least {
  static constexpr const char* complaint = "astream: min() of an empty stream";
  template <class T, class U> static bool replaces(T& chosen, U& item) { return item < chosen; }
};
struct greatest {
  static constexpr const char* complaint = "astream: max() of an empty stream";
  template <class T, class U> static bool replaces(T& chosen, U& item) { return chosen < item; }
};
struct latest {
  static constexpr const char* complaint = "astream: last() of an empty stream";
  template <class T, class U> static bool replaces(T&, U&) { return true; }
};

struct first_op : ends_stream {
  template <class S>
  static auto run(S source, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<owned<item_of<S>>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(stop)> stop)
        : source(source.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_ends_2ehpp, parameter_0_source, parameter_1_stop, await_0_line = 115, await_0_local = 0,
        await_1_line = 115, await_1_local = 0, member_0_as_5floop,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::stop)& stop = this->stop;
        switch (state) { case -1: break; default: goto as_enter_0; }
        {
          ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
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
              { as_run.returning(), (detail::keep<item_of<S>>(item)); { as_pending.jump = 1; goto as_finally; } }
            }
          }
          ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
          as_finally:;
        as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
          as_pending.rethrow(as_run);
          if (as_pending.jump == 1) return as_run.finish();
        }

        detail::misuse("astream: first() of an empty stream");
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(stop)>(source, stop);
  ASTREAM_V2_END }
};

/// Gives `Decisive` as soon as the test does, and else its opposite.
template <bool Decisive> struct search_op : ends_stream {
  template <class S, class F>
  static auto run(S source, F test, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<bool>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };

    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      F test;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { item_call<F, S> frame; };
      union { as_::await_from<decltype(as_calls), decltype((frame.call(test, stop, as_::lvalue<as_item_t>())))> as_site; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(test)> test, as_::given<decltype(stop)> stop)
        : source(source.take()), test(test.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_ends_2ehpp, parameter_0_source, parameter_1_test, parameter_2_stop, await_0_line = 125,
        await_0_local = 0, local_2_outer = 0, local_3_outer = 2, await_1_line = 127, await_1_local = 3,
        await_2_line = 125, await_2_local = 0, member_0_as_5floop, member_2_item, member_3_frame, await_1_site = 4,
        member_4_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        bool as_test = false; as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::test)& test = this->test; decltype(run_machine::stop)& stop = this->stop;
        decltype(run_machine::frame)& frame = this->frame;
        switch (state) { case -1: break; default: goto as_enter_0; }
        {
          ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
        as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
          ::new (as_::at(as_pending)) decltype(as_pending){};
        as_enter_1: as_::guard as_guard2{as_run, as_pending};
          switch (as_run.resume) { case -1: break; case 0: case 1: goto as_enter_2; case 2: default: goto as_await_2; }
        as_enter_2: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_enter_5; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
            as_enter_5: as_item_t& item = as_::in(this->item);
              as_::privileged_guard as_guard3{as_destroy, as_run, this->item}; if (as_run.resuming()) goto as_enter_6;
              ::new (as_::at(frame)) decltype(run_machine::frame);
            as_enter_6: as_::privileged_guard as_guard4{as_destroy, as_run, frame};
              if (as_run.resuming()) goto as_enter_7;
              {
              as_enter_7: as_::guard as_guard5{as_run, as_site, as_run.past(1, -4)};
                if (as_run.resuming()) goto as_await_1;
                as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(test, stop, item)});
              as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
                if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
                as_test = static_cast<bool>(static_cast<bool>(as_site.result()) == Decisive);
              }
              if (as_test) {
                { as_run.give(Decisive); { as_pending.jump = 1; goto as_finally; } }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
          as_finally:;
        as_await_2: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(2);
          as_pending.rethrow(as_run);
          if (as_pending.jump == 1) return as_run.finish();
        }
        { as_run.give(!Decisive); return as_run.finish(); }
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(test), decltype(stop)>(source, test, stop);
  ASTREAM_V2_END }
};

struct contains_op : ends_stream {
  template <class S, class T>
  static auto run(S source, T wanted, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<bool>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      T wanted;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(wanted)> wanted, as_::given<decltype(stop)> stop)
        : source(source.take()), wanted(wanted.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_ends_2ehpp, parameter_0_source, parameter_1_wanted, parameter_2_stop, await_0_line = 136,
        await_0_local = 0, await_1_line = 136, await_1_local = 0, member_0_as_5floop,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::wanted)& wanted = this->wanted; decltype(run_machine::stop)& stop = this->stop;
        switch (state) { case -1: break; default: goto as_enter_0; }
        {
          ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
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
              if (item == wanted) { as_run.give(true); { as_pending.jump = 1; goto as_finally; } }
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
    return as_::make<as_result, run_machine, decltype(source), decltype(wanted), decltype(stop)>(source, wanted, stop);
  ASTREAM_V2_END }
};

} // namespace detail

/// `to<Container>()`: the items in a container, which reserves room from the source's size_hint.
template <class Container, class... As> auto to(As&&... arguments) {
  return detail::adaptor<detail::to_op<Container>, 0>()(std::forward<As>(arguments)...);
}
/// `to<std::vector>()`: the same, with the element type deduced.
template <template <class...> class Container, class... As> auto to(As&&... arguments) {
  return detail::adaptor<detail::to_deduced_op<Container>, 0>()(std::forward<As>(arguments)...);
}

/// `for_each(action)`: calls `action(item)` for each item.
inline constexpr detail::adaptor<detail::for_each_op, 1> for_each{};
/// `fold(total, combine)`: the last `total = combine(total, item)`.
inline constexpr detail::adaptor<detail::fold_op, 2> fold{};
inline constexpr detail::adaptor<detail::count_op, 0> count{};
/// `sum()`: adds the items to a value-initialized one, with `+=`.
inline constexpr detail::adaptor<detail::sum_op, 0> sum{};

// These four throw invalid_operation for an empty stream. Of equal items, the first is chosen.
inline constexpr detail::adaptor<detail::choose_op<detail::least>, 0> min{};
inline constexpr detail::adaptor<detail::choose_op<detail::greatest>, 0> max{};
inline constexpr detail::adaptor<detail::first_op, 0> first{};
inline constexpr detail::adaptor<detail::choose_op<detail::latest>, 0> last{};

// These three stop reading as soon as they know the answer.
inline constexpr detail::adaptor<detail::search_op<true>, 1> any_of{};
inline constexpr detail::adaptor<detail::search_op<false>, 1> all_of{};
inline constexpr detail::adaptor<detail::contains_op, 1> contains{};

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
