// How large machines are, which only a parse of the lowered text can tell.
#ifndef ASTREAM_TOOL_MACHINESIZES_H
#define ASTREAM_TOOL_MACHINESIZES_H

#include "tool/Analyzer.h"

namespace astream {

/// In bytes, for the command's target.
struct MachineSize {
  std::string Instance; // the function with its template arguments
  uint64_t Machine = 0, Arguments = 0;
  std::map<std::string, uint64_t> Locals;
};

/// For each of the unit's machines, one size, or one for each instantiation of a template.
std::vector<std::vector<MachineSize>> measureMachines(const Analysis &Lowered);

} // namespace astream

#endif
