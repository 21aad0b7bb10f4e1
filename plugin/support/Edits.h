// The user's text with replacements in it. This is the one place that knows about macros.
//
//     Changes.replace(Await, "site.result()");
//     Changes.render(Statement);                 // "total += site.result();"
//
// A macro invocation is copied as written unless a replacement, or an end of the range that is
// asked for, falls inside it. Then its expansion is spelled out, and directives stand for its
// effects.
#ifndef ASTREAM_SUPPORT_EDITS_H
#define ASTREAM_SUPPORT_EDITS_H

#include "support/Directives.h"
#include "support/Effects.h"
#include "support/Text.h"
#include "support/Tokens.h"

#include "clang/Lex/TokenConcatenation.h"

#include <map>

namespace astream {

class Edits {
public:
  Edits(const TokenTable &Tokens, std::vector<clang::SourceRange> Skipped,
        std::vector<Effect> Effects)
      : Tokens(Tokens), Skipped(std::move(Skipped)), Effects(std::move(Effects)),
        Joining(Tokens.preprocessor()) {}

  /// Works in the file that holds this token. Whatever a body #includes is spelled out.
  void enterFileOf(unsigned Token);

  /// A replacement hides those that were made inside it.
  void replace(TokenRange Range, Text With);
  void undo(TokenRange Range);
  /// A replacement that hides even one of the same range, until it is popped.
  void push(TokenRange Range, Text With);
  void pop(TokenRange Range);
  void insertBefore(unsigned Token, const Text &What);
  /// The result may be repeated, moved or dropped.
  Text render(TokenRange Range) { return render(Range, /*Once=*/false); }
  Text mark(unsigned Token);

  /// The comments before a statement that is being taken out of its surroundings.
  Text commentsBefore(unsigned Token);
  /// The same, in a block, where further statements could be switched on.
  Text gapBefore(unsigned Token);
  /// Renders a statement that goes to the output once, in one piece.
  Text copyStatement(TokenRange Range);
  /// Also true for a macro with an effect such as `_Pragma` or `__COUNTER__`.
  bool hasDirectivesIn(TokenRange Range);
  void dropLoopPragmasBefore(unsigned Token);
  void settleFunction(TokenRange Body, bool JumpsRewritten);

  /// A stretch of a file, and what replaces it.
  struct Region {
    clang::FileID File;
    unsigned Begin, End;
    Text With;
  };
  std::vector<Region> regions();
  /// For a file that has been entered.
  FileDirectives &directivesOf(clang::FileID File) { return Files.at(File); }

private:
  /// One written token, one outermost macro invocation, or one #include.
  struct Unit {
    TokenRange Range;
    unsigned Begin = 0, End = 0;
    bool Expanded = false, Included = false;
  };
  struct Edit {
    unsigned Last;
    Text With;
  };

  Text render(TokenRange Range, bool Once);
  bool copiesMacro(const Unit &Macro, TokenRange Range, bool Once);
  void findMacroDirectives(FileDirectives &File);
  /// Where in the home file a location is, or the #include that leads to it.
  std::optional<unsigned> offsetOf(clang::SourceLocation Written, bool &Included) const;
  Unit unitOf(unsigned Token);
  Unit placeOf(unsigned Token) const;
  const Edit *editAt(unsigned First, unsigned Limit) const;
  bool isEdited(TokenRange Range) const;
  Text markAt(unsigned Offset) const;
  Text between(unsigned Begin, unsigned End);
  Text separator(unsigned Token, bool BesideChange);
  Text spell(unsigned Token);

  const TokenTable &Tokens;
  std::vector<clang::SourceRange> Skipped;
  std::vector<Effect> Effects;
  clang::TokenConcatenation Joining;
  std::map<unsigned, llvm::SmallVector<Edit, 1>> Replacements;
  std::map<clang::FileID, FileDirectives> Files;
  clang::FileID Home;
  Unit LastUnit;
};

} // namespace astream

#endif
