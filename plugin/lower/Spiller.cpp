#include "lower/Spiller.h"

#include "analysis/Types.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace astream {
namespace {

/// Without the conversions that give the same result whenever they are applied.
const Expr &withoutPureCasts(const Expr &E) {
  if (isa<ParenExpr>(E) && isCommaExpression(*E.IgnoreParens())) // its text needs the parentheses
    return cast<ParenExpr>(E);
  const Expr &Inner = withoutWrappers(isa<ParenExpr>(E) ? *cast<ParenExpr>(E).getSubExpr() : E);
  if (const auto *Cast = dyn_cast<ImplicitCastExpr>(&Inner))
    if (!llvm::is_contained({CK_LValueToRValue, CK_UserDefinedConversion, CK_ConstructorConversion},
                            Cast->getCastKind()))
      return withoutPureCasts(*Cast->getSubExpr());
  return &Inner == &E ? E : withoutPureCasts(Inner);
}

const Expr &withoutDiscarding(const Expr &E) {
  const Expr &Inner = withoutWrappers(*E.IgnoreParens());
  if (const Expr *Unused = discardedBy(Inner))
    return withoutDiscarding(*Unused);
  return &Inner == &E ? E : withoutDiscarding(Inner);
}

bool isObjectValue(const Expr &E) {
  return !E.isTypeDependent() && E.isPRValue() && !isa<ParenListExpr>(E) &&
         (E.getType()->isRecordType() || E.getType()->isArrayType());
}

/// In a template, where that is not known, a guess from the tokens before it.
bool isArrayList(const TokenTable &Tokens, const Expr &E) {
  if (!isa<InitListExpr>(E) || !E.getType()->isVoidType())
    return isa<InitListExpr>(E) && E.getType()->isArrayType();
  const unsigned Before = Tokens.indexOf(E.getBeginLoc()) - 1;
  return Tokens.is(Before, tok::l_paren) ||
         Tokens.is(Before - Tokens.is(Before, tok::equal), tok::r_square);
}

/// Whether it is settled once its operands are.
bool isStructural(const Expr &E) {
  if (const std::optional<BinaryParts> Binary = builtInOperator(E))
    return BinaryOperator::isPtrMemOp(Binary->Operator);
  return isa<InitListExpr, ParenListExpr, DesignatedInitExpr, MemberExpr, UnresolvedMemberExpr,
             CXXDependentScopeMemberExpr, CXXPseudoDestructorExpr>(E);
}

std::optional<BinaryParts> asComma(const Expr &E) {
  const std::optional<BinaryParts> Binary = builtInOperator(E);
  return Binary && Binary->Operator == BO_Comma ? Binary : std::nullopt;
}

} // namespace

bool Spiller::splits(const Expr &E, bool Deep) {
  return Inside.has(E, Contents::Suspension | Contents::ExtendedTemporary |
                           (Deep ? Contents::Temporary : 0U));
}

bool Spiller::splits(const Operand &Part, bool Deep) {
  return (Deep && Part.MayBeTemporary) || splits(*Part.E, Deep);
}

const StmtExpr *Spiller::asStatements(const Expr &E) {
  const auto *Block =
      dyn_cast<StmtExpr>(withoutWrappers(*withoutWrappers(E).IgnoreParens()).IgnoreParens());
  return Block && Inside.has(*Block, Contents::Statements) ? Block : nullptr;
}

void Spiller::expose(const Expr &E, bool Deep) {
  if (!splits(E, Deep))
    return;
  Out.AmongLocals |= Inside.has(E, Contents::Statements);
  const llvm::SaveAndRestore Order(Ordered, true);
  const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&E);
  const bool Extended = Temporary && Temporary->getStorageDuration() == SD_Automatic;
  const std::optional<BinaryParts> Binary = builtInOperator(E);
  const StmtExpr *Materialized = Temporary ? asStatements(*Temporary->getSubExpr()) : nullptr;
  const auto *List = dyn_cast<CXXStdInitializerListExpr>(&E);

  if (isAwait(E)) {
    await(E);
  } else if (const auto *Yield = dyn_cast<CoyieldExpr>(&E)) {
    yield(*Yield);
  } else if (const auto *Block = dyn_cast<StmtExpr>(&E)) {
    exposeStatements(*Block, /*AsValue=*/true);
  } else if (Deep && discardedBy(E)) {
    evaluate(E);
  } else if (Materialized && !Extended) {
    exposeStatements(*Materialized, /*AsValue=*/false);
  } else if (Temporary && (Deep || Extended)) {
    expose(*Temporary->getSubExpr(), true);
    store(*Temporary->getSubExpr(), Extended);
  } else if (List && (Deep || Inside.has(E, Contents::ExtendedTemporary))) {
    storeArray(*List, nullptr);
  } else if (Binary &&
             (BinaryOperator::isLogicalOp(Binary->Operator) || Binary->Operator == BO_Comma)) {
    exposeLogical(*Binary, Deep);
  } else if (const auto *Conditional = dyn_cast<ConditionalOperator>(&E)) {
    exposeConditional(*Conditional, Deep);
  } else if (const auto *Fold = dyn_cast<CXXFoldExpr>(&E)) {
    exposeFold(*Fold, /*Discarded=*/false);
  } else if (const auto *Short = dyn_cast<BinaryConditionalOperator>(&E)) {
    exposeShortConditional(*Short, Deep);
  } else if (isa<ChooseExpr, GenericSelectionExpr>(E)) {
    C.Src.report(E.getExprLoc(), Diag::CannotCross) << "a temporary in this language extension";
  } else {
    exposeOperands(E, Deep || (isa<LambdaExpr>(E) && Inside.has(E, Contents::NativeAwait)));
  }
}

void Spiller::exposeOperands(const Expr &E, bool Deep) {
  const auto [List, Sequenced] = partsOf(E);
  // The rest of an expression that is spread moves into a lambda, which ends its temporaries.
  Deep |= !isa<InitListExpr>(E) && suspends(E) &&
          llvm::any_of(List, [&](const Operand &Part) { return isComputedPack(*Part.E); });
  int Last = -1, LastSuspending = -1, LastWriting = -1, LastAwaiting = -1;
  for (int I = 0; I < int(List.size()); ++I) {
    Last = splits(List[I], Deep) ? I : Last;
    LastSuspending = suspends(*List[I].E) ? I : LastSuspending;
  }

  for (int I = 0; I <= Last; ++I) {
    LastWriting = Inside.has(*List[I].E, Contents::Write) ? I : LastWriting;
    LastAwaiting = Inside.has(*List[I].E, Contents::NativeAwait) ? I : LastAwaiting;
  }

  // Clang destroys a half-built array after the temporaries of its elements, not among them.
  size_t ElementsEnd = Out.guardCount();
  const bool Elements = isArrayList(Tokens, E);
  for (int I = 0; I <= Last && !isa<CXXDefaultArgExpr>(List[I].E); ++I) {
    const Operand &Part = List[I];
    if (const auto *Lambda = dyn_cast<LambdaExpr>(&E); Lambda && I <= LastSuspending)
      storeCaptures(*Lambda, {I ? tokens(*List[I - 1].E).Last : 0, tokens(*Part.E).First});
    const auto *Array = dyn_cast<CXXStdInitializerListExpr>(&withoutWrappers(*Part.E));
    const auto *Pack = dyn_cast<PackExpansionExpr>(Part.E);
    // With no suspension in between, C++ lets a call read its arguments in any order.
    const bool Waits = I < std::max(LastSuspending, LastAwaiting);
    const bool Read = Part.Role == Operand::Use::Left || Part.LooksByValue || Sequenced;
    const bool Disturbed = I < LastWriting && (Waits || Read);
    const llvm::SaveAndRestore Order(Ordered, Waits || Sequenced);
    if (Pack && suspends(*Pack)) {
      Ordered = true;
      keepPack(Part, *Pack);
    } else if (Array && (Deep || I < Last)) {
      storeArray(*Array, &E);
    } else if (Part.MayBeTemporary && (Deep || I < Last)) {
      settle(Part, Disturbed);
    } else if (isObjectValue(*Part.E) && I >= LastSuspending && (I == Last || !Sequenced) &&
               (I >= LastAwaiting || !isMovable(C.Src.Semantics, Part.E->getType()))) {
      expose(*Part.E, Deep); // a by-value argument is built in its place
    } else if (I < Last) {
      settle(Part, Disturbed);
    } else {
      // Another compiler may evaluate the later operands first, and so in the midst of the await.
      const bool Interleaves =
          !Sequenced && !Part.unconverted() && I == LastSuspending &&
          llvm::any_of(llvm::drop_begin(List, I + 1),
                       [&](const Operand &Later) { return Later.E->HasSideEffects(C.Src.AST); });
      Interleaves ? settle(Part) : expose(*Part.E, Deep);
    }
    if (Elements && I < Last && LastStored == &withoutPureCasts(*Part.E) &&
        Out.guardCount() >= ElementsEnd + ElementGuards) {
      Out.moveLastGuardsTo(ElementGuards, ElementsEnd);
      ElementsEnd += ElementGuards;
    }
  }
  if (Last >= 0 && isa<CXXDefaultArgExpr>(List[Last].E))
    storeDefaults(E, ArrayRef(List).take_front(Last + 1));
  spreadPacks(E);
}

/// Evaluates an operand now, so that nothing that happens later can change it. `Disturbed` says
/// that a variable may be written before the parent gets it.
void Spiller::settle(const Operand &Part, bool Disturbed) {
  const Expr &E = withoutPureCasts(*Part.E);
  if (Part.unconverted() && ((Disturbed && keepEarly(Part, E)) || keepZero(Part, E)))
    return;
  if (isa<MaterializeTemporaryExpr, CXXStdInitializerListExpr>(E)) {
    expose(E, true);
  } else if (const auto *Pack = dyn_cast<PackExpansionExpr>(&E)) {
    if (suspends(E))
      keepPack(Part, *Pack);
  } else if (isStructural(E)) {
    Disturbed = Disturbed || (isList(E) && Inside.has(E, Contents::Write));
    for (const Operand &Inner : partsOf(E).List)
      settle(Inner, Disturbed);
  } else if (Part.MayBeTemporary || suspends(E) || !isStable(C.Src.AST, E)) {
    if (isObjectValue(E) && !Part.unconverted() && !isMovable(C.Src.Semantics, E.getType())) {
      C.Src.report(tokens(E).First, Diag::Immovable) << E.getType();
      if (auto Later = C.Facts.firstSuspension({tokens(E).Last, C.F.BodyTokens.Last}))
        C.Src.report(*Later, Diag::SuspensionHere);
      suggestRuntimeAsync(C.Src, C.F, C.Facts, tokens(E).First);
    }
    expose(E, true);
    store(E);
  }
}

/// Evaluates an expression now, for its effects.
void Spiller::evaluate(const Expr &Whole) {
  const Expr &E = withoutDiscarding(Whole);
  const auto *Fold = dyn_cast<CXXFoldExpr>(&E);
  Out.AmongLocals |= Inside.has(E, Contents::Statements);
  if (const std::optional<BinaryParts> Comma = asComma(E)) {
    C.Assumed.Operators.insert(Tokens.indexOf(Comma->Where));
    evaluate(*Comma->Left);
    evaluate(*Comma->Right);
  } else if (const StmtExpr *Block = asStatements(E)) {
    exposeStatements(*Block, /*AsValue=*/false);
  } else if (Fold && suspends(E) && Fold->getOperator() == BO_Comma) {
    exposeFold(*Fold, /*Discarded=*/true);
  } else {
    expose(E, true);
    if (E.isTypeDependent() && mayBeTemporary(E)) {
      const Text Type = typeOf(tokens(E)), Value = take(tokens(E));
      Out.store({"unused", term(Term::DiscardedType, Type)}, [&](const Text &Name) {
        return C.text("%0([&]() -> decltype(auto) { return (%1); })", Name, Value);
      });
    } else if (isObjectValue(E) && !hasTrivialDestructor(E.getType())) {
      store(E);
    } else if (!isa<CoyieldExpr>(E)) {
      Out.run(C.text("static_cast<void>(%0)", take(tokens(E))));
    }
  }
  C.Changes.replace(tokens(Whole), "(void)0");
}

bool Spiller::discard(const Expr &Whole) {
  const Expr &E = withoutDiscarding(Whole);
  const auto *Fold = dyn_cast<CXXFoldExpr>(&E);
  Out.AmongLocals |= Inside.has(E, Contents::Statements);
  if (isa<CoyieldExpr>(E) || asStatements(E) ||
      (Fold && suspends(E) && Fold->getOperator() == BO_Comma)) {
    evaluate(Whole);
    return false;
  }
  const std::optional<BinaryParts> Comma = asComma(E);
  if (!Comma || !suspends(*Comma->Right)) {
    expose(Whole);
    return true;
  }
  C.Assumed.Operators.insert(Tokens.indexOf(Comma->Where));
  evaluate(*Comma->Left);
  return discard(*Comma->Right);
}

Text Spiller::test(const Expr &Condition, bool Extended) {
  expose(Condition, true);
  if (Condition.isTypeDependent() && mayBeTemporary(Condition))
    store(Condition);
  const Text Flag = Out.flag(take(tokens(Condition)), Extended);
  C.Changes.replace(tokens(Condition), Flag);
  return Flag;
}

void Spiller::exposeLogical(const BinaryParts &E, bool Deep) {
  const Expr &Left = *E.Left, &Right = *E.Right;
  const bool Comma = E.Operator == BO_Comma;
  if (!splits(Right, Deep) && !(Deep && Comma))
    return expose(Left, Deep);
  if (!Comma && exposeDependentLogical(E, Deep))
    return;
  C.Assumed.Operators.insert(Tokens.indexOf(E.Where));
  if (Comma) {
    evaluate(Left);
    return expose(Right, Deep);
  }
  const Text Flag = test(Left);
  Out.when(E.Operator == BO_LAnd ? Flag : "!" + Flag, [&] { expose(Right, Deep); });
}

/// Lets each instantiation say whether the operator is overloaded, and so has no short circuit.
bool Spiller::exposeDependentLogical(const BinaryParts &E, bool Deep) {
  const Expr &Left = *E.Left, &Right = *E.Right;
  if ((!Left.isTypeDependent() && !Right.isTypeDependent()) || !suspends(Right) ||
      Out.inExpansion())
    return false;
  C.Assumed.LogicalOperators.insert(Tokens.indexOf(E.Where));
  expose(Left, true);
  if (mayBeTemporary(Left) && !Left.getType()->isScalarType())
    store(Left);
  const Text Operator =
      C.alias(C.fresh("operator"),
              term(E.Operator == BO_LAnd ? Term::LogicalAnd : Term::LogicalOr, typeOf(tokens(Left)),
                   C.text("decltype((%0))", C.unevaluated(tokens(Right)))));
  const Text Source = take(tokens(Left));
  const Slot Kept =
      Out.store({"left", term(Term::LeftOf, Operator), /*Trivial=*/true}, [&](const Text &Name) {
        return term(Term::Cell, Name, C.text("static_cast<%0>(%1)", Name, Source));
      });
  C.Changes.replace(tokens(Left), Kept.From);
  Out.when(term(Term::GoesOn, Operator, Kept.In), [&] { expose(Right, Deep); });
  return true;
}

/// GNU's `a ?: b`.
void Spiller::exposeShortConditional(const BinaryConditionalOperator &E, bool Deep) {
  const Expr &First = withoutPureCasts(*E.getCommon()), &Else = *E.getFalseExpr();
  if (Inside.has(E, Contents::ExtendedTemporary)) {
    C.Src.report(E.getExprLoc(), Diag::CannotCross) << "a temporary in this language extension";
    return;
  }
  if (!splits(Else, Deep))
    return expose(First, Deep);
  const auto *Object = dyn_cast<MaterializeTemporaryExpr>(&First);
  const Expr &Value = Object ? *Object->getSubExpr() : First;
  expose(Value, true);
  const Slot Kept = store(Value);
  const Text Flag = Out.flag(Kept.In);
  Out.when("!" + Flag, [&] { expose(Else, Deep); });
  C.Changes.replace(tokens(*E.getCommon()), Flag);
  C.Changes.insertBefore(Tokens.indexOf(E.getColonLoc()), Kept.From + " ");
}

void Spiller::exposeConditional(const ConditionalOperator &E, bool Deep) {
  const Expr &Then = *E.getTrueExpr(), &Else = *E.getFalseExpr();
  if (!splits(Then, Deep) && !splits(Else, Deep))
    return expose(*E.getCond(), Deep);
  const Text Flag = test(*E.getCond(), Inside.has(E, Contents::ExtendedTemporary));
  if (splits(Then, Deep))
    Out.when(Flag, [&] { expose(Then, Deep); });
  if (splits(Else, Deep))
    Out.when("!" + Flag, [&] { expose(Else, Deep); });
}

} // namespace astream
