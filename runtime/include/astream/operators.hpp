// Stream operators and when_all. The build lowers them, so using them needs no plugin.
#ifndef ASTREAM_OPERATORS_HPP
#define ASTREAM_OPERATORS_HPP

#include <astream/astream.hpp>
#include <astream/operators/combining.hpp>
#include <astream/operators/concurrent.hpp>
#include <astream/operators/ends.hpp>
#include <astream/operators/filtering.hpp>
#include <astream/operators/grouping.hpp>
#include <astream/operators/mapping.hpp>
#include <astream/operators/merge.hpp>
#include <astream/operators/prefetch.hpp>
#include <astream/operators/recovery.hpp>
#include <astream/operators/sources.hpp>
#include <astream/operators/timed.hpp>
#include <astream/operators/when_all.hpp>

#endif
