#include "module/Fork.h"

#include "frontend/Attributes.h"
#include "module/Private.h"
#include "module/Twin.h"

#include "clang/Lex/HeaderSearchOptions.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "llvm/Support/BuryPointer.h"
#include "llvm/Support/TimeProfiler.h"

using namespace clang;

namespace astream {
namespace {

/// The last part of a message of texts.
constexpr llvm::StringLiteral Final = "final", ToParse = "to parse";

Twin::Message encode(const Texts &Lowered, StringRef Purpose) {
  Twin::Message Parts;
  for (const auto &[Path, Text] : Lowered)
    Parts.insert(Parts.end(), {Path, Text});
  Parts.emplace_back(Purpose);
  return Parts;
}

Texts decodeTexts(const Twin::Message &Parts) {
  Texts Lowered;
  for (size_t I = 0; I + 1 < Parts.size(); I += 2)
    Lowered.emplace(Parts[I], Parts[I + 1]);
  return Lowered;
}

Twin::Message encode(const Decisions &All) {
  Twin::Message Parts;
  for (const auto &[Site, AtSite] : All)
    for (const auto &[Instantiation, Operand, OperandIsValue, Copy] : AtSite)
      Parts.insert(Parts.end(),
                   {Site, Instantiation, Operand, OperandIsValue ? "value" : "", Copy});
  return Parts;
}

Decisions decodeDecisions(const Twin::Message &Parts) {
  Decisions All;
  for (size_t I = 0; I < Parts.size(); I += 5)
    All[Parts[I]].push_back({Parts[I + 1], Parts[I + 2], !Parts[I + 3].empty(), Parts[I + 4]});
  return All;
}

/// The old client may write a file when it is destroyed.
void redirectDiagnostics(CompilerInstance &Compiler, std::unique_ptr<DiagnosticConsumer> To) {
  DiagnosticsEngine &Engine = Compiler.getDiagnostics();
  llvm::BuryPointer(Engine.takeClient());
  To->BeginSourceFile(Compiler.getLangOpts(), &Compiler.getPreprocessor());
  Engine.setClient(To.release(), /*ShouldOwnClient=*/false);
  Engine.setErrorLimit(0);
  Engine.setErrorsAsFatal(false);
}

bool endsGlobalDeclaration(ArrayRef<Token> Tokens) {
  int Depth = 0;
  for (const Token &T : Tokens)
    Depth += T.is(tok::l_brace) - T.is(tok::r_brace);
  return Depth == 0 && (Tokens.empty() || Tokens.back().isOneOf(tok::semi, tok::r_brace));
}

class ForkedAnalysis final : public UnitAnalysis {
public:
  ForkedAnalysis(CompilerInstance &Compiler, DiagnosticFilter &Filter, const Options &Settings,
                 ParsedPart Behind, std::unique_ptr<Twin> Original)
      : UnitAnalysis(Compiler, Filter, Settings, std::move(Behind)), Compiler(Compiler),
        Original(std::move(Original)) {
    // Lexing may begin only where the parser asks for a token. The one it is given is its own.
    Compiler.getPreprocessor().setTokenWatcher([this](const Token &Next) {
      if (!std::exchange(Started, true))
        start(const_cast<Token &>(Next));
    });
  }

private:
  void start(Token &Next) {
    Preprocessor &PP = Compiler.getPreprocessor();
    if (PP.isBacktrackEnabled())
      Twin::quit();
    lex(Next);
    if (!startParse())
      Twin::quit();
    declareCoroutineSupport(PP);
    allowSkippingBodies(PP);
    if (!needsLibraryTemplates()) {
      Compiler.getSema().PendingInstantiations.clear();
      Compiler.getSema().VTableUses.clear();
    }
    PP.Lex(Next);
  }

  void HandleTranslationUnit(ASTContext &) override {
    runOnLargeStack([this] {
      lower([this](ArrayRef<SourceFile> Files) {
        Original->send(encode(textsOf(Files), ToParse));
        const std::optional<Twin::Message> Answer = Original->receive();
        if (!Answer)
          Twin::quit();
        return decodeDecisions(*Answer);
      });
      DiagnosticConsumer Counter;
      const LoweredUnit Unit = finish(Counter);
      const bool Precompiled = !Compiler.getPreprocessorOpts().ImplicitPCHInclude.empty();
      if (!Unit.Failed && Counter.getNumWarnings() == 0 && !(Precompiled && tokens().wasShort()))
        Original->send(encode(textsOf(Unit.Files), Final));
      Twin::quit();
    });
  }

  CompilerInstance &Compiler;
  const std::unique_ptr<Twin> Original;
  bool Started = false;
};

class ForkedOutputParse final : public ASTConsumer {
public:
  explicit ForkedOutputParse(std::unique_ptr<Twin> Original) : Original(std::move(Original)) {}

private:
  void HandleTranslationUnit(ASTContext &AST) override {
    Original->send(encode(readDecisions(AST)));
    Twin::quit();
  }

  const std::unique_ptr<Twin> Original;
};

} // namespace

bool canFork(CompilerInstance &Compiler, const FrontendInputFile &Input) {
  using namespace frontend;
  const FrontendOptions &Frontend = Compiler.getFrontendOpts();
  const HeaderSearchOptions &Search = Compiler.getHeaderSearchOpts();
  const CodeGenOptions &CodeGen = Compiler.getCodeGenOpts();
  const bool Compiles = llvm::is_contained(
      {EmitObj, EmitAssembly, EmitBC, EmitLLVM, EmitLLVMOnly, EmitCodeGenOnly, ParseSyntaxOnly},
      Frontend.ProgramAction);
  const bool UsesModules = Search.ImplicitModuleMaps || !Frontend.ModuleMapFiles.empty() ||
                           !Frontend.ModuleFiles.empty() || !Frontend.ModuleOutputPath.empty() ||
                           !Search.PrebuiltModuleFiles.empty() ||
                           !Search.PrebuiltModulePaths.empty();
  // These follow the text as it is read, or take the main file's before it is lowered.
  const bool IsWatched = Frontend.Plugins.size() != 1 || !Frontend.AddPluginActions.empty() ||
                         Compiler.getDiagnosticOpts().VerifyDiagnostics ||
                         !Compiler.getDependencyOutputOpts().HeaderIncludeOutputFile.empty() ||
                         CodeGen.CoverageMapping || CodeGen.EmbedSource;
  return Compiles && !UsesModules && !IsWatched && Input.isFile() && Input.getFile() != "-" &&
         !Input.isPreprocessed() && Twin::isPossible();
}

Forked lowerInFork(CompilerInstance &Compiler, const Options &Settings, ParsedPart &Behind,
                   ArrayRef<Lexer *> Open) {
  // After an error Sema leaves out warnings, and before C++20 it needs declarations of ours.
  if (Compiler.getDiagnostics().hasErrorOccurred() ||
      (!Compiler.getLangOpts().CPlusPlus20 && !endsGlobalDeclaration(Behind.Tokens)))
    return {};
  const llvm::TimeTraceScope Timed("astream: forked analysis");
  auto Analyst = std::make_unique<Twin>();
  if (Analyst->isCopy()) {
    auto Owned = std::make_unique<DiagnosticFilter>();
    DiagnosticFilter &Filter = *Owned;
    redirectDiagnostics(Compiler, std::move(Owned));
    becomeAnalysis(Compiler.getPreprocessor(), Compiler.getLangOpts());
    replaceConsumers(Compiler,
                     std::make_unique<ForkedAnalysis>(Compiler, Filter, Settings, std::move(Behind),
                                                      std::move(Analyst)));
    return {/*InCopy=*/true, {}};
  }

  while (const std::optional<Twin::Message> Request = Analyst->receive()) {
    if (Request->back() == Final)
      return {/*InCopy=*/false, decodeTexts(*Request)};
    const llvm::TimeTraceScope Nested("astream: forked output parse");
    auto Reader = std::make_unique<Twin>();
    if (Reader->isCopy()) {
      Analyst.reset();
      redirectDiagnostics(Compiler, std::make_unique<IgnoringDiagConsumer>());
      Compiler.getDiagnostics().setIgnoreAllWarnings(true);
      Compiler.getLangOpts().SpellChecking = false;
      splice(Compiler, Open, decodeTexts(*Request));
      replaceConsumers(Compiler, std::make_unique<ForkedOutputParse>(std::move(Reader)));
      return {/*InCopy=*/true, {}};
    }
    const std::optional<Twin::Message> Decided = Reader->receive();
    if (!Decided)
      break;
    Analyst->send(*Decided);
  }
  return {};
}

} // namespace astream
