// The four members of Clang's that a compile must reach to change course, and that have no setter.
// Each is named with its type, so a Clang that lacks one does not build.
#ifndef ASTREAM_MODULE_PRIVATE_H
#define ASTREAM_MODULE_PRIVATE_H

#include "clang/Frontend/CompilerInstance.h"
#include "clang/Lex/PreprocessorLexer.h"

namespace astream {

/// Cuts off the code generator, which is left as it is and never destroyed.
void replaceConsumers(clang::CompilerInstance &Compiler, std::unique_ptr<clang::ASTConsumer> With);

/// Has the running parser ask its consumer which function bodies to skip.
void allowSkippingBodies(clang::Preprocessor &PP);

/// Lets a file's present text outlive an override, since tokens and macros point into it.
void keepTextAlive(const clang::SrcMgr::ContentCache &File);

/// What a lexer has seen so far of an include guard.
clang::MultipleIncludeOpt &guardSearch(clang::PreprocessorLexer &Reader);

} // namespace astream

#endif
