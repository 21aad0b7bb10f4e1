#include "analysis/SimpleAwaits.h"

#include "analysis/Observability.h"
#include "analysis/Syntax.h"

using namespace clang;

namespace astream {
namespace {

/// Whether it builds an object member by member, writes a variable, or evaluates its parts in an
/// order or on a condition of its own.
bool isIntricate(const Stmt &S) {
  if (const auto *Unary = dyn_cast<UnaryOperator>(&S))
    return Unary->isIncrementDecrementOp();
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

/// A built-in operator on scalars whose operands C++ leaves in any order.
const BinaryOperator *asArithmetic(const Expr &E) {
  const auto *Binary = dyn_cast<BinaryOperator>(&E);
  return Binary && !E.isTypeDependent() &&
                 (Binary->isAdditiveOp() || Binary->isMultiplicativeOp() || Binary->isBitwiseOp() ||
                  Binary->isComparisonOp())
             ? Binary
             : nullptr;
}

bool isName(const Expr &E) {
  const auto *Member = dyn_cast<MemberExpr>(&E);
  return isa<DeclRefExpr>(E) || (Member && Member->isImplicitAccess());
}

/// The right side of an assignment to a name, or null.
const Expr *assignedValue(const Expr &E) {
  if (const auto *Assignment = dyn_cast<BinaryOperator>(&E))
    return Assignment->isAssignmentOp() && isName(*Assignment->getLHS()) ? Assignment->getRHS()
                                                                         : nullptr;
  const auto *Call = dyn_cast<CXXOperatorCallExpr>(&E);
  return Call && Call->getOperator() == OO_Equal && isName(*Call->getArg(0)) ? Call->getArg(1)
                                                                             : nullptr;
}

struct Shape {
  bool isInert(const Expr &Operand, bool BeforeAwait) const;
  bool areSimpleOperands(ArrayRef<const Expr *> Operands) const;
  bool isSimpleValue(const Expr &Value) const;

  const TokenTable &Tokens;
  const MarkedFunction &F;
  const Expr &Whole;
};

/// Whether it only reads names and literals. Before the await, Clang reads a variable at once and
/// GCC afterwards, so it must be one that nothing changes in between.
bool Shape::isInert(const Expr &Operand, bool BeforeAwait) const {
  const Expr &E = *Operand.IgnoreParenImpCasts();
  if (const BinaryOperator *Binary = asArithmetic(E))
    return isInert(*Binary->getLHS(), BeforeAwait) && isInert(*Binary->getRHS(), BeforeAwait);
  if (!isName(E))
    return isa<IntegerLiteral, FloatingLiteral, CharacterLiteral, StringLiteral, CXXBoolLiteralExpr,
               CXXNullPtrLiteralExpr>(E);
  return !BeforeAwait || E.isPRValue() || !mayChange(Tokens, E, Whole, *F.Decl, *F.Body);
}

/// Whether one of them is a simple value that is no object of its own, and the rest are inert.
bool Shape::areSimpleOperands(ArrayRef<const Expr *> Operands) const {
  const auto *Awaiting =
      llvm::find_if_not(Operands, [&](const Expr *E) { return isInert(*E, /*BeforeAwait=*/true); });
  return Awaiting != Operands.end() &&
         ((*Awaiting)->isGLValue() || (*Awaiting)->getType()->isScalarType()) &&
         isSimpleValue(**Awaiting) && std::all_of(Awaiting + 1, Operands.end(), [&](const Expr *E) {
           return isInert(*E, /*BeforeAwait=*/false);
         });
}

bool Shape::isSimpleValue(const Expr &Value) const {
  const Expr &E = writtenPart(Value);
  if (isAwait(E))
    return isPlainOperand(Tokens, *operandOf(E));
  if (const auto *Parentheses = dyn_cast<ParenExpr>(&E))
    return isSimpleValue(*Parentheses->getSubExpr());
  if (const auto *Cast = dyn_cast<ExplicitCastExpr>(&E))
    return Cast->getType()->isVoidType() && isSimpleValue(*Cast->getSubExpr());
  if (const auto *Unary = dyn_cast<UnaryOperator>(&E))
    return Unary->getOpcode() == UO_LNot && isSimpleValue(*Unary->getSubExpr());
  if (const BinaryOperator *Binary = asArithmetic(E))
    return areSimpleOperands({Binary->getLHS(), Binary->getRHS()});
  const auto *Call = dyn_cast<CallExpr>(&E);
  return Call && !isa<CXXOperatorCallExpr>(Call) && Call->getDirectCallee() &&
         isName(*Call->getCallee()->IgnoreImpCasts()) &&
         areSimpleOperands({Call->getArgs(), Call->getNumArgs()});
}

} // namespace

bool isSimpleAwait(const TokenTable &Tokens, const MarkedFunction &F, const Stmt &Whole) {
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
  return Value && Shape{Tokens, F, *Value}.isSimpleValue(*Value);
}

} // namespace astream
