// A template is lowered once, and that text serves every instantiation.
#include "trace.hpp"

#include <array>
#include <list>
#include <map>
#include <tuple>
#include <vector>

using astream::enumerable;
using astream::task;
using t::later;
using t::noisy;
using t::say;

template <class T> struct box {
  noisy life{"box"};
  T value;
};
template <class T> box<T> boxed(T value) { return {noisy("box"), value}; }

template <class T, std::size_t N>  enumerable<T> locals(T seed) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<T>;
  struct locals_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(seed)&& seed) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef T as_type;
      typedef as_type as_plain_t;
      static constexpr as_::slot<as_plain_t> as_plain{as_::hoist<locals_machine, 0, as_plain_t, 0>::offset};
      ::new (as_plain.at(as_run)) as_plain_t{};
    as_enter_0:
      as_plain_t& plain = as_plain.in(as_run);
      as_::guard<as_plain_t> as_guard{as_run, as_plain};
      if (as_run.resuming()) goto as_enter_1;
      typedef as_type as_copy_t;
      using as_held = as_::variable<as_copy_t, decltype((seed))>;
      static constexpr as_::slot<as_held> as_copy{as_::hoist<locals_machine, 1, as_held, as_plain.end>::offset};
      ::new (as_copy.at(as_run)) as_::cell<as_held>{[&]() -> as_held { return seed; }()};
    as_enter_1:
      as_copy_t& copy = as_copy.in(as_run);
      as_::guard<as_held> as_guard2{as_run, as_copy};
      if (as_run.resuming()) goto as_enter_2;
      typedef as_type as_direct_t;
      static constexpr as_::slot<as_direct_t> as_direct{as_::hoist<locals_machine, 2, as_direct_t, as_copy.end>::offset};
      ::new (as_direct.at(as_run)) as_direct_t(seed);
    as_enter_2:
      as_direct_t& direct = as_direct.in(as_run);
      as_::guard<as_direct_t> as_guard3{as_run, as_direct};
      if (as_run.resuming()) goto as_enter_3;
      typedef as_type as_array[];
      typedef as_type as_many_t[as_::bound_of<decltype(as_array{seed, seed})>];
      static constexpr as_::slot<as_many_t> as_many{as_::hoist<locals_machine, 3, as_many_t, as_direct.end>::offset};
      ::new (as_many.at(as_run)) as_::cell<as_many_t>{{seed, seed}};
    as_enter_3:
      as_many_t& many = as_many.in(as_run);
      as_::guard<as_many_t> as_guard4{as_run, as_many};
      if (as_run.resuming()) goto as_enter_4;
      static constexpr const std::size_t size = N + 1;
      typedef const as_::decay<decltype((sizeof(T)))> as_width_t;
      static constexpr as_::slot<as_width_t> as_width{as_::hoist<locals_machine, 4, as_width_t, as_many.end>::offset};
      ::new (as_width.at(as_run)) as_::cell<as_width_t>{sizeof(T)};
    as_enter_4:
      as_width_t& width = as_width.in(as_run);
      if (as_run.resuming()) goto as_enter_5;
      typedef std::array<T, size> as_room_t;
      static constexpr as_::slot<as_room_t> as_room{as_::hoist<locals_machine, 5, as_room_t, as_width.end>::offset};
      ::new (as_room.at(as_run)) as_room_t{};
    as_enter_5:
      as_room_t& room = as_room.in(as_run);
      as_::guard<as_room_t> as_guard5{as_run, as_room};
      if (as_run.resuming()) goto as_enter_6;
      typedef const T &as_extended_t;
      using as_held2 = as_::variable<as_extended_t, decltype((seed + seed))>;
      static constexpr as_::slot<as_held2> as_extended{as_::hoist<locals_machine, 6, as_held2, as_room.end>::offset};
      ::new (as_extended.at(as_run)) as_::cell<as_held2>{[&]() -> as_held2 { return seed + seed; }()};
    as_enter_6:
      as_extended_t& extended = as_extended.in(as_run);
      as_::guard<as_held2> as_guard6{as_run, as_extended};
      if (as_run.resuming()) goto as_enter_7;
      using as_value_t = decltype((boxed(seed)));
      static constexpr as_::slot<as_value_t> as_value{as_::hoist<locals_machine, 7, as_value_t, as_extended.end>::offset};
      typedef decltype((as_value.from(as_run).value)) &&as_part_t;
      using as_held3 = as_::variable<as_part_t, decltype((as_value.from(as_run).value))>;
      static constexpr as_::slot<as_held3> as_part{as_::hoist<locals_machine, 8, as_held3, as_value.end>::offset};
      {
        as_::guard<as_value_t> as_guard7{as_run, as_value, as_run.past(0, -4)};
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{boxed(seed)}), as_guard7.arm();
        ::new (as_part.at(as_run)) as_::cell<as_held3>{as_value.from(as_run).value};
        as_guard7.release();
      }
    as_enter_7:
      as_::guard<as_value_t> as_guard8{as_run, as_value};
      as_part_t& part = as_part.in(as_run);
      as_::guard<as_held3> as_guard9{as_run, as_part};
      if (as_run.resuming()) goto as_enter_8;
      typedef std::initializer_list<T> as_list_t;
      using as_array2_t = const typename as_::bare<as_list_t>::value_type[2];
      static constexpr as_::slot<as_array2_t> as_array2{as_::hoist<locals_machine, 9, as_array2_t, as_part.end>::offset};
      static constexpr as_::slot<as_list_t> as_list{as_::hoist<locals_machine, 10, as_list_t, as_array2.end>::offset};
      {
        as_::guard<as_array2_t> as_guard10{as_run, as_array2, as_run.past(0, -4)};
        static_cast<void>(::new (as_array2.at(as_run)) as_::cell<as_array2_t>{{seed, copy}}), as_guard10.arm();
        ::new (as_list.at(as_run)) as_::cell<as_list_t>{as_::list_over(as_array2.in(as_run))};
        as_guard10.release();
      }
    as_enter_8:
      as_::guard<as_array2_t> as_guard11{as_run, as_array2};
      as_list_t& list = as_list.in(as_run);
      as_::guard<as_list_t> as_guard12{as_run, as_list};
      if (as_run.resuming()) goto as_enter_9;
      typedef as_::decomposed<decltype((std::pair(seed, 1)))> as_unnamed_t;
      static constexpr as_::slot<as_unnamed_t> as_unnamed{as_::hoist<locals_machine, 11, as_unnamed_t, as_list.end>::offset};
      ::new (as_unnamed.at(as_run)) as_::cell<as_unnamed_t>{std::pair(seed, 1)};
    as_enter_9:
      as_::guard<as_unnamed_t> as_guard13{as_run, as_unnamed};
      if (as_run.resuming()) goto as_enter_10;
      using as_parts_t = as_::bindings<as_unnamed_t>;
      static constexpr as_::slot<as_parts_t> as_parts{as_::hoist<locals_machine, 12, as_parts_t, as_unnamed.end>::offset};
      ::new (as_parts.at(as_run)) as_parts_t(static_cast<as_unnamed_t&&>(static_cast<as_unnamed_t&>(as_unnamed.in(as_run))));
    as_enter_10:
      as_::guard<as_parts_t> as_guard14{as_run, as_parts};
      auto& [first, second] = as_parts.in(as_run).view(static_cast<as_unnamed_t&>(as_unnamed.in(as_run)));
      if (as_run.resuming()) goto as_enter_11;
      typedef typename std::vector<T>::size_type as_count_t;
      using as_held4 = as_::variable<as_count_t, decltype((1.5 * N))>;
      static constexpr as_::slot<as_held4> as_count{as_::hoist<locals_machine, 13, as_held4, as_parts.end>::offset};
      ::new (as_count.at(as_run)) as_::cell<as_held4>{[&]() -> as_held4 { return 1.5 * N; }()};
    as_enter_11:
      as_count_t& count = as_count.in(as_run);
      as_::guard<as_held4> as_guard15{as_run, as_count};
      switch (as_run.resume) {
      case -1: break;
      case -4: goto as_enter_12;
      case -5: goto as_enter_13;
      default: goto as_enter_14;
      }
      {
        using as_value2_t = decltype((plain + copy));
        static constexpr as_::temporary<as_value2_t> as_value2{};
        as_::brief<as_value2_t, as_value2.size> as_brief;
        using as_value3_t = decltype((as_brief.from(as_run) + direct));
        static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_value2)};
        as_::brief<as_value3_t, as_value3.size> as_brief2;
        using as_value4_t = decltype((many[1]));
        static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
        as_::brief<as_value4_t, as_value4.size> as_brief3;
        using as_item_t = as_::yielded<as_::item<as_result>, decltype((as_brief2.from(as_run) + as_brief3.from(as_run)))>;
        static constexpr as_::temporary<as_item_t> as_item{as_::extent(as_value4)};
        as_::brief<as_item_t, as_item.size, as_::item<as_result>> as_brief4;
        static_assert(as_::reserve<locals_machine, 14, as_count.end, as_item.size, as_item.alignment>::done);
      as_enter_12:
        as_::guard<as_value2_t> as_guard16{as_run, as_brief, as_run.past(0, -4)};
        as_::guard<as_value3_t> as_guard17{as_run, as_brief2, as_run.past(0, -4)};
        as_::guard<as_value4_t> as_guard18{as_run, as_brief3, as_run.past(0, -4)};
        as_::guard<as_item_t> as_guard19{as_run, as_brief4, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_yield_4;
        static_cast<void>(::new (as_brief.at(as_run)) as_::cell<as_value2_t>{plain + copy}), as_guard16.arm();
        static_cast<void>(::new (as_brief2.at(as_run)) as_::cell<as_value3_t>{as_brief.from(as_run) + direct}), as_guard17.arm();
        static_cast<void>(::new (as_brief3.at(as_run)) as_::cell<as_value4_t>{many[1]}), as_guard18.arm();
        static_cast<void>(::new (as_brief4.at(as_run)) as_::cell<as_item_t>{[&]() -> as_item_t { return as_brief2.from(as_run) + as_brief3.from(as_run); }()}), as_guard19.arm();
        as_run.give(as_brief4.from(as_run));
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_range_t = as_::list<as_::decay<as_::first<decltype((seed))>>>&&;
        using as_held5 = as_::bare<as_range_t>;
        using as_array3_t = const typename as_::bare<as_range_t>::value_type[2];
        static constexpr as_::slot<as_array3_t> as_array3{as_::hoist<locals_machine, 15, as_array3_t, as_count.end>::offset};
        static constexpr as_::slot<as_held5> as_range{as_::hoist<locals_machine, 16, as_held5, as_array3.end>::offset};
        {
          as_::guard<as_array3_t> as_guard20{as_run, as_array3, as_run.past(0, -5)};
          static_cast<void>(::new (as_array3.at(as_run)) as_::cell<as_array3_t>{{seed, extended}}), as_guard20.arm();
          ::new (as_range.at(as_run)) as_::cell<as_held5>{as_::list_over(as_array3.in(as_run))};
          as_guard20.release();
        }
      as_enter_13:
        as_::guard<as_array3_t> as_guard21{as_run, as_array3};
        as_::guard<as_held5> as_guard22{as_run, as_range};
        if (as_run.resuming()) goto as_enter_16;
        using as_begin_t = decltype(as_::begin_of(as_range.in(as_run)));
        static constexpr as_::slot<as_begin_t> as_begin{as_::hoist<locals_machine, 17, as_begin_t, as_range.end>::offset};
        ::new (as_begin.at(as_run)) as_::cell<as_begin_t>{as_::begin_of(as_range.in(as_run))};
      as_enter_16:
        as_::guard<as_begin_t> as_guard23{as_run, as_begin};
        if (as_run.resuming()) goto as_enter_17;
        using as_end_t = decltype(as_::end_of(as_range.in(as_run)));
        static constexpr as_::slot<as_end_t> as_end{as_::hoist<locals_machine, 18, as_end_t, as_begin.end>::offset};
        ::new (as_end.at(as_run)) as_::cell<as_end_t>{as_::end_of(as_range.in(as_run))};
      as_enter_17:
        as_::guard<as_end_t> as_guard24{as_run, as_end};
        if (as_run.resuming()) goto as_enter_18;
        for (; as_begin.in(as_run) != as_end.in(as_run); ++as_begin.in(as_run)) {
          typedef as_::decay<decltype((*as_begin.in(as_run)))> as_each2_t;
          static constexpr as_::slot<as_each2_t> as_each2{as_::hoist<locals_machine, 19, as_each2_t, as_end.end>::offset};
          ::new (as_each2.at(as_run)) as_::cell<as_each2_t>{*as_begin.in(as_run)};
        as_enter_18:
          as_each2_t& each = as_each2.in(as_run);
          as_::guard<as_each2_t> as_guard25{as_run, as_each2};
          if (as_run.resuming()) goto as_enter_19;
          {
            {
              using as_item2_t = as_::yielded<as_::item<as_result>, decltype((each))>;
              static constexpr as_::temporary<as_item2_t> as_item2{};
              as_::brief<as_item2_t, as_item2.size, as_::item<as_result>> as_brief5;
              static_assert(as_::reserve<locals_machine, 20, as_each2.end, as_item2.size, as_item2.alignment>::done);
            as_enter_19:
              as_::guard<as_item2_t> as_guard26{as_run, as_brief5, as_run.past(0, -5)};
              if (as_run.resuming()) goto as_yield_5;
              static_cast<void>(::new (as_brief5.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return each; }()}), as_guard26.arm();
              as_run.give(as_brief5.from(as_run));
              return as_run.suspend(-5);
            as_yield_5:
              if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
    as_enter_14:
      if constexpr (std::is_arithmetic_v<T>) {
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_enter_21;
        default: goto as_enter_22;
        }
        typedef T as_half_t;
        using as_value5_t = decltype((seed / 2));
        static constexpr as_::temporary<as_value5_t> as_value5{};
        using as_site_t = as_::await<decltype((later(as_value5.from(as_run))))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value5)};
        using as_held6 = as_::variable<as_half_t, decltype((as_site.in(as_run).result()))>;
        static constexpr as_::slot<as_held6> as_half{as_::hoist<locals_machine, 21, as_held6, as_count.end>::offset};
        {
          static_assert(as_::reserve<locals_machine, 22, as_half.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_21:
          as_::guard<as_value5_t> as_guard27{as_run, as_value5, as_run.past(0, -6)};
          as_::guard<as_site_t> as_guard28{as_run, as_site, as_run.past(0, -6)};
          if (as_run.resuming()) goto as_await_0;
          static_cast<void>(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{seed / 2}), as_guard27.arm();
          static_cast<void>(::new (as_site.at(as_run)) as_site_t{later(as_value5.from(as_run))}), as_guard28.arm();
        as_await_0:
          if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
          if (as_run.abandoning()) return as_run.finish();
          ::new (as_half.at(as_run)) as_::cell<as_held6>{[&]() -> as_held6 { return as_site.in(as_run).result(); }()};
        }
      as_enter_22:
        as_half_t& half = as_half.in(as_run);
        as_::guard<as_held6> as_guard29{as_run, as_half};
        if (as_run.resuming()) goto as_enter_24;
        {
          using as_item3_t = as_::yielded<as_::item<as_result>, decltype((half))>;
          static constexpr as_::temporary<as_item3_t> as_item3{};
          as_::brief<as_item3_t, as_item3.size, as_::item<as_result>> as_brief6;
          static_assert(as_::reserve<locals_machine, 23, as_half.end, as_item3.size, as_item3.alignment>::done);
        as_enter_24:
          as_::guard<as_item3_t> as_guard30{as_run, as_brief6, as_run.past(1, -6)};
          if (as_run.resuming()) goto as_yield_6;
          static_cast<void>(::new (as_brief6.at(as_run)) as_::cell<as_item3_t>{[&]() -> as_item3_t { return half; }()}), as_guard30.arm();
          as_run.give(as_brief6.from(as_run));
          return as_run.suspend(-6);
        as_yield_6:
          if (as_run.stops()) return as_run.finish();
        }
      }
      else {
        if (as_run.resuming()) goto as_enter_26;
        typedef as_::decay<decltype((seed.size()))> as_length_t;
        static constexpr as_::slot<as_length_t> as_length{as_::hoist<locals_machine, 24, as_length_t, as_count.end>::offset};
        ::new (as_length.at(as_run)) as_::cell<as_length_t>{seed.size()};
      as_enter_26:
        as_length_t& length = as_length.in(as_run);
        as_::guard<as_length_t> as_guard31{as_run, as_length};
        if (as_run.resuming()) goto as_enter_27;
        {
          using as_value6_t = decltype((length - 1));
          static constexpr as_::temporary<as_value6_t> as_value6{};
          as_::brief<as_value6_t, as_value6.size> as_brief7;
          using as_item4_t = as_::yielded<as_::item<as_result>, decltype((seed.substr(as_brief7.from(as_run))))>;
          static constexpr as_::temporary<as_item4_t> as_item4{as_::extent(as_value6)};
          as_::brief<as_item4_t, as_item4.size, as_::item<as_result>> as_brief8;
          static_assert(as_::reserve<locals_machine, 25, as_length.end, as_item4.size, as_item4.alignment>::done);
        as_enter_27:
          as_::guard<as_value6_t> as_guard32{as_run, as_brief7, as_run.past(1, -7)};
          as_::guard<as_item4_t> as_guard33{as_run, as_brief8, as_run.past(1, -7)};
          if (as_run.resuming()) goto as_yield_7;
          static_cast<void>(::new (as_brief7.at(as_run)) as_::cell<as_value6_t>{length - 1}), as_guard32.arm();
          static_cast<void>(::new (as_brief8.at(as_run)) as_::cell<as_item4_t>{[&]() -> as_item4_t { return seed.substr(as_brief7.from(as_run)); }()}), as_guard33.arm();
          as_run.give(as_brief8.from(as_run));
          return as_run.suspend(-7);
        as_yield_7:
          if (as_run.stops()) return as_run.finish();
        }
      }
      say(room.size(), width > 0, part, list.size(), first, second, count);
    }
    return as_run.fall_off();
  };
  struct locals_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_locals, file_templates_2ecpp, parameter_0_seed, local_1_outer = 0,
      local_2_outer = 1, local_3_outer = 2, local_4_outer = 3, local_5_outer = 4,
      local_6_outer = 5, local_8_outer = 6, local_10_outer = 8, local_11_outer = 10,
      local_13_outer = 11, yield_4_line = 32, yield_4_local = 13, local_16_outer = 13,
      local_19_outer = 16, yield_5_line = 33, yield_5_local = 19, await_0_line = 35,
      await_0_local = 13, local_21_outer = 13, yield_6_line = 36, yield_6_local = 21,
      local_24_outer = 13, yield_7_line = 39, yield_7_local = 24,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<locals_machine, 0> plain;
      as_::member<locals_machine, 1> copy;
      as_::member<locals_machine, 2> direct;
      as_::member<locals_machine, 3> many;
      as_::member<locals_machine, 4> width;
      as_::member<locals_machine, 5> room;
      as_::member<locals_machine, 6> extended;
      as_::member<locals_machine, 7> as_value;
      as_::member<locals_machine, 8> part;
      as_::member<locals_machine, 9> as_array2;
      as_::member<locals_machine, 10> list;
      as_::member<locals_machine, 11> as_unnamed;
      as_::member<locals_machine, 12> as_parts;
      as_::member<locals_machine, 13> count;
      as_::member<locals_machine, 14> as_temporaries;
      as_::member<locals_machine, 15> as_array3;
      as_::member<locals_machine, 16> as_range;
      as_::member<locals_machine, 17> as_begin;
      as_::member<locals_machine, 18> as_end;
      as_::member<locals_machine, 19> each;
      as_::member<locals_machine, 20> as_temporaries2;
      as_::member<locals_machine, 21> half;
      as_::member<locals_machine, 22> as_temporaries3;
      as_::member<locals_machine, 23> as_temporaries4;
      as_::member<locals_machine, 24> length;
      as_::member<locals_machine, 25> as_temporaries5;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<locals_machine, 22>;
    static constexpr int yields() { return 4; }
    static const char* name() { return "locals"; }
  };
  return as_::kick_off<as_result, locals_machine, decltype(seed)>(as_move_next, seed);
  ASTREAM_V1_END
}

template <class Reference>  enumerable<int> maybe_reference(int& source) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct maybe_reference_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(source)&& source) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef Reference as_held_t;
      using as_held2 = as_::variable<as_held_t, decltype((source))>;
      static constexpr as_::slot<as_held2> as_held{as_::hoist<maybe_reference_machine, 0, as_held2, 0>::offset};
      ::new (as_held.at(as_run)) as_::cell<as_held2>{[&]() -> as_held2 { return source; }()};
    as_enter_0:
      as_held_t& held = as_held.in(as_run);
      as_::guard<as_held2> as_guard{as_run, as_held};
      switch (as_run.resume) {
      case -1: break;
      case -4: goto as_yield_4;
      default: goto as_yield_5;
      }
      {
        as_run.give(++source);
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
      {
        as_run.give(held);
        return as_run.suspend(-5);
      as_yield_5:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct maybe_reference_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_maybe_5freference, file_templates_2ecpp, parameter_0_source,
      yield_4_line = 46, yield_4_local = 0, yield_5_line = 47, yield_5_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<maybe_reference_machine, 0> held;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<maybe_reference_machine>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "maybe_reference"; }
  };
  return as_::kick_off<as_result, maybe_reference_machine, decltype(source)>(as_move_next, source);
  ASTREAM_V1_END
}

template <class Range, class F>
 enumerable<std::string> describe(Range&& range, F f) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<std::string>;
  struct describe_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(range)&& range, decltype(f)&& f) ASTREAM_FUSE -> as_::step {
    bool as_test = false;
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_range_t = decltype((range))&&;
        using as_held = as_::variable<as_range_t, decltype((range))>;
        static constexpr as_::slot<as_held> as_range{as_::hoist<describe_machine, 0, as_held, 0>::offset};
        ::new (as_range.at(as_run)) as_::cell<as_held>{range};
      as_enter_0:
        as_::guard<as_held> as_guard{as_run, as_range};
        if (as_run.resuming()) goto as_enter_1;
        using as_begin_t = decltype(as_::begin_of(as_range.in(as_run)));
        static constexpr as_::slot<as_begin_t> as_begin{as_::hoist<describe_machine, 1, as_begin_t, as_range.end>::offset};
        ::new (as_begin.at(as_run)) as_::cell<as_begin_t>{as_::begin_of(as_range.in(as_run))};
      as_enter_1:
        as_::guard<as_begin_t> as_guard2{as_run, as_begin};
        if (as_run.resuming()) goto as_enter_2;
        using as_end_t = decltype(as_::end_of(as_range.in(as_run)));
        static constexpr as_::slot<as_end_t> as_end{as_::hoist<describe_machine, 2, as_end_t, as_begin.end>::offset};
        ::new (as_end.at(as_run)) as_::cell<as_end_t>{as_::end_of(as_range.in(as_run))};
      as_enter_2:
        as_::guard<as_end_t> as_guard3{as_run, as_end};
        if (as_run.resuming()) goto as_enter_3;
        for (; as_begin.in(as_run) != as_end.in(as_run); ++as_begin.in(as_run)) {
          typedef decltype((*as_begin.in(as_run))) &&as_element_t;
          using as_held2 = as_::variable<as_element_t, decltype((*as_begin.in(as_run)))>;
          static constexpr as_::slot<as_held2> as_element{as_::hoist<describe_machine, 3, as_held2, as_end.end>::offset};
          ::new (as_element.at(as_run)) as_::cell<as_held2>{*as_begin.in(as_run)};
        as_enter_3:
          as_element_t& element = as_element.in(as_run);
          as_::guard<as_held2> as_guard4{as_run, as_element};
          switch (as_run.resume) {
          case -1: break;
          case 0: goto as_enter_4;
          default: goto as_enter_5;
          }
          {
            {
              {
                using as_value_t = decltype((f(element)));
                static constexpr as_::temporary<as_value_t> as_value{};
                using as_flag_t = bool;
                static constexpr as_::temporary<as_flag_t> as_flag{as_::extent(as_value)};
                using as_site_t = as_::await<decltype((later(true)))>;
                static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_flag)};
                static_assert(as_::reserve<describe_machine, 4, as_element.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
              as_enter_4:
                as_::guard<as_value_t> as_guard5{as_run, as_value, as_run.past(0, -4)};
                as_::guard<as_site_t> as_guard6{as_run, as_site, as_run.past(0, -4) && as_flag.in(as_run)};
                if (as_run.resuming()) goto as_await_0;
                static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{f(element)}), as_guard5.arm();
                ::new (as_flag.at(as_run)) bool(static_cast<bool>(as_value.from(as_run)));
                if (as_flag.in(as_run)) {
                  static_cast<void>(::new (as_site.at(as_run)) as_site_t{later(true)}), as_guard6.arm();
                as_await_0:
                  if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
                  if (as_run.abandoning()) return as_run.finish();
                }
                as_test = static_cast<bool>(as_flag.in(as_run) && as_site.in(as_run).result());
              }
              if (as_test) {
                {
                  using as_value2_t = as_::operand<decltype((t::text(element)))>;
                  static constexpr as_::temporary<as_value2_t> as_value2{};
                  using as_site2_t = as_::await<decltype((later(1)))>;
                  static constexpr as_::temporary<as_site2_t> as_site2{as_::extent(as_value2)};
                  using as_value3_t = decltype((as_site2.in(as_run).result()));
                  static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_site2)};
                  using as_value4_t = decltype((t::text(as_value3.from(as_run))));
                  static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
                  using as_item_t = as_::yielded<as_::item<as_result>, decltype((as_value2.from(as_run) + as_value4.from(as_run)))>;
                  static constexpr as_::temporary<as_item_t> as_item{as_::extent(as_value4)};
                  static_assert(as_::reserve<describe_machine, 5, as_element.end, as_item.size, as_item.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
                as_enter_5:
                  as_::guard<as_value2_t> as_guard7{as_run, as_value2, as_run.past(1, -4)};
                  as_::guard<as_site2_t> as_guard8{as_run, as_site2, as_run.past(1, -4)};
                  as_::guard<as_value3_t> as_guard9{as_run, as_value3, as_run.past(2, -4)};
                  as_::guard<as_value4_t> as_guard10{as_run, as_value4, as_run.past(2, -4)};
                  as_::guard<as_item_t> as_guard11{as_run, as_item, as_run.past(2, -4)};
                  switch (as_run.resume) {
                  case -1: break;
                  case 1: goto as_await_1;
                  default: goto as_yield_4;
                  }
                  static_cast<void>(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{t::text(element)}), as_guard7.arm();
                  static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{later(1)}), as_guard8.arm();
                as_await_1:
                  if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
                  if (as_run.abandoning()) return as_run.finish();
                  static_cast<void>(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_site2.in(as_run).result()}), as_guard9.arm();
                  static_cast<void>(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{t::text(as_value3.from(as_run))}), as_guard10.arm();
                  static_cast<void>(::new (as_item.at(as_run)) as_::cell<as_item_t>{as_value2.from(as_run) + as_value4.from(as_run)}), as_guard11.arm();
                  as_run.give(as_item.from(as_run));
                  return as_run.suspend(-4);
                as_yield_4:
                  if (as_run.stops()) return as_run.finish();
                }
              }
            }
          }
        }
      }
    }
    return as_run.fall_off();
  };
  struct describe_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_describe, file_templates_2ecpp, parameter_0_range, parameter_1_f,
      local_3_outer = 0, await_0_line = 53, await_0_local = 3, await_1_line = 53,
      await_1_local = 3, yield_4_line = 53, yield_4_local = 3,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<describe_machine, 0> as_range;
      as_::member<describe_machine, 1> as_begin;
      as_::member<describe_machine, 2> as_end;
      as_::member<describe_machine, 3> element;
      as_::member<describe_machine, 4> as_temporaries;
      as_::member<describe_machine, 5> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<describe_machine, 4, 5>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "describe"; }
  };
  return as_::kick_off<as_result, describe_machine, decltype(range), decltype(f)>(as_move_next, range, f);
  ASTREAM_V1_END
}

template <class F>  task<std::invoke_result_t<F>> call(F f) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<std::invoke_result_t<F>>;
  struct call_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(f)&& f) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::pause()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<call_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site.in(as_run).result());
      }
      { as_run.returning(), (f()); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct call_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_call, file_templates_2ecpp, parameter_0_f, await_0_line = 57,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<call_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<call_machine, 0>;
    static const char* name() { return "call"; }
  };
  return as_::kick_off<as_result, call_machine, decltype(f)>(as_move_next, f);
  ASTREAM_V1_END
}

 task<int> length(const std::string& text, const int& extra) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct length_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(text)&& text, decltype(extra)&& extra) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::pause()))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<length_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::pause()}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(as_site.in(as_run).result());
      }
      { as_run.give(static_cast<int>(text.size()) + extra); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct length_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_length, file_templates_2ecpp, parameter_0_text, parameter_1_extra,
      await_0_line = 62,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<length_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<length_machine, 0>;
    static const char* name() { return "length"; }
  };
  return as_::kick_off<as_result, length_machine, decltype(text), decltype(extra)>(as_move_next, text, extra);
  ASTREAM_V1_END
}

template <class T>  task<int> parenthesized(T text) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct parenthesized_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(text)&& text) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((later(text)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        using as_value_t = decltype((as_site.in(as_run).result()));
        static constexpr as_::temporary<as_value_t> as_value{as_::extent(as_site)};
        using as_value2_t = decltype(((as_value.from(as_run)).append("!")));
        static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
        using as_site2_t = as_::await<decltype((later(1)))>;
        static constexpr as_::temporary<as_site2_t> as_site2{as_::extent(as_value2)};
        using as_value3_t = decltype((as_site2.in(as_run).result()));
        static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_site2)};
        using as_site3_t = as_::await<decltype((length(as_value2.from(as_run), (as_value3.from(as_run)))))>;
        static constexpr as_::temporary<as_site3_t> as_site3{as_::extent(as_value3)};
        static_assert(as_::reserve<parenthesized_machine, 0, 0, as_site3.size, as_site3.alignment, as_::site_at<0, as_site_t, as_site.size>, as_::site_at<1, as_site2_t, as_site2.size>, as_::site_at<2, as_site3_t, as_site3.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        as_::guard<as_value_t> as_guard2{as_run, as_value, as_run.past(1, -4)};
        as_::guard<as_value2_t> as_guard3{as_run, as_value2, as_run.past(1, -4)};
        as_::guard<as_site2_t> as_guard4{as_run, as_site2, as_run.past(1, -4)};
        as_::guard<as_value3_t> as_guard5{as_run, as_value3, as_run.past(2, -4)};
        as_::guard<as_site3_t> as_guard6{as_run, as_site3, as_run.past(2, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_await_0;
        case 1: goto as_await_1;
        default: goto as_await_2;
        }
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{later(text)}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{as_site.in(as_run).result()}), as_guard2.arm();
        static_cast<void>(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{(as_value.from(as_run)).append("!")}), as_guard3.arm();
        static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{later(1)}), as_guard4.arm();
      as_await_1:
        if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_site2.in(as_run).result()}), as_guard5.arm();
        static_cast<void>(::new (as_site3.at(as_run)) as_site3_t{length(as_value2.from(as_run), (as_value3.from(as_run)))}), as_guard6.arm();
      as_await_2:
        if (!as_site3.in(as_run).poll(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.give(as_site3.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct parenthesized_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_parenthesized, file_templates_2ecpp, parameter_0_text, await_0_line = 67,
      await_1_line = 67, await_2_line = 67,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<parenthesized_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<parenthesized_machine, 0>;
    static const char* name() { return "parenthesized"; }
  };
  return as_::kick_off<as_result, parenthesized_machine, decltype(text)>(as_move_next, text);
  ASTREAM_V1_END
}

struct sample {
  int before, after;
};

template <class T> struct account {
  T balance;
   task<T> add(T more) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<T>;
  struct add_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run, decltype(more)&& more) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((later(more)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<add_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{later(more)}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.returning(), (balance += as_site.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct add_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_add, file_templates_2ecpp, parameter_0_more, await_0_line = 76,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<add_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<add_machine, 0>;
    static const char* name() { return "add"; }
  };
  return as_::kick_off<as_result, add_machine, decltype(more)>(as_move_next, more);
  ASTREAM_V1_END
}
  template <class U>  task<int> weigh(U item) const& {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct weigh_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run, decltype(item)&& item) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_value_t = decltype((std::string(item)));
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_value2_t = decltype((as_value.from(as_run) + item));
        static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
        using as_value3_t = decltype((0));
        static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_value2)};
        using as_site_t = as_::await<decltype((length(as_value2.from(as_run), as_value3.from(as_run))))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value3)};
        using as_value4_t = as_::operand<decltype((as_site.in(as_run).result()))>;
        static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_site)};
        using as_value5_t = decltype((this));
        static constexpr as_::temporary<as_value5_t> as_value5{as_::extent(as_value4)};
        using as_site2_t = as_::await<decltype((as_value5.from(as_run) ->fee()))>;
        static constexpr as_::temporary<as_site2_t> as_site2{as_::extent(as_value5)};
        static_assert(as_::reserve<weigh_machine, 0, 0, as_site2.size, as_site2.alignment, as_::site_at<0, as_site_t, as_site.size>, as_::site_at<1, as_site2_t, as_site2.size>>::done);
      as_enter_0:
        as_::guard<as_value_t> as_guard{as_run, as_value, as_run.past(0, -4)};
        as_::guard<as_value2_t> as_guard2{as_run, as_value2, as_run.past(0, -4)};
        as_::guard<as_site_t> as_guard3{as_run, as_site, as_run.past(0, -4)};
        as_::guard<as_value4_t> as_guard4{as_run, as_value4, as_run.past(1, -4)};
        as_::guard<as_value5_t> as_guard5{as_run, as_value5, as_run.past(1, -4)};
        as_::guard<as_site2_t> as_guard6{as_run, as_site2, as_run.past(1, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_await_0;
        default: goto as_await_1;
        }
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{std::string(item)}), as_guard.arm();
        static_cast<void>(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{as_value.from(as_run) + item}), as_guard2.arm();
        ::new (as_value3.at(as_run)) as_::cell<as_value3_t>{0};
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{length(as_value2.from(as_run), as_value3.from(as_run))}), as_guard3.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        static_cast<void>(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_site.in(as_run).result()}), as_guard4.arm();
        static_cast<void>(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{this}), as_guard5.arm();
        static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{as_value5.from(as_run) ->fee()}), as_guard6.arm();
      as_await_1:
        if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.give(as_value4.from(as_run) + as_site2.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct weigh_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_weigh, file_templates_2ecpp, parameter_0_item, await_0_line = 78,
      await_1_line = 78,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<weigh_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<weigh_machine, 0>;
    static const char* name() { return "weigh"; }
  };
  return as_::kick_off<as_result, weigh_machine, decltype(item)>(as_move_next, item);
  ASTREAM_V1_END
}
   task<int> fee() const;
   task<sample> change() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<sample>;
  struct change_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_value_t = as_::initial<decltype(as_::bare<sample>::before), decltype((balance))>;
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_value2_t = decltype((1));
        static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
        using as_site_t = as_::await<decltype((add(as_value2.from(as_run))))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value2)};
        static_assert(as_::reserve<change_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_value_t> as_guard{as_run, as_value, as_run.past(0, -4)};
        as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{balance}), as_guard.arm();
        ::new (as_value2.at(as_run)) as_::cell<as_value2_t>{1};
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{add(as_value2.from(as_run))}), as_guard2.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.give(sample{as_value.from(as_run), as_site.in(as_run).result()}); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct change_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_change, file_templates_2ecpp, await_0_line = 81,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<change_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<change_machine, 0>;
    static const char* name() { return "change"; }
  };
  return as_::kick_off<as_result, change_machine>(as_move_next);
  ASTREAM_V1_END
}
   friend task<T> peek(const account& a) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<T>;
  struct peek_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(a)&& a) ASTREAM_FUSE -> as_::step {
    {
      { as_run.returning(), (a.balance); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct peek_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_peek, file_templates_2ecpp, parameter_0_a,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<peek_machine>;
    static const char* name() { return "peek"; }
  };
  return as_::kick_off<as_result, peek_machine, decltype(a)>(as_move_next, a);
  ASTREAM_V1_END
}
};
template <class T>  task<int> account<T>::fee() const {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct fee_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    {
      { as_run.give(1); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct fee_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_fee, file_templates_2ecpp,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<fee_machine>;
    static const char* name() { return "fee"; }
  };
  return as_::kick_off<as_result, fee_machine>(as_move_next);
  ASTREAM_V1_END
}

int sum3(int a, int b, int c) { return 100 * a + 10 * b + c; }

template <class... Ts>  enumerable<std::string> packs(Ts... values) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<std::string>;
  struct packs_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(values)&&... values) ASTREAM_FUSE -> as_::step {
    bool as_test = false;
    switch (as_run.resume) {
    case -1: break;
    case -4: goto as_enter_0;
    case 0: goto as_enter_1;
    case 1: case -5: goto as_enter_2;
    case 2: case -6: goto as_enter_3;
    case 3: case -7: goto as_enter_4;
    case 4: goto as_enter_5;
    default: goto as_enter_6;
    }
    {
      {
        using as_fold_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold_t> as_fold{};
        using as_item_t = as_::each<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((t::text(values)))>, decltype(values)>...>;
        static constexpr as_::temporary<as_item_t> as_item{as_::extent(as_fold)};
        static_assert(as_::reserve<packs_machine, 0, 0, as_item.size, as_item.alignment>::done);
      as_enter_0:
        as_::guard<as_fold_t> as_guard{as_run, as_fold, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_yield_4;
        static_cast<void>(::new (as_fold.at(as_run)) as_fold_t), as_guard.arm();
        ::new (as_item.at(as_run)) as_item_t;
        for (; as_fold.in(as_run).index != as_::count<decltype(values)...>; ++as_fold.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_item.in(as_run).at(as_fold.in(as_run).index)) as_::cell<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((t::text(values)))>, decltype(values)>>{t::text(values)}), as_item.in(as_run).template built<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((t::text(values)))>, decltype(values)>>(as_fold.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(as_run.give(as_item.in(as_run).template from<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((t::text(values)))>, decltype(values)>>(as_fold.in(as_run).index))) : static_cast<void>(0)), ...); }
          return as_run.suspend(-4);
        as_yield_4:
          if (as_run.stops()) return as_run.finish();
        }
      }
      {
        using as_value_t = decltype((noisy("pass")));
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_fold2_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold2_t> as_fold2{as_::extent(as_value)};
        using as_site_t = as_::each<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>...>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_fold2)};
        using as_value2_t = as_::each<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>...>;
        static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_site)};
        using as_unused_t = as_::each<as_::with_pack<as_::discarded_value<decltype((say(as_value2.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run).index))))>, decltype(values)>...>;
        static constexpr as_::temporary<as_unused_t> as_unused{as_::extent(as_value2)};
        static_assert(as_::reserve<packs_machine, 1, 0, as_unused.size, as_unused.alignment>::done);
      as_enter_1:
        as_::guard<as_value_t> as_guard2{as_run, as_value, as_run.past(0, -5)};
        as_::guard<as_fold2_t> as_guard3{as_run, as_fold2, as_run.past(0, -5)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{noisy("pass")}), as_guard2.arm();
        static_cast<void>(::new (as_fold2.at(as_run)) as_fold2_t), as_guard3.arm();
        ::new (as_site.at(as_run)) as_site_t;
        ::new (as_value2.at(as_run)) as_value2_t;
        ::new (as_unused.at(as_run)) as_unused_t;
        for (; as_fold2.in(as_run).index != as_::count<decltype(values)...>; ++as_fold2.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold2.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site.in(as_run).at(as_fold2.in(as_run).index)) as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>{later(values)}), as_site.in(as_run).template built<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_0:
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold2.in(as_run).index ? static_cast<void>(as_test = as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test) return as_run.suspend(0);
          if (as_run.abandoning()) return as_run.finish();
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold2.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value2.in(as_run).at(as_fold2.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>{as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result()}), as_value2.in(as_run).template built<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold2.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_unused.in(as_run).at(as_fold2.in(as_run).index)) as_::with_pack<as_::discarded_value<decltype((say(as_value2.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run).index))))>, decltype(values)>([&]() -> decltype(auto) { return (say(as_value2.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run).index))); })), as_unused.in(as_run).template built<as_::with_pack<as_::discarded_value<decltype((say(as_value2.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run).index))))>, decltype(values)>>(as_fold2.in(as_run))) : static_cast<void>(0)), ...); }
        }
      }
      {
        using as_fold3_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold3_t> as_fold3{};
        using as_site2_t = as_::each<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>...>;
        static constexpr as_::temporary<as_site2_t> as_site2{as_::extent(as_fold3)};
        using as_value3_t = as_::each<as_::with_pack<as_::operand<decltype((as_site2.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).result()))>, decltype(values)>...>;
        static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_site2)};
      as_enter_2:
        auto as_use = [&](auto&&... as_each) -> decltype(auto) { return (0 + ... + static_cast<decltype(as_each)>(as_each)); };
        using as_value4_t = decltype((as_value3.in(as_run).spread(as_use)));
        static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
        using as_item2_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_value4.from(as_run))))>;
        static constexpr as_::temporary<as_item2_t> as_item2{as_::extent(as_value4)};
        static_assert(as_::reserve<packs_machine, 2, 0, as_item2.size, as_item2.alignment>::done);
        as_::guard<as_fold3_t> as_guard4{as_run, as_fold3, as_run.past(1, -5)};
        as_::guard<as_value4_t> as_guard5{as_run, as_value4, as_run.past(2, -5)};
        as_::guard<as_item2_t> as_guard6{as_run, as_item2, as_run.past(2, -5)};
        switch (as_run.resume) {
        case -1: break;
        case 1: goto as_await_1;
        default: goto as_yield_5;
        }
        static_cast<void>(::new (as_fold3.at(as_run)) as_fold3_t), as_guard4.arm();
        ::new (as_site2.at(as_run)) as_site2_t;
        ::new (as_value3.at(as_run)) as_value3_t;
        for (; as_fold3.in(as_run).index != as_::count<decltype(values)...>; ++as_fold3.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold3.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site2.in(as_run).at(as_fold3.in(as_run).index)) as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>{later(values)}), as_site2.in(as_run).template built<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_1:
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold3.in(as_run).index ? static_cast<void>(as_test = as_site2.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test) return as_run.suspend(1);
          if (as_run.abandoning()) return as_run.finish();
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold3.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value3.in(as_run).at(as_fold3.in(as_run).index)) as_::cell<as_::with_pack<as_::operand<decltype((as_site2.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).result()))>, decltype(values)>>{as_site2.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).result()}), as_value3.in(as_run).template built<as_::with_pack<as_::operand<decltype((as_site2.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).result()))>, decltype(values)>>(as_fold3.in(as_run))) : static_cast<void>(0)), ...); }
        }
        static_cast<void>(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_value3.in(as_run).spread(as_use)}), as_guard5.arm();
        static_cast<void>(::new (as_item2.at(as_run)) as_::cell<as_item2_t>{t::text(as_value4.from(as_run))}), as_guard6.arm();
        as_run.give(as_item2.from(as_run));
        return as_run.suspend(-5);
      as_yield_5:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_flag_t = bool;
        static constexpr as_::temporary<as_flag_t> as_flag{};
        using as_fold4_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold4_t> as_fold4{as_::extent(as_flag)};
        using as_value5_t = as_::each<as_::with_pack<decltype((values > 1)), decltype(values)>...>;
        static constexpr as_::temporary<as_value5_t> as_value5{as_::extent(as_fold4)};
        using as_site3_t = as_::each<as_::with_pack<as_::await<decltype((later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>...>;
        static constexpr as_::temporary<as_site3_t> as_site3{as_::extent(as_value5)};
        using as_value6_t = as_::each<as_::with_pack<decltype((as_site3.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result())), decltype(values)>...>;
        static constexpr as_::temporary<as_value6_t> as_value6{as_::extent(as_site3)};
        using as_flag2_t = bool;
        static constexpr as_::temporary<as_flag2_t> as_flag2{as_::extent(as_value6)};
        using as_value7_t = decltype((static_cast<bool>(as_flag.in(as_run))));
        static constexpr as_::temporary<as_value7_t> as_value7{as_::extent(as_flag2)};
        using as_item3_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_value7.from(as_run))))>;
        static constexpr as_::temporary<as_item3_t> as_item3{as_::extent(as_value7)};
        static_assert(as_::reserve<packs_machine, 3, 0, as_item3.size, as_item3.alignment>::done);
      as_enter_3:
        as_::guard<as_fold4_t> as_guard7{as_run, as_fold4, as_run.past(2, -6)};
        as_::guard<as_value7_t> as_guard8{as_run, as_value7, as_run.past(3, -6)};
        as_::guard<as_item3_t> as_guard9{as_run, as_item3, as_run.past(3, -6)};
        switch (as_run.resume) {
        case -1: break;
        case 2: goto as_await_2;
        default: goto as_yield_6;
        }
        ::new (as_flag.at(as_run)) bool(static_cast<bool>(false));
        static_cast<void>(::new (as_fold4.at(as_run)) as_fold4_t), as_guard7.arm();
        ::new (as_value5.at(as_run)) as_value5_t;
        ::new (as_site3.at(as_run)) as_site3_t;
        ::new (as_value6.at(as_run)) as_value6_t;
        for (; as_fold4.in(as_run).index != as_::count<decltype(values)...> && !as_flag.in(as_run); ++as_fold4.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value5.in(as_run).at(as_fold4.in(as_run).index)) as_::cell<as_::with_pack<decltype((values > 1)), decltype(values)>>{values > 1}), as_value5.in(as_run).template built<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site3.in(as_run).at(as_fold4.in(as_run).index)) as_::with_pack<as_::await<decltype((later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>{later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))}), as_site3.in(as_run).template built<as_::with_pack<as_::await<decltype((later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_2:
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(as_test = as_site3.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test) return as_run.suspend(2);
          if (as_run.abandoning()) return as_run.finish();
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value6.in(as_run).at(as_fold4.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site3.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result())), decltype(values)>>{as_site3.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result()}), as_value6.in(as_run).template built<as_::with_pack<decltype((as_site3.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result())), decltype(values)>>(as_fold4.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(::new (as_flag2.at(as_run)) bool(static_cast<bool>(as_value6.in(as_run).template from<as_::with_pack<decltype((as_site3.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value5.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result())), decltype(values)>>(as_fold4.in(as_run).index)))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(as_flag.in(as_run) = as_flag2.in(as_run)) : static_cast<void>(0)), ...); }
        }
        static_cast<void>(::new (as_value7.at(as_run)) as_::cell<as_value7_t>{static_cast<bool>(as_flag.in(as_run))}), as_guard8.arm();
        static_cast<void>(::new (as_item3.at(as_run)) as_::cell<as_item3_t>{t::text(as_value7.from(as_run))}), as_guard9.arm();
        as_run.give(as_item3.from(as_run));
        return as_run.suspend(-6);
      as_yield_6:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_flag3_t = bool;
        static constexpr as_::temporary<as_flag3_t> as_flag3{};
        using as_fold5_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold5_t> as_fold5{as_::extent(as_flag3)};
        using as_value8_t = as_::each<as_::with_pack<decltype((values < 2)), decltype(values)>...>;
        static constexpr as_::temporary<as_value8_t> as_value8{as_::extent(as_fold5)};
        using as_site4_t = as_::each<as_::with_pack<as_::await<decltype((later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>...>;
        static constexpr as_::temporary<as_site4_t> as_site4{as_::extent(as_value8)};
        using as_value9_t = as_::each<as_::with_pack<decltype((((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result()))), decltype(values)>...>;
        static constexpr as_::temporary<as_value9_t> as_value9{as_::extent(as_site4)};
        using as_flag4_t = bool;
        static constexpr as_::temporary<as_flag4_t> as_flag4{as_::extent(as_value9)};
        using as_value10_t = decltype((static_cast<bool>(as_flag3.in(as_run))));
        static constexpr as_::temporary<as_value10_t> as_value10{as_::extent(as_flag4)};
        using as_item4_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_value10.from(as_run))))>;
        static constexpr as_::temporary<as_item4_t> as_item4{as_::extent(as_value10)};
        static_assert(as_::reserve<packs_machine, 4, 0, as_item4.size, as_item4.alignment>::done);
      as_enter_4:
        as_::guard<as_fold5_t> as_guard10{as_run, as_fold5, as_run.past(3, -7)};
        as_::guard<as_value10_t> as_guard11{as_run, as_value10, as_run.past(4, -7)};
        as_::guard<as_item4_t> as_guard12{as_run, as_item4, as_run.past(4, -7)};
        switch (as_run.resume) {
        case -1: break;
        case 3: goto as_await_3;
        default: goto as_yield_7;
        }
        ::new (as_flag3.at(as_run)) bool(static_cast<bool>(true));
        static_cast<void>(::new (as_fold5.at(as_run)) as_fold5_t), as_guard10.arm();
        ::new (as_value8.at(as_run)) as_value8_t;
        ::new (as_site4.at(as_run)) as_site4_t;
        ::new (as_value9.at(as_run)) as_value9_t;
        for (; as_fold5.in(as_run).index != as_::count<decltype(values)...> && as_flag3.in(as_run); ++as_fold5.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(static_cast<void>(say("test"))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value8.in(as_run).at(as_fold5.in(as_run).index)) as_::cell<as_::with_pack<decltype((values < 2)), decltype(values)>>{values < 2}), as_value8.in(as_run).template built<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site4.in(as_run).at(as_fold5.in(as_run).index)) as_::with_pack<as_::await<decltype((later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>{later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))}), as_site4.in(as_run).template built<as_::with_pack<as_::await<decltype((later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_3:
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(as_test = as_site4.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test) return as_run.suspend(3);
          if (as_run.abandoning()) return as_run.finish();
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value9.in(as_run).at(as_fold5.in(as_run).index)) as_::cell<as_::with_pack<decltype((((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result()))), decltype(values)>>{((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result())}), as_value9.in(as_run).template built<as_::with_pack<decltype((((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result()))), decltype(values)>>(as_fold5.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(::new (as_flag4.at(as_run)) bool(static_cast<bool>(as_value9.in(as_run).template from<as_::with_pack<decltype((((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await<decltype((later(as_value8.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result()))), decltype(values)>>(as_fold5.in(as_run).index)))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(as_flag3.in(as_run) = as_flag4.in(as_run)) : static_cast<void>(0)), ...); }
        }
        static_cast<void>(::new (as_value10.at(as_run)) as_::cell<as_value10_t>{static_cast<bool>(as_flag3.in(as_run))}), as_guard11.arm();
        static_cast<void>(::new (as_item4.at(as_run)) as_::cell<as_item4_t>{t::text(as_value10.from(as_run))}), as_guard12.arm();
        as_run.give(as_item4.from(as_run));
        return as_run.suspend(-7);
      as_yield_7:
        if (as_run.stops()) return as_run.finish();
      }
      using as_fold6_t = as_::fold_cleanup;
      static constexpr as_::temporary<as_fold6_t> as_fold6{};
      using as_site5_t = as_::each<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>...>;
      static constexpr as_::temporary<as_site5_t> as_site5{as_::extent(as_fold6)};
      using as_value11_t = as_::each<as_::with_pack<decltype((as_site5.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result())), decltype(values)>...>;
      static constexpr as_::temporary<as_value11_t> as_value11{as_::extent(as_site5)};
      typedef int as_array[];
      typedef int as_list_t[as_::bound_of<decltype(as_array{7, as_value11.in(as_run).template next<as_::with_pack<decltype((as_site5.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result())), decltype(values)>>()...})>];
      static constexpr as_::slot<as_list_t> as_list{as_::hoist<packs_machine, 5, as_list_t, 0>::offset};
      {
        static_assert(as_::reserve<packs_machine, 6, as_list.end, as_value11.size, as_value11.alignment>::done);
      as_enter_5:
        as_::guard<as_fold6_t> as_guard13{as_run, as_fold6, as_run.past(4, -8)};
        if (as_run.resuming()) goto as_await_4;
        static_cast<void>(::new (as_fold6.at(as_run)) as_fold6_t), as_guard13.arm();
        ::new (as_site5.at(as_run)) as_site5_t;
        ::new (as_value11.at(as_run)) as_value11_t;
        for (; as_fold6.in(as_run).index != as_::count<decltype(values)...>; ++as_fold6.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold6.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site5.in(as_run).at(as_fold6.in(as_run).index)) as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>{later(values)}), as_site5.in(as_run).template built<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_4:
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold6.in(as_run).index ? static_cast<void>(as_test = as_site5.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test) return as_run.suspend(4);
          if (as_run.abandoning()) return as_run.finish();
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold6.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value11.in(as_run).at(as_fold6.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site5.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result())), decltype(values)>>{as_site5.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result()}), as_value11.in(as_run).template built<as_::with_pack<decltype((as_site5.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result())), decltype(values)>>(as_fold6.in(as_run))) : static_cast<void>(0)), ...); }
        }
        ::new (as_list.at(as_run)) as_::cell<as_list_t>{{7, as_value11.in(as_run).template next<as_::with_pack<decltype((as_site5.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result())), decltype(values)>>()...}};
      }
    as_enter_6:
      as_list_t& list = as_list.in(as_run);
      as_::guard<as_list_t> as_guard14{as_run, as_list};
      if (as_run.resuming()) goto as_enter_16;
      typedef std::tuple<as_::by_value<decltype(values)>...> as_copies_t;
      static constexpr as_::slot<as_copies_t> as_copies{as_::hoist<packs_machine, 7, as_copies_t, as_list.end>::offset};
      ::new (as_copies.at(as_run)) as_copies_t{values...};
    as_enter_16:
      as_copies_t& copies = as_copies.in(as_run);
      as_::guard<as_copies_t> as_guard15{as_run, as_copies};
      switch (as_run.resume) {
      case -1: break;
      case 5: case -8: goto as_enter_17;
      default: goto as_enter_18;
      }
    as_enter_17:
      if constexpr (sizeof...(Ts) == 3) {
        if (as_run.resuming()) goto as_enter_19;
        {
          using as_fold7_t = as_::fold_cleanup;
          static constexpr as_::temporary<as_fold7_t> as_fold7{};
          using as_site6_t = as_::each<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>...>;
          static constexpr as_::temporary<as_site6_t> as_site6{as_::extent(as_fold7)};
          using as_value12_t = as_::each<as_::with_pack<decltype((as_site6.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).result())), decltype(values)>...>;
          static constexpr as_::temporary<as_value12_t> as_value12{as_::extent(as_site6)};
        as_enter_19:
          auto as_use2 = [&](auto&&... as_each) -> decltype(auto) { return sum3(static_cast<decltype(as_each)>(as_each)...); };
          using as_value13_t = decltype((as_value12.in(as_run).spread(as_use2)));
          static constexpr as_::temporary<as_value13_t> as_value13{as_::extent(as_value12)};
          using as_item5_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_value13.from(as_run))))>;
          static constexpr as_::temporary<as_item5_t> as_item5{as_::extent(as_value13)};
          static_assert(as_::reserve<packs_machine, 8, as_copies.end, as_item5.size, as_item5.alignment>::done);
          as_::guard<as_fold7_t> as_guard16{as_run, as_fold7, as_run.past(5, -8)};
          as_::guard<as_value13_t> as_guard17{as_run, as_value13, as_run.past(6, -8)};
          as_::guard<as_item5_t> as_guard18{as_run, as_item5, as_run.past(6, -8)};
          switch (as_run.resume) {
          case -1: break;
          case 5: goto as_await_5;
          default: goto as_yield_8;
          }
          static_cast<void>(::new (as_fold7.at(as_run)) as_fold7_t), as_guard16.arm();
          ::new (as_site6.at(as_run)) as_site6_t;
          ::new (as_value12.at(as_run)) as_value12_t;
          for (; as_fold7.in(as_run).index != as_::count<decltype(values)...>; ++as_fold7.in(as_run).index) {
            { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold7.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site6.in(as_run).at(as_fold7.in(as_run).index)) as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>{later(values)}), as_site6.in(as_run).template built<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run))) : static_cast<void>(0)), ...); }
          as_await_5:
            { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold7.in(as_run).index ? static_cast<void>(as_test = as_site6.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
            if (!as_test) return as_run.suspend(5);
            if (as_run.abandoning()) return as_run.finish();
            { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold7.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value12.in(as_run).at(as_fold7.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site6.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).result())), decltype(values)>>{as_site6.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).result()}), as_value12.in(as_run).template built<as_::with_pack<decltype((as_site6.in(as_run).template in<as_::with_pack<as_::await<decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).result())), decltype(values)>>(as_fold7.in(as_run))) : static_cast<void>(0)), ...); }
          }
          static_cast<void>(::new (as_value13.at(as_run)) as_::cell<as_value13_t>{as_value12.in(as_run).spread(as_use2)}), as_guard17.arm();
          static_cast<void>(::new (as_item5.at(as_run)) as_::cell<as_item5_t>{t::text(as_value13.from(as_run))}), as_guard18.arm();
          as_run.give(as_item5.from(as_run));
          return as_run.suspend(-8);
        as_yield_8:
          if (as_run.stops()) return as_run.finish();
        }
      }
      {
        using as_value14_t = decltype((std::size(list)));
        static constexpr as_::temporary<as_value14_t> as_value14{};
        as_::brief<as_value14_t, as_value14.size> as_brief;
        using as_value15_t = decltype((as_brief.from(as_run) + std::tuple_size_v<as_copies_t>));
        static constexpr as_::temporary<as_value15_t> as_value15{as_::extent(as_value14)};
        as_::brief<as_value15_t, as_value15.size> as_brief2;
        using as_item6_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_brief2.from(as_run))))>;
        static constexpr as_::temporary<as_item6_t> as_item6{as_::extent(as_value15)};
        as_::brief<as_item6_t, as_item6.size, as_::item<as_result>> as_brief3;
        static_assert(as_::reserve<packs_machine, 9, as_copies.end, as_item6.size, as_item6.alignment>::done);
      as_enter_18:
        as_::guard<as_value14_t> as_guard19{as_run, as_brief, as_run.past(6, -9)};
        as_::guard<as_value15_t> as_guard20{as_run, as_brief2, as_run.past(6, -9)};
        as_::guard<as_item6_t> as_guard21{as_run, as_brief3, as_run.past(6, -9)};
        if (as_run.resuming()) goto as_yield_9;
        static_cast<void>(::new (as_brief.at(as_run)) as_::cell<as_value14_t>{std::size(list)}), as_guard19.arm();
        static_cast<void>(::new (as_brief2.at(as_run)) as_::cell<as_value15_t>{as_brief.from(as_run) + std::tuple_size_v<as_copies_t>}), as_guard20.arm();
        static_cast<void>(::new (as_brief3.at(as_run)) as_::cell<as_item6_t>{t::text(as_brief2.from(as_run))}), as_guard21.arm();
        as_run.give(as_brief3.from(as_run));
        return as_run.suspend(-9);
      as_yield_9:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct packs_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_packs, file_templates_2ecpp, yield_4_line = 89, await_0_line = 90,
      await_1_line = 91, yield_5_line = 91, await_2_line = 92, yield_6_line = 92,
      await_3_line = 93, yield_7_line = 93, await_4_line = 94, local_7_outer = 5,
      await_5_line = 96, await_5_local = 7, yield_8_line = 96, yield_8_local = 7,
      yield_9_line = 97, yield_9_local = 7,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<packs_machine, 0> as_temporaries;
      as_::member<packs_machine, 1> as_temporaries2;
      as_::member<packs_machine, 2> as_temporaries3;
      as_::member<packs_machine, 3> as_temporaries4;
      as_::member<packs_machine, 4> as_temporaries5;
      as_::member<packs_machine, 5> list;
      as_::member<packs_machine, 6> as_temporaries6;
      as_::member<packs_machine, 7> copies;
      as_::member<packs_machine, 8> as_temporaries7;
      as_::member<packs_machine, 9> as_temporaries8;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    static constexpr int yields() { return 6; }
    static const char* name() { return "packs"; }
  };
  return as_::kick_off<as_result, packs_machine, decltype(values)...>(as_move_next, values...);
  ASTREAM_V1_END
}

template <std::size_t... Is>  task<> indices(std::index_sequence<Is...> as_argument) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<>;
  struct indices_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(as_argument)&& as_argument) ASTREAM_FUSE -> as_::step {
    bool as_test = false;
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_fold_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold_t> as_fold{};
        using as_site_t = as_::each<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>...>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_fold)};
        using as_value_t = as_::each<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run).index).result())), decltype(Is)>...>;
        static constexpr as_::temporary<as_value_t> as_value{as_::extent(as_site)};
        using as_unused_t = as_::each<as_::with_pack<as_::discarded_value<decltype((say(as_value.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run).index).result())), decltype(Is)>>(as_fold.in(as_run).index))))>, decltype(Is)>...>;
        static constexpr as_::temporary<as_unused_t> as_unused{as_::extent(as_value)};
        static_assert(as_::reserve<indices_machine, 0, 0, as_unused.size, as_unused.alignment>::done);
      as_enter_0:
        as_::guard<as_fold_t> as_guard{as_run, as_fold, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_fold.at(as_run)) as_fold_t), as_guard.arm();
        ::new (as_site.at(as_run)) as_site_t;
        ::new (as_value.at(as_run)) as_value_t;
        ::new (as_unused.at(as_run)) as_unused_t;
        for (; as_fold.in(as_run).index != as_::count<decltype(Is)...>; ++as_fold.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(Is)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site.in(as_run).at(as_fold.in(as_run).index)) as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>{later(Is)}), as_site.in(as_run).template built<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_0:
          { unsigned as_pass = 0; ((as_::mention<decltype(Is)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(as_test = as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test) return as_run.suspend(0);
          if (as_run.abandoning()) return as_run.finish();
          { unsigned as_pass = 0; ((as_::mention<decltype(Is)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value.in(as_run).at(as_fold.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run).index).result())), decltype(Is)>>{as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run).index).result()}), as_value.in(as_run).template built<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run).index).result())), decltype(Is)>>(as_fold.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(Is)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_unused.in(as_run).at(as_fold.in(as_run).index)) as_::with_pack<as_::discarded_value<decltype((say(as_value.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run).index).result())), decltype(Is)>>(as_fold.in(as_run).index))))>, decltype(Is)>([&]() -> decltype(auto) { return (say(as_value.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run).index).result())), decltype(Is)>>(as_fold.in(as_run).index))); })), as_unused.in(as_run).template built<as_::with_pack<as_::discarded_value<decltype((say(as_value.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_fold.in(as_run).index).result())), decltype(Is)>>(as_fold.in(as_run).index))))>, decltype(Is)>>(as_fold.in(as_run))) : static_cast<void>(0)), ...); }
        }
      }
    }
    return as_run.fall_off();
  };
  struct indices_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_indices, file_templates_2ecpp, parameter_0_, await_0_line = 101,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<indices_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    static const char* name() { return "indices"; }
  };
  return as_::kick_off<as_result, indices_machine, decltype(as_argument)>(as_move_next, as_argument);
  ASTREAM_V1_END
}

t::movable made_from(const noisy& source, int) { return t::movable(source.name + " element"); }
t::later<t::movable> refused() { throw std::runtime_error("refused"); }

// As in Clang's coroutines, an element is destroyed after the temporaries that it was made from.
template <class T>  enumerable<int> half_built(T n) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct half_built_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    case 0: goto as_enter_0;
    default: goto as_enter_1;
    }
    {
      using as_value_t = decltype((n > 0));
      static constexpr as_::temporary<as_value_t> as_value{};
      using as_flag_t = bool;
      static constexpr as_::temporary<as_flag_t> as_flag{as_::extent(as_value)};
      using as_value2_t = decltype((noisy("first")));
      static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_flag)};
      using as_value3_t = as_::operand<decltype((as_flag.in(as_run) ? made_from(as_value2.from(as_run), 1) : t::movable("")))>;
      static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_value2)};
      using as_site_t = as_::await<decltype((refused()))>;
      static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value3)};
      typedef t::movable as_array[];
      typedef t::movable as_both_t[as_::bound_of<decltype(as_array{as_value3.from(as_run), as_site.in(as_run).result()})>];
      static constexpr as_::slot<as_both_t> as_both{as_::hoist<half_built_machine, 0, as_both_t, 0>::offset};
      {
        static_assert(as_::reserve<half_built_machine, 1, as_both.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_value3_t> as_guard3{as_run, as_value3, as_run.past(0, -4)};
        as_::guard<as_value_t> as_guard{as_run, as_value, as_run.past(0, -4)};
        as_::guard<as_value2_t> as_guard2{as_run, as_value2, as_run.past(0, -4) && as_flag.in(as_run)};
        as_::guard<as_site_t> as_guard4{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_value.at(as_run)) as_::cell<as_value_t>{n > 0}), as_guard.arm();
        ::new (as_flag.at(as_run)) bool(static_cast<bool>(as_value.from(as_run)));
        if (as_flag.in(as_run)) {
          static_cast<void>(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{noisy("first")}), as_guard2.arm();
        }
        static_cast<void>(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_flag.in(as_run) ? made_from(as_value2.from(as_run), 1) : t::movable("")}), as_guard3.arm();
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{refused()}), as_guard4.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        ::new (as_both.at(as_run)) as_::cell<as_both_t>{{as_value3.from(as_run), as_site.in(as_run).result()}};
      }
    as_enter_1:
      as_both_t& both = as_both.in(as_run);
      as_::guard<as_both_t> as_guard5{as_run, as_both};
      if (as_run.resuming()) goto as_enter_3;
      {
        using as_value4_t = decltype((std::size(both)));
        static constexpr as_::temporary<as_value4_t> as_value4{};
        as_::brief<as_value4_t, as_value4.size> as_brief;
        static_assert(as_::reserve<half_built_machine, 2, as_both.end, as_value4.size, as_value4.alignment>::done);
      as_enter_3:
        as_::guard<as_value4_t> as_guard6{as_run, as_brief, as_run.past(1, -4)};
        if (as_run.resuming()) goto as_yield_4;
        static_cast<void>(::new (as_brief.at(as_run)) as_::cell<as_value4_t>{std::size(both)}), as_guard6.arm();
        as_run.give(static_cast<int>(as_brief.from(as_run)));
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct half_built_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_half_5fbuilt, file_templates_2ecpp, parameter_0_n, await_0_line = 109,
      yield_4_line = 110, yield_4_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<half_built_machine, 0> both;
      as_::member<half_built_machine, 1> as_temporaries;
      as_::member<half_built_machine, 2> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<half_built_machine, 1>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "half_built"; }
  };
  return as_::kick_off<as_result, half_built_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}

int main() {
  t::drain(half_built(1));
  t::drain(locals<int, 1>(4));
  t::drain(locals<std::string, 2>("ab"));
  int source = 1;
  t::drain(maybe_reference<int>(source));
  t::drain(maybe_reference<const int&>(source));
  std::list<int> numbers{1, 2, 3};
  t::drain(describe(numbers, [](int n) { return n != 2; }));
  t::run(call([] { say("void"); }));
  say(t::run(call([] { return std::string("value"); })));

  say(t::run(parenthesized(std::string(30, 'p'))));

  account<int> savings{1};
  say(t::run(savings.add(2)), t::run(savings.weigh("abc")));
  say(t::run(peek(savings)));
  const sample changed = t::run(savings.change());
  say(changed.before, changed.after);

  t::drain(packs());
  t::drain(packs(1, 2, 3));
  t::run(indices(std::make_index_sequence<2>()));

  auto generic = []  (auto first, auto... rest) -> enumerable<int> {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct lambda_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(first)&& first, decltype(rest)&&... rest) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef as_::decay<decltype((first))> as_kept_t;
      static constexpr as_::slot<as_kept_t> as_kept{as_::hoist<lambda_machine, 0, as_kept_t, 0>::offset};
      ::new (as_kept.at(as_run)) as_::cell<as_kept_t>{first};
    as_enter_0:
      as_kept_t& kept = as_kept.in(as_run);
      as_::guard<as_kept_t> as_guard{as_run, as_kept};
      if (as_run.resuming()) goto as_enter_1;
      {
        using as_fold_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold_t> as_fold{};
        using as_item_t = as_::each<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((kept + rest))>, decltype(rest)>...>;
        static constexpr as_::temporary<as_item_t> as_item{as_::extent(as_fold)};
        static_assert(as_::reserve<lambda_machine, 1, as_kept.end, as_item.size, as_item.alignment>::done);
      as_enter_1:
        as_::guard<as_fold_t> as_guard2{as_run, as_fold, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_yield_4;
        static_cast<void>(::new (as_fold.at(as_run)) as_fold_t), as_guard2.arm();
        ::new (as_item.at(as_run)) as_item_t;
        for (; as_fold.in(as_run).index != as_::count<decltype(rest)...>; ++as_fold.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(rest)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_item.in(as_run).at(as_fold.in(as_run).index)) as_::cell<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((kept + rest))>, decltype(rest)>>{kept + rest}), as_item.in(as_run).template built<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((kept + rest))>, decltype(rest)>>(as_fold.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(rest)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(as_run.give(as_item.in(as_run).template from<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((kept + rest))>, decltype(rest)>>(as_fold.in(as_run).index))) : static_cast<void>(0)), ...); }
          return as_run.suspend(-4);
        as_yield_4:
          if (as_run.stops()) return as_run.finish();
        }
      }
    }
    return as_run.fall_off();
  };
  struct lambda_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_lambda, file_templates_2ecpp, parameter_0_first, yield_4_line = 139,
      yield_4_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<lambda_machine, 0> kept;
      as_::member<lambda_machine, 1> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<lambda_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "operator()"; }
  };
  return as_::kick_off<as_result, lambda_machine, decltype(first), decltype(rest)...>(as_move_next, first, rest...);
  ASTREAM_V1_END
};
  t::drain(generic(1, 2, 3));
}
