// The state of a `co_yield elements_of(s)` that passes each item on, as a loop would.
//
// Every such site is polled like an await, until `result()` is false. If that is true, the site has
// put an item in the machine's `current`, and the body yields it.
#ifndef ASTREAM_DETAIL_NESTED_RELAY_HPP
#define ASTREAM_DETAIL_NESTED_RELAY_HPP

#include <astream/detail/lowering/declarations.hpp>
#include <astream/detail/protocol/loop.hpp>
#include <astream/elements_of.hpp>
#include <astream/generator.hpp>

#include <optional>

namespace astream::detail {

template <class T> class elements_site : public value_sink<T, elements_site<T>> {
public:
  explicit elements_site(outlet<T> to) noexcept : to_(to) {}
  elements_site(const elements_site&) = delete;
  elements_site& operator=(const elements_site&) = delete;

  bool result() {
    if (ASTREAM_UNLIKELY(error_)) rethrow_held(std::exchange(error_, nullptr));
    return !finished_;
  }
  /// Whether the yield then acts as `co_return;`.
  bool stopped() const noexcept { return to_.dispose_mode; }

  template <class U> ASTREAM_FUSE void store(U&& item) {
    to_.current.emplace(std::forward<U>(item));
  }

protected:
  ~elements_site() = default;

  outlet<T> to_;
  held_error error_;
  bool closing_ = false, finished_ = false;
};

/// Where a stream of `T` is to lend something that it has to make from a `From`.
template <class T, class From, class Object = std::remove_reference_t<T>>
inline constexpr bool lends_a_copy =
    std::is_reference_v<T> &&
    !(std::is_reference_v<From> && std::is_convertible_v<std::remove_reference_t<From>*, Object*> &&
      (std::is_lvalue_reference_v<T> || std::is_rvalue_reference_v<From>));

/// Gives a site an item of another type or category.
template <class T, class From, bool = lends_a_copy<T, From>> struct converter {
  static constexpr bool fits = std::is_reference_v<T> || std::is_convertible_v<From, T>;

  template <class Get> ASTREAM_FUSE void pass(elements_site<T>& site, Get get) {
    if constexpr (std::is_reference_v<T>) {
      auto&& item = get();
      site.give(static_cast<T>(item));
    } else {
      site.give(get());
    }
  }
};
template <class T, class From> struct converter<T, From, true> {
  static constexpr bool fits =
      std::is_convertible_v<bare<T>, T> && std::is_convertible_v<From, bare<T>>;

  template <class Get> void pass(elements_site<T>& site, Get get) {
    site.give(static_cast<T>(made.emplace(get())));
  }

  std::optional<bare<T>> made;
};

template <class T, class E> class stream_relay : public elements_site<T> {
  using item_type = decltype(std::declval<loop<E>&>().take());

public:
  using astream_waits = waits_like<loop<E>>;
  static constexpr bool fits = converter<T, item_type>::fits;

  stream_relay(elements<E> operand, outlet<T> to)
      : elements_site<T>(to), loop_{static_cast<E>(operand.source)} {}

  bool poll(run_base& run) {
    if (!this->closing_ && (run.resuming() || !this->stopped())) {
      ASTREAM_TRY {
        const step outcome = loop_.move(run);
        if (outcome == step::pending) return false;
        if (outcome == step::item && !run.abandoning()) {
          item_.pass(*this, [this]() -> item_type { return loop_.take(); });
          return true;
        }
      }
      ASTREAM_CATCH_ALL { this->error_ = std::current_exception(); }
    }
    return dispose(run);
  }

  bool dispose(run_base& run) {
    if (this->finished_) return true;
    this->closing_ = true;
    ASTREAM_TRY {
      if (!loop_.dispose(run)) return false;
    }
    ASTREAM_CATCH_ALL { this->error_ = std::current_exception(); }
    return this->finished_ = true;
  }

private:
  loop<E> loop_;
  converter<T, item_type> item_;
};

template <class R> inline constexpr bool generates_values = false;
template <class T> inline constexpr bool generates_values<generator<T>> = !std::is_reference_v<T>;

/// An element is moved only out of a generator, or out of a temporary that could not lend a copy.
template <class T, class E> class range_relay : public elements_site<T> {
  using range = std::remove_reference_t<E>;
  using iterator = decltype(lowering::begin_of(std::declval<range&>()));
  using sentinel = decltype(lowering::end_of(std::declval<range&>()));
  using element = decltype(*std::declval<iterator&>());
  static constexpr bool moves =
      std::is_reference_v<element> &&
      (generates_values<range> ||
       (std::is_rvalue_reference_v<E> && !std::is_trivially_destructible_v<range> &&
        !std::is_copy_constructible_v<bare<element>>));
  using item_type = std::conditional_t<moves, std::remove_reference_t<element>&&, element>;

public:
  using astream_waits = std::false_type;
  static constexpr bool fits = converter<T, item_type>::fits;

  range_relay(elements<E> operand, outlet<T> to) noexcept
      : elements_site<T>(to), range_(operand.source) {}

  bool poll(run_base& run) {
    this->finished_ = this->stopped() || run.abandoning() || !advance();
    if (!this->finished_)
      item_.pass(*this, [this]() -> item_type { return static_cast<item_type>(*rest_->next); });
    return true;
  }
  bool dispose(run_base&) const noexcept { return true; }

private:
  struct rest {
    explicit rest(range& whole) : next(lowering::begin_of(whole)), last(lowering::end_of(whole)) {}

    std::decay_t<iterator> next;
    std::decay_t<sentinel> last;
  };

  bool advance() {
    if (rest_)
      ++rest_->next;
    else
      rest_.emplace(range_);
    return rest_->next != rest_->last;
  }

  range& range_;
  std::optional<rest> rest_;
  converter<T, item_type> item_;
};

} // namespace astream::detail

#endif
