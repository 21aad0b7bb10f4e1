// An iterator's machine on the heap.
#ifndef ASTREAM_DETAIL_ERASED_STREAM_NODE_HPP
#define ASTREAM_DETAIL_ERASED_STREAM_NODE_HPP

#include <astream/detail/base/heap.hpp>
#include <astream/detail/erased/enumerator_base.hpp>
#include <astream/detail/protocol/child.hpp>
#include <astream/detail/protocol/machine.hpp>

namespace astream::detail {

template <class T> class stream_node : public node {
public:
  virtual void release() noexcept = 0;

  storage<T>& item() noexcept { return *item_; }

  /// Only an enumerator builds the root. A loop that drives the node directly leaves it untouched.
  stream_root& root() noexcept { return root_.get(); }
  void open_root() noexcept { root_.emplace(); }
  void close_root() noexcept {
    root().close(*this);
    root_.destroy();
  }

protected:
  stream_node() noexcept = default;
  ~stream_node() = default;

  storage<T>* item_ = nullptr;

private:
  storage<stream_root> root_;
};

template <class Recipe> class machine_node : public stream_node<typename Recipe::value_type> {
public:
  step resume(context call) final { return machine_.move_next(call); }
  step wake(strand& root) final { return machine_.wake({&root, 0, mode::move}); }
  step advance(strand* root, unsigned depth) final { return machine_.advance(root, depth); }

protected:
  template <class R>
  machine_node(R&& call, const cancellation_token& token) : machine_(std::forward<R>(call), token) {
    this->item_ = &machine_.current();
  }
  ~machine_node() = default;

private:
  machine<Recipe> machine_;
};

/// A run with an allocation of its own.
template <class Recipe> class lone_stream final : public machine_node<Recipe> {
public:
  template <class R>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): it is never copied or moved
  explicit lone_stream(R&& call, const cancellation_token& token = {})
      : machine_node<Recipe>(std::forward<R>(call), token) {}

  void release() noexcept override { detail::dispose_of(this); }
};

/// How a loop drives an erased stream.
template <class T> class erased_cursor {
public:
  using value_type = T;

  explicit erased_cursor(stream_node<T>* stream) noexcept
      : stream_(stream), item_(&stream->item()) {}

  ASTREAM_FUSE step move(run_base& run, bool capture) {
    const step outcome = call_.poll_erased(*stream_, run, mode::move, capture);
    if (ASTREAM_UNLIKELY(outcome == step::end)) stream_ = handle<stream_node<T>>();
    return outcome;
  }
  ASTREAM_FUSE step dispose(run_base& run, bool capture) {
    if (!stream_) return step::end; // it ran to its end
    return call_.poll_erased(*stream_, run, mode::dispose, capture);
  }
  T& current() noexcept { return item_->get(); }

private:
  handle<stream_node<T>> stream_;
  storage<T>* item_;
  child_call call_;
};

} // namespace astream::detail

#endif
