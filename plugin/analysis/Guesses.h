// Before a suspension, a template's lowering may have to guess whether an operand is taken by value
// or by reference. These tell whether a wrong guess would change what an instantiation does.
#ifndef ASTREAM_ANALYSIS_GUESSES_H
#define ASTREAM_ANALYSIS_GUESSES_H

#include "analysis/Syntax.h"

namespace astream {

/// Whether the converted operand is the written object itself.
bool bindsReference(const clang::Expr &Operand);
/// Whether a call, a construction or a list would write to a reference operand or keep its address.
bool needsIdentity(const clang::Expr &Consumer, const clang::Expr &Operand);
/// Whether a later part of `Whole` has write access to what `Operand` names.
bool isChangedLater(const TokenTable &Tokens, const clang::Expr &Whole, const clang::Expr &Operand);

} // namespace astream

#endif
