// Prints the class that holds a machine's state, its item and its hoisted locals.
#ifndef ASTREAM_EMIT_MACHINECLASS_H
#define ASTREAM_EMIT_MACHINECLASS_H

#include "lower/Context.h"

namespace astream {

Text machineClass(const Context &C);

/// That class, or the runtime's completion of it where it may not declare its usual members.
Text machineType(const Context &C);
/// In a default member initializer or a default argument, where GCC takes no pragma.
bool isInDeferredExpression(const clang::FunctionDecl &Function);

} // namespace astream

#endif
