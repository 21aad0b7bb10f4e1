// Cooperative cancellation: a source asks, and whoever holds one of its tokens may look or listen.
//
//   astream::cancellation_source source;
//   astream::cancellation_registration on_cancel(source.token(), [&] { socket.close(); });
//   source.cancel();
//
// Distinct objects may be used from different threads, and so may the const members of one.
#ifndef ASTREAM_CANCELLATION_HPP
#define ASTREAM_CANCELLATION_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/scheduling/cancellation_state.hpp>
#include <astream/detail/scheduling/stop_token_state.hpp>
#include <astream/errors.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace astream {

class cancellation_token;

namespace detail {
struct access;
template <class Source> class cancel_timer;
inline cancellation_state* state_of(const cancellation_token& token) noexcept;
inline cancellation_token link_tokens(cancellation_token argument, cancellation_token given);
inline void unlink(cancellation_token& token) noexcept;
} // namespace detail

/// Observes a source. One word; an empty token is never cancelled and costs nothing to copy.
class cancellation_token {
public:
  constexpr cancellation_token() noexcept = default;
  cancellation_token(const cancellation_token& other) noexcept : cancellation_token(other.state()) {
    if (bits_) state()->retain();
  }
  cancellation_token(cancellation_token&& other) noexcept
      : bits_(detail::replace(other.bits_, 0U)) {}
  cancellation_token& operator=(cancellation_token other) noexcept {
    detail::trade(bits_, other.bits_);
    return *this;
  }
  ~cancellation_token() {
    if (bits_) release(state());
  }

#if ASTREAM_HAS_STOP_TOKEN
  /// Each conversion allocates, and gives a token that is equal only to its own copies.
  template <class StopToken, std::enable_if_t<std::is_same_v<StopToken, std::stop_token>, int> = 0>
  cancellation_token(const StopToken& token)
      : cancellation_token(token.stop_possible()
                               ? detail::create<detail::stop_token_state<StopToken>>(token)
                               : nullptr) {}
#endif

  bool can_be_cancelled() const noexcept { return bits_ != 0; }
  bool is_cancellation_requested() const noexcept { return bits_ && state()->cancelled(); }
  void throw_if_cancellation_requested() const {
    if (is_cancellation_requested()) detail::raise<operation_cancelled>();
  }

  friend bool operator==(const cancellation_token& a, const cancellation_token& b) noexcept {
    return a.state() == b.state();
  }
  friend bool operator!=(const cancellation_token& a, const cancellation_token& b) noexcept {
    return !(a == b);
  }

private:
  friend class cancellation_source;
  friend detail::access;
  friend detail::cancellation_state* detail::state_of(const cancellation_token& token) noexcept;
  friend cancellation_token detail::link_tokens(cancellation_token argument,
                                                cancellation_token given);
  friend void detail::unlink(cancellation_token& token) noexcept;

  /// Marks the token that link_tokens made, and not its copies. An inner stream that is handed a
  /// copy must not release the link of the outer one.
  static constexpr std::uintptr_t owns_link = 1;

  /// Adopts a reference.
  explicit cancellation_token(detail::cancellation_state* adopted) noexcept
      : bits_(reinterpret_cast<std::uintptr_t>(adopted)) {}

  detail::cancellation_state* state() const noexcept {
    return reinterpret_cast<detail::cancellation_state*>(bits_ & ~owns_link);
  }
  // Out of line, to keep the destructor of an empty token down to one test.
  ASTREAM_NOINLINE static void release(detail::cancellation_state* shared) noexcept {
    shared->release();
  }

  std::uintptr_t bits_ = 0;
};

/// Cancels its tokens. Copies share one state. Destroying a source does not cancel.
class cancellation_source {
public:
  cancellation_source() : token_(detail::create<detail::unlinked_state>()) {}
  cancellation_source(const cancellation_source& other) noexcept : token_(other.token_) {
    if (state()) state()->add_source();
  }
  cancellation_source(cancellation_source&&) noexcept = default;
  cancellation_source& operator=(cancellation_source other) noexcept {
    detail::trade(token_.bits_, other.token_.bits_);
    return *this;
  }
  ~cancellation_source() {
    if (state()) state()->drop_source();
  }

  /// A source that any of `tokens` cancels too, until its last copy is destroyed.
  template <class... Tokens> static cancellation_source linked(const Tokens&... tokens) {
    if constexpr (sizeof...(Tokens) == 0)
      return {};
    else
      return cancellation_source(
          *detail::create<detail::linked_state<sizeof...(Tokens)>>(detail::state_of(tokens)...));
  }

  cancellation_token token() const noexcept { return token_; }
  bool is_cancellation_requested() const noexcept { return token_.is_cancellation_requested(); }

  /// The first call runs the registered callbacks on this thread, newest first. If some throw, the
  /// rest still run and the first exception is rethrown.
  void cancel() const {
    if (state()) state()->cancel();
  }

  /// Cancels after a std::chrono::duration, unless the last copy of the source is destroyed first.
  /// A later call replaces the time. It is defined in <astream/delay.hpp>.
  template <class Duration, class Source = cancellation_source>
  auto cancel_after(Duration duration) const;

private:
  template <class Source> friend class detail::cancel_timer;

  explicit cancellation_source(detail::source_state& adopted) noexcept : token_(&adopted) {}
  detail::source_state* state() const noexcept {
    return static_cast<detail::source_state*>(token_.state());
  }

  cancellation_token token_;
};

/// Calls `callback()` once when a token is cancelled, or in the constructor if it already is.
class cancellation_registration {
public:
  cancellation_registration() noexcept = default;
  template <class F> cancellation_registration(cancellation_token token, F&& callback) {
    if (!token.can_be_cancelled()) return;
    cancellation_registration made;
    made.node_ =
        detail::create<node_of<std::decay_t<F>>>(std::move(token), std::forward<F>(callback));
    if (made.node_->state().subscribe(*made.node_))
      detail::trade(node_, made.node_);
    else
      made.node_->notify(*made.node_);
  }
  cancellation_registration(cancellation_registration&& other) noexcept
      : node_(detail::replace(other.node_, nullptr)) {}
  cancellation_registration& operator=(cancellation_registration other) noexcept {
    detail::trade(node_, other.node_);
    return *this;
  }

  /// Unregisters. If the callback is running on another thread, this waits for it to return. A
  /// callback may destroy its own registration.
  ~cancellation_registration() {
    if (!node_) return;
    node_->state().unsubscribe(*node_);
    node_->discard(node_);
  }

private:
  struct node : detail::cancellation_listener {
    cancellation_token token;
    void (*discard)(node*) noexcept = nullptr;

    detail::cancellation_state& state() const noexcept { return *detail::state_of(token); }
  };

  template <class F> struct node_of final : node {
    template <class Source>
    node_of(cancellation_token observed, Source&& source) : callback(std::forward<Source>(source)) {
      token = std::move(observed);
      notify = [](detail::cancellation_listener& self) {
        // Moved out, so that its captures survive the destruction of the registration.
        F taken = std::move(static_cast<node_of&>(self).callback);
        static_cast<void>(taken());
      };
      discard = [](node* self) noexcept { detail::dispose_of(static_cast<node_of*>(self)); };
    }
    F callback;
  };

  node* node_ = nullptr;
};

namespace detail {

inline cancellation_state* state_of(const cancellation_token& token) noexcept {
  return token.state();
}

/// The token that an [[enumerator_cancellation]] parameter holds for one run. It allocates only if
/// both can be cancelled and they differ.
inline cancellation_token link_tokens(cancellation_token argument, cancellation_token given) {
  if (argument.can_be_cancelled() && given.can_be_cancelled() && argument != given) {
    cancellation_token linked(detail::create<linked_state<2>>(argument.state(), given.state()));
    linked.bits_ |= cancellation_token::owns_link;
    return linked;
  }
  cancellation_token chosen = std::move(argument.can_be_cancelled() ? argument : given);
  chosen.bits_ &= ~cancellation_token::owns_link;
  return chosen;
}

/// Ends the link, if `token` is the one that link_tokens made, or was moved from it. Its copies
/// stay valid, and no longer follow the two sources. Any other token is left alone.
inline void unlink(cancellation_token& token) noexcept {
  if (!(token.bits_ & cancellation_token::owns_link)) return;
  token.bits_ &= ~cancellation_token::owns_link;
  static_cast<linked_state<2>*>(token.state())->unlink();
}

} // namespace detail
} // namespace astream

#endif
