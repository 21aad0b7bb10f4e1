#include "module/Unmarked.h"

#include "analysis/Misuses.h"
#include "frontend/Mistakes.h"
#include "module/SecondParse.h"

#include "clang/Basic/DiagnosticParse.h"

using namespace clang;

namespace astream {
namespace {

/// Stands before the compiler's own client.
class FirstError : public DiagnosticConsumer {
public:
  FirstError(CompilerInstance &Compiler, FrontendInputFile Input, Options Settings)
      : Compiler(Compiler), Input(std::move(Input)), Settings(std::move(Settings)),
        Client(Compiler.getDiagnosticClient()), Owned(Compiler.getDiagnostics().takeClient()) {
    NumWarnings = Client.getNumWarnings();
    NumErrors = Client.getNumErrors();
  }

  /// Runs the analysis, at most once. Returns whether it has reported an error.
  bool explain() {
    if (!std::exchange(Done, true))
      Explained = lowerBySecondParse(Compiler, Input, Settings).Explained;
    return Explained;
  }
  void stopWatching() { Done = true; }
  /// False once a mark has turned up after all.
  bool isWatching() const { return !Done; }

private:
  void BeginSourceFile(const LangOptions &Language, const Preprocessor *PP) override {
    Client.BeginSourceFile(Language, PP);
  }
  void EndSourceFile() override {
    Done = true;
    Explained = false;
    Client.EndSourceFile();
  }
  void finish() override { Client.finish(); }
  bool IncludeInDiagnosticCounts() const override { return Client.IncludeInDiagnosticCounts(); }

  void HandleDiagnostic(DiagnosticsEngine::Level Level, const Diagnostic &Info) override {
    if (Info.getDiags() == &Compiler.getDiagnostics()) {
      const bool Loop = Info.getID() == diag::warn_deprecated_for_co_await;
      SawLoop |= Loop;
      if (!Done && Level == DiagnosticsEngine::Error &&
          (Loop || Info.getDiags()->getDiagnosticIDs()->isDefaultMappingAsError(Info.getID())) &&
          (SawLoop || includesRuntime(Compiler.getPreprocessor())))
        explain();
      if (Explained)
        return;
    }
    DiagnosticConsumer::HandleDiagnostic(Level, Info);
    Client.HandleDiagnostic(Level, Info);
  }

  CompilerInstance &Compiler;
  const FrontendInputFile Input;
  const Options Settings;
  DiagnosticConsumer &Client;
  const std::unique_ptr<DiagnosticConsumer> Owned;
  bool SawLoop = false, Done = false, Explained = false;
};

/// In C++20 an unmarked coroutine of our types passes Sema, but its promise calls this function.
bool hasUnloweredBody(ASTContext &AST) {
  const Decl *Found = AST.getTranslationUnitDecl();
  for (const StringRef Name : {"astream", "detail", "unlowered", "not_lowered"}) {
    const auto Named = cast<DeclContext>(Found)->lookup(&AST.Idents.get(Name));
    if (Named.empty() || !isa<DeclContext>(Named.front()))
      return false;
    Found = Named.front();
  }
  return Found->isUsed();
}

class Watcher : public ASTConsumer {
public:
  Watcher(CompilerInstance &Compiler, FirstError &Errors) : Compiler(Compiler), Errors(Errors) {}

private:
  bool HandleTopLevelDecl(DeclGroupRef Group) override {
    for (const Decl *D : Group) {
      const auto *Function = dyn_cast<FunctionDecl>(D);
      const auto *Namespace = dyn_cast<NamespaceDecl>(D);
      if (!Compiler.getSourceManager().isInSystemHeader(D->getLocation()) &&
          !(Function && Function->isTemplateInstantiation()) &&
          !(Namespace && Namespace->getName() == "astream"))
        Own.push_back(D);
    }
    return true;
  }

  void HandleTranslationUnit(ASTContext &AST) override {
    if (Errors.isWatching() && includesRuntime(Compiler.getPreprocessor())) {
      if (hasUnloweredBody(AST) && Errors.explain())
        failQuietly(Compiler.getDiagnostics());
      else
        llvm::for_each(Own, [](const Decl *D) { checkDropped(*D); });
    }
    Errors.stopWatching();
  }

  CompilerInstance &Compiler;
  FirstError &Errors; // the engine owns it
  std::vector<const Decl *> Own;
};

} // namespace

std::unique_ptr<ASTConsumer> watchUnmarked(CompilerInstance &Compiler,
                                           const FrontendInputFile &Input, Options Settings) {
  if (Compiler.getDiagnosticOpts().VerifyDiagnostics)
    return std::make_unique<ASTConsumer>();
  Settings.OnlyMistakes = true;
  auto Errors = std::make_unique<FirstError>(Compiler, Input, std::move(Settings));
  auto Consumer = std::make_unique<Watcher>(Compiler, *Errors);
  Compiler.getDiagnostics().setClient(Errors.release(), /*ShouldOwnClient=*/true);
  return Consumer;
}

} // namespace astream
