// An await made by code that is not one of our machines.
#ifndef ASTREAM_DETAIL_PROTOCOL_ROOTED_HPP
#define ASTREAM_DETAIL_PROTOCOL_ROOTED_HPP

#include <astream/detail/protocol/await.hpp>

namespace astream::detail {

/// What does not depend on the operand.
class rooted_base : public strand {
protected:
  rooted_base() noexcept = default;
  ~rooted_base() { drop_bridge(); }

  /// Returns true if the await is over, and false if `finish` will tell of that.
  template <class Root> ASTREAM_FUSE static bool begin(Root& root) {
    driver by(root);
    if (!by.start(root, mode::move)) return false;
    if (ASTREAM_UNLIKELY(by.error)) root.error_ = std::move(by.error);
    return true;
  }
  held_error take_exception() noexcept { return std::exchange(error_, nullptr); }

public:
  bool failed() const noexcept { return static_cast<bool>(error_); }

private:
  /// Told that the await is over after a real suspension. Returns who waited for that.
  virtual continuation finish() = 0;

  resumable* conclude(driver& by) final {
    error_ = std::exchange(by.error, nullptr);
    return hand_back([this] { return finish(); });
  }
  journey* room_for_journey() noexcept final { return &away_; }

  held_error error_;
  journey away_;
};

/// A strand that does nothing but await one operand.
template <class E> class rooted_await : public rooted_base {
public:
  step advance(driver& by, unsigned) final { return poll(by, running, mode::move, entry::ready); }
  step wake(driver& by) final { return poll(by, 0, mode::move, entry::woken); }
  step stop(driver& by, unsigned, mode) final {
    return poll(by, 0, mode::abandon, entry::stopping);
  }

protected:
  template <class Operand>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): it is never copied or moved
  explicit rooted_await(Operand&& operand) : site_{std::forward<Operand>(operand)} {}
  ~rooted_await() {
    abandon();
    end_site();
  }

  /// The site goes too, since an awaiter in it could resume this strand until it is destroyed.
  template <class Over> void abandon_unless(Over over) noexcept {
    strand::abandon_unless(over, [this] { end_site(); });
  }
  bool begin() { return rooted_base::begin(*this); }
  await_result<E> result() {
    if (ASTREAM_UNLIKELY(failed())) rethrow_held(take_exception());
    return site_.result();
  }

private:
  ASTREAM_FUSE step poll(driver& by, int state, mode why, entry copy) {
    run_base run({&by, this, 0, why}, state, state);
    run.copy = copy;
    return site_.poll(run) ? step::end : step::pending;
  }

  void end_site() noexcept {
    if (detail::replace(has_site_, false)) site_.~site();
  }

  using site = await_site<E>;
  bool has_site_ = true;
  union {
    site site_;
  };
};

/// How a native coroutine, or any other awaiter-based code, awaits one of our tasks.
template <class Task> class task_awaiter final : rooted_await<Task&> {
public:
  explicit task_awaiter(Task& task) : rooted_await<Task&>(task) {}
  ~task_awaiter() { astream_withdraw(); }
  void astream_withdraw() noexcept {
    this->abandon_unless([this] { return !pending_; });
    pending_ = false;
  }

  bool await_ready() const noexcept { return false; }
  bool await_suspend(continuation next) {
    next_ = next;
    pending_ = true;
    return !this->begin();
  }
  await_result<Task&> await_resume() {
    pending_ = false;
    return this->result();
  }

private:
  continuation finish() override { return resumption::claim(next_); }

  continuation next_;
  bool pending_ = false;
};

} // namespace astream::detail

#endif
