// The tokens that the analysis read in files that may suspend, and the macros that gave them.
#ifndef ASTREAM_TOOL_ANALYZEDTEXT_H
#define ASTREAM_TOOL_ANALYZEDTEXT_H

#include "llvm/ADT/StringRef.h"

#include <map>
#include <string>
#include <vector>

namespace clang {
class Preprocessor;
} // namespace clang

namespace astream {

struct AnalyzedToken {
  std::string Spelling;
  std::string Macro;    // the innermost, if any
  bool BuiltIn = false; // from __LINE__, NULL or the like, which each compiler spells in its way
  bool MadeUp = false;  // by # or ##
};

/// One written token, one outermost macro invocation, or one #include inside braces.
struct AnalyzedPiece {
  unsigned Begin, End; // bytes
  std::string Macro;
  std::vector<AnalyzedToken> Tokens;
  bool Included = false;
};

/// It takes in further lines while a macro's arguments, a comment or a string go on.
struct AnalyzedLine {
  unsigned First, Last; // as #line counts them
  std::vector<AnalyzedPiece> Pieces;
};

/// By SourceFile::RealPath. A file that is read twice gives its first reading that may suspend.
using AnalyzedText = std::map<std::string, std::vector<AnalyzedLine>>;

/// Fills `Text` when the preprocessor reaches the end. `BuiltIns` is Clang's own header folder.
void recordText(clang::Preprocessor &PP, llvm::StringRef BuiltIns, AnalyzedText &Text);

} // namespace astream

#endif
