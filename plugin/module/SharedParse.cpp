#include "module/SharedParse.h"

#include "frontend/MarkSearch.h"
#include "module/Fork.h"
#include "module/SecondParse.h"
#include "support/Diagnostics.h"

using namespace clang;

namespace astream {
namespace {

class SharedParse : public PPCallbacks {
public:
  SharedParse(CompilerInstance &Compiler, FrontendInputFile Input, Options Settings, bool Check)
      : Compiler(Compiler), PP(Compiler.getPreprocessor()), Input(std::move(Input)),
        Settings(Settings), Check(Check) {
    PP.setTokenWatcher([this](const Token &T) {
      if (!T.isAnnotation())
        Behind.Tokens.push_back(T);
    });
  }

private:
  void LexedFileChanged(FileID File, LexedFileChangeReason Reason, SrcMgr::CharacteristicKind Kind,
                        FileID, SourceLocation) override {
    if (Done)
      return;
    if (Reason == LexedFileChangeReason::EnterFile) {
      Open.push_back(static_cast<Lexer *>(PP.getCurrentLexer()));
      const OptionalFileEntryRef Entry = PP.getSourceManager().getFileEntryRefForID(File);
      Limits.push_back(Entry ? settledLength(Entry->getName(), Open.back()->getBuffer(),
                                             SrcMgr::isSystem(Kind), Compiler.getLangOpts())
                             : std::nullopt);
      if (Open.size() == 1) // the headers of -include are still to come
        return;
    } else {
      Open.pop_back();
      Limits.pop_back();
    }
    lowerAtLimit();
  }

  void FileSkipped(const FileEntryRef &, const Token &, SrcMgr::CharacteristicKind) override {
    lowerAtLimit();
  }

  void SourceRangeSkipped(SourceRange Range, SourceLocation) override {
    if (!Done)
      Behind.Skipped.push_back(Range);
    lowerAtLimit();
  }

  /// A limit is the end of an #include, which is entered, skipped or left out by a condition.
  void lowerAtLimit() {
    if (Done || Open.empty() || !Limits.back() ||
        Open.back()->getCurrentBufferOffset() < *Limits.back())
      return;
    Done = true;
    PP.setTokenWatcher(nullptr);
    if (Compiler.getDiagnostics().hasUncompilableErrorOccurred()) // a second parse would repeat it
      return stop();

    Forked Result = lowerInFork(Compiler, Settings, Behind, Open);
    if (Result.InCopy)
      return;
    Behind = {};
    if (!Result.Lowered || Check) {
      const LoweredUnit Unit = lowerBySecondParse(Compiler, Input, Settings);
      if (Unit.Failed)
        return stop();
      Texts Lowered = textsOf(Unit.Files);
      if (Result.Lowered && byFile(*Result.Lowered) != byFile(Lowered))
        report(Compiler.getDiagnostics(), {}, Diag::ForkDiffers);
      Result.Lowered = std::move(Lowered);
    }
    splice(Compiler, Open, *Result.Lowered);
  }

  /// A file may have several paths.
  std::map<const FileEntry *, StringRef> byFile(const Texts &Lowered) const {
    std::map<const FileEntry *, StringRef> Found;
    for (const auto &[Path, Text] : Lowered)
      if (const OptionalFileEntryRef File = Compiler.getFileManager().getOptionalFileRef(Path))
        Found.emplace(&File->getFileEntry(), Text);
    return Found;
  }

  void stop() {
    Compiler.getDiagnostics().setSuppressAllDiagnostics(true);
    for (Lexer *Reader : Open)
      Reader->seek(Reader->getBuffer().size(), /*IsAtStartOfLine=*/true);
  }

  CompilerInstance &Compiler;
  Preprocessor &PP;
  const FrontendInputFile Input;
  const Options Settings;
  const bool Check;
  ParsedPart Behind;
  std::vector<Lexer *> Open;
  std::vector<std::optional<unsigned>> Limits; // how far each may read
  bool Done = false;
};

} // namespace

bool shareParse(CompilerInstance &Compiler, const FrontendInputFile &Input, const Options &Settings,
                bool Check) {
  if (!canFork(Compiler, Input) || marksPrecedeInput(Compiler) ||
      !reserveMainFile(Compiler.getSourceManager()))
    return false;
  Compiler.getPreprocessor().addPPCallbacks(
      std::make_unique<SharedParse>(Compiler, Input, Settings, Check));
  return true;
}

} // namespace astream
