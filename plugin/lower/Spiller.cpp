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
  if (const auto *Cast = dyn_cast<CastExpr>(&Inner); Cast && Cast->getType()->isVoidType())
    return withoutDiscarding(*Cast->getSubExpr());
  return &Inner == &E ? E : withoutDiscarding(Inner);
}

bool isObjectValue(const Expr &E) {
  return !E.isTypeDependent() && E.isPRValue() &&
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
  if (const auto *Binary = dyn_cast<BinaryOperator>(&E))
    return Binary->isPtrMemOp();
  return isa<InitListExpr, ParenListExpr, DesignatedInitExpr, MemberExpr, UnresolvedMemberExpr,
             CXXDependentScopeMemberExpr, CXXPseudoDestructorExpr>(E);
}

const BinaryOperator *asComma(const Expr &E) {
  const auto *Binary = dyn_cast<BinaryOperator>(&E);
  return Binary && Binary->isCommaOp() ? Binary : nullptr;
}

} // namespace

bool Spiller::splits(const Expr &E, bool Deep) {
  return Inside.has(E, Contents::Suspension | Contents::ExtendedTemporary |
                           (Deep ? Contents::Temporary : 0U));
}

bool Spiller::splits(const Operand &Part, bool Deep) {
  return (Deep && Part.MayBeTemporary) || splits(*Part.E, Deep);
}

void Spiller::expose(const Expr &E, bool Deep) {
  if (!splits(E, Deep))
    return;
  const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&E);
  const bool Extended = Temporary && Temporary->getStorageDuration() == SD_Automatic;
  const auto *Binary = dyn_cast<BinaryOperator>(&E);
  const auto *List = dyn_cast<CXXStdInitializerListExpr>(&E);

  if (isAwait(E)) {
    await(E);
  } else if (const auto *Yield = dyn_cast<CoyieldExpr>(&E)) {
    yield(*Yield);
  } else if (Temporary && (Deep || Extended)) {
    expose(*Temporary->getSubExpr(), true);
    store(*Temporary->getSubExpr(), Extended);
  } else if (List && (Deep || Inside.has(E, Contents::ExtendedTemporary))) {
    storeArray(*List, nullptr);
  } else if (Binary && (Binary->isLogicalOp() || Binary->isCommaOp())) {
    exposeLogical(*Binary, Deep);
  } else if (const auto *Conditional = dyn_cast<ConditionalOperator>(&E)) {
    exposeConditional(*Conditional, Deep);
  } else if (const auto *Fold = dyn_cast<CXXFoldExpr>(&E)) {
    exposeFold(*Fold, /*Discarded=*/false);
  } else if (isa<BinaryConditionalOperator, ChooseExpr, GenericSelectionExpr>(E)) {
    C.Src.report(E.getExprLoc(), Diag::CannotCross) << "a temporary in this language extension";
  } else {
    exposeOperands(E, Deep || (isa<LambdaExpr>(E) && Inside.has(E, Contents::NativeAwait)));
  }
}

void Spiller::exposeOperands(const Expr &E, bool Deep) {
  const auto [List, Ordered] = partsOf(E);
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
  size_t ElementGuards = Out.guardCount();
  const bool Elements = isArrayList(Tokens, E);
  for (int I = 0; I <= Last && !isa<CXXDefaultArgExpr>(List[I].E); ++I) {
    const Operand &Part = List[I];
    const auto *Array = dyn_cast<CXXStdInitializerListExpr>(&withoutWrappers(*Part.E));
    if (isa<PackExpansionExpr>(Part.E) && suspends(*Part.E)) {
      const auto *Expansion = cast<PackExpansionExpr>(Part.E);
      if (I < Last && !isa<InitListExpr>(E))
        C.Src.report(Expansion->getEllipsisLoc(), Diag::CannotSuspendIn)
            << "a pack expansion that other arguments follow";
      exposeExpansion(*Expansion, E);
    } else if (Array && (Deep || I < Last)) {
      storeArray(*Array, &E);
    } else if (Part.MayBeTemporary && (Deep || I < Last)) {
      settle(Part, I < LastWriting);
    } else if (isObjectValue(*Part.E) && I >= LastSuspending && (I == Last || !Ordered) &&
               (I >= LastAwaiting || !isMovable(C.Src.Semantics, Part.E->getType()))) {
      expose(*Part.E, Deep); // a by-value argument is built in its place
    } else if (I < Last) {
      settle(Part, I < LastWriting);
    } else {
      // Another compiler may evaluate the later operands first, and so in the midst of the await.
      const bool Interleaves =
          !Ordered && !Part.Unconverted && I == LastSuspending &&
          llvm::any_of(llvm::drop_begin(List, I + 1),
                       [&](const Operand &Later) { return Later.E->HasSideEffects(C.Src.AST); });
      Interleaves ? settle(Part) : expose(*Part.E, Deep);
    }
    if (Elements && I < Last && LastStored == &withoutPureCasts(*Part.E) &&
        Out.guardCount() > ElementGuards)
      Out.moveLastGuardTo(ElementGuards++);
  }
  if (Last >= 0 && isa<CXXDefaultArgExpr>(List[Last].E))
    storeDefaults(E, ArrayRef(List).take_front(Last + 1));
}

/// Evaluates an operand now, so that nothing that happens later can change it. `Disturbed` says
/// that a variable may be written before the parent gets it.
void Spiller::settle(const Operand &Part, bool Disturbed) {
  const Expr &E = withoutPureCasts(*Part.E);
  if (Disturbed && readEarly(Part, E))
    return;
  if (isa<MaterializeTemporaryExpr, CXXStdInitializerListExpr>(E)) {
    expose(E, true);
  } else if (isa<PackExpansionExpr>(E)) {
    if (Part.MayBeRead && isa<CallExpr>(cast<PackExpansionExpr>(E).getPattern()) &&
        !Out.inExpansion())
      exposeExpansion(cast<PackExpansionExpr>(E), E);
  } else if (isStructural(E)) {
    Disturbed = Disturbed || Inside.has(E, Contents::Write);
    for (Operand Inner : partsOf(E).List) {
      if (isa<DesignatedInitExpr>(E))
        Inner = {Inner.E,          true,       Inner.MayBeTemporary, Part.MayBeRead,
                 Part.MayBeCopied, Part.Target};
      if (isa<PackExpansionExpr>(Inner.E) && suspends(*Inner.E))
        exposeExpansion(*cast<PackExpansionExpr>(Inner.E), E);
      else
        settle(Inner, Disturbed);
    }
  } else if (Part.MayBeTemporary || suspends(E) || !isStable(C.Src.AST, E)) {
    if (isObjectValue(E) && !Part.Unconverted && !isMovable(C.Src.Semantics, E.getType())) {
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
  if (const BinaryOperator *Comma = asComma(E)) {
    C.Assumed.Operators.insert(Tokens.indexOf(Comma->getOperatorLoc()));
    evaluate(*Comma->getLHS());
    evaluate(*Comma->getRHS());
  } else if (Fold && suspends(E) && Fold->getOperator() == BO_Comma) {
    exposeFold(*Fold, /*Discarded=*/true);
  } else {
    expose(E, true);
    if (E.isTypeDependent() && mayBeTemporary(E)) {
      const Text Type = typeOf(tokens(E)), Value = take(tokens(E));
      Out.store({"unused", C.text("$::discarded_value<%0>", Type)}, [&](const Text &Name) {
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
  if (isa<CoyieldExpr>(E) || (Fold && suspends(E) && Fold->getOperator() == BO_Comma)) {
    evaluate(Whole);
    return false;
  }
  const BinaryOperator *Comma = asComma(E);
  if (!Comma || !suspends(*Comma->getRHS())) {
    expose(Whole);
    return true;
  }
  C.Assumed.Operators.insert(Tokens.indexOf(Comma->getOperatorLoc()));
  evaluate(*Comma->getLHS());
  return discard(*Comma->getRHS());
}

Text Spiller::test(const Expr &Condition, bool Extended) {
  expose(Condition, true);
  if (Condition.isTypeDependent() && mayBeTemporary(Condition))
    store(Condition);
  const Text Flag = Out.flag(take(tokens(Condition)), Extended);
  C.Changes.replace(tokens(Condition), Flag);
  return Flag;
}

void Spiller::exposeLogical(const BinaryOperator &E, bool Deep) {
  const Expr &Left = *E.getLHS(), &Right = *E.getRHS();
  if (!splits(Right, Deep) && !(Deep && E.isCommaOp()))
    return expose(Left, Deep);
  C.Assumed.Operators.insert(Tokens.indexOf(E.getOperatorLoc()));
  if (E.isCommaOp()) {
    evaluate(Left);
    return expose(Right, Deep);
  }
  const Text Flag = test(Left);
  Out.when(E.getOpcode() == BO_LAnd ? Flag : "!" + Flag, [&] { expose(Right, Deep); });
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

void Spiller::await(const Expr &E) {
  const Expr &Awaited = *operandOf(E);
  const TokenRange Range = tokens(E), Operand{Range.First + 1, Range.Last};
  C.Awaits.erase(Range.First);
  if (needsExplicitOperator(E))
    C.Changes.undo(Operand); // it was called in case the await stayed as written
  expose(Awaited, true);
  if (needsExplicitOperator(E)) {
    if (Awaited.isPRValue())
      store(Awaited);
    C.Changes.replace(Operand, C.text("operator co_await(%0)", take(Operand)));
  }
  const Text Type = typeOf(Operand);
  C.Changes.replace(Range, Out.await(Type, take(Operand), Range.First, Suspension::Kind::Await));
}

void Spiller::yield(const CoyieldExpr &E) {
  const Expr &Value = *operandOf(E);
  const TokenRange Range = tokens(E), Operand{Range.First + 1, Range.Last};
  const QualType Item = C.F.Item;
  const bool MayLend =
      Item.isNull() || Item->isReferenceType() ||
      (Item->isDependentType() && !Item->isPointerType() && runtimeType(Item).Name.empty() &&
       !isa<TemplateSpecializationType>(Item.getCanonicalType()));
  const auto *Top = dyn_cast<MaterializeTemporaryExpr>(&withoutWrappers(Value));

  if (E.isTypeDependent()) {
    const llvm::SaveAndRestore Brief(Out.BeforeYield, !C.Facts.suspendsIn(Operand));
    aimAtItem(Value);
    expose(Value, true);
    const bool Scalar = !Value.isTypeDependent() && Value.getType()->isScalarType();
    // Only as a literal does it convert to a pointer.
    const bool Null = Scalar && Value.getType()->isIntegerType() && !Value.isValueDependent() &&
                      Value.isNullPointerConstant(C.Src.AST, Expr::NPC_NeverValueDependent);
    if (!Tokens.is(Operand.First, tok::l_brace) && !Value.hasPlaceholderType() &&
        (MayLend || (mayBeTemporary(Value) && !Scalar))) {
      const Text Type = C.text(Null ? "$::yielded_zero<$::item<$result>, %0>"
                                    : "$::yielded<$::item<$result>, %0>",
                               typeOf(Operand));
      const Text Source = take(Operand);
      C.Assumed.Conversions.insert(Assumptions::key(Operand));
      C.Assumed.References.insert(Assumptions::key(Operand));
      const Temporary Kept =
          Out.store({"item", Type, false, false, /*IsItem=*/true}, [&](const Text &Name) {
            return MayLend ? copyInitializer(C, Name, Source, nullptr)
                           : C.text("$::cell<%0>{%1}", Name, Source);
          });
      C.Changes.replace(Operand, Kept.From);
    }
  } else if (!MayLend && (Item->isArithmeticType() || Item->isEnumeralType()) &&
             !Inside.has(Value, Contents::ObservableTemporary)) {
    expose(Value);
  } else if (Top) {
    expose(*Top->getSubExpr(), true);
    if (MayLend || !Item.isTriviallyCopyableType(C.Src.AST))
      store(*Top->getSubExpr(), false, C.text("$::bare<$::item<$result>>"));
  } else {
    expose(Value, true);
  }
  C.Assumed.Steps.insert(Assumptions::key(Range));
  const bool Kept = C.Assumed.Steps.count(Assumptions::key(Operand));
  Out.yield(take(Operand), Range.First);
  if (!Kept && MayLend)
    C.Assumed.Steps.erase(Assumptions::key(Operand));
  C.Changes.replace(Range, "(void)0");
}

} // namespace astream
