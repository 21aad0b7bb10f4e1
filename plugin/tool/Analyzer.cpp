#include "tool/Analyzer.h"

#include "frontend/Lowering.h"
#include "frontend/MarkSearch.h"
#include "support/Compat.h"
#include "tool/Output.h"
#include "tool/Toolchain.h"

#include "clang/Frontend/TextDiagnosticPrinter.h"
#include "clang/Tooling/Tooling.h"
#include "llvm/Support/Path.h"

using namespace clang;

namespace astream {
namespace {

constexpr llvm::StringLiteral ResourceFolder = ASTREAM_CLANG_RESOURCE_DIR;

enum class Role {
  Dropped,   // it is about outputs, or about a compiler's own workings
  Essential, // the code cannot be read without it
  Tuning,    // it may define a macro or enable a warning, but Clang need not know it
};

Role roleOf(const Flag &F) {
  auto StartsWith = [&](std::initializer_list<StringRef> Starts) {
    return llvm::any_of(Starts, [&](StringRef S) { return StringRef(F.Name).starts_with(S); });
  };
  if (F.isInput() ||
      llvm::is_contained({"-o", "-x", "-c", "-S", "-E", "-v", "-###", "--", "-l", "-L"}, F.Name) ||
      StartsWith({"-M", "-Wp,-M", "-fplugin", "-fdeps-", "-ftime-", "-save-temps", "--save-temps",
                  "--serialize-diagnostics", "-include-pch", "-dump", "-aux-info", "-wrapper",
                  "--driver-mode", "-print-", "--help", "--version"}) ||
      (F.Name == "-Xclang" && F.Value == "-emit-pch"))
    return Role::Dropped;
  return StartsWith(
             {"-D", "-U", "-I", "-F", "-i", "-std=", "--std=", "-X", "-Wp,", "-resource-dir"}) &&
                 F.Name != "-isysroot"
             ? Role::Essential
             : Role::Tuning;
}

/// Lets Clang's driver turn a command line into an invocation. Null after an error.
std::shared_ptr<CompilerInvocation> invocationFor(Words Line,
                                                  IntrusiveRefCntPtr<llvm::vfs::FileSystem> Files,
                                                  DiagnosticConsumer &Diagnostics) {
  struct Keeper : tooling::ToolAction {
    bool runInvocation(std::shared_ptr<CompilerInvocation> Made, FileManager *,
                       std::shared_ptr<PCHContainerOperations>, DiagnosticConsumer *) override {
      Invocation = std::move(Made);
      return true;
    }
    std::shared_ptr<CompilerInvocation> Invocation;
  } Kept;
  Line.insert(Line.begin(), {ASTREAM_CLANGXX, ("-resource-dir=" + ResourceFolder).str()});
  Line.insert(Line.end(), {"-fsyntax-only", "-Qunused-arguments", "-Wno-unknown-warning-option"});
  const auto Manager = llvm::makeIntrusiveRefCnt<FileManager>(FileSystemOptions(), Files);
  tooling::ToolInvocation Driver(std::move(Line), &Kept, Manager.get(),
                                 std::make_shared<PCHContainerOperations>());
  Driver.setDiagnosticConsumer(&Diagnostics);
  return Driver.run() && Diagnostics.getNumErrors() == 0 ? Kept.Invocation : nullptr;
}

bool clangAccepts(Words Flags) {
  DiagnosticConsumer Counter;
  Flags.insert(Flags.end(), {"-xc++", "-"});
  const auto Files = llvm::vfs::getRealFileSystem();
  const auto Invocation = invocationFor(std::move(Flags), Files, Counter);
  return Invocation && makeCompilerInstance(Invocation, Files, Counter)->createTarget() &&
         Counter.getNumErrors() + Counter.getNumWarnings() == 0;
}

/// Adds as many of the flags as Clang takes without complaint.
void addAccepted(Words &Line, ArrayRef<Words> Flags) {
  Words Longer = Line;
  for (const Words &Spelling : Flags)
    llvm::append_range(Longer, Spelling);
  if (Flags.empty() || clangAccepts(Longer)) {
    Line = std::move(Longer);
  } else if (Flags.size() > 1) {
    addAccepted(Line, Flags.take_front(Flags.size() / 2));
    addAccepted(Line, Flags.drop_front(Flags.size() / 2));
  }
}

bool choosesHeaders(StringRef Word) {
  return llvm::any_of(ArrayRef<StringRef>{"-m", "--sysroot", "-isysroot", "-specs", "--specs",
                                          "-stdlib", "-nostd", "-target", "--target", "--gcc-",
                                          "--config", "-arch", "-B"},
                      [&](StringRef Start) { return Word.starts_with(Start); });
}

} // namespace

bool textHoldsMark(StringRef Text) {
  LangOptions Language;
  std::vector<std::string> Unused;
  LangOptions::setLangDefaults(Language, clang::Language::CXX, llvm::Triple(), Unused,
                               LangStandard::lang_gnucxx20);
  return holdsMark(Text, Language);
}

bool Analysis::failedWithoutMarks() const {
  return Unit.Failed && !Unit.Files.empty() &&
         llvm::none_of(Unit.Files, [](const SourceFile &F) { return textHoldsMark(F.Original); });
}

const Words &Analyzer::translate(const std::string &Compiler, const std::vector<Words> &Tuning) {
  const auto [Known, New] = Translations.try_emplace({Compiler, Tuning});
  Words &Line = Known->second;
  if (New && !Compiler.empty()) {
    Words Choosing;
    for (const Words &Spelling : Tuning)
      if (choosesHeaders(Spelling.front()))
        llvm::append_range(Choosing, Spelling);
    Line = imitateCompiler(Compiler, Choosing, (ResourceFolder + "/include").str());
  }
  if (New)
    addAccepted(Line, Tuning);
  return Line;
}

Words Analyzer::clangLine(const Command &Compile, const std::string &Input) {
  Words Line;
  std::vector<Words> Tuning;
  std::string Compiler = Compile.Compiler.empty() ? "" : Compile.Compiler.back();
  const bool Foreign = !Compiler.empty() && !llvm::sys::path::filename(Compiler).contains("clang");
  for (const Flag &F : Compile.Flags) {
    if (Foreign && StringRef(F.Name).starts_with("-Werror")) // its warnings are not Clang's
      continue;
    if (F.Name == "-include") // or the driver would take GCC's precompiled header for its own
      Line.insert(Line.end(), {"-Xclang", F.Name, "-Xclang", F.Value});
    else if (roleOf(F) == Role::Essential)
      llvm::append_range(Line, F.Spelling);
    else if (roleOf(F) == Role::Tuning)
      Tuning.push_back(F.Spelling);
  }
  if (StringRef(Compiler).contains('/') && Compiler.front() != '/')
    Compiler = resolvePath(".", Compile.Directory) + "/" + Compiler;
  llvm::append_range(Line, translate(Compiler, Tuning));
  if (!RuntimeHeaders.empty())
    Line.insert(Line.end(), {"-idirafter", RuntimeHeaders});
  Line.insert(Line.end(), {"-xc++", Input});
  return Line;
}

Analysis Analyzer::run(const Command &Compile, const std::string &Input) {
  Analysis Result;
  Result.Unit.Failed = true;
  Result.Files = llvm::vfs::createPhysicalFileSystem();
  // A build folder that has gone matters only to relative paths, which then have their own errors.
  if (!Compile.Directory.empty())
    std::ignore = Result.Files->setCurrentWorkingDirectory(Compile.Directory);

  llvm::raw_string_ostream OS(Result.Diagnostics);
  OS.enable_colors(true);
  CompilerInvocation Defaults;
  TextDiagnosticPrinter DriverPrinter(OS, printerOptions(Defaults));
  DriverPrinter.setPrefix("astream-rewrite");
  Result.Invocation = invocationFor(clangLine(Compile, Input), Result.Files, DriverPrinter);
  if (!Result.Invocation)
    return Result;

  Result.Invocation->getFrontendOpts().DisableFree = false;
  Options Own = Settings;
  Own.RuntimeAsync |= Compile.find("-fplugin-arg-astream-runtime-async") != nullptr;
  TextDiagnosticPrinter Printer(OS, printerOptions(*Result.Invocation));
  Result.Unit = lowerTranslationUnit(*Result.Invocation, Result.Files, Printer, Own);
  if (Result.Unit.Failed && !llvm::sys::fs::exists(ResourceFolder + "/include/stddef.h"))
    OS << "astream-rewrite: note: Clang's built-in headers are missing from " << ResourceFolder
       << "; install them, or pass -resource-dir\n";
  return Result;
}

} // namespace astream
