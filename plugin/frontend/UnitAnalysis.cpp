#include "frontend/UnitAnalysis.h"

#include "analysis/Types.h"
#include "frontend/Pipeline.h"
#include "frontend/Portability.h"
#include "support/LinePrinter.h"

#include "llvm/Support/thread.h"

#include <set>

using namespace clang;

namespace astream {

void runOnLargeStack(llvm::function_ref<void()> Work) {
  constexpr unsigned StackSize = 512U << 20; // only the pages that are used are ever touched
  llvm::thread(std::optional(StackSize), Work).join();
}

UnitAnalysis::UnitAnalysis(CompilerInstance &Compiler, DiagnosticFilter &Filter,
                           const Options &Settings, ParsedPart Behind)
    : Compiler(Compiler), SM(Compiler.getSourceManager()), Filter(Filter), Settings(Settings),
      FirstUnparsed(Behind.Tokens.size()) {
  auto Owned = std::make_unique<FileRecorder>(Compiler.getSourceManager(), Result.Files);
  Recorder = Owned.get();
  Recorder->Skipped = std::move(Behind.Skipped);
  Lexed.Tokens = std::move(Behind.Tokens);
  Preprocessor &PP = Compiler.getPreprocessor();
  PP.addPPCallbacks(std::move(Owned));
  PP.addPPCallbacks(recordEffects(PP, Lexed.Tokens, Lexed.Effects));
  // Clang 19 may never finish correcting a typo beside a variable that an earlier error spoiled.
  Filter.OnError = [&Compiler] { Compiler.getLangOpts().SpellChecking = false; };
  Filter.CurrentFunction = [&Compiler]() -> const FunctionDecl * {
    return Compiler.hasSema() ? dyn_cast_or_null<FunctionDecl>(Compiler.getSema().CurContext)
                              : nullptr;
  };
}

void UnitAnalysis::lex(const Token &First) {
  Preprocessor &PP = Compiler.getPreprocessor();
  lexEverything(PP, First, Lexed);
  Tokens.emplace(PP, std::move(Lexed.Tokens));
  Marked.emplace(*Tokens);
  // The standard headers come first, and are seldom asked about.
  const unsigned FirstMark = Marked->all().empty() ? Tokens->size() : Marked->all().begin()->first;
  Tokens->indexFrom(FirstMark - std::min(FirstMark, 4096U));
}

bool UnitAnalysis::startParse() {
  if (Settings.RuntimeAsync && !Compiler.getLangOpts().CPlusPlus20) {
    source().report(SourceLocation(), Diag::RuntimeAsyncNeedsCxx20);
    return false;
  }
  if (Compiler.getDiagnostics().hasFatalErrorOccurred())
    return false;
  for (const auto &[Name, M] : Marked->all())
    MarkedFiles.insert(fileName(Tokens->location(Name)));
  MarksTemplate = mayMarkTemplate(*Tokens, *Marked);
  respell(*Tokens, FirstUnparsed, Lexed.Annotations, *Marked);
  return true;
}

void UnitAnalysis::lower(OutputParser ParseOutput) {
  const Source Src = source();
  std::vector<Decl *> Own;
  for (Decl *D : Src.AST.getTranslationUnitDecl()->decls())
    if (!isLibrary(*D))
      Own.push_back(D);
  Src.AST.setTraversalScope(Own);

  Functions = findMarkedFunctions(Src, Settings.RuntimeAsync);
  auto Lower = [&](ArrayRef<MarkedFunction> All) { lower(All, ParseOutput); };
  Settings.Portable ? lowerPortably(Src, Functions, Filter, Lower) : Lower(Functions);
}

void UnitAnalysis::lower(ArrayRef<MarkedFunction> All, OutputParser ParseOutput) {
  auto ForgetOutput = [&] {
    for (SourceFile &File : Result.Files)
      File.Replacements.clear();
  };
  ForgetOutput();
  Edits Changes(*Tokens, Recorder->Skipped, Lexed.Effects);
  std::optional<Decisions> Decided;
  auto Decide = [&]() -> const Decisions & {
    if (!Decided) {
      printFiles(Changes, /*LineDirectives=*/true);
      Decided = ParseOutput(Result.Files);
      ForgetOutput();
    }
    return *Decided;
  };
  Result.Machines = lowerFunctions(source(), All, Settings, Filter, Changes, Decide);
  if (!Filter.hasErrors())
    printFiles(Changes, Settings.LineDirectives);
}

LoweredUnit UnitAnalysis::finish(DiagnosticConsumer &Diagnostics) {
  Filter.translate(source(), Functions);
  Result.Explained = Filter.isExplained();
  if (Settings.OnlyMistakes && !Result.Explained)
    return std::move(Result);
  Diagnostics.BeginSourceFile(Compiler.getLangOpts(), &Compiler.getPreprocessor());
  Result.Failed = Filter.flush(Compiler.getDiagnostics(), Diagnostics);
  Diagnostics.EndSourceFile();
  return std::move(Result);
}

bool UnitAnalysis::shouldSkipFunctionBody(Decl *D) {
  // The stand-in promises hold the checks that are reported at the user's line.
  const auto *Namespace =
      dyn_cast<NamespaceDecl>(D->getDeclContext()->getEnclosingNamespaceContext());
  return isLibrary(*D) && !(MarksTemplate && D->isTemplated()) &&
         !(Namespace && Namespace->getName() == "unlowered");
}

bool UnitAnalysis::isLibrary(const Decl &D) const {
  const auto *Namespace = dyn_cast<NamespaceDecl>(&D);
  const SourceLocation Where = D.getLocation();
  return Where.isInvalid() ||
         ((SM.isInSystemHeader(SM.getExpansionLoc(Where)) || isInNamespace(D, "astream") ||
           (Namespace && Namespace->getName() == "astream")) &&
          !MarkedFiles.contains(fileName(Where)));
}

StringRef UnitAnalysis::fileName(SourceLocation Where) const {
  const PresumedLoc Presumed = SM.getPresumedLoc(Where);
  return Presumed.isValid() ? Presumed.getFilename() : "";
}

/// Under -Wunused-macros, directives that use each of the main file's macros that the original
/// does.
static std::string macroUses(const Preprocessor &PP) {
  std::set<StringRef> Names;
  for (const auto &Macro : PP.macros(/*IncludeExternalMacros=*/false))
    for (const clang::MacroDirective *D = PP.getLocalMacroDirectiveHistory(Macro.first); D;
         D = D->getPrevious())
      if (const MacroInfo *Info = D->getMacroInfo();
          Info && Info->isWarnIfUnused() && Info->isUsed())
        Names.insert(Macro.first->getName());
  std::string Uses;
  for (const StringRef Name : Names)
    Uses += ("#ifdef " + Name + "\n#endif\n").str();
  return Uses;
}

void UnitAnalysis::printFiles(Edits &Changes, bool LineDirectives) {
  llvm::MapVector<FileID, std::vector<Replacement>> ByInclusion;
  const std::string Uses = macroUses(Compiler.getPreprocessor());
  for (const Edits::Region &R : Changes.regions()) {
    const bool MaySpellOut = R.File == SM.getMainFileID() && StringRef(R.With).contains('\n');
    auto [With, Origins] = printRegion(R, Changes.directivesOf(R.File), SM, LineDirectives,
                                       MaySpellOut ? StringRef(Uses) : "");
    ByInclusion[R.File].push_back({R.Begin, R.End, std::move(With), std::move(Origins)});
  }
  for (auto &[Inclusion, Replacements] : ByInclusion) {
    SourceFile *File = Recorder->fileOf(Inclusion);
    if (!File)
      continue;
    if (File->changed() && File->lowered() != applyReplacements(File->Original, Replacements))
      source().report(SM.getIncludeLoc(Inclusion), Diag::LoweredTwice) << File->Path;
    File->Replacements = std::move(Replacements);
  }
}

} // namespace astream
