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

void Spiller::spread(const Text &Each, const Expr &Pattern, const Expr &Whole) {
  Unspread.push_back({&Whole, &Pattern, Each});
  spreadPacks(Whole);
}

/// Has `Parent` evaluated in a lambda that gets every kept value as a pack. For several packs the
/// lambdas are nested, so that the innermost sees them all.
void Spiller::spreadPacks(const Expr &Parent) {
  SmallVector<std::pair<Text, std::string>, 2> Packs; // what keeps each, and its name in the lambda
  for (; !Unspread.empty() && Unspread.back().Parent == &Parent; Unspread.pop_back()) {
    Packs.emplace_back(Unspread.back().Each, C.fresh("each"));
    C.Changes.replace(tokens(*Unspread.back().Pattern),
                      C.text("static_cast<decltype(%0)>(%0)", Packs.back().second));
  }
  if (Packs.empty())
    return;
  const ListType Type = ListTypes.lookup(&Parent); // of a variable, for its parentheses
  Text Lambda, Value = Type ? Type() : "";
  Value += take(tokens(Parent));
  for (const auto &[Each, Values] : Packs) {
    const std::string Name = C.fresh("use");
    Lambda = C.text("auto %0 = [&](auto&&... %1) -> decltype(auto) { %2return %3; }; ", Name,
                    Values, Lambda, Value);
    Value = term(Term::Spread, Each, Name);
  }
  C.bind(Lambda);
  C.Changes.replace(tokens(Parent), Type ? "(" + Value + ")" : Value);
}

/// The pattern stays in its place, and only the elements that are taken by value are kept.
void Spiller::keepVariables(Probe &Ask, const Expr &Pattern) {
  const Text Source = C.render(tokens(Pattern)), Type = Ask.keeping(typeOf(tokens(Pattern)));
  const Slot Kept = Out.store({"values", term(Term::KeptPackType, Type)},
                              [&](const Text &Name) { return term(Term::KeepPack, Name, Source); });
  C.Changes.replace(tokens(Pattern), term(Term::FromKeptPack, Kept.In, Type, Source));
}

void Spiller::keepPack(const Operand &Part, const PackExpansionExpr &Expansion) {
  const Expr &Pattern = *Expansion.getPattern(), *Parent = Parents.lookup(&Expansion);
  assume(Pattern, EarlyOperand::Treatment::Left);
  if (isConstant(C.Src.AST, *Pattern.IgnoreParens()))
    return;
  if (isa<ParenListExpr>(Parent) && Parents.lookup(Parent))
    Parent = Parents.lookup(Parent); // `new T(...)`
  const bool Named = !isComputedPack(Expansion);
  const ListType Type = ListTypes.lookup(Parent);
  if (isa<InitListExpr>(Pattern) || isa<LambdaExpr>(Parent) || Out.inExpansion() ||
      (!Named && isa<ParenListExpr>(Parent) && (!Type || Type().empty()))) {
    if (!Named && (suspends(Pattern) || Inside.has(Pattern, Contents::Write)))
      C.Src.report(Expansion.getEllipsisLoc(), Diag::CannotSuspendIn) << "this pack expansion";
    return;
  }

  std::optional<Probe> Ask = Part.Role == Operand::Use::Copied ? std::nullopt : probeFor(Part);
  if (Named && Ask) {
    keepVariables(*Ask, Pattern);
  } else if (!Named || Part.Role == Operand::Use::Copied) {
    // The pattern is about to be taken apart, so the probe reads it first.
    const Text Kept = Ask ? Ask->keeping(typeOf(tokens(Pattern))) : "";
    Slot Each;
    forEachElement(Pattern, "", [&] {
      expose(Pattern, true);
      const bool Copied = Part.Role == Operand::Use::Copied;
      const Text Type = typeOf(tokens(Pattern));
      Each = storeAs(Copied ? term(Term::Decayed, Type) : Type, Pattern);
      if (Ask)
        Each = keepConverted(Kept, Pattern);
    });
    if (isa<InitListExpr>(Parent))
      C.Changes.replace(tokens(Pattern), term(Term::NextOfEach, Each.Name, Each.Type));
    else
      Unspread.push_back({Parent, &Pattern, Each.Name});
  }
  if (Ask)
    assume(Pattern, EarlyOperand::Treatment::Probed, Ask->Site);
}

/// Each application of the operator comes before the next element's suspension.
void Spiller::exposeLeftFold(const CXXFoldExpr &Fold) {
  const Expr &Pattern = *Fold.getPattern();
  Text Left = term(Term::NoOperand);
  if (const Expr *First = Fold.getInit()) {
    const Operand Part{First, Operand::Use::Left};
    Surroundings Around;
    Around.Parents = {&Fold};
    Around.Rest =
        C.text(" %0 %1", BinaryOperator::getOpcodeStr(Fold.getOperator()),
               term(Term::NeverMade, term(Term::First, typeOf(tokens(Pattern)) + "..., int")));
    Probe Ask(C, Part, tokens(*First), std::move(Around));
    keepAsAsked(Ask, *First->IgnoreParens());
    Left = C.render(tokens(*First));
  }
  const std::string Apply =
      C.closure("apply", C.text("[](auto&& $left, auto&& $right) -> decltype(auto) { "
                                "return (static_cast<decltype($left)>($left) %0 "
                                "static_cast<decltype($right)>($right)); }",
                                BinaryOperator::getOpcodeStr(Fold.getOperator())));
  Text Result;
  forEachElement(Pattern, "", [&] {
    expose(Pattern, true);
    const Text Each = storeAs(typeOf(tokens(Pattern)), Pattern).Name;
    const Text Partial = Out.storeShared("partial", term(Term::FoldType, Apply, Left, Each)).In;
    Out.code(term(Term::AdvanceFold, Partial, Apply, Left, Each, Out.expansionCleanup()));
    Result = term(Term::FoldResult, Partial, Apply, Left, Each);
  });
  take(tokens(Fold));
  C.Assumed.Folds.insert(Assumptions::key(tokens(Fold)));
  C.Changes.replace(tokens(Fold), Result);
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
  if (BinaryOperator::isAssignmentOp(Operator) || BinaryOperator::isPtrMemOp(Operator)) {
    C.Src.report(Fold.getEllipsisLoc(), Diag::CannotSuspendIn) << "a fold over this operator";
    return;
  }
  if (Fold.isLeftFold())
    return exposeLeftFold(Fold);

  // A right fold evaluates all its operands first.
  Slot Each;
  assume(Pattern, EarlyOperand::Treatment::ReadScalar);
  forEachElement(Pattern, "", [&] {
    expose(Pattern, true);
    Each = storeAs(term(Term::ScalarOrSame, typeOf(tokens(Pattern))), Pattern);
  });
  if (After)
    expose(*After, true);
  C.Assumed.Folds.insert(Assumptions::key(Range));
  spread(Each.Name, Pattern, Fold);
}

} // namespace astream
