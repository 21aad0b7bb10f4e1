#include "tool/Repeats.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Regex.h"

#include <set>

using namespace llvm;

namespace astream {
namespace {

/// Takes out the escape sequences for colours and links.
std::string plainText(StringRef Line) {
  static const Regex Escape("\x1b(\\[[0-9;]*[mK]|]8;;[^\a\x1b]*(\a|\x1b\\\\))");
  std::string Text = Line.rtrim().str();
  while (Escape.match(Text))
    Text = Escape.sub("", Text);
  return Text;
}

bool isLowered(StringRef Path, unsigned Line, const LoweredUnit &Unit) {
  return any_of(Unit.Files, [&](const SourceFile &File) {
    auto LineOf = [&](unsigned Offset) {
      return StringRef(File.Original).take_front(Offset).count('\n') + 1;
    };
    return File.changed() && sys::fs::equivalent(Path, File.RealPath) &&
           any_of(File.Replacements, [&](const Replacement &R) {
             return LineOf(R.Begin) <= Line && Line <= LineOf(R.End);
           });
  });
}

} // namespace

std::string withoutRepeats(StringRef Messages, const LoweredUnit &Unit) {
  static const Regex Warning("^([^:]+):([0-9]+):([0-9]+:)? (.*\\[-W.*])$");
  static const Regex Detail("^( *[0-9+]* \\||[^:]+:[0-9:]+ note: )");
  static const Regex Includer("^(In file included| +) from ");
  std::set<std::string> Said;
  std::string Kept, Includers; // those may lead to a note that is dropped
  bool Dropping = false;
  while (!Messages.empty()) {
    const StringRef Line = Messages.take_front(Messages.split('\n').first.size() + 1);
    Messages = Messages.drop_front(Line.size());
    const std::string Text = plainText(Line);
    SmallVector<StringRef, 5> Parts;
    if (Includer.match(Text)) {
      Includers += Line;
      continue;
    }
    if (unsigned Number = 0; Warning.match(Text, &Parts) && !Parts[2].getAsInteger(10, Number))
      Dropping = !Said.insert((Parts[1] + ":" + Parts[2] + ":" + Parts[4]).str()).second &&
                 isLowered(Parts[1], Number, Unit);
    else if (!Detail.match(Text))
      Dropping = false;
    if (!Dropping)
      Kept += Includers + Line.str();
    Includers.clear();
  }
  return Kept + Includers;
}

} // namespace astream
