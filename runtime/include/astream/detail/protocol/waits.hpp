// Whether a machine can ever wait, as far as its types tell.
//
// One that only loops over, or awaits, inline machines that cannot wait cannot wait either. It
// needs no code to resume, and as a task it runs from start to end in one call.
#ifndef ASTREAM_DETAIL_PROTOCOL_WAITS_HPP
#define ASTREAM_DETAIL_PROTOCOL_WAITS_HPP

#include <astream/detail/base/config.hpp>

#include <type_traits>

namespace astream::detail {

/// Bits of an `astream_waits`, which may also be std::true_type or std::false_type. What waits only
/// `for_awaiters` calls no other machine, and so never has to go back to an executor by itself.
inline constexpr int for_anything = 1, for_awaiters = 2, in_several_places = 4;
template <int Bits> using wait_kinds = std::integral_constant<int, Bits>;

/// For an awaiter, a site, a loop or a machine class.
template <class T, class = void> inline constexpr int waits_of = for_anything;
template <class T>
inline constexpr int waits_of<T, std::void_t<typename T::astream_waits>> = T::astream_waits::value;

/// For a body that does not list what it waits for.
template <> inline constexpr int waits_of<void> = for_anything | in_several_places;

template <class T> inline constexpr bool may_wait = waits_of<T> != 0;
template <class T> inline constexpr bool may_call = (waits_of<T> & for_anything) != 0;
/// For what calls a `T`.
template <class T> using waits_like = wait_kinds<may_wait<T> ? waits_of<T> | for_anything : 0>;

/// A machine class's `astream_waits`, given all its loops and sites.
template <class... Ts>
using waits_for =
    wait_kinds<(waits_of<Ts> | ... | ((may_wait<Ts> + ... + 0) > 1 ? in_several_places : 0))>;

/// Whether a body is a simple stage: it waits in one place at most, as do the inline machines in
/// it. Such a body spends most of its time on being entered, so it gets a copy for each way in.
template <class T>
inline constexpr bool is_stage = optimized && !favours_size && !(waits_of<T> & in_several_places);

} // namespace astream::detail

#endif
