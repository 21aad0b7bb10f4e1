#include "analysis/Decisions.h"

#include "clang/AST/DeclTemplate.h"
#include "llvm/Support/Regex.h"

using namespace clang;

namespace astream {
namespace {

PrintingPolicy keyPolicy(const ASTContext &AST) {
  PrintingPolicy Policy(AST.getLangOpts());
  Policy.FullyQualifiedName = true;
  Policy.SuppressTagKeyword = true;
  return Policy;
}

/// A closure is spelled with its place, of which the lowering keeps only the line.
std::string withoutColumns(std::string Name) {
  static const llvm::Regex Column("(:[0-9]+):[0-9]+\\)");
  while (Column.match(Name))
    Name = Column.sub("\\1)", Name);
  return Name;
}

const ClassTemplateDecl *findDecided(ASTContext &AST) {
  const Decl *Found = AST.getTranslationUnitDecl();
  for (const StringRef Name : {"astream", "detail", "v2", "decided"}) {
    const auto *Scope = dyn_cast_or_null<DeclContext>(Found);
    const auto Named = Scope ? Scope->lookup(&AST.Idents.get(Name)) : DeclContextLookupResult();
    Found = Named.empty() ? nullptr : Named.front();
  }
  return dyn_cast_or_null<ClassTemplateDecl>(Found);
}

} // namespace

std::string siteKey(const SourceManager &SM, SourceLocation Probe, int Number) {
  return std::to_string(SM.getPresumedLineNumber(Probe)) + ":" + std::to_string(Number);
}

std::string typeKey(const ASTContext &AST, QualType Type) {
  return withoutColumns(
      Type.getNonReferenceType().getCanonicalType().getUnqualifiedType().getAsString(
          keyPolicy(AST)));
}

std::string instantiationKey(const DeclContext &Inside) {
  const ASTContext &AST = Inside.getParentASTContext();
  std::string Key;
  llvm::raw_string_ostream OS(Key);
  for (const DeclContext *Scope = &Inside; Scope; Scope = Scope->getLexicalParent()) {
    const auto *Function = dyn_cast<FunctionDecl>(Scope);
    const auto *Method = dyn_cast<CXXMethodDecl>(Scope);
    if (Function && Function->getTemplateSpecializationArgs())
      printTemplateArgumentList(OS, Function->getTemplateSpecializationArgs()->asArray(),
                                keyPolicy(AST));
    if (Method && !Method->getParent()->isLambda())
      Method->getParent()->getNameForDiagnostic(OS, keyPolicy(AST), /*Qualified=*/true);
  }
  return withoutColumns(Key);
}

Decisions readDecisions(ASTContext &Lowered) {
  Decisions All;
  const ClassTemplateDecl *Decided = findDecided(Lowered);
  if (!Decided)
    return All;
  for (const ClassTemplateSpecializationDecl *Each : Decided->specializations()) {
    const TemplateArgumentList &Arguments = Each->getTemplateArgs();
    const CXXRecordDecl *Probe = Arguments[1].getAsType()->getAsCXXRecordDecl();
    const QualType Operand = Arguments[2].getAsType(), Kept = Arguments[3].getAsType();
    All[siteKey(Lowered.getSourceManager(), Probe->getLocation(),
                Arguments[0].getAsIntegral().getExtValue())]
        .push_back({instantiationKey(*Probe), typeKey(Lowered, Operand),
                    !Operand->isReferenceType(),
                    Kept->isReferenceType() ? "" : typeKey(Lowered, Kept)});
  }
  return All;
}

} // namespace astream
