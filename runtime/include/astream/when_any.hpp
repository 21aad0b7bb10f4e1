// Racing several calls.
#ifndef ASTREAM_WHEN_ANY_HPP
#define ASTREAM_WHEN_ANY_HPP

#include <astream/astream.hpp>
#include <astream/operators/when_any.hpp>

#endif
