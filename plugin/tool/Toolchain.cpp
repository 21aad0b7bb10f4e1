#include "tool/Toolchain.h"

#include "tool/Process.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"

using namespace llvm;

namespace astream {
namespace {

constexpr llvm::StringLiteral Lacks = "astream_lacks_";

/// What the compiler says of itself as it preprocesses a file that only asks for built-in macros.
ProgramResult interview(StringRef Compiler, const Words &Flags) {
  std::string Questions;
  for (const char *Name :
       {"__has_builtin", "__has_feature", "__has_extension", "__has_warning", "__has_embed",
        "__has_declspec_attribute", "__is_identifier", "__building_module", "__FILE_NAME__"})
    Questions += (Twine("#ifndef ") + Name + "\n#define " + Lacks + Name + "\n#endif\n").str();
  // GCC translates what it says, and would list the folders of CPATH among its own.
  Words Line{
      "sh", "-c",
      R"(unset CPATH DEPENDENCIES_OUTPUT SUNPRO_DEPENDENCIES; printf %s "$0" | LC_ALL=C "$@")",
      Questions, Compiler.str()};
  append_range(Line, Flags);
  Line.insert(Line.end(), {"-w", "-v", "-E", "-dM", "-xc++", "-"});
  return runProgram(std::move(Line), Capture::Both);
}

void readFolders(Toolchain &Result, StringRef Folders, StringRef BuiltIns) {
  Words &Flags = Result.Flags;
  bool Replaced = false;
  for (StringRef Folder : split(Folders, '\n')) {
    Folder = Folder.trim();
    const bool Framework = Folder.consume_back(" (framework directory)");
    const bool Own = !Replaced && sys::fs::exists(Folder + "/stddef.h") &&
                     sys::fs::exists(Folder + "/stdarg.h") && !sys::fs::exists(Folder + "/stdio.h");
    Replaced |= Own;
    if (Own) // it stays behind ours, for what only it has, such as omp.h
      Flags.insert(Flags.end(), {"-isystem", BuiltIns.str(), "-idirafter", Folder.str()});
    else if (!Folder.ends_with("/include-fixed"))
      Flags.insert(Flags.end(), {Framework ? "-iframework" : "-isystem", Folder.str()});
    if (!Framework)
      Result.Folders.push_back(Folder.str());
  }
  if (!Replaced)
    Flags.insert(Flags.end(), {"-isystem", BuiltIns.str()});
}

/// A draft's value of __cplusplus lies between those of two standards.
StringRef standardOf(StringRef Value) {
  return Value > "202302L" ? "2c" : Value > "202002L" ? "2b" : Value > "201703L" ? "20" : "17";
}

} // namespace

Toolchain askCompiler(StringRef Compiler, const Words &Flags, StringRef BuiltIns) {
  const ProgramResult Answer = interview(Compiler, Flags);
  const StringRef Said = Answer.Errors;
  const StringRef Target = Said.split("\nTarget: ").second.split('\n').first.trim();
  const StringRef Folders = Said.split("#include <...> search starts here:\n")
                                .second.split("\nEnd of search list.")
                                .first;
  if (Answer.Status != 0 || Target.empty() || Folders.empty())
    return {};

  Toolchain Result;
  Result.Flags = {"--target=" + Target.str(), "-nostdinc"};
  readFolders(Result, Folders, BuiltIns);
  const bool HasStandard = any_of(
      Flags, [](StringRef Word) { return Word.starts_with("-std=") || Word.starts_with("--std"); });
  for (StringRef Line : split(Answer.Output, '\n')) {
    if (!Line.consume_front("#define ") || Line.starts_with("__has_"))
      continue;
    Result.Macros.push_back(Line.consume_front(Lacks) ? "!" + Line.trim().str() : Line.str());
    if (Line.consume_front("__clang_major__ "))
      Line.getAsInteger(10, Result.ClangVersion);
    if (!HasStandard && Line.consume_front("__cplusplus "))
      Result.Flags.push_back("-std=gnu++" + standardOf(Line).str());
  }
  // Clang cannot parse what GCC's omp.h says of the function that frees. Nor GCC's stdatomic.h,
  // which is for C, and which only Clang's own would include.
  if (!Result.ClangVersion)
    Result.Flags.insert(Result.Flags.end(), {"-D__malloc__(...)=__malloc__", "-D_STDATOMIC_H"});
  return Result;
}

} // namespace astream
