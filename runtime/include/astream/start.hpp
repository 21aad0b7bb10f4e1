// Running a task from ordinary code.
#ifndef ASTREAM_START_HPP
#define ASTREAM_START_HPP

#include <astream/detail/base/heap.hpp>
#include <astream/detail/protocol/rooted.hpp>
#include <astream/run_loop.hpp>
#include <astream/value_task.hpp>

namespace astream {
namespace detail {

/// An await's result, in a form that outlives the awaiter.
template <class E>
using lasting_result = std::conditional_t<std::is_lvalue_reference_v<await_result<E>>,
                                          await_result<E>, bare<await_result<E>>>;

template <class E>
class started_task final : public shared_promise<lasting_result<E>>, private rooted_await<E> {
public:
  explicit started_task(E&& operand) : rooted_await<E>(std::move(operand)) {}

  void launch() {
    if (!this->begin()) return;
    collect();
    this->complete_at_once();
  }
  void release() noexcept override {
    this->abandon_unless([this] { return this->done(); });
    detail::dispose_of(this);
  }

private:
  continuation finish() override {
    collect();
    return this->complete();
  }

  void collect() noexcept {
    if (this->failed()) return this->fail(this->take_exception());
    ASTREAM_TRY {
      if constexpr (std::is_void_v<await_result<E>>)
        this->result();
      else
        this->value.set(this->result());
    }
    ASTREAM_CATCH_ALL { this->fail(std::current_exception()); }
  }
};

/// `Wait::wait()` returns once `signal()` has been called.
template <class E, class Wait = blocking_wait> class blocking_await final : rooted_await<E> {
public:
  blocking_await(E operand, Wait& wait) : rooted_await<E>(static_cast<E>(operand)), wait_(wait) {}

  lasting_result<E> get() {
    if (!this->begin()) wait_.wait();
    return this->result();
  }

private:
  continuation finish() override {
    wait_.signal();
    return {};
  }

  Wait& wait_;
};

} // namespace detail

/// Runs a task at once, up to its first real suspension. The task is moved into the result.
template <class Task> [[nodiscard]] auto start(Task&& task) {
  using operand = detail::bare<Task>;
  static_assert(detail::is_awaitable<operand>, "astream: start takes a task or another awaitable");
  // NOLINTNEXTLINE(bugprone-move-forwarding-reference): an lvalue is taken over too
  auto* started = detail::create<detail::started_task<operand>>(std::move(task));
  auto owner =
      detail::access::make<value_task<detail::lasting_result<operand>>>(*started, 0U, true, true);
  started->launch();
  return owner;
}

/// Runs a run_loop on this thread until `awaitable` has its result.
template <class Awaitable> decltype(auto) sync_wait(Awaitable&& awaitable) {
  static_assert(detail::is_awaitable<Awaitable&&>,
                "astream: sync_wait takes an awaitable, such as a task; to read a stream, pipe it "
                "into for_each(f) or to<std::vector>()");
  detail::blocking_wait wait;
  return detail::blocking_await<Awaitable&&>(std::forward<Awaitable>(awaitable), wait).get();
}

} // namespace astream

#endif
