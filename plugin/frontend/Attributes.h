// Teaches Clang our attributes. Linking this in registers them.
#ifndef ASTREAM_FRONTEND_ATTRIBUTES_H
#define ASTREAM_FRONTEND_ATTRIBUTES_H

#include "clang/Lex/Preprocessor.h"

namespace astream {

/// On a declaration in a handler, it makes Sema allow co_await there.
constexpr llvm::StringLiteral HandlerAttribute = "astream_handler";
/// On a loop's variable, it makes the function a coroutine, as a co_await would. That could not be
/// used, since no operand suits every promise.
constexpr llvm::StringLiteral LoopAttribute = "astream_loop";

/// Makes this parse an analysis. In any other, a mark is one that the lowering missed: an error.
/// Before C++20 it also declares what Sema needs of <coroutine>.
void prepareAnalysis(clang::Preprocessor &PP);

/// These do the same to a parse that has begun. The first is for before the rest is lexed, and the
/// second for before it is parsed: before C++20, at the end of a global declaration.
void becomeAnalysis(clang::Preprocessor &PP, clang::LangOptions &Language);
void declareCoroutineSupport(clang::Preprocessor &PP);

} // namespace astream

#endif
