#include "lower/Results.h"

#include "analysis/Foreign.h"
#include "analysis/Spelling.h"
#include "analysis/Syntax.h"
#include "analysis/Types.h"

using namespace clang;

namespace astream {
namespace {

/// Nothing if it has no name at the top of the body.
std::optional<Text> nameOf(const Context &C, QualType Type) {
  const QualType Object = Type.getNonReferenceType();
  const QualType Value = resultValue(C.F.Decl->getReturnType());
  std::optional<Text> Name;
  if (!Value.isNull() && C.Src.AST.hasSameUnqualifiedType(Object, Value.getNonReferenceType()))
    Name = term(Term::ResultValue);
  else if (!Object->isDependentType() && !namesLocalType(Object))
    if (const auto Spelled = spellType(C.Src.AST, Object.getUnqualifiedType()))
      Name = term(Term::Same, *Spelled);
  if (!Name)
    return std::nullopt;
  return (Object.isConstQualified() ? "const " : "") + *Name +
         (Type->isLValueReferenceType() ? "&" : "");
}

/// Whether the object that a view is made from would be gone before the promise saw the view.
bool endsFirst(const Context &C, const Expr &Operand) {
  return Operand.getType()->isRecordType() && ownsData(Operand.getType()) &&
         (Operand.isPRValue() || C.Facts.local(namedBy(&Operand)));
}

std::optional<Text> holderType(const Context &C, const CoreturnStmt &Return) {
  const Expr &Operand = writtenPart(*operandOf(Return));
  const bool Braced = C.Tokens.is(C.Tokens.indexOf(Return.getKeywordLoc()) + 1, tok::l_brace);
  auto Typed = [&](Term How, QualType Type) -> std::optional<Text> {
    const std::optional<Text> Name = nameOf(C, Type);
    return Name ? std::optional(term(How, *Name)) : std::nullopt;
  };
  auto AsDeduced = [&](QualType Type) {
    return Typed(ownsData(Type.getNonReferenceType()) ? Term::ResultAs : Term::ConvertedResult,
                 Type);
  };

  const FunctionDecl *Taker = resultTaker(Return);
  if (!Taker) {
    if (Braced || Operand.isTypeDependent())
      return std::nullopt;
    const bool Lvalue = Operand.isLValue() && !C.Facts.local(namedBy(&Operand));
    return AsDeduced(Lvalue ? C.Src.AST.getLValueReferenceType(Operand.getType())
                            : Operand.getType());
  }

  const QualType Parameter = Taker->getParamDecl(0)->getType();
  const QualType Object = Parameter.getNonReferenceType();
  if (isInitializerList(Object))
    C.Src.report(Return.getKeywordLoc(), Diag::CannotCross) << "a result's initializer_list";
  if (Taker->getPrimaryTemplate() && !Braced)
    return AsDeduced(Parameter);
  if (Parameter->isLValueReferenceType() && !Object.isConstQualified())
    return Typed(Term::LentResult, Parameter);
  return Typed(Term::ResultAs, !Braced && !ownsData(Object) && endsFirst(C, Operand)
                                   ? Operand.getType()
                                   : Parameter);
}

/// A parameter can be named at the top, which serves a result type that cannot be moved.
Text guessedHolder(const Context &C, const CoreturnStmt &Return) {
  const ValueDecl *Named = namedBy(operandOf(Return));
  if (!llvm::is_contained(C.F.Decl->parameters(), Named))
    return term(Term::AnyResult);
  return term(Term::ConvertedResult,
              term(Term::Returned, C.text("decltype(%0)", Named->getName())));
}

} // namespace

std::string resultHolder(Context &C, const CoreturnStmt &Return) {
  const std::optional<Text> Known = holderType(C, Return);
  if (!Known)
    C.Assumed.Results.insert(C.Tokens.indexOf(Return.getKeywordLoc()));
  const Text Type = Known ? *Known : guessedHolder(C, Return);
  for (const auto &[Name, Other] : C.Result.Results)
    if (Other == Type)
      return Name;
  return C.Result.Results.emplace_back(C.fresh("returned"), Type).first;
}

bool canBuildResult(const Context &C, const Expr &Value, TokenRange Operand) {
  const Expr &Written = writtenPart(Value);
  auto Holds = [&](const auto &ByFirstToken) {
    return ByFirstToken.lower_bound(Operand.First) != ByFirstToken.upper_bound(Operand.Last);
  };
  return Written.isPRValue() && !Written.getType()->isScalarType() && !Holds(C.Suspensions) &&
         !Holds(C.StatementExpressions);
}

} // namespace astream
