// A parsed translation unit: what every analysis reads.
#ifndef ASTREAM_ANALYSIS_SOURCE_H
#define ASTREAM_ANALYSIS_SOURCE_H

#include "analysis/Marks.h"
#include "support/Diagnostics.h"

#include "clang/Sema/Sema.h"

namespace astream {

struct Source {
  clang::Sema &Semantics;
  clang::ASTContext &AST;
  const TokenTable &Tokens;
  Marks &Marked;

  clang::DiagnosticBuilder report(clang::SourceLocation Where, Diag Which) const {
    return astream::report(AST.getDiagnostics(), Where, Which);
  }
  clang::DiagnosticBuilder report(unsigned Token, Diag Which) const {
    return report(Tokens.location(Token), Which);
  }
};

} // namespace astream

#endif
