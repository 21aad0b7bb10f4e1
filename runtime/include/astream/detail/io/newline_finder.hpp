// Finds the newlines of a text, one after another.
//
// memchr can only start on a line once it has finished the one before, and that wait is most of the
// time that a short line takes. Here one comparison finds all the newlines in 64 bytes.
#ifndef ASTREAM_DETAIL_IO_NEWLINE_FINDER_HPP
#define ASTREAM_DETAIL_IO_NEWLINE_FINDER_HPP

#include <cstdint>
#include <string_view>

#if defined(__SSE2__) && defined(__GNUC__)
#include <emmintrin.h>
#endif

namespace astream::detail {

#if defined(__SSE2__) && defined(__GNUC__)

class newline_finder {
public:
  void start_on(std::string_view text) noexcept {
    scanned_ = text.data();
    found_ = 0;
  }

  /// As `rest.find('\n')`, for the part of the text after the newline that it last gave.
  std::size_t next_in(std::string_view rest) noexcept {
    for (const char* end = rest.data() + rest.size(); found_ == 0; scanned_ += width) {
      if (end - scanned_ < width) return rest.find('\n');
      found_ = part(0) | part(16) | part(32) | part(48);
    }
    const char* newline = scanned_ - width + __builtin_ctzll(found_);
    found_ &= found_ - 1;
    return static_cast<std::size_t>(newline - rest.data());
  }

private:
  static constexpr int width = 64;

  std::uint64_t part(int offset) const noexcept {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(scanned_ + offset));
    const int matches = _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8('\n')));
    return static_cast<std::uint64_t>(matches) << offset;
  }

  const char* scanned_ = nullptr;
  std::uint64_t found_ = 0; // a bit for each newline not yet given, in the bytes last scanned
};

#else

struct newline_finder {
  void start_on(std::string_view) noexcept {}
  std::size_t next_in(std::string_view rest) noexcept { return rest.find('\n'); }
};

#endif

} // namespace astream::detail

#endif
