// For range-for loops, GNU statement expressions and the `cleanup` attribute.
#ifndef ASTREAM_DETAIL_V2_STATEMENTS_HPP
#define ASTREAM_DETAIL_V2_STATEMENTS_HPP

#include <astream/detail/v2/base.hpp>

namespace astream::detail::v2 {

template <class Begin, class End> struct iterators {
  decay<Begin> next;
  decay<End> last;
};

/// The value of a statement expression. It is there from before the block, which may be left
/// without giving one, and outlives the block's locals.
template <class T> class outcome {
public:
  outcome() noexcept {}
  ~outcome() noexcept(std::is_nothrow_destructible_v<T>) {
    if (built_) value_.destroy();
  }

  template <class Make> void build(Make make) {
    ::new (address()) T(make());
    built();
  }
  void* address() noexcept { return value_.address(); }
  void built() noexcept { built_ = true; }

  /// The same object, where its value category cannot show.
  T&& get() noexcept { return std::move(value_.get()); }
  T take() { return get(); }

private:
  storage<T> value_;
  bool built_ = false;
};

template <> class outcome<void> {
public:
  template <class Make> void build(Make make) const { make(); }
  void get() const noexcept {}
  void take() const noexcept {}
};

/// Calls a function when its scope is left for any reason but a suspension.
template <class F> class at_exit {
public:
  at_exit(const run_base& run, F action) noexcept : suspending_(run.suspending), action_(action) {}
  at_exit(const at_exit&) = delete;
  at_exit& operator=(const at_exit&) = delete;
  ~at_exit() noexcept(false) {
    if (!suspending_) action_();
  }

private:
  const bool& suspending_;
  F action_;
};

} // namespace astream::detail::v2

#endif
