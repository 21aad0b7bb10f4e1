// A left fold whose pattern suspends. Its operator is applied after each element, before the next
// suspension, and every partial result may have a type of its own.
#ifndef ASTREAM_DETAIL_V2_FOLDS_HPP
#define ASTREAM_DETAIL_V2_FOLDS_HPP

#include <astream/detail/v2/base.hpp>

namespace astream::detail::v2 {

/// The left operand of a fold with no initial value.
struct no_operand {};

template <class Operator, class L, class R>
decltype(auto) apply_fold([[maybe_unused]] const Operator& apply, [[maybe_unused]] L&& left,
                          R&& right) {
  if constexpr (std::is_same_v<bare<L>, no_operand>)
    return static_cast<operand<R&&>>(right);
  else
    return apply(static_cast<L&&>(left), static_cast<R&&>(right));
}

/// `Left` is the reference to what comes before the elements `Es`, which an `each` holds.
template <class Operator, class Left, class... Es> class left_fold {
public:
  template <class Each> void advance(const Operator&, Left, Each&, fold_cleanup&) const noexcept {}
  template <class Each> Left result(const Operator&, Left left, Each&) const noexcept {
    return static_cast<Left>(left);
  }
};

/// The last application is left to the rest of the expression.
template <class Operator, class Left, class E> class left_fold<Operator, Left, E> {
public:
  template <class Each>
  void advance(const Operator&, Left, Each&, fold_cleanup&, std::size_t = 0) const noexcept {}
  template <class Each>
  decltype(auto) result(const Operator& apply, Left left, Each& elements, std::size_t pass = 0) {
    return v2::apply_fold(apply, static_cast<Left>(left), elements.template from<E>(pass));
  }
};

template <class Operator, class Left, class E, class... Es>
class left_fold<Operator, Left, E, Es...> : fold_cleanup::entry {
public:
  /// Takes in the element of the pass in hand.
  template <class Each>
  void advance(const Operator& apply, Left left, Each& elements, fold_cleanup& cleanup,
               std::size_t pass = 0) {
    if (pass != cleanup.index) return rest_.advance(apply, partial(), elements, cleanup, pass + 1);
    ::new (bytes_) cell<partial_type>{
        v2::apply_fold(apply, static_cast<Left>(left), elements.template from<E>(pass))};
    cleanup.add(*this, [](fold_cleanup::entry& self) {
      lowering::destroy(stored<cell<partial_type>>::get(static_cast<left_fold&>(self).bytes_));
    });
  }
  template <class Each>
  decltype(auto) result(const Operator& apply, Left, Each& elements, std::size_t pass = 0) {
    return rest_.result(apply, partial(), elements, pass + 1);
  }

private:
  using partial_type =
      decltype(v2::apply_fold(std::declval<Operator>(), std::declval<Left>(), std::declval<E>()));

  partial_type&& partial() noexcept {
    return static_cast<partial_type&&>(stored<partial_type>::get(bytes_));
  }

  alignas(cell<partial_type>) unsigned char bytes_[sizeof(cell<partial_type>)];
  left_fold<Operator, partial_type&&, Es...> rest_;
};

template <class Operator, class Left, class Each> struct fold_over_each;
template <class Operator, class Left, class... Es>
struct fold_over_each<Operator, Left, each<Es...>> : identity<left_fold<Operator, Left, Es...>> {};

template <class Operator, class Left, class Each>
using fold_over = typename fold_over_each<bare<Operator>, Left&&, bare<Each>>::type;

} // namespace astream::detail::v2

#endif
