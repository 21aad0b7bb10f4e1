#include "analysis/Body.h"

#include "analysis/Constants.h"
#include "analysis/SimpleAwaits.h"
#include "analysis/Syntax.h"
#include "analysis/Types.h"

#include "clang/Basic/TargetInfo.h"

using namespace clang;

namespace astream {
namespace {

class BodyScan {
public:
  BodyScan(const Source &Src, const MarkedFunction &F, BodyFacts &Facts)
      : Src(Src), Tokens(Src.Tokens), F(F), Facts(Facts) {}

  /// The scopes, by their first tokens, of variables that are hoisted even with no suspension
  /// there.
  llvm::DenseSet<unsigned> NeedSlots;
  /// Likewise those that a native frame can hold as they are, whatever suspends in their scopes.
  llvm::DenseSet<unsigned> InFrame;

  /// What surrounds a statement.
  struct Around {
    unsigned ScopeEnd = 0;
    unsigned Break = 0, Continue = 0, Switch = 0;
    unsigned Move = 0; // of the `for co_await` that it is a part of
    bool InBlock = false;
    const Expr *Range = nullptr; // of the loop that it is a part of
    const Expr *Step = nullptr;  // of that loop: what `continue` goes to, after the body
    bool NativeAwaits = false;
    bool InWhole = false; // a part of a full-expression, a declaration or a co_return
    bool Split = false;   // whose awaits the compiler is not trusted with
  };

  void visit(const Stmt &S, Around Outer) {
    Facts.Own.push_back(&S);
    Around Inner = Outer;
    Inner.Move = 0;
    Inner.Range = nullptr;
    Inner.Step = isa<DoStmt>(S)    ? cast<DoStmt>(S).getCond()
                 : isa<ForStmt>(S) ? cast<ForStmt>(S).getInc()
                                   : nullptr;
    Inner.InBlock = isa<CompoundStmt>(S) || (Outer.InBlock && labelled(S));
    Inner.NativeAwaits &= !isa<CXXCatchStmt>(S);
    Inner.InWhole = isa<Expr, DeclStmt, CoreturnStmt>(S);
    if (Inner.InWhole && !Outer.InWhole)
      Inner.Split = Outer.Split || mustSplit(S, Outer);
    if ((!F.Foreign && (isa<CoyieldExpr>(S) || (isAwait(S) && asksForItsLine(S)))) ||
        (Inner.Split && isAwait(S)))
      Facts.Suspensions.push_back(first(S));
    else if (isSuspension(S))
      awaitAt(first(S), Outer);
    else if (!isa<Expr>(S))
      visitStatement(S, Outer, Inner);

    const size_t Anchors = Facts.Anchors.size(), Suspensions = Facts.Suspensions.size();
    forEachPart(Tokens, S, [&](const Stmt &Part) { visit(Part, Inner); });
    if (isa<DeclStmt>(S) && Facts.Suspensions.size() > Suspensions)
      InFrame.erase(scopeStart(S, Outer));
    // Only an expression that suspends is taken apart.
    if (isa<StmtExpr>(S) && Facts.Anchors.size() > Anchors)
      Facts.Suspensions.push_back(first(S));
  }

private:
  unsigned first(const Stmt &S) const { return Tokens.indexOf(S.getBeginLoc()); }

  /// The token of a loop's moves comes before its init-statement.
  unsigned scopeStart(const Stmt &Declaration, const Around &Outer) const {
    return Outer.Move ? Outer.Move : first(Declaration);
  }

  /// A native await calls its awaiter from the runtime's lines.
  bool asksForItsLine(const Stmt &Await) const {
    return awaiterDefaults(operandOf(Await)->getType()) == Defaults::Some;
  }

  /// Another library's coroutine keeps its own expressions, but not in our `new`.
  bool mustSplit(const Stmt &Whole, const Around &Outer) const {
    if (!F.SplitsAwaits)
      return false;
    const TokenRange Extent = Tokens.rangeOf(Whole.getSourceRange());
    if (llvm::any_of(F.Unsplittable, [&](unsigned Token) { return Extent.contains(Token); }))
      return false;
    if (const auto *Declarations = dyn_cast<DeclStmt>(&Whole))
      for (const Decl *D : Declarations->decls())
        if (const auto *Variable = dyn_cast<VarDecl>(D);
            Variable && needsSlot(*Variable, Outer, Declarations->isSingleDecl()))
          return true;
    if (&Whole == Outer.Range)
      return !F.Foreign || Outer.Move;
    // GCC 12 can let `continue` skip a step that awaits.
    return !F.Foreign && (&Whole == Outer.Step || !isSimpleAwait(Tokens, F, Whole));
  }

  Mark *disposalOf(const VarDecl &Variable) const {
    return isa<DecompositionDecl>(Variable) ? nullptr
                                            : Src.Marked.on(Variable, MarkKind::AwaitUsing);
  }
  bool isMisaligned(const VarDecl &Variable) const {
    return F.NativeAwaits && !F.Foreign && isOverAligned(Variable);
  }
  bool needsSlot(const VarDecl &Variable, const Around &Outer, bool Alone) const {
    return isMisaligned(Variable) || (disposalOf(Variable) && !(Outer.NativeAwaits && Alone));
  }

  void awaitAt(unsigned Token, const Around &Outer) {
    (Outer.NativeAwaits ? Facts.NativeAwaits : Facts.Suspensions).push_back(Token);
  }

  bool isOverAligned(const VarDecl &Variable) const {
    const QualType Type = Variable.getType();
    return Variable.hasAttr<AlignedAttr>() ||
           (!Type->isDependentType() && !Type->isUndeducedType() && !Type->isIncompleteType() &&
            Src.AST.getTypeAlign(Type) > Src.AST.getTargetInfo().getNewAlign());
  }

  void visitStatement(const Stmt &S, const Around &Outer, Around &Inner) {
    if (isa<CompoundStmt, CXXCatchStmt>(S))
      Inner.ScopeEnd = Tokens.indexOf(S.getEndLoc());
    else if (isa<IfStmt, SwitchStmt, WhileStmt, DoStmt, ForStmt, CXXForRangeStmt>(S))
      Inner.ScopeEnd = statementTokens(Tokens, S).Last;
    if (isa<SwitchStmt>(S))
      Inner.Break = Inner.Switch = first(S);
    else if (isa<WhileStmt, DoStmt, ForStmt, CXXForRangeStmt>(S))
      Inner.Break = Inner.Continue = first(S);

    if (isa<BreakStmt>(S))
      Facts.Jumps.push_back({first(S), Outer.Break});
    else if (isa<ContinueStmt>(S))
      Facts.Jumps.push_back({first(S), Outer.Continue});
    else if (isa<SwitchCase>(S))
      Facts.Jumps.push_back({Outer.Switch, first(S)});
    else if (const auto *Goto = dyn_cast<GotoStmt>(&S); Goto && Goto->getLabel()->getStmt())
      Facts.Jumps.push_back({first(S), first(*Goto->getLabel()->getStmt())});
    else if (isa<CompoundStmt>(S))
      visitBlock(S, Outer);
    else if (const auto *Declarations = dyn_cast<DeclStmt>(&S))
      for (const Decl *D : Declarations->decls())
        declare(D, {scopeStart(S, Outer), Outer.ScopeEnd}, Inner, Declarations->isSingleDecl());
    else if (const auto *Handler = dyn_cast<CXXCatchStmt>(&S))
      declare(Handler->getExceptionDecl(), {first(S), Inner.ScopeEnd}, Inner);
    else if (const auto *Loop = dyn_cast<CXXForRangeStmt>(&S))
      visitLoop(*Loop, Inner);
  }

  void visitBlock(const Stmt &Block, const Around &Outer) {
    Mark *Defer = Src.Marked.deferBefore(first(Block));
    if (!Defer || !Outer.InBlock)
      return;
    Defer->Claimed = true;
    Facts.Anchors.push_back(Defer->Name);
    const TokenRange Extent = Tokens.rangeOf(Block.getSourceRange());
    Facts.Cleanups.push_back({Defer, Extent, {Extent.Last + 1, Outer.ScopeEnd}});
  }

  void visitLoop(const CXXForRangeStmt &Loop, Around &Inner) {
    Inner.Range = &loopSource(Tokens, Loop);
    if (isAsyncLoop(Tokens, Loop)) {
      Inner.Move = first(Loop) + 1;
      awaitAt(Inner.Move, Inner);
      Facts.Anchors.push_back(Inner.Move);
    }
    declare(Loop.getLoopVariable(), {Tokens.indexOf(Loop.getRParenLoc()), Inner.ScopeEnd}, Inner);
  }

  void declare(const Decl *D, TokenRange Scope, const Around &Outer, bool Alone = true) {
    const auto *Variable = dyn_cast_or_null<VarDecl>(D);
    if (!Variable || !Variable->hasLocalStorage())
      return;
    Local &L = Facts.Locals[Variable];
    L.Scope = Scope;
    if (Outer.NativeAwaits || (F.NativeAwaits && Variable->isExceptionVariable()))
      InFrame.insert(Scope.First);
    if (Variable->isExceptionVariable() || Variable->isConstexpr())
      return;
    Mark *Using = disposalOf(*Variable);
    const unsigned Name = L.Anchor = std::max(Scope.First, Tokens.indexOf(Variable->getLocation()));
    if (needsSlot(*Variable, Outer, Alone))
      NeedSlots.insert(Scope.First);
    if (isMisaligned(*Variable) || Using)
      Facts.Anchors.push_back(Name);
    if (!Using)
      return;
    L.AwaitUsing = Using->Claimed = true;
    awaitAt(Name, Outer);
    Facts.Cleanups.push_back({Using, {}, {Name + 1, Scope.Last}});
  }

  const Source &Src;
  const TokenTable &Tokens;
  const MarkedFunction &F;
  BodyFacts &Facts;
};

std::optional<unsigned> firstIn(ArrayRef<unsigned> Sorted, TokenRange Range) {
  const unsigned *Found = llvm::lower_bound(Sorted, Range.First);
  if (Found == Sorted.end() || *Found > Range.Last)
    return std::nullopt;
  return *Found;
}

bool isBypassed(const TokenTable &Tokens, const BodyFacts &Facts, const VarDecl &Variable,
                TokenRange Scope) {
  // C++ lets a jump pass only a declaration that does nothing.
  const auto *Construction = dyn_cast_or_null<CXXConstructExpr>(Variable.getInit());
  if (Variable.getInit() && !(Construction && Construction->getConstructor()->isTrivial()))
    return false;
  Scope.First = Tokens.indexOf(Variable.getLocation());
  return llvm::any_of(Facts.Jumps, [&](const JumpEdge &Jump) {
    return Scope.contains(Jump.To) && !Scope.contains(Jump.From);
  });
}

} // namespace

std::optional<unsigned> BodyFacts::firstSuspension(TokenRange Range) const {
  return firstIn(Suspensions, Range);
}

bool BodyFacts::waitsIn(TokenRange Range) const {
  return suspendsIn(Range) || firstIn(NativeAwaits, Range);
}

bool BodyFacts::canCopy(TokenRange Range) const {
  return !suspendsIn(Range) && !firstIn(Anchors, Range);
}

const Local *BodyFacts::local(const Decl *D) const {
  auto Found = Locals.find(dyn_cast_or_null<VarDecl>(D));
  return Found == Locals.end() ? nullptr : &Found->second;
}

void suggestRuntimeAsync(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts,
                         unsigned Token) {
  auto Holds = [&](const Stmt *S) {
    return isa<CoyieldExpr, CXXCatchStmt>(S) &&
           Src.Tokens.rangeOf(S->getSourceRange()).contains(Token);
  };
  if (!F.NativeAwaits && F.Kind != MarkKind::Iterator && Src.AST.getLangOpts().CPlusPlus20 &&
      llvm::none_of(Facts.Own, Holds))
    Src.report(F.Decl->getLocation(), Diag::TryRuntimeAsync);
}

BodyFacts analyzeBody(const Source &Src, const MarkedFunction &F) {
  BodyFacts Facts;
  BodyScan Scan(Src, F, Facts);
  BodyScan::Around Outermost;
  Outermost.NativeAwaits = F.NativeAwaits;
  Scan.visit(*F.Body, Outermost);
  for (std::vector<unsigned> *Tokens : {&Facts.Suspensions, &Facts.NativeAwaits, &Facts.Anchors})
    llvm::sort(*Tokens);
  llvm::sort(Facts.Cleanups,
             [](const Cleanup &A, const Cleanup &B) { return A.Marker->Name < B.Marker->Name; });

  Constants Found = findConstants(Src.AST, *F.Body);
  Facts.ConstantExpressions = std::move(Found.Expressions);
  for (auto &[Variable, L] : Facts.Locals) {
    // A handler's reference is bound anew when the handler is entered again.
    const bool Crosses = Facts.suspendsIn(L.Scope) && !Scan.InFrame.contains(L.Scope.First);
    if ((!Crosses && !Scan.NeedSlots.contains(L.Scope.First)) ||
        (Variable->isExceptionVariable() && Variable->getType()->isReferenceType()))
      continue;
    const bool Constant = Found.Variables.contains(Variable) && !L.AwaitUsing;
    L.Where = Constant ? Local::Storage::Constant : Local::Storage::Hoisted;
    L.Bypassed = isBypassed(Src.Tokens, Facts, *Variable, L.Scope);
  }
  return Facts;
}

} // namespace astream
