#include "analysis/Syntax.h"

#include "clang/AST/StmtOpenMP.h"

using namespace clang;

namespace astream {
namespace {

/// The statement whose last token is this one's too.
const Stmt *lastSubstatement(const Stmt &S) {
  if (const auto *If = dyn_cast<IfStmt>(&S))
    return If->getElse() ? If->getElse() : If->getThen();
  if (const auto *While = dyn_cast<WhileStmt>(&S))
    return While->getBody();
  if (const auto *For = dyn_cast<ForStmt>(&S))
    return For->getBody();
  if (const auto *For = dyn_cast<CXXForRangeStmt>(&S))
    return For->getBody();
  if (const auto *Switch = dyn_cast<SwitchStmt>(&S))
    return Switch->getBody();
  if (const auto *Attributed = dyn_cast<AttributedStmt>(&S))
    return Attributed->getSubStmt();
  if (const auto *Directive = dyn_cast<OMPExecutableDirective>(&S))
    return Directive->isStandaloneDirective() ? nullptr : Directive->getRawStmt();
  return labelled(S);
}

bool isImplicitConstruction(const Expr &E) {
  return isa<CXXConstructExpr>(E) && !isa<CXXTemporaryObjectExpr>(E);
}

/// Sema applies operator co_await to the call of yield_value, and in a template leaves it in.
const Expr *withoutAwaitOperator(const Expr *E) {
  if (const auto *Unary = dyn_cast<UnaryOperator>(E))
    return Unary->getSubExpr();
  const auto *Call = dyn_cast<CXXOperatorCallExpr>(&withoutWrappers(*E));
  return Call ? &writtenPart(*Call->getArg(0)) : E;
}

const Expr *soleArgument(const Expr *E) {
  const auto *Call = E ? dyn_cast<CallExpr>(&withoutWrappers(*E)) : nullptr;
  return Call && Call->getNumArgs() == 1 ? Call->getArg(0) : nullptr;
}

} // namespace

const Stmt &withoutAttributes(const Stmt &S) {
  const auto *Attributed = dyn_cast<AttributedStmt>(&S);
  return Attributed ? withoutAttributes(*Attributed->getSubStmt()) : S;
}

const Stmt *labelled(const Stmt &S) {
  if (const auto *Label = dyn_cast<LabelStmt>(&S))
    return Label->getSubStmt();
  const auto *Case = dyn_cast<SwitchCase>(&S);
  return Case ? Case->getSubStmt() : nullptr;
}

TokenRange statementTokens(const TokenTable &Tokens, const Stmt &S) {
  unsigned First = Tokens.indexOf(withoutAttributes(S).getBeginLoc());
  First += isa<OMPExecutableDirective>(withoutAttributes(S)); // a pragma has no tokens
  for (;;) {
    if (Tokens.is(First - 1, tok::r_square) && Tokens.is(First - 2, tok::r_square))
      First = Tokens.opening(First - 1);
    else if (Tokens.is(First - 1, tok::kw___extension__))
      --First;
    else if (Tokens.is(First - 1, tok::r_paren) && Tokens.is(First - 2, tok::r_paren) &&
             Tokens.is(Tokens.opening(First - 1) - 1, tok::kw___attribute))
      First = Tokens.opening(First - 1) - 1;
    else
      break;
  }

  const Stmt *End = &S;
  while (const Stmt *Inner = lastSubstatement(*End))
    End = Inner;
  if (isa<CompoundStmt, CXXTryStmt, DeclStmt, NullStmt, OMPExecutableDirective>(End))
    return {First, Tokens.indexOf(End->getEndLoc())};
  const unsigned From = Tokens.indexOf(isa<DoStmt>(End) ? End->getEndLoc() : End->getBeginLoc());
  return {First, Tokens.find(tok::semi, {From, Tokens.size() - 2})};
}

TokenRange expressionTokens(const TokenTable &Tokens, const Expr &E) {
  const Expr &Written = writtenPart(E);
  if (isArrowCall(Written))
    return expressionTokens(Tokens, *cast<CallExpr>(Written).getArg(0));
  if (isImplicitConstruction(Written))
    if (SourceRange Braces = cast<CXXConstructExpr>(Written).getParenOrBraceRange();
        Braces.isValid())
      return Tokens.rangeOf(Braces);
  if (isSuspension(Written))
    return {Tokens.indexOf(Written.getBeginLoc()),
            expressionTokens(Tokens, *operandOf(Written)).Last};
  return Tokens.rangeOf(Written.getSourceRange());
}

const Expr *converted(const Expr &E) {
  if (const auto *Cast = dyn_cast<ImplicitCastExpr>(&E))
    return Cast->getSubExpr();
  if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&E))
    return Temporary->getSubExpr();
  if (const auto *Bound = dyn_cast<CXXBindTemporaryExpr>(&E))
    return Bound->getSubExpr();
  if (const auto *Full = dyn_cast<FullExpr>(&E))
    return Full->getSubExpr();
  if (const auto *List = dyn_cast<CXXStdInitializerListExpr>(&E))
    return List->getSubExpr();
  if (const auto *Loop = dyn_cast<ArrayInitLoopExpr>(&E))
    return Loop->getCommonExpr()->getSourceExpr();
  if (isImplicitConstruction(E)) {
    const auto &Construction = cast<CXXConstructExpr>(E);
    if (Construction.getParenOrBraceRange().isInvalid() && Construction.getNumArgs() > 0 &&
        !isa<CXXDefaultArgExpr>(Construction.getArg(0)))
      return Construction.getArg(0);
  }
  if (const auto *Call = dyn_cast<CXXMemberCallExpr>(&E))
    if (const auto *Member = dyn_cast<MemberExpr>(Call->getCallee()))
      if (isa<CXXConversionDecl>(Member->getMemberDecl()) && Member->getMemberLoc().isInvalid())
        return Member->getBase();
  return nullptr;
}

const Expr &withoutWrappers(const Expr &E) {
  const auto *Cast = dyn_cast<ImplicitCastExpr>(&E);
  if (isa<ExprWithCleanups, CXXBindTemporaryExpr>(E) || (Cast && Cast->getCastKind() == CK_NoOp))
    return withoutWrappers(*converted(E));
  return E; // NOLINT(bugprone-return-const-ref-from-parameter): the AST owns it
}

const Expr &writtenPart(const Expr &E) {
  const Expr *Inner = converted(E);
  return Inner ? writtenPart(*Inner) : E;
}

bool isUnwritten(const Expr &Value) {
  const Expr &E = withoutWrappers(Value);
  if (const auto *Constant = dyn_cast<ConstantExpr>(&E))
    return isUnwritten(*Constant->getSubExpr());
  return converted(E) || isImplicitConstruction(E) || isa<InitListExpr>(E);
}

bool isArrowCall(const Expr &E) {
  const auto *Call = dyn_cast<CXXOperatorCallExpr>(&E);
  return Call && Call->getOperator() == OO_Arrow;
}

bool isCommaExpression(const Expr &E) {
  const auto *Binary = dyn_cast<BinaryOperator>(&writtenPart(E));
  const auto *Call = dyn_cast<CXXOperatorCallExpr>(&writtenPart(E));
  return (Binary && Binary->isCommaOp()) || (Call && Call->getOperator() == OO_Comma);
}

std::optional<BinaryParts> builtInOperator(const Expr &E) {
  if (const auto *Binary = dyn_cast<BinaryOperator>(&E))
    return BinaryParts{Binary->getOpcode(), Binary->getLHS(), Binary->getRHS(),
                       Binary->getOperatorLoc()};
  const auto *Call = dyn_cast<CXXOperatorCallExpr>(&E);
  if (!Call || !Call->isInfixBinaryOp() || !isa<OverloadExpr>(Call->getCallee()))
    return std::nullopt;
  return BinaryParts{BinaryOperator::getOverloadedOpcode(Call->getOperator()), Call->getArg(0),
                     Call->getArg(1), Call->getOperatorLoc()};
}

const Expr *valueOf(const StmtExpr &Block) {
  if (Block.getType()->isVoidType())
    return nullptr;
  for (const Stmt *Last : llvm::reverse(Block.getSubStmt()->body()))
    if (!isa<NullStmt>(Last))
      return isa<ValueStmt>(Last) ? cast<ValueStmt>(Last)->getExprStmt() : nullptr;
  return nullptr;
}

bool isUnevaluated(const Stmt &S) {
  if (const auto *Typeid = dyn_cast<CXXTypeidExpr>(&S))
    return Typeid->isTypeOperand() ||
           (!Typeid->getExprOperand()->isTypeDependent() && !Typeid->isPotentiallyEvaluated());
  return isa<UnaryExprOrTypeTraitExpr, CXXNoexceptExpr>(S);
}

bool isAwait(const Stmt &S) { return isa<CoawaitExpr, DependentCoawaitExpr>(S); }
bool isSuspension(const Stmt &S) { return isAwait(S) || isa<CoyieldExpr>(S); }

const Expr *operandOf(const Stmt &S) {
  if (const auto *Await = dyn_cast<CoawaitExpr>(&S))
    return Await->getOperand();
  if (const auto *Await = dyn_cast<DependentCoawaitExpr>(&S))
    return Await->getOperand();
  if (const auto *Yield = dyn_cast<CoyieldExpr>(&S))
    return soleArgument(withoutAwaitOperator(Yield->getOperand()));
  const auto &Return = cast<CoreturnStmt>(S);
  const Expr *Converted = soleArgument(Return.getPromiseCall());
  return Converted ? Converted : Return.getOperand();
}

bool needsExplicitOperator(const Expr &E) {
  const auto *Await = dyn_cast<CoawaitExpr>(&E);
  const auto *Call =
      Await ? dyn_cast<CXXOperatorCallExpr>(&writtenPart(*Await->getCommonExpr())) : nullptr;
  return Call && Call->getOperator() == OO_Coawait &&
         !isa_and_nonnull<CXXMethodDecl>(Call->getDirectCallee());
}

bool isAsyncLoop(const TokenTable &Tokens, const CXXForRangeStmt &Loop) {
  return Tokens.is(Tokens.indexOf(Loop.getForLoc()) + 1, tok::kw_co_await);
}

const Expr &loopSource(const TokenTable &Tokens, const CXXForRangeStmt &Loop) {
  const Expr &Range = *cast<VarDecl>(Loop.getRangeStmt()->getSingleDecl())->getInit();
  if (!isAsyncLoop(Tokens, Loop))
    return Range;
  const Expr &Source = *soleArgument(&writtenPart(Range));
  const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&Source);
  return Temporary ? *Temporary->getSubExpr() : Source;
}

const ValueDecl *namedBy(const Expr *E) {
  const auto *Name = E ? dyn_cast<DeclRefExpr>(writtenPart(*E).IgnoreParenImpCasts()) : nullptr;
  return Name ? Name->getDecl() : nullptr;
}

void forEachPart(const TokenTable &Tokens, const Stmt &S,
                 llvm::function_ref<void(const Stmt &)> Visit) {
  auto VisitAny = [&](const Stmt *Part) {
    if (Part)
      Visit(*Part);
  };
  if (isUnevaluated(S) || isa<OMPExecutableDirective>(S)) // no jump leaves an OpenMP region
    return;
  if (isSuspension(S) || isa<CoreturnStmt>(S)) {
    VisitAny(operandOf(S));
  } else if (const auto *Lambda = dyn_cast<LambdaExpr>(&S)) {
    for (const LambdaCapture &Capture : Lambda->explicit_captures())
      if (Lambda->isInitCapture(&Capture))
        VisitAny(cast<VarDecl>(Capture.getCapturedVar())->getInit());
  } else if (const auto *Loop = dyn_cast<CXXForRangeStmt>(&S)) {
    VisitAny(Loop->getInit());
    Visit(loopSource(Tokens, *Loop));
    VisitAny(Loop->getBody());
  } else if (const auto *Copy = dyn_cast<ArrayInitLoopExpr>(&S)) {
    VisitAny(Copy->getCommonExpr()->getSourceExpr());
  } else if (const auto *Fold = dyn_cast<CXXFoldExpr>(&S)) {
    VisitAny(Fold->getLHS());
    VisitAny(Fold->getRHS());
  } else {
    for (const Stmt *Child : S.children())
      VisitAny(Child);
  }
}

} // namespace astream
