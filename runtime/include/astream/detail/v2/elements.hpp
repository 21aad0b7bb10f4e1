// For `co_yield elements_of(s)`.
#ifndef ASTREAM_DETAIL_V2_ELEMENTS_HPP
#define ASTREAM_DETAIL_V2_ELEMENTS_HPP

#include <astream/detail/nested/nest.hpp>
#include <astream/detail/v2/base.hpp>

namespace astream::detail {
namespace v2 {

/// `R` is the function's return type, and `Operand` the yield's `decltype((operand))`.
template <class R, class Operand>
using elements_in =
    typename elements_site_of<std::remove_cv_t<R>, item<R>, decltype(bare<Operand>::source)>::type;

} // namespace v2

namespace unlowered {

template <class T, class E, class = void> inline constexpr bool has_elements = false;
template <class T, class E>
inline constexpr bool has_elements<T, E, decltype(void(detail::choose_elements<T, E>(rank<3>{})))> =
    true;

template <class R, class E> struct elements_check {
  using item = lowering::item<R>;
  static constexpr bool iterable = has_elements<item, E>;
  static_assert(iterable, "astream: elements_of takes a stream or a range");
  static_assert(!is_stream<E> || !std::is_same_v<R, generator<item>>,
                "astream: an [[iterator]] cannot await the elements of a stream; make it an "
                "[[async_iterator]]");

  static constexpr bool fits() {
    if constexpr (iterable)
      return elements_site_of<R, item, E>::type::fits;
    else
      return true;
  }
  static_assert(fits(), "astream: these elements cannot be converted to the stream's item type");
};

} // namespace unlowered
} // namespace astream::detail

#endif
