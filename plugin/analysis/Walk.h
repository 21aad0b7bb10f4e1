// Visits written code, without template instantiations. RecursiveASTVisitor is slow to compile, so
// it is instantiated once, behind this.
#ifndef ASTREAM_ANALYSIS_WALK_H
#define ASTREAM_ANALYSIS_WALK_H

#include "clang/AST/TemplateBase.h"
#include "clang/AST/TypeLoc.h"

#include <functional>

namespace astream {

struct Walk {
  std::function<void(const clang::Stmt &)> OnStmt;
  std::function<void(const clang::Decl &)> OnDecl;
  std::function<void(clang::TypeLoc)> OnType;
  std::function<void(const clang::Expr &)> OnTemplateArgument;

  void over(const clang::Stmt &Root) const;
  void over(const clang::Decl &Root) const;
};

} // namespace astream

#endif
