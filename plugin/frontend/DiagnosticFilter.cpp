#include "frontend/DiagnosticFilter.h"

#include "analysis/Types.h"
#include "frontend/Mistakes.h"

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

bool isUnder(const StoredDiagnostic &D, StringRef Folder) {
  const FullSourceLoc Where = D.getLocation();
  return Where.isValid() && StringRef(Where.getPresumedLoc().getFilename()).contains(Folder);
}

bool isInRuntime(const StoredDiagnostic &D) {
  return isUnder(D, "astream/") &&
         (isUnder(D, "astream/detail/") || isUnder(D, "astream/operators/") ||
          D.getLocation().getFileLoc().getBufferData().contains("\n#ifndef ASTREAM_"));
}

bool isInUserCode(const StoredDiagnostic &D) {
  return D.getLocation().isValid() && !isInRuntime(D) && !D.getLocation().isInSystemHeader();
}

bool isContext(const StoredDiagnostic &Note) {
  return Note.getMessage().starts_with("in instantiation") ||
         Note.getMessage().starts_with("while substituting");
}

SmallVector<QualType, 2> typesIn(const Diagnostic &Info) {
  SmallVector<QualType, 2> Types;
  for (unsigned I = 0; I < Info.getNumArgs(); ++I) {
    const DiagnosticsEngine::ArgumentKind Kind = Info.getArgKind(I);
    if (Kind != DiagnosticsEngine::ak_qualtype && Kind != DiagnosticsEngine::ak_declcontext)
      continue;
    const void *Raw = reinterpret_cast<const void *>(Info.getRawArg(I));
    if (Kind == DiagnosticsEngine::ak_qualtype)
      Types.push_back(QualType::getFromOpaquePtr(Raw));
    else if (const TypeDecl *Class = dyn_cast<RecordDecl>(static_cast<const DeclContext *>(Raw)))
      Types.push_back(Class->getASTContext().getTypeDeclType(Class));
  }
  return Types;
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
  /// What is reported through `Src` arrives in `Reported`.
  Translator(const Source &Src, ArrayRef<MarkedFunction> Functions, std::vector<Group> &Reported)
      : Src(Src), Engine(Src.AST.getDiagnostics()), Tokens(Src.Tokens), Functions(Functions),
        Reported(Reported) {}

  /// The errors that are found after the parse may be the cause of those during it.
  void foresee(const Group &G) {
    const StoredDiagnostic &Error = G.Parts.front();
    ReturnTypeIsWrong |= Error.getID() == diagnosticID(Engine, Diag::WrongReturnType);
    if (Error.getID() == diagnosticID(Engine, Diag::CopiedHandle))
      Spoiled.push_back(statementAround(Tokens, tokenOf(Error)));
  }

  /// Returns false to drop it.
  bool translate(Group &G) {
    if (!G.Hard)
      return keepWarning(G.Parts.front());
    const unsigned ID = G.Parts.front().getID();
    if (ReturnTypeIsWrong && !isCustom(ID) && G.Parts.front().getMessage().contains("coroutine") &&
        (!G.Function || G.Function->isTemplateInstantiation() || functionMark(Src, *G.Function)))
      return false;
    if (explainAssertion(G))
      return true;

    const auto Cause = llvm::find_if(G.Parts, isInUserCode);
    const bool InRuntime = !isCustom(ID) && std::any_of(G.Parts.begin(), Cause, isInRuntime);
    // Clang leaves out the way to an error if it is that of the one before.
    if (ID != diagnosticID(Engine, Diag::CopiedHandle) &&
        (Cause == G.Parts.end() ? !Spoiled.empty() : isConsequence(tokenOf(*Cause))))
      return false;
    const bool ThroughRuntime = InRuntime || llvm::any_of(G.Parts, [](const StoredDiagnostic &D) {
                                  return isContext(D) && isInRuntime(D);
                                });
    if (ThroughRuntime)
      silenceCallers(G);

    if (ID == diagnosticID(Engine, Diag::MalformedLoop))
      Spoiled.push_back(restOfBlock(Tokens, tokenOf(G.Parts.front())));
    else if (InRuntime && Cause != G.Parts.end())
      moveToUserCode(G, Cause);
    else if (!isCustom(ID) && Cause == G.Parts.begin())
      explain(G);
    G.Parts.erase(std::remove_if(G.Parts.begin() + 1, G.Parts.end(),
                                 [&](const StoredDiagnostic &Note) {
                                   return isUnder(Note, "astream/detail/") ||
                                          (ThroughRuntime && !isInUserCode(Note)) ||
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

  bool isConsequence(unsigned Token) const {
    return llvm::any_of(Spoiled, [&](TokenRange Range) { return Range.contains(Token); });
  }

  /// A call that has failed inside the runtime fails again at every level. An operator's result
  /// then spoils its uses too.
  void silenceCallers(const Group &G) {
    const bool Operator = llvm::any_of(
        G.Parts, [](const StoredDiagnostic &D) { return isUnder(D, "astream/operators/"); });
    for (const StoredDiagnostic &Part : G.Parts)
      if (isInUserCode(Part) && isContext(Part))
        Spoiled.push_back((Operator ? restOfBlock : statementAround)(Tokens, tokenOf(Part)));
  }

  /// Puts the error that has just been reported in place of this one, and keeps only those notes
  /// that lead to it.
  void replace(Group &G) {
    if (Reported.empty())
      return;
    llvm::erase_if(G.Parts, [](const StoredDiagnostic &Part) {
      return Part.getLevel() != DiagnosticsEngine::Note || !isContext(Part);
    });
    G.Parts.insert(G.Parts.begin(), Reported.front().Parts.front());
    Reported.clear();
  }

  /// A failed check in the runtime is reported where the user asked for it.
  void moveToUserCode(Group &G, std::vector<StoredDiagnostic>::iterator Cause) {
    std::string Message = G.Parts.front().getMessage().str();
    llvm::erase(Message, ToggleHighlight);
    const StringRef Own = StringRef(Message).rsplit(": astream: ").second;
    Src.report(Cause->getLocation(), Diag::Misuse)
        << Own.empty() << (Own.empty() ? StringRef(Message) : Own);
    if (!Reported.empty())
      G.Parts.erase(G.Parts.begin(), Cause + 1);
    replace(G);
  }

  void explain(Group &G) {
    const std::optional<StoredDiagnostic> Plainer = withoutPromise(G);
    const StoredDiagnostic &Error = G.Parts.front();
    if (Plainer) // the ID still says what kind of error it was
      G.Parts.front() = errorAt(Error.getLocation(), Error.getID(), Plainer->getMessage());
    if (const TokenRange Range = explainMistake(Src, G); !Range.empty())
      Spoiled.push_back(Range);
    if (Plainer)
      G.Parts.front() = *Plainer;
    replace(G);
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
  std::optional<StoredDiagnostic> withoutPromise(const Group &G) const {
    const StoredDiagnostic &Error = G.Parts.front();
    const StringRef Message = Error.getMessage();
    const MarkedFunction *F = functionAround(tokenOf(Error), false);
    if (F ? F->Foreign : !G.Function || !markFor(runtimeType(G.Function->getReturnType()).Name))
      return std::nullopt;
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
      return std::nullopt;
    const unsigned ID = diagnosticID(Engine, *Better);
    return errorAt(Error.getLocation(), ID, Engine.getDiagnosticIDs()->getDescription(ID));
  }

  const Source &Src;
  DiagnosticsEngine &Engine;
  const TokenTable &Tokens;
  ArrayRef<MarkedFunction> Functions;
  std::vector<Group> &Reported;
  std::vector<TokenRange> Spoiled; // by mistakes that have been named
  bool ReturnTypeIsWrong = false;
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
    Held.push_back({Hard, {}, {}, CurrentFunction()});
  }
  StoredDiagnostic &Part = Held.back().Parts.emplace_back(Level, Info);
  // A module is built by another compiler, whose sources are gone by the time of the flush.
  if (const FullSourceLoc Where = Part.getLocation();
      Where.isValid() && &Where.getManager() != Sources)
    Part = {Level, ID, Where.printToString(Where.getManager()) + ": " + Part.getMessage().str()};
  Held.back().Types.push_back(Part.getLocation().isValid() ? typesIn(Info)
                                                           : SmallVector<QualType, 2>());
}

std::vector<StoredDiagnostic> DiagnosticFilter::takeBack(size_t Count) {
  std::vector<StoredDiagnostic> Errors;
  for (const Group &G : llvm::drop_begin(Held, Count))
    if (G.Hard)
      Errors.push_back(G.Parts.front());
  HardErrors -= Errors.size();
  Held.resize(Count);
  return Errors;
}

void DiagnosticFilter::translate(const Source &Src, ArrayRef<MarkedFunction> Functions) {
  std::vector<Group> Groups = std::exchange(Held, {}), Kept;
  Translator Terms(Src, Functions, Held);
  for (const Group &G : Groups)
    Terms.foresee(G);
  for (Group &G : Groups)
    if (Terms.translate(G))
      Kept.push_back(std::move(G));
  Held = std::move(Kept);
}

bool DiagnosticFilter::isExplained() const {
  const auto First = llvm::find_if(Held, [](const Group &G) { return G.Hard; });
  return First != Held.end() && isCustom(First->Parts.front().getID());
}

bool DiagnosticFilter::flush(DiagnosticsEngine &Engine, DiagnosticConsumer &To) {
  std::set<std::pair<SourceLocation, std::string>> Said;
  unsigned Errors = 0;
  Engine.setClient(&To, /*ShouldOwnClient=*/false);
  for (const Group &G : std::exchange(Held, {})) {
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
