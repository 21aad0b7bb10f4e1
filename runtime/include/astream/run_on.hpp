// Calling a function on another executor.
#ifndef ASTREAM_RUN_ON_HPP
#define ASTREAM_RUN_ON_HPP

#include <astream/astream.hpp>
#include <astream/operators/run_on.hpp>

#endif
