// Coverage with the plugin.
#ifndef ASTREAM_MODULE_COVERAGE_H
#define ASTREAM_MODULE_COVERAGE_H

#include "frontend/LoweredUnit.h"

#include "clang/Frontend/CompilerInstance.h"

namespace astream {

/// Under -fcoverage-mapping, adds a pass that moves the records to the user's text.
void moveCoverageLater(clang::CompilerInstance &Compiler, const LoweredUnit &Unit);
/// Under --coverage, adds a pass without which the lines after an await would go unreported.
void keepLinesForGcov(clang::CompilerInstance &Compiler);

} // namespace astream

#endif
