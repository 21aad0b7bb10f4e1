#include "analysis/InlineTypes.h"

#include "analysis/Syntax.h"
#include "analysis/Types.h"
#include "analysis/Walk.h"

using namespace clang;

namespace astream {
namespace {

/// "inline_task" or "inline_enumerable", or else empty.
StringRef inlineName(QualType Type) {
  const StringRef Name = runtimeType(Type).Name;
  return Name == "inline_task" || Name == "inline_enumerable" ? Name : "";
}

void reportInline(const Source &Src, SourceLocation Where, Diag Which, StringRef Name) {
  Src.report(Where, Which) << Name << Name.drop_front(StringRef("inline_").size());
}

const FunctionDecl *functionUsedBy(const Stmt &S) {
  if (const auto *Name = dyn_cast<DeclRefExpr>(&S))
    return dyn_cast<FunctionDecl>(Name->getDecl());
  const auto *Member = dyn_cast<MemberExpr>(&S);
  return Member ? dyn_cast<FunctionDecl>(Member->getMemberDecl()) : nullptr;
}

/// Whether an instantiation needs its own return type.
bool checkRecursion(const Source &Src, const FunctionDecl &Function, const Stmt &S) {
  const FunctionDecl *Used = functionUsedBy(S);
  bool Found = Used && Used->getCanonicalDecl() == Function.getCanonicalDecl();
  if (Found)
    reportInline(Src, cast<Expr>(S).getExprLoc(), Diag::InlineRecursive,
                 inlineName(Function.getReturnType()));
  forEachPart(Src.Tokens, S,
              [&](const Stmt &Part) { Found = Found || checkRecursion(Src, Function, Part); });
  return Found;
}

class InlineCheck {
public:
  explicit InlineCheck(const Source &Src) : Src(Src) {}

  std::vector<TokenRange> run() {
    Walk Visit;
    Visit.OnDecl = [&](const Decl &D) { visit(D); };
    Visit.OnType = [&](TypeLoc Type) { visit(Type); };
    Visit.OnStmt = [&](const Stmt &S) {
      if (const auto *Lambda = dyn_cast<LambdaExpr>(&S))
        visit(*Lambda->getCallOperator());
      else if (const FunctionDecl *Used = functionUsedBy(S))
        checkUse(*Used, cast<Expr>(S).getExprLoc());
    };
    for (const Decl *D : Src.AST.getTraversalScope())
      if (!D->isFromASTFile()) // it was checked when that was built
        Visit.over(*D);
    return ReturnTypes;
  }

private:
  void visit(const Decl &D) {
    // Code that has been lowered names its own return type so.
    if (const auto *Alias = dyn_cast<TypeAliasDecl>(&D))
      if (Alias->getName().starts_with("as") && Alias->getName().ends_with("_result"))
        Allowed = Src.Tokens.rangeOf(Alias->getSourceRange());

    const auto *Function = dyn_cast<FunctionDecl>(&D);
    const StringRef Name = Function ? inlineName(Function->getReturnType()) : "";
    if (Function && Function->isDependentContext() && Function->doesThisDeclarationHaveABody())
      Templates.push_back(Src.Tokens.rangeOf(Function->getSourceRange()));
    if (Name.empty() || !functionMark(Src, *Function))
      return;
    Allowed = returnTypeTokens(Src.Tokens, *Function);
    ReturnTypes.push_back(Allowed);
    if (const auto *Method = dyn_cast<CXXMethodDecl>(Function))
      if (Method->isVirtual() && Method->isFirstDecl())
        reportInline(Src, Method->getLocation(), Diag::InlineVirtual, Name);
  }

  void visit(TypeLoc Type) {
    const auto Written = Type.getAs<TemplateSpecializationTypeLoc>();
    if (!Written || Written.getTypePtr()->isTypeAlias())
      return;
    const StringRef Name = inlineName(Type.getType());
    if (Name.empty())
      return;
    const unsigned Token = Src.Tokens.indexOf(Written.getTemplateNameLoc());
    if (!Allowed.contains(Token) &&
        llvm::none_of(ReturnTypes, [&](TokenRange R) { return R.contains(Token); }))
      reportInline(Src, Written.getTemplateNameLoc(), Diag::InlineTypeMisplaced, Name);
  }

  void checkUse(const FunctionDecl &Used, SourceLocation Where) {
    const StringRef Name = inlineName(Used.getReturnType());
    if (Name.empty() || !functionMark(Src, Used))
      return;
    const FunctionDecl *Pattern = Used.getTemplateInstantiationPattern();
    const FunctionDecl *Definition = (Pattern ? Pattern : &Used)->getDefinition();
    const unsigned Use = Src.Tokens.indexOf(Where);
    const TokenRange Extent =
        Definition ? Src.Tokens.rangeOf(Definition->getSourceRange()) : TokenRange();
    if (Definition && Use > Extent.Last)
      return;
    // In a template, a use of another template waits for the instantiation.
    if (Definition && Definition->isDependentContext() &&
        llvm::any_of(Templates, [&](TokenRange R) { return R.contains(Use); }))
      return;
    reportInline(Src, Where,
                 Extent.contains(Use) ? Diag::InlineRecursive : Diag::InlineBeforeDefinition, Name);
  }

  const Source &Src;
  TokenRange Allowed;
  std::vector<TokenRange> ReturnTypes, Templates;
};

} // namespace

std::vector<TokenRange> checkInlineTypes(const Source &Src, ArrayRef<MarkedFunction> All) {
  for (const MarkedFunction &F : All)
    if (F.Inline)
      for (const FunctionDecl *Instantiation : F.Instantiations)
        if (checkRecursion(Src, *Instantiation, *writtenBody(*Instantiation)))
          break;
  return InlineCheck(Src).run();
}

} // namespace astream
