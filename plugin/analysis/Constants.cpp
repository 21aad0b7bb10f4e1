#include "analysis/Constants.h"

#include "analysis/Syntax.h"
#include "analysis/Walk.h"

using namespace clang;

namespace astream {
namespace {

bool mayBeConstant(const VarDecl &Variable) {
  const QualType Type = Variable.getType();
  return Variable.hasLocalStorage() && Variable.getInit() && !isa<ParmVarDecl>(Variable) &&
         !Variable.isCXXForRangeDecl() && Type.isConstQualified() && !Type.isVolatileQualified() &&
         (Type->isIntegralOrEnumerationType() || Type->isDependentType());
}

bool isConstant(const ASTContext &AST, const VarDecl &Variable) {
  if (Variable.isConstexpr())
    return Variable.getInit();
  return mayBeConstant(Variable) && !Variable.getType()->isDependentType() &&
         !Variable.getInit()->isInstantiationDependent() &&
         Variable.getInit()->isCXX11ConstantExpr(AST);
}

class ConstantScan {
public:
  explicit ConstantScan(const ASTContext &AST) : AST(AST) {}

  Constants run(const Stmt &Body) {
    Walk Visit;
    Visit.OnTemplateArgument = [&](const Expr &E) { require(&E); };
    Visit.OnType = [&](TypeLoc Type) {
      if (const auto Array = Type.getAs<ArrayTypeLoc>())
        if (!Type.getAs<VariableArrayTypeLoc>())
          require(Array.getSizeExpr());
    };
    Visit.OnDecl = [&](const Decl &D) { visit(D); };
    Visit.OnStmt = [&](const Stmt &S) { visit(S); };
    Visit.over(Body);
    return std::move(Found);
  }

private:
  void visit(const Decl &D) {
    for (const auto *Aligned : D.specific_attrs<AlignedAttr>())
      if (Aligned->isAlignmentExpr())
        require(Aligned->getAlignmentExpr());
    if (const auto *Assertion = dyn_cast<StaticAssertDecl>(&D))
      require(Assertion->getAssertExpr());
    else if (const auto *Enumerator = dyn_cast<EnumConstantDecl>(&D))
      require(Enumerator->getInitExpr());
    else if (const auto *Variable = dyn_cast<VarDecl>(&D); Variable && isConstant(AST, *Variable))
      add(*Variable);
  }

  void visit(const Stmt &S) {
    if (const auto *Case = dyn_cast<CaseStmt>(&S))
      require(Case->getLHS());
    else if (const auto *If = dyn_cast<IfStmt>(&S); If && If->isConstexpr())
      require(If->getCond());
    else if (const auto *Lambda = dyn_cast<LambdaExpr>(&S))
      if (Lambda->getCaptureDefault() == LCD_None)
        addUses(*Lambda->getBody(), Lambda);
  }

  void require(const Expr *E) {
    if (!E)
      return;
    Found.Expressions.push_back(E);
    addUses(*E, nullptr);
  }

  void add(const VarDecl &Variable) {
    if (Found.Variables.insert(&Variable).second)
      require(Variable.getInit());
  }

  /// With a lambda, only the uses that it does not capture.
  void addUses(const Stmt &S, const LambdaExpr *Lambda) {
    if (isUnevaluated(S))
      return;
    if (const auto *Name = dyn_cast<DeclRefExpr>(&S)) {
      const auto *Variable = dyn_cast<VarDecl>(Name->getDecl());
      if (!Variable || !mayBeConstant(*Variable) ||
          !Variable->getInit()->isInstantiationDependent() || !Name->isValueDependent())
        return;
      if (!Lambda || (!Lambda->getCallOperator()->Encloses(Variable->getDeclContext()) &&
                      llvm::none_of(Lambda->captures(), [&](const LambdaCapture &Capture) {
                        return Capture.capturesVariable() && Capture.getCapturedVar() == Variable;
                      })))
        add(*Variable);
    }
    for (const Stmt *Child : S.children())
      if (Child)
        addUses(*Child, Lambda);
  }

  const ASTContext &AST;
  Constants Found;
};

} // namespace

Constants findConstants(const ASTContext &AST, const Stmt &Body) {
  return ConstantScan(AST).run(Body);
}

} // namespace astream
