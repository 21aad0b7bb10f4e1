// An async stream that can be run any number of times, behind a type-erased handle.
#ifndef ASTREAM_ENUMERABLE_HPP
#define ASTREAM_ENUMERABLE_HPP

#include <astream/detail/erased/configured.hpp>
#include <astream/enumerator.hpp>

namespace astream {
namespace detail {

template <class T> class stream_source {
public:
  /// Begins a run from the original arguments. Several threads may call it at once.
  virtual stream_node<T>* open(const cancellation_token& token) = 0;
  /// Begins a run for the sole owner, whose share passes to that run if this returns.
  virtual stream_node<T>* open_last(const cancellation_token& token) = 0;

  void release() noexcept {
    if (owners.drop()) destroy();
  }

  share_count owners;

protected:
  stream_source() noexcept = default;
  ~stream_source() = default;

private:
  virtual void destroy() noexcept = 0;
};

/// The arguments, and room for the first run, in one allocation.
template <class Recipe>
class erased_source final : public stream_source<typename Recipe::value_type> {
public:
  using run_pointer = stream_node<typename Recipe::value_type>*;

  template <class R> erased_source(std::in_place_t, R&& call) : call_(std::forward<R>(call)) {}

  run_pointer open(const cancellation_token& token) override {
    if (first_taken_.exchange(true, std::memory_order_relaxed)) {
      if constexpr (Recipe::copyable)
        return create<lone_stream<Recipe>>(std::as_const(call_), token);
      else
        refuse_second_run();
    }
    if constexpr (Recipe::copyable)
      first_.emplace(*this, std::as_const(call_), token);
    else
      first_.emplace(*this, std::move(call_), token);
    this->owners.add();
    return &first_.get();
  }

  run_pointer open_last(const cancellation_token& token) override {
    if (first_taken_.load(std::memory_order_relaxed) && !Recipe::copyable) refuse_second_run();
    // With one owner left, an earlier first run is gone and its room is free.
    first_taken_.store(true, std::memory_order_relaxed);
    first_.emplace(*this, std::move(call_), token);
    return &first_.get();
  }

private:
  struct first_run final : machine_node<Recipe> {
    template <class R>
    first_run(erased_source& owner, R&& call, const cancellation_token& token)
        : machine_node<Recipe>(std::forward<R>(call), token), source(owner) {}

    void release() noexcept override {
      erased_source& owner = source;
      this->~first_run();
      if (owner.owners.drop()) detail::dispose_of(&owner);
    }

    erased_source& source;
  };

  void destroy() noexcept override { detail::dispose_of(this); }

  atomic<bool> first_taken_{false};
  Recipe call_;
  storage<first_run> first_;
};

} // namespace detail

/// Copies share the arguments of the call that made it. A default-constructed one is empty, and
/// cannot be enumerated.
template <class T> class [[nodiscard]] enumerable : public detail::configurable<enumerable<T>> {
public:
  using value_type = T;
  using promise_type = detail::unlowered::iterator_promise<enumerable, T>;

  enumerable() noexcept = default;
  enumerable(enumerable&&) noexcept = default;
  enumerable(const enumerable& other) noexcept : source_(other.source_.get()) {
    if (source_) source_->owners.add();
  }
  enumerable& operator=(enumerable other) noexcept {
    source_ = std::move(other.source_);
    return *this;
  }

  /// A fresh run from the original arguments. Several threads may call it at once.
  enumerator<T> get_async_enumerator(const cancellation_token& token = {}) const& {
    return detail::access::make<enumerator<T>>(source().open(token));
  }
  /// The same, but arguments that no one shares are moved into the run.
  enumerator<T> get_async_enumerator(const cancellation_token& token = {}) && {
    return detail::access::make<enumerator<T>>(consume(token));
  }

private:
  friend detail::access;

  explicit enumerable(detail::stream_source<T>* source) noexcept : source_(source) {}

  detail::stream_source<T>& source() const {
    if (!source_) detail::misuse("astream: an empty enumerable was enumerated");
    return *source_;
  }

  detail::stream_node<T>* consume(const cancellation_token& token) {
    if (!source().owners.unique()) return source_->open(token);
    detail::stream_node<T>* run = source_->open_last(token);
    source_.take();
    return run;
  }

  detail::erased_cursor<T> open(const cancellation_token& token) const& {
    return detail::erased_cursor<T>(source().open(token));
  }
  detail::erased_cursor<T> open(const cancellation_token& token) && {
    return detail::erased_cursor<T>(consume(token));
  }

  detail::handle<detail::stream_source<T>> source_;
};

} // namespace astream

#endif
