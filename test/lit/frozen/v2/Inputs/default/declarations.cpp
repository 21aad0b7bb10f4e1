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
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct declarators_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
    {
      typedef unsigned long as_type;
      typedef as_type as_a_t;
      static constexpr as_::slot<as_a_t> as_a{as_::hoist<declarators_machine, 0, as_a_t, 0>::offset};
      as_a.in(as_run) = 1;
    as_enter_0: as_a_t& a = as_a.in(as_run); if (as_run.resuming()) goto as_enter_1;
      typedef as_type *as_p_t;
      static constexpr as_::slot<as_p_t> as_p{as_::hoist<declarators_machine, 1, as_p_t, as_a.end>::offset};
      as_p.in(as_run) = &a;
    as_enter_1: as_p_t& p = as_p.in(as_run); if (as_run.resuming()) goto as_enter_2;
      typedef as_type (*as_f_t)[2];
      static constexpr as_::slot<as_f_t> as_f{as_::hoist<declarators_machine, 2, as_f_t, as_p.end>::offset};
      as_f.in(as_run) = nullptr;
    as_enter_2: as_f_t& f = as_f.in(as_run); if (as_run.resuming()) goto as_enter_3;
      typedef as_type as_list_t[3];
      static constexpr as_::slot<as_list_t> as_list{as_::hoist<declarators_machine, 3, as_list_t, as_f.end>::offset};
      ::new (as_list.at(as_run)) as_::cell<as_list_t>{{1, 2, 3}};
    as_enter_3: as_list_t& list = as_list.in(as_run); if (as_run.resuming()) goto as_enter_4;
      typedef as_type &as_r_t;
      static constexpr as_::slot<as_r_t> as_r{as_::hoist<declarators_machine, 4, as_r_t, as_list.end>::offset};
      ::new (as_r.at(as_run)) as_::cell<as_r_t>{a};
    as_enter_4: as_r_t& r = as_r.in(as_run); if (as_run.resuming()) goto as_enter_5;
      typedef int as_type2;
      typedef as_type2 (*as_call_t)(int);
      static constexpr as_::slot<as_call_t> as_call{as_::hoist<declarators_machine, 5, as_call_t, as_r.end>::offset};
      as_call.in(as_run) = twice;
    as_enter_5: as_call_t& call = as_call.in(as_run); if (as_run.resuming()) goto as_enter_6;
      typedef as_type2 point::*as_field_t;
      static constexpr as_::slot<as_field_t> as_field{as_::hoist<declarators_machine, 6, as_field_t, as_call.end>::offset};
      as_field.in(as_run) = &point::y;
    as_enter_6: as_field_t& field = as_field.in(as_run); if (as_run.resuming()) goto as_enter_7;
      typedef as_::same<int> (*as_deduced_t)(int);
      static constexpr as_::slot<as_deduced_t> as_deduced{as_::hoist<declarators_machine, 7, as_deduced_t, as_field.end>::offset};
      as_deduced.in(as_run) = twice;
    as_enter_7: as_deduced_t& deduced = as_deduced.in(as_run); if (as_run.resuming()) goto as_enter_8;
      typedef as_::pointee<as_::decay<decltype((&a))>> *const as_pointer_t;
      static constexpr as_::slot<as_pointer_t> as_pointer{as_::hoist<declarators_machine, 8, as_pointer_t, as_deduced.end>::offset};
      ::new (as_pointer.at(as_run)) as_::cell<as_pointer_t>{&a};
    as_enter_8: as_pointer_t& pointer = as_pointer.in(as_run); if (as_run.resuming()) goto as_enter_9;
      typedef as_::decay<decltype((a + 1))> as_value_t;
      static constexpr as_::slot<as_value_t> as_value{as_::hoist<declarators_machine, 9, as_value_t, as_pointer.end>::offset};
      as_value.in(as_run) = a + 1;
    as_enter_9: as_value_t& value = as_value.in(as_run); if (as_run.resuming()) goto as_enter_10;
      typedef const as_::pointee<as_::pointee<as_::decay<decltype((&pointer))>>> * const*as_indirect_t;
      static constexpr as_::slot<as_indirect_t> as_indirect{as_::hoist<declarators_machine, 10, as_indirect_t, as_value.end>::offset};
      as_indirect.in(as_run) = &pointer;
    as_enter_10: as_indirect_t& indirect = as_indirect.in(as_run); if (as_run.resuming()) goto as_enter_11;
      typedef struct local {
    int n = 4;
  } as_type3;
      typedef as_type3 as_one_t;
      static constexpr as_::slot<as_one_t> as_one{as_::hoist<declarators_machine, 11, as_one_t, as_indirect.end>::offset};
      ::new (as_one.at(as_run)) as_one_t;
    as_enter_11: as_one_t& one = as_one.in(as_run); if (as_run.resuming()) goto as_enter_12;
      typedef as_type3 as_two_t;
      static constexpr as_::slot<as_two_t> as_two{as_::hoist<declarators_machine, 12, as_two_t, as_one.end>::offset};
      ::new (as_two.at(as_run)) as_two_t{5};
    as_enter_12: as_two_t& two = as_two.in(as_run); if (as_run.resuming()) goto as_enter_13;
      typedef enum { red, green } as_colour_t;
      static constexpr as_::slot<as_colour_t> as_colour{as_::hoist<declarators_machine, 13, as_colour_t, as_two.end>::offset};
      as_colour.in(as_run) = green;
    as_enter_13: as_colour_t& colour = as_colour.in(as_run); if (as_run.resuming()) goto as_enter_14;
      typedef char as_text_t[4];
      static constexpr as_::slot<as_text_t> as_text{as_::hoist<declarators_machine, 14, as_text_t, as_colour.end>::offset};
      ::new (as_text.at(as_run)) as_::cell<as_text_t>(as_::cell<as_text_t>{"abc"});
    as_enter_14: as_text_t& text = as_text.in(as_run); if (as_run.resuming()) goto as_enter_15;
      typedef volatile int as_shaky_t;
      static constexpr as_::slot<as_shaky_t> as_shaky{as_::hoist<declarators_machine, 15, as_shaky_t, as_text.end>::offset};
      ::new (as_shaky.at(as_run)) as_shaky_t(3);
    as_enter_15: as_shaky_t& shaky = as_shaky.in(as_run); if (as_run.resuming()) goto as_enter_16;
      typedef int as_narrow_t;
      static constexpr as_::slot<as_narrow_t> as_narrow{as_::hoist<declarators_machine, 16, as_narrow_t, as_shaky.end>::offset};
      as_narrow.in(as_run) = 2.75 + static_cast<double>(a);
    as_enter_16: as_narrow_t& narrow = as_narrow.in(as_run); if (as_run.resuming()) goto as_enter_17;
      typedef from_int as_picked_t;
      static constexpr as_::slot<as_picked_t> as_picked{as_::hoist<declarators_machine, 17, as_picked_t, as_narrow.end>::offset};
      ::new (as_picked.at(as_run)) as_::cell<as_picked_t>{[&]() -> as_picked_t { return 1.5 + static_cast<double>(a); }()};
    as_enter_17: as_picked_t& picked = as_picked.in(as_run); if (as_run.resuming()) goto as_enter_18;
      typedef point as_grid_t[2][2];
      static constexpr as_::slot<as_grid_t> as_grid{as_::hoist<declarators_machine, 18, as_grid_t, as_picked.end>::offset};
      ::new (as_grid.at(as_run)) as_::cell<as_grid_t>{{{{1, 2}, {3, 4}}, {{5, 6}, {7, 8}}}};
    as_enter_18: as_grid_t& grid = as_grid.in(as_run); if (as_run.resuming()) goto as_enter_19;
      typedef union {
    int whole;
    char part;
  } as_unnamed_t;
      static constexpr as_::slot<as_unnamed_t> as_unnamed{as_::hoist<declarators_machine, 19, as_unnamed_t, as_grid.end>::offset};
      ::new (as_unnamed.at(as_run)) as_unnamed_t;
    as_enter_19: auto& whole = as_unnamed.in(as_run).whole;
      auto& part = as_unnamed.in(as_run).part; if (as_run.resuming()) goto as_enter_20;
      whole = 0;
      typedef   char as_type4;
      typedef as_type4 as_unused_t;
      struct as_aligned2 { alignas(as_::cell<as_unused_t>) char type; struct { alignas(32) char asked; } more; }; static constexpr as_::slot<as_unused_t, alignof(as_aligned2)> as_unused{as_::hoist<declarators_machine, 20, as_unused_t, as_unnamed.end, alignof(as_aligned2)>::offset};
      ::new (as_unused.at(as_run)) as_unused_t;
    as_enter_20: as_unused_t& unused = as_unused.in(as_run); if (as_run.resuming()) goto as_enter_21;
      typedef as_type4 as_aligned_t[3];
      struct as_aligned3 { alignas(as_::cell<as_aligned_t>) char type; struct { alignas(32) char asked; } more; }; static constexpr as_::slot<as_aligned_t, alignof(as_aligned3)> as_aligned{as_::hoist<declarators_machine, 21, as_aligned_t, as_unused.end, alignof(as_aligned3)>::offset};
      ::new (as_aligned.at(as_run)) as_aligned_t;
    as_enter_21: as_aligned_t& aligned = as_aligned.in(as_run); if (as_run.resuming()) goto as_yield_4;
      {
        as_run.give(0); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      r += *p + list[2] + sizeof list + (f == nullptr) + sizeof picked;
      say(a, call(2), deduced(3), grid[1][0].*field, value, **indirect, one.n, two.n, int{colour}, text,
      int{shaky}, narrow, whole, int{part});
      return as_run.fall_off();
    }
  };
  struct declarators_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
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
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<declarators_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "declarators"; }
  };
  return as_::kick_off<as_result, declarators_machine>(as_move_next);
ASTREAM_V2_END }

enumerable<int> deduction(int n, const std::string name) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  using as_n_t = decltype(n);
  using as_name_t = decltype(name);
  struct deduction_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n, decltype(name)&& name) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
    {
      typedef decltype(std::vector{1, 2, 3}) as_numbers_t;
      static constexpr as_::slot<as_numbers_t> as_numbers{as_::hoist<deduction_machine, 0, as_numbers_t, 0>::offset};
      ::new (as_numbers.at(as_run)) as_numbers_t{1, 2, 3};
    as_enter_0: as_numbers_t& numbers = as_numbers.in(as_run);
      as_::guard as_guard{as_run, as_numbers.member(as_run)}; if (as_run.resuming()) goto as_enter_1;
      typedef decltype(std::pair(n, name)) as_both_t;
      static constexpr as_::slot<as_both_t> as_both{as_::hoist<deduction_machine, 1, as_both_t, as_numbers.end>::offset};
      ::new (as_both.at(as_run)) as_both_t(n, name);
    as_enter_1: as_both_t& both = as_both.in(as_run);
      as_::guard as_guard2{as_run, as_both.member(as_run)}; if (as_run.resuming()) goto as_enter_2;
      typedef std::mutex as_mutex_t;
      static constexpr as_::slot<as_mutex_t> as_mutex{as_::hoist<deduction_machine, 2, as_mutex_t, as_both.end>::offset};
      ::new (as_mutex.at(as_run)) as_mutex_t;
    as_enter_2: as_mutex_t& mutex = as_mutex.in(as_run); if (as_run.resuming()) goto as_enter_3;
      typedef decltype(std::lock_guard(mutex)) as_lock_t;
      static constexpr as_::slot<as_lock_t> as_lock{as_::hoist<deduction_machine, 3, as_lock_t, as_mutex.end>::offset};
      ::new (as_lock.at(as_run)) as_lock_t(mutex);
    as_enter_3: as_lock_t& lock = as_lock.in(as_run);
      as_::guard as_guard3{as_run, as_lock.member(as_run)}; if (as_run.resuming()) goto as_enter_4;
      typedef as_::decay<as_::list<as_::decay<as_::first<decltype((n))>>>> as_list_t;
      using as_array_t = const typename as_::bare<as_list_t>::value_type[2];
      static constexpr as_::slot<as_array_t> as_array{as_::hoist<deduction_machine, 4, as_array_t, as_lock.end>::offset};
      static constexpr as_::slot<as_list_t> as_list{as_::hoist<deduction_machine, 5, as_list_t, as_array.end>::offset};
      {
        as_::guard as_guard4{as_run, as_array.member(as_run), as_run.past(0, -4)};
        as_guard4.arm(::new (as_array.at(as_run)) as_::cell<as_array_t>{{n, n + 1}});
        ::new (as_list.at(as_run)) as_::cell<as_list_t>{as_::list_over(as_array.in(as_run))};
        as_guard4.release();
      }
    as_enter_4: as_::guard as_guard5{as_run, as_array.member(as_run)}; as_list_t& list = as_list.in(as_run);
      if (as_run.resuming()) goto as_enter_5;
      typedef as_n_t as_copy_t;
      static constexpr as_::slot<as_copy_t> as_copy{as_::hoist<deduction_machine, 6, as_copy_t, as_list.end>::offset};
      as_copy.in(as_run) = n;
    as_enter_5: as_copy_t& copy = as_copy.in(as_run); if (as_run.resuming()) goto as_enter_6;
      typedef decltype((n)) as_reference_t;
      static constexpr as_::slot<as_reference_t> as_reference{as_::hoist<deduction_machine, 7, as_reference_t, as_copy.end>::offset};
      ::new (as_reference.at(as_run)) as_::cell<as_reference_t>{(n)};
    as_enter_6: as_reference_t& reference = as_reference.in(as_run); if (as_run.resuming()) goto as_enter_7;
      typedef as_numbers_t as_more_t;
      static constexpr as_::slot<as_more_t> as_more{as_::hoist<deduction_machine, 8, as_more_t, as_reference.end>::offset};
      ::new (as_more.at(as_run)) as_::cell<as_more_t>{numbers};
    as_enter_7: as_more_t& more = as_more.in(as_run);
      as_::guard as_guard6{as_run, as_more.member(as_run)}; if (as_run.resuming()) goto as_enter_8;
      typedef as_numbers_t::value_type as_element_t;
      static constexpr as_::slot<as_element_t> as_element{as_::hoist<deduction_machine, 9, as_element_t, as_more.end>::offset};
      as_element.in(as_run) = 7;
    as_enter_8: as_element_t& element = as_element.in(as_run); if (as_run.resuming()) goto as_enter_9;
      typedef decltype((numbers.front())) &&as_forwarded_t;
      static constexpr as_::slot<as_forwarded_t> as_forwarded{as_::hoist<deduction_machine, 10, as_forwarded_t, as_element.end>::offset};
      ::new (as_forwarded.at(as_run)) as_::cell<as_forwarded_t>{numbers.front()};
    as_enter_9: as_forwarded_t& forwarded = as_forwarded.in(as_run); if (as_run.resuming()) goto as_enter_10;
      using as_value_t = decltype((holder{noisy("a"), noisy("b")}));
      static constexpr as_::slot<as_value_t> as_value{as_::hoist<deduction_machine, 11, as_value_t, as_forwarded.end>::offset};
      typedef const as_::unref<decltype((as_value.from(as_run).second))> &as_extended_t;
      static constexpr as_::slot<as_extended_t> as_extended{as_::hoist<deduction_machine, 12, as_extended_t, as_value.end>::offset};
      {
        as_::guard as_guard7{as_run, as_value.member(as_run), as_run.past(0, -4)};
        as_guard7.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{holder{noisy("a"), noisy("b")}});
        ::new (as_extended.at(as_run)) as_::cell<as_extended_t>{as_value.from(as_run).second};
        as_guard7.release();
      }
    as_enter_10: as_::guard as_guard8{as_run, as_value.member(as_run)};
      as_extended_t& extended = as_extended.in(as_run);
      auto as_make = [&] { return [&]() -> decltype(auto) { return static_cast<as_element_t>(element); }; };
      if (as_run.resuming()) goto as_enter_11;
      typedef as_::decay<decltype((as_make()))> as_returns_t;
      static constexpr as_::slot<as_returns_t> as_returns{as_::hoist<deduction_machine, 13, as_returns_t, as_extended.end>::offset};
      ::new (as_returns.at(as_run)) as_::cell<as_returns_t>{as_make()};
    as_enter_11: as_returns_t& returns = as_returns.in(as_run); if (as_run.resuming()) goto as_yield_4;
      {
        as_run.give(1); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      as_more_t late = more;
      static_assert(std::is_same_v<decltype(late), std::vector<int>>);
      static_assert(std::is_same_v<as_name_t, const std::string>);
      static_assert(std::is_same_v<decltype(returns()), int>);
      ++reference;
      ++forwarded;
      say(n, copy, both.second, *list.begin(), numbers[0], late[0], extended.name, returns());
      return as_run.fall_off();
    }
  };
  struct deduction_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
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
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<deduction_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "deduction"; }
  };
  return as_::kick_off<as_result, deduction_machine, decltype(n), decltype(name)>(as_move_next, n, name);
ASTREAM_V2_END }

enumerable<int> bindings() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct bindings_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union { int raw[2]; };
    union { as_::decomposed<decltype((raw))> as_unnamed; }; typedef as_::unref<decltype((raw))> &as_unnamed2_t;
    union { as_::shown<as_unnamed2_t> as_unnamed2; };
    union { const as_::decomposed<decltype((point{3, 4}))> as_unnamed3; };
    using as_held = decltype((std::tuple(std::string("name"), std::make_unique<int>(5))));
    union { as_::shown<as_held> as_unnamed4; };
    typedef decltype((std::tuple(std::string("name"), std::make_unique<int>(5)))) &&as_unnamed4_t;
    union { as_::bindings<as_unnamed4_t> as_parts; };
    union { as_::decomposed<decltype((holder{noisy("first"), noisy("second")}))> as_unnamed5; };
    union { std::map<std::string, int> ages; };
    using as_range_t = decltype((ages))&&; union { as_::shown<as_range_t> as_range; };
    union { as_::iterators<decltype(as_::in(as_range).begin()), decltype(as_::in(as_range).end())> as_rest; };
    typedef as_::unref<decltype((*as_rest.next))> &as_unnamed6_t; union { as_::shown<as_unnamed6_t> as_unnamed6; };
    union { as_::bindings<as_unnamed6_t> as_parts2; };
    bindings_machine() {} ~bindings_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"bindings", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case -4: default: goto as_enter_0; }
      ::new (as_::at(raw)) as_::cell<decltype(raw)>{{1, 2}};
      as_::copy_array<decltype(as_unnamed)>(as_::at(as_unnamed), raw);
    as_enter_0: auto& [a, b] = as_unnamed; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_unnamed2)) as_::cell<as_unnamed2_t>{raw};
    as_enter_1: auto& [c, d] = static_cast<as_unnamed2_t&>(as_::in(as_unnamed2));
      if (as_run.resuming()) goto as_enter_2;
      ::new (as_::at(as_unnamed3)) as_::cell<decltype(as_unnamed3)>{point{3, 4}};
    as_enter_2: auto& [x, y] = as_unnamed3; if (as_run.resuming()) goto as_enter_3;
      ::new (as_::at(as_unnamed4)) as_::cell<as_held>{std::tuple(std::string("name"), std::make_unique<int>(5))};
    as_enter_3: as_::guard as_guard{as_run, as_unnamed4}; if (as_run.resuming()) goto as_enter_4;
      ::new (as_::at(as_parts)) decltype(as_parts)(static_cast<as_unnamed4_t&&>(static_cast<as_unnamed4_t&>(as_::in(as_unnamed4))));
    as_enter_4: as_::guard as_guard2{as_run, as_parts};
      auto& [name, owner] = as_parts.view(static_cast<as_unnamed4_t&>(as_::in(as_unnamed4)));
      if (as_run.resuming()) goto as_enter_5;
      ::new (as_::at(as_unnamed5)) as_::cell<decltype(as_unnamed5)>{holder{noisy("first"), noisy("second")}};
    as_enter_5: as_::guard as_guard3{as_run, as_unnamed5}; auto& [first, second] = as_unnamed5;
      if (as_run.resuming()) goto as_enter_6;
      ::new (as_::at(ages)) decltype(ages){{"ann", 1}, {"bob", 2}};
    as_enter_6: as_::guard as_guard4{as_run, ages}; if (as_run.resuming()) goto as_enter_7;
      ::new (as_::at(as_range)) as_::cell<as_range_t>{ages};
      ::new (as_::at(as_rest)) decltype(as_rest){as_::in(as_range).begin(), as_::in(as_range).end()};
      for (; as_rest.next != as_rest.last; ++as_rest.next) {
        ::new (as_::at(as_unnamed6)) as_::cell<as_unnamed6_t>{*as_rest.next};
        ::new (as_::at(as_parts2)) decltype(as_parts2)(static_cast<as_unnamed6_t&&>(static_cast<as_unnamed6_t&>(as_::in(as_unnamed6))));
      as_enter_7: as_::guard as_guard5{as_run, as_parts2};
        auto& [who, age] = as_parts2.view(static_cast<as_unnamed6_t&>(as_::in(as_unnamed6)));
        if (as_run.resuming()) goto as_yield_4;
        as_run.give(age += static_cast<int>(who.size())); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      c = 10;
      static_assert(std::is_same_v<decltype(x), const int>);
      say(a, b, raw[0], d, x, y, name, *owner, first.name, second.name, ages["bob"]);
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, bindings_machine>();
ASTREAM_V2_END }

enumerable<int> constants(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct constants_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
      typedef const int as_type;
      typedef as_type as_size_t;
      static constexpr as_size_t size = 2;
      typedef as_type as_other_t;
      static constexpr as_::slot<as_other_t> as_other{as_::hoist<constants_machine, 0, as_other_t, 0>::offset};
      ::new (as_other.at(as_run)) as_other_t(n);
    as_enter_0: as_other_t& other = as_other.in(as_run); if (as_run.resuming()) goto as_enter_1;
      static constexpr point origin{1, 2};
      typedef std::array<int, size> as_small_t;
      static constexpr as_::slot<as_small_t> as_small{as_::hoist<constants_machine, 1, as_small_t, as_other.end>::offset};
      ::new (as_small.at(as_run)) as_small_t{};
    as_enter_1: as_small_t& small = as_small.in(as_run);
      switch (as_run.resume) { case -1: break; case -4: goto as_yield_4; case -5: default: goto as_enter_3; }
      static constexpr auto count = as_::stand_in<as_small_t>.value.size();
      static constexpr const auto again = std::size(as_::stand_in<as_small_t>.value);
      static int calls = 0;
      {
        as_run.give(++calls); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      typedef int as_room_t[count + again + origin.x];
      static constexpr as_::slot<as_room_t> as_room{as_::hoist<constants_machine, 2, as_room_t, as_small.end>::offset};
      ::new (as_room.at(as_run)) as_room_t;
    as_enter_3: as_room_t& room = as_room.in(as_run); if (as_run.resuming()) goto as_enter_4;
      static_assert(as_::stand_in<as_small_t>.value.size() == 2);
    as_enter_4: auto as_make = [&] { return [] { return size; }; }; if (as_run.resuming()) goto as_enter_5;
      typedef as_::decay<decltype((as_make()))> as_uncaptured_t;
      static constexpr as_::slot<as_uncaptured_t> as_uncaptured{as_::hoist<constants_machine, 3, as_uncaptured_t, as_room.end>::offset};
      ::new (as_uncaptured.at(as_run)) as_::cell<as_uncaptured_t>{as_make()};
    as_enter_5: as_uncaptured_t& uncaptured = as_uncaptured.in(as_run);
      auto as_make2 = [&] { return [ other] { return *&size + other; }; }; if (as_run.resuming()) goto as_enter_6;
      typedef as_::decay<decltype((as_make2()))> as_captured_t;
      static constexpr as_::slot<as_captured_t> as_captured{as_::hoist<constants_machine, 4, as_captured_t, as_uncaptured.end>::offset};
      ::new (as_captured.at(as_run)) as_::cell<as_captured_t>{as_make2()};
    as_enter_6: as_captured_t& captured = as_captured.in(as_run); if (as_run.resuming()) goto as_yield_5;
      switch (n) {
        case size:;
        {
          as_run.give(captured()); return as_run.suspend(-5);
        as_yield_5: if (as_run.stops()) return as_run.finish();
        }
      }
      say(sizeof room, uncaptured());
      return as_run.fall_off();
    }
  };
  struct constants_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<constants_machine, 0> other;
      as_::member<constants_machine, 1> small;
      as_::member<constants_machine, 2> room;
      as_::member<constants_machine, 3> uncaptured;
      as_::member<constants_machine, 4> captured;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<constants_machine>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "constants"; }
  };
  return as_::kick_off<as_result, constants_machine, decltype(n)>(as_move_next, n);
ASTREAM_V2_END }

enumerable<int> skipped(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct skipped_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    int n;
    union { int before; point unset; };
    int between;
    skipped_machine(as_::given<decltype(n)> n) : n(n.take()) {} ~skipped_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"skipped", 5}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) {
        case -1: break; case -4: goto as_yield_4; case -5: goto as_yield_5; case -6: goto as_yield_6;
        case -7: goto as_yield_7; case -8: default: goto as_yield_8;
      }
      switch (n) {
        ::new (as_::at(before)) decltype(before);
        case 0:;
        ::new (as_::at(between)) decltype(between);
        between = 1;
        as_run.give(between); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
        [[fallthrough]];
        case 1:
    before = 2;
        between = 3;
        as_run.give(before); return as_run.suspend(-5);
      as_yield_5: if (as_run.stops()) return as_run.finish();
        as_run.give(before + between); return as_run.suspend(-6);
      as_yield_6: if (as_run.stops()) return as_run.finish();
      }
      if (n) goto later;
      ::new (as_::at(unset)) decltype(unset);
      later:
  unset = {n, 1};
      as_run.give(0); return as_run.suspend(-7);
    as_yield_7: if (as_run.stops()) return as_run.finish();
      as_run.give(unset.sum()); return as_run.suspend(-8);
    as_yield_8: if (as_run.stops()) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, skipped_machine, decltype(n)>(n);
ASTREAM_V2_END }

task<std::unique_ptr<int>> moves(std::unique_ptr<int> given, bool fail) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<std::unique_ptr<int>>;
  using as_given_t = decltype(given);
  struct moves_machine {
    int state = -3;
    as_::current<as_result> current;
    std::unique_ptr<int> given;
    bool fail;
    union { as_::decay<decltype((std::make_unique<int>(*given + 1)))> own; };
    typedef std::function<int(int)> as_factorial_t;
    union { as_factorial_t factorial; };
    union { as_::await<decltype((t::pause()))> as_site; };
    union { as_::decay<decltype((std::make_shared<int>(9)))> thrown; };
    moves_machine(as_::given<decltype(given)> given, as_::given<decltype(fail)> fail)
      : given(given.take()), fail(fail.take()) {} ~moves_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"moves", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(own)) as_::cell<decltype(own)>{std::make_unique<int>(*given + 1)};
    as_enter_0: as_::guard as_guard{as_run, own}; as_factorial_t& factorial = this->factorial;
      if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(this->factorial)) as_::cell<as_factorial_t>{[&](int k) { return k ? k * factorial(k - 1) : 1; }};
    as_enter_1: as_::guard as_guard2{as_run, this->factorial};
      switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_enter_3; }
      ::new (as_::at(as_site)) decltype(as_site){t::pause()};
    as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
      *own += factorial(4);
    as_enter_3: try {
        if (as_run.resuming()) goto as_enter_4;
        ::new (as_::at(thrown)) as_::cell<decltype(thrown)>{std::make_shared<int>(9)};
      as_enter_4: as_::guard as_guard4{as_run, thrown}; if (as_run.resuming()) goto as_await_1;
        ::new (as_::at(as_site)) decltype(as_site){t::pause()};
      as_await_1: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(1);
        if (fail) throw static_cast<decltype(thrown)&&>(thrown);
      }
      catch (const std::shared_ptr<int>& caught) {
        say("owners ", caught.use_count());
        { as_run.give(static_cast<as_::returned<as_result, as_given_t>>(given)); return as_run.finish(); }
      }
      { as_run.give(static_cast<as_::returned<as_result, decltype(own)>>(own)); return as_run.finish(); }
    }
  };
  return as_::make<as_result, moves_machine, as_::once<decltype(given)>, decltype(fail)>(given, fail);
ASTREAM_V2_END }

enumerable<point> collisions(int as_run, t::movable as1_argument, int as1_argument2, int as1_argument3[2],
                                                int (* as1_argument4)(int) = twice) {
  ASTREAM_V2_BEGIN namespace as1_ = ::astream::detail::v2; using as1_result = enumerable<point>;
  using as1_unnamed_t = decltype(as1_argument);
  using as1_unnamed2_t = decltype(as1_argument3);
  using as1_unnamed3_t = decltype(as1_argument4);
  struct as1_machine {
    int state = -3;
    bool disposeMode = false;
    as1_::current<as1_result> current;
    int as_run;
    as1_unnamed_t as1_argument;
    int point;
    as1_unnamed2_t as1_argument3;
    as1_unnamed3_t as1_argument4;
    typedef int as1_type;
    as1_type state_2;
    as1_type current_2;
    as1_type locals;
    as1_type collisions_machine;
    as1_type as_;
    as1_type std;
    as1_type astream;
    as1_machine(as1_::given<decltype(as_run)> as_run, as1_::given<decltype(as1_argument)> as1_argument, as1_::given<decltype(point)> point, as1_::given<decltype(as1_argument3)> as1_argument3, as1_::given<decltype(as1_argument4)> as1_argument4)
      : as_run(as_run.take()), as1_argument(as1_argument.take()), point(point.take()), as1_argument3(as1_argument3.take()), as1_argument4(as1_argument4.take()) {}
    static constexpr as1_::facts<> astream_facts() { return {"collisions", 1}; }
    ASTREAM_FUSE as1_::step move_next(as1_::run<as1_result>& as1_run) {
      switch (state) { case -1: break; case -4: default: goto as1_enter_0; }
      this->state_2 = 1;
    as1_enter_0: decltype(state_2)& state = this->state_2; if (as1_run.resuming()) goto as1_enter_1;
      this->current_2 = 2;
    as1_enter_1: decltype(current_2)& current = this->current_2; if (as1_run.resuming()) goto as1_yield_4;
      locals = 3;
      collisions_machine = 4;
      as_ = 5;
      std = 6;
      astream = 7;
      as1_run.give({as_run + point, state + current + locals + collisions_machine + as_ + std + astream});
      return as1_run.suspend(-4);
    as1_yield_4: if (as1_run.stops()) return as1_run.finish();
      return as1_run.fall_off();
    }
  };
  return as1_::make<as1_result, as1_machine, decltype(as_run), as1_::once<decltype(as1_argument)>, decltype(as1_argument2), decltype(as1_argument3), decltype(as1_argument4)>(as_run, as1_argument, as1_argument2, as1_argument3, as1_argument4);
ASTREAM_V2_END }

int traced(std::size_t n) {
  say("traced ", n);
  return 1;
}

// An init-capture's temporary lives to the end of the full-expression.
enumerable<int> captures() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct captures_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
      using as_value_t = decltype((noisy("deduced")));
      static constexpr as_::temporary<as_value_t> as_value{};
    as_enter_0: auto as_make = [&] { return [n = as_value.from(as_run).name.size()] { return n; }; };
      if (as_run.resuming()) goto as_enter_1;
      using as_value2_t = decltype((as_make()));
      static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
      typedef as_::decay<decltype((traced(as_value2.from(as_run)())))> as_deduced_t;
      static constexpr as_::slot<as_deduced_t> as_deduced{as_::hoist<captures_machine, 0, as_deduced_t, 0>::offset};
      {
        static_assert(as_::reserve<captures_machine, 1, as_deduced.end, as_value2.size, as_value2.alignment>::done);
        as_::guard as_guard{as_run, as_value.member(as_run), as_run.past(0, -4)};
        as_guard.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{noisy("deduced")});
        ::new (as_value2.at(as_run)) as_::cell<as_value2_t>{as_make()};
        as_deduced.in(as_run) = traced(as_value2.from(as_run)());
      }
    as_enter_1: as_deduced_t& deduced = as_deduced.in(as_run);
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
        as_::guard as_guard2{as_run, as_value3.member(as_run), as_run.past(0, -4)};
        as_guard2.arm(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{noisy("bound")});
        ::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_make2()};
        ::new (as_bound.at(as_run)) as_held(traced(as_value4.from(as_run)()));
      }
    as_enter_2: as_bound_t& bound = as_bound.in(as_run);
      auto as_make3 = [&] { return [n = noisy("alone").name.size()] { return traced(n); }; };
      if (as_run.resuming()) goto as_enter_3;
      typedef as_::decay<decltype((as_make3()))> as_alone_t;
      static constexpr as_::slot<as_alone_t> as_alone{as_::hoist<captures_machine, 4, as_alone_t, as_bound.end>::offset};
      ::new (as_alone.at(as_run)) as_::cell<as_alone_t>{as_make3()};
    as_enter_3: as_alone_t& alone = as_alone.in(as_run); if (as_run.resuming()) goto as_enter_4;
      {
        using as_site_t = as_::await<decltype((t::later(1)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        using as_value5_t = decltype((as_site.in(as_run).result()));
        static constexpr as_::temporary<as_value5_t> as_value5{as_::extent(as_site)};
        using as_value6_t = decltype((noisy("switch")));
        static constexpr as_::temporary<as_value6_t> as_value6{as_::extent(as_value5)};
      as_enter_4: auto as_make4 = [&] { return [n = as_value6.from(as_run).name.size()] { return n; }; };
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_5; case -4: default: goto as_yield_4; }
        using as_value7_t = decltype((as_make4()));
        static constexpr as_::temporary<as_value7_t> as_value7{as_::extent(as_value6)};
        using as_choice_t = as_::bare<decltype((as_value5.from(as_run) + traced(as_value7.from(as_run)())))>;
        static constexpr as_::slot<as_choice_t> as_choice{as_::hoist<captures_machine, 5, as_choice_t, as_alone.end>::offset};
        {
          static_assert(as_::reserve<captures_machine, 6, as_choice.end, as_value7.size, as_value7.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_5: as_::guard as_guard3{as_run, as_site.member(as_run), as_run.past(0, -4)};
          as_::guard as_guard4{as_run, as_value6.member(as_run), as_run.past(1, -4)};
          if (as_run.resuming()) goto as_await_0;
          as_guard3.arm(::new (as_site.at(as_run)) as_site_t{t::later(1)});
        as_await_0: if (!as_site.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(0);
          ::new (as_value5.at(as_run)) as_::cell<as_value5_t>{as_site.in(as_run).result()};
          as_guard4.arm(::new (as_value6.at(as_run)) as_::cell<as_value6_t>{noisy("switch")});
          ::new (as_value7.at(as_run)) as_::cell<as_value7_t>{as_make4()};
          ::new (as_choice.at(as_run)) as_choice_t((as_value5.from(as_run) + traced(as_value7.from(as_run)())));
        }
        switch (as_choice.in(as_run)) {
          default:;
          {
            as_run.give(deduced + bound + alone()); return as_run.suspend(-4);
          as_yield_4: if (as_run.stops()) return as_run.finish();
          }
        }
      }
      return as_run.fall_off();
    }
  };
  struct captures_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<captures_machine, 0> deduced;
      as_::member<captures_machine, 1> as_temporaries;
      as_::member<captures_machine, 2> bound;
      as_::member<captures_machine, 3> as_temporaries2;
      as_::member<captures_machine, 4> alone;
      as_::member<captures_machine, 5> as_choice;
      as_::member<captures_machine, 6> as_temporaries3;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<captures_machine, 6>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "captures"; }
  };
  return as_::kick_off<as_result, captures_machine>(as_move_next);
ASTREAM_V2_END }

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
