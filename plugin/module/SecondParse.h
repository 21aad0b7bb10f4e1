// Lowers a compile's input in a compiler of its own, from the first line. This works everywhere,
// and is where every diagnostic of the lowering comes from.
#ifndef ASTREAM_MODULE_SECONDPARSE_H
#define ASTREAM_MODULE_SECONDPARSE_H

#include "frontend/LoweredUnit.h"

#include "clang/Frontend/CompilerInstance.h"

namespace astream {

/// After a failure the errors have been counted, and the compile is silenced.
LoweredUnit lowerBySecondParse(clang::CompilerInstance &Compiler,
                               const clang::FrontendInputFile &Input, const Options &Settings);

/// For after the analysis' errors. The client has counted those, but only one of the engine's own
/// keeps it from writing output.
void failQuietly(clang::DiagnosticsEngine &Engine);

} // namespace astream

#endif
