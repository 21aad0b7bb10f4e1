// A compile command of GCC or Clang, taken apart.
#ifndef ASTREAM_TOOL_COMMAND_H
#define ASTREAM_TOOL_COMMAND_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringRef.h"

#include <string>
#include <vector>

namespace astream {

using Words = std::vector<std::string>;

struct Flag {
  std::string Name;  // the whole flag, unless it is one that takes a value; empty for an input
  std::string Value; // however it was attached
  Words Spelling;

  static Flag input(const std::string &Path) { return {"", Path, {Path}}; }
  bool isInput() const { return Name.empty(); }
};

struct Command {
  std::string Directory; // empty for the current one
  Words Compiler;        // with a wrapper such as ccache; empty if there are only flags
  std::vector<Flag> Flags;

  /// Both expand response files.
  static Command fromFlags(llvm::ArrayRef<std::string> Line, llvm::StringRef Directory = "");
  static Command fromLine(llvm::ArrayRef<std::string> Line, llvm::StringRef Directory = "");

  /// The last flag of this name, or null.
  const Flag *find(llvm::StringRef Name) const;
  Words line() const;
};

} // namespace astream

#endif
