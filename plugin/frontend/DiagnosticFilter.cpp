#include "frontend/DiagnosticFilter.h"

#include "clang/Basic/DiagnosticParse.h"
#include "clang/Basic/DiagnosticSema.h"
#include "clang/Lex/Lexer.h"

#include <set>

using namespace clang;

namespace astream {
namespace {

using Group = DiagnosticFilter::Group;

constexpr unsigned ErrorLimit = 20;

bool isCustom(unsigned ID) { return ID >= diag::DIAG_UPPER_LIMIT; }

bool isInRuntime(const StoredDiagnostic &D) {
  const FullSourceLoc Where = D.getLocation();
  return Where.isValid() &&
         StringRef(Where.getPresumedLoc().getFilename()).contains("astream/detail/");
}

bool isInUserCode(const StoredDiagnostic &D) {
  return D.getLocation().isValid() && !isInRuntime(D) && !D.getLocation().isInSystemHeader();
}

StoredDiagnostic errorAt(FullSourceLoc Where, unsigned ID, StringRef Message) {
  return {DiagnosticsEngine::Error, ID, Message, Where, {}, {}};
}

struct MacroUse {
  StringRef Name;
  SourceLocation Where;
};

/// The outermost of GoogleTest's returning macros, if `Where` is in their `return` statement.
std::optional<MacroUse> returningAssertion(FullSourceLoc Where, const LangOptions &Language) {
  const SourceManager &Sources = Where.getManager();
  std::optional<MacroUse> Found;
  bool Returns = false;
  for (SourceLocation At = Where; At.isMacroID(); At = Sources.getImmediateMacroCallerLoc(At)) {
    if (Sources.isMacroArgExpansion(At))
      continue;
    const StringRef Name = Lexer::getImmediateMacroName(At, Sources, Language);
    Returns |= Name == "GTEST_FATAL_FAILURE_" || Name == "GTEST_SKIP_";
    StringRef Plain = Name;
    Plain.consume_front("GTEST_");
    const bool IsTheirs =
        Sources.getFilename(Sources.getSpellingLoc(At)).contains("gtest") || Name == "ASSERT_THAT";
    if (Returns && IsTheirs && !Name.ends_with("_") &&
        (Plain.starts_with("ASSERT_") || Plain == "FAIL" || Plain == "SKIP"))
      Found = {Name, Sources.getImmediateMacroCallerLoc(At)};
  }
  return Found;
}

class Translator {
public:
  Translator(DiagnosticsEngine &Engine, const TokenTable &Tokens,
             ArrayRef<MarkedFunction> Functions)
      : Engine(Engine), Tokens(Tokens), Functions(Functions) {}

  /// Returns false to drop it.
  bool translate(Group &G, bool ReturnTypeIsWrong) {
    if (!G.Hard)
      return keepWarning(G.Parts.front());
    const StringRef Message = G.Parts.front().getMessage();
    if (ReturnTypeIsWrong && !isCustom(G.Parts.front().getID()) && Message.contains("coroutine"))
      return false;
    if (explainAssertion(G))
      return true;
    if (isInRuntime(G.Parts.front()))
      moveToUserCode(G);
    else if (!isCustom(G.Parts.front().getID()))
      hidePromise(G);
    G.Parts.erase(std::remove_if(G.Parts.begin() + 1, G.Parts.end(),
                                 [](const StoredDiagnostic &Note) {
                                   return isInRuntime(Note) ||
                                          Note.getMessage().contains("unlowered");
                                 }),
                  G.Parts.end());
    return true;
  }

private:
  unsigned tokenOf(const StoredDiagnostic &D) const { return Tokens.indexOf(D.getLocation()); }

  const MarkedFunction *functionAround(unsigned Token, bool WithSignature) const {
    for (const MarkedFunction &F : Functions)
      if (F.BodyTokens.contains(Token) || (WithSignature && Token < F.BodyTokens.First &&
                                           Token >= Tokens.indexOf(F.Decl->getLocation())))
        return &F;
    return nullptr;
  }

  bool isInAsyncLoopHead(unsigned Token) const {
    while (Token > 0 && !Tokens.is(Token, tok::kw_for))
      --Token;
    return Tokens.is(Token + 1, tok::kw_co_await);
  }

  bool keepWarning(StoredDiagnostic &D) const {
    if (isCustom(D.getID()))
      return true;
    if (D.getLocation().isInvalid())
      return false;
    const StringRef Option = Engine.getDiagnosticIDs()->getWarningOptionForDiag(D.getID());
    const unsigned Token = tokenOf(D);
    const MarkedFunction *F =
        functionAround(Token, Option.ends_with("parameter") && Option.starts_with("unused"));
    // A directive counts as the token before it.
    if (!F ||
        (Token == F->BodyTokens.Last && D.getLocation().isFileID() &&
         Tokens.location(Token) != D.getLocation()) ||
        Option.ends_with("lambda-attributes") ||
        (Option.starts_with("range-loop") && isInAsyncLoopHead(Token)))
      return false;
    // Falling off the end of a task is defined here: it throws.
    if (Option == "return-type" && D.getMessage().contains("coroutine"))
      D = {DiagnosticsEngine::Warning, D.getID(), D.getMessage(), D.getLocation(), {}, {}};
    return true;
  }

  /// A failed check in the runtime is reported where the user asked for it.
  static void moveToUserCode(Group &G) {
    const auto Cause = llvm::find_if(G.Parts, isInUserCode);
    if (Cause == G.Parts.end())
      return;
    const StoredDiagnostic &Error = G.Parts.front();
    const StringRef Own = Error.getMessage().rsplit(": astream: ").second;
    *Cause = errorAt(Cause->getLocation(), Error.getID(), Own.empty() ? Error.getMessage() : Own);
    G.Parts.erase(G.Parts.begin(), Cause);
  }

  /// Sema says of ASSERT_EQ that void is not a task, and that a coroutine cannot `return`.
  bool explainAssertion(Group &G) const {
    const StoredDiagnostic &Error = G.Parts.front();
    const FullSourceLoc Where = Error.getLocation();
    if (!Where.isMacroID() || Functions.empty())
      return false;
    const ASTContext &AST = Functions.front().Decl->getASTContext();
    // An unmarked lambda in the body has errors of its own, which name another type.
    const auto IsAbout = [&](const MarkedFunction &F) {
      const QualType Result = F.Decl->getReturnType();
      const StringRef Said = Error.getMessage();
      return F.BodyTokens.contains(tokenOf(Error)) &&
             (Error.getID() == diag::err_return_in_coroutine ||
              (Said.contains("'void'") &&
               (Result->isDependentType() ||
                Said.contains(Result.getAsString(AST.getPrintingPolicy())))));
    };
    if (llvm::none_of(Functions, IsAbout))
      return false;
    const std::optional<MacroUse> Use = returningAssertion(Where, AST.getLangOpts());
    if (!Use)
      return false;
    StringRef Plain = Use->Name;
    Plain.consume_front("GTEST_");
    const unsigned ID = diagnosticID(Engine, Diag::ReturningAssertion);
    std::string Message = Engine.getDiagnosticIDs()->getDescription(ID).str();
    Message.replace(Message.find("%1"), 2, Plain);
    Message.replace(Message.find("%0"), 2, Use->Name);
    G.Parts = {errorAt(FullSourceLoc(Use->Where, Where.getManager()), ID, Message)};
    return true;
  }

  /// Sema speaks of the promise that stands in for the machine.
  void hidePromise(Group &G) const {
    const StoredDiagnostic &Error = G.Parts.front();
    const StringRef Message = Error.getMessage();
    const MarkedFunction *F =
        Error.getLocation().isValid() ? functionAround(tokenOf(Error), false) : nullptr;
    if (!F || F->Foreign)
      return;
    const bool Missing = Error.getID() == diag::err_no_member;
    std::optional<Diag> Better;
    if (Message.contains("'yield_value'"))
      Better = Missing ? Diag::YieldInTask : Diag::BadItem;
    else if (Message.contains("'return_value'"))
      Better = Missing ? Diag::ValueFromIterator : Diag::BadResult;
    else if (Message.contains("'return_void'"))
      Better = Diag::MissingValue;
    else if (Tokens.is(tokenOf(Error), tok::kw_co_await) &&
             (Missing || Error.getID() == diag::err_typecheck_member_reference_struct_union ||
              Message.contains("'await_transform'")))
      Better = Diag::NotAwaitable;
    if (!Better)
      return;
    const unsigned ID = diagnosticID(Engine, *Better);
    G.Parts.front() =
        errorAt(Error.getLocation(), ID, Engine.getDiagnosticIDs()->getDescription(ID));
  }

  DiagnosticsEngine &Engine;
  const TokenTable &Tokens;
  ArrayRef<MarkedFunction> Functions;
};

} // namespace

void DiagnosticFilter::HandleDiagnostic(DiagnosticsEngine::Level Level, const Diagnostic &Info) {
  const unsigned ID = Info.getID();
  if (Level != DiagnosticsEngine::Note || Held.empty()) {
    const bool Hard =
        Level >= DiagnosticsEngine::Error &&
        (isCustom(ID) || Info.getDiags()->getDiagnosticIDs()->isDefaultMappingAsError(ID) ||
         Level == DiagnosticsEngine::Fatal);
    HardErrors += Hard;
    if (Hard)
      OnError();
    Held.push_back({Hard, {}});
  }
  StoredDiagnostic &Part = Held.back().Parts.emplace_back(Level, Info);
  // A module is built by another compiler, whose sources are gone by the time of the flush.
  if (const FullSourceLoc Where = Part.getLocation();
      Where.isValid() && &Where.getManager() != Sources)
    Part = {Level, ID, Where.printToString(Where.getManager()) + ": " + Part.getMessage().str()};
}

bool DiagnosticFilter::flush(DiagnosticsEngine &Engine, DiagnosticConsumer &To,
                             const TokenTable *Tokens, ArrayRef<MarkedFunction> Functions) {
  const bool ReturnTypeIsWrong = llvm::any_of(Held, [&](const Group &G) {
    return G.Parts.front().getID() == diagnosticID(Engine, Diag::WrongReturnType);
  });
  std::set<std::pair<SourceLocation, std::string>> Said;
  unsigned Errors = 0;
  Engine.setClient(&To, /*ShouldOwnClient=*/false);
  std::vector<Group> Groups = std::exchange(Held, {});
  for (Group &G : Groups) {
    if (Tokens && !Translator(Engine, *Tokens, Functions).translate(G, ReturnTypeIsWrong))
      continue;
    const StoredDiagnostic &First = G.Parts.front();
    if (Errors == ErrorLimit || !Said.emplace(First.getLocation(), First.getMessage()).second)
      continue;
    Errors += First.getLevel() >= DiagnosticsEngine::Error;
    for (const StoredDiagnostic &Part : G.Parts)
      Engine.Report(Part);
  }
  Engine.setClient(this, /*ShouldOwnClient=*/false);
  return Errors > 0 || hasErrors();
}

} // namespace astream
