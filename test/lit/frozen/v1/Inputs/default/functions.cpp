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
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct all_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_range_t = decltype((items_))&&;
        static constexpr as_::slot<as_range_t> as_range{as_::hoist<all_machine, 0, as_range_t, 0>::offset};
        ::new (as_range.at(as_run)) as_::cell<as_range_t>{items_};
        using as_begin_t = as_::decay<decltype(as_range.in(as_run).begin())>;
        static constexpr as_::slot<as_begin_t> as_begin{as_::hoist<all_machine, 1, as_begin_t, as_range.end>::offset};
        ::new (as_begin.at(as_run)) as_::cell<as_begin_t>{as_range.in(as_run).begin()};
        using as_end_t = as_::decay<decltype(as_range.in(as_run).end())>;
        static constexpr as_::slot<as_end_t> as_end{as_::hoist<all_machine, 2, as_end_t, as_begin.end>::offset};
        ::new (as_end.at(as_run)) as_::cell<as_end_t>{as_range.in(as_run).end()};
        for (; as_begin.in(as_run) != as_end.in(as_run); ++as_begin.in(as_run)) {
          typedef int as_n_t;
          static constexpr as_::slot<as_n_t> as_n{as_::hoist<all_machine, 3, as_n_t, as_end.end>::offset};
          ::new (as_n.at(as_run)) as_n_t(*as_begin.in(as_run));
        as_enter_0:
          as_n_t& n = as_n.in(as_run);
          if (as_run.resuming()) goto as_yield_4;
          {
            {
              as_run.give(scaled(n));
              return as_run.suspend(-4);
            as_yield_4:
              if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
    }
    return as_run.fall_off();
  };
  struct all_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_all, file_functions_2ecpp, local_3_outer = 0, yield_4_line = 18,
      yield_4_local = 3,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<all_machine, 0> as_range;
      as_::member<all_machine, 1> as_begin;
      as_::member<all_machine, 2> as_end;
      as_::member<all_machine, 3> n;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<all_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "all"; }
  };
  return as_::kick_off<as_result, all_machine>(as_move_next);
  ASTREAM_V1_END
}
   operator enumerable<int>() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct operator_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_yield_4;
    }
    {
      {
        as_run.give(0);
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct operator_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_operator_20enumerable, file_functions_2ecpp, yield_4_line = 20,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<operator_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "operator enumerable"; }
  };
  return as_::kick_off<as_result, operator_machine>(as_move_next);
  ASTREAM_V1_END
}
   auto operator()(int n) && noexcept -> task<int> {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct operator_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    {
      { as_run.give(n + items_[0]); return as_run.finish(); }
    }
    return as_run.fall_off();
  };
  struct operator_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_operator_28_29, file_functions_2ecpp, parameter_0_n,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<operator_machine>;
    static const char* name() { return "operator()"; }
  };
  return as_::kick_off<as_result, operator_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}
  [[nodiscard, ]] static task<int> limit();
  auto reader() {
    return [this]  (std::size_t i) -> task<int> {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct lambda_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run, decltype(i)&& i) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      {
        using as_site_t = as_::await<decltype((later(items_[i])))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<lambda_machine, 0, 0, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_0:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{later(items_[i])}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.give(as_site.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct lambda_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_lambda, file_functions_2ecpp, parameter_0_i, await_0_line = 24,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<lambda_machine, 0> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<lambda_machine, 0>;
    static const char* name() { return "operator()"; }
  };
  return as_::kick_off<as_result, lambda_machine, decltype(i)>(as_move_next, i);
  ASTREAM_V1_END
};
  }

private:
  struct secret {
    int factor = 2;
  };
  int scaled(int n) const { return n * secret().factor; }

  std::vector<int> items_{1, 2};
};
 task<int> shelf::limit() {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct limit_machine;
  auto as_move_next = [](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      typedef secret as_hidden_t;
      static constexpr as_::slot<as_hidden_t> as_hidden{as_::hoist<limit_machine, 0, as_hidden_t, 0>::offset};
      ::new (as_hidden.at(as_run)) as_hidden_t;
    as_enter_0:
      as_hidden_t& hidden = as_hidden.in(as_run);
      if (as_run.resuming()) goto as_enter_1;
      {
        using as_site_t = as_::await<decltype((later(hidden.factor)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<limit_machine, 1, as_hidden.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_1:
        as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
        if (as_run.resuming()) goto as_await_0;
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{later(hidden.factor)}), as_guard.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        { as_run.give(as_site.in(as_run).result()); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct limit_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_limit, file_functions_2ecpp, await_0_line = 37, await_0_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<limit_machine, 0> hidden;
      as_::member<limit_machine, 1> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<limit_machine, 1>;
    static const char* name() { return "limit"; }
  };
  return as_::kick_off<as_result, limit_machine>(as_move_next);
  ASTREAM_V1_END
}

struct tall_shelf final : shelf {
   enumerable<int> all() const override {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct all_machine;
  auto as_move_next = [this](as_::run<as_result>& as_run) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_yield_4;
    }
    {
      {
        as_run.give(9);
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct all_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_all, file_functions_2ecpp, yield_4_line = 41,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<all_machine>;
    static constexpr int yields() { return 1; }
    static const char* name() { return "all"; }
  };
  return as_::kick_off<as_result, all_machine>(as_move_next);
  ASTREAM_V1_END
}
};

 task<int> guarded(bool fail) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = task<int>;
  struct guarded_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(fail)&& fail) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
    as_enter_0:
      try {
        if (as_run.resuming()) goto as_enter_1;
        typedef noisy as_local_t;
        static constexpr as_::slot<as_local_t> as_local{as_::hoist<guarded_machine, 0, as_local_t, 0>::offset};
        ::new (as_local.at(as_run)) as_local_t("local");
      as_enter_1:
        as_local_t& local = as_local.in(as_run);
        as_::guard<as_local_t> as_guard{as_run, as_local};
        if (as_run.resuming()) goto as_enter_2;
        {
          using as_flag_t = bool;
          static constexpr as_::temporary<as_flag_t> as_flag{};
          using as_site_t = as_::await<decltype((t::fail("failed")))>;
          static constexpr as_::temporary<as_site_t> as_site{as_::extent(as_flag)};
          static_assert(as_::reserve<guarded_machine, 1, as_local.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
        as_enter_2:
          as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4) && as_flag.in(as_run)};
          if (as_run.resuming()) goto as_await_0;
          ::new (as_flag.at(as_run)) bool(static_cast<bool>(fail));
          if (as_flag.in(as_run)) {
            static_cast<void>(::new (as_site.at(as_run)) as_site_t{t::fail("failed")}), as_guard2.arm();
          as_await_0:
            if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
            if (as_run.abandoning()) return as_run.finish();
          }
          { as_run.give(as_flag.in(as_run) ? as_site.in(as_run).result() : 1); return as_run.finish(); }
        }
      }
      catch (const std::exception& error) {
        say(error.what());
        { as_run.give(2); return as_run.finish(); }
      }
    }
    return as_run.fall_off();
  };
  struct guarded_machine {
    int state = -3;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_guarded, file_functions_2ecpp, parameter_0_fail, await_0_line = 46,
      await_0_local = 0,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<guarded_machine, 0> local;
      as_::member<guarded_machine, 1> as_temporaries;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<guarded_machine, 1>;
    static const char* name() { return "guarded"; }
  };
  return as_::kick_off<as_result, guarded_machine, decltype(fail)>(as_move_next, fail);
  ASTREAM_V1_END
}

 enumerable<int> nested(int n) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct nested_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      static constexpr const int base = 10;
      typedef std::string as_name_t;
      static constexpr as_::slot<as_name_t> as_name{as_::hoist<nested_machine, 0, as_name_t, 0>::offset};
      ::new (as_name.at(as_run)) as_::cell<as_name_t>{"name"};
    as_enter_0:
      as_name_t& name = as_name.in(as_run);
      as_::guard<as_name_t> as_guard{as_run, as_name};
      auto as_make = [&] { return [&, n]  (int k) -> task<int> {
  ASTREAM_V1_BEGIN
  namespace as1_ = ::astream::detail::v1;
  using as1_result = task<int>;
  struct lambda_machine;
  auto as1_move_next = [&, n](as1_::run<as1_result>& as1_run, decltype(k)&& k) ASTREAM_FUSE -> as1_::step {
    switch (as1_run.resume) {
    case -1: break;
    default: goto as1_enter_0;
    }
    {
    as1_enter_0:
      auto as1_make = [&] { return [=]  () -> task<int> {
  ASTREAM_V1_BEGIN
  namespace as2_ = ::astream::detail::v1;
  using as2_result = task<int>;
  struct lambda_machine;
  auto as2_move_next = [=](as2_::run<as2_result>& as2_run) ASTREAM_FUSE -> as2_::step {
    {
      { as2_run.give(base + k + n); return as2_run.finish(); }
    }
    return as2_run.fall_off();
  };
  struct lambda_machine {
    int state = -3;
    as2_::current<as2_result> current;
    enum class as2_for_debuggers {
      function_lambda, file_functions_2ecpp,
    };
    union as2_locals {
      as2_locals() {} ~as2_locals() {}
      as2_::notes<as2_for_debuggers> as2_for_gdb;
    } locals;
    using astream_waits = as2_::waits<lambda_machine>;
    static const char* name() { return "operator()"; }
  };
  return as2_::kick_off<as2_result, lambda_machine>(as2_move_next);
  ASTREAM_V1_END
}; };
      if (as1_run.resuming()) goto as1_enter_1;
      typedef as1_::decay<decltype((as1_make()))> as1_innermost_t;
      static constexpr as1_::slot<as1_innermost_t> as1_innermost{as1_::hoist<lambda_machine, 0, as1_innermost_t, 0>::offset};
      ::new (as1_innermost.at(as1_run)) as1_::cell<as1_innermost_t>{as1_make()};
    as1_enter_1:
      as1_innermost_t& innermost = as1_innermost.in(as1_run);
      if (as1_run.resuming()) goto as1_enter_2;
      typedef as_name_t as1_copy_t;
      static constexpr as1_::slot<as1_copy_t> as1_copy{as1_::hoist<lambda_machine, 1, as1_copy_t, as1_innermost.end>::offset};
      ::new (as1_copy.at(as1_run)) as1_::cell<as1_copy_t>{name};
    as1_enter_2:
      as1_copy_t& copy = as1_copy.in(as1_run);
      as1_::guard<as1_copy_t> as1_guard{as1_run, as1_copy};
      if (as1_run.resuming()) goto as1_enter_3;
      {
        using as1_site_t = as1_::await<decltype((innermost()))>;
        static constexpr as1_::temporary<as1_site_t> as1_site{};
        using as1_value_t = decltype((as1_site.in(as1_run).result()));
        static constexpr as1_::temporary<as1_value_t> as1_value{as1_::extent(as1_site)};
        static_assert(as1_::reserve<lambda_machine, 2, as1_copy.end, as1_value.size, as1_value.alignment, as1_::site_at<0, as1_site_t, as1_site.size>>::done);
      as1_enter_3:
        as1_::guard<as1_site_t> as1_guard2{as1_run, as1_site, as1_run.past(0, -4)};
        if (as1_run.resuming()) goto as1_await_0;
        static_cast<void>(::new (as1_site.at(as1_run)) as1_site_t{innermost()}), as1_guard2.arm();
      as1_await_0:
        if (!as1_site.in(as1_run).poll(as1_run)) return as1_run.suspend(0);
        if (as1_run.abandoning()) return as1_run.finish();
        ::new (as1_value.at(as1_run)) as1_::cell<as1_value_t>{as1_site.in(as1_run).result()};
        { as1_run.give(as1_value.from(as1_run) + static_cast<int>(copy.size())); return as1_run.finish(); }
      }
    }
    return as1_run.fall_off();
  };
  struct lambda_machine {
    int state = -3;
    as1_::current<as1_result> current;
    enum class as1_for_debuggers {
      function_lambda, file_functions_2ecpp, parameter_0_k, local_1_outer = 0,
      await_0_line = 58, await_0_local = 1,
    };
    union as1_locals {
      as1_locals() {} ~as1_locals() {}
      as1_::member<lambda_machine, 0> innermost;
      as1_::member<lambda_machine, 1> copy;
      as1_::member<lambda_machine, 2> as1_temporaries;
      as1_::notes<as1_for_debuggers> as1_for_gdb;
    } locals;
    using astream_waits = as1_::waits<lambda_machine, 2>;
    static const char* name() { return "operator()"; }
  };
  return as1_::kick_off<as1_result, lambda_machine, decltype(k)>(as1_move_next, k);
  ASTREAM_V1_END
}; };
      if (as_run.resuming()) goto as_enter_1;
      typedef as_::decay<decltype((as_make()))> as_inner_t;
      static constexpr as_::slot<as_inner_t> as_inner{as_::hoist<nested_machine, 1, as_inner_t, as_name.end>::offset};
      ::new (as_inner.at(as_run)) as_::cell<as_inner_t>{as_make()};
    as_enter_1:
      as_inner_t& inner = as_inner.in(as_run);
      switch (as_run.resume) {
      case -1: break;
      case 0: case -4: goto as_enter_2;
      default: goto as_enter_3;
      }
      struct helper {
     static task<int> twice(int k) {
  ASTREAM_V1_BEGIN
  namespace as1_ = ::astream::detail::v1;
  using as1_result = task<int>;
  struct twice_machine;
  auto as1_move_next = [](as1_::run<as1_result>& as1_run, decltype(k)&& k) ASTREAM_FUSE -> as1_::step {
    {
      { as1_run.give(2 * k); return as1_run.finish(); }
    }
    return as1_run.fall_off();
  };
  struct twice_machine {
    int state = -3;
    as1_::current<as1_result> current;
    enum class as1_for_debuggers {
      function_twice, file_functions_2ecpp, parameter_0_k,
    };
    union as1_locals {
      as1_locals() {} ~as1_locals() {}
      as1_::notes<as1_for_debuggers> as1_for_gdb;
    } locals;
    using astream_waits = as1_::waits<twice_machine>;
    static const char* name() { return "twice"; }
  };
  return as1_::kick_off<as1_result, twice_machine, decltype(k)>(as1_move_next, k);
  ASTREAM_V1_END
}
  };
      {
        using as_site_t = as_::await<decltype((inner(1)))>;
        static constexpr as_::temporary<as_site_t> as_site{};
        static_assert(as_::reserve<nested_machine, 2, as_inner.end, as_site.size, as_site.alignment, as_::site_at<0, as_site_t, as_site.size>>::done);
      as_enter_2:
        as_::guard<as_site_t> as_guard2{as_run, as_site, as_run.past(0, -4)};
        switch (as_run.resume) {
        case -1: break;
        case 0: goto as_await_0;
        default: goto as_yield_4;
        }
        static_cast<void>(::new (as_site.at(as_run)) as_site_t{inner(1)}), as_guard2.arm();
      as_await_0:
        if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
        if (as_run.abandoning()) return as_run.finish();
        as_run.give(as_site.in(as_run).result());
        return as_run.suspend(-4);
      as_yield_4:
        if (as_run.stops()) return as_run.finish();
      }
      {
        using as_site2_t = as_::await<decltype((helper::twice(n)))>;
        static constexpr as_::temporary<as_site2_t> as_site2{};
        static_assert(as_::reserve<nested_machine, 3, as_inner.end, as_site2.size, as_site2.alignment, as_::site_at<1, as_site2_t, as_site2.size>>::done);
      as_enter_3:
        as_::guard<as_site2_t> as_guard3{as_run, as_site2, as_run.past(1, -5)};
        switch (as_run.resume) {
        case -1: break;
        case 1: goto as_await_1;
        default: goto as_yield_5;
        }
        static_cast<void>(::new (as_site2.at(as_run)) as_site2_t{helper::twice(n)}), as_guard3.arm();
      as_await_1:
        if (!as_site2.in(as_run).poll(as_run)) return as_run.suspend(1);
        if (as_run.abandoning()) return as_run.finish();
        as_run.give(as_site2.in(as_run).result());
        return as_run.suspend(-5);
      as_yield_5:
        if (as_run.stops()) return as_run.finish();
      }
    }
    return as_run.fall_off();
  };
  struct nested_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_nested, file_functions_2ecpp, parameter_0_n, local_1_outer = 0,
      await_0_line = 63, await_0_local = 1, yield_4_line = 63, yield_4_local = 1,
      await_1_line = 64, await_1_local = 1, yield_5_line = 64, yield_5_local = 1,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<nested_machine, 0> name;
      as_::member<nested_machine, 1> inner;
      as_::member<nested_machine, 2> as_temporaries;
      as_::member<nested_machine, 3> as_temporaries2;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<nested_machine, 2, 3>;
    static constexpr int yields() { return 2; }
    static const char* name() { return "nested"; }
  };
  return as_::kick_off<as_result, nested_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}

 enumerable<int> jumps(int n) {
  ASTREAM_V1_BEGIN
  namespace as_ = ::astream::detail::v1;
  using as_result = enumerable<int>;
  struct jumps_machine;
  auto as_move_next = [](as_::run<as_result>& as_run, decltype(n)&& n) ASTREAM_FUSE -> as_::step {
    switch (as_run.resume) {
    case -1: break;
    default: goto as_enter_0;
    }
    {
      again:;
      typedef noisy as_pass2_t;
      static constexpr as_::slot<as_pass2_t> as_pass2{as_::hoist<jumps_machine, 0, as_pass2_t, 0>::offset};
      ::new (as_pass2.at(as_run)) as_pass2_t("pass");
    as_enter_0:
      as_pass2_t& pass = as_pass2.in(as_run);
      as_::guard<as_pass2_t> as_guard{as_run, as_pass2};
      switch (as_run.resume) {
      case -1: break;
      case -4: goto as_yield_4;
      case -5: goto as_yield_5;
      case -6: goto as_enter_3;
      case -7: goto as_yield_7;
      case -8: goto as_yield_8;
      default: goto as_enter_6;
      }
      if (n == 0) {
        {
          as_run.give(100);
          return as_run.suspend(-4);
        as_yield_4:
          if (as_run.stops()) return as_run.finish();
        }
      }
      else if (n == 1) {
        {
          as_run.give(101);
          return as_run.suspend(-5);
        as_yield_5:
          if (as_run.stops()) return as_run.finish();
        }
      }
      else {
        {
          typedef int as_half_t;
          static constexpr as_::slot<as_half_t> as_half{as_::hoist<jumps_machine, 1, as_half_t, as_pass2.end>::offset};
          ::new (as_half.at(as_run)) as_half_t(n / 2);
        as_enter_3:
          as_half_t& half = as_half.in(as_run);
          if (as_run.resuming()) goto as_yield_6;
          if (half == 1) {
            goto inside;
          }
          else {
            {
              as_run.give(half);
              return as_run.suspend(-6);
            as_yield_6:
              if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
      if (n-- > 0) goto again;
      while (n > 0) {
        {
          as_run.give(-1);
          return as_run.suspend(-7);
        as_yield_7:
          if (as_run.stops()) return as_run.finish();
        }
        inside:;
        {
          as_run.give(n--);
          return as_run.suspend(-8);
        as_yield_8:
          if (as_run.stops()) return as_run.finish();
        }
      }
      
      {
        typedef int as_i_t;
        static constexpr as_::slot<as_i_t> as_i{as_::hoist<jumps_machine, 2, as_i_t, as_pass2.end>::offset};
        ::new (as_i.at(as_run)) as_i_t(0);
      as_enter_6:
        as_i_t& i = as_i.in(as_run);
        if (as_run.resuming()) goto as_yield_9;
        for (; i < 2; ++i) {
          switch (i) {
            default:;
            {
              as_run.give(i);
              return as_run.suspend(-9);
            as_yield_9:
              if (as_run.stops()) return as_run.finish();
            }
          }
        }
      }
    }
    return as_run.fall_off();
  };
  struct jumps_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    enum class as_for_debuggers {
      function_jumps, file_functions_2ecpp, parameter_0_n, yield_4_line = 71,
      yield_4_local = 0, yield_5_line = 73, yield_5_local = 0, local_1_outer = 0,
      yield_6_line = 77, yield_6_local = 1, yield_7_line = 80, yield_7_local = 0,
      yield_8_line = 82, yield_8_local = 0, local_2_outer = 0, yield_9_line = 86,
      yield_9_local = 2,
    };
    union as_locals {
      as_locals() {} ~as_locals() {}
      as_::member<jumps_machine, 0> pass;
      as_::member<jumps_machine, 1> half;
      as_::member<jumps_machine, 2> i;
      as_::notes<as_for_debuggers> as_for_gdb;
    } locals;
    using astream_waits = as_::waits<jumps_machine>;
    static constexpr int yields() { return 6; }
    static const char* name() { return "jumps"; }
  };
  return as_::kick_off<as_result, jumps_machine, decltype(n)>(as_move_next, n);
  ASTREAM_V1_END
}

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
