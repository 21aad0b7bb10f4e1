#include "lower/Declarations.h"

#include "analysis/Syntax.h"
#include "lower/Variables.h"

using namespace clang;

namespace astream {
namespace {

bool declares(const Context &C, const DeclStmt &S, Local::Storage Where) {
  return llvm::any_of(S.decls(), [&](const Decl *D) { return C.Facts.is(D, Where); });
}

void lowerDeclarators(Context &C, ArrayRef<Declarator> All, Fill Rest) {
  for (; !All.empty(); All = All.drop_front()) {
    const Declarator &D = All.front();
    const Local &L = *C.Facts.local(D.Variable);
    if (L.Where == Local::Storage::Constant) {
      const std::string Type = C.slotName(*D.Variable) + "_t";
      declareType(C, D, Type);
      C.declare(Item::Kind::Declaration, D.Variable->getName().str(),
                C.text("static constexpr %0 %1%2%3;", Type, D.Variable->getName(),
                       D.How == Declarator::Style::Copy ? " = " : "", C.render(D.Init)));
      continue;
    }
    const Slot Kept = hoistVariable(C, D);
    if (L.AwaitUsing)
      return withDisposal(C, *D.Variable, C.text("static_cast<%0_t&>(%1)", Kept.Name, Kept.In),
                          [&] { lowerDeclarators(C, All.drop_front(), Rest); });
  }
  Rest();
}

/// The rest of the scope of a variable that is not hoisted.
void restOfScope(Context &C, const VarDecl *Variable, Fill Rest) {
  const Local *L = C.Facts.local(Variable);
  if (L && L->AwaitUsing)
    return withDisposal(C, *Variable, Variable->getName().str(), Rest);
  Rest();
}

} // namespace

bool isPlainDeclaration(const Context &C, const DeclStmt &S) {
  return !declares(C, S, Local::Storage::Hoisted) && !declares(C, S, Local::Storage::Constant) &&
         !holdsAwaitUsing(C, S);
}

bool holdsAwaitUsing(const Context &C, const DeclStmt &S) {
  return llvm::any_of(
      S.decls(), [&](const Decl *D) { return C.Facts.local(D) && C.Facts.local(D)->AwaitUsing; });
}

void lowerDeclaration(Context &C, const DeclStmt &S, Fill Rest) {
  TokenRange Range = statementTokens(C.Tokens, S);
  if (C.Tokens.is(Range.Last, tok::semi)) // a condition has none
    --Range.Last;
  const auto *Last = dyn_cast<VarDecl>(*std::prev(S.decl_end()));

  if (!declares(C, S, Local::Storage::Hoisted)) {
    if (declares(C, S, Local::Storage::Constant))
      C.Changes.insertBefore(C.Tokens.indexOf(Last->getBeginLoc()),
                             Last->isConstexpr() ? "static " : "static constexpr ");
    C.declare(Item::Kind::Code, "", C.render(Range) + ";").Declares = &S;
    return restOfScope(C, Last, Rest);
  }
  if (!Last || !Last->isImplicit() || isa<DecompositionDecl>(Last))
    return lowerDeclarators(C, splitDeclaration(C, S, Range), Rest);
  hoistAnonymousUnion(C, *Last, Range);
  Rest();
}

void lowerLoopVariable(Context &C, const CXXForRangeStmt &Loop, const Text &Value,
                       const Text &State, Fill Rest) {
  const VarDecl &Variable = *Loop.getLoopVariable();
  const unsigned Open = C.Tokens.opening(C.Tokens.indexOf(Loop.getRParenLoc()));
  const TokenRange Range{(Loop.getInit() ? statementTokens(C.Tokens, *Loop.getInit()).Last : Open) +
                             1,
                         C.Tokens.indexOf(Loop.getColonLoc()) - 1};
  if (!C.Facts.is(&Variable, Local::Storage::Hoisted)) {
    C.declare(Item::Kind::Code, "", C.text("%0 = %1;", C.render(Range), Value)).Declares =
        Loop.getLoopVarStmt();
    return restOfScope(C, &Variable, Rest);
  }
  Declarator D = soleDeclarator(C, Variable, Range);
  D.Given = Value;
  const auto *Reference = dyn_cast<ReferenceType>(Variable.getTypeSourceInfo()->getType());
  if (Reference && isa<AutoType>(Reference->getPointeeTypeAsWritten()) &&
      !isa<DecompositionDecl>(Variable) && !C.Facts.local(&Variable)->AwaitUsing &&
      !Variable.hasAttr<CleanupAttr>())
    D.Lender = State;
  lowerDeclarators(C, D, Rest);
}

} // namespace astream
