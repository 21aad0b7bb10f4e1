// Ways out of a statement. A jump that leaves a guarded block is interrupted by its clean-up:
//
//     { as_pending.jump = 1; goto as_finally; }
#ifndef ASTREAM_LOWER_JUMPS_H
#define ASTREAM_LOWER_JUMPS_H

#include "lower/Context.h"

namespace astream {

/// One statement that makes the jump from the scopes in hand.
Text jump(Context &C, Jump Target);
/// The statement for an await that was resumed only to be abandoned.
Text abandon(Context &C);
/// For a co_return whose operand holds no suspension, or none any more.
Text returnStatement(Context &C, const clang::CoreturnStmt &Return);

/// Edits the jumps that leave code which is otherwise copied.
void rewriteJumps(Context &C, const clang::Stmt &S);

} // namespace astream

#endif
