// --compile: the rewriter as a compiler launcher, which is how CMake uses it.
#ifndef ASTREAM_TOOL_LAUNCHER_H
#define ASTREAM_TOOL_LAUNCHER_H

#include "tool/Analyzer.h"

namespace astream {

/// Lowers the command's sources and headers into a shadow, and runs the command on that, behind
/// `Launcher`. The command's dependency file names the original files, and `Self` too. Returns the
/// exit status.
int compileLowered(Analyzer &Lowering, const Command &Compile, const Words &Launcher,
                   const std::string &Self);

} // namespace astream

#endif
