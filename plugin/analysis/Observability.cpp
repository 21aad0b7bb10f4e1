#include "analysis/Observability.h"

#include "analysis/Types.h"

#include "clang/Basic/Builtins.h"

using namespace clang;

namespace astream {
namespace {

constexpr unsigned DepthLimit = 12;

/// Null for what the analysis may skip. A forked one has some of those bodies, and must not judge
/// differently for it.
const FunctionDecl *parsedDefinition(const FunctionDecl &Function) {
  const FunctionDecl *Definition = nullptr;
  if (!Function.getBody(Definition))
    return nullptr;
  if (Definition->isTemplateInstantiation() || Definition->isConstexpr() ||
      Definition->isDefaulted() || Definition->getReturnType()->getContainedDeducedType())
    return Definition;
  const ASTContext &AST = Function.getASTContext();
  if (!AST.getSourceManager().isInSystemHeader(Definition->getLocation()) &&
      !isInLibrary(*Definition))
    return Definition;
  const Decl *Outermost = Definition;
  while (!Outermost->getLexicalDeclContext()->isTranslationUnit())
    Outermost = cast<Decl>(Outermost->getLexicalDeclContext());
  return llvm::is_contained(AST.getTraversalScope(), Outermost) ? Definition : nullptr;
}

bool isQuiet(const FunctionDecl *Function, unsigned Depth);

/// Whether copying, moving and destroying one has no effect.
bool isQuiet(QualType Type, unsigned Depth) {
  const CXXRecordDecl *Class = definedClass(Type);
  if (!Class)
    return true;
  auto Quiet = [&](QualType Part) { return isQuiet(Part, Depth + 1); };
  if (Depth > DepthLimit)
    return false;
  if (isInLibrary(*Class))
    return llvm::all_of(typeArguments(*Class), Quiet);
  return llvm::all_of(subobjectTypes(*Class), Quiet) &&
         llvm::all_of(Class->methods(), [&](const CXXMethodDecl *Method) {
           const auto *Constructor = dyn_cast<CXXConstructorDecl>(Method);
           const bool Special = isa<CXXDestructorDecl>(Method) ||
                                (Constructor && Constructor->isCopyOrMoveConstructor());
           return !Special || !Method->isUserProvided() || isQuiet(Method, Depth + 1);
         });
}

bool isQuiet(const Stmt *S, unsigned Depth) {
  if (!S)
    return true;
  const auto *Name = dyn_cast<DeclRefExpr>(S);
  const auto *Variable = Name ? dyn_cast<VarDecl>(Name->getDecl()) : nullptr;
  const auto *Binary = dyn_cast<BinaryOperator>(S);
  const auto *Unary = dyn_cast<UnaryOperator>(S);
  const auto *Call = dyn_cast<CallExpr>(S);
  const auto *Construction = dyn_cast<CXXConstructExpr>(S);
  const auto *Member = dyn_cast<CXXDefaultInitExpr>(S);
  if ((Variable && Variable->hasGlobalStorage() && !Variable->getType().isConstQualified()) ||
      (Binary && Binary->isAssignmentOp()) || (Unary && Unary->isIncrementDecrementOp()) ||
      isa<CXXThrowExpr, CXXNewExpr, CXXDeleteExpr, AsmStmt, AtomicExpr>(S) ||
      (Call && !isQuiet(Call->getDirectCallee(), Depth + 1)) ||
      (Construction && !isQuiet(Construction->getConstructor(), Depth + 1)) ||
      (Member && !isQuiet(Member->getExpr(), Depth + 1)))
    return false;
  return llvm::all_of(S->children(), [&](const Stmt *Part) { return isQuiet(Part, Depth); });
}

bool isQuiet(const FunctionDecl *Function, unsigned Depth) {
  if (!Function || Depth > DepthLimit)
    return false;
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  const auto *Constructor = dyn_cast<CXXConstructorDecl>(Function);
  if (Function->isTrivial())
    return true;
  if (isInLibrary(*Function)) // whose bodies are not parsed
    return Constructor ? isQuiet(Constructor->getFunctionObjectParameterType(), Depth)
                       : (Method && Method->isConst() && Method->getNumParams() == 0) ||
                             llvm::is_contained({Builtin::BImove, Builtin::BIforward},
                                                Function->getBuiltinID());
  if (Constructor && Constructor->isCopyOrMoveConstructor() && !Constructor->isUserProvided())
    return isQuiet(Constructor->getFunctionObjectParameterType(), Depth);
  const FunctionDecl *Definition = parsedDefinition(*Function);
  if (!Definition || !isQuiet(Definition->getBody(), Depth))
    return false;
  Constructor = dyn_cast<CXXConstructorDecl>(Definition);
  return !Constructor || llvm::all_of(Constructor->inits(), [&](const CXXCtorInitializer *Part) {
    return isQuiet(Part->getInit(), Depth);
  });
}

bool mayRead(const Stmt *S, const ParmVarDecl &Parameter) {
  const auto *Name = dyn_cast_or_null<DeclRefExpr>(S);
  const auto *Unary = dyn_cast_or_null<UnaryOperator>(S);
  if (!S || (Unary && Unary->getOpcode() == UO_AddrOf && isa<DeclRefExpr>(Unary->getSubExpr())))
    return false;
  return (Name && Name->getDecl() == &Parameter) ||
         llvm::any_of(S->children(), [&](const Stmt *Part) { return mayRead(Part, Parameter); });
}

/// For `a.b.c` and `std::move(a)`, the name `a`. Null if a reference or a pointer is followed.
const DeclRefExpr *variableUnder(const Expr &Object) {
  const Expr *E = Object.IgnoreParens();
  if (const auto *Member = dyn_cast<MemberExpr>(E)) {
    const auto *Field = dyn_cast<FieldDecl>(Member->getMemberDecl());
    const bool Own =
        Field && !Member->isArrow() && !Field->getType()->isReferenceType() && !Field->isMutable();
    return Own ? variableUnder(*Member->getBase()) : nullptr;
  }
  if (const auto *Call = dyn_cast<CallExpr>(E))
    if (llvm::is_contained({Builtin::BImove, Builtin::BIforward}, Call->getBuiltinCallee()))
      return variableUnder(*Call->getArg(0));
  return dyn_cast<DeclRefExpr>(E);
}

/// Looks for a use of a local that lets other code write to it.
class WriteSearch {
public:
  WriteSearch(const TokenTable &Tokens, const VarDecl &Variable, const Expr &Operand,
              const Expr &Whole)
      : Tokens(Tokens), Variable(Variable), Operand(Operand),
        Later{expressionTokens(Tokens, Operand).Last + 1, expressionTokens(Tokens, Whole).Last} {}

  /// `Harmless` says that `S` is only read, or is written at once by the body itself.
  bool finds(const Stmt *S, bool Harmless = false) const {
    if (!S || S == &Operand || isUnevaluated(*S))
      return false;
    const auto *E = dyn_cast<Expr>(S);
    const auto *Cast = dyn_cast<ImplicitCastExpr>(S);
    if (const DeclRefExpr *Name = E ? variableUnder(*E) : nullptr)
      return Name->getDecl() == &Variable && !Harmless && !E->getType().isConstQualified();
    if (Cast && (Cast->getCastKind() == CK_LValueToRValue ||
                 (Cast->isGLValue() && Cast->getType().isConstQualified())))
      return finds(Cast->getSubExpr(), true);
    if (const auto *Lambda = dyn_cast<LambdaExpr>(S))
      return llvm::any_of(Lambda->capture_inits(), [&](const Expr *Init) { return finds(Init); });

    const Expr *Written = writtenBy(*S);
    const bool AtOnce = Written && !Later.contains(Tokens.indexOf(Written->getBeginLoc()));
    bool Found = false;
    forEachPart(Tokens, *S, [&](const Stmt &Part) {
      // A result is given after the last suspension that could matter.
      Found = Found || finds(&Part, (AtOnce && &Part == Written) || isa<CoreturnStmt>(S));
    });
    return Found;
  }

private:
  static const Expr *writtenBy(const Stmt &S) {
    if (const auto *Binary = dyn_cast<BinaryOperator>(&S); Binary && Binary->isAssignmentOp())
      return Binary->getLHS();
    if (const auto *Unary = dyn_cast<UnaryOperator>(&S); Unary && Unary->isIncrementDecrementOp())
      return Unary->getSubExpr();
    const auto *Call = dyn_cast<CXXOperatorCallExpr>(&S);
    return Call && Call->isAssignmentOp() ? Call->getArg(0) : nullptr;
  }

  const TokenTable &Tokens;
  const VarDecl &Variable;
  const Expr &Operand;
  const TokenRange Later;
};

} // namespace

bool hasEffects(const Expr &Conversion) {
  const auto *Construction = dyn_cast<CXXConstructExpr>(&Conversion);
  const FunctionDecl *Function =
      Construction ? Construction->getConstructor() : cast<CallExpr>(Conversion).getDirectCallee();
  return !isQuiet(Function, 0) || (Conversion.isPRValue() && !isQuiet(Conversion.getType(), 0));
}

bool mayRead(const CXXConstructorDecl &Constructor, unsigned Argument) {
  const FunctionDecl *Definition = parsedDefinition(Constructor);
  if (!Definition || Argument >= Definition->getNumParams())
    return true;
  const ParmVarDecl &Parameter = *Definition->getParamDecl(Argument);
  return mayRead(Definition->getBody(), Parameter) ||
         llvm::any_of(cast<CXXConstructorDecl>(Definition)->inits(),
                      [&](const CXXCtorInitializer *Part) {
                        const bool Binds = Part->getInit()->isGLValue() && namedBy(Part->getInit());
                        return !Binds && mayRead(Part->getInit(), Parameter);
                      });
}

bool mayChange(const TokenTable &Tokens, const Expr &Object, const Expr &Whole,
               const FunctionDecl &Function, const Stmt &Body) {
  const Expr &E = *Object.IgnoreParens();
  if (isa<StringLiteral, PredefinedExpr, MaterializeTemporaryExpr>(withoutWrappers(E)))
    return false;
  const DeclRefExpr *Name = variableUnder(E);
  const auto *Variable = Name ? dyn_cast<VarDecl>(Name->getDecl()) : nullptr;
  if (!Variable)
    return !Name || isa<BindingDecl>(Name->getDecl());
  if (Variable->getType()->isReferenceType() || Variable->getType().isVolatileQualified())
    return true;
  if (Variable->getType().isConstant(Function.getASTContext()))
    return false;
  return !Variable->hasLocalStorage() || Variable->getDeclContext() != &Function ||
         WriteSearch(Tokens, *Variable, E, Whole).finds(&Body);
}

} // namespace astream
