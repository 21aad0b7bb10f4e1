// Gives an editor the type of a `for co_await` loop's variable. The shipped .clangd switches it on.
//
// Without the lowering, Clang reads that loop as the Coroutines TS did:
//
//     for (auto at = co_await begin(e); at != end(e); co_await ++at) { declaration = *at; ... }
#ifndef ASTREAM_DETAIL_LOWERING_EDITOR_HPP
#define ASTREAM_DETAIL_LOWERING_EDITOR_HPP

#include <astream/detail/lowering/unlowered.hpp>
#include <astream/detail/protocol/loop.hpp>

namespace astream::detail {
namespace unlowered {

struct loop_end {};

template <class Item> struct loop_position {
  bool operator!=(loop_end) const noexcept { return false; }
  awaited<void> operator++() const noexcept { return {}; }
  Item operator*() const noexcept { std::abort(); }
};

/// The loop has named its source by now, so whether that was an rvalue is no longer known.
template <class S> using loop_over = loop<std::conditional_t<is_stream<S&>, S&, S>>;

/// One type must serve every declaration: an lvalue, unless a variable could not copy that.
template <class S, class Lent = decltype(std::declval<loop_over<S>&>().current())>
using loop_item = std::conditional_t<std::is_copy_constructible_v<bare<Lent>>, Lent,
                                     decltype(std::declval<loop_over<S>&>().take())>;

} // namespace unlowered

template <class S>
unlowered::awaited<unlowered::loop_position<unlowered::loop_item<S>>> begin(S&) noexcept {
  return {};
}
template <class S, class = unlowered::loop_over<S>> unlowered::loop_end end(S&) noexcept {
  return {};
}

} // namespace astream::detail

namespace astream {
using detail::begin;
using detail::end;
} // namespace astream

#endif
