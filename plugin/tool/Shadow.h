// A temporary stand-in for the whole file system, in which a few files have other text.
//
// Only the folders on the way to those files are made. All else in them is a symbolic link to the
// real thing, so a compiler that searches the shadow finds just what it would have found.
#ifndef ASTREAM_TOOL_SHADOW_H
#define ASTREAM_TOOL_SHADOW_H

#include "llvm/ADT/StringRef.h"
#include "llvm/Support/FileSystem.h"

#include <map>
#include <set>
#include <string>
#include <vector>

namespace astream {

class Shadow {
public:
  /// `Root` is emptied now, and removed at the end. If the compiler takes each ".." out of a name
  /// before it maps its prefix, say so with `NamesAreTidied`, which makes names longer.
  Shadow(std::string Root, bool NamesAreTidied);
  Shadow(const Shadow &) = delete;
  Shadow &operator=(const Shadow &) = delete;
  ~Shadow();

  /// The shadow's name for a path, which then stays in the shadow through every link and "..".
  std::string open(llvm::StringRef Path);
  /// The same for an absolute path, in a form that does not depend on the current folder.
  std::string openAbsolute(llvm::StringRef Path);
  /// The file keeps its time of change. Its hard links stay one file, with the first text.
  void replace(llvm::StringRef Path, llvm::StringRef Text);

  /// How the shadow's names start, each with the start of the real name that it stands for. None
  /// comes after one that it ends with.
  std::vector<std::pair<std::string, std::string>> prefixes() const;
  /// How the name of a relative path that leaves the current folder starts, once it is tidied.
  std::string tidiedPrefix() const { return Root + "/here/"; }
  /// Turns each of the shadow's names in a text back into the real one.
  std::string withRealNames(std::string Text) const;

  /// Whether all has gone well. The first failure was reported.
  bool good() const { return Good; }

  const std::string Root;

private:
  void makeFolder(const std::string &Real);
  void link(const std::string &Target, const std::string &Path);
  void check(std::error_code Failure, const std::string &Path);

  std::string Top;  // absolute; it stands for "/"
  std::string Here; // under `Root`; it stands for the current folder
  std::set<std::string> Made;
  std::map<llvm::sys::fs::UniqueID, std::string> Replaced;
  bool Good = true;
};

} // namespace astream

#endif
