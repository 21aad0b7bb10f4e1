#include "lower/Probes.h"

#include "analysis/Decisions.h"

using namespace clang;

namespace astream {
namespace {

/// The search for a signature tries three types for each of the other arguments.
constexpr unsigned SignatureLimit = 5;

bool hasType(const Expr &Argument) {
  const Expr &E = *Argument.IgnoreParens();
  const auto *Unary = dyn_cast<UnaryOperator>(&E);
  return !isa<InitListExpr, PackExpansionExpr, OverloadExpr>(Unary ? Unary->getSubExpr() : &E);
}

/// Whether a parameter that a stand-in would be deduced for is known, or cannot be ruled out.
bool mayDeduce(const Expr &Callee) {
  const auto *Set = dyn_cast<UnresolvedLookupExpr>(Callee.IgnoreParens());
  return !Set || llvm::any_of(Set->decls(), [](const NamedDecl *Candidate) {
    return !isa<FunctionDecl>(Candidate->getUnderlyingDecl());
  });
}

/// Adds the first token of each member function that is called on an implicit `this`.
void findImplicitCalls(const TokenTable &Tokens, const Stmt &S,
                       SmallVectorImpl<TokenRange> &Found) {
  const auto *Known = dyn_cast<MemberExpr>(&S);
  const auto *Set = dyn_cast<UnresolvedMemberExpr>(&S);
  if ((Set && Set->isImplicitAccess()) ||
      (Known && Known->isImplicitAccess() && isa<CXXMethodDecl>(Known->getMemberDecl()) &&
       Known->getMemberLoc().isValid()))
    Found.push_back(Tokens.rangeOf(S.getBeginLoc()));
  if (!isa<StmtExpr>(S))
    forEachPart(Tokens, S, [&](const Stmt &Part) { findImplicitCalls(Tokens, Part, Found); });
}

Text probeType(Context &C, const Text &Lambda) {
  return C.text("decltype(%0)", C.closure("probe", Lambda));
}

template <class Member> MemberAccess accessOf(const Member &E, DeclarationName Name) {
  return {E.isImplicitAccess() ? nullptr : E.getBase(), E.isArrow(), Name,
          Name.isIdentifier() && !E.getQualifierLoc() && !E.hasExplicitTemplateArgs()};
}

} // namespace

bool isList(const Expr &E) { return isa<InitListExpr, ParenListExpr, DesignatedInitExpr>(E); }

std::optional<MemberAccess> unresolvedMember(const Expr &E) {
  if (const auto *Member = dyn_cast<CXXDependentScopeMemberExpr>(&E))
    return accessOf(*Member, Member->getMember());
  if (const auto *Member = dyn_cast<UnresolvedMemberExpr>(&E))
    return accessOf(*Member, Member->getMemberName());
  return std::nullopt;
}

Text MemberAccess::object(Context &C) const {
  if (!Base)
    return "*" + term(Term::This);
  return C.text(Arrow ? "*(%0)" : "%0", C.unevaluated(expressionTokens(C.Tokens, *Base)));
}

Probe::Probe(Context &C, const Operand &Part, TokenRange Hole, Surroundings Around)
    : C(C), Part(Part), Hole(Hole), Around(std::move(Around)),
      Pack(isa<PackExpansionExpr>(Part.E)) {}

Text Probe::expression(TokenRange At, const Text &With) {
  if (!Around.Rest.empty())
    return With + Around.Rest;
  const Expr &Root = *Around.Parents.back();
  const TokenRange Range = expressionTokens(C.Tokens, Root);
  const auto *Typed = dyn_cast<CXXUnresolvedConstructExpr>(&Root);
  if (!Typed || !Typed->getTypeAsWritten()->getContainedDeducedType())
    return Around.Head + C.unevaluated(Range, At, With);
  // A stand-in must take no part in deducing the class's arguments.
  return C.text("%0%1", term(Term::Same, C.text("decltype(%0)", C.unevaluated(Range))),
                C.unevaluated({C.Tokens.opening(Range.Last), Range.Last}, At, With));
}

/// Returns the probe's type.
Text Probe::declare(TokenRange At, const Text &With) {
  // In a lambda's return type, GCC calls a member function only through an explicit `this`.
  SmallVector<TokenRange, 2> Implicit;
  findImplicitCalls(C.Tokens, *Around.Parents.back(), Implicit);
  for (const TokenRange Name : Implicit)
    C.Changes.push(Name, "this->" + C.render(Name));
  const bool Many = Pack && At.First == Hole.First;
  const Text Body = expression(At, Many ? With + "..." : With);
  for (const TokenRange Name : Implicit)
    C.Changes.pop(Name);
  return probeType(
      C, C.text("[](auto%0 $it) -> decltype(static_cast<void>(%1)) {}", Many ? "..." : "", Body));
}

Text Probe::place() {
  if (Part.Role == Operand::Use::Left)
    return term(Term::InOperator);
  if (Part.Role == Operand::Use::Assigned) {
    const std::optional<BinaryParts> Binary = builtInOperator(*Around.Parents.front());
    return Binary && Binary->Operator == BO_Assign
               ? term(Term::InAssignment,
                      C.text("decltype((%0))",
                             C.unevaluated(expressionTokens(C.Tokens, *Binary->Left))))
               : term(Term::InAssignment, "int");
  }
  if (const auto *Call = dyn_cast<CallExpr>(Around.Parents.front());
      Call && Part.Role == Operand::Use::Argument && mayDeduce(*Call->getCallee()))
    return term(Term::InCall, declare(Hole, C.text("{$it()}")));

  const auto *List = dyn_cast<InitListExpr>(Around.Parents.front());
  const Expr *Outer = Around.Parents.size() > 1 ? Around.Parents[1] : nullptr;
  const auto *Typed = dyn_cast_or_null<CXXUnresolvedConstructExpr>(Outer);
  const auto *New = dyn_cast_or_null<CXXNewExpr>(Outer);
  if (!List || !Outer || Pack || (Typed && Typed->isListInitialization()) ||
      (New && New->getInitializer() == List) || isa<ExplicitCastExpr>(Outer))
    return term(Term::InList);
  const size_t Index = llvm::find(List->inits(), Part.E) - List->inits().begin();
  const bool Counted = llvm::none_of(List->inits(), llvm::IsaPred<PackExpansionExpr>);
  return term(Term::InInnerList, declare(expressionTokens(C.Tokens, *List), C.text("$it()")),
              std::to_string(Index), Around.Complete && Counted ? "true" : "false");
}

/// Returns the type of a probe that takes the callee's address, or nothing.
Text Probe::address(const Expr &Callee, unsigned Index, Text &Object) {
  if (const std::optional<MemberAccess> Member = unresolvedMember(Callee)) {
    if (!Member->Plain)
      return "";
    Object = C.text("decltype((%0))", Member->object(C));
    return probeType(C, C.text("[](auto $of, auto $it) -> decltype(static_cast<void>($it() = "
                               "&%0::%1)) {}",
                               term(Term::Bare, C.text("decltype($of())")),
                               Member->Name.getAsString()));
  }
  if (const auto *Set = dyn_cast<UnresolvedLookupExpr>(&Callee)) {
    if (llvm::none_of(Set->decls(), [&](const NamedDecl *Candidate) {
          return isa<FunctionTemplateDecl>(Candidate->getUnderlyingDecl()) &&
                 takesByValue(*Candidate, Index);
        }))
      return "";
    Object = "int";
    const bool Written = Part.Role == Operand::Use::Argument;
    return probeType(C, C.text("[](auto, auto $it) -> decltype(static_cast<void>($it() = %0)) {}",
                               Written ? C.unevaluated(expressionTokens(C.Tokens, Callee))
                                       : Set->getName().getAsString()));
  }
  const auto *Binary = dyn_cast<BinaryOperator>(&Callee);
  if (!Callee.isTypeDependent() || isa<MemberExpr, DependentScopeDeclRefExpr>(Callee) ||
      (Binary && Binary->isPtrMemOp())) {
    const auto *Member = dyn_cast<MemberExpr>(&Callee);
    if (Member ? !isa<FieldDecl>(Member->getMemberDecl()) : !Callee.getType()->isRecordType())
      return "";
  }
  Object = C.text("decltype((%0))", C.unevaluated(expressionTokens(C.Tokens, Callee)));
  return term(Term::CallOperator);
}

Text Probe::byValue(const Text &Type) {
  if (Part.LooksByValue)
    return term(Term::KnownByValue);
  const auto *Call = dyn_cast<CallExpr>(Around.Parents.front());
  Text Unknown = term(Term::NotKnown);
  if (!Call || Pack || Call->getNumArgs() > SignatureLimit ||
      (Part.Role != Operand::Use::Argument && Part.Role != Operand::Use::Left) ||
      !llvm::all_of(Call->arguments(), [](const Expr *Argument) { return hasType(*Argument); }))
    return Unknown;
  Text Object, Arguments;
  const size_t Index = llvm::find(Call->arguments(), Part.E) - Call->arg_begin();
  const Text Address = address(*Call->getCallee()->IgnoreParens(), Index, Object);
  if (Address.empty())
    return Unknown;
  for (const Expr *Argument : Call->arguments())
    Arguments += Argument == Part.E ? ", " + Type
                                    : C.text(", decltype((%0))",
                                             C.unevaluated(expressionTokens(C.Tokens, *Argument)));
  return term(Term::BySignature, Address, Object, expression({}, ""), std::to_string(Index),
              Arguments);
}

Text Probe::keeping(const Text &Type) {
  const int Number = C.NextProbe++;
  Site = siteKey(C.Tokens.sources(), C.Tokens.location(C.Here), Number);
  const Text Main = declare(Hole, C.text("$it()"));
  const Text Place = place(), ByValue = byValue(Type);
  const Text All = Pack ? ", " + C.alias(C.fresh("pack"), term(Term::Types, Type)) : "";
  return term(Term::Taken, std::to_string(Number), Main, Place, ByValue, Type, All);
}

Text Probe::keepingZero(const Text &Type) {
  return term(Term::TakenZero, declare(Hole, C.text("$it()")), Type);
}

} // namespace astream
