#include "frontend/Pipeline.h"

#include "analysis/Dangling.h"
#include "analysis/InlineTypes.h"
#include "analysis/Instantiations.h"
#include "analysis/Misuses.h"
#include "analysis/Rules.h"
#include "analysis/Transitions.h"
#include "emit/KickOff.h"
#include "lower/Statements.h"
#include "lower/Uses.h"

#include <deque>

using namespace clang;

namespace astream {
namespace {

/// Gives each function a prefix that no word in it starts with, and no function around it has.
class Prefixes {
public:
  explicit Prefixes(const TokenTable &Tokens) : Tokens(Tokens) {}

  /// Functions must come in source order.
  std::string next(const MarkedFunction &F) {
    while (!Open.empty() && !Open.back().Body.contains(F.BodyTokens))
      Open.pop_back();
    if (Open.empty())
      Outermost = {Tokens.indexOf(F.Decl->getOuterLocStart()), F.BodyTokens.Last};
    unsigned Number = Open.empty() ? 0 : Open.back().Number + 1;
    while (isTaken(spell(Number)))
      ++Number;
    Open.push_back({F.BodyTokens, Number});
    return spell(Number);
  }

private:
  struct Enclosing {
    TokenRange Body;
    unsigned Number;
  };

  static std::string spell(unsigned Number) {
    return "as" + (Number ? std::to_string(Number) : "") + "_";
  }

  bool isTaken(StringRef Prefix) const {
    for (unsigned I = Outermost.First; I <= Outermost.Last; ++I)
      if (Tokens.word(I).starts_with(Prefix))
        return true;
    return false;
  }

  const TokenTable &Tokens;
  TokenRange Outermost;
  std::vector<Enclosing> Open;
};

} // namespace

std::vector<MachineSummary> lowerFunctions(const Source &Src, ArrayRef<MarkedFunction> All,
                                           const Options &Settings,
                                           const DiagnosticFilter &Reported, Edits &Changes,
                                           DecisionSource Decided) {
  for (const Decl *D : Src.AST.getTraversalScope())
    checkCopies(*D);
  if (Reported.hasErrors())
    return {};
  std::vector<TokenRange> InlineTypes = checkInlineTypes(Src, All);
  std::deque<BodyFacts> Facts;
  for (const MarkedFunction &F : All)
    checkBody(Src, F, Facts.emplace_back(analyzeBody(Src, F)));
  checkLoopsAreMarked(Src, Facts);
  for (const Decl *D : Src.AST.getTraversalScope()) {
    checkDropped(*D);
    checkDangling(Src, *D);
  }
  for (const MarkedFunction &F : All)
    for (const FunctionDecl *Made : F.Instantiations) {
      checkDropped(*Made);
      checkDangling(Src, *Made);
    }
  for (const auto &[Name, M] : Src.Marked.all()) {
    if (!M.Claimed)
      Src.report(Name, Diag::MarkOutOfPlace) << nameOf(M.Kind) << placeOf(M.Kind);
    Changes.replace(M.Removal, "");
  }
  if (Reported.hasErrors())
    return {};

  // A definition still needs the text of its return type, so that is edited last.
  for (TokenRange Type : InlineTypes)
    if (llvm::none_of(All,
                      [&](const MarkedFunction &F) { return F.ReturnType.First == Type.First; }))
      Changes.replace(Type, "auto");

  Workspace Shared{Src, Changes, {}};
  Prefixes Prefix(Src.Tokens);
  std::deque<Context> Contexts;
  for (const auto &[F, Known] : llvm::zip(All, Facts)) {
    Changes.enterFileOf(F.BodyTokens.First);
    rewriteUses(Contexts.emplace_back(Shared, F, Known, Prefix.next(F)));
  }

  std::vector<MachineSummary> Machines;
  std::vector<const Context *> Lowered;
  for (Context &C : llvm::reverse(Contexts)) { // a nested function becomes text of the outer
    Changes.enterFileOf(C.F.BodyTokens.First);
    const DiagnosticErrorTrap Refusals(Src.AST.getDiagnostics());
    lowerBody(C);
    if (!Refusals.hasErrorOccurred())
      Lowered.push_back(&C);
    Machines.push_back(emitKickOff(C, Settings.LineDirectives));
    if (C.F.Inline)
      Changes.replace(C.F.ReturnType, "auto");
    if (Settings.Transitions)
      Machines.back().Transitions = findTransitions(Src, C.F, C.Facts, C.Result.Suspensions);
  }
  for (const Context *C : llvm::reverse(Lowered))
    checkInstantiations(Src, C->F, C->Facts, C->Assumed, Decided);
  std::reverse(Machines.begin(), Machines.end());
  return Machines;
}

} // namespace astream
