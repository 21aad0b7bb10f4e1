#include "frontend/Lowering.h"

#include "frontend/Attributes.h"
#include "frontend/OutputParse.h"
#include "frontend/UnitAnalysis.h"
#include "support/Compat.h"

#include "clang/Frontend/FrontendAction.h"
#include "clang/Lex/HeaderSearchOptions.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "clang/Parse/Parser.h"
#include "clang/Sema/EnterExpressionEvaluationContext.h"
#include "clang/Serialization/ASTReader.h"

using namespace clang;

namespace astream {
namespace {

class LoweringAction : public ASTFrontendAction {
public:
  LoweringAction(DiagnosticFilter &Filter, DiagnosticConsumer &Diagnostics, const Options &Settings,
                 LoweredUnit &Result)
      : Filter(Filter), Diagnostics(Diagnostics), Settings(Settings), Result(Result) {}

private:
  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &Compiler, StringRef) override {
    auto Consumer = std::make_unique<UnitAnalysis>(Compiler, Filter, Settings);
    Unit = Consumer.get();
    return Consumer;
  }

  void ExecuteAction() override {
    CompilerInstance &Compiler = getCompilerInstance();
    Preprocessor &PP = Compiler.getPreprocessor();
    prepareAnalysis(PP);
    if (Settings.Observe)
      Settings.Observe(PP);
    Compiler.createSema(TU_Complete, nullptr);
    Parser Syntax(PP, Compiler.getSema(), /*SkipFunctionBodies=*/true);

    PP.EnterMainSourceFile();
    Token First;
    PP.Lex(First);
    Unit->lex(First);
    if (Unit->startParse()) {
      parse(Syntax);
      Unit->lower([&](ArrayRef<SourceFile> Files) { return parseForDecisions(Compiler, Files); });
    }
    Result = Unit->finish(Diagnostics);
  }

  static void parse(Parser &Syntax) {
    Syntax.Initialize();
    const EnterExpressionEvaluationContext Evaluated(
        Syntax.getActions(), Sema::ExpressionEvaluationContext::PotentiallyEvaluated);
    Parser::DeclGroupPtrTy Group;
    Sema::ModuleImportState Imports{};
    for (bool Done = Syntax.ParseFirstTopLevelDecl(Group, Imports); !Done;)
      Done = Syntax.ParseTopLevelDecl(Group, Imports);
  }

  DiagnosticFilter &Filter;
  DiagnosticConsumer &Diagnostics;
  const Options &Settings;
  LoweredUnit &Result;
  UnitAnalysis *Unit = nullptr;
};

/// The same source and language, with every output and side effect taken away.
std::shared_ptr<CompilerInvocation> analysisInvocation(const CompilerInvocation &Original) {
  auto Invocation = std::make_shared<CompilerInvocation>(Original);
  FrontendOptions &Frontend = Invocation->getFrontendOpts();
  Frontend.ProgramAction = frontend::ParseSyntaxOnly;
  Frontend.OutputFile.clear();
  Frontend.StatsFile.clear();
  Frontend.ShowStats = false;
  Frontend.AddPluginActions.clear();
  Frontend.PluginArgs["astream"] = {AnalysisArgument.str()};
  Invocation->getDependencyOutputOpts() = {};
  Invocation->getHeaderSearchOpts().Verbose = false;
  Invocation->getCodeGenOpts().TimePasses = false;
  Invocation->getLangOpts().Coroutines = true;

  DiagnosticOptions &Reporting = Invocation->getDiagnosticOpts();
  Reporting.VerifyDiagnostics = Reporting.ShowCarets = false;
  Reporting.ErrorLimit = 0;
  Reporting.DiagnosticLogFile.clear();
  Reporting.DiagnosticSerializationFile.clear();
  Reporting.Warnings.emplace_back("no-fatal-errors");
  return Invocation;
}

/// A precompiled header holds lowered code and no tokens, so its source is read instead.
void replacePrecompiledHeader(CompilerInstance &Compiler) {
  PreprocessorOptions &Preprocessing = Compiler.getPreprocessorOpts();
  const std::string Header = std::exchange(Preprocessing.ImplicitPCHInclude, "");
  if (Header.empty())
    return;
  const std::string Source =
      ASTReader::getOriginalSourceFile(Header, Compiler.getFileManager(),
                                       Compiler.getPCHContainerReader(), Compiler.getDiagnostics());
  if (!Source.empty())
    Preprocessing.Includes.insert(Preprocessing.Includes.begin(), Source);
}

} // namespace

LoweredUnit lowerTranslationUnit(const CompilerInvocation &Invocation,
                                 IntrusiveRefCntPtr<llvm::vfs::FileSystem> Files,
                                 DiagnosticConsumer &Diagnostics, const Options &Settings) {
  LoweredUnit Result;
  runOnLargeStack([&] {
    DiagnosticFilter Filter;
    const auto Compiler = makeCompilerInstance(analysisInvocation(Invocation), Files, Filter);
    replacePrecompiledHeader(*Compiler);
    LoweringAction Action(Filter, Diagnostics, Settings, Result);
    Compiler->ExecuteAction(Action);
    if (Result.Files.empty()) { // the input could not be opened
      Diagnostics.BeginSourceFile(Compiler->getLangOpts());
      Filter.flush(Compiler->getDiagnostics(), Diagnostics);
      Diagnostics.EndSourceFile();
      Result.Failed = true;
    }
  });
  return Result;
}

} // namespace astream
