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
    struct all_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      const shelf* as_this;
      using as_range_t = decltype((as_this->items_))&&; union { as_::shown<as_range_t> as_range; };
      union { as_::iterators<decltype(as_::in(as_::lvalue<decltype(as_range)>()).begin()), decltype(as_::in(as_::lvalue<decltype(as_range)>()).end())> as_rest; };
      int n;
      all_machine(as_::given<decltype(as_this)> as_this) : as_this(as_this.take()) {} ~all_machine() {}
      static constexpr as_::facts<> astream_facts() { return {"all", 1}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        switch (state) { case -1: break; case -4: default: goto as_yield_4; }
        ::new (as_::at(as_range)) as_::cell<as_range_t>{as_this->items_};
        ::new (as_::at(as_rest)) decltype(as_rest){as_::in(as_range).begin(), as_::in(as_range).end()};
        for (; as_rest.next != as_rest.last; ++as_rest.next) {
          n = *as_rest.next;
          as_run.give(as_this->scaled(n)); return as_run.suspend(-4);
        as_yield_4: if (as_run.stops()) return as_run.finish();
        }
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, all_machine, decltype(this)>(this);
  ASTREAM_V2_END }
  operator enumerable<int>() {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct operator_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      operator_machine() {}
      static constexpr as_::facts<> astream_facts() { return {"operator enumerable", 1}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        switch (state) { case -1: break; case -4: default: goto as_yield_4; }
        as_run.give(0); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, operator_machine>();
  ASTREAM_V2_END }
  auto operator()(int n) && noexcept -> task<int> {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
    struct operator_machine {
      int state = -3;
      as_::current<as_result> current;
      shelf* as_this;
      int n;
      operator_machine(as_::given<decltype(as_this)> as_this, as_::given<decltype(n)> n)
        : as_this(as_this.take()), n(n.take()) {}
      static constexpr as_::facts<> astream_facts() { return {"operator()", 0}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        { as_run.give(n + as_this->items_[0]); return as_run.finish(); }
      }
    };
    return as_::make<as_result, operator_machine, decltype(this), decltype(n)>(this, n);
  ASTREAM_V2_END }
  [[nodiscard, ]] static task<int> limit();
  auto reader() {
    return [this] (std::size_t i) -> task<int> {
      ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
      using as_this_t = decltype(this);
      struct lambda_machine {
        int state = -3;
        as_::current<as_result> current;
        as_this_t as_this;
        std::size_t i;
        union { as_::await<decltype((later(as_this->items_[i])))> as_site; };
        lambda_machine(as_::given<decltype(as_this)> as_this, as_::given<decltype(i)> i)
          : as_this(as_this.take()), i(i.take()) {} ~lambda_machine() {}
        static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"operator()", 0}; }
        ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
          switch (state) { case -1: break; case 0: default: goto as_await_0; }
          ::new (as_::at(as_site)) decltype(as_site){later(as_this->items_[i])};
        as_await_0: if (as_::awaiting as_await{as_run, as_site})
            { as_run.give(as_site.result()); return as_run.finish(); }
          else return as_run.leave(0);
        }
      };
      return as_::make<as_result, lambda_machine, decltype(this), decltype(i)>(this, i);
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
  struct limit_machine {
    int state = -3;
    as_::current<as_result> current;
    union { secret hidden; };
    union { as_::await<decltype((later(hidden.factor)))> as_site; };
    limit_machine() {} ~limit_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"limit", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(hidden)) decltype(hidden);
      ::new (as_::at(as_site)) decltype(as_site){later(hidden.factor)};
    as_await_0: if (as_::awaiting as_await{as_run, as_site}) { as_run.give(as_site.result()); return as_run.finish(); }
      else return as_run.leave(0);
    }
  };
  return as_::make<as_result, limit_machine>();
ASTREAM_V2_END }

struct tall_shelf final : shelf {
  enumerable<int> all() const override {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
    struct all_machine {
      int state = -3;
      bool disposeMode = false;
      as_::current<as_result> current;
      all_machine() {}
      static constexpr as_::facts<> astream_facts() { return {"all", 1}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        switch (state) { case -1: break; case -4: default: goto as_yield_4; }
        as_run.give(9); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
        return as_run.fall_off();
      }
    };
    return as_::make<as_result, all_machine>();
  ASTREAM_V2_END }
};

task<int> guarded(bool fail) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct guarded_machine {
    int state = -3;
    as_::current<as_result> current;
    bool fail;
    union { noisy local; };
    bool as_flag; union { as_::await<decltype((t::fail("failed")))> as_site; };
    guarded_machine(as_::given<decltype(fail)> fail) : fail(fail.take()) {} ~guarded_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"guarded", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_enter_0; }
    as_enter_0: try {
        if (as_run.resuming()) goto as_enter_1;
        ::new (as_::at(local)) decltype(local)("local");
      as_enter_1: as_::guard as_guard{as_run, local};
        as_::guard as_guard2{as_run, as_site, as_run.past(0, -4) && as_flag}; if (as_run.resuming()) goto as_await_0;
        as_flag = static_cast<bool>(fail);
        if (as_flag) {
          as_guard2.arm(::new (as_::at(as_site)) decltype(as_site){t::fail("failed")});
        as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
        }
        { as_run.give(as_flag ? as_site.result() : 1); return as_run.finish(); }
      }
      catch (const std::exception& error) {
        say(error.what());
        { as_run.give(2); return as_run.finish(); }
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, guarded_machine, decltype(fail)>(fail);
ASTREAM_V2_END }

enumerable<int> nested(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct nested_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
      static constexpr const int base = 10;
      typedef std::string as_name_t;
      static constexpr as_::slot<as_name_t> as_name{as_::hoist<nested_machine, 0, as_name_t, 0>::offset};
      ::new (as_name.at(as_run)) as_::cell<as_name_t>{"name"};
    as_enter_0: as_name_t& name = as_name.in(as_run);
      as_::guard as_guard{as_run, as_name.member(as_run)};
      auto as_make = [&] { return [&, n]  (int k) -> task<int> {
    ASTREAM_V2_BEGIN namespace as1_ = ::astream::detail::v2; using as1_result = task<int>;
    struct lambda_machine;
    auto as1_move_next = [&, n](as1_::run<as1_result>& as1_run, decltype(k)&& k) ASTREAM_FUSE -> as1_::step {
      switch (as1_run.resume) { case -1: break; case 0: default: goto as1_enter_0; }
      {
      as1_enter_0: auto as1_make = [&] { return [=]  () -> task<int> {
      ASTREAM_V2_BEGIN namespace as2_ = ::astream::detail::v2; using as2_result = task<int>;
      struct lambda_machine;
      auto as2_move_next = [=](as2_::run<as2_result>& as2_run) ASTREAM_FUSE -> as2_::step {
        {
          { as2_run.give(base + k + n); return as2_run.finish(); }
        }
      };
      struct lambda_machine {
        int state = -3;
        as2_::current<as2_result> current;
        union as2_locals {
        };
        as2_::unbuilt<as2_locals> locals;
        using astream_waits = as2_::waits<lambda_machine>;
        static const char* name() { return "operator()"; }
      };
      return as2_::kick_off<as2_result, lambda_machine>(as2_move_next);
    ASTREAM_V2_END }; };
        if (as1_run.resuming()) goto as1_enter_1;
        typedef as1_::decay<decltype((as1_make()))> as1_innermost_t;
        static constexpr as1_::slot<as1_innermost_t> as1_innermost{as1_::hoist<lambda_machine, 0, as1_innermost_t, 0>::offset};
        ::new (as1_innermost.at(as1_run)) as1_::cell<as1_innermost_t>{as1_make()};
      as1_enter_1: as1_innermost_t& innermost = as1_innermost.in(as1_run); if (as1_run.resuming()) goto as1_enter_2;
        typedef as_name_t as1_copy_t;
        static constexpr as1_::slot<as1_copy_t> as1_copy{as1_::hoist<lambda_machine, 1, as1_copy_t, as1_innermost.end>::offset};
        ::new (as1_copy.at(as1_run)) as1_::cell<as1_copy_t>{name};
      as1_enter_2: as1_copy_t& copy = as1_copy.in(as1_run);
        as1_::guard as1_guard{as1_run, as1_copy.member(as1_run)}; if (as1_run.resuming()) goto as1_enter_3;
        {
          using as1_site_t = as1_::await<decltype((innermost()))>;
          static constexpr as1_::temporary<as1_site_t> as1_site{};
          using as1_value_t = decltype((as1_site.in(as1_run).result()));
          static constexpr as1_::temporary<as1_value_t> as1_value{as1_::extent(as1_site)};
          static_assert(as1_::reserve<lambda_machine, 2, as1_copy.end, as1_value.size, as1_value.alignment, as1_::site_at<0, as1_site_t, as1_site.size>>::done);
        as1_enter_3: as1_::guard as1_guard2{as1_run, as1_site.member(as1_run), as1_run.past(0, -4)};
          if (as1_run.resuming()) goto as1_await_0;
          as1_guard2.arm(::new (as1_site.at(as1_run)) as1_site_t{innermost()});
        as1_await_0: if (!as1_site.in(as1_run).poll(as1_run) || as1_run.abandoning()) return as1_run.leave(0);
          ::new (as1_value.at(as1_run)) as1_::cell<as1_value_t>{as1_site.in(as1_run).result()};
          { as1_run.give(as1_value.from(as1_run) + static_cast<int>(copy.size())); return as1_run.finish(); }
        }
      }
    };
    struct lambda_machine {
      int state = -3;
      as1_::current<as1_result> current;
      union as1_locals {
        as1_::member<lambda_machine, 0> innermost;
        as1_::member<lambda_machine, 1> copy;
        as1_::member<lambda_machine, 2> as1_temporaries;
      };
      as1_::unbuilt<as1_locals> locals;
      using astream_waits = as1_::waits<lambda_machine, 2>;
      static const char* name() { return "operator()"; }
    };
    return as1_::kick_off<as1_result, lambda_machine, decltype(k)>(as1_move_next, k);
  ASTREAM_V2_END }; };
      if (as_run.resuming()) goto as_enter_1;
      typedef as_::decay<decltype((as_make()))> as_inner_t;
      static constexpr as_::slot<as_inner_t> as_inner{as_::hoist<nested_machine, 1, as_inner_t, as_name.end>::offset};
      ::new (as_inner.at(as_run)) as_::cell<as_inner_t>{as_make()};
    as_enter_1: as_inner_t& inner = as_inner.in(as_run);
      switch (as_run.resume) { case -1: break; case 0: case -4: goto as_enter_2; default: goto as_enter_3; }
      struct helper {
     static task<int> twice(int k) {
      ASTREAM_V2_BEGIN namespace as1_ = ::astream::detail::v2; using as1_result = task<int>;
      struct twice_machine {
        int state = -3;
        as1_::current<as1_result> current;
        int k;
        twice_machine(as1_::given<decltype(k)> k) : k(k.take()) {}
        static constexpr as1_::facts<> astream_facts() { return {"twice", 0}; }
        ASTREAM_FUSE as1_::step move_next(as1_::run<as1_result>& as1_run) {
          { as1_run.give(2 * k); return as1_run.finish(); }
        }
      };
      return as1_::make<as1_result, twice_machine, decltype(k)>(k);
    ASTREAM_V2_END }
  };
      {
        using as_site_t = as_::await<decltype((inner(1)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<nested_machine, 2, as_inner.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_2: as_::guard as_guard2{as_run, as_site.member(as_run), as_run.past(0, -4)};
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_yield_4; }
        as_guard2.arm(::new (as_site.at(as_run)) as_site_t{inner(1)});
      as_await_0: if (!as_site.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(0);
        as_run.give(as_site.in(as_run).result()); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      {
        using as_site2_t = as_::await<decltype((helper::twice(n)))>;
        static constexpr as_::temporary<as_site2_t> as_site2{};
        static_assert(as_::reserve<nested_machine, 3, as_inner.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
      as_enter_3: as_::guard as_guard3{as_run, as_site2.member(as_run), as_run.past(1, -5)};
        switch (as_run.resume) { case -1: break; case 1: goto as_await_1; case -5: default: goto as_yield_5; }
        as_guard3.arm(::new (as_site2.at(as_run)) as_site2_t{helper::twice(n)});
      as_await_1: if (!as_site2.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(1);
        as_run.give(as_site2.in(as_run).result()); return as_run.suspend(-5);
      as_yield_5: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  struct nested_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<nested_machine, 0> name;
      as_::member<nested_machine, 1> inner;
      as_::member<nested_machine, 2> as_temporaries;
      as_::member<nested_machine, 3> as_temporaries2;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<nested_machine, 2, 3>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "nested"; }
  };
  return as_::kick_off<as_result, nested_machine, decltype(n)>(as_move_next, n);
ASTREAM_V2_END }

enumerable<int> jumps(int n) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct jumps_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
      again:;
      typedef noisy as_pass2_t;
      static constexpr as_::slot<as_pass2_t> as_pass2{as_::hoist<jumps_machine, 0, as_pass2_t, 0>::offset};
      ::new (as_pass2.at(as_run)) as_pass2_t("pass");
    as_enter_0: as_pass2_t& pass = as_pass2.in(as_run);
      as_::guard as_guard{as_run, as_pass2.member(as_run)};
      switch (as_run.resume) {
        case -1: break; case -4: goto as_yield_4; case -5: goto as_yield_5; case -6: goto as_enter_3;
        case -7: goto as_yield_7; case -8: goto as_yield_8; case -9: default: goto as_enter_6;
      }
      if (n == 0) {
        {
          as_run.give(100); return as_run.suspend(-4);
        as_yield_4: if (as_run.stops()) return as_run.finish();
        }
      }
      else if (n == 1) {
        {
          as_run.give(101); return as_run.suspend(-5);
        as_yield_5: if (as_run.stops()) return as_run.finish();
        }
      }
      else {
        {
          typedef int as_half_t;
          static constexpr as_::slot<as_half_t> as_half{as_::hoist<jumps_machine, 1, as_half_t, as_pass2.end>::offset};
          as_half.in(as_run) = n / 2;
        as_enter_3: as_half_t& half = as_half.in(as_run); if (as_run.resuming()) goto as_yield_6;
          if (half == 1) {
            goto inside;
          }
          else {
            {
              as_run.give(half); return as_run.suspend(-6);
            as_yield_6: if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
      if (n-- > 0) goto again;
      while (n > 0) {
        {
          as_run.give(-1); return as_run.suspend(-7);
        as_yield_7: if (as_run.stops()) return as_run.finish();
        }
        inside:;
        {
          as_run.give(n--); return as_run.suspend(-8);
        as_yield_8: if (as_run.stops()) return as_run.finish();
        }
      }
      
      {
        typedef int as_i_t;
        static constexpr as_::slot<as_i_t> as_i{as_::hoist<jumps_machine, 2, as_i_t, as_pass2.end>::offset};
        as_i.in(as_run) = 0;
      as_enter_6: as_i_t& i = as_i.in(as_run); if (as_run.resuming()) goto as_yield_9;
        for (; i < 2; ++i) {
          switch (i) {
            default:;
            {
              as_run.give(i); return as_run.suspend(-9);
            as_yield_9: if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
      return as_run.fall_off();
    }
  };
#pragma pack(push)
#pragma pack()
  struct jumps_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    union as_locals {
      as_::member<jumps_machine, 0> pass;
      as_::member<jumps_machine, 1> half;
      as_::member<jumps_machine, 2> i;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<jumps_machine>;
    static constexpr int yields() { return 6; }
    static const char* name() { return "jumps"; }
  };
#pragma pack(pop)
  return as_::kick_off<as_result, jumps_machine, decltype(n)>(as_move_next, n);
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
