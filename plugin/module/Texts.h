// Gives a compile the lowered text of its files, before it starts or while it reads them.
#ifndef ASTREAM_MODULE_TEXTS_H
#define ASTREAM_MODULE_TEXTS_H

#include "frontend/LoweredUnit.h"

#include "clang/Frontend/CompilerInstance.h"
#include "clang/Lex/Lexer.h"

#include <map>

namespace astream {

/// The new text of each file that changes, by its path.
using Texts = std::map<std::string, std::string>;

Texts textsOf(llvm::ArrayRef<SourceFile> Files);

/// These two are for files that have not been entered.
void replaceText(clang::SourceManager &SM, clang::FileEntryRef File, llvm::StringRef Text);
void replaceMainFile(clang::SourceManager &SM, llvm::StringRef Text);

/// Sets aside the source locations that the main file will need if it is spliced. Returns false if
/// it is too long for that.
bool reserveMainFile(clang::SourceManager &SM);

/// Replaces files in a running compile. Each of the `Open` lexers must stand at the start of a
/// line, and goes on from there in the new text. It is an error if that differs in what was read.
void splice(clang::CompilerInstance &Compiler, llvm::ArrayRef<clang::Lexer *> Open,
            const Texts &Lowered);

} // namespace astream

#endif
