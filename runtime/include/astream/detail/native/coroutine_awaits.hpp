// Runtime async: the awaiters that a body suspends on.
#ifndef ASTREAM_DETAIL_NATIVE_COROUTINE_AWAITS_HPP
#define ASTREAM_DETAIL_NATIVE_COROUTINE_AWAITS_HPP

#include <astream/detail/native/coroutine_base.hpp>
#include <astream/detail/protocol/loop.hpp>
#include <astream/inline_enumerable.hpp>

#if ASTREAM_HAS_COROUTINES

namespace astream::detail {

/// The base of an awaiter that generated code makes, and that needs no site.
struct generated_awaiter {};

template <class Site> inline constexpr int state_at = coroutine_base::at_site;
template <class E, class Calls>
inline constexpr int state_at<direct_site<E, Calls>> = coroutine_base::at_awaiter;
template <class E, class Calls>
inline constexpr int state_at<indirect_site<E, Calls>> = coroutine_base::at_awaiter;

struct polling {
  template <class Site> ASTREAM_FUSE static bool is_over(Site& site, run_base& run) {
    return site.poll(run);
  }
};
struct disposing {
  template <class Loop> ASTREAM_FUSE static bool is_over(Loop& loop, run_base& run) {
    return loop.dispose(run);
  }
};

/// Awaits until `How::is_over`. It gives the result of a site that it holds, and none if `Site` is
/// a reference.
template <class Site, class How = polling> struct polled : generated_awaiter {
  coroutine_base& body;
  Site site;

  ASTREAM_FUSE bool await_ready() { return poll<entry::ready>(body, site); }
  void await_suspend(std::coroutine_handle<>) noexcept {
    body.wait_at(state_at<bare<Site>>, detail::address_of(site), [](coroutine_base& of, void* at) {
      return poll<entry::woken>(of, *static_cast<bare<Site>*>(at));
    });
  }
  ASTREAM_FUSE decltype(auto) await_resume() {
    body.rethrow_if_failed();
    if constexpr (!std::is_reference_v<Site>) return site.result();
  }

  template <entry Entry> ASTREAM_FUSE static bool poll(coroutine_base& of, bare<Site>& at) {
    return of.poll<Entry>([&](run_base& run) ASTREAM_FUSE { return How::is_over(at, run); });
  }
};

/// An iterator's item, from which a loop over an erased stream finds the rest of the run.
template <class T> struct item_holder {
  storage<T> current;
};
template <class T> struct yielding_coroutine : item_holder<T>, coroutine_base {};

// The body behind a cursor, if a transfer can resume it.

template <class Cursor> std::nullptr_t coroutine_behind(Cursor&) noexcept { return nullptr; }
template <class T>
ASTREAM_FUSE inline yielding_coroutine<T>* coroutine_behind(erased_cursor<T>& cursor) noexcept {
  if (!cursor.stream().takes_transfers()) return nullptr;
  return &static_cast<yielding_coroutine<T>&>(reinterpret_cast<item_holder<T>&>(cursor.item()));
}
template <class Recipe>
ASTREAM_FUSE inline auto coroutine_behind([[maybe_unused]] inline_cursor<Recipe>& cursor) noexcept {
  if constexpr (takes_transfers<bare<decltype(cursor.frame())>>)
    return detail::address_of(cursor.frame());
  else
    return nullptr;
}

/// The move of a loop. It gives whether there is an item.
template <class Loop> struct moving : generated_awaiter {
  coroutine_base& body;
  Loop& loop;

  ASTREAM_FUSE bool await_ready() { return poll<entry::ready>(body, loop); }
  void await_suspend(std::coroutine_handle<>) noexcept {
    body.wait_at(coroutine_base::at_site, detail::address_of(loop),
                 [](coroutine_base& of, void* at) {
                   of.deny_item(); // in case it throws
                   return poll<entry::woken>(of, *static_cast<Loop*>(at));
                 });
  }
  ASTREAM_FUSE bool await_resume() { return body.has_item(); }

  template <entry Entry> ASTREAM_FUSE static bool poll(coroutine_base& of, Loop& at) {
    return of.poll<Entry>([&](run_base& run) ASTREAM_FUSE {
      const step outcome = at.move(run);
      of.deny_item(outcome == step::end);
      return outcome != step::pending;
    });
  }
};

/// The same, by a transfer if the source takes one.
template <class Loop> struct transferring : moving<Loop> {
  decltype(detail::coroutine_behind(std::declval<Loop&>().cursor)) source = nullptr;
  std::coroutine_handle<> frame = nullptr; // the source's, once it is linked

  ASTREAM_FUSE bool await_ready() {
    if (ASTREAM_UNLIKELY(!frame) && !link()) return moving<Loop>::await_ready();
    source->current.destroy();
    this->body.share_host(*source);
    return false;
  }
  std::coroutine_handle<> await_suspend(std::coroutine_handle<> self) noexcept {
    if (ASTREAM_LIKELY(frame)) return frame;
    moving<Loop>::await_suspend(self);
    return std::noop_coroutine();
  }

  ASTREAM_FUSE bool link() noexcept {
    auto* found = detail::coroutine_behind(this->loop.cursor);
    if (!found || found->state > first_yield || !this->loop.captures()) return false;
    frame = (source = found)->link_to(this->body);
    return true;
  }
};

/// Only optimized code transfers, so that a debugger finds the consumers on the stack.
template <class Loop>
concept may_transfer = has_tail_transfers && optimized &&
                       requires(Loop& loop) { detail::coroutine_behind(loop.cursor)->state; };

/// What generated code asks of a body's run.
template <class Base> struct awaiting_coroutine : Base {
  template <class Site> ASTREAM_FUSE polled<Site&> wait(Site& site) noexcept {
    return {{}, *this, site};
  }
  template <class Loop> ASTREAM_FUSE moving<Loop> move(Loop& loop) noexcept {
    return {{}, *this, loop};
  }
  /// What a loop keeps, and awaits for each item. Here and in `yield_at`, `Transfers` keeps the
  /// linker from mixing up the code of files that were compiled differently.
  template <class Loop, bool Transfers = may_transfer<Loop>>
  ASTREAM_FUSE auto moves(Loop& loop) noexcept {
    if constexpr (Transfers)
      return transferring<Loop>{move(loop)};
    else
      return move(loop);
  }
  template <class Loop> ASTREAM_FUSE polled<Loop&, disposing> dispose(Loop& loop) noexcept {
    return {{}, *this, loop};
  }
};

/// Suspends at the yield of that state.
template <int State> struct yield_at : generated_awaiter {
  bool await_ready() const noexcept { return false; }
  template <class Promise, bool Transfers = has_tail_transfers>
  auto await_suspend(std::coroutine_handle<Promise> self) const noexcept {
    self.promise().body->state = State;
    if constexpr (Transfers) return self.promise().after_yield;
  }
  void await_resume() const noexcept {}
};

} // namespace astream::detail
#endif

#endif
