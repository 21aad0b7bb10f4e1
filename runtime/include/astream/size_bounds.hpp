// What a stream knows of its length.
#ifndef ASTREAM_SIZE_BOUNDS_HPP
#define ASTREAM_SIZE_BOUNDS_HPP

#include <cstddef>
#include <cstdint>
#include <optional>

namespace astream {

/// The result of `size_hint()`. It is advice: wrong bounds may waste memory, but change no result.
struct size_bounds {
  std::size_t lower = 0;
  std::optional<std::size_t> upper = std::nullopt; // empty if unknown or endless

  static constexpr size_bounds exactly(std::size_t count) noexcept { return {count, count}; }
  static constexpr size_bounds endless() noexcept { return {SIZE_MAX, std::nullopt}; }

  friend constexpr bool operator==(const size_bounds& a, const size_bounds& b) noexcept {
    return a.lower == b.lower && a.upper == b.upper;
  }
  friend constexpr bool operator!=(const size_bounds& a, const size_bounds& b) noexcept {
    return !(a == b);
  }
};

namespace detail {

/// The bounds of one stream after another.
constexpr size_bounds total_of(size_bounds a, size_bounds b) noexcept {
  if (a.lower > SIZE_MAX - b.lower) return size_bounds::endless();
  if (!a.upper || !b.upper || *a.upper > SIZE_MAX - *b.upper) return {a.lower + b.lower};
  return {a.lower + b.lower, *a.upper + *b.upper};
}

/// The bounds of a stream that ends when either of two does.
constexpr size_bounds shorter_of(size_bounds a, size_bounds b) noexcept {
  const bool a_ends_first = a.upper && (!b.upper || *a.upper < *b.upper);
  return {a.lower < b.lower ? a.lower : b.lower, a_ends_first ? a.upper : b.upper};
}

/// The bounds of what is left after `count` items.
constexpr size_bounds rest_of(size_bounds all, std::size_t count) noexcept {
  if (all == size_bounds::endless()) return all;
  const auto less = [count](std::size_t bound) { return bound > count ? bound - count : 0; };
  if (!all.upper) return {less(all.lower)};
  return {less(all.lower), less(*all.upper)};
}

} // namespace detail
} // namespace astream

#endif
