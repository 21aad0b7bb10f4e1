// Reports of clean-ups that were skipped because a suspended machine was destroyed.
#ifndef ASTREAM_ABANDON_HPP
#define ASTREAM_ABANDON_HPP

#include <astream/detail/base/sync.hpp>

#include <cstdio>

namespace astream {

using abandon_handler = void (*)(const char* function);

namespace detail {

ASTREAM_SHARED inline atomic<abandon_handler> current_abandon_handler{nullptr};

ASTREAM_COLD inline void report_abandoned(const char* function) {
  if (abandon_handler handler = current_abandon_handler.load(std::memory_order_acquire))
    return handler(function);
#ifndef NDEBUG
  std::fprintf(stderr,
               "astream: '%s' was destroyed while suspended; clean-ups that await were skipped\n",
               function);
#endif
}

} // namespace detail

/// Sets the handler for the whole process, and returns the one before. Null is the default handler.
inline abandon_handler set_abandon_handler(abandon_handler handler) noexcept {
  return detail::current_abandon_handler.exchange(handler, std::memory_order_acq_rel);
}

} // namespace astream

#endif
