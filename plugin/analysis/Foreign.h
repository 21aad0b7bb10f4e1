// Questions about a coroutine that keeps another library's promise.
#ifndef ASTREAM_ANALYSIS_FOREIGN_H
#define ASTREAM_ANALYSIS_FOREIGN_H

#include "analysis/Source.h"

#include "clang/AST/StmtCXX.h"

namespace astream {

/// What a coroutine of that return type seems to give: its first template argument, or null.
clang::QualType resultValue(clang::QualType Returned);
/// Whether a class or an enumeration that is local to a function is part of the type.
bool namesLocalType(clang::QualType Type);

/// The return_value that Sema has chosen, or null.
const clang::FunctionDecl *resultTaker(const clang::CoreturnStmt &Return);
/// If overloading has chosen one that takes no `resultValue`: its parameter's type. Else null.
clang::QualType unexpectedResult(const clang::FunctionDecl &Function,
                                 const clang::CoreturnStmt &Return);

/// astream::coroutine_adapter, or null if the runtime has not been included.
clang::ClassTemplateDecl *adapterTemplate(clang::ASTContext &AST);

enum class Answer { No, Maybe, Yes };
/// Whether the adapter of the function's return type has a member. `Maybe` is for a template.
Answer adapterHas(const Source &Src, const clang::FunctionDecl &Function, llvm::StringRef Member);

/// In `e.move_next_async()`, `e.next()` or `e->dispose_async()` on one of our enumerators, or on
/// what may be one: the tokens of `e`, if that is only a name.
std::optional<TokenRange> calledEnumerator(const TokenTable &Tokens, const clang::Expr &Call);

} // namespace astream

#endif
