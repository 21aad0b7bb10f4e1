#include "frontend/Lowering.h"

#include "analysis/Types.h"
#include "frontend/Attributes.h"
#include "frontend/FileRecorder.h"
#include "frontend/OutputParse.h"
#include "frontend/Pipeline.h"
#include "frontend/PrePass.h"
#include "support/Compat.h"
#include "support/LinePrinter.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/FrontendAction.h"
#include "clang/Lex/HeaderSearchOptions.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "clang/Parse/Parser.h"
#include "clang/Sema/EnterExpressionEvaluationContext.h"
#include "clang/Serialization/ASTReader.h"
#include "llvm/Support/thread.h"

using namespace clang;

namespace astream {
namespace {

/// The lowering recurses over expressions, which may be far deeper than they look. Only the pages
/// that are used are ever touched.
constexpr unsigned StackSize = 512U << 20;

/// Skips the bodies of libraries, which is most of what a parse costs.
class BodySkipper : public ASTConsumer {
public:
  explicit BodySkipper(const SourceManager &SM) : SM(SM) {}

  void noteMark(SourceLocation Where) { MarkedFiles.insert(fileName(Where)); }

  /// A library's template may instantiate a marked one, and every instantiation has to be checked.
  bool KeepsTemplates = false;

  bool isLibrary(const Decl &D) const {
    const auto *Namespace = dyn_cast<NamespaceDecl>(&D);
    const SourceLocation Where = D.getLocation();
    return Where.isInvalid() ||
           ((SM.isInSystemHeader(SM.getExpansionLoc(Where)) || isInNamespace(D, "astream") ||
             (Namespace && Namespace->getName() == "astream")) &&
            !MarkedFiles.contains(fileName(Where)));
  }

private:
  bool shouldSkipFunctionBody(Decl *D) override {
    // The stand-in promises hold the checks that are reported at the user's line.
    const auto *Namespace =
        dyn_cast<NamespaceDecl>(D->getDeclContext()->getEnclosingNamespaceContext());
    return isLibrary(*D) && !(KeepsTemplates && D->isTemplated()) &&
           !(Namespace && Namespace->getName() == "unlowered");
  }

  StringRef fileName(SourceLocation Where) const {
    const PresumedLoc Presumed = SM.getPresumedLoc(Where);
    return Presumed.isValid() ? Presumed.getFilename() : "";
  }

  const SourceManager &SM;
  llvm::StringSet<> MarkedFiles;
};

class LoweringAction : public ASTFrontendAction {
public:
  LoweringAction(DiagnosticFilter &Filter, DiagnosticConsumer &Diagnostics, const Options &Settings,
                 LoweredUnit &Result)
      : Filter(Filter), Diagnostics(Diagnostics), Settings(Settings), Result(Result) {}

private:
  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &Compiler, StringRef) override {
    auto Consumer = std::make_unique<BodySkipper>(Compiler.getSourceManager());
    Skipper = Consumer.get();
    return Consumer;
  }

  void ExecuteAction() override {
    CompilerInstance &Compiler = getCompilerInstance();
    Preprocessor &PP = Compiler.getPreprocessor();
    auto Owned = std::make_unique<FileRecorder>(Compiler.getSourceManager(), Result.Files);
    FileRecorder &Recorder = *Owned;
    PP.addPPCallbacks(std::move(Owned));
    prepareAnalysis(PP);
    Compiler.createSema(TU_Complete, nullptr);
    Parser Syntax(PP, Compiler.getSema(), /*SkipFunctionBodies=*/true);

    lexEverything(PP, Lexed);
    TokenTable Tokens(PP, std::move(Lexed.Tokens));
    Marks Marked(Tokens);
    // The standard headers come first, and are seldom asked about.
    const unsigned FirstMark = Marked.all().empty() ? Tokens.size() : Marked.all().begin()->first;
    Tokens.indexFrom(FirstMark - std::min(FirstMark, 4096U));
    const Source Src{Compiler.getSema(), Compiler.getASTContext(), Tokens, Marked};
    std::vector<MarkedFunction> Functions;
    if (Settings.RuntimeAsync && !Compiler.getLangOpts().CPlusPlus20) {
      Src.report(SourceLocation(), Diag::RuntimeAsyncNeedsCxx20);
    } else if (!Compiler.getDiagnostics().hasFatalErrorOccurred()) {
      parse(Src, Syntax);
      Functions = findMarkedFunctions(Src, Settings.RuntimeAsync);
      Edits Changes(Tokens, std::move(Recorder.Skipped), std::move(Lexed.Effects));
      std::optional<Decisions> Decided;
      auto Decide = [&]() -> const Decisions & {
        if (!Decided) {
          printFiles(Src, Changes, Recorder, /*LineDirectives=*/true);
          Decided = parseForDecisions(Compiler, Result.Files);
          for (SourceFile &File : Result.Files)
            File.Replacements.clear();
        }
        return *Decided;
      };
      Result.Machines = lowerFunctions(Src, Functions, Settings, Filter, Changes, Decide);
      if (!Filter.hasErrors())
        printFiles(Src, Changes, Recorder, Settings.LineDirectives);
    }

    Diagnostics.BeginSourceFile(Compiler.getLangOpts(), &PP);
    Result.Failed = Filter.flush(Compiler.getDiagnostics(), Diagnostics, &Tokens, Functions);
    Diagnostics.EndSourceFile();
  }

  void parse(const Source &Src, Parser &Syntax) {
    for (const auto &[Name, M] : Src.Marked.all())
      Skipper->noteMark(Src.Tokens.location(Name));
    Skipper->KeepsTemplates = mayMarkTemplate(Src.Tokens, Src.Marked);
    respell(Src.Tokens, Lexed.Annotations, Src.Marked);
    Syntax.Initialize();
    const EnterExpressionEvaluationContext Evaluated(
        Src.Semantics, Sema::ExpressionEvaluationContext::PotentiallyEvaluated);
    Parser::DeclGroupPtrTy Group;
    Sema::ModuleImportState Imports{};
    for (bool Done = Syntax.ParseFirstTopLevelDecl(Group, Imports); !Done;)
      Done = Syntax.ParseTopLevelDecl(Group, Imports);

    std::vector<Decl *> Own;
    for (Decl *D : Src.AST.getTranslationUnitDecl()->decls())
      if (!Skipper->isLibrary(*D))
        Own.push_back(D);
    Src.AST.setTraversalScope(Own);
  }

  static void printFiles(const Source &Src, Edits &Changes, FileRecorder &Recorder,
                         bool LineDirectives) {
    const SourceManager &SM = Src.Tokens.sources();
    llvm::MapVector<FileID, std::vector<Replacement>> ByInclusion;
    for (const Edits::Region &R : Changes.regions())
      ByInclusion[R.File].push_back(
          {R.Begin, R.End, printRegion(R, Changes.directivesOf(R.File), SM, LineDirectives)});
    for (auto &[Inclusion, Replacements] : ByInclusion) {
      SourceFile *File = Recorder.fileOf(Inclusion);
      if (!File)
        continue;
      if (File->changed() && File->lowered() != applyReplacements(File->Original, Replacements))
        Src.report(SM.getIncludeLoc(Inclusion), Diag::LoweredTwice) << File->Path;
      File->Replacements = std::move(Replacements);
    }
  }

  DiagnosticFilter &Filter;
  DiagnosticConsumer &Diagnostics;
  const Options &Settings;
  LoweredUnit &Result;
  BodySkipper *Skipper = nullptr;
  LexedUnit Lexed;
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
  llvm::thread(std::optional(StackSize), [&] {
    DiagnosticFilter Filter;
    const auto Compiler = makeCompilerInstance(analysisInvocation(Invocation), Files, Filter);
    // Clang 19 may never finish correcting a typo beside a variable that an earlier error spoiled.
    Filter.OnError = [&] { Compiler->getLangOpts().SpellChecking = false; };
    replacePrecompiledHeader(*Compiler);
    LoweringAction Action(Filter, Diagnostics, Settings, Result);
    Compiler->ExecuteAction(Action);
    if (Result.Files.empty()) { // the input could not be opened
      Diagnostics.BeginSourceFile(Compiler->getLangOpts());
      Filter.flush(Compiler->getDiagnostics(), Diagnostics, nullptr, {});
      Diagnostics.EndSourceFile();
      Result.Failed = true;
    }
  }).join();
  return Result;
}

} // namespace astream
