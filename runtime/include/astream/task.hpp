// A lazy asynchronous computation behind a type-erased handle.
#ifndef ASTREAM_TASK_HPP
#define ASTREAM_TASK_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/base/heap.hpp>
#include <astream/detail/lowering/unlowered.hpp>
#include <astream/detail/protocol/child.hpp>
#include <astream/detail/protocol/machine.hpp>
#include <astream/detail/protocol/rooted.hpp>

namespace astream {
namespace detail {

[[noreturn]] ASTREAM_COLD inline void refuse_await(const void* task) {
  misuse(task ? "astream: a task can be awaited only once" : "astream: an empty task was awaited");
}

/// What a task remembers between its call and its await.
struct task_options {
  bool awaited = false;
  bool capture = true;

  void begin() {
    if (detail::replace(awaited, true)) refuse_await(this);
  }
};

template <class T> class task_node : public node {
public:
  virtual void release() noexcept = 0;

  result<T>* outcome = nullptr;
  task_options options;

protected:
  ~task_node() = default;
};

template <class Recipe>
class erased_task final : public machine_node<Recipe, task_node<typename Recipe::value_type>> {
public:
  explicit erased_task(Recipe&& call, task_options given = {}) {
    this->machine_.emplace(std::move(call));
    this->outcome = &this->machine_.get().current();
    this->options = given;
  }

  void release() noexcept override {
    this->machine_.destroy();
    detail::dispose_of(this);
  }
};

template <class E> struct task_site {
  E operand;
  bool begun = begin(access::inside(operand).get());

  ASTREAM_FUSE bool poll(run_base& run) {
    const auto& child = access::inside(operand);
    return detail::move_erased(child, run, child->options.capture, step::end) != step::pending;
  }
  typename bare<E>::value_type result() { return access::inside(operand)->outcome->take(); }

  template <class Node> static bool begin(Node* child) {
    if (ASTREAM_UNLIKELY(!child || child->options.awaited)) refuse_await(child);
    return child->options.awaited = true;
  }
};

} // namespace detail

/// Starts when it is awaited, or passed to `start` or `sync_wait`, which may happen once.
template <class T = void> class ASTREAM_MUST_AWAIT task {
public:
  using value_type = T;
  using promise_type = detail::unlowered::task_promise<task, T>;
  template <class E> using astream_site = detail::task_site<E>;

  /// An empty task, to be assigned to.
  task() noexcept = default;

  /// With false, the awaiting body resumes wherever this task ends.
  task& configure_await(bool resume_on_captured_executor) & noexcept {
    if (inside_) inside_->options.capture = resume_on_captured_executor;
    return *this;
  }
  task configure_await(bool resume_on_captured_executor) && noexcept {
    return std::move(configure_await(resume_on_captured_executor));
  }

  detail::task_awaiter<task> get_awaiter() { return detail::task_awaiter<task>(*this); }
#if ASTREAM_HAS_COROUTINES
  detail::task_awaiter<task> operator co_await() { return get_awaiter(); }
#endif

private:
  friend detail::access;

  explicit task(detail::task_node<T>* machine) noexcept : inside_(machine) {}

  detail::handle<detail::task_node<T>> inside_;
};

} // namespace astream

#endif
