// Asks a compiler what it targets, where its headers are and what it predefines, so that the
// analysis reads the same code as it will.
#ifndef ASTREAM_TOOL_TOOLCHAIN_H
#define ASTREAM_TOOL_TOOLCHAIN_H

#include "tool/Command.h"

namespace astream {

/// Empty if the compiler does not answer.
struct Toolchain {
  Words Flags;   // they make Clang do likewise
  Words Folders; // those that it searches without being told to
  Words Macros;  // what follows each #define, or "!NAME" for a built-in of Clang's that it lacks
  unsigned ClangVersion = 0; // none for another compiler
};

/// `BuiltIns` stands in for the compiler's built-in headers, since only it can parse those.
Toolchain askCompiler(llvm::StringRef Compiler, const Words &Flags, llvm::StringRef BuiltIns);

} // namespace astream

#endif
