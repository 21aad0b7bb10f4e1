// Reading ahead of the consumer.
//
// A job fills the buffer. Whenever the consumer waits, the job ends after one item and is started
// again, rather than resuming the consumer itself: that may destroy the job.
#ifndef ASTREAM_OPERATORS_PREFETCH_HPP
#define ASTREAM_OPERATORS_PREFETCH_HPP

#include <astream/operators/adaptor.hpp>
#include <astream/operators/lane.hpp>

#include <deque>

namespace astream {
namespace detail {

/// Shared by the filling job and the consumer, which may be on two threads.
template <class T> class read_ahead {
public:
  explicit read_ahead(std::size_t capacity) : capacity_(capacity) {}

  /// Returns whether the job is to go on.
  bool push(T&& item) {
    const lock_guard guard(lock_);
    items_.push_back(std::move(item));
    return items_.size() < capacity_ && !awaited_;
  }
  /// If it gives nothing, the job will end after its next item.
  std::optional<T> pop() {
    const lock_guard guard(lock_);
    std::optional<T> item;
    awaited_ = items_.empty();
    if (awaited_) return item;
    item.emplace(std::move(items_.front()));
    items_.pop_front();
    return item;
  }
  /// Has the job end after its next item, even if the source ignores its token.
  void close() noexcept {
    const lock_guard guard(lock_);
    awaited_ = true;
  }
  std::size_t size() noexcept {
    const lock_guard guard(lock_);
    return items_.size();
  }

private:
  spin_lock lock_;
  std::deque<T> items_;
  std::size_t capacity_;
  bool awaited_ = false;
};

/// Returns false at the end of the source.
template <class S>
[[async]] inline_task<bool> fill(reader<S>& input, read_ahead<owned<item_of<S>>>& buffer) {
  for co_await (auto&& item : input) {
    if (!buffer.push(detail::keep<item_of<S>>(item))) co_return true;
  }
  co_return false;
}

template <class S, class T = owned<item_of<S>>,
          class Lane = lane<S, decltype(detail::fill(std::declval<reader<S>&>(),
                                                     std::declval<read_ahead<T>&>()))>>
[[async_iterator]] inline_enumerable<T>
prefetch_items(S source, std::size_t capacity,
               [[enumerator_cancellation]] cancellation_token stop = {}) {
  job_group jobs;
  read_ahead<T> buffer(capacity);
  [[await_using]] Lane input = Lane(source, stop, jobs);
  [[defer]] {
    buffer.close();
    input.interrupt();
    co_await jobs.join();
  }
  late_items late(stop);
  bool open = true;
  for (;;) {
    // Before the pop, so that an empty buffer with no job running is known to stay empty.
    if (jobs.collect()) open = input.has_item();
    std::optional<T> item = buffer.pop();
    const std::size_t held = jobs.uncollected() + buffer.size();
    if (open && !input.busy() && buffer.size() < capacity)
      input.start(detail::fill(input.items, buffer));
    if (item) {
      // The move that was just started counts, unless it was cancelled from its start.
      const late_items::holding rest(late, held + !stop.is_cancellation_requested());
      co_yield std::move(*item);
    } else if (open) {
      co_await jobs.wait();
    } else {
      break;
    }
  }
  input.rethrow_if_failed();
}

struct prefetch_op : keeps_size, takes_turns {
  template <class S> static auto run(S source, item_count capacity) {
    return detail::prefetch_items(std::move(source),
                                  capacity.positive("astream: prefetch needs a size above 0"));
  }
};

} // namespace detail

/// `prefetch(n)`: reads up to n items ahead while the consumer is busy. An error keeps its place.
inline constexpr detail::adaptor<detail::prefetch_op, 1> prefetch{};

} // namespace astream

#endif
