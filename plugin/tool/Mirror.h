// The output of a tree: a copy of the source folder, in which some files have other text.
#ifndef ASTREAM_TOOL_MIRROR_H
#define ASTREAM_TOOL_MIRROR_H

#include "llvm/ADT/StringRef.h"

#include <map>
#include <set>
#include <string>

namespace astream {

/// Paths are relative to the two roots, which must be resolved.
class Mirror {
public:
  enum class Kind { Folder, File, Link };
  struct Counts {
    unsigned Written = 0, Unchanged = 0, Removed = 0, Failed = 0;
  };

  /// With `CheckOnly`, it names each output that it would write or remove, and changes nothing.
  Mirror(std::string From, std::string To, bool CheckOnly)
      : From(std::move(From)), To(std::move(To)), CheckOnly(CheckOnly) {}

  /// Lists the source folder, without version control's folders and any build folder in it.
  /// Returns false, with a message, if writing the output could harm a source.
  bool scan(llvm::StringRef BuildFolder);
  const std::map<std::string, Kind> &entries() const { return Entries; }

  /// Removes the outputs of an earlier run whose sources have gone.
  void prune();
  void copy(const std::string &Path);
  void write(const std::string &Path, llvm::StringRef Text);
  Counts finish();

private:
  void list(const std::string &Folder, llvm::StringRef BuildFolder);
  bool makeFolder(llvm::StringRef Path);
  void copyLink(const std::string &Path);
  bool needsWriting(const std::string &Path, bool Current);
  void removeStale(const std::string &Path);
  std::string source(llvm::StringRef Path) const { return From + "/" + Path.str(); }
  std::string output(llvm::StringRef Path) const { return To + "/" + Path.str(); }

  const std::string From, To;
  const bool CheckOnly;
  std::map<std::string, Kind> Entries;
  std::set<std::string> Owned; // the files that this run or an earlier one has put there
  Counts Done;
};

} // namespace astream

#endif
