// The C++ commands of a compile_commands.json.
#ifndef ASTREAM_TOOL_DATABASE_H
#define ASTREAM_TOOL_DATABASE_H

#include "tool/Command.h"

#include <memory>
#include <optional>

namespace clang::tooling {
class CompilationDatabase;
} // namespace clang::tooling

namespace astream {

struct Job {
  Command Compile;
  std::string Input; // as the command spells it
  std::string RealPath;
};

class Database {
public:
  /// Takes the file or its folder. Reports a failure.
  static std::optional<Database> load(const std::string &Path, const Words &ExtraFlags);

  /// The folder that holds it.
  std::string Folder;
  /// In the order of their paths.
  std::vector<Job> Jobs;
  /// For a file that has no command, that of the one that is most like it.
  Job guess(const std::string &RealPath) const;

private:
  Words ExtraFlags;
  std::shared_ptr<clang::tooling::CompilationDatabase> Guesser;
};

/// Judged by its name.
bool mayBeCxx(llvm::StringRef Path);

} // namespace astream

#endif
