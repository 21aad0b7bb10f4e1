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
template <class E> [[async]] inline_task<lasting_result<E&&>> settle(E&& operand) {
  co_return co_await static_cast<E&&>(operand);
}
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
[[async]] inline_task<typename Jobs::results> await_all(typename Jobs::operands operands) {
  job_group group;
  Jobs jobs;
  jobs.start(group, operands);
  co_await group.join();
  co_return jobs.finish();
}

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
