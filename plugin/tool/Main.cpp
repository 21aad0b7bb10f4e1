// astream-rewrite: the lowering as a standalone tool.
#include "tool/Database.h"
#include "tool/Explain.h"
#include "tool/Launcher.h"
#include "tool/Output.h"
#include "tool/SingleFile.h"
#include "tool/Tree.h"

#include "clang/Basic/Version.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/InitLLVM.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/PrettyStackTrace.h"

using namespace astream;
namespace cl = llvm::cl;
namespace fs = llvm::sys::fs;

namespace {

constexpr llvm::StringLiteral Help = R"(Lowers astream's marked functions to plain C++17.

Usage:
  astream-rewrite FILE [-o OUTPUT] [-- FLAGS]
  astream-rewrite FILE --explain[=dot] [-o OUTPUT] [-- FLAGS]
  astream-rewrite -p BUILD --source-root DIR --out-dir DIR [FILES] [-- FLAGS]
  astream-rewrite --compile -- COMPILER FLAGS -c FILE -o OBJECT

One file:
  -o OUTPUT             Write to OUTPUT, not to standard output
  -p BUILD              Take the flags from BUILD/compile_commands.json
  --explain             Print each machine's states, hoisted locals and size
  --explain=dot         Print each machine's state diagram, for Graphviz

A tree:
  -p BUILD              Take the commands from BUILD/compile_commands.json
  --source-root DIR     The tree to read, which is never changed
  --out-dir DIR         Where to mirror it; with FILES, only them and their headers
  -j N                  Lower N files at once (default: one for each core)
  --check               Write nothing; list the outputs that are not current
  --relative-paths      Name files from the source root in #line, for output that
                        is checked in; __FILE__ then changes

As a compiler launcher:
  --compile             Lower the command's source, then run the command on that
  --launcher=WORD       Put WORD, such as ccache, before the command; may be repeated
  --then                Among the words after --, ends a launcher and starts the command

Always:
  --runtime-async       Leave awaits to C++20 coroutines
  --no-line-directives  Leave out #line, for reading; __LINE__ and __FILE__ then change
  -h, --help            Print this text
  --version             Print the version

FLAGS are the compiler's. Those that only GCC knows are dropped.
The exit status is 0 on success, and 1 after an error or a failed --check.
)";

cl::list<std::string> Inputs(cl::Positional), Launcher("launcher");
cl::opt<std::string> Output("o", cl::init("-")), Build("p"), SourceRoot("source-root"),
    OutputFolder("out-dir"), Explain("explain", cl::ValueOptional);
cl::opt<unsigned> Jobs("j", cl::Prefix);
cl::opt<bool> Check("check"), RelativePaths("relative-paths"), Compile("compile"),
    RuntimeAsync("runtime-async"), NoLines("no-line-directives");

/// Refuses the options that `Mode` has no use for, rather than ignore them.
bool without(std::initializer_list<const cl::Option *> Others, llvm::StringRef Mode) {
  for (const cl::Option *Other : Others)
    if (Other->getNumOccurrences() > 0)
      return fail((Other->ArgStr.size() == 1 ? "-" : "--") + Other->ArgStr + " cannot be used " +
                  Mode);
  return true;
}

/// The runtime that was built or installed with this program, if it is there.
std::string runtimeHeaders(llvm::StringRef Self) {
  const std::string Folder = resolvePath("../include", llvm::sys::path::parent_path(Self));
  return Folder != "/usr/include" && fs::exists(Folder + "/astream/astream.hpp") ? Folder : "";
}

std::optional<Job> jobFor(const std::string &Input, const Words &Flags) {
  if (Build.empty())
    return Job{Command::fromFlags(Flags), Input, resolvePath(Input)};
  const std::optional<Database> Commands = Database::load(Build, Flags);
  if (!Commands)
    return std::nullopt;
  const std::string Real = resolvePath(Input);
  const auto Own = llvm::find_if(Commands->Jobs, [&](const Job &J) { return J.RealPath == Real; });
  return Own == Commands->Jobs.end() ? Commands->guess(Real) : *Own;
}

bool runOnFile(Analyzer &Lowering, const Words &Flags) {
  if (!without({&Check, &RelativePaths, &Jobs}, "without --source-root and --out-dir"))
    return false;
  if (Inputs.size() != 1)
    return fail(Inputs.empty() ? "no input file; see --help"
                               : "several files need -p, --source-root and --out-dir");
  if (!llvm::is_contained({"", "text", "dot"}, Explain.getValue()))
    return fail("--explain takes 'text' or 'dot', not '" + Explain + "'");
  if (Inputs[0] != "-" && (!fs::exists(Inputs[0]) || fs::is_directory(Inputs[0])))
    return fail("'" + Inputs[0] + (fs::exists(Inputs[0]) ? "' is a folder" : "': no such file"));
  const std::optional<Job> Work = jobFor(Inputs[0], Flags);
  if (!Work)
    return false;

  const Analysis Result = Lowering.run(Work->Compile, Work->Input);
  llvm::errs() << Result.Diagnostics;
  if (Result.Unit.Failed)
    return false;
  for (const SourceFile &File : Result.Unit.Files)
    if (fs::equivalent(resolvePath(File.Path, Work->Compile.Directory), Output))
      return fail("refusing to overwrite the input '" + File.Path + "'");
  if (Explain.getNumOccurrences() == 0)
    return writeOutput(Output, joinIntoOneFile(Result.Unit, Lowering.Settings));
  return writeOutput(Output, Explain == "dot" ? drawMachines(Result) : describeMachines(Result));
}

bool runOnTree(Analyzer &Lowering, const Words &Flags) {
  if (!without({&Output, &Explain}, "on a tree"))
    return false;
  if (Build.empty() || SourceRoot.empty() || OutputFolder.empty())
    return fail("a tree needs all of -p, --source-root and --out-dir");
  return rewriteTree(Lowering,
                     {Build, SourceRoot, OutputFolder, Words(Inputs.begin(), Inputs.end()), Flags,
                      Jobs, Check, RelativePaths});
}

int runAsLauncher(Analyzer &Lowering, const Words &Line, const std::string &Self) {
  if (!without(
          {&Output, &Explain, &Build, &SourceRoot, &OutputFolder, &Check, &RelativePaths, &Jobs},
          "with --compile"))
    return 1;
  if (!Inputs.empty())
    return !fail("with --compile, the whole command follows --");
  Words Before(Launcher.begin(), Launcher.end());
  const auto Then = llvm::find(Line, "--then");
  // A generator expression of CMake's may leave an empty word.
  if (Then != Line.end())
    std::copy_if(Line.begin(), Then, std::back_inserter(Before),
                 [](const std::string &Word) { return !Word.empty(); });
  const Words Rest(Then == Line.end() ? Line.begin() : Then + 1, Line.end());
  return compileLowered(Lowering, Command::fromLine(Rest), Before, Self);
}

} // namespace

int main(int Count, const char **Arguments) {
  const llvm::InitLLVM Init(Count, Arguments);
  llvm::setBugReportMsg("astream-rewrite has crashed. Please report this with the input.\n");
  const char **End = Arguments + Count;
  const char **Dashes = std::find(Arguments, End, llvm::StringRef("--"));
  if (std::any_of(Arguments, Dashes, [](llvm::StringRef Word) {
        return Word == "-h" || Word == "-help" || Word == "--help";
      }))
    return !writeOutput("-", Help);
  cl::SetVersionPrinter([](llvm::raw_ostream &OS) {
    OS << "astream-rewrite " ASTREAM_VERSION " (Clang " CLANG_VERSION_STRING ")\n";
  });
  cl::ParseCommandLineOptions(Dashes - Arguments, Arguments);

  const Words Rest(Dashes == End ? End : Dashes + 1, End);
  const std::string Self = fs::getMainExecutable(Arguments[0], &Count);
  Options Settings;
  Settings.RuntimeAsync = RuntimeAsync;
  // Sizes are matched to functions by their lines.
  Settings.LineDirectives = !NoLines || Explain.getNumOccurrences() > 0;
  Settings.Transitions = Explain == "dot";
  Analyzer Lowering(Settings, Compile ? "" : runtimeHeaders(Self));
  if (Compile)
    return runAsLauncher(Lowering, Rest, Self);
  if (!without({std::addressof(Launcher)}, "without --compile"))
    return 1;
  const bool IsTree = SourceRoot.getNumOccurrences() + OutputFolder.getNumOccurrences() > 0;
  return !(IsTree ? runOnTree(Lowering, Rest) : runOnFile(Lowering, Rest));
}
