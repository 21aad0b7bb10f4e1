// What a tree needs of one analysis, in a form that can pass from one process to another.
#ifndef ASTREAM_TOOL_OUTCOME_H
#define ASTREAM_TOOL_OUTCOME_H

#include "frontend/LoweredUnit.h"

namespace astream {

struct Outcome {
  bool Failed = true;
  bool FailedWithoutMarks = false;
  std::string Diagnostics;
  std::vector<SourceFile> Files;               // none after a failure
  std::vector<std::string> Mentioned, Changed; // as in Configuration
};

std::string encode(Outcome Value);
/// Takes the whole of what `encode` gave in this same program.
Outcome decode(llvm::StringRef Bytes);

} // namespace astream

#endif
