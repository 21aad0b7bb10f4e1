// A posted callable, in the form that an executor receives it.
#ifndef ASTREAM_WORK_HPP
#define ASTREAM_WORK_HPP

#include <astream/detail/base/exchange.hpp>
#include <astream/detail/scheduling/run_queue.hpp>
#include <astream/memory.hpp>

#include <type_traits>
#include <utility>

namespace astream {

namespace detail {
class queue_executor;
} // namespace detail

/// Owns a move-only callable that runs at most once. Destroying it unrun destroys the callable.
class work {
public:
  work() noexcept = default;
  template <class F, std::enable_if_t<!std::is_same_v<std::decay_t<F>, work>, int> = 0>
  explicit work(F&& callable)
      : node_(detail::create<node_of<std::decay_t<F>>>(std::in_place, std::forward<F>(callable))) {}
  work(work&& other) noexcept : node_(detail::replace(other.node_, nullptr)) {}
  work& operator=(work other) noexcept {
    detail::trade(node_, other.node_);
    return *this;
  }
  ~work() {
    if (node_) node_->discard(node_);
  }

  explicit operator bool() const noexcept { return node_ != nullptr; }

  /// Runs the callable, if there is one, and destroys it, even if it throws.
  void operator()() {
    if (node* taken = detail::replace(node_, nullptr)) continuation(taken->action).resume();
  }

private:
  friend class detail::queue_executor;

  struct node : detail::queue_entry {
    void (*discard)(node*) noexcept = nullptr;
  };

  template <class F> struct node_of final : node {
    template <class Source>
    node_of(std::in_place_t, Source&& source) : callable(std::forward<Source>(source)) {
      action = continuation(&run, this);
      discard = [](node* self) noexcept { detail::dispose_of(static_cast<node_of*>(self)); };
    }
    static void run(void* address) {
      auto* self = static_cast<node_of*>(address);
      work owner;
      owner.node_ = self;
      static_cast<void>(self->callable());
    }
    F callable;
  };

  node* node_ = nullptr;
};

} // namespace astream

#endif
