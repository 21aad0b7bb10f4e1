#include "lower/Jumps.h"

#include "analysis/Syntax.h"
#include "lower/Results.h"

using namespace clang;

namespace astream {
namespace {

Text plainJump(const Context &C, Jump Target) {
  switch (Target.What) {
  case Jump::Kind::Break:
    return "break;";
  case Jump::Kind::Continue:
    return "continue;";
  case Jump::Kind::Goto:
    return C.text("goto %0;", Target.Label->getName());
  case Jump::Kind::Exit:
    break;
  }
  return Target.Result.empty() ? term(Term::Finish) : term(Term::ReturnHeld, Target.Result);
}

Text interrupt(Context &C, JumpScope &Scope, Jump Target) {
  if (!llvm::is_contained(Scope.Interrupted, Target))
    Scope.Interrupted.push_back(Target);
  const size_t Number = llvm::find(Scope.Interrupted, Target) - Scope.Interrupted.begin() + 1;
  return C.text("{ %0 = %1; goto %2; }", term(Term::PendingJump, Scope.Pending),
                std::to_string(Number), Scope.Label);
}

/// C++ moves from a local or a parameter that a co_return names.
const VarDecl *movedByReturn(const Context &C, const Expr &Value) {
  const auto *Variable = dyn_cast_or_null<VarDecl>(namedBy(&Value));
  const bool Own =
      Variable && (C.Facts.local(Variable) || llvm::is_contained(C.F.Decl->parameters(), Variable));
  return Own && !Variable->getType().isVolatileQualified() &&
                 !Variable->getType()->isScalarType() && !Variable->getType()->isArrayType()
             ? Variable
             : nullptr;
}

void rewriteJumps(Context &C, const Stmt &S, bool InLoop, bool InSwitch) {
  const bool Loop = isa<WhileStmt, DoStmt, ForStmt, CXXForRangeStmt>(S);
  forEachPart(C.Tokens, S, [&](const Stmt &Part) {
    rewriteJumps(C, Part, InLoop || Loop, InSwitch || isa<SwitchStmt>(S));
  });

  std::optional<Jump> Target;
  if (const auto *Return = dyn_cast<CoreturnStmt>(&S))
    C.Changes.replace(statementTokens(C.Tokens, S), returnStatement(C, *Return));
  else if (const auto *Goto = dyn_cast<GotoStmt>(&S))
    Target = {Jump::Kind::Goto, Goto->getLabel()};
  else if (isa<BreakStmt>(S) && !InLoop && !InSwitch)
    Target = {Jump::Kind::Break};
  else if (isa<ContinueStmt>(S) && !InLoop)
    Target = {Jump::Kind::Continue};
  if (!Target)
    return;
  if (Text Rewritten = jump(C, *Target); Rewritten != plainJump(C, *Target))
    C.Changes.replace(statementTokens(C.Tokens, S), std::move(Rewritten));
  else // in a statement expression, it may have been rewritten for other scopes
    C.Changes.undo(statementTokens(C.Tokens, S));
}

} // namespace

Text jump(Context &C, Jump Target) {
  const bool Break = Target.What == Jump::Kind::Break;
  for (JumpScope &Scope : llvm::reverse(C.Scopes)) {
    if (Scope.What == JumpScope::Kind::Guarded) {
      if (Target.Label && Scope.Extent.contains(C.Tokens.indexOf(Target.Label->getLocation())))
        break;
      return interrupt(C, Scope, Target);
    }
    if (Scope.What == JumpScope::Kind::Loop && Target.What == Jump::Kind::Continue) {
      Scope.Interrupted = {Target};
      return Scope.Label.empty() ? "continue;" : C.text("goto %0;", Scope.Label);
    }
    if (Break && Scope.What != JumpScope::Kind::Cleanup)
      break;
  }
  return plainJump(C, Target);
}

Text abandon(Context &C) {
  const Text Exit = jump(C, {Jump::Kind::Exit});
  const bool CutsShort = llvm::any_of(
      C.Scopes, [](const JumpScope &Scope) { return Scope.What == JumpScope::Kind::Cleanup; });
  return CutsShort ? C.text("{ %0; %1 }", term(Term::Skip), Exit) : Exit;
}

Text returnStatement(Context &C, const CoreturnStmt &Return) {
  auto Exit = [&](const std::string &Result = "") {
    return jump(C, {Jump::Kind::Exit, nullptr, Result});
  };
  const Expr *Value = operandOf(Return);
  if (!Value)
    return Exit();

  const TokenRange Range{C.Tokens.indexOf(Return.getKeywordLoc()) + 1,
                         statementTokens(C.Tokens, Return).Last - 1};
  Text Operand = C.render(Range);
  const bool Braced = C.Tokens.is(Range.First, tok::l_brace);
  const QualType Item = C.F.Item;
  if (!C.F.isTask() || (!Item.isNull() && Item->isVoidType()) ||
      (!Braced && Value->getType()->isVoidType()))
    return C.text("{ %0; %1 }", Operand, Exit());

  const VarDecl *Moved = Braced ? nullptr : movedByReturn(C, *Value);
  const bool AtOnce = C.F.Foreign && llvm::none_of(C.Scopes, [](const JumpScope &Scope) {
                        return Scope.What == JumpScope::Kind::Guarded;
                      });
  if (Moved && (!AtOnce || C.Facts.is(Moved, Local::Storage::Hoisted)))
    Operand = C.text("static_cast<%0>(%1)", term(Term::Returned, C.declaredType(*Moved)), Operand);
  else if (isCommaExpression(*Value))
    Operand = "(" + Operand + ")";
  if (AtOnce)
    return C.text("co_return %0;", Operand);

  const bool MayBeVoid = !Braced && !namedBy(Value) && Value->isTypeDependent() &&
                         (Item.isNull() || Item->isDependentType());
  if (!C.F.Foreign)
    return C.text("{ %0; %1 }", term(MayBeVoid ? Term::GiveUnlessVoid : Term::Give, Operand),
                  Exit());
  const std::string Holder = resultHolder(C, Return);
  const Term Hold = MayBeVoid                          ? Term::HoldUnlessVoid
                    : canBuildResult(C, *Value, Range) ? Term::BuildResult
                                                       : Term::HoldResult;
  return C.text("{ %0; %1 }", term(Hold, Holder, Operand), Exit(Holder));
}

void rewriteJumps(Context &C, const Stmt &S) { rewriteJumps(C, S, false, false); }

} // namespace astream
