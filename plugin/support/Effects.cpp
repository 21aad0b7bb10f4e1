#include "support/Effects.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/xxhash.h"

using namespace clang;

namespace astream {
namespace {

class EffectRecorder : public PPCallbacks {
public:
  EffectRecorder(Preprocessor &PP, const std::vector<Token> &Tokens, std::vector<Effect> &Effects)
      : PP(PP), Tokens(Tokens), Effects(Effects), Counter(PP.getIdentifierInfo("__COUNTER__")) {}

private:
  void MacroExpands(const Token &Name, const MacroDefinition &, SourceRange,
                    const MacroArgs *) override {
    if (Name.getIdentifierInfo() == Counter)
      add(Name.getLocation()).Counter = PP.getCounterValue();
  }

  void PragmaDirective(SourceLocation Where, PragmaIntroducerKind Introducer) override {
    // The operand of _Pragma has a lexer of its own, which is about to be read.
    if (const auto *Operand = static_cast<const Lexer *>(PP.getCurrentLexer());
        Operand && Introducer == PIK__Pragma)
      add(Where).Pragma = StringRef(Operand->getBufferLocation()).split('\n').first.trim().str();
  }

  Effect &add(SourceLocation Where) {
    return Effects.emplace_back(
        Effect{PP.getSourceManager().getExpansionLoc(Where), unsigned(Tokens.size()), {}, {}});
  }

  Preprocessor &PP;
  const std::vector<Token> &Tokens;
  std::vector<Effect> &Effects;
  const IdentifierInfo *const Counter;
};

} // namespace

std::unique_ptr<PPCallbacks> recordEffects(Preprocessor &PP, const std::vector<Token> &Tokens,
                                           std::vector<Effect> &Effects) {
  return std::make_unique<EffectRecorder>(PP, Tokens, Effects);
}

bool isMadeUp(const SourceManager &SM, const Token &T) {
  return SM.isWrittenInScratchSpace(SM.getSpellingLoc(T.getLocation()));
}

void renameCountedNames(Preprocessor &PP, std::vector<Token> &Tokens, ArrayRef<Effect> Effects) {
  const SourceManager &SM = PP.getSourceManager();
  struct Renaming {
    IdentifierInfo *To;
    SourceLocation Macro;
  };
  llvm::DenseMap<const IdentifierInfo *, Renaming> Names;
  llvm::DenseMap<std::pair<FileID, unsigned>, unsigned> OnLine;
  llvm::DenseMap<FileID, std::string> Digests;
  for (const Effect &E : Effects) {
    if (!E.Counter || SM.isWrittenInMainFile(E.Where))
      continue;
    const unsigned Line = SM.getSpellingLineNumber(E.Where);
    const std::string Value = std::to_string(*E.Counter);
    const FileID File = SM.getFileID(E.Where);
    // The text tells headers apart wherever they are found, and a name need not be a local's.
    auto [Digest, New] = Digests.try_emplace(File);
    if (New)
      Digest->second = llvm::utohexstr(llvm::xxh3_64bits(SM.getBufferData(File)) & 0xffffff, true);
    const std::string Place =
        std::to_string(Line) + "_" + std::to_string(OnLine[{File, Line}]++) + "_" + Digest->second;
    for (const Token &T : llvm::drop_begin(Tokens, E.Token)) {
      if (SM.getExpansionLoc(T.getLocation()) != E.Where)
        break;
      const StringRef Name = T.is(tok::identifier) ? T.getIdentifierInfo()->getName() : "";
      const size_t At = Name.rfind(Value);
      if (At != StringRef::npos && isMadeUp(SM, T) && !isDigit(Name[At - 1]) &&
          Name.substr(At + Value.size()).take_while(isDigit).empty())
        Names[T.getIdentifierInfo()] = {
            PP.getIdentifierInfo(
                (Name.take_front(At) + Place + Name.substr(At + Value.size())).str()),
            E.Where};
    }
  }
  if (Names.empty())
    return;

  auto Find = [&](const Token &T) {
    return T.is(tok::identifier) ? Names.find(T.getIdentifierInfo()) : Names.end();
  };
  for (const Token &T : Tokens)
    if (auto Found = Find(T); Found != Names.end())
      if (SM.getExpansionLoc(T.getLocation()) != Found->second.Macro)
        Names.erase(Found);
  for (Token &T : Tokens)
    if (auto Found = Find(T); Found != Names.end())
      T.setIdentifierInfo(Found->second.To);
}

} // namespace astream
