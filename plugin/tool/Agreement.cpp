#include "tool/Agreement.h"

#include "analysis/Marks.h"

#include "clang/Basic/CharInfo.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace astream {
namespace {

using Spellings = ArrayRef<std::string>;

bool isAnyOf(StringRef Word, std::initializer_list<StringRef> Words) {
  return is_contained(Words, Word);
}

int nesting(StringRef Word) {
  return isAnyOf(Word, {"(", "[", "{"}) - isAnyOf(Word, {")", "]", "}"});
}

bool isMark(Spellings Line, size_t I) {
  return I >= 2 && Line[I - 2] == "[" && Line[I - 1] == "[" && markNamed(Line[I]);
}

/// What the lowering acts on, in order.
Words outline(Spellings Line) {
  auto IsName = [](StringRef Word) {
    return clang::isValidAsciiIdentifier(Word) &&
           !isAnyOf(Word,
                    {"if", "else", "do", "case", "throw", "new", "delete", "sizeof", "not", "and",
                     "or", "const", "__extension__", "co_await", "co_yield", "co_return", "goto"});
  };
  Words Found;
  int Depth = 0;
  for (size_t I = 0; I < Line.size(); Depth += nesting(Line[I++])) {
    if (isMark(Line, I) || isAnyOf(Line[I], {"co_await", "co_yield", "co_return", "return", "break",
                                             "continue", "goto"}))
      Found.push_back(Line[I]);
    else if (Depth <= 0 && I > 0 && IsName(Line[I]) &&
             (IsName(Line[I - 1]) || (isAnyOf(Line[I - 1], {">", "*", "&", "&&"}) &&
                                      I + 1 < Line.size() && isAnyOf(Line[I + 1], {"=", "{"}))))
      Found.push_back("declares " + Line[I]);
  }
  return Found;
}

std::string withoutDigits(std::string Word) {
  erase_if(Word, isDigit);
  return Word;
}

/// How many of the pattern's tokens the start of `Real` matches.
size_t matched(ArrayRef<AnalyzedToken> Pattern, Spellings Real) {
  for (size_t I = 0; I < Pattern.size(); ++I) {
    const AnalyzedToken &Next = Pattern[I];
    if (Next.BuiltIn && nesting(Next.Spelling) == 0) {
      // The run stands for any tokens whose brackets are balanced.
      size_t End = I + 1, Best = 0;
      while (End < Pattern.size() && Pattern[End].BuiltIn && nesting(Pattern[End].Spelling) == 0)
        ++End;
      int Depth = 0;
      for (size_t J = I; J < Real.size() && (Depth += nesting(Real[J])) >= 0; ++J) {
        if (Depth == 0)
          Best = std::max(Best, matched(Pattern.drop_front(End), Real.drop_front(J + 1)));
        if (Depth == 0 && End + Best == Pattern.size())
          return Pattern.size();
      }
      return std::min(End + Best, Pattern.size() - 1);
    }
    // A pasted name may hold a line's number or a counter's.
    if (I == Real.size() ||
        (Next.Spelling != Real[I] && !(Next.MadeUp && !isDigit(Next.Spelling[0]) &&
                                       withoutDigits(Next.Spelling) == withoutDigits(Real[I]))))
      return I;
  }
  return Pattern.size();
}

class Comparison {
public:
  Comparison(const SourceFile &File, const Preprocessed::Lines &Real, StringRef Compiler)
      : File(File), Real(Real), Compiler(Compiler) {}

  std::string run(ArrayRef<AnalyzedLine> Analyzed) {
    // Where #line has been at work, a number may stand for several lines.
    std::map<unsigned, unsigned> Uses;
    for (const AnalyzedLine &Line : Analyzed)
      ++Uses[Line.First];
    for (const auto &[I, Line] : enumerate(Analyzed)) {
      const Replacement *Region = regionAt(Line.Pieces.front().Begin, Line.Pieces.back().End);
      if (!Region || Uses[Line.First] > 1)
        continue;
      compare(Line);
      if (I + 1 < Analyzed.size() && Analyzed[I + 1].Pieces.front().Begin < Region->End &&
          !renumbers(Line.Pieces.back().End, Analyzed[I + 1].Pieces.front().Begin))
        compareGap(Line.Last + 1, Analyzed[I + 1].First - 1);
    }
    if (Messages.empty() && !renumbers(0, File.Original.size()))
      findUnseenMarks();
    return std::move(Messages);
  }

private:
  StringRef text(unsigned Begin, unsigned End) const {
    return StringRef(File.Original).slice(Begin, End);
  }
  bool renumbers(unsigned Begin, unsigned End) const { return text(Begin, End).contains("#line"); }

  const Replacement *regionAt(unsigned Begin, unsigned End) const {
    const auto Found = find_if(
        File.Replacements, [&](const Replacement &R) { return R.Begin < End && Begin < R.End; });
    return Found == File.Replacements.end() ? nullptr : &*Found;
  }

  Words realTokens(unsigned First, unsigned Last) const {
    Words All;
    for (auto Line = Real.lower_bound(First); Line != Real.end() && Line->first <= Last; ++Line)
      append_range(All, Line->second);
    return All;
  }

  bool isSpelledOut(const AnalyzedPiece &Piece) const {
    const Replacement *Region = regionAt(Piece.Begin, Piece.End);
    if (Piece.Macro.empty() || !Region)
      return false;
    return Piece.Included || !StringRef(Region->With).contains(text(Piece.Begin, Piece.End)) ||
           any_of(Piece.Tokens, [](const AnalyzedToken &T) {
             return isAnyOf(T.Spelling, {"co_await", "co_yield", "co_return"});
           });
  }

  void compare(const AnalyzedLine &Line) {
    const Words Theirs = realTokens(Line.First, Line.Last);
    Words Ours, Macros;
    for (const AnalyzedPiece &Piece : Line.Pieces) {
      for (const AnalyzedToken &T : Piece.Tokens)
        Ours.push_back(T.Spelling);
      if (!Piece.Macro.empty())
        Macros.push_back("'" + Piece.Macro + "'");
    }
    if (Ours == Theirs)
      return;
    if (Theirs.empty() && Macros.size() < Line.Pieces.size()) {
      if (!outline(Ours).empty())
        report(Line.First, "leaves out the branch that holds this line");
      return;
    }
    if (const std::string Macro = firstThatDiffers(Line, Theirs); !Macro.empty())
      return report(Line.First, "expands " + Macro + " in another way");
    if (needsLowering(Ours, Theirs, Line))
      report(Line.First, Macros.empty() ? "reads this line as '" + join(Theirs, " ") + "'"
                                        : "expands " + join(Macros, " or ") + " in another way");
  }

  /// Matches the line piece by piece, and names the spelled-out macro at which that fails.
  std::string firstThatDiffers(const AnalyzedLine &Line, Spellings Theirs) const {
    std::vector<AnalyzedToken> Pattern;
    std::vector<const AnalyzedPiece *> Blamed;
    const auto First = find_if(Line.Pieces, [&](auto &Piece) { return isSpelledOut(Piece); });
    if (First == Line.Pieces.end())
      return "";
    const AnalyzedPiece *Latest = &*First;
    for (const AnalyzedPiece &Piece : Line.Pieces) {
      const bool Spelled = isSpelledOut(Piece);
      if (Spelled)
        Latest = &Piece;
      if (Spelled || Piece.Macro.empty())
        append_range(Pattern, Piece.Tokens);
      else
        Pattern.push_back({Piece.Macro, "", /*BuiltIn=*/true});
      Blamed.resize(Pattern.size(), Latest);
    }
    Words Ended = Theirs;
    Ended.emplace_back("\n");
    Pattern.push_back({"\n", ""});
    Blamed.push_back(Latest);
    const size_t Count = matched(Pattern, Ended);
    if (Count == Pattern.size())
      return "";
    const std::string &Outer = Blamed[Count]->Macro, &Inner = Pattern[Count].Macro;
    return Inner.empty() || Inner == Outer ? "'" + Outer + "'"
                                           : "'" + Inner + "', in '" + Outer + "',";
  }

  bool needsLowering(Spellings Ours, Spellings Theirs, const AnalyzedLine &Line) const {
    const StringRef Lowered = regionAt(Line.Pieces.front().Begin, Line.Pieces.back().End)->With;
    Words Before = outline(Ours), After = outline(Theirs);
    for (Words *Outline : {&Before, &After})
      transform(*Outline, Outline->begin(), withoutDigits);
    return Before != After || any_of(Theirs, [&](const std::string &Word) {
             return isAnyOf(Word, {"__func__", "__FUNCTION__", "__PRETTY_FUNCTION__"}) &&
                    !is_contained(Ours, Word) && !Lowered.contains("#define " + Word);
           });
  }

  /// Lines that gave the analysis no token.
  void compareGap(unsigned First, unsigned Last) {
    for (auto Line = Real.lower_bound(First); Line != Real.end() && Line->first <= Last; ++Line)
      if (!outline(Line->second).empty())
        return report(Line->first, "takes a branch, or expands a macro, that gives '" +
                                       join(Line->second, " ") + "' here");
  }

  void findUnseenMarks() {
    for (const auto &[Begin, End] : File.Inactive) {
      const unsigned First = text(0, Begin).count('\n') + 1;
      const Words Theirs = realTokens(First, First + text(Begin, End).count('\n'));
      for (size_t I = 0; I < Theirs.size(); ++I)
        if (isMark(Theirs, I) && text(Begin, End).contains(Theirs[I]) &&
            count(File.Inactive, std::pair(Begin, End)) == 1 && !regionAt(Begin, End))
          return report(First, "takes a branch of '" +
                                   text(Begin, End).split('\n').first.trim().str() +
                                   "' that holds a mark");
    }
  }

  void report(unsigned Line, const std::string &What) {
    const StringRef Source =
        renumbers(0, File.Original.size()) ? "" : lineOf(File.Original, Line).trim();
    Messages += (File.Path + ":" + Twine(Line) + ": error: " + Compiler + " " + What +
                 ", unlike Clang, which analyzes marked code\n  " + Source + "\n")
                    .str();
  }

  const SourceFile &File;
  const Preprocessed::Lines &Real;
  const StringRef Compiler;
  std::string Messages;
};

} // namespace

std::string disagreements(const SourceFile &File, ArrayRef<AnalyzedLine> Analyzed,
                          const Preprocessed::Lines &Real, StringRef Compiler) {
  return Comparison(File, Real, Compiler).run(Analyzed);
}

} // namespace astream
