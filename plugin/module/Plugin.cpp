// The -fplugin shell. Before the compiler reads a marked file, it is given the lowered text
// instead.
#include "frontend/Lowering.h"
#include "frontend/MarkSearch.h"
#include "module/Coverage.h"
#include "module/SecondParse.h"
#include "module/SharedParse.h"
#include "module/Texts.h"
#include "module/Unmarked.h"
#include "support/Compat.h"
#include "support/Diagnostics.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/FrontendPluginRegistry.h"
#include "clang/Lex/Preprocessor.h"

using namespace clang;

namespace astream {
namespace {

/// The name that an action is given will not do: for preprocessed input it is the original's.
const FrontendInputFile *currentInput(const CompilerInstance &Compiler) {
  const ArrayRef<FrontendInputFile> Inputs = Compiler.getFrontendOpts().Inputs;
  if (Inputs.size() == 1)
    return Inputs.begin();
  const SourceManager &SM = Compiler.getSourceManager();
  const OptionalFileEntryRef Main = SM.getFileEntryRefForID(SM.getMainFileID());
  const auto *Found = llvm::find_if(Inputs, [&](const FrontendInputFile &Input) {
    return Main && Input.isFile() && Input.getFile() == Main->getName();
  });
  return Found == Inputs.end() ? nullptr : Found;
}

/// Finds the marks that the search at the start could not reach, such as those in system headers.
class LateSearch : public PPCallbacks {
public:
  LateSearch(CompilerInstance &Compiler, FrontendInputFile Input, Options Settings)
      : Compiler(Compiler), SM(Compiler.getSourceManager()), Input(std::move(Input)),
        Settings(Settings) {}

private:
  void InclusionDirective(SourceLocation Hash, const Token &, StringRef, bool, CharSourceRange,
                          OptionalFileEntryRef File, StringRef, StringRef, const Module *, bool,
                          SrcMgr::CharacteristicKind) override {
    if (Done || !File || !Seen.insert(&File->getFileEntry()).second ||
        !holdsMark(SM.getMemoryBufferForFileOrFake(*File).getBuffer(), Compiler.getLangOpts()))
      return;
    Done = true;
    const LoweredUnit Unit = lowerBySecondParse(Compiler, Input, Settings);
    if (Unit.Failed)
      return;
    moveCoverageLater(Compiler, Unit);
    for (const SourceFile &Lowered : Unit.Files) {
      const OptionalFileEntryRef Entry = Compiler.getFileManager().getOptionalFileRef(Lowered.Path);
      if (!Lowered.changed() || !Entry)
        continue;
      if (SM.translateFile(*Entry).isValid())
        report(Compiler.getDiagnostics(), Hash, Diag::FoundTooLate) << Lowered.Path;
      else
        replaceText(SM, *Entry, Lowered.lowered());
    }
  }

  CompilerInstance &Compiler;
  SourceManager &SM;
  const FrontendInputFile Input;
  const Options Settings;
  llvm::DenseSet<const FileEntry *> Seen;
  bool Done = false;
};

class LoweringPlugin : public PluginASTAction {
  ActionType getActionType() override { return AddBeforeMainAction; }

  bool ParseArgs(const CompilerInstance &Compiler,
                 const std::vector<std::string> &Arguments) override {
    for (const std::string &Argument : Arguments) {
      if (Argument == AnalysisArgument)
        return false;
      if (Argument == "runtime-async")
        Settings.RuntimeAsync = true;
      else if (Argument == "no-fork")
        Forks = false;
      else if (Argument == "check-fork")
        ChecksFork = true;
      else
        report(Compiler.getDiagnostics(), {}, Diag::UnknownArgument) << Argument;
    }
    return Compiler.getLangOpts().CPlusPlus;
  }

  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &Compiler, StringRef) override {
    const FrontendInputFile *Input = currentInput(Compiler);
    if (Input && Input->getKind().getFormat() == InputKind::Source) {
      keepLinesForGcov(Compiler);
      if (!reachesMark(Compiler)) {
        Compiler.getPreprocessor().addPPCallbacks(
            std::make_unique<LateSearch>(Compiler, *Input, Settings));
        return watchUnmarked(Compiler, *Input, Settings);
      }
      if (!Forks || !shareParse(Compiler, *Input, Settings, ChecksFork))
        lowerNow(Compiler, *Input);
    }
    return std::make_unique<ASTConsumer>();
  }

  void lowerNow(CompilerInstance &Compiler, const FrontendInputFile &Input) const {
    SourceManager &SM = Compiler.getSourceManager();
    const LoweredUnit Unit = lowerBySecondParse(Compiler, Input, Settings);
    if (Unit.Failed)
      return replaceMainFile(SM, "");
    moveCoverageLater(Compiler, Unit);
    if (Unit.Files.front().changed()) {
      replaceMainFile(SM, Unit.Files.front().lowered());
      keepExpandingMacros(Compiler.getPreprocessor());
    }
    for (const SourceFile &Header : llvm::drop_begin(Unit.Files))
      if (Header.changed())
        if (OptionalFileEntryRef Entry = Compiler.getFileManager().getOptionalFileRef(Header.Path))
          replaceText(SM, *Entry, Header.lowered());
  }

  Options Settings;
  bool Forks = true, ChecksFork = false;
};

const FrontendPluginRegistry::Add<LoweringPlugin> Registration("astream", "lowers async streams");

} // namespace
} // namespace astream
