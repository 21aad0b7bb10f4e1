// Generated from runtime/operators/mapping.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Operators that make new items from each item, or look at it.
#ifndef ASTREAM_OPERATORS_MAPPING_HPP
#define ASTREAM_OPERATORS_MAPPING_HPP

#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/sources.hpp>

namespace astream {
namespace detail {

/// Two functions, because only one with a single place to wait is fused into its consumer.
struct transform_op : keeps_size {
  template <class S, class F, if_async_call<false, F, item_of<S>> = 0>
  static auto
  run(S source, F map, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2;
    using as_result = 
    inline_enumerable<call_result<F, item_of<S>>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      F map;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { call_frame<F, item_of<S>> frame; };
      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((frame.call_directly(map, stop, as_::lvalue<as_item_t>())))>;
      union { as_::shown<as_item2_t> as_item2; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(map)> map, as_::given<decltype(stop)> stop)
        : source(source.take()), map(map.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, map, stop); }
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_mapping_2ehpp, parameter_0_source, parameter_1_map, parameter_2_stop, await_0_line = 16,
        await_0_local = 0, local_2_outer = 0, local_3_outer = 2, yield_4_line = 18, yield_4_local = 3,
        await_1_line = 16, await_1_local = 0, member_0_as_5floop, member_2_item, member_3_frame,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::map)& map = this->map; decltype(run_machine::stop)& stop = this->stop;
        decltype(run_machine::frame)& frame = this->frame;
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
            ::new (as_::at(frame)) decltype(run_machine::frame);
          as_enter_6: as_::privileged_guard as_guard4{as_destroy, as_run, frame};
            as_::privileged_guard as_guard5{as_destroy, as_run, as_item2, as_run.past(1, -4)};
            if (as_run.resuming()) goto as_yield_4;
            as_guard5.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return frame.call_directly(map, stop, item); }()});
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
    return as_::make<as_result, run_machine, decltype(source), decltype(map), as_::cancellation<decltype(stop)>>(source, map, stop);
  ASTREAM_V2_END }
  template <class S, class F, if_async_call<true, F, item_of<S>> = 0>
  static auto
  run(S source, F map, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2;
    using as_result = 
    inline_enumerable<call_result<F, item_of<S>>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      F map;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { call_frame<F, item_of<S>> frame; };
      union { as_::await_from<decltype(as_calls), decltype((frame.call(map, stop, as_::lvalue<as_item_t>())))> as_site; };
      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((as_site.result()))>;
      union { as_::shown<as_item2_t> as_item2; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(map)> map, as_::given<decltype(stop)> stop)
        : source(source.take()), map(map.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, map, stop); }
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_mapping_2ehpp, parameter_0_source, parameter_1_map, parameter_2_stop, await_0_line = 24,
        await_0_local = 0, local_2_outer = 0, local_3_outer = 2, await_1_line = 26, await_1_local = 3,
        yield_4_line = 26, yield_4_local = 3, await_2_line = 24, await_2_local = 0, member_0_as_5floop, member_2_item,
        member_3_frame, await_1_site = 4, member_4_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::map)& map = this->map; decltype(run_machine::stop)& stop = this->stop;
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
            as_::guard as_guard5{as_run, as_site, as_run.past(1, -4)};
            as_::privileged_guard as_guard6{as_destroy, as_run, as_item2, as_run.past(2, -4)};
            switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_yield_4; }
            as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(map, stop, item)});
          as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            as_guard6.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return as_site.result(); }()});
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
    return as_::make<as_result, run_machine, decltype(source), decltype(map), as_::cancellation<decltype(stop)>>(source, map, stop);
  ASTREAM_V2_END }
};

struct flat_map_op : unknown_size {
  template <class S, class F, class Inner = returned_source<F, item_of<S>>>
  static auto
  run(S source, F expand, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<item_of<Inner>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine;
    auto as_move_next = [](as_::run<as_result>& as_run, decltype(source)&& source, decltype(expand)&& expand, decltype(stop)&& stop) -> as_::step {
      as_::step as_step{};
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        // The elements of a container are in hand, so they all come before a cancellation.
        static constexpr bool in_hand = is_in_memory<Inner>;
        typedef const cancellation_token as_none_t;
        static constexpr as_::slot<as_none_t> as_none{as_::hoist<run_machine, 0, as_none_t, 0>::offset};
        ::new (as_none.at(as_run)) as_none_t;
      as_enter_0: as_none_t& none = as_none.in(as_run);
        as_::privileged_guard as_guard{as_destroy, as_run, as_none.member(as_run)};
        if (as_run.resuming()) goto as_enter_1;
        typedef late_items as_late_t;
        static constexpr as_::slot<as_late_t> as_late{as_::hoist<run_machine, 1, as_late_t, as_none.end>::offset};
        ::new (as_late.at(as_run)) as_late_t(in_hand ? stop : none);
      as_enter_1: as_late_t& late = as_late.in(as_run);
        as_::privileged_guard as_guard2{as_destroy, as_run, as_late.member(as_run)};
        if (as_run.resuming()) goto as_enter_2;
        {
          using as_loop_t = as_::loop<decltype((detail::upstream(source, stop)))>;
          static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<run_machine, 2, as_loop_t, as_late.end>::offset};
          ::new (as_loop.at(as_run)) as_loop_t{detail::upstream(source, stop)};
        as_enter_2: as_::guard as_guard3{as_run, as_loop.member(as_run)}; if (as_run.resuming()) goto as_enter_3;
          using as_pending_t = as_::pending;
          static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<run_machine, 3, as_pending_t, as_loop.end>::offset};
          ::new (as_pending.at(as_run)) as_pending_t{};
        as_enter_3: as_::guard as_guard4{as_run, as_pending.member(as_run)};
          switch (as_run.resume) {
            case -1: break; case 0: case 1: case 2: case -4: case 3: case 4: case -5: case 5: goto as_enter_4;
            case 6: default: goto as_await_6;
          }
        as_enter_4: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_7; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.in(as_run).move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
              if (as_step == as_::step::end) break;
              typedef decltype((as_::item_in_place(as_loop.in(as_run)))) &&as_item_t;
              using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop.in(as_run))))>;
              static constexpr as_::slot<as_held> as_item{as_::hoist<run_machine, 4, as_held, as_pending.end>::offset};
              ::new (as_item.at(as_run)) as_::cell<as_held>{as_::item_in_place(as_loop.in(as_run))};
            as_enter_7: as_item_t& item = as_item.in(as_run);
              as_::privileged_guard as_guard5{as_destroy, as_run, as_item.member(as_run)};
              if (as_run.resuming()) goto as_enter_8;
              {
                typedef call_frame<F, item_of<S>> as_frame_t;
                static constexpr as_::slot<as_frame_t> as_frame{as_::hoist<run_machine, 5, as_frame_t, as_item.end>::offset};
                ::new (as_frame.at(as_run)) as_frame_t;
              as_enter_8: as_frame_t& frame = as_frame.in(as_run);
                as_::privileged_guard as_guard6{as_destroy, as_run, as_frame.member(as_run)};
                if (as_run.resuming()) goto as_enter_9;
                typedef call_awaitable<F, item_of<S>> as_call_t;
                using as_held2 = as_::variable<as_call_t, decltype((frame.call(expand, stop, item)))>;
                static constexpr as_::slot<as_held2> as_call{as_::hoist<run_machine, 6, as_held2, as_frame.end>::offset};
                ::new (as_call.at(as_run)) as_::cell<as_held2>{[&]() -> as_held2 { return frame.call(expand, stop, item); }()};
              as_enter_9: as_call_t& call = as_call.in(as_run);
                as_::privileged_guard as_guard7{as_destroy, as_run, as_call.member(as_run)};
                switch (as_run.resume) { case -1: break; case 1: goto as_enter_10; default: goto as_enter_11; }
                // it may lend its result
                typedef Inner as_parts_t;
                static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
                using as_site_t = as_::await_from<decltype(as_calls), decltype((std::forward<as_call_t>(call)))>;
                static constexpr as_::temporary<as_site_t> as_site{};
                using as_value_t = decltype((as_site.in(as_run).result()));
                static constexpr as_::temporary<as_value_t> as_value{as_::extent(as_site)};
                using as_held3 = as_::variable<as_parts_t, decltype((detail::hold_stream_or_range(as_value.from(as_run))))>;
                static constexpr as_::slot<as_held3> as_parts{as_::hoist<run_machine, 7, as_held3, as_call.end>::offset};
                {
                  static_assert(as_::reserve<run_machine, 8, as_parts.end, as_value.size, as_value.alignment, as_::site_at<1, as_site_t, as_site.size>>::done);
                as_enter_10: as_::guard as_guard8{as_run, as_site.member(as_run), as_run.past(1, -4)};
                  as_::privileged_guard as_guard9{as_destroy, as_run, as_value.member(as_run), as_run.past(2, -4)};
                  if (as_run.resuming()) goto as_await_1;
                  as_guard8.arm(::new (as_site.at(as_run)) as_site_t{std::forward<as_call_t>(call)});
                as_await_1: if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(1);
                  if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                  as_guard9.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{as_site.in(as_run).result()});
                  ::new (as_parts.at(as_run)) as_::cell<as_held3>{[&]() -> as_held3 { return detail::hold_stream_or_range(as_value.from(as_run)); }()};
                }
              as_enter_11: as_parts_t& parts = as_parts.in(as_run);
                as_::privileged_guard as_guard10{as_destroy, as_run, as_parts.member(as_run)};
                if (as_run.resuming()) goto as_enter_13;
              as_enter_13: if constexpr (in_hand) {
                  if (as_run.resuming()) goto as_enter_14;
                  typedef std::optional<std::size_t> as_left2_t;
                  static constexpr as_::slot<as_left2_t> as_left2{as_::hoist<run_machine, 9, as_left2_t, as_parts.end>::offset};
                  ::new (as_left2.at(as_run)) as_::cell<as_left2_t>{[&]() -> as_left2_t { return parts.size_hint().upper; }()};
                as_enter_14: as_left2_t& left = as_left2.in(as_run);
                  as_::privileged_guard as_guard11{as_destroy, as_run, as_left2.member(as_run)};
                  if (as_run.resuming()) goto as_enter_15;
                  late.took_item();
                  late.count_again();
                  {
                    using as_loop2_t = as_::loop<decltype((detail::upstream<keeps_pace<S>>(parts, none)))>;
                    static constexpr as_::slot<as_loop2_t> as_loop2{as_::hoist<run_machine, 10, as_loop2_t, as_left2.end>::offset};
                    ::new (as_loop2.at(as_run)) as_loop2_t{detail::upstream<keeps_pace<S>>(parts, none)};
                  as_enter_15: as_::guard as_guard12{as_run, as_loop2.member(as_run)};
                    if (as_run.resuming()) goto as_enter_16;
                    using as_pending2_t = as_::pending;
                    static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<run_machine, 11, as_pending2_t, as_loop2.end>::offset};
                    ::new (as_pending2.at(as_run)) as_pending2_t{};
                  as_enter_16: as_::guard as_guard13{as_run, as_pending2.member(as_run)};
                    switch (as_run.resume) {
                      case -1: break; case 2: case -4: goto as_enter_17; case 3: default: goto as_await_3;
                    }
                  as_enter_17: ASTREAM_TRY {
                      switch (as_run.resume) {
                        case -1: break; case 2: goto as_await_2; case -4: default: goto as_enter_20;
                      }
                      for (;;) {
                      as_await_2: if (!as_::over(as_step = as_loop2.in(as_run).move(as_run))) return as_run.suspend(2);
                        if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                        if (as_step == as_::step::end) break;
                        typedef decltype((as_::item_in_place(as_loop2.in(as_run)))) &&as_part_t;
                        using as_held4 = as_::variable<as_part_t, decltype((as_::item_in_place(as_loop2.in(as_run))))>;
                        static constexpr as_::slot<as_held4> as_part{as_::hoist<run_machine, 12, as_held4, as_pending2.end>::offset};
                        ::new (as_part.at(as_run)) as_::cell<as_held4>{as_::item_in_place(as_loop2.in(as_run))};
                      as_enter_20: as_part_t& part = as_part.in(as_run);
                        as_::privileged_guard as_guard14{as_destroy, as_run, as_part.member(as_run)};
                        if (as_run.resuming()) goto as_enter_21;
                        {
                          if (!left) late.count_again();
                          // with no size, it asks for one move at a time
                          typedef const late_items::holding as_rest_t;
                          static constexpr as_::slot<as_rest_t> as_rest{as_::hoist<run_machine, 13, as_rest_t, as_part.end>::offset};
                          ::new (as_rest.at(as_run)) as_rest_t(late, left ? --*left : 1);
                        as_enter_21: as_rest_t& rest = as_rest.in(as_run);
                          as_::privileged_guard as_guard15{as_destroy, as_run, as_rest.member(as_run)};
                          if (as_run.resuming()) goto as_enter_22;
                          {
                            using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<Inner>>(part)))>;
                            static constexpr as_::temporary<as_item2_t> as_item2{};
                            static_assert(as_::reserve<run_machine, 14, as_rest.end, as_item2.size, as_item2.alignment>::done);
                          as_enter_22: as_::privileged_guard as_guard16{as_destroy, as_run, as_item2.member(as_run), as_run.past(3, -4)};
                            if (as_run.resuming()) goto as_yield_4;
                            as_guard16.arm(::new (as_item2.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass<item_of<Inner>>(part); }()});
                            as_run.give(as_item2.from(as_run)); return as_run.suspend(-4);
                          as_yield_4: if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                          }
                        }
                      }
                    }
                    ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
                    as_finally2:;
                  as_await_3: if (!as_loop2.in(as_run).dispose(as_run)) return as_run.suspend(3);
                    if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                    as_pending2.in(as_run).rethrow(as_run);
                    if (as_pending2.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
                  }
                  late.throw_if_cancelled_and_drained();
                }
                else {
                  if (as_run.resuming()) goto as_enter_24;
                  {
                    using as_loop3_t = as_::loop<decltype((detail::upstream<keeps_pace<S>>(parts, stop)))>;
                    static constexpr as_::slot<as_loop3_t> as_loop3{as_::hoist<run_machine, 15, as_loop3_t, as_parts.end>::offset};
                    ::new (as_loop3.at(as_run)) as_loop3_t{detail::upstream<keeps_pace<S>>(parts, stop)};
                  as_enter_24: as_::guard as_guard17{as_run, as_loop3.member(as_run)};
                    if (as_run.resuming()) goto as_enter_25;
                    using as_pending3_t = as_::pending;
                    static constexpr as_::slot<as_pending3_t> as_pending3{as_::hoist<run_machine, 16, as_pending3_t, as_loop3.end>::offset};
                    ::new (as_pending3.at(as_run)) as_pending3_t{};
                  as_enter_25: as_::guard as_guard18{as_run, as_pending3.member(as_run)};
                    switch (as_run.resume) {
                      case -1: break; case 4: case -5: goto as_enter_26; case 5: default: goto as_await_5;
                    }
                  as_enter_26: ASTREAM_TRY {
                      switch (as_run.resume) {
                        case -1: break; case 4: goto as_await_4; case -5: default: goto as_enter_29;
                      }
                      for (;;) {
                      as_await_4: if (!as_::over(as_step = as_loop3.in(as_run).move(as_run))) return as_run.suspend(4);
                        if (as_run.abandoning()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
                        if (as_step == as_::step::end) break;
                        typedef decltype((as_::item_in_place(as_loop3.in(as_run)))) &&as_part2_t;
                        using as_held5 = as_::variable<as_part2_t, decltype((as_::item_in_place(as_loop3.in(as_run))))>;
                        static constexpr as_::slot<as_held5> as_part2{as_::hoist<run_machine, 17, as_held5, as_pending3.end>::offset};
                        ::new (as_part2.at(as_run)) as_::cell<as_held5>{as_::item_in_place(as_loop3.in(as_run))};
                      as_enter_29: as_part2_t& part = as_part2.in(as_run);
                        as_::privileged_guard as_guard19{as_destroy, as_run, as_part2.member(as_run)};
                        if (as_run.resuming()) goto as_enter_30;
                        {
                          {
                            using as_item3_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<Inner>>(part)))>;
                            static constexpr as_::temporary<as_item3_t> as_item3{};
                            static_assert(as_::reserve<run_machine, 18, as_part2.end, as_item3.size, as_item3.alignment>::done);
                          as_enter_30: as_::privileged_guard as_guard20{as_destroy, as_run, as_item3.member(as_run), as_run.past(5, -5)};
                            if (as_run.resuming()) goto as_yield_5;
                            as_guard20.arm(::new (as_item3.at(as_run)) as_::cell<as_item3_t>{[&]() -> as_item3_t { return detail::pass<item_of<Inner>>(part); }()});
                            as_run.give(as_item3.from(as_run)); return as_run.suspend(-5);
                          as_yield_5: if (as_run.stops()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
                          }
                        }
                      }
                    }
                    ASTREAM_CATCH_ALL { as_pending3.in(as_run).keep_current_exception(); }
                    as_finally3:;
                  as_await_5: if (!as_loop3.in(as_run).dispose(as_run)) return as_run.suspend(5);
                    if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                    as_pending3.in(as_run).rethrow(as_run);
                    if (as_pending3.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
                  }

                }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
          as_finally:;
        as_await_6: if (!as_loop.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(6);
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
        function_run, file_mapping_2ehpp, parameter_0_source, parameter_1_expand, parameter_2_stop, local_1_outer = 0,
        local_2_outer = 1, await_0_line = 39, await_0_local = 2, local_4_outer = 2, local_5_outer = 4,
        local_6_outer = 5, await_1_line = 42, await_1_local = 6, local_9_outer = 6, local_10_outer = 9,
        local_11_outer = 10, await_2_line = 47, await_2_local = 11, local_13_outer = 11, local_14_outer = 13,
        yield_4_line = 50, yield_4_local = 14, await_3_line = 47, await_3_local = 11, local_16_outer = 9,
        await_4_line = 54, await_4_local = 16, local_18_outer = 16, yield_5_line = 55, yield_5_local = 18,
        await_5_line = 54, await_5_local = 16, await_6_line = 39, await_6_local = 2, member_0_none, member_1_late,
        member_2_as_5floop, member_4_item, member_5_frame, member_6_call, member_9_parts, member_10_left,
        member_11_as_5floop2, member_13_part, member_14_rest, member_16_as_5floop3, member_18_part_5f17,
        variable_18_part,
      };
      union as_locals {
        as_::member<run_machine, 0> none;
        as_::member<run_machine, 1> late;
        as_::member<run_machine, 2> as_loop;
        as_::member<run_machine, 3> as_pending;
        as_::member<run_machine, 4> item;
        as_::member<run_machine, 5> frame;
        as_::member<run_machine, 6> call;
        as_::member<run_machine, 7> parts;
        as_::member<run_machine, 8> as_temporaries;
        as_::member<run_machine, 9> left;
        as_::member<run_machine, 10> as_loop2;
        as_::member<run_machine, 11> as_pending2;
        as_::member<run_machine, 12> part;
        as_::member<run_machine, 13> rest;
        as_::member<run_machine, 14> as_temporaries2;
        as_::member<run_machine, 15> as_loop3;
        as_::member<run_machine, 16> as_pending3;
        as_::member<run_machine, 17> part_17;
        as_::member<run_machine, 18> as_temporaries3;
        as_::notes<astream_notes> as_for_gdb;
      };
      as_::unbuilt<as_locals> locals;
      using astream_waits = as_::waits<run_machine, 2, 8, 10, 15>;
      static constexpr int yields() { return 2; }
      static const char* name() { return "run"; }
    };
    return as_::kick_off<as_result, run_machine, decltype(source), decltype(expand), as_::cancellation<decltype(stop)>>(as_move_next, source, expand, stop);
  ASTREAM_V2_END }
};

struct enumerate_op : keeps_size {
  template <class S, class Numbered = std::pair<std::size_t, item_of<S>>>
  static auto
  run(S source, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<Numbered>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      S source;
      cancellation_token stop;
      std::size_t index;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      using as_value_t = decltype((index++)); union { as_::shown<as_value_t> as_value; };
      using as_value2_t = decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())));
      union { as_::shown<as_value2_t> as_value2; };
      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((Numbered(as_::from(as_value), as_::from(as_value2))))>;
      union { as_::shown<as_item2_t> as_item2; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(stop)> stop)
        : source(source.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, stop); }
      static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_mapping_2ehpp, parameter_0_source, parameter_1_stop, local_1_outer = 0, await_0_line = 66,
        await_0_local = 1, local_3_outer = 1, yield_4_line = 67, yield_4_local = 3, await_1_line = 66,
        await_1_local = 1, member_0_index, member_1_as_5floop, member_3_item,
      };
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::stop)& stop = this->stop; decltype(run_machine::index)& index = this->index;
        switch (state) { case -1: break; default: goto as_enter_0; }
        index = 0;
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
            as_::privileged_guard as_guard3{as_destroy, as_run, this->item};
            as_::privileged_guard as_guard4{as_destroy, as_run, as_value2, as_run.past(1, -4)};
            as_::privileged_guard as_guard5{as_destroy, as_run, as_item2, as_run.past(1, -4)};
            if (as_run.resuming()) goto as_yield_4;
            ::new (as_::at(as_value)) as_::cell<as_value_t>{index++};
            as_guard4.arm(::new (as_::at(as_value2)) as_::cell<as_value2_t>{detail::pass<item_of<S>>(item)});
            as_guard5.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return Numbered(as_::from(as_value), as_::from(as_value2)); }()});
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
    return as_::make<as_result, run_machine, decltype(source), as_::cancellation<decltype(stop)>>(source, stop);
  ASTREAM_V2_END }
};

struct scan_op : keeps_size {
  template <class S, class T, class F>
  static auto
  run(S source, T total, F combine, cancellation_token stop = {}) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2;
    using as_result = 
    inline_enumerable<std::conditional_t<really_copyable<T>(), T, const T&>>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      bool disposeMode = false;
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

      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((total))>;
      union {
        as_::await_from<decltype(as_calls), decltype((frame.call(combine, stop, total, as_::lvalue<as_item_t>())))> as_site;
        as_::shown<as_item2_t> as_item2;
      };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(total)> total, as_::given<decltype(combine)> combine, as_::given<decltype(stop)> stop)
        : source(source.take()), total(total.take()), combine(combine.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, total, combine, stop); }
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_mapping_2ehpp, parameter_0_source, parameter_1_total, parameter_2_combine, parameter_3_stop,
        await_0_line = 75, await_0_local = 0, local_2_outer = 0, local_3_outer = 2, await_1_line = 77,
        await_1_local = 3, yield_4_line = 78, yield_4_local = 3, await_2_line = 75, await_2_local = 0,
        member_0_as_5floop, member_2_item, member_3_frame, await_1_site = 4, member_4_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::total)& total = this->total; decltype(run_machine::combine)& combine = this->combine;
        decltype(run_machine::stop)& stop = this->stop; decltype(run_machine::frame)& frame = this->frame;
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
              as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(combine, stop, total, item)});
            as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              static_cast<void>(total = as_site.result());
            }
          as_enter_8: as_::privileged_guard as_guard6{as_destroy, as_run, as_item2, as_run.past(2, -4)};
            if (as_run.resuming()) goto as_yield_4;
            as_guard6.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return total; }()});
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
    return as_::make<as_result, run_machine, decltype(source), decltype(total), decltype(combine), as_::cancellation<decltype(stop)>>(source, total, combine, stop);
  ASTREAM_V2_END }
};

struct tap_op : keeps_size {
  template <class S, class F>
  static auto
  run(S source, F look, cancellation_token stop = {}) {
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
      F look;
      cancellation_token stop;
      union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
      typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
      union { as_::shown<as_held> item; };
      union { item_call<F, S> frame; };

      using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass<item_of<S>>(as_::lvalue<as_item_t>())))>;
      union {
        as_::await_from<decltype(as_calls), decltype((frame.call(look, stop, as_::lvalue<as_item_t>())))> as_site;
        as_::shown<as_item2_t> as_item2;
      };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(look)> look, as_::given<decltype(stop)> stop)
        : source(source.take()), look(look.take()), stop(stop.take()) {} ~run_machine() {}
      auto astream_parameters() { return as_::tie(source, look, stop); }
      static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"run", 1}; }
      enum class astream_notes {
        function_run, file_mapping_2ehpp, parameter_0_source, parameter_1_look, parameter_2_stop, await_0_line = 87,
        await_0_local = 0, local_2_outer = 0, local_3_outer = 2, await_1_line = 89, await_1_local = 3,
        yield_4_line = 90, yield_4_local = 3, await_2_line = 87, await_2_local = 0, member_0_as_5floop, member_2_item,
        member_3_frame, await_1_site = 4, member_4_as_5fsite,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::look)& look = this->look; decltype(run_machine::stop)& stop = this->stop;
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
              as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(look, stop, item)});
            as_await_1: if (!as_site.poll(as_run)) return as_run.suspend(1);
              if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
              static_cast<void>(static_cast<void>(as_site.result()));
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
    return as_::make<as_result, run_machine, decltype(source), decltype(look), as_::cancellation<decltype(stop)>>(source, look, stop);
  ASTREAM_V2_END }
};

} // namespace detail

/// `transform(map)`: `map(item)` for each item. If that is an lvalue reference, it is lent.
inline constexpr detail::adaptor<detail::transform_op, 1> transform{};
/// `flat_map(expand)`: the items of each `expand(item)`, a stream or a range, in turn.
inline constexpr detail::adaptor<detail::flat_map_op, 1> flat_map{};
/// `enumerate()`: pairs of an index, from 0, and an item.
inline constexpr detail::adaptor<detail::enumerate_op, 0> enumerate{};
/// `scan(total, combine)`: each `total = combine(total, item)`. One that cannot be copied is lent.
inline constexpr detail::adaptor<detail::scan_op, 2> scan{};
/// `tap(look)`: calls `look(item)`, and passes the item on.
inline constexpr detail::adaptor<detail::tap_op, 1> tap{};

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
