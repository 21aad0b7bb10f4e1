// A whole source tree, lowered with the commands of its compilation database.
#ifndef ASTREAM_TOOL_TREE_H
#define ASTREAM_TOOL_TREE_H

#include "tool/Analyzer.h"

namespace astream {

struct TreeOptions {
  std::string Database; // compile_commands.json, or its folder
  std::string SourceRoot, OutputFolder;
  Words Only;        // if any, just these files and what they include
  Words ExtraFlags;  // added to every command
  unsigned Jobs = 0; // none means one for each core
  bool Check = false;
  bool RelativePaths = false;
};

bool rewriteTree(Analyzer &Lowering, const TreeOptions &Request);

} // namespace astream

#endif
