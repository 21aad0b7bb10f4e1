// The rewriter's messages, and its ways to name and write files.
#ifndef ASTREAM_TOOL_OUTPUT_H
#define ASTREAM_TOOL_OUTPUT_H

#include "llvm/ADT/Twine.h"
#include "llvm/Support/FileSystem.h"

namespace astream {

/// Returns false, for the caller to pass on.
bool fail(const llvm::Twine &Message);
void warn(const llvm::Twine &Message);
/// "1 file", "2 files".
std::string countOf(size_t Number, llvm::StringRef Noun);
std::string replaceAll(llvm::StringRef Text, llvm::StringRef Old, llvm::StringRef New);

/// Absolute and free of symbolic links, though it need not exist. `From` is the folder that a
/// relative path starts in; by default, the current one.
std::string resolvePath(const llvm::Twine &Path, llvm::StringRef From = "");
/// The rest of `Path`, if that is `Folder` or lies in it. Both must be resolved.
std::optional<llvm::StringRef> pathWithin(llvm::StringRef Folder, llvm::StringRef Path);

bool fileHolds(const llvm::Twine &Path, llvm::StringRef Text);
/// Readers see the old file or the new one, and never a part. Reports a failure.
bool writeAtomically(const llvm::Twine &Path, llvm::StringRef Text,
                     std::optional<llvm::sys::fs::perms> Mode = std::nullopt);
/// The same, except that "-" is standard output and that a device is written in place.
bool writeOutput(llvm::StringRef Path, llvm::StringRef Text);

} // namespace astream

#endif
