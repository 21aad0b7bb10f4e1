// Points in time.
#ifndef ASTREAM_DETAIL_BASE_INSTANT_HPP
#define ASTREAM_DETAIL_BASE_INSTANT_HPP

#include <cstdint>

namespace astream::detail {

/// Nanoseconds on a monotonic clock.
using instant = std::int64_t;
inline constexpr instant never = INT64_MAX;
/// The deadline of a timer that is too long to count.
inline constexpr instant latest_instant = never - 1;

} // namespace astream::detail

#endif
