// One way to put an error off until the items in hand have been delivered:
//
//   held_error error;
//   for co_await (auto&& item : until_error(source, error, stop)) ...
//   ... yield what is left ...
//   rethrow_if_set(error);
#ifndef ASTREAM_OPERATORS_ERRORS_HPP
#define ASTREAM_OPERATORS_ERRORS_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/source.hpp>

namespace astream::detail {

inline void rethrow_if_set(const held_error& error) {
  if (error) rethrow_held(error);
}

template <class S>
[[async_iterator]] inline_enumerable<item_ref<S>>
lent_items(S& source, [[enumerator_cancellation]] cancellation_token stop = {}) {
  for co_await (auto&& item : detail::upstream(source, stop)) co_yield item;
}

template <class S> auto cursor_over(S& source, const cancellation_token& stop) {
  if constexpr (is_direct<unheld<S>>)
    return detail::upstream(source, stop).open({});
  else
    return access::open(detail::lent_items(source), stop);
}

/// Reads a source, and turns an error into an end that is noted. One from a disposal that the
/// consumer asked for goes through. As a cursor and not a stream, it costs an item nothing.
template <class S> class catching_cursor {
  using cursor = decltype(detail::cursor_over(std::declval<S&>(), {}));

public:
  using value_type = std::remove_reference_t<decltype(std::declval<cursor&>().current())>&;
  using astream_waits = waits_like<cursor>;

  catching_cursor(S& source, held_error& error, const cancellation_token& stop) : error_(error) {
    ASTREAM_TRY {
      ::new (cursor_.address()) cursor(detail::cursor_over(source, stop));
      opened_ = true;
    }
    ASTREAM_CATCH_ALL { error_ = std::current_exception(); }
  }
  ~catching_cursor() {
    if (opened_) cursor_.destroy();
  }

  ASTREAM_FUSE step move(run_base& run, bool capture) {
    ASTREAM_TRY {
      if (ASTREAM_LIKELY(opened_)) return cursor_.get().move(run, capture);
    }
    ASTREAM_CATCH_ALL { error_ = std::current_exception(); }
    return step::end;
  }
  ASTREAM_FUSE step dispose(run_base& run, bool capture) {
    return opened_ ? cursor_.get().dispose(run, capture) : step::end;
  }
  value_type current() noexcept { return cursor_.get().current(); }

private:
  storage<cursor> cursor_;
  held_error& error_;
  bool opened_ = false;
};

template <class S> struct catching_upstream {
  S& source;
  held_error& error;
  const cancellation_token& stop;

  catching_cursor<S> open(const cancellation_token&) const { return {source, error, stop}; }
  bool astream_captures() const noexcept {
    if constexpr (is_direct<unheld<S>>)
      return detail::captures(detail::upstream(source, stop), rank<1>{});
    else
      return true;
  }
};

/// `upstream`, for a loop that is to end at an error and find it in `error`. It lends the items.
template <class S>
catching_upstream<S> until_error(S& source, held_error& error, const cancellation_token& stop) {
  return {source, error, stop};
}

#if ASTREAM_HAS_EXCEPTIONS

/// Awaits `work`, and notes its error instead of throwing it.
template <class Task> [[async]] inline_task<> note_error(Task work, held_error& error) {
  try {
    co_await std::move(work);
  } catch (...) {
    error = std::current_exception();
  }
}

/// A clean-up may use the token that its operator cancelled. That is no error of the stream's.
template <class S> [[async]] inline_task<> dispose_reader(reader<S>& input, bool called_off) {
  try {
    static_cast<void>(co_await input.dispose_async());
  } catch (const operation_cancelled&) {
    if (!called_off) throw;
  }
}

#else

template <class Task> Task note_error(Task work, held_error&) { return work; }
template <class S> decltype(auto) dispose_reader(reader<S>& input, bool) {
  return input.dispose_async();
}

#endif

} // namespace astream::detail

#endif
