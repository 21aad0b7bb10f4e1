// A loop's variable may share the place of an inline source's item, and a template's yield may keep
// its operand on the stack. Neither may show.
#include "trace.hpp"

using astream::inline_enumerable;
using astream::inline_task;
using t::say;

template <class T>  auto twice(T value) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = inline_enumerable<T>;
  struct twice_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(value)&& value) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_pending_t = as_::pending;
      static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<twice_machine, 0, as_pending_t, 0>::offset};
      ::new (as_pending.at(as_run)) as_pending_t{};
    as_enter_0:
      as_::guard<as_pending_t> as_guard{as_run, as_pending};
      switch (as_run.resume) {
      case -1: break;
      case 0: goto as_enter_1;
      default: goto as_enter_2;
      }
      goto as_guarded;
      as_finally:;
      if (as_run.abandoning()) as_run.skip();
      else {
        {
          using as_site_t = as_::await<decltype((t::pause()))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          static_assert(as_::reserve<twice_machine, 1, as_pending.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_1:
          as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
          if (as_run.resuming()) goto as_await_0;
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard2.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) { as_run.skip(); return as_run.finish(); }
          static_cast<void>(as_site.in(as_run).result());
        }
        say("source had ", value);
      }
      goto as_done;
      as_guarded:;
    as_enter_2:
      ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_4;
        {
          typedef int as_i_t;
          static constexpr as_::slot<as_i_t> as_i{as_::hoist<twice_machine, 2, as_i_t, as_pending.end>::offset};
          ::new (as_i.at(as_run)) as_i_t(0);
        as_enter_4:
          as_i_t& i = as_i.in(as_run);
          if (as_run.resuming()) goto as_enter_5;
          for (; i < 2; ++i) {
            {
              using as_item_t = as_::yielded<as_::item<as_result>, decltype((value))>;
              static constexpr as_::temporary<as_item_t> as_item{};
              as_::brief<as_item_t, as_item.size, as_::item<as_result>> as_brief;
              static_assert(as_::reserve<twice_machine, 3, as_i.end, as_item.size, as_item.alignment>::done);
            as_enter_5:
              as_::guard<as_item_t> as_guard3{as_run, as_brief, as_run.past(1, -4)};
              if (as_run.resuming()) goto as_yield_4;
              static_cast<void>(::new (as_brief.at(as_run)) as_::cell<as_item_t>{[&]() -> as_item_t { return value; }()}), as_guard3.arm();
              as_run.give(as_brief.from(as_run));
              return as_run.suspend(-4);
            as_yield_4:
              if (as_run.stops()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            }
          }
        }
      }
      ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
      goto as_finally;
      as_done:;
      as_pending.in(as_run).rethrow(as_run);
      if (as_pending.in(as_run).jump == 1) return as_run.finish();
    }
    return as_run.fall_off();
  };
  struct twice_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_twice, file_loop_2dvariables_2ecpp, parameter_0_value, await_0_line = 11,
      yield_4_line = 14, yield_4_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<twice_machine, 0> as_pending;
      as_::member<twice_machine, 1> as_temporaries;
      as_::member<twice_machine, 2> i;
      as_::member<twice_machine, 3> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<twice_machine, 1>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "twice"; }
  };
  return as_::kick_off<as_result, twice_machine, decltype(value)>(as_move_next, value);
  ASTREAM_V1_END
}

 auto lend(int& number) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = inline_enumerable<int&>;
  struct lend_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(number)&& number) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_yield_4;
    }
    {
      {
        as_run.give(number);
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct lend_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_lend, file_loop_2dvariables_2ecpp, parameter_0_number, yield_4_line = 17,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<lend_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "lend"; }
  };
  return as_::kick_off<as_result, lend_machine, decltype(number)>(as_move_next, number);
  ASTREAM_V1_END
}

template <class T>  auto change_copy(T first, T more) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = inline_task<>;
  struct change_copy_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(first)&& first, decltype(more)&& more) -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_loop_t = as_::loop<decltype((twice(first)))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<change_copy_machine, 0, as_loop_t, 0>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{twice(first)};
      as_enter_0:
        as_::guard<as_loop_t> as_guard{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_1;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<change_copy_machine, 1, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_1:
        as_::guard<as_pending_t> as_guard2{as_run, as_pending};
        switch (as_run.resume) {
        case -1: break;
        case 0: case 1: case 2: goto as_enter_2;
        default: goto as_await_3;
        }
      as_enter_2:
        ASTREAM_TRY {
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_await_0;
          default: goto as_enter_5;
          }
          for (;;) {
          as_await_0:
            if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            typedef T as_item_t;
            using as_held = as_::variable<as_item_t, decltype((as_loop.in(as_run).take()))>;
            using as_place = as_::item_place<as_loop_t, as_loop.offset, as_held, as_pending.end>;
            static constexpr as_::slot<typename as_place::type> as_item{as_::hoist<change_copy_machine, 2, typename as_place::type, as_place::start>::offset};
            if constexpr (!as_place::is_the_item) ::new (as_item.at(as_run)) as_::cell<as_held>{[&]() -> as_held { return as_loop.in(as_run).take(); }()};
          as_enter_5:
            as_item_t& item = as_item.in(as_run);
            as_::guard<as_held> as_guard3{as_run, as_item};
            if (as_run.resuming()) goto as_enter_6;
            {
              using as_pending2_t = as_::pending;
              static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<change_copy_machine, 3, as_pending2_t, as_place::end>::offset};
              ::new (as_pending2.at(as_run)) as_pending2_t{};
            as_enter_6:
              as_::guard<as_pending2_t> as_guard4{as_run, as_pending2};
              if (as_run.resuming()) goto as_enter_7;
              goto as_guarded;
              as_finally2:;
              ASTREAM_TRY {
                say("left with ", item);
              }
              ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
              goto as_done;
              as_guarded:;
            as_enter_7:
              ASTREAM_TRY {
                if (as_run.resuming()) goto as_enter_8;
                typedef T *as_address_t;
                static constexpr as_::slot<as_address_t> as_address{as_::hoist<change_copy_machine, 4, as_address_t, as_pending2.end>::offset};
                ::new (as_address.at(as_run)) as_::cell<as_address_t>{[&]() -> as_address_t { return &item; }()};
              as_enter_8:
                as_address_t& address = as_address.in(as_run);
                as_::guard<as_address_t> as_guard5{as_run, as_address};
                switch (as_run.resume) {
                case -1: break;
                case 1: goto as_enter_9;
                default: goto as_enter_10;
                }
                {
                  using as_site_t = as_::await<decltype((t::pause()))>;
                  static constexpr as_::temporary<as_site_t> as_site{};
                  static_assert(as_::reserve<change_copy_machine, 5, as_address.end, as_site.size, as_site.alignment, as_::site_at<1, as_site_t, as_site.size>>::done);
                as_enter_9:
                  as_::guard<as_site_t> as_guard6{as_run, as_site, as_run.past(1, -4)};
                  if (as_run.resuming()) goto as_await_1;
                  static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard6.arm();
                as_await_1:
                  if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(1);
                  if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  static_cast<void>(as_site.in(as_run).result());
                }
                *address += more;
                typedef int as_other_t[8];
                static constexpr as_::slot<as_other_t> as_other{as_::hoist<change_copy_machine, 6, as_other_t, as_address.end>::offset};
                ::new (as_other.at(as_run)) as_::cell<as_other_t>{{}};
              as_enter_10:
                as_other_t& other = as_other.in(as_run);
                if (as_run.resuming()) goto as_enter_12;
                {
                  using as_site2_t = as_::await<decltype((t::pause()))>;
                  static constexpr as_::temporary<as_site2_t> as_site2{};
                  static_assert(as_::reserve<change_copy_machine, 7, as_other.end, as_site2.size, as_site2.alignment, as_::site_at<2, as_site2_t, as_site2.size>>::done);
                as_enter_12:
                  as_::guard<as_site2_t> as_guard7{as_run, as_site2, as_run.past(2, -4)};
                  if (as_run.resuming()) goto as_await_2;
                  static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::pause()}), as_guard7.arm();
                as_await_2:
                  if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(2);
                  if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                  static_cast<void>(as_site2.in(as_run).result());
                }
                say(item, ' ', other[7]);
              }
              ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
              goto as_finally2;
              as_done:;
              as_pending2.in(as_run).rethrow(as_run);
              if (as_pending2.in(as_run).jump == 1) { as_pending.in(as_run).jump = 1; goto as_finally; }
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        as_finally:;
      as_await_3:
        if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(3);
        if (as_run.abandoning()) return as_run.finish();
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct change_copy_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_change_5fcopy, file_loop_2dvariables_2ecpp, parameter_0_first,
      parameter_1_more, await_0_line = 20, await_0_local = 0, local_2_outer = 0,
      local_4_outer = 2, await_1_line = 23, await_1_local = 4, local_6_outer = 4,
      await_2_line = 26, await_2_local = 6, await_3_line = 20, await_3_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<change_copy_machine, 0> as_loop;
      as_::member<change_copy_machine, 1> as_pending;
      as_::member<change_copy_machine, 2> item;
      as_::member<change_copy_machine, 3> as_pending2;
      as_::member<change_copy_machine, 4> address;
      as_::member<change_copy_machine, 5> as_temporaries;
      as_::member<change_copy_machine, 6> other;
      as_::member<change_copy_machine, 7> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<change_copy_machine, 0, 5, 7>;
    static const char* name() { return "change_copy"; }
  };
  return as_::kick_off<as_result, change_copy_machine, decltype(first), decltype(more)>(as_move_next, first, more);
  ASTREAM_V1_END
}

 auto change_item(std::string first) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = inline_task<>;
  struct change_item_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(first)&& first) -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_loop_t = as_::loop<decltype((twice(first)))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<change_item_machine, 0, as_loop_t, 0>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{twice(first)};
      as_enter_0:
        as_::guard<as_loop_t> as_guard{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_1;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<change_item_machine, 1, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_1:
        as_::guard<as_pending_t> as_guard2{as_run, as_pending};
        switch (as_run.resume) {
        case -1: break;
        case 0: case 1: case 2: goto as_enter_2;
        default: goto as_await_3;
        }
      as_enter_2:
        ASTREAM_TRY {
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_await_0;
          default: goto as_enter_5;
          }
          for (;;) {
          as_await_0:
            if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            typedef as_::unref<decltype((as_loop.in(as_run).current()))> &as_item_t;
            using as_place = as_::item_place<as_loop_t, as_loop.offset, as_item_t, as_pending.end>;
            static constexpr as_::slot<typename as_place::type> as_item{as_::hoist<change_item_machine, 2, typename as_place::type, as_place::start>::offset};
            if constexpr (!as_place::is_the_item) ::new (as_item.at(as_run)) as_::cell<as_item_t>{as_loop.in(as_run).current()};
          as_enter_5:
            as_item_t& item = as_item.in(as_run);
            switch (as_run.resume) {
            case -1: break;
            case 1: goto as_enter_6;
            default: goto as_enter_7;
            }
            {
              {
                using as_site_t = as_::await<decltype((t::pause()))>;
                static constexpr as_::temporary<as_site_t> as_site{};
                static_assert(as_::reserve<change_item_machine, 3, as_place::end, as_site.size, as_site.alignment, as_::site_at<1, as_site_t, as_site.size>>::done);
              as_enter_6:
                as_::guard<as_site_t> as_guard3{as_run, as_site, as_run.past(1, -4)};
                if (as_run.resuming()) goto as_await_1;
                static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard3.arm();
              as_await_1:
                if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(1);
                if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                static_cast<void>(as_site.in(as_run).result());
              }
              item += 'b';
              {
                using as_site2_t = as_::await<decltype((t::pause()))>;
                static constexpr as_::temporary<as_site2_t> as_site2{};
                static_assert(as_::reserve<change_item_machine, 4, as_place::end, as_site2.size, as_site2.alignment, as_::site_at<2, as_site2_t, as_site2.size>>::done);
              as_enter_7:
                as_::guard<as_site2_t> as_guard4{as_run, as_site2, as_run.past(2, -4)};
                if (as_run.resuming()) goto as_await_2;
                static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::pause()}), as_guard4.arm();
              as_await_2:
                if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(2);
                if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                static_cast<void>(as_site2.in(as_run).result());
              }
              say(item);
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        as_finally:;
      as_await_3:
        if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(3);
        if (as_run.abandoning()) return as_run.finish();
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct change_item_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_change_5fitem, file_loop_2dvariables_2ecpp, parameter_0_first,
      await_0_line = 32, await_0_local = 0, local_2_outer = 0, await_1_line = 33,
      await_1_local = 2, await_2_line = 35, await_2_local = 2, await_3_line = 32,
      await_3_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<change_item_machine, 0> as_loop;
      as_::member<change_item_machine, 1> as_pending;
      as_::member<change_item_machine, 2> item;
      as_::member<change_item_machine, 3> as_temporaries;
      as_::member<change_item_machine, 4> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<change_item_machine, 0, 3, 4>;
    static const char* name() { return "change_item"; }
  };
  return as_::kick_off<as_result, change_item_machine, decltype(first)>(as_move_next, first);
  ASTREAM_V1_END
}

 auto copies() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = inline_task<int>;
  struct copies_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef int as_number_t;
      static constexpr as_::slot<as_number_t> as_number{as_::hoist<copies_machine, 0, as_number_t, 0>::offset};
      ::new (as_number.at(as_run)) as_number_t(1);
    as_enter_0:
      as_number_t& number = as_number.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 0: case 1: case 2: goto as_enter_1;
      default: goto as_enter_2;
      }
      {
        using as_loop_t = as_::loop<decltype((lend(number)))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<copies_machine, 1, as_loop_t, as_number.end>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{lend(number)};
      as_enter_1:
        as_::guard<as_loop_t> as_guard{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_3;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<copies_machine, 2, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_3:
        as_::guard<as_pending_t> as_guard2{as_run, as_pending};
        switch (as_run.resume) {
        case -1: break;
        case 0: case 1: goto as_enter_4;
        default: goto as_await_2;
        }
      as_enter_4:
        ASTREAM_TRY {
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_await_0;
          default: goto as_enter_7;
          }
          for (;;) {
          as_await_0:
            if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            typedef int as_copy_t;
            using as_place = as_::item_place<as_loop_t, as_loop.offset, as_copy_t, as_pending.end>;
            static constexpr as_::slot<typename as_place::type> as_copy{as_::hoist<copies_machine, 3, typename as_place::type, as_place::start>::offset};
            if constexpr (!as_place::is_the_item) ::new (as_copy.at(as_run)) as_copy_t(as_loop.in(as_run).take());
          as_enter_7:
            as_copy_t& copy = as_copy.in(as_run);
            if (as_run.resuming()) goto as_enter_8;
            {
              {
                using as_site_t = as_::await<decltype((t::pause()))>;
                static constexpr as_::temporary<as_site_t> as_site{};
                static_assert(as_::reserve<copies_machine, 4, as_place::end, as_site.size, as_site.alignment, as_::site_at<1, as_site_t, as_site.size>>::done);
              as_enter_8:
                as_::guard<as_site_t> as_guard3{as_run, as_site, as_run.past(1, -4)};
                if (as_run.resuming()) goto as_await_1;
                static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard3.arm();
              as_await_1:
                if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(1);
                if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                static_cast<void>(as_site.in(as_run).result());
              }
              say(++copy);
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        as_finally:;
      as_await_2:
        if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) return as_run.finish();
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) return as_run.finish();
      }
      {
        using as_loop2_t = as_::loop<decltype((twice(number)))>;
        static constexpr as_::slot<as_loop2_t> as_loop2{as_::hoist<copies_machine, 5, as_loop2_t, as_number.end>::offset};
        ::new (as_loop2.at(as_run)) as_loop2_t{twice(number)};
      as_enter_2:
        as_::guard<as_loop2_t> as_guard4{as_run, as_loop2};
        if (as_run.resuming()) goto as_enter_10;
        using as_pending2_t = as_::pending;
        static constexpr as_::slot<as_pending2_t> as_pending2{as_::hoist<copies_machine, 6, as_pending2_t, as_loop2.end>::offset};
        ::new (as_pending2.at(as_run)) as_pending2_t{};
      as_enter_10:
        as_::guard<as_pending2_t> as_guard5{as_run, as_pending2};
        switch (as_run.resume) {
        case -1: break;
        case 3: case 4: case 5: case 6: case 7: case 8: goto as_enter_11;
        default: goto as_await_9;
        }
      as_enter_11:
        ASTREAM_TRY {
          switch (as_run.resume) {
          case -1: break;
          case 3: goto as_await_3;
          default: goto as_enter_14;
          }
          for (;;) {
          as_await_3:
            if (!((as_step = as_loop2.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(3);
            if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
            if (as_step == as_::step::end) break;
            typedef const long &as_widened_t;
            using as_held = as_::bare<as_widened_t>;
            using as_place2 = as_::item_place<as_loop2_t, as_loop2.offset, as_held, as_pending2.end>;
            static constexpr as_::slot<typename as_place2::type> as_widened{as_::hoist<copies_machine, 7, typename as_place2::type, as_place2::start>::offset};
            if constexpr (!as_place2::is_the_item) ::new (as_widened.at(as_run)) as_held(as_loop2.in(as_run).current());
          as_enter_14:
            as_widened_t& widened = as_widened.in(as_run);
            if (as_run.resuming()) goto as_enter_15;
            {
              {
                using as_loop3_t = as_::loop<decltype((twice(number + 1)))>;
                static constexpr as_::slot<as_loop3_t> as_loop3{as_::hoist<copies_machine, 8, as_loop3_t, as_place2::end>::offset};
                ::new (as_loop3.at(as_run)) as_loop3_t{twice(number + 1)};
              as_enter_15:
                as_::guard<as_loop3_t> as_guard6{as_run, as_loop3};
                if (as_run.resuming()) goto as_enter_16;
                using as_pending3_t = as_::pending;
                static constexpr as_::slot<as_pending3_t> as_pending3{as_::hoist<copies_machine, 9, as_pending3_t, as_loop3.end>::offset};
                ::new (as_pending3.at(as_run)) as_pending3_t{};
              as_enter_16:
                as_::guard<as_pending3_t> as_guard7{as_run, as_pending3};
                switch (as_run.resume) {
                case -1: break;
                case 4: case 5: case 6: case 7: goto as_enter_17;
                default: goto as_await_8;
                }
              as_enter_17:
                ASTREAM_TRY {
                  switch (as_run.resume) {
                  case -1: break;
                  case 4: goto as_await_4;
                  default: goto as_enter_20;
                  }
                  for (;;) {
                  as_await_4:
                    if (!((as_step = as_loop3.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(4);
                    if (as_run.abandoning()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
                    if (as_step == as_::step::end) break;
                    typedef const int as_inner_t;
                    using as_place3 = as_::item_place<as_loop3_t, as_loop3.offset, as_inner_t, as_pending3.end>;
                    static constexpr as_::slot<typename as_place3::type> as_inner{as_::hoist<copies_machine, 10, typename as_place3::type, as_place3::start>::offset};
                    if constexpr (!as_place3::is_the_item) ::new (as_inner.at(as_run)) as_inner_t(as_loop3.in(as_run).take());
                  as_enter_20:
                    as_inner_t& inner = as_inner.in(as_run);
                    if (as_run.resuming()) goto as_enter_21;
                    {
                      {
                        using as_loop4_t = as_::loop<decltype((twice(3)))>;
                        static constexpr as_::slot<as_loop4_t> as_loop4{as_::hoist<copies_machine, 11, as_loop4_t, as_place3::end>::offset};
                        ::new (as_loop4.at(as_run)) as_loop4_t{twice(3)};
                      as_enter_21:
                        as_::guard<as_loop4_t> as_guard8{as_run, as_loop4};
                        if (as_run.resuming()) goto as_enter_22;
                        using as_pending4_t = as_::pending;
                        static constexpr as_::slot<as_pending4_t> as_pending4{as_::hoist<copies_machine, 12, as_pending4_t, as_loop4.end>::offset};
                        ::new (as_pending4.at(as_run)) as_pending4_t{};
                      as_enter_22:
                        as_::guard<as_pending4_t> as_guard9{as_run, as_pending4};
                        switch (as_run.resume) {
                        case -1: break;
                        case 5: case 6: goto as_enter_23;
                        default: goto as_await_7;
                        }
                      as_enter_23:
                        ASTREAM_TRY {
                          switch (as_run.resume) {
                          case -1: break;
                          case 5: goto as_await_5;
                          default: goto as_enter_26;
                          }
                          for (;;) {
                          as_await_5:
                            if (!((as_step = as_loop4.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(5);
                            if (as_run.abandoning()) { as_pending4.in(as_run).jump = 1; goto as_finally4; }
                            if (as_step == as_::step::end) break;
                            typedef  int as_aligned_t;
                            struct as_aligned2 { alignas(as_::cell<as_aligned_t>) char type; struct { alignas(64) char asked; } more; };
                            static constexpr as_::slot<as_aligned_t, alignof(as_aligned2)> as_aligned{as_::hoist<copies_machine, 13, as_aligned_t, as_pending4.end, alignof(as_aligned2)>::offset};
                            ::new (as_aligned.at(as_run)) as_aligned_t(as_loop4.in(as_run).take());
                          as_enter_26:
                            as_aligned_t& aligned = as_aligned.in(as_run);
                            if (as_run.resuming()) goto as_enter_27;
                            {
                              {
                                using as_site2_t = as_::await<decltype((t::pause()))>;
                                static constexpr as_::temporary<as_site2_t> as_site2{};
                                static_assert(as_::reserve<copies_machine, 14, as_aligned.end, as_site2.size, as_site2.alignment, as_::site_at<6, as_site2_t, as_site2.size>>::done);
                              as_enter_27:
                                as_::guard<as_site2_t> as_guard10{as_run, as_site2, as_run.past(6, -4)};
                                if (as_run.resuming()) goto as_await_6;
                                static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::pause()}), as_guard10.arm();
                              as_await_6:
                                if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(6);
                                if (as_run.abandoning()) { as_pending4.in(as_run).jump = 1; goto as_finally4; }
                                static_cast<void>(as_site2.in(as_run).result());
                              }
                              say(widened, inner, aligned, reinterpret_cast<std::uintptr_t>(&aligned) % 64);
                              { as_run.give(inner); { as_pending4.in(as_run).jump = 1; goto as_finally4; } }
                            }
                          }
                        }
                        ASTREAM_CATCH_ALL { as_pending4.in(as_run).keep_current_exception(); }
                        as_finally4:;
                      as_await_7:
                        if (!as_loop4.in(as_run).dispose(as_run)) return as_run.suspend(7);
                        if (as_run.abandoning()) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
                        as_pending4.in(as_run).rethrow(as_run);
                        if (as_pending4.in(as_run).jump == 1) { as_pending3.in(as_run).jump = 1; goto as_finally3; }
                      }
                    }
                  }
                }
                ASTREAM_CATCH_ALL { as_pending3.in(as_run).keep_current_exception(); }
                as_finally3:;
              as_await_8:
                if (!as_loop3.in(as_run).dispose(as_run)) return as_run.suspend(8);
                if (as_run.abandoning()) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
                as_pending3.in(as_run).rethrow(as_run);
                if (as_pending3.in(as_run).jump == 1) { as_pending2.in(as_run).jump = 1; goto as_finally2; }
              }
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending2.in(as_run).keep_current_exception(); }
        as_finally2:;
      as_await_9:
        if (!as_loop2.in(as_run).dispose(as_run)) return as_run.suspend(9);
        if (as_run.abandoning()) return as_run.finish();
        as_pending2.in(as_run).rethrow(as_run);
        if (as_pending2.in(as_run).jump == 1) return as_run.finish();
      }
      { as_run.give(0); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct copies_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_copies, file_loop_2dvariables_2ecpp, local_1_outer = 0,
      await_0_line = 42, await_0_local = 1, local_3_outer = 1, await_1_line = 43,
      await_1_local = 3, await_2_line = 42, await_2_local = 1, local_5_outer = 0,
      await_3_line = 46, await_3_local = 5, local_7_outer = 5, local_8_outer = 7,
      await_4_line = 47, await_4_local = 8, local_10_outer = 8, local_11_outer = 10,
      await_5_line = 48, await_5_local = 11, local_13_outer = 11, await_6_line = 49,
      await_6_local = 13, await_7_line = 48, await_7_local = 11, await_8_line = 47,
      await_8_local = 8, await_9_line = 46, await_9_local = 5,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<copies_machine, 0> number;
      as_::member<copies_machine, 1> as_loop;
      as_::member<copies_machine, 2> as_pending;
      as_::member<copies_machine, 3> copy;
      as_::member<copies_machine, 4> as_temporaries;
      as_::member<copies_machine, 5> as_loop2;
      as_::member<copies_machine, 6> as_pending2;
      as_::member<copies_machine, 7> widened;
      as_::member<copies_machine, 8> as_loop3;
      as_::member<copies_machine, 9> as_pending3;
      as_::member<copies_machine, 10> inner;
      as_::member<copies_machine, 11> as_loop4;
      as_::member<copies_machine, 12> as_pending4;
      as_::member<copies_machine, 13> aligned;
      as_::member<copies_machine, 14> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<copies_machine, 1, 4, 5, 8, 11, 14>;
    static const char* name() { return "copies"; }
  };
  return as_::kick_off<as_result, copies_machine>(as_move_next);
  ASTREAM_V1_END
}

template <class T> const T& same(const T& value) { return value; }

template <class Item, class T>  auto sums(T a, T b) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = inline_enumerable<Item>;
  struct sums_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(a)&& a, decltype(b)&& b) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    case -4: goto as_enter_0;
    case -5: goto as_enter_1;
    default: goto as_enter_2;
    }
    {
      {
        using as_item_t = as_::yielded<as_::item<as_result>, decltype((a + b))>;
        static constexpr as_::temporary<as_item_t> as_item{};
        as_::brief<as_item_t, as_item.size, as_::item<as_result>> as_brief;
        static_assert(as_::reserve<sums_machine, 0, 0, as_item.size, as_item.alignment>::done);
      as_enter_0:
        as_::guard<as_item_t> as_guard{as_run, as_brief, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_yield_4;
        static_cast<void>(::new (as_brief.at(as_run)) as_::cell<as_item_t>{[&]() -> as_item_t { return a + b; }()}), as_guard.arm();
        as_run.give(as_brief.from(as_run));
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_value_t = decltype((a + a));
        static constexpr as_::temporary<as_value_t> as_value{};
        as_::brief<as_value_t, as_value.size> as_brief2;
        using as_item2_t = as_::yielded<as_::item<as_result>, decltype((same(as_brief2.from(as_run))))>;
        static constexpr as_::temporary<as_item2_t> as_item2{as_::extent(as_value)};
        as_::brief<as_item2_t, as_item2.size, as_::item<as_result>> as_brief3;
        static_assert(as_::reserve<sums_machine, 1, 0, as_item2.size, as_item2.alignment>::done);
      as_enter_1:
        as_::guard<as_value_t> as_guard2{as_run, as_brief2, as_run.past(0, -5)};
        as_::guard<as_item2_t> as_guard3{as_run, as_brief3, as_run.past(0, -5)};
        if (as_run.resuming()) goto as_yield_5;
        static_cast<void>(::new (as_brief2.at(as_run)) as_::cell<as_value_t>{a + a}), as_guard2.arm();
        static_cast<void>(::new (as_brief3.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return same(as_brief2.from(as_run)); }()}), as_guard3.arm();
        as_run.give(as_brief3.from(as_run));
        return as_run.suspend(-5);
      as_yield_5:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_value2_t = as_::operand<decltype((same(b)))>;
        static constexpr as_::temporary<as_value2_t> as_value2{};
        using as_site_t = as_::await<decltype((t::later(a)))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value2)};
        using as_value3_t = decltype((as_site.in(as_run).result()));
        static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_site)};
        using as_value4_t = decltype((as_value2.from(as_run) + as_value3.from(as_run)));
        static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
        using as_item3_t = as_::yielded<as_::item<as_result>, decltype((same(as_value4.from(as_run))))>;
        static constexpr as_::temporary<as_item3_t> as_item3{as_::extent(as_value4)};
        static_assert(as_::reserve<sums_machine, 2, 0, as_item3.size, as_item3.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_2:
        as_::guard<as_value2_t> as_guard4{as_run, as_value2, as_run.past(0, -6)};
        as_::guard<as_site_t> as_guard5{as_run, as_site, as_run.past(0, -6)};
        as_::guard<as_value3_t> as_guard6{as_run, as_value3, as_run.past(1, -6)};
        as_::guard<as_value4_t> as_guard7{as_run, as_value4, as_run.past(1, -6)};
        as_::guard<as_item3_t> as_guard8{as_run, as_item3, as_run.past(1, -6)};
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_await_0;
        default: goto as_yield_6;
        }
        static_cast<void>(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{same(b)}), as_guard4.arm();
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(a)}), as_guard5.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_site.in(as_run).result()}), as_guard6.arm();
        static_cast<void>(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_value2.from(as_run) + as_value3.from(as_run)}), as_guard7.arm();
        static_cast<void>(::new (as_item3.at(as_run)) as_::cell<as_item3_t>{[&]() -> as_item3_t { return same(as_value4.from(as_run)); }()}), as_guard8.arm();
        as_run.give(as_item3.from(as_run));
        return as_run.suspend(-6);
      as_yield_6:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct sums_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_sums, file_loop_2dvariables_2ecpp, parameter_0_a, parameter_1_b,
      yield_4_line = 61, yield_5_line = 62, await_0_line = 63, yield_6_line = 63,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<sums_machine, 0> as_temporaries;
      as_::member<sums_machine, 1> as_temporaries2;
      as_::member<sums_machine, 2> as_temporaries3;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<sums_machine, 2>;
    static constexpr int yields() { return 3; }
    static const char* name() { return "sums"; }
  };
  return as_::kick_off<as_result, sums_machine, decltype(a), decltype(b)>(as_move_next, a, b);
  ASTREAM_V1_END
}

template <class Item, class T>  auto show(T a, T b) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = inline_task<>;
  struct show_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(a)&& a, decltype(b)&& b) -> as_::step {
    as_::step as_step{};
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_loop_t = as_::loop<decltype((sums<Item>(a, b)))>;
        static constexpr as_::slot<as_loop_t> as_loop{as_::hoist<show_machine, 0, as_loop_t, 0>::offset};
        ::new (as_loop.at(as_run)) as_loop_t{sums<Item>(a, b)};
      as_enter_0:
        as_::guard<as_loop_t> as_guard{as_run, as_loop};
        if (as_run.resuming()) goto as_enter_1;
        using as_pending_t = as_::pending;
        static constexpr as_::slot<as_pending_t> as_pending{as_::hoist<show_machine, 1, as_pending_t, as_loop.end>::offset};
        ::new (as_pending.at(as_run)) as_pending_t{};
      as_enter_1:
        as_::guard<as_pending_t> as_guard2{as_run, as_pending};
        switch (as_run.resume) {
        case -1: break;
        case 0: case 1: goto as_enter_2;
        default: goto as_await_2;
        }
      as_enter_2:
        ASTREAM_TRY {
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_await_0;
          default: goto as_enter_5;
          }
          for (;;) {
          as_await_0:
            if (!((as_step = as_loop.in(as_run).move(as_run)) != as_::step::pending)) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            typedef const as_::unref<decltype((as_loop.in(as_run).current()))> &as_item_t;
            using as_held = as_::variable<as_item_t, decltype((as_loop.in(as_run).current()))>;
            using as_place = as_::item_place<as_loop_t, as_loop.offset, as_held, as_pending.end>;
            static constexpr as_::slot<typename as_place::type> as_item{as_::hoist<show_machine, 2, typename as_place::type, as_place::start>::offset};
            if constexpr (!as_place::is_the_item) ::new (as_item.at(as_run)) as_::cell<as_held>{as_loop.in(as_run).current()};
          as_enter_5:
            as_item_t& item = as_item.in(as_run);
            as_::guard<as_held> as_guard3{as_run, as_item};
            if (as_run.resuming()) goto as_enter_6;
            {
              {
                using as_site_t = as_::await<decltype((t::pause()))>;
                static constexpr as_::temporary<as_site_t> as_site{};
                static_assert(as_::reserve<show_machine, 3, as_place::end, as_site.size, as_site.alignment, as_::site_at<1, as_site_t, as_site.size>>::done);
              as_enter_6:
                as_::guard<as_site_t> as_guard4{as_run, as_site, as_run.past(1, -4)};
                if (as_run.resuming()) goto as_await_1;
                static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard4.arm();
              as_await_1:
                if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(1);
                if (as_run.abandoning()) { as_pending.in(as_run).jump = 1; goto as_finally; }
                static_cast<void>(as_site.in(as_run).result());
              }
              say("sum ", item);
            }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.in(as_run).keep_current_exception(); }
        as_finally:;
      as_await_2:
        if (!as_loop.in(as_run).dispose(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) return as_run.finish();
        as_pending.in(as_run).rethrow(as_run);
        if (as_pending.in(as_run).jump == 1) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct show_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_show, file_loop_2dvariables_2ecpp, parameter_0_a, parameter_1_b,
      await_0_line = 67, await_0_local = 0, local_2_outer = 0, await_1_line = 68,
      await_1_local = 2, await_2_line = 67, await_2_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<show_machine, 0> as_loop;
      as_::member<show_machine, 1> as_pending;
      as_::member<show_machine, 2> item;
      as_::member<show_machine, 3> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<show_machine, 0, 3>;
    static const char* name() { return "show"; }
  };
  return as_::kick_off<as_result, show_machine, decltype(a), decltype(b)>(as_move_next, a, b);
  ASTREAM_V1_END
}

// The rewriter checks this against the type that stands for a machine until it is lowered.
 auto letter() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = inline_task<char>;
  struct letter_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    {
      { as_run.give('z'); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct letter_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_letter, file_loop_2dvariables_2ecpp,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<letter_machine>;
    static const char* name() { return "letter"; }
  };
  return as_::kick_off<as_result, letter_machine>(as_move_next);
  ASTREAM_V1_END
}
char awaited_by_hand() {
  auto work = letter();
  auto awaiter = work.get_awaiter();
  return awaiter.await_suspend({}) ? '?' : awaiter.await_resume();
}

int main() {
  t::run(change_copy(1, 10));
  t::run(change_item("a string that is too long to be inline"));
  say(t::run(copies()));
  t::run(show<int>(1, 4));
  t::run(show<const int&>(2, 5));
  t::run(show<const std::string&>(std::string("x"), std::string("y")));
  say(awaited_by_hand());
}
