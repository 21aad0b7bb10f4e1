#include "tool/Launcher.h"

#include "tool/Output.h"
#include "tool/SingleFile.h"

#include "clang/Basic/MakeSupport.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Program.h"

using namespace llvm;

namespace astream {
namespace {

int execute(Words Line, const Command &Compile) {
  append_range(Line, Compile.line());
  const ErrorOr<std::string> Program = sys::findProgramByName(Line.front());
  std::string Problem = Program.getError().message();
  const int Status =
      Program ? sys::ExecuteAndWait(*Program, std::vector<StringRef>(Line.begin(), Line.end()),
                                    std::nullopt, {}, 0, 0, &Problem)
              : -1;
  if (Status >= 0)
    return Status;
  fail("running '" + Line.front() + "': " + Problem);
  return 1;
}

/// The file that a flag makes the compiler read as source, if any.
std::optional<unsigned> fileReadBy(const Flag &F, const LoweredUnit &Unit) {
  if (F.isInput())
    return 0;
  if (F.Name != "-include")
    return std::nullopt;
  const std::string Real = resolvePath(F.Value);
  auto Found = find_if(Unit.Files, [&](const SourceFile &File) { return File.RealPath == Real; });
  if (Found == Unit.Files.end()) // it is on the include path
    Found = find_if(Unit.Files, [&](const SourceFile &File) {
      return StringRef(File.Path).ends_with("/" + F.Value);
    });
  return Found == Unit.Files.end() ? std::nullopt
                                   : std::optional<unsigned>(Found - Unit.Files.begin());
}

/// Writes the lowered text of the input and of each forced include, and names that instead.
bool substitute(Command &Compile, const LoweredUnit &Unit, const Options &Settings,
                const std::string &Output) {
  unsigned Forced = 0;
  for (Flag &F : Compile.Flags) {
    const std::optional<unsigned> File = fileReadBy(F, Unit);
    const std::optional<std::string> Text =
        File ? joinElsewhere(Unit, *File, Settings) : std::nullopt;
    if (!Text)
      continue;
    const std::string Path =
        Output + (F.isInput() ? ".lowered.cpp" : ".lowered" + std::to_string(++Forced) + ".hpp");
    if (!writeAtomically(Path, *Text))
      return false;
    F.Spelling = F.isInput() ? Words{Path} : Words{F.Name, Path};
  }
  if (Forced > 0) // a precompiled header would define the same things again
    erase_if(Compile.Flags, [](const Flag &F) { return F.Name == "-include-pch"; });

  // For an #include that only this compiler sees, and that so has kept its relative name.
  const std::string Folder = sys::path::parent_path(Unit.Files.front().RealPath).str();
  Compile.Flags.push_back({"-idirafter", Folder, {"-idirafter", Folder}});
  return true;
}

bool addDependencies(const Command &Compile, const std::string &Output, const Words &Paths) {
  if (!Compile.find("-MD") && !Compile.find("-MMD"))
    return true;
  SmallString<256> Path(Output);
  sys::path::replace_extension(Path, "d");
  if (const Flag *Named = Compile.find("-MF"))
    Path = Named->Value;
  const auto Buffer = MemoryBuffer::getFile(Path);
  if (!Buffer)
    return fail("cannot read '" + Path + "': " + Buffer.getError().message());

  const auto [Target, Listed] = (*Buffer)->getBuffer().split(": ");
  std::string Rule = Target.str() + ":", EmptyRules;
  for (const std::string &Dependency : Paths) {
    SmallString<256> Quoted;
    clang::quoteMakeTarget(Dependency, Quoted);
    Rule += (" " + Quoted + " \\\n").str();
    if (Compile.find("-MP") && &Dependency != &Paths.front())
      EmptyRules += (Quoted + ":\n").str();
  }
  return writeAtomically(Path, Rule + " " + Listed.str() + EmptyRules);
}

} // namespace

int compileLowered(Analyzer &Lowering, Command Compile, const Words &Launcher,
                   const std::string &Self) {
  if (count_if(Compile.Flags, [](const Flag &F) { return F.isInput(); }) != 1 ||
      !Compile.find("-o"))
    return !fail("--compile needs a command with one source file and -o");
  const std::string Output = Compile.find("-o")->Value;

  const Analysis Result = Lowering.run(Compile, Compile.find("")->Value);
  const LoweredUnit &Unit = Result.Unit;
  if (Result.failedWithoutMarks())
    return execute(Launcher, Compile);
  errs() << Result.Diagnostics;
  if (Unit.Failed)
    return 1;
  const std::vector<bool> Leads = leadingToMarks(Unit);
  if (!is_contained(Leads, true))
    return execute(Launcher, Compile);

  if (!substitute(Compile, Unit, Lowering.Settings, Output))
    return 1;
  if (const int Status = execute(Launcher, Compile))
    return Status;

  Words Dependencies;
  for (const auto &[File, Replaced] : zip(Unit.Files, Leads))
    if (Replaced)
      Dependencies.push_back(File.Path);
  // Ninja knows a tool that it builds only by its relative path.
  Dependencies.push_back(pathWithin(resolvePath("."), Self).value_or(Self).str());
  return !addDependencies(Compile, Output, Dependencies);
}

} // namespace astream
