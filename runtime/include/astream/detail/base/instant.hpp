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

/// A std::chrono::duration, rounded up, and kept between 0 and `never`.
template <class Duration> std::int64_t nanoseconds_in(Duration duration) noexcept {
  using period = typename Duration::period;
  // In floating point, so that duration::max() saturates instead of overflowing.
  const double exact = static_cast<double>(duration.count()) * 1e9 *
                       static_cast<double>(period::num) / static_cast<double>(period::den);
  std::int64_t nanoseconds = 0;
  if (exact >= 9e18) {
    nanoseconds = never;
  } else if (exact > 0) {
    nanoseconds = static_cast<std::int64_t>(exact);
    if (static_cast<double>(nanoseconds) < exact) ++nanoseconds;
  }
  return nanoseconds;
}

} // namespace astream::detail

#endif
