// A marked function means the same wherever it stands.
#include "trace.hpp"

#include <cstdint>

using astream::enumerable;
using t::say;

#pragma pack(push, 1)
enumerable<int> packed(char first) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct packed_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(first)&& first) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<packed_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        struct header {
    char kind;
    int size;
  };
        typedef char as_kind_t;
        static constexpr as_::slot<as_kind_t> as_kind{as_::hoist<packed_machine, 1, as_kind_t, as_native.end>::offset};
        as_kind.in(as_run) = first;
      as_enter_0: as_kind_t& kind = as_kind.in(as_run); if (as_run.resuming()) goto as_enter_1;
        typedef long double as_wide_t;
        static constexpr as_::slot<as_wide_t> as_wide{as_::hoist<packed_machine, 2, as_wide_t, as_kind.end>::offset};
        as_wide.in(as_run) = 1;
      as_enter_1: as_wide_t& wide = as_wide.in(as_run);
        switch (as_run.resume) { case -1: break; case -4: goto as_yield_4; case -5: default: goto as_yield_5; }
        {
          as_run.give(sizeof(header)); { as_run.suspend(-4); goto as_suspended; }
        as_yield_4: if (as_run.stops()) co_return;
        }
        {
          as_run.give(reinterpret_cast<std::uintptr_t>(&wide) % alignof(long double) + kind);
          { as_run.suspend(-5); goto as_suspended; }
        as_yield_5: if (as_run.stops()) co_return;
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
#pragma pack(push)
#pragma pack()
  struct packed_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<packed_machine, 0> as_native;
      as_::member<packed_machine, 1> kind;
      as_::member<packed_machine, 2> wide;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 2; }
    static const char* name() { return "packed"; }
  };
#pragma pack(pop)
  return as_::kick_off<as_result, packed_machine, decltype(first)>(as_::native(as_move_next), first);
ASTREAM_V2_END }
struct record {
  char kind;
  int size;
  enumerable<int> fields() const {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct fields_machine;
    auto as_move_next = [this](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<fields_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
        {
          typedef double as_wide_t;
          static constexpr as_::slot<as_wide_t> as_wide{as_::hoist<fields_machine, 1, as_wide_t, as_native.end>::offset};
          as_wide.in(as_run) = size;
        as_enter_0: as_wide_t& wide = as_wide.in(as_run);
          switch (as_run.resume) { case -1: break; case -4: goto as_yield_4; case -5: default: goto as_yield_5; }
          {
            as_run.give(sizeof(record)); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
          {
            as_run.give(reinterpret_cast<std::uintptr_t>(&wide) % alignof(double));
            { as_run.suspend(-5); goto as_suspended; }
          as_yield_5: if (as_run.stops()) co_return;
          }
          { as_run.fall_off(); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
#pragma pack(push)
#pragma pack()
    struct fields_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<fields_machine, 0> as_native;
        as_::member<fields_machine, 1> wide;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 2; }
      static const char* name() { return "fields"; }
    };
#pragma pack(pop)
    return as_::kick_off<as_result, fields_machine>(as_::native(as_move_next));
  ASTREAM_V2_END }
};
#pragma pack(pop)

template <class T> void generic_in_template(T first) {
  auto pair = [&] (auto second) -> enumerable<int> {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct lambda_machine;
    auto as_move_next = [&](as_::native_run<as_result>& as_run, decltype(second)&& second) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<lambda_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
        {
          typedef std::string as_kept_t;
          static constexpr as_::slot<as_kept_t> as_kept{as_::hoist<lambda_machine, 1, as_kept_t, as_native.end>::offset};
          ::new (as_kept.at(as_run)) as_::cell<as_kept_t>{"kept"};
        as_enter_0: as_kept_t& kept = as_kept.in(as_run);
          as_::guard as_guard{as_run, as_kept.member(as_run)};
          switch (as_run.resume) { case -1: break; case -4: goto as_yield_4; case -5: default: goto as_enter_2; }
          {
            as_run.give(first); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
          {
            static constexpr auto as_probe = [](auto as_it) -> decltype(static_cast<void>(as_it() + kept.size())) {};
            using as_value_t = as_::taken<0, decltype(as_probe), as_::in_operator, as_::not_known, decltype((second))>;
            static constexpr as_::temporary<as_value_t> as_value{};
            using as_value2_t = decltype((kept.size()));
            static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
            using as_item_t = as_::yielded<as_::item<as_result>, decltype((as_value.from(as_run) + as_value2.from(as_run)))>;
            static constexpr as_::temporary<as_item_t> as_item{as_::extent(as_value2)};
            static_assert(as_::reserve<lambda_machine, 2, as_kept.end, as_item.size, as_item.alignment>::done);
          as_enter_2: as_::guard as_guard2{as_run, as_value.member(as_run), as_run.past(0, -5)};
            as_::guard as_guard3{as_run, as_item.member(as_run), as_run.past(0, -5)};
            if (as_run.resuming()) goto as_yield_5;
            as_guard2.arm(::new (as_value.at(as_run)) as_::cell<as_value_t>{as_::convert<as_value_t>(second)});
            ::new (as_value2.at(as_run)) as_::cell<as_value2_t>{kept.size()};
            as_guard3.arm(::new (as_item.at(as_run)) as_::cell<as_item_t>{as_value.from(as_run) + as_value2.from(as_run)});
            as_run.give(as_item.from(as_run)); { as_run.suspend(-5); goto as_suspended; }
          as_yield_5: if (as_run.stops()) co_return;
          }
          { as_run.fall_off(); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
    struct lambda_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<lambda_machine, 0> as_native;
        as_::member<lambda_machine, 1> kept;
        as_::member<lambda_machine, 2> as_temporaries;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 2; }
      static const char* name() { return "operator()"; }
    };
    return as_::kick_off<as_result, lambda_machine, decltype(second)>(as_::native(as_move_next), second);
  ASTREAM_V2_END };
  t::drain(pair(2));
  auto outer = [](auto only) {
    auto inner = [] (int given) -> enumerable<int> {
      ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
      struct lambda_machine;
      auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(given)&& given) -> as_::native_frame<as_result> {
        static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<lambda_machine, 0, as_::native_run<as_result>, 0>::offset};
        for (;;) {
          switch (as_run.resume) { case -1: break; case -4: default: goto as_yield_4; }
          {
            {
              as_run.give(given); { as_run.suspend(-4); goto as_suspended; }
            as_yield_4: if (as_run.stops()) co_return;
            }
            { as_run.fall_off(); co_return; }
          }
        as_suspended: co_await as_run.next_call(); }
      };
      struct lambda_machine {
        int state = -3;
        bool disposeMode = false;
        as_::current<as_result> current;
        union as_locals {
          as_::member<lambda_machine, 0> as_native;
        };
        as_::unbuilt<as_locals> locals;
        static constexpr int yields() { return 1; }
        static const char* name() { return "operator()"; }
      };
      return as_::kick_off<as_result, lambda_machine, decltype(given)>(as_::native(as_move_next), given);
    ASTREAM_V2_END };
    t::drain(inner(only));
  };
  outer(3);
}

template <class... Ts> void one_of_a_pack(Ts... all) {
  (t::drain([all] () -> enumerable<int> {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct lambda_machine;
    auto as_move_next = [all](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<lambda_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; case -4: default: goto as_yield_4; }
        {
          {
            as_run.give(all); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
          { as_run.fall_off(); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
    struct lambda_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<lambda_machine, 0> as_native;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 1; }
      static const char* name() { return "operator()"; }
    };
    return as_::kick_off<as_result, lambda_machine>(as_::native(as_move_next));
  ASTREAM_V2_END }()), ...);
}

struct defaults {
  std::function<enumerable<int>()> member = [] () -> enumerable<int> {
    ASTREAM_V2_BEGIN_DEFERRED namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct lambda_machine;
    auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<lambda_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; case -4: default: goto as_yield_4; }
        {
          {
            as_run.give(4); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
          { as_run.fall_off(); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
    struct lambda_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<lambda_machine, 0> as_native;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 1; }
      static const char* name() { return "operator()"; }
    };
    return as_::kick_off<as_result, lambda_machine>(as_::native(as_move_next));
  ASTREAM_V2_END_DEFERRED };
  static void use(enumerable<int> (*make)() = [] () -> enumerable<int> {
    ASTREAM_V2_BEGIN_DEFERRED namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct lambda_machine;
    auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<lambda_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; case -4: default: goto as_yield_4; }
        {
          {
            as_run.give(5); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
          { as_run.fall_off(); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
    struct lambda_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<lambda_machine, 0> as_native;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 1; }
      static const char* name() { return "operator()"; }
    };
    return as_::kick_off<as_result, lambda_machine>(as_::native(as_move_next));
  ASTREAM_V2_END_DEFERRED }) {
    t::drain(make());
  }
};

int main() {
  t::drain(packed(0));
  const record first{};
  t::drain(first.fields());
  generic_in_template(1);
  [](auto first) {
    auto inner = [] (auto given) -> enumerable<int> {
      ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
      struct lambda_machine;
      auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(given)&& given) -> as_::native_frame<as_result> {
        static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<lambda_machine, 0, as_::native_run<as_result>, 0>::offset};
        for (;;) {
          switch (as_run.resume) { case -1: break; case -4: default: goto as_yield_4; }
          {
            {
              as_run.give(given); { as_run.suspend(-4); goto as_suspended; }
            as_yield_4: if (as_run.stops()) co_return;
            }
            { as_run.fall_off(); co_return; }
          }
        as_suspended: co_await as_run.next_call(); }
      };
      struct lambda_machine {
        int state = -3;
        bool disposeMode = false;
        as_::current<as_result> current;
        union as_locals {
          as_::member<lambda_machine, 0> as_native;
        };
        as_::unbuilt<as_locals> locals;
        static constexpr int yields() { return 1; }
        static const char* name() { return "operator()"; }
      };
      return as_::kick_off<as_result, lambda_machine, decltype(given)>(as_::native(as_move_next), given);
    ASTREAM_V2_END };
    t::drain(inner(first));
  }(6);
  one_of_a_pack(7, 8);
  t::drain(defaults().member());
  defaults::use();
}
