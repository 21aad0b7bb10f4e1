// astream-rewrite: the lowering as a standalone tool.
#include "frontend/Lowering.h"
#include "tool/SingleFile.h"

#include "clang/Frontend/TextDiagnosticPrinter.h"
#include "clang/Tooling/CompilationDatabase.h"
#include "clang/Tooling/Tooling.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/InitLLVM.h"
#include "llvm/Support/WithColor.h"

using namespace clang;
using namespace astream;
namespace cl = llvm::cl;

namespace {

cl::OptionCategory Category("astream-rewrite options");
cl::opt<std::string> Input(cl::Positional, cl::Required, cl::desc("<file>"), cl::cat(Category));
cl::opt<std::string> Output("o", cl::desc("Write to this file, not to standard output"),
                            cl::value_desc("file"), cl::init("-"), cl::cat(Category));
cl::opt<bool> RuntimeAsync("runtime-async", cl::desc("Leave awaits to C++20 coroutines"),
                           cl::cat(Category));
cl::opt<bool> NoLines("no-line-directives",
                      cl::desc("Leave out #line, for reading; __LINE__ and __FILE__ then change"),
                      cl::cat(Category));

class LoweringTool : public tooling::ToolAction {
public:
  explicit LoweringTool(Options Settings) : Settings(Settings) {}

  bool runInvocation(std::shared_ptr<CompilerInvocation> Invocation, FileManager *Files,
                     std::shared_ptr<PCHContainerOperations>, DiagnosticConsumer *) override {
    TextDiagnosticPrinter Printer(llvm::errs(), &Invocation->getDiagnosticOpts());
    Unit = lowerTranslationUnit(*Invocation, &Files->getVirtualFileSystem(), Printer, Settings);
    return !Unit.Failed;
  }

  const Options Settings;
  LoweredUnit Unit;
};

int fail(const llvm::Twine &Message) {
  llvm::WithColor::error(llvm::errs(), "astream-rewrite") << Message << "\n";
  return 1;
}

} // namespace

int main(int Count, const char **Arguments) {
  const llvm::InitLLVM Init(Count, Arguments);
  const char **Dashes = std::find(Arguments, Arguments + Count, StringRef("--"));
  cl::HideUnrelatedOptions(Category);
  cl::ParseCommandLineOptions(
      Dashes - Arguments, Arguments,
      "Lowers marked functions to plain C++17. Compiler flags follow --.\n");

  std::vector<std::string> Command{"clang++", "-resource-dir=" ASTREAM_CLANG_RESOURCE_DIR,
                                   "-Wno-unused-command-line-argument"};
  Command.insert(Command.end(), std::min(Dashes + 1, Arguments + Count), Arguments + Count);
  Command.insert(Command.end(), {"-fsyntax-only", "-xc++", Input});
  Command = tooling::getClangStripDependencyFileAdjuster()(Command, Input);

  LoweringTool Tool({RuntimeAsync, !NoLines});
  const auto Files = llvm::makeIntrusiveRefCnt<FileManager>(FileSystemOptions());
  if (!tooling::ToolInvocation(Command, &Tool, Files.get(),
                               std::make_shared<PCHContainerOperations>())
           .run())
    return 1;
  for (const SourceFile &File : Tool.Unit.Files)
    if (llvm::sys::fs::equivalent(File.Path, Output))
      return fail("refusing to overwrite the input '" + File.Path + "'");
  if (llvm::Error Failure = llvm::writeToOutput(Output, [&](raw_ostream &OS) {
        OS << joinIntoOneFile(Tool.Unit, Tool.Settings);
        return llvm::Error::success();
      }))
    return fail(llvm::toString(std::move(Failure)));
  return 0;
}
