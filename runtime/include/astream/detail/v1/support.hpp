// Version 1 of the support layer. Rewritten source gets checked in, so whatever astream::detail::v1
// offers must keep working. It is what lowering/ has for every version, and these few names.
#ifndef ASTREAM_DETAIL_V1_SUPPORT_HPP
#define ASTREAM_DETAIL_V1_SUPPORT_HPP

#include <astream/detail/lowering/cleanup.hpp>
#include <astream/detail/lowering/folds.hpp>
#include <astream/detail/lowering/kick_off.hpp>
#include <astream/detail/v2/warnings.hpp>

#define ASTREAM_V1_BEGIN ASTREAM_V2_BEGIN
#define ASTREAM_V1_END ASTREAM_V2_END
#define ASTREAM_V1_BEGIN_DEFERRED ASTREAM_V2_BEGIN_DEFERRED
#define ASTREAM_V1_END_DEFERRED ASTREAM_V2_END_DEFERRED

namespace astream::detail::v1 {

using namespace lowering;

/// A temporary of a `co_yield`, `FromBack` bytes before the end of the locals. A reference, or a
/// scalar that is copied into the `Item`, is not needed once the item is given, so it lives here,
/// on the stack, and costs no store.
template <class T, std::size_t FromBack, class Item = void> struct brief {
  static constexpr bool on_stack =
      std::is_reference_v<T> || (std::is_scalar_v<T> && std::is_scalar_v<Item>);
  using held = std::conditional_t<on_stack, cell<T>, char>;

  ASTREAM_FUSE void* at(const run_base& run) const noexcept {
    return on_stack ? bytes : run.back - FromBack;
  }
  ASTREAM_FUSE std::remove_reference_t<T>& in(const run_base& run) const noexcept {
    return stored<T>::get(at(run));
  }
  ASTREAM_FUSE T&& from(const run_base& run) const noexcept { return static_cast<T&&>(in(run)); }

  alignas(held) mutable unsigned char bytes[sizeof(held)];
};

/// Ends a hoisted object's life when its scope is left for any reason but a suspension. So the C++
/// compiler itself orders destruction on jumps, exceptions, disposal and abandonment.
template <class T, bool = std::is_trivially_destructible_v<T>> class guard {
public:
  template <class Slot>
  ASTREAM_FUSE guard(const run_base& run, const Slot& place, bool armed = true) noexcept
      : suspending_(run.suspending), object_(place.at(run)), armed_(armed) {}
  guard(const guard&) = delete;
  guard& operator=(const guard&) = delete;
  ASTREAM_FUSE ~guard() noexcept(std::is_nothrow_destructible_v<T>) {
    if (armed_ && !suspending_) lowering::destroy(stored<T>::get(object_));
  }

  void arm() noexcept { armed_ = true; }
  void release() noexcept { armed_ = false; }

private:
  const bool& suspending_;
  void* object_;
  bool armed_;
};

template <class T> class guard<T, true> {
public:
  template <class Slot> ASTREAM_FUSE guard(const run_base&, const Slot&, bool = true) noexcept {}
  void arm() const noexcept {}
  void release() const noexcept {}
};

/// Where a loop's variable of the type `Held` lives, when the locals so far end at `After`.
template <class Loop, std::size_t LoopOffset, class Held, std::size_t After> struct item_place {
  using type = Held;
  static constexpr bool is_the_item = false;
  static constexpr std::size_t start = round_up(After, alignof(cell<Held>));
  static constexpr std::size_t end = start + sizeof(cell<Held>);
};

#if ASTREAM_HAS_COROUTINES
/// Stands for `co_await e` in a decltype, where that may not be written. `E` is `decltype((e))`.
template <class E> await_result<E&&> awaited();
#endif

} // namespace astream::detail::v1

#endif
