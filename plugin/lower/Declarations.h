// Declarations in a scope that suspends.
#ifndef ASTREAM_LOWER_DECLARATIONS_H
#define ASTREAM_LOWER_DECLARATIONS_H

#include "lower/Cleanups.h"

namespace astream {

/// Whether it can be copied as it is.
bool isPlainDeclaration(const Context &C, const clang::DeclStmt &S);
bool holdsAwaitUsing(const Context &C, const clang::DeclStmt &S);

/// `Rest` lowers the rest of the scope, which an [[await_using]] variable has to guard.
void lowerDeclaration(Context &C, const clang::DeclStmt &S, Fill Rest);

/// The variable of a range-for or a `for co_await`, initialized from `Value`. `State` is the
/// latter's, and empty for the former.
void lowerLoopVariable(Context &C, const clang::CXXForRangeStmt &Loop, const Text &Value,
                       const Text &State, Fill Rest);

} // namespace astream

#endif
