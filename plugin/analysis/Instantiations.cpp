#include "analysis/Instantiations.h"

#include "analysis/Foreign.h"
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

/// False for the parts of an implicit conversion.
bool isWrittenParent(const Expr &E) {
  const auto *Member = dyn_cast<MemberExpr>(&E);
  return !converted(E) && !isa<ParenExpr>(E) && !(Member && Member->getMemberLoc().isInvalid());
}

/// Whether it is a member of an operand, or in the namespace of one.
bool isFoundThroughOperands(const CXXOperatorCallExpr &Call) {
  const FunctionDecl *Operator = Call.getDirectCallee();
  return Operator && (isa<CXXMethodDecl>(Operator) || Call.usesADL() ||
                      llvm::any_of(Call.arguments(), [&](const Expr *Operand) {
                        const TagDecl *Type = writtenPart(*Operand).getType()->getAsTagDecl();
                        return Type && Type->getEnclosingNamespaceContext()->Equals(
                                           Operator->getEnclosingNamespaceContext());
                      }));
}

class InstantiationCheck {
public:
  InstantiationCheck(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts,
                     const Assumptions &Assumed, DecisionSource Decided)
      : Src(Src), Tokens(Src.Tokens), F(F), Facts(Facts), Assumed(Assumed), Decided(Decided) {
    for (const auto &[Variable, L] : Facts.Locals)
      if (L.Where == Local::Storage::Hoisted)
        Hoisted.insert(Variable->getLocation());
  }

  void run(const FunctionDecl &Instantiation) {
    Function = &Instantiation;
    Item = F.Foreign ? Src.AST.VoidTy : runtimeType(Instantiation.getReturnType()).Argument;
    if (!Item.isNull())
      visit(*writtenBody(Instantiation), {});
  }

private:
  struct Around {
    const Expr *Consumer = nullptr; // the call that takes this operand
    bool MayEndEarly = false;       // in a yield of an item that owns its data
    const Expr *Whole = nullptr;    // the full-expression
    unsigned Start = 0;             // the first token of the statement expression around it
  };

  void visit(const Stmt &S, Around Outer) {
    Around Inner =
        isa<StmtExpr>(S) ? Around{nullptr, false, nullptr, Tokens.indexOf(S.getBeginLoc())} : Outer;
    if (!Inner.Whole || !isa<Expr>(S))
      Inner.Whole = dyn_cast<Expr>(&S);
    if (const auto *E = dyn_cast<Expr>(&S); E && isWrittenParent(*E))
      forEachPart(Tokens, S, [&](const Stmt &Part) {
        // The name of an operator may be given the tokens of its whole call.
        const auto *Operator = dyn_cast<CXXOperatorCallExpr>(E);
        if (isa<Expr>(Part) && !(Operator && &Part == Operator->getCallee()))
          checkOperand(cast<Expr>(Part), *E, *Inner.Whole);
      });
    if (isSuspension(S)) {
      checkAwaiter(cast<Expr>(S));
      Inner.Consumer = cast<Expr>(&S);
      Inner.MayEndEarly =
          isa<CoyieldExpr>(S) && ownsData(Item) && !yieldsElements(cast<CoyieldExpr>(S));
    } else if (isa<CallExpr, CXXConstructExpr>(S)) {
      Inner.Consumer = cast<Expr>(&S);
      checkOperator(S);
    } else if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&S)) {
      checkTemporary(*Temporary, Outer);
    } else if (const auto *Default = dyn_cast<CXXDefaultArgExpr>(&S)) {
      checkDefault(*Default, Outer);
    } else if (const auto *Return = dyn_cast<CoreturnStmt>(&S)) {
      checkResult(*Return);
    } else if (const auto *Declarations = dyn_cast<DeclStmt>(&S)) {
      for (const Decl *D : Declarations->decls())
        checkDisposal(D);
    }
    forEachPart(Tokens, S, [&](const Stmt &Part) { visit(Part, Inner); });
  }

  static bool isInside(const std::set<Assumptions::Key> &Steps, TokenRange Range,
                       const Around &Outer, bool Strictly) {
    return llvm::any_of(Steps, [&](Assumptions::Key Step) {
      return Step.first > Outer.Start && TokenRange{Step.first, Step.second}.contains(Range) &&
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
    const bool Outlives = Extender && Hoisted.contains(Extender->getLocation());
    const bool Lasts =
        !Outlives || Assumed.Extended.count(Key) || Assumed.Extended.count(Assumptions::key(Inner));
    const bool InSlot =
        KeptConversions.contains(&Temporary) ||
        (!Unwritten && (Kept || isInside(Assumed.Folds, Range, Outer, /*Strictly=*/false)));
    if (!Misled && (Converted || (InSlot && Lasts)))
      return;
    if (!Outlives &&
        (!isInside(Assumed.Steps, Range, Outer, /*Strictly=*/true) || isHarmless(Temporary, Outer)))
      return;
    if (!Reported.insert(Range.First).second)
      return;
    const QualType Type = Temporary.getType().getUnqualifiedType();
    {
      const DiagnosticBuilder Error = Src.report(Range.First, Diag::HiddenTemporary);
      Error << Type << Unwritten;
      if (Unwritten)
        suggestType(Error, Type, Range);
    }
    noteInstantiation();
    suggestRuntimeAsync(Src, F, Facts, Range.First);
  }

  /// Null for an expression that is no such operand.
  const EarlyOperand *early(const Expr &Operand) const {
    const Expr &Written = *writtenPart(Operand).IgnoreParens();
    if (Assumed.Operands.empty() || Written.getBeginLoc().isInvalid() || isArrowCall(Written) ||
        isa<CXXThisExpr>(Written))
      return nullptr;
    const TokenRange Range = expressionTokens(Tokens, Written);
    const auto Found = Assumed.Operands.find(Assumptions::key(Range));
    // Braces that Sema supplies have the tokens of their element.
    const bool Supplied = isa<InitListExpr>(Written) && !Tokens.is(Range.First, tok::l_brace);
    return Found == Assumed.Operands.end() || Supplied ? nullptr : &Found->second;
  }

  void checkOperand(const Expr &Operand, const Expr &Parent, const Expr &Whole) {
    const EarlyOperand *Kept = early(Operand), *Around = early(Parent);
    if (!Kept)
      return;
    const bool InList = Around && Around->How == EarlyOperand::Treatment::List;
    const Verdict Found =
        judgeOperand(Tokens, {Operand, Parent, Whole, InList, *Function}, *Kept, Decided);
    if (Found == Verdict::Converted)
      for (const Expr *Step = &Operand; Step; Step = converted(*Step))
        KeptConversions.insert(Step);
    const TokenRange Range = expressionTokens(Tokens, Operand);
    if (Found < Verdict::NeedsCopy || !Reported.insert(Range.First).second)
      return;
    {
      const DiagnosticBuilder Error = Src.report(Range.First, Diag::HiddenParameter);
      Error << (Found == Verdict::NeedsReference);
      if (Found == Verdict::NeedsCopy)
        suggestType(Error, Operand.getType(), Range);
    }
    noteInstantiation();
    suggestRuntimeAsync(Src, F, Facts, Range.First);
  }

  void suggestType(const DiagnosticBuilder &Error, QualType Type, TokenRange Range) const {
    const std::optional<std::string> Name = spellType(Src.AST, Type.getUnqualifiedType());
    if (!Name)
      return;
    const bool Braced = Tokens.is(Range.First, tok::l_brace);
    const bool Word = Type->isRecordType() || !StringRef(*Name).contains(' ');
    Error << FixItHint::CreateInsertion(Tokens.location(Range.First),
                                        Braced ? *Name
                                        : Word ? *Name + "("
                                               : "static_cast<" + *Name + ">(");
    if (!Braced)
      Error << FixItHint::CreateInsertion(Tokens[Range.Last].getEndLoc(), ")");
  }

  void checkAwaiter(const Expr &Await) {
    const unsigned Keyword = Tokens.indexOf(Await.getBeginLoc());
    if (F.Foreign || !llvm::binary_search(Facts.NativeAwaits, Keyword) ||
        awaiterDefaults(operandOf(Await)->getType()) != Defaults::Some ||
        !Reported.insert(Keyword).second)
      return;
    Src.report(Keyword, Diag::AwaiterDefaults);
    noteInstantiation();
  }

  void checkDefault(const CXXDefaultArgExpr &Default, Around Outer) {
    const auto *Temporary =
        dyn_cast<MaterializeTemporaryExpr>(&withoutWrappers(*Default.getExpr()));
    if (!Temporary || !Outer.Consumer || isInLibrary(*Default.getParam()))
      return;
    const TokenRange Call = expressionTokens(Tokens, *Outer.Consumer);
    if (Assumed.Defaults.count(Call.Last) ||
        !isInside(Assumed.Steps, Call, Outer, /*Strictly=*/false) ||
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
    const bool Missed = Assumed.LogicalOperators.count(Token) && !isFoundThroughOperands(*Call);
    if ((!Assumed.Operators.count(Token) && !Missed) || !Reported.insert(Token).second)
      return;
    Src.report(Token, Diag::HiddenOperator) << getOperatorSpelling(Call->getOperator());
    noteInstantiation();
  }

  void checkResult(const CoreturnStmt &Return) {
    const unsigned Keyword = Tokens.indexOf(Return.getKeywordLoc());
    if (!Assumed.Results.count(Keyword))
      return;
    const QualType Taken = unexpectedResult(*Function, Return);
    if (Taken.isNull() || !Reported.insert(Keyword).second)
      return;
    Src.report(Keyword, Diag::HiddenResult) << Taken;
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
  DecisionSource Decided;
  llvm::DenseSet<const Expr *> KeptConversions;
  llvm::DenseSet<SourceLocation> Hoisted;
  llvm::DenseSet<unsigned> Reported;
  const FunctionDecl *Function = nullptr;
  QualType Item;
};

} // namespace

void checkInstantiations(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts,
                         const Assumptions &Assumed, DecisionSource Decided) {
  InstantiationCheck Check(Src, F, Facts, Assumed, Decided);
  for (const FunctionDecl *Instantiation : F.Instantiations)
    Check.run(*Instantiation);
}

} // namespace astream
