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

template <class T, std::size_t N> enumerable<T> locals(T seed) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<T>;
  struct locals_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(seed)&& seed) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
      typedef T as_type;
      typedef as_type as_plain_t;
      static constexpr as_::slot<as_plain_t> as_plain{as_::hoist<locals_machine, 0, as_plain_t, 0>::offset};
      ::new (as_plain.at(as_run)) as_plain_t{};
    as_enter_0: as_plain_t& plain = as_plain.in(as_run);
      as_::guard as_guard{as_run, as_plain.member(as_run)}; if (as_run.resuming()) goto as_enter_1;
      typedef as_type as_copy_t;
      using as_held = as_::variable<as_copy_t, decltype((seed))>;
      static constexpr as_::slot<as_held> as_copy{as_::hoist<locals_machine, 1, as_held, as_plain.end>::offset};
      ::new (as_copy.at(as_run)) as_::cell<as_held>{[&]() -> as_held { return seed; }()};
    as_enter_1: as_copy_t& copy = as_copy.in(as_run);
      as_::guard as_guard2{as_run, as_copy.member(as_run)}; if (as_run.resuming()) goto as_enter_2;
      typedef as_type as_direct_t;
      static constexpr as_::slot<as_direct_t> as_direct{as_::hoist<locals_machine, 2, as_direct_t, as_copy.end>::offset};
      ::new (as_direct.at(as_run)) as_direct_t(seed);
    as_enter_2: as_direct_t& direct = as_direct.in(as_run);
      as_::guard as_guard3{as_run, as_direct.member(as_run)}; if (as_run.resuming()) goto as_enter_3;
      typedef as_type as_array[];
      typedef as_type as_many_t[as_::bound_of<decltype(as_array{seed, seed})>];
      static constexpr as_::slot<as_many_t> as_many{as_::hoist<locals_machine, 3, as_many_t, as_direct.end>::offset};
      ::new (as_many.at(as_run)) as_::cell<as_many_t>{{seed, seed}};
    as_enter_3: as_many_t& many = as_many.in(as_run);
      as_::guard as_guard4{as_run, as_many.member(as_run)}; if (as_run.resuming()) goto as_enter_4;
      static constexpr const std::size_t size = N + 1;
      typedef const as_::decay<decltype((sizeof(T)))> as_width_t;
      static constexpr as_::slot<as_width_t> as_width{as_::hoist<locals_machine, 4, as_width_t, as_many.end>::offset};
      ::new (as_width.at(as_run)) as_::cell<as_width_t>{sizeof(T)};
    as_enter_4: as_width_t& width = as_width.in(as_run); if (as_run.resuming()) goto as_enter_5;
      typedef std::array<T, size> as_room_t;
      static constexpr as_::slot<as_room_t> as_room{as_::hoist<locals_machine, 5, as_room_t, as_width.end>::offset};
      ::new (as_room.at(as_run)) as_room_t{};
    as_enter_5: as_room_t& room = as_room.in(as_run);
      as_::guard as_guard5{as_run, as_room.member(as_run)}; if (as_run.resuming()) goto as_enter_6;
      typedef const T &as_extended_t;
      using as_held2 = as_::variable<as_extended_t, decltype((seed + seed))>;
      static constexpr as_::slot<as_held2> as_extended{as_::hoist<locals_machine, 6, as_held2, as_room.end>::offset};
      ::new (as_extended.at(as_run)) as_::cell<as_held2>{[&]() -> as_held2 { return seed + seed; }()};
    as_enter_6: as_extended_t& extended = as_extended.in(as_run);
      as_::guard as_guard6{as_run, as_extended.member(as_run)}; if (as_run.resuming()) goto as_enter_7;
      using as_value_t = decltype((boxed(seed)));
      static constexpr as_::slot<as_value_t> as_value{as_::hoist<locals_machine, 7, as_value_t, as_extended.end>::offset};
      typedef decltype((as_value.from(as_run).value)) &&as_part_t;
      using as_held3 = as_::variable<as_part_t, decltype((as_value.from(as_run).value))>;
      static constexpr as_::slot<as_held3> as_part{as_::hoist<locals_machine, 8, as_held3, as_value.end>::offset};
      {
        as_::guard as_guard7{as_run, as_value.member(as_run), as_run.past(0, -4)};
        as_guard7.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{boxed(seed)});
        ::new (as_part.at(as_run)) as_::cell<as_held3>{as_value.from(as_run).value};
        as_guard7.release();
      }
    as_enter_7: as_::guard as_guard8{as_run, as_value.member(as_run)}; as_part_t& part = as_part.in(as_run);
      as_::guard as_guard9{as_run, as_part.member(as_run)}; if (as_run.resuming()) goto as_enter_8;
      typedef std::initializer_list<T> as_list_t;
      using as_array2_t = const typename as_::bare<as_list_t>::value_type[2];
      static constexpr as_::slot<as_array2_t> as_array2{as_::hoist<locals_machine, 9, as_array2_t, as_part.end>::offset};
      static constexpr as_::slot<as_list_t> as_list{as_::hoist<locals_machine, 10, as_list_t, as_array2.end>::offset};
      {
        as_::guard as_guard10{as_run, as_array2.member(as_run), as_run.past(0, -4)};
        as_guard10.arm(::new (as_array2.at(as_run)) as_::cell<as_array2_t>{{seed, copy}});
        ::new (as_list.at(as_run)) as_::cell<as_list_t>{as_::list_over(as_array2.in(as_run))};
        as_guard10.release();
      }
    as_enter_8: as_::guard as_guard11{as_run, as_array2.member(as_run)}; as_list_t& list = as_list.in(as_run);
      as_::guard as_guard12{as_run, as_list.member(as_run)}; if (as_run.resuming()) goto as_enter_9;
      typedef as_::decomposed<decltype((std::pair(seed, 1)))> as_unnamed_t;
      static constexpr as_::slot<as_unnamed_t> as_unnamed{as_::hoist<locals_machine, 11, as_unnamed_t, as_list.end>::offset};
      ::new (as_unnamed.at(as_run)) as_::cell<as_unnamed_t>{std::pair(seed, 1)};
    as_enter_9: as_::guard as_guard13{as_run, as_unnamed.member(as_run)}; if (as_run.resuming()) goto as_enter_10;
      using as_parts_t = as_::bindings<as_unnamed_t>;
      static constexpr as_::slot<as_parts_t> as_parts{as_::hoist<locals_machine, 12, as_parts_t, as_unnamed.end>::offset};
      ::new (as_parts.at(as_run)) as_parts_t(static_cast<as_unnamed_t&&>(as_unnamed.in(as_run)));
    as_enter_10: as_::guard as_guard14{as_run, as_parts.member(as_run)};
      auto& [first, second] = as_parts.in(as_run).view(as_unnamed.in(as_run)); if (as_run.resuming()) goto as_enter_11;
      typedef typename std::vector<T>::size_type as_count_t;
      using as_held4 = as_::variable<as_count_t, decltype((1.5 * N))>;
      static constexpr as_::slot<as_held4> as_count{as_::hoist<locals_machine, 13, as_held4, as_parts.end>::offset};
      ::new (as_count.at(as_run)) as_::cell<as_held4>{[&]() -> as_held4 { return 1.5 * N; }()};
    as_enter_11: as_count_t& count = as_count.in(as_run);
      as_::guard as_guard15{as_run, as_count.member(as_run)};
      switch (as_run.resume) {
        case -1: break; case -4: goto as_enter_12; case -5: goto as_enter_13; default: goto as_enter_14;
      }
      {
        using as_value2_t = decltype((plain + copy));
        static constexpr as_::temporary<as_value2_t> as_value2{};
        using as_value3_t = decltype((as_value2.from(as_run) + direct));
        static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_value2)};
        using as_value4_t = decltype((many[1]));
        static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
        using as_item_t = as_::yielded<as_::item<as_result>, decltype((as_value3.from(as_run) + as_value4.from(as_run)))>;
        static constexpr as_::temporary<as_item_t> as_item{as_::extent(as_value4)};
        static_assert(as_::reserve<locals_machine, 14, as_count.end, as_item.size, as_item.alignment>::done);
      as_enter_12: as_::guard as_guard16{as_run, as_value2.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard17{as_run, as_value3.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard18{as_run, as_value4.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard19{as_run, as_item.member(as_run), as_run.past(0, -4)};
        if (as_run.resuming()) goto as_yield_4;
        as_guard16.arm(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{plain + copy});
        as_guard17.arm(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_value2.from(as_run) + direct});
        as_guard18.arm(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{many[1]});
        as_guard19.arm(::new (as_item.at(as_run)) as_::cell<as_item_t>{[&]() -> as_item_t { return as_value3.from(as_run) + as_value4.from(as_run); }()});
        as_run.give(as_item.from(as_run)); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      {
        using as_range_t = as_::list<as_::decay<as_::first<decltype((seed))>>>&&;
        using as_held5 = as_::bare<as_range_t>;
        using as_array3_t = const typename as_::bare<as_range_t>::value_type[2];
        static constexpr as_::slot<as_array3_t> as_array3{as_::hoist<locals_machine, 15, as_array3_t, as_count.end>::offset};
        static constexpr as_::slot<as_held5> as_range{as_::hoist<locals_machine, 16, as_held5, as_array3.end>::offset};
        {
          as_::guard as_guard20{as_run, as_array3.member(as_run), as_run.past(0, -5)};
          as_guard20.arm(::new (as_array3.at(as_run)) as_::cell<as_array3_t>{{seed, extended}});
          ::new (as_range.at(as_run)) as_::cell<as_held5>{as_::list_over(as_array3.in(as_run))};
          as_guard20.release();
        }
      as_enter_13: as_::guard as_guard21{as_run, as_array3.member(as_run)};
        as_::guard as_guard22{as_run, as_range.member(as_run)}; if (as_run.resuming()) goto as_enter_16;
        using as_rest_t = as_::iterators<decltype(as_::begin_of(as_range.in(as_run))), decltype(as_::end_of(as_range.in(as_run)))>;
        static constexpr as_::slot<as_rest_t> as_rest{as_::hoist<locals_machine, 17, as_rest_t, as_range.end>::offset};
        ::new (as_rest.at(as_run)) as_rest_t{as_::begin_of(as_range.in(as_run)), as_::end_of(as_range.in(as_run))};
      as_enter_16: as_::guard as_guard23{as_run, as_rest.member(as_run)}; if (as_run.resuming()) goto as_enter_17;
        for (; as_rest.in(as_run).next != as_rest.in(as_run).last; ++as_rest.in(as_run).next) {
          typedef as_::decay<decltype((*as_rest.in(as_run).next))> as_each_t;
          static constexpr as_::slot<as_each_t> as_each{as_::hoist<locals_machine, 18, as_each_t, as_rest.end>::offset};
          ::new (as_each.at(as_run)) as_::cell<as_each_t>{*as_rest.in(as_run).next};
        as_enter_17: as_each_t& each = as_each.in(as_run);
          as_::guard as_guard24{as_run, as_each.member(as_run)}; if (as_run.resuming()) goto as_enter_18;
          {
            {
              using as_item2_t = as_::yielded<as_::item<as_result>, decltype((each))>;
              static constexpr as_::temporary<as_item2_t> as_item2{};
              static_assert(as_::reserve<locals_machine, 19, as_each.end, as_item2.size, as_item2.alignment>::done);
            as_enter_18: as_::guard as_guard25{as_run, as_item2.member(as_run), as_run.past(0, -5)};
              if (as_run.resuming()) goto as_yield_5;
              as_guard25.arm(::new (as_item2.at(as_run)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return each; }()});
              as_run.give(as_item2.from(as_run)); return as_run.suspend(-5);
            as_yield_5: if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
    as_enter_14: if constexpr (std::is_arithmetic_v<T>) {
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_20; case -6: default: goto as_enter_21; }
        typedef T as_half_t;
        using as_value5_t = decltype((seed / 2));
        static constexpr as_::temporary<as_value5_t> as_value5{};
        static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
        using as_site_t = as_::await_from<decltype(as_calls), decltype((later(as_value5.from(as_run))))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value5)};
        using as_held6 = as_::variable<as_half_t, decltype((as_site.in(as_run).result()))>;
        static constexpr as_::slot<as_held6> as_half{as_::hoist<locals_machine, 20, as_held6, as_count.end>::offset};
        {
          static_assert(as_::reserve<locals_machine, 21, as_half.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_20: as_::guard as_guard26{as_run, as_value5.member(as_run), as_run.past(0, -6)};
          as_::guard as_guard27{as_run, as_site.member(as_run), as_run.past(0, -6)};
          if (as_run.resuming()) goto as_await_0;
          as_guard26.arm(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{seed / 2});
          as_guard27.arm(::new (as_site.at(as_run)) as_site_t{later(as_value5.from(as_run))});
        as_await_0: if (!as_site.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(0);
          ::new (as_half.at(as_run)) as_::cell<as_held6>{[&]() -> as_held6 { return as_site.in(as_run).result(); }()};
        }
      as_enter_21: as_half_t& half = as_half.in(as_run);
        as_::guard as_guard28{as_run, as_half.member(as_run)}; if (as_run.resuming()) goto as_enter_23;
        {
          using as_item3_t = as_::yielded<as_::item<as_result>, decltype((half))>;
          static constexpr as_::temporary<as_item3_t> as_item3{};
          static_assert(as_::reserve<locals_machine, 22, as_half.end, as_item3.size, as_item3.alignment>::done);
        as_enter_23: as_::guard as_guard29{as_run, as_item3.member(as_run), as_run.past(1, -6)};
          if (as_run.resuming()) goto as_yield_6;
          as_guard29.arm(::new (as_item3.at(as_run)) as_::cell<as_item3_t>{[&]() -> as_item3_t { return half; }()});
          as_run.give(as_item3.from(as_run)); return as_run.suspend(-6);
        as_yield_6: if (as_run.stops()) return as_run.finish();
        }
      }
      else {
        if (as_run.resuming()) goto as_enter_25;
        typedef as_::decay<decltype((seed.size()))> as_length_t;
        static constexpr as_::slot<as_length_t> as_length{as_::hoist<locals_machine, 23, as_length_t, as_count.end>::offset};
        ::new (as_length.at(as_run)) as_::cell<as_length_t>{seed.size()};
      as_enter_25: as_length_t& length = as_length.in(as_run);
        as_::guard as_guard30{as_run, as_length.member(as_run)}; if (as_run.resuming()) goto as_enter_26;
        {
          using as_value6_t = decltype((length - 1));
          static constexpr as_::temporary<as_value6_t> as_value6{};
          using as_item4_t = as_::yielded<as_::item<as_result>, decltype((seed.substr(as_value6.from(as_run))))>;
          static constexpr as_::temporary<as_item4_t> as_item4{as_::extent(as_value6)};
          static_assert(as_::reserve<locals_machine, 24, as_length.end, as_item4.size, as_item4.alignment>::done);
        as_enter_26: as_::guard as_guard31{as_run, as_value6.member(as_run), as_run.past(1, -7)};
          as_::guard as_guard32{as_run, as_item4.member(as_run), as_run.past(1, -7)};
          if (as_run.resuming()) goto as_yield_7;
          as_guard31.arm(::new (as_value6.at(as_run)) as_::cell<as_value6_t>{length - 1});
          as_guard32.arm(::new (as_item4.at(as_run)) as_::cell<as_item4_t>{[&]() -> as_item4_t { return seed.substr(as_value6.from(as_run)); }()});
          as_run.give(as_item4.from(as_run)); return as_run.suspend(-7);
        as_yield_7: if (as_run.stops()) return as_run.finish();
        }
      }
      say(room.size(), width > 0, part, list.size(), first, second, count);
      return as_run.fall_off();
    }
  };
  struct locals_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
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
      as_::member<locals_machine, 17> as_rest;
      as_::member<locals_machine, 18> each;
      as_::member<locals_machine, 19> as_temporaries2;
      as_::member<locals_machine, 20> half;
      as_::member<locals_machine, 21> as_temporaries3;
      as_::member<locals_machine, 22> as_temporaries4;
      as_::member<locals_machine, 23> length;
      as_::member<locals_machine, 24> as_temporaries5;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<locals_machine, 21>;
    static constexpr int yields() { return 4; }
    static const char* name() { return "locals"; }
  };
  return as_::kick_off<as_result, locals_machine, decltype(seed)>(as_move_next, seed);
ASTREAM_V2_END }

template <class Reference> enumerable<int> maybe_reference(int& source) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct maybe_reference_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    int& source;
    typedef Reference as_held_t; using as_held2 = as_::variable<as_held_t, decltype((source))>;
    union { as_::shown<as_held2> held; };
    maybe_reference_machine(as_::given<decltype(source)> source) : source(source.take()) {}
    ~maybe_reference_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"maybe_reference", 2}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(this->held)) as_::cell<as_held2>{[&]() -> as_held2 { return source; }()};
    as_enter_0: as_held_t& held = as_::in(this->held);
      as_::guard as_guard{as_run, this->held};
      switch (as_run.resume) { case -1: break; case -4: goto as_yield_4; case -5: default: goto as_yield_5; }
      as_run.give(++source); return as_run.suspend(-4);
    as_yield_4: if (as_run.stops()) return as_run.finish();
      as_run.give(held); return as_run.suspend(-5);
    as_yield_5: if (as_run.stops()) return as_run.finish();
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, maybe_reference_machine, decltype(source)>(source);
ASTREAM_V2_END }

template <class Range, class F>
enumerable<std::string> describe(Range&& range, F f) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<std::string>;
  static constexpr auto as_probe = [](auto as_it) -> decltype(static_cast<void>(as_it() + t::text(as_::awaited<decltype((later(1)))>()))) {};
  struct describe_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    Range&& range;
    F f;
    using as_range_t = decltype((range))&&; using as_held = as_::variable<as_range_t, decltype((range))>;
    union { as_::shown<as_held> as_range; };
    union { as_::iterators<decltype(as_::begin_of(as_::in(as_range))), decltype(as_::end_of(as_::in(as_range)))> as_rest; };
    typedef decltype((*as_rest.next)) &&as_element_t;
    using as_held2 = as_::variable<as_element_t, decltype((*as_rest.next))>;
    union { as_::shown<as_held2> element; };
    using as_value_t = decltype((f(as_::lvalue<as_element_t>())));
    using as_value2_t = decltype((t::text(as_::lvalue<as_element_t>())));
    union { as_::shown<as_value_t> as_value; as_::shown<as_value2_t> as_value2; };
    using as_operator = as_::logical_and<decltype((as_::from(as_value))), decltype((as_::awaited<decltype((later(true)))>()))>;
    using as_left2_t = typename as_operator::left;
    using as_value3_t = as_::taken<0, decltype(as_probe), as_::in_operator, as_::not_known, as_value2_t>;
    union { as_::shown<as_left2_t> as_left2; as_::shown<as_value3_t> as_value3; };
    union { as_::await<decltype((later(true)))> as_site; as_::await<decltype((later(1)))> as_site2; };
    using as_value4_t = decltype((as_site2.result())); union { as_::shown<as_value4_t> as_value4; };
    using as_value5_t = decltype((t::text(as_::from(as_value4)))); union { as_::shown<as_value5_t> as_value5; };
    using as_item_t = as_::yielded<as_::item<as_result>, decltype((as_::from(as_value3) + as_::from(as_value5)))>;
    union { as_::shown<as_item_t> as_item; };
    describe_machine(as_::given<decltype(range)> range, as_::given<decltype(f)> f) : range(range.take()), f(f.take()) {}
    ~describe_machine() {}
    static constexpr as_::facts<decltype(as_site), decltype(as_site2)> astream_facts() { return {"describe", 1}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      bool as_test = false;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_range)) as_::cell<as_held>{range};
    as_enter_0: as_::guard as_guard{as_run, as_range}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_rest)) decltype(as_rest){as_::begin_of(as_::in(as_range)), as_::end_of(as_::in(as_range))};
    as_enter_1: as_::guard as_guard2{as_run, as_rest}; if (as_run.resuming()) goto as_enter_2;
      for (; as_rest.next != as_rest.last; ++as_rest.next) {
        ::new (as_::at(this->element)) as_::cell<as_held2>{*as_rest.next};
      as_enter_2: as_element_t& element = as_::in(this->element);
        as_::guard as_guard3{as_run, this->element};
        switch (as_run.resume) { case -1: break; case 0: goto as_enter_3; default: goto as_enter_4; }
        {
        as_enter_3: as_::guard as_guard4{as_run, as_value, as_run.past(0, -4)};
          as_::guard as_guard5{as_run, as_site, as_run.past(0, -4) && as_operator::goes_on(as_::in(as_left2))};
          if (as_run.resuming()) goto as_await_0;
          as_guard4.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{f(element)});
          ::new (as_::at(as_left2)) as_::cell<as_left2_t>{static_cast<as_left2_t>(as_::from(as_value))};
          if (as_operator::goes_on(as_::in(as_left2))) {
            as_guard5.arm(::new (as_::at(as_site)) decltype(as_site){later(true)});
          as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
          }
          as_test = static_cast<bool>(as_::from(as_left2) && as_site.result());
        }
        if (as_test) {
        as_enter_4: as_::guard as_guard6{as_run, as_value2, as_run.past(1, -4)};
          as_::guard as_guard7{as_run, as_value3, as_run.past(1, -4)};
          as_::guard as_guard8{as_run, as_site2, as_run.past(1, -4)};
          as_::guard as_guard9{as_run, as_value4, as_run.past(2, -4)};
          as_::guard as_guard10{as_run, as_value5, as_run.past(2, -4)};
          as_::guard as_guard11{as_run, as_item, as_run.past(2, -4)};
          switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -4: default: goto as_yield_4; }
          as_guard6.arm(::new (as_::at(as_value2)) as_::cell<as_value2_t>{t::text(element)});
          as_guard7.arm(::new (as_::at(as_value3)) as_::cell<as_value3_t>{as_::convert<as_value3_t>(as_::from(as_value2))});
          as_guard8.arm(::new (as_::at(as_site2)) decltype(as_site2){later(1)});
        as_await_1: if (!as_site2.poll(as_run) || as_run.abandoning()) return as_run.leave(1);
          as_guard9.arm(::new (as_::at(as_value4)) as_::cell<as_value4_t>{as_site2.result()});
          as_guard10.arm(::new (as_::at(as_value5)) as_::cell<as_value5_t>{t::text(as_::from(as_value4))});
          as_guard11.arm(::new (as_::at(as_item)) as_::cell<as_item_t>{as_::from(as_value3) + as_::from(as_value5)});
          as_run.give(as_::from(as_item)); return as_run.suspend(-4);
        as_yield_4: if (as_run.stops()) return as_run.finish();
        }
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, describe_machine, decltype(range), decltype(f)>(range, f);
ASTREAM_V2_END }

template <class F> task<std::invoke_result_t<F>> call(F f) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<std::invoke_result_t<F>>;
  struct call_machine {
    int state = -3;
    as_::current<as_result> current;
    F f;
    union { as_::await<decltype((t::pause()))> as_site; };
    call_machine(as_::given<decltype(f)> f) : f(f.take()) {} ~call_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"call", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(as_site)) decltype(as_site){t::pause()};
    as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
      { as_run.returning(), (f()); return as_run.finish(); }
    }
  };
  return as_::make<as_result, call_machine, decltype(f)>(f);
ASTREAM_V2_END }

task<int> length(const std::string& text, const int& extra) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct length_machine {
    int state = -3;
    as_::current<as_result> current;
    const std::string& text;
    const int& extra;
    union { as_::await<decltype((t::pause()))> as_site; };
    length_machine(as_::given<decltype(text)> text, as_::given<decltype(extra)> extra)
      : text(text.take()), extra(extra.take()) {} ~length_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"length", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(as_site)) decltype(as_site){t::pause()};
    as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
      { as_run.give(static_cast<int>(text.size()) + extra); return as_run.finish(); }
    }
  };
  return as_::make<as_result, length_machine, decltype(text), decltype(extra)>(text, extra);
ASTREAM_V2_END }

template <class T> task<int> parenthesized(T text) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  static constexpr auto as_probe = [](auto as_it) -> decltype(static_cast<void>(length(as_it(), (as_::awaited<decltype((later(1)))>())))) {};
  static constexpr auto as_calls2 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct parenthesized_machine {
    int state = -3;
    as_::current<as_result> current;
    T text;
    union { as_::await_from<decltype(as_calls), decltype((later(text)))> as_site; };
    using as_value_t = decltype((as_site.result())); union { as_::shown<as_value_t> as_value; };
    using as_value2_t = decltype(((as_::from(as_value)).append("!"))); union { as_::shown<as_value2_t> as_value2; };
    using as_value3_t = as_::taken<0, decltype(as_probe), as_::in_list, as_::not_known, as_value2_t>;
    union { as_::shown<as_value3_t> as_value3; }; union { as_::await<decltype((later(1)))> as_site2; };
    using as_value4_t = decltype((as_site2.result())); union { as_::shown<as_value4_t> as_value4; };
    union { as_::await_from<decltype(as_calls2), decltype((length(as_::from(as_value3), (as_::from(as_value4)))))> as_site3; };
    parenthesized_machine(as_::given<decltype(text)> text) : text(text.take()) {} ~parenthesized_machine() {}
    static constexpr as_::facts<decltype(as_site), decltype(as_site2), decltype(as_site3)> astream_facts() { return {"parenthesized", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; default: goto as_enter_0; }
    as_enter_0: as_::guard as_guard{as_run, as_site, as_run.past(0, -4)};
      as_::guard as_guard2{as_run, as_value, as_run.past(1, -4)};
      as_::guard as_guard3{as_run, as_value2, as_run.past(1, -4)};
      as_::guard as_guard4{as_run, as_value3, as_run.past(1, -4)};
      as_::guard as_guard5{as_run, as_site2, as_run.past(1, -4)};
      as_::guard as_guard6{as_run, as_value4, as_run.past(2, -4)};
      as_::guard as_guard7{as_run, as_site3, as_run.past(2, -4)};
      switch (as_run.resume) {
        case -1: break; case 0: goto as_await_0; case 1: goto as_await_1; case 2: default: goto as_await_2;
      }
      as_guard.arm(::new (as_::at(as_site)) decltype(as_site){later(text)});
    as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
      as_guard2.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{as_site.result()});
      as_guard3.arm(::new (as_::at(as_value2)) as_::cell<as_value2_t>{(as_::from(as_value)).append("!")});
      as_guard4.arm(::new (as_::at(as_value3)) as_::cell<as_value3_t>{as_::convert<as_value3_t>(as_::from(as_value2))});
      as_guard5.arm(::new (as_::at(as_site2)) decltype(as_site2){later(1)});
    as_await_1: if (!as_site2.poll(as_run) || as_run.abandoning()) return as_run.leave(1);
      as_guard6.arm(::new (as_::at(as_value4)) as_::cell<as_value4_t>{as_site2.result()});
      as_guard7.arm(::new (as_::at(as_site3)) decltype(as_site3){length(as_::from(as_value3), (as_::from(as_value4)))});
    as_await_2: if (!as_site3.poll(as_run) || as_run.abandoning()) return as_run.leave(2);
      { as_run.give(as_site3.result()); return as_run.finish(); }
    }
  };
  return as_::make<as_result, parenthesized_machine, decltype(text)>(text);
ASTREAM_V2_END }

struct sample {
  int before, after;
};

template <class T> struct account {
  T balance;
  task<T> add(T more) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<T>;
    static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
    struct add_machine {
      int state = -3;
      as_::current<as_result> current;
      account* as_this;
      T more;
      union { as_::await_from<decltype(as_calls), decltype((later(more)))> as_site; };
      add_machine(as_::given<decltype(as_this)> as_this, as_::given<decltype(more)> more)
        : as_this(as_this.take()), more(more.take()) {} ~add_machine() {}
      static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"add", 0}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        switch (state) { case -1: break; case 0: default: goto as_enter_0; }
      as_enter_0: as_::guard as_guard{as_run, as_site, as_run.past(0, -4)}; if (as_run.resuming()) goto as_await_0;
        as_guard.arm(::new (as_::at(as_site)) decltype(as_site){later(more)});
      as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
        { as_run.returning(), (as_this->balance += as_site.result()); return as_run.finish(); }
      }
    };
    return as_::make<as_result, add_machine, decltype(this), decltype(more)>(this, more);
  ASTREAM_V2_END }
  template <class U> task<int> weigh(U item) const& {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
    struct weigh_machine;
    auto as_move_next = [this](as_::run<as_result>& as_run, decltype(item)&& item) ASTREAM_FUSE -> as_::step {
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        {
          using as_value_t = decltype((std::string(item)));
          static constexpr as_::temporary<as_value_t> as_value{};
          using as_value2_t = decltype((as_value.from(as_run) + item));
          static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
          static constexpr auto as_probe = [](auto as_it) -> decltype(static_cast<void>(length(as_value2.from(as_run), as_it()))) {};
          using as_value3_t = as_::zero<decltype(as_probe), decltype((0))>;
          static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_value2)};
          static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
          using as_site_t = as_::await_from<decltype(as_calls), decltype((length(as_value2.from(as_run), as_value3.from(as_run))))>;
          static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value3)};
          using as_value4_t = decltype((as_site.in(as_run).result()));
          static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_site)};
          static constexpr auto as_probe2 = [](auto as_it) -> decltype(static_cast<void>(as_it() + as_::awaited<decltype((this ->fee()))>())) {};
          using as_value5_t = as_::taken<0, decltype(as_probe2), as_::in_operator, as_::not_known, as_value4_t>;
          static constexpr as_::temporary<as_value5_t> as_value5{as_::extent(as_value4)};
          using as_value6_t = decltype((this));
          static constexpr as_::temporary<as_value6_t> as_value6{as_::extent(as_value5)};
          static constexpr auto as_calls2 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
          using as_site2_t = as_::await_from<decltype(as_calls2), decltype((as_value6.from(as_run) ->fee()))>;
          static constexpr as_::temporary<as_site2_t> as_site2{as_::extent(as_value6)};
          static_assert(as_::reserve<weigh_machine, 0, 0, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_0: as_::guard as_guard{as_run, as_value.member(as_run), as_run.past(0, -4)};
          as_::guard as_guard2{as_run, as_value2.member(as_run), as_run.past(0, -4)};
          as_::guard as_guard3{as_run, as_site.member(as_run), as_run.past(0, -4)};
          as_::guard as_guard4{as_run, as_value4.member(as_run), as_run.past(1, -4)};
          as_::guard as_guard5{as_run, as_value5.member(as_run), as_run.past(1, -4)};
          as_::guard as_guard6{as_run, as_value6.member(as_run), as_run.past(1, -4)};
          switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case 1: default: goto as_await_1; }
          as_guard.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{std::string(item)});
          as_guard2.arm(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{as_value.from(as_run) + item});
          ::new (as_value3.at(as_run)) as_value3_t();
          as_guard3.arm(::new (as_site.at(as_run)) as_site_t{length(as_value2.from(as_run), as_value3.from(as_run))});
        as_await_0: if (!as_site.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(0);
          as_guard4.arm(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_site.in(as_run).result()});
          as_guard5.arm(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{as_::convert<as_value5_t>(as_value4.from(as_run))});
          as_guard6.arm(::new (as_value6.at(as_run)) as_::cell<as_value6_t>{this});
          ::new (as_site2.at(as_run)) as_site2_t{as_value6.from(as_run) ->fee()};
        as_await_1: if (as_::awaiting as_await{as_run, as_site2.member(as_run)})
            { as_run.give(as_value5.from(as_run) + as_site2.in(as_run).result()); return as_run.finish(); }
          else return as_run.leave(1);
        }
      }
    };
    struct weigh_machine {
      int state = -3;
      as_::current<as_result> current;
      union as_locals {
        as_::member<weigh_machine, 0> as_temporaries;
      };
      as_::unbuilt<as_locals> locals;
      using astream_waits = as_::waits<weigh_machine, 0>;
      static const char* name() { return "weigh"; }
    };
    return as_::kick_off<as_result, weigh_machine, decltype(item)>(as_move_next, item);
  ASTREAM_V2_END }
  task<int> fee() const;
  task<sample> change() {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<sample>;
    struct change_machine;
    auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
      switch (as_run.resume) { case -1: break; case 0: default: goto as_enter_0; }
      {
        {
          static constexpr auto as_probe = [](auto as_it) -> decltype(static_cast<void>(sample{as_it(), as_::awaited<decltype((this->add(1)))>()})) {};
          using as_value_t = as_::taken<0, decltype(as_probe), as_::in_list, as_::not_known, decltype((balance))>;
          static constexpr as_::temporary<as_value_t> as_value{};
          using as_value2_t = decltype((1));
          static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
          static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
          using as_site_t = as_::await_from<decltype(as_calls), decltype((add(as_value2.from(as_run))))>;
          static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value2)};
          static_assert(as_::reserve<change_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_0: as_::guard as_guard{as_run, as_value.member(as_run), as_run.past(0, -4)};
          as_::guard as_guard2{as_run, as_site.member(as_run), as_run.past(0, -4)};
          if (as_run.resuming()) goto as_await_0;
          as_guard.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{as_::convert<as_value_t>(balance)});
          ::new (as_value2.at(as_run)) as_::cell<as_value2_t>{1};
          as_guard2.arm(::new (as_site.at(as_run)) as_site_t{add(as_value2.from(as_run))});
        as_await_0: if (!as_site.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(0);
          { as_run.give(sample{as_value.from(as_run), as_site.in(as_run).result()}); return as_run.finish(); }
        }
      }
    };
    struct change_machine {
      int state = -3;
      as_::current<as_result> current;
      union as_locals {
        as_::member<change_machine, 0> as_temporaries;
      };
      as_::unbuilt<as_locals> locals;
      using astream_waits = as_::waits<change_machine, 0>;
      static const char* name() { return "change"; }
    };
    return as_::kick_off<as_result, change_machine>(as_move_next);
  ASTREAM_V2_END }
  friend task<T> peek(const account& a) {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<T>;
    struct peek_machine {
      int state = -3;
      as_::current<as_result> current;
      const account& a;
      peek_machine(as_::given<decltype(a)> a) : a(a.take()) {}
      static constexpr as_::facts<> astream_facts() { return {"peek", 0}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        { as_run.returning(), (a.balance); return as_run.finish(); }
      }
    };
    return as_::make<as_result, peek_machine, decltype(a)>(a);
  ASTREAM_V2_END }
};
template <class T> task<int> account<T>::fee() const {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct fee_machine {
    int state = -3;
    as_::current<as_result> current;
    fee_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"fee", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      { as_run.give(1); return as_run.finish(); }
    }
  };
  return as_::make<as_result, fee_machine>();
ASTREAM_V2_END }

int sum3(int a, int b, int c) { return 100 * a + 10 * b + c; }

template <class... Ts> enumerable<std::string> packs(Ts... values) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<std::string>;
  struct packs_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(values)&&... values) ASTREAM_FUSE -> as_::step {
    bool as_test = false;
    switch (as_run.resume) {
      case -1: break; case -4: goto as_enter_0; case 0: goto as_enter_1; case 1: case -5: goto as_enter_2; case 2:
      case -6: goto as_enter_3; case 3: case -7: goto as_enter_4; case 4: goto as_enter_5; default: goto as_enter_6;
    }
    {
      {
        using as_fold_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold_t> as_fold{};
        using as_item_t = as_::each<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((t::text(values)))>, decltype(values)>...>;
        static constexpr as_::temporary<as_item_t> as_item{as_::extent(as_fold)};
        static_assert(as_::reserve<packs_machine, 0, 0, as_item.size, as_item.alignment>::done);
      as_enter_0: as_::guard as_guard{as_run, as_fold.member(as_run), as_run.past(0, -4)};
        if (as_run.resuming()) goto as_yield_4;
        as_guard.arm(::new (as_fold.at(as_run)) as_fold_t);
        ::new (as_item.at(as_run)) as_item_t;
        for (; as_fold.in(as_run).index != as_::count<decltype(values)...>; ++as_fold.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_item.in(as_run).at(as_fold.in(as_run).index)) as_::cell<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((t::text(values)))>, decltype(values)>>{t::text(values)}), as_item.in(as_run).template built<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((t::text(values)))>, decltype(values)>>(as_fold.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(as_run.give(as_item.in(as_run).template from<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((t::text(values)))>, decltype(values)>>(as_fold.in(as_run).index))) : static_cast<void>(0)), ...); }
          return as_run.suspend(-4);
        as_yield_4: if (as_run.stops()) return as_run.finish();
        }
      }
      {
        using as_value_t = decltype((noisy("pass")));
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_fold2_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold2_t> as_fold2{as_::extent(as_value)};
        static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
        using as_site_t = as_::each<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>...>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_fold2)};
        using as_value2_t = as_::each<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>...>;
        static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_site)};
        using as_unused_t = as_::each<as_::with_pack<as_::discarded_value<decltype((say(as_value2.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run).index))))>, decltype(values)>...>;
        static constexpr as_::temporary<as_unused_t> as_unused{as_::extent(as_value2)};
        static_assert(as_::reserve<packs_machine, 1, 0, as_unused.size, as_unused.alignment>::done);
      as_enter_1: as_::guard as_guard2{as_run, as_value.member(as_run), as_run.past(0, -5)};
        as_::guard as_guard3{as_run, as_fold2.member(as_run), as_run.past(0, -5)};
        if (as_run.resuming()) goto as_await_0;
        as_guard2.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{noisy("pass")});
        as_guard3.arm(::new (as_fold2.at(as_run)) as_fold2_t);
        ::new (as_site.at(as_run)) as_site_t;
        ::new (as_value2.at(as_run)) as_value2_t;
        ::new (as_unused.at(as_run)) as_unused_t;
        for (; as_fold2.in(as_run).index != as_::count<decltype(values)...>; ++as_fold2.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold2.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site.in(as_run).at(as_fold2.in(as_run).index)) as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>{later(values)}), as_site.in(as_run).template built<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_0: { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold2.in(as_run).index ? static_cast<void>(as_test = as_site.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test || as_run.abandoning()) return as_run.leave(0);
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold2.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value2.in(as_run).at(as_fold2.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>{as_site.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result()}), as_value2.in(as_run).template built<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold2.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_unused.in(as_run).at(as_fold2.in(as_run).index)) as_::with_pack<as_::discarded_value<decltype((say(as_value2.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run).index))))>, decltype(values)>([&]() -> decltype(auto) { return (say(as_value2.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run).index))); })), as_unused.in(as_run).template built<as_::with_pack<as_::discarded_value<decltype((say(as_value2.in(as_run).template from<as_::with_pack<decltype((as_site.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls), decltype((later(values)))>, decltype(values)>>(as_fold2.in(as_run).index).result())), decltype(values)>>(as_fold2.in(as_run).index))))>, decltype(values)>>(as_fold2.in(as_run))) : static_cast<void>(0)), ...); }
        }
      }
      {
        using as_value3_t = decltype((0));
        static constexpr as_::temporary<as_value3_t> as_value3{};
        static constexpr auto as_probe = [](auto as_it) -> decltype(static_cast<void>(as_it() + as_::never_made<as_::first<decltype((as_::awaited<decltype((later(values)))>()))..., int>>())) {};
        using as_value4_t = as_::taken<0, decltype(as_probe), as_::in_operator, as_::not_known, as_value3_t>;
        static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
        static constexpr auto as_apply = [](auto&& as_left, auto&& as_right) -> decltype(auto) { return (static_cast<decltype(as_left)>(as_left) + static_cast<decltype(as_right)>(as_right)); };
        using as_fold3_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold3_t> as_fold3{as_::extent(as_value4)};
        static constexpr auto as_calls2 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
        using as_site2_t = as_::each<as_::with_pack<as_::await_from<decltype(as_calls2), decltype((later(values)))>, decltype(values)>...>;
        static constexpr as_::temporary<as_site2_t> as_site2{as_::extent(as_fold3)};
        using as_value5_t = as_::each<as_::with_pack<decltype((as_site2.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls2), decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).result())), decltype(values)>...>;
        static constexpr as_::temporary<as_value5_t> as_value5{as_::extent(as_site2)};
        using as_partial_t = as_::fold_over<decltype(as_apply), decltype((as_value4.from(as_run))), decltype(as_value5.in(as_run))>;
        static constexpr as_::temporary<as_partial_t> as_partial{as_::extent(as_value5)};
        using as_value6_t = decltype((as_partial.in(as_run).result(as_apply, as_value4.from(as_run), as_value5.in(as_run))));
        static constexpr as_::temporary<as_value6_t> as_value6{as_::extent(as_partial)};
        using as_item2_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_value6.from(as_run))))>;
        static constexpr as_::temporary<as_item2_t> as_item2{as_::extent(as_value6)};
        static_assert(as_::reserve<packs_machine, 2, 0, as_item2.size, as_item2.alignment>::done);
      as_enter_2: as_::guard as_guard4{as_run, as_value3.member(as_run), as_run.past(1, -5)};
        as_::guard as_guard5{as_run, as_value4.member(as_run), as_run.past(1, -5)};
        as_::guard as_guard6{as_run, as_fold3.member(as_run), as_run.past(1, -5)};
        as_::guard as_guard7{as_run, as_value6.member(as_run), as_run.past(2, -5)};
        as_::guard as_guard8{as_run, as_item2.member(as_run), as_run.past(2, -5)};
        switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -5: default: goto as_yield_5; }
        as_guard4.arm(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{0});
        as_guard5.arm(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_::convert<as_value4_t>(as_value3.from(as_run))});
        as_guard6.arm(::new (as_fold3.at(as_run)) as_fold3_t);
        ::new (as_site2.at(as_run)) as_site2_t;
        ::new (as_value5.at(as_run)) as_value5_t;
        ::new (as_partial.at(as_run)) as_partial_t;
        for (; as_fold3.in(as_run).index != as_::count<decltype(values)...>; ++as_fold3.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold3.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site2.in(as_run).at(as_fold3.in(as_run).index)) as_::with_pack<as_::await_from<decltype(as_calls2), decltype((later(values)))>, decltype(values)>{later(values)}), as_site2.in(as_run).template built<as_::with_pack<as_::await_from<decltype(as_calls2), decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_1: { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold3.in(as_run).index ? static_cast<void>(as_test = as_site2.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls2), decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test || as_run.abandoning()) return as_run.leave(1);
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold3.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value5.in(as_run).at(as_fold3.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site2.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls2), decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).result())), decltype(values)>>{as_site2.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls2), decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).result()}), as_value5.in(as_run).template built<as_::with_pack<decltype((as_site2.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls2), decltype((later(values)))>, decltype(values)>>(as_fold3.in(as_run).index).result())), decltype(values)>>(as_fold3.in(as_run))) : static_cast<void>(0)), ...); }
          as_partial.in(as_run).advance(as_apply, as_value4.from(as_run), as_value5.in(as_run), as_fold3.in(as_run));
        }
        as_guard7.arm(::new (as_value6.at(as_run)) as_::cell<as_value6_t>{as_partial.in(as_run).result(as_apply, as_value4.from(as_run), as_value5.in(as_run))});
        as_guard8.arm(::new (as_item2.at(as_run)) as_::cell<as_item2_t>{t::text(as_value6.from(as_run))});
        as_run.give(as_item2.from(as_run)); return as_run.suspend(-5);
      as_yield_5: if (as_run.stops()) return as_run.finish();
      }
      {
        using as_flag_t = bool;
        static constexpr as_::temporary<as_flag_t> as_flag{};
        using as_fold4_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold4_t> as_fold4{as_::extent(as_flag)};
        using as_value7_t = as_::each<as_::with_pack<decltype((values > 1)), decltype(values)>...>;
        static constexpr as_::temporary<as_value7_t> as_value7{as_::extent(as_fold4)};
        static constexpr auto as_calls3 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
        using as_site3_t = as_::each<as_::with_pack<as_::await_from<decltype(as_calls3), decltype((later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>...>;
        static constexpr as_::temporary<as_site3_t> as_site3{as_::extent(as_value7)};
        using as_value8_t = as_::each<as_::with_pack<decltype((as_site3.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls3), decltype((later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result())), decltype(values)>...>;
        static constexpr as_::temporary<as_value8_t> as_value8{as_::extent(as_site3)};
        using as_flag2_t = bool;
        static constexpr as_::temporary<as_flag2_t> as_flag2{as_::extent(as_value8)};
        using as_value9_t = decltype((static_cast<bool>(as_flag.in(as_run))));
        static constexpr as_::temporary<as_value9_t> as_value9{as_::extent(as_flag2)};
        using as_item3_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_value9.from(as_run))))>;
        static constexpr as_::temporary<as_item3_t> as_item3{as_::extent(as_value9)};
        static_assert(as_::reserve<packs_machine, 3, 0, as_item3.size, as_item3.alignment>::done);
      as_enter_3: as_::guard as_guard9{as_run, as_fold4.member(as_run), as_run.past(2, -6)};
        as_::guard as_guard10{as_run, as_value9.member(as_run), as_run.past(3, -6)};
        as_::guard as_guard11{as_run, as_item3.member(as_run), as_run.past(3, -6)};
        switch (as_run.resume) { case -1: break; case 2: goto as_await_2; case -6: default: goto as_yield_6; }
        as_flag.in(as_run) = static_cast<bool>(false);
        as_guard9.arm(::new (as_fold4.at(as_run)) as_fold4_t);
        ::new (as_value7.at(as_run)) as_value7_t;
        ::new (as_site3.at(as_run)) as_site3_t;
        ::new (as_value8.at(as_run)) as_value8_t;
        for (; as_fold4.in(as_run).index != as_::count<decltype(values)...> && !as_flag.in(as_run); ++as_fold4.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value7.in(as_run).at(as_fold4.in(as_run).index)) as_::cell<as_::with_pack<decltype((values > 1)), decltype(values)>>{values > 1}), as_value7.in(as_run).template built<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site3.in(as_run).at(as_fold4.in(as_run).index)) as_::with_pack<as_::await_from<decltype(as_calls3), decltype((later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>{later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))}), as_site3.in(as_run).template built<as_::with_pack<as_::await_from<decltype(as_calls3), decltype((later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_2: { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(as_test = as_site3.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls3), decltype((later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test || as_run.abandoning()) return as_run.leave(2);
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value8.in(as_run).at(as_fold4.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site3.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls3), decltype((later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result())), decltype(values)>>{as_site3.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls3), decltype((later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result()}), as_value8.in(as_run).template built<as_::with_pack<decltype((as_site3.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls3), decltype((later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result())), decltype(values)>>(as_fold4.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(as_flag2.in(as_run) = static_cast<bool>(as_value8.in(as_run).template from<as_::with_pack<decltype((as_site3.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls3), decltype((later(as_value7.in(as_run).template from<as_::with_pack<decltype((values > 1)), decltype(values)>>(as_fold4.in(as_run).index))))>, decltype(values)>>(as_fold4.in(as_run).index).result())), decltype(values)>>(as_fold4.in(as_run).index))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold4.in(as_run).index ? static_cast<void>(as_flag.in(as_run) = as_flag2.in(as_run)) : static_cast<void>(0)), ...); }
        }
        as_guard10.arm(::new (as_value9.at(as_run)) as_::cell<as_value9_t>{static_cast<bool>(as_flag.in(as_run))});
        as_guard11.arm(::new (as_item3.at(as_run)) as_::cell<as_item3_t>{t::text(as_value9.from(as_run))});
        as_run.give(as_item3.from(as_run)); return as_run.suspend(-6);
      as_yield_6: if (as_run.stops()) return as_run.finish();
      }
      {
        using as_flag3_t = bool;
        static constexpr as_::temporary<as_flag3_t> as_flag3{};
        using as_fold5_t = as_::fold_cleanup;
        static constexpr as_::temporary<as_fold5_t> as_fold5{as_::extent(as_flag3)};
        using as_value10_t = as_::each<as_::with_pack<decltype((values < 2)), decltype(values)>...>;
        static constexpr as_::temporary<as_value10_t> as_value10{as_::extent(as_fold5)};
        static constexpr auto as_calls4 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
        using as_site4_t = as_::each<as_::with_pack<as_::await_from<decltype(as_calls4), decltype((later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>...>;
        static constexpr as_::temporary<as_site4_t> as_site4{as_::extent(as_value10)};
        using as_value11_t = as_::each<as_::with_pack<decltype((((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls4), decltype((later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result()))), decltype(values)>...>;
        static constexpr as_::temporary<as_value11_t> as_value11{as_::extent(as_site4)};
        using as_flag4_t = bool;
        static constexpr as_::temporary<as_flag4_t> as_flag4{as_::extent(as_value11)};
        using as_value12_t = decltype((static_cast<bool>(as_flag3.in(as_run))));
        static constexpr as_::temporary<as_value12_t> as_value12{as_::extent(as_flag4)};
        using as_item4_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_value12.from(as_run))))>;
        static constexpr as_::temporary<as_item4_t> as_item4{as_::extent(as_value12)};
        static_assert(as_::reserve<packs_machine, 4, 0, as_item4.size, as_item4.alignment>::done);
      as_enter_4: as_::guard as_guard12{as_run, as_fold5.member(as_run), as_run.past(3, -7)};
        as_::guard as_guard13{as_run, as_value12.member(as_run), as_run.past(4, -7)};
        as_::guard as_guard14{as_run, as_item4.member(as_run), as_run.past(4, -7)};
        switch (as_run.resume) { case -1: break; case 3: goto as_await_3; case -7: default: goto as_yield_7; }
        as_flag3.in(as_run) = static_cast<bool>(true);
        as_guard12.arm(::new (as_fold5.at(as_run)) as_fold5_t);
        ::new (as_value10.at(as_run)) as_value10_t;
        ::new (as_site4.at(as_run)) as_site4_t;
        ::new (as_value11.at(as_run)) as_value11_t;
        for (; as_fold5.in(as_run).index != as_::count<decltype(values)...> && as_flag3.in(as_run); ++as_fold5.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(static_cast<void>(say("test"))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value10.in(as_run).at(as_fold5.in(as_run).index)) as_::cell<as_::with_pack<decltype((values < 2)), decltype(values)>>{values < 2}), as_value10.in(as_run).template built<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site4.in(as_run).at(as_fold5.in(as_run).index)) as_::with_pack<as_::await_from<decltype(as_calls4), decltype((later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>{later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))}), as_site4.in(as_run).template built<as_::with_pack<as_::await_from<decltype(as_calls4), decltype((later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_3: { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(as_test = as_site4.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls4), decltype((later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test || as_run.abandoning()) return as_run.leave(3);
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value11.in(as_run).at(as_fold5.in(as_run).index)) as_::cell<as_::with_pack<decltype((((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls4), decltype((later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result()))), decltype(values)>>{((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls4), decltype((later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result())}), as_value11.in(as_run).template built<as_::with_pack<decltype((((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls4), decltype((later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result()))), decltype(values)>>(as_fold5.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(as_flag4.in(as_run) = static_cast<bool>(as_value11.in(as_run).template from<as_::with_pack<decltype((((void)0, as_site4.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls4), decltype((later(as_value10.in(as_run).template from<as_::with_pack<decltype((values < 2)), decltype(values)>>(as_fold5.in(as_run).index))))>, decltype(values)>>(as_fold5.in(as_run).index).result()))), decltype(values)>>(as_fold5.in(as_run).index))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold5.in(as_run).index ? static_cast<void>(as_flag3.in(as_run) = as_flag4.in(as_run)) : static_cast<void>(0)), ...); }
        }
        as_guard13.arm(::new (as_value12.at(as_run)) as_::cell<as_value12_t>{static_cast<bool>(as_flag3.in(as_run))});
        as_guard14.arm(::new (as_item4.at(as_run)) as_::cell<as_item4_t>{t::text(as_value12.from(as_run))});
        as_run.give(as_item4.from(as_run)); return as_run.suspend(-7);
      as_yield_7: if (as_run.stops()) return as_run.finish();
      }
      typedef int as_array[];
      static constexpr auto as_probe2 = [](auto... as_it) -> decltype(static_cast<void>(as_::bare<as_array>{7, as_it()...})) {};
      using as_pack = as_::types<decltype((as_::awaited<decltype((later(values)))>()))...>;
      using as_fold6_t = as_::fold_cleanup;
      static constexpr as_::temporary<as_fold6_t> as_fold6{};
      static constexpr auto as_calls5 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
      using as_site5_t = as_::each<as_::with_pack<as_::await_from<decltype(as_calls5), decltype((later(values)))>, decltype(values)>...>;
      static constexpr as_::temporary<as_site5_t> as_site5{as_::extent(as_fold6)};
      using as_value13_t = as_::each<as_::with_pack<decltype((as_site5.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls5), decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result())), decltype(values)>...>;
      static constexpr as_::temporary<as_value13_t> as_value13{as_::extent(as_site5)};
      using as_value14_t = as_::each<as_::with_pack<as_::taken<1, decltype(as_probe2), as_::in_list, as_::not_known, decltype((as_::awaited<decltype((later(values)))>())), as_pack>, decltype(values)>...>;
      static constexpr as_::temporary<as_value14_t> as_value14{as_::extent(as_value13)};
      typedef int as_array2[];
      typedef int as_list_t[as_::bound_of<decltype(as_array2{7, as_value14.in(as_run).template next<as_::with_pack<as_::taken<1, decltype(as_probe2), as_::in_list, as_::not_known, decltype((as_::awaited<decltype((later(values)))>())), as_pack>, decltype(values)>>()...})>];
      static constexpr as_::slot<as_list_t> as_list{as_::hoist<packs_machine, 5, as_list_t, 0>::offset};
      {
        static_assert(as_::reserve<packs_machine, 6, as_list.end, as_value14.size, as_value14.alignment>::done);
      as_enter_5: as_::guard as_guard15{as_run, as_fold6.member(as_run), as_run.past(4, -8)};
        if (as_run.resuming()) goto as_await_4;
        as_guard15.arm(::new (as_fold6.at(as_run)) as_fold6_t);
        ::new (as_site5.at(as_run)) as_site5_t;
        ::new (as_value13.at(as_run)) as_value13_t;
        ::new (as_value14.at(as_run)) as_value14_t;
        for (; as_fold6.in(as_run).index != as_::count<decltype(values)...>; ++as_fold6.in(as_run).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold6.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site5.in(as_run).at(as_fold6.in(as_run).index)) as_::with_pack<as_::await_from<decltype(as_calls5), decltype((later(values)))>, decltype(values)>{later(values)}), as_site5.in(as_run).template built<as_::with_pack<as_::await_from<decltype(as_calls5), decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run))) : static_cast<void>(0)), ...); }
        as_await_4: { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold6.in(as_run).index ? static_cast<void>(as_test = as_site5.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls5), decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test || as_run.abandoning()) return as_run.leave(4);
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold6.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value13.in(as_run).at(as_fold6.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site5.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls5), decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result())), decltype(values)>>{as_site5.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls5), decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result()}), as_value13.in(as_run).template built<as_::with_pack<decltype((as_site5.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls5), decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result())), decltype(values)>>(as_fold6.in(as_run))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold6.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value14.in(as_run).at(as_fold6.in(as_run).index)) as_::cell<as_::with_pack<as_::taken<1, decltype(as_probe2), as_::in_list, as_::not_known, decltype((as_::awaited<decltype((later(values)))>())), as_pack>, decltype(values)>>{as_::convert<as_::with_pack<as_::taken<1, decltype(as_probe2), as_::in_list, as_::not_known, decltype((as_::awaited<decltype((later(values)))>())), as_pack>, decltype(values)>>(as_value13.in(as_run).template from<as_::with_pack<decltype((as_site5.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls5), decltype((later(values)))>, decltype(values)>>(as_fold6.in(as_run).index).result())), decltype(values)>>(as_fold6.in(as_run).index))}), as_value14.in(as_run).template built<as_::with_pack<as_::taken<1, decltype(as_probe2), as_::in_list, as_::not_known, decltype((as_::awaited<decltype((later(values)))>())), as_pack>, decltype(values)>>(as_fold6.in(as_run))) : static_cast<void>(0)), ...); }
        }
        ::new (as_list.at(as_run)) as_::cell<as_list_t>{{7, as_value14.in(as_run).template next<as_::with_pack<as_::taken<1, decltype(as_probe2), as_::in_list, as_::not_known, decltype((as_::awaited<decltype((later(values)))>())), as_pack>, decltype(values)>>()...}};
      }
    as_enter_6: as_list_t& list = as_list.in(as_run);
      as_::guard as_guard16{as_run, as_list.member(as_run)}; if (as_run.resuming()) goto as_enter_16;
      typedef std::tuple<as_::by_value<decltype(values)>...> as_copies_t;
      static constexpr as_::slot<as_copies_t> as_copies{as_::hoist<packs_machine, 7, as_copies_t, as_list.end>::offset};
      ::new (as_copies.at(as_run)) as_copies_t{values...};
    as_enter_16: as_copies_t& copies = as_copies.in(as_run);
      as_::guard as_guard17{as_run, as_copies.member(as_run)};
      switch (as_run.resume) { case -1: break; case 5: case -8: goto as_enter_17; case -9: default: goto as_enter_18; }
    as_enter_17: if constexpr (sizeof...(Ts) == 3) {
        if (as_run.resuming()) goto as_enter_19;
        {
          static constexpr auto as_probe3 = [](auto... as_it) -> decltype(static_cast<void>(sum3(as_it()...))) {};
          using as_pack2 = as_::types<decltype((as_::awaited<decltype((later(values)))>()))...>;
          using as_fold7_t = as_::fold_cleanup;
          static constexpr as_::temporary<as_fold7_t> as_fold7{};
          static constexpr auto as_calls6 = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
          using as_site6_t = as_::each<as_::with_pack<as_::await_from<decltype(as_calls6), decltype((later(values)))>, decltype(values)>...>;
          static constexpr as_::temporary<as_site6_t> as_site6{as_::extent(as_fold7)};
          using as_value15_t = as_::each<as_::with_pack<decltype((as_site6.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls6), decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).result())), decltype(values)>...>;
          static constexpr as_::temporary<as_value15_t> as_value15{as_::extent(as_site6)};
          using as_value16_t = as_::each<as_::with_pack<as_::taken<2, decltype(as_probe3), as_::in_list, as_::known_by_value, decltype((as_::awaited<decltype((later(values)))>())), as_pack2>, decltype(values)>...>;
          static constexpr as_::temporary<as_value16_t> as_value16{as_::extent(as_value15)};
        as_enter_19: auto as_use = [&](auto&&... as_each) -> decltype(auto) { return sum3(static_cast<decltype(as_each)>(as_each)...); }; 
          using as_value17_t = decltype((as_value16.in(as_run).spread(as_use)));
          static constexpr as_::temporary<as_value17_t> as_value17{as_::extent(as_value16)};
          using as_item5_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_value17.from(as_run))))>;
          static constexpr as_::temporary<as_item5_t> as_item5{as_::extent(as_value17)};
          static_assert(as_::reserve<packs_machine, 8, as_copies.end, as_item5.size, as_item5.alignment>::done);
          as_::guard as_guard18{as_run, as_fold7.member(as_run), as_run.past(5, -8)};
          as_::guard as_guard19{as_run, as_value17.member(as_run), as_run.past(6, -8)};
          as_::guard as_guard20{as_run, as_item5.member(as_run), as_run.past(6, -8)};
          switch (as_run.resume) { case -1: break; case 5: goto as_await_5; case -8: default: goto as_yield_8; }
          as_guard18.arm(::new (as_fold7.at(as_run)) as_fold7_t);
          ::new (as_site6.at(as_run)) as_site6_t;
          ::new (as_value15.at(as_run)) as_value15_t;
          ::new (as_value16.at(as_run)) as_value16_t;
          for (; as_fold7.in(as_run).index != as_::count<decltype(values)...>; ++as_fold7.in(as_run).index) {
            { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold7.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_site6.in(as_run).at(as_fold7.in(as_run).index)) as_::with_pack<as_::await_from<decltype(as_calls6), decltype((later(values)))>, decltype(values)>{later(values)}), as_site6.in(as_run).template built<as_::with_pack<as_::await_from<decltype(as_calls6), decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run))) : static_cast<void>(0)), ...); }
          as_await_5: { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold7.in(as_run).index ? static_cast<void>(as_test = as_site6.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls6), decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).poll(as_run)) : static_cast<void>(0)), ...); }
            if (!as_test || as_run.abandoning()) return as_run.leave(5);
            { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold7.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value15.in(as_run).at(as_fold7.in(as_run).index)) as_::cell<as_::with_pack<decltype((as_site6.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls6), decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).result())), decltype(values)>>{as_site6.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls6), decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).result()}), as_value15.in(as_run).template built<as_::with_pack<decltype((as_site6.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls6), decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).result())), decltype(values)>>(as_fold7.in(as_run))) : static_cast<void>(0)), ...); }
            { unsigned as_pass = 0; ((as_::mention<decltype(values)>(), as_pass++ == as_fold7.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_value16.in(as_run).at(as_fold7.in(as_run).index)) as_::cell<as_::with_pack<as_::taken<2, decltype(as_probe3), as_::in_list, as_::known_by_value, decltype((as_::awaited<decltype((later(values)))>())), as_pack2>, decltype(values)>>{as_::convert<as_::with_pack<as_::taken<2, decltype(as_probe3), as_::in_list, as_::known_by_value, decltype((as_::awaited<decltype((later(values)))>())), as_pack2>, decltype(values)>>(as_value15.in(as_run).template from<as_::with_pack<decltype((as_site6.in(as_run).template in<as_::with_pack<as_::await_from<decltype(as_calls6), decltype((later(values)))>, decltype(values)>>(as_fold7.in(as_run).index).result())), decltype(values)>>(as_fold7.in(as_run).index))}), as_value16.in(as_run).template built<as_::with_pack<as_::taken<2, decltype(as_probe3), as_::in_list, as_::known_by_value, decltype((as_::awaited<decltype((later(values)))>())), as_pack2>, decltype(values)>>(as_fold7.in(as_run))) : static_cast<void>(0)), ...); }
          }
          as_guard19.arm(::new (as_value17.at(as_run)) as_::cell<as_value17_t>{as_value16.in(as_run).spread(as_use)});
          as_guard20.arm(::new (as_item5.at(as_run)) as_::cell<as_item5_t>{t::text(as_value17.from(as_run))});
          as_run.give(as_item5.from(as_run)); return as_run.suspend(-8);
        as_yield_8: if (as_run.stops()) return as_run.finish();
        }
      }
      {
        using as_value18_t = decltype((std::size(list)));
        static constexpr as_::temporary<as_value18_t> as_value18{};
        using as_value19_t = decltype((as_value18.from(as_run) + std::tuple_size_v<as_copies_t>));
        static constexpr as_::temporary<as_value19_t> as_value19{as_::extent(as_value18)};
        using as_item6_t = as_::yielded<as_::item<as_result>, decltype((t::text(as_value19.from(as_run))))>;
        static constexpr as_::temporary<as_item6_t> as_item6{as_::extent(as_value19)};
        static_assert(as_::reserve<packs_machine, 9, as_copies.end, as_item6.size, as_item6.alignment>::done);
      as_enter_18: as_::guard as_guard21{as_run, as_value18.member(as_run), as_run.past(6, -9)};
        as_::guard as_guard22{as_run, as_value19.member(as_run), as_run.past(6, -9)};
        as_::guard as_guard23{as_run, as_item6.member(as_run), as_run.past(6, -9)};
        if (as_run.resuming()) goto as_yield_9;
        as_guard21.arm(::new (as_value18.at(as_run)) as_::cell<as_value18_t>{std::size(list)});
        as_guard22.arm(::new (as_value19.at(as_run)) as_::cell<as_value19_t>{as_value18.from(as_run) + std::tuple_size_v<as_copies_t>});
        as_guard23.arm(::new (as_item6.at(as_run)) as_::cell<as_item6_t>{t::text(as_value19.from(as_run))});
        as_run.give(as_item6.from(as_run)); return as_run.suspend(-9);
      as_yield_9: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  struct packs_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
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
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 6; }
    static const char* name() { return "packs"; }
  };
  return as_::kick_off<as_result, packs_machine, decltype(values)...>(as_move_next, values...);
ASTREAM_V2_END }

template <std::size_t... Is> task<> indices(std::index_sequence<Is...> as_argument) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<>;
  using as_unnamed_t = decltype(as_argument);
  struct indices_machine {
    int state = -3;
    as_::current<as_result> current;
    as_unnamed_t as_argument;
    using as_fold_t = as_::fold_cleanup; union { as_::shown<as_fold_t> as_fold; };
    union { as_::each<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>...> as_site; };
    union { as_::each<as_::with_pack<decltype((as_site.template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold).index).result())), decltype(Is)>...> as_value; };
    union { as_::each<as_::with_pack<as_::discarded_value<decltype((say(as_value.template from<as_::with_pack<decltype((as_site.template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold).index).result())), decltype(Is)>>(as_::in(as_fold).index))))>, decltype(Is)>...> as_unused; };
    indices_machine(as_::given<decltype(as_argument)> as_argument) : as_argument(as_argument.take()) {}
    ~indices_machine() {}
    static constexpr as_::facts<void> astream_facts() { return {"indices", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      bool as_test = false;
      switch (state) { case -1: break; case 0: default: goto as_enter_0; }
      {
      as_enter_0: as_::guard as_guard{as_run, as_fold, as_run.past(0, -4)}; if (as_run.resuming()) goto as_await_0;
        as_guard.arm(::new (as_::at(as_fold)) as_fold_t);
        ::new (as_::at(as_site)) decltype(as_site);
        ::new (as_::at(as_value)) decltype(as_value);
        ::new (as_::at(as_unused)) decltype(as_unused);
        for (; as_::in(as_fold).index != as_::count<decltype(Is)...>; ++as_::in(as_fold).index) {
          { unsigned as_pass = 0; ((as_::mention<decltype(Is)>(), as_pass++ == as_::in(as_fold).index ? static_cast<void>(static_cast<void>(::new (as_site.at(as_::in(as_fold).index)) as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>{later(Is)}), as_site.template built<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold))) : static_cast<void>(0)), ...); }
        as_await_0: { unsigned as_pass = 0; ((as_::mention<decltype(Is)>(), as_pass++ == as_::in(as_fold).index ? static_cast<void>(as_test = as_site.template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold).index).poll(as_run)) : static_cast<void>(0)), ...); }
          if (!as_test || as_run.abandoning()) return as_run.leave(0);
          { unsigned as_pass = 0; ((as_::mention<decltype(Is)>(), as_pass++ == as_::in(as_fold).index ? static_cast<void>(static_cast<void>(::new (as_value.at(as_::in(as_fold).index)) as_::cell<as_::with_pack<decltype((as_site.template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold).index).result())), decltype(Is)>>{as_site.template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold).index).result()}), as_value.template built<as_::with_pack<decltype((as_site.template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold).index).result())), decltype(Is)>>(as_::in(as_fold))) : static_cast<void>(0)), ...); }
          { unsigned as_pass = 0; ((as_::mention<decltype(Is)>(), as_pass++ == as_::in(as_fold).index ? static_cast<void>(static_cast<void>(::new (as_unused.at(as_::in(as_fold).index)) as_::with_pack<as_::discarded_value<decltype((say(as_value.template from<as_::with_pack<decltype((as_site.template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold).index).result())), decltype(Is)>>(as_::in(as_fold).index))))>, decltype(Is)>([&]() -> decltype(auto) { return (say(as_value.template from<as_::with_pack<decltype((as_site.template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold).index).result())), decltype(Is)>>(as_::in(as_fold).index))); })), as_unused.template built<as_::with_pack<as_::discarded_value<decltype((say(as_value.template from<as_::with_pack<decltype((as_site.template in<as_::with_pack<as_::await<decltype((later(Is)))>, decltype(Is)>>(as_::in(as_fold).index).result())), decltype(Is)>>(as_::in(as_fold).index))))>, decltype(Is)>>(as_::in(as_fold))) : static_cast<void>(0)), ...); }
        }
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, indices_machine, decltype(as_argument)>(as_argument);
ASTREAM_V2_END }

t::movable made_from(const noisy& source, int) { return t::movable(source.name + " element"); }
t::later<t::movable> refused() { throw std::runtime_error("refused"); }

// As in Clang's coroutines, an element is destroyed after the temporaries that it was made from.
template <class T> enumerable<int> half_built(T n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct half_built_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; case 0: goto as_enter_0; case -4: default: goto as_enter_1; }
    {
      typedef t::movable as_array[];
      using as_value_t = decltype((n > 0));
      static constexpr as_::temporary<as_value_t> as_value{};
      using as_flag_t = bool;
      static constexpr as_::temporary<as_flag_t> as_flag{as_::extent(as_value)};
      using as_value2_t = decltype((noisy("first")));
      static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_flag)};
      using as_value3_t = decltype((as_flag.in(as_run) ? made_from(as_value2.from(as_run), 1) : t::movable("")));
      static constexpr as_::temporary<as_value3_t> as_value3{as_::extent(as_value2)};
      static constexpr auto as_probe = [](auto as_it) -> decltype(static_cast<void>(as_::bare<as_array>{as_it(), as_::awaited<decltype((refused()))>()})) {};
      using as_value4_t = as_::taken<0, decltype(as_probe), as_::in_list, as_::not_known, as_value3_t>;
      static constexpr as_::temporary<as_value4_t> as_value4{as_::extent(as_value3)};
      using as_site_t = as_::await<decltype((refused()))>;
      static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value4)};
      typedef t::movable as_array2[];
      typedef t::movable as_both_t[as_::bound_of<decltype(as_array2{as_value4.from(as_run), as_site.in(as_run).result()})>];
      static constexpr as_::slot<as_both_t> as_both{as_::hoist<half_built_machine, 0, as_both_t, 0>::offset};
      {
        static_assert(as_::reserve<half_built_machine, 1, as_both.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0: as_::guard as_guard3{as_run, as_value3.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard4{as_run, as_value4.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard{as_run, as_value.member(as_run), as_run.past(0, -4)};
        as_::guard as_guard2{as_run, as_value2.member(as_run), as_run.past(0, -4) && as_flag.in(as_run)};
        if (as_run.resuming()) goto as_await_0;
        as_guard.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{n > 0});
        as_flag.in(as_run) = static_cast<bool>(as_value.from(as_run));
        if (as_flag.in(as_run)) {
          as_guard2.arm(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{noisy("first")});
        }
        as_guard3.arm(::new (as_value3.at(as_run)) as_::cell<as_value3_t>{as_flag.in(as_run) ? made_from(as_value2.from(as_run), 1) : t::movable("")});
        as_guard4.arm(::new (as_value4.at(as_run)) as_::cell<as_value4_t>{as_::convert<as_value4_t>(as_value3.from(as_run))});
        ::new (as_site.at(as_run)) as_site_t{refused()};
      as_await_0: if (as_::awaiting as_await{as_run, as_site.member(as_run)})
          ::new (as_both.at(as_run)) as_::cell<as_both_t>{{as_value4.from(as_run), as_site.in(as_run).result()}};
        else return as_run.leave(0);
      }
    as_enter_1: as_both_t& both = as_both.in(as_run);
      as_::guard as_guard6{as_run, as_both.member(as_run)}; if (as_run.resuming()) goto as_enter_3;
      {
        using as_value5_t = decltype((std::size(both)));
        static constexpr as_::temporary<as_value5_t> as_value5{};
        static_assert(as_::reserve<half_built_machine, 2, as_both.end, as_value5.size, as_value5.alignment>::done);
      as_enter_3: as_::guard as_guard7{as_run, as_value5.member(as_run), as_run.past(1, -4)};
        if (as_run.resuming()) goto as_yield_4;
        as_guard7.arm(::new (as_value5.at(as_run)) as_::cell<as_value5_t>{std::size(both)});
        as_run.give(static_cast<int>(as_value5.from(as_run))); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  struct half_built_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<half_built_machine, 0> both;
      as_::member<half_built_machine, 1> as_temporaries;
      as_::member<half_built_machine, 2> as_temporaries2;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<half_built_machine, 1>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "half_built"; }
  };
  return as_::kick_off<as_result, half_built_machine, decltype(n)>(as_move_next, n);
ASTREAM_V2_END }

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

  auto generic = [] (auto first, auto... rest) -> enumerable<int> {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct lambda_machine;
    auto as_move_next = [](as_::run<as_result>& as_run, decltype(first)&& first, decltype(rest)&&... rest) ASTREAM_FUSE -> as_::step {
      switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
      {
        typedef as_::decay<decltype((first))> as_kept_t;
        static constexpr as_::slot<as_kept_t> as_kept{as_::hoist<lambda_machine, 0, as_kept_t, 0>::offset};
        ::new (as_kept.at(as_run)) as_::cell<as_kept_t>{first};
      as_enter_0: as_kept_t& kept = as_kept.in(as_run);
        as_::guard as_guard{as_run, as_kept.member(as_run)}; if (as_run.resuming()) goto as_enter_1;
        {
          using as_fold_t = as_::fold_cleanup;
          static constexpr as_::temporary<as_fold_t> as_fold{};
          using as_item_t = as_::each<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((kept + rest))>, decltype(rest)>...>;
          static constexpr as_::temporary<as_item_t> as_item{as_::extent(as_fold)};
          static_assert(as_::reserve<lambda_machine, 1, as_kept.end, as_item.size, as_item.alignment>::done);
        as_enter_1: as_::guard as_guard2{as_run, as_fold.member(as_run), as_run.past(0, -4)};
          if (as_run.resuming()) goto as_yield_4;
          as_guard2.arm(::new (as_fold.at(as_run)) as_fold_t);
          ::new (as_item.at(as_run)) as_item_t;
          for (; as_fold.in(as_run).index != as_::count<decltype(rest)...>; ++as_fold.in(as_run).index) {
            { unsigned as_pass = 0; ((as_::mention<decltype(rest)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(static_cast<void>(::new (as_item.in(as_run).at(as_fold.in(as_run).index)) as_::cell<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((kept + rest))>, decltype(rest)>>{kept + rest}), as_item.in(as_run).template built<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((kept + rest))>, decltype(rest)>>(as_fold.in(as_run))) : static_cast<void>(0)), ...); }
            { unsigned as_pass = 0; ((as_::mention<decltype(rest)>(), as_pass++ == as_fold.in(as_run).index ? static_cast<void>(as_run.give(as_item.in(as_run).template from<as_::with_pack<as_::yielded<as_::item<as_result>, decltype((kept + rest))>, decltype(rest)>>(as_fold.in(as_run).index))) : static_cast<void>(0)), ...); }
            return as_run.suspend(-4);
          as_yield_4: if (as_run.stops()) return as_run.finish();
          }
        }
        return as_run.fall_off();
      }
    };
    struct lambda_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<lambda_machine, 0> kept;
        as_::member<lambda_machine, 1> as_temporaries;
      };
      as_::unbuilt<as_locals> locals;
      using astream_waits = as_::waits<lambda_machine>;
      static constexpr int yields() { return 1; }
      static const char* name() { return "operator()"; }
    };
    return as_::kick_off<as_result, lambda_machine, decltype(first), decltype(rest)...>(as_move_next, first, rest...);
  ASTREAM_V2_END };
  t::drain(generic(1, 2, 3));
}
