// The steps of an await and of a yield, and what each has to keep while it is suspended.
#include "lower/Spiller.h"

#include "analysis/Types.h"

using namespace clang;

namespace astream {

/// Whether a parameter of a call in it may have a destructor that throws. Clang runs that after the
/// call, when its result is already built.
static bool mayThrowAtItsEnd(const TokenTable &Tokens, const Stmt &S) {
  if (const auto *Temporary = dyn_cast<CXXBindTemporaryExpr>(&S))
    if (Temporary->getTemporary()
            ->getDestructor()
            ->getType()
            ->castAs<FunctionProtoType>()
            ->canThrow() != CT_Cannot)
      return true;
  const auto *Call = dyn_cast<CallExpr>(&S);
  const auto *E = dyn_cast<Expr>(&S);
  bool Found = E && E->isTypeDependent() &&
               (Call ? Call->getNumArgs() > 0
                     : !isa<DeclRefExpr, ParenExpr, CXXThisExpr, MemberExpr, OverloadExpr,
                            CXXDependentScopeMemberExpr>(E));
  forEachPart(Tokens, S,
              [&](const Stmt &Part) { Found = Found || mayThrowAtItsEnd(Tokens, Part); });
  return Found;
}

void Spiller::await(const Expr &E) {
  const Expr &Awaited = *operandOf(E);
  const TokenRange Range = tokens(E), Operand{Range.First + 1, Range.Last};
  C.Suspensions.erase(Range.First);
  if (needsExplicitOperator(E))
    C.Changes.undo(Operand); // it was called in case the await stayed as written
  expose(Awaited, true);
  if (needsExplicitOperator(E)) {
    if (Awaited.isPRValue())
      store(Awaited);
    C.Changes.replace(Operand, C.text("operator co_await(%0)", take(Operand)));
  }
  const Text Type = typeOf(Operand);
  Steps::Await What{Type, take(Operand), Range.First};
  What.FromHere = awaiterDefaults(Awaited.getType()) != Defaults::None;
  What.EndsQuietly = !mayThrowAtItsEnd(Tokens, withoutWrappers(Awaited));
  C.Changes.replace(Range, Out.await(What));
}

void Spiller::keepDependentItem(const Expr &Value, TokenRange Operand, bool MayLend) {
  aimAtItem(Value);
  expose(Value, true);
  const bool Scalar = !Value.isTypeDependent() && Value.getType()->isScalarType();
  // Only as a literal does it convert to a pointer.
  const bool Null = Scalar && Value.getType()->isIntegerType() && !Value.isValueDependent() &&
                    Value.isNullPointerConstant(C.Src.AST, Expr::NPC_NeverValueDependent);
  if (!Tokens.is(Operand.First, tok::l_brace) && !Value.hasPlaceholderType() &&
      (MayLend || (mayBeTemporary(Value) && !Scalar))) {
    const Text Type = term(Null ? Term::YieldedZero : Term::Yielded, typeOf(Operand));
    const Text Source = take(Operand);
    C.Assumed.Conversions.insert(Assumptions::key(Operand));
    C.Assumed.References.insert(Assumptions::key(Operand));
    const Slot Kept = Out.store({"item", Type}, [&](const Text &Name) {
      return MayLend ? copyInitializer(C, Name, Source, nullptr) : term(Term::Cell, Name, Source);
    });
    C.Changes.replace(Operand, Kept.From);
  } else if (const auto *List = dyn_cast<InitListExpr>(&Value);
             List && (C.F.Item.isNull() || C.F.Item->isReferenceType()) &&
             List->getNumInits() > 1) {
    const Text Source = take(Operand);
    C.Assumed.Conversions.insert(Assumptions::key(Operand));
    C.Changes.replace(Operand, Out.store({"item", term(Term::ItemValue)},
                                         [&](const Text &Name) { return Name + Source; })
                                   .From);
  }
}

void Spiller::yield(const CoyieldExpr &E) {
  const Expr &Value = *operandOf(E);
  const TokenRange Range = tokens(E), Operand{Range.First + 1, Range.Last};
  C.Suspensions.erase(Range.First);
  if (yieldsElements(E)) {
    const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&withoutWrappers(Value));
    expose(Temporary ? *Temporary->getSubExpr() : Value, true);
    const Text Type = typeOf(Operand);
    Out.yieldElements(Type, take(Operand), Range.First);
    return C.Changes.replace(Range, "(void)0");
  }
  const QualType Item = C.F.Item;
  const bool MayLend =
      Item.isNull() || Item->isReferenceType() ||
      (Item->isDependentType() && !Item->isPointerType() && runtimeType(Item).Name.empty() &&
       !isa<TemplateSpecializationType>(Item.getCanonicalType()));
  const auto *Top = dyn_cast<MaterializeTemporaryExpr>(&withoutWrappers(Value));

  if (E.isTypeDependent()) {
    keepDependentItem(Value, Operand, MayLend);
  } else if (!MayLend && (Item->isArithmeticType() || Item->isEnumeralType()) &&
             !Inside.has(Value, Contents::ObservableTemporary)) {
    expose(Value);
  } else if (Top) {
    expose(*Top->getSubExpr(), true);
    if (MayLend || (!Item.isTriviallyCopyableType(C.Src.AST) && !diesUnobserved(Item)))
      store(*Top->getSubExpr(), false, term(Term::ItemValue));
  } else {
    expose(Value, true);
    if (Item->isRValueReferenceType() && Value.isLValue()) // a copy is lent
      storeAs(term(Term::ItemValue), Value);
  }
  C.Assumed.Steps.insert(Assumptions::key(Range));
  const bool Kept = C.Assumed.Steps.count(Assumptions::key(Operand));
  Out.yield(take(Operand), Range.First);
  if (!Kept && MayLend)
    C.Assumed.Steps.erase(Assumptions::key(Operand));
  C.Changes.replace(Range, "(void)0");
}

} // namespace astream
