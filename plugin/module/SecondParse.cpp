#include "module/SecondParse.h"

#include "frontend/Lowering.h"

#include "llvm/Support/TimeProfiler.h"

using namespace clang;

namespace astream {
void failQuietly(DiagnosticsEngine &Engine) {
  DiagnosticConsumer *Client = Engine.getClient();
  std::unique_ptr<DiagnosticConsumer> Owned = Engine.takeClient();
  IgnoringDiagConsumer Quiet;
  Engine.setClient(&Quiet, /*ShouldOwnClient=*/false);
  Engine.Report(Engine.getCustomDiagID(DiagnosticsEngine::Error, "the lowering has failed"));
  Engine.setClient(Client, /*ShouldOwnClient=*/Owned.release() != nullptr);
  Engine.setSuppressAllDiagnostics(true);
}

LoweredUnit lowerBySecondParse(CompilerInstance &Compiler, const FrontendInputFile &Input,
                               const Options &Settings) {
  const llvm::TimeTraceScope Timed("astream: second parse");
  const SourceManager &SM = Compiler.getSourceManager();
  CompilerInvocation Invocation(Compiler.getInvocation());
  const bool Piped = Input.isFile() && Input.getFile() == "-"; // it can be read only once
  Invocation.getFrontendOpts().Inputs = {
      Piped ? FrontendInputFile(SM.getBufferOrFake(SM.getMainFileID()), Input.getKind()) : Input};

  DiagnosticConsumer &Client = Compiler.getDiagnosticClient();
  LoweredUnit Unit = lowerTranslationUnit(
      Invocation, &Compiler.getFileManager().getVirtualFileSystem(), Client, Settings);
  Client.BeginSourceFile(Compiler.getLangOpts(), &Compiler.getPreprocessor());
  if (Unit.Failed && !Settings.OnlyMistakes)
    failQuietly(Compiler.getDiagnostics());
  return Unit;
}

} // namespace astream
