#include "emit/Lines.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/SaveAndRestore.h"

namespace astream {
namespace {

constexpr size_t Width = 120;

Text joined(llvm::StringRef Line) {
  Text Out = Line.str();
  for (const llvm::StringRef Break : {LevelBreak, DeeperBreak})
    Out = llvm::join(llvm::split(Out, Break), " ");
  return Out;
}

size_t widthOf(const Text &Line) {
  const Text Visible = withoutMarks(joined(Line));
  return Visible.find('\n') == Text::npos ? Visible.size() : Width;
}

} // namespace

bool Lines::fits(const Text &Line, size_t Column) const { return Column + widthOf(Line) <= Width; }

void Lines::add(const Text &Mark, const Text &Line) {
  const size_t Column = 2 * Depth + (Label.empty() ? 0 : widthOf(Label) - 1);
  for (const llvm::StringRef Break : {LevelBreak, DeeperBreak}) {
    const size_t At = Line.find(Break);
    if (At == Text::npos || fits(Line, Column))
      continue;
    add(Mark, Line.substr(0, At));
    const llvm::SaveAndRestore Further(Depth, Depth + (Break == DeeperBreak));
    return add(Mark, Line.substr(At + Break.size()));
  }
  const Text Start = Label.empty() ? Text(2 * Depth, ' ')
                                   : Text(2 * Depth - 2, ' ') + std::exchange(Label, "") + " ";
  LastWidth = widthOf(Start + Line);
  Out += Start + Mark + joined(Line) + "\n";
}

void Lines::label(const Text &Mark, const std::string &Name) {
  Label += (Label.empty() ? "" : " ") + Mark + Name + ":";
}

void Lines::append(const Text &Mark, const Text &Line) {
  if (!Label.empty() || !fits(Line, LastWidth + 1))
    return add(Mark, Line);
  Out.back() = ' ';
  Out += Mark + joined(Line) + "\n";
  LastWidth += 1 + widthOf(Line);
}

void Lines::endLine() { LastWidth = Width; }

void Lines::group(const Text &Mark, const Text &Head, llvm::ArrayRef<Text> Parts,
                  const Text &Tail) {
  const Text Whole = Head + " { " + llvm::join(Parts, " ") + " " + Mark + "}" + Tail;
  if (fits(Whole, 2 * Depth))
    return add(Mark, Whole);
  add(Mark, Head + " {");
  ++Depth;
  endLine();
  for (const Text &Part : Parts)
    append(Mark, Part);
  --Depth;
  add(Mark, "}" + Tail);
}

} // namespace astream
