// Dependency files. The real compiler writes the user's as it preprocesses the original source.
#ifndef ASTREAM_TOOL_DEPENDENCIES_H
#define ASTREAM_TOOL_DEPENDENCIES_H

#include "tool/Command.h"

namespace astream {

/// The flags with which a run that has no -o writes the same dependency file as `Compile`.
Words dependencyFlags(const Command &Compile, bool IsClang);

/// Adds a file to the command's dependency file, if it has one. Reports a failure.
bool addDependency(const Command &Compile, llvm::StringRef Path);

/// The files that the first rule depends on.
Words readDependencies(const std::string &Path);

} // namespace astream

#endif
