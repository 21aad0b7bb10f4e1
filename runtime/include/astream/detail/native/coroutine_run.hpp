// Runtime async: what the body of an iterator, or of a task, is given.
#ifndef ASTREAM_DETAIL_NATIVE_COROUTINE_RUN_HPP
#define ASTREAM_DETAIL_NATIVE_COROUTINE_RUN_HPP

#include <astream/detail/native/coroutine_awaits.hpp>

#if ASTREAM_HAS_COROUTINES

namespace astream::detail {

/// `Run` is what a lowered body with the same return type would get.
template <class Run> class coroutine_run;

template <class T>
class coroutine_run<iterator_run<T>> : public awaiting_coroutine<yielding_coroutine<T>>,
                                       public value_sink<T, coroutine_run<iterator_run<T>>> {
public:
  using coroutine_base::disposeMode;
  using item_holder<T>::current;

  template <class U> ASTREAM_FUSE void store(U&& value) { current.emplace(std::forward<U>(value)); }

  /// False, with the item dropped, for a yield that a handler let a disposal reach.
  bool delivers() {
    if (disposeMode) current.destroy();
    return !disposeMode;
  }
  bool stops() const noexcept { return disposeMode; }
  void fall_off() const noexcept {}
  outlet<T> items() noexcept { return {current, disposeMode}; }
};

template <class T>
inline constexpr bool takes_transfers<coroutine_run<iterator_run<T>>> = has_tail_transfers;

template <class T>
class coroutine_run<task_run<T>> : public awaiting_coroutine<coroutine_base>,
                                   public value_sink<T, coroutine_run<task_run<T>>> {
public:
  template <class U> ASTREAM_FUSE void store(U&& value) { current.set(std::forward<U>(value)); }
  giving<coroutine_run> returning() noexcept { return {*this}; }
  void fall_off() const { detail::fall_off_task<T>(); }

  result<T> current;
  void* frame_room = nullptr; // of an erased task. Without it, a call only tells the frame's size.
  std::size_t frame_size;
};

} // namespace astream::detail
#endif

#endif
