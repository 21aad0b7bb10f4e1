// One source file as one output.
#ifndef ASTREAM_TOOL_SINGLEFILE_H
#define ASTREAM_TOOL_SINGLEFILE_H

#include "frontend/LoweredUnit.h"

namespace astream {

/// One file with its includes left as they are. `Name` is what __FILE__ is to give.
std::string loweredAlone(const SourceFile &File, llvm::StringRef Name, const Options &Settings);

/// The lowered main file. A header that has marks, or leads to one that has, is written into it in
/// place of its #include, since the original could not be compiled.
std::string joinIntoOneFile(const LoweredUnit &Unit, const Options &Settings);

} // namespace astream

#endif
