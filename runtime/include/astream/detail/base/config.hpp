// What the target offers (exceptions, threads, native coroutines), and hints for its optimizer.
#ifndef ASTREAM_DETAIL_BASE_CONFIG_HPP
#define ASTREAM_DETAIL_BASE_CONFIG_HPP

#include <cstddef> // also brings the standard library's own configuration macros

// MSVC's __cplusplus stays at 199711 unless a flag says otherwise.
#if __cplusplus >= 202002L || (defined(_MSVC_LANG) && _MSVC_LANG >= 202002L)
#define ASTREAM_HAS_CXX20 1
#else
#define ASTREAM_HAS_CXX20 0
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define ASTREAM_HAS_EXCEPTIONS 1
#define ASTREAM_TRY try
#define ASTREAM_CATCH_ALL catch (...)
#define ASTREAM_RETHROW throw
#else
#define ASTREAM_HAS_EXCEPTIONS 0
#define ASTREAM_TRY if (true)
#define ASTREAM_CATCH_ALL else
#define ASTREAM_RETHROW static_cast<void>(0)
#endif

// Users may define this as 0 to build for one thread on a target that has more.
#ifndef ASTREAM_HAS_THREADS
#if (defined(__GLIBCXX__) && !defined(_GLIBCXX_HAS_GTHREADS)) ||                                   \
    defined(_LIBCPP_HAS_NO_THREADS) || (defined(_LIBCPP_HAS_THREADS) && !_LIBCPP_HAS_THREADS)
#define ASTREAM_HAS_THREADS 0
#else
#define ASTREAM_HAS_THREADS 1
#endif
#endif

// Users may define this as 0 to have the standard library's threads and clock on a POSIX system
// too.
#ifndef ASTREAM_USE_POSIX
#if defined(__GLIBC__) && __GLIBC__ == 2 && __GLIBC_MINOR__ < 17 // its clock needs -lrt
#define ASTREAM_USE_POSIX 0
#elif defined(__unix__) || defined(__APPLE__)
#define ASTREAM_USE_POSIX 1
#else
#define ASTREAM_USE_POSIX 0
#endif
#endif

#if ASTREAM_HAS_THREADS
#define ASTREAM_THREAD_LOCAL thread_local
#else
#define ASTREAM_THREAD_LOCAL
#endif

#if defined(__cpp_impl_coroutine) && __has_include(<coroutine>)
#define ASTREAM_HAS_COROUTINES 1
#else
#define ASTREAM_HAS_COROUTINES 0
#endif

// One copy for the whole process, even among shared libraries built with hidden visibility.
#if defined(__GNUC__) && !defined(_WIN32)
#define ASTREAM_SHARED __attribute__((visibility("default")))
#else
#define ASTREAM_SHARED
#endif

#if defined(__GNUC__)
#define ASTREAM_NOINLINE __attribute__((noinline))
#define ASTREAM_COLD __attribute__((noinline, cold))
#define ASTREAM_ASSUME(condition) ((condition) ? static_cast<void>(0) : __builtin_unreachable())
#define ASTREAM_LIKELY(condition) __builtin_expect(static_cast<bool>(condition), 1)
#define ASTREAM_UNLIKELY(condition) __builtin_expect(static_cast<bool>(condition), 0)
#else
#define ASTREAM_NOINLINE
#define ASTREAM_COLD
#define ASTREAM_ASSUME(condition) static_cast<void>(0)
#define ASTREAM_LIKELY(condition) (condition)
#define ASTREAM_UNLIKELY(condition) (condition)
#endif

// For code that ends a user's lock guard, which Clang's -Wthread-safety has not seen begin.
#if defined(__clang__)
#define ASTREAM_NO_LOCK_ANALYSIS __attribute__((no_thread_safety_analysis))
#else
#define ASTREAM_NO_LOCK_ANALYSIS
#endif

// [[nodiscard]] with a reason, which Clang and GCC take in C++17 too.
#if ASTREAM_HAS_CXX20 || (!defined(__clang__) && defined(__GNUC__) && __GNUC__ >= 10)
#define ASTREAM_NODISCARD(reason) [[nodiscard(reason)]]
#elif defined(__clang__) && __clang_major__ >= 12
#define ASTREAM_NODISCARD(reason)                                                                  \
  _Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Wc++20-extensions\"")      \
      [[nodiscard(reason)]] _Pragma("clang diagnostic pop")
#else
#define ASTREAM_NODISCARD(reason) [[nodiscard]]
#endif
#define ASTREAM_MUST_AWAIT                                                                         \
  ASTREAM_NODISCARD("this does nothing until it is passed to co_await or astream::sync_wait")
#define ASTREAM_MUST_READ                                                                          \
  ASTREAM_NODISCARD("a stream does nothing until it is read, as by 'for co_await'")

// The ready path must melt into its caller. Unoptimized builds keep their frames for the debugger.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define ASTREAM_FUSE __attribute__((always_inline))
#else
#define ASTREAM_FUSE
#endif

namespace astream::detail {
#ifdef __OPTIMIZE__
constexpr bool optimized = true;
#else
constexpr bool optimized = false;
#endif
#ifdef __OPTIMIZE_SIZE__
constexpr bool favours_size = true;
#else
constexpr bool favours_size = false;
#endif
} // namespace astream::detail

#endif
