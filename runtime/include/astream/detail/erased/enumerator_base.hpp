// The public enumerator protocol, over any machine.
#ifndef ASTREAM_DETAIL_ERASED_ENUMERATOR_BASE_HPP
#define ASTREAM_DETAIL_ERASED_ENUMERATOR_BASE_HPP

#include <astream/detail/protocol/strand.hpp>
#include <astream/value_task.hpp>

#include <optional>

namespace astream::detail {

/// The strand of an enumerator that is driven through value_tasks, and their reusable promise.
class stream_root final : public promise<bool>, private strand {
public:
  stream_root() noexcept { complete_at_once(); }

  template <class R, class Node> value_task<R> call(Node& stream, mode why) {
    if (!done()) misuse("astream: an enumerator was called while its previous call was pending");
    restart();
    auto operation = access::make<value_task<R>>(*this, version(), false, capture);
    if (start(stream, why)) {
      collect();
      complete_at_once();
    }
    return operation;
  }

  bool has_item() const noexcept { return done() && delivered() == step::item; }

  void close(node& stream) noexcept {
    abandon_unless([this] { return done(); });
    if (has_item()) abandon(stream);
  }

  bool capture = true;

private:
  continuation finish() override {
    collect();
    return complete();
  }

  void collect() noexcept {
    value.set(delivered() == step::item);
    if (ASTREAM_UNLIKELY(failed())) fail(take_exception());
  }
};

template <class T>
using optional_item =
    std::conditional_t<std::is_reference_v<T>, std::remove_reference_t<T>*, std::optional<T>>;

/// A move that gives the item itself.
template <class T> class next_item {
public:
  class awaiter : public value_task<bool>::awaiter {
  public:
    explicit awaiter(next_item& operation) noexcept
        : value_task<bool>::awaiter(operation.moved_), operation_(operation) {}
    optional_item<T> await_resume() {
      return operation_.take(value_task<bool>::awaiter::await_resume());
    }

  private:
    next_item& operation_;
  };

  next_item(value_task<bool> moved, storage<T>& item) noexcept
      : moved_(std::move(moved)), item_(&item) {}

  bool is_completed() const noexcept { return moved_.is_completed(); }
  optional_item<T> get_result() { return take(moved_.get_result()); }
  next_item configure_await(bool resume_on_captured_executor) && noexcept {
    moved_.configure_await(resume_on_captured_executor);
    return std::move(*this);
  }

  awaiter get_awaiter() noexcept { return awaiter(*this); }
#if ASTREAM_HAS_COROUTINES
  awaiter operator co_await() noexcept { return awaiter(*this); }
#endif

private:
  optional_item<T> take(bool moved) {
    if (!moved) return {};
    if constexpr (std::is_reference_v<T>)
      return detail::address_of(item_->get());
    else
      return optional_item<T>(std::in_place, std::move(item_->get()));
  }

  value_task<bool> moved_;
  storage<T>* item_;
};

/// `Derived` supplies `stream()`, a node that has `root()` and `item()`.
template <class Derived, class T> class enumerator_base {
public:
  using value_type = T;
  /// A loop's by-value variable may be moved from the item.
  static constexpr bool astream_owns_items = !std::is_lvalue_reference_v<T>;

  /// Runs the body at once, up to an item, the end or a real suspension.
  value_task<bool> move_next_async() { return call<bool>(mode::move); }
  /// Resumes the body as if its yield had been `co_return;`.
  value_task<void> dispose_async() { return call<void>(mode::dispose); }
  /// Moves, and gives the item as an optional, or as a pointer if the stream lends.
  next_item<T> next() { return {move_next_async(), stream().item()}; }

  /// The item, until the next call.
  T& current() const {
    if (!stream().root().has_item()) misuse("astream: current() was called when there is no item");
    return stream().item().get();
  }

  /// With false, awaits of later moves and of the disposal resume wherever those complete.
  Derived& configure_await(bool resume_on_captured_executor) & {
    stream().root().capture = resume_on_captured_executor;
    return static_cast<Derived&>(*this);
  }
  Derived configure_await(bool resume_on_captured_executor) && {
    return std::move(configure_await(resume_on_captured_executor));
  }

private:
  auto& stream() const { return const_cast<Derived&>(static_cast<const Derived&>(*this)).stream(); }

  template <class R> value_task<R> call(mode why) {
    auto& target = stream();
    return target.root().template call<R>(target, why);
  }
};

} // namespace astream::detail

#endif
