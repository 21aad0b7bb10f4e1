// What every part of version 2 builds on.
#ifndef ASTREAM_DETAIL_V2_BASE_HPP
#define ASTREAM_DETAIL_V2_BASE_HPP

#include <astream/detail/lowering/cleanup.hpp>
#include <astream/detail/lowering/folds.hpp>
#include <astream/detail/lowering/kick_off.hpp>
#include <astream/detail/v2/warnings.hpp>

namespace astream::detail::v2 {

using namespace lowering;

using detail::types;

/// An expression whose `decltype` is `E`, for code that is compiled but never run.
template <class E> E never_made() { std::abort(); }

} // namespace astream::detail::v2

#endif
