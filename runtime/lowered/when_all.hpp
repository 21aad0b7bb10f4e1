// Generated from runtime/operators/when_all.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// Awaiting several tasks at once.
#ifndef ASTREAM_OPERATORS_WHEN_ALL_HPP
#define ASTREAM_OPERATORS_WHEN_ALL_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/job_group.hpp>

#include <tuple>
#include <variant>
#include <vector>

namespace astream {
namespace detail {

template <class E>
using joined_result =
    std::conditional_t<std::is_void_v<await_result<E>>, std::monostate, lasting_result<E>>;

/// As a task, so that an awaiter's await_resume runs when it is due, and not after the others.
template <class E> auto settle(E&& operand) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<lasting_result<E&&>>;
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct settle_machine {
    int state = -3;
    as_::current<as_result> current;
    E&& operand;
    union { as_::await_from<decltype(as_calls), decltype((static_cast<E&&>(operand)))> as_site; };
    settle_machine(as_::given<decltype(operand)> operand) : operand(operand.take()) {} ~settle_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"settle", 0}; }
    enum class astream_notes {
      function_settle, file_when_5fall_2ehpp, parameter_0_operand, await_0_line = 21, await_0_site = 0,
      member_0_as_5fsite,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      switch (state) { case -1: break; case 0: default: goto as_enter_0; }
    as_enter_0: as_::guard as_guard{as_run, as_site, as_run.past(0, -4)}; if (as_run.resuming()) goto as_await_0;
      as_guard.arm(::new (as_::at(as_site)) decltype(as_site){static_cast<E&&>(operand)});
    as_await_0: if (!as_site.poll(as_run) || as_run.abandoning()) return as_run.leave(0);
      { as_run.returning(), (as_site.result()); return as_run.finish(); }
    }
  };
  return as_::make<as_result, settle_machine, decltype(operand)>(operand);

ASTREAM_V2_END }
template <class E> using job_for = job<decltype(detail::settle(std::declval<E>()))>;

template <class Task> joined_result<Task> result_of(job<Task>& done) {
  if constexpr (std::is_void_v<await_result<Task>>)
    return done.result(), std::monostate();
  else
    return done.result();
}

/// The jobs of a fixed list of awaitables. An `E` is a reference if its awaitable is borrowed.
template <class Indices, class... Es> class job_tuple;
template <std::size_t... Is, class... Es> class job_tuple<std::index_sequence<Is...>, Es...> {
public:
  using operands = std::tuple<Es...>;
  using results = std::conditional_t<(std::is_void_v<await_result<Es>> && ...), void,
                                     std::tuple<joined_result<Es>...>>;

  void start([[maybe_unused]] job_group& group, [[maybe_unused]] operands& all) {
    (std::get<Is>(jobs_).start(group, detail::settle(static_cast<Es&&>(std::get<Is>(all)))), ...);
  }
  results finish() {
    if constexpr (std::is_void_v<results>)
      (std::get<Is>(jobs_).result(), ...);
    else
      return results{detail::result_of(std::get<Is>(jobs_))...};
  }

private:
  std::tuple<job_for<Es>...> jobs_;
};

template <class E> class job_vector {
  using element = bare<await_result<E>>;

public:
  using operands = std::vector<E>;
  using results = std::conditional_t<std::is_void_v<element>, void, std::vector<element>>;

  void start(job_group& group, operands& all) {
    jobs_ = std::vector<job_for<E>>(all.size());
    for (std::size_t i = 0; i < all.size(); ++i)
      jobs_[i].start(group, detail::settle(std::move(all[i])));
  }
  results finish() {
    if constexpr (std::is_void_v<results>) {
      for (job_for<E>& each : jobs_) each.result();
    } else {
      results values;
      values.reserve(jobs_.size());
      for (job_for<E>& each : jobs_) values.push_back(each.result());
      return values;
    }
  }

private:
  std::vector<job_for<E>> jobs_;
};

template <class Jobs>
auto await_all(typename Jobs::operands operands) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = inline_task<typename Jobs::results>;
  struct await_all_machine {
    int state = -3;
    as_::current<as_result> current;
    typename Jobs::operands operands;
    union { job_group group; };
    typedef Jobs as_jobs_t;
    union { as_::shown<as_jobs_t> jobs; };

    union { as_::await<decltype((group.join()))> as_site; };
    await_all_machine(as_::given<decltype(operands)> operands) : operands(operands.take()) {} ~await_all_machine() {}
    static constexpr as_::facts<decltype(as_site)> astream_facts() { return {"await_all", 0}; }
    enum class astream_notes {
      function_await_5fall, file_when_5fall_2ehpp, parameter_0_operands, local_1_outer = 0, await_0_line = 86,
      await_0_local = 1, member_0_group, member_1_jobs, await_0_site = 2, member_2_as_5fsite,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      decltype(await_all_machine::operands)& operands = this->operands;
      decltype(await_all_machine::group)& group = this->group;
      switch (state) { case -1: break; case 0: default: goto as_enter_0; }
      {
        ::new (as_::at(group)) decltype(await_all_machine::group);
        ::new (as_::at(this->jobs)) as_jobs_t;
      as_enter_0: as_jobs_t& jobs = as_::in(this->jobs);
        as_::guard as_guard{as_run, this->jobs}; if (as_run.resuming()) goto as_await_0;
        jobs.start(group, operands);
        ::new (as_::at(as_site)) decltype(as_site){group.join()};
      as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
        { as_run.returning(), (jobs.finish()); return as_run.finish(); }
      }
    }
  };
  return as_::make<as_result, await_all_machine, decltype(operands)>(operands);
ASTREAM_V2_END }

} // namespace detail

/// A task that starts the awaitables from left to right, and ends when all of them have. It gives a
/// tuple of their results, with std::monostate for void, or nothing if all are void. If some fail,
/// it throws the error of the leftmost. Lvalues are borrowed.
template <class... Es, std::enable_if_t<(detail::is_awaitable<Es> && ...), int> = 0>
auto when_all(Es&&... awaitables) {
  using jobs = detail::job_tuple<std::index_sequence_for<Es...>, Es...>;
  return detail::await_all<jobs>(typename jobs::operands(std::forward<Es>(awaitables)...));
}

/// The same for any number of one type. It gives a vector, or nothing if they are void.
template <class E> auto when_all(std::vector<E> awaitables) {
  return detail::await_all<detail::job_vector<E>>(std::move(awaitables));
}

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
