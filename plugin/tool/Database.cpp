#include "tool/Database.h"

#include "tool/Output.h"

#include "clang/Tooling/JSONCompilationDatabase.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using namespace clang::tooling;

namespace astream {
namespace {

bool isCxxSource(StringRef Path) {
  return is_contained({".cpp", ".cc", ".cxx", ".c++", ".cp", ".C", ".CPP"},
                      sys::path::extension(Path));
}

Job jobOf(CompileCommand Entry, const Words &ExtraFlags) {
  append_range(Entry.CommandLine, ExtraFlags);
  Job Result{Command::fromLine(Entry.CommandLine, Entry.Directory), Entry.Filename,
             resolvePath(Entry.Filename, Entry.Directory)};
  for (const Flag &F : Result.Compile.Flags)
    if (F.isInput() && resolvePath(F.Value, Entry.Directory) == Result.RealPath)
      Result.Input = F.Value;
  return Result;
}

/// Offers only the C++ commands, so that a header named .h is not given the flags of a C file.
class JobList : public CompilationDatabase {
public:
  explicit JobList(const std::vector<Job> &Jobs) {
    for (const auto &[Number, J] : enumerate(Jobs))
      ByPath.try_emplace(J.RealPath, Number);
  }

private:
  /// The command is a stand-in, whose folder is the job's number.
  std::vector<CompileCommand> getCompileCommands(StringRef Path) const override {
    const auto Found = ByPath.find(Path);
    if (Found == ByPath.end())
      return {};
    return {CompileCommand(Twine(Found->second), Path, {"c++", Path.str()}, "")};
  }
  std::vector<std::string> getAllFiles() const override {
    return {ByPath.keys().begin(), ByPath.keys().end()};
  }

  StringMap<size_t> ByPath;
};

} // namespace

bool mayBeCxx(StringRef Path) {
  return isCxxSource(Path) || is_contained({".h", ".hpp", ".hh", ".hxx", ".h++", ".H", ".inl",
                                            ".ipp", ".tpp", ".tcc", ".txx", ".inc"},
                                           sys::path::extension(Path));
}

std::optional<Database> Database::load(const std::string &Path, const Words &ExtraFlags) {
  const std::string File = sys::fs::is_directory(Path) ? Path + "/compile_commands.json" : Path;
  if (!sys::fs::exists(File)) {
    fail("there is no '" + File + "'; CMake writes one with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON");
    return std::nullopt;
  }
  std::string Problem;
  const auto Entries =
      JSONCompilationDatabase::loadFromFile(File, Problem, JSONCommandLineSyntax::Gnu);
  if (!Entries) {
    fail("cannot read '" + File + "': " + Problem);
    return std::nullopt;
  }

  Database Result;
  Result.Folder = sys::path::parent_path(resolvePath(File));
  Result.ExtraFlags = ExtraFlags;
  for (CompileCommand &Entry : Entries->getAllCompileCommands()) {
    Entry.Directory = resolvePath(Entry.Directory, Result.Folder);
    Job Next = jobOf(std::move(Entry), ExtraFlags);
    const Flag *Language = Next.Compile.find("-x");
    if (Language ? StringRef(Language->Value).starts_with("c++") : isCxxSource(Next.Input))
      Result.Jobs.push_back(std::move(Next));
  }
  sort(Result.Jobs, [](const Job &A, const Job &B) {
    return A.RealPath != B.RealPath ? A.RealPath < B.RealPath : A.Compile.line() < B.Compile.line();
  });
  Result.Guesser = inferMissingCompileCommands(std::make_unique<JobList>(Result.Jobs));
  return Result;
}

Job Database::guess(const std::string &RealPath) const {
  const std::vector<CompileCommand> Nearest = Guesser->getCompileCommands(RealPath);
  return {Nearest.empty() ? Command::fromFlags(ExtraFlags)
                          : Jobs[std::stoul(Nearest.front().Directory)].Compile,
          RealPath, RealPath};
}

} // namespace astream
