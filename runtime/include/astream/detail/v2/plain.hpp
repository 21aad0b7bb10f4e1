// What a plain machine class names.
#ifndef ASTREAM_DETAIL_V2_PLAIN_HPP
#define ASTREAM_DETAIL_V2_PLAIN_HPP

#include <astream/detail/v2/base.hpp>

namespace astream::detail::v2 {

template <class... Waiters> using facts = body_facts<Waiters...>;

/// An argument on its way into the member that is declared as a `T`.
template <class T> struct given {
  std::remove_const_t<T>& value;
  std::remove_const_t<T>&& take() const noexcept { return std::move(value); }
};
template <class T> struct given<T&> {
  T& value;
  T& take() const noexcept { return value; }
};
template <class T> struct given<T&&> {
  T& value;
  T&& take() const noexcept { return static_cast<T&&>(value); }
};

/// Shows the runtime the members that hold parameters.
template <class... Ts> tied<std::index_sequence_for<Ts...>> tie(Ts&... members) noexcept {
  return {
      {const_cast<void*>(reinterpret_cast<const volatile void*>(__builtin_addressof(members)))}...};
}

/// Takes over a call's arguments, and runs nothing.
template <class R, class Machine, class... Ps, class... As> auto make(As&&... arguments) {
  return lowering::kick_off<R, Machine, Ps...>(member_body(), arguments...);
}

// A member that may hold a reference is a `shown<T>`.

template <class T> void* at(T& member) noexcept {
  return const_cast<void*>(static_cast<const volatile void*>(__builtin_addressof(member)));
}

template <class T> T& in(T& member) noexcept { return member; }
template <class T> unref<T>& in(cell<T>& member) noexcept { return member.value; }

/// In the value category of the expression that was stored.
template <class T> T&& from(T& member) noexcept { return static_cast<T&&>(member); }
template <class T> T&& from(cell<T>& member) noexcept { return static_cast<T&&>(member.value); }

/// Stands, in the type of a member, for a variable that only the body has a name for.
template <class T> T& lvalue() noexcept { std::abort(); }

} // namespace astream::detail::v2

#endif
