#include "coverage/TokenMap.h"

#include "clang/Lex/Lexer.h"

using namespace clang;

namespace astream {

LexedText::LexedText(std::string Text) : Source(std::move(Text)), Lines{0} {
  LangOptions Language;
  std::vector<std::string> Unused;
  LangOptions::setLangDefaults(Language, clang::Language::CXX, llvm::Triple(), Unused,
                               LangStandard::lang_gnucxx20);
  const StringRef All = Source;
  Lexer Raw(SourceLocation(), Language, All.begin(), All.begin(), All.end());
  Token T;
  for (Raw.LexFromRawLexer(T); T.isNot(tok::eof); Raw.LexFromRawLexer(T))
    Words.push_back({Raw.getCurrentBufferOffset() - T.getLength(), Raw.getCurrentBufferOffset()});
  for (unsigned I = 0; I < All.size(); ++I)
    if (All[I] == '\n' || (All[I] == '\r' && Source[I + 1] != '\n'))
      Lines.push_back(I + 1);
  Lines.push_back(All.size() + 1);
}

StringRef LexedText::operator[](unsigned Index) const {
  return Index < size() ? StringRef(Source).slice(Words[Index].Begin, Words[Index].End) : "";
}

unsigned LexedText::from(unsigned Offset) const {
  return llvm::partition_point(Words, [&](Word W) { return W.Begin < Offset; }) - Words.begin();
}

unsigned LexedText::offsetOf(LineColumn Where) const {
  const size_t Line = std::clamp<size_t>(Where.first, 1, Lines.size() - 1);
  return Lines[Line - 1] + std::min(Where.second - 1, Lines[Line] - 1 - Lines[Line - 1]);
}

LineColumn LexedText::placeOf(unsigned Offset) const {
  const unsigned Line = llvm::upper_bound(Lines, Offset) - Lines.begin();
  return {Line, Offset - Lines[Line - 1] + 1};
}

TokenMap::TokenMap(const SourceFile &File)
    : File(File), Original(File.Original), Lowered(File.lowered()),
      Origins(Lowered.size(), {0, Origin::Rest}) {
  unsigned Read = 0, Written = 0;
  for (const Replacement &R : File.Replacements) {
    const unsigned Start = Written + R.Begin - Read;
    follow(Written, Start, Read);
    std::pair<unsigned, unsigned> Last(0, R.Begin);
    for (const auto &Next : R.Origins) {
      follow(Start + Last.first, Start + Next.first, Last.second);
      Last = Next;
    }
    Written = Start + R.With.size();
    follow(Start + Last.first, Written, Last.second);
    Read = R.End;
  }
  follow(Written, ~0U, Read);
}

void TokenMap::follow(unsigned LoweredBegin, unsigned LoweredEnd, unsigned OriginalBegin) {
  unsigned Own = Lowered.from(LoweredBegin), Users = Original.from(OriginalBegin);
  const unsigned First = Own, End = Lowered.from(LoweredEnd);
  for (; Own < End && Lowered[Own] == Original[Users]; ++Own)
    Origins[Own] = {Users++, Origin::Copy};
  Users = std::min(Own == First ? Users : Users - 1, Original.size() - 1);
  for (; Own < End; ++Own)
    Origins[Own] = {Users, Own == First ? Origin::Opening : Origin::Rest};
}

std::optional<LineColumn> TokenMap::unchanged(LineColumn Where) const {
  size_t Offset = Lowered.offsetOf(Where);
  for (const Replacement &R : File.Replacements) {
    if (Offset <= R.Begin)
      break;
    if (Offset < R.Begin + R.With.size())
      return std::nullopt;
    Offset = Offset - R.With.size() + (R.End - R.Begin);
  }
  return Original.placeOf(Offset);
}

} // namespace astream
