// Which token of the user's each token of a lowered file comes from.
#ifndef ASTREAM_COVERAGE_TOKENMAP_H
#define ASTREAM_COVERAGE_TOKENMAP_H

#include "frontend/LoweredUnit.h"

namespace astream {

/// A line and a column, both from 1.
using LineColumn = std::pair<unsigned, unsigned>;

/// A text with its tokens, as they are written.
class LexedText {
public:
  struct Word {
    unsigned Begin, End;
  };

  explicit LexedText(std::string Source);

  unsigned size() const { return Words.size(); }
  /// Empty for an index that is out of range.
  llvm::StringRef operator[](unsigned Index) const;
  LineColumn begin(unsigned Index) const { return placeOf(Words[Index].Begin); }
  LineColumn end(unsigned Index) const { return placeOf(Words[Index].End); }
  /// The first token that does not start before this byte.
  unsigned from(unsigned Offset) const;

  unsigned offsetOf(LineColumn Where) const;
  LineColumn placeOf(unsigned Offset) const;
  LineColumn endOfLine(unsigned Line) const { return placeOf(Lines[Line] - 1); }

private:
  std::string Source;
  std::vector<Word> Words;
  std::vector<unsigned> Lines; // where each starts, and where one more would
};

class TokenMap {
public:
  struct Origin {
    enum Relation {
      Copy,    // it is the user's token
      Opening, // the first that was generated for it
      Rest,
    };
    unsigned Token;
    Relation How;
  };

  explicit TokenMap(const SourceFile &File);

  bool isCopy(unsigned Index) const { return Origins[Index].How == Origin::Copy; }
  /// Where a place of the lowered text was, if no replacement holds it.
  std::optional<LineColumn> unchanged(LineColumn Where) const;

  const SourceFile &File;
  const LexedText Original, Lowered;
  std::vector<Origin> Origins; // for each lowered token

private:
  void follow(unsigned LoweredBegin, unsigned LoweredEnd, unsigned OriginalBegin);
};

} // namespace astream

#endif
