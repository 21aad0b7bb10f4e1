#include "tool/Analyzer.h"

#include "frontend/Lowering.h"
#include "frontend/MarkSearch.h"
#include "support/Compat.h"
#include "tool/Agreement.h"
#include "tool/BodyWarnings.h"
#include "tool/Dependencies.h"
#include "tool/Output.h"
#include "tool/Process.h"
#include "tool/RealMacros.h"

#include "clang/Frontend/TextDiagnosticPrinter.h"
#include "clang/Tooling/Tooling.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Regex.h"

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
      StartsWith({"-M", "-fplugin", "-fdeps-", "-ftime-", "-save-temps", "--save-temps",
                  "--serialize-diagnostics", "-include-pch", "-dump", "-aux-info", "-wrapper",
                  "--driver-mode", "-print-", "--help", "--version"}) ||
      (F.Name == "-Xclang" && F.Value == "-emit-pch"))
    return Role::Dropped;
  return StartsWith({"-D", "-U", "-I", "-F", "-i", "-std=", "--std", "-X", "-cxx-isystem",
                     "-resource-dir"}) &&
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

bool hasChanges(const LoweredUnit &Unit) {
  return llvm::any_of(Unit.Files, [](const SourceFile &File) { return File.changed(); });
}

bool isForeign(const Command &Compile, const Toolchain &Compiler) {
  return !Compile.Compiler.empty() && !Compiler.ClangVersion &&
         !llvm::sys::path::filename(Compile.Compiler.back()).contains("clang");
}

/// Has the real compiler preprocess the original, and fails the unit if it reads a body otherwise.
void compareWithCompiler(Analysis &Result, AnalyzedText &Text, const Command &Compile,
                         const std::string &Input, Analyzer::Purpose For) {
  const bool ForCompile = For == Analyzer::Purpose::Compile;
  Words Line = preprocessingLine(Compile, Input);
  if (ForCompile)
    llvm::append_range(Line, dependencyFlags(Compile, !isForeign(Compile, *Result.Compiler)));
  const ProgramResult Run = runProgram(std::move(Line), Capture::Both, Compile.Directory);
  if (Run.Status != 0) {
    // A database may name a compiler that this machine lacks.
    Result.Unit.Failed = ForCompile;
    Result.Diagnostics += ForCompile ? Run.Errors : "";
    return;
  }

  std::map<std::string, const SourceFile *> ByPath, Read;
  for (const SourceFile &File : Result.Unit.Files)
    if (File.changed() || textHoldsMark(File.Original))
      ByPath[resolvePath(File.Path, Compile.Directory)] = &File;
  Result.Real = readPreprocessed(Run.Output, Input, [&](const std::string &Name) {
    const auto Found = ByPath.find(resolvePath(Name, Compile.Directory));
    return Found == ByPath.end() ? "" : Read.insert(*Found).first->first;
  });
  for (const auto &[Path, File] : Read) {
    const std::string Errors = disagreements(*File, Text[File->RealPath], Result.Real->Tokens[Path],
                                             llvm::sys::path::filename(Compile.Compiler.back()));
    Result.Diagnostics += Errors;
    Result.Unit.Failed |= !Errors.empty();
  }
}

/// What to do about a failure that is not in the code.
std::string adviceOn(const Analysis &Failed) {
  static const llvm::Regex Import("^[ \t]*(export[ \t]+)?import[ \t]*[[:alpha:]_<\":][^;]*;",
                                  llvm::Regex::Newline);
  if (!llvm::sys::fs::exists(ResourceFolder + "/include/stddef.h"))
    return ("astream-rewrite: note: Clang's built-in headers are missing from " + ResourceFolder +
            "; install them, or pass -resource-dir\n")
        .str();
  if (!Failed.Unit.Files.empty() && Import.match(Failed.Unit.Files.front().Original))
    return "astream-rewrite: note: this source imports a module, and the rewriter can read only "
           "those that Clang " CLANG_VERSION_MAJOR_STRING " has built; move the marked functions "
           "to a source without imports, or build with that Clang and the plugin\n";
  return "";
}

} // namespace

bool textHoldsMark(StringRef Text) { return holdsMark(Text, newestLanguage()); }

bool Analysis::failedWithoutMarks() const {
  return Unit.Failed && !Unit.Files.empty() &&
         llvm::none_of(Unit.Files, [](const SourceFile &F) { return textHoldsMark(F.Original); });
}

const Toolchain &Analyzer::toolchainOf(const Command &Compile) {
  std::string Compiler = Compile.Compiler.empty() ? "" : Compile.Compiler.back();
  if (StringRef(Compiler).contains('/') && Compiler.front() != '/')
    Compiler = resolvePath(".", Compile.Directory) + "/" + Compiler;
  std::vector<Words> Tuning;
  Words All, Choosing;
  for (const Flag &F : Compile.Flags) {
    const bool Standard =
        StringRef(F.Name).ltrim('-').starts_with("std") && roleOf(F) != Role::Tuning;
    if (roleOf(F) != Role::Tuning && !Standard && F.Name != "-isysroot")
      continue;
    Tuning.push_back(F.Spelling);
    llvm::append_range(All, F.Spelling);
    if (Standard || choosesHeaders(F.Spelling.front()))
      llvm::append_range(Choosing, F.Spelling);
  }
  const auto [Known, New] = Toolchains.try_emplace({Compiler, Tuning});
  Toolchain &Result = Known->second;
  if (!New)
    return Result;

  // A flag may name a file by a path that is relative to another folder.
  for (const Words *Flags : {&All, &Choosing})
    if (!Compiler.empty() && Result.Flags.empty())
      Result = askCompiler(Compiler, *Flags, (ResourceFolder + "/include").str());
  if (isForeign(Compile, Result)) // its warnings are not Clang's
    llvm::erase_if(Tuning, [](const Words &F) { return StringRef(F[0]).starts_with("-Werror"); });
  addAccepted(Result.Flags, Tuning);
  return Result;
}

Words Analyzer::clangLine(const Command &Compile, const std::string &Input) {
  Words Line;
  const Toolchain &Compiler = toolchainOf(Compile);
  const bool Foreign = isForeign(Compile, Compiler);
  for (const Flag &F : Compile.Flags) {
    if (F.Name == "-include") // or the driver would take GCC's precompiled header for its own
      Line.insert(Line.end(), {"-Xclang", F.Name, "-Xclang", F.Value});
    else if (roleOf(F) == Role::Essential)
      llvm::append_range(Line, F.Spelling);
    else if (StringRef Name = F.Name; Foreign && Name.consume_front("-Werror="))
      Line.push_back("-W" + Name.str());
  }
  llvm::append_range(Line, Compiler.Flags);
  if (!RuntimeHeaders.empty())
    Line.insert(Line.end(), {"-idirafter", RuntimeHeaders});
  Line.insert(Line.end(), {"-xc++", Input});
  return Line;
}

Analysis Analyzer::analyze(const Command &Compile, const std::string &Input, Purpose For,
                           const Words &Macros, AnalyzedText &Text) {
  Analysis Result;
  Result.Unit.Failed = true;
  Result.Compiler = &toolchainOf(Compile);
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
  useRealMacros(*Result.Invocation, Macros);
  Options Own = Settings;
  Own.RuntimeAsync |= Compile.find("-fplugin-arg-astream-runtime-async") != nullptr;
  Own.Portable = For == Purpose::Rewrite || isForeign(Compile, *Result.Compiler);
  if (!Compile.Compiler.empty())
    Own.Observe = [&](Preprocessor &PP) { recordText(PP, ResourceFolder, Text); };
  TextDiagnosticPrinter Printer(OS, printerOptions(*Result.Invocation));
  BodyWarnings ForGcc(Printer, Compile);
  DiagnosticConsumer *Consumer = &Printer;
  if (For == Purpose::Compile && isForeign(Compile, *Result.Compiler))
    Consumer = &ForGcc;
  Result.Unit = lowerTranslationUnit(*Result.Invocation, Result.Files, *Consumer, Own);
  Result.WarningsAreErrors = ForGcc.madeErrors();
  return Result;
}

Analysis Analyzer::run(const Command &Compile, const std::string &Input, Purpose For) {
  const Words &Macros = toolchainOf(Compile).Macros;
  AnalyzedText Text;
  Analysis Result = analyze(Compile, Input, For, Macros, Text);
  // Code that is meant for the real compiler alone may be beyond Clang.
  if (Result.Unit.Failed && !Macros.empty() && Input != "-") {
    Text.clear();
    Analysis Second = analyze(Compile, Input, For, {}, Text);
    if (!Second.Unit.Failed)
      Result = std::move(Second);
  }
  if (Result.Unit.Failed) {
    Result.Diagnostics += adviceOn(Result);
    return Result;
  }

  const bool Unread = Input == "-" || StringRef(Input).ends_with(".ii") || Compile.Compiler.empty();
  const bool Marked = hasChanges(Result.Unit) || llvm::any_of(Result.Unit.Files, [](auto &File) {
                        return !File.System && textHoldsMark(File.Original);
                      });
  if (Marked && !Unread)
    compareWithCompiler(Result, Text, Compile, Input, For);
  return Result;
}

} // namespace astream
