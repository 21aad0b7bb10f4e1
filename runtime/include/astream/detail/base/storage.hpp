// Room for objects that are built late, and small tools that every part of the runtime uses.
#ifndef ASTREAM_DETAIL_BASE_STORAGE_HPP
#define ASTREAM_DETAIL_BASE_STORAGE_HPP

#include <astream/errors.hpp>

#include <new>
#include <type_traits>
#include <utility>

namespace astream::detail {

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
  ASTREAM_NO_LOCK_ANALYSIS void destroy() noexcept(std::is_nothrow_destructible_v<T>) {
    value.~T();
  }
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
template <class T, bool = std::is_trivially_destructible_v<T>> class result {
public:
  template <class U> void set(U&& value) { storage_.emplace(std::forward<U>(value)); }
  T take() { return static_cast<T&&>(storage_.get()); }

protected:
  storage<T> storage_;
};

template <class T> class result<T, false> : public result<T, true> {
public:
  result() noexcept = default;
  ~result() { reset(); }

  template <class U> void set(U&& value) {
    reset();
    result<T, true>::set(std::forward<U>(value));
    present_ = true;
  }

private:
  void reset() noexcept {
    if (std::exchange(present_, false)) this->storage_.destroy();
  }

  bool present_ = false;
};

template <> class result<void, false> {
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
