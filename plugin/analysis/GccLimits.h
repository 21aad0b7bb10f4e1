// The statements that GCC 12 or GCC 16 gets wrong in a coroutine, whatever its awaits.
#ifndef ASTREAM_ANALYSIS_GCCLIMITS_H
#define ASTREAM_ANALYSIS_GCCLIMITS_H

#include "support/Tokens.h"

#include "clang/AST/Stmt.h"

namespace astream {

/// Names the first thing in a body that GCC gets wrong in any coroutine. Empty if there is none.
llvm::StringRef troubleForGcc(const TokenTable &Tokens, const clang::Stmt &Body);

} // namespace astream

#endif
