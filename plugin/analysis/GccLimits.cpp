#include "analysis/GccLimits.h"

#include "analysis/Syntax.h"

#include "clang/AST/StmtOpenMP.h"

using namespace clang;

namespace astream {
namespace {

bool mayExtendOnCondition(const TokenTable &Tokens, const Stmt &S, bool Conditional = false) {
  const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&S);
  bool Found = Conditional && Temporary && Temporary->getStorageDuration() == SD_Automatic;
  forEachPart(Tokens, S, [&](const Stmt &Part) {
    Found |= mayExtendOnCondition(Tokens, Part, Conditional || isa<AbstractConditionalOperator>(S));
  });
  return Found;
}

StringRef troubleIn(const TokenTable &Tokens, const Decl &D) {
  const auto *Variable = dyn_cast<VarDecl>(&D);
  if (isa<FunctionDecl>(D) || (Variable && Variable->hasExternalStorage()))
    return "a function or an extern variable that is declared in a block";
  if (const auto *Class = dyn_cast<CXXRecordDecl>(&D); Class && Class->hasDefinition()) {
    if (Class->isAnonymousStructOrUnion())
      return "an anonymous union";
    if (llvm::any_of(Class->methods(), [](const Decl *Method) { return !Method->isImplicit(); }))
      return "a local class with member functions";
  }
  const Expr *Init = Variable ? Variable->getInit() : nullptr;
  if (Init && (mayExtendOnCondition(Tokens, *Init) ||
               (Variable->getType()->isReferenceType() && Init->isTypeDependent() &&
                isa<AbstractConditionalOperator>(Init->IgnoreParens()))))
    return "a reference that a conditional may bind to a temporary";
  return "";
}

} // namespace

StringRef troubleForGcc(const TokenTable &Tokens, const Stmt &Body) {
  if (isa<StmtExpr>(Body))
    return "a statement expression";
  if (isa<OMPExecutableDirective>(Body))
    return "an OpenMP directive";
  if (const auto *For = dyn_cast<ForStmt>(&Body); For && For->getConditionVariable())
    return "a 'for' whose condition declares a variable";
  StringRef Found;
  if (const auto *Declarations = dyn_cast<DeclStmt>(&Body))
    for (const Decl *D : Declarations->decls())
      Found = Found.empty() ? troubleIn(Tokens, *D) : Found;
  forEachPart(Tokens, Body, [&](const Stmt &Part) {
    Found = Found.empty() ? troubleForGcc(Tokens, Part) : Found;
  });
  return Found;
}

} // namespace astream
