// GNU statement expressions that suspend or jump. One becomes a step that is a block, lowered like
// any other, whose last statement builds the value in a slot outside it.
#include "lower/Spiller.h"
#include "lower/Statements.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace astream {

Item lowerStatementExpression(Context &C, const StmtExpr &E, BuildValue Build) {
  const TokenRange Range = C.Tokens.rangeOf(E.getSourceRange());
  const llvm::SaveAndRestore Line(C.Here);
  C.StatementExpressions.erase(Range.First);
  auto Give = [&](const Expr &Value) {
    C.block("", [&] {
      Spiller Spill(C);
      Spill.expose(Value, /*Deep=*/Spill.awaitsNatively(Value));
      Spill.Out.finish(Build(C.render(expressionTokens(C.Tokens, Value))));
    });
  };
  Item Block = C.build("", [&] { lowerBlock(C, *E.getSubStmt(), valueOf(E), Give); });
  C.forget(Range);
  return Block;
}

/// `AsValue` is false where a reference to the value serves as well, and saves a move.
void Spiller::exposeStatements(const StmtExpr &E, bool AsValue) {
  if (Out.inExpansion()) {
    C.Src.report(E.getBeginLoc(), Diag::CannotSuspendIn)
        << "a statement expression in a pack expansion";
    return;
  }
  if (!valueOf(E)) {
    Out.add(lowerStatementExpression(C, E, nullptr));
    return C.Changes.replace(tokens(E), "(void)0");
  }
  const Text Type = C.typeOfValue(E);
  const Slot Kept =
      Out.store({"outcome", term(Term::OutcomeType, Type)}, [](const Text &Name) { return Name; });
  Out.add(lowerStatementExpression(C, E, [&](const Text &Value) {
    return E.isTypeDependent() ? term(Term::BuildAnyOutcome, Kept.In, Type, Value)
                               : term(Term::BuildOutcome, Kept.In, Type, Value);
  }));
  C.Assumed.Steps.insert(Assumptions::key(tokens(E)));
  C.Changes.replace(tokens(E), term(AsValue ? Term::Take : Term::Get, Kept.In));
}

} // namespace astream
