// Source-based coverage with the launcher.
#ifndef ASTREAM_TOOL_COVERAGE_H
#define ASTREAM_TOOL_COVERAGE_H

#include "frontend/LoweredUnit.h"
#include "tool/Command.h"

namespace astream {

bool mapsCoverage(const Command &Compile);

/// Moves the records of an ELF file to the user's text. Warns if that cannot be done, and returns
/// false only if the file cannot be written.
bool moveCoverage(const std::string &Object, const LoweredUnit &Unit, const Options &Settings);

} // namespace astream

#endif
