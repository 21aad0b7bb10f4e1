// One source file as one output.
#ifndef ASTREAM_TOOL_SINGLEFILE_H
#define ASTREAM_TOOL_SINGLEFILE_H

#include "frontend/LoweredUnit.h"

namespace astream {

/// One file with its includes left as they are. `Name` is what __FILE__ is to give.
std::string loweredAlone(const SourceFile &File, llvm::StringRef Name, const Options &Settings);

/// For each file, whether it has marks or includes, at any depth, one that has.
std::vector<bool> leadingToMarks(const LoweredUnit &Unit);

/// The lowered main file. A header that has marks, or leads to one that has, is written into it in
/// place of its #include, since the original could not be compiled.
std::string joinIntoOneFile(const LoweredUnit &Unit, const Options &Settings);

/// The same for any of the unit's files, to be compiled from another folder. Nothing, if the file
/// leads to no mark.
std::optional<std::string> joinElsewhere(const LoweredUnit &Unit, unsigned File,
                                         const Options &Settings);

} // namespace astream

#endif
