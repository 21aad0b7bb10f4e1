// Macros and template parameters may be named like the words of generated code.
#include "trace.hpp"

#include <stdexcept>
#include <vector>

using astream::enumerable;
using astream::task;
using t::say;

template <int state>  enumerable<int> in_function() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct in_function_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef const t::noisy as_kept_t;
      static constexpr as_::slot<as_kept_t> as_kept{as_::hoist<in_function_machine, 0, as_kept_t, 0>::offset};
      ::new (as_kept.at(as_run)) as_kept_t("function");
    as_enter_0:
      as_kept_t& kept = as_kept.in(as_run);
      as_::guard<as_kept_t> as_guard{as_run, as_kept};
      if (as_run.resuming()) goto as_enter_1;
      {
        using as_site_t = as_::await<decltype((t::later(state)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<in_function_machine, 1, as_kept.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_1:
        as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_await_0;
        default: goto as_yield_4;
        }
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(state)}), as_guard2.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        as_run.give(as_site.in(as_run).result());
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct in_function_machine {
    enum class as_for_debuggers {
      function_in_5ffunction, file_names_2ecpp, await_0_line = 13, await_0_local = 0,
      yield_4_line = 13, yield_4_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<in_function_machine, 0> kept;
      as_::member<in_function_machine, 1> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } astream_locals;
    using astream_waits = as_::waits<in_function_machine, 1>;
    static constexpr int astream_yields() { return 1; }
    static const char* astream_name() { return "in_function"; }
  };
  return as_::kick_off<as_result, as_::machine_from<as_result, in_function_machine>>(as_move_next);
  ASTREAM_V1_END
}

template <class current> struct outer {
   task<current> inside() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<current>;
  struct inside_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_value_t = decltype((2));
        static constexpr as_::temporary<as_value_t> as_value{};
        using as_value2_t = decltype((current(as_value.from(as_run))));
        static constexpr as_::temporary<as_value2_t> as_value2{as_::extent(as_value)};
        using as_site_t = as_::await<decltype((t::later(as_value2.from(as_run))))>;
        static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_value2)};
        static_assert(as_::reserve<inside_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_value2_t> as_guard{as_run, as_value2, as_run.past(0, -4)};
        as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        ::new (as_value.at(as_run)) as_::cell<as_value_t>{2};
        static_cast<void>(::new (as_value2.at(as_run)) as_::cell<as_value2_t>{current(as_value.from(as_run))}), as_guard.arm();
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(as_value2.from(as_run))}), as_guard2.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.returning(), (as_site.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct inside_machine {
    enum class as_for_debuggers {
      function_inside, file_names_2ecpp, await_0_line = 17,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<inside_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } astream_locals;
    using astream_waits = as_::waits<inside_machine, 0>;
    static const char* astream_name() { return "inside"; }
  };
  return as_::kick_off<as_result, as_::machine_from<as_result, inside_machine>>(as_move_next);
  ASTREAM_V1_END
}
   task<int> outside();
};
template <class name>  task<int> outer<name>::outside() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct outside_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    {
      { as_run.give(sizeof(name)); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct outside_machine {
    enum class as_for_debuggers {
      function_outside, file_names_2ecpp,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } astream_locals;
    using astream_waits = as_::waits<outside_machine>;
    static const char* astream_name() { return "outside"; }
  };
  return as_::kick_off<as_result, as_::machine_from<as_result, outside_machine>>(as_move_next);
  ASTREAM_V1_END
}

template <int locals>
constexpr auto in_variable = []  () -> task<int> {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct lambda_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::later(locals)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<lambda_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(locals)}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.give(as_site.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct lambda_machine {
    enum class as_for_debuggers {
      function_lambda, file_names_2ecpp, await_0_line = 23,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<lambda_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } astream_locals;
    using astream_waits = as_::waits<lambda_machine, 0>;
    static const char* astream_name() { return "operator()"; }
  };
  return as_::kick_off<as_result, as_::machine_from<as_result, lambda_machine>>(as_move_next);
  ASTREAM_V1_END
};

template <int yields> int in_lambda() {
  return t::run([]  () -> task<int> {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct lambda_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((t::later(yields)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<lambda_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::later(yields)}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.give(as_site.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct lambda_machine {
    enum class as_for_debuggers {
      function_lambda, file_names_2ecpp, await_0_line = 26,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<lambda_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } astream_locals;
    using astream_waits = as_::waits<lambda_machine, 0>;
    static const char* astream_name() { return "operator()"; }
  };
  return as_::kick_off<as_result, as_::machine_from<as_result, lambda_machine>>(as_move_next);
  ASTREAM_V1_END
}());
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
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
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
    case -1: break;
    default: goto as_enter_0;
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
    as_enter_0:
      as_kept_t& kept = as_kept.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run);
      as_::guard<as_kept_t> as_guard{as_run, as_kept};
      switch (as_run.
#pragma push_macro("resume")
#undef resume
resume
#pragma pop_macro("resume")
) {
      case -1: break;
      case 0: case -4: goto as_enter_1;
      case 1: goto as_enter_2;
      case 2: goto as_enter_3;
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
        using as_begin_t = as_::decay<decltype(as_range.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).begin())>;
        static constexpr as_::slot<as_begin_t> as_begin{as_::hoist<with_macros_machine, 2, as_begin_t, as_range.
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
 (as_begin.at(as_run)) as_::cell<as_begin_t>{as_range.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).begin()};
        using as_end_t = as_::decay<decltype(as_range.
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
        static constexpr as_::slot<as_end_t> as_end{as_::hoist<with_macros_machine, 3, as_end_t, as_begin.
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
 (as_end.at(as_run)) as_::cell<as_end_t>{as_range.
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
        for (; as_begin.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run) != as_end.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run); ++as_begin.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run)) {
          typedef const int as_number_t;
          static constexpr as_::slot<as_number_t> as_number{as_::hoist<with_macros_machine, 4, as_number_t, as_end.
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
 (as_number.at(as_run)) as_number_t(*as_begin.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run));
        as_enter_1:
          as_number_t& number = as_number.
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
              static_assert(as_::reserve<with_macros_machine, 5, as_number.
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
            as_enter_5:
              as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
              switch (as_run.
#pragma push_macro("resume")
#undef resume
resume
#pragma pop_macro("resume")
) {
              case -1: break;
              case 0: goto as_await_0;
              default: goto as_yield_4;
              }
              ::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_value.at(as_run)) as_::cell<as_value_t>{(number) + 10};
              static_cast<void>(::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_site.at(as_run)) as_site_t{t::later(size)}), as_guard2.
#pragma push_macro("arm")
#undef arm
arm
#pragma pop_macro("arm")
();
            as_await_0:
              if (!as_site.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).poll(as_run)) return as_run.suspend(0);
              if (as_run.abandoning()) return as_run.finish();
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
            as_yield_4:
              if (as_run.stops()) return as_run.finish();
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
            static_assert(as_::reserve<with_macros_machine, 6, as_kept.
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
          as_enter_2:
            as_::guard<as_site2_t> as_guard3{as_run, as_site2, as_run.past(1, -5)};
            if (as_run.resuming()) goto as_await_1;
            static_cast<void>(::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_site2.at(as_run)) as_site2_t{t::later(state)}), as_guard3.
#pragma push_macro("arm")
#undef arm
arm
#pragma pop_macro("arm")
();
          as_await_1:
            if (!as_site2.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).poll(as_run)) return as_run.suspend(1);
            if (as_run.abandoning()) return as_run.finish();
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
        static_assert(as_::reserve<with_macros_machine, 7, as_kept.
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
      as_enter_3:
        as_::guard<as_value2_t> as_guard4{as_run, as_value2, as_run.past(2, -5)};
        as_::guard<as_site3_t> as_guard5{as_run, as_site3, as_run.past(2, -5)};
        if (as_run.resuming()) goto as_await_2;
        static_cast<void>(::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_value2.at(as_run)) as_::cell<as_value2_t>{t::noisy("temporary")}), as_guard4.
#pragma push_macro("arm")
#undef arm
arm
#pragma pop_macro("arm")
();
        static_cast<void>(::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_site3.at(as_run)) as_site3_t{t::later(current)}), as_guard5.
#pragma push_macro("arm")
#undef arm
arm
#pragma pop_macro("arm")
();
      as_await_2:
        if (!as_site3.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).poll(as_run)) return as_run.suspend(2);
        if (as_run.abandoning()) return as_run.finish();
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
        static_assert(as_::reserve<with_macros_machine, 8, as_kept.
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
      as_enter_4:
        as_::guard<as_site4_t> as_guard6{as_run, as_site4, as_run.past(3, -5)};
        switch (as_run.
#pragma push_macro("resume")
#undef resume
resume
#pragma pop_macro("resume")
) {
        case -1: break;
        case 3: goto as_await_3;
        default: goto as_yield_5;
        }
        static_cast<void>(::
#pragma push_macro("new")
#undef new
new
#pragma pop_macro("new")
 (as_site4.at(as_run)) as_site4_t{t::later(poll + result + resume + step)}), as_guard6.
#pragma push_macro("arm")
#undef arm
arm
#pragma pop_macro("arm")
();
      as_await_3:
        if (!as_site4.
#pragma push_macro("in")
#undef in
in
#pragma pop_macro("in")
(as_run).
#pragma push_macro("poll")
#undef poll
poll
#pragma pop_macro("poll")
(as_run)) return as_run.suspend(3);
        if (as_run.abandoning()) return as_run.finish();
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
      as_yield_5:
        if (as_run.stops()) return as_run.finish();
      }
#undef poll

    }
    return as_run.fall_off();
  };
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
    enum class as_for_debuggers {
      function_with_5fmacros, file_names_2ecpp, parameter_0_numbers, local_1_outer = 0,
      local_4_outer = 1, await_0_line = 52, await_0_local = 4, yield_4_line = 52,
      yield_4_local = 4, await_1_line = 55, await_1_local = 0, await_2_line = 58,
      await_2_local = 0, await_3_line = 61, await_3_local = 0, yield_5_line = 61,
      yield_5_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<with_macros_machine, 0> kept;
      as_::member<with_macros_machine, 1> as_range;
      as_::member<with_macros_machine, 2> as_begin;
      as_::member<with_macros_machine, 3> as_end;
      as_::member<with_macros_machine, 4> number;
      as_::member<with_macros_machine, 5> as_temporaries;
      as_::member<with_macros_machine, 6> as_temporaries2;
      as_::member<with_macros_machine, 7> as_temporaries3;
      as_::member<with_macros_machine, 8> as_temporaries4;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<with_macros_machine, 5, 6, 7, 8>;
    static constexpr int yields() { return 2; }
    static const char* 
#pragma push_macro("name")
#undef name
name
#pragma pop_macro("name")
() { return "with_macros"; }
  };
  return as_::kick_off<as_result, with_macros_machine, decltype(numbers)>(as_move_next, numbers);
  ASTREAM_V1_END
}

int main() {
  templates();
  t::drain(with_macros({1, 2}));
}
