// Whether a program could tell that an operand is read or converted after a suspension, and not
// before it. Every doubt counts as "it could".
#ifndef ASTREAM_ANALYSIS_OBSERVABILITY_H
#define ASTREAM_ANALYSIS_OBSERVABILITY_H

#include "analysis/Syntax.h"

namespace astream {

/// Whether making and destroying the result of a construction or of a conversion function's call
/// can have an effect. Its operands do not count.
bool hasEffects(const clang::Expr &Conversion);

/// False if the constructor only keeps a reference to that argument, or its address.
bool mayRead(const clang::CXXConstructorDecl &Constructor, unsigned Argument);

/// Whether the object that a glvalue names may change before the rest of the full-expression
/// `Whole` has run. `Body` is that of the function.
bool mayChange(const TokenTable &Tokens, const clang::Expr &Object, const clang::Expr &Whole,
               const clang::FunctionDecl &Function, const clang::Stmt &Body);

} // namespace astream

#endif
