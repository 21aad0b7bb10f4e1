// A stream together with a token and an await option.
#ifndef ASTREAM_DETAIL_ERASED_CONFIGURED_HPP
#define ASTREAM_DETAIL_ERASED_CONFIGURED_HPP

#include <astream/detail/protocol/recipe.hpp>

namespace astream {

namespace detail {

/// `S` is a stream, or a reference to one that cannot be copied.
template <class S> class [[nodiscard]] configured_stream {
public:
  using value_type = typename bare<S>::value_type;

  template <class From>
  configured_stream(From&& stream, cancellation_token token, bool capture)
      : stream_(std::forward<From>(stream)), token_(std::move(token)), capture_(capture) {}

  configured_stream with_cancellation(cancellation_token token) const& {
    return {stream_, std::move(token), capture_};
  }
  configured_stream with_cancellation(cancellation_token token) && {
    return {std::forward<S>(stream_), std::move(token), capture_};
  }
  configured_stream configure_await(bool capture) const& { return {stream_, token_, capture}; }
  configured_stream configure_await(bool capture) && {
    return {std::forward<S>(stream_), std::move(token_), capture};
  }

  auto get_async_enumerator(const cancellation_token& token = {}) const& {
    return stream_.get_async_enumerator(either(token)).configure_await(capture_);
  }
  auto get_async_enumerator(const cancellation_token& token = {}) && {
    return std::forward<S>(stream_).get_async_enumerator(either(token)).configure_await(capture_);
  }

  bool astream_captures() const noexcept { return capture_; }

private:
  friend access;

  cancellation_token either(const cancellation_token& token) const {
    return link_tokens(token_, token);
  }
  auto open(const cancellation_token& token) const& { return access::open(stream_, either(token)); }
  auto open(const cancellation_token& token) && {
    return access::open(std::forward<S>(stream_), either(token));
  }

  S stream_;
  cancellation_token token_;
  bool capture_;
};

/// Gives an enumerable `with_cancellation` and `configure_await`.
template <class Derived> class configurable {
public:
  /// The same stream, enumerated with `token`.
  auto with_cancellation(cancellation_token token) const& { return keep(std::move(token), true); }
  auto with_cancellation(cancellation_token token) && { return take(std::move(token), true); }

  /// With false, a loop over the stream resumes wherever its moves and its disposal complete.
  auto configure_await(bool capture) const& { return keep({}, capture); }
  auto configure_await(bool capture) && { return take({}, capture); }

private:
  auto keep(cancellation_token token, bool capture) const {
    using held = std::conditional_t<std::is_copy_constructible_v<Derived>, Derived, const Derived&>;
    return configured_stream<held>(static_cast<const Derived&>(*this), std::move(token), capture);
  }
  auto take(cancellation_token token, bool capture) {
    return configured_stream<Derived>(static_cast<Derived&&>(*this), std::move(token), capture);
  }
};

} // namespace detail
} // namespace astream

#endif
