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

/// The part of that search which covers macros on the command line and the precompiled header.
bool marksPrecedeInput(clang::CompilerInstance &Compiler);

/// If a file may hold or define something to lower: how much of it is sure not to. That is its
/// leading directives, up to the last #include among them.
std::optional<unsigned> settledLength(llvm::StringRef Path, llvm::StringRef Text, bool System,
                                      const clang::LangOptions &Language);

} // namespace astream

#endif
