#include "tool/Command.h"

#include "tool/Output.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Path.h"

using namespace llvm;

namespace astream {
namespace {

// Clang's own table of options is not used, since it misreads some of GCC's.
// clang-format off
constexpr llvm::StringLiteral TakeNextWord[] = {
    "--config", "--param", "--serialize-diagnostics", "--specs", "--sysroot", "-Xassembler",
    "-Xclang", "-Xlinker", "-Xpreprocessor", "-arch", "-aux-info", "-dumpbase", "-dumpbase-ext",
    "-dumpdir", "-include-pch", "-ivfsoverlay", "-mllvm", "-resource-dir", "-specs", "-target",
    "-u", "-wrapper", "-z"};
constexpr llvm::StringLiteral TakeRestOrNextWord[] = {
    "-B", "-D", "-F", "-I", "-L", "-MF", "-MJ", "-MQ", "-MT", "-T", "-U", "-idirafter",
    "-iframework", "-imacros", "-include", "-iprefix", "-iquote", "-isysroot", "-isystem",
    "-iwithprefixbefore", "-iwithprefix", "-l", "-o", "-x"};
// clang-format on
constexpr llvm::StringLiteral Wrappers[] = {"ccache", "distcc", "icecc", "sccache"};

Words expandResponseFiles(ArrayRef<std::string> Line, StringRef Directory) {
  SmallVector<const char *> Arguments;
  for (const std::string &Word : Line)
    Arguments.push_back(Word.c_str());
  BumpPtrAllocator Storage;
  cl::ExpansionContext Context(Storage, cl::TokenizeGNUCommandLine);
  if (Error Failure = Context.setCurrentDir(Directory).expandResponseFiles(Arguments))
    warn(toString(std::move(Failure)));
  return {Arguments.begin(), Arguments.end()};
}

Flag firstFlag(ArrayRef<std::string> Line) {
  const StringRef Word = Line[0];
  if (!Word.starts_with("-") || Word == "-")
    return Flag::input(Line[0]);
  // This is how CMake spells the flags of a precompiled header.
  if (Line.size() >= 4 && Word == "-Xclang" && Line[2] == "-Xclang" &&
      (Line[1] == "-include" || Line[1] == "-include-pch"))
    return {Line[1], Line[3], Line.take_front(4)};
  if (Line.size() >= 2 &&
      (is_contained(TakeNextWord, Word) || is_contained(TakeRestOrNextWord, Word)))
    return {Line[0], Line[1], Line.take_front(2)};
  for (const StringRef Name : TakeRestOrNextWord)
    if (Word.starts_with(Name))
      return {Name.str(), Word.drop_front(Name.size()).str(), {Line[0]}};
  return {Line[0], "", {Line[0]}};
}

} // namespace

Command Command::fromFlags(ArrayRef<std::string> Line, StringRef Directory) {
  Command Result{Directory.str(), {}, {}};
  const Words Expanded = expandResponseFiles(Line, Directory);
  for (ArrayRef Rest(Expanded); !Rest.empty();)
    Rest = Rest.drop_front(Result.Flags.emplace_back(firstFlag(Rest)).Spelling.size());
  return Result;
}

Command Command::fromLine(ArrayRef<std::string> Line, StringRef Directory) {
  size_t Length = std::min<size_t>(1, Line.size());
  while (Length < Line.size() && is_contained(Wrappers, sys::path::filename(Line[Length - 1])) &&
         !StringRef(Line[Length]).starts_with("-"))
    ++Length;
  Command Result = fromFlags(Line.drop_front(Length), Directory);
  Result.Compiler = Line.take_front(Length);
  return Result;
}

const Flag *Command::find(StringRef Name) const {
  for (const Flag &F : reverse(Flags))
    if (F.Name == Name)
      return &F;
  return nullptr;
}

Words Command::line() const {
  Words Line = Compiler;
  for (const Flag &F : Flags)
    append_range(Line, F.Spelling);
  return Line;
}

} // namespace astream
