// What every operator returns: an inline stream that also knows its size_hint.
#ifndef ASTREAM_OPERATORS_PIPELINE_HPP
#define ASTREAM_OPERATORS_PIPELINE_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/source.hpp>

namespace astream::detail {

/// Any held source as one of our streams, of `Item`.
template <class Item, class S>
[[async_iterator]] inline_enumerable<Item>
items_as(S source, [[enumerator_cancellation]] cancellation_token stop = {}) {
  for co_await (auto&& item : detail::upstream(source, stop))
    co_yield detail::pass_as<Item, item_of<S>>(item);
}

template <class S, class Tag> struct tagged : S, Tag {
  explicit tagged(S&& stream) : S(std::move(stream)) {}
};
/// With `Paced`, a stream that is known to keep a pace.
template <class S, bool Paced> using stage = std::conditional_t<Paced, tagged<S, paced>, S>;

template <class S, bool Paced> class ASTREAM_MUST_READ pipeline : public stage<S, Paced> {
  using item_type = typename S::value_type;

  /// The erased types that `S` does not reach by itself: chiefly, one of copies of lent items.
  template <class T>
  using if_new_conversion =
      std::enable_if_t<(std::is_same_v<T, item_type> || std::is_same_v<T, owned<item_type>>) &&
                       !std::is_convertible_v<S, enumerable<T>>>;

public:
  pipeline(S&& stream, size_bounds hint) : stage<S, Paced>(std::move(stream)), hint_(hint) {}

  /// The bounds of a whole run, as they were known when the pipeline was built.
  size_bounds size_hint() const noexcept { return hint_; }

  auto with_cancellation(cancellation_token stop) const& {
    return with_hint(S::with_cancellation(std::move(stop)));
  }
  auto with_cancellation(cancellation_token stop) && {
    return with_hint(static_cast<S&&>(*this).with_cancellation(std::move(stop)));
  }
  auto configure_await(bool capture) const& { return with_hint(S::configure_await(capture)); }
  auto configure_await(bool capture) && {
    return with_hint(static_cast<S&&>(*this).configure_await(capture));
  }

  template <class T, class = if_new_conversion<T>> operator enumerable<T>() const& {
    return detail::items_as<T>(detail::paced_if<true>(S(static_cast<const S&>(*this))));
  }
  template <class T, class = if_new_conversion<T>> operator enumerable<T>() && {
    return detail::items_as<T>(detail::paced_if<true>(static_cast<S&&>(*this)));
  }

private:
  template <class Other> pipeline<Other, Paced> with_hint(Other stream) const {
    return {std::move(stream), hint_};
  }

  size_bounds hint_;
};

/// Takes an rvalue.
template <bool Paced = false, class S> pipeline<S, Paced> hinted(size_bounds hint, S&& stream) {
  return {std::forward<S>(stream), hint};
}

/// Moves from a held source, so that an operator does not carry the hints of those before it.
template <class S> S&& without_hint(S& source) noexcept { return std::move(source); }
template <class S, bool Paced> stage<S, Paced>&& without_hint(pipeline<S, Paced>& source) noexcept {
  return std::move(source);
}

} // namespace astream::detail

#endif
