// The synchronous stream of an [[iterator]] function.
#ifndef ASTREAM_GENERATOR_HPP
#define ASTREAM_GENERATOR_HPP

#include <astream/detail/base/heap.hpp>
#include <astream/detail/lowering/unlowered.hpp>
#include <astream/detail/protocol/machine.hpp>

#if defined(__GLIBCXX__)
#include <bits/stl_iterator_base_types.h> // <iterator> would bring the streams library
#else
#include <iterator>
#endif
#if ASTREAM_HAS_CXX20
#include <span> // the lightest header that declares std::ranges::enable_view
#endif

namespace astream {
namespace detail {

template <class T> class generator_node {
public:
  /// Returns whether there is an item.
  virtual bool advance() = 0;
  virtual void dispose() = 0;
  /// Disposes the run, and frees it.
  virtual void release() noexcept = 0;

  storage<T>* item = nullptr;
  node* nest = nullptr; // the `elements_of` that runs it

protected:
  ~generator_node() = default;
};

template <class Recipe>
class erased_generator final : public generator_node<typename Recipe::value_type> {
public:
  explicit erased_generator(Recipe&& call) : machine_(std::move(call)) {
    this->item = &machine_.current();
  }

  bool advance() override {
    if (running_ && !machine_.done()) misuse("astream: a generator was advanced from its own body");
    running_ = true;
    const step outcome = run(mode::move);
    running_ = false;
    return outcome == step::item;
  }
  void dispose() override {
    running_ = true;
    run(mode::dispose);
  }
  void release() noexcept override {
    ASTREAM_TRY { dispose(); }
    ASTREAM_CATCH_ALL {} // a destructor has no one to tell
    detail::dispose_of(this);
  }

private:
  step run(mode why) {
    return machine_.template move_next<entry::whole>({nullptr, this->nest, 0, why});
  }

  bool running_ = false; // it stays set after an exception
  machine<Recipe> machine_;
};

} // namespace detail

/// A move-only input range that runs once. Destroying it disposes it, and drops any exception from
/// that.
template <class T> class [[nodiscard]] generator {
public:
  using promise_type = detail::unlowered::iterator_promise<generator, T>;

  class iterator {
  public:
    using iterator_category = std::input_iterator_tag;
    using difference_type = std::ptrdiff_t;
    using value_type = detail::bare<T>;
    using reference = std::conditional_t<std::is_reference_v<T>, T, T&>;
    using pointer = std::remove_reference_t<T>*;

    /// The end.
    iterator() noexcept = default;

    reference operator*() const noexcept { return static_cast<reference>(run_->item->get()); }
    pointer operator->() const noexcept { return detail::address_of(run_->item->get()); }
    iterator& operator++() {
      detail::generator_node<T>* run = std::exchange(run_, nullptr);
      if (run && run->advance()) run_ = run;
      return *this;
    }
    void operator++(int) { ++*this; }

    friend bool operator==(iterator a, iterator b) noexcept { return a.run_ == b.run_; }
    friend bool operator!=(iterator a, iterator b) noexcept { return a.run_ != b.run_; }

  private:
    friend generator;
    explicit iterator(detail::generator_node<T>* run) noexcept : run_(run) {}

    detail::generator_node<T>* run_ = nullptr;
  };

  /// An empty range.
  generator() noexcept = default;

  /// Runs the body up to its next item.
  iterator begin() { return ++iterator(inside_.get()); }
  iterator end() const noexcept { return {}; }

private:
  friend detail::access;

  explicit generator(detail::generator_node<T>* run) noexcept : inside_(run) {}

  detail::handle<detail::generator_node<T>> inside_;
};

} // namespace astream

#if ASTREAM_HAS_CXX20
template <class T> inline constexpr bool std::ranges::enable_view<astream::generator<T>> = true;
#endif

#endif
