#include "frontend/DiagnosticFilter.h"

#include "clang/Basic/DiagnosticParse.h"
#include "clang/Basic/DiagnosticSema.h"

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
