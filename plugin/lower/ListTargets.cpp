#include "lower/ListTargets.h"

#include "analysis/Types.h"

#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace astream {
namespace {

/// The class, or the primary template's pattern. Null if a specialization may stand in for that.
const CXXRecordDecl *patternOf(const Context &C, QualType Type, SourceLocation Use) {
  auto Precedes = [&](const Decl *D) {
    return C.Tokens.sources().isBeforeInTranslationUnit(D->getLocation(), Use);
  };
  const CXXRecordDecl *Class = Type->getAsCXXRecordDecl();
  if (!Class) {
    TemplateName Name;
    if (const auto *Written = dyn_cast<TemplateSpecializationType>(Type.getCanonicalType()))
      Name = Written->getTemplateName();
    else if (const auto *Deduced = Type->getAs<DeducedTemplateSpecializationType>())
      Name = Deduced->getTemplateName();
    const auto *Template =
        Name.isNull() ? nullptr : dyn_cast_or_null<ClassTemplateDecl>(Name.getAsTemplateDecl());
    if (!Template)
      return nullptr;
    SmallVector<ClassTemplatePartialSpecializationDecl *, 4> Partial;
    Template->getPartialSpecializations(Partial);
    const bool Specialized =
        llvm::any_of(Partial, Precedes) ||
        llvm::any_of(Template->specializations(), [&](const ClassTemplateSpecializationDecl *Full) {
          return Full->isExplicitSpecialization() && Precedes(Full);
        });
    if (Specialized && !Template->isInStdNamespace())
      return nullptr;
    Class = Template->getTemplatedDecl();
  } else if (const auto *Instance = dyn_cast<ClassTemplateSpecializationDecl>(Class);
             Instance && !Instance->isExplicitSpecialization() &&
             !isa<ClassTemplatePartialSpecializationDecl>(Instance)) {
    // Whether it has been instantiated depends on the rest of the file.
    const ClassTemplateDecl *Template = Instance->getSpecializedTemplate();
    SmallVector<ClassTemplatePartialSpecializationDecl *, 4> Partial;
    Template->getPartialSpecializations(Partial);
    if (llvm::any_of(Partial, Precedes) && !Template->isInStdNamespace())
      return nullptr;
    Class = Template->getTemplatedDecl();
  }
  Class = Class->getDefinition();
  return Class && !Class->isInvalidDecl() && Precedes(Class) ? Class : nullptr;
}

/// Whether each element before `Index` stands for one member.
bool isCounted(const InitListExpr &List, unsigned Index) {
  return llvm::none_of(List.inits().take_front(Index + 1), llvm::IsaPred<PackExpansionExpr>);
}

/// Whether the element may be only the first of several that initialize this member.
bool mayLackBraces(QualType Member, const Expr &Element) {
  const CXXRecordDecl *Class = Member->getAsCXXRecordDecl();
  const bool Aggregate =
      Member->isArrayType() || (Class && Class->hasDefinition() && Class->isAggregate());
  return Aggregate && !isa<InitListExpr>(Element) &&
         Member->getCanonicalTypeUnqualified() != Element.getType()->getCanonicalTypeUnqualified();
}

const FieldDecl *fieldFor(const CXXRecordDecl &Aggregate, const InitListExpr &List,
                          unsigned Index) {
  const SmallVector<const FieldDecl *, 8> Fields(Aggregate.fields());
  if (const auto *Designated = dyn_cast<DesignatedInitExpr>(List.getInit(Index))) {
    const DesignatedInitExpr::Designator &First = Designated->designators().front();
    for (const FieldDecl *Field : Fields)
      if (Designated->size() == 1 && First.isFieldDesignator() &&
          Field->getIdentifier() == First.getFieldName())
        return Field;
    return nullptr;
  }
  if (Aggregate.getNumBases() > 0 || List.getNumInits() > Fields.size() || !isCounted(List, Index))
    return nullptr;
  for (unsigned I = 0; I <= Index; ++I)
    if (!Fields[I]->getIdentifier() ||
        (I < Index && mayLackBraces(Fields[I]->getType(), *List.getInit(I))))
      return nullptr;
  return Fields[Index];
}

bool constructorsRefer(const CXXRecordDecl &Class, const InitListExpr &List, unsigned Index) {
  bool Found = false;
  for (const Decl *Member : Class.decls()) {
    if (isa<UsingDecl, UnresolvedUsingValueDecl>(Member))
      return false;
    const auto *Constructor = dyn_cast_or_null<CXXConstructorDecl>(Member->getAsFunction());
    if (!Constructor || Constructor->isImplicit() || Constructor->getNumParams() == 0)
      continue;
    if (isInitializerList(Constructor->getParamDecl(0)->getType()))
      return false;
    const unsigned Count = Constructor->getNumParams();
    if (Count < List.getNumInits() && !Constructor->parameters().back()->isParameterPack())
      continue;
    const QualType Type = Constructor->getParamDecl(std::min(Index, Count - 1))->getType();
    if (!Type.getNonPackExpansionType()->isReferenceType())
      return false;
    Found = true;
  }
  return Found && isCounted(List, Index);
}

} // namespace

ElementTarget elementTarget(const Context &C, const ListTarget &Target, const InitListExpr &List,
                            unsigned Index) {
  if (Target.Type.isNull())
    return {};
  const CXXRecordDecl *Class = patternOf(C, Target.Type.getNonReferenceType(), List.getBeginLoc());
  if (!Class || Class->isUnion())
    return {};
  if (Class->isInStdNamespace() && Class->getIdentifier()) {
    const StringRef Name = Class->getName();
    if (Name == "pair" || Name == "tuple")
      return {/*ByReference=*/true, ""};
    const bool Elements =
        Name.ends_with("set") || Name.ends_with("list") ||
        llvm::is_contained<std::initializer_list<StringRef>>({"vector", "deque", "array"}, Name);
    if (Elements && !Target.Spelled.empty())
      return {false, C.text("typename $::bare<%0>::value_type", Target.Spelled)};
    return {};
  }
  if (!Class->isAggregate())
    return {constructorsRefer(*Class, List, Index), ""};
  const FieldDecl *Field = fieldFor(*Class, List, Index);
  if (!Field || Field->getType()->isReferenceType() || Target.Spelled.empty())
    return {Field && Field->getType()->isReferenceType(), ""};
  return {false, C.text("decltype($::bare<%0>::%1)", Target.Spelled, Field->getName())};
}

} // namespace astream
