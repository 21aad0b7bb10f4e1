// Where the variable of a `for co_await` lives.
//
// An inline stream belongs to its loop, and leaves its item alone until the next move. So a
// variable that would refer to that item, or be a scalar copy of it, is simply the item. This saves
// one of the two stores that a stage of a fused pipeline would make.
#ifndef ASTREAM_DETAIL_LOWERING_ITEM_PLACE_HPP
#define ASTREAM_DETAIL_LOWERING_ITEM_PLACE_HPP

#include <astream/detail/lowering/slots.hpp>
#include <astream/inline_enumerable.hpp>

namespace astream::detail {

/// Where in a loop its item is, if the loop holds that itself.
template <class Loop, class = void> struct item_inside {
  using type = void;
  static constexpr std::size_t offset = 0;
};

#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
template <class E>
struct item_inside<direct_loop<E>, std::void_t<typename cursor_type<E>::recipe_type>> {
  using recipe = typename cursor_type<E>::recipe_type;
  using type = typename recipe::value_type;
  static constexpr std::size_t offset = __builtin_offsetof(direct_loop<E>, cursor) +
                                        __builtin_offsetof(cursor_type<E>, stream_) +
                                        __builtin_offsetof(activation<recipe>, frame_) +
                                        __builtin_offsetof(typename recipe::frame_type, current);
};
#pragma GCC diagnostic pop
#endif

namespace v1 {

/// For a variable that holds a `Held`, when the locals so far end at `After`.
template <class Loop, std::size_t LoopOffset, class Held, std::size_t After> struct item_place {
  using object = std::remove_reference_t<Held>;
  static constexpr bool is_the_item =
      (std::is_reference_v<Held> || std::is_scalar_v<Held>) &&
      std::is_same_v<std::remove_const_t<object>,
                     std::remove_const_t<typename item_inside<Loop>::type>>;

  using type = std::conditional_t<is_the_item, object, Held>;
  static constexpr std::size_t start =
      is_the_item ? LoopOffset + item_inside<Loop>::offset : round_up(After, alignof(cell<Held>));
  static constexpr std::size_t end = is_the_item ? After : start + sizeof(cell<Held>);
};

} // namespace v1
} // namespace astream::detail

#endif
