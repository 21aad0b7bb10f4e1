// What runtime/gdb/astream.py must know about a machine, spelled as enumerators. They reach the
// debug information of any compiler, and cost neither code nor data.
//
//     function_numbers, file_main_2ecpp,          `_2e` is the byte 0x2e
//     parameter_0_count,                          up to the first pack
//     await_0_line = 10, await_0_local = 1,       the innermost place that is live there
//     yield_4_line = 11, yield_4_local = 2,
//     local_1_outer = 0, local_2_outer = 1,       the next one that is live whenever this is
//     member_1_row_5f2, variable_1_row,           the member of a place, and the user's name if
//     other await_0_site = 3,                           where an await keeps its operand
#ifndef ASTREAM_EMIT_DEBUGNOTES_H
#define ASTREAM_EMIT_DEBUGNOTES_H

#include "lower/Context.h"

namespace astream {

/// Returns the enumerators. `Members` has a name for each place that is a member by itself.
std::vector<Text> debugNotes(const Context &C, llvm::ArrayRef<std::string> Members,
                             llvm::ArrayRef<std::string> Parameters);
/// Up to the first pack.
std::vector<std::string> parameterNames(const clang::FunctionDecl &Function);

} // namespace astream

#endif
