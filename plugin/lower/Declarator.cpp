#include "lower/Declarator.h"

#include "analysis/Spelling.h"
#include "lower/Spiller.h"

using namespace clang;

namespace astream {
namespace {

/// The next type inward of a declarator, or null at the specifiers.
TypeLoc innerType(TypeLoc Type) {
  const bool Part =
      Type.getAs<QualifiedTypeLoc>() ||
      isa<PointerType, ReferenceType, MemberPointerType, ArrayType, FunctionType, ParenType,
          AttributedType, AdjustedType, MacroQualifiedType>(Type.getTypePtr());
  return Part ? Type.getNextTypeLoc() : TypeLoc();
}

TypeLoc writtenType(const VarDecl &Variable) { return Variable.getTypeSourceInfo()->getTypeLoc(); }

TypeLoc specifiedType(const VarDecl &Variable) {
  TypeLoc Type = writtenType(Variable);
  while (const TypeLoc Inner = innerType(Type))
    Type = Inner;
  return Type;
}

unsigned declaratorStart(const TokenTable &Tokens, const VarDecl &Variable) {
  unsigned First = Tokens.indexOf(Variable.getLocation());
  for (TypeLoc Type = writtenType(Variable); innerType(Type); Type = innerType(Type))
    if (!Type.getAs<QualifiedTypeLoc>() &&
        isa<PointerType, ReferenceType, MemberPointerType, ParenType>(Type.getTypePtr()))
      First = std::min(First, Tokens.indexOf(Type.getLocalSourceRange().getBegin()));
  return First;
}

/// Removes what a typedef cannot take. Returns the attributes that set the alignment.
Text stripAttributes(Context &C, TokenRange Range, TokenRange Definition) {
  const TokenTable &Tokens = C.Tokens;
  Text Alignment;
  for (unsigned I = Range.First; I <= Range.Last;) {
    if (Definition.contains(I)) {
      I = Definition.Last + 1;
      continue;
    }
    const bool Standard = Tokens.is(I, tok::l_square) && Tokens.is(I + 1, tok::l_square);
    const bool Keyword = Tokens[I].isOneOf(tok::kw_alignas, tok::kw__Alignas, tok::kw___attribute);
    const TokenRange Part{I, Tokens.next(I + Keyword) - 1};
    auto Has = [&](StringRef Word) {
      return Tokens.mentions(Part, Word) || Tokens.mentions(Part, ("__" + Word + "__").str());
    };
    const bool Aligns =
        (Standard || Keyword) && (Has("aligned") || Has("alignas") || Has("_Alignas"));
    if (Aligns)
      Alignment += C.render(Part) + " ";
    if (Aligns || ((Standard || Keyword) && !Has("vector_size") && !Has("mode")) ||
        Tokens[I].isOneOf(tok::kw_register, tok::kw___extension__))
      C.Changes.replace(Part, "");
    I = Part.Last + 1;
  }
  return Alignment;
}

void findName(const TokenTable &Tokens, Declarator &D) {
  const unsigned Name = Tokens.indexOf(D.Variable->getLocation());
  D.Name = {Name, Tokens.next(Name) - 1};
}

/// `D.Tokens` still includes the initializer.
void findInitializer(const TokenTable &Tokens, Declarator &D) {
  const Expr *Init = D.Variable->getInit();
  const auto *Construction = Init ? dyn_cast<CXXConstructExpr>(&withoutWrappers(*Init)) : nullptr;
  const VarDecl::InitializationStyle Style = D.Variable->getInitStyle();
  const unsigned Last = D.Tokens.Last, Equals = Tokens.find(tok::equal, D.Tokens);
  if (Equals <= Last) {
    D.How = Declarator::Style::Copy;
    D.Init = {Equals + 1, Last};
    D.Tokens.Last = Equals - 1;
    return;
  }
  const bool Default = !Init || (Style == VarDecl::CallInit && Construction &&
                                 Construction->getParenOrBraceRange().isInvalid() &&
                                 &writtenPart(*Init) == Construction);
  if (Default)
    return;
  D.How =
      Tokens.is(Last, tok::r_brace) ? Declarator::Style::Braces : Declarator::Style::Parentheses;
  D.Init = {Tokens.opening(Last), Last};
  D.Tokens.Last = D.Init.First - 1;
}

const InitListExpr *writtenList(const Declarator &D) {
  const Expr *Init = D.Variable->getInit();
  const auto *List = Init ? dyn_cast<InitListExpr>(&writtenPart(*Init)) : nullptr;
  return List && List->getSyntacticForm() ? List->getSyntacticForm() : List;
}

/// `decltype((initializer))`.
Text initializerType(Context &C, const Declarator &D) {
  if (!D.Given.empty())
    return C.text("decltype((%0))", D.Given);
  if (D.How != Declarator::Style::Copy || !C.Tokens.is(D.Init.First, tok::l_brace))
    return C.text("decltype((%0))", C.unevaluated(soleInitializer(C, D)));
  const Expr *First = writtenList(D)->getInit(0);
  const auto *Pack = dyn_cast<PackExpansionExpr>(First);
  const Text Element =
      C.text("decltype((%0))%1",
             C.unevaluated(expressionTokens(C.Tokens, Pack ? *Pack->getPattern() : *First)),
             Pack ? "..." : "");
  return term(Term::ListOf, term(Term::Decayed, term(Term::First, Element)));
}

/// What `auto` stands for, found by undoing the declarator on the initializer's type.
std::optional<Text> deduceAuto(Context &C, const Declarator &D) {
  Text Type = initializerType(C, D);
  TypeLoc Part = writtenType(*D.Variable);
  const auto *Reference = Part.getType()->getAs<ReferenceType>();
  if (Reference && isa<RValueReferenceType>(Reference) &&
      Reference->getPointeeTypeAsWritten() == specifiedType(*D.Variable).getType())
    return Type;
  const bool Array = isa<DecompositionDecl>(D.Variable) && !Reference;
  Type = term(Reference ? Term::Unreferenced : Array ? Term::Decomposed : Term::Decayed, Type);
  for (; innerType(Part); Part = innerType(Part)) {
    if (Part.getAs<PointerTypeLoc>())
      Type = term(Term::Pointee, Type);
    else if (Part.getAs<ArrayTypeLoc>())
      Type = term(Term::Element, Type);
    else if (Part.getAs<FunctionTypeLoc>() || Part.getAs<MemberPointerTypeLoc>())
      return std::nullopt;
  }
  return Type;
}

/// `std::vector copy{other}`, for which GCC 7 deduces a vector of vectors.
bool copiesInBraces(const Context &C, const Declarator &D) {
  const Expr *Init = D.Given.empty() ? D.Variable->getInit() : nullptr;
  const auto *Made = Init ? dyn_cast<CXXConstructExpr>(&withoutWrappers(*Init)) : nullptr;
  return Made && Made->isListInitialization() && Made->getNumArgs() == 1 &&
         C.Tokens.is(D.Init.First, tok::l_brace) && !C.Tokens.is(D.Init.Last - 1, tok::comma) &&
         C.Src.AST.hasSameUnqualifiedType(writtenPart(*Made->getArg(0)).getType(), Made->getType());
}

Text deduce(Context &C, const Declarator &D, TokenRange Placeholder) {
  const DeducedType *Deduced = specifiedType(*D.Variable).getType()->getContainedDeducedType();
  const auto *Auto = dyn_cast<AutoType>(Deduced);
  if (!Auto) {
    if (copiesInBraces(C, D))
      return C.text("decltype(%0(%1))", C.render(Placeholder), C.unevaluated(D.Init.inner()));
    const bool Bracketed =
        D.How != Declarator::Style::Copy || C.Tokens.is(D.Init.First, tok::l_brace);
    const Text Arguments = !D.Given.empty() ? D.Given : C.unevaluated(D.Init);
    return C.text(Bracketed && !D.Init.empty() ? "decltype(%0%1)" : "decltype(%0(%1))",
                  C.render(Placeholder), Arguments);
  }
  if (Auto->isDecltypeAuto()) {
    const TokenRange Init = soleInitializer(C, D);
    const Text Changed =
        Init.First == Init.Last ? C.changedType(namedBy(D.Variable->getInit())) : "";
    return !Changed.empty()
               ? Changed
               : C.text("decltype(%0)", D.Given.empty() ? C.unevaluated(Init) : D.Given);
  }
  if (std::optional<Text> Type = deduceAuto(C, D))
    return *Type;
  const AutoType *Resolved = D.Variable->getType()->getContainedAutoType();
  std::optional<std::string> Name;
  if (Resolved && !Resolved->getDeducedType().isNull() && !Resolved->isDependentType())
    Name = spellType(C.Src.AST, Resolved->getDeducedType());
  if (!Name)
    C.Src.report(Placeholder.First, Diag::CannotCross) << "a variable with this use of 'auto'";
  return term(Term::Same, Name.value_or(""));
}

Text specifiers(Context &C, const Declarator &D) {
  if (!isDeduced(D))
    return D.SharedType.empty() ? C.render(D.Specifiers) : D.SharedType;
  TokenRange Placeholder = C.Tokens.rangeOf(specifiedType(*D.Variable).getSourceRange());
  if (C.Tokens.is(Placeholder.Last, tok::kw_decltype))
    Placeholder.Last += 3;
  Text Out;
  for (StringRef Qualifier : {"const", "volatile"})
    if (C.Tokens.mentions({D.Specifiers.First, Placeholder.First - 1}, Qualifier) ||
        C.Tokens.mentions({Placeholder.Last + 1, D.Specifiers.Last}, Qualifier))
      Out += Qualifier.str() + " ";
  return Out + deduce(C, D, Placeholder);
}

/// The `]` of `T name[]`, or 0.
unsigned emptyBound(const TokenTable &Tokens, const Declarator &D) {
  const unsigned Close = D.Name.Last + 2;
  return !isa<DecompositionDecl>(D.Variable) && Tokens.is(Close - 1, tok::l_square) &&
                 Tokens.is(Close, tok::r_square)
             ? Close
             : 0;
}

void declareTypeAsWritten(Context &C, const Declarator &D, const std::string &Name) {
  const Text Before = specifiers(C, D) + " " + C.render({D.Tokens.First, D.Name.First - 1});
  const bool AfterWord = D.Tokens.First < D.Name.First && !C.Tokens.word(D.Name.First - 1).empty();
  C.declare(Item::Kind::Alias, Name, AfterWord ? Before + " " : Before).Suffix =
      C.render({D.Name.Last + 1, D.Tokens.Last});
}

Text boundOf(Context &C, const Declarator &D) {
  if (const ConstantArrayType *Array = C.Src.AST.getAsConstantArrayType(D.Variable->getType()))
    return llvm::toString(Array->getSize(), 10, false);
  if (!hasDeducedBound(C, D))
    return writtenList(D) ? elementCount(C, *writtenList(D)) : "";
  const std::string Unbounded = C.fresh("array");
  declareTypeAsWritten(C, D, Unbounded);
  return term(Term::BoundOf, C.text(writtenList(D) ? "decltype(%0%1)" : "decltype(%0{%1})",
                                    Unbounded, C.unevaluated(D.Init)));
}

} // namespace

Text elementCount(const Context &C, const InitListExpr &List) {
  Text Packs;
  unsigned Count = 0;
  for (const Expr *Element : List.inits()) {
    if (const auto *Pack = dyn_cast<PackExpansionExpr>(Element))
      Packs += " + " + term(Term::Count, packOf(C, *Pack->getPattern()));
    else
      ++Count;
  }
  return std::to_string(Count) + Packs;
}

Text typeBeforeLowering(Context &C, const Declarator &D) {
  if (isDeduced(D))
    return D.Variable->getType()->getContainedAutoType() ? "" : specifiers(C, D);
  const std::string Unbounded = C.fresh("array");
  declareTypeAsWritten(C, D, Unbounded);
  return Unbounded;
}

bool isDeduced(const Declarator &D) {
  const DeducedType *Deduced = writtenType(*D.Variable).getType()->getContainedDeducedType();
  return Deduced && specifiedType(*D.Variable).getType()->getContainedDeducedType() &&
         !isa<DecltypeType, TypedefType>(specifiedType(*D.Variable).getTypePtr());
}

bool hasDeducedBound(const Context &C, const Declarator &D) {
  const ArrayType *Array = C.Src.AST.getAsArrayType(D.Variable->getType());
  if (!emptyBound(C.Tokens, D) || !Array || isa<ConstantArrayType>(Array) ||
      D.How == Declarator::Style::Parentheses || Array->getElementType()->isPointerType())
    return false;
  const InitListExpr *List = writtenList(D);
  return !List || !llvm::all_of(List->inits(), llvm::IsaPred<InitListExpr>);
}

bool namesItself(const Context &C, const Declarator &D) {
  for (unsigned I = D.Init.First; I <= D.Init.Last; ++I)
    if (C.Tokens.word(I) == D.Variable->getName() && C.Tokens.is(I, tok::identifier) &&
        !C.Tokens[I - 1].isOneOf(tok::period, tok::arrow, tok::coloncolon))
      return true;
  return false;
}

TokenRange soleInitializer(const Context &C, const Declarator &D) {
  TokenRange Range = D.Init;
  if (!Range.empty() &&
      (D.How != Declarator::Style::Copy || C.Tokens.is(Range.First, tok::l_brace)))
    Range = Range.inner();
  if (!Range.empty() && C.Tokens.is(Range.Last, tok::comma))
    --Range.Last;
  return Range;
}

Declarator soleDeclarator(Context &C, const VarDecl &Variable, TokenRange Range) {
  Declarator D;
  D.Variable = &Variable;
  const unsigned Start = declaratorStart(C.Tokens, Variable);
  D.Specifiers = {Range.First, Start - 1};
  D.Tokens = {Start, Range.Last};
  findName(C.Tokens, D);
  D.Alignment = stripAttributes(C, Range, {});
  return D;
}

std::vector<Declarator> splitDeclaration(Context &C, const DeclStmt &S, TokenRange Range) {
  std::vector<Declarator> All;
  TokenRange Definition;
  for (const Decl *Declared : S.decls()) {
    if (const auto *Tag = dyn_cast<TagDecl>(Declared)) {
      if (Tag->isThisDeclarationADefinition())
        Definition = C.Tokens.rangeOf(Tag->getSourceRange());
      continue;
    }
    Declarator D;
    D.Variable = dyn_cast<VarDecl>(Declared);
    if (!D.Variable) {
      C.Src.report(Declared->getLocation(), Diag::Unsupported)
          << "declaring a function together with a variable";
      return {};
    }
    D.Tokens = {declaratorStart(C.Tokens, *D.Variable), Range.Last};
    if (!All.empty())
      All.back().Tokens.Last = D.Tokens.First - 2;
    D.Specifiers = {Range.First, (All.empty() ? D : All.front()).Tokens.First - 1};
    All.push_back(D);
  }

  const Text Alignment = stripAttributes(C, All.front().Specifiers, Definition);
  Text SharedType;
  if (All.size() > 1 && !isDeduced(All.front())) {
    SharedType = C.fresh("type");
    C.declare(Item::Kind::Alias, SharedType, C.render(All.front().Specifiers) + " ").Suffix = "";
  }
  for (Declarator &D : All) {
    findName(C.Tokens, D);
    findInitializer(C.Tokens, D);
    D.SharedType = SharedType;
    D.Alignment = Alignment + stripAttributes(C, D.Tokens, {});
  }
  return All;
}

void declareType(Context &C, const Declarator &D, const std::string &Name) {
  if (D.Tokens.empty()) { // a range-for's `auto&&`
    C.alias(Name, initializerType(C, D) + "&&");
    return;
  }
  if (const unsigned Close = emptyBound(C.Tokens, D))
    C.Changes.insertBefore(Close, boundOf(C, D));
  declareTypeAsWritten(C, D, Name);
}

} // namespace astream
