#include "analysis/Rules.h"

#include "analysis/Syntax.h"
#include "analysis/Types.h"

#include "clang/Basic/Builtins.h"

using namespace clang;

namespace astream {
namespace {

class RuleCheck {
public:
  RuleCheck(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts)
      : Src(Src), Tokens(Src.Tokens), F(F), Facts(Facts) {}

  void run() {
    for (const Stmt *S : Facts.Own) {
      checkKeyword(*S);
      checkExtension(*S);
      checkStatic(*S);
    }
    for (const auto &[Variable, L] : Facts.Locals)
      checkLocal(*Variable, L);
    for (const JumpEdge &Jump : Facts.Jumps)
      checkJump(Jump);
  }

private:
  unsigned first(const Stmt &S) const { return Tokens.indexOf(S.getBeginLoc()); }

  const Cleanup *innermostDefer(unsigned Token) const {
    for (const Cleanup &C : llvm::reverse(Facts.Cleanups))
      if (C.Block.contains(Token))
        return &C;
    return nullptr;
  }

  void noteCleanup(const Cleanup &C) const {
    Src.report(C.Marker->Name, Diag::CleanupHere) << nameOf(C.Marker->Kind);
  }

  void forbidInDefer(const Stmt &S, StringRef What) const {
    if (const Cleanup *Defer = innermostDefer(first(S))) {
      Src.report(S.getBeginLoc(), Diag::NotInDefer) << What;
      noteCleanup(*Defer);
    }
  }

  void checkKeyword(const Stmt &S) {
    const auto *Loop = dyn_cast<CXXForRangeStmt>(&S);
    if (isAwait(S) || (Loop && isAsyncLoop(Tokens, *Loop))) {
      if (F.Kind == MarkKind::Iterator)
        Src.report(S.getBeginLoc(), Diag::AwaitInIterator);
    } else if (isa<CoyieldExpr>(S)) {
      if (F.isTask() && !F.Foreign)
        Src.report(S.getBeginLoc(), Diag::YieldInTask);
      else if (F.Foreign && Facts.suspendsIn({first(S), first(S)}))
        Src.report(S.getBeginLoc(), Diag::YieldInForeignHandler);
      else
        forbidInDefer(S, "co_yield");
    } else if (isa<CoreturnStmt>(S)) {
      forbidInDefer(S, "co_return");
      const Expr *Value = operandOf(S);
      if (!F.isTask() && Value && !Value->isTypeDependent() &&
          (!Value->getType()->isVoidType() || isa<InitListExpr>(Value)))
        Src.report(S.getBeginLoc(), Diag::ValueFromIterator);
    } else if (isa<CXXCatchStmt>(S)) {
      Handlers.push_back(Tokens.rangeOf(S.getSourceRange()));
    } else if (const auto *Throw = dyn_cast<CXXThrowExpr>(&S); Throw && !Throw->getSubExpr()) {
      const Cleanup *Defer = innermostDefer(first(S));
      if (Defer && llvm::none_of(Handlers, [&](TokenRange Handler) {
            return Handler.contains(first(S)) && Defer->Block.contains(Handler);
          }))
        forbidInDefer(S, "'throw;' outside a handler of its own");
    }
  }

  void forbidSuspension(const Stmt &S, StringRef What) const {
    if (auto Token = Facts.firstSuspension(Tokens.rangeOf(S.getSourceRange())))
      Src.report(*Token, Diag::CannotSuspendIn) << What;
  }

  void forbidCrossing(SourceLocation Where, TokenRange Life, StringRef What) const {
    if (auto Token = Facts.firstSuspension(Life)) {
      Src.report(Where, Diag::CannotCross) << What;
      Src.report(*Token, Diag::SuspensionHere);
    }
  }

  void checkStatic(const Stmt &S) const {
    const auto *Declaration = dyn_cast<DeclStmt>(&S);
    const auto *First = Declaration ? dyn_cast<VarDecl>(*Declaration->decl_begin()) : nullptr;
    if (First && First->isStaticLocal())
      forbidSuspension(S, "the initializer of a static variable");
  }

  void checkExtension(const Stmt &S) const {
    if (isa<ChooseExpr, GenericSelectionExpr, PseudoObjectExpr, AsmStmt>(S))
      forbidSuspension(S, "this language extension");
    else if (isa<IndirectGotoStmt>(S))
      Src.report(S.getBeginLoc(), Diag::Unsupported) << "a computed goto";
    else if (const auto *Asm = dyn_cast<GCCAsmStmt>(&S); Asm && Asm->isAsmGoto())
      Src.report(S.getBeginLoc(), Diag::Unsupported) << "'asm goto'";

    const auto *Call = dyn_cast<CallExpr>(&S);
    const FunctionDecl *Callee = Call ? Call->getDirectCallee() : nullptr;
    if (!Callee || !Callee->getIdentifier() || !Callee->getBuiltinID())
      return;
    if (Callee->getName().contains("alloca"))
      forbidCrossing(S.getBeginLoc(), {reachedFrom(first(S)), F.BodyTokens.Last},
                     "memory from alloca");
    else if (Callee->getName().contains("setjmp"))
      Src.report(S.getBeginLoc(), Diag::Unsupported) << "setjmp";
  }

  /// The first token that may run after this one.
  unsigned reachedFrom(unsigned Token) const {
    unsigned Earliest = Token;
    for (const Stmt *S : Facts.Own)
      if (isa<LabelStmt>(S) || (isa<WhileStmt, DoStmt, ForStmt, CXXForRangeStmt>(S) &&
                                statementTokens(Tokens, *S).contains(Token)))
        Earliest = std::min(Earliest, first(*S));
    return Earliest;
  }

  void checkLocal(const VarDecl &Variable, const Local &L) const {
    const SourceLocation Where = Variable.getLocation();
    if (Variable.getType()->isVariablyModifiedType())
      forbidCrossing(Where, L.Scope, "a variable-length array");
    if (!L.AwaitUsing)
      return;
    if (F.Kind == MarkKind::Iterator)
      Src.report(Where, Diag::AwaitInIterator);
    else if (!mayBeDisposable(Src.Semantics, Variable.getType()))
      Src.report(Where, Diag::NotDisposable) << Variable.getType();
  }

  void checkJump(const JumpEdge &Jump) const {
    const unsigned Shown = Tokens.is(Jump.From, tok::kw_switch) ? Jump.To : Jump.From;
    for (const Cleanup &C : Facts.Cleanups) {
      if (C.Block.contains(Jump.From) != C.Block.contains(Jump.To))
        Src.report(Shown, C.Block.contains(Jump.From) ? Diag::JumpOutOfDefer : Diag::JumpIntoDefer);
      else if (C.Guarded.contains(Jump.To) && !C.Guarded.contains(Jump.From))
        Src.report(Shown, Diag::JumpPastCleanup) << nameOf(C.Marker->Kind);
      else
        continue;
      noteCleanup(C);
      return;
    }
  }

  const Source &Src;
  const TokenTable &Tokens;
  const MarkedFunction &F;
  const BodyFacts &Facts;
  std::vector<TokenRange> Handlers;
};

} // namespace

void checkBody(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts) {
  RuleCheck(Src, F, Facts).run();
}

void checkLoopsAreMarked(const Source &Src, const std::deque<BodyFacts> &Bodies) {
  for (unsigned I = 1; I < Src.Tokens.size(); ++I)
    if (Src.Tokens.is(I, tok::kw_co_await) && Src.Tokens.is(I - 1, tok::kw_for) &&
        llvm::all_of(Bodies, [&](const BodyFacts &Facts) { return Facts.canCopy({I, I}); }))
      Src.report(I - 1, Diag::LoopNotMarked);
}

} // namespace astream
