// Tasks that run beside the body that started them, and end before it does.
//
//   [[await_using]] astream::task_group group;
//   for (const auto& file : files) group.spawn(upload(file, group.token()));
//   co_await group.join();
#ifndef ASTREAM_TASK_GROUP_HPP
#define ASTREAM_TASK_GROUP_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/group_state.hpp>

namespace astream {

/// Any thread, and any child, may call its members. Destroying it abandons the children that are
/// left, so declare it with [[await_using]], after whatever they use.
class task_group {
public:
  using awaiter = detail::group_state::awaiter;

  task_group() : task_group(cancellation_token()) {}
  /// `outer` cancels the group's token too.
  explicit task_group(const cancellation_token& outer)
      : state_(detail::create<detail::group_state>(outer)) {}
  task_group(const task_group&) = delete;
  task_group& operator=(const task_group&) = delete;
  ~task_group() { state_->close(); }

  /// Runs a task, or another awaitable, up to its first real suspension. It is moved into the
  /// group, and destroyed with its result as soon as it ends.
  template <class Task> void spawn(Task&& task) {
    static_assert(detail::is_awaitable<detail::bare<Task>>,
                  "astream: spawn takes a task or another awaitable");
    // NOLINTNEXTLINE(bugprone-move-forwarding-reference): an lvalue is taken over, as by start
    state_->spawn<detail::bare<Task>>(std::move(task));
  }

  /// Cancelled by `cancel`, by a child's error and by the group's disposal.
  cancellation_token token() const noexcept { return state_->stop.token(); }
  void cancel() const { state_->stop.cancel(); }

  /// Waits for every child, those spawned meanwhile too, and throws the first error.
  awaiter join() noexcept { return {*state_, /*disposes=*/false}; }

  /// Cancels the token, and waits for every child. It throws the first error that no join has
  /// thrown, other than operation_cancelled.
  awaiter dispose_async() noexcept {
    awaiter all(*state_, /*disposes=*/true);
    state_->call_off();
    return all;
  }

private:
  detail::handle<detail::group_state> state_;
};

} // namespace astream

#endif
