// In a template, an operand before a suspension must be read at once if it is taken by value, and
// left alone if it is taken by reference. Where the text does not tell, the Spiller guesses that
// scalars are read and objects are not, and the instantiations are checked.
#include "lower/Spiller.h"

using namespace clang;

namespace astream {
namespace {

bool mayBeScalarVariable(const Expr &E) {
  if (isa<DependentScopeDeclRefExpr, OverloadExpr, InitListExpr, DesignatedInitExpr,
          PackExpansionExpr, CXXThisExpr>(E))
    return false;
  if (const auto *Name = dyn_cast<DeclRefExpr>(&E))
    if (!isa<VarDecl, BindingDecl>(Name->getDecl()) ||
        Name->getDecl()->getType().isConstQualified())
      return false;
  return E.isTypeDependent() || (E.isGLValue() && E.getType()->isScalarType());
}

} // namespace

void Spiller::aim(const Expr &E, const ListTarget &Target) {
  if (const auto *List = dyn_cast<InitListExpr>(&writtenPart(E)))
    Targets.try_emplace(List, Target);
}

Operands Spiller::partsOf(const Expr &E) {
  Operands Parts = operandsOf(Tokens, E);
  if (const auto *Typed = dyn_cast<CXXUnresolvedConstructExpr>(&E);
      Typed && Typed->isListInitialization()) {
    const QualType Type = Typed->getTypeAsWritten();
    const TokenRange Name{tokens(E).First, tokens(*Typed->getArg(0)).First - 1};
    aim(*Typed->getArg(0), {Type, Type->getContainedDeducedType() ? "" : C.unevaluated(Name)});
  }
  const auto *List = dyn_cast<InitListExpr>(&E);
  if (!List || Parts.List.size() != List->getNumInits())
    return Parts;
  for (auto [Index, Part] : llvm::enumerate(Parts.List)) {
    if (!Part.Unconverted)
      continue;
    const ElementTarget Target = elementTarget(C, Targets.lookup(List), *List, Index);
    Part.MayBeRead = Part.MayBeCopied = !Target.ByReference;
    Part.Target = Target.Type;
  }
  return Parts;
}

/// `E` is the operand without its parentheses. Returns whether it has been dealt with.
bool Spiller::readEarly(const Operand &Part, const Expr &E) {
  if (!Part.MayBeRead)
    return false;
  const bool Scalar = mayBeScalarVariable(E);
  const bool Object = !E.isTypeDependent() && E.isGLValue() && E.getType()->isRecordType();
  if (!Part.Target.empty() && (Scalar || Object)) {
    expose(E, true);
    storeAs(C.text("$::initial<%0, %1>", Part.Target, typeOf(tokens(E))), E);
    return true;
  }
  const auto *Pack = dyn_cast<PackExpansionExpr>(&E);
  if (Part.MayBeCopied)
    C.Assumed.Unread.insert(Assumptions::key(tokens(Pack ? *Pack->getPattern() : E)));
  if (!Scalar)
    return false;
  C.Assumed.Read.insert(Assumptions::key(tokens(E)));
  expose(E, true);
  storeAs(C.text("$::operand<%0>", typeOf(tokens(E))), E);
  return true;
}

} // namespace astream
