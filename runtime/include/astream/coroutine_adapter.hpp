// How a marked coroutine of another library's type awaits streams and clean-ups.
#ifndef ASTREAM_COROUTINE_ADAPTER_HPP
#define ASTREAM_COROUTINE_ADAPTER_HPP

namespace astream {

/// Specialize it for a coroutine's return type, before any marked function that returns one. Every
/// member is optional, and a promise that takes any awaitable needs none.
///
///     static auto adapt(Make make);
///     static auto adapt(Make make, const cancellation_source& stop);
///
/// `make()` begins a loop's move or a disposal, and gives its awaitable. `adapt` gives something
/// that the promise's await_transform takes, with the same result. If the second form exists, a
/// loop passes the token of `stop` to its stream. Where neither is viable, `make()` is awaited.
///
///     static auto interruptible();
///     static auto interruptible(bool on);
///
/// For a library whose awaits throw once the coroutine is cancelled. Awaiting the first tells
/// whether they do, and awaiting the second sets it. It is off in clean-ups and handlers.
template <class Coroutine> struct coroutine_adapter {};

} // namespace astream

#endif
