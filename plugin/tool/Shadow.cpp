#include "tool/Shadow.h"

#include "tool/Output.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

#include <filesystem>

using namespace llvm;
namespace stdfs = std::filesystem;

namespace astream {

Shadow::Shadow(std::string Folder, bool NamesAreTidied) : Root(std::move(Folder)) {
  std::error_code Failure;
  stdfs::remove_all(Root, Failure);
  stdfs::create_directory(Root, Failure);
  check(Failure, Root);
  Top = resolvePath(Root) + "/root";
  const std::string Current = resolvePath(".");
  makeFolder(Current);
  link(NamesAreTidied ? Top : Top + Current, Root + "/here");
  Here = "/here" + (NamesAreTidied && Current != "/" ? Current : "") + "/";
}

Shadow::~Shadow() {
  std::error_code Ignored;
  stdfs::remove_all(Root, Ignored);
}

void Shadow::check(std::error_code Failure, const std::string &Path) {
  if (Failure && Good)
    Good = fail("cannot create '" + Path + "': " + Failure.message());
}

// After a failure, a folder may still be a link to the real one, so nothing more is written.
void Shadow::link(const std::string &Target, const std::string &Path) {
  if (!Good)
    return;
  std::error_code Failure;
  stdfs::remove(Path, Failure);
  stdfs::create_symlink(Target, Path, Failure);
  check(Failure, Path);
}

void Shadow::makeFolder(const std::string &Real) {
  if (!Made.insert(Real).second)
    return;
  if (Real != "/")
    makeFolder(sys::path::parent_path(Real).str());
  if (!Good)
    return;
  const std::string Own = Real == "/" ? Top : Top + Real;
  check(sys::fs::remove(Own), Own);
  check(sys::fs::create_directory(Own, /*IgnoreExisting=*/false), Own);
  std::error_code Unlisted;
  for (stdfs::directory_iterator It(Real, Unlisted), End; Good && !Unlisted && It != End;
       It.increment(Unlisted))
    check(sys::fs::create_link(It->path().native(), Top + It->path().native()), Own);
}

std::string Shadow::open(StringRef Path) {
  const bool Absolute = sys::path::is_absolute(Path);
  std::string Folder = Absolute ? "/" : resolvePath(".");
  for (const StringRef Name : split(Path, '/')) {
    if (Name.empty() || Name == ".")
      continue;
    const std::string Next = (Folder == "/" ? "" : Folder) + "/" + Name.str();
    const std::string Real = resolvePath(Next);
    if (!sys::fs::exists(Next))
      break;
    makeFolder(sys::fs::is_directory(Real) ? Real : sys::path::parent_path(Real).str());
    if (Name != ".." && Real != Next)
      link(Top + Real, Top + Next);
    Folder = Real;
  }
  return Root + (Absolute ? "/root" : Here) + Path.str();
}

std::string Shadow::openAbsolute(StringRef Path) {
  open(Path);
  return Top + Path.str();
}

void Shadow::replace(StringRef Path, StringRef Text) {
  open(Path);
  const std::string Real = resolvePath(Path), Own = Top + Real;
  sys::fs::file_status Status;
  check(sys::fs::status(Real, Status), Own);
  if (!Good)
    return;
  // A precompiled form would be read in its place.
  for (const char *Suffix : {".gch", ".pch"})
    std::ignore = sys::fs::remove(Top + resolvePath(sys::path::parent_path(Path)) + "/" +
                                  sys::path::filename(Path) + Suffix);

  const auto [First, New] = Replaced.try_emplace(Status.getUniqueID(), Own);
  if (New) {
    Good = writeAtomically(Own, Text);
    std::error_code Ignored;
    stdfs::last_write_time(Own, stdfs::last_write_time(Real, Ignored), Ignored);
  } else if (First->second != Own) {
    link(First->second, Own);
  }
}

std::vector<std::pair<std::string, std::string>> Shadow::prefixes() const {
  return {{Top + "/", "/"},
          {"./" + Root + "/root/", "/"},
          {"./" + Root + Here, "./"},
          {Root + "/root/", "/"},
          {Root + Here, ""}};
}

std::string Shadow::withRealNames(std::string Text) const {
  for (const auto &[Own, Real] : prefixes())
    Text = replaceAll(Text, Own, Real);
  return Text;
}

} // namespace astream
