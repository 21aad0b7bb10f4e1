// What runtime/gdb/astream.py must know about a machine, spelled as enumerators. They reach the
// debug information of any compiler, and cost neither code nor data.
//
//     function_numbers, file_main_2ecpp,          `_2e` is the byte 0x2e
//     parameter_0_count,                          up to the first pack
//     await_0_line = 10, await_0_local = 1,       the innermost member that is live there
//     yield_4_line = 11, yield_4_local = 2,
//     local_1_outer = 0, local_2_outer = 1,       the next one that is live whenever this is
#ifndef ASTREAM_EMIT_DEBUGNOTES_H
#define ASTREAM_EMIT_DEBUGNOTES_H

#include "lower/Context.h"

namespace astream {

/// Returns the lines of the enumeration's body.
std::vector<std::string> debugNotes(const Context &C);

} // namespace astream

#endif
