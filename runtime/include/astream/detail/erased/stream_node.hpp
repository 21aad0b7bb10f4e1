// An iterator's machine on the heap.
#ifndef ASTREAM_DETAIL_ERASED_STREAM_NODE_HPP
#define ASTREAM_DETAIL_ERASED_STREAM_NODE_HPP

#include <astream/detail/base/heap.hpp>
#include <astream/detail/erased/enumerator_base.hpp>
#include <astream/detail/protocol/child.hpp>
#include <astream/detail/protocol/machine.hpp>

#include <cstdint>

namespace astream::detail {

/// For a machine class: whether it is a native coroutine that a loop may resume directly.
template <class Frame> inline constexpr bool takes_transfers = false;

/// Holds one run. The block of an enumerable is one too: it has the call's arguments, and lends its
/// room to the first run, so that both take one allocation.
template <class T> class stream_node : public stream_root {
public:
  /// Ends the run.
  void release() noexcept { let_go(true); }

  storage<T>& item() noexcept {
    return *reinterpret_cast<storage<T>*>(reinterpret_cast<unsigned char*>(this) +
                                          (item_offset_ & ~(nested | transfers)));
  }

  bool takes_transfers() const noexcept { return item_offset_ & transfers; }

  /// Tells this run that an `elements_of` calls it.
  void nest_in(node& nest) noexcept {
    ::new (spare_room()) node*(&nest);
    item_offset_ |= nested;
  }
  node* nest_of(const void* current) noexcept final {
    return (item_offset_ & nested) && current == &item() ? *static_cast<node**>(spare_room())
                                                         : nullptr;
  }

protected:
  stream_node() noexcept = default;
  ~stream_node() = default;

  /// Gives up the share of the run, or of an enumerable.
  virtual void let_go(bool of_run) noexcept = 0;

  template <class Machine> void point_at(Machine& run) noexcept {
    const auto offset =
        reinterpret_cast<unsigned char*>(&run.current()) - reinterpret_cast<unsigned char*>(this);
    if (offset >= transfers) misuse("astream: a stream's item is too strictly aligned");
    item_offset_ = static_cast<std::uint16_t>(
        offset | (detail::takes_transfers<bare<decltype(run.frame())>> ? transfers : 0));
  }

private:
  // A pointer and flags would make every block a word larger.
  static constexpr std::uint16_t nested = 0x8000, transfers = 0x4000;
  std::uint16_t item_offset_ = 0;
};

template <class Recipe, template <class> class Node>
using stream_block =
    machine_node<Recipe, root_for<machine<Recipe>, Node<typename Recipe::value_type>>>;

/// The run of a function that returns an enumerator.
template <class Recipe> class lone_stream final : public stream_block<Recipe, stream_node> {
public:
  explicit lone_stream(Recipe&& call) {
    this->machine_.emplace(std::move(call));
    this->point_at(this->machine_.get());
  }

private:
  void let_go(bool) noexcept override {
    this->machine_.destroy();
    detail::dispose_of(this);
  }
};

/// How a loop drives an erased stream.
template <class T> class erased_cursor {
public:
  using value_type = T;

  explicit erased_cursor(stream_node<T>* stream) noexcept
      : stream_(stream), item_(&stream->item()) {}

  ASTREAM_FUSE step move(run_base& run, bool capture) {
    const step outcome = detail::move_erased(stream_, run, capture, step::item);
    if (ASTREAM_UNLIKELY(outcome == step::end) && !run.abandoning()) item_ = nullptr;
    return outcome;
  }
  ASTREAM_FUSE step dispose(run_base& run, bool capture) {
    if (!item_) return step::end;
    return dispose_erased(*stream_, run, capture);
  }
  T& current() noexcept { return item_->get(); }
  storage<T>& item() const noexcept { return *item_; }
  stream_node<T>& stream() const noexcept { return *stream_; }

private:
  handle<stream_node<T>> stream_;
  storage<T>* item_; // null once the stream has run to its end
};

} // namespace astream::detail

#endif
