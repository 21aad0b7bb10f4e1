#include "coverage/Tiles.h"

using namespace llvm;

namespace astream {
namespace {

class Tiler {
public:
  Tiler(ArrayRef<CoverageRegion> Lowered, const TokenMap &Map) : Map(Map), Text(Map.Original) {
    const auto [Begin, End] = tokensIn(Lowered.front(), Map);
    std::vector<const CoverageRegion *> Innermost(End - Begin);
    for (const CoverageRegion &Region : Lowered) {
      if (Region.Kind > CoverageRegion::SkippedRegion)
        continue;
      const auto [From, To] = tokensIn(Region, Map);
      for (unsigned I = std::max(From, Begin); I < std::min(To, End); ++I)
        Innermost[I - Begin] = countsResumptions(From) ? nullptr : &Region;
    }

    std::map<unsigned, const CoverageRegion *> Known;
    for (unsigned I = Begin + 1; I < End; ++I)
      if (const TokenMap::Origin From = Map.Origins[I]; From.How != TokenMap::Origin::Rest)
        if (const CoverageRegion *&Region = Known[From.Token]; !Region)
          Region = Innermost[I - Begin];
    if (!Known.empty())
      gather(Known);
  }

  std::vector<CoverageRegion> run() {
    if (none_of(Words, [](const Word &W) { return W.Region; }))
      return {};
    lookAhead();
    lookBack();
    // The opening brace shows how often the function was called.
    const size_t Start = Words.size() > 1 && Text[Words[0].Token] == "{";
    for (size_t I = Start, End = I; I < Words.size(); I = End) {
      const CoverageRegion &Region = *Words[I].Region;
      while (End < Words.size() && Words[End].Region == &Region)
        ++End;
      const bool Skipped = Region.Kind == CoverageRegion::SkippedRegion;
      const LineColumn Begin = Text.begin(Words[I].Token);
      if (I > 0 && Text.end(Words[I - 1].Token) < Begin)
        add(Skipped ? Region.Kind : CoverageRegion::GapRegion, Region, Text.end(Words[I - 1].Token),
            Begin);
      add(Skipped ? Region.Kind : CoverageRegion::CodeRegion, Region, Begin,
          Text.end(Words[End - 1].Token));
    }
    skipEmptyLines();
    return std::move(Tiles);
  }

private:
  struct Word {
    unsigned Token;
    const CoverageRegion *Region; // of the lowered text
  };

  bool countsResumptions(unsigned First) const {
    const StringRef Label = Map.Lowered[First];
    return Map.Lowered[First + 1] == ":" && !Map.isCopy(First) &&
           (Label.starts_with("as_enter") || Label.starts_with("as_await") ||
            Label.starts_with("as_yield"));
  }

  void gather(const std::map<unsigned, const CoverageRegion *> &Known) {
    int Depth = 0;
    for (unsigned I = Known.begin()->first;
         I < Text.size() && (I <= Known.rbegin()->first || Depth > 0); ++I) {
      const unsigned Offset = Text.offsetOf(Text.begin(I));
      if (any_of(Map.File.Inactive, [&](auto R) { return R.first <= Offset && Offset < R.second; }))
        continue;
      const auto Found = Known.find(I);
      Words.push_back({I, Found == Known.end() ? nullptr : Found->second});
      if (Text[Words[0].Token] == "{")
        Depth += (Text[I] == "{") - (Text[I] == "}");
    }
  }

  bool startsStatement(size_t I) const {
    return I == 0 || is_contained({";", "{", "}"}, Text[Words[I - 1].Token]);
  }

  /// What opens a statement, and has no code of its own, runs as often as the rest of it.
  void lookAhead() {
    const CoverageRegion *Next = nullptr;
    for (size_t I = Words.size(); I-- > 0;) {
      Word &W = Words[I];
      const StringRef Spelling = Text[W.Token];
      const bool Opens = Spelling == "else" || Spelling == "{";
      if (Spelling == "}")
        Next = nullptr;
      else if (Next && (Opens || (!W.Region && startsStatement(I))))
        W.Region = Next;
      else if (W.Region)
        Next = W.Region;
    }
  }

  /// A closing brace goes with the last statement of its block, and a semicolon with its statement.
  void lookBack() {
    const CoverageRegion *Last = find_if(Words, [](const Word &W) { return W.Region; })->Region;
    SmallVector<const CoverageRegion *> Blocks{Last};
    int Parentheses = 0;
    for (size_t I = 0; I < Words.size(); Last = Words[I++].Region) {
      Word &W = Words[I];
      const StringRef Spelling = Text[W.Token];
      if (Spelling == "}" && Blocks.size() > 1)
        W.Region = Blocks.pop_back_val();
      else if (Spelling == ";")
        W.Region = Last;
      else if (!W.Region)
        W.Region = startsStatement(I) ? Blocks.back() : Last;
      else if (startsStatement(I) && Parentheses <= 0 && Spelling != "else" && Spelling != "catch")
        Blocks.back() = W.Region;
      if (Spelling == "{")
        Blocks.push_back(W.Region);
      Parentheses += (Spelling == "(") - (Spelling == ")");
    }
  }

  void skipEmptyLines() {
    const CoverageRegion None = CoverageRegion::makeSkipped(0, 0, 0, 0, 0);
    for (size_t I = 1; I < Words.size(); ++I) {
      const unsigned First = Text.end(Words[I - 1].Token).first + 1;
      const unsigned Last = Text.begin(Words[I].Token).first - 1;
      if (First <= Last)
        add(None.Kind, None, {First, 1}, Text.endOfLine(Last));
    }
  }

  void add(CoverageRegion::RegionKind Kind, const CoverageRegion &Like, LineColumn Begin,
           LineColumn End) {
    Tiles.emplace_back(Like.Count, 0, 0, Begin.first, Begin.second, End.first, End.second, Kind);
  }

  const TokenMap &Map;
  const LexedText &Text;
  std::vector<Word> Words;
  std::vector<CoverageRegion> Tiles;
};

} // namespace

std::pair<unsigned, unsigned> tokensIn(const CoverageRegion &Region, const TokenMap &Map) {
  const LexedText &Text = Map.Lowered;
  return {Text.from(Text.offsetOf(Region.startLoc())), Text.from(Text.offsetOf(Region.endLoc()))};
}

std::vector<CoverageRegion> tileBody(ArrayRef<CoverageRegion> Lowered, const TokenMap &Map) {
  return Tiler(Lowered, Map).run();
}

} // namespace astream
