// Where hoisted locals and temporaries live.
//
// A body is written before its machine class, since only the body can name its locals' types. Each
// local is given an offset as it is declared, and is recorded under a number:
//
//     static constexpr slot<T> word{hoist<machine, 2, T, count.end>::offset};
//
// The machine class then declares a union with `member<machine, 2> word;` and so on, which gives it
// the right size and alignment, and gives a debugger the names.
#ifndef ASTREAM_DETAIL_LOWERING_SLOTS_HPP
#define ASTREAM_DETAIL_LOWERING_SLOTS_HPP

#include <astream/detail/protocol/run.hpp>

namespace astream::detail::v1 {

using detail::cell;

constexpr std::size_t round_up(std::size_t size, std::size_t alignment) noexcept {
  return (size + alignment - 1) / alignment * alignment;
}

/// The type of a member that holds a T.
template <class T> using shown = std::conditional_t<std::is_reference_v<T>, cell<T>, T>;

/// How a T (an object or a reference) is reached at an address.
template <class T> struct stored {
  static T& get(void* address) noexcept { return *static_cast<T*>(address); }
};
template <class T> struct stored<T&> {
  static T& get(void* address) noexcept { return static_cast<cell<T&>*>(address)->value; }
};
template <class T> struct stored<T&&> {
  static T& get(void* address) noexcept { return static_cast<cell<T&&>*>(address)->value; }
};

/// A place among the locals.
template <class T, std::size_t Alignment = alignof(cell<T>)> struct slot {
  constexpr explicit slot(std::size_t start) noexcept
      : offset(start), end(start + sizeof(cell<T>)) {}

  ASTREAM_FUSE void* at(const run_base& run) const noexcept { return run.front + offset; }
  ASTREAM_FUSE std::remove_reference_t<T>& in(const run_base& run) const noexcept {
    return stored<T>::get(at(run));
  }
  /// The same, in the value category of the expression that was stored.
  ASTREAM_FUSE T&& from(const run_base& run) const noexcept { return static_cast<T&&>(in(run)); }
  ASTREAM_FUSE shown<T>& member(const run_base& run) const noexcept { return *static_cast<shown<T>*>(at(run)); }

  using type = T;
  std::size_t offset, end;
};

/// How much a full-expression's temporaries take so far.
struct extent {
  std::size_t size = 0, alignment = 1;
};

/// A place among the temporaries of one full-expression. They grow down from the end of the
/// machine, so that the variable they initialize can be placed before their types are known.
template <class T> struct temporary : extent {
  constexpr explicit temporary(extent before = {}) noexcept
      : extent{round_up(before.size + sizeof(cell<T>), alignof(cell<T>)),
               before.alignment < alignof(cell<T>) ? alignof(cell<T>) : before.alignment} {}

  ASTREAM_FUSE void* at(const run_base& run) const noexcept { return run.back - size; }
  ASTREAM_FUSE std::remove_reference_t<T>& in(const run_base& run) const noexcept {
    return stored<T>::get(at(run));
  }
  ASTREAM_FUSE T&& from(const run_base& run) const noexcept { return static_cast<T&&>(in(run)); }
  ASTREAM_FUSE shown<T>& member(const run_base& run) const noexcept { return *static_cast<shown<T>*>(at(run)); }

  using type = T;
};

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

template <class T> struct identity {
  using type = T;
};

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wnon-template-friend"
#endif
/// `recorded` is defined by whichever `record` is instantiated for this key.
template <class Machine, int Number> struct key {
  friend auto recorded(key);
};
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

template <class Machine, int Number, class Member> struct record {
  friend auto recorded(key<Machine, Number>) { return identity<Member>{}; }
};

/// A T at an offset. It is a member of a union, and is never itself constructed.
template <class T, std::size_t Offset, std::size_t Alignment> struct placed {
  unsigned char others[Offset];
  alignas(Alignment) shown<T> value;
};
template <class T, std::size_t Alignment> struct placed<T, 0, Alignment> {
  alignas(Alignment) shown<T> value;
};

// These two hold nothing. runtime/gdb/astream.py reads their template arguments.
/// In `State`, the await's site begins `FromBack` bytes before the end of the locals.
template <int State, class Site, std::size_t FromBack> struct site_at {};
/// The enumerators of `Notes` give each state's line and live locals.
template <class Notes> struct notes {};

template <std::size_t Size, std::size_t Alignment, class... Sites> struct room : Sites... {
  alignas(Alignment) unsigned char bytes[Size];
};

template <class Machine, int Number, class T, std::size_t After,
          std::size_t Alignment = alignof(cell<T>)>
struct hoist : record<Machine, Number, placed<T, round_up(After, Alignment), Alignment>> {
  static constexpr std::size_t offset = round_up(After, Alignment);
};

/// Makes room for a full-expression's temporaries beside the locals that are live around it.
template <class Machine, int Number, std::size_t Locals, std::size_t Size, std::size_t Alignment,
          class... Sites>
struct reserve : record<Machine, Number, room<Locals + Size, Alignment, Sites...>> {
  static constexpr bool done = true;
};

/// What stands for a local in a discarded branch of `if constexpr`.
struct discarded {};

template <class Key> auto find_record(int) -> decltype(recorded(Key{}));
template <class Key> identity<discarded> find_record(...);

template <class Machine, int Number>
using member = typename decltype(v1::find_record<key<Machine, Number>>(0))::type;

template <class T> ASTREAM_FUSE inline void destroy(T& object) {
  if constexpr (std::is_array_v<T>) {
    for (std::size_t i = std::extent_v<T>; i-- > 0;) v1::destroy(object[i]);
  } else {
    object.~T();
  }
}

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
    if (armed_ && !suspending_) v1::destroy(stored<T>::get(object_));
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

} // namespace astream::detail::v1

#endif
