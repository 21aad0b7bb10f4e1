// Asks a compiler what it targets and where its headers are, so that the analysis reads the same
// code as it will.
#ifndef ASTREAM_TOOL_TOOLCHAIN_H
#define ASTREAM_TOOL_TOOLCHAIN_H

#include "tool/Command.h"

namespace astream {

/// The flags that make Clang do likewise; none if the compiler does not answer. Its built-in
/// headers are replaced by `BuiltIns`, since only it can parse them.
Words imitateCompiler(llvm::StringRef Compiler, const Words &Flags, llvm::StringRef BuiltIns);

} // namespace astream

#endif
