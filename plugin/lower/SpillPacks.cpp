// Folds and pack expansions whose pattern suspends. The pattern is lowered once, in a loop over the
// pack, so it has the same states in every instantiation.
#include "lower/Spiller.h"

using namespace clang;

namespace astream {

Text packOf(const Context &C, const Expr &Pattern) {
  SmallVector<UnexpandedParameterPack, 2> Packs;
  Sema::collectUnexpandedParameterPacks(const_cast<Expr *>(&Pattern), Packs);
  for (const UnexpandedParameterPack &Pack : Packs) {
    if (const auto *Type = dyn_cast<const TemplateTypeParmType *>(Pack.first)) {
      if (const IdentifierInfo *Name = Type->getIdentifier())
        if (!Type->getDecl()->isImplicit())
          return Name->getName().str();
    } else if (const auto *Value = dyn_cast_or_null<ValueDecl>(dyn_cast<NamedDecl *>(Pack.first))) {
      return C.text("decltype(%0)", Value->getName());
    }
  }
  C.Src.report(Pattern.getExprLoc(), Diag::Unsupported) << "this use of a pack of templates";
  return "";
}

bool Spiller::forEachElement(const Expr &Pattern, const Text &While,
                             llvm::function_ref<void()> Fill) {
  if (Out.inExpansion()) {
    C.Src.report(Pattern.getExprLoc(), Diag::CannotSuspendIn) << "two nested pack expansions";
    return false;
  }
  Out.forEachElement(packOf(C, Pattern), While, Fill);
  return true;
}

/// `Type` is a pattern for what keeps a value whose decltype is %0.
Temporary Spiller::storeEach(const Expr &Pattern, const Text &Type) {
  Temporary Each;
  forEachElement(Pattern, "", [&] {
    expose(Pattern, true);
    Each = storeAs(C.text(Type, typeOf(tokens(Pattern))), Pattern);
  });
  return Each;
}

/// Has `Whole` evaluated in a lambda that gets every kept value as a pack.
void Spiller::spread(const Temporary &Each, const Expr &Pattern, const Expr &Whole) {
  const std::string Name = C.fresh("use");
  C.Changes.replace(tokens(Pattern), C.text("static_cast<decltype($each)>($each)"));
  C.Lambdas.erase(C.Lambdas.lower_bound(tokens(Whole).First),
                  C.Lambdas.upper_bound(tokens(Whole).Last));
  C.bind(C.text("auto %0 = [&](auto&&... $each) -> decltype(auto) { return %1; };", Name,
                C.render(tokens(Whole))));
  C.Changes.replace(tokens(Whole), C.text("%0.spread(%1)", Each.Name, Name));
}

void Spiller::exposeExpansion(const PackExpansionExpr &Expansion, const Expr &Parent) {
  const Expr &Pattern = *Expansion.getPattern();
  if (isa<InitListExpr>(Pattern) || isa<ParenListExpr, CXXNewExpr, LambdaExpr>(Parent)) {
    C.Src.report(Expansion.getEllipsisLoc(), Diag::CannotSuspendIn) << "this pack expansion";
    return;
  }
  const Temporary Each = storeEach(Pattern, "%0");
  if (isa<InitListExpr, PackExpansionExpr>(Parent))
    C.Changes.replace(tokens(Pattern), C.text("%0.template next<%1>()", Each.Name, Each.Type));
  else
    spread(Each, Pattern, Parent);
}

void Spiller::exposeFold(const CXXFoldExpr &Fold, bool Discarded) {
  const Expr &Pattern = *Fold.getPattern();
  const Expr *Before = Fold.isLeftFold() ? Fold.getInit() : nullptr;
  const Expr *After = Fold.isRightFold() ? Fold.getInit() : nullptr;
  const BinaryOperatorKind Operator = Fold.getOperator();
  const bool Logical = BinaryOperator::isLogicalOp(Operator);
  const TokenRange Range = tokens(Fold);
  if (Logical || Operator == BO_Comma)
    C.Assumed.Operators.insert(Tokens.indexOf(Fold.getEllipsisLoc()));

  if (Operator == BO_Comma && (Discarded || isa<CoyieldExpr>(Pattern.IgnoreParens()))) {
    if (Before)
      evaluate(*Before);
    forEachElement(Pattern, "", [&] { evaluate(Pattern); });
    if (After)
      evaluate(*After);
    return C.Changes.replace(Range, "(void)0");
  }

  if (Logical) {
    const bool And = Operator == BO_LAnd;
    const Text Flag = Before ? test(*Before) : Out.flag(And ? "true" : "false");
    const Text GoesOn = And ? Flag : "!" + Flag;
    auto Decide = [&](const Expr &E) { Out.run(C.text("%0 = %1", Flag, test(E))); };
    forEachElement(Pattern, GoesOn, [&] { Decide(Pattern); });
    if (After)
      Out.when(Out.flag(GoesOn), [&] { Decide(*After); });
    return C.Changes.replace(Range, C.text("static_cast<bool>(%0)", Flag));
  }

  if (!suspends(Pattern) && Before)
    return expose(*Before);
  // These operators would have to be applied between the suspensions.
  if (BinaryOperator::isShiftOp(Operator) || BinaryOperator::isAssignmentOp(Operator) ||
      BinaryOperator::isPtrMemOp(Operator)) {
    C.Src.report(Fold.getEllipsisLoc(), Diag::CannotSuspendIn) << "a fold over this operator";
    return;
  }
  if (Before)
    settle({Before, true, false, true});
  const Temporary Each = storeEach(Pattern, "$::operand<%0>");
  if (After)
    expose(*After);
  spread(Each, Pattern, Fold);
}

} // namespace astream
