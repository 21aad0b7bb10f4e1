// Generated from runtime/operators/grouping.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Operators that remember items or their keys.
#ifndef ASTREAM_OPERATORS_GROUPING_HPP
#define ASTREAM_OPERATORS_GROUPING_HPP

#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/adaptor.hpp>
#include <astream/operators/errors.hpp>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <vector>

namespace astream {
namespace detail {

template <class S, class F> using key_of = owned<call_result<F, item_ref<S>>>;

/// Numbers keys in the order that they first appear. It hashes them if it can, and else sorts them.
template <class Key> class key_numbers {
public:
  /// The key's number, and whether it is new.
  template <class K> std::pair<std::size_t, bool> add(K&& key) {
    const auto [place, fresh] = numbers_.try_emplace(std::forward<K>(key), numbers_.size());
    return {place->second, fresh};
  }

private:
  std::conditional_t<std::is_default_constructible_v<std::hash<Key>>,
                     std::unordered_map<Key, std::size_t>, std::map<Key, std::size_t>>
      numbers_;
};

/// Leaves at least one item of a source that has any.
struct may_join_items {
  template <class... As> static size_bounds hint(size_bounds all, const As&...) {
    return {all.lower > 0 ? 1U : 0U, all.upper};
  }
};

struct distinct_op : may_join_items {
  template <class S, class F = item_itself>
  static auto
  run(S source, F key = {}, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    static constexpr auto as_read = [](auto&& as_of) -> as_::function_pointer<decltype((as_of.add))> { return as_of.add; };
    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      F key;
      cancellation_token stop;
      union { key_numbers<key_of<S, F>> seen; };
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { item_call<F, S> frame; };
      using as_pointer_t = decltype(as_::read_callee(as_read, seen)); union { as_::shown<as_pointer_t> as_pointer; };
      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
      union {
        as_::await_from<decltype(as_calls), decltype((frame.call(key, stop, as_::lvalue<as_item_t>())))> as_site;
        as_::shown<as_item2_t> as_item2;
      };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(key)> key, as_::given<decltype(stop)> stop)
        : source(source.take()), key(key.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, key, stop); }
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_grouping_2ehpp, parameter_0_source, parameter_1_key, parameter_2_stop, local_1_outer = 0,
        await_0_line = 46, await_0_local = 1, local_3_outer = 1, local_4_outer = 3, await_1_line = 48,
        await_1_local = 4, yield_4_line = 49, yield_4_local = 4, await_2_line = 46, await_2_local = 1, member_0_seen,
        member_1_as_5floop, member_3_item, member_4_frame, await_1_site = 6, member_6_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        bool as_test = false; as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::key)& key = this->key; decltype(run_machine::stop)& stop = this->stop;
        decltype(run_machine::seen)& seen = this->seen; decltype(run_machine::frame)& frame = this->frame;
        switch (state) { case -1: break; default: goto as_enter_0; }
        ::new (as_::at(seen)) decltype(run_machine::seen);
      as_enter_0: as_::privileged_guard as_guard{as_destroy, as_run, seen}; if (as_run.resuming()) goto as_enter_1;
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
            as_::privileged_guard as_guard4{as_destroy, as_run, this->item}; if (as_run.resuming()) goto as_enter_7;
            ::new (as_::at(frame)) decltype(run_machine::frame);
          as_enter_7: as_::privileged_guard as_guard5{as_destroy, as_run, frame};
            switch (as_run.resume) { case -1: break; case 1: goto as_enter_8; case -4: default: goto as_enter_9; }
            {
              struct as_callee { as_pointer_t add; };
            as_enter_8: as_::guard as_guard6{as_run, as_site, as_run.past(1, -4)};
              if (as_run.resuming()) goto as_await_1;
              ::new (as_::at(as_pointer)) as_pointer_t(as_::read_callee(as_read, seen));
              as_guard6.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(key, stop, item)});
            as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              as_test = static_cast<bool>(as_::callee<as_callee>(as_::in(as_pointer), seen).add(as_site.result()).second);
            }
            if (as_test) {
            as_enter_9: as_::privileged_guard as_guard7{as_destroy, as_run, as_item2, as_run.past(2, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard7.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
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
    return as_::make<as_result, run_machine, decltype(source), decltype(key), as_::cancellation<decltype(stop)>>(source, key, stop);
  ASTREAM_V2_END }
};

template <class Key, class K> bool replace_if_changed(std::optional<Key>& previous, K&& key) {
  if (previous && *previous == key) return false;
  previous.emplace(std::forward<K>(key));
  return true;
}

struct distinct_until_changed_op : may_join_items {
  template <class S, class F = item_itself>
  static auto
  run(S source, F key = {}, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<S>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine;
    auto as_move_next = [](as_::run<as_result>& as_run, decltype(source)&& source, decltype(key)&& key, decltype(stop)&& stop) -> as_::step {
      bool as_test = false;
      as_::step as_step{};
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        typedef std::optional<key_of<S, F>> as_previous_t;
        static constexpr as_::slot<as_previous_t> as_previous{as_::hoist<run_machine, 0, as_previous_t, 0>::offset};
        ::new (as_previous.at(as_run)) as_previous_t;
      as_enter_0: as_previous_t& previous = as_previous.in(as_run);
        as_::privileged_guard as_guard{as_destroy, as_run, as_previous.member(as_run)};
        if (as_run.resuming()) goto as_enter_1;
        {
          using as_loop_t = as_::loop<decltype((detail::upstream(source, stop)))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<run_machine, 1, as_loop_t, as_previous.end>::offset};
          ::new (as_loop.at(as_run)) as_loop_t{detail::upstream(source, stop)};
        as_enter_1: as_::guard as_guard2{as_run, as_loop.member(as_run)}; if (as_run.resuming()) goto as_enter_2;
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<run_machine, 2, as_pending_t, as_loop.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_2: as_::guard as_guard3{as_run, as_pending.member(as_run)};
          switch (as_run.resume) {
            case -1: break; case 0: case 1: case -4: goto as_enter_3; case 2: default: goto as_await_2;
          }
        as_enter_3: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_6; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.in(as_run).move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              typedef decltype((as_::item_in_place(as_loop.in(as_run)))) &&as_item_t;
              using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop.in(as_run))))>;
              static constexpr as_::slot<as_held> as_item{as_::hoist<run_machine, 3, as_held, as_pending.end>::offset};
              ::new (as_item.at(as_run)) as_::cell<as_held>{as_::item_in_place(as_loop.in(as_run))};
            as_enter_6: as_item_t& item = as_item.in(as_run);
              as_::privileged_guard as_guard4{as_destroy, as_run, as_item.member(as_run)};
              if (as_run.resuming()) goto as_enter_7;
              {
                typedef item_call<F, S> as_frame_t;
                static constexpr as_::slot<as_frame_t> as_frame{as_::hoist<run_machine, 4, as_frame_t, as_item.end>::offset};
                ::new (as_frame.at(as_run)) as_frame_t;
              as_enter_7: as_frame_t& frame = as_frame.in(as_run);
                as_::privileged_guard as_guard5{as_destroy, as_run, as_frame.member(as_run)};
                switch (as_run.resume) { case -1: break; case 1: goto as_enter_8; case -4: default: goto as_enter_9; }
                {
                  {
                    static constexpr auto as_probe = [](auto as_it) -> decltype(static_cast<void>(detail::replace_if_changed(as_it(), as_::awaited<decltype((frame.call(key, stop, item)))>()))) {};
                    static constexpr auto as_probe2 = [](auto as_it) -> decltype(static_cast<void>(detail::replace_if_changed({as_it()}, as_::awaited<decltype((frame.call(key, stop, item)))>()))) {};
                    using as_value_t = as_::taken<0, decltype(as_probe), as_::in_call<decltype(as_probe2)>, as_::not_known, decltype((previous))>;
                    static constexpr as_::temporary<as_value_t> as_value{};
                    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
                    using as_site_t = as_::await_from<decltype(as_calls), decltype((frame.call(key, stop, item)))>;
                    static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value)};
                    static_assert(as_::reserve<run_machine, 5, as_frame.end, as_site.size, as_site.alignment, as_::site_at<1, as_site_t, as_site.size>>::done);
                  as_enter_8: as_::privileged_guard as_guard6{as_destroy, as_run, as_value.member(as_run), as_run.past(1, -4)};
                    as_::guard as_guard7{as_run, as_site.member(as_run), as_run.past(1, -4)};
                    if (as_run.resuming()) goto as_await_1;
                    as_guard6.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{as_::convert<as_value_t>(previous)});
                    as_guard7.arm(::new (as_site.at(as_run)) as_site_t{frame.call(key, stop, item)});
                  as_await_1: if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(1);
                    if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                    as_test = static_cast<bool>(detail::replace_if_changed(as_value.from(as_run), as_site.in(as_run).result()));
                  }
                  if (as_test) {
                    {
                      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(item)))>;
                      static constexpr as_::temporary<as_item2_t> as_item2{};
                      static_assert(as_::reserve<run_machine, 6, as_frame.end, as_item2.size, as_item2.alignment>::done);
                    as_enter_9: as_::privileged_guard as_guard8{as_destroy, as_run, as_item2.member(as_run), as_run.past(2, -4)};
                      if (as_run.resuming()) goto as_yield_4;
                      as_guard8.arm(::new (as_item2.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<S>>(item); }()});
                      as_run.give(as_item2.from(as_run)); return as_run.suspend(-4);
                    as_yield_4: if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                    }
                  }
                }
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
        function_run, file_grouping_2ehpp, parameter_0_source, parameter_1_key, parameter_2_stop, local_1_outer = 0,
        await_0_line = 65, await_0_local = 1, local_3_outer = 1, local_4_outer = 3, await_1_line = 67,
        await_1_local = 4, yield_4_line = 68, yield_4_local = 4, await_2_line = 65, await_2_local = 1,
        member_0_previous, member_1_as_5floop, member_3_item, member_4_frame,
      };
      union as_locals {
        as_::member<run_machine, 0> previous;
        as_::member<run_machine, 1> as_loop;
        as_::member<run_machine, 2> as_pending;
        as_::member<run_machine, 3> item;
        as_::member<run_machine, 4> frame;
        as_::member<run_machine, 5> as_temporaries;
        as_::member<run_machine, 6> as_temporaries2;
        as_::notes<astream_notes> as_for_gdb;
      };
      as_::unbuilt<as_locals> locals;
      using astream_waits = as_::waits<run_machine, 1, 5>;
      static constexpr int yields() { return 1; }
      static const char* name() { return "run"; }
    };
    return as_::kick_off<as_result, run_machine, decltype(source), decltype(key), as_::cancellation<decltype(stop)>>(as_move_next, source, key, stop);
  ASTREAM_V2_END }
};

template <class Table, class S, class F>
auto fill_table(Table& table, S& source, F& key,
                                   const cancellation_token& stop) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_task<>;
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct fill_table_machine {
    int state = -3;
    as_::current<as_result> current;
    Table& table;
    S& source;
    F& key;
    const cancellation_token& stop;
    union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
    typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
    using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
    union { as_::shown<as_held> item; };
    union { item_call<F, S> frame; };
    union { as_::await_from<decltype(as_calls), decltype((frame.call(key, stop, as_::lvalue<as_item_t>())))> as_site; };
    typedef key_of<S, F> as_name_t; using as_held2 = as_::variable<as_name_t, decltype((as_site.result()))>;
    union { as_::shown<as_held2> name; };
    fill_table_machine(as_::given<decltype(table)> table, as_::given<decltype(source)> source, as_::given<decltype(key)> key, as_::given<decltype(stop)> stop)
      : table(table.take()), source(source.take()), key(key.take()), stop(stop.take()) {} ~fill_table_machine() {}
    static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"fill_table", 0}; }
    enum class astream_notes {
      function_fill_5ftable, file_grouping_2ehpp, parameter_0_table, parameter_1_source, parameter_2_key,
      parameter_3_stop, await_0_line = 76, await_0_local = 0, local_2_outer = 0, local_3_outer = 2, await_1_line = 78,
      await_1_local = 3, local_5_outer = 3, await_2_line = 76, await_2_local = 0, member_0_as_5floop, member_2_item,
      member_3_frame, await_1_site = 4, member_4_as_5fsite, member_5_name,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{}; decltype(fill_table_machine::table)& table = this->table;
      decltype(fill_table_machine::source)& source = this->source; decltype(fill_table_machine::key)& key = this->key;
      decltype(fill_table_machine::stop)& stop = this->stop; decltype(fill_table_machine::frame)& frame = this->frame;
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
            as_::guard as_guard3{as_run, this->item}; if (as_run.resuming()) goto as_enter_6;
            {
              ::new (as_::at(frame)) decltype(fill_table_machine::frame);
            as_enter_6: as_::guard as_guard4{as_run, frame}; if (as_run.resuming()) goto as_enter_7;
              {
              as_enter_7: as_::guard as_guard5{as_run, as_site, as_run.past(1, -4)};
                if (as_run.resuming()) goto as_await_1;
                as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(key, stop, item)});
              as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
                if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
                ::new (as_::at(this->name)) as_::cell<as_held2>{[&]() -> as_held2 { return as_site.result(); }()};
              }
              as_name_t& name = as_::in(this->name);
              as_::guard as_guard6{as_run, this->name};
              table.add(std::move(name), detail::keep<item_of<S>>(item));
            }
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
  return as_::make<as_result, fill_table_machine, decltype(table), decltype(source), decltype(key), decltype(stop)>(table, source, key, stop);
ASTREAM_V2_END }

/// Reads the whole source into a `Table`, and then gives that table's rows.
///
/// After an error the rows are those of a part of the source, and so the error is thrown even at a
/// consumer that stops early: it must not take the first row for that of the whole.
template <class Table, class S, class F>
auto
table_rows(S source, F key, typename Table::options options,
           cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<typename Table::row>;
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct table_rows_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    S source;
    F key;
    typename Table::options options;
    cancellation_token stop;
    typedef Table as_table_t;
    union { as_::shown<as_table_t> table; };
    union { held_error error; };
    using as_value_t = decltype((detail::fill_table(as_::lvalue<as_table_t>(), source, key, stop)));
    union { as_::shown<as_value_t> as_value; 
    as_::pending as_pending; 
    };
    union {
      as_::await_from<decltype(as_calls), decltype((detail::note_error(as_::from(as_value), error)))> as_site;
      late_items late;
    };
    std::size_t i;
    union { const late_items::holding rest; };
    using as_value2_t = decltype((as_::lvalue<as_table_t>()[i])); union { as_::shown<as_value2_t> as_value2; };
    using as_item_t = as_::yielded<as_::item<as_result>, decltype((std::move(as_::from(as_value2))))>;
    union { as_::shown<as_item_t> as_item; };
    table_rows_machine(as_::given<decltype(source)> source, as_::given<decltype(key)> key, as_::given<decltype(options)> options, as_::given<decltype(stop)> stop)
      : source(source.take()), key(key.take()), options(options.take()), stop(stop.take()) {} ~table_rows_machine() {}
    auto astream_parameters() { return as_::tie(source, key, options, stop); }
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"table_rows", 1}; }
    enum class astream_notes {
      function_table_5frows, file_grouping_2ehpp, parameter_0_source, parameter_1_key, parameter_2_options,
      parameter_3_stop, local_1_outer = 0, await_0_line = 93, await_0_local = 1, local_5_outer = 1, local_6_outer = 5,
      local_7_outer = 6, yield_4_line = 99, yield_4_local = 7, member_0_table, member_1_error, await_0_site = 3,
      member_3_as_5fsite, member_5_late, member_6_i, member_7_rest,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      decltype(table_rows_machine::source)& source = this->source; decltype(table_rows_machine::key)& key = this->key;
      decltype(table_rows_machine::options)& options = this->options;
      decltype(table_rows_machine::stop)& stop = this->stop; decltype(table_rows_machine::error)& error = this->error;
      decltype(table_rows_machine::late)& late = this->late; decltype(table_rows_machine::i)& i = this->i;
      decltype(table_rows_machine::rest)& rest = this->rest;
      switch (state) { case -1: break; default: goto as_enter_0; }
      {
        ::new (as_::at(this->table)) as_table_t;
      as_enter_0: as_table_t& table = as_::in(this->table);
        as_::guard as_guard{as_run, this->table}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(error)) decltype(table_rows_machine::error);
      as_enter_1: as_::guard as_guard2{as_run, error};
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_2; case -4: default: goto as_enter_3; }
        {
        as_enter_2: as_::guard as_guard3{as_run, as_value, as_run.past(0, -4)};
          as_::guard as_guard4{as_run, as_site, as_run.past(0, -4)}; if (as_run.resuming()) goto as_await_0;
          as_guard3.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{detail::fill_table(table, source, key, stop)});
          as_guard4.arm(::new (as_::at(as_site)) decltype(as_site){detail::note_error(as_::from(as_value), error)});
        as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
          static_cast<void>(as_site.result());
        }
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_3: as_::guard as_guard5{as_run, as_pending}; if (as_run.resuming()) goto as_enter_5;
        goto as_guarded;
        as_finally:;
        ASTREAM_TRY {
          detail::rethrow_if_set(error);
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        goto as_done;
        as_guarded:;
      as_enter_5: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_6;
          table.finish(options);
          ::new (as_::at(late)) decltype(table_rows_machine::late)(stop);
        as_enter_6: as_::guard as_guard6{as_run, late}; if (as_run.resuming()) goto as_enter_7;
          i = 0;
          for (; i < table.size(); ++i) {
            ::new (as_::at(rest)) decltype(table_rows_machine::rest)(late, table.size() - i - 1);
          as_enter_7: as_::guard as_guard7{as_run, rest}; 
    as_::guard as_guard8{as_run, as_value2, as_run.past(1, -4)};
            as_::guard as_guard9{as_run, as_item, as_run.past(1, -4)}; if (as_run.resuming()) goto as_yield_4;
            as_guard8.arm(::new (as_::at(as_value2)) as_::cell<as_value2_t>{table[i]});
            as_guard9.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return std::move(as_::from(as_value2)); }()});
            as_run.give(as_::from(as_item)); return as_run.suspend(-4);
          as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        goto as_finally;
        as_done:;
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
        return as_run.fall_off();
      }
    }
  };
  return as_::make<as_result, table_rows_machine, decltype(source), decltype(key), decltype(options), as_::cancellation<decltype(stop)>>(source, key, options, stop);
ASTREAM_V2_END }

template <class Key, class T> class group_table {
public:
  using row = std::pair<Key, std::vector<T>>;
  struct options {};

  void add(Key&& name, T&& item) {
    const std::pair<std::size_t, bool> found = numbers_.add(name);
    if (found.second) groups_.emplace_back(std::move(name), std::vector<T>());
    groups_[found.first].second.push_back(std::move(item));
  }
  void finish(options) const noexcept {}
  std::size_t size() const noexcept { return groups_.size(); }
  row& operator[](std::size_t position) noexcept { return groups_[position]; }

private:
  std::vector<row> groups_;
  key_numbers<Key> numbers_;
};

struct group_by_op : may_join_items, stores_items {
  template <class S, class F> static auto run(S source, F key, cancellation_token stop = {}) {
    using table = group_table<key_of<S, F>, owned<item_of<S>>>;
    return detail::table_rows<table>(std::move(source), std::move(key), {}, std::move(stop));
  }
};

template <class Key, class T, class Less> class sorted_table {
public:
  using row = T;
  using options = Less;

  void add(Key&& name, T&& item) {
    items_.push_back(std::move(item));
    places_.emplace_back(std::move(name), items_.size() - 1);
  }
  /// Equal keys keep their order.
  void finish(Less& less) {
    std::sort(places_.begin(), places_.end(), [&less](const auto& a, const auto& b) {
      return less(a.first, b.first) || (a.second < b.second && !less(b.first, a.first));
    });
  }
  std::size_t size() const noexcept { return places_.size(); }
  decltype(auto) operator[](std::size_t position) { return items_[places_[position].second]; }

private:
  std::vector<T> items_;
  std::vector<std::pair<Key, std::size_t>> places_;
};

struct order_by_op : keeps_size, stores_items {
  template <class S, class F, class Less = std::less<>>
  static auto run(S source, F key, Less less = {}, cancellation_token stop = {}) {
    using table = sorted_table<key_of<S, F>, owned<item_of<S>>, Less>;
    return detail::table_rows<table>(std::move(source), std::move(key), std::move(less),
                                     std::move(stop));
  }
};

template <class S>
auto
chunks(S source, std::size_t size, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2;
  using as_result = 
    inline_enumerable<std::vector<owned<item_of<S>>>>;
  struct chunks_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    S source;
    std::size_t size;
    cancellation_token stop;
    union { std::vector<owned<item_of<S>>> batch; };
    union { held_error error; };
    using as_item3_t = as_::yielded<as_::item<as_result>, decltype((std::move(batch)))>;
    union { as_::loop<decltype((detail::until_error(source, error, stop)))> as_loop; 
    as_::shown<as_item3_t> as_item3; 
    };
    union { as_::pending as_pending; }; typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
    using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
    union { as_::shown<as_held> item; };
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((std::move(batch)))>;
    union { as_::shown<as_item2_t> as_item2; };
    chunks_machine(as_::given<decltype(source)> source, as_::given<decltype(size)> size, as_::given<decltype(stop)> stop)
      : source(source.take()), size(size.take()), stop(stop.take()) {} ~chunks_machine() {}
    auto astream_parameters() { return as_::tie(source, size, stop); }
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"chunks", 2}; }
    enum class astream_notes {
      function_chunks, file_grouping_2ehpp, parameter_0_source, parameter_1_size, parameter_2_stop, local_1_outer = 0,
      local_2_outer = 1, await_0_line = 166, await_0_local = 2, local_4_outer = 2, yield_4_line = 169,
      yield_4_local = 4, await_1_line = 166, await_1_local = 2, yield_5_line = 173, yield_5_local = 1, member_0_batch,
      member_1_error, member_2_as_5floop, member_4_item,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{}; decltype(chunks_machine::source)& source = this->source;
      decltype(chunks_machine::size)& size = this->size; decltype(chunks_machine::stop)& stop = this->stop;
      decltype(chunks_machine::batch)& batch = this->batch; decltype(chunks_machine::error)& error = this->error;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(batch)) decltype(chunks_machine::batch);
    as_enter_0: as_::guard as_guard{as_run, batch}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(error)) decltype(chunks_machine::error);
    as_enter_1: as_::guard as_guard2{as_run, error};
      switch (as_run.resume) {
        case -1: break; case 0: case -4: case 1: goto as_enter_2; case -5: default: goto as_enter_3;
      }
      {
        ::new (as_::at(as_loop)) decltype(as_loop){detail::until_error(source, error, stop)};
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
            as_::guard as_guard5{as_run, this->item}; if (as_run.resuming()) goto as_enter_9;
            batch.push_back(detail::keep<item_of<S>>(item));
            if (batch.size() < size) continue;
            {
            as_enter_9: as_::guard as_guard6{as_run, as_item2, as_run.past(1, -4)};
              if (as_run.resuming()) goto as_yield_4;
              as_guard6.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{std::move(batch)});
              as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
            }
            batch.clear();
            batch.reserve(size);
            // not for the first: `size` may be far more than the source has
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      if (!batch.empty()) {
      as_enter_3: as_::guard as_guard7{as_run, as_item3, as_run.past(2, -5)}; if (as_run.resuming()) goto as_yield_5;
        as_guard7.arm(::new (as_::at(as_item3)) as_::cell<as_item3_t>{std::move(batch)});
        as_run.give(as_::from(as_item3)); return as_run.suspend(-5);
      as_yield_5: if (as_run.stops()) return as_run.finish();
      }
      detail::rethrow_if_set(error);
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, chunks_machine, decltype(source), decltype(size), as_::cancellation<decltype(stop)>>(source, size, stop);
ASTREAM_V2_END }

struct chunk_op {
  static size_bounds hint(size_bounds all, item_count size) {
    const std::size_t each = size.positive("astream: chunk needs a size above 0");
    if (all == size_bounds::endless()) return all;
    const auto needed = [each](std::size_t n) { return n / each + (n % each != 0); };
    if (!all.upper) return {needed(all.lower)};
    return {needed(all.lower), needed(*all.upper)};
  }
  template <class S> static auto run(S source, item_count size) {
    return detail::chunks(std::move(source), size.value);
  }
};

} // namespace detail

/// `distinct(key = item)`: the first item with each key.
inline constexpr detail::adaptor<detail::distinct_op, 0> distinct{};
/// `distinct_until_changed(key = item)`: the first item of each run of equal keys.
inline constexpr detail::adaptor<detail::distinct_until_changed_op, 0> distinct_until_changed{};
/// `group_by(key)`: reads the whole source, and gives pairs of a key and a vector of its items.
inline constexpr detail::adaptor<detail::group_by_op, 1> group_by{};
/// `order_by(key, less = <)`: reads the whole source, and gives its items stably sorted.
inline constexpr detail::adaptor<detail::order_by_op, 1> order_by{};
/// `chunk(n)`: vectors of n items; the last may be shorter.
inline constexpr detail::adaptor<detail::chunk_op, 1> chunk{};

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
