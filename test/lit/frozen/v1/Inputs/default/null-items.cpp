// In a template, 0 and NULL convert to an item that turns out to be a pointer.
#include "trace.hpp"

template <class T>  astream::enumerable<T> nothing() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::enumerable<T>;
  struct nothing_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    case -4: goto as_enter_0;
    default: goto as_enter_1;
    }
    {
      {
        using as_item_t = as_::yielded_zero<as_::item<as_result>, decltype((NULL))>;
        static constexpr as_::temporary<as_item_t> as_item{};
        as_::brief<as_item_t, as_item.size, as_::item<as_result>> as_brief;
        static_assert(as_::reserve<nothing_machine, 0, 0, as_item.size, as_item.alignment>::done);
      as_enter_0:
        as_::guard<as_item_t> as_guard{as_run, as_brief, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_yield_4;
        static_cast<void>(::new (as_brief.at(as_run)) as_::cell<as_item_t>{[&]() -> as_item_t { return NULL; }()}), as_guard.arm();
        as_run.give(as_brief.from(as_run));
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_item2_t = as_::yielded_zero<as_::item<as_result>, decltype((0))>;
        static constexpr as_::temporary<as_item2_t> as_item2{};
        as_::brief<as_item2_t, as_item2.size, as_::item<as_result>> as_brief2;
        static_assert(as_::reserve<nothing_machine, 1, 0, as_item2.size, as_item2.alignment>::done);
      as_enter_1:
        as_::guard<as_item2_t> as_guard2{as_run, as_brief2, as_run.past(0, -5)};
        if (as_run.resuming()) goto as_yield_5;
        static_cast<void>(::new (as_brief2.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return 0; }()}), as_guard2.arm();
        as_run.give(as_brief2.from(as_run));
        return as_run.suspend(-5);
      as_yield_5:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct nothing_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_nothing, file_null_2ditems_2ecpp, yield_4_line = 5, yield_5_line = 6,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<nothing_machine, 0> as_temporaries;
      as_::member<nothing_machine, 1> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<nothing_machine>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "nothing"; }
  };
  return as_::kick_off<as_result, nothing_machine>(as_move_next);
  ASTREAM_V1_END
}
template <class T>  astream::enumerable<T> zero() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = astream::enumerable<T>;
  struct zero_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_item_t = as_::yielded_zero<as_::item<as_result>, decltype((0))>;
        static constexpr as_::temporary<as_item_t> as_item{};
        as_::brief<as_item_t, as_item.size, as_::item<as_result>> as_brief;
        static_assert(as_::reserve<zero_machine, 0, 0, as_item.size, as_item.alignment>::done);
      as_enter_0:
        as_::guard<as_item_t> as_guard{as_run, as_brief, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_yield_4;
        static_cast<void>(::new (as_brief.at(as_run)) as_::cell<as_item_t>{[&]() -> as_item_t { return 0; }()}), as_guard.arm();
        as_run.give(as_brief.from(as_run));
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct zero_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_zero, file_null_2ditems_2ecpp, yield_4_line = 8,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<zero_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<zero_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "zero"; }
  };
  return as_::kick_off<as_result, zero_machine>(as_move_next);
  ASTREAM_V1_END
}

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
