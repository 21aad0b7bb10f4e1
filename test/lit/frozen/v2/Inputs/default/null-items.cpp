// In a template, 0 and NULL convert to an item that turns out to be a pointer.
#include "trace.hpp"

template <class T> astream::enumerable<T> nothing() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::enumerable<T>;
  struct nothing_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    using as_item_t = as_::yielded_zero<as_::item<as_result>, decltype((NULL))>;
    using as_item2_t = as_::yielded_zero<as_::item<as_result>, decltype((0))>;
    union { as_::shown<as_item_t> as_item; as_::shown<as_item2_t> as_item2; };
    nothing_machine() {} ~nothing_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"nothing", 2}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: goto as_enter_0; case -5: default: goto as_enter_1; }
      {
      as_enter_0: as_::guard as_guard{as_run, as_item, as_run.past(0, -4)}; if (as_run.resuming()) goto as_yield_4;
        as_guard.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return NULL; }()});
        as_run.give(as_::from(as_item)); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
    as_enter_1: as_::guard as_guard2{as_run, as_item2, as_run.past(0, -5)}; if (as_run.resuming()) goto as_yield_5;
      as_guard2.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return 0; }()});
      as_run.give(as_::from(as_item2)); return as_run.suspend(-5);
    as_yield_5: if (as_run.stops()) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, nothing_machine>();
ASTREAM_V2_END }
template <class T> astream::enumerable<T> zero() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = astream::enumerable<T>;
  struct zero_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    using as_item_t = as_::yielded_zero<as_::item<as_result>, decltype((0))>; union { as_::shown<as_item_t> as_item; };
    zero_machine() {} ~zero_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"zero", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: default: goto as_enter_0; }
    as_enter_0: as_::guard as_guard{as_run, as_item, as_run.past(0, -4)}; if (as_run.resuming()) goto as_yield_4;
      as_guard.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{[&]() -> as_item_t { return 0; }()});
      as_run.give(as_::from(as_item)); return as_run.suspend(-4);
    as_yield_4: if (as_run.stops()) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, zero_machine>();
ASTREAM_V2_END }

template <class T> void count_nulls() {
  int nulls = 0;
  auto items = nothing<T>().get_async_enumerator();
  while (t::wait(items.move_next_async())) nulls += items.current() == nullptr;
  t::say("nulls: ", nulls);
}

int main() {
  count_nulls<int*>();        // CHECK: nulls: 2
  count_nulls<int* const&>(); // CHECK-NEXT: nulls: 2
  t::drain(zero<const double&>());
}
