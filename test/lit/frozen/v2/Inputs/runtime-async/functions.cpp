// Members, lambdas and statements of every kind.
#include "trace.hpp"

#include <vector>

using astream::enumerable;
using astream::task;
using t::later;
using t::noisy;
using t::say;

namespace {

class shelf {
public:
  virtual ~shelf() = default;
  virtual enumerable<int> all() const {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct all_machine;
    auto as_move_next = [this](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<all_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; case -4: default: goto as_enter_0; }
        {
          {
            using as_range_t = decltype((items_))&&;
            static constexpr as_::slot<as_range_t> as_range{as_::hoist<all_machine, 1, as_range_t, as_native.end>::offset};
            ::new (as_range.at(as_run)) as_::cell<as_range_t>{items_};
            using as_rest_t = as_::iterators<decltype(as_range.in(as_run).begin()), decltype(as_range.in(as_run).end())>;
            static constexpr as_::slot<as_rest_t> as_rest{as_::hoist<all_machine, 2, as_rest_t, as_range.end>::offset};
            ::new (as_rest.at(as_run)) as_rest_t{as_range.in(as_run).begin(), as_range.in(as_run).end()};
            for (; as_rest.in(as_run).next != as_rest.in(as_run).last; ++as_rest.in(as_run).next) {
              typedef int as_n_t;
              static constexpr as_::slot<as_n_t> as_n{as_::hoist<all_machine, 3, as_n_t, as_rest.end>::offset};
              as_n.in(as_run) = *as_rest.in(as_run).next;
            as_enter_0: as_n_t& n = as_n.in(as_run); if (as_run.resuming()) goto as_yield_4;
              {
                {
                  as_run.give(scaled(n)); { as_run.suspend(-4); goto as_suspended; }
                as_yield_4: if (as_run.stops()) co_return;
                }
              }
            }
          }
          { as_run.fall_off(); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
    struct all_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<all_machine, 0> as_native;
        as_::member<all_machine, 1> as_range;
        as_::member<all_machine, 2> as_rest;
        as_::member<all_machine, 3> n;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 1; }
      static const char* name() { return "all"; }
    };
    return as_::kick_off<as_result, all_machine>(as_::native(as_move_next));
  ASTREAM_V2_END }
  operator enumerable<int>() {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct operator_machine;
    auto as_move_next = [this](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<operator_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; case -4: default: goto as_yield_4; }
        {
          {
            as_run.give(0); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
          { as_run.fall_off(); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
    struct operator_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<operator_machine, 0> as_native;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 1; }
      static const char* name() { return "operator enumerable"; }
    };
    return as_::kick_off<as_result, operator_machine>(as_::native(as_move_next));
  ASTREAM_V2_END }
  auto operator()(int n) && noexcept -> task<int> {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
    struct operator_machine;
    auto as_move_next = [this](as_::native_run<as_result>& as_run, decltype(n)&& n) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<operator_machine, 0, as_::native_run<as_result>, 0>::offset};
      {
        { as_run.give(n + items_[0]); co_return; }
      }
    };
    struct operator_machine {
      int state = -3;
      as_::current<as_result> current;
      union as_locals {
        as_::member<operator_machine, 0> as_native;
      };
      as_::unbuilt<as_locals> locals;
      static const char* name() { return "operator()"; }
    };
    return as_::kick_off<as_result, operator_machine, decltype(n)>(as_::native(as_move_next), n);
  ASTREAM_V2_END }
  [[nodiscard, ]] static task<int> limit();
  auto reader() {
    return [this] (std::size_t i) -> task<int> {
      ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
      struct lambda_machine;
      auto as_move_next = [this](as_::native_run<as_result>& as_run, decltype(i)&& i) -> as_::native_frame<as_result> {
        static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<lambda_machine, 0, as_::native_run<as_result>, 0>::offset};
        {
          { as_run.give(co_await later(items_[i])); co_return; }
        }
      };
      struct lambda_machine {
        int state = -3;
        as_::current<as_result> current;
        union as_locals {
          as_::member<lambda_machine, 0> as_native;
        };
        as_::unbuilt<as_locals> locals;
        static const char* name() { return "operator()"; }
      };
      return as_::kick_off<as_result, lambda_machine, decltype(i)>(as_::native(as_move_next), i);
    ASTREAM_V2_END };
  }

private:
  struct secret {
    int factor = 2;
  };
  int scaled(int n) const { return n * secret().factor; }

  std::vector<int> items_{1, 2};
};
task<int> shelf::limit() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct limit_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<limit_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      secret hidden;
      { as_run.give(co_await later(hidden.factor)); co_return; }
    }
  };
  struct limit_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<limit_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "limit"; }
  };
  return as_::kick_off<as_result, limit_machine>(as_::native(as_move_next));
ASTREAM_V2_END }

struct tall_shelf final : shelf {
  enumerable<int> all() const override {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct all_machine;
    auto as_move_next = [this](as_::native_run<as_result>& as_run) -> as_::native_frame<as_result> {
      static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<all_machine, 0, as_::native_run<as_result>, 0>::offset};
      for (;;) {
        switch (as_run.resume) { case -1: break; case -4: default: goto as_yield_4; }
        {
          {
            as_run.give(9); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
          { as_run.fall_off(); co_return; }
        }
      as_suspended: co_await as_run.next_call(); }
    };
    struct all_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      union as_locals {
        as_::member<all_machine, 0> as_native;
      };
      as_::unbuilt<as_locals> locals;
      static constexpr int yields() { return 1; }
      static const char* name() { return "all"; }
    };
    return as_::kick_off<as_result, all_machine>(as_::native(as_move_next));
  ASTREAM_V2_END }
};

task<int> guarded(bool fail) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct guarded_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(fail)&& fail) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<guarded_machine, 0, as_::native_run<as_result>, 0>::offset};
    {
      try {
  noisy local("local");
  { as_run.give(fail ? co_await t::fail("failed") : 1); co_return; }
} catch (const std::exception& error) {
  say(error.what());
  { as_run.give(2); co_return; }
}
    }
    { as_run.fall_off(); co_return; }
  };
  struct guarded_machine {
    int state = -3;
    as_::current<as_result> current;
    union as_locals {
      as_::member<guarded_machine, 0> as_native;
    };
    as_::unbuilt<as_locals> locals;
    static const char* name() { return "guarded"; }
  };
  return as_::kick_off<as_result, guarded_machine, decltype(fail)>(as_::native(as_move_next), fail);
ASTREAM_V2_END }

enumerable<int> nested(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct nested_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(n)&& n) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<nested_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        static constexpr const int base = 10;
        typedef std::string as_name_t;
        static constexpr as_::slot<as_name_t> as_name{as_::hoist<nested_machine, 1, as_name_t, as_native.end>::offset};
        ::new (as_name.at(as_run)) as_::cell<as_name_t>{"name"};
      as_enter_0: as_name_t& name = as_name.in(as_run);
        as_::guard as_guard{as_run, as_name.member(as_run)};
        auto as_make = [&] { return [&, n]  (int k) -> task<int> {
    ASTREAM_V2_BEGIN namespace as1_ = ::astream::detail::v2; using as1_result = task<int>;
    struct lambda_machine;
    auto as1_move_next = [&, n](as1_::native_run<as1_result>& as1_run, decltype(k)&& k) -> as1_::native_frame<as1_result> {
      static constexpr as1_::slot<as1_::native_run<as1_result>> as1_native{as1_::hoist<lambda_machine, 0, as1_::native_run<as1_result>, 0>::offset};
      {
        auto innermost = [=]  () -> task<int> {
      ASTREAM_V2_BEGIN namespace as2_ = ::astream::detail::v2; using as2_result = task<int>;
      struct lambda_machine;
      auto as2_move_next = [=](as2_::native_run<as2_result>& as2_run) -> as2_::native_frame<as2_result> {
        static constexpr as2_::slot<as2_::native_run<as2_result>> as2_native{as2_::hoist<lambda_machine, 0, as2_::native_run<as2_result>, 0>::offset};
        {
          { as2_run.give(base + k + n); co_return; }
        }
      };
      struct lambda_machine {
        int state = -3;
        as2_::current<as2_result> current;
        union as2_locals {
          as2_::member<lambda_machine, 0> as2_native;
        };
        as2_::unbuilt<as2_locals> locals;
        static const char* name() { return "operator()"; }
      };
      return as2_::kick_off<as2_result, lambda_machine>(as2_::native(as2_move_next));
    ASTREAM_V2_END };
        as_name_t copy = name;
        { as1_run.give(co_await innermost() + static_cast<int>(copy.size())); co_return; }
      }
    };
    struct lambda_machine {
      int state = -3;
      as1_::current<as1_result> current;
      union as1_locals {
        as1_::member<lambda_machine, 0> as1_native;
      };
      as1_::unbuilt<as1_locals> locals;
      static const char* name() { return "operator()"; }
    };
    return as1_::kick_off<as1_result, lambda_machine, decltype(k)>(as1_::native(as1_move_next), k);
  ASTREAM_V2_END }; };
        if (as_run.resuming()) goto as_enter_1;
        typedef as_::decay<decltype((as_make()))> as_inner_t;
        static constexpr as_::slot<as_inner_t> as_inner{as_::hoist<nested_machine, 2, as_inner_t, as_name.end>::offset};
        ::new (as_inner.at(as_run)) as_::cell<as_inner_t>{as_make()};
      as_enter_1: as_inner_t& inner = as_inner.in(as_run);
        switch (as_run.resume) { case -1: break; case -4: goto as_enter_2; case -5: default: goto as_enter_3; }
        struct helper {
     static task<int> twice(int k) {
      ASTREAM_V2_BEGIN namespace as1_ = ::astream::detail::v2; using as1_result = task<int>;
      struct twice_machine;
      auto as1_move_next = [](as1_::native_run<as1_result>& as1_run, decltype(k)&& k) -> as1_::native_frame<as1_result> {
        static constexpr as1_::slot<as1_::native_run<as1_result>> as1_native{as1_::hoist<twice_machine, 0, as1_::native_run<as1_result>, 0>::offset};
        {
          { as1_run.give(2 * k); co_return; }
        }
      };
      struct twice_machine {
        int state = -3;
        as1_::current<as1_result> current;
        union as1_locals {
          as1_::member<twice_machine, 0> as1_native;
        };
        as1_::unbuilt<as1_locals> locals;
        static const char* name() { return "twice"; }
      };
      return as1_::kick_off<as1_result, twice_machine, decltype(k)>(as1_::native(as1_move_next), k);
    ASTREAM_V2_END }
  };
        {
          using as_site_t = as_::await<decltype((inner(1)))>;
          static constexpr as_::temporary<as_site_t> as_site{};
          static_assert(as_::reserve<nested_machine, 3, as_inner.end, as_site.size, as_site.alignment>::done);
        as_enter_2: as_::guard as_guard2{as_run, as_site.member(as_run), as_run.past(0, -4)};
          if (as_run.resuming()) goto as_yield_4;
          as_guard2.arm(::new (as_site.at(as_run)) as_site_t{inner(1)});
          co_await as_run.until([&] { return as_site.in(as_run).poll(as_run); });
          if (as_run.abandoning()) co_return;
          as_run.give(as_site.in(as_run).result()); { as_run.suspend(-4); goto as_suspended; }
        as_yield_4: if (as_run.stops()) co_return;
        }
        {
          using as_site2_t = as_::await<decltype((helper::twice(n)))>;
          static constexpr as_::temporary<as_site2_t> as_site2{};
          static_assert(as_::reserve<nested_machine, 4, as_inner.end, as_site2.size, as_site2.alignment>::done);
        as_enter_3: as_::guard as_guard3{as_run, as_site2.member(as_run), as_run.past(0, -5)};
          if (as_run.resuming()) goto as_yield_5;
          as_guard3.arm(::new (as_site2.at(as_run)) as_site2_t{helper::twice(n)});
          co_await as_run.until([&] { return as_site2.in(as_run).poll(as_run); });
          if (as_run.abandoning()) co_return;
          as_run.give(as_site2.in(as_run).result()); { as_run.suspend(-5); goto as_suspended; }
        as_yield_5: if (as_run.stops()) co_return;
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
  struct nested_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<nested_machine, 0> as_native;
      as_::member<nested_machine, 1> name;
      as_::member<nested_machine, 2> inner;
      as_::member<nested_machine, 3> as_temporaries;
      as_::member<nested_machine, 4> as_temporaries2;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 2; }
    static const char* name() { return "nested"; }
  };
  return as_::kick_off<as_result, nested_machine, decltype(n)>(as_::native(as_move_next), n);
ASTREAM_V2_END }

enumerable<int> jumps(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct jumps_machine;
  auto as_move_next = [](as_::native_run<as_result>& as_run, decltype(n)&& n) -> as_::native_frame<as_result> {
    static constexpr as_::slot<as_::native_run<as_result>> as_native{as_::hoist<jumps_machine, 0, as_::native_run<as_result>, 0>::offset};
    for (;;) {
      switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
      {
        again:;
        typedef noisy as_pass2_t;
        static constexpr as_::slot<as_pass2_t> as_pass2{as_::hoist<jumps_machine, 1, as_pass2_t, as_native.end>::offset};
        ::new (as_pass2.at(as_run)) as_pass2_t("pass");
      as_enter_0: as_pass2_t& pass = as_pass2.in(as_run);
        as_::guard as_guard{as_run, as_pass2.member(as_run)};
        switch (as_run.resume) {
          case -1: break; case -4: goto as_yield_4; case -5: goto as_yield_5; case -6: goto as_enter_3;
          case -7: goto as_yield_7; case -8: goto as_yield_8; case -9: default: goto as_enter_6;
        }
        if (n == 0) {
          {
            as_run.give(100); { as_run.suspend(-4); goto as_suspended; }
          as_yield_4: if (as_run.stops()) co_return;
          }
        }
        else if (n == 1) {
          {
            as_run.give(101); { as_run.suspend(-5); goto as_suspended; }
          as_yield_5: if (as_run.stops()) co_return;
          }
        }
        else {
          {
            typedef int as_half_t;
            static constexpr as_::slot<as_half_t> as_half{as_::hoist<jumps_machine, 2, as_half_t, as_pass2.end>::offset};
            as_half.in(as_run) = n / 2;
          as_enter_3: as_half_t& half = as_half.in(as_run); if (as_run.resuming()) goto as_yield_6;
            if (half == 1) {
              goto inside;
            }
            else {
              {
                as_run.give(half); { as_run.suspend(-6); goto as_suspended; }
              as_yield_6: if (as_run.stops()) co_return;
              }
            }
          }
        }
        if (n-- > 0) goto again;
        while (n > 0) {
          {
            as_run.give(-1); { as_run.suspend(-7); goto as_suspended; }
          as_yield_7: if (as_run.stops()) co_return;
          }
          inside:;
          {
            as_run.give(n--); { as_run.suspend(-8); goto as_suspended; }
          as_yield_8: if (as_run.stops()) co_return;
          }
        }
        
        {
          typedef int as_i_t;
          static constexpr as_::slot<as_i_t> as_i{as_::hoist<jumps_machine, 3, as_i_t, as_pass2.end>::offset};
          as_i.in(as_run) = 0;
        as_enter_6: as_i_t& i = as_i.in(as_run); if (as_run.resuming()) goto as_yield_9;
          for (; i < 2; ++i) {
            switch (i) {
              default:;
              {
                as_run.give(i); { as_run.suspend(-9); goto as_suspended; }
              as_yield_9: if (as_run.stops()) co_return;
              }
            }
          }
        }
        { as_run.fall_off(); co_return; }
      }
    as_suspended: co_await as_run.next_call(); }
  };
#pragma pack(push)
#pragma pack()
  struct jumps_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<jumps_machine, 0> as_native;
      as_::member<jumps_machine, 1> pass;
      as_::member<jumps_machine, 2> half;
      as_::member<jumps_machine, 3> i;
    };
    as_::unbuilt<as_locals> locals;
    static constexpr int yields() { return 6; }
    static const char* name() { return "jumps"; }
  };
#pragma pack(pop)
  return as_::kick_off<as_result, jumps_machine, decltype(n)>(as_::native(as_move_next), n);
ASTREAM_V2_END }

} // namespace

struct library {
  tall_shelf only; // of a type with no linkage, which GCC allows only in a source file
};

int main() {
  tall_shelf tall;
  t::drain(tall.all());
  t::drain(tall.shelf::all());
  t::drain(static_cast<enumerable<int>>(tall));
  auto reader = tall.reader();
  say(t::run(reader(1)), t::run(shelf()(1)), t::run(shelf::limit()));
  say(t::run(guarded(false)));
  say(t::run(guarded(true)));
  t::drain(nested(3));
  t::drain(jumps(1));
  t::drain(jumps(4));
}
