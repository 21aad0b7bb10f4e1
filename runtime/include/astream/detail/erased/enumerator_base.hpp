// The public enumerator protocol, over any machine.
#ifndef ASTREAM_DETAIL_ERASED_ENUMERATOR_BASE_HPP
#define ASTREAM_DETAIL_ERASED_ENUMERATOR_BASE_HPP

#include <astream/detail/protocol/strand.hpp>
#include <astream/detail/protocol/waits.hpp>
#include <astream/value_task.hpp>

#include <optional>

namespace astream::detail {

/// The reusable promise behind an enumerator's value_tasks.
class move_promise final : public promise<bool> {
public:
  move_promise() noexcept {
    value.set(false);
    complete_at_once();
  }

  template <class R> value_task<R> begin() {
    if (!done()) misuse("astream: an enumerator was called while its previous call was pending");
    restart();
    return access::make<value_task<R>>(*this, version(), false, capture);
  }
  void collect(driver& by) noexcept {
    value.set(by.delivered == step::item);
    if (ASTREAM_UNLIKELY(by.error)) fail(std::move(by.error));
  }
  bool has_item() noexcept { return done() && value.take(); }

  bool capture = true;
};

/// An iterator's node. Only an enumerator opens it as a strand: a loop calls it directly, and
/// leaves all this unbuilt.
class stream_root : public strand {
public:
  void open_root() noexcept {
    parent = nullptr; // a loop may have run this node before
    bridge = nullptr;
    calls_.emplace();
    if (journey* room = room_for_journey()) ::new (room) journey;
  }
  void close_root() noexcept {
    abandon_unless([this] { return calls().done(); }, [] {});
    if (calls().has_item()) abandon_from(this);
    if (journey* room = room_for_journey()) room->~journey();
    drop_bridge();
    calls_.destroy();
  }

  template <class R, class Root> static value_task<R> call(Root& stream, mode why) {
    value_task<R> operation = stream.calls().template begin<R>();
    driver by(stream);
    if (by.start(stream, why)) {
      stream.calls().collect(by);
      stream.calls().complete_at_once();
    }
    return operation;
  }

  move_promise& calls() noexcept { return calls_.get(); }

protected:
  stream_root() noexcept = default;
  ~stream_root() = default;

  /// Free for other use while this is not open as a strand.
  void* spare_room() noexcept { return calls_.address(); }

private:
  resumable* conclude(driver& by) final {
    calls().collect(by);
    return hand_back([this] { return calls().complete(); });
  }
  journey* room_for_journey() noexcept override { return nullptr; }

  storage<move_promise> calls_;
};

template <class Root> class travelling_root : public Root {
protected:
  travelling_root() noexcept = default;
  ~travelling_root() = default;

private:
  journey* room_for_journey() noexcept final { return static_cast<journey*>(away_.address()); }

  storage<journey> away_;
};

/// `Root`, with room for a journey if a `Machine` can make one.
template <class Machine, class Root>
using root_for = std::conditional_t<may_call<Machine>, travelling_root<Root>, Root>;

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

/// `Derived` supplies `stream()`, a stream_root that has `item()`.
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
    if (!stream().calls().has_item()) misuse("astream: current() was called when there is no item");
    return stream().item().get();
  }

  /// With false, awaits of later moves and of the disposal resume wherever those complete.
  Derived& configure_await(bool resume_on_captured_executor) & {
    stream().calls().capture = resume_on_captured_executor;
    return static_cast<Derived&>(*this);
  }
  Derived configure_await(bool resume_on_captured_executor) && {
    return std::move(configure_await(resume_on_captured_executor));
  }

private:
  auto& stream() const { return const_cast<Derived&>(static_cast<const Derived&>(*this)).stream(); }

  template <class R> value_task<R> call(mode why) { return stream_root::call<R>(stream(), why); }
};

} // namespace astream::detail

#endif
