// Lets the compiler read on while no text can change, and has the rest lowered only then, so that
// the analysis need not parse those headers again.
#ifndef ASTREAM_MODULE_SHAREDPARSE_H
#define ASTREAM_MODULE_SHAREDPARSE_H

#include "frontend/LoweredUnit.h"

#include "clang/Frontend/CompilerInstance.h"

namespace astream {

/// Call it before the compile starts. Returns false, having done nothing, if the input has to be
/// lowered at once. With `Check`, the second parse runs as well, and has to give the same text.
bool shareParse(clang::CompilerInstance &Compiler, const clang::FrontendInputFile &Input,
                const Options &Settings, bool Check);

} // namespace astream

#endif
