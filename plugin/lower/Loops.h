// Loops. One whose head suspends, or declares a hoisted variable, becomes a `for (;;)`.
#ifndef ASTREAM_LOWER_LOOPS_H
#define ASTREAM_LOWER_LOOPS_H

#include "lower/Context.h"

namespace astream {

void lowerLoop(Context &C, const clang::Stmt &Loop);

} // namespace astream

#endif
