// How one machine calls another.
//
// A call runs a body and returns a step. A body that must wait returns `pending`, as do all its
// callers in turn. Only then, with every state saved, does the strand at the root call the
// awaiter's await_suspend. So the ready path is a plain call, and a resuming thread has nothing to
// race with.
#ifndef ASTREAM_DETAIL_PROTOCOL_PROTOCOL_HPP
#define ASTREAM_DETAIL_PROTOCOL_PROTOCOL_HPP

#include <astream/errors.hpp>

#include <new>
#include <type_traits>
#include <utility>

namespace astream::detail {

class strand;

enum class step : unsigned char { item, end, pending };

/// Why a body is being run.
enum class mode : unsigned char { move, dispose, abandon };

/// Roslyn's state numbers. Awaits count up from 0, and yields down from `first_yield`.
inline constexpr int running = -1, finished = -2, not_started = -3, first_yield = -4;

/// Passed by value, in two registers.
struct context {
  strand* root;
  unsigned depth; // erased machines on the stack
  mode why;
};

/// A machine behind a virtual call. While it waits, `parent` is the node that waits for it.
class node {
public:
  /// A call for any reason.
  virtual step resume(context call) = 0;
  /// The same, for a move of a machine that is not waiting.
  virtual step advance(strand* root, unsigned depth) = 0;
  /// The same, for a machine whose wait is over.
  virtual step wake(strand& root) = 0;

  node* parent = nullptr;

protected:
  node() = default;
  node(const node&) = default;
  node& operator=(const node&) = default;
  ~node() = default;
};

template <class T> using bare = std::remove_cv_t<std::remove_reference_t<T>>;

/// Orders overloads: the highest viable rank wins.
template <unsigned N> struct rank : rank<N - 1> {};
template <> struct rank<0> {};

/// std::addressof, without <memory>.
template <class T> T* address_of(T& object) noexcept { return __builtin_addressof(object); }

/// An object or a reference. `cell<T>{e}` initializes it from `e` with no copy in between.
template <class T> struct cell {
  T value;
};

/// Room for a T, which its owner builds and destroys. For a reference it holds the address.
template <class T> union storage {
  std::remove_const_t<T> value;

  storage() noexcept {}
  storage(const storage&) = delete;
  storage& operator=(const storage&) = delete;
  ~storage() {}

  void* address() noexcept { return this; }
  template <class... A> void emplace(A&&... arguments) {
    ::new (address()) std::remove_const_t<T>(std::forward<A>(arguments)...);
  }
  T& get() noexcept { return value; }
  void destroy() noexcept(std::is_nothrow_destructible_v<T>) { value.~T(); }
};

template <class T> union storage<T&> {
  T* value;

  storage() noexcept {}
  void emplace(T& object) noexcept { value = detail::address_of(object); }
  T& get() noexcept { return *value; }
  void destroy() noexcept {}
};

template <class T> union storage<T&&> {
  T* value;

  storage() noexcept {}
  void emplace(T&& object) noexcept { value = detail::address_of(object); }
  T& get() noexcept { return *value; }
  void destroy() noexcept {}
};

/// The result of a task, once there is one.
template <class T> class result {
public:
  result() noexcept = default;
  ~result() { reset(); }

  template <class U> void set(U&& value) {
    reset();
    storage_.emplace(std::forward<U>(value));
    present_ = true;
  }
  T take() { return static_cast<T&&>(storage_.get()); }

private:
  void reset() noexcept {
    if (std::exchange(present_, false)) storage_.destroy();
  }

  storage<T> storage_;
  bool present_ = false;
};

template <> class result<void> {
public:
  void take() const noexcept {}
};

/// Opens the runtime's public types to its internals.
struct access {
  template <class R, class... A> static R make(A&&... arguments) {
    return R(std::forward<A>(arguments)...);
  }
  template <class S> static auto inside(S& owner) noexcept -> decltype((owner.inside_)) {
    return owner.inside_;
  }
  /// The cursor of one of our enumerables, which a loop drives with no value_task in between.
  template <class S, class Token>
  static auto open(S&& stream, Token&& token)
      -> decltype(std::forward<S>(stream).open(std::forward<Token>(token))) {
    return std::forward<S>(stream).open(std::forward<Token>(token));
  }
};

} // namespace astream::detail

#endif
