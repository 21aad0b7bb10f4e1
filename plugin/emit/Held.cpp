#include "emit/Held.h"

#include "analysis/Syntax.h"
#include "analysis/Walk.h"

#include "clang/AST/ASTLambda.h"

using namespace clang;

namespace astream {
namespace {

bool isKnownScalar(QualType Type) { return !Type->isDependentType() && Type->isScalarType(); }

class HeldFinder {
public:
  explicit HeldFinder(Context &C) : C(C), Tokens(C.Tokens) {
    Walk Visit;
    Visit.OnDecl = [&](const Decl &D) {
      if (const auto *Named = dyn_cast<NamedDecl>(&D); Named && Named->getIdentifier())
        Declared.insert(Named->getName());
    };
    Visit.OnType = [&](TypeLoc Type) {
      if (const auto Query = Type.getAs<DecltypeTypeLoc>())
        Queried.insert(namedBy(Query.getUnderlyingExpr()));
      else if (const auto Auto = Type.getAs<AutoTypeLoc>())
        DeducesExactly |= Auto.isDecltypeAuto();
    };
    Visit.over(*C.F.Body);
    for (const ParmVarDecl *Parameter : C.F.Decl->parameters())
      Declared.insert(Parameter->getName());
    Declared.insert(std::begin(MachineMembers), std::end(MachineMembers));
  }

  HeldMembers run(const Signature &Call) {
    if (C.Naming.usesThis())
      addObject();
    if (C.F.Lambda)
      addCaptures(*C.F.Lambda);
    for (const Signature::Parameter &P : Call.Parameters)
      addParameter(P);
    return std::move(Result);
  }

private:
  Held &add(StringRef Name, Text Type, Text Argument) {
    Held &Made = Result.All.emplace_back();
    Made.Name = Made.Member = Name;
    if (llvm::is_contained(MachineMembers, Name))
      Made.Member = unusedName(C, Name, {});
    Made.Bound = Made.Member != Name || C.Naming.InNestedFunctions.contains(Name);
    Made.Tag = Made.Declared = std::move(Type);
    Made.Argument = std::move(Argument);
    return Made;
  }

  void addObject() {
    if (C.F.Lambda && llvm::none_of(C.F.Lambda->captures(), [](const LambdaCapture &Capture) {
          return Capture.getCaptureKind() == LCK_This;
        }))
      Result.Obstacle = "it does not plainly capture 'this'";
    Held &Object = add("", "decltype(this)", "this");
    Object.Member = C.text("$this");
    // By its own name, a class template is known to be the current instantiation.
    const auto *Method = cast<CXXMethodDecl>(C.F.Decl);
    const StringRef Class = C.F.Lambda ? "" : Method->getParent()->getName();
    if (Class.empty() || Declared.contains(Class))
      Object.Type = Object.Alias = C.text("$this_t");
    else
      Object.Type = C.text("%0%1%2*", Method->isConst() ? "const " : "",
                           Method->isVolatile() ? "volatile " : "", Class);
  }

  /// Whether its type, as the body sees it, follows from `decltype` on every compiler.
  bool isPlainCapture(const LambdaExpr &Lambda, const LambdaCapture &Capture) const {
    const auto *Variable = dyn_cast<VarDecl>(Capture.getCapturedVar());
    if (!Variable || Variable->isParameterPack() || Queried.contains(Variable) || DeducesExactly ||
        C.Naming.InNestedFunctions.contains(Variable->getName()))
      return false;
    const QualType Type = Variable->getType().getNonReferenceType();
    const DeclContext *Around = Lambda.getLambdaClass()->getParent();
    return !Type->isArrayType() && !Type->isFunctionType() &&
           (Lambda.isInitCapture(&Capture) || !isLambdaCallOperator(Around) ||
            (Variable->getDeclContext() == Around && !Variable->isInitCapture()));
  }

  void addCaptures(const LambdaExpr &Lambda) {
    if (Lambda.getCaptureDefault() != LCD_None && Lambda.getCallOperator()->isDependentContext())
      Result.Obstacle = "only an instantiation tells what it captures";
    for (const LambdaCapture &Capture : Lambda.captures()) {
      if (Capture.getCaptureKind() == LCK_This ||
          (Capture.capturesVariable() &&
           C.Shared.MadeStatic.contains(dyn_cast<VarDecl>(Capture.getCapturedVar()))))
        continue;
      if (!Capture.capturesVariable() || !isPlainCapture(Lambda, Capture) ||
          Lambda.getCallOperator()->isExplicitObjectMemberFunction()) {
        Result.Obstacle = "a member could not stand for one of its captures";
        return;
      }
      addCapture(cast<VarDecl>(*Capture.getCapturedVar()), Capture.getCaptureKind() == LCK_ByRef,
                 !Lambda.isMutable());
    }
  }

  void addCapture(const VarDecl &Variable, bool ByReference, bool Const) {
    const StringRef Name = Variable.getName();
    const std::string Alias = C.slotName(Variable) + "_t";
    const Text Copy = C.text("$::unqualified<%0>", Alias);
    Held &Made = add(Name,
                     C.text(ByReference ? "decltype(%0)&"
                            : Const     ? "const $::unref<decltype(%0)>"
                                        : "$::unref<decltype(%0)>",
                            Name),
                     ByReference ? Name.str() : C.text("%0(%1)", Copy, Name));
    Made.Type = Made.Alias = Alias;
    Made.Tag = ByReference ? Alias : Copy;
    const QualType Type = Variable.getType().getNonReferenceType();
    if (!ByReference && (Const || Type.isConstQualified()) && !isKnownScalar(Type)) {
      Made.Bound = Made.Disguised = true;
      Made.Type = Copy;
    }
  }

  /// The tokens before its name, if they are all of its type and mean the same in the class.
  std::optional<TokenRange> writtenType(const ParmVarDecl &Parameter) const {
    const TokenRange Type{Tokens.indexOf(Parameter.getBeginLoc()),
                          Tokens.indexOf(Parameter.getLocation()) - 1};
    if (!Parameter.getIdentifier() || Parameter.getType() != Parameter.getOriginalType() ||
        Parameter.isExplicitObjectParameter() ||
        !Tokens[Type.Last + 2].isOneOf(tok::comma, tok::r_paren, tok::equal))
      return std::nullopt;
    for (unsigned I = Type.First; I <= Type.Last; ++I)
      if (Tokens.location(I).isMacroID() ||
          Tokens[I].isOneOf(tok::kw_auto, tok::kw_register, tok::kw_decltype, tok::kw_this,
                            tok::l_square, tok::l_paren) ||
          (Declared.contains(Tokens.word(I)) && Tokens.is(I, tok::identifier) &&
           !Tokens.is(I - 1, tok::coloncolon)))
        return std::nullopt;
    return Type;
  }

  void addParameter(const Signature::Parameter &P) {
    const ParmVarDecl &Parameter = *P.Decl;
    const QualType Type = Parameter.getType();
    if (Parameter.isParameterPack())
      Result.Obstacle = "it has a parameter pack";
    Held &Made = add(Parameter.getIdentifier() ? Parameter.getName() : P.Outer,
                     C.text("decltype(%0)", P.Outer), P.Outer);
    Made.Tag = P.Tag;
    Made.Reference = Type->isReferenceType();
    Made.RValue = Type->isRValueReferenceType();
    Made.Disguised = (Type.isConstQualified() && !isKnownScalar(Type)) ||
                     (&Parameter == C.F.Token && Type->isReferenceType());
    const std::optional<TokenRange> Written = writtenType(Parameter);
    Made.Bound |= Made.Disguised;
    if (!Written || Made.Bound || C.Aliased.contains(&Parameter))
      Made.Alias = C.slotName(Parameter) + "_t";
    Made.Type = Made.Disguised ? C.text("$::bare<%0>", Made.Alias)
                : Written      ? withoutMarks(C.render(*Written))
                               : Made.Alias;
  }

  Context &C;
  const TokenTable &Tokens;
  HeldMembers Result;
  llvm::StringSet<> Declared; // every name that the class or the body may declare
  llvm::DenseSet<const ValueDecl *> Queried;
  bool DeducesExactly = false;
};

} // namespace

HeldMembers findHeld(Context &C, const Signature &Call) { return HeldFinder(C).run(Call); }

std::string unusedName(const Context &C, StringRef Wanted, const llvm::StringSet<> &Taken) {
  const TokenRange Function{C.Tokens.indexOf(C.F.Decl->getOuterLocStart()), C.F.BodyTokens.Last};
  for (unsigned Number = 2;; ++Number) {
    std::string Name = Wanted.rtrim('_').str() + "_" + std::to_string(Number);
    if (!Taken.contains(Name) && !C.Tokens.mentions(Function, Name))
      return Name;
  }
}

} // namespace astream
