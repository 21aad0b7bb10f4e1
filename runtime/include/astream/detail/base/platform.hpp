// All that the runtime asks of an operating system:
//
//     now(), sleep_until()    a monotonic clock; a sleep may end early
//     relax()                 one step of a spin wait, which lets the awaited thread have this core
//     mutex, condition        the condition's waits are on that clock, and may end early
//     lasting_mutex           for a global, which has to work during start-up and exit
//     thread
#ifndef ASTREAM_DETAIL_BASE_PLATFORM_HPP
#define ASTREAM_DETAIL_BASE_PLATFORM_HPP

#include <astream/detail/base/config.hpp>
#include <astream/detail/base/instant.hpp>

#if ASTREAM_USE_POSIX
#include <astream/detail/base/posix.hpp>
#elif ASTREAM_HAS_THREADS || defined(_WIN32) || defined(__unix__) || defined(__APPLE__)
#include <astream/detail/base/standard.hpp>
#else
// On a bare target, a program that runs a run_loop defines these two. Times are in nanoseconds.
extern "C" std::int64_t astream_now();
extern "C" void astream_sleep_until(std::int64_t deadline);

namespace astream::detail {
inline instant now() noexcept { return ::astream_now(); }
inline void sleep_until(instant deadline) noexcept { ::astream_sleep_until(deadline); }
} // namespace astream::detail
#endif

#if !ASTREAM_HAS_THREADS
namespace astream::detail {

inline void relax() noexcept {}

struct mutex {
  void lock() noexcept {}
  void unlock() noexcept {}
};
using lasting_mutex = mutex;

struct condition {
  void wait_until(mutex&, instant deadline) noexcept { sleep_until(deadline); }
  void notify_one() noexcept {}
  void notify_all() noexcept {}
};

} // namespace astream::detail
#endif

#endif
