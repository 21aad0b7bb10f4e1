// A loop's variable and a template's yielded operand last across suspensions, under fusion too.
#include "trace.hpp"

using astream::inline_enumerable;
using astream::inline_task;
using t::say;

template <class T> auto twice(T value) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = inline_enumerable<T>;
  struct twice_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    T value;
    union { as_::pending as_pending; }; using as_item_t = as_::yielded<as_::item<as_result>, decltype((value))>;
    union { as_::await<decltype((t::pause()))> as_site; as_::shown<as_item_t> as_item; };
    int i;
    twice_machine(as_::given<decltype(value)> value) : value(value.take()) {} ~twice_machine() {}
    auto astream_parameters() { return as_::tie(value); }
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"twice", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_0: as_::guard as_guard{as_run, as_pending};
      switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_2; }
      goto as_guarded;
      as_finally:;
      if (as_run.abandoning()) as_run.skip();
      else {
        ::new (as_::at(as_site)) decltype(as_site){t::pause()};
      as_await_0: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
        else if (as_await.pending()) return as_run.suspend(0); else { as_run.skip(); return as_run.finish(); }
        say("source had ", value);
      }
      goto as_done;
      as_guarded:;
    as_enter_2: ASTREAM_TRY {
        if (as_run.resuming()) goto as_enter_3;
        i = 0;
        for (; i < 2; ++i) {
        as_enter_3: as_::guard as_guard3{as_run, as_item, as_run.past(1, -4)}; if (as_run.resuming()) goto as_yield_4;
          as_guard3.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return value; }()});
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
  };
  return as_::make<as_result, twice_machine, decltype(value)>(value);
ASTREAM_V2_END }

auto lend(int& number) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = inline_enumerable<int&>;
  struct lend_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    int& number;
    lend_machine(as_::given<decltype(number)> number) : number(number.take()) {}
    auto astream_parameters() { return as_::tie(number); }
    static constexpr as_::facts<> astream_facts() { return {"lend", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: default: goto as_yield_4; }
      as_run.give(number); return as_run.suspend(-4);
    as_yield_4: if (as_run.stops()) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, lend_machine, decltype(number)>(number);
ASTREAM_V2_END }

template <class T> auto change_copy(T first, T more) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = inline_task<>;
  struct change_copy_machine {
    int state = -3;
    as_::current<as_result> current;
    T first;
    T more;
    union { as_::loop<decltype((twice(first)))> as_loop; }; union { as_::pending as_pending; }; typedef T as_item_t;
    using as_held = as_::variable<as_item_t, decltype((as_::item_for_a<T>(as_loop)))>;
    union { as_::shown<as_held> item; };
    union { as_::pending as_pending2; };
    union { T *address; };
    union { as_::await<decltype((t::pause()))> as_site; };
    union { int other[8]; };
    change_copy_machine(as_::given<decltype(first)> first, as_::given<decltype(more)> more)
      : first(first.take()), more(more.take()) {} ~change_copy_machine() {}
    static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"change_copy", 0}; }
    as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      {
        ::new (as_::at(as_loop)) decltype(as_loop){twice(first)};
      as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case 2: goto as_enter_2; case 3: default: goto as_await_3;
        }
      as_enter_2: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_5; }
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            ::new (as_::at(this->item)) as_::cell<as_held>{[&]() -> as_held { return as_::item_for_a<T>(as_loop); }()};
          as_enter_5: as_item_t& item = as_::in(this->item);
            as_::guard as_guard3{as_run, this->item}; if (as_run.resuming()) goto as_enter_6;
            ::new (as_::at(as_pending2)) decltype(as_pending2){};
          as_enter_6: as_::guard as_guard4{as_run, as_pending2}; if (as_run.resuming()) goto as_enter_7;
            goto as_guarded;
            as_finally2:;
            ASTREAM_TRY {
              say("left with ", item);
            }
            ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
            goto as_done;
            as_guarded:;
          as_enter_7: ASTREAM_TRY {
              if (as_run.resuming()) goto as_enter_8;
              ::new (as_::at(address)) as_::cell<decltype(address)>{[&]() -> decltype(address) { return &item; }()};
            as_enter_8: as_::guard as_guard5{as_run, address};
              switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case 2: default: goto as_await_2; }
              ::new (as_::at(as_site)) decltype(as_site){t::pause()};
            as_await_1: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
              else if (as_await.pending()) return as_run.suspend(1); else { as_pending2.jump = 1; goto as_finally2; }
              *address += more;
              ::new (as_::at(other)) as_::cell<decltype(other)>{{}};
              ::new (as_::at(as_site)) decltype(as_site){t::pause()};
            as_await_2: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
              else if (as_await.pending()) return as_run.suspend(2); else { as_pending2.jump = 1; goto as_finally2; }
              say(item, ' ', other[7]);
            }
            ASTREAM_CATCH_ALL { as_pending2.keep_current_exception(); }
            goto as_finally2;
            as_done:;
            as_pending2.rethrow(as_run);
            if (as_pending2.jump == 1) { as_pending.jump = 1; goto as_finally; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_3: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(3);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, change_copy_machine, decltype(first), decltype(more)>(first, more);
ASTREAM_V2_END }

auto change_item(std::string first) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = inline_task<>;
  struct change_item_machine {
    int state = -3;
    as_::current<as_result> current;
    std::string first;
    union { as_::loop<decltype((twice(first)))> as_loop; }; union { as_::pending as_pending; };
    typedef as_::unref<decltype((as_loop.current()))> &as_item_t;
    union { as_::shown<as_item_t> item; };
    union { as_::await<decltype((t::pause()))> as_site; };
    change_item_machine(as_::given<decltype(first)> first) : first(first.take()) {} ~change_item_machine() {}
    static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"change_item", 0}; }
    as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      {
        ::new (as_::at(as_loop)) decltype(as_loop){twice(first)};
      as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_1: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) {
          case -1: break; case 0: case 1: case 2: goto as_enter_2; case 3: default: goto as_await_3;
        }
      as_enter_2: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; default: goto as_enter_5; }
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            ::new (as_::at(this->item)) as_::cell<as_item_t>{as_loop.current()};
          as_enter_5: as_item_t& item = as_::in(this->item);
            switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case 2: default: goto as_await_2; }
            ::new (as_::at(as_site)) decltype(as_site){t::pause()};
          as_await_1: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
            else if (as_await.pending()) return as_run.suspend(1); else { as_pending.jump = 1; goto as_finally; }
            item += 'b';
            ::new (as_::at(as_site)) decltype(as_site){t::pause()};
          as_await_2: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
            else if (as_await.pending()) return as_run.suspend(2); else { as_pending.jump = 1; goto as_finally; }
            say(item);
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_3: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(3);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, change_item_machine, decltype(first)>(first);
ASTREAM_V2_END }

auto copies() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = inline_task<int>;
  struct copies_machine {
    int state = -3;
    as_::current<as_result> current;
    int number;
    union { as_::loop<decltype((lend(number)))> as_loop; as_::loop<decltype((twice(number)))> as_loop2; };
    union { as_::pending as_pending; };
    union { int copy; as_::loop<decltype((twice(number + 1)))> as_loop3; };
    union { as_::await<decltype((t::pause()))> as_site; }; typedef const long &as_widened_t;
    using as_held = as_::bare<as_widened_t>;
    union { as_::shown<as_held> widened; };
    union { as_::pending as_pending3; };
    union { const int inner; };
    union { as_::loop<decltype((twice(3)))> as_loop4; }; union { as_::pending as_pending4; };
    alignas(64)  int aligned;
    copies_machine() {} ~copies_machine() {}
    static constexpr as_::facts<decltype(as_loop), decltype(as_site), decltype(as_loop2), decltype(as_loop3), decltype(as_loop4)> astream_facts() { return {"copies", 0}; }
    as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; case 0: case 1: case 2: goto as_enter_0; default: goto as_enter_1; }
      number = 1;
      {
        ::new (as_::at(as_loop)) decltype(as_loop){lend(number)};
      as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_2;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_2: as_::guard as_guard2{as_run, as_pending};
        switch (as_run.resume) { case -1: break; case 0: case 1: goto as_enter_3; case 2: default: goto as_await_2; }
      as_enter_3: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_await_1; }
          for (;;) {
          as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
            if (as_step == as_::step::end) break;
            copy = as_loop.take();
            ::new (as_::at(as_site)) decltype(as_site){t::pause()};
          as_await_1: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
            else if (as_await.pending()) return as_run.suspend(1); else { as_pending.jump = 1; goto as_finally; }
            say(++copy);
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally:;
      as_await_2: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(2);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      {
        ::new (as_::at(as_loop2)) decltype(as_loop2){twice(number)};
      as_enter_1: as_::guard as_guard4{as_run, as_loop2}; if (as_run.resuming()) goto as_enter_7;
        ::new (as_::at(as_pending)) decltype(as_pending){};
      as_enter_7: as_::guard as_guard5{as_run, as_pending};
        switch (as_run.resume) {
          case -1: break; case 3: case 4: case 5: case 6: case 7: case 8: goto as_enter_8;
          case 9: default: goto as_await_9;
        }
      as_enter_8: ASTREAM_TRY {
          switch (as_run.resume) { case -1: break; case 3: goto as_await_3; default: goto as_enter_11; }
          for (;;) {
          as_await_3: if (!as_::over(as_step = as_loop2.move(as_run))) return as_run.suspend(3);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally2; }
            if (as_step == as_::step::end) break;
            ::new (as_::at(this->widened)) as_held(as_loop2.current());
          as_enter_11: as_widened_t& widened = as_::in(this->widened); if (as_run.resuming()) goto as_enter_12;
            ::new (as_::at(as_loop3)) decltype(as_loop3){twice(number + 1)};
          as_enter_12: as_::guard as_guard6{as_run, as_loop3}; if (as_run.resuming()) goto as_enter_13;
            ::new (as_::at(as_pending3)) decltype(as_pending3){};
          as_enter_13: as_::guard as_guard7{as_run, as_pending3};
            switch (as_run.resume) {
              case -1: break; case 4: case 5: case 6: case 7: goto as_enter_14; case 8: default: goto as_await_8;
            }
          as_enter_14: ASTREAM_TRY {
              switch (as_run.resume) { case -1: break; case 4: goto as_await_4; default: goto as_enter_17; }
              for (;;) {
              as_await_4: if (!as_::over(as_step = as_loop3.move(as_run))) return as_run.suspend(4);
                if (as_run.abandoning()) { as_pending3.jump = 1; goto as_finally3; }
                if (as_step == as_::step::end) break;
                ::new (as_::at(inner)) decltype(inner)(as_loop3.take());
                ::new (as_::at(as_loop4)) decltype(as_loop4){twice(3)};
              as_enter_17: as_::guard as_guard8{as_run, as_loop4}; if (as_run.resuming()) goto as_enter_18;
                ::new (as_::at(as_pending4)) decltype(as_pending4){};
              as_enter_18: as_::guard as_guard9{as_run, as_pending4};
                switch (as_run.resume) {
                  case -1: break; case 5: case 6: goto as_enter_19; case 7: default: goto as_await_7;
                }
              as_enter_19: ASTREAM_TRY {
                  switch (as_run.resume) { case -1: break; case 5: goto as_await_5; case 6: default: goto as_await_6; }
                  for (;;) {
                  as_await_5: if (!as_::over(as_step = as_loop4.move(as_run))) return as_run.suspend(5);
                    if (as_run.abandoning()) { as_pending4.jump = 1; goto as_finally4; }
                    if (as_step == as_::step::end) break;
                    aligned = as_loop4.take();
                    ::new (as_::at(as_site)) decltype(as_site){t::pause()};
                  as_await_6: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
                    else if (as_await.pending()) return as_run.suspend(6);
                    else { as_pending4.jump = 1; goto as_finally4; }
                    say(widened, inner, aligned, reinterpret_cast<std::uintptr_t>(&aligned) % 64);
                    { as_run.give(inner); { as_pending4.jump = 1; goto as_finally4; } }
                  }
                }
                ASTREAM_CATCH_ALL { as_pending4.keep_current_exception(); }
                as_finally4:;
              as_await_7: if (!as_loop4.dispose(as_run)) return as_run.suspend(7);
                if (as_run.abandoning()) { as_pending3.jump = 1; goto as_finally3; }
                as_pending4.rethrow(as_run);
                if (as_pending4.jump == 1) { as_pending3.jump = 1; goto as_finally3; }
              }
            }
            ASTREAM_CATCH_ALL { as_pending3.keep_current_exception(); }
            as_finally3:;
          as_await_8: if (!as_loop3.dispose(as_run)) return as_run.suspend(8);
            if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally2; }
            as_pending3.rethrow(as_run);
            if (as_pending3.jump == 1) { as_pending.jump = 1; goto as_finally2; }
          }
        }
        ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
        as_finally2:;
      as_await_9: if (!as_loop2.dispose(as_run) || as_run.abandoning()) return as_run.leave(9);
        as_pending.rethrow(as_run);
        if (as_pending.jump == 1) return as_run.finish();
      }
      { as_run.give(0); return as_run.finish(); }
    }
  };
  return as_::make<as_result, copies_machine>();
ASTREAM_V2_END }

template <class T> const T& same(const T& value) { return value; }

template <class Item, class T> auto sums(T a, T b) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = inline_enumerable<Item>;
  static constexpr auto as_probe = [](auto as_it) -> decltype(static_cast<void>(as_it() + as_::awaited<decltype((t::later(a)))>())) {};
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct sums_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    T a;
    T b;
    using as_item_t = as_::yielded<as_::item<as_result>, decltype((a + b))>; using as_value_t = decltype((a + a));
    union {
      as_::shown<as_item_t> as_item; as_::shown<as_value_t> as_value;
      as_::await_from<decltype(as_calls), decltype((t::later(a)))> as_site;
    };
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((same(as_::from(as_value))))>;
    using as_value2_t = decltype((same(b)));
    union { as_::shown<as_item2_t> as_item2; as_::shown<as_value2_t> as_value2; };
    using as_value3_t = as_::taken<0, decltype(as_probe), as_::in_operator, as_::not_known, as_value2_t>;
    union { as_::shown<as_value3_t> as_value3; }; using as_value4_t = decltype((as_site.result()));
    union { as_::shown<as_value4_t> as_value4; };
    using as_value5_t = decltype((as_::from(as_value3) + as_::from(as_value4)));
    union { as_::shown<as_value5_t> as_value5; };
    using as_item3_t = as_::yielded<as_::item<as_result>, decltype((same(as_::from(as_value5))))>;
    union { as_::shown<as_item3_t> as_item3; };
    sums_machine(as_::given<decltype(a)> a, as_::given<decltype(b)> b) : a(a.take()), b(b.take()) {} ~sums_machine() {}
    auto astream_parameters() { return as_::tie(a, b); }
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"sums", 3}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: goto as_enter_0; case -5: goto as_enter_1; default: goto as_enter_2; }
      {
      as_enter_0: as_::guard as_guard{as_run, as_item, as_run.past(0, -4)}; if (as_run.resuming()) goto as_yield_4;
        as_guard.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return a + b; }()});
        as_run.give(as_::from(as_item)); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      {
      as_enter_1: as_::guard as_guard2{as_run, as_value, as_run.past(0, -5)};
        as_::guard as_guard3{as_run, as_item2, as_run.past(0, -5)}; if (as_run.resuming()) goto as_yield_5;
        as_guard2.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{a + a});
        as_guard3.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return same(as_::from(as_value)); }()});
        as_run.give(as_::from(as_item2)); return as_run.suspend(-5);
      as_yield_5: if (as_run.stops()) return as_run.finish();
      }
    as_enter_2: as_::guard as_guard4{as_run, as_value2, as_run.past(0, -6)};
      as_::guard as_guard5{as_run, as_value3, as_run.past(0, -6)};
      as_::guard as_guard6{as_run, as_site, as_run.past(0, -6)};
      as_::guard as_guard7{as_run, as_value4, as_run.past(1, -6)};
      as_::guard as_guard8{as_run, as_value5, as_run.past(1, -6)};
      as_::guard as_guard9{as_run, as_item3, as_run.past(1, -6)};
      switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -6: default: goto as_yield_6; }
      as_guard4.arm(::new (as_::at(as_value2)) as_::cell<as_value2_t>{same(b)});
      as_guard5.arm(::new (as_::at(as_value3)) as_::cell<as_value3_t>{as_::convert<as_value3_t>(as_::from(as_value2))});
      as_guard6.arm(::new (as_::at(as_site)) decltype(as_site){t::later(a)});
    as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
      as_guard7.arm(::new (as_::at(as_value4)) as_::cell<as_value4_t>{as_site.result()});
      as_guard8.arm(::new (as_::at(as_value5)) as_::cell<as_value5_t>{as_::from(as_value3) + as_::from(as_value4)});
      as_guard9.arm(::new (as_::at(as_item3)) as_::cell<as_item3_t>{[&]() -> as_item3_t { return same(as_::from(as_value5)); }()});
      as_run.give(as_::from(as_item3)); return as_run.suspend(-6);
    as_yield_6: if (as_run.stops()) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, sums_machine, decltype(a), decltype(b)>(a, b);
ASTREAM_V2_END }

template <class Item, class T> auto show(T a, T b) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = inline_task<>;
  struct show_machine {
    int state = -3;
    as_::current<as_result> current;
    T a;
    T b;
    union { as_::loop<decltype((sums<Item>(a, b)))> as_loop; }; union { as_::pending as_pending; };
    typedef const as_::unref<decltype((as_loop.current()))> &as_item_t;
    using as_held = as_::variable<as_item_t, decltype((as_loop.current()))>;
    union { as_::shown<as_held> item; };
    union { as_::await<decltype((t::pause()))> as_site; };
    show_machine(as_::given<decltype(a)> a, as_::given<decltype(b)> b) : a(a.take()), b(b.take()) {} ~show_machine() {}
    static constexpr as_::facts<decltype(as_loop), decltype(as_site)> astream_facts() { return {"show", 0}; }
    as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{};
      switch (state) { case -1: break; default: goto as_enter_0; }
      {
        ::new (as_::at(as_loop)) decltype(as_loop){sums<Item>(a, b)};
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
            ::new (as_::at(this->item)) as_::cell<as_held>{as_loop.current()};
          as_enter_5: as_item_t& item = as_::in(this->item);
            as_::guard as_guard3{as_run, this->item}; if (as_run.resuming()) goto as_await_1;
            ::new (as_::at(as_site)) decltype(as_site){t::pause()};
          as_await_1: if (as_::awaiting as_await{as_run, as_site}) static_cast<void>(as_site.result());
            else if (as_await.pending()) return as_run.suspend(1); else { as_pending.jump = 1; goto as_finally; }
            say("sum ", item);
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
  return as_::make<as_result, show_machine, decltype(a), decltype(b)>(a, b);
ASTREAM_V2_END }

// The rewriter checks this against the type that stands for a machine until it is lowered.
auto letter() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = inline_task<char>;
  struct letter_machine {
    int state = -3;
    as_::current<as_result> current;
    letter_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"letter", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      { as_run.give('z'); return as_run.finish(); }
    }
  };
  return as_::make<as_result, letter_machine>();
ASTREAM_V2_END }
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
