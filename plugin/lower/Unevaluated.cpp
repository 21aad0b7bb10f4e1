// The user's expressions in a form that `decltype` takes: with no suspension and no statement.
#include "analysis/Syntax.h"
#include "lower/Context.h"

using namespace clang;

namespace astream {

/// A lambda that returns what the statement expression gives. Only declarations bear on its type.
Text Context::replay(const StmtExpr &E) {
  Text Body;
  for (const Stmt *S : E.getSubStmt()->body()) {
    while (const Stmt *Inner = labelled(withoutAttributes(*S)))
      S = Inner;
    const auto *Declaration = dyn_cast<DeclStmt>(S);
    if (!Declaration || isa<LabelDecl>(*Declaration->decl_begin()))
      continue;
    Body += unevaluated(statementTokens(Tokens, *S), {}, "", /*InFunction=*/true) + " ";
    for (const Decl *D : Declaration->decls())
      if (Facts.is(D, Local::Storage::Hoisted) && cast<VarDecl>(D)->getIdentifier())
        Body += text("using %0_t = decltype(%1); ", slotName(*cast<VarDecl>(D)),
                     cast<VarDecl>(D)->getName());
  }
  if (const Expr *Value = valueOf(E))
    Body += text("return (%0); ",
                 unevaluated(expressionTokens(Tokens, *Value), {}, "", /*InFunction=*/true));
  // Directives and pragmas belong to the statements themselves, which come later.
  return text("[&] { %0}", withoutMarks(Body));
}

Text Context::typeOfValue(const StmtExpr &E) {
  if (!valueOf(E))
    return "void";
  if (const Text Known = ValueTypes.lookup(&E); !Known.empty())
    return Known;
  const std::string Name = fresh("statements");
  bind(text("auto %0 = %1;", Name, replay(E)));
  return ValueTypes[&E] = alias(Name + "_t", text("decltype(%0())", Name));
}

/// An expression whose type is not that of the lambda, but behaves like it.
Text Context::likenessOf(TokenRange Lambda) {
  Text &Known = Likenesses[Lambda.First];
  if (Known.empty()) {
    const std::string Name = fresh("like");
    const Text Copy = withoutMarks(unevaluated(Lambda, {}, "", /*InFunction=*/true));
    bind(text("auto %0 = [&] { return %1; };", Name, Copy));
    Known = Name + "()";
  }
  return Known;
}

Text Context::unevaluated(TokenRange Range, TokenRange Hole, const Text &With, bool InFunction) {
  if (Range.empty())
    return "";
  std::vector<TokenRange> Hidden;
  auto Hide = [&](TokenRange Part, Text Replacement) {
    Changes.push(Part, std::move(Replacement));
    Hidden.push_back(Part);
  };
  auto IsHidden = [&](TokenRange Part) {
    return llvm::any_of(Hidden, [&](TokenRange Outer) { return Outer.contains(Part); });
  };
  auto Within = [&](const auto &ByFirstToken) {
    return llvm::make_range(ByFirstToken.lower_bound(Range.First),
                            ByFirstToken.upper_bound(Range.Last));
  };

  if (!Hole.empty())
    Hide(Hole, With);
  if (!InFunction)
    for (const TokenRange Lambda : lambdasIn(Range))
      if (!IsHidden(Lambda))
        Hide(Lambda, likenessOf(Lambda));
  for (const auto &[First, E] : Within(StatementExpressions))
    if (const TokenRange Part = Tokens.rangeOf(E->getSourceRange()); !IsHidden(Part))
      Hide(Part, InFunction ? "(" + replay(*E) + "())" : term(Term::NeverMade, typeOfValue(*E)));
  for (const auto &[Token, How] : Within(CaptureUses))
    if (!IsHidden({Token, Token})) {
      const StringRef Name = Tokens.word(Token);
      if (How == CaptureUse::ByReference)
        TypedCaptures.insert(Name);
      Hide({Token, Token},
           term(How == CaptureUse::ByReference ? Term::Captured : Term::CapturedConstant, Name));
    }
  for (const auto &[Keyword, Part] : llvm::reverse(Within(Suspensions)))
    if (!IsHidden(Part))
      Hide(Part, Tokens.is(Keyword, tok::kw_co_yield)
                     ? "(void)0"
                     : term(InFunction ? Term::AsIfAwaited : Term::Awaited,
                            render({Keyword + 1, Part.Last})));
  Text Rendered = render(Range);
  for (const TokenRange Part : llvm::reverse(Hidden))
    Changes.pop(Part);
  return Rendered;
}

} // namespace astream
