// inline_enumerable and inline_task stand for `auto`, and so share its limits.
#ifndef ASTREAM_ANALYSIS_INLINETYPES_H
#define ASTREAM_ANALYSIS_INLINETYPES_H

#include "analysis/MarkedFunctions.h"

namespace astream {

/// Reports every misuse, and returns the return types that are to become `auto`.
std::vector<TokenRange> checkInlineTypes(const Source &Src, llvm::ArrayRef<MarkedFunction> All);

} // namespace astream

#endif
