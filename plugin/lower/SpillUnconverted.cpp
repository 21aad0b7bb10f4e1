// In a template, an operand before a suspension must be copied at once if it is taken by value, and
// left alone if it is taken by reference. The output decides which, and what it decides is checked.
#include "lower/Spiller.h"

using namespace clang;

namespace astream {
namespace {

using Use = Operand::Use;
using Treatment = EarlyOperand::Treatment;

bool isMemberFunction(const Expr &E) {
  const auto *Known = dyn_cast<MemberExpr>(&E);
  return isa<UnresolvedMemberExpr, CXXPseudoDestructorExpr>(E) ||
         (Known && Known->getMemberDecl()->getAsFunction());
}

/// Then it would have no type to be kept under.
bool mayBeMemberFunction(const Expr &E) {
  const std::optional<BinaryParts> Binary = builtInOperator(E);
  return isa<DependentScopeDeclRefExpr>(E) ||
         (Binary && BinaryOperator::isPtrMemOp(Binary->Operator));
}

bool isZero(const Expr &E) {
  const auto *Literal = dyn_cast<IntegerLiteral>(&E);
  return Literal && Literal->getValue().isZero();
}

} // namespace

void Spiller::aim(const Expr &E, ListType Type) {
  if (isList(writtenPart(E)))
    ListTypes.try_emplace(&writtenPart(E), std::move(Type));
}

void Spiller::aimAtItem(const Expr &E) {
  aim(E, [] { return term(Term::ItemValue); });
}

Operands Spiller::partsOf(const Expr &E) {
  Operands Parts = operandsOf(Tokens, E);
  for (Operand &Part : Parts.List) {
    if (!converted(E))
      Parents[Part.E] = &E;
    if (&E == Copies && Part.unconverted())
      Part.Role = Use::Copied;
  }
  return Parts;
}

std::optional<Probe> Spiller::probeFor(const Operand &Part) {
  Surroundings Around;
  for (const Expr *E = Parents.lookup(Part.E); E; E = isList(*E) ? Parents.lookup(E) : nullptr)
    Around.Parents.push_back(E);
  if (Around.Parents.empty())
    return std::nullopt;
  const Expr &Root = *Around.Parents.back();
  const TokenRange Range = tokens(Root), Hole = tokens(*Part.E);
  if (Root.containsUnexpandedParameterPack() || isa<LambdaExpr>(Root))
    return std::nullopt;

  const ListType Type = ListTypes.lookup(&Root);
  if (isList(Root) && !Type)
    return std::nullopt;
  // A lambda that has steps of its own is not ready to be named, so the probe gets a likeness of
  // it.
  for (const TokenRange Lambda : C.lambdasIn(Range))
    if (!Hole.contains(Lambda) && !Out.inExpansion() &&
        !splits(*C.Lambdas.at(Lambda.First), /*Deep=*/true))
      nameLambdas(Lambda);
  if (isList(Root) && (Around.Head = Type()).empty())
    return std::nullopt;
  Around.Complete = CompleteLists.contains(Around.Parents.front());
  return Probe(C, Part, Hole, std::move(Around));
}

void Spiller::assume(const Expr &E, Treatment How, std::string Site) {
  C.Assumed.Operands[Assumptions::key(tokens(*E.IgnoreParens()))] = {How, std::move(Site), Ordered};
}

Slot Spiller::keepConverted(const Text &Type, const Expr &E) {
  const Text Source = take(tokens(E));
  const Slot Kept = Out.store(
      {"value", Type}, [&](const Text &Name) { return term(Term::Converted, Name, Source); });
  ElementGuards = LastStored == &E ? ElementGuards + 1 : 1;
  LastStored = Out.inExpansion() ? nullptr : &E;
  C.Changes.replace(tokens(E), Kept.From);
  return Kept;
}

void Spiller::keepScalar(const Expr &E) {
  assume(E, Treatment::ReadScalar);
  exposeWhole(E);
  storeAs(term(Term::ScalarOrSame, typeOf(tokens(E))), E);
}

/// A member access stays in one piece, but what it is applied to is evaluated first.
void Spiller::exposeWhole(const Expr &E) {
  if (!isa<CXXDependentScopeMemberExpr>(E))
    return expose(E, true);
  for (const Operand &Base : partsOf(E).List)
    settle(Base);
}

/// Returns the decltype of an operand, after keeping its value if that may be a temporary.
Text Spiller::keepValue(const Expr &E) {
  exposeWhole(E);
  Text Type = typeOf(tokens(E));
  const std::optional<MemberAccess> Member = unresolvedMember(E);
  const bool MayBeBits = Member && Member->Plain && !Out.inExpansion();
  if (E.refersToBitField()) {
    Type = term(Term::Bare, Type);
  } else if (MayBeBits) {
    const Text Size = C.closure(
        "probe", C.text("[](auto $of) -> decltype(static_cast<void>(sizeof($of().%0))) {}",
                        Member->Name.getAsString()));
    Type = term(Term::Field, Size, Member->object(C), Type);
  } else if (!mayBeTemporary(E)) {
    return Type;
  }
  return storeAs(Type, E).Type;
}

/// The literal stays in its place, for an instantiation that needs it as a constant.
void Spiller::keepString(Probe &Ask, const Expr &Literal) {
  const Text Source = C.render(tokens(Literal)), Type = typeOf(tokens(Literal));
  const Slot Kept =
      Out.store({"value", term(Term::FromLiteral, Ask.keeping(Type), Type)},
                [&](const Text &Name) { return term(Term::Converted, Name, Source); });
  const std::string Get = C.fresh("kept");
  C.bind(C.text("auto %0 = [&]() -> decltype(auto) { return %1; };", Get, Kept.From));
  C.Changes.replace(tokens(Literal), term(Term::KeptOr, Kept.Type, Get, Source));
}

void Spiller::keepAsAsked(Probe &Ask, const Expr &E) {
  if (isa<StringLiteral>(E)) {
    keepString(Ask, E);
  } else {
    const Text Type = keepValue(E);
    keepConverted(Ask.keeping(Type), E);
  }
  assume(E, Treatment::Probed, Ask.Site);
}

void Spiller::keepArrow(const Expr &Base) {
  exposeWhole(Base);
  if (mayBeTemporary(Base))
    store(Base);
  const Text Type = term(Term::Arrow, typeOf(tokens(Base))), Source = take(tokens(Base));
  const Slot Kept =
      Out.store({"arrow", Type}, [&](const Text &Name) { return C.text("%0(%1)", Name, Source); });
  C.Changes.replace(tokens(Base), term(Term::Get, Kept.In));
}

/// A member that is called may be a function pointer, which is read before the arguments.
void Spiller::keepCallee(const Expr &E, const MemberAccess &Member) {
  exposeWhole(E);
  if (!Member.Plain || Out.inExpansion())
    return assume(E, Treatment::Left);
  const std::string Name = Member.Name.getAsString(), Holder = C.fresh("callee");
  const Text Object = Member.object(C);
  const std::string Read = C.closure(
      "read", C.text("[](auto&& $of) -> %0 { return $of.%1; }",
                     term(Term::FunctionPointer, C.text("decltype(($of.%0))", Name)), Name));
  const Text Call = term(Term::ReadCallee, Read, Object);
  const Slot Kept = Out.store({"pointer", C.text("decltype(%0)", Call), /*Trivial=*/true},
                              [&](const Text &Type) { return C.text("%0(%1)", Type, Call); });
  C.declare(Item::Kind::Helper, Holder, C.text("%0 %1;", Kept.Type, Name));
  C.Changes.replace(tokens(E), term(Term::Callee, Holder, Kept.In, Object, Name));
}

bool Spiller::keepZero(const Operand &Part, const Expr &E) {
  const bool Argument = Part.Role == Use::Argument || Part.Role == Use::Element;
  std::optional<Probe> Ask =
      Argument && Part.MayBeTemporary && isZero(E) ? probeFor(Part) : std::nullopt;
  if (!Ask)
    return false;
  const Text Type = Ask->keepingZero(typeOf(tokens(E)));
  take(tokens(E));
  C.Changes.replace(tokens(E), Out.store({"value", Type, /*Trivial=*/true},
                                         [](const Text &Name) { return Name + "()"; })
                                   .From);
  return true;
}

/// For an operand whose parent may copy it, convert it or bind it.
bool Spiller::keepArgument(const Operand &Part, const Expr &E) {
  std::optional<Probe> Ask =
      isa<StringLiteral>(E) && Out.inExpansion() ? std::nullopt : probeFor(Part);
  const bool LooksRead = Part.LooksByValue || Part.Role == Use::Left ||
                         Part.Role == Use::Assigned ||
                         isa_and_nonnull<InitListExpr, DesignatedInitExpr>(Parents.lookup(Part.E));
  if (Ask)
    keepAsAsked(*Ask, E);
  else if (LooksRead && !isa<StringLiteral, DependentScopeDeclRefExpr>(E))
    keepScalar(E);
  else
    return false;
  return true;
}

bool Spiller::keepEarly(const Operand &Part, const Expr &E) {
  if (isa<InitListExpr>(E) && Part.Role != Use::Object) {
    CompleteLists.insert(&E);
    assume(E, Treatment::List);
  }
  if (isList(E) || Part.Role == Use::Object || isMemberFunction(E) || isa<CXXThisExpr>(E))
    return false;

  const std::optional<MemberAccess> Member = unresolvedMember(E);
  if (const auto *Pack = dyn_cast<PackExpansionExpr>(&E)) {
    keepPack(Part, *Pack);
  } else if (Part.Role == Use::Arrow) {
    keepArrow(E);
  } else if (Part.Role == Use::Callee && Member) {
    keepCallee(E, *Member);
  } else if (Part.Role == Use::Copied) {
    exposeWhole(E);
    storeAs(term(Term::Decayed, typeOf(tokens(E))), E);
  } else {
    assume(E, Treatment::Left);
    const bool Stored = Part.MayBeTemporary && !isZero(E);
    if ((Part.Role == Use::Callee && mayBeMemberFunction(E)) ||
        (isConstant(C.Src.AST, E) && !Stored && !isa<StringLiteral>(E)))
      return false;
    if (Part.Role != Use::Callee && Part.Role != Use::Scalar)
      return keepArgument(Part, E);
    if (!E.isTypeDependent() && !E.getType()->isScalarType())
      return false;
    keepScalar(E);
  }
  return true;
}

} // namespace astream
