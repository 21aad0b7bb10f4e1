#include "analysis/EarlyOperands.h"

#include "analysis/MarkedFunctions.h"
#include "analysis/Observability.h"
#include "analysis/Types.h"

using namespace clang;

namespace astream {
namespace {

using Treatment = EarlyOperand::Treatment;

class Judge {
public:
  Judge(const TokenTable &Tokens, const OperandUse &Use)
      : Tokens(Tokens), Use(Use), AST(Use.Function.getASTContext()),
        Written(writtenPart(Use.Converted)) {
    for (const Expr *Step = &Use.Converted; Step != &Written; Step = converted(*Step)) {
      const auto *Cast = dyn_cast<ImplicitCastExpr>(Step);
      Reads |= Cast && Cast->getCastKind() == CK_LValueToRValue;
      if (isa<CXXConstructExpr, CallExpr>(Step))
        Calls.push_back(Step);
    }
    // Such a constructor binds its argument, but copies it before the suspension.
    const SmallVector<QualType, 4> Parts = tupleElements(Use.Parent.getType());
    if (const auto *Tuple = dyn_cast<CXXConstructExpr>(&Use.Parent); Tuple && Use.ParentIsEarly) {
      const size_t Index = llvm::find(Tuple->arguments(), &Use.Converted) - Tuple->arg_begin();
      if (Parts.size() == Tuple->getNumArgs())
        TuplePart = Parts[Index];
      ReadByParent = TuplePart.isNull() ? mayRead(*Tuple->getConstructor(), Index)
                                        : !TuplePart->isReferenceType();
    }
  }

  Verdict list() const {
    const auto *Construction = dyn_cast<CXXConstructExpr>(&Written);
    return Construction && hasEffects(*Construction) ? Verdict::NeedsCopy : Verdict::Same;
  }

  /// Whether the output's decision can be known without it.
  bool isBuiltInOperand() const {
    return isa<BinaryOperator>(Use.Parent) && Written.getType()->isScalarType() && Calls.empty();
  }

  Decision scalarRead() const {
    const bool Scalar = Written.getType()->isScalarType();
    return {"", "", Written.isPRValue(), Scalar ? typeKey(AST, Written.getType()) : ""};
  }
  Decision left() const { return {"", "", Written.isPRValue(), ""}; }

  Verdict judge(const Decision &Made) const {
    if (Made.Copy.empty())
      return differs(/*WasRead=*/Made.OperandIsValue) ? Verdict::NeedsCopy : Verdict::Same;
    auto Is = [&](QualType Type) { return !Type.isNull() && typeKey(AST, Type) == Made.Copy; };
    const bool Snapshot = Written.getType()->isScalarType() && Is(Written.getType());
    if (ReadByParent && Is(TuplePart))
      return Verdict::Converted;
    if (!Reads && Calls.empty() && Written.isGLValue() &&
        !(Snapshot && ReadByParent && !keepsAddress()))
      return Snapshot && !keepsAddress() && !mayChange() ? Verdict::Same : Verdict::NeedsReference;
    if (Is(Use.Converted.getType()) || (!Calls.empty() && Is(Calls.front()->getType())))
      return Verdict::Converted;
    // A std::optional asks for its value, and moves that in.
    if (const CXXRecordDecl *Class = definedClass(Use.Converted.getType()))
      if (Class->isInStdNamespace() && Class->getName() == "optional" &&
          Is(typeArguments(*Class)[0]))
        return Verdict::Same;
    if (Snapshot && (Reads || Calls.empty() || !bindsOperand(*Calls.back())))
      return differs(/*WasRead=*/true) ? Verdict::NeedsCopy : Verdict::Same;
    return Verdict::NeedsCopy;
  }

  std::string operandType() const { return typeKey(AST, Written.getType()); }

private:
  bool mayChange() const {
    return Written.isGLValue() && !Written.getType()->isFunctionType() &&
           astream::mayChange(Tokens, Written, Use.Whole, Use.Function, *writtenBody(Use.Function));
  }

  /// Whether the result may refer to its operand.
  static bool bindsOperand(const Expr &Call) { return !ownsData(Call.getType()); }
  bool keepsAddress() const {
    const bool Forwarded = isa<CXXConstructExpr>(Use.Parent) && ownsData(Use.Parent.getType());
    return !Forwarded && (!Use.Converted.getType().isConstQualified() || !Use.Parent.isPRValue() ||
                          !ownsData(Use.Parent.getType()));
  }

  /// Whether it would show if the parent did the rest after the suspension.
  bool differs(bool WasRead) const {
    if (llvm::any_of(Calls, [](const Expr *Call) { return hasEffects(*Call); }))
      return true;
    const bool Converts =
        ReadByParent || llvm::any_of(Calls, [](const Expr *Call) {
          const auto *Construction = dyn_cast<CXXConstructExpr>(Call);
          return !Construction || !Construction->getConstructor()->isCopyOrMoveConstructor();
        });
    // A copy of what a pointer or a view shows, which may change too.
    if (Converts && !ownsData(Written.getType()) && ownsData(targetType()) &&
        !targetType()->isScalarType())
      return true;
    return !WasRead && (Reads || !Calls.empty() || ReadByParent) && mayChange();
  }

  QualType targetType() const {
    return !ReadByParent        ? Use.Converted.getType()
           : TuplePart.isNull() ? Use.Parent.getType()
                                : TuplePart;
  }

  const TokenTable &Tokens;
  const OperandUse &Use;
  const ASTContext &AST;
  const Expr &Written;
  bool Reads = false;                 // a scalar's value is taken
  SmallVector<const Expr *, 2> Calls; // of constructors and conversion functions, outermost first
  bool ReadByParent = false;
  QualType TuplePart;
};

} // namespace

Verdict judgeOperand(const TokenTable &Tokens, const OperandUse &Use, const EarlyOperand &Kept,
                     DecisionSource Decided) {
  const Judge Operand(Tokens, Use);
  if (Kept.How == Treatment::List)
    return Kept.Ordered ? Operand.list() : Verdict::Same;

  std::vector<Decision> Made;
  if (Kept.How == Treatment::ReadScalar ||
      (Kept.How == Treatment::Probed && Operand.isBuiltInOperand())) {
    Made = {Operand.scalarRead()};
  } else if (Kept.How == Treatment::Probed) {
    if (const auto Site = Decided().find(Kept.Site); Site != Decided().end())
      Made = Site->second;
    // Where the names do not match, every decision that might be this one has to be right.
    auto Narrow = [&](const std::string Decision::*Part, const std::string &Wanted) {
      auto Other = [&](const Decision &D) { return D.*Part != Wanted; };
      if (!llvm::all_of(Made, Other))
        llvm::erase_if(Made, Other);
    };
    Narrow(&Decision::Instantiation, instantiationKey(Use.Function));
    Narrow(&Decision::Operand, Operand.operandType());
  }
  if (Made.empty())
    Made = {Operand.left()};

  Verdict Worst = Verdict::Same;
  for (const Decision &Each : Made) {
    const Verdict Next = Operand.judge(Each);
    if (Kept.Ordered || Next != Verdict::NeedsCopy || !Each.Copy.empty())
      Worst = std::max(Worst, Next);
  }
  return Worst;
}

} // namespace astream
