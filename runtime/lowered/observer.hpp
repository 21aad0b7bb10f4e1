// Generated from runtime/operators/observer.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Adapters between streams and observers: objects with `on_next(item)`, `on_error(exception_ptr)`
// and `on_completed()`.
#ifndef ASTREAM_OPERATORS_OBSERVER_HPP
#define ASTREAM_OPERATORS_OBSERVER_HPP

#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/channel.hpp>
#include <astream/operators/recovery.hpp>

namespace astream {

/// An observer that writes to a channel. It may be copied and called from any thread. Calls after
/// the channel is completed do nothing.
template <class T> class channel_observer {
public:
  channel_observer(const channel<T>& target, overflow policy) noexcept
      : target_(target), policy_(policy) {}

  void on_next(T item) const { target_.push(std::move(item), policy_); }
  void on_error(std::exception_ptr error) const {
    if (!error) detail::misuse("astream: on_error needs an exception");
    target_.complete(std::move(error));
  }
  void on_completed() const { target_.complete(); }

private:
  channel<T> target_;
  overflow policy_;
};

namespace detail {

/// Subscribes, and passes the buffer's items on.
template <class T, class F>
auto
subscribed_items(F& subscribe, const channel<T>& buffer, overflow policy,
                 cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<T>;
  struct subscribed_items_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(subscribe)&& subscribe, decltype(buffer)&& buffer, decltype(policy)&& policy, decltype(stop)&& stop) -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
      using subscription = call_result<F, channel_observer<T>>;
      static constexpr bool has_subscription = !std::is_void_v<subscription>;
      using token = std::conditional_t<has_subscription, bare<subscription>, nothing_to_await>;

      typedef channel_observer<T> as_observer_t;
      static constexpr as_::slot<as_observer_t> as_observer{as_::hoist<subscribed_items_machine, 0, as_observer_t, 0>::offset};
      ::new (as_observer.at(as_run)) as_observer_t(buffer, policy);
    as_enter_0: as_observer_t& observer = as_observer.in(as_run);
      as_::guard as_guard{as_run, as_observer.member(as_run)}; if (as_run.resuming()) goto as_enter_1;
      typedef call_frame<F, channel_observer<T>> as_frame_t;
      static constexpr as_::slot<as_frame_t> as_frame{as_::hoist<subscribed_items_machine, 1, as_frame_t, as_observer.end>::offset};
      ::new (as_frame.at(as_run)) as_frame_t;
    as_enter_1: as_frame_t& frame = as_frame.in(as_run);
      as_::guard as_guard2{as_run, as_frame.member(as_run)}; if (as_run.resuming()) goto as_enter_2;
      typedef std::optional<token> as_subscribed_t;
      static constexpr as_::slot<as_subscribed_t> as_subscribed{as_::hoist<subscribed_items_machine, 2, as_subscribed_t, as_frame.end>::offset};
      ::new (as_subscribed.at(as_run)) as_subscribed_t;
    as_enter_2: as_subscribed_t& subscribed = as_subscribed.in(as_run);
      as_::guard as_guard3{as_run, as_subscribed.member(as_run)};
      switch (as_run.resume) { case -1: break; case 0: case 1: goto as_enter_3; default: goto as_enter_4; }
    as_enter_3: if constexpr (has_subscription) {
        if (as_run.resuming()) goto as_enter_5;
        {
          static constexpr auto as_read = [](auto&& as_of) -> as_::function_pointer<decltype((as_of.emplace))> { return as_of.emplace; };
          using as_pointer_t = decltype(as_::read_callee(as_read, subscribed));
          static constexpr as_::temporary<as_pointer_t> as_pointer{};
          struct as_callee { as_pointer_t emplace; };
          static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
          using as_site_t = as_::await_from<decltype(as_calls), decltype((frame.call(subscribe, stop, observer)))>;
          static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_pointer)};
          static_assert(as_::reserve<subscribed_items_machine, 3, as_subscribed.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_5: as_::guard as_guard4{as_run, as_site.member(as_run), as_run.past(0, -4)};
          if (as_run.resuming()) goto as_await_0;
          ::new (as_pointer.at(as_run)) as_pointer_t(as_::read_callee(as_read, subscribed));
          as_guard4.arm(::new (as_site.at(as_run)) as_site_t{frame.call(subscribe, stop, observer)});
        as_await_0: if (!as_site.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(0);
          static_cast<void>(as_::callee<as_callee>(as_pointer.in(as_run), subscribed).emplace(as_site.in(as_run).result()));
        }
      }
      else {
        if (as_run.resuming()) goto as_enter_7;
        {
          static constexpr auto as_calls2 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
          using as_site2_t = as_::await_from<decltype(as_calls2), decltype((frame.call(subscribe, stop, observer)))>;
          static constexpr as_::temporary<as_site2_t> as_site2{};
          static_assert(as_::reserve<subscribed_items_machine, 4, as_subscribed.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
        as_enter_7: as_::guard as_guard5{as_run, as_site2.member(as_run), as_run.past(1, -4)};
          if (as_run.resuming()) goto as_await_1;
          as_guard5.arm(::new (as_site2.at(as_run)) as_site2_t{frame.call(subscribe, stop, observer)});
        as_await_1: if (!as_site2.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(1);
          static_cast<void>(as_site2.in(as_run).result());
        }
      }

    as_enter_4: if constexpr (is_disposable<token> || disposes_through_pointer<token>) {
        if (as_run.resuming()) goto as_enter_9;
        typedef  token as_closing_t;
        using as_held = as_::variable<as_closing_t, decltype((std::move(*subscribed)))>;
        static constexpr as_::slot<as_held> as_closing{as_::hoist<subscribed_items_machine, 5, as_held, as_subscribed.end>::offset};
        ::new (as_closing.at(as_run)) as_::cell<as_held>{[&]() -> as_held { return std::move(*subscribed); }()};
      as_enter_9: as_closing_t& closing = as_closing.in(as_run);
        as_::guard as_guard6{as_run, as_closing.member(as_run)}; if (as_run.resuming()) goto as_enter_10;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<subscribed_items_machine, 6, as_pending_t, as_closing.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_10: as_::guard as_guard7{as_run, as_pending.member(as_run)};
        switch (as_run.resume) {
          case -1: break; case 2: case -4: case 3: goto as_enter_11; case 4: default: goto as_await_4;
        }
      as_enter_11: ASTREAM_TRY {
          if (as_run.resuming()) goto as_enter_13;
          {
            using as_loop_t = as_::loop<decltype((buffer.with_cancellation(stop)))>;
            static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<subscribed_items_machine, 7, as_loop_t, as_pending.end>::offset};
            ::new (as_loop.at(as_run)) as_loop_t{buffer.with_cancellation(stop)};
          as_enter_13: as_::guard as_guard8{as_run, as_loop.member(as_run)}; if (as_run.resuming()) goto as_enter_14;
            using as_pending2_t = as_::pending;
            static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<subscribed_items_machine, 8, as_pending2_t, as_loop.end>::offset};
            ::new (as_pending2.at(as_run)) as_pending2_t{};
          as_enter_14: as_::guard as_guard9{as_run, as_pending2.member(as_run)};
            switch (as_run.resume) {
              case -1: break; case 2: case -4: goto as_enter_15; case 3: default: goto as_await_3;
            }
          as_enter_15: ASTREAM_TRY {
              switch (as_run.resume) { case -1: break; case 2: goto as_await_2; case -4: default: goto as_enter_18; }
              for (;;) {
              as_await_2: if (!as_::over(as_step = as_loop.in(as_run).move(as_run))) return as_run.suspend(2);
                if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                if (as_step == as_::step::end) break;
                typedef T &as_item_t;
                using as_held2 = as_::variable<as_item_t, decltype((as_loop.in(as_run).current()))>;
                static constexpr as_::slot<as_held2> as_item{as_::hoist<subscribed_items_machine, 9, as_held2, as_pending2.end>::offset};
                ::new (as_item.at(as_run)) as_::cell<as_held2>{[&]() -> as_held2 { return as_loop.in(as_run).current(); }()};
              as_enter_18: as_item_t& item = as_item.in(as_run);
                as_::guard as_guard10{as_run, as_item.member(as_run)}; if (as_run.resuming()) goto as_enter_19;
                {
                  {
                    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((std::move(item)))>;
                    static constexpr as_::temporary<as_item2_t> as_item2{};
                    static_assert(as_::reserve<subscribed_items_machine, 10, as_item.end, as_item2.size, as_item2.alignment>::done);
                  as_enter_19: as_::guard as_guard11{as_run, as_item2.member(as_run), as_run.past(3, -4)};
                    if (as_run.resuming()) goto as_yield_4;
                    as_guard11.arm(::new (as_item2.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return std::move(item); }()});
                    as_run.give(as_item2.from(as_run)); return as_run.suspend(-4);
                  as_yield_4: if (as_run.stops()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  }
                }
              }
            }
            ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
            as_finally2:;
          as_await_3: if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(3);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            as_pending2.in(as_run).rethrow(as_run);
            if (as_pending2.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        as_finally:;
        if (as_::needs_disposal(static_cast<as_closing_t&>(as_closing.in(as_run)))) {
          if (as_run.abandoning()) as_run.skip();
          else {
            using as_site3_t = as_::await<decltype(as_::dispose(static_cast<as_closing_t&>(as_closing.in(as_run))))>;
            static constexpr as_::temporary<as_site3_t> as_site3{};
            static_assert(as_::reserve<subscribed_items_machine, 11, as_pending.end, as_site3.size, as_site3.alignment, as_::site_at<4, as_site3_t, as_site3.size>>::done);
            ::new (as_site3.at(as_run)) as_site3_t{as_::dispose(static_cast<as_closing_t&>(as_closing.in(as_run)))};
          as_await_4: if (as_::awaiting as_await{as_run, as_site3.member(as_run)})
              static_cast<void>(as_site3.in(as_run).result());
            else if (as_await.pending()) return as_run.suspend(4); else { as_run.skip(); return as_run.finish(); }
          }
        }
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) return as_run.finish();
      }

      else {
        if (as_run.resuming()) goto as_enter_21;
        {
          using as_loop2_t = as_::loop<decltype((buffer.with_cancellation(stop)))>;
          static constexpr as_::slot<as_loop2_t> as_loop2{as_::hoist<subscribed_items_machine, 12, as_loop2_t, as_subscribed.end>::offset};
          ::new (as_loop2.at(as_run)) as_loop2_t{buffer.with_cancellation(stop)};
        as_enter_21: as_::guard as_guard13{as_run, as_loop2.member(as_run)}; if (as_run.resuming()) goto as_enter_22;
          using as_pending3_t = as_::pending;
          static constexpr as_::slot<as_pending3_t> as_pending3{as_::hoist<subscribed_items_machine, 13, as_pending3_t, as_loop2.end>::offset};
          ::new (as_pending3.at(as_run)) as_pending3_t{};
        as_enter_22: as_::guard as_guard14{as_run, as_pending3.member(as_run)};
          switch (as_run.resume) {
            case -1: break; case 5: case -5: goto as_enter_23; case 6: default: goto as_await_6;
          }
        as_enter_23: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 5: goto as_await_5; case -5: default: goto as_enter_26; }
            for (;;) {
            as_await_5: if (!as_::over(as_step = as_loop2.in(as_run).move(as_run))) return as_run.suspend(5);
              if (as_run.abandoning()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
              if (as_step == as_::step::end) break;
              typedef T &as_item3_t;
              using as_held3 = as_::variable<as_item3_t, decltype((as_loop2.in(as_run).current()))>;
              static constexpr as_::slot<as_held3> as_item3{as_::hoist<subscribed_items_machine, 14, as_held3, as_pending3.end>::offset};
              ::new (as_item3.at(as_run)) as_::cell<as_held3>{[&]() -> as_held3 { return as_loop2.in(as_run).current(); }()};
            as_enter_26: as_item3_t& item = as_item3.in(as_run);
              as_::guard as_guard15{as_run, as_item3.member(as_run)}; if (as_run.resuming()) goto as_enter_27;
              {
                {
                  using as_item4_t = as_::yielded<as_::item<as_result>, decltype((std::move(item)))>;
                  static constexpr as_::temporary<as_item4_t> as_item4{};
                  static_assert(as_::reserve<subscribed_items_machine, 15, as_item3.end, as_item4.size, as_item4.alignment>::done);
                as_enter_27: as_::guard as_guard16{as_run, as_item4.member(as_run), as_run.past(6, -5)};
                  if (as_run.resuming()) goto as_yield_5;
                  as_guard16.arm(::new (as_item4.at(as_run)) as_::cell<as_item4_t>{[&]() -> as_item4_t { return std::move(item); }()});
                  as_run.give(as_item4.from(as_run)); return as_run.suspend(-5);
                as_yield_5: if (as_run.stops()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
                }
              }
            }
          }
          ASTREAM_CATCH_ALL { as_pending3.in(as_run).keep_current_exception(); }
          as_finally3:;
        as_await_6: if (!as_loop2.in(as_run).dispose(as_run) || as_run.abandoning()) return as_run.leave(6);
          as_pending3.in(as_run).rethrow(as_run);
          if (as_pending3.in(as_run).jump == 1) return as_run.finish();
        }
      }
      return as_run.fall_off();
    }
  };
  struct subscribed_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class astream_notes {
      function_subscribed_5fitems, file_observer_2ehpp, parameter_0_subscribe, parameter_1_buffer, parameter_2_policy,
      parameter_3_stop, local_1_outer = 0, local_2_outer = 1, await_0_line = 46, await_0_local = 2, await_1_line = 48,
      await_1_local = 2, local_6_outer = 2, local_8_outer = 6, await_2_line = 52, await_2_local = 8, local_10_outer = 8,
      yield_4_line = 52, yield_4_local = 10, await_3_line = 52, await_3_local = 8, await_4_line = 51, await_4_local = 6,
      local_13_outer = 2, await_5_line = 54, await_5_local = 13, local_15_outer = 13, yield_5_line = 54,
      yield_5_local = 15, await_6_line = 54, await_6_local = 13, member_0_observer, member_1_frame, member_2_subscribed,
      member_6_closing, member_8_as_5floop, member_10_item, member_13_as_5floop2, member_15_item_5f14, variable_15_item,
    };
    union as_locals {
      as_::member<subscribed_items_machine, 0> observer;
      as_::member<subscribed_items_machine, 1> frame;
      as_::member<subscribed_items_machine, 2> subscribed;
      as_::member<subscribed_items_machine, 3> as_temporaries;
      as_::member<subscribed_items_machine, 4> as_temporaries2;
      as_::member<subscribed_items_machine, 5> closing;
      as_::member<subscribed_items_machine, 6> as_pending;
      as_::member<subscribed_items_machine, 7> as_loop;
      as_::member<subscribed_items_machine, 8> as_pending2;
      as_::member<subscribed_items_machine, 9> item;
      as_::member<subscribed_items_machine, 10> as_temporaries3;
      as_::member<subscribed_items_machine, 11> as_temporaries4;
      as_::member<subscribed_items_machine, 12> as_loop2;
      as_::member<subscribed_items_machine, 13> as_pending3;
      as_::member<subscribed_items_machine, 14> item_14;
      as_::member<subscribed_items_machine, 15> as_temporaries5;
      as_::notes<astream_notes> as_for_gdb;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<subscribed_items_machine, 3, 4, 7, 11, 12>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "subscribed_items"; }
  };
  return as_::kick_off<as_result, subscribed_items_machine, decltype(subscribe), decltype(buffer), decltype(policy), as_::cancellation<decltype(stop)>>(as_move_next, subscribe, buffer, policy, stop);
ASTREAM_V2_END }

template <class T, class F>
auto
observed_items(F subscribe, std::size_t capacity, overflow policy,
               cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<T>;

  struct observed_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    F subscribe;
    std::size_t capacity;
    overflow policy;
    cancellation_token stop;
    union { const channel<T> buffer; };
    union { as_::pending as_pending; };
    union { late_items late; };
    union { held_error error; };
    union { as_::decay<decltype((detail::subscribed_items(subscribe, buffer, policy)))> events; };
    union { as_::loop<decltype((detail::until_error(events, error, stop)))> as_loop; 
    std::optional<T> item_2; 
    };
    typedef T &as_item_t; using as_held = as_::variable<as_item_t, decltype((as_loop.current()))>;
    using as_value_t = decltype((*item_2));
    union { as_::shown<as_held> item; 
    as_::shown<as_value_t> as_value; 
    };
    using as_item4_t = as_::yielded<as_::item<as_result>, decltype((std::move(as_::from(as_value))))>;
    union { as_::pending as_pending2; 
    as_::shown<as_item4_t> as_item4; 
    };
    union { const late_items::holding rest; };
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((std::move(as_::lvalue<as_item_t>())))>;
    union { as_::shown<as_item2_t> as_item2; };
    observed_items_machine(as_::given<decltype(subscribe)> subscribe, as_::given<decltype(capacity)> capacity, as_::given<decltype(policy)> policy, as_::given<decltype(stop)> stop)
      : subscribe(subscribe.take()), capacity(capacity.take()), policy(policy.take()), stop(stop.take()) {}
    ~observed_items_machine() {}
    auto astream_parameters() { return as_::tie(subscribe, capacity, policy, stop); }
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"observed_items", 2}; }
    enum class astream_notes {
      function_observed_5fitems, file_observer_2ehpp, parameter_0_subscribe, parameter_1_capacity, parameter_2_policy,
      parameter_3_stop, local_2_outer = 0, local_3_outer = 2, local_4_outer = 3, local_5_outer = 4, await_0_line = 67,
      await_0_local = 5, local_7_outer = 5, local_8_outer = 7, yield_4_line = 69, yield_4_local = 8, await_1_line = 67,
      await_1_local = 5, local_10_outer = 4, local_11_outer = 10, yield_5_line = 75, yield_5_local = 11,
      member_0_buffer, member_2_late, member_3_error, member_4_events, member_5_as_5floop, member_7_item, member_8_rest,
      member_10_item_5f2, variable_10_item, member_11_rest,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{}; decltype(observed_items_machine::subscribe)& subscribe = this->subscribe;
      decltype(observed_items_machine::capacity)& capacity = this->capacity;
      decltype(observed_items_machine::policy)& policy = this->policy;
      decltype(observed_items_machine::stop)& stop = this->stop;
      decltype(observed_items_machine::buffer)& buffer = this->buffer;
      decltype(observed_items_machine::late)& late = this->late;
      decltype(observed_items_machine::error)& error = this->error;
      decltype(observed_items_machine::events)& events = this->events;
      decltype(observed_items_machine::rest)& rest = this->rest;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(buffer)) decltype(observed_items_machine::buffer)(capacity);
    as_enter_0: as_::guard as_guard{as_run, buffer}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending}; if (as_run.resuming()) goto as_enter_2;
      goto as_guarded;
      as_finally:;
      ASTREAM_TRY {
        buffer.complete();
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_done;
      as_guarded:;
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_3;
        ::new (as_::at(late)) decltype(observed_items_machine::late)(stop);
      as_enter_3: as_::guard as_guard3{as_run, late}; if (as_run.resuming()) goto as_enter_4;
        ::new (as_::at(error)) decltype(observed_items_machine::error);
      as_enter_4: as_::guard as_guard4{as_run, error}; if (as_run.resuming()) goto as_enter_5;
        ::new (as_::at(events)) as_::cell<decltype(observed_items_machine::events)>{detail::subscribed_items(subscribe, buffer, policy)};
      as_enter_5: as_::guard as_guard5{as_run, events};
        switch (as_run.resume) {
          case -1: break; case 0: case -4: case 1: goto as_enter_6; case -5: default: goto as_enter_7;
        }
        {
          ::new (as_::at(as_loop)) decltype(as_loop){detail::until_error(events, error, stop)};
        as_enter_6: as_::guard as_guard6{as_run, as_loop}; if (as_run.resuming()) goto as_enter_8;
          ::new (as_::at(as_pending2)) decltype(as_pending2){};
        as_enter_8: as_::guard as_guard7{as_run, as_pending2};
          switch (as_run.resume) { case -1: break; case 0: case -4: goto as_enter_9; case 1: default: goto as_await_1; }
        as_enter_9: ASTREAM_TRY {
            switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_12; }
            for (;;) {
            as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
              if (as_run.abandoning()) { as_pending2.jump = 1; goto as_finally2; }
              if (as_step == as_::step::end) break;
              ::new (as_::at(this->item)) as_::cell<as_held>{[&]() -> as_held { return as_loop.current(); }()};
            as_enter_12: as_item_t& item = as_::in(this->item);
              as_::guard as_guard8{as_run, this->item}; if (as_run.resuming()) goto as_enter_13;
              ::new (as_::at(rest)) decltype(observed_items_machine::rest)(late, capacity);
            as_enter_13: as_::guard as_guard9{as_run, rest};
              as_::guard as_guard10{as_run, as_item2, as_run.past(1, -4)}; if (as_run.resuming()) goto as_yield_4;
              as_guard10.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return std::move(item); }()});
              as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) { as_pending2.jump = 1; goto as_finally2; }
            }
          }
          ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
          as_finally2:;
        as_await_1: if (!as_loop.dispose(as_run)) return as_run.suspend(1);
          if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
          as_pending2.rethrow(as_run);
          if (as_pending2.jump == 1) { as_pending.jump = 1; goto as_finally; }
        }
        // No one else can read what a cancellation, or a subscription that failed, has left behind.
        buffer.complete();
        for (;;) {
          ::new (as_::at(this->item_2)) as_::cell<decltype(observed_items_machine::item_2)>{[&]() -> decltype(observed_items_machine::item_2) { return buffer.try_read(); }()};
        as_enter_7: decltype(observed_items_machine::item_2)& item = this->item_2;
          as_::guard as_guard11{as_run, this->item_2}; if (as_run.resuming()) goto as_enter_15;
          if (!static_cast<bool>(item)) break;
          ::new (as_::at(rest)) decltype(observed_items_machine::rest)(late, capacity);
        as_enter_15: as_::guard as_guard12{as_run, rest}; 
    as_::guard as_guard13{as_run, as_value, as_run.past(2, -5)};
          as_::guard as_guard14{as_run, as_item4, as_run.past(2, -5)}; if (as_run.resuming()) goto as_yield_5;
          as_guard13.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{*item});
          as_guard14.arm(::new (as_::at(as_item4)) as_::cell<as_item4_t>{[&]() -> as_item4_t { return std::move(as_::from(as_value)); }()});
          as_run.give(as_::from(as_item4)); return as_run.suspend(-5);
        as_yield_5: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
        }
        detail::rethrow_if_set(error);
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, observed_items_machine, decltype(subscribe), decltype(capacity), decltype(policy), as_::cancellation<decltype(stop)>>(subscribe, capacity, policy, stop);
ASTREAM_V2_END }

template <class O>
auto observer_in(O& observer, rank<1>) -> decltype(observer->on_completed(), *observer) {
  return *observer;
}
template <class O> O& observer_in(O& observer, rank<0>) noexcept { return observer; }
template <class O> auto& observer_in(O& held) {
  auto&& observer = detail::unhold(held);
  return detail::observer_in(observer, rank<1>{});
}

// An observer's members, as callables.
struct tell_next {
  template <class O, class T>
  auto operator()(O& observer, T&& item) const
      -> decltype(observer.on_next(std::forward<T>(item))) {
    return observer.on_next(std::forward<T>(item));
  }
};
struct tell_error {
  template <class O> decltype(auto) operator()(O& observer, std::exception_ptr& error) const {
    return observer.on_error(error);
  }
};
struct tell_end {
  template <class O> decltype(auto) operator()(O& observer) const {
    return observer.on_completed();
  }
};

// tell_next hides what on_next converts, so the tests of conversions.hpp are made by that name.
template <class O, class = void> inline constexpr bool has_one_on_next = false;
template <class O>
inline constexpr bool has_one_on_next<O, std::void_t<decltype(&O::on_next)>> = true;

template <class O, class A>
auto on_next_with_braces(rank<2>)
    -> decltype(void(std::declval<O&>().on_next({})), std::true_type());
template <class O, class A>
auto on_next_with_braces(rank<1>)
    -> decltype(void(std::declval<O&>().on_next({std::declval<A>()})), std::true_type());
template <class O, class A> std::false_type on_next_with_braces(rank<0>);
template <class O, class A>
inline constexpr bool on_next_takes_braced = decltype(on_next_with_braces<O, A>(rank<2>{}))::value;

template <class O> struct with_rival_on_next : O {
  using O::on_next;
  template <class... As> rival_won on_next(const As&...) const;
};
template <class O, class A, class = void> inline constexpr bool on_next_matches_exactly = false;
template <class O, class A>
inline constexpr bool on_next_matches_exactly<
    O, A,
    std::enable_if_t<!std::is_same_v<
        decltype(std::declval<with_rival_on_next<O>&>().on_next(std::declval<A>())), rival_won>>> =
    true;

template <class O, class A> struct converts_unnamed<tell_next, types<O&>, A, types<>> {
  static constexpr bool takes_stand_in() {
    return std::is_invocable_v<tell_next, O&, conversion_on_demand::stand_in<A>>;
  }
  static constexpr bool test() {
    if constexpr (has_one_on_next<O>)
      return takes_stand_in();
    else if constexpr (!on_next_takes_braced<O, A>)
      return false;
    else if constexpr (std::is_final_v<O>)
      return final_class_converts<on_next_probe, O, A>();
    else if constexpr (on_next_matches_exactly<O, A>)
      return false;
    else
      return takes_stand_in();
  }
};

// Nor do they show the members' default arguments.
template <class O, class A>
inline constexpr bool leaves_reference<tell_next, types<O&, A>> =
    member_leaves_reference<on_next_probe, O, A>();
template <class O, class A>
inline constexpr bool leaves_reference<tell_error, types<O&, A>> =
    member_leaves_reference<on_error_probe, O, std::exception_ptr&>();
template <class O>
inline constexpr bool leaves_reference<tell_end, types<O&>> =
    member_leaves_reference<on_completed_probe, O>();

#if ASTREAM_HAS_EXCEPTIONS
struct forward_to_op : ends_stream {
  template <class S, class O>
  static auto run(S source, O held, cancellation_token stop) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<>;
    static constexpr auto as_destroy = [](auto& as_it) { using as_of = as_::bare<decltype(as_it)>; as_it.~as_of(); };
    using target = decltype(detail::observer_in(held));
    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    static constexpr auto as_calls2 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    static constexpr auto as_calls3 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct run_machine {
      int state = -3;
      as_::current<as_result> current;
      S source;
      O held;
      cancellation_token stop;
      typedef target as_observer_t; using as_held = as_::variable<as_observer_t, decltype((detail::observer_in(held)))>;
      union { as_::shown<as_held> observer; };
      union { std::exception_ptr error; };
      union {
        as_::loop<decltype((detail::until_error(source, error, stop)))> as_loop;
        call_frame<tell_error, target, std::exception_ptr&> frame_2; 
    call_frame<tell_end, target> frame_3;
      };
      union { as_::pending as_pending; }; typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
      using as_held2 = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;

      union { call_frame<tell_next, target, item_of<S>> frame; 
    tell_error tell_2; 
    tell_end tell_3; 
    };
      union {
        as_::shown<as_held2> item;
        as_::await_from<decltype(as_calls2), decltype((frame_2.call(tell_2, stop, as_::lvalue<as_observer_t>(), error)))> as_site2;
        as_::await_from<decltype(as_calls3), decltype((frame_3.call(tell_3, stop, as_::lvalue<as_observer_t>())))> as_site3;
      };
      union { tell_next tell; };

      union { as_::await_from<decltype(as_calls), decltype((frame.call(tell, stop, as_::lvalue<as_observer_t>(), as_::lvalue<as_item_t>())))> as_site; };
      run_machine(as_::given<decltype(source)> source, as_::given<decltype(held)> held, as_::given<decltype(stop)> stop)
        : source(source.take()), held(held.take()), stop(stop.take()) {} ~run_machine() {}
      static constexpr as_::facts<decltype(as_loop), decltype(as_site), decltype(as_site2), decltype(as_site3)> astream_facts() { return {"run", 0}; }
      enum class astream_notes {
        function_run, file_observer_2ehpp, parameter_0_source, parameter_1_held, parameter_2_stop, local_1_outer = 0,
        local_2_outer = 1, await_0_line = 172, await_0_local = 2, local_4_outer = 2, local_5_outer = 4,
        local_6_outer = 5, await_1_line = 175, await_1_local = 6, await_2_line = 172, await_2_local = 2,
        local_8_outer = 1, local_9_outer = 8, await_3_line = 180, await_3_local = 9, local_11_outer = 1,
        local_12_outer = 11, await_4_line = 184, await_4_local = 12, member_0_observer, member_1_error,
        member_2_as_5floop, member_4_item, member_5_tell, member_6_frame, await_1_site = 7, member_7_as_5fsite,
        member_8_tell_5f2, variable_8_tell, member_9_frame_5f2, variable_9_frame, await_3_site = 10,
        member_10_as_5fsite2, member_11_tell_5f3, variable_11_tell, member_12_frame_5f3, variable_12_frame,
        await_4_site = 13, member_13_as_5fsite3,
      };
      as_::step move_next(as_::run<as_result>& as_run) {
        as_::step as_step{}; decltype(run_machine::source)& source = this->source;
        decltype(run_machine::held)& held = this->held; decltype(run_machine::stop)& stop = this->stop;
        decltype(run_machine::error)& error = this->error; decltype(run_machine::tell)& tell = this->tell;
        decltype(run_machine::frame)& frame = this->frame;
        switch (state) { case -1: break; default: goto as_enter_0; }
        {

          ::new (as_::at(this->observer)) as_::cell<as_held>{[&]() -> as_held { return detail::observer_in(held); }()};
        as_enter_0: as_observer_t& observer = as_::in(this->observer);
          as_::privileged_guard as_guard{as_destroy, as_run, this->observer}; if (as_run.resuming()) goto as_enter_1;
          ::new (as_::at(error)) decltype(run_machine::error);
        as_enter_1: as_::privileged_guard as_guard2{as_destroy, as_run, error};
          switch (as_run.resume) {
            case -1: break; case 0: case 1: case 2: goto as_enter_2; case 3: goto as_enter_3;
            case 4: default: goto as_enter_4;
          }
          {
            ::new (as_::at(as_loop)) decltype(as_loop){detail::until_error(source, error, stop)};
          as_enter_2: as_::guard as_guard3{as_run, as_loop}; if (as_run.resuming()) goto as_enter_5;
            ::new (as_::at(as_pending)) decltype(as_pending){};
          as_enter_5: as_::guard as_guard4{as_run, as_pending};
            switch (as_run.resume) {
              case -1: break; case 0: case 1: goto as_enter_6; case 2: default: goto as_await_2;
            }
          as_enter_6: ASTREAM_TRY {
              switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_enter_9; }
              for (;;) {
              as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
                if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
                if (as_step == as_::step::end) break;
                ::new (as_::at(this->item)) as_::cell<as_held2>{as_::item_in_place(as_loop)};
              as_enter_9: as_item_t& item = as_::in(this->item);
                as_::privileged_guard as_guard5{as_destroy, as_run, this->item};
                if (as_run.resuming()) goto as_enter_10;
                ::new (as_::at(tell)) decltype(run_machine::tell);
                ::new (as_::at(frame)) decltype(run_machine::frame);
              as_enter_10: as_::privileged_guard as_guard6{as_destroy, as_run, frame};
                as_::guard as_guard7{as_run, as_site, as_run.past(1, -4)}; if (as_run.resuming()) goto as_await_1;
                as_guard7.arm(::new (as_::at(as_site)) decltype(as_site){frame.call(tell, stop, observer, item)});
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
          if (error) {
            ::new (as_::at(this->tell_2)) decltype(run_machine::tell_2);
          as_enter_3: decltype(run_machine::tell_2)& tell = this->tell_2; if (as_run.resuming()) goto as_enter_12;
            ::new (as_::at(this->frame_2)) decltype(run_machine::frame_2);
          as_enter_12: decltype(run_machine::frame_2)& frame = this->frame_2;
            as_::privileged_guard as_guard8{as_destroy, as_run, this->frame_2};
            as_::guard as_guard9{as_run, as_site2, as_run.past(3, -4)}; if (as_run.resuming()) goto as_await_3;
            as_guard9.arm(::new (as_::at(as_site2)) decltype(as_site2){frame.call(tell, stop, observer, error)});
          as_await_3: if (!as_site2.poll(as_run) || as_run.abandoning()) return as_run.leave(3);
            static_cast<void>(static_cast<void>(as_site2.result()));
          }
          else {
            ::new (as_::at(this->tell_3)) decltype(run_machine::tell_3);
          as_enter_4: decltype(run_machine::tell_3)& tell = this->tell_3; if (as_run.resuming()) goto as_enter_14;
            ::new (as_::at(this->frame_3)) decltype(run_machine::frame_3);
          as_enter_14: decltype(run_machine::frame_3)& frame = this->frame_3;
            as_::privileged_guard as_guard10{as_destroy, as_run, this->frame_3};
            as_::guard as_guard11{as_run, as_site3, as_run.past(4, -4)}; if (as_run.resuming()) goto as_await_4;
            as_guard11.arm(::new (as_::at(as_site3)) decltype(as_site3){frame.call(tell, stop, observer)});
          as_await_4: if (!as_site3.poll(as_run) || as_run.abandoning()) return as_run.leave(4);
            static_cast<void>(static_cast<void>(as_site3.result()));
          }
          return as_run.fall_off();
        }
      }
    };
    return as_::make<as_result, run_machine, decltype(source), decltype(held), decltype(stop)>(source, held, stop);
  ASTREAM_V2_END }
};
#endif

} // namespace detail

/// A stream of what an observable pushes, through a buffer of `capacity` items. Each run calls
/// `subscribe(channel_observer<T>)`. What that returns is kept until the run ends, and is then
/// disposed, if it has `dispose_async`, and destroyed.
template <class T, class F>
auto from_observable(F subscribe, std::size_t capacity, overflow policy) {
  return detail::hinted({}, detail::observed_items<T>(std::move(subscribe), capacity, policy));
}

#if ASTREAM_HAS_EXCEPTIONS
/// `source | forward_to(observer)` is a task that pushes the items to an observer, or a pointer to
/// one, and then the source's end or error. An lvalue is borrowed. An error from the observer
/// itself disposes the source, and comes out of the task.
template <class O> auto forward_to(O&& observer, cancellation_token stop = {}) {
  return detail::closure<detail::forward_to_op, detail::held<O>, cancellation_token>{
      {}, {detail::hold(std::forward<O>(observer)), std::move(stop)}};
}
#endif

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
