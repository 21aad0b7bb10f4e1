// The poll protocol of Rust's AsyncIterator, in both directions.
#ifndef ASTREAM_POLL_HPP
#define ASTREAM_POLL_HPP

#include <astream/astream.hpp>
#include <astream/operators/poll_source.hpp>
#include <astream/operators/pollable.hpp>

#endif
