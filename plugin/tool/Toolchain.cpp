#include "tool/Toolchain.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileUtilities.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Program.h"

using namespace llvm;

namespace astream {
namespace {

/// What the compiler says of itself as it preprocesses an empty file.
std::string verboseOutput(StringRef Compiler, const Words &Flags) {
  const ErrorOr<std::string> Env = sys::findProgramByName("env");
  SmallString<128> Log;
  if (!Env || sys::fs::createTemporaryFile("astream", "log", Log))
    return "";
  const FileRemover Remover(Log);
  std::vector<StringRef> Line{"env", "LC_ALL=C", Compiler}; // GCC translates what it says
  append_range(Line, Flags);
  Line.insert(Line.end(), {"-v", "-E", "-xc++", "-"});
  if (sys::ExecuteAndWait(*Env, Line, std::nullopt, {StringRef(), StringRef(), Log.str()}) != 0)
    return "";
  const auto Buffer = MemoryBuffer::getFile(Log);
  return Buffer ? (*Buffer)->getBuffer().str() : "";
}

} // namespace

Words imitateCompiler(StringRef Compiler, const Words &Flags, StringRef BuiltIns) {
  const std::string Said = verboseOutput(Compiler, Flags);
  const StringRef Target = StringRef(Said).split("\nTarget: ").second.split('\n').first.trim();
  const StringRef Folders = StringRef(Said)
                                .split("#include <...> search starts here:\n")
                                .second.split("\nEnd of search list.")
                                .first;
  if (Target.empty() || Folders.empty())
    return {};

  Words Result{"--target=" + Target.str(), "-nostdinc"};
  bool Replaced = false;
  for (StringRef Folder : split(Folders, '\n')) {
    Folder = Folder.trim();
    const bool Framework = Folder.consume_back(" (framework directory)");
    const bool Own = !Replaced && sys::fs::exists(Folder + "/stddef.h") &&
                     sys::fs::exists(Folder + "/stdarg.h") && !sys::fs::exists(Folder + "/stdio.h");
    Replaced |= Own;
    if (Own) // it stays behind ours, for what only it has, such as omp.h
      Result.insert(Result.end(), {"-isystem", BuiltIns.str(), "-idirafter", Folder.str()});
    else if (!Folder.ends_with("/include-fixed"))
      Result.insert(Result.end(), {Framework ? "-iframework" : "-isystem", Folder.str()});
  }
  if (!Replaced)
    Result.insert(Result.end(), {"-isystem", BuiltIns.str()});
  return Result;
}

} // namespace astream
