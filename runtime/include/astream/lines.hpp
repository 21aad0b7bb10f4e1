// The lines of a file, of a std::istream, or of any stream of text. Using it needs no plugin.
#ifndef ASTREAM_LINES_HPP
#define ASTREAM_LINES_HPP

#include <astream/astream.hpp>
#include <astream/operators/split_lines.hpp>

#if ASTREAM_HAS_THREADS
#include <astream/operators/read_lines.hpp>
#endif

#endif
