#include "analysis/GccLimits.h"

#include "analysis/Syntax.h"

#include "clang/AST/StmtOpenMP.h"

using namespace clang;

namespace astream {
namespace {

/// Whether it builds an object member by member, or evaluates its parts in an order or on a
/// condition of its own.
bool isIntricate(const Stmt &S) {
  if (const auto *E = dyn_cast<Expr>(&S))
    if (const std::optional<BinaryParts> Binary = builtInOperator(*E))
      return BinaryOperator::isLogicalOp(Binary->Operator) || Binary->Operator == BO_Comma ||
             BinaryOperator::isAssignmentOp(Binary->Operator);
  if (const auto *Construction = dyn_cast<CXXConstructExpr>(&S))
    return Construction->isListInitialization() && Construction->getNumArgs() > 1;
  return isSuspension(S) ||
         isa<InitListExpr, CXXParenListInitExpr, CXXUnresolvedConstructExpr, LambdaExpr, CXXNewExpr,
             AbstractConditionalOperator, StmtExpr, CXXFoldExpr, CXXThrowExpr>(S);
}

bool isPlainOperand(const TokenTable &Tokens, const Stmt &S) {
  if (const auto *Default = dyn_cast<CXXDefaultArgExpr>(&S))
    return isPlainOperand(Tokens, *Default->getExpr());
  // `{}` for a parameter, as a token's default is, makes no member that could be lost.
  if (const auto *List = dyn_cast<InitListExpr>(&S); List && List->getNumInits() == 0)
    return true;
  bool Plain = !isIntricate(S);
  forEachPart(Tokens, S, [&](const Stmt &Part) { Plain = Plain && isPlainOperand(Tokens, Part); });
  return Plain;
}

bool isSimpleValue(const TokenTable &Tokens, const Expr &Value) {
  const Expr &E = writtenPart(Value);
  if (isAwait(E))
    return isPlainOperand(Tokens, *operandOf(E));
  if (const auto *Parentheses = dyn_cast<ParenExpr>(&E))
    return isSimpleValue(Tokens, *Parentheses->getSubExpr());
  if (const auto *Cast = dyn_cast<ExplicitCastExpr>(&E))
    return Cast->getType()->isVoidType() && isSimpleValue(Tokens, *Cast->getSubExpr());
  if (const auto *Unary = dyn_cast<UnaryOperator>(&E))
    return Unary->getOpcode() == UO_LNot && isSimpleValue(Tokens, *Unary->getSubExpr());
  return false;
}

/// The right side of an assignment to a name, or null.
const Expr *assignedValue(const Expr &E) {
  auto IsName = [](const Expr &Target) {
    const auto *Member = dyn_cast<MemberExpr>(&Target);
    return isa<DeclRefExpr>(Target) || (Member && Member->isImplicitAccess());
  };
  // GCC reads the target of a built-in `+=` before the await.
  if (const auto *Assignment = dyn_cast<BinaryOperator>(&E))
    return Assignment->getOpcode() == BO_Assign && IsName(*Assignment->getLHS())
               ? Assignment->getRHS()
               : nullptr;
  const auto *Call = dyn_cast<CXXOperatorCallExpr>(&E);
  return Call && Call->getOperator() == OO_Equal && IsName(*Call->getArg(0)) ? Call->getArg(1)
                                                                             : nullptr;
}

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

bool isSimpleAwait(const TokenTable &Tokens, const Stmt &Whole) {
  const Expr *Value = nullptr;
  if (const auto *Declarations = dyn_cast<DeclStmt>(&Whole)) {
    const auto *Variable =
        Declarations->isSingleDecl() ? dyn_cast<VarDecl>(Declarations->getSingleDecl()) : nullptr;
    if (Variable && Variable->hasLocalStorage() && !Variable->getType()->isReferenceType() &&
        Variable->getInitStyle() == VarDecl::CInit && !isa<DecompositionDecl>(Variable))
      Value = Variable->getInit();
  } else if (isa<CoreturnStmt>(Whole)) {
    Value = operandOf(Whole);
  } else {
    const Expr *Assigned = assignedValue(withoutWrappers(cast<Expr>(Whole)));
    Value = Assigned ? Assigned : &cast<Expr>(Whole);
  }
  return Value && isSimpleValue(Tokens, *Value);
}

} // namespace astream
