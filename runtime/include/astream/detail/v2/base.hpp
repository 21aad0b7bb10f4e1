// What every part of version 2 builds on.
#ifndef ASTREAM_DETAIL_V2_BASE_HPP
#define ASTREAM_DETAIL_V2_BASE_HPP

#include <astream/detail/v1.hpp>

// They enclose a lowered body. The second pair is for a default member initializer or a default
// argument.
#define ASTREAM_V2_BEGIN ASTREAM_V1_BEGIN
#define ASTREAM_V2_END ASTREAM_V1_END
#define ASTREAM_V2_BEGIN_DEFERRED ASTREAM_V1_BEGIN_DEFERRED
#define ASTREAM_V2_END_DEFERRED ASTREAM_V1_END_DEFERRED

namespace astream::detail::v2 {

using namespace v1;

using detail::types;

/// An expression whose `decltype` is `E`, for code that is compiled but never run.
template <class E> E never_made() { std::abort(); }

} // namespace astream::detail::v2

#endif
