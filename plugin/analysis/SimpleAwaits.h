// The awaits that GCC can be trusted with.
//
// It takes apart a statement that holds `co_await`, and loses much on the way: it reorders
// operands, copies aggregates and closures bitwise and destroys them twice, and crashes on `new`.
#ifndef ASTREAM_ANALYSIS_SIMPLEAWAITS_H
#define ASTREAM_ANALYSIS_SIMPLEAWAITS_H

#include "analysis/MarkedFunctions.h"

namespace astream {

/// For a full-expression, a declaration or a co_return of `F`. True for one await of a plain
/// operand, among names, literals, arithmetic on scalars and calls of named functions.
bool isSimpleAwait(const TokenTable &Tokens, const MarkedFunction &F, const clang::Stmt &Whole);

} // namespace astream

#endif
