#include "analysis/Captures.h"

#include "analysis/Syntax.h"

using namespace clang;

namespace astream {
namespace {

bool mayBeConstant(const ASTContext &AST, const VarDecl &Variable) {
  const Expr *Init = Variable.getInit();
  if (Variable.getType()->isDependentType() || (Init && Init->isInstantiationDependent()))
    return Variable.isConstexpr() || Variable.getType().isConstQualified();
  return Variable.isUsableInConstantExpressions(AST);
}

/// The names whose declared type a `decltype(auto)` takes.
llvm::DenseSet<const Expr *> takenByDecltypeAuto(const BodyFacts &Facts) {
  llvm::DenseSet<const Expr *> Found;
  for (const VarDecl *Variable : llvm::make_first_range(Facts.Locals))
    if (const AutoType *Auto = Variable->getType()->getContainedAutoType();
        Auto && Auto->isDecltypeAuto() && Variable->getInit())
      Found.insert(&writtenPart(*Variable->getInit()));
  return Found;
}

} // namespace

std::map<unsigned, CaptureUse> findCaptureUses(const Source &Src, const MarkedFunction &F,
                                               const BodyFacts &Facts) {
  if (!F.Lambda)
    return {};
  llvm::DenseMap<const Decl *, LambdaCaptureKind> Listed;
  for (const LambdaCapture &Capture : F.Lambda->explicit_captures())
    if (Capture.capturesVariable())
      Listed[Capture.getCapturedVar()] = Capture.getCaptureKind();
  // A branch that is discarded captures nothing.
  const bool MayDiscard = F.Decl->isDependentContext() && llvm::any_of(Facts.Own, [](auto *S) {
                            return isa<IfStmt>(S) && cast<IfStmt>(S)->isConstexpr();
                          });
  const llvm::DenseSet<const Expr *> Declared = takenByDecltypeAuto(Facts);

  std::map<unsigned, CaptureUse> Uses;
  for (const Stmt *S : Facts.Own) {
    const auto *Name = dyn_cast<DeclRefExpr>(S);
    if (!Name || Name->isNonOdrUse() || Declared.contains(Name) ||
        !isa<VarDecl, BindingDecl>(Name->getDecl()))
      continue;
    const VarDecl *Variable = Name->getDecl()->getPotentiallyDecomposedVarDecl();
    const auto Entry = Listed.find(Name->getDecl());
    const bool Implicit = Entry == Listed.end();
    if (!Variable || !Variable->hasLocalStorage() || mayBeConstant(Src.AST, *Variable) ||
        (Implicit && F.Decl->Encloses(Variable->getDeclContext())))
      continue;
    const unsigned Token = Src.Tokens.indexOf(Name->getLocation());
    const bool Copied =
        Implicit ? F.Lambda->getCaptureDefault() == LCD_ByCopy : Entry->second == LCK_ByCopy;
    if (!Variable->isParameterPack() && !(Implicit && MayDiscard))
      Uses[Token] = CaptureUse::ByReference;
    else if (Copied && F.Lambda->getCallOperator()->isConst())
      Uses[Token] = CaptureUse::AsConstant;
  }
  return Uses;
}

} // namespace astream
