// A task that races several calls, and cancels the losers.
#ifndef ASTREAM_OPERATORS_WHEN_ANY_HPP
#define ASTREAM_OPERATORS_WHEN_ANY_HPP

#include <astream/detail/operators/job_group.hpp>
#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/token_call.hpp>

#include <functional>
#include <tuple>
#include <variant>

namespace astream {
namespace detail {

/// What a std::variant can hold for a result of type `T`.
template <class T> struct alternative_for {
  using type = T;
};
template <class T> struct alternative_for<T&> {
  using type = std::reference_wrapper<T>;
};
template <> struct alternative_for<void> {
  using type = std::monostate;
};

/// Each has a token of its own, since the winner's result may go on using it.
template <class F>
class contestant : public job<decltype(detail::call_with_token(std::declval<F&>(), {}))> {
public:
  contestant() = default;
  ~contestant() {
    const bool unfinished = this->running();
    this->abandon([this] { cancel_unless(winner_); });
    if (unfinished) stop_.cancel();
  }

  void enter(job_group& group, F& function) {
    this->start(group, detail::call_with_token(function, stop_.token()));
  }
  void cancel_unless(const job_base* winner) noexcept {
    winner_ = winner;
    if (winner != this) stop_.cancel();
  }

private:
  inner_cancellation stop_{cancellation_token()};
  const job_base* winner_ = nullptr;
};

template <class Indices, class... Fs> class contest;
template <std::size_t... Is, class... Fs> class contest<std::index_sequence<Is...>, Fs...> {
public:
  using functions = std::tuple<Fs...>;
  using outcome = std::variant<typename alternative_for<token_call_result<Fs>>::type...>;

  void start(job_group& group, functions& all) {
    (std::get<Is>(jobs_).enter(group, std::get<Is>(all)), ...);
  }
  void cancel_losers(const job_base* winner) noexcept {
    (std::get<Is>(jobs_).cancel_unless(winner), ...);
  }

  template <std::size_t I = 0> outcome result_of([[maybe_unused]] const job_base* winner) {
    auto& candidate = std::get<I>(jobs_);
    if constexpr (I + 1 < sizeof...(Fs)) {
      if (&candidate != winner) return result_of<I + 1>(winner);
    }
    if constexpr (std::is_void_v<decltype(candidate.result())>)
      return candidate.result(), outcome(std::in_place_index<I>);
    else
      return outcome(std::in_place_index<I>, candidate.result());
  }

private:
  std::tuple<contestant<Fs>...> jobs_;
};

template <class Contest>
[[async]] inline_task<typename Contest::outcome> await_any(typename Contest::functions functions) {
  job_group group;
  Contest jobs;
  jobs.start(group, functions);
  co_await group.wait();
  const job_base* winner = group.collect();
  jobs.cancel_losers(winner);
  co_await group.join();
  co_return jobs.result_of(winner);
}

} // namespace detail

/// A task that calls each function with a token, from left to right, and awaits what they return.
/// When the first has finished it cancels the others, waits for them and drops their outcomes. It
/// throws the winner's error, or gives a std::variant whose index is the winner's. That holds a
/// std::monostate for void, and a std::reference_wrapper for a reference.
template <class F, class... Gs> auto when_any(F function, Gs... others) {
  static_assert((detail::takes_token<F> && ... && detail::takes_token<Gs>),
                "astream: when_any takes functions of a cancellation_token, not their tasks");
  using contest = detail::contest<std::index_sequence_for<F, Gs...>, F, Gs...>;
  return detail::await_any<contest>(
      typename contest::functions(std::move(function), std::move(others)...));
}

} // namespace astream

#endif
