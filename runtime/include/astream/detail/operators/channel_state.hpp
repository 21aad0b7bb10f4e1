// A bounded queue between tasks, and the awaiters that wait at its two ends.
//
// Every member may be called from any thread. Items are moved under the lock; bodies are woken, and
// dropped items destroyed, outside it.
#ifndef ASTREAM_DETAIL_OPERATORS_CHANNEL_STATE_HPP
#define ASTREAM_DETAIL_OPERATORS_CHANNEL_STATE_HPP

#include <astream/cancellation.hpp>
#include <astream/detail/base/storage.hpp>
#include <astream/detail/operators/sleeper.hpp>
#include <astream/detail/operators/wait_link.hpp>

#include <deque>
#include <memory>
#include <optional>

namespace astream {

/// A write to a channel that was completed.
class ASTREAM_SHARED channel_closed : public std::exception {
public:
  const char* what() const noexcept override { return "astream: the channel is closed"; }
};

namespace detail {

template <class T> class channel_state {
public:
  enum class offer : unsigned char { taken, full, closed };
  class read_awaiter;
  class write_awaiter;

  explicit channel_state(std::size_t capacity) : capacity_(capacity) {}

  /// Moves from `item` only if it is taken. With `evict`, the oldest item makes room for it.
  offer try_write(T& item, bool evict = false) {
    std::optional<T> evicted;
    return locked([&](wake_call& woken) {
      const offer outcome = put(item, woken);
      if (outcome != offer::full || !evict || items_.empty()) return outcome;
      pop_into(evicted);
      return put(item, woken);
    });
  }

  std::optional<T> try_read() {
    std::optional<T> item;
    locked([&](wake_call& woken) { return get(item, woken); });
    return item;
  }

  /// False if it was closed already. The caller keeps this state alive, as those woken may not.
  bool close(std::exception_ptr error) {
    const bool first = locked([&](wake_call&) {
      if (!closed_) error_ = std::move(error);
      return !std::exchange(closed_, true);
    });
    const auto dismiss_one = [this](wake_call& woken) {
      party* waiting = first_of(readers_.linked() ? readers_ : writers_);
      if (waiting) woken = waiting->release(verdict::closed);
      return waiting != nullptr;
    };
    while (first && locked(dismiss_one)) {
    }
    return first;
  }

private:
  enum class verdict : unsigned char { served, closed, cancelled };

  /// A reader or a writer. It may be moved until it is awaited.
  class party : public wait_link, private cancellation_listener {
  public:
    party(std::shared_ptr<channel_state> shared, cancellation_token stop) noexcept
        : state(std::move(shared)), stop_(std::move(stop)) {}
    party(party&& other) noexcept(std::is_nothrow_move_constructible_v<T>)
        : state(std::move(other.state)), item(std::move(other.item)),
          stop_(std::move(other.stop_)) {}
    ~party() { astream_withdraw(); }
    /// After this, no one else touches the party.
    void astream_withdraw() noexcept {
      if (!notify) return;
      if (cancellation_state* token = state_of(stop_)) token->unsubscribe(*this);
      notify = nullptr;
      {
        const lock_guard guard(state->lock_);
        leave();
      }
      sleeper_.revoke();
    }

    /// Under the lock.
    wake_call release(verdict reason) noexcept {
      outcome = reason;
      leave();
      return sleeper_.wake();
    }

    std::shared_ptr<channel_state> state;
    std::optional<T> item;
    std::exception_ptr error; // from moving a waiting writer's item
    verdict outcome = verdict::served;

  protected:
    void prepare(continuation body) noexcept {
      sleeper_.prepare(body);
      notify = [](cancellation_listener& self) { static_cast<party&>(self).cancel(); };
      if (cancellation_state* token = state_of(stop_)) token->subscribe(*this);
    }

    /// Returns whether the await is over. If not, this party has joined `list`, if there is one.
    template <class Step> bool attempt(wait_link* list, Step step) {
      return state->locked([&](wake_call& woken) {
        // Under the lock, because a cancellation that came earlier found no one to release.
        if (stop_.is_cancellation_requested()) {
          outcome = verdict::cancelled;
          return true;
        }
        if (step(woken)) return true;
        if (list) join(*list);
        return false;
      });
    }

  private:
    void cancel() {
      state->locked([this](wake_call& woken) {
        if (linked()) woken = release(verdict::cancelled);
        return true;
      });
    }

    cancellation_token stop_;
    sleeper sleeper_;
  };

  static party* first_of(wait_link& list) noexcept {
    return list.linked() ? static_cast<party*>(list.after) : nullptr;
  }

  /// Runs `step` under the lock, and then wakes whom it chose. This state may be gone by then.
  template <class Step> auto locked(Step step) {
    const resumption turn;
    wake_call woken;
    const auto outcome = [&] {
      const lock_guard guard(lock_);
      return step(woken);
    }();
    woken.deliver();
    return outcome;
  }

  void pop_into(std::optional<T>& item) {
    item.emplace(std::move(items_.front()));
    items_.pop_front();
  }

  static void serve(party& reader, T& item, wake_call& woken) {
    reader.item.emplace(std::move(item));
    woken = reader.release(verdict::served);
  }

  offer put(T& item, wake_call& woken) {
    if (closed_) return offer::closed;
    if (party* reader = first_of(readers_)) {
      serve(*reader, item, woken);
    } else {
      if (items_.size() >= capacity_) return offer::full;
      items_.push_back(std::move(item));
    }
    return offer::taken;
  }

  /// Takes back an item from a reader that was abandoned before it could receive it.
  void give_back(T& item) noexcept {
    ASTREAM_TRY {
      locked([&](wake_call& woken) {
        if (party* reader = first_of(readers_))
          serve(*reader, item, woken);
        else
          items_.push_front(std::move(item));
        return true;
      });
    }
    ASTREAM_CATCH_ALL {} // from a destructor, with no one left to tell
  }

  /// Returns false if a reader has to wait.
  bool get(std::optional<T>& item, wake_call& woken) {
    party* writer = first_of(writers_);
    if (items_.empty()) {
      if (!writer) return closed_;
      item.emplace(std::move(*writer->item));
    } else {
      pop_into(item);
      if (!writer) return true;
      ASTREAM_TRY { items_.push_back(std::move(*writer->item)); }
      ASTREAM_CATCH_ALL { writer->error = std::current_exception(); }
    }
    woken = writer->release(verdict::served);
    return true;
  }

  spin_lock lock_; // guards the rest, and the parties in the two lists
  std::deque<T> items_;
  std::size_t capacity_;
  wait_link readers_, writers_;
  std::exception_ptr error_; // constant once closed
  bool closed_ = false;
};

/// Gives an item, or nothing at the end.
template <class T> class ASTREAM_MUST_AWAIT channel_state<T>::read_awaiter : private party {
public:
  read_awaiter(std::shared_ptr<channel_state> shared, cancellation_token stop) noexcept
      : party(std::move(shared), std::move(stop)) {}
  read_awaiter(read_awaiter&&) noexcept(std::is_nothrow_move_constructible_v<T>) = default;
  ~read_awaiter() { astream_withdraw(); }
  void astream_withdraw() noexcept {
    party::astream_withdraw();
    if (this->item && !std::exchange(received_, true)) this->state->give_back(*this->item);
  }

  bool await_ready() { return read(nullptr); }
  bool await_suspend(continuation body) {
    this->prepare(body);
    return !read(&this->state->readers_);
  }
  std::optional<T> await_resume() {
    if (this->outcome == verdict::cancelled) raise<operation_cancelled>();
    if (!this->item && this->state->error_) std::rethrow_exception(this->state->error_);
    received_ = true;
    return std::move(this->item);
  }

private:
  bool read(wait_link* list) {
    return this->attempt(list,
                         [this](wake_call& woken) { return this->state->get(this->item, woken); });
  }

  bool received_ = false;
};

template <class T> class ASTREAM_MUST_AWAIT channel_state<T>::write_awaiter : private party {
public:
  write_awaiter(std::shared_ptr<channel_state> shared, T&& value, cancellation_token stop)
      : party(std::move(shared), std::move(stop)) {
    this->item.emplace(std::move(value));
  }
  using party::astream_withdraw;

  bool await_ready() { return write(nullptr); }
  bool await_suspend(continuation body) {
    this->prepare(body);
    return !write(&this->state->writers_);
  }
  void await_resume() const {
    if (this->outcome == verdict::cancelled) raise<operation_cancelled>();
    if (this->outcome == verdict::closed) raise<channel_closed>();
    if (this->error) std::rethrow_exception(this->error);
  }

private:
  bool write(wait_link* list) {
    return this->attempt(list, [this](wake_call& woken) {
      const offer answer = this->state->put(*this->item, woken);
      if (answer == offer::closed) this->outcome = verdict::closed;
      return answer != offer::full;
    });
  }
};

} // namespace detail
} // namespace astream

#endif
