// Adapters between streams and observers, in both directions.
#ifndef ASTREAM_OBSERVER_HPP
#define ASTREAM_OBSERVER_HPP

#include <astream/astream.hpp>
#include <astream/operators/observer.hpp>

#endif
