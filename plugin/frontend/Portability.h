// Lowers native coroutines for a compiler that may be GCC.
//
// An await that it could miscompile is split from its expression, and a function that it could
// miscompile in any case becomes a machine. Where either would be refused, the code stays as Clang
// can compile it, with a warning.
#ifndef ASTREAM_FRONTEND_PORTABILITY_H
#define ASTREAM_FRONTEND_PORTABILITY_H

#include "frontend/DiagnosticFilter.h"

namespace astream {

/// Calls `Lower` once or more. Only the last call's diagnostics remain.
void lowerPortably(const Source &Src, llvm::ArrayRef<MarkedFunction> All,
                   DiagnosticFilter &Reported,
                   llvm::function_ref<void(llvm::ArrayRef<MarkedFunction>)> Lower);

} // namespace astream

#endif
