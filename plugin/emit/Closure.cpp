#include "emit/Closure.h"

#include "analysis/Walk.h"

#include "clang/AST/ASTLambda.h"

using namespace clang;

namespace astream {
namespace {

Text initCapture(const Context &C, const ValueDecl &Variable, bool ByReference) {
  return C.text("%0%1%2 = %2", ByReference ? "&" : "", Variable.isParameterPack() ? "..." : "",
                Variable.getName());
}

Text captureAgain(const Context &C, const LambdaCapture &Capture) {
  if (Capture.capturesThis())
    return Capture.getCaptureKind() == LCK_StarThis ? "*this" : "this";
  const ValueDecl &Variable = *Capture.getCapturedVar();
  const bool ByReference = Capture.getCaptureKind() == LCK_ByRef;
  if (C.F.Lambda->isInitCapture(&Capture))
    return initCapture(C, Variable, ByReference);
  return C.text("%0%1%2", ByReference ? "&" : "", Variable.getName(),
                Capture.isPackExpansion() ? "..." : "");
}

bool isUnderExplicitObject(const DeclContext *Scope) {
  for (; isLambdaCallOperator(Scope); Scope = Scope->getParent()->getParent())
    if (cast<CXXMethodDecl>(Scope)->isExplicitObjectMemberFunction())
      return true;
  return false;
}

/// The variables that a lambda captures, and for each whether by reference. In a template, Sema has
/// not yet listed the implicit ones.
llvm::MapVector<const ValueDecl *, bool> capturedVariables(const LambdaExpr &Lambda) {
  llvm::MapVector<const ValueDecl *, bool> Found;
  for (const LambdaCapture &Capture : Lambda.explicit_captures())
    if (Capture.capturesVariable())
      Found.insert({Capture.getCapturedVar(), Capture.getCaptureKind() == LCK_ByRef});
  if (Lambda.getCaptureDefault() == LCD_None)
    return Found;

  const CXXMethodDecl &Call = *Lambda.getCallOperator();
  Walk Visit;
  Visit.OnStmt = [&](const Stmt &S) {
    const auto *Name = dyn_cast<DeclRefExpr>(&S);
    const VarDecl *Variable = Name && isa<VarDecl, BindingDecl>(Name->getDecl())
                                  ? Name->getDecl()->getPotentiallyDecomposedVarDecl()
                                  : nullptr;
    if (Variable && Variable->hasLocalStorage() && !Call.Encloses(Variable->getDeclContext()) &&
        !Variable->isUsableInConstantExpressions(Call.getASTContext()) &&
        Name->isNonOdrUse() != NOUR_Unevaluated)
      Found.insert({Name->getDecl(), Lambda.getCaptureDefault() == LCD_ByRef});
  };
  Visit.over(*Lambda.getBody());
  return Found;
}

Text captureList(const Context &C) {
  const LambdaExpr *Lambda = C.F.Lambda;
  if (!Lambda) {
    const auto *Method = dyn_cast<CXXMethodDecl>(C.F.Decl);
    return Method && Method->isImplicitObjectMemberFunction() ? "this" : "";
  }
  std::vector<Text> List;
  if (Lambda->getCaptureDefault() != LCD_None)
    List.emplace_back(Lambda->getCaptureDefault() == LCD_ByCopy ? "=" : "&");
  auto IsStatic = [&](const ValueDecl *Variable) {
    return C.Shared.MadeStatic.contains(dyn_cast<VarDecl>(Variable));
  };

  // Clang 19 crashes on a `decltype` that names what a lambda with an explicit object parameter has
  // captured by copy. An init-capture of the same name hides such a variable.
  const bool Hides = isUnderExplicitObject(Lambda->getCallOperator());
  bool CannotHide = false;
  if (Hides)
    for (const auto &[Variable, ByReference] : capturedVariables(*Lambda)) {
      CannotHide |= !ByReference && !Variable->getType().isNull() &&
                    Variable->getType().getNonReferenceType()->isArrayType();
      if (!IsStatic(Variable))
        List.push_back(initCapture(C, *Variable, ByReference));
    }
  for (const LambdaCapture &Capture : Lambda->explicit_captures()) {
    CannotHide |= Hides && Capture.getCaptureKind() == LCK_StarThis;
    if (!Capture.capturesVariable() || (!Hides && !IsStatic(Capture.getCapturedVar())))
      List.push_back(captureAgain(C, Capture));
  }
  if (CannotHide)
    C.Src.report(Lambda->getBeginLoc(), Diag::Unsupported)
        << "a copy of an array or of '*this' beside an explicit object parameter";
  return llvm::join(List, ", ");
}

} // namespace

void bindCaptures(Context &C, const Signature &Call, Lines &Out) {
  C.BindsCaptures = true;
  for (const StringRef Name : C.TypedCaptures)
    Out.add(Call.Mark, C.text("auto& $captured_%0 = %0;", Name));
}

ClosureCall prepareClosure(Context &C, const Signature &Call, Lines &Out) {
  ClosureCall Made;
  Made.Captures = captureList(C);
  Made.Specifiers = Call.Attributes + (C.F.Lambda && C.F.Lambda->isMutable() ? "mutable " : "");
  for (const Signature::Parameter &P : Call.Parameters) {
    const StringRef Dots = P.Decl->isParameterPack() ? "..." : "";
    if (C.Aliased.contains(P.Decl))
      Out.add("", C.text("using %0_t = decltype(%1);", C.slotName(*P.Decl), P.Outer));
    Made.Parameters += C.text(", decltype(%0)&&%1 %2", P.Outer, Dots,
                              P.Decl->getIdentifier() ? P.Decl->getName() : P.Outer);
    Made.Types += C.text(", %0%1", P.Tag, Dots);
    Made.Arguments += C.text(", %0%1", P.Outer, Dots);
  }
  return Made;
}

} // namespace astream
