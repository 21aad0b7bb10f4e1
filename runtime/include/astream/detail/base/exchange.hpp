// std::exchange and std::swap for pointers and numbers. The library's own instantiate dozens of
// traits for each type, in every file that includes astream.
#ifndef ASTREAM_DETAIL_BASE_EXCHANGE_HPP
#define ASTREAM_DETAIL_BASE_EXCHANGE_HPP

namespace astream::detail {

template <class T, class U> T replace(T& word, U next) noexcept {
  const T previous = word;
  word = next;
  return previous;
}

template <class T> void trade(T& a, T& b) noexcept { a = detail::replace(b, a); }

} // namespace astream::detail

#endif
