// Yielding all of another stream or range:
//
//   co_yield astream::elements_of(walk(node.left));
#ifndef ASTREAM_ELEMENTS_OF_HPP
#define ASTREAM_ELEMENTS_OF_HPP

namespace astream {
namespace detail {

/// `E` is a reference.
template <class E> struct [[nodiscard]] elements {
  E source;
};

} // namespace detail

/// The operand of a `co_yield` that yields each item of `source`, and then disposes it. An
/// enumerator or a generator that is an lvalue is borrowed, and left open.
template <class S> detail::elements<S&&> elements_of(S&& source) noexcept {
  return {static_cast<S&&>(source)};
}

} // namespace astream

#endif
