#include "tool/Command.h"

#include "tool/Output.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"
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
    "-B", "-D", "-F", "-I", "-L", "-MF", "-MJ", "-MQ", "-MT", "-T", "-U", "-cxx-isystem",
    "-idirafter", "-iframework", "-imacros", "-include", "-iprefix", "-iquote", "-isysroot",
    "-isystem", "-iwithprefixbefore", "-iwithprefix", "-l", "-o", "-x"};
constexpr std::pair<llvm::StringLiteral, llvm::StringLiteral> LongForms[] = {
    {"--define-macro", "-D"}, {"--imacros", "-imacros"}, {"--include", "-include"},
    {"--include-directory", "-I"}, {"--include-directory-after", "-idirafter"},
    {"--include-prefix", "-iprefix"}, {"--include-with-prefix", "-iwithprefix"},
    {"--include-with-prefix-after", "-iwithprefix"},
    {"--include-with-prefix-before", "-iwithprefixbefore"}, {"--language", "-x"},
    {"--output", "-o"}, {"--std", "--std"}, {"--undefine-macro", "-U"}};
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
  if (Word == "--write-dependencies" || Word == "--write-user-dependencies")
    return {Word.contains("user") ? "-MMD" : "-MD", "", {Line[0]}};
  for (const auto &[Long, Short] : LongForms) {
    if (Word == Long && Line.size() >= 2)
      return {Short.str(), Line[1], Line.take_front(2)};
    if (Word.split('=').first == Long)
      return {Short.str(), Word.split('=').second.str(), {Line[0]}};
  }
  if (Line.size() >= 2 &&
      (is_contained(TakeNextWord, Word) || is_contained(TakeRestOrNextWord, Word)))
    return {Line[0], Line[1], Line.take_front(2)};
  for (const StringRef Name : TakeRestOrNextWord)
    if (Word.starts_with(Name))
      return {Name.str(), Word.drop_front(Name.size()).str(), {Line[0]}};
  return {Line[0], "", {Line[0]}};
}

/// Takes apart the flags that -Wp or -Xpreprocessor pass on. Returns how many words they were.
size_t addPassedOn(std::vector<Flag> &Flags, ArrayRef<std::string> Line) {
  Words Inner;
  size_t Length = 0;
  StringRef List = Line[0];
  const bool Listed = List.consume_front("-Wp,");
  if (Listed)
    for (const StringRef Word : split(List, ','))
      Inner.push_back(Word.str());
  for (; Length + 1 < Line.size() && Line[Length] == "-Xpreprocessor"; Length += 2)
    Inner.push_back(Line[Length + 1]);

  for (ArrayRef Rest(Inner); !Rest.empty();) {
    // The preprocessor's own -MD takes the file's name.
    Flag F = Rest.size() >= 2 && (Rest[0] == "-MD" || Rest[0] == "-MMD")
                 ? Flag::option(Rest[0], Rest[1])
                 : firstFlag(Rest);
    Rest = Rest.drop_front(F.Spelling.size());
    const Words Bare = std::exchange(F.Spelling, {});
    if (Listed)
      F.Spelling = {"-Wp," + join(Bare, ",")};
    else
      for (const std::string &Word : Bare)
        F.Spelling.insert(F.Spelling.end(), {"-Xpreprocessor", Word});
    if (F.isInput())
      F.Name = "-Xpreprocessor";
    Flags.push_back(std::move(F));
  }
  return Listed ? 1 : Length;
}

} // namespace

bool Flag::isAboutDependencies() const {
  return (StringRef(Name).starts_with("-M") && Name != "-MJ") ||
         StringRef(Name).starts_with("-fdeps-");
}

void Flag::setValue(const std::string &New) {
  std::string &Last = Spelling.back();
  Last.replace(Last.size() - Value.size(), Value.size(), New);
  Value = New;
}

Command Command::fromFlags(ArrayRef<std::string> Line, StringRef Directory) {
  Command Result{Directory.str(), {}, {}};
  const Words Expanded = expandResponseFiles(Line, Directory);
  for (ArrayRef Rest(Expanded); !Rest.empty();) {
    const size_t PassedOn = addPassedOn(Result.Flags, Rest);
    Rest = Rest.drop_front(PassedOn ? PassedOn
                                    : Result.Flags.emplace_back(firstFlag(Rest)).Spelling.size());
  }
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
