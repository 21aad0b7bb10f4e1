// The parts of an expression in their order of evaluation, and what each part holds.
#ifndef ASTREAM_LOWER_OPERANDS_H
#define ASTREAM_LOWER_OPERANDS_H

#include "analysis/Body.h"
#include "analysis/Syntax.h"

namespace astream {

struct Operand {
  /// In a template, where Sema has not yet shown how the parent takes it.
  enum class Use {
    Converted, // it has
    Object,    // it is bound: the left of an assignment or a `.`, or a last operand
    Arrow,     // before `->`
    Callee,
    Scalar,   // read if it is a scalar, and otherwise the object of a member
    Copied,   // an init-capture, or an element of `auto list = {...}`
    Argument, // of a call
    Element,  // of a list or a construction
    Assigned,
    Left, // of any other operator
  };

  const clang::Expr *E;
  Use Role = Use::Converted;
  /// Unconverted, and its parent may bind a reference to a temporary made from it.
  bool MayBeTemporary = false;
  /// Every function that the text names takes it by value.
  bool LooksByValue = false;

  bool unconverted() const { return Role != Use::Converted; }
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
/// Whether its value is always the same, so that it may have to stay a constant expression.
bool isConstant(const clang::ASTContext &AST, const clang::Expr &E);
/// True too for a function that can take no argument at `Index`.
bool takesByValue(const clang::NamedDecl &Candidate, unsigned Index);
/// The operand of a cast to void, or null.
const clang::Expr *discardedBy(const clang::Expr &E);
/// An expansion whose pattern does more than name a variable, move it or forward it.
bool isComputedPack(const clang::Expr &E);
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
    Statements = 128,      // a statement expression that has to become a step; also a Suspension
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
