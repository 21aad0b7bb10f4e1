// What GCC's coroutines can be trusted with. Each limit is that of GCC 12, of GCC 16, or of both.
#ifndef ASTREAM_ANALYSIS_GCCLIMITS_H
#define ASTREAM_ANALYSIS_GCCLIMITS_H

#include "support/Tokens.h"

#include "clang/AST/Stmt.h"

namespace astream {

/// GCC takes apart a statement that holds `co_await`, and loses much on the way: it reorders
/// operands, copies aggregates and closures bitwise and destroys them twice, and crashes on `new`.
///
/// So this is true only for one await of a plain operand, whose result is at most tested, assigned,
/// returned or made a variable. `Whole` is a full-expression, a declaration or a co_return.
bool isSimpleAwait(const TokenTable &Tokens, const clang::Stmt &Whole);

/// Names the first thing in a body that GCC gets wrong in any coroutine. Empty if there is none.
llvm::StringRef troubleForGcc(const TokenTable &Tokens, const clang::Stmt &Body);

} // namespace astream

#endif
