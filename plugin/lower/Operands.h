// The parts of an expression in their order of evaluation, and what each part holds.
#ifndef ASTREAM_LOWER_OPERANDS_H
#define ASTREAM_LOWER_OPERANDS_H

#include "analysis/Body.h"
#include "analysis/Syntax.h"

namespace astream {

struct Operand {
  const clang::Expr *E;
  /// In a template: Sema has not yet shown how its parent takes it.
  bool Unconverted = false;
  /// Unconverted, and its parent may bind a reference to a temporary made from it.
  bool MayBeTemporary = false;
  /// Unconverted, and its parent would read it at once if it is a scalar.
  bool MayBeRead = false;
  /// Unconverted, and an element of a braced list, which would copy an object at once too.
  bool MayBeCopied = false;
  /// The type of what such an element initializes, if that can be spelled.
  std::string Target = {};
};

struct Operands {
  llvm::SmallVector<Operand, 4> List;
  bool Ordered = false; // by the language, and not only by habit
};

Operands operandsOf(const TokenTable &Tokens, const clang::Expr &E);

/// For an expression that no conversion has been applied to.
bool mayBeTemporary(const clang::Expr &E);
/// Whether evaluating it later gives the same result, with no effect.
bool isStable(const clang::ASTContext &AST, const clang::Expr &E);
/// The temporary that a default argument binds its parameter to, or null.
const clang::MaterializeTemporaryExpr *boundTemporary(const clang::CXXDefaultArgExpr &Default);
/// Whether a default argument has further temporaries that could be missed.
bool hasInnerTemporaries(const clang::CXXDefaultArgExpr &Default);

/// Answers, in constant time after the first question, what an expression holds.
class Contents {
public:
  enum Flags : unsigned {
    Suspension = 1,
    Temporary = 2,
    ObservableTemporary = 4,
    ExtendedTemporary = 8,
    NativeAwait = 16,
    CaptureTemporary = 32, // in a lambda's init-capture
    Write = 64,            // something that may change a variable
  };

  Contents(const TokenTable &Tokens, const BodyFacts &Facts) : Tokens(Tokens), Facts(Facts) {}

  bool has(const clang::Expr &E, unsigned Any) { return of(E) & Any; }

private:
  unsigned of(const clang::Expr &E);

  const TokenTable &Tokens;
  const BodyFacts &Facts;
  llvm::DenseMap<const clang::Expr *, unsigned> Known;
};

} // namespace astream

#endif
