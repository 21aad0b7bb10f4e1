// The result of another library's coroutine. Its promise gets it only after the clean-ups, so the
// operand of a co_return waits in a holder at the top of the body, as return_value would take it.
#ifndef ASTREAM_LOWER_RESULTS_H
#define ASTREAM_LOWER_RESULTS_H

#include "lower/Context.h"

namespace astream {

/// The name of that holder.
std::string resultHolder(Context &C, const clang::CoreturnStmt &Return);

/// Whether the operand is better built in its holder, by a lambda, than moved there.
bool canBuildResult(const Context &C, const clang::Expr &Value, TokenRange Operand);

} // namespace astream

#endif
