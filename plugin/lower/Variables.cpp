#include "lower/Variables.h"

#include "analysis/Types.h"
#include "lower/Spiller.h"

using namespace clang;

namespace astream {
namespace {

/// About how large a variable is, for putting those of a size in one union.
uint64_t sizeHint(const ASTContext &AST, QualType Type) {
  if (Type->isReferenceType() || Type->isPointerType())
    return sizeof(void *);
  const bool Known =
      !Type->isDependentType() && !Type->isUndeducedType() && !Type->isIncompleteType();
  return Known ? AST.getTypeSizeInChars(Type).getQuantity() : 0;
}

Slot hoist(Context &C, const VarDecl &Variable, const Text &Type, Place::Kind What,
           const Text &Alignment = "") {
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
  const bool Exact = What != Place::Kind::Value || Type == C.slotName(Variable) + "_t";
  return C.hoist({What, C.slotName(Variable), Type, Alignment,
                  Exact ? sizeHint(C.Src.AST, Variable.getType()) : 0, &Variable, Purpose,
                  Variable.getLocation()});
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

bool fillsArrayFromString(const Expr &Init) {
  const auto *List = dyn_cast<InitListExpr>(&Init);
  return List ? llvm::any_of(List->inits(),
                             [](const Expr *Part) { return fillsArrayFromString(*Part); })
              : isa<StringLiteral>(Init.IgnoreParens());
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
    C.reveal(Kept);

    Spill.Out.guardExtended();
    const Local *L = C.Facts.local(&Variable);
    if (L && L->Bypassed)
      return Kept;
    if (!NamesItself && !D.Tokens.empty() && !isa<DecompositionDecl>(Variable))
      bindName();
    if (!Resolved || !hasTrivialDestructor(Object ? Object->getType() : Type))
      C.guard(Kept);
    if (isa<DecompositionDecl>(Variable))
      bindParts();
    if (const auto *Cleanup = Variable.getAttr<CleanupAttr>())
      C.bind(term(Term::AtExit, C.fresh("guard"),
                  C.text("%0(&%1);", cleanupFunction(C, *Cleanup), Variable.getName())));
    return Kept;
  }

private:
  void build(bool TypeIsKnown, bool HasSlot) {
    exposeInitializer(TypeIsKnown);
    if (typedByInitializer())
      Spill.nameLambdas(D.Init);
    if (!TypeIsKnown)
      declareType(C, D, Declared);
    const Text Held = HasSlot ? Declared : heldType();
    const bool Assigns =
        isPlainScalar() && (!D.Given.empty() || (D.How == Declarator::Style::Copy && !braced()));
    const Text Construction = Assigns ? source() : initializer(Held);
    if (!HasSlot)
      makeSlot(Held);
    const Text Build = Assigns                ? C.text("%0 = %1;", Kept.In, Construction)
                       : Construction.empty() ? term(Term::CopyArray, Declared, Kept.At, source())
                                              : C.text("::new (%0) %1;", Kept.At, Construction);
    C.placeOf(Kept).Lender = D.Lender;
    construct(D.Lender.empty() ? Build : term(Term::KeepLent, D.Lender, Build));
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
      return C.text("::new (%0) %1;", Kept.At, term(Term::Cell, Declared, "(" + Value + ")"));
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
      return ListType.empty() ? "" : term(Term::Bare, ListType);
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
      Held = term(Term::Bare, Declared);
    else if (Object)
      Held = C.text("decltype((%0))", sourceType());
    else
      Held = term(Term::Variable, Declared, sourceType());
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
      const Text Array = C.text("const typename %0::value_type[%1]", term(Term::Bare, Declared),
                                elementCount(C, *Elements));
      const Text Braces = Spill.take(D.Init);
      const Slot Stored = Spill.Out.store({"array", Array, false, true}, [&](const Text &Name) {
        return term(Term::Cell, Name, Braces);
      });
      return term(Term::Cell, Held, term(Term::ListOver, Stored.In));
    }
    if (isa<DecompositionDecl>(Variable) && Type->isArrayType())
      return "";
    if (D.How == Declarator::Style::None && D.Given.empty())
      return Held;
    // Before version 10, GCC takes no such string in the braces of a new-expression.
    const bool Aggregate = Type->isArrayType() || (Resolved && Type->isRecordType());
    if (Aggregate && D.Given.empty() && D.How != Declarator::Style::Parentheses &&
        fillsArrayFromString(withoutWrappers(*Init)))
      return term(Term::CellFromCell, Held, C.render(D.Init));
    if (Type->isVectorType() && braced()) // nor does any version take a vector there
      return term(Term::Cell, Held, Held + C.render(D.Init));

    const bool Direct =
        mayBeReference() ? bindsList() : braced() || D.How == Declarator::Style::Parentheses;
    if (Direct && !(Deduced && Type->getContainedAutoType() && !Resolved && braced()))
      return Type->isArrayType() && braced() ? term(Term::Cell, Held, C.render(D.Init))
                                             : Held + C.render(D.Init);
    if (Direct)
      return C.text("%0(%1)", Held, source());
    const auto *Auto = Variable.getTypeSourceInfo()->getType()->getContainedAutoType();
    // In a template, GCC 8 takes `T{...}` there for the braces of an array in it.
    if (Deduced && Auto && C.F.Decl->isTemplated() && Init && Type->isRecordType() &&
        Type->isAggregateType() && isa<CXXFunctionalCastExpr>(Init->IgnoreImplicit()))
      return term(Term::Cell, Held, C.text("static_cast<%0>(%1)", Held, source()));
    if ((Deduced && Auto) || Type->isArrayType() ||
        (awaitsNatively() && Type.getNonReferenceType()->isRecordType()))
      return term(Term::Cell, Held, source());
    // GCC 7 warns of a lambda that returns a const scalar, and no pragma silences that.
    return copyInitializer(C,
                           Type->isScalarType() && !isPlainScalar() ? term(Term::Bare, Held) : Held,
                           source(), Object ? Object : Init, Resolved);
  }

  bool isPlainScalar() const {
    return !Type->isDependentType() && !Type->isUndeducedType() && Type->isScalarType() &&
           !Type.getCanonicalType().hasQualifiers();
  }

  /// In a template, the type that is written may yet turn out to be a reference.
  bool isObject() const {
    const auto *Auto = dyn_cast<AutoType>(Type.getTypePtr());
    const bool Open =
        Type->isDependentType() && isa<TemplateTypeParmType, DependentNameType, DecltypeType,
                                       UnaryTransformType, TypeOfExprType>(Type.getCanonicalType());
    return !Type->isReferenceType() && (Auto ? !Auto->isDecltypeAuto() : !Open);
  }

  void makeSlot(const Text &Held) {
    const Place::Kind What = Held != Declared || !isObject() ? Place::Kind::Value
                             : isPlainScalar()               ? Place::Kind::Scalar
                                                             : Place::Kind::Object;
    Kept = hoist(C, Variable, Held, What, D.Alignment);
  }

  void construct(const Text &Statement) {
    if (Spill.Out.empty())
      return C.code(Statement);
    C.block("", [&] {
      Spill.Out.finish(Statement);
      Spill.Out.releaseExtended();
    });
  }

  void bindName() { C.bindName(Kept, Variable.getName(), Declared); }

  /// A structured binding calls `get` once, but is decomposed again at each resumption.
  void bindParts() {
    Text Whole = C.placeOf(Kept).What == Place::Kind::Value
                     ? C.text("static_cast<%0&>(%1)", Declared, Kept.In)
                     : Kept.In;
    if (!Resolved || Type.getNonReferenceType()->isArrayType() ||
        llvm::any_of(cast<DecompositionDecl>(Variable).bindings(),
                     [](const BindingDecl *Part) { return Part->getHoldingVar(); })) {
      const Slot Parts =
          C.hoist("parts", term(Term::BindingsType, Declared), "the parts of a structured binding");
      C.code(
          C.text("::new (%0) %1(static_cast<%2&&>(%3));", Parts.At, Parts.Type, Declared, Whole));
      C.guard(Parts);
      Whole = term(Term::BindingsView, Parts.In, Whole);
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
  Slot Kept;
  Text ListType;
};

} // namespace

Slot hoistVariable(Context &C, const Declarator &D) { return Hoister(C, D).run(); }

void hoistCaught(Context &C, const VarDecl &Variable) {
  const Slot Kept = hoist(C, Variable, C.slotName(Variable) + "_t", Place::Kind::Object);
  C.code(C.text("::new (%0) %1($thrown);", Kept.At, Kept.Type));
  C.reveal(Kept);
  if (Variable.getIdentifier())
    C.bindName(Kept, Variable.getName(), Kept.Type);
  C.guard(Kept);
}

void hoistAnonymousUnion(Context &C, const VarDecl &Variable, TokenRange Definition) {
  const std::string Type = C.slotName(Variable) + "_t";
  C.declare(Item::Kind::Alias, Type, C.render(Definition) + " ").Suffix = "";
  const Slot Kept = hoist(C, Variable, Type, Place::Kind::Object);
  C.code(C.text("::new (%0) %1;", Kept.At, Kept.Type));
  for (const Decl *Part : Variable.getType()->getAsRecordDecl()->decls())
    if (const auto *Field = dyn_cast<ValueDecl>(Part))
      if (isa<FieldDecl, IndirectFieldDecl>(Field) && Field->getIdentifier())
        C.bind(C.text("auto& %0 = %1.%0;", Field->getName(), Kept.In));
}

} // namespace astream
