// Takes the suspensions out of one full-expression.
//
// `expose(E)` adds the steps that must come first, and edits E's text to use their results. What is
// left of E can then be evaluated in one statement. For `f(g(), co_await h(), k())`:
//
//     step: keep g()       step: await h()       left: f(kept, site.result(), k())
//
// A step is a statement of its own, so the temporaries in it would end with it. Whatever goes into
// a step is therefore exposed *deeply*: its temporaries become steps too.
#ifndef ASTREAM_LOWER_SPILLER_H
#define ASTREAM_LOWER_SPILLER_H

#include "lower/Probes.h"
#include "lower/Steps.h"

namespace astream {

class Spiller {
public:
  explicit Spiller(Context &C, bool Lasting = false)
      : Out(C, Lasting), C(C), Tokens(C.Tokens), Inside(C.Tokens, C.Facts) {}

  void expose(const clang::Expr &E, bool Deep = false);
  /// Says what `E` initializes, in case it is a list in a template.
  void aim(const clang::Expr &E, ListType Type);
  void aimAtItem(const clang::Expr &E);
  /// Says that each element of this list initializes a copy of its own type.
  void aimAtCopies(const clang::InitListExpr &List) { Copies = &List; }
  /// For an expression whose value is not used. Returns whether anything is left of it.
  bool discard(const clang::Expr &E);
  /// Keeps a dependent expression for as long as the variable that is being initialized.
  void extend(const clang::Expr &E);

  /// `decltype((tokens))`. A lambda among them is first given a function that makes it, so that the
  /// type is that of the value.
  Text typeOf(TokenRange Range);
  void nameLambdas(TokenRange Range);
  /// Whether such a function would end a temporary early, unless `E` is exposed deeply first.
  bool capturesFromTemporary(const clang::Expr &E);
  bool awaitsNatively(const clang::Expr &E) { return Inside.has(E, Contents::NativeAwait); }
  /// Null unless `E` is a statement expression that becomes a step.
  const clang::StmtExpr *asStatements(const clang::Expr &E);
  /// The text of an expression whose value a step keeps.
  Text take(TokenRange Range);

  Steps Out;

private:
  TokenRange tokens(const clang::Expr &E) const { return expressionTokens(Tokens, E); }
  bool splits(const clang::Expr &E, bool Deep);
  bool splits(const Operand &Part, bool Deep);
  bool suspends(const clang::Expr &E) { return Inside.has(E, Contents::Suspension); }

  // Spiller.cpp: the order of evaluation.
  void exposeOperands(const clang::Expr &E, bool Deep);
  void exposeLogical(const BinaryParts &E, bool Deep);
  bool exposeDependentLogical(const BinaryParts &E, bool Deep);
  void exposeShortConditional(const clang::BinaryConditionalOperator &E, bool Deep);
  void exposeConditional(const clang::ConditionalOperator &E, bool Deep);
  void settle(const Operand &Part, bool Disturbed = true);
  void evaluate(const clang::Expr &E);
  Text test(const clang::Expr &Condition, bool Extended = false);

  // SpillSuspensions.cpp.
  void await(const clang::Expr &E);
  void yield(const clang::CoyieldExpr &E);
  void keepDependentItem(const clang::Expr &Value, TokenRange Operand, bool MayLend);

  // SpillTemporaries.cpp: how a value is kept.
  Slot store(const clang::Expr &Value, bool Extended = false, const Text &KnownType = "");
  Slot storeAs(const Text &Type, const clang::Expr &Value);
  Text unwrittenType(const clang::Expr &Value);
  void storeArray(const clang::CXXStdInitializerListExpr &List, const clang::Expr *Parent);
  void storeCaptures(const clang::LambdaExpr &Lambda, TokenRange Among);
  void storeDefaults(const clang::Expr &Call, llvm::ArrayRef<Operand> Arguments);

  // SpillUnconverted.cpp: operands of which a template does not show how they are taken.
  Operands partsOf(const clang::Expr &E);
  /// `E` is the operand without its parentheses. These return whether it has been dealt with.
  bool keepEarly(const Operand &Part, const clang::Expr &E);
  bool keepArgument(const Operand &Part, const clang::Expr &E);
  bool keepZero(const Operand &Part, const clang::Expr &E);
  void keepScalar(const clang::Expr &E);
  void keepString(Probe &Ask, const clang::Expr &Literal);
  void keepAsAsked(Probe &Ask, const clang::Expr &E);
  void keepArrow(const clang::Expr &Base);
  void keepCallee(const clang::Expr &E, const MemberAccess &Member);
  Text keepValue(const clang::Expr &E);
  Slot keepConverted(const Text &Type, const clang::Expr &E);
  void exposeWhole(const clang::Expr &E);
  std::optional<Probe> probeFor(const Operand &Part);
  void assume(const clang::Expr &E, EarlyOperand::Treatment How, std::string Site = "");

  // SpillStatements.cpp.
  void exposeStatements(const clang::StmtExpr &E, bool AsValue);

  // SpillPacks.cpp: patterns that suspend.
  void exposeFold(const clang::CXXFoldExpr &Fold, bool Discarded);
  void exposeLeftFold(const clang::CXXFoldExpr &Fold);
  void keepPack(const Operand &Part, const clang::PackExpansionExpr &Expansion);
  void keepVariables(Probe &Ask, const clang::Expr &Pattern);
  void spreadPacks(const clang::Expr &Parent);
  bool forEachElement(const clang::Expr &Pattern, const Text &While,
                      llvm::function_ref<void()> Fill);
  void spread(const Text &Each, const clang::Expr &Pattern, const clang::Expr &Whole);

  Context &C;
  const TokenTable &Tokens;
  Contents Inside;
  const clang::Expr *LastStored = nullptr; // if it got a guard
  llvm::DenseSet<unsigned> Unbraced;       // braced lists that have become other expressions
  unsigned ElementGuards = 0;              // how many it got
  /// Whether C++ evaluates the operand that is being settled before what disturbs it.
  bool Ordered = true;

  // For templates:
  llvm::DenseMap<const clang::Expr *, const clang::Expr *> Parents;
  llvm::DenseMap<const clang::Expr *, ListType> ListTypes;
  llvm::DenseSet<const clang::Expr *> CompleteLists;
  const clang::Expr *Copies = nullptr;
  /// Packs whose values are kept, to be handed to their parent once that is ready.
  struct KeptPack {
    const clang::Expr *Parent, *Pattern;
    Text Each;
  };
  std::vector<KeptPack> Unspread;
};

/// Given the text of a statement expression's last expression, returns the statement that keeps it.
using BuildValue = llvm::function_ref<Text(const Text &)>;
/// Returns its block, for the caller to add.
Item lowerStatementExpression(Context &C, const clang::StmtExpr &E, BuildValue Build);

/// The type of one of the packs that a pattern expands.
Text packOf(const Context &C, const clang::Expr &Pattern);

} // namespace astream

#endif
