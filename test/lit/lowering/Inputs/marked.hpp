// A header with a marked function, and a macro that marks others.
#pragma once

#include "trace.hpp"

#define STREAM [[async_iterator]] astream::enumerable<int>

[[async]] inline astream::inline_task<int> from_header() { co_return co_await t::later(__LINE__); }
