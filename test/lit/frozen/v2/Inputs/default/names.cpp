// Macros and template parameters may be named like the words of generated code.
#include "trace.hpp"

#include <stdexcept>
#include <vector>

using astream::enumerable;
using astream::task;
using t::say;

template <int state> enumerable<int> in_function() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct in_function_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) { case -1: break; default: goto as_enter_0; }
    {
      typedef const t::noisy as_kept_t;
      static constexpr as_::slot<as_kept_t> as_kept{as_::hoist<in_function_machine, 0, as_kept_t, 0>::offset};
      ::new (as_kept.at(as_run)) as_kept_t("function");
    as_enter_0: as_kept_t& kept = as_kept.in(as_run);
      as_::guard as_guard{as_run, as_kept.member(as_run)}; if (as_run.resuming()) goto as_enter_1;
      {
        using as_site_t = as_::await<decltype((t::later(state)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<in_function_machine, 1, as_kept.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_1: as_::guard as_guard2{as_run, as_site.member(as_run), as_run.past(0, -4)};
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_yield_4; }
        as_guard2.arm(::new (as_site.at(as_run)) as_site_t{t::later(state)});
      as_await_0: if (!as_site.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(0);
        as_run.give(as_site.in(as_run).result()); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  struct in_function_machine {
    union as_locals {
      as_::member<in_function_machine, 0> kept;
      as_::member<in_function_machine, 1> as_temporaries;
    };
    as_::unbuilt<as_locals> astream_locals;
    using astream_waits = as_::waits<in_function_machine, 1>;
    static constexpr int astream_yields() { return 1; }
    static const char* astream_name() { return "in_function"; }
  };
  return as_::kick_off<as_result, as_::machine_from<as_result, in_function_machine>>(as_move_next);
ASTREAM_V2_END }

template <class current> struct outer {
  task<current> inside() {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<current>;
    struct inside_machine;
    auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
      switch (as_run.resume) { case -1: break; case 0: default: goto as_enter_0; }
      {
        {
          using as_value_t = decltype((2));
          static constexpr as_::temporary<as_value_t> as_value{};
          using as_value2_t = decltype((current(as_value.from(as_run))));
          static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
          static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
          using as_site_t = as_::await_from<decltype(as_calls), decltype((t::later(as_value2.from(as_run))))>;
          static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value2)};
          static_assert(as_::reserve<inside_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_0: as_::guard as_guard{as_run, as_value2.member(as_run), as_run.past(0, -4)};
          as_::guard as_guard2{as_run, as_site.member(as_run), as_run.past(0, -4)};
          if (as_run.resuming()) goto as_await_0;
          ::new (as_value.at(as_run)) as_::cell<as_value_t>{2};
          as_guard.arm(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{current(as_value.from(as_run))});
          as_guard2.arm(::new (as_site.at(as_run)) as_site_t{t::later(as_value2.from(as_run))});
        as_await_0: if (!as_site.in(as_run).poll(as_run) || as_run.abandoning()) return as_run.leave(0);
          { as_run.returning(), (as_site.in(as_run).result()); return as_run.finish(); }
        }
      }
    };
    struct inside_machine {
      union as_locals {
        as_::member<inside_machine, 0> as_temporaries;
      };
      as_::unbuilt<as_locals> astream_locals;
      using astream_waits = as_::waits<inside_machine, 0>;
      static const char* astream_name() { return "inside"; }
    };
    return as_::kick_off<as_result, as_::machine_from<as_result, inside_machine>>(as_move_next);
  ASTREAM_V2_END }
  task<int> outside();
};
template <class name> task<int> outer<name>::outside() {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct outside_machine {
    int state = -3;
    as_::current<as_result> current;
    outside_machine() {}
    static constexpr as_::facts<> astream_facts() { return {"outside", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      { as_run.give(sizeof(name)); return as_run.finish(); }
    }
  };
  return as_::make<as_result, outside_machine>();
ASTREAM_V2_END }

template <int locals>
constexpr auto in_variable = [] () -> task<int> {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
  struct lambda_machine {
    int state = -3;
    as_::current<as_result> current;
    union { as_::await<decltype((t::later(locals)))> as_site; };
    lambda_machine() {} ~lambda_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"operator()", 0}; }
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_await_0; }
      ::new (as_::at(as_site)) decltype(as_site){t::later(locals)};
    as_await_0: if (as_::awaiting as_await{as_run, as_site}) { as_run.give(as_site.result()); return as_run.finish(); }
      else return as_run.leave(0);
    }
  };
  return as_::make<as_result, lambda_machine>();
ASTREAM_V2_END };

template <int yields> int in_lambda() {
  return t::run([] () -> task<int> {
    ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = task<int>;
    struct lambda_machine {
      int state = -3;
      as_::current<as_result> current;
      union { as_::await<decltype((t::later(yields)))> as_site; };
      lambda_machine() {} ~lambda_machine() {}
      static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"operator()", 0}; }
      ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
        switch (state) { case -1: break; case 0: default: goto as_await_0; }
        ::new (as_::at(as_site)) decltype(as_site){t::later(yields)};
      as_await_0: if (as_::awaiting as_await{as_run, as_site})
          { as_run.give(as_site.result()); return as_run.finish(); }
        else return as_run.leave(0);
      }
    };
    return as_::make<as_result, lambda_machine>();
  ASTREAM_V2_END }());
}

void templates() {
  t::drain(in_function<1>());
  outer<short> object;
  say(t::run(object.inside()), t::run(object.outside()), t::run(in_variable<3>()), in_lambda<4>());
}

#define await co_await
#define loop for (;;)
#define in :
#define size 3
#define end -1
#define offset(n) ((n) + 10)
#define arm() say("armed at ", __LINE__)
#define state 5
#define current 6
#define name "macro"
#define result 7
#define resume 8
#define step 9
#define new new (std::nothrow)

enumerable<int> with_macros(std::vector<int> numbers) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; using as_result = enumerable<int>;
  struct with_macros_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(numbers)&& numbers) ASTREAM_FUSE -> as_::
#pragma push_macro("step")
#undef step
step
#pragma pop_macro("step")
 {
    bool as_test = false;
    switch (as_run.
#pragma push_macro("resume")
#undef resume
resume
#pragma pop_macro("resume")
) {
      case -1: break; default: goto as_enter_0;
    }
    {
      typedef const t::noisy as_kept_t;
      static constexpr as_::slot<as_kept_t> as_kept{as_::hoist<with_macros_machine, 0, as_kept_t, 0>::offset};
      ::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_kept.at(as_run)) as_kept_t(name);
    as_enter_0: as_kept_t& kept = as_kept.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run);
      as_::guard as_guard{as_run, as_kept.member(as_run)};
      switch (as_run.
#pragma push_macro("resume")
#undef resume
resume
#pragma pop_macro("resume")
) {
        case -1: break; case 0: case -4: goto as_enter_1; case 1: goto as_await_1; case 2: goto as_enter_3;
        default: goto as_enter_4;
      }
      {
        using as_range_t = decltype((numbers))&&;
        static constexpr as_::slot<as_range_t> as_range{as_::hoist<with_macros_machine, 1, as_range_t, as_kept.
#pragma push_macro("end")
#undef end
end
#pragma pop_macro("end")
>::offset};
        ::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_range.at(as_run)) as_::cell<as_range_t>{numbers};
        using as_rest_t = as_::iterators<decltype(as_range.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).begin()), decltype(as_range.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).
#pragma push_macro("end")
#undef end
end
#pragma pop_macro("end")
())>;
        static constexpr as_::slot<as_rest_t> as_rest{as_::hoist<with_macros_machine, 2, as_rest_t, as_range.
#pragma push_macro("end")
#undef end
end
#pragma pop_macro("end")
>::offset};
        ::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_rest.at(as_run)) as_rest_t{as_range.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).begin(), as_range.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).
#pragma push_macro("end")
#undef end
end
#pragma pop_macro("end")
()};
        for (; as_rest.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).next != as_rest.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).last; ++as_rest.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).next) {
          typedef const int as_number_t;
          static constexpr as_::slot<as_number_t> as_number{as_::hoist<with_macros_machine, 3, as_number_t, as_rest.
#pragma push_macro("end")
#undef end
end
#pragma pop_macro("end")
>::offset};
          ::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_number.at(as_run)) as_number_t(*as_rest.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).next);
        as_enter_1: as_number_t& number = as_number.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run);
          if (as_run.resuming()) goto as_enter_5;
          {
            {
              using as_value_t = decltype(((number) + 10));
              static constexpr as_::temporary<as_value_t> as_value{};
              using as_site_t = as_::
#pragma push_macro("await")
#undef await
await
#pragma pop_macro("await")
<decltype((t::later(size)))>;
              static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value)};
              static_assert(as_::reserve<with_macros_machine, 4, as_number.
#pragma push_macro("end")
#undef end
end
#pragma pop_macro("end")
, as_site.
#pragma push_macro("size")
#undef size
size
#pragma pop_macro("size")
, as_site.alignment, as_::site_at<0, as_site_t, as_site.
#pragma push_macro("size")
#undef size
size
#pragma pop_macro("size")
>>::done);
            as_enter_5: as_::guard as_guard2{as_run, as_site.member(as_run), as_run.past(0, -4)};
              switch (as_run.
#pragma push_macro("resume")
#undef resume
resume
#pragma pop_macro("resume")
) {
                case -1: break; case 0: goto as_await_0; case -4: default: goto as_yield_4;
              }
              ::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_value.at(as_run)) as_::cell<as_value_t>{(number) + 10};
              as_guard2.
#pragma push_macro("arm")
#undef arm
arm
#pragma pop_macro("arm")
(::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_site.at(as_run)) as_site_t{t::later(size)});
            as_await_0: if (!as_site.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).poll(as_run) || as_run.abandoning())
                return as_run.leave(0);
              as_run.give(( as_value.from(as_run) ) + as_site.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).
#pragma push_macro("result")
#undef result
result
#pragma pop_macro("result")
());
              return as_run.suspend(-4);
            as_yield_4: if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
      loop {
        arm();
        {
          {
            using as_site2_t = as_::
#pragma push_macro("await")
#undef await
await
#pragma pop_macro("await")
<decltype((t::later(state)))>;
            static constexpr as_::temporary<as_site2_t> as_site2{};
            static_assert(as_::reserve<with_macros_machine, 5, as_kept.
#pragma push_macro("end")
#undef end
end
#pragma pop_macro("end")
, as_site2.
#pragma push_macro("size")
#undef size
size
#pragma pop_macro("size")
, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.
#pragma push_macro("size")
#undef size
size
#pragma pop_macro("size")
>>::done);
            ::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_site2.at(as_run)) as_site2_t{t::later(state)};
          as_await_1: if (as_::awaiting as_await{as_run, as_site2.member(as_run)})
              as_test = static_cast<bool>(as_site2.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).
#pragma push_macro("result")
#undef result
result
#pragma pop_macro("result")
() > end);
            else return as_run.leave(1);
          }
          if (as_test) {
            break;
          }
        }
      }
#ifdef size
#else
#error "astream: this branch was inactive when the file was rewritten; run astream-rewrite again with these flags"
#endif

      {
        using as_value2_t = decltype((t::noisy("temporary")));
        static constexpr as_::temporary<as_value2_t> as_value2{};
        using as_site3_t = as_::
#pragma push_macro("await")
#undef await
await
#pragma pop_macro("await")
<decltype((t::later(current)))>;
        static constexpr as_::temporary<as_site3_t> as_site3{as_::extent(as_value2)};
        static_assert(as_::reserve<with_macros_machine, 6, as_kept.
#pragma push_macro("end")
#undef end
end
#pragma pop_macro("end")
, as_site3.
#pragma push_macro("size")
#undef size
size
#pragma pop_macro("size")
, as_site3.alignment, as_::site_at<2, as_site3_t, as_site3.
#pragma push_macro("size")
#undef size
size
#pragma pop_macro("size")
>>::done);
      as_enter_3: as_::guard as_guard4{as_run, as_value2.member(as_run), as_run.past(2, -5)};
        if (as_run.resuming()) goto as_await_2;
        as_guard4.
#pragma push_macro("arm")
#undef arm
arm
#pragma pop_macro("arm")
(::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_value2.at(as_run)) as_::cell<as_value2_t>{t::noisy("temporary")});
        ::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_site3.at(as_run)) as_site3_t{t::later(current)};
      as_await_2: if (as_::awaiting as_await{as_run, as_site3.member(as_run)})
          static_cast<void>((void)0, say( as_site3.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).
#pragma push_macro("result")
#undef result
result
#pragma pop_macro("result")
(), " at ", __LINE__));
        else return as_run.leave(2);
      }
      
#define poll 11

      {
        using as_site4_t = as_::
#pragma push_macro("await")
#undef await
await
#pragma pop_macro("await")
<decltype((t::later(poll + result + resume + step)))>;
        static constexpr as_::temporary<as_site4_t> as_site4{};
        static_assert(as_::reserve<with_macros_machine, 7, as_kept.
#pragma push_macro("end")
#undef end
end
#pragma pop_macro("end")
, as_site4.
#pragma push_macro("size")
#undef size
size
#pragma pop_macro("size")
, as_site4.alignment, as_::site_at<3, as_site4_t, as_site4.
#pragma push_macro("size")
#undef size
size
#pragma pop_macro("size")
>>::done);
      as_enter_4: as_::guard as_guard6{as_run, as_site4.member(as_run), as_run.past(3, -5)};
        switch (as_run.
#pragma push_macro("resume")
#undef resume
resume
#pragma pop_macro("resume")
) {
          case -1: break; case 3: goto as_await_3; case -5: default: goto as_yield_5;
        }
        as_guard6.
#pragma push_macro("arm")
#undef arm
arm
#pragma pop_macro("arm")
(::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_site4.at(as_run)) as_site4_t{t::later(poll + result + resume + step)});
      as_await_3: if (!as_site4.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).
#pragma push_macro("poll")
#undef poll
poll
#pragma pop_macro("poll")
(as_run) || as_run.abandoning())
          return as_run.leave(3);
        as_run.give(as_site4.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).
#pragma push_macro("result")
#undef result
result
#pragma pop_macro("result")
());
        return as_run.suspend(-5);
      as_yield_5: if (as_run.stops()) return as_run.finish();
      }
#undef poll

      return as_run.fall_off();
    }
  };
#pragma pack(push)
#pragma pack()
  struct with_macros_machine {
    int 
#pragma push_macro("state")
#undef state
state
#pragma pop_macro("state")
 = -3;
    bool disposeMode = false;
    as_::
#pragma push_macro("current")
#undef current
current
#pragma pop_macro("current")
<as_result> 
#pragma push_macro("current")
#undef current
current
#pragma pop_macro("current")
;
    union as_locals {
      as_::member<with_macros_machine, 0> kept;
      as_::member<with_macros_machine, 1> as_range;
      as_::member<with_macros_machine, 2> as_rest;
      as_::member<with_macros_machine, 3> number;
      as_::member<with_macros_machine, 4> as_temporaries;
      as_::member<with_macros_machine, 5> as_temporaries2;
      as_::member<with_macros_machine, 6> as_temporaries3;
      as_::member<with_macros_machine, 7> as_temporaries4;
    };
    as_::unbuilt<as_locals> locals;
    using astream_waits = as_::waits<with_macros_machine, 4, 5, 6, 7>;
    static constexpr int yields() { return 2; }
    static const char* 
#pragma push_macro("name")
#undef name
name
#pragma pop_macro("name")
() { return "with_macros"; }
  };
#pragma pack(pop)
  return as_::kick_off<as_result, with_macros_machine, decltype(numbers)>(as_move_next, numbers);
ASTREAM_V2_END }

int main() {
  templates();
  t::drain(with_macros({1, 2}));
}
