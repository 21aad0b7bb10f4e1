// Guards end a hoisted object's life when its scope is left for any reason but a suspension. So the
// C++ compiler itself orders destruction on jumps, exceptions, disposal and abandonment.
#ifndef ASTREAM_DETAIL_V2_GUARDS_HPP
#define ASTREAM_DETAIL_V2_GUARDS_HPP

#include <astream/detail/v2/base.hpp>

namespace astream::detail::v2 {

/// The value of the new-expression that has built an object.
using built = const volatile void*;

template <class T, bool = std::is_trivially_destructible_v<T>> class guard {
public:
  ASTREAM_FUSE guard(const run_base& run, T& object, bool armed = true) noexcept
      : suspending_(run.suspending), object_(object), armed_(armed) {}
  guard(const guard&) = delete;
  guard& operator=(const guard&) = delete;
  ASTREAM_FUSE ~guard() noexcept(std::is_nothrow_destructible_v<T>) {
    if (armed_ && !suspending_) lowering::destroy(object_);
  }

  ASTREAM_FUSE void arm(built) noexcept { armed_ = true; }
  void release() noexcept { armed_ = false; }

private:
  const bool& suspending_;
  T& object_;
  bool armed_;
};

template <class T> class guard<T, true> {
public:
  ASTREAM_FUSE guard(const run_base&, T&, bool = true) noexcept {}
  ASTREAM_FUSE void arm(built) const noexcept {}
  void release() const noexcept {}
};

template <class T> guard(const run_base&, T&, bool = true) -> guard<T>;

template <class Destroy, class T>
void destroy_with([[maybe_unused]] const Destroy& destroy, [[maybe_unused]] T& object) {
  if constexpr (std::is_array_v<T>) {
    for (std::size_t i = std::extent_v<T>; i-- > 0;) v2::destroy_with(destroy, object[i]);
  } else if constexpr (!std::is_trivially_destructible_v<T>) {
    destroy(object);
  }
}

/// A guard for a destructor that may be private. `Destroy` is a closure of the marked function,
/// and so has its access.
template <class T, class Destroy> class privileged_guard {
public:
  ASTREAM_FUSE privileged_guard(Destroy destroy, const run_base& run, T& object,
                                bool armed = true) noexcept
      : destroy_(destroy), suspending_(run.suspending), object_(object), armed_(armed) {}
  privileged_guard(const privileged_guard&) = delete;
  privileged_guard& operator=(const privileged_guard&) = delete;
  ASTREAM_FUSE ~privileged_guard() noexcept(false) {
    if (armed_ && !suspending_) v2::destroy_with(destroy_, object_);
  }

  ASTREAM_FUSE void arm(built) noexcept { armed_ = true; }
  void release() noexcept { armed_ = false; }

private:
  Destroy destroy_;
  const bool& suspending_;
  T& object_;
  bool armed_;
};

/// Polls an await's site, and guards it for the rest of an `if` statement:
///
///     if (v2::awaiting await{run, site}) use(site.result()); else return run.leave(0);
template <class Site> class awaiting {
public:
  ASTREAM_FUSE awaiting(run_base& run, Site& site) : guard_(run, site), over_(site.poll(run)) {
    due_ = over_ && !run.abandoning();
  }

  /// Whether the result is due. If not, the body either waits or is being abandoned.
  ASTREAM_FUSE explicit operator bool() const noexcept { return due_; }
  ASTREAM_FUSE bool pending() const noexcept { return !over_; }

private:
  guard<Site> guard_;
  bool over_, due_;
};

/// The same for `co_await e;`. Returns whether the body goes on.
template <class Site> ASTREAM_FUSE inline bool await_and_drop(run_base& run, Site& site) {
  const awaiting await{run, site};
  if (await) static_cast<void>(site.result());
  run.suspending = await.pending() && !run.abandoning(); // the guard ends before the body is left
  return static_cast<bool>(await);
}

} // namespace astream::detail::v2

#endif
