// Warns of what will not build in a tree's mirror as it did in the source.
#ifndef ASTREAM_TOOL_LEFTOVERS_H
#define ASTREAM_TOOL_LEFTOVERS_H

#include "frontend/LoweredUnit.h"

#include "llvm/ADT/StringSet.h"

namespace astream {

class MarkFinder {
public:
  /// Notes the macros that spell a mark, which then count as marks in every file.
  void learnMacros(const std::string &Text);
  /// Names each mark that the file's replacements leave in place.
  void warnOfUnlowered(const SourceFile &File, llvm::StringRef Name) const;

private:
  llvm::StringSet<> Macros;
};

/// Names each #include that finds another file from the mirror `To` than from the root `From`.
void warnOfStrayIncludes(const SourceFile &File, llvm::StringRef From, llvm::StringRef To);

} // namespace astream

#endif
