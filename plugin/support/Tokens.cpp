#include "support/Tokens.h"

using namespace clang;

namespace astream {

void TokenTable::indexFrom(unsigned First) {
  Index.reserve(size() - First);
  for (unsigned I = First; I < size(); ++I)
    Index.try_emplace(Tokens[I].getLocation(), I);
}

unsigned TokenTable::indexOf(SourceLocation Location) const {
  if (Location.isInvalid())
    return 0;
  if (auto Found = Index.find(Location); Found != Index.end())
    return Found->second;

  const SourceManager &SM = sources();
  Short |= SM.isLoadedSourceLocation(Location);
  // The parser splits `>>` in two, and gives each half a location of its own.
  if (Location.isMacroID()) {
    CharSourceRange Origin = SM.getImmediateExpansionRange(Location);
    if (Origin.isCharRange())
      return indexOf(Origin.getBegin());
  }
  if (auto Found = Index.find(Location.getLocWithOffset(-1)); Found != Index.end())
    return Found->second;

  auto After = std::partition_point(Tokens.begin(), Tokens.end() - 1, [&](const Token &Other) {
    return !SM.isBeforeInTranslationUnit(Location, Other.getLocation());
  });
  return After == Tokens.begin() ? 0 : After - Tokens.begin() - 1;
}

StringRef TokenTable::word(unsigned Index) const {
  const Token &Word = (*this)[Index];
  const IdentifierInfo *Name = Word.is(tok::eof) ? nullptr : Word.getIdentifierInfo();
  return Name ? Name->getName() : StringRef();
}

bool TokenTable::opens(unsigned Index) const {
  return (*this)[Index].isOneOf(tok::l_paren, tok::l_square, tok::l_brace);
}

bool TokenTable::closes(unsigned Index) const {
  return (*this)[Index].isOneOf(tok::r_paren, tok::r_square, tok::r_brace);
}

unsigned TokenTable::closing(unsigned Open) const {
  unsigned Depth = 0;
  for (unsigned I = Open; I < size(); ++I) {
    if (opens(I))
      ++Depth;
    else if (closes(I) && --Depth == 0)
      return I;
  }
  return size() - 1;
}

unsigned TokenTable::opening(unsigned Close) const {
  unsigned Depth = 0;
  for (unsigned I = Close; I > 0; --I) {
    if (closes(I))
      ++Depth;
    else if (opens(I) && --Depth == 0)
      return I;
  }
  return 0;
}

unsigned TokenTable::find(tok::TokenKind Kind, TokenRange Range) const {
  for (unsigned I = Range.First; I <= Range.Last; I = next(I))
    if (is(I, Kind))
      return I;
  return Range.Last + 1;
}

bool TokenTable::mentions(TokenRange Range, StringRef Word) const {
  for (unsigned I = Range.First; I <= Range.Last; ++I)
    if (word(I) == Word)
      return true;
  return false;
}

} // namespace astream
