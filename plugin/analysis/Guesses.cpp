#include "analysis/Guesses.h"

using namespace clang;

namespace astream {
namespace {

/// For `a.b.c`, the declarations of c, b and a. `this` is null. Empty for any other expression.
using Path = SmallVector<const Decl *, 4>;

Path pathOf(const Expr &Operand) {
  Path Names;
  for (const Expr *E = &Operand;;) {
    E = E->IgnoreParenImpCasts();
    const auto *Member = dyn_cast<MemberExpr>(E);
    const auto *Call = dyn_cast<CallExpr>(E);
    if (Member && isa<FieldDecl>(Member->getMemberDecl())) {
      Names.push_back(Member->getMemberDecl());
      E = Member->getBase();
    } else if (Call && Call->getNumArgs() == 1 &&
               llvm::is_contained({Builtin::BImove, Builtin::BIforward},
                                  Call->getBuiltinCallee())) {
      E = Call->getArg(0);
    } else if (const auto *Name = dyn_cast<DeclRefExpr>(E)) {
      Names.push_back(Name->getDecl());
      return Names;
    } else if (isa<CXXThisExpr>(E)) {
      Names.push_back(nullptr);
      return Names;
    } else {
      return {};
    }
  }
}

/// Whether one is the other, or a part of it.
bool overlap(const Path &A, const Path &B) {
  return llvm::all_of(llvm::zip(llvm::reverse(A), llvm::reverse(B)),
                      [](const auto &Pair) { return std::get<0>(Pair) == std::get<1>(Pair); });
}

bool givesWriteAccess(const Expr &E) {
  if (isa<CXXThisExpr>(E.IgnoreParenImpCasts()))
    return !E.getType()->getPointeeType().isConstQualified();
  return E.isGLValue() ? !E.getType().isConstQualified()
                       : E.IgnoreParenImpCasts()->getType()->isArrayType();
}

bool changes(const TokenTable &Tokens, const Stmt &S, const Path &Subject, unsigned After) {
  if (const auto *E = dyn_cast<Expr>(&S))
    if (const Path Named = pathOf(*E); !Named.empty())
      return givesWriteAccess(*E) && !isa<MaterializeTemporaryExpr>(withoutWrappers(*E)) &&
             Tokens.indexOf(E->getEndLoc()) > After && overlap(Named, Subject);
  bool Found = false;
  forEachPart(Tokens, S,
              [&](const Stmt &Part) { Found = Found || changes(Tokens, Part, Subject, After); });
  return Found;
}

/// Whether an object of type `Holder` has a place for the address of an `Object`.
bool mayPointTo(QualType Holder, QualType Object) {
  if (Holder->isPointerType() || Holder->isReferenceType())
    return Holder->getPointeeType()->getCanonicalTypeUnqualified() ==
           Object->getCanonicalTypeUnqualified();
  const CXXRecordDecl *Class = Holder->getAsCXXRecordDecl();
  // A destructor suggests that it owns what it points to.
  if (!Class || !Class->hasDefinition() || !Class->hasTrivialDestructor())
    return false;
  return llvm::any_of(Class->fields(),
                      [&](const FieldDecl *F) { return mayPointTo(F->getType(), Object); }) ||
         llvm::any_of(Class->bases(),
                      [&](const CXXBaseSpecifier &B) { return mayPointTo(B.getType(), Object); });
}

/// As it is declared, so that `T&&` shows.
const ParmVarDecl *parameterFor(const Expr &Consumer, const Expr &Operand) {
  const FunctionDecl *Function = nullptr;
  SmallVector<const Expr *, 4> Arguments;
  if (const auto *Construction = dyn_cast<CXXConstructExpr>(&Consumer)) {
    Function = Construction->getConstructor();
    llvm::append_range(Arguments, Construction->arguments());
  } else if (const auto *Call = dyn_cast<CallExpr>(&Consumer)) {
    Function = Call->getDirectCallee();
    const bool HasObject =
        isa<CXXOperatorCallExpr>(Call) && isa_and_nonnull<CXXMethodDecl>(Function);
    llvm::append_range(Arguments, llvm::drop_begin(Call->arguments(), HasObject));
  }
  if (const FunctionTemplateDecl *Template = Function ? Function->getPrimaryTemplate() : nullptr)
    Function = Template->getTemplatedDecl();
  if (!Function || Function->getNumParams() == 0)
    return nullptr;
  const unsigned Index = llvm::find(Arguments, &Operand) - Arguments.begin();
  return Function->getParamDecl(std::min(Index, Function->getNumParams() - 1));
}

} // namespace

bool bindsReference(const Expr &Operand) {
  return Operand.isGLValue() && !isa<MaterializeTemporaryExpr>(withoutWrappers(Operand));
}

bool needsIdentity(const Expr &Consumer, const Expr &Operand) {
  const ParmVarDecl *Parameter = parameterFor(Consumer, Operand);
  if (!Parameter)
    return isa<InitListExpr>(Consumer);
  return mayPointTo(Consumer.getType(), Operand.getType()) ||
         (Parameter->getType().getNonPackExpansionType()->isLValueReferenceType() &&
          !Operand.getType().isConstQualified());
}

bool isChangedLater(const TokenTable &Tokens, const Expr &Whole, const Expr &Operand) {
  const Path Subject = pathOf(writtenPart(Operand));
  return !Subject.empty() &&
         changes(Tokens, Whole, Subject, expressionTokens(Tokens, Operand).Last);
}

} // namespace astream
