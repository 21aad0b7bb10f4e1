// Chooses between Boost.Asio and standalone Asio, and names the chosen one `detail::net`.
#ifndef ASTREAM_ASIO_DETAIL_LIBRARY_HPP
#define ASTREAM_ASIO_DETAIL_LIBRARY_HPP

// Users may define this as 1 or 0. Otherwise it is the Asio that they have already asked for, or
// else Boost's, if that is installed and new enough.
#ifndef ASTREAM_ASIO_STANDALONE
#if defined(BOOST_ASIO_DETAIL_CONFIG_HPP)
#define ASTREAM_ASIO_STANDALONE 0
#elif defined(ASIO_DETAIL_CONFIG_HPP) || defined(ASIO_STANDALONE)
#define ASTREAM_ASIO_STANDALONE 1
#elif !__has_include(<asio/version.hpp>)
#define ASTREAM_ASIO_STANDALONE 0
#elif __has_include(<boost/asio/any_completion_executor.hpp>)
#define ASTREAM_ASIO_STANDALONE 0
#else
#define ASTREAM_ASIO_STANDALONE 1
#endif
#endif

#include <utility> // some versions of Asio forget it

// Under ThreadSanitizer, GCC warns of the fences in Asio's own code, even in a system header.
#if defined(__SANITIZE_THREAD__) && !defined(__clang__) && __GNUC__ >= 11
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wtsan"
#endif

#if ASTREAM_ASIO_STANDALONE
#include <asio/any_io_executor.hpp>
#include <asio/async_result.hpp>
#include <asio/bind_cancellation_slot.hpp>
#include <asio/bind_executor.hpp>
#include <asio/cancellation_signal.hpp>
#include <asio/detail/throw_exception.hpp>
#include <asio/error.hpp>
#include <asio/execution_context.hpp>
#include <asio/experimental/channel_error.hpp>
#include <asio/io_context.hpp>
#include <asio/post.hpp>
#include <asio/strand.hpp>
#include <asio/system_error.hpp>
#include <asio/system_executor.hpp>
#include <asio/thread_pool.hpp>
#include <asio/use_awaitable.hpp>
#include <asio/version.hpp>
#if __has_include(<asio/any_completion_executor.hpp>)
#include <asio/any_completion_executor.hpp>
#endif
#define ASTREAM_ASIO_NAMESPACE asio
#else
#include <boost/asio/any_completion_executor.hpp>
#include <boost/asio/any_io_executor.hpp>
#include <boost/asio/async_result.hpp>
#include <boost/asio/bind_cancellation_slot.hpp>
#include <boost/asio/bind_executor.hpp>
#include <boost/asio/cancellation_signal.hpp>
#include <boost/asio/error.hpp>
#include <boost/asio/execution_context.hpp>
#include <boost/asio/experimental/channel_error.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/strand.hpp>
#include <boost/asio/system_executor.hpp>
#include <boost/asio/thread_pool.hpp>
#include <boost/asio/use_awaitable.hpp>
#include <boost/system/system_error.hpp>
#include <boost/throw_exception.hpp>
#define ASTREAM_ASIO_NAMESPACE boost::asio
#endif

#if defined(__SANITIZE_THREAD__) && !defined(__clang__) && __GNUC__ >= 11
#pragma GCC diagnostic pop
#endif

#if ASTREAM_ASIO_STANDALONE ? defined(ASIO_HAS_CO_AWAIT) : defined(BOOST_ASIO_HAS_CO_AWAIT)
#define ASTREAM_ASIO_HAS_AWAITABLE ASTREAM_HAS_COROUTINES
#else
#define ASTREAM_ASIO_HAS_AWAITABLE 0
#endif

// Newer versions may keep their names in an inline namespace.
#if ASTREAM_ASIO_STANDALONE && defined(ASIO_INLINE_NAMESPACE_BEGIN)
#define ASTREAM_ASIO_INLINE_BEGIN ASIO_INLINE_NAMESPACE_BEGIN
#define ASTREAM_ASIO_INLINE_END ASIO_INLINE_NAMESPACE_END
#elif !ASTREAM_ASIO_STANDALONE && defined(BOOST_ASIO_INLINE_NAMESPACE_BEGIN)
#define ASTREAM_ASIO_INLINE_BEGIN BOOST_ASIO_INLINE_NAMESPACE_BEGIN
#define ASTREAM_ASIO_INLINE_END BOOST_ASIO_INLINE_NAMESPACE_END
#else
#define ASTREAM_ASIO_INLINE_BEGIN
#define ASTREAM_ASIO_INLINE_END
#endif

namespace astream::detail {

namespace net = ::ASTREAM_ASIO_NAMESPACE;

#if ASTREAM_ASIO_STANDALONE
using asio_error_code = net::error_code;
using asio_system_error = net::system_error;
inline void throw_asio_error(asio_error_code error) {
  net::detail::throw_exception(asio_system_error(error));
}
#else
using asio_error_code = boost::system::error_code;
using asio_system_error = boost::system::system_error;
inline void throw_asio_error(asio_error_code error) {
  boost::throw_exception(asio_system_error(error));
}
#endif

/// Holds any executor, even one that has no context and cannot queue work.
#if !ASTREAM_ASIO_STANDALONE || defined(ASIO_ANY_COMPLETION_EXECUTOR_HPP)
using asio_any_executor = net::any_completion_executor;
#else
using asio_any_executor = net::execution::any_executor<
    net::execution::prefer_only<net::execution::outstanding_work_t::tracked_t>,
    net::execution::prefer_only<net::execution::outstanding_work_t::untracked_t>>;
#endif

/// Lets `target` call `action`, before returning if its properties allow that.
template <class Executor, class F> void asio_execute(const Executor& target, F&& action) {
#if ASTREAM_ASIO_STANDALONE && ASIO_VERSION < 102500
  net::execution::execute(target, std::forward<F>(action));
#else
  target.execute(std::forward<F>(action));
#endif
}

inline net::execution_context& asio_system_context() noexcept {
  return net::query(net::system_executor(), net::execution::context);
}

} // namespace astream::detail

#endif
