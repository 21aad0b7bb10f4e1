// try and catch. No jump can enter a handler, so one that suspends keeps its exception, and is
// entered again by rethrowing that from the try block. The same object is caught again.
#ifndef ASTREAM_LOWER_HANDLERS_H
#define ASTREAM_LOWER_HANDLERS_H

#include "lower/Context.h"

namespace astream {

void lowerTry(Context &C, const clang::CXXTryStmt &Try);

} // namespace astream

#endif
