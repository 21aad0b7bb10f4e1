// Every form of declaration keeps its meaning when it is hoisted.
#include "trace.hpp"

#include <array>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <tuple>
#include <vector>

using astream::enumerable;
using astream::task;
using t::noisy;
using t::say;

struct point {
  int x, y;
  int sum() const { return x + y; }
};
struct holder {
  noisy first, second;
};
struct from_int {
  from_int(int) { say("implicit"); }
  explicit from_int(double) { say("explicit"); }
};
int twice(int n) { return 2 * n; }

 enumerable<int> declarators() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct declarators_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef unsigned long as_type;
      typedef as_type as_a_t;
      static constexpr as_::slot<as_a_t> as_a{as_::hoist<declarators_machine, 0, as_a_t, 0>::offset};
      ::new (as_a.at(as_run)) as_a_t(1);
    as_enter_0:
      as_a_t& a = as_a.in(as_run);
      if (as_run.resuming()) goto as_enter_1;
      typedef as_type *as_p_t;
      static constexpr as_::slot<as_p_t> as_p{as_::hoist<declarators_machine, 1, as_p_t, as_a.end>::offset};
      ::new (as_p.at(as_run)) as_p_t(&a);
    as_enter_1:
      as_p_t& p = as_p.in(as_run);
      if (as_run.resuming()) goto as_enter_2;
      typedef as_type (*as_f_t)[2];
      static constexpr as_::slot<as_f_t> as_f{as_::hoist<declarators_machine, 2, as_f_t, as_p.end>::offset};
      ::new (as_f.at(as_run)) as_f_t(nullptr);
    as_enter_2:
      as_f_t& f = as_f.in(as_run);
      if (as_run.resuming()) goto as_enter_3;
      typedef as_type as_list_t[3];
      static constexpr as_::slot<as_list_t> as_list{as_::hoist<declarators_machine, 3, as_list_t, as_f.end>::offset};
      ::new (as_list.at(as_run)) as_::cell<as_list_t>{{1, 2, 3}};
    as_enter_3:
      as_list_t& list = as_list.in(as_run);
      if (as_run.resuming()) goto as_enter_4;
      typedef as_type &as_r_t;
      static constexpr as_::slot<as_r_t> as_r{as_::hoist<declarators_machine, 4, as_r_t, as_list.end>::offset};
      ::new (as_r.at(as_run)) as_::cell<as_r_t>{a};
    as_enter_4:
      as_r_t& r = as_r.in(as_run);
      if (as_run.resuming()) goto as_enter_5;
      typedef int as_type2;
      typedef as_type2 (*as_call_t)(int);
      static constexpr as_::slot<as_call_t> as_call{as_::hoist<declarators_machine, 5, as_call_t, as_r.end>::offset};
      ::new (as_call.at(as_run)) as_call_t(twice);
    as_enter_5:
      as_call_t& call = as_call.in(as_run);
      if (as_run.resuming()) goto as_enter_6;
      typedef as_type2 point::*as_field_t;
      static constexpr as_::slot<as_field_t> as_field{as_::hoist<declarators_machine, 6, as_field_t, as_call.end>::offset};
      ::new (as_field.at(as_run)) as_field_t(&point::y);
    as_enter_6:
      as_field_t& field = as_field.in(as_run);
      if (as_run.resuming()) goto as_enter_7;
      typedef as_::same<int> (*as_deduced_t)(int);
      static constexpr as_::slot<as_deduced_t> as_deduced{as_::hoist<declarators_machine, 7, as_deduced_t, as_field.end>::offset};
      ::new (as_deduced.at(as_run)) as_::cell<as_deduced_t>{twice};
    as_enter_7:
      as_deduced_t& deduced = as_deduced.in(as_run);
      if (as_run.resuming()) goto as_enter_8;
      typedef as_::pointee<as_::decay<decltype((&a))>> *const as_pointer_t;
      static constexpr as_::slot<as_pointer_t> as_pointer{as_::hoist<declarators_machine, 8, as_pointer_t, as_deduced.end>::offset};
      ::new (as_pointer.at(as_run)) as_::cell<as_pointer_t>{&a};
    as_enter_8:
      as_pointer_t& pointer = as_pointer.in(as_run);
      if (as_run.resuming()) goto as_enter_9;
      typedef as_::decay<decltype((a + 1))> as_value_t;
      static constexpr as_::slot<as_value_t> as_value{as_::hoist<declarators_machine, 9, as_value_t, as_pointer.end>::offset};
      ::new (as_value.at(as_run)) as_::cell<as_value_t>{a + 1};
    as_enter_9:
      as_value_t& value = as_value.in(as_run);
      if (as_run.resuming()) goto as_enter_10;
      typedef const as_::pointee<as_::pointee<as_::decay<decltype((&pointer))>>> * const*as_indirect_t;
      static constexpr as_::slot<as_indirect_t> as_indirect{as_::hoist<declarators_machine, 10, as_indirect_t, as_value.end>::offset};
      ::new (as_indirect.at(as_run)) as_::cell<as_indirect_t>{&pointer};
    as_enter_10:
      as_indirect_t& indirect = as_indirect.in(as_run);
      if (as_run.resuming()) goto as_enter_11;
      typedef struct local {
    int n = 4;
  } as_type3;
      typedef as_type3 as_one_t;
      static constexpr as_::slot<as_one_t> as_one{as_::hoist<declarators_machine, 11, as_one_t, as_indirect.end>::offset};
      ::new (as_one.at(as_run)) as_one_t;
    as_enter_11:
      as_one_t& one = as_one.in(as_run);
      if (as_run.resuming()) goto as_enter_12;
      typedef as_type3 as_two_t;
      static constexpr as_::slot<as_two_t> as_two{as_::hoist<declarators_machine, 12, as_two_t, as_one.end>::offset};
      ::new (as_two.at(as_run)) as_two_t{5};
    as_enter_12:
      as_two_t& two = as_two.in(as_run);
      if (as_run.resuming()) goto as_enter_13;
      typedef enum { red, green } as_colour_t;
      static constexpr as_::slot<as_colour_t> as_colour{as_::hoist<declarators_machine, 13, as_colour_t, as_two.end>::offset};
      ::new (as_colour.at(as_run)) as_colour_t(green);
    as_enter_13:
      as_colour_t& colour = as_colour.in(as_run);
      if (as_run.resuming()) goto as_enter_14;
      typedef char as_text_t[4];
      static constexpr as_::slot<as_text_t> as_text{as_::hoist<declarators_machine, 14, as_text_t, as_colour.end>::offset};
      ::new (as_text.at(as_run)) as_::cell<as_text_t>{"abc"};
    as_enter_14:
      as_text_t& text = as_text.in(as_run);
      if (as_run.resuming()) goto as_enter_15;
      typedef volatile int as_shaky_t;
      static constexpr as_::slot<as_shaky_t> as_shaky{as_::hoist<declarators_machine, 15, as_shaky_t, as_text.end>::offset};
      ::new (as_shaky.at(as_run)) as_shaky_t(3);
    as_enter_15:
      as_shaky_t& shaky = as_shaky.in(as_run);
      if (as_run.resuming()) goto as_enter_16;
      typedef int as_narrow_t;
      static constexpr as_::slot<as_narrow_t> as_narrow{as_::hoist<declarators_machine, 16, as_narrow_t, as_shaky.end>::offset};
      ::new (as_narrow.at(as_run)) as_narrow_t(2.75 + static_cast<double>(a));
    as_enter_16:
      as_narrow_t& narrow = as_narrow.in(as_run);
      if (as_run.resuming()) goto as_enter_17;
      typedef from_int as_picked_t;
      static constexpr as_::slot<as_picked_t> as_picked{as_::hoist<declarators_machine, 17, as_picked_t, as_narrow.end>::offset};
      ::new (as_picked.at(as_run)) as_::cell<as_picked_t>{[&]() -> as_picked_t { return 1.5 + static_cast<double>(a); }()};
    as_enter_17:
      as_picked_t& picked = as_picked.in(as_run);
      if (as_run.resuming()) goto as_enter_18;
      typedef point as_grid_t[2][2];
      static constexpr as_::slot<as_grid_t> as_grid{as_::hoist<declarators_machine, 18, as_grid_t, as_picked.end>::offset};
      ::new (as_grid.at(as_run)) as_::cell<as_grid_t>{{{{1, 2}, {3, 4}}, {{5, 6}, {7, 8}}}};
    as_enter_18:
      as_grid_t& grid = as_grid.in(as_run);
      if (as_run.resuming()) goto as_enter_19;
      typedef union {
    int whole;
    char part;
  } as_unnamed_t;
      static constexpr as_::slot<as_unnamed_t> as_unnamed{as_::hoist<declarators_machine, 19, as_unnamed_t, as_grid.end>::offset};
      ::new (as_unnamed.at(as_run)) as_unnamed_t;
    as_enter_19:
      auto& whole = as_unnamed.in(as_run).whole;
      auto& part = as_unnamed.in(as_run).part;
      if (as_run.resuming()) goto as_enter_20;
      whole = 0;
      typedef   char as_type4;
      typedef as_type4 as_unused_t;
      struct as_aligned { alignas(as_::cell<as_unused_t>) char type; struct { alignas(32) char asked; } more; };
      static constexpr as_::slot<as_unused_t, alignof(as_aligned)> as_unused{as_::hoist<declarators_machine, 20, as_unused_t, as_unnamed.end, alignof(as_aligned)>::offset};
      ::new (as_unused.at(as_run)) as_unused_t;
    as_enter_20:
      as_unused_t& unused = as_unused.in(as_run);
      if (as_run.resuming()) goto as_enter_21;
      typedef as_type4 as_aligned2_t[3];
      struct as_aligned3 { alignas(as_::cell<as_aligned2_t>) char type; struct { alignas(32) char asked; } more; };
      static constexpr as_::slot<as_aligned2_t, alignof(as_aligned3)> as_aligned2{as_::hoist<declarators_machine, 21, as_aligned2_t, as_unused.end, alignof(as_aligned3)>::offset};
      ::new (as_aligned2.at(as_run)) as_aligned2_t;
    as_enter_21:
      as_aligned2_t& aligned = as_aligned2.in(as_run);
      if (as_run.resuming()) goto as_yield_4;
      {
        as_run.give(0);
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
      r += *p + list[2] + sizeof list + (f == nullptr) + sizeof picked;
      say(a, call(2), deduced(3), grid[1][0].*field, value, **indirect, one.n, two.n, int{colour}, text,
      int{shaky}, narrow, whole, int{part});
    }
    return as_run.fall_off();
  };
  struct declarators_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_declarators, file_declarations_2ecpp, local_1_outer = 0,
      local_2_outer = 1, local_3_outer = 2, local_4_outer = 3, local_5_outer = 4,
      local_6_outer = 5, local_7_outer = 6, local_8_outer = 7, local_9_outer = 8,
      local_10_outer = 9, local_11_outer = 10, local_12_outer = 11, local_13_outer = 12,
      local_14_outer = 13, local_15_outer = 14, local_16_outer = 15,
      local_17_outer = 16, local_18_outer = 17, local_20_outer = 18,
      local_21_outer = 20, yield_4_line = 51, yield_4_local = 21,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<declarators_machine, 0> a;
      as_::member<declarators_machine, 1> p;
      as_::member<declarators_machine, 2> f;
      as_::member<declarators_machine, 3> list;
      as_::member<declarators_machine, 4> r;
      as_::member<declarators_machine, 5> call;
      as_::member<declarators_machine, 6> field;
      as_::member<declarators_machine, 7> deduced;
      as_::member<declarators_machine, 8> pointer;
      as_::member<declarators_machine, 9> value;
      as_::member<declarators_machine, 10> indirect;
      as_::member<declarators_machine, 11> one;
      as_::member<declarators_machine, 12> two;
      as_::member<declarators_machine, 13> colour;
      as_::member<declarators_machine, 14> text;
      as_::member<declarators_machine, 15> shaky;
      as_::member<declarators_machine, 16> narrow;
      as_::member<declarators_machine, 17> picked;
      as_::member<declarators_machine, 18> grid;
      as_::member<declarators_machine, 19> as_unnamed;
      as_::member<declarators_machine, 20> unused;
      as_::member<declarators_machine, 21> aligned;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<declarators_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "declarators"; }
  };
  return as_::kick_off<as_result, declarators_machine>(as_move_next);
  ASTREAM_V1_END
}

 enumerable<int> deduction(int n, const std::string name) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  using as_n_t = decltype(n);
  using as_name_t = decltype(name);
  struct deduction_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n, decltype(name)&& name) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef decltype(std::vector{1, 2, 3}) as_numbers_t;
      static constexpr as_::slot<as_numbers_t> as_numbers{as_::hoist<deduction_machine, 0, as_numbers_t, 0>::offset};
      ::new (as_numbers.at(as_run)) as_numbers_t{1, 2, 3};
    as_enter_0:
      as_numbers_t& numbers = as_numbers.in(as_run);
      as_::guard<as_numbers_t> as_guard{as_run, as_numbers};
      if (as_run.resuming()) goto as_enter_1;
      typedef decltype(std::pair(n, name)) as_both_t;
      static constexpr as_::slot<as_both_t> as_both{as_::hoist<deduction_machine, 1, as_both_t, as_numbers.end>::offset};
      ::new (as_both.at(as_run)) as_both_t(n, name);
    as_enter_1:
      as_both_t& both = as_both.in(as_run);
      as_::guard<as_both_t> as_guard2{as_run, as_both};
      if (as_run.resuming()) goto as_enter_2;
      typedef std::mutex as_mutex_t;
      static constexpr as_::slot<as_mutex_t> as_mutex{as_::hoist<deduction_machine, 2, as_mutex_t, as_both.end>::offset};
      ::new (as_mutex.at(as_run)) as_mutex_t;
    as_enter_2:
      as_mutex_t& mutex = as_mutex.in(as_run);
      if (as_run.resuming()) goto as_enter_3;
      typedef decltype(std::lock_guard(mutex)) as_lock_t;
      static constexpr as_::slot<as_lock_t> as_lock{as_::hoist<deduction_machine, 3, as_lock_t, as_mutex.end>::offset};
      ::new (as_lock.at(as_run)) as_lock_t(mutex);
    as_enter_3:
      as_lock_t& lock = as_lock.in(as_run);
      as_::guard<as_lock_t> as_guard3{as_run, as_lock};
      if (as_run.resuming()) goto as_enter_4;
      typedef as_::decay<as_::list<as_::decay<as_::first<decltype((n))>>>> as_list_t;
      using as_array_t = const typename as_::bare<as_list_t>::value_type[2];
      static constexpr as_::slot<as_array_t> as_array{as_::hoist<deduction_machine, 4, as_array_t, as_lock.end>::offset};
      static constexpr as_::slot<as_list_t> as_list{as_::hoist<deduction_machine, 5, as_list_t, as_array.end>::offset};
      {
        as_::guard<as_array_t> as_guard4{as_run, as_array, as_run.past(0, -4)};
        static_cast<void>(::new (as_array.at(as_run)) as_::cell<as_array_t>{{n, n + 1}}), as_guard4.arm();
        ::new (as_list.at(as_run)) as_::cell<as_list_t>{as_::list_over(as_array.in(as_run))};
        as_guard4.release();
      }
    as_enter_4:
      as_::guard<as_array_t> as_guard5{as_run, as_array};
      as_list_t& list = as_list.in(as_run);
      if (as_run.resuming()) goto as_enter_5;
      typedef as_n_t as_copy_t;
      static constexpr as_::slot<as_copy_t> as_copy{as_::hoist<deduction_machine, 6, as_copy_t, as_list.end>::offset};
      ::new (as_copy.at(as_run)) as_::cell<as_copy_t>{n};
    as_enter_5:
      as_copy_t& copy = as_copy.in(as_run);
      if (as_run.resuming()) goto as_enter_6;
      typedef decltype((n)) as_reference_t;
      static constexpr as_::slot<as_reference_t> as_reference{as_::hoist<deduction_machine, 7, as_reference_t, as_copy.end>::offset};
      ::new (as_reference.at(as_run)) as_::cell<as_reference_t>{(n)};
    as_enter_6:
      as_reference_t& reference = as_reference.in(as_run);
      if (as_run.resuming()) goto as_enter_7;
      typedef as_numbers_t as_more_t;
      static constexpr as_::slot<as_more_t> as_more{as_::hoist<deduction_machine, 8, as_more_t, as_reference.end>::offset};
      ::new (as_more.at(as_run)) as_::cell<as_more_t>{numbers};
    as_enter_7:
      as_more_t& more = as_more.in(as_run);
      as_::guard<as_more_t> as_guard6{as_run, as_more};
      if (as_run.resuming()) goto as_enter_8;
      typedef as_numbers_t::value_type as_element_t;
      static constexpr as_::slot<as_element_t> as_element{as_::hoist<deduction_machine, 9, as_element_t, as_more.end>::offset};
      ::new (as_element.at(as_run)) as_element_t(7);
    as_enter_8:
      as_element_t& element = as_element.in(as_run);
      if (as_run.resuming()) goto as_enter_9;
      typedef decltype((numbers.front())) &&as_forwarded_t;
      static constexpr as_::slot<as_forwarded_t> as_forwarded{as_::hoist<deduction_machine, 10, as_forwarded_t, as_element.end>::offset};
      ::new (as_forwarded.at(as_run)) as_::cell<as_forwarded_t>{numbers.front()};
    as_enter_9:
      as_forwarded_t& forwarded = as_forwarded.in(as_run);
      if (as_run.resuming()) goto as_enter_10;
      using as_value_t = decltype((holder{noisy("a"), noisy("b")}));
      static constexpr as_::slot<as_value_t> as_value{as_::hoist<deduction_machine, 11, as_value_t, as_forwarded.end>::offset};
      typedef const as_::unref<decltype((as_value.from(as_run).second))> &as_extended_t;
      static constexpr as_::slot<as_extended_t> as_extended{as_::hoist<deduction_machine, 12, as_extended_t, as_value.end>::offset};
      {
        as_::guard<as_value_t> as_guard7{as_run, as_value, as_run.past(0, -4)};
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{holder{noisy("a"), noisy("b")}}), as_guard7.arm();
        ::new (as_extended.at(as_run)) as_::cell<as_extended_t>{as_value.from(as_run).second};
        as_guard7.release();
      }
    as_enter_10:
      as_::guard<as_value_t> as_guard8{as_run, as_value};
      as_extended_t& extended = as_extended.in(as_run);
      auto as_make = [&] { return [&]() -> decltype(auto) { return static_cast<as_element_t>(element); }; };
      if (as_run.resuming()) goto as_enter_11;
      typedef as_::decay<decltype((as_make()))> as_returns_t;
      static constexpr as_::slot<as_returns_t> as_returns{as_::hoist<deduction_machine, 13, as_returns_t, as_extended.end>::offset};
      ::new (as_returns.at(as_run)) as_::cell<as_returns_t>{as_make()};
    as_enter_11:
      as_returns_t& returns = as_returns.in(as_run);
      if (as_run.resuming()) goto as_yield_4;
      {
        as_run.give(1);
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
      as_more_t late = more;
      static_assert(std::is_same_v<decltype(late), std::vector<int>>);
      static_assert(std::is_same_v<as_name_t, const std::string>);
      static_assert(std::is_same_v<decltype(returns()), int>);
      ++reference;
      ++forwarded;
      say(n, copy, both.second, *list.begin(), numbers[0], late[0], extended.name, returns());
    }
    return as_run.fall_off();
  };
  struct deduction_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_deduction, file_declarations_2ecpp, parameter_0_n, parameter_1_name,
      local_1_outer = 0, local_2_outer = 1, local_3_outer = 2, local_5_outer = 3,
      local_6_outer = 5, local_7_outer = 6, local_8_outer = 7, local_9_outer = 8,
      local_10_outer = 9, local_12_outer = 10, local_13_outer = 12, yield_4_line = 70,
      yield_4_local = 13,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<deduction_machine, 0> numbers;
      as_::member<deduction_machine, 1> both;
      as_::member<deduction_machine, 2> mutex;
      as_::member<deduction_machine, 3> lock;
      as_::member<deduction_machine, 4> as_array;
      as_::member<deduction_machine, 5> list;
      as_::member<deduction_machine, 6> copy;
      as_::member<deduction_machine, 7> reference;
      as_::member<deduction_machine, 8> more;
      as_::member<deduction_machine, 9> element;
      as_::member<deduction_machine, 10> forwarded;
      as_::member<deduction_machine, 11> as_value;
      as_::member<deduction_machine, 12> extended;
      as_::member<deduction_machine, 13> returns;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<deduction_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "deduction"; }
  };
  return as_::kick_off<as_result, deduction_machine, decltype(n), decltype(name)>(as_move_next, n, name);
  ASTREAM_V1_END
}

 enumerable<int> bindings() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct bindings_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef int as_raw_t[2];
      static constexpr as_::slot<as_raw_t> as_raw{as_::hoist<bindings_machine, 0, as_raw_t, 0>::offset};
      ::new (as_raw.at(as_run)) as_::cell<as_raw_t>{{1, 2}};
    as_enter_0:
      as_raw_t& raw = as_raw.in(as_run);
      if (as_run.resuming()) goto as_enter_1;
      typedef as_::decomposed<decltype((raw))> as_unnamed_t;
      static constexpr as_::slot<as_unnamed_t> as_unnamed{as_::hoist<bindings_machine, 1, as_unnamed_t, as_raw.end>::offset};
      as_::copy_array<as_unnamed_t>(as_unnamed.at(as_run), raw);
    as_enter_1:
      auto& [a, b] = static_cast<as_unnamed_t&>(as_unnamed.in(as_run));
      if (as_run.resuming()) goto as_enter_2;
      typedef as_::unref<decltype((raw))> &as_unnamed2_t;
      static constexpr as_::slot<as_unnamed2_t> as_unnamed2{as_::hoist<bindings_machine, 2, as_unnamed2_t, as_unnamed.end>::offset};
      ::new (as_unnamed2.at(as_run)) as_::cell<as_unnamed2_t>{raw};
    as_enter_2:
      auto& [c, d] = static_cast<as_unnamed2_t&>(as_unnamed2.in(as_run));
      if (as_run.resuming()) goto as_enter_3;
      typedef const as_::decomposed<decltype((point{3, 4}))> as_unnamed3_t;
      static constexpr as_::slot<as_unnamed3_t> as_unnamed3{as_::hoist<bindings_machine, 3, as_unnamed3_t, as_unnamed2.end>::offset};
      ::new (as_unnamed3.at(as_run)) as_::cell<as_unnamed3_t>{point{3, 4}};
    as_enter_3:
      auto& [x, y] = static_cast<as_unnamed3_t&>(as_unnamed3.in(as_run));
      if (as_run.resuming()) goto as_enter_4;
      typedef decltype((std::tuple(std::string("name"), std::make_unique<int>(5)))) &&as_unnamed4_t;
      using as_held = decltype((std::tuple(std::string("name"), std::make_unique<int>(5))));
      static constexpr as_::slot<as_held> as_unnamed4{as_::hoist<bindings_machine, 4, as_held, as_unnamed3.end>::offset};
      ::new (as_unnamed4.at(as_run)) as_::cell<as_held>{std::tuple(std::string("name"), std::make_unique<int>(5))};
    as_enter_4:
      as_::guard<as_held> as_guard{as_run, as_unnamed4};
      if (as_run.resuming()) goto as_enter_5;
      using as_parts_t = as_::bindings<as_unnamed4_t>;
      static constexpr as_::slot<as_parts_t> as_parts{as_::hoist<bindings_machine, 5, as_parts_t, as_unnamed4.end>::offset};
      ::new (as_parts.at(as_run)) as_parts_t(static_cast<as_unnamed4_t&&>(static_cast<as_unnamed4_t&>(as_unnamed4.in(as_run))));
    as_enter_5:
      as_::guard<as_parts_t> as_guard2{as_run, as_parts};
      auto& [name, owner] = as_parts.in(as_run).view(static_cast<as_unnamed4_t&>(as_unnamed4.in(as_run)));
      if (as_run.resuming()) goto as_enter_6;
      typedef as_::decomposed<decltype((holder{noisy("first"), noisy("second")}))> as_unnamed5_t;
      static constexpr as_::slot<as_unnamed5_t> as_unnamed5{as_::hoist<bindings_machine, 6, as_unnamed5_t, as_parts.end>::offset};
      ::new (as_unnamed5.at(as_run)) as_::cell<as_unnamed5_t>{holder{noisy("first"), noisy("second")}};
    as_enter_6:
      as_::guard<as_unnamed5_t> as_guard3{as_run, as_unnamed5};
      auto& [first, second] = static_cast<as_unnamed5_t&>(as_unnamed5.in(as_run));
      if (as_run.resuming()) goto as_enter_7;
      typedef std::map<std::string, int> as_ages_t;
      static constexpr as_::slot<as_ages_t> as_ages{as_::hoist<bindings_machine, 7, as_ages_t, as_unnamed5.end>::offset};
      ::new (as_ages.at(as_run)) as_ages_t{{"ann", 1}, {"bob", 2}};
    as_enter_7:
      as_ages_t& ages = as_ages.in(as_run);
      as_::guard<as_ages_t> as_guard4{as_run, as_ages};
      if (as_run.resuming()) goto as_enter_8;
      {
        using as_range_t = decltype((ages))&&;
        static constexpr as_::slot<as_range_t> as_range{as_::hoist<bindings_machine, 8, as_range_t, as_ages.end>::offset};
        ::new (as_range.at(as_run)) as_::cell<as_range_t>{ages};
        using as_begin_t = as_::decay<decltype(as_range.in(as_run).begin())>;
        static constexpr as_::slot<as_begin_t> as_begin{as_::hoist<bindings_machine, 9, as_begin_t, as_range.end>::offset};
        ::new (as_begin.at(as_run)) as_::cell<as_begin_t>{as_range.in(as_run).begin()};
        using as_end_t = as_::decay<decltype(as_range.in(as_run).end())>;
        static constexpr as_::slot<as_end_t> as_end{as_::hoist<bindings_machine, 10, as_end_t, as_begin.end>::offset};
        ::new (as_end.at(as_run)) as_::cell<as_end_t>{as_range.in(as_run).end()};
        for (; as_begin.in(as_run) != as_end.in(as_run); ++as_begin.in(as_run)) {
          typedef as_::unref<decltype((*as_begin.in(as_run)))> &as_unnamed6_t;
          static constexpr as_::slot<as_unnamed6_t> as_unnamed6{as_::hoist<bindings_machine, 11, as_unnamed6_t, as_end.end>::offset};
          ::new (as_unnamed6.at(as_run)) as_::cell<as_unnamed6_t>{*as_begin.in(as_run)};
          using as_parts2_t = as_::bindings<as_unnamed6_t>;
          static constexpr as_::slot<as_parts2_t> as_parts2{as_::hoist<bindings_machine, 12, as_parts2_t, as_unnamed6.end>::offset};
          ::new (as_parts2.at(as_run)) as_parts2_t(static_cast<as_unnamed6_t&&>(static_cast<as_unnamed6_t&>(as_unnamed6.in(as_run))));
        as_enter_8:
          as_::guard<as_parts2_t> as_guard5{as_run, as_parts2};
          auto& [who, age] = as_parts2.in(as_run).view(static_cast<as_unnamed6_t&>(as_unnamed6.in(as_run)));
          if (as_run.resuming()) goto as_yield_4;
          {
            {
              as_run.give(age += static_cast<int>(who.size()));
              return as_run.suspend(-4);
            as_yield_4:
              if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
      c = 10;
      static_assert(std::is_same_v<decltype(x), const int>);
      say(a, b, raw[0], d, x, y, name, *owner, first.name, second.name, ages["bob"]);
    }
    return as_run.fall_off();
  };
  struct bindings_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_bindings, file_declarations_2ecpp, local_1_outer = 0, local_2_outer = 1,
      local_3_outer = 2, local_4_outer = 3, local_6_outer = 4, local_7_outer = 6,
      local_8_outer = 7, local_11_outer = 8, yield_4_line = 88, yield_4_local = 11,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<bindings_machine, 0> raw;
      as_::member<bindings_machine, 1> as_unnamed;
      as_::member<bindings_machine, 2> as_unnamed2;
      as_::member<bindings_machine, 3> as_unnamed3;
      as_::member<bindings_machine, 4> as_unnamed4;
      as_::member<bindings_machine, 5> as_parts;
      as_::member<bindings_machine, 6> as_unnamed5;
      as_::member<bindings_machine, 7> ages;
      as_::member<bindings_machine, 8> as_range;
      as_::member<bindings_machine, 9> as_begin;
      as_::member<bindings_machine, 10> as_end;
      as_::member<bindings_machine, 11> as_unnamed6;
      as_::member<bindings_machine, 12> as_parts2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<bindings_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "bindings"; }
  };
  return as_::kick_off<as_result, bindings_machine>(as_move_next);
  ASTREAM_V1_END
}

 enumerable<int> constants(int n) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct constants_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef const int as_type;
      typedef as_type as_size_t;
      static constexpr as_size_t size = 2;
      typedef as_type as_other_t;
      static constexpr as_::slot<as_other_t> as_other{as_::hoist<constants_machine, 0, as_other_t, 0>::offset};
      ::new (as_other.at(as_run)) as_other_t(n);
    as_enter_0:
      as_other_t& other = as_other.in(as_run);
      if (as_run.resuming()) goto as_enter_1;
      static constexpr point origin{1, 2};
      typedef std::array<int, size> as_small_t;
      static constexpr as_::slot<as_small_t> as_small{as_::hoist<constants_machine, 1, as_small_t, as_other.end>::offset};
      ::new (as_small.at(as_run)) as_small_t{};
    as_enter_1:
      as_small_t& small = as_small.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case -4: goto as_yield_4;
      default: goto as_enter_3;
      }
      static constexpr auto count = as_::stand_in<as_small_t>.value.size();
      static constexpr const auto again = std::size(as_::stand_in<as_small_t>.value);
      static int calls = 0;
      {
        as_run.give(++calls);
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
      typedef int as_room_t[count + again + origin.x];
      static constexpr as_::slot<as_room_t> as_room{as_::hoist<constants_machine, 2, as_room_t, as_small.end>::offset};
      ::new (as_room.at(as_run)) as_room_t;
    as_enter_3:
      as_room_t& room = as_room.in(as_run);
      if (as_run.resuming()) goto as_enter_4;
      static_assert(as_::stand_in<as_small_t>.value.size() == 2);
    as_enter_4:
      auto as_make = [&] { return [] { return size; }; };
      if (as_run.resuming()) goto as_enter_5;
      typedef as_::decay<decltype((as_make()))> as_uncaptured_t;
      static constexpr as_::slot<as_uncaptured_t> as_uncaptured{as_::hoist<constants_machine, 3, as_uncaptured_t, as_room.end>::offset};
      ::new (as_uncaptured.at(as_run)) as_::cell<as_uncaptured_t>{as_make()};
    as_enter_5:
      as_uncaptured_t& uncaptured = as_uncaptured.in(as_run);
      auto as_make2 = [&] { return [ other] { return *&size + other; }; };
      if (as_run.resuming()) goto as_enter_6;
      typedef as_::decay<decltype((as_make2()))> as_captured_t;
      static constexpr as_::slot<as_captured_t> as_captured{as_::hoist<constants_machine, 4, as_captured_t, as_uncaptured.end>::offset};
      ::new (as_captured.at(as_run)) as_::cell<as_captured_t>{as_make2()};
    as_enter_6:
      as_captured_t& captured = as_captured.in(as_run);
      if (as_run.resuming()) goto as_yield_5;
      switch (n) {
        case size:;
        {
          as_run.give(captured());
          return as_run.suspend(-5);
        as_yield_5:
          if (as_run.stops()) return as_run.finish();
        }
      }
      say(sizeof room, uncaptured());
    }
    return as_run.fall_off();
  };
  struct constants_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_constants, file_declarations_2ecpp, parameter_0_n, local_1_outer = 0,
      yield_4_line = 101, yield_4_local = 1, local_2_outer = 1, local_3_outer = 2,
      local_4_outer = 3, yield_5_line = 107, yield_5_local = 4,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<constants_machine, 0> other;
      as_::member<constants_machine, 1> small;
      as_::member<constants_machine, 2> room;
      as_::member<constants_machine, 3> uncaptured;
      as_::member<constants_machine, 4> captured;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<constants_machine>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "constants"; }
  };
  return as_::kick_off<as_result, constants_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}

 enumerable<int> skipped(int n) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct skipped_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    case -4: goto as_yield_4;
    case -5: goto as_yield_5;
    case -6: goto as_yield_6;
    case -7: goto as_yield_7;
    default: goto as_yield_8;
    }
    {
      switch (n) {
        typedef int as_before_t;
        static constexpr as_::slot<as_before_t> as_before{as_::hoist<skipped_machine, 0, as_before_t, 0>::offset};
        ::new (as_before.at(as_run)) as_before_t;
        case 0:;
        typedef int as_between_t;
        static constexpr as_::slot<as_between_t> as_between{as_::hoist<skipped_machine, 1, as_between_t, as_before.end>::offset};
        ::new (as_between.at(as_run)) as_between_t;
        as_between.in(as_run) = 1;
        {
          as_run.give(as_between.in(as_run));
          return as_run.suspend(-4);
        as_yield_4:
          if (as_run.stops()) return as_run.finish();
        }
        [[fallthrough]];
        case 1:
    as_before.in(as_run) = 2;
        as_between.in(as_run) = 3;
        {
          as_run.give(as_before.in(as_run));
          return as_run.suspend(-5);
        as_yield_5:
          if (as_run.stops()) return as_run.finish();
        }
        {
          as_run.give(as_before.in(as_run) + as_between.in(as_run));
          return as_run.suspend(-6);
        as_yield_6:
          if (as_run.stops()) return as_run.finish();
        }
      }
      if (n) goto later;
      typedef point as_unset_t;
      static constexpr as_::slot<as_unset_t> as_unset{as_::hoist<skipped_machine, 2, as_unset_t, 0>::offset};
      ::new (as_unset.at(as_run)) as_unset_t;
      later:
  as_unset.in(as_run) = {n, 1};
      {
        as_run.give(0);
        return as_run.suspend(-7);
      as_yield_7:
        if (as_run.stops()) return as_run.finish();
      }
      {
        as_run.give(as_unset.in(as_run).sum());
        return as_run.suspend(-8);
      as_yield_8:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct skipped_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_skipped, file_declarations_2ecpp, parameter_0_n, local_1_outer = 0,
      yield_4_line = 118, yield_4_local = 1, yield_5_line = 123, yield_5_local = 1,
      yield_6_line = 124, yield_6_local = 1, yield_7_line = 130, yield_7_local = 2,
      yield_8_line = 131, yield_8_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<skipped_machine, 0> before;
      as_::member<skipped_machine, 1> between;
      as_::member<skipped_machine, 2> unset;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<skipped_machine>;
    static constexpr int yields() { return 5; }
    static const char* name() { return "skipped"; }
  };
  return as_::kick_off<as_result, skipped_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}

 task<std::unique_ptr<int>> moves(std::unique_ptr<int> given, bool fail) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<std::unique_ptr<int>>;
  using as_given_t = decltype(given);
  struct moves_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(given)&& given, decltype(fail)&& fail) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef as_::decay<decltype((std::make_unique<int>(*given + 1)))> as_own_t;
      static constexpr as_::slot<as_own_t> as_own{as_::hoist<moves_machine, 0, as_own_t, 0>::offset};
      ::new (as_own.at(as_run)) as_::cell<as_own_t>{std::make_unique<int>(*given + 1)};
    as_enter_0:
      as_own_t& own = as_own.in(as_run);
      as_::guard<as_own_t> as_guard{as_run, as_own};
      typedef std::function<int(int)> as_factorial_t;
      static constexpr as_::slot<as_factorial_t> as_factorial{as_::hoist<moves_machine, 1, as_factorial_t, as_own.end>::offset};
      as_factorial_t& factorial = as_factorial.in(as_run);
      if (as_run.resuming()) goto as_enter_1;
      ::new (as_factorial.at(as_run)) as_::cell<as_factorial_t>{[&](int k) { return k ? k * factorial(k - 1) : 1; }};
    as_enter_1:
      as_::guard<as_factorial_t> as_guard2{as_run, as_factorial};
      switch (as_run.resume) {
      case -1: break;
      case 0: goto as_enter_2;
      default: goto as_enter_3;
      }
      {
        using as_site_t = as_::await<decltype((t::pause()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<moves_machine, 2, as_factorial.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_2:
        as_::guard<as_site_t> as_guard3{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard3.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site.in(as_run).result());
      }
      *own += factorial(4);
    as_enter_3:
      try {
        if (as_run.resuming()) goto as_enter_5;
        typedef as_::decay<decltype((std::make_shared<int>(9)))> as_thrown2_t;
        static constexpr as_::slot<as_thrown2_t> as_thrown2{as_::hoist<moves_machine, 3, as_thrown2_t, as_factorial.end>::offset};
        ::new (as_thrown2.at(as_run)) as_::cell<as_thrown2_t>{std::make_shared<int>(9)};
      as_enter_5:
        as_thrown2_t& thrown = as_thrown2.in(as_run);
        as_::guard<as_thrown2_t> as_guard4{as_run, as_thrown2};
        if (as_run.resuming()) goto as_enter_6;
        {
          using as_site2_t = as_::await<decltype((t::pause()))>;
          static constexpr as_::temporary<as_site2_t> as_site2{};
          static_assert(as_::reserve<moves_machine, 4, as_thrown2.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
        as_enter_6:
          as_::guard<as_site2_t> as_guard5{as_run, as_site2, as_run.past(1, -4)};
          if (as_run.resuming()) goto as_await_1;
          static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{t::pause()}), as_guard5.arm();
        as_await_1:
          if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
          if (as_run.abandoning()) return as_run.finish();
          static_cast<void>(as_site2.in(as_run).result());
        }
        if (fail) throw static_cast<as_thrown2_t&&>(thrown);
      }
      catch (const std::shared_ptr<int>& caught) {
        say("owners ", caught.use_count());
        { as_run.give(static_cast<as_::returned<as_result, as_given_t>>(given)); return as_run.finish(); }
      }
      { as_run.give(static_cast<as_::returned<as_result, as_own_t>>(own)); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct moves_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_moves, file_declarations_2ecpp, parameter_0_given, parameter_1_fail,
      local_1_outer = 0, await_0_line = 137, await_0_local = 1, local_3_outer = 1,
      await_1_line = 141, await_1_local = 3,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<moves_machine, 0> own;
      as_::member<moves_machine, 1> factorial;
      as_::member<moves_machine, 2> as_temporaries;
      as_::member<moves_machine, 3> thrown;
      as_::member<moves_machine, 4> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<moves_machine, 2, 4>;
    static const char* name() { return "moves"; }
  };
  return as_::kick_off<as_result, moves_machine, as_::once<decltype(given)>, decltype(fail)>(as_move_next, given, fail);
  ASTREAM_V1_END
}

 enumerable<point> collisions(int as_run, t::movable as1_argument, int as1_argument2, int as1_argument3[2],
                                                int (* as1_argument4)(int) = twice) {
  ASTREAM_V1_BEGIN
  namespace as1_ = ::astream::detail::v1;
  using as1_result = enumerable<point>;
  struct as1_machine;
  auto as1_move_next = [](as1_::run<as1_result>& as1_run, decltype(as_run)&& as_run, decltype(as1_argument)&& as1_argument, decltype(as1_argument2)&& point, decltype(as1_argument3)&& as1_argument3, decltype(as1_argument4)&& as1_argument4) ASTREAM_FUSE -> as1_::step {
    switch (as1_run.resume) {
    case -1: break;
    default: goto as1_enter_0;
    }
    {
      typedef int as1_type;
      typedef as1_type as1_state_t;
      static constexpr as1_::slot<as1_state_t> as1_state{as1_::hoist<as1_machine, 0, as1_state_t, 0>::offset};
      ::new (as1_state.at(as1_run)) as1_state_t(1);
    as1_enter_0:
      as1_state_t& state = as1_state.in(as1_run);
      if (as1_run.resuming()) goto as1_enter_1;
      typedef as1_type as1_current_t;
      static constexpr as1_::slot<as1_current_t> as1_current{as1_::hoist<as1_machine, 1, as1_current_t, as1_state.end>::offset};
      ::new (as1_current.at(as1_run)) as1_current_t(2);
    as1_enter_1:
      as1_current_t& current = as1_current.in(as1_run);
      if (as1_run.resuming()) goto as1_enter_2;
      typedef as1_type as1_locals2_t;
      static constexpr as1_::slot<as1_locals2_t> as1_locals2{as1_::hoist<as1_machine, 2, as1_locals2_t, as1_current.end>::offset};
      ::new (as1_locals2.at(as1_run)) as1_locals2_t(3);
    as1_enter_2:
      as1_locals2_t& locals = as1_locals2.in(as1_run);
      if (as1_run.resuming()) goto as1_enter_3;
      typedef as1_type as1_collisions_machine_t;
      static constexpr as1_::slot<as1_collisions_machine_t> as1_collisions_machine{as1_::hoist<as1_machine, 3, as1_collisions_machine_t, as1_locals2.end>::offset};
      ::new (as1_collisions_machine.at(as1_run)) as1_collisions_machine_t(4);
    as1_enter_3:
      as1_collisions_machine_t& collisions_machine = as1_collisions_machine.in(as1_run);
      if (as1_run.resuming()) goto as1_enter_4;
      typedef as1_type as1_as__t;
      static constexpr as1_::slot<as1_as__t> as1_as_{as1_::hoist<as1_machine, 4, as1_as__t, as1_collisions_machine.end>::offset};
      ::new (as1_as_.at(as1_run)) as1_as__t(5);
    as1_enter_4:
      as1_as__t& as_ = as1_as_.in(as1_run);
      if (as1_run.resuming()) goto as1_enter_5;
      typedef as1_type as1_std_t;
      static constexpr as1_::slot<as1_std_t> as1_std{as1_::hoist<as1_machine, 5, as1_std_t, as1_as_.end>::offset};
      ::new (as1_std.at(as1_run)) as1_std_t(6);
    as1_enter_5:
      as1_std_t& std = as1_std.in(as1_run);
      if (as1_run.resuming()) goto as1_enter_6;
      typedef as1_type as1_astream_t;
      static constexpr as1_::slot<as1_astream_t> as1_astream{as1_::hoist<as1_machine, 6, as1_astream_t, as1_std.end>::offset};
      ::new (as1_astream.at(as1_run)) as1_astream_t(7);
    as1_enter_6:
      as1_astream_t& astream = as1_astream.in(as1_run);
      if (as1_run.resuming()) goto as1_yield_4;
      {
        as1_run.give({as_run + point, state + current + locals + collisions_machine + as_ + std + astream});
        return as1_run.suspend(-4);
      as1_yield_4:
        if (as1_run.stops()) return as1_run.finish();
      }
    }
    return as1_run.fall_off();
  };
  struct as1_machine {
    int state = -3;
    bool disposeMode = false;
    as1_::current<as1_result> current;
    enum class as1_for_debuggers {
      function_collisions, file_declarations_2ecpp, parameter_0_as_5frun, parameter_1_,
      parameter_2_point, parameter_3_, parameter_4_, local_1_outer = 0,
      local_2_outer = 1, local_3_outer = 2, local_4_outer = 3, local_5_outer = 4,
      local_6_outer = 5, yield_4_line = 153, yield_4_local = 6,
    };
    union as1_locals {
      as1_locals() {} ~as1_locals() {}
      as1_::member<as1_machine, 0> state;
      as1_::member<as1_machine, 1> current;
      as1_::member<as1_machine, 2> locals;
      as1_::member<as1_machine, 3> collisions_machine;
      as1_::member<as1_machine, 4> as_;
      as1_::member<as1_machine, 5> std;
      as1_::member<as1_machine, 6> astream;
      as1_::notes<as1_for_debuggers> as1_for_gdb;
    } locals;
    using astream_waits = as1_::waits<as1_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "collisions"; }
  };
  return as1_::kick_off<as1_result, as1_machine, decltype(as_run), as1_::once<decltype(as1_argument)>, decltype(as1_argument2), decltype(as1_argument3), decltype(as1_argument4)>(as1_move_next, as_run, as1_argument, as1_argument2, as1_argument3, as1_argument4);
  ASTREAM_V1_END
}

int traced(std::size_t n) {
  say("traced ", n);
  return 1;
}

// An init-capture's temporary lives to the end of the full-expression.
 enumerable<int> captures() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct captures_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      using as_value_t = decltype((noisy("deduced")));
      static constexpr as_::temporary<as_value_t> as_value{};
    as_enter_0:
      auto as_make = [&] { return [n = as_value.from(as_run).name.size()] { return n; }; };
      if (as_run.resuming()) goto as_enter_1;
      using as_value2_t = decltype((as_make()));
      static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
      typedef as_::decay<decltype((traced(as_value2.from(as_run)())))> as_deduced_t;
      static constexpr as_::slot<as_deduced_t> as_deduced{as_::hoist<captures_machine, 0, as_deduced_t, 0>::offset};
      {
        static_assert(as_::reserve<captures_machine, 1, as_deduced.end, as_value2.size, as_value2.alignment>::done);
        as_::guard<as_value_t> as_guard{as_run, as_value, as_run.past(0, -4)};
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{noisy("deduced")}), as_guard.arm();
        ::new (as_value2.at(as_run)) as_::cell<as_value2_t>{as_make()};
        ::new (as_deduced.at(as_run)) as_::cell<as_deduced_t>{traced(as_value2.from(as_run)())};
      }
    as_enter_1:
      as_deduced_t& deduced = as_deduced.in(as_run);
      typedef const int &as_bound_t;
      using as_value3_t = decltype((noisy("bound")));
      static constexpr as_::temporary<as_value3_t> as_value3{};
      auto as_make2 = [&] { return [n = as_value3.from(as_run).name.size()] { return n; }; };
      if (as_run.resuming()) goto as_enter_2;
      using as_value4_t = decltype((as_make2()));
      static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
      using as_held = decltype((traced(as_value4.from(as_run)())));
      static constexpr as_::slot<as_held> as_bound{as_::hoist<captures_machine, 2, as_held, as_deduced.end>::offset};
      {
        static_assert(as_::reserve<captures_machine, 3, as_bound.end, as_value4.size, as_value4.alignment>::done);
        as_::guard<as_value3_t> as_guard2{as_run, as_value3, as_run.past(0, -4)};
        static_cast<void>(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{noisy("bound")}), as_guard2.arm();
        ::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_make2()};
        ::new (as_bound.at(as_run)) as_held(traced(as_value4.from(as_run)()));
      }
    as_enter_2:
      as_bound_t& bound = as_bound.in(as_run);
      auto as_make3 = [&] { return [n = noisy("alone").name.size()] { return traced(n); }; };
      if (as_run.resuming()) goto as_enter_3;
      typedef as_::decay<decltype((as_make3()))> as_alone_t;
      static constexpr as_::slot<as_alone_t> as_alone{as_::hoist<captures_machine, 4, as_alone_t, as_bound.end>::offset};
      ::new (as_alone.at(as_run)) as_::cell<as_alone_t>{as_make3()};
    as_enter_3:
      as_alone_t& alone = as_alone.in(as_run);
      if (as_run.resuming()) goto as_enter_4;
      {
        using as_site_t = as_::await<decltype((t::later(1)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        using as_value5_t = decltype((as_site.in(as_run).result()));
        static constexpr as_::temporary<as_value5_t> as_value5{as_::extent(as_site)};
        using as_value6_t = decltype((noisy("switch")));
        static constexpr as_::temporary<as_value6_t> as_value6{as_::extent(as_value5)};
      as_enter_4:
        auto as_make4 = [&] { return [n = as_value6.from(as_run).name.size()] { return n; }; };
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_enter_5;
        default: goto as_yield_4;
        }
        using as_value7_t = decltype((as_make4()));
        static constexpr as_::temporary<as_value7_t> as_value7{as_::extent(as_value6)};
        using as_choice_t = as_::bare<decltype((as_value5.from(as_run) + traced(as_value7.from(as_run)())))>;
        static constexpr as_::slot<as_choice_t> as_choice{as_::hoist<captures_machine, 5, as_choice_t, as_alone.end>::offset};
        {
          static_assert(as_::reserve<captures_machine, 6, as_choice.end, as_value7.size, as_value7.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_5:
          as_::guard<as_site_t> as_guard3{as_run, as_site, as_run.past(0, -4)};
          as_::guard<as_value6_t> as_guard4{as_run, as_value6, as_run.past(1, -4)};
          if (as_run.resuming()) goto as_await_0;
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(1)}), as_guard3.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) return as_run.finish();
          ::new (as_value5.at(as_run)) as_::cell<as_value5_t>{as_site.in(as_run).result()};
          static_cast<void>(::new (as_value6.at(as_run)) as_::cell<as_value6_t>{noisy("switch")}), as_guard4.arm();
          ::new (as_value7.at(as_run)) as_::cell<as_value7_t>{as_make4()};
          ::new (as_choice.at(as_run)) as_choice_t((as_value5.from(as_run) + traced(as_value7.from(as_run)())));
        }
        switch (as_choice.in(as_run)) {
          default:;
          {
            as_run.give(deduced + bound + alone());
            return as_run.suspend(-4);
          as_yield_4:
            if (as_run.stops()) return as_run.finish();
          }
        }
      }
    }
    return as_run.fall_off();
  };
  struct captures_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_captures, file_declarations_2ecpp, local_2_outer = 0, local_4_outer = 2,
      await_0_line = 166, await_0_local = 4, yield_4_line = 167, yield_4_local = 4,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<captures_machine, 0> deduced;
      as_::member<captures_machine, 1> as_temporaries;
      as_::member<captures_machine, 2> bound;
      as_::member<captures_machine, 3> as_temporaries2;
      as_::member<captures_machine, 4> alone;
      as_::member<captures_machine, 5> as_choice;
      as_::member<captures_machine, 6> as_temporaries3;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<captures_machine, 6>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "captures"; }
  };
  return as_::kick_off<as_result, captures_machine>(as_move_next);
  ASTREAM_V1_END
}

int main() {
  t::drain(captures());
  t::drain(declarators());
  t::drain(deduction(1, "name"));
  t::drain(bindings());
  t::drain(constants(2));
  t::drain(constants(3));
  t::drain(skipped(0));
  t::drain(skipped(1));
  say(*t::run(moves(std::make_unique<int>(1), false)));
  say(*t::run(moves(std::make_unique<int>(1), true)));
  auto points = collisions(1, t::movable(""), 2, nullptr).get_async_enumerator();
  t::wait(points.move_next_async());
  say(points.current().sum());
}
