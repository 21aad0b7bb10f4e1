#include "tool/AnalyzedText.h"

#include "support/Effects.h"

#include "llvm/ADT/MapVector.h"

using namespace clang;

namespace astream {
namespace {

class Recorder {
public:
  Recorder(Preprocessor &PP, StringRef BuiltIns, AnalyzedText &Text)
      : PP(PP), SM(PP.getSourceManager()), BuiltIns(BuiltIns), Text(Text) {}

  void operator()(const Token &T) {
    if (Done || T.isAnnotation())
      return;
    if (T.isNot(tok::eof))
      return keep(T);
    Done = true;
    for (const auto &[File, Tokens] : ByFile) {
      const OptionalFileEntryRef Entry = SM.getFileEntryRefForID(File);
      if (!Entry || llvm::none_of(Tokens, [](const Read &Word) {
            return Word.T.isOneOf(tok::kw_co_await, tok::kw_co_yield, tok::kw_co_return);
          }))
        continue;
      const auto [Lines, New] =
          Text.try_emplace(SM.getFileManager().getCanonicalName(*Entry).str());
      if (New)
        for (const Read &Word : Tokens)
          add(Lines->second, Word, SM.getBufferData(File));
    }
    ByFile.clear();
  }

private:
  struct Read {
    Token T;
    SourceLocation Include; // that brought it into the file, if one did
  };

  /// What is included inside braces belongs to the includer too.
  void keep(const Token &T) {
    FileID File = SM.getFileID(SM.getExpansionLoc(T.getLocation()));
    ByFile[File].push_back({T, {}});
    while (InBraces.try_emplace(File, Depth > 0).first->second) {
      const SourceLocation Include = SM.getExpansionLoc(SM.getIncludeLoc(File));
      if (Include.isInvalid())
        break;
      File = SM.getFileID(Include);
      ByFile[File].push_back({T, Include});
    }
    Depth += T.is(tok::l_brace) - T.is(tok::r_brace);
  }

  void addIncluded(std::vector<AnalyzedLine> &Lines, const Read &Word, StringRef Source) const {
    const unsigned Begin = SM.getFileOffset(Word.Include);
    if (Lines.empty() || Lines.back().Pieces.back().Begin != Begin) {
      const unsigned Number = SM.getPresumedLineNumber(Word.Include);
      const StringRef Directive = Source.substr(Source.rfind('#', Begin)).split('\n').first.trim();
      Lines.push_back({Number, Number, {{Begin, Begin + 1, Directive.str(), {}, true}}});
    }
    Lines.back().Pieces.back().Tokens.push_back(describe(Word.T));
  }

  void add(std::vector<AnalyzedLine> &Lines, const Read &Word, StringRef Source) const {
    if (Word.Include.isValid())
      return addIncluded(Lines, Word, Source);
    const Token &T = Word.T;
    const CharSourceRange Written = SM.getExpansionRange(T.getLocation());
    const unsigned Begin = SM.getFileOffset(Written.getBegin());
    const unsigned Length = Lexer::MeasureTokenLength(Written.getEnd(), SM, PP.getLangOpts());
    const AnalyzedPiece *Before = Lines.empty() ? nullptr : &Lines.back().Pieces.back();
    if (!Before || Before->Begin != Begin) {
      if (!Before || endsLine(Source.slice(Before->End, Begin)))
        Lines.push_back({SM.getPresumedLineNumber(Written.getBegin()), 0, {}});
      const StringRef Macro =
          Source.substr(Begin, Lexer::MeasureTokenLength(Written.getBegin(), SM, PP.getLangOpts()));
      Lines.back().Pieces.push_back({Begin, 0, T.getLocation().isMacroID() ? Macro.str() : "", {}});
    }
    AnalyzedPiece &Piece = Lines.back().Pieces.back();
    Piece.End = std::max(Piece.End, SM.getFileOffset(Written.getEnd()) + Length);
    Piece.Tokens.push_back(describe(T));
    Lines.back().Last = std::max(
        Lines.back().Last, SM.getPresumedLineNumber(Written.getEnd().getLocWithOffset(Length - 1)));
  }

  /// Whether the space between two tokens has a line break that no comment or backslash hides.
  static bool endsLine(StringRef Gap) {
    for (; !Gap.empty(); Gap = Gap.substr(1)) {
      if (Gap.starts_with("\n") || Gap.starts_with("//"))
        return true;
      if (Gap.starts_with("/*"))
        Gap = Gap.substr(Gap.find("*/", 2)).substr(1);
      else if (Gap.starts_with("\\"))
        Gap = Gap.substr(Gap.find('\n'));
    }
    return false;
  }

  bool isFromBuiltInHeader(SourceLocation Where) const {
    while (Where.isMacroID()) {
      if (SM.getFilename(SM.getSpellingLoc(Where)).starts_with(BuiltIns))
        return true;
      Where = SM.getImmediateMacroCallerLoc(Where);
    }
    return false;
  }

  AnalyzedToken describe(const Token &T) const {
    AnalyzedToken Result;
    Result.Spelling = PP.getSpelling(T);
    if (T.getLocation().isFileID())
      return Result;
    Result.Macro = Lexer::getImmediateMacroName(T.getLocation(), SM, PP.getLangOpts());
    Result.MadeUp = isMadeUp(SM, T);
    Result.BuiltIn = isFromBuiltInHeader(T.getLocation()) ||
                     llvm::is_contained({"__LINE__", "__FILE__", "__COUNTER__", "__DATE__",
                                         "__TIME__", "__TIMESTAMP__"},
                                        Result.Macro);
    return Result;
  }

  Preprocessor &PP;
  const SourceManager &SM;
  std::string BuiltIns;
  AnalyzedText &Text;
  llvm::MapVector<FileID, std::vector<Read>> ByFile;
  llvm::DenseMap<FileID, bool> InBraces;
  int Depth = 0;
  bool Done = false;
};

} // namespace

void recordText(Preprocessor &PP, StringRef BuiltIns, AnalyzedText &Text) {
  PP.setTokenWatcher(Recorder(PP, BuiltIns, Text));
}

} // namespace astream
