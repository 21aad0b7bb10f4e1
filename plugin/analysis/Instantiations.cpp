#include "analysis/Instantiations.h"

#include "analysis/Guesses.h"
#include "analysis/Spelling.h"
#include "analysis/Syntax.h"
#include "analysis/Types.h"

using namespace clang;

namespace astream {
namespace {

/// Whether it initializes an element of a std::pair or std::tuple that owns its data.
bool isCopiedIntoTuple(const Expr &Temporary, const Expr *Consumer) {
  const auto *Construction = dyn_cast_or_null<CXXConstructExpr>(Consumer);
  if (!Construction)
    return false;
  const SmallVector<QualType, 4> Elements = tupleElements(Construction->getType());
  return Elements.size() == Construction->getNumArgs() &&
         llvm::any_of(llvm::zip(Elements, Construction->arguments()), [&](const auto &Pair) {
           return &withoutWrappers(*std::get<1>(Pair)) == &Temporary && ownsData(std::get<0>(Pair));
         });
}

class InstantiationCheck {
public:
  InstantiationCheck(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts,
                     const Assumptions &Assumed)
      : Src(Src), Tokens(Src.Tokens), F(F), Facts(Facts), Assumed(Assumed) {
    for (const auto &[Variable, L] : Facts.Locals)
      if (L.Where == Local::Storage::Hoisted)
        Hoisted.insert(Variable->getLocation());
  }

  void run(const FunctionDecl &Instantiation) {
    Function = &Instantiation;
    Item = runtimeType(Instantiation.getReturnType()).Argument;
    if (!Item.isNull())
      visit(*writtenBody(Instantiation), {});
  }

private:
  struct Around {
    const Expr *Consumer = nullptr; // the call that takes this operand
    bool MayEndEarly = false;       // in a yield of an item that owns its data
    const Expr *Whole = nullptr;    // the full-expression
  };

  void visit(const Stmt &S, Around Outer) {
    Around Inner = Outer;
    if (!Inner.Whole || !isa<Expr>(S))
      Inner.Whole = dyn_cast<Expr>(&S);
    if (isa<CallExpr, CXXConstructExpr, InitListExpr>(S))
      for (const Stmt *Part : S.children())
        if (Part)
          checkGuess(cast<Expr>(*Part), cast<Expr>(S), *Inner.Whole);
    if (isSuspension(S)) {
      Inner.Consumer = cast<Expr>(&S);
      Inner.MayEndEarly = isa<CoyieldExpr>(S) && ownsData(Item);
    } else if (isa<CallExpr, CXXConstructExpr>(S)) {
      Inner.Consumer = cast<Expr>(&S);
      checkOperator(S);
    } else if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&S)) {
      checkTemporary(*Temporary, Outer);
    } else if (const auto *Default = dyn_cast<CXXDefaultArgExpr>(&S)) {
      checkDefault(*Default, Outer);
    } else if (const auto *Declarations = dyn_cast<DeclStmt>(&S)) {
      for (const Decl *D : Declarations->decls())
        checkDisposal(D);
    }
    forEachPart(Tokens, S, [&](const Stmt &Part) { visit(Part, Inner); });
  }

  bool isInsideStep(TokenRange Range, bool Strictly) const {
    return llvm::any_of(Assumed.Steps, [&](Assumptions::Key Step) {
      return TokenRange{Step.first, Step.second}.contains(Range) &&
             !(Strictly && Step == Assumptions::key(Range));
    });
  }

  bool isHarmless(const MaterializeTemporaryExpr &Temporary, Around Outer) const {
    const QualType Type = Temporary.getType();
    if (Outer.MayEndEarly || (diesUnobserved(Type) && isCopiedIntoTuple(Temporary, Outer.Consumer)))
      return true;
    if (isa_and_nonnull<CoyieldExpr>(Outer.Consumer))
      return !Item->isReferenceType() && Src.AST.hasSameUnqualifiedType(Type, Item);
    return Outer.Consumer && !isSuspension(*Outer.Consumer) && diesUnobserved(Type) &&
           Outer.Consumer->isPRValue() &&
           (ownsData(Outer.Consumer->getType()) || Outer.Consumer->getType()->isVoidType());
  }

  bool isKeptItem(const Expr &Temporary, const Expr &Yield) const {
    const unsigned First = Tokens.indexOf(Yield.getBeginLoc()) + 1;
    return &withoutWrappers(*operandOf(Yield)) == &Temporary && Tokens.is(First, tok::l_paren) &&
           Assumed.Conversions.count({First, Tokens.closing(First)});
  }

  void checkTemporary(const MaterializeTemporaryExpr &Temporary, Around Outer) {
    const TokenRange Range = expressionTokens(Tokens, Temporary);
    const Assumptions::Key Key = Assumptions::key(Range);
    const bool Unwritten = isUnwritten(*Temporary.getSubExpr());
    const ValueDecl *Extender = Temporary.getExtendingDecl();
    const bool Misled = Assumed.References.count(Key) &&
                        writtenPart(Temporary).refersToBitField() &&
                        (Extender || Item->isReferenceType());
    // An operand is kept without its parentheses.
    const TokenRange Inner = expressionTokens(Tokens, *writtenPart(Temporary).IgnoreParens());
    const bool Kept = Assumed.Steps.count(Key) || Assumed.Steps.count(Assumptions::key(Inner));
    // An instantiated fold has lost its parentheses, so a yield's operand is known by its keyword.
    const bool Converted =
        Assumed.Conversions.count(Key) ||
        (isa_and_nonnull<CoyieldExpr>(Outer.Consumer) && isKeptItem(Temporary, *Outer.Consumer));
    if (!Misled && (Converted || (!Unwritten && Kept)))
      return;
    if (!(Extender && Hoisted.contains(Extender->getLocation())) &&
        (!isInsideStep(Range, /*Strictly=*/true) || isHarmless(Temporary, Outer)))
      return;
    if (!Reported.insert(Range.First).second)
      return;
    const QualType Type = Temporary.getType().getUnqualifiedType();
    {
      const DiagnosticBuilder Error = Src.report(Range.First, Diag::HiddenTemporary);
      Error << Type << Unwritten;
      const bool Braced = Tokens.is(Range.First, tok::l_brace);
      if (std::optional<std::string> Name = spellType(Src.AST, Type); Name && Unwritten) {
        Error << FixItHint::CreateInsertion(Tokens.location(Range.First),
                                            *Name + (Braced ? "" : "("));
        if (!Braced)
          Error << FixItHint::CreateInsertion(Tokens[Range.Last].getEndLoc(), ")");
      }
    }
    noteInstantiation();
    suggestRuntimeAsync(Src, F, Facts, Range.First);
  }

  void checkGuess(const Expr &Operand, const Expr &Consumer, const Expr &Whole) {
    const Expr &Written = *writtenPart(Operand).IgnoreParens();
    if ((Assumed.Read.empty() && Assumed.Unread.empty()) || !Written.isGLValue() ||
        Written.getBeginLoc().isInvalid())
      return;
    const Assumptions::Key Key = Assumptions::key(expressionTokens(Tokens, Written));
    const bool Read = Written.getType()->isScalarType() && Assumed.Read.count(Key);
    const bool Bound = bindsReference(Operand);
    if (Read ? !Bound : Bound || !Assumed.Unread.count(Key))
      return;
    const bool Matters =
        (Read && needsIdentity(Consumer, Operand)) || isChangedLater(Tokens, Whole, Operand);
    if (!Matters || !Reported.insert(Key.first).second)
      return;
    Src.report(Key.first, Diag::HiddenParameter) << Bound;
    noteInstantiation();
    suggestRuntimeAsync(Src, F, Facts, Key.first);
  }

  void checkDefault(const CXXDefaultArgExpr &Default, Around Outer) {
    const auto *Temporary =
        dyn_cast<MaterializeTemporaryExpr>(&withoutWrappers(*Default.getExpr()));
    if (!Temporary || !Outer.Consumer || isInLibrary(*Default.getParam()))
      return;
    const TokenRange Call = expressionTokens(Tokens, *Outer.Consumer);
    if (Assumed.Defaults.count(Call.Last) || !isInsideStep(Call, /*Strictly=*/false) ||
        isHarmless(*Temporary, Outer) || !Reported.insert(Call.Last).second)
      return;
    Src.report(Call.Last, Diag::DefaultArgument) << Default.getParam();
    noteInstantiation();
  }

  void checkOperator(const Stmt &S) {
    const auto *Call = dyn_cast<CXXOperatorCallExpr>(&S);
    if (!Call)
      return;
    const unsigned Token = Tokens.indexOf(Call->getOperatorLoc());
    if (!Assumed.Operators.count(Token) || !Reported.insert(Token).second)
      return;
    Src.report(Token, Diag::HiddenOperator) << getOperatorSpelling(Call->getOperator());
    noteInstantiation();
  }

  void checkDisposal(const Decl *D) {
    const auto *Variable = dyn_cast<VarDecl>(D);
    if (!Variable || !Src.Marked.on(*Variable, MarkKind::AwaitUsing) ||
        mayBeDisposable(Src.Semantics, Variable->getType()) ||
        !Reported.insert(Tokens.indexOf(Variable->getLocation())).second)
      return;
    Src.report(Variable->getLocation(), Diag::NotDisposable) << Variable->getType();
    noteInstantiation();
  }

  void noteInstantiation() const {
    if (const SourceLocation Where = Function->getPointOfInstantiation(); Where.isValid())
      Src.report(Where, Diag::InstantiationHere);
  }

  const Source &Src;
  const TokenTable &Tokens;
  const MarkedFunction &F;
  const BodyFacts &Facts;
  const Assumptions &Assumed;
  llvm::DenseSet<SourceLocation> Hoisted;
  llvm::DenseSet<unsigned> Reported;
  const FunctionDecl *Function = nullptr;
  QualType Item;
};

} // namespace

void checkInstantiations(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts,
                         const Assumptions &Assumed) {
  InstantiationCheck Check(Src, F, Facts, Assumed);
  for (const FunctionDecl *Instantiation : F.Instantiations)
    Check.run(*Instantiation);
}

} // namespace astream
