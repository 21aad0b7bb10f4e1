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
  std::string Name;  // in its short form, and without -Wp or a value; empty for an input
  std::string Value; // however it was attached
  Words Spelling;

  static Flag input(const std::string &Path) { return {"", Path, {Path}}; }
  static Flag plain(const std::string &Word) { return {Word, "", {Word}}; }
  static Flag option(const std::string &Name, const std::string &Value) {
    return {Name, Value, {Name, Value}};
  }
  bool isInput() const { return Name.empty(); }
  bool isAboutDependencies() const;
  /// Keeps the rest of the spelling.
  void setValue(const std::string &New);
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
