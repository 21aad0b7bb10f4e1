// Parses the lowered text, to learn what its probes decide.
#ifndef ASTREAM_FRONTEND_OUTPUTPARSE_H
#define ASTREAM_FRONTEND_OUTPUTPARSE_H

#include "analysis/Decisions.h"
#include "frontend/LoweredUnit.h"

#include "clang/Frontend/CompilerInstance.h"

namespace astream {

/// Repeats the analysis' invocation on the lowered `Files`. Errors in them are left for the real
/// compile to report.
Decisions parseForDecisions(clang::CompilerInstance &Analysis, llvm::ArrayRef<SourceFile> Files);

} // namespace astream

#endif
