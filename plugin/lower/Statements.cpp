#include "lower/Statements.h"

#include "lower/Declarations.h"
#include "lower/Handlers.h"
#include "lower/Jumps.h"
#include "lower/Loops.h"
#include "lower/Spiller.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace astream {
namespace {

/// Under any labels and attributes.
const DeclStmt *declarationIn(const Stmt &S) {
  const Stmt *Inner = &withoutAttributes(S);
  while (const Stmt *Next = labelled(*Inner))
    Inner = &withoutAttributes(*Next);
  return dyn_cast<DeclStmt>(Inner);
}

bool needsLowering(const Context &C, const Stmt &S, TokenRange Range) {
  const DeclStmt *Declaration = declarationIn(S);
  return !C.Facts.canCopy(Range) || (Declaration && !isPlainDeclaration(C, *Declaration));
}

void keepComments(Context &C, unsigned Before) {
  if (Text Gap = C.Changes.gapBefore(Before); !Gap.empty())
    C.add(Item(Item::Kind::Comment, std::move(Gap)));
}

/// Adds the labels that stand on a statement, and returns what is under them.
const Stmt &lowerLabels(Context &C, const Stmt &S) {
  const Stmt &Plain = withoutAttributes(S);
  const Stmt *Inner = labelled(Plain);
  if (!Inner)
    return Plain;
  C.Here = C.Tokens.indexOf(Plain.getBeginLoc());
  const auto *Case = dyn_cast<SwitchCase>(&Plain);
  const unsigned Colon = Case ? C.Tokens.indexOf(Case->getColonLoc()) : C.Here + 1;
  C.exposed(C.render({C.Here, Colon}) + ";");
  keepComments(C, Colon + 1);
  return lowerLabels(C, *Inner);
}

/// Jumps in statement expressions, which may stand in any head or initializer.
void rewriteJumpsInExpressions(Context &C, const Stmt &S) {
  const auto *For = dyn_cast<ForStmt>(&S);
  forEachPart(C.Tokens, S, [&](const Stmt &Part) {
    if (isa<Expr>(Part) &&
        (isa<Expr, DeclStmt, CoreturnStmt>(S) || (For && &Part == For->getCond()) ||
         !C.Tokens.is(expressionTokens(C.Tokens, cast<Expr>(Part)).Last + 1, tok::semi)))
      rewriteJumps(C, Part);
  });
}

void lowerReturn(Context &C, const CoreturnStmt &Return) {
  C.block("", [&] {
    Spiller Spill(C);
    Spill.aimAtItem(*operandOf(Return));
    Spill.expose(*operandOf(Return));
    Spill.Out.finish(returnStatement(C, Return));
  });
}

void lowerIf(Context &C, const IfStmt &First) {
  const Item::Kind Kind = First.isConstexpr() ? Item::Kind::Sealed : Item::Kind::Block;
  auto HeadOf = [&](const IfStmt &If) {
    return TokenRange{C.Tokens.indexOf(If.getIfLoc()), C.Tokens.indexOf(If.getRParenLoc())};
  };
  auto IsPlain = [&](const IfStmt &If) {
    const llvm::SaveAndRestore Constant(C.Handling, If.isConstexpr() ? std::string() : C.Handling);
    return isPlainHead(C, HeadOf(If), {If.getInit(), If.getConditionVariableDeclStmt()});
  };
  auto Branches = [&](const Text &Head) {
    const size_t Places = C.Result.Places.size();
    C.block(Head, [&] { lowerContents(C, *First.getThen()); }, Kind);
    // A chain of else-ifs stays flat, so that its length is no depth.
    const Stmt *Else = First.getElse();
    for (const IfStmt *Next; (Next = dyn_cast_or_null<IfStmt>(Else)) && !First.isConstexpr() &&
                             !Next->isConstexpr() && !Next->isConsteval() && IsPlain(*Next);
         Else = Next->getElse()) {
      C.Here = HeadOf(*Next).First;
      rewriteJumpsInExpressions(C, *Next);
      C.block("else " + C.render(HeadOf(*Next)), [&] {
         lowerContents(C, *Next->getThen());
       }).Continues = true;
    }
    if (Else) {
      C.Here = statementTokens(C.Tokens, *Else).First - 1;
      C.block("else", [&] { lowerContents(C, *Else); }, Kind).Continues = true;
    }
    C.Result.MayDiscardPlaces |=
        First.isConstexpr() && C.F.Decl->isTemplated() && C.Result.Places.size() > Places;
  };

  if (IsPlain(First))
    return Branches(C.render(HeadOf(First)));
  C.block("", [&] {
    withInit(C, First.getInit(), [&] {
      if (First.isConstexpr() && !First.getConditionVariableDeclStmt())
        return Branches(
            C.text("if constexpr (%0)", C.render(expressionTokens(C.Tokens, *First.getCond()))));
      withCondition(C, First.getConditionVariableDeclStmt(), *First.getCond(),
                    [&](const Text &Test) {
                      Branches(C.text(First.isConstexpr() ? "if constexpr (%0)" : "if (%0)", Test));
                    });
    });
  });
}

/// Keeps a switch's condition, whose temporaries must end before a case is entered.
Text keepSwitchValue(Context &C, const Expr &Condition) {
  Spiller Spill(C);
  Spill.expose(Condition, /*Deep=*/Spill.capturesFromTemporary(Condition));
  const TokenRange Range = expressionTokens(C.Tokens, Condition);
  Spill.nameLambdas(Range);
  const QualType Type = writtenPart(Condition).getType();
  auto Converted = [&](const Text &Written) {
    return Type->isDependentType() || Type->isRecordType() ? term(Term::SwitchValue, Written)
                                                           : "(" + Written + ")";
  };
  const Text Value = Converted(C.render(Range));
  const Slot Kept =
      C.hoist("choice", term(Term::Bare, C.text("decltype(%0)", Converted(C.unevaluated(Range)))),
              "a switch's value");
  C.block("", [&] { Spill.Out.finish(C.text("::new (%0) %1(%2);", Kept.At, Kept.Type, Value)); });
  return Kept.In;
}

void lowerSwitch(Context &C, const SwitchStmt &Switch) {
  auto Cases = [&](const Text &Head) {
    C.Scopes.emplace_back(JumpScope::Kind::Switch);
    C.block(Head, [&] { lowerContents(C, *Switch.getBody()); });
    C.Scopes.pop_back();
  };
  auto On = [&](const Text &Value) { Cases(C.text("switch (%0)", Value)); };
  const DeclStmt *Variable = Switch.getConditionVariableDeclStmt();
  const TokenRange Head{C.Here, C.Tokens.indexOf(Switch.getRParenLoc())};
  if (isPlainHead(C, Head, {Switch.getInit(), Variable}))
    return Cases(C.render(Head));
  C.block("", [&] {
    withInit(C, Switch.getInit(), [&] {
      if (!Variable && C.needsStep(expressionTokens(C.Tokens, *Switch.getCond())))
        On(keepSwitchValue(C, *Switch.getCond()));
      else
        withCondition(C, Variable, *Switch.getCond(), On);
    });
  });
}

/// For a statement with no label that cannot be copied.
void lowerByKind(Context &C, const Stmt &S) {
  C.Here = isa<Expr>(S) ? expressionTokens(C.Tokens, cast<Expr>(S)).First
                        : C.Tokens.indexOf(S.getBeginLoc());
  rewriteJumpsInExpressions(C, S);
  if (const auto *E = dyn_cast<Expr>(&S))
    lowerEffects(C, *E);
  else if (isa<CompoundStmt>(S))
    C.block("", [&] { lowerContents(C, S); });
  else if (const auto *Declaration = dyn_cast<DeclStmt>(&S))
    lowerDeclaration(C, *Declaration, [] {});
  else if (const auto *Return = dyn_cast<CoreturnStmt>(&S))
    lowerReturn(C, *Return);
  else if (const auto *If = dyn_cast<IfStmt>(&S); If && !If->isConsteval())
    lowerIf(C, *If);
  else if (const auto *Switch = dyn_cast<SwitchStmt>(&S))
    lowerSwitch(C, *Switch);
  else if (isa<WhileStmt, DoStmt, ForStmt, CXXForRangeStmt>(S))
    lowerLoop(C, S);
  else if (const auto *Try = dyn_cast<CXXTryStmt>(&S))
    lowerTry(C, *Try);
  else
    C.Src.report(C.Here, Diag::CannotSuspendIn) << "this kind of statement";
}

void copyStatement(Context &C, const Stmt &S, TokenRange Range) {
  // Inside a guarded block, [[fallthrough]] would no longer come last before its case.
  if (isa<AttributedStmt>(S) && isa<NullStmt>(withoutAttributes(S)) &&
      (!C.Facts.Cleanups.empty() || !C.Handling.empty()))
    return;
  if (labelled(withoutAttributes(S)) && !C.Handling.empty()) {
    if (const Stmt &Inner = lowerLabels(C, S); !isa<NullStmt>(Inner))
      copyStatement(C, Inner, statementTokens(C.Tokens, Inner));
    return;
  }
  rewriteJumps(C, S);
  const bool BareLabel = labelled(S) && C.Tokens.is(Range.Last, tok::colon);
  Item Copy(Item::Kind::Code, C.Changes.copyStatement(Range) + (BareLabel ? ";" : ""));
  Copy.Declares = declarationIn(S);
  C.add(std::move(Copy));
}

struct BlockEnd {
  unsigned Brace;
  const Expr *Value;
  GiveValue Give;
};

/// `First` is the token after the previous statement.
void lowerList(Context &C, ArrayRef<const Stmt *> List, unsigned First, const BlockEnd &End) {
  const unsigned Close = End.Brace;
  for (; !List.empty(); List = List.drop_front()) {
    const TokenRange Range{First, statementTokens(C.Tokens, *List.front()).Last};
    if (Range.empty()) // the pre-pass put it there
      continue;
    First = Range.Last + 1;
    keepComments(C, Range.First);
    if (End.Value && isa<ValueStmt>(List.front()) &&
        cast<ValueStmt>(List.front())->getExprStmt() == End.Value) {
      lowerLabels(C, *List.front());
      C.Here = expressionTokens(C.Tokens, *End.Value).First;
      End.Give(*End.Value);
      continue;
    }
    if (!needsLowering(C, *List.front(), Range)) {
      copyStatement(C, *List.front(), Range);
      continue;
    }

    const Stmt &S = lowerLabels(C, *List.front());
    const TokenRange Own = C.Tokens.rangeOf(S.getSourceRange());
    const auto *Declaration = dyn_cast<DeclStmt>(&S);
    auto Rest = [&] { lowerList(C, List.drop_front(), First, End); };
    C.Here = Own.First;
    if (isa<CompoundStmt>(S) && C.Src.Marked.deferBefore(Own.First))
      return withDefer(C, Own, Close, [&] { lowerContents(C, S); }, Rest);
    if (Declaration && holdsAwaitUsing(C, *Declaration)) {
      rewriteJumpsInExpressions(C, S);
      return lowerDeclaration(C, *Declaration, Rest);
    }
    lowerByKind(C, S);
  }
  keepComments(C, Close);
  C.Here = Close;
}

} // namespace

void lowerStatement(Context &C, const Stmt &S) {
  const TokenRange Range = statementTokens(C.Tokens, S);
  if (needsLowering(C, S, Range))
    lowerByKind(C, lowerLabels(C, S));
  else
    copyStatement(C, S, Range);
}

void lowerContents(Context &C, const Stmt &S) {
  const auto *Block = dyn_cast<CompoundStmt>(&withoutAttributes(S));
  if (!Block) {
    if (Text Gap = C.Changes.commentsBefore(statementTokens(C.Tokens, S).First); !Gap.empty())
      C.add(Item(Item::Kind::Comment, std::move(Gap)));
    return lowerStatement(C, S);
  }
  lowerBlock(C, *Block, nullptr, nullptr);
}

void lowerBlock(Context &C, const CompoundStmt &Block, const Expr *Value, GiveValue Give) {
  const TokenRange Braces = C.Tokens.rangeOf(Block.getSourceRange());
  lowerList(C, {Block.body_begin(), Block.body_end()}, Braces.First + 1,
            {Braces.Last, Value, Give});
}

void lowerEffects(Context &C, const Expr &E) {
  const TokenRange Range = expressionTokens(C.Tokens, E);
  if (!C.Facts.suspendsIn(Range)) {
    rewriteJumps(C, E);
    return C.code(C.render(Range) + ";");
  }
  C.block("", [&] {
    Spiller Spill(C);
    if (Spill.discard(E))
      Spill.Out.finish(C.text("static_cast<void>(%0);", C.render(Range)));
    else
      Spill.Out.emit();
  });
}

bool isPlainHead(const Context &C, TokenRange Head,
                 std::initializer_list<const Stmt *> Declarations) {
  return !C.needsStep(Head) && llvm::all_of(Declarations, [&](const Stmt *S) {
    return !isa_and_nonnull<DeclStmt>(S) || isPlainDeclaration(C, *cast<DeclStmt>(S));
  });
}

void withInit(Context &C, const Stmt *Init, Fill Rest) {
  if (const auto *Declaration = dyn_cast_or_null<DeclStmt>(Init)) {
    rewriteJumpsInExpressions(C, *Init);
    return lowerDeclaration(C, *Declaration, Rest);
  }
  if (Init)
    lowerStatement(C, *Init);
  Rest();
}

void withCondition(Context &C, const DeclStmt *Variable, const Expr &Condition,
                   llvm::function_ref<void(const Text &)> Use) {
  if (Variable) {
    const auto &Declared = *cast<VarDecl>(Variable->getSingleDecl());
    if (isa<DecompositionDecl>(Declared))
      C.Src.report(Declared.getLocation(), Diag::CannotCross)
          << "a structured binding in a condition";
    return withInit(C, Variable, [&] { Use(Declared.getName().str()); });
  }
  const TokenRange Range = expressionTokens(C.Tokens, Condition);
  if (!C.needsStep(Range))
    return Use(C.render(Range));
  C.Here = Range.First;
  C.Result.UsesTest = true;
  C.block("", [&] {
    Spiller Spill(C);
    Spill.expose(Condition);
    Spill.Out.finish(C.text("%0 = static_cast<bool>(%1);", term(Term::Test), C.render(Range)));
  });
  Use(term(Term::Test));
}

void lowerBody(Context &C) {
  const auto *Block = dyn_cast<CompoundStmt>(C.F.Body);
  const bool Returns = Block && !Block->body_empty() && isa<CoreturnStmt>(Block->body_back());
  // Falling off a task that owes a result throws, and only once the locals are gone.
  const bool Throws = C.F.isTask() && !Returns && (C.F.Item.isNull() || !C.F.Item->isVoidType());
  C.block("", [&] {
    lowerContents(C, *C.F.Body);
    if (!Throws && (!Returns || !C.Facts.Cleanups.empty()))
      C.code(term(Term::FallOff));
  });
  if (Throws)
    C.code(term(Term::FallOff));
  C.Changes.settleFunction(C.F.BodyTokens, C.RewritesJumps);
}

} // namespace astream
