// The command-line macros in which the commands of a database differ, by which lowered text can
// tell the commands apart.
#ifndef ASTREAM_TOOL_CONFIGURATION_H
#define ASTREAM_TOOL_CONFIGURATION_H

#include "frontend/LoweredUnit.h"
#include "tool/Database.h"

#include <map>

namespace astream {

struct Configuration {
  std::string Source;                         // for messages
  std::map<std::string, std::string> Defined; // by the command
  Words Mentioned;                            // the varying macros that the unit's files name
  Words Changed;                              // those of them that a file may define or undefine
};

std::map<std::string, std::string> macrosOf(const Command &Compile);
/// The macros that not every command defines alike.
Words varyingMacros(llvm::ArrayRef<Job> Jobs);
/// Fills in `Mentioned` and `Changed`.
void findUses(const Words &Macros, const LoweredUnit &Unit, Words &Mentioned, Words &Changed);

/// A condition for #if that holds under `Own`, and under as few of `All` as macros allow. Empty if
/// they tell none apart.
std::string conditionFor(const Configuration &Own, llvm::ArrayRef<const Configuration *> All);

} // namespace astream

#endif
