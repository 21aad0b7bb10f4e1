#include "lower/Uses.h"

#include "analysis/Foreign.h"
#include "analysis/Syntax.h"
#include "analysis/Walk.h"

using namespace clang;

namespace astream {
namespace {

/// The name that `decltype` would report on, with no parentheses around it.
const ValueDecl *bareName(const Expr *E) {
  const auto *Name = E ? dyn_cast<DeclRefExpr>(&writtenPart(*E)) : nullptr;
  return Name ? Name->getDecl() : nullptr;
}

bool isDecltypeAuto(QualType Type) {
  const AutoType *Auto = Type->getContainedAutoType();
  return Auto && Auto->isDecltypeAuto();
}

class UseRewriter {
public:
  explicit UseRewriter(Context &C) : C(C), Tokens(C.Tokens) {}

  void run() {
    for (const auto &[Variable, L] : C.Facts.Locals)
      if (L.Where == Local::Storage::Constant)
        C.Shared.MadeStatic.insert(Variable);

    if (!C.Naming.Obstacle && !C.F.NativeAwaits)
      markThis();
    Walk Visit;
    Visit.OnType = [&](TypeLoc Type) { visit(Type); };
    Visit.OnDecl = [&](const Decl &D) { visit(D); };
    Visit.OnStmt = [&](const Stmt &S) { visit(S); };
    Visit.over(*C.F.Body);

    for (const Stmt *S : C.Facts.Own)
      if (const auto *Throw = dyn_cast<CXXThrowExpr>(S); Throw && Throw->isThrownVariableInScope())
        keepMove(*Throw->getSubExpr());
    for (const Stmt *S : llvm::reverse(C.Facts.Own))
      if (isAwait(*S) && needsExplicitOperator(*cast<Expr>(S)))
        callOperator(expressionTokens(Tokens, *cast<Expr>(S)));
    if (C.F.Foreign && adapterHas(C.Src, *C.F.Decl, "adapt") != Answer::No)
      for (const Stmt *S : C.Facts.Own)
        if (isAwait(*S))
          leaveCallToAdapter(*operandOf(*S));
    keepConstants();
    keepFunctionNames();
  }

private:
  struct NestedFunction {
    TokenRange Body;
    std::string Name;
  };

  void markThis() {
    for (const unsigned Token : C.Naming.ExplicitThis)
      C.Changes.replace({Token, Token},
                        term(Tokens.is(Token + 1, tok::arrow) || Tokens.is(Token - 1, tok::star)
                                 ? Term::This
                                 : Term::ThisValue));
    for (const unsigned Token : C.Naming.MemberTemplates)
      C.Changes.insertBefore(Token, term(Term::Template));
    for (const unsigned Token : C.Naming.ImplicitThis)
      C.Changes.insertBefore(Token, term(Term::ImplicitThis));
  }

  void visit(TypeLoc Type) {
    const auto Query = Type.getAs<DecltypeTypeLoc>();
    const Text Changed = Query ? C.changedType(bareName(Query.getUnderlyingExpr())) : "";
    if (Changed.empty())
      return;
    const unsigned Name = Tokens.indexOf(Query.getUnderlyingExpr()->getBeginLoc());
    C.Changes.replace({Name - 2, Name + 1}, Changed);
  }

  void visit(const Decl &D) {
    if (const auto *Function = dyn_cast<FunctionDecl>(&D))
      visitFunction(*Function);
    const auto *Variable = dyn_cast<VarDecl>(&D);
    if (!Variable || !Variable->getTypeSourceInfo() ||
        !isDecltypeAuto(Variable->getTypeSourceInfo()->getType()))
      return;
    if (const Text Changed = C.changedType(bareName(Variable->getInit())); !Changed.empty()) {
      const unsigned First = Tokens.indexOf(Variable->getTypeSpecStartLoc());
      C.Changes.replace({First, First + 3}, Changed);
    }
  }

  void visit(const Stmt &S) {
    if (const auto *Lambda = dyn_cast<LambdaExpr>(&S)) {
      dropConstantCaptures(*Lambda);
      visitFunction(*Lambda->getCallOperator());
    }
    const auto *Name = dyn_cast<DeclRefExpr>(&S);
    const Local *L = Name ? C.Facts.local(Name->getDecl()) : nullptr;
    if (!L || !L->Bypassed)
      return;
    if (Name->refersToEnclosingVariableOrCapture())
      C.Src.report(Name->getLocation(), Diag::Unsupported)
          << "capturing a variable whose declaration a jump skips";
    C.Changes.replace(Tokens.rangeOf(Name->getSourceRange()),
                      term(Term::Object, C.indexOf(*cast<VarDecl>(Name->getDecl()))));
  }

  void visitFunction(const FunctionDecl &Function) {
    const Stmt *Body = Function.doesThisDeclarationHaveABody() ? Function.getBody() : nullptr;
    if (!Body)
      return;
    Nested.push_back({Tokens.rangeOf(Body->getSourceRange()), Function.getNameAsString()});
    if (isDecltypeAuto(Function.getDeclaredReturnType()))
      keepReturnedType(*Body);
  }

  void keepReturnedType(const Stmt &S) {
    if (const auto *Return = dyn_cast<ReturnStmt>(&S))
      if (const Text Changed = C.changedType(bareName(Return->getRetValue())); !Changed.empty())
        castTo(Changed, *Return->getRetValue());
    forEachPart(Tokens, S, [&](const Stmt &Part) { keepReturnedType(Part); });
  }

  void castTo(const Text &Type, const Expr &E) {
    const TokenRange Range = expressionTokens(Tokens, E);
    C.Changes.replace(Range, C.text("static_cast<%0>(%1)", Type, C.render(Range)));
  }

  void callOperator(TokenRange Await) {
    const TokenRange Operand{Await.First + 1, Await.Last};
    C.Changes.replace(Operand, C.text("operator co_await(%0)", C.render(Operand)));
  }

  /// A move runs its stream at once, so the adapter must get to set the executor first.
  void leaveCallToAdapter(const Expr &Operand) {
    const std::optional<TokenRange> Object = calledEnumerator(Tokens, Operand);
    if (!Object)
      return;
    C.Changes.replace(
        {Object->First, Object->Last + 4},
        term(Term::Adapted, Tokens.word(Object->Last + 2),
             (Tokens.is(Object->Last + 1, tok::arrow) ? "*" : "") + C.render(*Object)));
  }

  /// `throw x` moves from a local that the exception leaves.
  void keepMove(const Expr &Thrown) {
    const ValueDecl *Named = namedBy(&Thrown);
    if (const Text Changed = C.changedType(Named);
        !Changed.empty() && !Named->getType()->isArrayType())
      castTo(Changed + "&&", Thrown);
  }

  /// A static cannot be captured, and need not be.
  void dropConstantCaptures(const LambdaExpr &Lambda) {
    bool AnyKept = Lambda.getCaptureDefault() != LCD_None;
    for (const LambdaCapture &Capture : Lambda.explicit_captures()) {
      if (Capture.capturesVariable() &&
          C.Facts.is(Capture.getCapturedVar(), Local::Storage::Constant)) {
        const unsigned Name = Tokens.indexOf(Capture.getLocation());
        TokenRange Range{Name - Tokens.is(Name - 1, tok::amp), Name};
        if (AnyKept)
          --Range.First;
        else if (Tokens.is(Name + 1, tok::comma))
          ++Range.Last;
        C.Changes.replace(Range, "");
      } else {
        AnyKept = true;
      }
    }
  }

  /// `array.size()` is a constant for an object, but not through a reference.
  bool useStandIns(const Stmt &S) {
    const auto *Name = dyn_cast<DeclRefExpr>(&S);
    const Text Type = Name ? C.changedType(Name->getDecl()) : "";
    bool Used = !Type.empty() && !Name->getDecl()->getType()->isReferenceType();
    if (Used)
      C.Changes.replace(Tokens.rangeOf(Name->getSourceRange()), term(Term::StandIn, Type));
    forEachPart(Tokens, S, [&](const Stmt &Part) { Used |= useStandIns(Part); });
    return Used;
  }

  void keepConstants() {
    llvm::DenseSet<const Expr *> Changed;
    for (const Expr *E : C.Facts.ConstantExpressions)
      if (useStandIns(*E))
        Changed.insert(E);
    // A stand-in must never be read, so a `const` that was taken for a constant has to be one.
    llvm::DenseSet<SourceLocation> Done;
    for (const auto &[Variable, L] : C.Facts.Locals)
      if (L.Where == Local::Storage::Stack && !Variable->isConstexpr() &&
          Changed.contains(Variable->getInit()) &&
          Variable->getInit()->isInstantiationDependent() &&
          Done.insert(Variable->getBeginLoc()).second)
        C.Changes.insertBefore(Tokens.indexOf(Variable->getBeginLoc()), "constexpr ");
  }

  /// The body moves into move_next, where a macro gives __func__ its old value. So a nested
  /// function needs its own spelled out.
  void keepFunctionNames() {
    std::vector<std::pair<unsigned, const NestedFunction *>> InNested;
    for (unsigned I = C.F.BodyTokens.First; I <= C.F.BodyTokens.Last; ++I) {
      if (!Tokens[I].isOneOf(tok::kw___func__, tok::kw___FUNCTION__, tok::kw___PRETTY_FUNCTION__))
        continue;
      auto Inner = llvm::find_if(llvm::reverse(Nested),
                                 [&](const NestedFunction &N) { return N.Body.contains(I); });
      if (Inner != Nested.rend())
        InNested.emplace_back(I, &*Inner);
      else if (!llvm::is_contained(C.FunctionNames, Tokens.word(I)))
        C.FunctionNames.push_back(Tokens.word(I));
    }
    for (const auto &[Token, Function] : InNested)
      if (llvm::is_contained(C.FunctionNames, Tokens.word(Token)) &&
          !Tokens.is(Token, tok::kw___PRETTY_FUNCTION__))
        C.Changes.replace({Token, Token}, stringLiteral(Function->Name));
  }

  Context &C;
  const TokenTable &Tokens;
  std::vector<NestedFunction> Nested;
};

} // namespace

void rewriteUses(Context &C) { UseRewriter(C).run(); }

} // namespace astream
