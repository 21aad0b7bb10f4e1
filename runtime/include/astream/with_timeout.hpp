// A time limit for one call.
#ifndef ASTREAM_WITH_TIMEOUT_HPP
#define ASTREAM_WITH_TIMEOUT_HPP

#include <astream/astream.hpp>
#include <astream/operators/with_timeout.hpp>

#endif
