// Points a compile command at a shadow that holds the lowered files.
#ifndef ASTREAM_TOOL_REDIRECTION_H
#define ASTREAM_TOOL_REDIRECTION_H

#include "tool/Analyzer.h"
#include "tool/Shadow.h"

namespace astream {

/// Fills the shadow. The command, and this process's environment, then name the shadow of each file
/// and search folder through which the compiler reaches a mark. Reports a failure.
bool redirect(Command &Compile, Shadow &Files, const Analysis &Lowered, const Preprocessed &Real,
              const Options &Settings);

} // namespace astream

#endif
