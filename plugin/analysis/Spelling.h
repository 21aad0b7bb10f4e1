// Source text for what the user did not write. It is the last resort: wherever there are tokens,
// `decltype` of them serves every compiler and standard library.
#ifndef ASTREAM_ANALYSIS_SPELLING_H
#define ASTREAM_ANALYSIS_SPELLING_H

#include "clang/AST/ASTContext.h"

#include <optional>
#include <string>

namespace astream {

/// Nothing for a closure or an unnamed class.
std::optional<std::string> spellType(const clang::ASTContext &AST, clang::QualType Type);

/// A default argument, with its names qualified so that it means the same at a call.
std::optional<std::string> spellExpression(const clang::ASTContext &AST, const clang::Expr &E);

} // namespace astream

#endif
