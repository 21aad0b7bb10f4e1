// An async stream that can be run any number of times, behind a type-erased handle.
#ifndef ASTREAM_ENUMERABLE_HPP
#define ASTREAM_ENUMERABLE_HPP

#include <astream/detail/erased/configured.hpp>
#include <astream/enumerator.hpp>

namespace astream {
namespace detail {

template <class T> class stream_source : public stream_node<T> {
public:
  /// Begins a run from the original arguments. Several threads may call it at once.
  virtual stream_node<T>* open(const cancellation_token* token) = 0;
  /// Begins a run for the sole owner, whose share passes to that run if this returns.
  virtual stream_node<T>* open_last(const cancellation_token* token) = 0;

  /// Gives up an enumerable's share.
  void release() noexcept { this->let_go(false); }

protected:
  stream_source() noexcept = default;
  ~stream_source() = default;

  atomic<bool> room_taken_{false};
  bool has_arguments_ = false;

public:
  share_count owners;
};

/// The arguments, and room for a run. A later run is a block of this class with no arguments, so
/// that one virtual table and one copy of the body serve all.
template <class Recipe> class erased_source final : public stream_block<Recipe, stream_source> {
  using value_type = typename Recipe::value_type;

public:
  erased_source() noexcept = default;
  template <class... Parts> explicit erased_source(std::in_place_t, Parts&&... of_call) {
    call_.emplace(std::forward<Parts>(of_call)...);
    this->has_arguments_ = true;
  }
  ~erased_source() {
    if (this->has_arguments_) call_.destroy();
  }

  stream_node<value_type>* open(const cancellation_token* token) override {
    erased_source* room = this;
    if (!this->room_taken_.exchange(true, std::memory_order_relaxed))
      this->owners.add();
    else if constexpr (Recipe::copyable)
      room = ::new (allocate_apart(sizeof(erased_source), alignof(erased_source))) erased_source;
    else
      refuse_second_run();
    handle<stream_source<value_type>> share(room);
    if constexpr (Recipe::copyable)
      room->begin(std::as_const(call_.get()), token);
    else
      room->begin(std::move(call_.get()), token);
    return share.take();
  }

  stream_node<value_type>* open_last(const cancellation_token* token) override {
    if (this->room_taken_.load(std::memory_order_relaxed) && !Recipe::copyable) refuse_second_run();
    // With one owner left, an earlier first run is gone and its room is free.
    this->room_taken_.store(true, std::memory_order_relaxed);
    begin(std::move(call_.get()), token);
    return this;
  }

private:
  template <class R> void begin(R&& call, const cancellation_token* token) {
    this->machine_.emplace(std::forward<R>(call), token);
    this->point_at(this->machine_.get());
  }

  void let_go(bool of_run) noexcept override {
    if (of_run) this->machine_.destroy();
    if (this->owners.drop()) detail::dispose_of(this);
  }

  storage<Recipe> call_;
};

} // namespace detail

/// Copies share the arguments of the call that made it. A default-constructed one is empty, and
/// cannot be enumerated.
template <class T> class ASTREAM_MUST_READ enumerable : public detail::configurable<enumerable<T>> {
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
    return detail::access::make<enumerator<T>>(source().open(detail::unless_empty(token)));
  }
  /// The same, but arguments that no one shares are moved into the run.
  enumerator<T> get_async_enumerator(const cancellation_token& token = {}) && {
    return detail::access::make<enumerator<T>>(consume(detail::unless_empty(token)));
  }

private:
  friend detail::access;

  explicit enumerable(detail::stream_source<T>* source) noexcept : source_(source) {}

  detail::stream_source<T>& source() const {
    if (!source_) detail::misuse("astream: an empty enumerable was enumerated");
    return *source_;
  }

  detail::stream_node<T>* consume(const cancellation_token* token) {
    if (!source().owners.unique()) return source_->open(token);
    detail::stream_node<T>* run = source_->open_last(token);
    source_.take();
    return run;
  }

  detail::erased_cursor<T> open(const cancellation_token& token) const& {
    return detail::erased_cursor<T>(source().open(detail::unless_empty(token)));
  }
  detail::erased_cursor<T> open(const cancellation_token& token) && {
    return detail::erased_cursor<T>(consume(detail::unless_empty(token)));
  }

  detail::handle<detail::stream_source<T>> source_;
};

} // namespace astream

#endif
