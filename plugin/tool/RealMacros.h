// Gives the user's files the real compiler's predefined macros, in place of Clang's.
//
// System headers keep Clang's, since with another compiler's they would use its extensions. So the
// two sets change places whenever the preprocessor passes from one kind of file to the other.
#ifndef ASTREAM_TOOL_REALMACROS_H
#define ASTREAM_TOOL_REALMACROS_H

#include "tool/Command.h"

namespace clang {
class CompilerInvocation;
} // namespace clang

namespace astream {

/// Takes Toolchain::Macros. It holds for every parse that is made from a copy of the invocation.
void useRealMacros(clang::CompilerInvocation &Invocation, const Words &Macros);

} // namespace astream

#endif
