// The locals that are constant expressions. A reference to a slot would not be one.
#ifndef ASTREAM_ANALYSIS_CONSTANTS_H
#define ASTREAM_ANALYSIS_CONSTANTS_H

#include "clang/AST/ASTContext.h"
#include "llvm/ADT/DenseSet.h"

namespace astream {

struct Constants {
  llvm::DenseSet<const clang::VarDecl *> Variables;
  /// Array bounds, template arguments, the initializers of `Variables` and so on.
  std::vector<const clang::Expr *> Expressions;
};

/// In a template, a `const` variable counts if the body uses it as a constant.
Constants findConstants(const clang::ASTContext &AST, const clang::Stmt &Body);

} // namespace astream

#endif
