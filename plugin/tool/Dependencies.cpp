#include "tool/Dependencies.h"

#include "tool/Output.h"

#include "clang/Basic/MakeSupport.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"

using namespace llvm;

namespace astream {
namespace {

bool asksDriver(const Command &Compile) {
  return any_of(Compile.Flags, [](const Flag &F) {
    return (F.Name == "-MD" || F.Name == "-MMD") && F.Value.empty();
  });
}

/// Empty if the command writes none.
std::string dependencyFile(const Command &Compile) {
  if (!Compile.find("-MD") && !Compile.find("-MMD"))
    return "";
  SmallString<256> Path(Compile.find("-o")->Value);
  sys::path::replace_extension(Path, "d");
  for (const Flag &F : Compile.Flags)
    if (is_contained({"-MF", "-MD", "-MMD"}, F.Name) && !F.Value.empty())
      Path = F.Value;
  return std::string(Path);
}

size_t endOfFirstRule(StringRef Text) {
  size_t End = Text.find('\n');
  while (End != StringRef::npos && Text.take_front(End).ends_with("\\"))
    End = Text.find('\n', End + 1);
  return std::min(End, Text.size());
}

} // namespace

Words dependencyFlags(const Command &Compile, bool IsClang) {
  Words Flags;
  for (const Flag &F : Compile.Flags)
    if (F.isAboutDependencies())
      append_range(Flags, F.Spelling);
  if (any_of(Flags, [](StringRef Word) { return Word.starts_with("-fdeps-format"); }))
    Flags.emplace_back("-fdeps-file=/dev/null"); // the compile itself writes the list of modules
  const std::string File = dependencyFile(Compile);
  if (asksDriver(Compile) && !Compile.find("-MF"))
    Flags.insert(Flags.end(), {"-MF", File});
  // Under -Wp or -E, GCC names the target after the source.
  const bool AfterOutput = IsClang ? !File.empty() : asksDriver(Compile) && !Compile.find("-E");
  if (AfterOutput && !Compile.find("-MT") && !Compile.find("-MQ"))
    Flags.insert(Flags.end(), {"-MQ", Compile.find("-o")->Value});
  return Flags;
}

bool addDependency(const Command &Compile, StringRef Path) {
  const std::string File = dependencyFile(Compile);
  if (!sys::fs::is_regular_file(File))
    return true;
  const auto Buffer = MemoryBuffer::getFile(File);
  if (!Buffer)
    return fail("cannot read '" + File + "': " + Buffer.getError().message());
  SmallString<256> Quoted;
  clang::quoteMakeTarget(Path, Quoted);
  std::string Text = (*Buffer)->getBuffer().str();
  Text.insert(endOfFirstRule(Text), (" \\\n " + Quoted).str());
  if (Compile.find("-MP"))
    Text += (Quoted + ":\n").str();
  return writeOutput(File, Text);
}

Words readDependencies(const std::string &Path) {
  const auto Buffer = MemoryBuffer::getFile(Path);
  StringRef Rest = Buffer ? (*Buffer)->getBuffer() : "";
  Rest = Rest.take_front(endOfFirstRule(Rest)).split(": ").second;
  Words Files(1);
  for (; !Rest.empty(); Rest = Rest.substr(1)) {
    const bool Escaped =
        Rest.starts_with("\\ ") || Rest.starts_with("\\#") || Rest.starts_with("$$");
    Rest = Rest.substr(Escaped);
    if (Escaped || !(Rest.starts_with("\\\n") || Rest[0] == ' ' || Rest[0] == '\n'))
      Files.back() += Rest[0];
    else if (!Files.back().empty())
      Files.emplace_back();
  }
  erase(Files, "");
  return Files;
}

} // namespace astream
