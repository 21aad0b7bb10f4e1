#include "analysis/Foreign.h"

#include "analysis/Syntax.h"
#include "analysis/Types.h"

#include "clang/Sema/TemplateDeduction.h"

using namespace clang;

namespace astream {
namespace {

bool mayMatch(QualType Pattern, QualType Dependent) {
  const TemplateDecl *Wanted = specializationOf(Pattern).Template,
                     *Given = specializationOf(Dependent).Template;
  if (!Given)
    return true;
  return Wanted ? declaresSameEntity(Wanted, Given) : Pattern->isDependentType();
}

} // namespace

QualType resultValue(QualType Returned) {
  const ArrayRef<TemplateArgument> Arguments = specializationOf(Returned).Arguments;
  auto IsType = [](const TemplateArgument &A) { return A.getKind() == TemplateArgument::Type; };
  return !Arguments.empty() && llvm::all_of(Arguments, IsType) ? Arguments[0].getAsType()
                                                               : QualType();
}

bool namesLocalType(QualType Type) {
  if (const QualType Pointee = Type->getPointeeType(); !Pointee.isNull())
    return namesLocalType(Pointee);
  const TagDecl *Tag = Type->getBaseElementTypeUnsafe()->getAsTagDecl();
  const auto *Record = dyn_cast_or_null<CXXRecordDecl>(Tag);
  return Tag && (Tag->getParentFunctionOrMethod() ||
                 (Record && llvm::any_of(typeArguments(*Record), namesLocalType)));
}

const FunctionDecl *resultTaker(const CoreturnStmt &Return) {
  const Expr *Given = Return.getPromiseCall();
  const auto *Call = Given ? dyn_cast<CallExpr>(&withoutWrappers(*Given)) : nullptr;
  const FunctionDecl *Callee = Call ? Call->getDirectCallee() : nullptr;
  return Callee && Callee->getNumParams() > 0 ? Callee : nullptr;
}

QualType unexpectedResult(const FunctionDecl &Function, const CoreturnStmt &Return) {
  const FunctionDecl *Taker = resultTaker(Return);
  if (!Taker || Taker->getPrimaryTemplate() ||
      Taker->getDeclContext()->lookup(Taker->getDeclName()).isSingleResult())
    return {};
  const QualType Taken = Taker->getParamDecl(0)->getType().getNonReferenceType();
  const QualType Value = resultValue(Function.getReturnType());
  return !Value.isNull() &&
                 Function.getASTContext().hasSameUnqualifiedType(Taken, Value.getNonReferenceType())
             ? QualType()
             : Taken.getUnqualifiedType();
}

ClassTemplateDecl *adapterTemplate(ASTContext &AST) {
  auto *Runtime =
      AST.getTranslationUnitDecl()->lookup(&AST.Idents.get("astream")).find_first<NamespaceDecl>();
  return Runtime
             ? Runtime->lookup(&AST.Idents.get("coroutine_adapter")).find_first<ClassTemplateDecl>()
             : nullptr;
}

Answer adapterHas(const Source &Src, const FunctionDecl &Function, StringRef Member) {
  ClassTemplateDecl &Adapter = *adapterTemplate(Src.AST);
  const QualType Returned = Function.getReturnType().getCanonicalType();
  SmallVector<ClassTemplatePartialSpecializationDecl *, 4> Partial;
  Adapter.getPartialSpecializations(Partial);
  SmallVector<ClassTemplateSpecializationDecl *, 8> All;
  llvm::copy_if(Adapter.specializations(), std::back_inserter(All),
                [](const auto *Made) { return Made->isExplicitSpecialization(); });
  llvm::append_range(All, Partial);

  for (ClassTemplateSpecializationDecl *Candidate : All) {
    const QualType Pattern = Candidate->getTemplateArgs()[0].getAsType();
    const bool Has = hasMember(Src.Semantics, *Candidate, Member);
    auto *Open = dyn_cast<ClassTemplatePartialSpecializationDecl>(Candidate);
    sema::TemplateDeductionInfo Info(Function.getLocation());
    if (Returned->isDependentType()) {
      if (Has && mayMatch(Pattern, Returned))
        return Answer::Maybe;
    } else if (!Open && Src.AST.hasSameType(Pattern, Returned)) {
      return Has ? Answer::Yes : Answer::No;
    } else if (Open && Has &&
               Src.Semantics.DeduceTemplateArguments(Open, {TemplateArgument(Returned)}, Info) ==
                   TemplateDeductionResult::Success) {
      return Answer::Yes;
    }
  }
  return Answer::No;
}

std::optional<TokenRange> calledEnumerator(const TokenTable &Tokens, const Expr &Call) {
  const auto *Written = dyn_cast<CallExpr>(&writtenPart(Call));
  const TokenRange Range = expressionTokens(Tokens, Call);
  if (!Written || Written->getNumArgs() > 0 || Range.Last != Range.First + 4 ||
      !Tokens.is(Range.First, tok::identifier) ||
      !Tokens[Range.First + 1].isOneOf(tok::period, tok::arrow) ||
      !llvm::is_contained({"move_next_async", "dispose_async", "next"},
                          Tokens.word(Range.First + 2)))
    return std::nullopt;
  const FunctionDecl *Callee = Written->getDirectCallee();
  if (Callee && !isInNamespace(*Callee, "astream"))
    return std::nullopt;
  return TokenRange{Range.First, Range.First};
}

} // namespace astream
