#include "world.hpp"

#include <astream/virtual_time.hpp>

namespace fakes {

using astream::cancellation_token;

scripted_run::scripted_run(world& script, cancellation_token stop)
    : world_(script), stop_(std::move(stop)) {
  ++world_.opened;
  ++world_.alive;
}

scripted_run::scripted_run(scripted_run&& other) noexcept
    : item_(other.item_), world_(other.world_), stop_(std::move(other.stop_)),
      position_(other.position_), usable_(std::exchange(other.usable_, false)) {
  ++world_.alive;
}

scripted_run::~scripted_run() { --world_.alive; }

[[async]] astream::task<bool> scripted_run::move_next_async() {
  if (!std::exchange(usable_, false)) world_.misused = true;
  [[defer]] { usable_ = true; }
  ++world_.moves;
  const int position = position_++;
  item_ = -1;
  if (world_.pauses >> (position % 32) & 1) co_await astream::yield_now();
  if (position == world_.source_fails_at) {
    world_.source_threw = true;
    throw source_error();
  }
  if (position == world_.source_blocks_at) {
    world_.source_blocked = true;
    astream::executor::current()->post([stop = world_.stop] { stop.cancel(); });
    co_await astream::delay(std::chrono::seconds(20), stop_);
  }
  if (static_cast<std::size_t>(position) >= world_.input.size()) co_return false;
  item_ = world_.input[static_cast<std::size_t>(position)];
  co_return true;
}

[[async]] astream::task<> scripted_run::dispose_async() {
  if (!std::exchange(usable_, false)) world_.misused = true;
  co_await astream::yield_now();
  ++world_.disposed;
  if (world_.disposal_fails) throw disposal_error();
}

[[async]] astream::task<> read_into(numbers& seen, astream::enumerable<int> items,
                                    std::size_t limit, cancellation_token stop) {
  for co_await (int item : std::move(items).with_cancellation(stop)) {
    seen.push_back(item);
    if (seen.size() == limit) break;
  }
}

numbers read(astream::enumerable<int> items, std::size_t limit) {
  numbers seen;
  astream::virtual_time_loop().run(read_into(seen, std::move(items), limit));
  return seen;
}

[[async_iterator]] astream::enumerable<int>
one_item(task_maker make, [[enumerator_cancellation]] cancellation_token stop) {
  co_yield co_await make(stop);
}

[[async]] astream::task<int> then_read(astream::task<> work, std::shared_ptr<int> result) {
  co_await work;
  co_return *result;
}

[[async]] astream::task<int> after_turns(int turns, int result) {
  while (turns-- > 0) co_await astream::yield_now();
  if (result < 0) throw callable_error();
  co_return result;
}

[[async]] astream::task<int> after(std::chrono::nanoseconds wait, int result,
                                   cancellation_token stop) {
  co_await astream::delay(wait, stop);
  co_return result;
}

[[async]] astream::task<int> until_cancelled(int& ended, cancellation_token stop) {
  [[defer]] {
    co_await astream::yield_now();
    ++ended;
  }
  co_await astream::delay(std::chrono::seconds(20), stop);
  throw std::logic_error("never cancelled");
}

} // namespace fakes
