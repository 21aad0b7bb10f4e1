#include "tool/Output.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Process.h"
#include "llvm/Support/Signals.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;
namespace fs = llvm::sys::fs;
namespace path = llvm::sys::path;

namespace astream {
namespace {

constexpr llvm::StringLiteral ToolName = "astream-rewrite";

std::error_code writeAll(raw_fd_ostream &OS, StringRef Text) {
  OS << Text;
  OS.flush();
  const std::error_code Failure = OS.error();
  OS.clear_error();
  return Failure;
}

bool checkWritten(const Twine &Path, std::error_code Failure) {
  return !Failure || fail("cannot write '" + Path + "': " + Failure.message());
}

} // namespace

bool fail(const Twine &Message) {
  WithColor::error(errs(), ToolName) << Message << "\n";
  return false;
}

void warn(const Twine &Message) { WithColor::warning(errs(), ToolName) << Message << "\n"; }

std::string countOf(size_t Number, StringRef Noun) {
  return (Twine(Number) + " " + Noun + (Number == 1 ? "" : "s")).str();
}

std::string replaceAll(StringRef Text, StringRef Old, StringRef New) {
  SmallVector<StringRef> Parts;
  Text.split(Parts, Old);
  return join(Parts, New);
}

std::string resolvePath(const Twine &Path, StringRef From) {
  SmallString<256> Absolute(path::is_absolute(Path) ? "" : From), Real;
  path::append(Absolute, Path);
  if (fs::make_absolute(Absolute) || !path::has_parent_path(Absolute))
    return std::string(Absolute);
  if (fs::real_path(Absolute, Real)) {
    Real = resolvePath(path::parent_path(Absolute));
    path::append(Real, path::filename(Absolute));
    path::remove_dots(Real, /*remove_dot_dot=*/true);
  }
  return std::string(Real);
}

std::optional<StringRef> pathWithin(StringRef Folder, StringRef Path) {
  if (Path.consume_front(Folder.rtrim('/')) && (Path.empty() || Path.consume_front("/")))
    return Path;
  return std::nullopt;
}

bool fileHolds(const Twine &Path, StringRef Text) {
  if (!fs::is_regular_file(Path))
    return false;
  const auto Buffer = MemoryBuffer::getFile(Path);
  return Buffer && (*Buffer)->getBuffer() == Text;
}

bool writeAtomically(const Twine &Path, StringRef Text, std::optional<fs::perms> Mode) {
  // TempFile is of no use here: it takes any percent sign in the path for a pattern.
  const std::string Draft = (Path + ".tmp" + Twine(sys::Process::getProcessId())).str();
  sys::RemoveFileOnSignal(Draft);
  int Descriptor = -1;
  std::error_code Failure =
      fs::openFileForWrite(Draft, Descriptor, fs::CD_CreateAlways, fs::OF_None,
                           Mode.value_or(fs::all_read | fs::all_write));
  if (!Failure) {
    raw_fd_ostream OS(Descriptor, /*shouldClose=*/true);
    Failure = writeAll(OS, Text);
    if (!Failure && Mode) // the umask has narrowed it
      Failure = fs::setPermissions(Descriptor, *Mode);
  }
  if (!Failure)
    Failure = fs::rename(Draft, Path);
  if (Failure)
    std::ignore = fs::remove(Draft);
  sys::DontRemoveFileOnSignal(Draft);
  return checkWritten(Path, Failure);
}

bool writeOutput(StringRef Path, StringRef Text) {
  if (Path != "-" && (!fs::exists(Path) || fs::is_regular_file(Path)))
    return writeAtomically(resolvePath(Path), Text);
  std::error_code Failure;
  raw_fd_ostream OS(Path, Failure);
  return checkWritten(Path, Failure ? Failure : writeAll(OS, Text));
}

} // namespace astream
