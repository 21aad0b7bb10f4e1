// Lowered text repeats an operand in decltype, and GCC gives many warnings for each copy.
#ifndef ASTREAM_TOOL_REPEATS_H
#define ASTREAM_TOOL_REPEATS_H

#include "frontend/LoweredUnit.h"

namespace astream {

/// GCC's messages without the warnings that it has already given for the same line of a marked
/// body.
std::string withoutRepeats(llvm::StringRef Messages, const LoweredUnit &Unit);

} // namespace astream

#endif
