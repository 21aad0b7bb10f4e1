#include "frontend/OutputParse.h"

#include "support/Compat.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/FrontendAction.h"
#include "clang/Lex/PreprocessorOptions.h"

using namespace clang;

namespace astream {
namespace {

class DecisionReader : public ASTFrontendAction {
public:
  Decisions Found;

private:
  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &Compiler, StringRef) override {
    keepExpandingMacros(Compiler.getPreprocessor());
    return std::make_unique<ASTConsumer>();
  }

  void ExecuteAction() override {
    ASTFrontendAction::ExecuteAction();
    Found = readDecisions(getCompilerInstance().getASTContext());
  }
};

} // namespace

Decisions parseForDecisions(CompilerInstance &Analysis, ArrayRef<SourceFile> Files) {
  auto Invocation = std::make_shared<CompilerInvocation>(Analysis.getInvocation());
  Invocation->getLangOpts().Coroutines = Invocation->getLangOpts().CPlusPlus20;
  Invocation->getLangOpts().SpellChecking = false;
  Invocation->getDiagnosticOpts().IgnoreWarnings = true;
  Invocation->getPreprocessorOpts().RetainRemappedFileBuffers = true;

  std::vector<std::unique_ptr<llvm::MemoryBuffer>> Texts;
  FrontendInputFile &Input = Invocation->getFrontendOpts().Inputs.front();
  for (const SourceFile &File : Files) {
    if (!File.changed())
      continue;
    Texts.push_back(llvm::MemoryBuffer::getMemBufferCopy(File.lowered(), File.Path));
    if (&File == &Files.front() && Input.isBuffer())
      Input = FrontendInputFile(*Texts.back(), Input.getKind());
    else
      Invocation->getPreprocessorOpts().addRemappedFile(File.Path, Texts.back().get());
  }

  IgnoringDiagConsumer Quiet;
  DecisionReader Reader;
  makeCompilerInstance(Invocation, &Analysis.getFileManager().getVirtualFileSystem(), Quiet)
      ->ExecuteAction(Reader);
  return std::move(Reader.Found);
}

} // namespace astream
