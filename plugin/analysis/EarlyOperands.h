// Compares how an instantiation takes an operand with how the output has kept it.
#ifndef ASTREAM_ANALYSIS_EARLYOPERANDS_H
#define ASTREAM_ANALYSIS_EARLYOPERANDS_H

#include "analysis/Assumptions.h"
#include "analysis/Decisions.h"
#include "analysis/Syntax.h"

namespace astream {

/// Called only when needed, since it costs a parse.
using DecisionSource = llvm::function_ref<const Decisions &()>;

struct OperandUse {
  const clang::Expr &Converted; // the operand, as its parent takes it
  const clang::Expr &Parent;
  const clang::Expr &Whole; // the full-expression
  bool ParentIsEarly;       // the parent is a braced list that is itself such an operand
  const clang::FunctionDecl &Function;
};

enum class Verdict {
  Same,      // or no program could tell
  Converted, // likewise, and the output keeps the temporary that the conversion makes
  NeedsCopy,
  NeedsReference,
};

Verdict judgeOperand(const TokenTable &Tokens, const OperandUse &Use, const EarlyOperand &Kept,
                     DecisionSource Decided);

} // namespace astream

#endif
