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
#include <astream/detail/protocol/waits.hpp>

namespace astream::detail::lowering {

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
  ASTREAM_FUSE shown<T>& member(const run_base& run) const noexcept {
    return *static_cast<shown<T>*>(at(run));
  }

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
  ASTREAM_FUSE shown<T>& member(const run_base& run) const noexcept {
    return *static_cast<shown<T>*>(at(run));
  }

  using type = T;
};

template <class T> struct identity {
  using type = T;
};

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wnon-template-friend"
#if __GNUC__ >= 16
#pragma GCC diagnostic ignored "-Wsfinae-incomplete" // asking whether there is one yet is the point
#endif
#endif
/// `recorded` is defined by whichever `record` is instantiated for this key.
template <class Machine, int Number> struct key {
  friend auto recorded(key);
};

template <class Machine, int Number, class Member> struct record {
  friend auto recorded(key<Machine, Number>) { return identity<Member>{}; }
};
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

/// A T at an offset. It is a member of a union, and is never itself constructed.
template <class T, std::size_t Offset, std::size_t Alignment> struct placed {
  unsigned char others[Offset];
  alignas(Alignment) shown<T> value;
};
template <class T, std::size_t Alignment> struct placed<T, 0, Alignment> {
  alignas(Alignment) shown<T> value;
};

/// In `State`, the await's site begins `FromBack` bytes before the end of the locals. It holds
/// nothing: runtime/gdb reads its template arguments.
template <int State, class Site, std::size_t FromBack> struct site_at {};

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
using member = typename decltype(lowering::find_record<key<Machine, Number>>(0))::type;

/// A machine class's `astream_waits`, given the members that hold all its loops and sites.
template <class Machine, int... Numbers> using waits = waits_for<member<Machine, Numbers>...>;

template <class T> ASTREAM_NO_LOCK_ANALYSIS inline void destroy(T& object) {
  if constexpr (std::is_array_v<T>) {
    for (std::size_t i = std::extent_v<T>; i-- > 0;) lowering::destroy(object[i]);
  } else {
    object.~T();
  }
}

} // namespace astream::detail::lowering

namespace astream::detail {

// The members of a machine's union of locals.
template <class T, std::size_t Offset, std::size_t Alignment>
inline constexpr int waits_of<lowering::placed<T, Offset, Alignment>> = waits_of<T>;
template <std::size_t Size, std::size_t Alignment, class... Sites>
inline constexpr int waits_of<lowering::room<Size, Alignment, Sites...>> =
    waits_for<Sites...>::value;
template <int State, class Site, std::size_t FromBack>
inline constexpr int waits_of<lowering::site_at<State, Site, FromBack>> = waits_of<Site>;
template <> inline constexpr int waits_of<lowering::discarded> = 0;

} // namespace astream::detail

#endif
