#include "lower/Variables.h"

#include "analysis/Types.h"
#include "lower/Spiller.h"

using namespace clang;

namespace astream {
namespace {

Member memberFor(Context &C, const VarDecl &Variable) {
  const bool Named = Variable.getIdentifier() && !Variable.isImplicit();
  std::string Purpose = "a range that a loop suspends in";
  if (const Local *L = C.Facts.local(&Variable)) {
    const std::optional<unsigned> Token = C.Facts.firstSuspension(L->Scope);
    if (L->AwaitUsing)
      Purpose = "disposed by an await";
    else if (!Token)
      Purpose = "more aligned than a native frame";
    else
      Purpose = "in scope at the suspension on line " +
                std::to_string(C.Tokens.sources().getPresumedLineNumber(C.Tokens.location(*Token)));
  }
  return {Named ? Variable.getName().str() : C.slotName(Variable), Purpose, Variable.getLocation()};
}

/// The initializer without what only passes it on.
const Expr &core(const Expr &Init) {
  const Expr &E = withoutWrappers(*Init.IgnoreParens());
  const auto *Cast = dyn_cast<ImplicitCastExpr>(&E);
  const auto *List = dyn_cast<InitListExpr>(&E);
  if (Cast && Cast->isGLValue() && Cast->getCastKind() != CK_UserDefinedConversion)
    return core(*Cast->getSubExpr());
  if (List && List->isGLValue() && List->getNumInits() == 1)
    return core(*List->getInit(0));
  if (const auto *Parentheses = dyn_cast<ParenListExpr>(&E);
      Parentheses && Parentheses->getNumExprs() == 1)
    return core(*Parentheses->getExpr(0));
  return &E == &Init ? E : core(E);
}

/// In `reference = make().member`, the object whose life an instantiation may extend.
const Expr *extendedBase(const Expr &Init) {
  const Expr *E = &core(Init), *Base = nullptr;
  while (const auto *Member = dyn_cast<CXXDependentScopeMemberExpr>(E->IgnoreParens())) {
    if (Member->isArrow() || Member->isImplicitAccess())
      return nullptr;
    Base = E = Member->getBase();
  }
  return Base && mayBeTemporary(*Base) ? Base : nullptr;
}

bool isOverloadSet(const Expr &Init) {
  const Expr *E = &core(Init);
  if (const auto *Unary = dyn_cast<UnaryOperator>(E); Unary && Unary->getOpcode() == UO_AddrOf)
    E = Unary->getSubExpr()->IgnoreParens();
  const auto *Set = dyn_cast<OverloadExpr>(E);
  return Set && llvm::all_of(Set->decls(), [](const NamedDecl *Candidate) {
           return Candidate->getUnderlyingDecl()->getAsFunction();
         });
}

Text cleanupFunction(Context &C, const CleanupAttr &Cleanup) {
  const unsigned Open = C.Tokens.indexOf(Cleanup.getLocation()) + 1;
  return C.render(TokenRange{Open, C.Tokens.closing(Open)}.inner());
}

class Hoister {
public:
  Hoister(Context &C, const Declarator &D)
      : C(C), D(D), Variable(*D.Variable), Type(Variable.getType()), Init(Variable.getInit()),
        Name(C.slotName(Variable)), Declared(Name + "_t"), Spill(C), Deduced(isDeduced(D)),
        DeducedBound(hasDeducedBound(C, D)),
        Resolved(!Type->isDependentType() && !Type->isUndeducedType() &&
                 (Init ? !Init->isTypeDependent() && !isa<ParenListExpr>(Init) &&
                             !Init->getType()->isVoidType()
                       : D.Given.empty())) {}

  Slot run() {
    const bool TypeIsKnown = !Deduced && !DeducedBound;
    if (TypeIsKnown)
      declareType(C, D, Declared);
    if (DeducedBound && namesItself(C, D))
      C.Src.report(Variable.getLocation(), Diag::Unsupported)
          << "a template's array with no bound that names itself in its initializer";
    const bool NamesItself =
        TypeIsKnown && !Type->isReferenceType() && !isInitializerList(Type) && namesItself(C, D);
    if (NamesItself) {
      makeSlot(Declared);
      bindName();
    }

    if (const StmtExpr *Block = NamesItself ? nullptr : blockThatBuildsIt())
      buildIn(*Block, TypeIsKnown);
    else
      build(TypeIsKnown, NamesItself);
    C.reveal(Place);

    Spill.Out.guardExtended();
    const Local *L = C.Facts.local(&Variable);
    if (L && L->Bypassed)
      return Place;
    if (!NamesItself && !D.Tokens.empty() && !isa<DecompositionDecl>(Variable))
      bindName();
    if (!Resolved || !hasTrivialDestructor(Object ? Object->getType() : Type))
      C.guard(Place);
    if (isa<DecompositionDecl>(Variable))
      bindParts();
    if (const auto *Cleanup = Variable.getAttr<CleanupAttr>())
      C.bind(C.text("$::at_exit %0{$run, [&] { %1(&%2); }};", C.fresh("guard"),
                    cleanupFunction(C, *Cleanup), Variable.getName()));
    return Place;
  }

private:
  void build(bool TypeIsKnown, bool HasSlot) {
    exposeInitializer(TypeIsKnown);
    if (typedByInitializer())
      Spill.nameLambdas(D.Init);
    if (!TypeIsKnown)
      declareType(C, D, Declared);
    const Text Held = HasSlot ? Declared : heldType();
    const Text Construction = initializer(Held);
    if (!HasSlot)
      makeSlot(Held);
    construct(Construction);
  }

  /// A statement expression whose value is the variable itself, and is followed by no clean-up.
  const StmtExpr *blockThatBuildsIt() {
    const StmtExpr *Block = Init && D.Given.empty() && D.How == Declarator::Style::Copy
                                ? Spill.asStatements(*Init)
                                : nullptr;
    const bool Same = Resolved ? !Type->isReferenceType() : isa<AutoType>(Type.getTypePtr());
    return Block && Same &&
                   llvm::none_of(
                       C.Facts.Cleanups,
                       [&](const Cleanup &Inside) { return D.Init.contains(Inside.Marker->Name); })
               ? Block
               : nullptr;
  }

  void buildIn(const StmtExpr &Block, bool TypeIsKnown) {
    if (!TypeIsKnown)
      declareType(C, D, Declared);
    makeSlot(Declared);
    C.add(lowerStatementExpression(C, Block, [&](const Text &Value) {
      return C.text("::new (%0) $::cell<%1>{(%2)};", Place.At, Declared, Value);
    }));
  }

  bool braced() const { return !D.Init.empty() && C.Tokens.is(D.Init.First, tok::l_brace); }

  bool awaitsNatively() const {
    const auto Next = C.Suspensions.lower_bound(D.Init.First);
    return Next != C.Suspensions.end() && D.Init.contains(Next->first);
  }

  bool mayBeReference() const {
    if (Type->isReferenceType())
      return true;
    const clang::Type *Canonical = Type.getCanonicalType().getTypePtr();
    return !Deduced && (!D.Given.empty() || (D.How == Declarator::Style::Copy && !braced())) &&
           isa<TemplateTypeParmType, DependentNameType, DecltypeType>(Canonical);
  }

  bool typedByInitializer() const {
    return Deduced || DeducedBound || (mayBeReference() && (!Resolved || Object));
  }

  void expose(const Expr &E, bool Deep = false) {
    Spill.expose(E, Deep || (typedByInitializer() && Spill.capturesFromTemporary(E)));
  }

  Text source() { return D.Given.empty() ? C.render(soleInitializer(C, D)) : D.Given; }

  Text sourceType() { return D.Given.empty() ? C.unevaluated(soleInitializer(C, D)) : D.Given; }

  void exposeInitializer(bool TypeIsKnown) {
    if (!D.Given.empty()) {
      if (Resolved && Type->isReferenceType())
        if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&core(*Init)))
          Object = Temporary->getSubExpr();
      return;
    }
    if (!Init)
      return;

    Spill.aim(*Init, [this, TypeIsKnown] {
      if (ListType.empty())
        ListType = TypeIsKnown ? Declared : typeBeforeLowering(C, D);
      return ListType.empty() ? "" : C.text("$::bare<%0>", ListType);
    });

    // A variable that is an initializer_list gets its array from the braces alone.
    const auto *List = dyn_cast<InitListExpr>(&writtenPart(*Init));
    if (List && List->getNumInits() > 0 &&
        (Resolved ? isInitializerList(Type) && List->getType()->isArrayType()
                  : isInitializerList(Type) || (Deduced && D.How == Declarator::Style::Copy &&
                                                Type->getContainedAutoType()))) {
      Elements = List;
      if (Deduced)
        Spill.aimAtCopies(*List);
      return expose(*List);
    }

    const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&core(*Init));
    const Expr *Base = !Resolved && mayBeReference() ? extendedBase(*Init) : nullptr;
    if (Temporary && Type->isReferenceType()) {
      Object = Temporary->getSubExpr();
      expose(*Object);
    } else if (Base) {
      Spill.extend(*Base);
    } else {
      // The conversion may need a lambda, which an await cannot stay in.
      expose(*Init, /*Deep=*/awaitsNatively() && !Resolved && !Deduced && !braced() &&
                        D.How == Declarator::Style::Copy && !Type->isScalarType() &&
                        !Type->isRecordType());
    }
  }

  bool bindsList() const {
    const auto *List = Init && braced() ? dyn_cast<InitListExpr>(Init) : nullptr;
    if (Object)
      return braced() && expressionTokens(C.Tokens, *Object).First == D.Init.First;
    return !Resolved && List &&
           (List->getNumInits() != 1 || isa<PackExpansionExpr>(List->getInit(0)));
  }

  /// What the slot holds. For a reference to a temporary, that is the temporary.
  Text heldType() {
    if (!mayBeReference() || (Resolved && !Object && !Elements) || (Init && isOverloadSet(*Init)))
      return Declared;
    Text Held;
    if (Elements || bindsList() || (Object && isUnwritten(*Object)))
      Held = C.text("$::bare<%0>", Declared);
    else if (Object)
      Held = C.text("decltype((%0))", sourceType());
    else
      Held = C.text("$::variable<%0, decltype((%1))>", Declared, sourceType());
    for (TokenRange Range : {D.Init, soleInitializer(C, D)}) {
      C.Assumed.Conversions.insert(Assumptions::key(Range));
      if (!Resolved)
        C.Assumed.References.insert(Assumptions::key(Range));
    }
    return C.alias(C.fresh("held"), Held);
  }

  /// What follows `new`, or nothing for an array that is copied.
  Text initializer(const Text &Held) {
    if (Elements) {
      C.Assumed.Conversions.insert(Assumptions::key(D.Init));
      const Text Array = C.text("const typename $::bare<%0>::value_type[%1]", Declared,
                                elementCount(C, *Elements));
      const Text Braces = Spill.take(D.Init);
      const Temporary Kept = Spill.Out.store({"array", Array, false, true}, [&](const Text &Name) {
        return C.text("$::cell<%0>{%1}", Name, Braces);
      });
      return C.text("$::cell<%0>{$::list_over(%1)}", Held, Kept.In);
    }
    if (isa<DecompositionDecl>(Variable) && Type->isArrayType())
      return "";
    if (D.How == Declarator::Style::None && D.Given.empty())
      return Held;

    const bool Direct =
        mayBeReference() ? bindsList() : braced() || D.How == Declarator::Style::Parentheses;
    if (Direct && !(Deduced && Type->getContainedAutoType() && !Resolved && braced()))
      return Type->isArrayType() && braced() ? C.text("$::cell<%0>{%1}", Held, C.render(D.Init))
                                             : Held + C.render(D.Init);
    if (Direct)
      return C.text("%0(%1)", Held, source());
    const auto *Auto = Variable.getTypeSourceInfo()->getType()->getContainedAutoType();
    if ((Deduced && Auto) || Type->isArrayType() ||
        (awaitsNatively() && Type.getNonReferenceType()->isRecordType()))
      return C.text("$::cell<%0>{%1}", Held, source());
    return copyInitializer(C, Held, source(), Object ? Object : Init, Resolved);
  }

  /// The runtime decides whether the variable needs a place of its own.
  void makeItemSlot(const Text &Held) {
    ItemPlace = C.alias(C.fresh("place"), C.text("$::item_place<%0, %1.offset, %2, %3>",
                                                 D.Loop->Type, D.Loop->Name, Held, C.LocalsEnd));
    C.LocalsEnd = C.text("%0::start", ItemPlace);
    Place = C.hoist(Name, C.text("typename %0::type", ItemPlace), memberFor(C, Variable));
    C.LocalsEnd = C.text("%0::end", ItemPlace);
    Place.Type = Held;
  }

  void makeSlot(const Text &Held) {
    if (D.Loop && D.Alignment.empty())
      return makeItemSlot(Held);
    Text Alignment;
    if (!D.Alignment.empty()) {
      const std::string Aligned = C.fresh("aligned");
      C.declare(
          C.text("struct %0 { alignas($::cell<%1>) char type; struct { %2char asked; } more; };",
                 Aligned, Held, D.Alignment));
      Alignment = C.text("alignof(%0)", Aligned);
    }
    Place = C.hoist(Name, Held, memberFor(C, Variable), Alignment);
  }

  void construct(const Text &Construction) {
    const Text Statement = Construction.empty()
                               ? C.text("$::copy_array<%0>(%1, %2);", Declared, Place.At, source())
                               : C.text("::new (%0) %1;", Place.At, Construction);
    if (!ItemPlace.empty())
      return C.code(C.text("if constexpr (!%0::is_the_item) %1", ItemPlace, Statement));
    if (Spill.Out.empty())
      return C.code(Statement);
    C.block("", [&] {
      Spill.Out.emit();
      C.code(Statement);
      Spill.Out.releaseExtended();
    });
  }

  void bindName() { C.bind(C.text("%0& %1 = %2;", Declared, Variable.getName(), Place.In)); }

  /// A structured binding calls `get` once, but is decomposed again at each resumption.
  void bindParts() {
    Text Whole = C.text("static_cast<%0&>(%1)", Declared, Place.In);
    if (!Resolved || llvm::any_of(cast<DecompositionDecl>(Variable).bindings(),
                                  [](const BindingDecl *Part) { return Part->getHoldingVar(); })) {
      const Slot Parts = C.hoist("parts", C.text("$::bindings<%0>", Declared),
                                 "the parts of a structured binding");
      C.code(
          C.text("::new (%0) %1(static_cast<%2&&>(%3));", Parts.At, Parts.Type, Declared, Whole));
      C.guard(Parts);
      Whole = C.text("%0.view(%1)", Parts.In, Whole);
    }
    C.bind(C.text("auto& %0 = %1;", C.render(D.Name), Whole));
  }

  Context &C;
  const Declarator &D;
  const VarDecl &Variable;
  const QualType Type;
  const Expr *const Init;
  const std::string Name, Declared;
  Spiller Spill;
  const bool Deduced, DeducedBound;
  const bool Resolved;                    // Sema has shown how it is initialized
  const Expr *Object = nullptr;           // the temporary that a reference is bound to
  const InitListExpr *Elements = nullptr; // of an initializer_list
  Slot Place;
  Text ItemPlace, ListType;
};

} // namespace

Slot hoistVariable(Context &C, const Declarator &D) { return Hoister(C, D).run(); }

void hoistCaught(Context &C, const VarDecl &Variable) {
  const std::string Name = C.slotName(Variable);
  const Slot Place = C.hoist(Name, Name + "_t", memberFor(C, Variable));
  C.code(C.text("::new (%0) %1($thrown);", Place.At, Place.Type));
  C.reveal(Place);
  if (Variable.getIdentifier())
    C.bind(C.text("%0& %1 = %2;", Place.Type, Variable.getName(), Place.In));
  C.guard(Place);
}

void hoistAnonymousUnion(Context &C, const VarDecl &Variable, TokenRange Definition) {
  const std::string Name = C.slotName(Variable);
  C.declare(C.text("typedef %0 %1_t;", C.render(Definition), Name));
  const Slot Place = C.hoist(Name, Name + "_t", memberFor(C, Variable));
  C.code(C.text("::new (%0) %1;", Place.At, Place.Type));
  for (const Decl *Part : Variable.getType()->getAsRecordDecl()->decls())
    if (const auto *Field = dyn_cast<ValueDecl>(Part))
      if (isa<FieldDecl, IndirectFieldDecl>(Field) && Field->getIdentifier())
        C.bind(C.text("auto& %0 = %1.%0;", Field->getName(), Place.In));
}

} // namespace astream
