// What a template's member access evaluates before a later suspension: its calls of `operator->`,
// and a member that turns out to be a function pointer.
#ifndef ASTREAM_DETAIL_V2_CALLEES_HPP
#define ASTREAM_DETAIL_V2_CALLEES_HPP

#include <astream/detail/v2/base.hpp>

namespace astream::detail::v2 {

/// The pointer that `e->` ends at, and whatever the operators on the way returned.
template <class E, bool = std::is_class_v<bare<E>> || std::is_union_v<bare<E>>> class arrow {
public:
  explicit arrow(decay<E> pointer) noexcept : pointer_(pointer) {}
  decay<E> get() const noexcept { return pointer_; }

private:
  decay<E> pointer_;
};

template <class E> class arrow<E, true> {
public:
  explicit arrow(E&& handle)
      : next_(static_cast<E&&>(handle).operator->()), rest_(static_cast<result&&>(next_)) {}
  auto get() const noexcept { return rest_.get(); }

private:
  using result = decltype(std::declval<E>().operator->());

  result next_;
  arrow<result&&> rest_;
};

template <class E> using function_pointer = std::enable_if_t<std::is_pointer_v<bare<E>>, bare<E>>;

struct member_function {};

/// What `Read` gives for an `Object`, which it takes only if the member is a function pointer.
template <class Read, class Object>
using callee_type =
    typename std::conditional_t<std::is_invocable_v<Read, Object>, std::invoke_result<Read, Object>,
                                identity<member_function>>::type;

template <class Read, class Object>
callee_type<const Read&, Object> read_callee([[maybe_unused]] const Read& read,
                                             [[maybe_unused]] Object&& object) {
  if constexpr (std::is_invocable_v<const Read&, Object>)
    return read(static_cast<Object&&>(object));
  else
    return {};
}

/// The object to call the member of. A `Holder` has one member, of the same name.
template <class Holder, class Pointer, class Object>
ASTREAM_FUSE inline decltype(auto) callee([[maybe_unused]] Pointer& kept,
                                          [[maybe_unused]] Object&& object) noexcept {
  if constexpr (std::is_pointer_v<Pointer>)
    return Holder{kept};
  else
    return static_cast<Object&&>(object);
}

} // namespace astream::detail::v2

#endif
