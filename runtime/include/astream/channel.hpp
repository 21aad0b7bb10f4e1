// A bounded queue that tasks write to, and that is read as a stream.
#ifndef ASTREAM_CHANNEL_HPP
#define ASTREAM_CHANNEL_HPP

#include <astream/astream.hpp>
#include <astream/operators/channel.hpp>

#endif
