// The children of a task_group, and the bodies that wait for them.
//
// Unlike a job_group it owns its jobs, frees each as it ends, and may be called from any thread.
#ifndef ASTREAM_DETAIL_OPERATORS_GROUP_STATE_HPP
#define ASTREAM_DETAIL_OPERATORS_GROUP_STATE_HPP

#include <astream/detail/base/heap.hpp>
#include <astream/detail/operators/job.hpp>
#include <astream/detail/operators/sleeper.hpp>
#include <astream/detail/operators/wait_link.hpp>

namespace astream::detail {

class group_state {
public:
  /// Waits until no child is left, and throws what it is to report. Movable until it is awaited.
  class ASTREAM_MUST_AWAIT awaiter : wait_link {
  public:
    awaiter(group_state& group, bool disposes) noexcept
        : group_(group.share()), disposes_(disposes) {}
    awaiter(awaiter&& other) noexcept : awaiter(*other.group_, other.disposes_) {}
    ~awaiter() { astream_withdraw(); }
    void astream_withdraw() noexcept {
      {
        const lock_guard guard(group_->lock_);
        leave();
      }
      sleeper_.revoke();
    }

    bool await_ready() const noexcept { return false; }
    bool await_suspend(continuation body) noexcept {
      sleeper_.prepare(body);
      const lock_guard guard(group_->lock_);
      if (group_->is_idle()) {
        error_ = group_->take_error(disposes_);
        return false;
      }
      join(group_->waiting_);
      return true;
    }
    void await_resume() {
      if (error_) rethrow_held(std::exchange(error_, nullptr));
    }

  private:
    friend group_state;

    handle<group_state> group_;
    sleeper sleeper_;
    held_error error_;
    bool disposes_;
  };

  explicit group_state(const cancellation_token& outer)
      : stop(outer.can_be_cancelled() ? cancellation_source::linked(outer)
                                      : cancellation_source()) {}

  void release() noexcept {
    if (owners_.drop()) detail::dispose_of(this);
  }

  template <class E> void spawn(E operand) {
    visit here;
    {
      const lock_guard guard(lock_);
      if (closed_) return;
      enter(here);
    }
    handle<child_of<E>> unstarted;
    ASTREAM_TRY {
      unstarted = handle<child_of<E>>(detail::create<child_of<E>>(*this));
      unstarted->start(unstarted, std::move(operand));
    }
    ASTREAM_CATCH_ALL {
      unstarted = handle<child_of<E>>();
      static_cast<void>(leave(here, /*hands_over=*/false));
      ASTREAM_RETHROW;
    }
    static_cast<void>(leave(here, /*hands_over=*/false));
  }

  /// An error from a callback is dropped, like any other from work that is being called off.
  void call_off() const noexcept {
    ASTREAM_TRY { stop.cancel(); }
    ASTREAM_CATCH_ALL {}
  }

  /// Abandons the children, newest first. The token is cancelled last, so that it wakes none of
  /// them, unless another thread has to be stopped.
  void close() noexcept {
    for (; !try_to_close(); relax()) call_off();
    while (child* last = take_newest()) {
      last->abandon();
      last->release();
    }
    call_off();
  }

  const cancellation_source stop;

private:
  struct child : wait_link {
    virtual held_error take_error() noexcept = 0;
    virtual void abandon() noexcept = 0;
    virtual void release() noexcept = 0;

    bool over = false;

  protected:
    ~child() = default;
  };

  template <class E> class child_of final : public child {
  public:
    explicit child_of(group_state& group) noexcept : group_(group) {}

    /// The group takes the child from `owner`, unless the operand refuses to be awaited.
    void start(handle<child_of>& owner, E&& operand) {
      owner_ = &owner;
      job_.start(*this, std::move(operand));
    }

    held_error take_error() noexcept override {
      ASTREAM_TRY { static_cast<void>(job_.result()); }
      ASTREAM_CATCH_ALL { return std::current_exception(); }
      return nullptr;
    }
    void abandon() noexcept override {
      job_.abandon([this] { group_.call_off(); });
    }
    void release() noexcept override { detail::dispose_of(this); }

    // For the job:

    void launched(job_base&) noexcept {
      const lock_guard guard(group_.lock_);
      std::exchange(owner_, nullptr)->take()->join(group_.children_);
    }
    bool lets_go(job_base&) noexcept {
      const lock_guard guard(group_.lock_);
      return over;
    }
    continuation finished(job_base&) { return group_.finished(*this); }

  private:
    group_state& group_;
    handle<child_of>* owner_ = nullptr;
    job<E, child_of> job_;
  };

  /// A call that is starting a child, or ending one. The group is not idle meanwhile.
  struct visit : wait_link {
    const void* thread = this_thread_id();
    handle<group_state> group; // the call may run a body that destroys the task_group
  };

  group_state* share() noexcept {
    owners_.add();
    return this;
  }

  continuation finished(child& done) {
    visit here;
    {
      const lock_guard guard(lock_);
      done.over = true;
      if (closed_) return {};
      done.leave();
      enter(here);
    }
    if (held_error error = done.take_error()) fail(std::move(error));
    done.release();
    return leave(here, /*hands_over=*/true);
  }

  static bool is_cancellation([[maybe_unused]] const held_error& error) noexcept {
#if ASTREAM_HAS_EXCEPTIONS
    try {
      rethrow_held(error);
    } catch (const operation_cancelled&) {
      return true;
    } catch (...) {
    }
#endif
    return false;
  }

  void fail(held_error error) noexcept {
    held_error& place = is_cancellation(error) ? cancellation_ : error_;
    {
      const lock_guard guard(lock_);
      if (!place && !error_) place = std::move(error);
    }
    call_off();
  }

  /// Wakes those who wait, if that leaves the group idle. With `hands_over`, the last of them is
  /// returned instead if it is to run on this thread.
  continuation leave(visit& here, bool hands_over) {
    wake_call last;
    bool more = false;
    {
      const lock_guard guard(lock_);
      here.leave();
      if (is_idle()) settle();
      if (hands_over && due_.linked() && due_.after == due_.before)
        last = take_due().sleeper_.hand_over();
      more = due_.linked();
    }
    while (more) {
      const resumption turn;
      wake_call woken;
      {
        const lock_guard guard(lock_);
        if (due_.linked()) woken = take_due().sleeper_.wake();
        more = due_.linked();
      }
      woken.deliver();
    }
    return last.send();
  }

  /// No visit begins afterwards. False while another thread is still in one.
  bool try_to_close() noexcept {
    const lock_guard guard(lock_);
    closed_ = true;
    for (wait_link* each = visits_.after; each != &visits_; each = each->after)
      if (static_cast<visit*>(each)->thread != this_thread_id()) return false;
    return true;
  }

  child* take_newest() noexcept {
    const lock_guard guard(lock_);
    if (!children_.linked()) return nullptr;
    auto* last = static_cast<child*>(children_.before);
    last->leave();
    return last;
  }

  // With the lock held:

  bool is_idle() const noexcept { return !children_.linked() && !visits_.linked(); }

  void enter(visit& here) noexcept {
    here.group = handle<group_state>(share());
    here.join(visits_);
  }

  held_error take_error(bool disposes) noexcept {
    held_error cancellation = std::exchange(cancellation_, nullptr);
    return cancellation && !disposes ? cancellation : std::exchange(error_, nullptr);
  }

  /// Joins that wait together get the same error.
  void settle() noexcept {
    const awaiter* first_join = nullptr;
    while (waiting_.linked()) {
      auto& next = static_cast<awaiter&>(*waiting_.after);
      next.error_ = first_join && !next.disposes_ ? first_join->error_ : take_error(next.disposes_);
      if (!next.disposes_) first_join = &next;
      next.leave();
      next.join(due_);
    }
  }

  awaiter& take_due() noexcept {
    auto& next = static_cast<awaiter&>(*due_.after);
    next.leave();
    return next;
  }

  share_count owners_;
  spin_lock lock_; // guards the rest, and whatever is in the lists
  wait_link children_, visits_;
  wait_link waiting_, due_;
  held_error error_;        // the first that is no cancellation, until someone sees it
  held_error cancellation_; // likewise, if it came before that
  bool closed_ = false;
};

} // namespace astream::detail

#endif
