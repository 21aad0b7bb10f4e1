// Lets one thread abandon a body that another may be about to resume, or is running.
//
// Whoever takes a continuation from one of the runtime's awaitables claims it first, under the lock
// that the awaitable's destructor takes. An eviction refuses new claims, and waits for the others
// to end. The claims are kept in a global table, because the body may be gone before its claim is.
#ifndef ASTREAM_DETAIL_SCHEDULING_RESUMPTION_HPP
#define ASTREAM_DETAIL_SCHEDULING_RESUMPTION_HPP

#include <astream/continuation.hpp>
#include <astream/detail/base/sync.hpp>

#include <cstdint>
#include <cstring>

namespace astream::detail {

#if ASTREAM_HAS_THREADS

/// A claim on a body, or its eviction.
struct body_mark {
  continuation body; // empty unless it is in the table
  body_mark* next = nullptr;
  const void* thread = nullptr; // the claimant; null for an eviction
  atomic<bool> waited_for{false};
};

/// Its locks are the innermost of the runtime's.
class mark_table {
public:
  struct alignas(64) stripe {
    spin_lock lock;
    body_mark* first = nullptr;

    void add(body_mark& mark, continuation body) noexcept {
      mark.body = body;
      mark.next = first;
      first = &mark;
    }
  };

  stripe& of(continuation body) noexcept {
    std::uintptr_t words[sizeof body / sizeof(std::uintptr_t)];
    std::memcpy(words, static_cast<const void*>(&body), sizeof words);
    std::uintptr_t sum = 0;
    for (const std::uintptr_t word : words) sum += word;
    return stripes_[sum % count];
  }

  void remove(body_mark& mark) noexcept {
    if (!mark.body) return;
    stripe& home = of(mark.body);
    const lock_guard guard(home.lock);
    body_mark** link = &home.first;
    while (*link != &mark) link = &(*link)->next;
    *link = mark.next;
    mark.body = {};
  }

private:
  static constexpr std::size_t count = 31;
  stripe stripes_[count];
};
ASTREAM_SHARED inline mark_table body_marks{};

/// Spans the taking of a continuation and its run, and holds this thread's claims meanwhile.
class resumption {
public:
  resumption() noexcept : outer_(innermost()) { innermost() = this; }
  resumption(const resumption&) = delete;
  resumption& operator=(const resumption&) = delete;
  ~resumption() {
    for (body_mark& mark : marks_) body_marks.remove(mark);
    innermost() = outer_;
  }

  /// Gives `body`, or nothing if that is being abandoned. A body that is finishing may claim the
  /// one that it hands over to.
  static continuation claim(continuation body) noexcept {
    resumption* self = innermost();
    if (!self || !body) return body;
    body_mark& mark = self->running_->body ? self->successor() : *self->running_;
    body_marks.remove(mark);
    mark_table::stripe& home = body_marks.of(body);
    const lock_guard guard(home.lock);
    for (const body_mark* other = home.first; other; other = other->next)
      if (!other->thread && other->body == body) return {};
    mark.thread = this_thread_id();
    mark.waited_for.store(false, std::memory_order_relaxed);
    home.add(mark, body);
    return body;
  }

  /// Ends the claim on a body that has finished, whose address may now be used again.
  static void release(continuation ended) noexcept {
    if (resumption* self = innermost()) self->pass_on(ended);
  }

  /// Whether another thread is waiting for a body on this one to suspend.
  static bool is_waited_for() noexcept {
    for (const resumption* each = innermost(); each; each = each->outer_)
      if (each->running_->body && each->running_->waited_for.load(std::memory_order_relaxed))
        return true;
    return false;
  }

private:
  ASTREAM_SHARED static resumption*& innermost() noexcept {
    static thread_local resumption* current = nullptr;
    return current;
  }

  body_mark& successor() noexcept { return marks_[running_ == marks_ ? 1 : 0]; }

  ASTREAM_NOINLINE void pass_on(continuation ended) noexcept {
    // Otherwise a foreign awaiter resumed it, from inside the body that is claimed.
    if (running_->body == ended) running_ = &successor();
    body_marks.remove(successor());
  }

  resumption* outer_;
  body_mark marks_[2];
  body_mark* running_ = marks_;
};

/// While it lives, the runtime's awaitables do not resume `body`.
class eviction {
public:
  explicit eviction(continuation body) noexcept : home_(body_marks.of(body)) {
    const lock_guard guard(home_.lock);
    home_.add(mark_, body);
  }
  eviction(const eviction&) = delete;
  eviction& operator=(const eviction&) = delete;
  ~eviction() { body_marks.remove(mark_); }

  /// Whether another thread is still running the body.
  bool is_contested() noexcept {
    const lock_guard guard(home_.lock);
    bool found = false;
    for (body_mark* claim = home_.first; claim; claim = claim->next) {
      if (claim->body != mark_.body || !claim->thread || claim->thread == this_thread_id())
        continue;
      claim->waited_for.store(true, std::memory_order_relaxed);
      found = true;
    }
    return found;
  }

private:
  mark_table::stripe& home_;
  body_mark mark_;
};

#else

struct resumption {
  resumption() noexcept {} // NOLINT(modernize-use-equals-default): or it is an unused variable
  static continuation claim(continuation body) noexcept { return body; }
  static void release(continuation) noexcept {}
  static bool is_waited_for() noexcept { return false; }
};

struct eviction {
  explicit eviction(continuation) noexcept {}
  bool is_contested() const noexcept { return false; }
};

#endif

} // namespace astream::detail

#endif
