// Whether a machine can ever wait, as far as its types tell.
//
// One that only loops over, or awaits, inline machines that cannot wait cannot wait either. It
// needs no code to resume, and as a task it runs from start to end in one call.
#ifndef ASTREAM_DETAIL_PROTOCOL_WAITS_HPP
#define ASTREAM_DETAIL_PROTOCOL_WAITS_HPP

#include <astream/detail/lowering/slots.hpp>

namespace astream::detail {

/// For an awaiter, a site, a loop or a machine class.
template <class T, class = void> inline constexpr bool may_wait = true;
template <class T>
inline constexpr bool may_wait<T, std::void_t<typename T::astream_waits>> = T::astream_waits::value;

template <class T> using waits_like = std::bool_constant<may_wait<T>>;

// The members of a machine's union of locals.
template <class T, std::size_t Offset, std::size_t Alignment>
inline constexpr bool may_wait<v1::placed<T, Offset, Alignment>> = may_wait<T>;
template <std::size_t Size, std::size_t Alignment, class... Sites>
inline constexpr bool may_wait<v1::room<Size, Alignment, Sites...>> = (may_wait<Sites> || ...);
template <int State, class Site, std::size_t FromBack>
inline constexpr bool may_wait<v1::site_at<State, Site, FromBack>> = may_wait<Site>;
template <> inline constexpr bool may_wait<v1::discarded> = false;

namespace v1 {

/// A machine class's `astream_waits`, given the members that hold all its loops and sites.
template <class Machine, int... Numbers>
using waits = std::bool_constant<(may_wait<member<Machine, Numbers>> || ...)>;

} // namespace v1
} // namespace astream::detail

#endif
