// An async stream that lives in its consumer's machine, and so never allocates.
#ifndef ASTREAM_INLINE_ENUMERABLE_HPP
#define ASTREAM_INLINE_ENUMERABLE_HPP

#include <astream/enumerable.hpp>

namespace astream {
namespace detail {

/// How a loop drives an inline stream.
template <class Recipe> class inline_cursor {
public:
  using value_type = typename Recipe::value_type;
  using astream_waits = waits_like<machine<Recipe>>;

  template <class R>
  inline_cursor(R&& call, const cancellation_token& token)
      : stream_(std::forward<R>(call), unless_empty(token)) {}
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ < 10
  ~inline_cursor() {} // or a default member initializer would want to move it
#endif

  ASTREAM_FUSE step move(run_base& run, bool capture) {
    return call_.poll_inline<mode::move>(stream_, run, capture);
  }
  ASTREAM_FUSE step dispose(run_base& run, bool capture) {
    return call_.poll_inline<mode::dispose>(stream_, run, capture);
  }
  value_type& current() noexcept { return stream_.current().get(); }
  auto& frame() noexcept { return stream_.frame(); }

private:
  machine<Recipe> stream_;
  child_call call_;
};

/// The enumerator of an inline stream. It may be moved until it starts.
template <class Recipe>
class [[nodiscard]] inline_enumerator
    : public enumerator_base<inline_enumerator<Recipe>, typename Recipe::value_type> {
  using item_type = typename Recipe::value_type;

public:
  template <class R>
  inline_enumerator(R&& call, const cancellation_token& token)
      : stream_(std::forward<R>(call), token) {}
  // NOLINTNEXTLINE(performance-noexcept-move-constructor): it refuses a started stream
  inline_enumerator(inline_enumerator&& other) : stream_(other.give_up(), {}) {
    stream_.calls().capture = other.stream_.calls().capture;
  }

  operator enumerator<item_type>() && {
    stream_node<item_type>* erased = create<lone_stream<Recipe>>(give_up());
    return access::make<enumerator<item_type>>(erased).configure_await(stream_.calls().capture);
  }

private:
  friend enumerator_base<inline_enumerator, item_type>;

  struct own_node final : machine_node<Recipe, root_for<machine<Recipe>, stream_root>> {
    template <class R> own_node(R&& call, const cancellation_token& token) {
      this->machine_.emplace(std::forward<R>(call), unless_empty(token));
      this->open_root();
    }
    ~own_node() {
      this->close_root();
      this->machine_.destroy();
    }

    machine<Recipe>& run() noexcept { return this->machine_.get(); }
    storage<item_type>& item() noexcept { return run().current(); }
  };

  own_node& stream() noexcept { return stream_; }

  decltype(auto) give_up() {
    if (stream_.run().started()) misuse("astream: an inline enumerator was moved after it started");
    return stream_.run().give_up();
  }

  own_node stream_;
};

/// The arguments of an inline stream. Those that cannot be copied serve one run.
template <class Recipe, bool = Recipe::copyable> struct inline_arguments {
  const Recipe& share() const noexcept { return call; }
  Recipe&& take() noexcept { return std::move(call); }

  Recipe call;
};
template <class Recipe> struct inline_arguments<Recipe, false> {
  inline_arguments(Recipe&& given) : call(std::move(given)) {}
  inline_arguments(inline_arguments&& other) noexcept(std::is_nothrow_move_constructible_v<Recipe>)
      : call(std::move(other.call)), taken(other.taken.load(std::memory_order_relaxed)) {
    other.taken.store(true, std::memory_order_relaxed);
  }

  Recipe&& share() const {
    if (taken.exchange(true, std::memory_order_relaxed)) refuse_second_run();
    return std::move(call);
  }
  Recipe&& take() {
    if (taken.load(std::memory_order_relaxed)) refuse_second_run();
    taken.store(true, std::memory_order_relaxed);
    return std::move(call);
  }

  mutable Recipe call;
  mutable atomic<bool> taken{false};
};

/// What a function declared to return inline_enumerable<T> really returns.
template <class Recipe>
class ASTREAM_MUST_READ inline_enumerable_of : public configurable<inline_enumerable_of<Recipe>> {
public:
  using value_type = typename Recipe::value_type;

  explicit inline_enumerable_of(Recipe&& call) : arguments_{std::move(call)} {}

  inline_enumerator<Recipe> get_async_enumerator(const cancellation_token& token = {}) const& {
    return {arguments_.share(), token};
  }
  inline_enumerator<Recipe> get_async_enumerator(const cancellation_token& token = {}) && {
    return {arguments_.take(), token};
  }

  operator enumerable<value_type>() const& { return erase(arguments_.share()); }
  operator enumerable<value_type>() && { return erase(arguments_.take()); }

private:
  friend access;

  template <class R> static enumerable<value_type> erase(R&& call) {
    stream_source<value_type>* source =
        create<erased_source<Recipe>>(std::in_place, std::forward<R>(call));
    return access::make<enumerable<value_type>>(source);
  }

  inline_cursor<Recipe> open(const cancellation_token& token) const& {
    return {arguments_.share(), token};
  }
  inline_cursor<Recipe> open(const cancellation_token& token) && {
    return {arguments_.take(), token};
  }

  inline_arguments<Recipe> arguments_;
};

} // namespace detail

/// Written only as the return type of an [[async_iterator]], where it stands for the machine's own
/// type as `auto` would. This class is what code that is not lowered yet is checked against.
template <class T>
class ASTREAM_MUST_READ inline_enumerable : public detail::configurable<inline_enumerable<T>> {
public:
  using value_type = T;
  using promise_type = detail::unlowered::iterator_promise<inline_enumerable, T>;

  inline_enumerable(const inline_enumerable&) noexcept = default;
  inline_enumerable(inline_enumerable&&) noexcept = default;

  enumerator<T> get_async_enumerator(const cancellation_token& token = {}) const {
    return erased_.get_async_enumerator(token);
  }
  operator enumerable<T>() const { return erased_; }

private:
  friend detail::access;

  detail::erased_cursor<T> open(const cancellation_token& token) const {
    return detail::access::open(erased_, token);
  }

  enumerable<T> erased_;
};

} // namespace astream

#endif
