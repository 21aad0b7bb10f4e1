#include "analysis/Misuses.h"

#include "analysis/Handles.h"
#include "analysis/Syntax.h"
#include "analysis/Types.h"
#include "analysis/Walk.h"
#include "support/Diagnostics.h"

#include "clang/Basic/DiagnosticSema.h"

using namespace clang;

namespace astream {
namespace {

void checkDiscarded(const ASTContext &AST, const Expr &E, bool MayAwait) {
  const auto *Call = dyn_cast<CallExpr>(withoutWrappers(E).IgnoreParens()->IgnoreImplicit());
  if (!Call || !Call->isPRValue() || handleOf(Call->getType()) != Handle::Task ||
      Call->hasUnusedResultAttr(AST))
    return;
  const SourceLocation Where = Call->getBeginLoc();
  DiagnosticsEngine &Engine = AST.getDiagnostics();
  if (const auto ID = warningID(Engine, Diag::Dropped, diag::warn_unused_result, Where))
    Engine.Report(Where, *ID) << MayAwait << Call->getSourceRange()
                              << (MayAwait ? FixItHint::CreateInsertion(Where, "co_await ")
                                           : FixItHint());
}

void checkStatement(const ASTContext &AST, const Stmt *S, bool MayAwait) {
  if (!S || isa<DeclStmt, ReturnStmt, CoreturnStmt>(S))
    return;
  if (const auto *E = dyn_cast<Expr>(S))
    return checkDiscarded(AST, *E, MayAwait);
  if (const auto *Coroutine = dyn_cast<CoroutineBodyStmt>(S))
    return checkStatement(AST, Coroutine->getBody(), MayAwait);
  for (const Stmt *Child : S->children()) // no task is a condition
    checkStatement(AST, Child, MayAwait);
}

void checkFunction(const FunctionDecl &Function) {
  if (Function.doesThisDeclarationHaveABody())
    checkStatement(Function.getASTContext(), Function.getBody(),
                   isa_and_nonnull<CoroutineBodyStmt>(Function.getBody()) &&
                       handleOf(Function.getReturnType()) != Handle::Generator);
}

/// Null unless this is a member of a standard container of handles, and is going to be compiled.
QualType handlesOf(const CXXMethodDecl *Method) {
  if (!Method || !Method->isUsed() || !isInNamespace(*Method, "std") ||
      !Method->getParent()->getIdentifier() ||
      !llvm::is_contained({"vector", "deque", "list", "queue", "stack"},
                          Method->getParent()->getName()))
    return {};
  const SmallVector<QualType, 4> Arguments = typeArguments(*Method->getParent());
  return !Arguments.empty() && isMoveOnlyHandle(Arguments[0]) ? Arguments[0] : QualType();
}

void checkCopy(ASTContext &AST, const Stmt &S) {
  DiagnosticsEngine &Engine = AST.getDiagnostics();
  if (const auto *Made = dyn_cast<CXXConstructExpr>(&S); Made && Made->getNumArgs() > 0) {
    const QualType Element = handlesOf(Made->getConstructor());
    const bool Listed = isInitializerList(Made->getArg(0)->getType());
    if (!Element.isNull() && (Listed || Made->getConstructor()->isCopyConstructor()))
      report(Engine, Made->getArg(0)->getBeginLoc(), Diag::CopiedHandle) << Element << Listed;
  } else if (const auto *Call = dyn_cast<CXXMemberCallExpr>(&S); Call && Call->getNumArgs() > 0) {
    const QualType Element = handlesOf(Call->getMethodDecl());
    const Expr &Last = *Call->getArg(Call->getNumArgs() - 1);
    if (!Element.isNull() && writtenPart(Last).isLValue() &&
        AST.hasSameUnqualifiedType(Last.getType(), Element))
      report(Engine, Last.getBeginLoc(), Diag::CopiedHandle) << Element << false;
  }
}

} // namespace

void checkDropped(const Decl &Root) {
  Walk Search;
  Search.OnDecl = [](const Decl &D) {
    if (const auto *Function = dyn_cast<FunctionDecl>(&D))
      checkFunction(*Function);
  };
  Search.OnStmt = [](const Stmt &S) {
    if (const auto *Lambda = dyn_cast<LambdaExpr>(&S))
      checkFunction(*Lambda->getCallOperator());
  };
  Search.over(Root);
}

void checkCopies(const Decl &Root) {
  Walk Search;
  Search.OnStmt = [&](const Stmt &S) { checkCopy(Root.getASTContext(), S); };
  Search.over(Root);
}

} // namespace astream
