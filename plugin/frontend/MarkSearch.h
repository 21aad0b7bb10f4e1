// Decides from text alone whether a compile needs the analysis, so that one without marks costs
// next to nothing. It may say yes in vain. A mark that it misses is an error in the real compile.
#ifndef ASTREAM_FRONTEND_MARKSEARCH_H
#define ASTREAM_FRONTEND_MARKSEARCH_H

#include "clang/Frontend/CompilerInstance.h"

namespace astream {

/// Comments and strings do not count.
bool holdsMark(llvm::StringRef Text, const clang::LangOptions &Language);

/// Searches the main file, the command line, and every header outside the toolchain's own folders
/// that these name, whatever condition they name it under.
bool reachesMark(clang::CompilerInstance &Compiler);

} // namespace astream

#endif
