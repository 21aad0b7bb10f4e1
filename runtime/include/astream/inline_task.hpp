// A task that lives in its awaiter's machine, and so never allocates.
#ifndef ASTREAM_INLINE_TASK_HPP
#define ASTREAM_INLINE_TASK_HPP

#include <astream/task.hpp>

namespace astream {
namespace detail {

template <class E> struct inline_task_site {
  using task_type = bare<E>;
  using astream_waits = waits_like<machine<typename task_type::recipe_type>>;

  E operand;
  machine<typename task_type::recipe_type> child =
      machine<typename task_type::recipe_type>(inline_task_site::begin(access::inside(operand)));
  child_call call = {};

  ASTREAM_FUSE bool poll(run_base& run) {
    const bool capture = access::inside(operand).options.capture;
    return call.poll_inline<mode::move>(child, run, capture) != step::pending;
  }
  typename task_type::value_type result() { return child.current().take(); }

  template <class Inside> static auto&& begin(Inside& task) {
    task.options.begin();
    return std::move(task.call);
  }
};

/// A task that cannot wait runs on the stack, where its locals can be in registers. Its parameters
/// then end early, so they must have no destructor, and its result no way to point to them.
template <class Recipe, class T = typename Recipe::value_type>
inline constexpr bool runs_on_stack =
    !may_wait<machine<Recipe>> && sizeof(machine<Recipe>) <= 1024 &&
    std::is_trivially_destructible_v<Recipe> && (std::is_void_v<T> || std::is_arithmetic_v<T>);

template <class E> struct instant_task_site {
  using recipe_type = typename bare<E>::recipe_type;
  using value_type = typename bare<E>::value_type;
  using astream_waits = std::false_type;
  using kept = std::conditional_t<std::is_void_v<value_type>, bool, std::remove_cv_t<value_type>>;

  E operand;
  kept outcome = (access::inside(operand).options.begin(), kept());

  ASTREAM_FUSE bool poll(run_base& run) {
    if (run.abandoning()) return true;
    if constexpr (std::is_void_v<value_type>)
      run_through(access::inside(operand).call);
    else
      outcome = run_through(access::inside(operand).call);
    return true;
  }
  value_type result() const noexcept { return static_cast<value_type>(outcome); }

  static value_type run_through(recipe_type& call) {
    machine<recipe_type> child(std::move(call));
    child.template move_next<entry::ready>({nullptr, nullptr, 0, mode::move});
    return child.current().take();
  }
};

/// What a function declared to return inline_task<T> really returns.
template <class Recipe> class ASTREAM_MUST_AWAIT inline_task_of {
public:
  using recipe_type = Recipe;
  using value_type = typename Recipe::value_type;
  template <class E>
  using astream_site =
      std::conditional_t<runs_on_stack<Recipe>, instant_task_site<E>, inline_task_site<E>>;

  explicit inline_task_of(Recipe&& call) : inside_{std::move(call), {}} {}
  inline_task_of(inline_task_of&& other) noexcept(std::is_nothrow_move_constructible_v<Recipe>)
      : inside_{std::move(other.inside_.call), other.give_up()} {}

  operator task<value_type>() && {
    task_node<value_type>* erased = create<erased_task<Recipe>>(std::move(inside_.call), give_up());
    return access::make<task<value_type>>(erased);
  }

  inline_task_of& configure_await(bool resume_on_captured_executor) & noexcept {
    inside_.options.capture = resume_on_captured_executor;
    return *this;
  }
  inline_task_of configure_await(bool resume_on_captured_executor) && {
    return std::move(configure_await(resume_on_captured_executor));
  }

  task_awaiter<inline_task_of> get_awaiter() { return task_awaiter<inline_task_of>(*this); }
#if ASTREAM_HAS_COROUTINES
  task_awaiter<inline_task_of> operator co_await() { return get_awaiter(); }
#endif

private:
  friend access;

  task_options give_up() noexcept { return std::exchange(inside_.options, {true, true}); }

  struct {
    Recipe call;
    task_options options;
  } inside_;
};

} // namespace detail

/// Written only as the return type of an [[async]] function, where it stands for the machine's own
/// type as `auto` would. This class is what code that is not lowered yet is checked against.
template <class T = void> class ASTREAM_MUST_AWAIT inline_task {
public:
  using value_type = T;
  using promise_type = detail::unlowered::task_promise<inline_task, T>;
  template <class E> using astream_site = detail::task_site<E>;

  inline_task(inline_task&&) noexcept = default;

  operator task<T>() && { return detail::access::make<task<T>>(inside_.take()); }
  inline_task& configure_await(bool) & noexcept { return *this; }
  inline_task configure_await(bool) && noexcept { return std::move(*this); }
  detail::task_awaiter<inline_task> get_awaiter() {
    return detail::task_awaiter<inline_task>(*this);
  }
#if ASTREAM_HAS_COROUTINES
  detail::task_awaiter<inline_task> operator co_await() { return get_awaiter(); }
#endif

private:
  friend detail::access;

  detail::handle<detail::task_node<T>> inside_;
};

} // namespace astream

#endif
