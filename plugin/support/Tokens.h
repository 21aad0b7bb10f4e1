// The translation unit as the parser saw it: a row of tokens, with macros expanded.
//
// The lowering speaks of the source only in token numbers. Unlike file offsets, they can name a
// part of a macro's expansion, and they compare as plain integers.
#ifndef ASTREAM_SUPPORT_TOKENS_H
#define ASTREAM_SUPPORT_TOKENS_H

#include "clang/Lex/Preprocessor.h"
#include "llvm/ADT/DenseMap.h"

#include <vector>

namespace astream {

/// Both ends are included.
struct TokenRange {
  unsigned First = 1, Last = 0;

  bool empty() const { return First > Last; }
  bool contains(unsigned Token) const { return First <= Token && Token <= Last; }
  bool contains(TokenRange Other) const { return First <= Other.First && Other.Last <= Last; }
  /// Without the brackets at its ends.
  TokenRange inner() const { return {First + 1, Last - 1}; }
};

class TokenTable {
public:
  /// `Tokens` ends with eof.
  TokenTable(clang::Preprocessor &PP, std::vector<clang::Token> Tokens)
      : PP(PP), Tokens(std::move(Tokens)) {}

  /// Makes indexOf fast for the tokens from `First` on.
  void indexFrom(unsigned First);
  /// The token at a location, or else the last one before it.
  unsigned indexOf(clang::SourceLocation Location) const;
  TokenRange rangeOf(clang::SourceRange Range) const {
    return {indexOf(Range.getBegin()), indexOf(Range.getEnd())};
  }

  /// Whether indexOf was asked about a precompiled header or a module, which have no tokens here.
  bool wasShort() const { return Short; }

  unsigned size() const { return Tokens.size(); }
  const clang::Token &operator[](unsigned Index) const {
    return Tokens[std::min(Index, size() - 1)];
  }
  bool is(unsigned Index, clang::tok::TokenKind Kind) const { return (*this)[Index].is(Kind); }
  clang::SourceLocation location(unsigned Index) const { return (*this)[Index].getLocation(); }
  /// Empty unless the token is an identifier or a keyword.
  llvm::StringRef word(unsigned Index) const;

  bool opens(unsigned Index) const;
  bool closes(unsigned Index) const;
  /// The other bracket of a pair.
  unsigned closing(unsigned Open) const;
  unsigned opening(unsigned Close) const;
  /// The next token, with everything in brackets counted as one.
  unsigned next(unsigned Index) const { return (opens(Index) ? closing(Index) : Index) + 1; }
  /// The first `Kind` outside brackets, or the token after the range.
  unsigned find(clang::tok::TokenKind Kind, TokenRange Range) const;
  bool mentions(TokenRange Range, llvm::StringRef Word) const;

  clang::Preprocessor &preprocessor() const { return PP; }
  clang::SourceManager &sources() const { return PP.getSourceManager(); }

private:
  clang::Preprocessor &PP;
  std::vector<clang::Token> Tokens;
  llvm::DenseMap<clang::SourceLocation, unsigned> Index;
  mutable bool Short = false;
};

} // namespace astream

#endif
