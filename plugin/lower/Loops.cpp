#include "lower/Loops.h"

#include "analysis/Types.h"
#include "lower/Declarations.h"
#include "lower/Jumps.h"
#include "lower/Spiller.h"
#include "lower/Statements.h"
#include "lower/Variables.h"
#include "lower/Waits.h"

using namespace clang;

namespace astream {
namespace {

void loop(Context &C, const Text &Head, Fill Body) {
  C.Scopes.emplace_back(JumpScope::Kind::Loop);
  C.block(Head, Body);
  C.Scopes.pop_back();
}

void plainLoop(Context &C, const Text &Head, const Stmt &Body) {
  loop(C, Head, [&] { lowerContents(C, Body); });
}

/// The body, in a block that `continue` leaves for what follows it.
void bodyThen(Context &C, const Stmt &Body) {
  const unsigned Start = C.Here;
  const std::string Label = C.freshLabel("continue");
  C.RewritesJumps = true;
  C.Scopes.emplace_back(JumpScope::Kind::Loop).Label = Label;
  C.block("", [&] { lowerContents(C, Body); });
  C.Here = Start;
  if (!C.Scopes.back().Interrupted.empty())
    C.label(Label);
  C.Scopes.pop_back();
}

void whileTrue(Context &C, const DeclStmt *Variable, const Expr *Condition, Fill Rest) {
  if (!Condition)
    return Rest();
  withCondition(C, Variable, *Condition, [&](const Text &Test) {
    C.code(C.text("if (!static_cast<bool>(%0)) %1", Test, jump(C, {Jump::Kind::Break})));
    Rest();
  });
}

void lowerWhile(Context &C, const WhileStmt &While) {
  const TokenRange Head{C.Here, C.Tokens.indexOf(While.getRParenLoc())};
  if (isPlainHead(C, Head, {While.getConditionVariableDeclStmt()}))
    return plainLoop(C, C.render(Head), *While.getBody());
  loop(C, "for (;;)", [&] {
    whileTrue(C, While.getConditionVariableDeclStmt(), While.getCond(),
              [&] { C.block("", [&] { lowerContents(C, *While.getBody()); }); });
  });
}

void lowerDo(Context &C, const DoStmt &Do) {
  const TokenRange Tail = C.Tokens.rangeOf({Do.getWhileLoc(), Do.getRParenLoc()});
  if (isPlainHead(C, Tail, {})) {
    plainLoop(C, "do", *Do.getBody());
    C.declare(Item::Kind::Code, "", C.render(Tail) + ";").Continues = true;
    return;
  }
  loop(C, "for (;;)", [&] {
    bodyThen(C, *Do.getBody());
    whileTrue(C, nullptr, Do.getCond(), [] {});
  });
}

void lowerFor(Context &C, const ForStmt &For) {
  const DeclStmt *Variable = For.getConditionVariableDeclStmt();
  const TokenRange Head{C.Here, C.Tokens.indexOf(For.getRParenLoc())};
  if (isPlainHead(C, Head, {For.getInit(), Variable}))
    return plainLoop(C, C.render(Head), *For.getBody());

  const unsigned InitEnd =
      For.getInit() ? statementTokens(C.Tokens, *For.getInit()).Last : Head.First + 2;
  const TokenRange Rest{InitEnd + 1, Head.Last};
  auto Passes = [&] {
    C.Here = Head.First;
    if (isPlainHead(C, Rest, {Variable}))
      return plainLoop(C, "for (; " + C.render(Rest), *For.getBody());
    loop(C, "for (;;)", [&] {
      whileTrue(C, Variable, For.getCond(), [&] {
        bodyThen(C, *For.getBody());
        if (For.getInc())
          lowerEffects(C, *For.getInc());
      });
    });
  };
  C.block("", [&] { withInit(C, For.getInit(), Passes); });
}

TokenRange sourceTokens(const Context &C, const CXXForRangeStmt &For) {
  return C.Tokens.rangeOf({For.getColonLoc(), For.getRParenLoc()}).inner();
}

void lowerPass(Context &C, const CXXForRangeStmt &For, const Text &Value, const Text &State = "") {
  lowerLoopVariable(C, For, Value, State,
                    [&] { C.block("", [&] { lowerContents(C, *For.getBody()); }); });
}

/// Such members may be private, and then only the body itself can call them.
bool hasBeginAndEnd(Context &C, const Expr &Range) {
  const auto *Unary = dyn_cast<UnaryOperator>(Range.IgnoreParens());
  const auto *This = Unary ? dyn_cast<CXXThisExpr>(Unary->getSubExpr()) : nullptr;
  const QualType Type =
      This && Unary->getOpcode() == UO_Deref ? This->getType()->getPointeeType() : Range.getType();
  const CXXRecordDecl *Class = Type->getAsCXXRecordDecl();
  return Class && hasMember(C.Src.Semantics, *Class, "begin") &&
         hasMember(C.Src.Semantics, *Class, "end");
}

bool needsNoDestructor(const DeclStmt *Iterator) {
  return Iterator && hasTrivialDestructor(cast<VarDecl>(Iterator->getSingleDecl())->getType());
}

void lowerRangeFor(Context &C, const CXXForRangeStmt &For) {
  Declarator D;
  D.Variable = cast<VarDecl>(For.getRangeStmt()->getSingleDecl());
  D.How = Declarator::Style::Copy;
  D.Init = sourceTokens(C, For);
  const Slot Range = hoistVariable(C, D);
  const bool Member = hasBeginAndEnd(C, loopSource(C.Tokens, For));
  const Text Begin = Member ? C.text("%0.begin()", Range.In) : term(Term::RangeBegin, Range.In);
  const Text End = Member ? C.text("%0.end()", Range.In) : term(Term::RangeEnd, Range.In);
  const Slot Both = C.hoist("rest", term(Term::IteratorsType, Begin, End), "a loop's iterators");
  C.code(C.text("::new (%0) %1{%2, %3};", Both.At, Both.Type, Begin, End));
  if (!needsNoDestructor(For.getBeginStmt()) || !needsNoDestructor(For.getEndStmt()))
    C.guard(Both);
  const Text Next = term(Term::NextIterator, Both.In);
  loop(C, C.text("for (; %0 != %1; ++%0)", Next, term(Term::EndIterator, Both.In)),
       [&] { lowerPass(C, For, "*" + Next); });
}

void poll(Context &C, const Text &Ready, Suspension::Kind Why, unsigned Token) {
  for (Item &Next : waitUntil(C, Ready, Why, Token, abandon(C)))
    C.add(std::move(Next));
}

/// What initializes the variable of a `for co_await`.
Text itemOf(Context &C, const CXXForRangeStmt &For, const Slot &Loop) {
  const VarDecl &Variable = *For.getLoopVariable();
  const TypeLoc Written = Variable.getTypeSourceInfo()->getTypeLoc();
  const QualType Type = Written.getType();
  if (isa<RValueReferenceType>(Type) && Type->getContainedAutoType())
    return term(Term::ItemInPlace, Loop.In);
  // Only an instantiation tells whether such a name stands for a reference.
  if (!Type->getContainedDeducedType() &&
      isa<TemplateTypeParmType, DependentNameType, DecltypeType>(
          (isa<RValueReferenceType>(Type) ? Type->getPointeeType() : Type).getCanonicalType()))
    return term(Term::ItemFor, C.render(C.Tokens.rangeOf(Written.getSourceRange())), Loop.In);
  return term(Type->isLValueReferenceType() ? Term::LentItem : Term::TakenItem, Loop.In);
}

void lowerAsyncFor(Context &C, const CXXForRangeStmt &For) {
  const TokenRange Source = sourceTokens(C, For);
  Spiller Spill(C, /*Lasting=*/true);
  Spill.expose(loopSource(C.Tokens, For), /*Deep=*/true);
  const Slot Loop = C.hoist("loop", term(Term::LoopType, Spill.typeOf(Source)),
                            "the enumerator of a 'for co_await'", Place::Kind::Waiter);
  Spill.Out.emit();
  C.code(C.text("::new (%0) %1{%2};", Loop.At, Loop.Type, Spill.take(Source)));
  C.guard(Loop);
  C.reveal(Loop);

  const unsigned Keyword = C.Tokens.indexOf(For.getForLoc()) + 1;
  const bool Native = C.F.NativeAwaits;
  (Native ? C.Result.UsesTest : C.Result.UsesStep) = true;
  const std::string Moves = Native && !C.F.Foreign ? C.fresh("moves") : "";
  auto Pass = [&] {
    if (Native) {
      C.exposed(C.text("%0 = %1;", term(Term::Test), term(Term::AwaitMove, Moves, Loop.In)));
      C.exposed(C.text("if (!%0) break;", term(Term::Test)));
    } else {
      poll(C, term(Term::MoveLoop, Loop.In), Suspension::Kind::LoopMove, Keyword);
      C.code(C.text("if (%0) break;", term(Term::LoopEnded)));
    }
    lowerPass(C, For, itemOf(C, For, Loop), Loop.In);
  };
  auto Dispose = [&] {
    if (Native)
      C.exposed(term(Term::AwaitClose, Loop.In));
    else
      poll(C, term(Term::DisposeLoop, Loop.In), Suspension::Kind::Disposal, Keyword);
  };
  auto Passes = [&] {
    if (!Moves.empty())
      C.bind(term(Term::Moves, Moves, Loop.In));
    loop(C, "for (;;)", Pass);
  };
  withFinally(C, {statementTokens(C.Tokens, For), term(Term::AbandonLoop, Loop.In) + ";"}, Passes,
              Dispose);
}

} // namespace

void lowerLoop(Context &C, const Stmt &Loop) {
  C.Changes.dropLoopPragmasBefore(C.Here);
  if (const auto *While = dyn_cast<WhileStmt>(&Loop))
    return lowerWhile(C, *While);
  if (const auto *Do = dyn_cast<DoStmt>(&Loop))
    return lowerDo(C, *Do);
  if (const auto *For = dyn_cast<ForStmt>(&Loop))
    return lowerFor(C, *For);

  const auto &For = cast<CXXForRangeStmt>(Loop);
  const TokenRange Head{C.Here, C.Tokens.indexOf(For.getRParenLoc())};
  const bool InFrame = C.F.NativeAwaits && C.Handling.empty();
  if (C.Facts.canCopy(Head) && (InFrame || !C.Facts.suspendsIn(statementTokens(C.Tokens, For))))
    return plainLoop(C, C.render(Head), *For.getBody());
  C.block("", [&] {
    withInit(C, For.getInit(),
             [&] { isAsyncLoop(C.Tokens, For) ? lowerAsyncFor(C, For) : lowerRangeFor(C, For); });
  });
}

} // namespace astream
