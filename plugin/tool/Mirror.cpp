#include "tool/Mirror.h"

#include "tool/Output.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/raw_ostream.h"

#include <filesystem>

using namespace llvm;
namespace stdfs = std::filesystem;

namespace astream {
namespace {

/// Lists the outputs, so that a later run can tell them from files that others have put there.
constexpr llvm::StringLiteral Manifest = ".astream-outputs";

sys::fs::perms modeOf(const std::string &Path) {
  const ErrorOr<sys::fs::perms> Mode = sys::fs::getPermissions(Path);
  return Mode ? *Mode & sys::fs::all_all : sys::fs::no_perms;
}

stdfs::file_type typeOf(const stdfs::path &Path) {
  std::error_code Ignored;
  return stdfs::symlink_status(Path, Ignored).type();
}

} // namespace

bool Mirror::scan(StringRef BuildFolder) {
  std::error_code Failure;
  const auto Earlier = MemoryBuffer::getFile(output(Manifest));
  if (!sys::fs::is_directory(From))
    return fail("the source root '" + From + "' is not a folder");
  if (pathWithin(To, From))
    return fail("the output folder '" + To + "' must not be, or hold, the source root");
  if (sys::fs::exists(To) && !sys::fs::is_directory(To))
    return fail("the output folder '" + To + "' is a file");
  if (pathWithin(From, To) && !Earlier && !stdfs::is_empty(To, Failure) && !Failure)
    return fail("the output folder '" + To + "' is in the source root, and holds other files");
  if (Earlier)
    for (const StringRef Line : split((*Earlier)->getBuffer(), '\n'))
      if (const StringRef Path = Line.rtrim('\r'); !Path.empty())
        Owned.insert(Path.str());
  list("", BuildFolder);
  if (CheckOnly)
    return true;

  stdfs::create_directories(To, Failure);
  if (Failure)
    return fail("cannot create '" + To + "': " + Failure.message());
  // It comes first, so that a run that is interrupted leaves a folder that the next one accepts.
  return Earlier || writeAtomically(output(Manifest), "");
}

void Mirror::list(const std::string &Folder, StringRef BuildFolder) {
  std::error_code Failure;
  for (stdfs::directory_iterator It(source(Folder), Failure), End; !Failure && It != End;
       It.increment(Failure)) {
    const std::string Name = It->path().filename(), Path = Folder + Name, Full = source(Path);
    const stdfs::file_type Type = typeOf(Full);
    if (is_contained({".git", ".hg", ".svn"}, Name) || Name == Manifest)
      continue;
    if (Type == stdfs::file_type::symlink) {
      Entries[Path] = Kind::Link;
    } else if (Type == stdfs::file_type::regular) {
      Entries[Path] = Kind::File;
    } else if (Type == stdfs::file_type::directory && Full != To && Full != BuildFolder &&
               !sys::fs::exists(Full + "/CMakeCache.txt") &&
               !sys::fs::exists(Full + "/" + Manifest)) {
      Entries[Path] = Kind::Folder;
      list(Path + "/", BuildFolder);
    }
  }
  if (Failure)
    Done.Failed += !fail("cannot list '" + source(Folder) + "': " + Failure.message());
}

/// What stands in a folder's place is replaced. A link there could lead back into the sources.
bool Mirror::makeFolder(StringRef Path) {
  if (Path.empty())
    return true;
  if (!makeFolder(sys::path::parent_path(Path)))
    return false;
  const std::string Full = output(Path);
  const stdfs::file_type Type = typeOf(Full);
  std::error_code Failure;
  if (Type != stdfs::file_type::directory) {
    if (Owned.erase(Path.str()) || Type == stdfs::file_type::symlink)
      stdfs::remove(Full, Failure);
    stdfs::create_directory(Full, Failure);
  }
  // Later runs must be able to write in it.
  const sys::fs::perms Mode = modeOf(source(Path)) | sys::fs::owner_all;
  if (!Failure && modeOf(Full) != Mode)
    Failure = sys::fs::setPermissions(Full, Mode);
  return !Failure || fail("cannot create '" + Full + "': " + Failure.message());
}

bool Mirror::needsWriting(const std::string &Path, bool Current) {
  Owned.insert(Path);
  ++(Current ? Done.Unchanged : Done.Written);
  if (!Current && CheckOnly)
    outs() << (typeOf(output(Path)) == stdfs::file_type::not_found ? "missing: " : "out of date: ")
           << Path << "\n";
  return !Current && !CheckOnly;
}

void Mirror::write(const std::string &Path, StringRef Text) {
  const std::string Full = output(Path);
  const sys::fs::perms Mode = modeOf(source(Path));
  const bool Current = resolvePath(Full) == Full && fileHolds(Full, Text) && modeOf(Full) == Mode;
  if (needsWriting(Path, Current) &&
      !(makeFolder(sys::path::parent_path(Path)) && writeAtomically(Full, Text, Mode))) {
    --Done.Written;
    ++Done.Failed;
  }
}

/// A link into the tree must lead to the lowered file. Any other keeps its destination.
void Mirror::copyLink(const std::string &Path) {
  const stdfs::path Link = source(Path), Full = output(Path);
  std::error_code Failure;
  stdfs::path Target =
      resolvePath(stdfs::read_symlink(Link, Failure).string(), Link.parent_path().string());
  if (const std::optional<StringRef> Inner = pathWithin(From, Target.native())) {
    if (!Inner->empty() && !Entries.count(Inner->str()))
      return; // it leads into a build folder, or nowhere
    Target = Target.lexically_relative(Link.parent_path());
  }
  if (!needsWriting(Path, stdfs::read_symlink(Full, Failure) == Target))
    return;
  if (makeFolder(sys::path::parent_path(Path))) {
    stdfs::remove(Full, Failure);
    stdfs::create_symlink(Target, Full, Failure);
    if (!Failure)
      return;
    fail("cannot create '" + Full.string() + "': " + Failure.message());
  }
  --Done.Written;
  ++Done.Failed;
}

void Mirror::copy(const std::string &Path) {
  const Kind What = Entries.at(Path);
  if (What == Kind::Link)
    copyLink(Path);
  else if (What == Kind::Folder)
    Done.Failed += !CheckOnly && !makeFolder(Path);
  else if (const auto Buffer = MemoryBuffer::getFile(source(Path)))
    write(Path, (*Buffer)->getBuffer());
  else
    Done.Failed += !fail("cannot read '" + source(Path) + "': " + Buffer.getError().message());
}

void Mirror::removeStale(const std::string &Path) {
  const stdfs::path Full = output(Path);
  const std::string Folder = Full.parent_path();
  const stdfs::file_type Type = typeOf(Full);
  if (resolvePath(Folder) != Folder ||
      (Type != stdfs::file_type::regular && Type != stdfs::file_type::symlink))
    return;
  ++Done.Removed;
  if (CheckOnly) {
    outs() << "left over: " << Path << "\n";
    return;
  }
  std::error_code Failure;
  if (!stdfs::remove(Full, Failure))
    Done.Failed += !fail("cannot remove '" + Full.string() + "': " + Failure.message());
  for (StringRef Up = sys::path::parent_path(Path);
       !Up.empty() && !sys::fs::is_directory(source(Up)) && stdfs::remove(output(Up), Failure);)
    Up = sys::path::parent_path(Up);
}

void Mirror::prune() {
  for (const std::string &Path : std::exchange(Owned, {})) {
    if (Entries.count(Path))
      Owned.insert(Path);
    else
      removeStale(Path);
  }
}

Mirror::Counts Mirror::finish() {
  std::string List;
  for (const std::string &Path : Owned)
    List += Path + "\n";
  if (!CheckOnly && !fileHolds(output(Manifest), List))
    Done.Failed += !writeAtomically(output(Manifest), List);
  return Done;
}

} // namespace astream
