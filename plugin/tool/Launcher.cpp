#include "tool/Launcher.h"

#include "tool/Coverage.h"
#include "tool/Dependencies.h"
#include "tool/Inputs.h"
#include "tool/Output.h"
#include "tool/Process.h"
#include "tool/Redirection.h"
#include "tool/Repeats.h"
#include "tool/SingleFile.h"

#include "llvm/Support/Path.h"

using namespace llvm;

namespace astream {
namespace {

ProgramResult execute(Words Line, const Command &Compile, Capture What) {
  append_range(Line, Compile.line());
  return runProgram(std::move(Line), What);
}

int executeAsItIs(const Words &Launcher, const Command &Compile) {
  const ProgramResult Result = execute(Launcher, Compile, Capture::Nothing);
  errs() << Result.Errors;
  return Result.Status;
}

/// The real compiler decides whether code without marks is wrong, but the analysis says why.
int executeOrExplain(const Words &Launcher, const Command &Compile, const Analysis &Failed) {
  const ProgramResult Result = execute(Launcher, Compile, Capture::Errors);
  errs() << (Result.Status == 0 ? Result.Errors : Failed.Diagnostics);
  return Result.Status;
}

bool isFile(const std::string &Output) {
  return Output != "-" && (!sys::fs::exists(Output) || sys::fs::is_regular_file(Output));
}

/// A name that is the same in every run lets a compiler cache recognize the command.
std::string shadowFolder(const std::string &Output) {
  // Prefix maps are split at "=", and search paths at ":".
  if (isFile(Output) && resolvePath(Output).find_first_of("=:") == std::string::npos)
    return sys::path::remove_leading_dotslash(Output).str() + ".shadow";
  SmallString<128> Folder;
  std::ignore = sys::fs::createUniqueDirectory("astream", Folder);
  return std::string(Folder);
}

/// Whether the compile has read no header in place of one that it would have read.
bool readTheSame(const Words &Read, const Shadow &Files, const Preprocessed &Real) {
  std::set<std::string> Found, Expected;
  for (const std::string &Path : Read)
    Found.insert(resolvePath(Files.withRealNames(Path)));
  for (const std::string &Path : Real.Files)
    Expected.insert(resolvePath(Path));
  // A precompiled header shortens the list, and __has_include may lengthen it.
  for (const std::string &Missing : Expected)
    if (!Found.count(Missing))
      for (const std::string &Extra : Found)
        if (sys::path::filename(Extra) == sys::path::filename(Missing) && !Expected.count(Extra))
          return fail("the lowered source would include '" + Extra + "' in place of '" + Missing +
                      "'");
  return true;
}

int compileInShadow(Command Compile, const Words &Launcher, const Analysis &Result,
                    const Preprocessed &Real, const Options &Settings) {
  const std::string Output = Compile.find("-o")->Value;
  Shadow Files(shadowFolder(Output), /*NamesAreTidied=*/mapsCoverage(Compile));
  if (!redirect(Compile, Files, Result, Real, Settings))
    return 1;
  const std::string List = Files.Root + "/read.d";
  erase_if(Compile.Flags, [](const Flag &F) {
    return F.isAboutDependencies() && !StringRef(F.Name).starts_with("-fdeps-");
  });
  Compile.Flags.insert(Compile.Flags.end(), {Flag::plain("-MD"), Flag::option("-MF", List)});
  if (errs().has_colors())
    Compile.Flags.insert(Compile.Flags.begin(), Flag::plain("-fdiagnostics-color=always"));

  const ProgramResult Compiled = execute(Launcher, Compile, Capture::Errors);
  const std::string Messages = Files.withRealNames(Compiled.Errors);
  errs() << (Result.Compiler->ClangVersion > 0 ? Messages : withoutRepeats(Messages, Result.Unit));
  if (Compiled.Status != 0 || readTheSame(readDependencies(List), Files, Real))
    return Compiled.Status;
  if (isFile(Output))
    std::ignore = sys::fs::remove(Output);
  return 1;
}

int compileOne(Analyzer &Lowering, Command Compile, const Words &Launcher,
               const std::string &Self) {
  const std::string Input = Compile.find("")->Value, Output = Compile.find("-o")->Value;
  const Analysis Result = Lowering.run(Compile, Input, Analyzer::Purpose::Compile);
  const LoweredUnit &Unit = Result.Unit;
  if (Result.failedWithoutMarks() && !Result.Real)
    return Unit.Explained ? executeOrExplain(Launcher, Compile, Result)
                          : executeAsItIs(Launcher, Compile);
  errs() << Result.Diagnostics;
  if (Unit.Failed || Result.WarningsAreErrors)
    return 1;
  if (none_of(Unit.Files, [](const SourceFile &File) { return File.changed(); }))
    return executeAsItIs(Launcher, Compile);

  const std::string Joined = Output + ".lowered.cpp";
  if ((isFile(Output) || !Result.Real) &&
      !writeAtomically(Joined, joinIntoOneFile(Unit, Lowering.Settings)))
    return 1;
  if (!Result.Real) { // standard input, or a preprocessed file
    for (Flag &F : Compile.Flags)
      if (F.isInput())
        F.setValue(Joined);
    return executeAsItIs(Launcher, Compile);
  }
  if (const int Status =
          compileInShadow(Compile, Launcher, Result, *Result.Real, Lowering.Settings))
    return Status;
  if (mapsCoverage(Compile) && isFile(Output) && !moveCoverage(Output, Unit, Lowering.Settings))
    return 1;
  // Ninja knows a tool that it builds only by its relative path.
  return !addDependency(Compile, pathWithin(resolvePath("."), Self).value_or(Self));
}

} // namespace

int compileLowered(Analyzer &Lowering, const Command &Compile, const Words &Launcher,
                   const std::string &Self) {
  if (Compile.Compiler.empty())
    return !fail("--compile needs a command after --");
  const CommandsBySource Split = splitBySource(Compile);
  const bool OnlyLists = (Compile.find("-M") || Compile.find("-MM")) && !Compile.find("-c");
  if (OnlyLists || Split.Commands.empty())
    return executeAsItIs(Launcher, Compile);

  int Status = 0;
  for (const Command &Part : Split.Commands)
    if (Status == 0 || !Split.Links)
      if (const int Own = compileOne(Lowering, Part, Launcher, Self))
        Status = Own;
  for (const std::string &Object : Split.Temporaries)
    for (const char *Suffix : {"", ".lowered.cpp"})
      std::ignore = sys::fs::remove(Object + Suffix);
  return Status;
}

} // namespace astream
