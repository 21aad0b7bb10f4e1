// Lowers the rest of a running compile in a copy of its process, which has the headers parsed.
//
//     compiler  --headers--+-- waits --------------------------- lowered text --> object file
//     analysis             `-- marked text -- lowers -- checks --^
//     output parse         `------------ lowered text --^           (only if there are probes)
#ifndef ASTREAM_MODULE_FORK_H
#define ASTREAM_MODULE_FORK_H

#include "frontend/UnitAnalysis.h"
#include "module/Texts.h"

namespace astream {

/// Whether a copy of this compile would have no effect outside itself.
bool canFork(clang::CompilerInstance &Compiler, const clang::FrontendInputFile &Input);

struct Forked {
  /// The caller is a copy, and only has to return to the parser.
  bool InCopy = false;
  /// Missing if the copy has failed, or has anything to tell the user.
  std::optional<Texts> Lowered;
};

/// Call it between two directives. `Open` are the lexers of the files that are being read.
Forked lowerInFork(clang::CompilerInstance &Compiler, const Options &Settings, ParsedPart &Behind,
                   llvm::ArrayRef<clang::Lexer *> Open);

} // namespace astream

#endif
