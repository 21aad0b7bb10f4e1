// A command may have any number of sources, and the launcher lowers one at a time.
#ifndef ASTREAM_TOOL_INPUTS_H
#define ASTREAM_TOOL_INPUTS_H

#include "tool/Command.h"

namespace astream {

struct CommandsBySource {
  /// Each has -o and one input. What is for the linker counts as -l.
  std::vector<Command> Commands;
  /// Objects that the last command links, and that the whole would not have left behind.
  Words Temporaries;
  bool Links = false;
};

/// Gives no commands if there is nothing to lower, or if the compiler is going to refuse the whole.
CommandsBySource splitBySource(Command Whole);

} // namespace astream

#endif
