// Runs the real compiler.
#ifndef ASTREAM_TOOL_PROCESS_H
#define ASTREAM_TOOL_PROCESS_H

#include "tool/Command.h"

namespace astream {

struct ProgramResult {
  int Status = 1;
  std::string Output, Errors;
};

enum class Capture { Nothing, Errors, Both };

/// If the program cannot be started, or crashes, `Errors` says so. `Directory` may be empty.
ProgramResult runProgram(Words Line, Capture What, llvm::StringRef Directory = "");

} // namespace astream

#endif
