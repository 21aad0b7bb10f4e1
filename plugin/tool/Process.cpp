#include "tool/Process.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Program.h"
#include "llvm/Support/Signals.h"

using namespace llvm;

namespace astream {
namespace {

/// Holds what a program writes to one of its streams.
class Log {
public:
  explicit Log(bool Wanted) {
    if (Wanted && !sys::fs::createTemporaryFile("astream", "log", Path))
      sys::RemoveFileOnSignal(Path);
    else
      Path.clear();
  }
  Log(const Log &) = delete;
  Log &operator=(const Log &) = delete;
  ~Log() {
    std::ignore = sys::fs::remove(Path);
    sys::DontRemoveFileOnSignal(Path);
  }

  std::optional<StringRef> target() const {
    return Path.empty() ? std::nullopt : std::optional(Path.str());
  }
  std::string text() const {
    const auto Buffer = MemoryBuffer::getFile(Path);
    return Buffer ? (*Buffer)->getBuffer().str() : "";
  }

private:
  SmallString<128> Path;
};

} // namespace

ProgramResult runProgram(Words Line, Capture What, StringRef Directory) {
  const std::string Name = Line.front();
  if (!Directory.empty())
    Line.insert(Line.begin(), {"sh", "-c", R"(cd "$0" && exec "$@")", Directory.str()});
  const Log Output(What == Capture::Both), Errors(What != Capture::Nothing);
  const std::optional<StringRef> Input =
      What == Capture::Both ? std::optional(StringRef()) : std::nullopt;

  const ErrorOr<std::string> Program = sys::findProgramByName(Line.front());
  std::string Problem = Program.getError().message();
  const int Status =
      Program ? sys::ExecuteAndWait(*Program, std::vector<StringRef>(Line.begin(), Line.end()),
                                    std::nullopt, {Input, Output.target(), Errors.target()}, 0, 0,
                                    &Problem)
              : -1;
  if (Status >= 0)
    return {Status, Output.text(), Errors.text()};
  return {1, "",
          Errors.text() + "astream-rewrite: error: running '" + Name + "': " + Problem + "\n"};
}

} // namespace astream
